package org.obrazac.forms.traverse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.obrazac.core.Angles;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.engine.output.Results;
import org.obrazac.engine.trace.OwnControls;
import org.obrazac.engine.trace.Trace;
import org.obrazac.engine.trace.TypedValue;
import org.obrazac.result.ResultCell;
import org.obrazac.result.ResultRow;
import org.obrazac.sheet.Grid;
import org.obrazac.table.Column;
import org.obrazac.table.Unit;
import org.obrazac.table.read.Binding;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Span;
import org.obrazac.text.AngleUnit;
import org.obrazac.text.Message;
import org.obrazac.text.MessageKey;
import org.obrazac.text.messages.TraverseMessages;

/** Finds where a person wrote the values of one traverse, also in places where we write none. */
final class WrittenValues {
    /** The label of a misclosure, such as fβ, fy = or fx = +0.04. */
    private static final Pattern MISCLOSURE =
            Pattern.compile("(?iu)f[ _]?(\\p{L}) ?(?:=|= ?([-−–+]? ?\\d[^=<>≤;a-bd-ln-z]*))?");

    /** Misclosures are looked for in so many rows under the traverse. */
    private static final int ROWS_BELOW = 12;

    private final ComputedTraverse computed;
    private final Trace trace;

    private final TraverseResults form;
    private final Results results;

    WrittenValues(TraverseResults form, Results results, Trace trace) {
        this.form = form;
        this.computed = form.computed();
        this.results = results;
        this.trace = trace;
    }

    /** Adds a control that the person's own figures give. */
    void balance(MessageKey name, Object what, List<ResultCell> left, List<ResultCell> right, BigDecimal given) {
        trace.ownControls()
                .add(new OwnControls.Balance(
                        Message.of(
                                TraverseMessages.TRAVERSE_TITLE,
                                computed.typed().name()),
                        Message.of(name, what),
                        left,
                        right,
                        given));
    }

    /** How far a side's end moves if its bearing is rounded otherwise, or is not written and was corrected otherwise. */
    double sway(int side) {
        ResultRow row = form.sides().get(side);
        ResultCell bearing = row.get(TraverseResults.BEARING);
        double seconds = trace.typed(bearing)
                .map(TypedValue::step)
                .orElse(bearing.isFilled() ? 1 + form.course().size() / 4.0 : 0);
        return row.number(TraverseResults.LENGTH).doubleValue() * seconds / Angles.RHO;
    }

    /** NaN where nothing is typed. */
    double number(ResultCell result) {
        return trace.typed(result).map(value -> value.value().doubleValue()).orElse(Double.NaN);
    }

    /** Typed minus ours: zero for a given value, and NaN for a computed one that is not typed. */
    double deviation(ResultCell result) {
        return trace.cellsOf(result)
                .map(ours -> number(result) - ours.value().doubleValue())
                .orElse(0.0);
    }

    /** The last place to which most of these are typed; never finer than {@code least}. */
    double unitOf(List<ResultCell> cells, double least) {
        double[] steps = cells.stream()
                .flatMap(cell -> trace.typed(cell).stream())
                .mapToDouble(TypedValue::step)
                .sorted()
                .toArray();
        return steps.length == 0 ? least : Math.max(least, steps[(steps.length - 1) / 3]);
    }

    /** A length in a column's cells of this row, typed in this unit. */
    Trace.Value length(Row row, Binding cells, BigDecimal value, Unit typed) {
        return new Trace.Value(
                row.table().ref(row.index(), cells.main().first()),
                value,
                new Trace.Placement(cells, typed, Unit.M),
                null,
                Math.pow(10, -computed.decimals()));
    }

    Trace.Value angle(Row row, Binding cells, BigDecimal seconds) {
        return new Trace.Value(
                row.table().ref(row.index(), cells.main().first()),
                seconds,
                new Trace.Placement(cells, Unit.SEC, Unit.SEC),
                computed.format().unit() == AngleUnit.GON
                        ? AngleUnit.GON
                        : cells.main().width() > 1
                                ? AngleUnit.SEXAGESIMAL
                                : computed.format().unit(),
                computed.format().step().doubleValue());
    }

