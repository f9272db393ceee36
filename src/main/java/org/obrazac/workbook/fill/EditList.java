package org.obrazac.workbook.fill;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.ComputedCell;
import org.obrazac.sheet.Content;
import org.obrazac.sheet.Grid;
import org.obrazac.sheet.NewSheet;
import org.obrazac.workbook.ledger.Ledger;
import org.obrazac.workbook.xlsx.ColumnWidths;
import org.obrazac.workbook.xlsx.Styles;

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

    /**
     * A generated sheet, or the ledger.
     *
     * @param renews the sheet to empty, rename and write into. It is listed as removed too, for add-ins that cannot renew.
     */
    public record Added(
            String name,
            @Nullable String renews,
            boolean hidden,
            List<Integer> widths,
            List<Integer> pageBreaks,
            List<Row> rows) {}

    public record Row(NewSheet.Style style, List<Value> cells) {}

    public record Value(Object value, String format) {
        static Value of(Content content) {
            return new Value(content.number() == null ? content.text() : content.number(), content.format());
        }
    }

    public static EditList of(Filling filling, Renewal renewal) {
        Book book = filling.book();
        EditList list = new EditList(
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                Stream.concat(book.generated().stream().map(Grid::name), Stream.of(Ledger.SHEET))
                        .toList(),
                new ArrayList<>(),
                Styles.TINT_HEX);
        Map<String, List<ComputedCell>> bySheet = Filling.bySheet(filling.edits());
        for (Grid grid : book.grids()) {
            list.add(grid, bySheet.getOrDefault(grid.name(), List.of()));
        }
        for (Renewal.Target target : renewal.targets()) {
            NewSheet sheet = target.sheet();
            List<Row> rows = sheet.lines().stream()
                    .map(line -> new Row(
                            line.style(), line.cells().stream().map(Value::of).toList()))
                    .toList();
            list.sheets.add(
                    new Added(target.name(), target.renews(), false, ColumnWidths.of(sheet), sheet.pageBreaks(), rows));
        }
        List<Row> prints = filling.ledger(renewal).stream()
                .map(line -> new Row(NewSheet.Style.SETTING, List.of(Value.of(Content.of(line)))))
                .toList();
        list.sheets.add(new Added(Ledger.SHEET, null, true, List.of(), List.of(), prints));
        return list;
    }

    private void add(Grid grid, List<ComputedCell> computed) {
        String name = grid.name();
        Filling.stale(grid, computed).forEach(ref -> cleared.add(new Place(name, ref.row(), ref.column())));
        for (ComputedCell cell : Filling.written(grid, computed)) {
            Value value = Value.of(cell.content());
            cells.add(new Written(name, cell.ref().row(), cell.ref().column(), value.value(), value.format()));
        }
        Filling.widths(computed).forEach((column, characters) -> widths.add(new Width(name, column, characters)));
    }
}
