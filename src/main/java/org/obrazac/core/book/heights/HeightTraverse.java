package org.obrazac.core.book.heights;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.obrazac.core.Decimals;
import org.obrazac.core.Shares;
import org.obrazac.core.book.BookRules;

/**
 * Form K: the heights along a traverse between two known ones. Values are in metres, rounded as they are printed.
 *
 * @param points one more than there are sides
 * @param misclosure should be, less is
 */
public record HeightTraverse(
        String name,
        List<String> points,
        List<Rise> sides,
        List<BigDecimal> rises,
        List<BigDecimal> corrections,
        List<BigDecimal> heights,
        BigDecimal misclosure,
        double limit) {
    private static final BigDecimal MILLIMETRE = new BigDecimal("0.001");

    /** The misclosure is shared by length. Its limit is the root of the sum of the squares of the sides' limits. */
    static HeightTraverse of(
            String name, List<String> points, List<Rise> sides, double start, double end, BookRules rules) {
        List<BigDecimal> rises = IntStream.range(0, sides.size())
                .mapToObj(i -> Decimals.round(sides.get(i).toward(points.get(i + 1)), 3))
                .toList();
        List<BigDecimal> heights = new ArrayList<>(List.of(Decimals.round(start, 3)));
        BigDecimal misclosure =
                Decimals.round(end, 3).subtract(heights.get(0)).subtract(Decimals.sum(rises, rise -> rise));
        List<BigDecimal> corrections = Shares.of(
                misclosure,
                sides.stream()
                        .map(side -> Decimals.round(side.length(), 3).max(MILLIMETRE))
                        .toList(),
                MILLIMETRE);
        for (int i = 0; i < sides.size(); i++) {
            heights.add(heights.get(i).add(rises.get(i)).add(corrections.get(i)));
        }
        double limit = Math.sqrt(sides.stream()
                .mapToDouble(side -> Math.pow(rules.bothWays(side.length()), 2))
                .sum());
        return new HeightTraverse(name, points, sides, rises, corrections, heights, misclosure, limit);
    }
}
