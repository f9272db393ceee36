package org.obrazac.table.read;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.obrazac.table.Column;
import org.obrazac.table.Qualifier;
import org.obrazac.table.SettingType;
import org.obrazac.table.Unit;
import org.obrazac.table.values.TypedAngle;
import org.obrazac.text.AngleUnit;
import org.obrazac.text.messages.SheetMessages;

/**
 * Gives a form the angles of a table that has been read, counted as forms count them.
 *
 * @param flag the unit that {@code --angles} gave
 * @param witness is told of every angle that a form takes, as it is typed
 */
public record AngleReader(@Nullable AngleUnit flag, Consumer<TypedAngle> witness) {
    private static final BigDecimal RIGHT_ANGLE = BigDecimal.valueOf(324_000);

    public AngleReader(@Nullable AngleUnit flag) {
        this(flag, angle -> {});
    }

    /** The unit of a column's bare numbers: its heading's, else the setting's, else the flag's. */
    public Optional<AngleUnit> statedUnit(HeadedTable table, Column column) {
        return table.span(column)
                .flatMap(Span::unit)
                .flatMap(AngleReader::ofBareNumbers)
                .or(() -> table.setting(SettingType.ANGLE_UNIT)
                        .flatMap(Setting::unit)
                        .flatMap(AngleReader::ofBareNumbers))
                .or(() -> Optional.ofNullable(flag));
    }

    private static Optional<AngleUnit> ofBareNumbers(Unit unit) {
        return AngleUnit.ofFlag(unit.id());
    }

    /** Whether an angle's cells hold gon, c and cc. */
    public static boolean isCentesimal(Span span) {
        return span.width() > 1 && span.unit().equals(Optional.of(Unit.GON));
    }

    /** An angle from 0° to 360°, which is read as 0°. One on the right of the way comes back as the one on its left. Null where the cells are empty or refused. */
    public @Nullable TypedAngle read(Row row, Column column) {
        TypedAngle angle = signed(row, column);
        if (angle == null) {
            return null;
        }
        if (angle.seconds().signum() < 0) {
            row.table().findings().refuse(angle.ref(), SheetMessages.ANGLE_NEGATIVE);
            return null;
        }
        BigDecimal seconds = row.table().binding(column).orElseThrow().has(Qualifier.RIGHT)
                ? AngleUnit.TURN.subtract(angle.seconds())
                : angle.seconds();
        return new TypedAngle(
                seconds.compareTo(AngleUnit.TURN) == 0 ? BigDecimal.ZERO : seconds, angle.unit(), angle.ref());
    }

    /** As {@link #read}, and empty cells are refused too. */
    public @Nullable TypedAngle required(Row row, Column column) {
        if (!row.has(column)) {
            row.field(column).requiredNumber(column);
        }
        return read(row, column);
    }

    /** An angle that may be negative, as a vertical one may. A zenith angle comes back as counted from the horizon. */
    public @Nullable TypedAngle signed(Row row, Column column) {
        TypedAngle angle = row.angle(column);
        if (angle == null) {
            return null;
        }
        witness.accept(angle);
        if (row.table().binding(column).orElseThrow().spans().stream()
                .noneMatch(span -> span.first() == angle.ref().column() && span.has(Qualifier.ZENITH))) {
            return angle;
        }
        // In the second face a zenith angle is above 180°.
        BigDecimal zenith = angle.seconds().min(AngleUnit.TURN.subtract(angle.seconds()));
        return new TypedAngle(RIGHT_ANGLE.subtract(zenith), angle.unit(), angle.ref());
    }
}
