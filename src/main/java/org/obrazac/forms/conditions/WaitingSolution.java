package org.obrazac.forms.conditions;

import static org.obrazac.forms.conditions.EquationTables.CONTROL_TERM;
import static org.obrazac.forms.conditions.EquationTables.CORRELATE;
import static org.obrazac.forms.conditions.EquationTables.SOLVED_CORRECTION;
import static org.obrazac.result.Expression.sum;
import static org.obrazac.result.ResultColumn.named;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.output.Results;
import org.obrazac.result.Expression;
import org.obrazac.result.ResultCell;
import org.obrazac.sheet.CellRef;
import org.obrazac.table.Column;
import org.obrazac.table.Folding;
import org.obrazac.table.Term;
import org.obrazac.table.Unit;
import org.obrazac.table.read.Contents;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.RowRole;
import org.obrazac.table.read.Span;
import org.obrazac.table.read.Table;
import org.obrazac.text.messages.ConditionsMessages;

/** Fills the row k, the column v and their like, where the office's own table has them. */
final class WaitingSolution {
    private static final int DECIMALS = 4;
    private static final int MOST_LABELS = 40;

    private final FormContext context;
    private final Results results;
    private final boolean onlySystem;

    /** @param onlySystem whether the job has no other equations, so that k1 can mean only one thing wherever it stands */
    WaitingSolution(FormContext context, boolean onlySystem) {
        this.context = context;
        this.results = context.results();
        this.onlySystem = onlySystem;
    }

    /** Another table's observations, with a column v and nothing else. */
    static boolean isListOfCorrections(Table table, Contents contents) {
        return table.type().equals(EquationTables.CONDITIONS)
                && columnOfCorrections(table).isPresent()
                && table.rows().stream().noneMatch(row -> row.is(EquationTables.FREE_TERMS))
                && contents.tables().stream()
                        .anyMatch(other -> List.of(EquationTables.CONDITIONS, EquationTables.BY_ROWS)
                                        .contains(other.type())
                                && other.series().size() > 1);
    }

    private static Optional<Integer> columnOfCorrections(Table table) {
        List<Span> spans = Stream.of(EquationTables.COEFFICIENTS, SOLVED_CORRECTION)
                .flatMap(column -> table.binding(column).stream())
                .flatMap(binding -> binding.spans().stream())
                .toList();
        return spans.size() == 1
                        && (table.has(SOLVED_CORRECTION)
                                || spans.get(0).heading().matches("v(?: ?[(\\[].*)?"))
                ? Optional.of(spans.get(0).first())
                : Optional.empty();
    }

    void fill(TypedConditions typed, List<ResultCell> correlates, List<ResultCell> corrections) {
        fillColumn(
                typed.rows(),
                typed.isByRows() ? CORRELATE : SOLVED_CORRECTION,
                typed.isByRows() ? correlates : corrections);
        Table last = typed.rows().get(typed.rows().size() - 1).table();
        answerLabels(last, correlates);
        fillRow(
                last,
                typed.columns(),
                typed.isByRows() ? EquationTables.CORRECTIONS : CORRELATE.term(),
                typed.isByRows() ? corrections : correlates);
        context.contents().tables(EquationTables.CONDITIONS).stream()
                .filter(list -> isListOfCorrections(list, context.contents()))
                .forEach(list -> fillList(list, typed, corrections));
    }

    /** While the list is empty, its first names have no number beside them, and so were read as a part of its heading. */
    private void fillList(Table list, TypedConditions typed, List<ResultCell> corrections) {
        int names = list.span(EquationTables.CORRECTION).orElseThrow().first();
        for (int index = list.heading().row() + 1; index <= list.lastRow(); index++) {
            Row row = list.row(index);
            int observation =
                    typed.observations().indexOf(list.typedAt(index, names).text());
            if (observation >= 0 && onlySystem) {
                put(row, list.ref(index, columnOfCorrections(list).orElseThrow()), corrections.get(observation));
            } else if (row.role() == RowRole.DATA) {
                context.findings()
                        .refuse(row.ref(EquationTables.CORRECTION), ConditionsMessages.CORRECTION_OF_NO_OBSERVATION);
            }
        }
    }

    void fill(NormalsTable normals, List<ResultCell> correlates) {
        fillColumn(normals.rows(), CORRELATE, correlates);
        fillRow(normals.table(), normals.columns(), CORRELATE.term(), correlates);
        answerLabels(normals.table(), correlates);
    }

    /** Offices differ in the sign of a control term, so one that is typed stays. */
    void fillControlTerms(TypedNormals typed) {
        List<Row> rows = typed.cells().rows();
        boolean wanted = typed.cells().table().has(CONTROL_TERM)
                && (context.isAudit() || rows.stream().noneMatch(row -> row.has(CONTROL_TERM)));
        for (int i = 0; wanted && i < rows.size(); i++) {
            int row = i;
            Expression all = sum(IntStream.rangeClosed(0, rows.size())
                    .mapToObj(column -> typed.term(row, column))
                    .toList());
            results.row(rows.get(i))
                    .put(named("controlTerm").decimals(DECIMALS), all)
                    .at(rows.get(i).ref(CONTROL_TERM))
                    .eitherSign(typed.cells().table());
        }
    }

    /** As k1 = or kb =. */
    void answerLabels(Table table, List<ResultCell> correlates) {
        for (int i = 0; i < Math.min(correlates.size(), MOST_LABELS); i++) {
            List<String> labels = List.of("k" + (i + 1), "k" + (char) ('a' + i));
            Predicate<String> isLabel = text -> labels.contains(Folding.key(text));
            if (onlySystem) {
                results.answerAnywhere(table, isLabel, correlates.get(i));
            } else {
                results.answer(table, isLabel, correlates.get(i), Unit.OTHER);
            }
        }
    }

    private void fillColumn(List<Row> rows, Column column, List<ResultCell> values) {
        for (int i = 0; i < rows.size() && rows.get(0).table().has(column); i++) {
            put(rows.get(i), rows.get(i).ref(column), values.get(i));
        }
    }

    private void fillRow(Table table, List<Integer> columns, Term label, List<ResultCell> values) {
        table.rows().stream()
                .filter(row -> row.is(EquationTables.OWN_ROW) && row.isLabelled(label))
                .forEach(row -> IntStream.range(0, columns.size())
                        .forEach(i -> put(row, table.ref(row.index(), columns.get(i)), values.get(i))));
    }

    /** A result's further places repeat its first. */
    private void put(Row row, CellRef cell, ResultCell value) {
        (value.isFilled() ? results.row().put(value.column(), value).byHand(value.byHand()) : value)
                .in(row)
                .at(cell);
    }
}
