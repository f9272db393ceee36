package org.obrazac.table;

import java.math.BigDecimal;

/** The values that a quantity usually has, in metres or degrees. It is evidence of what a column holds, and never a limit. */
public record UsualRange(double least, double most) {
    public boolean holds(BigDecimal value) {
        return least <= value.doubleValue() && value.doubleValue() <= most;
    }
}
