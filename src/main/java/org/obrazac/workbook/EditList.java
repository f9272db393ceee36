package org.obrazac.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.ComputedCell;
import org.obrazac.sheet.Content;
import org.obrazac.sheet.Edits;
import org.obrazac.sheet.Grid;
import org.obrazac.sheet.NewSheet;

/**
 * What filling would do, told to a program that has the workbook open. docs/server-api.md describes each member.
 *
 * @param tint the background of computed cells, as RRGGBB
 */
public record EditList(
        List<Place> cleared,
        List<Written> cells,
        List<Width> widths,
        List<String> removed,
        List<Added> sheets,
        String tint) {
    public record Place(String sheet, int row, int column) {}

    public record Written(String sheet, int row, int column, Object value, String format) {}

    public record Width(String sheet, int column, int characters) {}

    public record Added(String name, boolean hidden, List<Integer> widths, List<Integer> pageBreaks, List<Row> rows) {}

    public record Row(NewSheet.Style style, List<Value> cells) {}

    public record Value(Object value, String format) {
        static Value of(Content content) {
            return new Value(content.number() == null ? content.text() : content.number(), content.format());
        }
    }

    public static EditList of(Book book, Edits edits) {
        EditList list = new EditList(
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                Filler.replaced(book),
                new ArrayList<>(),
                Styles.TINT_HEX);
        Map<String, List<ComputedCell>> bySheet = Filler.bySheet(edits);
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (Grid grid : book.grids()) {
            taken.add(grid.name());
            list.add(grid, bySheet.getOrDefault(grid.name(), List.of()));
        }
        for (NewSheet sheet : edits.sheets()) {
            String name = SheetWriter.freeName(sheet.name(), taken::contains);
            taken.add(name);
            List<Row> rows = sheet.lines().stream()
                    .map(line -> new Row(
                            line.style(), line.cells().stream().map(Value::of).toList()))
                    .toList();
            list.sheets.add(new Added(name, false, SheetWriter.widths(sheet), sheet.pageBreaks(), rows));
        }
        List<Row> prints = Ledger.of(edits).lines().stream()
                .map(line -> new Row(NewSheet.Style.SETTING, List.of(Value.of(Content.of(line)))))
                .toList();
        list.sheets.add(new Added(Ledger.SHEET, true, List.of(), List.of(), prints));
        return list;
    }

    private void add(Grid grid, List<ComputedCell> computed) {
        String name = grid.name();
        Filler.stale(grid, computed).forEach(ref -> cleared.add(new Place(name, ref.row(), ref.column())));
        for (ComputedCell cell : computed) {
            CellRef ref = cell.ref();
            if (grid.stored(ref.row(), ref.column()).origin() != Cell.Origin.FORMULA) {
                Value value = Value.of(cell.content());
                cells.add(new Written(name, ref.row(), ref.column(), value.value(), value.format()));
            }
        }
        Filler.widths(computed).forEach((column, characters) -> widths.add(new Width(name, column, characters)));
    }
}
