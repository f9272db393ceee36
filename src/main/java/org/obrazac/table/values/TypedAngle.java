package org.obrazac.table.values;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import org.obrazac.sheet.CellRef;
import org.obrazac.text.AngleFormat;
import org.obrazac.text.AngleUnit;

/**
 * An angle as it was typed.
 *
 * @param seconds its exact value in arc seconds
 * @param ref the first of its cells
 */
public record TypedAngle(BigDecimal seconds, AngleUnit unit, CellRef ref) {
    /** Beyond this, decimals are a formula's noise. */
    private static final int MOST_DECIMALS = 4;

    /** The format that writes all these angles as they were typed, in the first one's unit. */
    public static AngleFormat formatOf(Collection<TypedAngle> angles, int leastDecimals) {
        AngleUnit unit = angles.stream().findFirst().map(TypedAngle::unit).orElse(AngleUnit.SEXAGESIMAL);
        int typed = angles.stream()
                .mapToInt(angle -> angle.seconds
                        .divide(unit.small(), MOST_DECIMALS, RoundingMode.HALF_UP)
                        .stripTrailingZeros()
                        .scale())
                .max()
                .orElse(0);
        return new AngleFormat(unit, Math.max(leastDecimals, typed));
    }
}
