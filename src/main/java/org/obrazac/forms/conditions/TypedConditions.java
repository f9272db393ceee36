package org.obrazac.forms.conditions;

import static org.obrazac.forms.conditions.EquationTables.CORRECTION;
import static org.obrazac.forms.conditions.EquationTables.DEVIATION;
import static org.obrazac.forms.conditions.EquationTables.WEIGHT;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.obrazac.core.conditions.ConditionSystem;
import org.obrazac.core.linear.SparseRow;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Findings;
import org.obrazac.table.Column;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Table;
import org.obrazac.table.values.Field;
import org.obrazac.text.Message;
import org.obrazac.text.Text;
import org.obrazac.text.messages.ConditionsMessages;

/**
 * A condition table as it was typed.
 *
 * @param rows one for each observation
 * @param headings the cell of each condition's name
 * @param free whether it has free terms; without them the system's are zero
 */
record TypedConditions(
        Table table,
        List<Row> rows,
        List<String> observations,
        List<String> names,
        List<CellRef> headings,
        ConditionSystem system,
        boolean free) {
    /** Joins each table with those that carry it on under the same heading, as on a new printed page. */
    static List<TypedConditions> readAll(List<Table> tables, Findings findings) {
        List<List<Table>> joined = new ArrayList<>();
        Table previous = null;
        for (Table table : tables) {
            if (table.rows().isEmpty()) {
                continue;
            }
            if (previous == null || !carriesOn(table, previous)) {
                joined.add(new ArrayList<>());
            }
            joined.get(joined.size() - 1).add(table);
            previous = table;
        }
        return joined.stream().map(pages -> read(pages, findings)).toList();
    }

    private static boolean carriesOn(Table table, Table previous) {
        String first = table.rows().get(0).field(CORRECTION).cell().text();
        return table.continues(previous)
                && previous.rows().stream()
                        .noneMatch(row -> row.is(EquationTables.FREE_TERMS)
                                || row.field(CORRECTION).cell().text().equals(first));
    }

    private static TypedConditions read(List<Table> pages, Findings findings) {
        Table table = pages.get(0);
        List<Integer> columns = conditionColumns(pages);
        List<Field> headings = columns.stream()
                .map(c -> table.field(table.headingRef(c).row(), c))
                .toList();
        List<String> names = uniqueNames(headings, Message.of(ConditionsMessages.CONDITIONS_CONDITION), findings);
        List<Row> all = pages.stream().flatMap(page -> page.rows().stream()).toList();
        List<Row> rows =
                all.stream().filter(row -> !row.is(EquationTables.FREE_TERMS)).toList();
        List<Row> free = all.stream()
                .filter(row -> row.is(EquationTables.FREE_TERMS))
                .filter(row -> columns.stream().anyMatch(c -> !at(row, c).isEmpty()))
                .toList();
        free.stream().skip(1).forEach(row -> findings.refuse(row.ref(CORRECTION), ConditionsMessages.FREE_TERMS_TWICE));
        if (rows.isEmpty() || columns.isEmpty()) {
            findings.refuse(table.ref(), ConditionsMessages.CONDITIONS_EMPTY);
        }
        Coefficients coefficients = new Coefficients();
        List<SparseRow> conditions = new ArrayList<>();
        List<Double> misclosures = new ArrayList<>();
        for (int column : columns) {
            SparseRow.Builder terms = new SparseRow.Builder();
            for (int i = 0; i < rows.size(); i++) {
                terms.add(i, coefficients.read(at(rows.get(i), column)));
            }
            conditions.add(terms.build());
            misclosures.add(free.isEmpty() ? 0 : coefficients.read(at(free.get(0), column)));
        }
        coefficients.refuseEmpty(findings);
        return new TypedConditions(
                table,
                rows,
                uniqueNames(rows.stream().map(row -> row.field(CORRECTION)).toList(), CORRECTION, findings),
                names,
                headings.stream().map(Field::ref).toList(),
                new ConditionSystem(conditions, misclosures, weights(rows, findings)),
                !free.isEmpty());
    }

    /** Those that hold something; a blank form has more. */
    private static List<Integer> conditionColumns(List<Table> pages) {
        return pages.get(0).series().stream()
                .filter(c -> pages.stream()
                        .flatMap(page -> page.rows().stream())
                        .anyMatch(row -> !at(row, c).isEmpty()))
                .toList();
    }

    private static Field at(Row row, int column) {
        return row.table().field(row.index(), column);
    }

    static List<String> uniqueNames(List<Field> fields, Text what, Findings findings) {
        Map<String, CellRef> seen = new HashMap<>();
        List<String> names = new ArrayList<>();
        for (Field field : fields) {
            String name = field.requiredName(what);
            CellRef earlier = name == null ? null : seen.putIfAbsent(name, field.ref());
            if (earlier != null) {
                findings.refuse(
                        field.ref(),
                        ConditionsMessages.CONDITION_NAME_TWICE,
                        field.cell().text(),
                        earlier.a1());
            }
            names.add(field.cell().text());
        }
        return names;
    }

    /** With no weight typed, all are 1; otherwise each row needs its own, or its σ. */
    private static List<Double> weights(List<Row> rows, Findings findings) {
        boolean byWeight = rows.stream().anyMatch(row -> row.has(WEIGHT));
        boolean byDeviation = rows.stream().anyMatch(row -> row.has(DEVIATION));
        List<Double> weights = new ArrayList<>();
        for (Row row : rows) {
            if (row.has(WEIGHT) && row.has(DEVIATION)) {
                findings.refuse(row.ref(DEVIATION), ConditionsMessages.CONDITION_WEIGHT_TWICE);
            }
            Column column = row.has(DEVIATION) || !byWeight ? DEVIATION : WEIGHT;
            BigDecimal typed = byWeight || byDeviation ? row.requiredNumber(column) : null;
            double value = typed == null ? 1 : typed.doubleValue();
            weights.add(column.equals(WEIGHT) ? value : 1 / (value * value));
        }
        return weights;
    }
}
