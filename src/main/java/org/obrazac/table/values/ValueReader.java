package org.obrazac.table.values;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.obrazac.sheet.Cell;
import org.obrazac.table.Column;
import org.obrazac.table.Qualifier;
import org.obrazac.table.Quantity;
import org.obrazac.table.Unit;
import org.obrazac.table.read.Binding;
import org.obrazac.table.read.Span;
import org.obrazac.table.recognition.SheetRow;
import org.obrazac.table.recognition.SheetTable;
import org.obrazac.text.messages.SheetMessages;
import org.obrazac.text.messages.TableMessages;

/** Gives the one value that a row has in a column, however many cells hold it, in the unit in which the form wants it. */
public final class ValueReader {
    /** Two measurements of a length that differ by more than this share of it, and this many metres, are not of one length. */
    private static final double MOST_RELATIVE_SPREAD = 0.005;

    private static final double LEAST_SPREAD = 0.1;

    /** A count may repeat the word of its column, as str. 3 does. */
    private static final Pattern WORD_AND_COUNT = Pattern.compile("\\p{L}{3,}\\.? ?(\\d{1,6})\\.?");

    private ValueReader() {}

    public static Field read(SheetRow row, Binding binding) {
        if (binding.isSignPair()) {
            return ofSignPair(row, binding);
        }
        return binding.isRepeated()
                ? ofRepetitions(row, binding)
                : inSpan(row, binding, binding.spans().get(0));
    }

    /** The other cell of a pair is empty, or holds a zero. */
    private static Field ofSignPair(SheetRow row, Binding binding) {
        List<Field> filled = binding.spans().stream()
                .map(span -> inSpan(row, binding, span))
                .filter(field -> !field.isEmpty())
                .toList();
        List<Field> telling = filled.stream()
                .filter(field ->
                        field.peek().filter(value -> value.signum() == 0).isEmpty())
                .toList();
        if (telling.size() > 1) {
            telling.get(0).findings().refuse(telling.get(0).ref(), SheetMessages.BOTH_SIGNS, binding.column());
        }
        return Stream.concat(telling.stream(), filled.stream())
                .findFirst()
                .orElseGet(() -> inSpan(row, binding, binding.spanFor(1)));
    }

    /** The typed mean, which must lie between the measurements, or else their own mean. */
    private static Field ofRepetitions(SheetRow row, Binding binding) {
        List<Field> measured = binding.spans().stream()
                .filter(Binding::isRepetition)
                .map(span -> inSpan(row, binding, span))
                .filter(field -> !field.isEmpty())
                .toList();
        Field mean = inSpan(row, binding, binding.main());
        Optional<Field> unreadable =
                measured.stream().filter(field -> field.peek().isEmpty()).findFirst();
        if (measured.isEmpty() || unreadable.isPresent()) {
            return unreadable.orElse(mean);
        }
        List<BigDecimal> values = measured.stream()
                .flatMap(field -> field.peek().stream())
                .sorted()
                .toList();
        BigDecimal least = values.get(0);
        BigDecimal most = values.get(values.size() - 1);
        if (most.subtract(least).doubleValue() > LEAST_SPREAD + MOST_RELATIVE_SPREAD * most.doubleValue()) {
            row.table()
                    .doubts()
                    .value(measured.get(measured.size() - 1).ref(), TableMessages.MEASUREMENTS_DIFFER, least, most);
        }
        if (Binding.isRepetition(binding.main()) || mean.isEmpty()) {
            int decimals = Math.max(2, Math.max(least.scale(), most.scale()));
            return measured.get(0)
                    .holding(Cell.of(least.add(most).divide(BigDecimal.valueOf(2), decimals, RoundingMode.HALF_EVEN)));
        }
        mean.peek()
                .filter(typed -> values.size() > 1
                        && (typed.add(typed.ulp().min(new BigDecimal("0.01"))).compareTo(least) < 0
                                || typed.subtract(typed.ulp().min(new BigDecimal("0.01")))
                                                .compareTo(most)
                                        > 0))
                .ifPresent(typed ->
                        row.table().doubts().value(mean.ref(), TableMessages.MEAN_OUTSIDE, typed, least, most));
        return mean;
    }

