package org.obrazac.workbook.fill;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.ComputedCell;
import org.obrazac.sheet.Content;
import org.obrazac.sheet.Grid;
import org.obrazac.sheet.NewSheet;
import org.obrazac.workbook.formula.Formulas;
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
        String tint,
        Map<String, String> names,
        List<Entered> formulas,
        List<StaleLook> looks) {
    /** A formula to enter over the value that a cell was given. */
    public record Entered(String sheet, int row, int column, String formula) {}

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
            return new Value(Objects.requireNonNullElse(content.stored(), content.text()), content.format());
        }
    }

    public static EditList of(Filling filling, Renewal renewal, Formulas own) {
        Changes changes = new Changes(filling, renewal);
        Book book = filling.book();
        EditList list = new EditList(
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                Stream.concat(book.generated().stream().map(Grid::name), Stream.of(Ledger.SHEET))
                        .toList(),
                new ArrayList<>(),
                Styles.TINT_HEX,
                StaleGuard.names(),
                new ArrayList<>(),
                changes.looks());
        for (Grid grid : book.grids()) {
            list.add(grid, changes.computedOn(grid));
        }
        for (Renewal.Target target : changes.targets()) {
            NewSheet sheet = target.sheet();
            for (int row = 0; row < sheet.lines().size(); row++) {
                List<Content> cells = sheet.lines().get(row).cells();
                for (int column = 0; column < cells.size(); column++) {
                    list.enter(target.name(), row, column, cells.get(column));
                }
            }
            List<Row> rows = sheet.lines().stream()
                    .map(line -> new Row(
                            line.style(), line.cells().stream().map(Value::of).toList()))
                    .toList();
            list.sheets.add(
                    new Added(target.name(), target.renews(), false, ColumnWidths.of(sheet), sheet.pageBreaks(), rows));
        }
        List<Row> prints = new ArrayList<>();
        for (StaleGuard.Placed cell : changes.ledgerSheet(own)) {
            while (prints.size() <= cell.row()) {
                prints.add(new Row(NewSheet.Style.SETTING, new ArrayList<>()));
            }
            List<Value> cells = prints.get(cell.row()).cells();
            cells.addAll(Collections.nCopies(cell.column() - cells.size(), Value.of(Content.of(""))));
            cells.add(Value.of(cell.content()));
            list.enter(Ledger.SHEET, cell.row(), cell.column(), cell.content());
        }
        list.sheets.add(new Added(Ledger.SHEET, null, true, List.of(), List.of(), prints));
        return list;
    }

    private void enter(String sheet, int row, int column, Content content) {
        Optional.ofNullable(content.formula())
                .ifPresent(formula -> formulas.add(new Entered(sheet, row, column, formula)));
    }

    private void add(Grid grid, List<ComputedCell> computed) {
        String name = grid.name();
        Filling.stale(grid, computed).forEach(ref -> cleared.add(new Place(name, ref.row(), ref.column())));
        for (ComputedCell cell : Filling.written(grid, computed)) {
            Value value = Value.of(cell.content());
            enter(name, cell.ref().row(), cell.ref().column(), cell.content());
            cells.add(new Written(name, cell.ref().row(), cell.ref().column(), value.value(), value.format()));
        }
        Filling.widths(computed).forEach((column, characters) -> widths.add(new Width(name, column, characters)));
    }
}
