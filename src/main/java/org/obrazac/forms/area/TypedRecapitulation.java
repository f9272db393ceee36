package org.obrazac.forms.area;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.core.area.LengthUnit;
import org.obrazac.engine.Cells;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.Results;
import org.obrazac.forms.area.GroupResult.PageResult;
import org.obrazac.report.Cited;
import org.obrazac.report.Control;
import org.obrazac.report.Headline;
import org.obrazac.report.Section;
import org.obrazac.sheet.Findings;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Table;
import org.obrazac.text.Message;
import org.obrazac.text.Text;
import org.obrazac.text.messages.AreaMessages;

/** A recapitulation in the user's workbook: filled from its control group, or summed where it stands alone. */
final class TypedRecapitulation {
    private static final int MOST_PAGES = 100_000;

    private record PageView(
            int number,
            Cited restoredY,
            Cited restoredX,
            @Nullable Cited subgroup) {}

    private record Data(
            String name,
            List<PageView> pages,
            BigDecimal byY,
            BigDecimal byX,
            @Nullable BigDecimal subgroups,
            Cited area,
            Text otherUnits) {}

    private TypedRecapitulation() {}

    /** The group that it names; else the last one above it on its sheet; else the only one. */
    static Optional<TypedGroup> ownerOf(Table table, List<TypedGroup> groups, Findings findings) {
        Optional<String> name = table.own().name(AreaTables.GROUP);
        if (name.isPresent()) {
            return groups.stream()
                    .filter(group -> group.name().equals(name.get()))
                    .findFirst();
        }
        Optional<TypedGroup> above = groups.stream()
                .filter(group -> group.ref().sheet().equals(table.ref().sheet())
                        && group.ref().row() <= table.ref().row())
                .reduce((earlier, later) -> later);
        if (above.isEmpty() && groups.size() > 1) {
            findings.refuse(table.ref(), AreaMessages.RECAPITULATION_UNNAMED);
        }
        return above.or(() -> groups.stream().findFirst());
    }

    static void fill(Table table, TypedGroup typed, GroupView group, FormContext context) {
        Set<Integer> missing =
                group.pages().stream().map(GroupView.PageView::number).collect(Collectors.toCollection(TreeSet::new));
        for (Row row : table.rows()) {
            Integer number = row.field(AreaTables.PAGE)
                    .count(AreaTables.PAGE, group.pages().size());
            if (number != null) {
                GroupView.PageView page = group.pages().get(number - 1);
                put(
                        row,
                        page.restoredY().value(),
                        page.restoredX().value(),
                        page.subgroup().value(),
                        context.cells());
                if (typed.isPaged()) {
                    AreaTrace.copied(
                            row, typed.parts().get(number - 1), context.cells().trace());
                }
                if (!missing.remove(number)) {
                    context.findings().error(row.ref(AreaTables.PAGE), AreaMessages.RECAPITULATION_PAGE_TWICE, number);
                }
            }
        }
        if (!missing.isEmpty()) {
            context.findings().error(table.ref(), AreaMessages.RECAPITULATION_LACKS_PAGES, List.copyOf(missing));
        }
        table.totals().forEach(row -> put(row, group.byY(), group.byX(), group.subgroups(), context.cells()));
        AreaTrace.recapitulation(typed.name(), table, context.cells().trace());
    }

    private static void put(Row row, BigDecimal byY, BigDecimal byX, @Nullable BigDecimal subgroup, Cells cells) {
        cells.put(row, AreaTables.ON_Y, byY);
        cells.put(row, AreaTables.ON_X, byX);
        if (subgroup != null) {
            cells.put(row, AreaTables.SUBGROUP, subgroup);
        }
    }

    /** With no group in the workbook, the pages' sums are the input. */
    static List<PageResult> read(Table table, Findings findings) {
        boolean withSubgroups = table.rows().stream().anyMatch(row -> row.has(AreaTables.SUBGROUP));
        List<PageResult> pages = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        for (Row row : table.rows()) {
            Integer number = row.field(AreaTables.PAGE).count(AreaTables.PAGE, MOST_PAGES);
            BigDecimal byY = row.requiredNumber(AreaTables.ON_Y);
            BigDecimal byX = row.requiredNumber(AreaTables.ON_X);
            BigDecimal subgroup = withSubgroups ? row.requiredNumber(AreaTables.SUBGROUP) : null;
            if (number != null && !seen.add(number)) {
                findings.error(row.ref(AreaTables.PAGE), AreaMessages.RECAPITULATION_PAGE_TWICE, number);
            }
            if (number != null && byY != null && byX != null) {
                pages.add(new PageResult(number, byY, byX, subgroup));
            }
        }
        return pages;
    }

    static void writeAlone(Table table, List<PageResult> pages, FormContext context) {
        String name = table.own().name(AreaTables.GROUP).orElse(table.sheet());
        LengthUnit unit = AreaTables.unitOf(table.lengthUnit());
        BigDecimal byY = Decimals.sum(pages, PageResult::restoredY);
        BigDecimal byX = Decimals.sum(pages, PageResult::restoredX);
        BigDecimal subgroups = pages.get(0).subgroupDoubleArea() == null
                ? null
                : Decimals.sum(pages, page -> Objects.requireNonNull(page.subgroupDoubleArea()));
        table.totals().forEach(row -> put(row, byY, byX, subgroups, context.cells()));
        AreaTrace.recapitulation(name, table, context.cells().trace());
        if (!Decimals.same(byY, byX)) {
            context.findings()
                    .error(
                            table.row(table.lastRow()).ref(AreaTables.ON_X),
                            AreaMessages.RESTORED_SUMS_DIFFER,
                            byY,
                            byX,
                            byY.subtract(byX));
        }

        Results results = context.results();
        BigDecimal area = Measures.squareMetres(byY.abs(), unit);
        String ref = results.add(
                "controlGroups",
                new GroupResult(name, unit.toSquareMetres(byY.abs()), area, null, null, unit, null, pages));
        List<PageView> views = new ArrayList<>();
        for (PageResult page : pages) {
            String at = ref + "/pages/" + views.size();
            BigDecimal subgroup = page.subgroupDoubleArea();
            views.add(new PageView(
                    page.page(),
                    new Cited(page.restoredY(), at + "/restoredY"),
                    new Cited(page.restoredX(), at + "/restoredX"),
                    subgroup == null ? null : new Cited(subgroup, at + "/subgroupDoubleArea")));
        }
        Data data = new Data(
                name,
                views,
                byY,
                byX,
                subgroups,
                new Cited(Measures.shown(area, unit), ref + "/area"),
                Measures.inOtherUnits(byY.abs(), unit));
        results.add(new Section("recapitulation", data));
        results.add(new Headline(
                Message.of(AreaMessages.GROUP_AREA_OF, name),
                Measures.whole(byY.abs(), unit, data.area()),
                data.otherUnits()));
        results.add(GroupResult.thirdControl(
                Control.Kind.MEASUREMENT, Message.of(AreaMessages.GROUP_TITLE, name), byY, byX));
    }
}
