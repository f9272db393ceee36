package org.obrazac.sheet;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A workbook's values.
 *
 * @param grids the user's sheets
 * @param generated the sheets that an earlier run added, which are built again and are no input
 * @param remarks what was noticed or assumed in reading the file
 * @param layout the tables whose meaning the file's format itself gives; null where only headings tell
 */
public record Book(
        List<Grid> grids,
        List<Grid> generated,
        List<Finding> remarks,
        @Nullable Layout layout) {
    public Book(List<Grid> grids, List<Grid> generated, List<Finding> remarks) {
        this(grids, generated, remarks, null);
    }

    public Book(List<Grid> grids, List<Grid> generated) {
        this(grids, generated, List.of());
    }

    /** How the first cell of a generated sheet begins, in every language. */
    public static final String GENERATED_MARK = "Obrazac » ";

    /** A copy with one other cell. */
    public Book with(CellRef ref, Cell cell) {
        return new Book(
                grids.stream()
                        .map(grid -> grid.name().equals(ref.sheet()) ? grid.with(ref.row(), ref.column(), cell) : grid)
                        .toList(),
                generated,
                remarks,
                layout);
    }

    /** The cell as the file has it; empty where there is no such sheet. */
    public Cell stored(CellRef ref) {
        for (Grid grid : grids) {
            if (grid.name().equals(ref.sheet())) {
                return grid.stored(ref.row(), ref.column());
            }
        }
        return Cell.EMPTY;
    }
}
