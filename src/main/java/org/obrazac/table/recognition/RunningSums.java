package org.obrazac.table.recognition;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.obrazac.sheet.Cell;
import org.obrazac.table.Column;
import org.obrazac.table.Quantity;
import org.obrazac.table.values.AngleText;
import org.obrazac.table.values.CellShapes;

/** The values of a table's rows so far, by which a total is told from a point that is named like one. */
final class RunningSums {
    /** A typed sum may be rounded by this share of itself. */
    private static final double ROUNDING = 0.001;

    private final SheetTable table;
    private final Map<Column, DoubleSummaryStatistics> columns = new HashMap<>();

    /** Most tables have no row that is named like a total, so their values are never needed. */
    private final List<RowShape> notYetSummed = new ArrayList<>();

    RunningSums(SheetTable table) {
        this.table = table;
    }

    void add(RowShape shape) {
        notYetSummed.add(shape);
    }

    private void sum() {
        for (RowShape shape : notYetSummed) {
            shape.valued()
                    .forEach(column -> columns.computeIfAbsent(column, any -> new DoubleSummaryStatistics())
                            .accept(valueOf(shape, column)));
        }
        notYetSummed.clear();
    }

    boolean isEmpty() {
        sum();
        return columns.isEmpty();
    }

    /**
     * Whether a row holds the sum of some column. Where it would be the form's own total, or the values are coordinates, it is
     * enough that one is far larger than any above: such a sum may be of some rows only, or be wrong.
     */
    boolean areSummedBy(RowShape shape, boolean ownTotal) {
        sum();
        for (Column column : shape.valued()) {
            DoubleSummaryStatistics above = columns.getOrDefault(column, new DoubleSummaryStatistics());
            double value = valueOf(shape, column);
            boolean summed = value != 0
                    && Math.abs(value - above.getSum()) <= ROUNDING * Math.abs(value)
                    && above.getMax() != above.getSum();
            boolean larger = Math.abs(value) > 1.5 * Math.max(above.getMax(), -above.getMin());
            if (above.getCount() > 1
                    && (summed
                            || (larger
                                    && ((ownTotal && table.type().hasTotals())
                                            || column.quantity() == Quantity.COORDINATE)))) {
                return true;
            }
        }
        return false;
    }

    /** A number as it is typed, or an angle in degrees. */
    private double valueOf(RowShape shape, Column column) {
        Cell cell = table.span(column).map(span -> shape.cell(span.first())).orElse(Cell.EMPTY);
        return CellShapes.number(cell)
                .map(BigDecimal::doubleValue)
                .or(() -> AngleText.parse(cell.shown())
                        .map(parts -> parts.seconds().doubleValue() / 3600))
                .orElse(0.0);
    }
}
