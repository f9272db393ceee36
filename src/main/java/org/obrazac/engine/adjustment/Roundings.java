package org.obrazac.engine.adjustment;

import static org.obrazac.result.ResultColumn.named;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.obrazac.core.Decimals;
import org.obrazac.core.linear.SparseRow;
import org.obrazac.result.ResultColumn;
import org.obrazac.text.Numerals;
import org.obrazac.text.Text;

/** How the numbers of an adjustment are rounded. */
public final class Roundings {
    public static final int COEFFICIENT = 6;
    static final int CORRELATE = 8;
    private static final int RESULT = 12;

    private Roundings() {}

    /** For the JSON result and for cells: all digits but the last few, which are binary noise. */
    public static BigDecimal precise(double value) {
        return bare(Decimals.round(value, RESULT).round(new MathContext(RESULT, RoundingMode.HALF_UP)));
    }

    public static List<BigDecimal> precise(List<Double> values) {
        return values.stream().map(Roundings::precise).toList();
    }

    /** Without trailing zeros. */
    public static BigDecimal coefficient(double value) {
        return bare(Decimals.round(precise(value), COEFFICIENT));
    }

    public static BigDecimal fine(double value) {
        return Decimals.round(precise(value), CORRELATE);
    }

    private static BigDecimal bare(BigDecimal value) {
        return Decimals.padded(value.stripTrailingZeros(), 0);
    }

    /** The non-zero terms of a row, as in −1·(7) +0.283·(9). */
    public static Text terms(SparseRow row, IntFunction<String> names, DoubleFunction<BigDecimal> rounding) {
        return language -> IntStream.range(0, row.size())
                .mapToObj(
                        t -> Numerals.signed(rounding.apply(row.value(t)), language) + "·" + names.apply(row.column(t)))
                .collect(Collectors.joining(" "));
    }

    static String correlate(int index) {
        return "k" + (index + 1);
    }

    /** A column of numbers with the decimals of a correlate. */
    public static ResultColumn fineColumn(String id, Object heading) {
        return named(id, heading).printed(number -> fine(number.doubleValue()));
    }

    /** A column of coefficients, without trailing zeros. */
    public static ResultColumn coefficientColumn(String id, Object heading) {
        return named(id, heading).printed(number -> coefficient(number.doubleValue()));
    }
}
