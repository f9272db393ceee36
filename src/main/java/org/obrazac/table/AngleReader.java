package org.obrazac.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Cell;
import org.obrazac.table.AngleText.Parts;
import org.obrazac.text.AngleFormat;
import org.obrazac.text.AngleUnit;
import org.obrazac.text.Message;
import org.obrazac.text.messages.SheetMessages;

/**
 * Reads angles in every spelling. A bare number takes its unit from the heading, else from the setting, else from the
 * flag; with none of them it is refused.
 *
 * @param flag the unit that {@code --angles} gave
 * @param witness is told of every angle that is read
 */
public record AngleReader(@Nullable AngleUnit flag, Consumer<TypedAngle> witness) {
    public AngleReader(@Nullable AngleUnit flag) {
        this(flag, angle -> {});
    }

    public static final Term UNIT =
            Term.of("Јединица угла|Jedinica uglova|Jedinica kuta|Kotna enota|Enota kota", "Angle unit|Unit of angles");
    public static final Term DMMSS = Term.of("D.MMSS|DD.MMSS|DMS", "D.MMSS");
    public static final Term DEG = Term.of("степени|stepen|stupanj|stupnjevi|stopinje|deg", "degrees|degree|deg");
    public static final Term GON = Term.of("gon|goni|grad|gradi|gradus|g", "gon|gons|grads");

    private static final Pattern STATED = Pattern.compile("[\\[(]([^\\])]+)[\\])]| (°|[\\p{L}.]{3,})$");
    private static final Pattern ASTRAY = Pattern.compile("(?iu)" + HeadingReader.MINUTES + "( .{1,3})?");
    private static final BigDecimal SECONDS_IN_DAY = BigDecimal.valueOf(86_400);

    /** The unit that a table states for a column's bare numbers. */
    public Optional<AngleUnit> statedUnit(Table table, Term term) {
        Optional<AngleUnit> headed = table.column(term).stream()
                .flatMap(column -> STATED.matcher(column.heading()).results())
                .flatMap(match -> unitNamed(Objects.requireNonNullElse(match.group(1), match.group(2))).stream())
                .findFirst();
        return headed.or(() -> table.setting(UNIT).map(Setting::value).flatMap(AngleReader::unitSet))
                .or(() -> Optional.ofNullable(flag));
    }

    private static Optional<AngleUnit> unitNamed(String word) {
        if (DMMSS.matches(word)) {
            return Optional.of(AngleUnit.DMMSS);
        }
        if (GON.matches(word)) {
            return Optional.of(AngleUnit.GON);
        }
        return word.strip().matches("[°º˚]") || DEG.matches(word) ? Optional.of(AngleUnit.DEG) : Optional.empty();
    }

    private static Optional<AngleUnit> unitSet(Field value) {
        Optional<AngleUnit> unit = unitNamed(value.cell().text());
        if (unit.isEmpty()) {
            value.choice(List.of(DMMSS, DEG, GON));
        }
        return unit;
    }

    /** An angle from 0° to 360°, which is read as 0°. Null where the cells are empty or refused. */
    public @Nullable TypedAngle read(Row row, Term term) {
        TypedAngle angle = signed(row, term);
        if (angle == null) {
            return null;
        }
        if (angle.seconds().signum() < 0) {
            row.table().findings().refuse(angle.ref(), SheetMessages.ANGLE_NEGATIVE);
            return null;
        }
        return angle.seconds().compareTo(AngleUnit.TURN) == 0
                ? new TypedAngle(BigDecimal.ZERO, angle.unit(), angle.ref())
                : angle;
    }

    /** As {@link #read}, and empty cells are refused too. */
    public @Nullable TypedAngle required(Row row, Term term) {
        if (!row.has(term)) {
            row.field(term).requiredNumber(term);
        }
        return read(row, term);
    }

