package org.obrazac.engine.audit;

import java.math.BigDecimal;
import java.util.Map;
import org.obrazac.sheet.CellRef;

/** What the typed figures would come to if some inputs had other values. */
interface Effects {
    /**
     * How one typed figure stands.
     *
     * @param amount by how much it misses what it should be
     * @param slip whether it is a slip of its own
     */
    record Miss(double amount, boolean slip) {}

    /** By their first cells, the figures that these inputs may bear on; none where the job cannot be computed with these values. */
    Map<CellRef, Miss> of(Map<TypedInput, BigDecimal> changes);

    /** Whether every usual slip of an input can be tried in no time. */
    boolean areCheap();
}
