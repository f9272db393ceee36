package org.obrazac.engine.points;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.core.Point;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.sheet.CellRef;
import org.obrazac.table.Unit;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Table;
import org.obrazac.text.Text;

/**
 * A point that any form may look up by its name.
 *
 * @param unit of the position
 * @param row where it was typed or computed
 * @param source the form that it comes from, in words
 * @param sigma a posteriori
 * @param aPriori from the stated weights alone; null unless it is asked for
 */
public record KnownPoint(
        String name,
        Point position,
        Unit unit,
        Row row,
        Text source,
        boolean computed,
        @Nullable Sigma sigma,
        @Nullable Sigma aPriori) {
    /** The standard deviations of an adjusted position, in millimetres. */
    public record Sigma(BigDecimal y, BigDecimal x) {}

    public KnownPoint(String name, Point position, Row row, Text source, boolean computed) {
        this(name, position, row.table().lengthUnit(), row, source, computed, null, null);
    }

    /**
     * In the unit in which another table's form wants it. Where its own table states no unit, its numbers are taken to be
     * in that one.
     */
    public KnownPoint asReadBy(Table reader) {
        return row.table().statesLengthUnit() ? in(reader.lengthUnit()) : this;
    }

    public Point positionInMetres() {
        return in(Unit.M).position;
    }

    /** Whether its table is written in hvats, even if the table's form computes in metres. */
    public boolean isWrittenInHvats() {
        Table table = row.table();
        return table.typedUnit(CommonColumns.Y, table.span(CommonColumns.Y).orElse(null)) == Unit.HVAT;
    }

    public KnownPoint in(Unit wanted) {
        if (wanted == unit) {
            return this;
        }
        Point converted = new Point(unit.convert(position.y(), wanted), unit.convert(position.x(), wanted));
        return new KnownPoint(name, converted, wanted, row, source, computed, sigma, aPriori);
    }

    /** The cell of the first coordinate in which it differs from another position. */
    public CellRef cellDifferingFrom(Point other) {
        return row.ref(Decimals.same(position.y(), other.y()) ? CommonColumns.X : CommonColumns.Y);
    }
}
