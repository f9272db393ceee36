package org.obrazac.forms.traverse;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.engine.points.PointEntry;
import org.obrazac.sheet.CellRef;
import org.obrazac.table.read.Row;
import org.obrazac.table.values.TypedAngle;

/**
 * A point's row, with the side that leaves it.
 *
 * @param sideRow where that side's figures stand: this row, or one below it
 * @param bearing as typed, whether it is given or only a computed value
 * @param bearingRow where that side's bearing stands or is filled
 * @param length horizontal, also where a slope length is typed
 */
record Station(
        PointEntry point,
        @Nullable TypedAngle angle,
        Row sideRow,
        @Nullable TypedAngle bearing,
        @Nullable BigDecimal length,
        CellRef lengthRef,
        Row bearingRow) {
    String name() {
        return point.name();
    }

    Row row() {
        return point.row();
    }

    /** Whether the field book gave its angle, so that its own cell is empty. */
    boolean hasAngleFromBook() {
        return angle != null
                && !row().has(TraverseTable.ANGLE)
                && !row().table().has(CommonColumns.TO);
    }

    /** False for a point that is named only as the far end of a side, and so has no cells of its own. */
    boolean hasOwnRow() {
        return !row().has(CommonColumns.TO)
                || name().equals(row().field(CommonColumns.POINT).cell().shown());
    }
}
