package org.obrazac.sheet;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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

    /** Stands in where tables are computed without their workbook. */
    public static final Book NONE = new Book(List.of(), List.of());

    /** A copy with one other cell. */
    public Book with(CellRef ref, Cell cell) {
        return with(Map.of(ref, cell));
    }

    /** A copy with other cells, on any of its sheets. */
    public Book with(Map<CellRef, Cell> cells) {
        Set<String> touched = cells.keySet().stream().map(CellRef::sheet).collect(Collectors.toSet());
        UnaryOperator<List<Grid>> changed = sheets -> sheets.stream()
                .map(grid -> touched.contains(grid.name()) ? grid.with(cells) : grid)
                .toList();
        return new Book(changed.apply(grids), changed.apply(generated), remarks, layout);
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

    /** One of the user's sheets; an empty one where there is none of that name. */
    public Grid grid(String name) {
        for (Grid grid : grids) {
            if (grid.name().equals(name)) {
                return grid;
            }
        }
        return new Grid(name);
    }

    /** The names of the user's sheets, in their order. */
    public List<String> sheetNames() {
        return grids.stream().map(Grid::name).toList();
    }

    /** A copy whose sheets have these names in their order, in its layout too. */
    public Book named(List<String> names) {
        List<String> own = sheetNames();
        return new Book(
                IntStream.range(0, grids.size())
                        .mapToObj(i -> grids.get(i).named(names.get(i)))
                        .toList(),
                generated,
                remarks,
                layout == null
                        ? null
                        : new Layout(layout.tables().stream()
                                .map(table -> table.at(
                                        names.get(Math.max(0, own.indexOf(table.sheet()))),
                                        table.firstRow(),
                                        table.lastRow(),
                                        table.headings()))
                                .toList()));
    }
}
