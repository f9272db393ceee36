package org.obrazac.forms.book;

import org.jspecify.annotations.Nullable;
import org.obrazac.core.Angles;
import org.obrazac.core.book.Position;
import org.obrazac.engine.CommonColumns;
import org.obrazac.table.Column;
import org.obrazac.table.read.Row;

/**
 * A sight as it was read. Angles are in arc seconds and lengths in metres; what is empty is null.
 *
 * @param length horizontal, as it was typed
 * @param set the label that holds for its row; empty where the sets are not numbered
 * @param faceTwo as it is typed for its row; null where nothing says
 * @param secondOfRow whether it stands in the columns of the second face, beside the first
 */
record Shot(
        Row row,
        String station,
        Aim aim,
        @Nullable Double direction,
        @Nullable Double zenith,
        @Nullable Double slope,
        @Nullable Double length,
        String set,
        Recorded recorded,
        @Nullable Boolean faceTwo,
        boolean secondOfRow) {

    /**
     * Where the telescope pointed. Only readings with the same aim are averaged.
     *
     * @param along the point's offset from the prism, away from the instrument; {@code across} is to the right
     */
    record Aim(String target, @Nullable Double targetHeight, double along, double across, double rise) {
        boolean isBeside() {
            return along != 0 || across != 0;
        }

        /** What the offset adds to the direction of a prism at this horizontal length. */
        double turn(double length) {
            return StrictMath.atan2(across, length + along) * Angles.RHO;
        }

        /** The horizontal length to the point, from that to the prism. */
        double reach(double length) {
            return StrictMath.hypot(length + along, across);
        }
    }

    /** The coordinates that the instrument stored. */
    record Recorded(@Nullable Position position, @Nullable Double height) {}

    String target() {
        return aim.target();
    }

    /** Horizontal, on the ground, to the prism. */
    @Nullable
    Double horizontal() {
        return slope != null && zenith != null ? Double.valueOf(slope * Math.abs(Angles.sin(zenith))) : length;
    }

    Column lengthColumn() {
        return slope != null && zenith != null ? BookTable.SLOPE : BookTable.LENGTH;
    }

    Column directionColumn() {
        return secondOfRow ? BookTable.SECOND_DIRECTION : BookTable.directionOf(row);
    }

    Column zenithColumn() {
        if (secondOfRow) {
            return BookTable.SECOND_ZENITH;
        }
        return row.has(CommonColumns.VERTICAL_ANGLE) ? CommonColumns.VERTICAL_ANGLE : BookTable.ZENITH;
    }
}
