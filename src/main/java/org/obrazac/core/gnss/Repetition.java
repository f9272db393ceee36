package org.obrazac.core.gnss;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.obrazac.core.Decimals;
import org.obrazac.core.Point;

/**
 * The values that repeated occupations of one point gave: positions in the plane, or heights. All have the same weight, since the
 * precisions that receivers report say little of the error between two visits.
 *
 * @param values each with the same number of coordinates; there is one at least
 */
public record Repetition(List<List<BigDecimal>> values) {
    public static Repetition ofPositions(List<Point> positions) {
        return new Repetition(
                positions.stream().map(point -> List.of(point.y(), point.x())).toList());
    }

    public static Repetition ofHeights(List<BigDecimal> heights) {
        return new Repetition(heights.stream().map(List::of).toList());
    }

    public BigDecimal mean(int axis, int decimals) {
        return Decimals.sum(values, value -> value.get(axis))
                .divide(BigDecimal.valueOf(values.size()), decimals, RoundingMode.HALF_UP);
    }

    /** The greatest distance between two of the values. */
    public double spread() {
        return values.stream()
                .flatMapToDouble(one -> values.stream().mapToDouble(other -> distance(one, other)))
                .max()
                .orElse(0);
    }

    /** The index of the value that lies farthest from all the others. Of two, it is the later. */
    public int farthest() {
        return IntStream.range(0, values.size())
                .boxed()
                .max(Comparator.<Integer>comparingDouble(i -> values.stream()
                                .mapToDouble(other -> distance(values.get(i), other))
                                .sum())
                        .thenComparing(Comparator.naturalOrder()))
                .orElseThrow();
    }

    private static double distance(List<BigDecimal> one, List<BigDecimal> other) {
        return Math.sqrt(IntStream.range(0, one.size())
                .mapToDouble(
                        axis -> one.get(axis).subtract(other.get(axis)).pow(2).doubleValue())
                .sum());
    }
}
