package org.obrazac.forms.traverse;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.obrazac.engine.PointEntry;
import org.obrazac.table.Row;
import org.obrazac.table.TypedAngle;

/**
 * A point's row, with the side that leaves it.
 *
 * @param sideRow where that side's figures stand: this row, or one below it
 * @param bearing as typed, whether it is given or only a computed figure
 */
record Station(
        PointEntry point,
        @Nullable TypedAngle angle,
        Row sideRow,
        @Nullable TypedAngle bearing,
        @Nullable BigDecimal length) {
    String name() {
        return point.name();
    }

    Row row() {
        return point.row();
    }
}
