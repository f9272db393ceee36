package org.obrazac.table.read;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.Grid;
import org.obrazac.table.Column;
import org.obrazac.table.Term;
import org.obrazac.table.recognition.SheetTable;

/** Finds the columns of a sheet that are meant for results, although the table's type does not read them. */
final class WaitingColumns {
    private WaitingColumns() {}

    /** Those under the heading that are empty or hold an earlier run's results, by the keys of the words that head them. */
    static Map<String, Integer> spare(SheetTable table) {
        Map<String, Integer> spare = new TreeMap<>();
        Grid grid = table.grid();
        for (Heading.Caption caption : table.heading().captions()) {
            int at = caption.first();
            if (!table.reads(at)
                    && (table.rows().stream()
                                    .allMatch(row -> grid.at(row.index(), at).isEmpty())
                            || table.rows().stream()
                                    .anyMatch(
                                            row -> grid.stored(row.index(), at).origin() == Cell.Origin.COMPUTED))) {
                Term.allWrittenAs(caption.text()).forEach(term -> spare.putIfAbsent(term.key(), at));
            }
        }
        return spare;
    }

    /** Those that an earlier run added beside a series, by the same keys. A sum that is typed there is checked. */
    static Map<String, Integer> added(SheetTable table) {
        Map<String, Integer> added = new TreeMap<>();
        int row = table.heading().row();
        for (Column column : table.type().series().isPresent() ? table.type().columns() : List.<Column>of()) {
            IntStream.range(table.heading().lastColumn() + 1, table.grid().width(row))
                    .filter(at -> column.isComputed()
                            && !table.has(column)
                            && table.grid().stored(row, at).origin() == Cell.Origin.COMPUTED
                            && column.term()
                                    .isWrittenAs(table.grid().stored(row, at).text()))
                    .findFirst()
                    .ifPresent(at -> added.put(column.term().key(), at));
        }
        return added;
    }
}
