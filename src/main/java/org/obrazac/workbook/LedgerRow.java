package org.obrazac.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.Grid;

/**
 * One row of a sheet, as the ledger sees it.
 *
 * @param columns those of its cells that hold something
 * @param entries the {@link Ledger#entry} of each of them
 */
@SuppressWarnings("ArrayRecordComponent") // A sheet may have millions of cells, and rows are never compared.
record LedgerRow(Grid grid, int row, int[] columns, long[] entries) {
    /** The rows of one of the user's sheets. */
    static List<LedgerRow> of(Grid grid, Places places) {
        return of(grid, (row, column) -> places.of(grid.ref(row, column)), false);
    }

    /**
     * The rows of a generated sheet, where a cell's place is the number of its column.
     *
     * @param allComputed true for a sheet that is yet to be written
     */
    static List<LedgerRow> ofGenerated(Grid grid, boolean allComputed) {
        return of(grid, (row, column) -> String.valueOf(column), allComputed);
    }

    private interface PlaceOf {
        String at(int row, int column);
    }

    private static List<LedgerRow> of(Grid grid, PlaceOf place, boolean allComputed) {
        List<LedgerRow> rows = new ArrayList<>();
        for (int r = 0; r < grid.height(); r++) {
            int row = r;
            int[] columns = IntStream.range(0, grid.width(row))
                    .filter(column -> !grid.stored(row, column).isEmpty())
                    .toArray();
            long[] entries = new long[columns.length];
            for (int i = 0; i < columns.length; i++) {
                Cell cell = grid.stored(row, columns[i]);
                entries[i] = Ledger.entry(
                        cell.text(), place.at(row, columns[i]), allComputed || cell.origin() == Cell.Origin.COMPUTED);
            }
            if (columns.length > 0) {
                rows.add(new LedgerRow(grid, row, columns, entries));
            }
        }
        return rows;
    }
}
