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
import org.obrazac.table.AngleText;
import org.obrazac.table.Column;
import org.obrazac.table.Numbers;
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
        Column column = computed.column();
        return IntStream.range(0, column == null ? 1 : column.width())
                .mapToObj(i -> book.stored(computed.ref().right(i)))
                .toList();
    }

    /** Empty where the cells are no figure. */
    static Optional<TypedValue> of(Trace.Value computed, List<Cell> cells) {
        Column column = computed.column();
        AngleUnit unit = computed.unit();
        if (unit != null) {
            return angle(cells, unit, column != null && column.isCentesimal());
        }
        if (column == null || !column.isSignPair()) {
            return number(cells.get(0), computed.value());
        }
        Cell plus = cells.get(column.indexFor(1) - column.index());
        Cell minus = cells.get(column.indexFor(-1) - column.index());
        if (minus.isEmpty()) {
            return number(plus, computed.value());
        }
        return number(minus, computed.value().abs())
                .filter(any -> plus.isEmpty())
                .map(t -> new TypedValue(t.value.abs().negate(), t.step, t.fixed));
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
        Optional<AngleText.Parts> parts = filled.size() == 1 && filled.get(0).isText()
                ? AngleText.parse(filled.get(0).text())
                : Optional.empty();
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
