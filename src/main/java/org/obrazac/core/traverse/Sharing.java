package org.obrazac.core.traverse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleToLongFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Tells how a person shared a misclosure. Any way is accepted in which the corrections add up to it and none has the wrong
 * sign, and so is a usual rule with any rounding. Where a slip spoils some corrections, the others tell what those were.
 */
public final class Sharing {
    private static final double NOISE = 1e-6;

    /** With so many corrections or fewer, each is tried as the one that slipped. */
    private static final int MOST_TRIED_SINGLY = 50;

    /**
     * What a sheet shows of the corrections. NaN stands for one that it does not show.
     *
     * @param written the corrections themselves
     * @param implied what the values that were worked from them give, the nearest such values first
     * @param unit of the last place that they are written to
     * @param exact whether the misclosure is known to that place, so that written corrections must add up to it
     */
    public record Evidence(List<Double> written, List<List<Double>> implied, double unit, boolean exact) {
        public static Evidence of(double[] written, List<double[]> implied, double unit, boolean exact) {
            return new Evidence(
                    Arrays.stream(written).boxed().toList(),
                    implied.stream()
                            .map(each -> Arrays.stream(each).boxed().toList())
                            .toList(),
                    unit,
                    exact);
        }
    }

    /** A sharing that keeps so many of the shown corrections, and lies so far from a rule. */
    private record Candidate(List<Double> shares, double kept, double distance) {}

    private final List<double[]> rules;
    private final Evidence evidence;
    private final boolean isWritten;
    private final double limit;
    private final int size;
    private final Map<Double, List<Double>> byMisclosure = new HashMap<>();

    /**
     * @param rules the weights of each usual rule, the likeliest first
     * @param limit a larger misclosure is itself a slip's, and is taken as shared by a rule
     */
    public Sharing(List<double[]> rules, Evidence evidence, double limit) {
        this.rules = rules;
        this.evidence = evidence;
        this.limit = limit;
        this.size = rules.get(0).length;
        this.isWritten = evidence.written.stream().anyMatch(share -> !share.isNaN());
    }

    /** One correction, if this was the misclosure. */
    public double share(int index, double misclosure) {
        return byMisclosure.computeIfAbsent(misclosure, this::shares).get(index);
    }

    /** Of the honest sharings, the one that keeps most of the evidence, and then is nearest to a rule. */
    private List<Double> shares(double misclosure) {
        List<Candidate> candidates = new ArrayList<>();
        for (List<Double> seen : isWritten ? List.of(evidence.written) : evidence.implied) {
            for (double[] weights : rules) {
                List<Double> exact = completed(seen, i -> false, weights, misclosure);
                IntPredicate shown = i -> !seen.get(i).isNaN();
                List<IntPredicate> choices = new ArrayList<>(List.of(
                        shown, i -> isNear(seen.get(i), exact.get(i), 1), i -> isPartOf(seen.get(i), misclosure)));
                IntStream.range(0, isWritten && size <= MOST_TRIED_SINGLY ? size : 0)
                        .forEach(slipped -> choices.add(shown.and(i -> i != slipped)));
                for (IntPredicate kept : choices) {
                    List<Double> shares = completed(seen, kept, weights, misclosure);
                    if (isHonest(shares, exact, misclosure)) {
                        candidates.add(new Candidate(
                                shares,
                                IntStream.range(0, size)
                                        .mapToDouble(i -> kept.test(i) ? 1 : isConfirmed(i, shares.get(i)) ? 0.5 : 0)
                                        .sum(),
                                IntStream.range(0, size)
                                        .mapToDouble(i -> Math.pow(shares.get(i) - exact.get(i), 2))
                                        .sum()));
                    }
                }
            }
        }
        return candidates.stream()
                .min(Comparator.comparingDouble((Candidate one) -> -one.kept).thenComparingDouble(Candidate::distance))
                .map(Candidate::shares)
                .orElseGet(() -> completed(evidence.written, i -> false, rules.get(0), misclosure));
    }

    /**
     * Whether the person went on with this correction, and not with the written one. The last tells nothing: it leads to a given
     * value, and so takes up any slip.
     */
    private boolean isConfirmed(int index, double share) {
        return isWritten
                && index < size - 1
                && evidence.implied.stream().anyMatch(seen -> isNear(seen.get(index), share, 0.5));
    }

    /** Keeps some corrections, and shares the rest of the misclosure among the others. */
    private List<Double> completed(List<Double> seen, IntPredicate kept, double[] weights, double misclosure) {
        double rest = misclosure
                - IntStream.range(0, size).filter(kept).mapToDouble(seen::get).sum();
        double weight = IntStream.range(0, size)
                .filter(kept.negate())
                .mapToDouble(i -> weights[i])
                .sum();
        return IntStream.range(0, size)
                .mapToObj(i -> kept.test(i) ? seen.get(i) : weight == 0 ? 0 : rest * weights[i] / weight)
                .toList();
    }

    private boolean isHonest(List<Double> shares, List<Double> exact, double misclosure) {
        DoubleToLongFunction beyond = units -> IntStream.range(0, size)
                .filter(i -> !isNear(shares.get(i), exact.get(i), units))
                .count();
        double rounding = isWritten && evidence.exact ? 0.6 : 1;
        // One side may take all that rounding the others leaves over.
        boolean byRule = beyond.applyAsLong(1) <= 1 && beyond.applyAsLong(size / 2.0) == 0;
        boolean free = Math.abs(misclosure) <= limit && shares.stream().allMatch(share -> isPartOf(share, misclosure));
        return beyond.applyAsLong(rounding) == 0
                || ((byRule || free)
                        && isNear(shares.stream().mapToDouble(share -> share).sum(), misclosure, rounding));
    }

    private boolean isPartOf(double share, double misclosure) {
        return Math.abs(share - misclosure / 2) <= Math.abs(misclosure) / 2 + evidence.unit * (1 + NOISE);
    }

    private boolean isNear(double value, double other, double units) {
        return Math.abs(value - other) <= evidence.unit * (units + NOISE);
    }
}