    /** An angle that may be negative, as a vertical one may. */
    public @Nullable TypedAngle signed(Row row, Term term) {
        if (!row.has(term)) {
            return null;
        }
        List<Field> fields = new ArrayList<>(row.fields(term));
        while (fields.get(fields.size() - 1).isEmpty()) {
            fields.remove(fields.size() - 1);
        }
        Field first = fields.get(0);
        Column column = row.table().column(term).orElseThrow();
        // A heading may be merged over three cells while the angle stands whole in the first.
        boolean whole = fields.size() == 1
                && (!column.hasAngleParts()
                        || first.peek().isEmpty()
                        || row.table()
                                        .grid()
                                        .mergeAt(row.index(), column.index())
                                        .lastColumn()
                                > column.index());
        if (column.width() < 3 && first.peek().isPresent() && hasPartAstray(row.table(), term, column)) {
            return null;
        }
        if (column.width() == 1 && hasUnheadedPart(row, column, first)) {
            first.findings().refuse(first.ref(), SheetMessages.ANGLE_PARTS_UNHEADED, term);
            return null;
        }
        Parts parts = whole ? inOneCell(row, term, first) : inCells(fields, column.isCentesimal());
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
        TypedAngle angle = new TypedAngle(
                row.hasMinusBefore(column) ? parts.seconds().abs().negate() : parts.seconds(),
                parts.unit(),
                first.ref());
        witness.accept(angle);
        return angle;
    }

    /** Without its minutes or seconds the angle would be wrong, and look right. */
    private static boolean hasPartAstray(Table table, Term term, Column column) {
        Stream<Integer> alone = table.otherColumns().stream()
                .filter(other -> ASTRAY.matcher(other.heading()).matches())
                .map(Column::index);
        Stream<Integer> afterAnother = table.heading().captions().stream()
                .map(Heading.Caption::column)
                .filter(other ->
                        column.heading().contains("°") && !other.heading().contains("°"))
                .filter(other -> other.hasAngleParts() && other.parts().get(0).isEmpty())
                .map(other -> other.index() + 1);
        Optional<Integer> astray = Stream.concat(alone, afterAnother).findFirst();
        astray.ifPresent(other -> table.findings()
                .refuse(table.grid().ref(table.heading().row(), other), SheetMessages.ANGLE_PART_ASTRAY, term));
        return astray.isPresent();
    }

    private static boolean hasUnheadedPart(Row row, Column column, Field first) {
        return first.peek().filter(degrees -> degrees.scale() <= 0).isPresent()
                && !row.table().heading().covers(column.index() + 1)
                && row.table().field(row.index(), column.index() + 1).peek().isPresent();
    }

    private @Nullable Parts inOneCell(Row row, Term term, Field field) {
        Cell cell = field.cell();
        BigDecimal serial = cell.number();
        if (cell.kind() == Cell.Kind.DATE && serial != null && cell.text().contains(":")) {
            // Excel takes 76:25:36 for hours, minutes and seconds, and keeps it in days.
            BigDecimal seconds = serial.multiply(SECONDS_IN_DAY)
                    .setScale(3, RoundingMode.HALF_UP)
                    .stripTrailingZeros();
            field.findings()
                    .warn(
                            field.ref(),
                            SheetMessages.ANGLE_IS_TIME,
                            new AngleFormat(AngleUnit.SEXAGESIMAL, Math.max(0, seconds.scale())).text(seconds));
            return new Parts(false, AngleUnit.parts(seconds), AngleUnit.SEXAGESIMAL);
        }
        Optional<Parts> told = cell.isText() ? AngleText.parse(cell.text()) : Optional.empty();
        if (told.isPresent()) {
            return told.get();
        }
        Optional<BigDecimal> bare = decimal(field);
        if (bare.isEmpty()) {
            field.findings()
                    .refuse(
                            field.ref(),
                            cell.kind() == Cell.Kind.BROKEN
                                    ? SheetMessages.CELL_BROKEN
                                    : SheetMessages.ANGLE_UNREADABLE,
                            cell.text());
            return null;
        }
        Optional<AngleUnit> unit = statedUnit(row.table(), term)
                .or(() -> Optional.of(AngleUnit.SEXAGESIMAL)
                        .filter(any -> bare.get().signum() == 0));
        if (unit.isEmpty()) {
            Column column = row.table().column(term).orElseThrow();
            field.findings()
                    .refuse(
                            row.table().grid().ref(row.table().heading().row(), column.index()),
                            SheetMessages.ANGLE_UNIT_MISSING,
                            term);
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
