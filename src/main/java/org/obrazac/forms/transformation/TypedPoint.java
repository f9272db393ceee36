package org.obrazac.forms.transformation;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Point;
import org.obrazac.core.grid.CommonPoint;
import org.obrazac.core.grid.Coordinates;
import org.obrazac.sheet.CellRef;
import org.obrazac.table.read.Row;

/**
 * One row of a transformation.
 *
 * @param source for latitude and longitude, y is the longitude and x the latitude, both in degrees
 * @param given its target coordinates if it is a common point, and otherwise null
 */
record TypedPoint(
        String name, Row row, Point source, @Nullable Point given) {
    Coordinates start() {
        return Coordinates.of(source);
    }

    CellRef sourceRef() {
        return row.ref(
                row.table().has(TransformationTables.SOURCE_Y)
                        ? TransformationTables.SOURCE_Y
                        : TransformationTables.LATITUDE);
    }

    /** The cell of the given coordinate that is farther off. */
    CellRef refOff(Coordinates miss) {
        return row.ref(Math.abs(miss.y()) >= Math.abs(miss.x()) ? TransformationTables.Y : TransformationTables.X);
    }

    CommonPoint common() {
        return new CommonPoint(start(), Coordinates.of(Objects.requireNonNull(given)));
    }
}
