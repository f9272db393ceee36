package org.obrazac.job.requests;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.ComputedCell;
import org.obrazac.sheet.Content;
import org.obrazac.sheet.Grid;
import org.obrazac.text.Language;

/**
 * A sheet as the page shows it. Rows and columns count from zero.
 *
 * @param rows the texts of the first rows, as many as {@link #MOST_CELLS} allows
 * @param height of the whole sheet
 * @param computed what filling would write into those rows
 */
public record SheetView(String name, int height, List<List<String>> rows, List<Computed> computed) {
    private static final int MOST_CELLS = 400_000;

    public record Computed(int row, int column, String text) {}

    /** With what was computed, or, where that is null, with the cells as they stand, as an audit takes them. */
    public static List<SheetView> of(Book book, @Nullable List<ComputedCell> computed, Language language) {
        Map<String, List<ComputedCell>> bySheet = Stream.ofNullable(computed)
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(cell -> cell.ref().sheet()));
        List<SheetView> views = new ArrayList<>();
        int cells = 0;
        for (Grid grid : book.grids()) {
            List<List<String>> rows = new ArrayList<>();
            while (rows.size() < grid.height() && cells < MOST_CELLS) {
                int row = rows.size();
                cells += 1 + grid.width(row);
                rows.add(IntStream.range(0, grid.width(row))
                        .mapToObj(column -> grid.stored(row, column))
                        // An earlier run's figure must not pass for today's.
                        .map(cell ->
                                computed != null && cell.origin() == Cell.Origin.COMPUTED ? "" : shown(cell, language))
                        .toList());
            }
            boolean whole = rows.size() == grid.height();
            views.add(new SheetView(
                    grid.name(),
                    grid.height(),
                    rows,
                    bySheet.getOrDefault(grid.name(), List.of()).stream()
                            .filter(cell -> whole || cell.ref().row() < rows.size())
                            .map(cell -> new Computed(
                                    cell.ref().row(), cell.ref().column(), shown(cell.content(), language)))
                            .toList()));
        }
        return views;
    }

    private static String shown(Cell cell, Language language) {
        return cell.kind() == Cell.Kind.NUMBER && cell.mask() == null
                ? withDecimalSign(cell.text(), language)
                : cell.shown();
    }

    private static String shown(Content content, Language language) {
        return content.number() == null
                ? content.text()
                : withDecimalSign(content.number().toPlainString(), language);
    }

    private static String withDecimalSign(String digits, Language language) {
        return language == Language.ENGLISH ? digits : digits.replace('.', ',');
    }
}
