package org.obrazac.sheet;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Says where a workbook's tables are and what their columns mean, by ids. docs/layouts.md describes its file.
 *
 * @param recognisesOthers whether the tables that it does not name are read by their headings, as they are beside a saved layout
 */
public record Layout(List<TablePlace> tables, boolean recognisesOthers) {
    /** Of these tables alone. */
    public Layout(List<TablePlace> tables) {
        this(tables, false);
    }

    /**
     * One table. Rows and columns count from zero.
     *
     * @param form a name that {@code obrazac new} takes
     * @param lastRow null where the table runs to its end
     * @param columns by their ids; a pair such as left and right has two places
     * @param headings the texts of the rows just above its data, by their columns; a saved layout finds the table by them
     */
    public record TablePlace(
            String form,
            String sheet,
            int firstRow,
            @Nullable Integer lastRow,
            Map<String, List<ColumnPlace>> columns,
            Map<String, SettingValue> settings,
            List<Map<Integer, String>> headings) {
        /** A table whose columns stand side by side from the first, in this order, and whose rows are all known. */
        public static TablePlace of(
                String form, String sheet, int firstRow, int lastRow, Map<String, String> unitsById) {
            Map<String, List<ColumnPlace>> columns = new LinkedHashMap<>();
            unitsById.forEach((id, unit) ->
                    columns.put(id, List.of(new ColumnPlace(columns.size(), columns.size(), unit, "", -1))));
            return new TablePlace(form, sheet, firstRow, lastRow, columns, Map.of(), List.of());
        }

        /** The same table in other rows, and under other headings. */
        public TablePlace at(
                String otherSheet, int first, @Nullable Integer last, List<Map<Integer, String>> otherHeadings) {
            return new TablePlace(form, otherSheet, first, last, columns, settings, otherHeadings);
        }

        public int firstColumn() {
            return columns.values().stream()
                    .flatMap(List::stream)
                    .mapToInt(place -> place.sign() < 0 ? place.first() : Math.min(place.sign(), place.first()))
                    .min()
                    .orElse(0);
        }

        public int lastColumn() {
            return columns.values().stream()
                    .flatMap(List::stream)
                    .mapToInt(place -> Math.max(place.sign(), place.last()))
                    .max()
                    .orElse(0);
        }
    }

    /**
     * The cells of one value.
     *
     * @param unit empty where none is stated; several, separated by spaces, for a value in parts
     * @param side empty, or a word such as right or zenith
     * @param sign the column of its sign; negative where there is none
     */
    public record ColumnPlace(int first, int last, String unit, String side, int sign) {}

    /**
     * A setting's values, or the cell that holds the first of them.
     *
     * @param at its sheet is the table's, whatever this names
     */
    public record SettingValue(
            List<String> values, @Nullable CellRef at) {}
}
