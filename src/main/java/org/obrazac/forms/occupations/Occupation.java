package org.obrazac.forms.occupations;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Point;
import org.obrazac.sheet.CellRef;
import org.obrazac.table.Term;
import org.obrazac.table.read.Row;

/**
 * One visit of a point, which is not switched off.
 *
 * @param position in the job's grid
 * @param projected whether that was computed from a latitude and a longitude
 * @param solution null where none is stated
 */
record Occupation(
        String name,
        Row row,
        Point position,
        boolean projected,
        @Nullable BigDecimal height,
        @Nullable Term solution) {
    boolean isSound() {
        return solution == null || solution.equals(OccupationTable.FIXED);
    }

    /** Where the coordinate is typed in which it differs more from another position. */
    CellRef cellDifferingFrom(Point other) {
        Point off = position.minus(other);
        boolean east = off.y().abs().compareTo(off.x().abs()) >= 0;
        return row.ref(
                projected
                        ? (east ? OccupationTable.LONGITUDE : OccupationTable.LATITUDE)
                        : (east ? OccupationTable.Y : OccupationTable.X));
    }

    /** The same for a row that was only copied, which controls nothing. */
    List<Object> identity() {
        return List.of(
                position.stripped(),
                Optional.ofNullable(height).map(BigDecimal::stripTrailingZeros),
                row.field(OccupationTable.TIME).cell().text());
    }
}
