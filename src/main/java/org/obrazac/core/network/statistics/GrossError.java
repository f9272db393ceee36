package org.obrazac.core.network.statistics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.obrazac.core.network.Network;
import org.obrazac.core.network.Observation;
import org.obrazac.core.network.coordinates.Attempt;
import org.obrazac.core.network.coordinates.CoordinateAdjustment;

/**
 * One observation that raises m₀ more than twentyfold. The network is adjusted again without it: the linear estimate of
 * {@link Residuals} fails for just the largest errors, which deform the network.
 */
public record GrossError(int observation, double m0Without) {
    public static final int FACTOR = 20;

    private static final int MOST_TRIED = 4;

    /**
     * Empty too where m₀ is within its bound, or the observation passes Pope's test: with little redundancy, the other
     * observations may agree twenty times better by chance.
     */
    static Optional<GrossError> find(
            Network network, CoordinateAdjustment adjustment, GlobalTest test, Residuals residuals) {
        Double limit = residuals.limit();
        if (limit == null || test.m0() <= test.upper()) {
            return Optional.empty();
        }
        int redundancy = adjustment.redundancy();
        List<GrossError> found = new ArrayList<>();
        for (int observation : residuals.dominant().limit(MOST_TRIED).toArray()) {
            if (Attempt.of(without(network, observation)) instanceof CoordinateAdjustment rest
                    && rest.redundancy() == redundancy - 1) {
                double m0 = Math.sqrt(rest.pvv() / rest.redundancy());
                double studentised = Math.sqrt(redundancy * (1 - rest.pvv() / adjustment.pvv()));
                if (test.m0() > FACTOR * m0 && studentised > limit) {
                    found.add(new GrossError(observation, m0));
                }
            }
        }
        // Of observations that the network cannot tell apart, the first is named.
        return found.stream().min(Comparator.comparingLong(error -> Math.round(1000 * error.m0Without)));
    }

    private static Network without(Network network, int observation) {
        List<Observation> rest = new ArrayList<>(network.observations());
        rest.remove(observation);
        return new Network(
                network.points(),
                network.given(),
                rest,
                network.bases(),
                network.radius(),
                network.approximate(),
                network.datum());
    }
}
