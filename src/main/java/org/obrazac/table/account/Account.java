package org.obrazac.table.account;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.obrazac.table.Qualifier;

/**
 * How a workbook was read: each filled cell is in a table's range, in a setting, or among what was left out. The names of
 * these records' components are the keys of the JSON result.
 *
 * @param leftOut what stands outside every table
 */
public record Account(List<ReadTable> tables, List<Omission> leftOut) {
    public static final Account NONE = new Account(List.of(), List.of());

    /** Why something was left out. */
    public enum Reason {
        /** No column of the form. */
        UNREAD,
        NOTE,
        /** A sum that no form defines, or one carried to the next page. */
        TOTAL,
        STRUCK,
        COLUMN_NUMBERS,
        /** It stands under a note or a small table that ended the table. */
        BELOW,
        /** It belongs to no table. */
        OUTSIDE
    }

    /** One table, or several with the same heading and the same units under each other. */
    public record ReadTable(
            String form,
            String sheet,
            String range,
            List<ReadColumn> columns,
            List<ReadSetting> settings,
            List<Omission> leftOut) {}

    /**
     * One of a table's columns.
     *
     * @param at its letters
     * @param unit the ids of its parts' units; null where it has none, or where each cell tells its own
     * @param side a {@link Qualifier}'s id
     */
    public record ReadColumn(
            String id,
            String at,
            String heading,
            @Nullable String unit,
            @Nullable String side) {}

    /** A setting that bears on the table's result. */
    public record ReadSetting(String id, String sheet, String cell, String value) {}

    /** Cells that were not read, with the beginning of their first text. */
    public record Omission(String sheet, String range, Reason reason, String text) {}
}
