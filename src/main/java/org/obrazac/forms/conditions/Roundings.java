package org.obrazac.forms.conditions;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.core.Decimals;
import org.obrazac.core.linear.SparseRow;
import org.obrazac.report.Listing;
import org.obrazac.text.Numerals;
import org.obrazac.text.Text;

/** How the numbers of an adjustment are rounded. */
final class Roundings {
    static final int COEFFICIENT = 6;
    static final int CORRELATE = 8;
    private static final int RESULT = 12;

    private Roundings() {}

    /** For the JSON result and for cells: all digits but the last few, which are binary noise. */
    static BigDecimal precise(double value) {
        return bare(Decimals.round(value, RESULT).round(new MathContext(RESULT, RoundingMode.HALF_UP)));
    }

    static List<BigDecimal> precise(List<Double> values) {
        return values.stream().map(Roundings::precise).toList();
    }

    /** Without trailing zeros. */
    static BigDecimal coefficient(double value) {
        return bare(Decimals.round(precise(value), COEFFICIENT));
    }

    static BigDecimal fine(double value) {
        return Decimals.round(precise(value), CORRELATE);
    }

    private static BigDecimal bare(BigDecimal value) {
        return Decimals.padded(value.stripTrailingZeros(), 0);
    }

    /** The non-zero terms of a row, as in −1·(7) +0.283·(9). */
    static Text terms(SparseRow row, IntFunction<String> names, DoubleFunction<BigDecimal> rounding) {
        return language -> IntStream.range(0, row.size())
                .mapToObj(
                        t -> Numerals.signed(rounding.apply(row.value(t)), language) + "·" + names.apply(row.column(t)))
                .collect(Collectors.joining(" "));
    }

    static String correlate(int index) {
        return "k" + (index + 1);
    }

    /** A row of cells; a list among the parts gives a cell for each of its items. */
    static List<Object> cells(Object... parts) {
        return Arrays.stream(parts)
                .<Object>flatMap(part -> part instanceof List<?> list ? list.stream() : Stream.of(part))
                .toList();
    }

    /** Pads each column's numbers to the same decimals, so that their units stand under each other. */
    static Listing aligned(Text title, List<Object> headings, List<Listing.Entry> rows) {
        int[] decimals = new int[headings.size()];
        for (Listing.Entry row : rows) {
            for (int c = 0; c < decimals.length; c++) {
                if (row.kind() != Listing.Kind.TOTAL && row.cells().get(c) instanceof BigDecimal number) {
                    decimals[c] = Math.max(decimals[c], number.scale());
                }
            }
        }
        return new Listing(
                title,
                headings,
                rows.stream()
                        .map(row -> new Listing.Entry(
                                row.kind(),
                                IntStream.range(0, decimals.length)
                                        .mapToObj(c -> row.cells().get(c) instanceof BigDecimal number
                                                ? Decimals.padded(number, decimals[c])
                                                : row.cells().get(c))
                                        .toList()))
                        .toList());
    }
}
