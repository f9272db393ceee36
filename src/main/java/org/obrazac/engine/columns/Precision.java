package org.obrazac.engine.columns;

import java.math.BigDecimal;
import java.util.stream.Stream;

/** How many decimals a computed length has. */
public final class Precision {
    /** In the JSON result; typed decimals beyond these are a formula's noise. */
    public static final int FULL = 6;

    private Precision() {}

    /** Those of the typed values, two at least. */
    public static int of(Stream<BigDecimal> typed) {
        return Math.max(
                2, Math.min(FULL, typed.mapToInt(BigDecimal::scale).max().orElse(0)));
    }
}
