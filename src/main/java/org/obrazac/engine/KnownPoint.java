package org.obrazac.engine;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.core.Point;
import org.obrazac.sheet.CellRef;
import org.obrazac.table.Row;
import org.obrazac.text.Text;

/**
 * A point that any form may look up by its name.
 *
 * @param row where it was typed or computed
 * @param source the form that it comes from, in words
 */
public record KnownPoint(
        String name,
        Point position,
        Row row,
        Text source,
        boolean computed,
        @Nullable Sigma sigma) {
    /** The standard deviations of an adjusted position, in millimetres. */
    public record Sigma(BigDecimal y, BigDecimal x) {}

    public KnownPoint(String name, Point position, Row row, Text source, boolean computed) {
        this(name, position, row, source, computed, null);
    }

    /** The cell of the first coordinate in which it differs from another position. */
    public CellRef cellDifferingFrom(Point other) {
        return row.ref(Decimals.same(position.y(), other.y()) ? CommonColumns.X : CommonColumns.Y);
    }
}
