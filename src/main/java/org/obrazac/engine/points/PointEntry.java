package org.obrazac.engine.points;

import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Point;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.sheet.CellRef;
import org.obrazac.table.read.Row;

/**
 * A row that names a point.
 *
 * @param typed the coordinates beside the name; null where they are to be looked up
 */
public record PointEntry(String name, Row row, @Nullable Point typed) {
    /** Stands in for coordinates that were refused, so that their point is not reported as unknown as well. */
    private static final Point REFUSED = new Point(BigDecimal.ZERO, BigDecimal.ZERO);

    /** Reads the name, and both coordinates if either is there. After a refusal nothing is computed from the entry. */
    public static PointEntry read(Row row) {
        String name = Objects.requireNonNullElse(row.requiredName(CommonColumns.POINT), "");
        boolean typed = name.isEmpty() || row.has(CommonColumns.Y) || row.has(CommonColumns.X);
        return new PointEntry(name, row, typed ? coordinates(row) : null);
    }

    /** Reads the name and both coordinates, which must be there. */
    public static PointEntry readGiven(Row row) {
        return new PointEntry(
                Objects.requireNonNullElse(row.requiredName(CommonColumns.POINT), ""), row, coordinates(row));
    }

    private static Point coordinates(Row row) {
        if (!row.has(CommonColumns.POINT) && !row.has(CommonColumns.Y) && !row.has(CommonColumns.X)) {
            return REFUSED;
        }
        BigDecimal y = row.requiredNumber(CommonColumns.Y);
        BigDecimal x = row.requiredNumber(CommonColumns.X);
        return y == null || x == null ? REFUSED : new Point(y, x);
    }

    public CellRef ref() {
        return row.ref(CommonColumns.POINT);
    }

    /** Call it only within a step that needs this entry. */
    public Point position(Points points) {
        return located(points).position();
    }

    /** With the row in which its coordinates stand. Call it only within a step that needs this entry. */
    public KnownPoint located(Points points) {
        return typed != null
                ? new KnownPoint(name, typed, row, language -> "", false)
                : points.get(name).asReadBy(row.table());
    }
}
