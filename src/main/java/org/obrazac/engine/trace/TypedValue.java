package org.obrazac.engine.trace;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.core.Angles;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.table.Unit;
import org.obrazac.table.read.AngleReader;
import org.obrazac.table.read.Binding;
import org.obrazac.table.read.Span;
import org.obrazac.table.values.AngleText;
import org.obrazac.table.values.Numbers;
import org.obrazac.text.AngleUnit;

/**
 * A value as a person wrote it.
 *
 * @param value an angle's is in arc seconds
 * @param step a unit of its last place
 * @param fixed whether that place is certain; a number in a cell has lost its trailing zeros
 */
public record TypedValue(BigDecimal value, double step, boolean fixed) {
    private static final Set<String> NOUGHTS = Set.of(".", "·", "-", "−", "–", "—");

    /** What may stand before a value in its cell, as in fβ = 17″ or 1 : 7200. */
    private static final Pattern LABEL = Pattern.compile("^(?:[^=]*= ?)?(?:± ?)?");

    private static final Pattern RATIO = Pattern.compile("^1 ?[:/] ?");
    private static final Pattern WITH_UNIT = Pattern.compile("(.*\\d) ?(mm|cm|m|m²|m2)");

    /** A misclosure or a correction: seconds or cc, with or without their symbol, or minutes and seconds. */
    private static final Pattern SMALL_ANGLE =
            Pattern.compile("([-−–+]?) ?(?:(\\d{1,3}) ?[′'’] ?)?(\\d{1,5}(?:[.,]\\d{1,15})?) ?(″|\"|”|[′'’]{2}|cc)?");

    /** The cells that are filled, whoever filled them. */
    public static List<Cell> cellsOf(Trace.Value computed, Function<CellRef, Cell> stored) {
        Trace.Placement cells = computed.cells();
        return cells == null
                ? List.of(stored.apply(computed.ref()))
                : cellsOf(spanOf(computed, cells.binding(), stored), computed, stored);
    }

    private static List<Cell> cellsOf(Span span, Trace.Value computed, Function<CellRef, Cell> stored) {
        return IntStream.rangeClosed(span.first(), span.last())
                .mapToObj(column -> stored.apply(inColumn(computed, column)))
                .toList();
    }

    private static CellRef inColumn(Trace.Value computed, int column) {
        return new CellRef(computed.ref().sheet(), computed.ref().row(), column);
    }

    /** Of a + and − pair, the span that holds more than a zero or a dash. */
    private static Span spanOf(Trace.Value computed, Binding binding, Function<CellRef, Cell> stored) {
        return tellingSpans(computed, binding, stored).stream()
                .findFirst()
                .orElseGet(() -> binding.spanFor(computed.value().signum()));
    }

    private static List<Span> tellingSpans(Trace.Value computed, Binding binding, Function<CellRef, Cell> stored) {
        return (binding.isSignPair() ? binding.spans() : List.of(binding.main()))
                .stream()
                        .filter(span -> cellsOf(span, computed, stored).stream()
                                .anyMatch(cell ->
                                        !cell.isEmpty() && !cell.text().equals("0") && !NOUGHTS.contains(cell.text())))
                        .toList();
    }

    /** Where the typed value begins. */
    public static CellRef cellOf(Trace.Value computed, Function<CellRef, Cell> stored) {
        Trace.Placement cells = computed.cells();
        if (cells == null) {
            return computed.ref();
        }
        Span span = spanOf(computed, cells.binding(), stored);
        // An area is one value in all its cells, while a small angle may stand in the last alone.
        int empty = computed.unit() == null
                ? 0
                : (int) cellsOf(span, computed, stored).stream()
                        .takeWhile(Cell::isEmpty)
                        .count();
        return inColumn(computed, span.first() + empty % span.width());
    }

