package org.obrazac.sheet;

import java.util.List;
import org.obrazac.text.Language;

/**
 * A whole sheet of our own making, laid out for A4: a generated sheet of a filled workbook, or a blank form.
 *
 * @param pageBreaks the rows that start a printed page
 * @param checks what a blank form accepts in its columns
 * @param translatedNames the names that an earlier run, in any language, may have given it
 */
public record NewSheet(
        String name, List<Line> lines, List<Integer> pageBreaks, List<Check> checks, List<String> translatedNames) {
    public NewSheet(String name, List<Line> lines, List<Integer> pageBreaks, List<Check> checks) {
        this(name, lines, pageBreaks, checks, List.of());
    }

    public NewSheet(String name, List<Line> lines) {
        this(name, lines, List.of(), List.of());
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

    /**
     * A hint and a data validation for a run of cells in one column.
     *
     * @param choices the words offered where the kind is {@link Entry#CHOICE}
     */
    public record Check(int firstRow, int lastRow, int column, Entry kind, List<String> choices, String hint) {}

    /** What may be typed into a cell. */
    public enum Entry {
        /** Anything; the cell is formatted as text, so that 1/2 does not become a date. */
        TEXT,
        NUMBER,
        POSITIVE,
        COUNT,
        CHOICE
    }
}
