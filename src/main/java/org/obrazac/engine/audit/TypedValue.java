package org.obrazac.engine.audit;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.engine.Trace;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.table.AngleReader;
import org.obrazac.table.AngleText;
import org.obrazac.table.Binding;
import org.obrazac.table.Numbers;
import org.obrazac.table.Span;
import org.obrazac.table.Unit;
import org.obrazac.text.AngleUnit;

/**
 * A figure as a person wrote it.
 *
 * @param value an angle's is in arc seconds
 * @param step a unit of its last place
 * @param fixed whether that place is certain; a number in a cell has lost its trailing zeros
 */
record TypedValue(BigDecimal value, double step, boolean fixed) {
    private static final Set<String> NOUGHTS = Set.of(".", "·", "-", "−", "–", "—");

    /** The cells that are filled, whoever filled them. */
    static List<Cell> cellsOf(Trace.Value computed, Book book) {
        Trace.Placement cells = computed.cells();
        return cells == null
                ? List.of(book.stored(computed.ref()))
                : cellsOf(spanOf(computed, cells.binding(), book), computed, book);
    }

    private static List<Cell> cellsOf(Span span, Trace.Value computed, Book book) {
        return IntStream.rangeClosed(span.first(), span.last())
                .mapToObj(column -> book.stored(inColumn(computed, column)))
                .toList();
    }

    private static CellRef inColumn(Trace.Value computed, int column) {
        return new CellRef(computed.ref().sheet(), computed.ref().row(), column);
    }

    /** Of a + and − pair, the span that holds more than a zero or a dash. */
    private static Span spanOf(Trace.Value computed, Binding binding, Book book) {
        return tellingSpans(computed, binding, book).stream()
                .findFirst()
                .orElseGet(() -> binding.spanFor(computed.value().signum()));
    }

    private static List<Span> tellingSpans(Trace.Value computed, Binding binding, Book book) {
        return (binding.isSignPair() ? binding.spans() : List.of(binding.main()))
                .stream()
                        .filter(span -> cellsOf(span, computed, book).stream()
                                .anyMatch(cell ->
                                        !cell.isEmpty() && !cell.text().equals("0") && !NOUGHTS.contains(cell.text())))
                        .toList();
    }

    /** Where the typed value begins. */
    static CellRef cellOf(Trace.Value computed, Book book) {
        Trace.Placement cells = computed.cells();
        return cells == null
                ? computed.ref()
                : inColumn(computed, spanOf(computed, cells.binding(), book).first());
    }

    /** In the unit of the computed value; empty where the cells hold no value. */
    static Optional<TypedValue> of(Trace.Value computed, Book book) {
        List<Cell> cells = cellsOf(computed, book);
        Trace.Placement placement = computed.cells();
        Span span = placement == null ? Span.of(computed.ref().column()) : spanOf(computed, placement.binding(), book);
        AngleUnit unit = computed.unit();
        if (unit != null) {
            return angle(cells, unit, AngleReader.isCentesimal(span));
        }
        if (placement == null) {
            return number(cells.get(0), computed.value());
        }
        boolean negative = placement.binding().isNegative(span)
                || (span.signColumn() >= 0
                        && NOUGHTS.contains(book.stored(inColumn(computed, span.signColumn()))
                                .text()));
        Optional<TypedValue> typed = span.hasParts()
                ? ofParts(cells, span.units(), placement.own())
                : number(cells.get(0), placement.own().convert(computed.value(), placement.typed()))
                        .map(value -> value.converted(placement.typed(), placement.own()));
        return typed.filter(
                        any -> tellingSpans(computed, placement.binding(), book).size() <= 1)
                .map(value -> negative ? new TypedValue(value.value.abs().negate(), value.step, value.fixed) : value);
    }

    private TypedValue converted(Unit from, Unit to) {
        return new TypedValue(
                from.convert(value, to), step * from.convert(BigDecimal.ONE, to).doubleValue(), fixed);
    }

    /** As ha, a and m², of which the first may be left empty. */
    private static Optional<TypedValue> ofParts(List<Cell> cells, List<Unit> units, Unit own) {
        TypedValue sum = new TypedValue(BigDecimal.ZERO, 0, false);
        for (int i = 0; i < cells.size(); i++) {
            Optional<TypedValue> part = number(cells.get(i).isEmpty() ? Cell.of(0) : cells.get(i), BigDecimal.ZERO);
            if (part.isEmpty()) {
                return part;
            }
            TypedValue converted = part.get().converted(units.get(i), own);
            sum = new TypedValue(sum.value.add(converted.value.abs()), converted.step, false);
        }
        return Optional.of(
                cells.get(0).text().matches("[-−–].*\\d.*")
                        ? new TypedValue(sum.value.negate(), sum.step, false)
                        : sum);
    }

    /** Of the two readings of 1,234, the one nearer to what it should be is meant. */
    private static Optional<TypedValue> number(Cell cell, BigDecimal expected) {
        if (cell.kind() == Cell.Kind.NUMBER) {
            return Optional.ofNullable(cell.number()).map(value -> plain(value, false));
        }
        if (NOUGHTS.contains(cell.text())) {
            return Optional.of(new TypedValue(BigDecimal.ZERO, 0, true));
        }
        return Stream.of(',', '.')
                .flatMap(mark -> cell.isText() ? Numbers.parse(cell.text(), mark).stream() : Stream.empty())
                .min(Comparator.comparing(
                        value -> value.abs().subtract(expected.abs()).abs()))
                .map(value -> plain(value, true));
    }

    private static TypedValue plain(BigDecimal value, boolean fixed) {
        return new TypedValue(value, Math.pow(10, -value.scale()), fixed);
    }

    private static Optional<TypedValue> angle(List<Cell> cells, AngleUnit unit, boolean centesimal) {
        List<Cell> filled = cells.stream().takeWhile(cell -> !cell.isEmpty()).toList();
        Optional<AngleText.Parts> parts =
                filled.size() == 1 ? AngleText.parse(filled.get(0).shown()) : Optional.empty();
        if (parts.isPresent()) {
            return parts.map(p -> of(p, true));
        }
        List<BigDecimal> numbers = filled.stream()
                .flatMap(cell -> number(cell, BigDecimal.ZERO).stream())
                .map(TypedValue::value)
                .toList();
        if (numbers.isEmpty()
                || numbers.size()
                        < cells.stream().filter(cell -> !cell.isEmpty()).count()) {
            return Optional.empty();
        }
        if (cells.size() == 1) {
            return Optional.of(of(AngleText.of(numbers.get(0), unit), false));
        }
        boolean negative = filled.stream().anyMatch(cell -> cell.text().matches("[-−–].*"));
        List<BigDecimal> sizes = numbers.stream().map(BigDecimal::abs).toList();
        BigDecimal gon = IntStream.range(0, sizes.size())
                .mapToObj(i -> sizes.get(i).movePointLeft(2 * i))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        return Optional.of(of(
                new AngleText.Parts(
                        negative,
                        centesimal ? List.of(gon) : sizes,
                        centesimal ? AngleUnit.GON : AngleUnit.SEXAGESIMAL),
                false));
    }

    private static TypedValue of(AngleText.Parts parts, boolean fixed) {
        int last = parts.numbers().size() - 1;
        double whole = parts.unit() == AngleUnit.GON ? 3240 : 3600 / Math.pow(60, last);
        return new TypedValue(
                parts.seconds(),
                whole * Math.pow(10, -Math.max(0, parts.numbers().get(last).scale())),
                fixed);
    }
}
