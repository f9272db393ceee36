package org.obrazac.table.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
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

/**
 * Applies the layouts that the user has saved. One fits a workbook that has all its headings, or those of any of its tables that no form
 * has. All that fit apply together, so a layout for one table never hides that for another.
 */
public final class SavedLayouts {
    /**
     * What the saved layouts say of one workbook.
     *
     * @param names of those that place a table, from the one that knows most headings on
     * @param layout their tables, where this workbook has them
     */
    public record Applied(List<String> names, Layout layout) {}

    /** A saved layout that fits, and how many of its headings the workbook has. */
    private record Fit(String name, List<Layout.TablePlace> tables, int known) {}

    private SavedLayouts() {}

    /**
     * Where several layouts place the same table, the one that knows most of the workbook's headings decides.
     *
     * @param saved by their files' names
     * @throws Problem if two know equally many, and read a table differently
     */
    public static Optional<Applied> choose(Book book, Map<String, Layout> saved) throws Problem {
        Map<Layout.TablePlace, Fit> placed = new LinkedHashMap<>();
        for (Fit fit : fitting(book, saved)) {
            Map<Layout.TablePlace, Fit> before = new LinkedHashMap<>(placed);
            for (Layout.TablePlace table : fit.tables()) {
                Fit deciding = before.entrySet().stream()
                        .filter(other -> shareHeading(other.getKey(), table))
                        .map(Map.Entry::getValue)
                        .findFirst()
                        .orElse(null);
                if (deciding == null) {
                    placed.put(table, fit);
                } else if (deciding.known() == fit.known() && !before.containsKey(table)) {
                    throw new Problem(TableMessages.LAYOUTS_RIVAL, deciding.name(), fit.name());
                }
            }
        }
        return placed.isEmpty()
                ? Optional.empty()
                : Optional.of(new Applied(
                        placed.values().stream().map(Fit::name).distinct().toList(),
                        new Layout(List.copyOf(placed.keySet()), true)));
    }

    /** From the one that knows most headings on. */
    private static List<Fit> fitting(Book book, Map<String, Layout> saved) throws Problem {
        List<Fit> fits = new ArrayList<>();
        for (Map.Entry<String, Layout> entry : new TreeMap<>(saved).entrySet()) {
            List<Layout.TablePlace> tables = locate(book, entry.getValue(), entry.getKey());
            int known = tables.stream()
                    .flatMap(table -> table.headings().stream())
                    .mapToInt(Map::size)
                    .sum();
            if (known > 0) {
                fits.add(new Fit(entry.getKey(), tables, known));
            }
        }
        fits.sort(Comparator.comparingInt(Fit::known).reversed());
        return fits;
    }

    private static boolean shareHeading(Layout.TablePlace a, Layout.TablePlace b) {
        return a.sheet().equals(b.sheet())
                && a.firstColumn() <= b.lastColumn()
                && b.firstColumn() <= a.lastColumn()
                && a.firstRow() - a.headings().size() <= b.firstRow()
                && b.firstRow() - b.headings().size() <= a.firstRow();
    }

    /**
     * What must be left of a saved layout once a newer one is saved on a workbook that it fits: all of it if the newer one reads its
     * tables alike, and else those of its tables that this workbook lacks.
     */
    public static List<Layout.TablePlace> outliving(Book book, Layout older, Layout newer) throws Problem {
        List<Layout.TablePlace> kept = locate(book, newer, "");
        boolean unchanged = locate(book, older, "").stream()
                .allMatch(table -> kept.stream().anyMatch(other -> readAlike(table, other)));
        return older.tables().stream()
                .filter(table ->
                        unchanged || book.grids().stream().allMatch(grid -> firstRows(grid, table).length == 0))
                .toList();
    }

    private static boolean readAlike(Layout.TablePlace a, Layout.TablePlace b) {
        return a.equals(b.at(b.sheet(), b.firstRow(), b.lastRow(), a.headings()));
    }

    /** Each table is found wherever its headings stand, on any sheet and as often as they do, and runs to its end. None is where the layout does not fit. */
    private static List<Layout.TablePlace> locate(Book book, Layout layout, String name) throws Problem {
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
            return List.of();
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
        return tables;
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
                        .filter(row -> !(isHeadedFurther(grid, row, table) && onlyRestatesHeadings(table)))
                        .toArray();
    }

    /** Whether a known heading adjoins the table's own, as Parcela may stand beside Tačka, Y and X. */
    private static boolean isHeadedFurther(Grid grid, int firstRow, Layout.TablePlace table) {
        List<Map<Integer, String>> headings = table.headings();
        IntSummaryStatistics columns = headings.stream()
                .flatMap(row -> row.keySet().stream())
                .mapToInt(column -> column)
                .summaryStatistics();
        return IntStream.range(firstRow - headings.size(), firstRow)
                .anyMatch(row -> IntStream.of(columns.getMin() - 1, columns.getMax() + 1)
                        .mapToObj(column -> grid.at(row, column))
                        .anyMatch(cell -> cell.isText() && !termsOf(cell.text()).isEmpty()));
    }

    /** Such a table was saved on a standard form. A wider table is better read by its own headings than cut down to that one. */
    private static boolean onlyRestatesHeadings(Layout.TablePlace table) {
        return table.settings().isEmpty()
                && table.columns().entrySet().stream()
                        .allMatch(column -> column.getValue().stream()
                                .allMatch(place -> isHeadedAs(column.getKey(), place, table)));
    }

    private static boolean isHeadedAs(String id, Layout.ColumnPlace place, Layout.TablePlace table) {
        return place.side().isEmpty()
                && table.headings().stream()
                        .map(row -> row.getOrDefault(place.first(), ""))
                        .filter(text -> place.unit().isEmpty()
                                || place.last() > place.first()
                                || text.matches(".*[\\[(]" + Pattern.quote(place.unit()) + "[])]"))
                        .flatMap(text -> termsOf(text).stream())
                        .anyMatch(term -> term.key().equals(id));
    }

    /** What a heading may mean, without the unit in its brackets. */
    private static List<Term> termsOf(String heading) {
        return Term.allWrittenAs(heading.replaceFirst(" ?[\\[(][^\\[(]*[])]$", ""));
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
        return new Layout(tables, layout.recognisesOthers());
    }
}
