package org.obrazac.table.values;

/** The sizes of coordinates in the region's state grids, in metres. */
public final class StateGrid {

    private StateGrid() {}

    /** An ordinate begins with its zone, or has six digits. */
    public static boolean couldBeY(double value) {
        return (value >= 5.3e6 && value <= 7.8e6) || (value >= 2.5e5 && value <= 7.5e5);
    }

    /** Slovenia leaves out the five million. */
    public static boolean couldBeX(double value) {
        return (value >= 4.5e6 && value <= 5.25e6) || (value >= 3e4 && value <= 2e5);
    }
}
