package org.obrazac.core.book;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.obrazac.core.Angles;

/**
 * Tells repeated measurements from blunders, so that a blunder never goes into a mean.
 *
 * <p>One that disagrees with most of its repetitions is named; of two that disagree, both are.
 */
public final class Consensus {
    private Consensus() {}

    /** The value with which most of the others agree; of several such, the first. */
    public static <T> T reference(List<T> values, BiPredicate<T, T> agree) {
        T best = values.get(0);
        long most = -1;
        for (T candidate : values) {
            long agreeing = values.stream()
                    .filter(other -> agree.test(candidate, other))
                    .count();
            if (agreeing == values.size()) {
                return candidate;
            }
            if (agreeing > most) {
                best = candidate;
                most = agreeing;
            }
        }
        return best;
    }

    /** The weighted mean of angles that lie close together, also on both sides of zero. All are in arc seconds. */
    public static <T> double meanAngle(List<T> items, ToDoubleFunction<T> angle, ToDoubleFunction<T> weight) {
        double first = angle.applyAsDouble(items.get(0));
        return first + mean(items, item -> Angles.signed(angle.applyAsDouble(item) - first), weight);
    }

    public static <T> double mean(List<T> items, ToDoubleFunction<T> value, ToDoubleFunction<T> weight) {
        double weighted = items.stream()
                .mapToDouble(item -> value.applyAsDouble(item) * weight.applyAsDouble(item))
                .sum();
        return weighted / items.stream().mapToDouble(weight).sum();
    }

    /** Zero where there are no values. */
    public static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? 0 : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