    private static Field inSpan(SheetRow row, Binding binding, Span span) {
        Column column = binding.column();
        SheetTable table = row.table();
        Field first = row.cell(column, span.first());
        if (column.quantity() == Quantity.ANGLE) {
            return first;
        }
        if (column.quantity() == Quantity.NAME && !span.qualifiers().isEmpty() && !first.isEmpty()) {
            Optional<TwoNames> ends = TwoNames.in(first.cell().text());
            return first.holding(ends.map(names -> Cell.of(span.has(Qualifier.LEFT) ? names.left() : names.right()))
                    .orElse(span.has(Qualifier.LEFT) ? first.cell() : Cell.EMPTY));
        }
        Matcher counted = WORD_AND_COUNT.matcher(
                column.quantity() == Quantity.COUNT ? first.cell().text() : "");
        if (counted.matches()) {
            return first.holding(Cell.of(new BigDecimal(counted.group(1))));
        }
        Field value = span.width() == 1
                ? first
                : span.hasParts() ? ofParts(row, column, span) : ofMergedCells(row, column, span);
        if (value.isEmpty() || !column.quantity().isNumeric()) {
            return value;
        }
        Field converted = Measures.converted(
                value,
                column.quantity(),
                table.typedUnit(column, span),
                span.unit().isPresent(),
                table.wantedUnit(column));
        if (span.has(Qualifier.LEFT) && span.has(Qualifier.PLUS) && !binding.isSignPair()) {
            return converted
                    .peek()
                    .map(number -> converted.holding(Cell.of(number.negate())))
                    .orElse(converted);
        }
        return binding.isNegative(span) || row.hasMinus(span)
                ? converted
                        .peek()
                        .map(number -> converted.holding(Cell.of(number.abs().negate())))
                        .orElse(converted)
                : converted;
    }

    /** Metres and centimetres are one number, in the first part's unit. */
    private static Field ofParts(SheetRow row, Column column, Span span) {
        List<Field> parts = row.cells(column, span);
        if (parts.stream().allMatch(Field::isEmpty)) {
            return parts.get(0);
        }
        BigDecimal whole = BigDecimal.ZERO;
        for (int i = 0; i < parts.size(); i++) {
            Field field = parts.get(i);
            // Hectares may be left out, but the metres of a coordinate cannot.
            BigDecimal part = field.isEmpty() && (i > 0 || column.quantity() == Quantity.AREA)
                    ? BigDecimal.ZERO
                    : field.peek().orElse(null);
            Unit unit = span.units().get(i);
            boolean last = parts.stream().skip(i + 1).allMatch(Field::isEmpty);
            if (part == null
                    || (!last && !CellShapes.isWhole(part))
                    || (i > 0
                            && (part.signum() < 0
                                    || unit.convert(part, span.units().get(i - 1))
                                                    .compareTo(BigDecimal.ONE)
                                            >= 0))) {
                return unreadable(parts);
            }
            whole = whole.add(unit.convert(part.abs(), span.units().get(0)));
        }
        return parts.get(0)
                .holding(Cell.of(AngleText.isMinus(parts.get(0).cell().text()) ? whole.negate() : whole));
    }

    /** Under one heading that does not say what its cells are, only one of them may be filled. */
    private static Field ofMergedCells(SheetRow row, Column column, Span span) {
        List<Field> cells = row.cells(column, span);
        List<Field> filled = cells.stream().filter(field -> !field.isEmpty()).toList();
        if (filled.size() <= 1) {
            return filled.isEmpty() ? cells.get(0) : filled.get(0);
        }
        if (column.quantity().isNumeric()) {
            return unreadable(filled);
        }
        // A name may have its symbol or its subnumber in a cell of its own.
        return filled.get(0)
                .holding(Cell.of(
                        filled.stream().map(field -> field.cell().shown()).collect(Collectors.joining(" "))));
    }

    private static Field unreadable(List<Field> cells) {
        return cells.get(0)
                .holding(
                        Cell.of(cells.stream().map(field -> field.cell().text()).collect(Collectors.joining(" | "))));
    }
}
