package org.obrazac.engine.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.ComputedCell;
import org.obrazac.sheet.Grid;
import org.obrazac.table.Column;
import org.obrazac.table.Term;
import org.obrazac.table.read.Binding;
import org.obrazac.table.read.Span;
import org.obrazac.table.read.Table;
import org.obrazac.table.values.CellShapes;
import org.obrazac.workbook.ledger.Places;

/** Gives a cell the place of the nearest heading above it, whatever that heading's language or wording. */
final class TablePlaces implements Places {
    /** By sheet and by column, the place that begins at each heading row. */
    private final Map<String, Map<Integer, NavigableMap<Integer, String>>> sheets = new HashMap<>();

    /** The cells are the computed ones of this run. They hold the headings of the columns that it adds. */
    TablePlaces(Book book, List<Table> tables, List<ComputedCell> cells) {
        Map<CellRef, Map<Integer, String>> labelsByRow = new HashMap<>();
        cells.stream()
                .filter(cell -> cell.role() == ComputedCell.Role.LABEL)
                .forEach(cell -> labelsByRow
                        .computeIfAbsent(
                                new CellRef(cell.ref().sheet(), cell.ref().row(), 0), any -> new HashMap<>())
                        .put(cell.ref().column(), cell.content().text()));
        tables.forEach(this::addUnknown);
        tables.forEach(table -> addAdded(
                book.grid(table.sheet()),
                table,
                labelsByRow.getOrDefault(table.ref(table.heading().row(), 0), Map.of())));
        tables.forEach(table -> table.bindings().values().forEach(binding -> addOwn(table, binding)));
    }

    /** A table ends the columns of the one above it. */
    private void addUnknown(Table table) {
        for (int column = table.heading().firstColumn();
                column <= table.heading().lastColumn();
                column++) {
            put(table, column, "");
        }
    }

    /** The columns that filling adds are no part of the table that is read, since their headings are computed cells. */
    private void addAdded(Grid grid, Table table, Map<Integer, String> newLabels) {
        int row = table.heading().row();
        Map<Integer, String> labels = new HashMap<>(newLabels);
        for (int column = 0; column < grid.width(row); column++) {
            // The heading may stand in a row of its neighbour's data, whose results are no headings.
            Cell cell = grid.stored(row, column);
            if (cell.origin() == Cell.Origin.COMPUTED
                    && cell.isText()
                    && (!CellShapes.isValue(cell)
                            || !Term.allWrittenAs(cell.text()).isEmpty())) {
                labels.putIfAbsent(column, cell.text());
            }
        }
        labels.keySet().removeIf(column -> column < table.heading().firstColumn());
        labels.forEach((index, label) -> {
            String id = table.type().columns().stream()
                    .filter(column -> !table.has(column) && column.term().isWrittenAs(label))
                    .map(Column::id)
                    .findFirst()
                    .orElse(label);
            put(table, index, placeOf(table, id, 0));
        });
    }

    private void addOwn(Table table, Binding binding) {
        int part = 0;
        for (Span span : binding.spans()) {
            for (int index = span.first(); index <= span.last(); index++) {
                put(table, index, placeOf(table, binding.column().id(), part++));
            }
        }
    }

    /** The ledger stores a fingerprint of this. It lasts because the names of forms and the ids of columns never change. */
    private static String placeOf(Table table, String column, int part) {
        return table.type().name() + "/" + column + "/" + part;
    }

    private void put(Table table, int column, String place) {
        sheets.computeIfAbsent(table.sheet(), any -> new HashMap<>())
                .computeIfAbsent(column, any -> new TreeMap<>())
                .put(table.heading().row(), place);
    }

    @Override
    public String of(CellRef cell) {
        NavigableMap<Integer, String> column =
                sheets.getOrDefault(cell.sheet(), Map.of()).get(cell.column());
        Map.Entry<Integer, String> above = column == null ? null : column.floorEntry(cell.row());
        return above == null ? "" : above.getValue();
    }
}
