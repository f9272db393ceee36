package org.obrazac.input;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.input.instrument.Coordinates;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Grid;
import org.obrazac.sheet.Layout;
import org.obrazac.sheet.NewSheet;
import org.obrazac.text.Language;

/**
 * Given points that a job takes from another file. They become a sheet of its workbook, and its protocol records them.
 *
 * @param file the name of that file
 * @param points by their names
 * @param codes of those that have one
 */
public record PointList(String file, Map<String, Coordinates> points, Map<String, String> codes) {
    /** These belong to no language, so the sheet is the same whether the job's language is chosen or found. */
    private static final List<String> HEADINGS = List.of("Pt", "Y", "X", "H", "Kod");

    /** Without the codes, which have a column only where there are any. */
    private static final int COORDINATES = 4;

    private int width() {
        return codes.isEmpty() ? COORDINATES : HEADINGS.size();
    }

    NewSheet sheet(String name) {
        List<NewSheet.Line> lines = new ArrayList<>(
                List.of(NewSheet.Line.of(NewSheet.Style.HEADING, Language.ENGLISH, HEADINGS.subList(0, width()))));
        rows().forEach(row -> lines.add(NewSheet.Line.of(NewSheet.Style.BODY, Language.ENGLISH, row)));
        return new NewSheet(name, lines);
    }

    private Stream<List<Object>> rows() {
        return points.entrySet().stream()
                .map(point -> Stream.<List<?>>of(
                                List.of(point.getKey()),
                                point.getValue().cells(),
                                List.of(codes.getOrDefault(point.getKey(), "")))
                        .<Object>flatMap(List::stream)
                        .limit(width())
                        .toList());
    }

    /** A layout of the user's own file, with the sheet of these points, which is the book's last. */
    public Layout addedTo(Layout layout, Book book) {
        Map<String, String> columns = new LinkedHashMap<>();
        Stream.of("point", "y", "x", "h", "code").limit(width()).forEach(id -> columns.put(id, ""));
        List<Grid> grids = book.grids();
        // A layout need not name the only sheet of a file.
        Stream<Layout.TablePlace> own = layout.tables().stream()
                .map(table -> table.sheet().isEmpty() && grids.size() == 2
                        ? table.at(grids.get(0).name(), table.firstRow(), table.lastRow(), table.headings())
                        : table);
        return new Layout(
                Stream.concat(
                                own,
                                Stream.of(Layout.TablePlace.of(
                                        "coordinates",
                                        grids.get(grids.size() - 1).name(),
                                        1,
                                        points.size(),
                                        columns)))
                        .toList(),
                layout.recognisesOthers());
    }

    /** As a protocol records it: each point is its name, Y, X, H and perhaps its code, as texts. */
    public Map<String, Object> recorded() {
        return new TreeMap<>(Map.of(
                "file",
                file,
                "points",
                rows().map(row -> row.stream()
                                .map(cell -> cell instanceof BigDecimal number ? number.toPlainString() : cell)
                                .toList())
                        .toList()));
    }

    /**
     * Reads back what {@link #recorded} gave, once it has passed through JSON.
     *
     * @throws IllegalArgumentException if it cannot be read
     */
    public static PointList fromRecord(Object recorded) {
        if (!(recorded instanceof Map<?, ?> list
                && list.get("file") instanceof String file
                && list.get("points") instanceof List<?> rows)) {
            throw new IllegalArgumentException("The recorded points have no file or no list.");
        }
        Map<String, Coordinates> points = new LinkedHashMap<>();
        Map<String, String> codes = new HashMap<>();
        for (Object row : rows) {
            if (!(row instanceof List<?> cells && (cells.size() == COORDINATES || cells.size() == HEADINGS.size()))) {
                throw new IllegalArgumentException("A recorded point is not a name with Y, X and H.");
            }
            points.put(
                    String.valueOf(cells.get(0)),
                    new Coordinates(number(cells.get(1)), number(cells.get(2)), number(cells.get(3))));
            cells.stream()
                    .skip(COORDINATES)
                    .map(String::valueOf)
                    .filter(code -> !code.isEmpty())
                    .forEach(code -> codes.put(String.valueOf(cells.get(0)), code));
        }
        return new PointList(file, points, codes);
    }

    private static @Nullable BigDecimal number(Object cell) {
        String text = String.valueOf(cell);
        if (!text.matches("(-?\\d{1,40}(\\.\\d{1,40})?)?")) {
            throw new IllegalArgumentException("A recorded coordinate is no number.");
        }
        return text.isEmpty() ? null : new BigDecimal(text);
    }
}
