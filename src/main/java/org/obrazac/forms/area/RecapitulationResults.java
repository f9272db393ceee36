package org.obrazac.forms.area;

import static org.obrazac.forms.area.GroupColumns.PAGE;
import static org.obrazac.forms.area.GroupColumns.RESTORED_X;
import static org.obrazac.forms.area.GroupColumns.RESTORED_Y;
import static org.obrazac.forms.area.GroupColumns.SUBGROUP;
import static org.obrazac.forms.area.GroupColumns.SUMMED;
import static org.obrazac.result.Expression.input;
import static org.obrazac.result.Expression.sum;
import static org.obrazac.text.messages.AreaMessages.GROUP_TITLE;
import static org.obrazac.text.messages.AreaMessages.RECAPITULATION_LACKS_PAGES;
import static org.obrazac.text.messages.AreaMessages.RECAPITULATION_PAGE_TWICE;
import static org.obrazac.text.messages.AreaMessages.RESTORED_SUMS_DIFFER;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.obrazac.core.Decimals;
import org.obrazac.engine.output.Results;
import org.obrazac.forms.area.read.AreaTables;
import org.obrazac.forms.area.read.TypedRecapitulation;
import org.obrazac.report.Control;
import org.obrazac.result.Check;
import org.obrazac.result.ResultRow;
import org.obrazac.sheet.Findings;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Table;
import org.obrazac.text.Message;

/** A recapitulation in the user's workbook: filled from its control group, or summed where it stands alone. */
final class RecapitulationResults {
    private RecapitulationResults() {}

    /** Each row copies the sums of its page. */
    static void fill(Table table, String group, List<ResultRow> pages, Results results, Findings findings) {
        Set<Integer> missing =
                IntStream.rangeClosed(1, pages.size()).boxed().collect(Collectors.toCollection(TreeSet::new));
        List<ResultRow> copies = new ArrayList<>();
        for (Row row : table.rows()) {
            Integer number = row.field(AreaTables.PAGE).count(AreaTables.PAGE, pages.size());
            if (number != null) {
                ResultRow copy = results.row(row);
                ResultRow page = pages.get(number - 1);
                SUMMED.forEach(column -> copy.put(column, page.get(column)));
                Optional.ofNullable(page.get(SUBGROUP).byHand().otherWay()).ifPresent(copy.get(SUBGROUP)::orAs);
                copies.add(copy);
                if (!missing.remove(number)) {
                    findings.error(row.ref(AreaTables.PAGE), RECAPITULATION_PAGE_TWICE, number);
                }
            }
        }
        if (!missing.isEmpty()) {
            findings.error(table.ref(), RECAPITULATION_LACKS_PAGES, List.copyOf(missing));
        }
        putTotals(table, group, copies, pages, results);
    }

    /** With no group in the workbook, the pages' sums are the input. */
    static void writeAlone(Table table, List<TypedRecapitulation.TypedPage> typed, Results results) {
        String name = table.own().name(AreaTables.GROUP).orElse(table.ref().sheet());
        List<ResultRow> pages = new ArrayList<>();
        for (TypedRecapitulation.TypedPage page : typed) {
            ResultRow row = results.row(page.row()).with(PAGE, page.number());
            row.put(RESTORED_Y, input(page.row(), AreaTables.ON_Y, page.restoredY()))
                    .filledIf(false);
            row.put(RESTORED_X, input(page.row(), AreaTables.ON_X, page.restoredX()))
                    .filledIf(false);
            row.put(
                            SUBGROUP,
                            Optional.ofNullable(page.subgroup())
                                    .map(sum -> input(page.row(), Objects.requireNonNull(SUBGROUP.filled()), sum))
                                    .orElse(null))
                    .filledIf(false);
            pages.add(row);
        }
        putTotals(table, name, pages, pages, results);
        BigDecimal byY = sum(RESTORED_Y, pages).number();
        BigDecimal byX = sum(RESTORED_X, pages).number();
        results.addSection(
                "recapitulation",
                GroupColumns.addGroup(name, AreaTables.unitOf(table.lengthUnit()), pages, byY, results));
        Check check = GroupColumns.restoredSums(Control.Kind.MEASUREMENT, Message.of(GROUP_TITLE, name), byY, byX);
        List<Row> rows = table.rowsAndTotals();
        check.that(Decimals.same(byY, byX))
                .elseError(
                        rows.get(rows.size() - 1).ref(AreaTables.ON_X),
                        RESTORED_SUMS_DIFFER,
                        byY,
                        byX,
                        byY.subtract(byX));
        results.add(check);
    }

    /** The totals are those of all the group's pages, even where the table lacks one. */
    private static void putTotals(
            Table table, String group, List<ResultRow> rows, List<ResultRow> pages, Results results) {
        List<ResultRow> totals = table.totals().stream().map(results::row).toList();
        for (ResultRow total : totals) {
            SUMMED.stream()
                    .filter(pages.get(0)::has)
                    .forEach(column -> total.put(column, sum(column, pages).number(), sum(column, rows))
                            .asTotal());
        }
        results.whenAudited(trace -> AreasByHand.recapitulation(group, rows, totals, trace));
    }
}
