package org.obrazac.core.network.weights;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.obrazac.core.conditions.Agreement;
import org.obrazac.core.linear.SparseRow;

/**
 * Schreiber's best distribution of a total weight for one side: p is proportional to |f|, for the f with the least Σ|f|.
 * The observations that get a weight have no redundancy.
 *
 * @param total [p]
 * @param equal 1/P where the same total is shared equally
 * @param bound the least Σ|f| according to the dual programme
 */
public record BestWeights(List<Double> f, double total, double equal, double bound) {
    /** The simplex method's table is dense. */
    public static final int MOST_OBSERVATIONS = 300;

    /** How near Σ|f| must come to the dual programme's bound. */
    private static final double AGREEMENT = 1e-5;

    /**
     * Empty above {@link #MOST_OBSERVATIONS}, and where the simplex method does not end.
     *
     * @param equations the observation equations, in independent unknowns
     * @param f the side's, for any weights; not all zero
     */
    public static Optional<BestWeights> of(List<SparseRow> equations, List<Double> f, double total) {
        if (f.size() > MOST_OBSERVATIONS) {
            return Optional.empty();
        }
        Programme programme = new Programme(equations, f);
        return programme
                .leastSquares()
                .flatMap(squares -> programme
                        .solve()
                        .map(best -> new BestWeights(best.f(), total, squares * f.size() / total, best.bound())));
    }

    /** Σ|f|. */
    public double sum() {
        return f.stream().mapToDouble(Math::abs).sum();
    }

    public double inverseWeight() {
        return sum() * sum() / total;
    }

    public List<Double> weights() {
        double share = total / sum();
        return f.stream().map(value -> share * Math.abs(value)).toList();
    }

    /** The observations that are to be measured. */
    public List<Integer> measured() {
        return IntStream.range(0, f.size()).filter(i -> f.get(i) != 0).boxed().toList();
    }

    /** Whether the programme and its dual meet. */
    public Agreement agreement() {
        double gap = Math.abs(sum() - bound);
        return new Agreement(gap, gap <= AGREEMENT * sum());
    }

    /**
     * So many sets in whole numbers: one for each observation to be measured, and every further one where it lowers 1/P
     * most, which is the best for these observations. Empty where the sets are too few.
     */
    public Optional<List<Integer>> sets(int count) {
        List<Integer> measured = measured();
        if (count < measured.size()) {
            return Optional.empty();
        }
        int[] sets = new int[f.size()];
        measured.forEach(i -> sets[i] = 1);
        PriorityQueue<Integer> next = new PriorityQueue<>(
                Comparator.<Integer>comparingDouble(i -> -f.get(i) * f.get(i) / (sets[i] * (sets[i] + 1.0)))
                        .thenComparing(Comparator.naturalOrder()));
        next.addAll(measured);
        for (int given = measured.size(); given < count; given++) {
            int best = next.remove();
            sets[best]++;
            next.add(best);
        }
        return Optional.of(Arrays.stream(sets).boxed().toList());
    }

    /** 1/P where these sets share the total weight. */
    public double inverseWeight(List<Integer> sets) {
        double ofOne = total / sets.stream().mapToInt(Integer::intValue).sum();
        return measured().stream()
                .mapToDouble(i -> f.get(i) * f.get(i) / (ofOne * sets.get(i)))
                .sum();
    }
}
