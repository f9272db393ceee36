package org.obrazac.core.detail;

import java.math.BigDecimal;
import org.obrazac.core.Angles;

/**
 * A tacheometric sight to an upright staff.
 *
 * @param reading K·l, the constant times the staff intercept
 * @param angle above the horizon, in arc seconds
 */
public record StadiaSight(double reading, double angle) {
    public double length() {
        return reading * Angles.cos(angle) * Angles.cos(angle);
    }

    public double height() {
        return reading * Angles.sin(2 * angle) / 2;
    }

    /** K·l·cos α, the length along the line of sight. */
    public double slope() {
        return reading * Angles.cos(angle);
    }

    /** The control: the printed figures must be the legs of a right triangle with the slope length and the angle. */
    public boolean confirms(BigDecimal printedLength, BigDecimal printedHeight) {
        double d = printedLength.doubleValue();
        double h = printedHeight.doubleValue();
        double slack = Rounding.of(printedLength, printedHeight);
        return Math.abs(Math.hypot(d, h) - slope()) <= slack
                && Math.abs(h * Angles.cos(angle) - d * Angles.sin(angle)) <= slack;
    }
}
