package org.obrazac.workbook.ledger;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.Grid;
import org.obrazac.sheet.NewSheet;

/**
 * One row of a sheet, as the ledger sees it.
 *
 * @param columns those of its cells that hold something
 * @param entries the {@link Ledger#entry} of each of them
 */
@SuppressWarnings("ArrayRecordComponent") // A sheet may have millions of cells, and rows are never compared.
public record LedgerRow(Grid grid, int row, int[] columns, long[] entries) {
    /** The rows of all a workbook's sheets. */
    public static List<LedgerRow> of(Book book, Places places) {
        return Stream.concat(
                        book.grids().stream().flatMap(grid -> of(grid, places).stream()),
                        book.generated().stream().flatMap(grid -> ofGenerated(grid).stream()))
                .toList();
    }

    /** The rows of one of the user's sheets. */
    public static List<LedgerRow> of(Grid grid, Places places) {
        return of(grid, (row, column) -> places.of(grid.ref(row, column)));
    }

    /** The rows of a generated sheet, where a cell's place is the number of its column. */
    private static List<LedgerRow> ofGenerated(Grid grid) {
        return of(grid, (row, column) -> String.valueOf(column));
    }

    /** The entries of a line of a generated sheet that is yet to be written. */
    public static long[] entriesOf(NewSheet.Line line) {
        long[] entries = new long[line.cells().size()];
        int count = 0;
        for (int column = 0; column < entries.length; column++) {
            Cell cell = line.cells().get(column).asCell();
            if (!cell.isEmpty()) {
                entries[count++] = Ledger.entry(cell.inLedger(), String.valueOf(column), true);
            }
        }
        return Arrays.copyOf(entries, count);
    }

    private interface PlaceOf {
        String at(int row, int column);
    }

    private static List<LedgerRow> of(Grid grid, PlaceOf place) {
        List<LedgerRow> rows = new ArrayList<>();
        for (int r = 0; r < grid.height(); r++) {
            int row = r;
            int[] columns = IntStream.range(0, grid.width(row))
                    .filter(column -> !grid.stored(row, column).isEmpty())
                    .toArray();
            long[] entries = new long[columns.length];
            for (int i = 0; i < columns.length; i++) {
                Cell cell = grid.stored(row, columns[i]);
                entries[i] =
                        Ledger.entry(cell.inLedger(), place.at(row, columns[i]), cell.origin() == Cell.Origin.COMPUTED);
            }
            if (columns.length > 0) {
                rows.add(new LedgerRow(grid, row, columns, entries));
            }
        }
        return rows;
    }
}