    /**
     * The rows that hold the corrections of a column's values: those just above them, or else those just below. Empty if
     * no correction is written so.
     */
    List<Row> correctionRows(List<Row> rows, Column column) {
        Set<Row> own = Set.copyOf(rows);
        ToIntFunction<List<Row>> filled = beside -> (int) beside.stream()
                .filter(row -> !own.contains(row) && holdsCorrection(row, column))
                .count();
        IntFunction<List<Row>> shifted = by ->
                rows.stream().map(row -> row.table().row(row.index() + by)).toList();
        List<Row> above = shifted.apply(-1);
        List<Row> below = shifted.apply(1);
        List<Row> chosen = filled.applyAsInt(below) > filled.applyAsInt(above) ? below : above;
        return filled.applyAsInt(chosen) == 0 || chosen.stream().anyMatch(own::contains) ? List.of() : chosen;
    }

    boolean holdsCorrection(Row row, Column column) {
        return row.index() > row.table().heading().lastRow()
                && !form.footer().takes(row)
                && row.has(column)
                && (!column.equals(TraverseTable.ANGLE) || PointRows.holdsCorrection(row))
                && row.cells(column).stream()
                        .noneMatch(field -> field.cell().text().contains("="));
    }

    /**
     * Finds one misclosure in the footer, and under labels such as fβ = 17″. Each of these is a result of its own, and the misclosure
     * that the person went on with is the first that is typed.
     *
     * @param letter a pattern for the letter after f
     * @return that first one; empty where the sheet has no place for it
     */
    Optional<ResultCell> misclosures(ResultCell misclosure, Column column, String letter) {
        List<Trace.Value> places = new ArrayList<>();
        trace.cellsOf(misclosure).ifPresent(places::add);
        Row last = computed.typed()
                .stations()
                .reduce((earlier, later) -> later)
                .orElseThrow()
                .row();
        Grid grid = trace.gridOf(last.table());
        for (int r = last.index() + 1;
                r <= last.index() + ROWS_BELOW && !startsAnother(last.table().row(r));
                r++) {
            for (int c = last.table().heading().firstColumn();
                    c <= last.table().heading().lastColumn();
                    c++) {
                Matcher label = MISCLOSURE.matcher(grid.at(r, c).text());
                if (label.matches()
                        && label.group(1).toLowerCase(Locale.ROOT).matches(letter)
                        && !trace.values().containsKey(grid.ref(r, c))) {
                    labelled(last.table().row(r), column, label.group(2) == null ? c + 1 : c, misclosure.number())
                            .ifPresent(places::add);
                }
            }
        }
        places.sort(Comparator.comparing(place -> trace.typed(place).isEmpty()));
        List<ResultCell> copies = new ArrayList<>();
        for (Trace.Value place : places) {
            ResultCell copy = results.row()
                    .put(misclosure.column(), misclosure.number(), Objects.requireNonNull(misclosure.expression()))
                    .byHand(misclosure.byHand());
            trace.writtenAt(copy, place);
            copies.add(copy);
        }
        trace.notWritten(misclosure);
        copies.stream().findFirst().ifPresent(misclosure::follows);
        return copies.stream().findFirst();
    }

    /** A label's value is in its own cell, or in the next; there, an angle may take the cells of the column of angles. */
    private Optional<Trace.Value> labelled(Row row, Column column, int at, BigDecimal value) {
        boolean inColumn =
                row.table().span(column).filter(span -> span.first() == at).isPresent()
                        && !trace.gridOf(row.table()).at(row.index(), at).text().contains("=");
        Binding cells =
                inColumn ? row.table().binding(column).orElseThrow() : new Binding(column, List.of(Span.of(at)));
        Trace.Value placed =
                column.equals(TraverseTable.ANGLE) ? angle(row, cells, value) : length(row, cells, value, Unit.M);
        return Optional.of(placed)
                .filter(any ->
                        trace.typed(placed).isPresent() && !trace.values().containsKey(placed.ref()));
    }

    /** Whether a row under the traverse names a point of the next one. */
    private boolean startsAnother(Row row) {
        String name = row.table()
                .span(CommonColumns.POINT)
                .map(span ->
                        trace.gridOf(row.table()).at(row.index(), span.first()).text())
                .orElse("");
        return !name.isEmpty()
                && !form.footer().takes(row)
                && !row.table().notes().contains(row)
                && !MISCLOSURE.matcher(name).matches();
    }
}
