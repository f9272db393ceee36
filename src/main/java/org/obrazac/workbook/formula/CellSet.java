package org.obrazac.workbook.formula;

import java.util.BitSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.poi.ss.util.CellRangeAddress;
import org.obrazac.sheet.CellRef;

/** Cell addresses, held so that an area of any size is tested against them quickly. */
final class CellSet {
    /** By sheet and by column, the rows. */
    private final Map<String, NavigableMap<Integer, BitSet>> sheets = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    void add(CellRef cell) {
        sheets.computeIfAbsent(cell.sheet(), any -> new TreeMap<>())
                .computeIfAbsent(cell.column(), any -> new BitSet())
                .set(cell.row());
    }

    boolean isEmpty() {
        return sheets.isEmpty();
    }

    boolean intersects(FormulaText.Area area) {
        NavigableMap<Integer, BitSet> columns = sheets.get(area.sheet());
        if (columns == null) {
            return false;
        }
        CellRangeAddress range = area.range();
        if (range.getFirstColumn() >= 0) {
            columns = columns.subMap(range.getFirstColumn(), true, range.getLastColumn(), true);
        }
        for (BitSet rows : columns.values()) {
            int row = rows.nextSetBit(Math.max(0, range.getFirstRow()));
            if (row >= 0 && (range.getFirstRow() < 0 || row <= range.getLastRow())) {
                return true;
            }
        }
        return false;
    }
}
