package org.obrazac.core;

import java.util.Optional;

/** The mean error that an adjustment's corrections show. */
public final class MeanError {
    private MeanError() {}

    /**
     * m₀ = √([pvv] / f), in the unit of an observation of weight 1. Empty where nothing is redundant.
     *
     * @param pvv counts as zero where rounding has taken it just below
     */
    public static Optional<Double> ofUnitWeight(double pvv, int redundancy) {
        return redundancy > 0 ? Optional.of(Math.sqrt(Math.max(0, pvv) / redundancy)) : Optional.empty();
    }
}
