package org.obrazac.engine.audit;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.CellRef;

/**
 * A typed value that is wrong, or one that is missing.
 *
 * @param right what should stand there, in the person's own way of rounding and sharing
 * @param cause the slip that it follows from; null where it is one itself
 * @param skipped the cell that a sum left out
 */
record Fault(
        Entry entry,
        BigDecimal right,
        Slip slip,
        @Nullable CellRef cause,
        @Nullable CellRef skipped) {
    boolean isSlip() {
        return cause == null;
    }
}