    /** In the unit of the computed value; empty where the cells hold no value. */
    public static Optional<TypedValue> of(Trace.Value computed, Function<CellRef, Cell> stored) {
        List<Cell> cells =
                cellsOf(computed, stored).stream().map(TypedValue::withoutLabel).toList();
        if (cells.stream().allMatch(Cell::isEmpty)) {
            return Optional.empty();
        }
        Trace.Placement placement = computed.cells();
        Span span =
                placement == null ? Span.of(computed.ref().column()) : spanOf(computed, placement.binding(), stored);
        AngleUnit unit = computed.unit();
        if (unit != null) {
            return Stream.concat(
                            angle(cells, unit, AngleReader.isCentesimal(span)).stream(),
                            smallAngle(cells, unit, computed.value()).stream())
                    .min(Comparator.comparingDouble(value ->
                            Math.abs(value.value.subtract(computed.value()).doubleValue())));
        }
        if (placement == null) {
            return number(cells.get(0), computed.value());
        }
        boolean negative = placement.binding().isNegative(span)
                || (span.signColumn() >= 0
                        && NOUGHTS.contains(stored.apply(inColumn(computed, span.signColumn()))
                                .text()));
        Optional<TypedValue> typed = span.hasParts()
                ? ofParts(cells, span.units(), placement.own())
                : measure(cells.get(0), computed.value(), placement);
        return typed.filter(any ->
                        tellingSpans(computed, placement.binding(), stored).size() <= 1)
                .map(value -> negative ? new TypedValue(value.value.abs().negate(), value.step, value.fixed) : value);
    }

    private static Cell withoutLabel(Cell cell) {
        String rest = cell.isText() ? LABEL.matcher(cell.text()).replaceFirst("") : cell.text();
        return rest.equals(cell.text()) ? cell : Cell.of(rest);
    }

    /** A number in its column's unit, or in the one that is typed after it. */
    private static Optional<TypedValue> measure(Cell cell, BigDecimal expected, Trace.Placement placement) {
        Unit own = placement.own();
        Matcher stated = WITH_UNIT.matcher(cell.text());
        Optional<Unit> unit = cell.isText() && stated.matches()
                ? Unit.withId(stated.group(2).replace('²', '2'))
                        .filter(named -> (named == Unit.M2) == (own == Unit.M2) && (own == Unit.M2 || own == Unit.M))
                : Optional.empty();
        Unit typed = unit.orElse(placement.typed());
        return number(unit.isPresent() ? Cell.of(stated.group(1)) : cell, own.convert(expected, typed))
                .map(value -> value.converted(typed, own));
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
                .flatMap(mark -> cell.isText()
                        ? Numbers.parse(RATIO.matcher(cell.text()).replaceFirst(""), mark).stream()
                        : Stream.empty())
                .min(Comparator.comparing(
                        value -> value.abs().subtract(expected.abs()).abs()))
                .map(value -> plain(value, true));
    }

    private static TypedValue plain(BigDecimal value, boolean fixed) {
        return new TypedValue(value, Math.pow(10, -Math.max(0, value.scale())), fixed);
    }

    /** An angle of less than a degree may be written as its seconds alone, in any one of its cells. */
    private static Optional<TypedValue> smallAngle(List<Cell> cells, AngleUnit unit, BigDecimal expected) {
        List<Cell> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
        Matcher small = SMALL_ANGLE.matcher(filled.get(0).text());
        if (filled.size() > 1
                || !small.matches()
                || (small.group(4) == null && Math.abs(expected.doubleValue()) >= Angles.RIGHT / 90)) {
            return Optional.empty();
        }
        BigDecimal count = new BigDecimal(small.group(3).replace(',', '.'));
        // Beside degrees or gon with decimals, a bare fraction is in that unit.
        if (small.group(4) == null && cells.size() == 1 && count.signum() > 0 && count.scale() > 1) {
            return Optional.empty();
        }
        boolean centesimal =
                small.group(4) == null ? unit == AngleUnit.GON : small.group(4).equals("cc");
        BigDecimal each = centesimal ? AngleUnit.GON.small() : BigDecimal.ONE;
        BigDecimal size = count.multiply(each)
                .add(BigDecimal.valueOf(small.group(2) == null ? 0 : 60L * Integer.parseInt(small.group(2))));
        return Optional.of(new TypedValue(
                small.group(1).matches("[-−–]") ? size.negate() : size,
                each.doubleValue() * plain(count, false).step,
                filled.get(0).isText()));
    }

    private static Optional<TypedValue> angle(List<Cell> typed, AngleUnit unit, boolean centesimal) {
        // The degrees of a small angle, and its minutes, may be left empty.
        List<Cell> cells = new ArrayList<>(typed);
        for (int i = 0; cells.get(i).isEmpty(); i++) {
            cells.set(i, Cell.of(0));
        }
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
