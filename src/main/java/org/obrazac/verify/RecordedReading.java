package org.obrazac.verify;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Grid;
import org.obrazac.sheet.Layout;

/**
 * The account of the reading in a result of stored format 1, which releases 1.1.0 and 1.2.0 wrote. It names each table's cells,
 * columns, units and settings, so it can serve as a layout where this release understands the headings otherwise.
 *
 * <p>It does not hold the words of labels such as Strana or Vlak, nor whether a repeated heading begins a table or a page. If it
 * gives another result, or for release 1.0.0, today's reading counts.
 */
public final class RecordedReading {
    private static final Pattern RANGE = Pattern.compile("[A-Z]+(\\d+)(?::[A-Z]+(\\d+))?");

    private static final Pattern COLUMN_NUMBER = Pattern.compile("\\(\\d{1,2}\\)");

    private final List<Map<?, ?>> tables;

    /** @param result parsed from JSON */
    public RecordedReading(Map<String, Object> result) {
        tables = result.get("reading") instanceof Map<?, ?> reading ? objects(reading.get("tables")) : List.of();
    }

    private static List<Map<?, ?>> objects(@Nullable Object list) {
        return list instanceof List<?> items
                ? items.stream()
                        .filter(Map.class::isInstance)
                        .<Map<?, ?>>map(Map.class::cast)
                        .toList()
                : List.of();
    }

    private static String text(Map<?, ?> object, String key) {
        return Objects.toString(object.get(key), "");
    }

    boolean isEmpty() {
        return tables.isEmpty();
    }

    /** The ranges of the tables that only one of two accounts has, or that they read with other columns, units or settings. */
    List<String> differencesFrom(RecordedReading other) {
        return Stream.concat(notIn(other), other.notIn(this)).distinct().toList();
    }

    private Stream<String> notIn(RecordedReading other) {
        Set<List<Object>> others =
                other.tables.stream().map(RecordedReading::essence).collect(Collectors.toSet());
        return tables.stream()
                .filter(table -> !others.contains(essence(table)))
                .map(table -> text(table, "sheet") + "!" + text(table, "range"));
    }

    private static List<Object> essence(Map<?, ?> table) {
        return List.of(
                text(table, "form"),
                text(table, "sheet"),
                text(table, "range"),
                objects(table.get("columns")).stream()
                        .map(column -> List.of(text(column, "id"), placeOf(column)))
                        .toList(),
                objects(table.get("settings")));
    }

    private static Layout.ColumnPlace placeOf(Map<?, ?> column) {
        String[] letters = text(column, "at").split(":", -1);
        return new Layout.ColumnPlace(
                CellRef.columnOf(letters[0]),
                CellRef.columnOf(letters[letters.length - 1]),
                text(column, "unit"),
                text(column, "side"),
                -1);
    }

    /**
     * Says the same of a workbook's tables.
     *
     * @throws IllegalArgumentException if the account is damaged
     */
    public Layout asLayoutOf(Book book) {
        List<Layout.TablePlace> places = new ArrayList<>();
        tables.forEach(table -> places.addAll(placesOf(table, book.grid(text(table, "sheet")))));
        return new Layout(places);
    }

    /** A recorded range begins with its heading, and holds several tables where that is repeated. */
    private static List<Layout.TablePlace> placesOf(Map<?, ?> table, Grid grid) {
        Matcher range = RANGE.matcher(text(table, "range"));
        if (!range.matches()) {
            throw new IllegalArgumentException("range " + text(table, "range"));
        }
        int top = Integer.parseInt(range.group(1)) - 1;
        int last = Math.min(grid.height(), Integer.parseInt(Objects.requireNonNullElse(range.group(2), range.group(1))))
                - 1;
        List<Map<?, ?>> recorded = objects(table.get("columns"));
        Map<String, List<Layout.ColumnPlace>> columns = new LinkedHashMap<>();
        recorded.forEach(column -> columns.computeIfAbsent(text(column, "id"), any -> new ArrayList<>())
                .add(placeOf(column)));
        Map<String, Layout.SettingValue> settings = new LinkedHashMap<>();
        objects(table.get("settings"))
                .forEach(setting -> settings.put(
                        text(setting, "id"),
                        new Layout.SettingValue(List.of(text(setting, "value").split("; ", -1)), null)));
        List<Integer> headings = IntStream.rangeClosed(top, last)
                .filter(row -> row == top || cellsOf(grid, row, recorded).equals(cellsOf(grid, top, recorded)))
                .boxed()
                .toList();
        List<Layout.TablePlace> places = new ArrayList<>();
        for (int i = 0; i < headings.size(); i++) {
            int first = headings.get(i) + 1;
            while (first <= last && continuesHeading(grid, first, recorded)) {
                first++;
            }
            boolean isLast = i == headings.size() - 1;
            if (first <= (isLast ? last : headings.get(i + 1) - 1)) {
                places.add(new Layout.TablePlace(
                        text(table, "form"), grid.name(), first, isLast ? last : null, columns, settings, List.of()));
            }
        }
        return places;
    }

    private static List<String> cellsOf(Grid grid, int row, List<Map<?, ?>> columns) {
        return columns.stream()
                .map(column -> grid.at(row, placeOf(column).first()).shown())
                .toList();
    }

    /** Whether all that the row has in the recorded columns is a part of their headings, or a column's number. */
    private static boolean continuesHeading(Grid grid, int row, List<Map<?, ?>> columns) {
        boolean any = false;
        for (Map<?, ?> column : columns) {
            Cell cell = grid.at(row, placeOf(column).first());
            String words = cell.shown().replaceAll("\\s", "");
            if (!cell.isEmpty()
                    && !COLUMN_NUMBER.matcher(words).matches()
                    && !(cell.isText()
                            && text(column, "heading").replaceAll("\\s", "").contains(words))) {
                return false;
            }
            any |= !cell.isEmpty();
        }
        return any;
    }
}
