package org.obrazac.table.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.Grid;
import org.obrazac.sheet.Layout;
import org.obrazac.table.values.CellShapes;

/** The rows of words just above a table's data, by which a saved layout knows the table again. */
public final class HeadingRows {
    private static final int MOST_ROWS = 4;

    private HeadingRows() {}

    /**
     * Their texts by columns, from the top row down; none where values stand there. Empty rows before the data are among
     * them. A title, which changes from job to job, is not.
     */
    public static List<Map<Integer, String>> above(Grid grid, int firstRow, int firstColumn, int lastColumn) {
        List<Map<Integer, String>> rows = new ArrayList<>();
        boolean worded = false;
        for (int row = firstRow - 1; row >= Math.max(0, firstRow - MOST_ROWS); row--) {
            Map<Integer, String> texts = textsOf(grid, row, firstColumn, lastColumn);
            boolean bracketed = areBracketedNumbers(List.copyOf(texts.values()));
            long words = texts.values().stream()
                    .map(Cell::of)
                    .filter(cell -> !bracketed && !CellShapes.isValue(cell))
                    .count();
            boolean numbering = !worded
                    && texts.size() > 2
                    && (bracketed || List.copyOf(texts.values()).subList(0, 2).equals(List.of("1", "2")));
            // An upper row belongs to the heading where the lower one leaves columns to it.
            boolean needed = !worded
                    || (words > 1
                            && texts.keySet().stream()
                                    .anyMatch(column -> !rows.get(0).containsKey(column)));
            if (!needed || (!numbering && texts.size() - words > words && !isCountedHeading(texts))) {
                break;
            }
            rows.add(0, texts);
            worded |= words > 0;
        }
        return worded ? rows : List.of();
    }

    /** Whether they are (1), (2), (3) and so on, as our forms number their columns. */
    public static boolean areBracketedNumbers(List<String> texts) {
        return texts.size() > 2
                && IntStream.range(0, texts.size()).allMatch(i -> texts.get(i).equals("(" + (i + 1) + ")"));
    }

    /** A condition table heads its columns 1, 2, 3. */
    private static boolean isCountedHeading(Map<Integer, String> texts) {
        return texts.values().stream().skip(1).limit(2).toList().equals(List.of("1", "2"));
    }

    /** From these columns, and on to either side as far as the row's cells are filled or merged. */
    private static Map<Integer, String> textsOf(Grid grid, int row, int firstColumn, int lastColumn) {
        int first = firstColumn;
        int last = lastColumn;
        while (!grid.at(row, first - 1).isEmpty() || grid.isCovered(row, first - 1)) {
            first--;
        }
        while (!grid.at(row, last + 1).isEmpty() || grid.isCovered(row, last + 1)) {
            last++;
        }
        Map<Integer, String> texts = new TreeMap<>();
        IntStream.rangeClosed(first, last)
                .filter(column -> !grid.at(row, column).isEmpty())
                .forEach(column -> texts.put(column, grid.at(row, column).text()));
        return texts;
    }

    /** Whether these headings stand just above a row, and no other within the table's columns. */
    static boolean standAbove(Grid grid, int firstRow, Layout.TablePlace table) {
        List<Map<Integer, String>> headings = table.headings();
        for (int i = 0; i < headings.size(); i++) {
            int row = firstRow - headings.size() + i;
            Map<Integer, String> texts = headings.get(i);
            boolean same = IntStream.concat(
                            IntStream.rangeClosed(table.firstColumn(), table.lastColumn()),
                            texts.keySet().stream().mapToInt(column -> column))
                    .allMatch(column -> grid.at(row, column).text().equalsIgnoreCase(texts.getOrDefault(column, "")));
            if (!same) {
                return false;
            }
        }
        return true;
    }
}
