package org.obrazac.core.network.statistics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.network.Network;
import org.obrazac.core.network.coordinates.Cofactors;
import org.obrazac.core.network.coordinates.CoordinateAdjustment;

/**
 * The corrections, each against its own mean error: Pope's τ test for one gross error.
 *
 * <p>Rivals of the suspect are named too, unless it is twenty times likelier.
 */
public final class Residuals {
    /** With a lesser redundancy number, the other observations do not control this one. */
    private static final double UNCONTROLLED = 1e-3;

    /** A lesser m₀ is the rounding of errorless data. */
    private static final double ERRORLESS = 1e-4;

    /** An observation is a rival unless the suspect is twenty times likelier to be the wrong one. */
    private static final double RIVAL = 2 * StrictMath.log(20);

    /**
     * The observation whose removal lowers [pvv] most.
     *
     * @param error observed less what the others give for it, in arc seconds or millimetres
     * @param rivals those whose removal would do nearly as well, the likeliest first
     */
    public record Suspect(int observation, double error, double m0Without, List<Integer> rivals) {}

    private final double[] corrections;
    private final double[] numbers;

    /** By how much [pvv] falls without each observation. */
    private final double[] gains;

    private final double pvv;
    private final int redundancy;

    Residuals(Network network, CoordinateAdjustment adjustment, Cofactors cofactors) {
        this(
                adjustment.corrections().stream().mapToDouble(v -> v).toArray(),
                network.observations().stream()
                        .mapToDouble(observation -> observation.weight())
                        .toArray(),
                IntStream.range(0, adjustment.corrections().size())
                        .mapToDouble(cofactors::redundancy)
                        .toArray(),
                adjustment.pvv(),
                adjustment.redundancy());
    }

    /**
     * Of any adjustment of independent observations.
     *
     * @param numbers their redundancy numbers
     */
    public Residuals(double[] corrections, double[] weights, double[] numbers, double pvv, int redundancy) {
        this.corrections = corrections;
        this.numbers = numbers;
        this.pvv = pvv;
        this.redundancy = redundancy;
        gains = new double[numbers.length];
        Arrays.setAll(gains, i -> isControlled(i) ? weights[i] * corrections[i] * corrections[i] / numbers[i] : 0);
    }

    public double redundancyNumber(int observation) {
        return numbers[observation];
    }

    /** It must be the network's redundancy. */
    public double sumOfNumbers() {
        return Arrays.stream(numbers).sum();
    }

    /** Whether an error in this observation would show in the corrections. */
    public boolean isControlled(int observation) {
        return numbers[observation] >= UNCONTROLLED;
    }

    public int uncontrolled() {
        return (int)
                IntStream.range(0, numbers.length).filter(i -> !isControlled(i)).count();
    }

    /** τ = v / (m₀·√(r/p)); null where the correction has no mean error. */
    public @Nullable Double studentised(int observation) {
        return isControlled(observation) && pvv > ERRORLESS * ERRORLESS * redundancy
                ? Math.copySign(Math.sqrt(gains[observation] * redundancy / pvv), corrections[observation])
                : null;
    }

    /** What the largest |τ| of a sound network exceeds at most 5 times in 100; null with too little redundancy. */
    public @Nullable Double limit() {
        int tested = numbers.length - uncontrolled();
        if (redundancy < 2 || tested == 0) {
            return null;
        }
        double t = -new TDistribution(redundancy - 1).inverseCumulativeProbability(GlobalTest.LEVEL / (2 * tested));
        return t * Math.sqrt(redundancy / (redundancy - 1 + t * t));
    }

    /** The observations that each account for more than half of [pvv], the likeliest to be wrong first. */
    IntStream dominant() {
        return IntStream.range(0, gains.length)
                .filter(i -> gains[i] > pvv / 2)
                .boxed()
                .sorted(byGain())
                .mapToInt(i -> i);
    }

    private Comparator<Integer> byGain() {
        return Comparator.comparingLong(i -> -Math.round(1e6 * gains[i] / pvv));
    }

    /** Empty where every τ is within the limit, or the correction is within the mean error that its weight states. */
    public Optional<Suspect> suspect() {
        Comparator<Integer> byGain = byGain();
        int worst = IntStream.range(0, gains.length).boxed().min(byGain).orElseThrow();
        Double limit = limit();
        Double tau = studentised(worst);
        if (limit == null || tau == null || Math.abs(tau) <= limit || gains[worst] <= 1) {
            return Optional.empty();
        }
        double variance = Math.max(0, pvv - gains[worst]) / (redundancy - 1);
        // The share of the gain allows for the linearisation, which a gross error disturbs.
        double nearly = gains[worst] * (1 - 1e-4) - RIVAL * variance;
        List<Integer> rivals = IntStream.range(0, gains.length)
                .filter(i -> i != worst && isControlled(i) && gains[i] >= nearly)
                .boxed()
                .sorted(byGain)
                .toList();
        return Optional.of(new Suspect(worst, -corrections[worst] / numbers[worst], Math.sqrt(variance), rivals));
    }
}
