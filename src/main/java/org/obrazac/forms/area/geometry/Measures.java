package org.obrazac.forms.area.geometry;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.obrazac.core.Decimals;
import org.obrazac.core.area.LengthUnit;
import org.obrazac.text.Message;
import org.obrazac.text.Text;
import org.obrazac.text.messages.AreaMessages;

/** An area in the cadastre's units. */
public final class Measures {
    private Measures() {}

    /** The area in m², exactly, from 2P in the coordinates' unit. */
    public static BigDecimal squareMetres(BigDecimal doubleArea, LengthUnit unit) {
        return Decimals.half(unit.toSquareMetres(doubleArea));
    }

    /** Hvats give a dozen more decimals than anyone reads, and a spreadsheet cannot hold them. */
    public static BigDecimal shown(BigDecimal squareMetres, LengthUnit unit) {
        return unit == LengthUnit.HVAT ? Decimals.round(squareMetres, 4) : squareMetres;
    }

    /** What follows a final area in whole m², which names the computed one where they differ. */
    public static Text balancedFrom(BigDecimal balanced, BigDecimal computed) {
        return Decimals.same(balanced, computed)
                ? inHectares(balanced)
                : Message.of(AreaMessages.AREA_BALANCED_FROM, inHectares(balanced), computed);
    }

    /** What follows a number of whole m². */
    public static Text inHectares(BigDecimal rounded) {
        return Message.of(AreaMessages.AREA_OTHER_UNITS, hectares(rounded));
    }

    /** 240 ha 00 a 73 m², from whole square metres. */
    public static String hectares(BigDecimal rounded) {
        BigInteger[] ares = rounded.toBigInteger().abs().divideAndRemainder(BigInteger.valueOf(100));
        BigInteger[] hectares = ares[0].divideAndRemainder(BigInteger.valueOf(100));
        return (rounded.signum() < 0 ? "−" : "") + hectares[0] + " ha " + twoDigits(hectares[1]) + " a "
                + twoDigits(ares[1]) + " m²";
    }

    private static String twoDigits(BigInteger part) {
        return (part.compareTo(BigInteger.TEN) < 0 ? "0" : "") + part;
    }

    /** Whole jutros, and the square hvats that are left, to a hundredth. */
    public static Text jutros(BigDecimal squareHvats) {
        BigDecimal[] parts =
                Decimals.round(squareHvats, 2).divideAndRemainder(BigDecimal.valueOf(LengthUnit.SQUARE_HVATS_IN_JUTRO));
        return Message.of(AreaMessages.AREA_JUTROS, Decimals.round(parts[0], 0), Decimals.round(parts[1], 2));
    }

    /** What follows an area in m²: the same in ha a m², and in jutros where the coordinates are in hvats. */
    public static Text inOtherUnits(BigDecimal doubleArea, LengthUnit unit) {
        String hectares = hectares(Decimals.round(squareMetres(doubleArea, unit), 0));
        return unit == LengthUnit.HVAT
                ? Message.of(AreaMessages.AREA_OTHER_UNITS_HVAT, hectares, jutros(Decimals.half(doubleArea)))
                : Message.of(AreaMessages.AREA_OTHER_UNITS, hectares);
    }
}
