package org.obrazac.engine.audit;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.sheet.CellRef;
import org.obrazac.table.values.AngleText;
import org.obrazac.table.values.TypedAngle;
import org.obrazac.text.AngleFormat;
import org.obrazac.text.AngleUnit;
import org.obrazac.text.Numerals;
import org.obrazac.text.Text;

/**
 * How a quantity is written: a plain number, or an angle, whose digits are those of its degrees, minutes and seconds.
 *
 * @param unit null for a plain number
 * @param step a unit of the last place that it is written to
 * @param shift by how many places the decimal mark stands further right as it is written: 2 for metres that are written in cm
 */
record Notation(@Nullable AngleUnit unit, double step, int shift) {
    Notation(@Nullable AngleUnit unit, double step) {
        this(unit, step, 0);
    }

    private int decimals() {
        double units = unit == null ? step : step / unit.small().doubleValue();
        return Math.max(0, (int) Math.ceil(-Math.log10(units) - 1e-9));
    }

    BigDecimal round(double value) {
        return round(BigDecimal.valueOf(value));
    }

    BigDecimal round(BigDecimal value) {
        return unit == null ? Decimals.round(value, decimals()) : new AngleFormat(unit, decimals()).round(value);
    }

    /** Fine enough to show a value as it is. */
    private AngleFormat formatOf(AngleUnit angles, BigDecimal seconds) {
        return TypedAngle.formatOf(List.of(new TypedAngle(seconds, angles, new CellRef("", 0, 0))), decimals());
    }

    /** The number whose digits a person sees. */
    BigDecimal digits(BigDecimal value) {
        return unit == null
                ? Decimals.padded(value.movePointRight(shift), Math.max(0, decimals() - shift))
                : formatOf(unit, value).number(value);
    }

    /** The values that one slip could have turned into this one. */
    List<BigDecimal> origins(BigDecimal value) {
        List<BigDecimal> numbers = Slip.origins(digits(value), 0);
        return unit == null
                ? numbers
                : numbers.stream()
                        .map(number -> AngleText.of(number, unit))
                        .filter(parts -> parts.fault().isEmpty())
                        .map(AngleText.Parts::seconds)
                        .toList();
    }

    Text text(BigDecimal value) {
        return unit == null
                ? language -> Numerals.plain(digits(value), language)
                : formatOf(unit, value).text(value);
    }

    /** In the JSON result an angle is in degrees. */
    BigDecimal reported(BigDecimal value) {
        return unit == null ? digits(value) : value.divide(BigDecimal.valueOf(3600), 9, RoundingMode.HALF_UP);
    }
}
