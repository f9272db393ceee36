package org.obrazac.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.Finding;
import org.obrazac.sheet.Grid;
import org.obrazac.text.Message;
import org.obrazac.text.Problem;
import org.obrazac.text.messages.SheetMessages;

/** Copies a workbook's values into grids, and tells what an earlier run wrote from what was typed. */
final class GridReader {
    private final Store store;
    private final Workbook workbook;
    private final Map<Integer, Look> looks = new HashMap<>();
    private final Map<String, Finding> links = new LinkedHashMap<>();

    /**
     * What a style tells of its cells.
     *
     * @param mask the style itself where its number format is a mask
     */
    private record Look(
            boolean tinted, boolean struck, @Nullable CellStyle mask) {
        Cell apply(Cell cell) {
            Cell shown = mask == null ? cell : NumberFormats.masked(cell, mask);
            return struck && !cell.isEmpty() ? shown.struckThrough() : shown;
        }
    }

    GridReader(Store store) {
        this.store = store;
        this.workbook = store.workbook();
    }

    Book read() throws Problem, IOException {
        Sheet kept = workbook.getSheet(Ledger.SHEET);
        Ledger ledger = kept == null ? new Ledger() : Ledger.read(grid(kept, new Ledger()));
        List<Grid> grids = new ArrayList<>();
        List<Grid> generated = new ArrayList<>();
        for (Sheet sheet : workbook) {
            if (!sheet.getSheetName().equalsIgnoreCase(Ledger.SHEET)) {
                Grid grid = grid(sheet, ledger);
                (isMark(grid.stored(0, 0)) ? generated : grids).add(grid);
            }
        }
        return new Book(grids, generated, List.copyOf(links.values()));
    }

    private static boolean isMark(Cell first) {
        return first.text().startsWith(Book.GENERATED_MARK);
    }

    private Grid grid(Sheet sheet, Ledger ledger) throws IOException {
        Grid grid = new Grid(sheet.getSheetName());
        if (workbook.getSheetVisibility(workbook.getSheetIndex(sheet)) != SheetVisibility.VISIBLE) {
            grid.hide();
        }
        store.read(sheet, new Store.Sink() {
            private boolean generated;

            @Override
            public void cell(int row, int column, Cell cell, int style) {
                generated |= row == 0 && column == 0 && isMark(cell);
                boolean ours = !cell.isEmpty()
                        && cell.origin() == Cell.Origin.TYPED
                        && (generated || lookOf(style).tinted())
                        && ledger.holds(cell);
                grid.put(
                        row,
                        column,
                        ours ? cell.from(Cell.Origin.COMPUTED) : lookOf(style).apply(cell));
            }

            @Override
            public void hiddenRow(int row) {
                grid.hide(row);
            }

            @Override
            public void linked(int row, int column) {
                links.putIfAbsent(
                        grid.name(),
                        new Finding(
                                Finding.Severity.WARNING,
                                Message.of(SheetMessages.CELL_LINKED),
                                grid.ref(row, column)));
            }
        });
        for (CellRangeAddress range : sheet.getMergedRegions()) {
            grid.merge(new Grid.Merge(
                    range.getFirstRow(), range.getLastRow(), range.getFirstColumn(), range.getLastColumn()));
        }
        return grid;
    }

    private Look lookOf(int index) {
        return looks.computeIfAbsent(index, any -> {
            if (index >= workbook.getNumCellStyles()) {
                return new Look(false, false, null);
            }
            CellStyle style = workbook.getCellStyleAt(index);
            boolean struck = Styles.isStruck(workbook, style.getFontIndex());
            return new Look(Styles.isTinted(style), struck, NumberFormats.isMask(style) ? style : null);
        });
    }
}
