package org.obrazac.benchmark;

import java.util.Locale;
import java.util.Random;
import org.obrazac.testing.Workbooks;
import org.obrazac.workbook.WorkbookFile;

/** Workbooks of areas, of any length. */
final class Parcels {
    private Parcels() {}

    /** Decagons of differing sizes, side by side. */
    static byte[] ofRows(int rows, long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder("#Parcela|Broj tačke|Y|X\n");
        for (int row = 0; row < rows; row++) {
            int parcel = row / 10;
            double radius = 30 + 15 * random.nextDouble();
            double bearing = row % 10 * Math.PI / 5;
            text.append(String.format(
                    Locale.ROOT,
                    "%d|%d|%.2f|%.2f\n",
                    parcel + 1,
                    row + 1,
                    7_450_000 + parcel % 100 * 100 + radius * Math.sin(bearing),
                    4_950_000 + Math.floorDiv(parcel, 100) * 100 + radius * Math.cos(bearing)));
        }
        return WorkbookFile.create(Workbooks.sheets(text.toString()));
    }
}
