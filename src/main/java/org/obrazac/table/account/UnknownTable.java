package org.obrazac.table.account;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Grid;
import org.obrazac.table.layout.HeadingRows;
import org.obrazac.table.values.CellShapes;

/**
 * Cells that look like a table, and are no form's: words over values.
 *
 * @param headings by their columns; empty texts where the values have no words over them
 */
public record UnknownTable(String sheet, int firstRow, Map<Integer, String> headings) {
    /** Those among a sheet's unread cells. */
    public static List<UnknownTable> among(Grid grid, List<CellRef> unread) {
        Map<Integer, List<CellRef>> byRow =
                unread.stream().collect(Collectors.groupingBy(CellRef::row, TreeMap::new, Collectors.toList()));
        List<UnknownTable> tables = new ArrayList<>();
        int lastData = -2;
        for (Map.Entry<Integer, List<CellRef>> row : byRow.entrySet()) {
            List<Cell> cells = row.getValue().stream()
                    .map(ref -> grid.at(ref.row(), ref.column()))
                    .toList();
            long values = cells.stream().filter(CellShapes::isValue).count();
            if (lastData < row.getKey() - 1 && values >= 2) {
                add(grid, row.getKey(), row.getValue(), tables);
            }
            lastData = values >= 2
                            || (lastData == row.getKey() - 1
                                    && cells.stream()
                                                    .filter(CellShapes::isWords)
                                                    .count()
                                            < 2)
                    ? row.getKey()
                    : lastData;
        }
        return tables;
    }

    /** A row with a name alone may stand before the first values, as an orientation point does. */
    private static void add(Grid grid, int row, List<CellRef> cells, List<UnknownTable> tables) {
        int first = cells.get(0).column();
        int last = cells.get(cells.size() - 1).column();
        boolean loneName = IntStream.rangeClosed(first, last)
                                .filter(c -> !grid.at(row - 1, c).isEmpty())
                                .count()
                        == 1
                && IntStream.rangeClosed(first, last)
                                .filter(c -> CellShapes.isWords(grid.at(row - 2, c)))
                                .count()
                        > 1;
        int firstRow = loneName ? row - 1 : row;
        Map<Integer, String> headings = new TreeMap<>();
        cells.forEach(cell -> headings.put(cell.column(), ""));
        HeadingRows.above(grid, firstRow, first, last)
                .forEach(texts -> texts.forEach((column, text) ->
                        headings.merge(column, text, (upper, lower) -> (upper + " " + lower).strip())));
        tables.add(new UnknownTable(grid.name(), firstRow, headings));
    }

    /** The headings that it has. */
    public List<String> words() {
        return headings.values().stream().filter(text -> !text.isEmpty()).toList();
    }
}
