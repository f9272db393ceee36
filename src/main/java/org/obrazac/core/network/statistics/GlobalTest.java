package org.obrazac.core.network.statistics;

import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.obrazac.core.MeanError;

/** The two-sided χ² test of m₀: where the weights are right, it lies between these bounds 95 times in 100. */
public record GlobalTest(double m0, double lower, double upper) {
    static final double LEVEL = 0.05;

    public static GlobalTest of(double pvv, int redundancy) {
        ChiSquaredDistribution squares = new ChiSquaredDistribution(redundancy);
        return new GlobalTest(
                MeanError.ofUnitWeight(pvv, redundancy).orElseThrow(),
                Math.sqrt(squares.inverseCumulativeProbability(LEVEL / 2) / redundancy),
                Math.sqrt(squares.inverseCumulativeProbability(1 - LEVEL / 2) / redundancy));
    }

    public boolean passed() {
        return lower <= m0 && m0 <= upper;
    }
}
