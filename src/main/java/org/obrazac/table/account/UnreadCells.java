package org.obrazac.table.account;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Grid;
import org.obrazac.table.read.Setting;
import org.obrazac.table.recognition.SheetTable;
import org.obrazac.table.recognition.UnreadColumns;

/** The filled cells of a sheet that belong to no table and to no setting. */
public final class UnreadCells {
    private UnreadCells() {}

    /** By rows, and in a row by columns. Unread columns and rows within a table are that table's, and not among these. */
    public static List<CellRef> of(Grid grid, List<SheetTable> tables, List<Setting> settings) {
        Set<CellRef> read = new HashSet<>();
        for (Setting setting : settings) {
            read.add(setting.label());
            setting.values().forEach(value -> read.add(value.ref()));
        }
        Map<Integer, BitSet> inTables = new HashMap<>();
        for (SheetTable table : tables) {
            BitSet columns = new BitSet();
            columns.set(table.heading().firstColumn(), table.heading().lastColumn() + 1);
            UnreadColumns.of(table).forEach(columns::set);
            Stream.of(
                            IntStream.rangeClosed(
                                            table.heading().row(),
                                            table.heading().lastRow())
                                    .boxed(),
                            table.indexes().boxed())
                    .flatMap(rows -> rows)
                    .forEach(row -> inTables.merge(row, columns, UnreadCells::union));
        }
        List<CellRef> unread = new ArrayList<>();
        BitSet none = new BitSet();
        for (int row = 0; row < grid.height(); row++) {
            BitSet taken = inTables.getOrDefault(row, none);
            for (int column = taken.nextClearBit(0);
                    column < grid.width(row);
                    column = taken.nextClearBit(column + 1)) {
                if (!grid.at(row, column).isEmpty() && !read.contains(grid.ref(row, column))) {
                    unread.add(grid.ref(row, column));
                }
            }
        }
        return unread;
    }

    private static BitSet union(BitSet a, BitSet b) {
        BitSet both = (BitSet) a.clone();
        both.or(b);
        return both;
    }
}
