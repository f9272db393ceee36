package org.obrazac.table.layout;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Grid;
import org.obrazac.table.Column;
import org.obrazac.table.TableType;
import org.obrazac.table.read.Binding;
import org.obrazac.table.read.Heading;
import org.obrazac.table.read.Setting;

/**
 * A layout's table on its sheet.
 *
 * @param heading the rows of words above it; where there are none, the one row above it with empty captions
 * @param lastRow null where it runs to its end
 */
public record PlacedTable(
        Grid grid,
        TableType type,
        Heading heading,
        int firstRow,
        @Nullable Integer lastRow,
        Map<Column, Binding> bindings,
        List<Setting> settings) {
    /** Whether a heading that was found is this table's own. */
    public boolean isHeadedBy(Heading found) {
        return heading.overlaps(found) && heading.row() - 1 <= found.row() && found.row() < firstRow;
    }

    /** Whether its heading begins in this row, so that a table above it ends. */
    public boolean isHeadedFrom(int row) {
        return heading.row() == row
                && heading.captions().stream()
                        .anyMatch(caption -> !caption.text().isEmpty());
    }
}
