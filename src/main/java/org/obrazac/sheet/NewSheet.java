package org.obrazac.sheet;

import java.util.List;
import java.util.function.UnaryOperator;
import org.obrazac.text.Language;

/**
 * A whole sheet of our own making, laid out for A4: a generated sheet, or the cells of a file that is no workbook.
 *
 * @param pageBreaks the rows that start a printed page
 * @param translatedNames the names that an earlier run, in any language, may have given it
 */
public record NewSheet(String name, List<Line> lines, List<Integer> pageBreaks, List<String> translatedNames) {
    public NewSheet(String name, List<Line> lines) {
        this(name, lines, List.of(), List.of());
    }

    /** The same with each cell changed. */
    public NewSheet with(UnaryOperator<Content> change) {
        return new NewSheet(
                name,
                lines.stream()
                        .map(line -> new Line(
                                line.style(), line.cells().stream().map(change).toList()))
                        .toList(),
                pageBreaks,
                translatedNames);
    }

    /** Its values, as reading it from a file would give them. */
    public Grid grid() {
        Grid grid = new Grid(name);
        for (int row = 0; row < lines.size(); row++) {
            List<Content> cells = lines.get(row).cells();
            for (int column = cells.size() - 1; column >= 0; column--) {
                grid.put(row, column, cells.get(column).asCell());
            }
        }
        return grid;
    }

    public enum Style {
        TITLE,
        /** Small grey text, merged across the table's width and wrapped. */
        REMARK,
        /** A verdict that must not be overlooked. */
        ALARM,
        /** A label and its value, unruled. */
        SETTING,
        /** Small figures above the values in the next row. */
        CORRECTION,
        HEADING,
        BODY,
        CARRIED,
        TOTAL,
        FAILED;

        public boolean isRuled() {
            return compareTo(HEADING) >= 0;
        }
    }

    public record Line(Style style, List<Content> cells) {
        public static final Line EMPTY = new Line(Style.SETTING, List.of());

        public static Line of(Style style, Language language, List<?> values) {
            return new Line(
                    style,
                    values.stream().map(value -> Content.of(value, language)).toList());
        }
    }
}
