package org.obrazac.table.values;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Cell;
import org.obrazac.table.Column;
import org.obrazac.table.Quantity;
import org.obrazac.table.Unit;
import org.obrazac.table.read.AngleReader;
import org.obrazac.table.read.Binding;
import org.obrazac.table.read.Span;
import org.obrazac.table.recognition.SheetRow;
import org.obrazac.table.values.AngleText.Parts;
import org.obrazac.text.AngleFormat;
import org.obrazac.text.AngleUnit;
import org.obrazac.text.Message;
import org.obrazac.text.messages.SheetMessages;

/**
 * Reads an angle from its cells, in every spelling. A bare number takes its unit from {@link AngleReader#statedUnit}; with
 * none it is refused.
 */
public record AngleCells(AngleReader units) {

    /** The dashes of a heading such as (° - ′ - ″) only part the units. */
    private static final Pattern DASHED_PARTS = Pattern.compile("° ?[-–]");

    private static final BigDecimal SECONDS_IN_DAY = BigDecimal.valueOf(86_400);

    /** As it is typed, with its sign. Null where the cells are empty or refused. */
    public @Nullable TypedAngle read(SheetRow row, Binding binding) {
        Column column = binding.column();
        List<Span> filled = binding.spans().stream()
                .filter(span -> row.cells(column, span).stream().anyMatch(field -> !field.isEmpty()))
                .toList();
        if (filled.size() > 1) {
            row.table().findings().refuse(row.ref(column), SheetMessages.BOTH_SIGNS, column);
        }
        return filled.isEmpty() ? null : inSpan(row, binding, filled.get(0));
    }

    private @Nullable TypedAngle inSpan(SheetRow row, Binding binding, Span span) {
        List<Field> fields = new ArrayList<>(row.cells(binding.column(), span));
        while (fields.get(fields.size() - 1).isEmpty()) {
            fields.remove(fields.size() - 1);
        }
        Field first = fields.get(0);
        // A heading may be merged over three cells while the angle stands whole in the first.
        boolean whole = fields.size() == 1
                && (!span.hasParts()
                        || first.peek().isEmpty()
                        || first.cell().mask() != null
                        || row.table().grid().mergeAt(row.index(), span.first()).lastColumn() > span.first());
        Parts parts = whole ? inOneCell(row, binding.column(), first) : inCells(fields, AngleReader.isCentesimal(span));
        if (parts == null) {
            return null;
        }
        OptionalInt fault = parts.fault();
        if (fault.isPresent()) {
            Field at = whole ? first : fields.get(fault.getAsInt());
            at.findings()
                    .refuse(
                            at.ref(),
                            SheetMessages.ANGLE_PART_IMPOSSIBLE,
                            at.cell().text());
            return null;
        }
        if (parts.seconds().abs().compareTo(AngleUnit.TURN) > 0) {
            first.findings()
                    .refuse(
                            first.ref(),
                            SheetMessages.ANGLE_TOO_LARGE,
                            first.cell().text());
            return null;
        }
        return new TypedAngle(
                row.hasMinus(span)
                                || (binding.isNegative(span)
                                        && !DASHED_PARTS.matcher(span.heading()).find())
                        ? parts.seconds().abs().negate()
                        : parts.seconds(),
                parts.unit(),
                first.ref());
    }

    private @Nullable Parts inOneCell(SheetRow row, Column column, Field field) {
        Cell cell = field.cell();
        BigDecimal serial = cell.number();
        if (cell.kind() == Cell.Kind.DATE && serial != null && cell.text().matches("\\d+:\\d+:\\d+")) {
            // Excel takes 76:25:36 for hours, minutes and seconds, and keeps it in days.
            BigDecimal seconds = serial.multiply(SECONDS_IN_DAY)
                    .setScale(3, RoundingMode.HALF_UP)
                    .stripTrailingZeros();
            if (cell.mask() == null) {
                field.findings()
                        .warn(
                                field.ref(),
                                SheetMessages.ANGLE_IS_TIME,
                                new AngleFormat(AngleUnit.SEXAGESIMAL, Math.max(0, seconds.scale())).text(seconds));
            }
            return new Parts(false, AngleUnit.parts(seconds), AngleUnit.SEXAGESIMAL);
        }
        Optional<Parts> told = cell.isText() || cell.mask() != null ? AngleText.parse(cell.shown()) : Optional.empty();
        if (told.isPresent() && (cell.isText() || told.get().numbers().size() > 1)) {
            return told.get();
        }
        if (field.isBroken()) {
            return null;
        }
        Optional<BigDecimal> bare = decimal(
                cell.mask() == null || told.isPresent()
                        ? field
                        : Measures.converted(field, Quantity.NUMBER, Unit.M, false, Unit.M));
        if (bare.isEmpty()) {
            field.findings().refuse(field.ref(), SheetMessages.ANGLE_UNREADABLE, cell.text());
            return null;
        }
        Optional<AngleUnit> unit = units.statedUnit(row.table(), column)
                // A mask such as 0.0000° tells a unit too.
                .or(() -> told.map(Parts::unit))
                .or(() -> Optional.of(AngleUnit.SEXAGESIMAL)
                        .filter(any -> bare.get().signum() == 0));
        if (unit.isEmpty()) {
            field.findings()
                    .refuse(row.table().headingRef(field.ref().column()), SheetMessages.ANGLE_UNIT_MISSING, column);
        }
        return unit.map(stated -> AngleText.of(bare.get(), stated)).orElse(null);
    }

    /** An angle has no thousands, so 156,195 is never doubtful. */
    private static Optional<BigDecimal> decimal(Field field) {
        return field.cell().isText() && Numbers.isDoubtful(field.cell().text())
                ? Numbers.parse(field.cell().text().replace(',', '.'), '.')
                : field.peek();
    }

    /** The sign stands before the first part that is not zero, or as text before a zero, since a number has no −0. */
    private static @Nullable Parts inCells(List<Field> fields, boolean centesimal) {
        List<BigDecimal> numbers = new ArrayList<>();
        boolean negative = false;
        for (Field field : fields) {
            BigDecimal number =
                    decimal(field).orElseGet(() -> field.requiredNumber(Message.of(SheetMessages.ANGLE_PART)));
            if (number == null) {
                return null;
            }
            boolean leading = numbers.stream().allMatch(before -> before.signum() == 0);
            negative |= leading && AngleText.isMinus(field.cell().text());
            numbers.add(leading ? number.abs() : number);
        }
        if (!centesimal) {
            return new Parts(negative, numbers, AngleUnit.SEXAGESIMAL);
        }
        BigDecimal gon = BigDecimal.ZERO;
        for (int i = 0; i < numbers.size(); i++) {
            if (i > 0 && (numbers.get(i).signum() < 0 || numbers.get(i).compareTo(BigDecimal.valueOf(100)) >= 0)) {
                fields.get(i)
                        .findings()
                        .refuse(
                                fields.get(i).ref(),
                                SheetMessages.ANGLE_PART_IMPOSSIBLE,
                                fields.get(i).cell().text());
                return null;
            }
            gon = gon.add(numbers.get(i).movePointLeft(2 * i));
        }
        return new Parts(negative, List.of(gon), AngleUnit.GON);
    }
}
