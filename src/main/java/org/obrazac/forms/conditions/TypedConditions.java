package org.obrazac.forms.conditions;

import static org.obrazac.forms.conditions.EquationTables.CORRECTION;
import static org.obrazac.forms.conditions.EquationTables.DEVIATION;
import static org.obrazac.forms.conditions.EquationTables.WEIGHT;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.core.conditions.ConditionSystem;
import org.obrazac.core.linear.SparseRow;
import org.obrazac.result.Expression;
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
 * @param rows one for each observation, or in a table by rows, for each condition
 * @param columns the sheet's, of the other of the two
 * @param headings the cell of each condition's name
 * @param freeTerms their cells; none where it has no free terms, and the system's are zero
 */
record TypedConditions(
        Table table,
        List<Row> rows,
        List<Integer> columns,
        List<String> observations,
        List<String> names,
        List<CellRef> headings,
        ConditionSystem system,
        List<Field> freeTerms) {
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
                && table.type().equals(EquationTables.CONDITIONS)
                && previous.rows().stream()
                        .noneMatch(row -> row.is(EquationTables.FREE_TERMS)
                                || row.field(CORRECTION).cell().text().equals(first));
    }

    private static TypedConditions read(List<Table> pages, Findings findings) {
        Table table = pages.get(0);
        boolean byRows = table.type().equals(EquationTables.BY_ROWS);
        List<Row> all = pages.stream().flatMap(page -> page.rows().stream()).toList();
        List<Row> rows =
                all.stream().filter(EquationTables::holdsEquationOrObservation).toList();
        List<Integer> columns = table.series().stream()
                .filter(c -> all.stream().anyMatch(row -> !at(row, c).isEmpty()))
                .toList();
        if (rows.isEmpty() || columns.isEmpty()) {
            findings.refuse(table.ref(), ConditionsMessages.CONDITIONS_EMPTY);
        }
        List<Field> overColumns = columns.stream()
                .map(c -> table.field(lowestHeading(table, c), c))
                .toList();
        List<Field> beforeRows = rows.stream()
                .map(row -> row.field(byRows ? EquationTables.EQUATION : CORRECTION))
                .toList();
        List<Field> headings = byRows ? beforeRows : overColumns;
        List<String> names = uniqueNames(headings, Message.of(ConditionsMessages.CONDITIONS_CONDITION), findings);
        List<Field> free = byRows
                ? rows.stream().map(row -> row.field(EquationTables.FREE)).toList()
                : freeRow(all, columns, findings);
        boolean solvable = !free.stream().allMatch(Field::isEmpty);
        Coefficients coefficients = new Coefficients();
        List<SparseRow> conditions = new ArrayList<>();
        List<Double> misclosures = new ArrayList<>();
        for (int condition = 0; condition < headings.size(); condition++) {
            SparseRow.Builder terms = new SparseRow.Builder();
            for (int i = 0; i < (byRows ? columns : rows).size(); i++) {
                Field term = at(rows.get(byRows ? condition : i), columns.get(byRows ? i : condition));
                terms.add(i, term.isEmpty() && table.is(EquationTables.EMPTY_IS_ZERO) ? 0 : coefficients.read(term));
            }
            conditions.add(terms.build());
            misclosures.add(solvable ? coefficients.read(free.get(condition)) : 0);
        }
        coefficients.refuseEmpty(findings);
        return new TypedConditions(
                table,
                rows,
                columns,
                uniqueNames(byRows ? overColumns : beforeRows, CORRECTION, findings),
                names,
                headings.stream().map(Field::ref).toList(),
                new ConditionSystem(
                        conditions, misclosures, byRows ? weightsInRow(all, columns) : weights(rows, findings)),
                solvable ? free : List.of());
    }

    /** A word over all the columns, such as Koeficijenti, names none of them. */
    private static int lowestHeading(Table table, int column) {
        int top = table.headingRef(column).row();
        boolean shared = table.heading()
                .over(column + 1)
                .filter(next ->
                        next.text().startsWith(table.typedAt(top, column).text() + " "))
                .isPresent();
        return shared ? table.heading().lastRow() : top;
    }

    private static List<Field> freeRow(List<Row> all, List<Integer> columns, Findings findings) {
        List<Row> free = all.stream()
                .filter(row -> row.is(EquationTables.FREE_TERMS)
                        && columns.stream().anyMatch(c -> !at(row, c).isEmpty()))
                .toList();
        free.stream().skip(1).forEach(row -> findings.refuse(row.ref(CORRECTION), ConditionsMessages.FREE_TERMS_TWICE));
        return free.isEmpty()
                ? List.of()
                : columns.stream().map(c -> at(free.get(0), c)).toList();
    }

    private static List<Double> weightsInRow(List<Row> all, List<Integer> columns) {
        Row typed = all.stream()
                .filter(row -> row.is(EquationTables.OWN_ROW))
                .filter(row -> row.isLabelled(WEIGHT.term()) || row.isLabelled(EquationTables.COFACTOR.term()))
                .findFirst()
                .orElse(null);
        return columns.stream()
                .map(c -> typed == null
                        ? 1
                        : weightOf(
                                typed.isLabelled(WEIGHT.term()) ? WEIGHT : EquationTables.COFACTOR,
                                at(typed, c).positive(WEIGHT)))
                .toList();
    }

    private static double weightOf(Column kind, @Nullable BigDecimal typed) {
        double value = typed == null ? 1 : typed.doubleValue();
        return kind.equals(WEIGHT) ? value : 1 / (kind.equals(DEVIATION) ? value * value : value);
    }

    private static Field at(Row row, int column) {
        return row.table().field(row.index(), column);
    }

    boolean free() {
        return !freeTerms.isEmpty();
    }

    Expression freeTerm(int condition) {
        return Coefficients.input(freeTerms.get(condition), system.misclosures().get(condition));
    }

    Expression coefficient(int condition, int observation) {
        return Coefficients.input(
                at(rows.get(isByRows() ? condition : observation), columns.get(isByRows() ? observation : condition)),
                system.rows().get(condition).at(observation));
    }

    Expression overWeight(Expression term, int observation) {
        BigDecimal weight = BigDecimal.valueOf(system.weights().get(observation));
        Row row = rows.get(isByRows() ? 0 : observation);
        if (!isByRows() && row.has(WEIGHT)) {
            return term.over(Expression.input(row, WEIGHT, weight));
        }
        if (!isByRows() && row.has(EquationTables.COFACTOR)) {
            return term.times(
                    Expression.input(row, EquationTables.COFACTOR, BigDecimal.valueOf(1 / weight.doubleValue())));
        }
        return Decimals.same(weight, BigDecimal.ONE) ? term : term.over(Expression.solved(weight));
    }

    boolean isByRows() {
        return table.type().equals(EquationTables.BY_ROWS);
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
        List<Column> typed = Stream.of(WEIGHT, EquationTables.COFACTOR, DEVIATION)
                .filter(column -> rows.stream().anyMatch(row -> row.has(column)))
                .toList();
        List<Double> weights = new ArrayList<>();
        for (Row row : rows) {
            if (row.has(WEIGHT) && row.has(DEVIATION)) {
                findings.refuse(row.ref(DEVIATION), ConditionsMessages.CONDITION_WEIGHT_TWICE);
            }
            Column column = row.has(DEVIATION) || typed.isEmpty() ? DEVIATION : typed.get(0);
            weights.add(typed.isEmpty() ? 1 : weightOf(column, row.requiredNumber(column)));
        }
        return weights;
    }
}
