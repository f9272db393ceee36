package org.obrazac.table.values;

import java.math.BigDecimal;
import org.obrazac.sheet.Cell;

/** The sizes of coordinates in the region's state grids, in metres. */
public final class StateGrid {

    private StateGrid() {}

    /** Whether a cell's number could be a point's y, x or h. A height is more than a tripod's. */
    public static boolean couldBe(String axis, Cell cell) {
        double value = CellShapes.number(cell).map(BigDecimal::doubleValue).orElse(0.0);
        return switch (axis) {
            case "y" -> couldBeY(value);
            case "x" -> couldBeX(value);
            default -> axis.equals("h") && value > 3 && value < 3000;
        };
    }

    /** An ordinate begins with its zone, or has six digits. */
    public static boolean couldBeY(double value) {
        return (value >= 5.3e6 && value <= 7.8e6) || (value >= 2.5e5 && value <= 7.5e5);
    }

    /** Slovenia leaves out the five million. */
    public static boolean couldBeX(double value) {
        return (value >= 4.5e6 && value <= 5.25e6) || (value >= 3e4 && value <= 2e5);
    }
}
