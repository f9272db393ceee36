package org.obrazac.table.recognition;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.obrazac.table.read.Heading;

/**
 * A table while its sheet is scanned: the rows that stand under it are gathered, and sorted when all sheets are known.
 *
 * @param byLayout whether a layout placed it, and so has settled what its columns mean
 * @param lastRow where a layout ends it; null where it runs to its end
 */
public record FoundTable(
        SheetTable table,
        List<ColumnBinder.Objection> objections,
        boolean byLayout,
        @Nullable Integer lastRow,
        List<RowShape> rows) {
    public FoundTable(
            SheetTable table, List<ColumnBinder.Objection> objections, boolean byLayout, @Nullable Integer lastRow) {
        this(table, objections, byLayout, lastRow, new ArrayList<>());
    }

    public Heading heading() {
        return table.heading();
    }

    /** The index of the last row that was given to it. */
    public int reached() {
        return rows.isEmpty()
                ? heading().lastRow()
                : rows.get(rows.size() - 1).row().index();
    }
}
