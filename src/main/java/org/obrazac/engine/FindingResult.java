package org.obrazac.engine;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A finding as the JSON result has it. */
public record FindingResult(
        String severity,
        String code,
        String message,
        @Nullable String sheet,
        @Nullable String cell,
        @Nullable BigDecimal typed,
        @Nullable BigDecimal suggested,
        @Nullable String kind,
        @Nullable String formula,
        @Nullable String detail) {}
