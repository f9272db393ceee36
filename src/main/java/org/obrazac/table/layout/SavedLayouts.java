package org.obrazac.table.layout;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Grid;
import org.obrazac.sheet.Layout;
import org.obrazac.table.Term;
import org.obrazac.table.values.CellShapes;
import org.obrazac.text.Problem;
import org.obrazac.text.messages.TableMessages;

/** Chooses among the layouts that the user has saved: one applies to a workbook that has all its headings, or those of any of its tables that no form has. */
public final class SavedLayouts {
    private SavedLayouts() {}

    /**
     * The layout that fits, with its tables where this workbook has them; of several, the one that knows most headings.
     *
     * @param saved by their files' names
     * @throws Problem if two fit equally well, and differ
     */
    public static Optional<Map.Entry<String, Layout>> choose(Book book, Map<String, Layout> saved) throws Problem {
        Map.Entry<String, Layout> best = null;
        String rival = null;
        int most = 0;
        for (Map.Entry<String, Layout> entry : new TreeMap<>(saved).entrySet()) {
            Layout located = locate(book, entry.getValue(), entry.getKey()).orElse(null);
            int known = located == null
                    ? 0
                    : located.tables().stream()
                            .flatMap(table -> table.headings().stream())
                            .mapToInt(Map::size)
                            .sum();
            if (located != null && known > most) {
                best = Map.entry(entry.getKey(), located);
                most = known;
                rival = null;
            } else if (best != null && known == most && !best.getValue().equals(located)) {
                rival = entry.getKey();
            }
        }
        if (best != null && rival != null) {
            throw new Problem(TableMessages.LAYOUTS_RIVAL, best.getKey(), rival);
        }
        return Optional.ofNullable(best);
    }

    /** Each table is found wherever its headings stand, on any sheet and as often as they do, and runs to its end. */
    private static Optional<Layout> locate(Book book, Layout layout, String name) throws Problem {
        Map<CellRef, List<Layout.TablePlace>> found = new LinkedHashMap<>();
        boolean all = true;
        boolean own = false;
        for (Layout.TablePlace table : layout.tables()) {
            boolean any = false;
            for (Grid grid : book.grids()) {
                for (int row : firstRows(grid, table)) {
                    found.computeIfAbsent(grid.ref(row, table.firstColumn()), place -> new ArrayList<>())
                            .add(table);
                    any = true;
                }
            }
            all &= any;
            own |= any && hasOwnWords(table);
        }
        if (!all && !own) {
            return Optional.empty();
        }
        boolean whole = all;
        found.values()
                .forEach(meanings ->
                        meanings.removeIf(table -> !whole && table.headings().isEmpty()));
        List<Layout.TablePlace> tables = new ArrayList<>();
        for (Map.Entry<CellRef, List<Layout.TablePlace>> place : found.entrySet()) {
            CellRef at = place.getKey();
            List<Layout.TablePlace> onSheet = place.getValue().stream()
                    .filter(table -> table.sheet().equals(at.sheet()))
                    .toList();
            List<Layout.TablePlace> meanings = (onSheet.isEmpty() ? place.getValue() : onSheet)
                    .stream()
                            .map(table -> table.at(at.sheet(), at.row(), null, table.headings()))
                            .distinct()
                            .toList();
            if (meanings.size() > 1) {
                throw new Problem(TableMessages.LAYOUT_HEADINGS_ALIKE, name, at);
            }
            tables.addAll(meanings);
        }
        return Optional.of(new Layout(tables, true));
    }

    /** Headings that any office could have, as Tačka, Y and X, do not show a workbook to be of this layout. */
    private static boolean hasOwnWords(Layout.TablePlace table) {
        return table.headings().stream()
                .flatMap(row -> row.values().stream())
                .anyMatch(text -> CellShapes.isWords(Cell.of(text))
                        && Term.allWrittenAs(text).isEmpty());
    }

    /** A table without headings can only stay where it was. */
    private static int[] firstRows(Grid grid, Layout.TablePlace table) {
        return table.headings().isEmpty()
                ? IntStream.of(table.firstRow())
                        .filter(row -> grid.name().equals(table.sheet()) && row < grid.height())
                        .toArray()
                : IntStream.range(table.headings().size(), grid.height())
                        .filter(row -> HeadingRows.standAbove(grid, row, table))
                        .toArray();
    }

    /**
     * The layout with the headings that its tables have in this workbook, ready to be saved.
     *
     * @throws Problem if none of them has any
     */
    public static Layout withHeadings(Book book, Layout layout) throws Problem {
        List<Layout.TablePlace> tables = new ArrayList<>();
        for (Layout.TablePlace table : layout.tables()) {
            Grid grid = book.grids().stream()
                    .filter(each -> each.name().equalsIgnoreCase(table.sheet()))
                    .findFirst()
                    .orElse(book.grids().get(0));
            tables.add(table.at(
                    grid.name(),
                    table.firstRow(),
                    table.lastRow(),
                    HeadingRows.above(grid, table.firstRow(), table.firstColumn(), table.lastColumn())));
        }
        if (tables.stream().allMatch(table -> table.headings().isEmpty())) {
            throw new Problem(TableMessages.LAYOUT_WITHOUT_HEADINGS);
        }
        return new Layout(tables);
    }
}
