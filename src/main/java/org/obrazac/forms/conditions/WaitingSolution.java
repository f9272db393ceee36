package org.obrazac.forms.conditions;

import static org.obrazac.forms.conditions.EquationTables.CONTROL_TERM;
import static org.obrazac.forms.conditions.EquationTables.CORRELATE;
import static org.obrazac.forms.conditions.EquationTables.SOLVED_CORRECTION;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.obrazac.core.Decimals;
import org.obrazac.core.conditions.ConditionSystem;
import org.obrazac.core.conditions.NormalEquations;
import org.obrazac.engine.output.Results;
import org.obrazac.result.ResultColumn;
import org.obrazac.sheet.CellRef;
import org.obrazac.table.Column;
import org.obrazac.table.Folding;
import org.obrazac.table.Term;
import org.obrazac.table.Unit;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Table;

/** Fills the row k, the column v and their like, where the office's own table has them. */
final class WaitingSolution {
    private static final int DECIMALS = 4;

    private static final int MOST_LABELS = 12;

    private WaitingSolution() {}

    static void fill(TypedConditions typed, ConditionSystem.Solution solution, Results results) {
        fillColumn(
                typed.rows(),
                typed.isByRows() ? CORRELATE : SOLVED_CORRECTION,
                typed.isByRows() ? solution.correlates() : solution.corrections(),
                results);
        Table last = typed.rows().get(typed.rows().size() - 1).table();
        answerLabels(last, solution.correlates(), results);
        fillRow(
                last,
                typed.columns(),
                typed.isByRows() ? EquationTables.CORRECTIONS : CORRELATE.term(),
                typed.isByRows() ? solution.corrections() : solution.correlates(),
                results);
    }

    static void fill(NormalsTable normals, List<Double> correlates, Results results) {
        fillColumn(normals.rows(), CORRELATE, correlates, results);
        fillRow(normals.table(), normals.columns(), CORRELATE.term(), correlates, results);
        answerLabels(normals.table(), correlates, results);
    }

    /** Offices differ in the sign of a control term, so one that is typed stays. */
    static void fillControlTerms(TypedNormals typed, Results results) {
        NormalEquations normals = typed.normals();
        List<Double> sums = normals.rowSums();
        if (typed.cells().rows().stream().noneMatch(row -> row.has(CONTROL_TERM))) {
            fillColumn(
                    typed.cells().rows(),
                    CONTROL_TERM,
                    IntStream.range(0, sums.size())
                            .mapToObj(i -> sums.get(i) + normals.free().get(i))
                            .toList(),
                    results);
        }
    }

    /** As k1 = or kb =. */
    static void answerLabels(Table table, List<Double> correlates, Results results) {
        for (int i = 0; i < Math.min(correlates.size(), MOST_LABELS); i++) {
            Set<String> labels = Set.of("k" + (i + 1), "k" + (char) ('a' + i));
            results.answer(
                    table,
                    text -> labels.contains(Folding.key(text)),
                    Decimals.round(correlates.get(i), DECIMALS),
                    Unit.OTHER);
        }
    }

    private static void fillColumn(List<Row> rows, Column column, List<Double> values, Results results) {
        for (int i = 0; i < rows.size() && rows.get(0).table().has(column); i++) {
            put(rows.get(i), rows.get(i).ref(column), values.get(i), results);
        }
    }

    private static void fillRow(Table table, List<Integer> columns, Term label, List<Double> values, Results results) {
        table.rows().stream()
                .filter(row -> row.is(EquationTables.OWN_ROW) && row.isLabelled(label))
                .forEach(row -> IntStream.range(0, columns.size())
                        .forEach(i -> put(row, table.ref(row.index(), columns.get(i)), values.get(i), results)));
    }

    private static void put(Row row, CellRef cell, double value, Results results) {
        results.row(row)
                .put(ResultColumn.named("solved").decimals(DECIMALS), value)
                .at(cell)
                .within(1, 0);
    }
}
