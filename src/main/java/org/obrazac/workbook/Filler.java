package org.obrazac.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.ComputedCell;
import org.obrazac.sheet.Content;
import org.obrazac.sheet.Edits;
import org.obrazac.sheet.Grid;
import org.obrazac.sheet.NewSheet;
import org.obrazac.workbook.Store.Change;

/** Takes what an earlier run wrote out of a workbook, and puts a new run's edits in. */
final class Filler {
    private static final int WIDEST_LABEL = 20;
    private static final int WIDEST = 40;

    private final Store store;
    private final Workbook workbook;
    private final Styles styles;
    private final Map<String, UnaryOperator<CellStyle>> tints = new HashMap<>();

    Filler(Store store) {
        this.store = store;
        this.workbook = store.workbook();
        this.styles = new Styles(workbook);
    }

    void fill(Book book, Edits edits) throws IOException {
        Map<String, List<ComputedCell>> bySheet = bySheet(edits);
        for (Grid grid : book.grids()) {
            fill(grid, bySheet.getOrDefault(grid.name(), List.of()));
        }
        replaced(book).stream()
                .flatMap(name -> Stream.ofNullable(workbook.getSheet(name)))
                .forEach(sheet -> {
                    store.forget(sheet);
                    workbook.removeSheetAt(workbook.getSheetIndex(sheet));
                });
        SheetWriter writer = new SheetWriter(store, styles);
        for (NewSheet sheet : edits.sheets()) {
            writer.write(sheet);
        }
        if (!edits.passed()) {
            show(workbook.getNumberOfSheets() - 1);
        }
        Ledger.of(edits).write(store);
        // The user's own formulas may depend on the cells that were filled.
        workbook.setForceFormulaRecalculation(true);
    }

    private void fill(Grid grid, List<ComputedCell> cells) throws IOException {
        List<Change> changes = new ArrayList<>();
        for (ComputedCell cell : cells) {
            Content content = cell.content();
            boolean label = cell.role() == ComputedCell.Role.LABEL;
            UnaryOperator<CellStyle> tint =
                    tints.computeIfAbsent(content.format(), format -> base -> styles.computed(base, format));
            changes.add(new Change(cell.ref().row(), cell.ref().column(), content, tint, label));
        }
        UnaryOperator<CellStyle> untint = styles::untinted;
        stale(grid, cells)
                .forEach(ref -> changes.add(new Change(ref.row(), ref.column(), Content.of(""), untint, false)));
        changes.sort(Change.BY_PLACE);
        if (!changes.isEmpty()) {
            Sheet sheet = workbook.getSheet(grid.name());
            store.change(sheet, changes, Map.of());
            // A number that does not fit its column shows as ###.
            widths(cells).entrySet().stream()
                    .filter(width -> sheet.getColumnWidth(width.getKey()) < width.getValue() * 256)
                    .forEach(width -> sheet.setColumnWidth(width.getKey(), width.getValue() * 256));
        }
    }

    static Map<String, List<ComputedCell>> bySheet(Edits edits) {
        return edits.cells().stream()
                .collect(Collectors.groupingBy(cell -> cell.ref().sheet()));
    }

    /** The sheets that each run builds anew. */
    static List<String> replaced(Book book) {
        return Stream.concat(book.generated().stream().map(Grid::name), Stream.of(Ledger.SHEET))
                .toList();
    }

    /** The characters that each column must hold. */
    static Map<Integer, Integer> widths(List<ComputedCell> cells) {
        Map<Integer, Integer> widths = new TreeMap<>();
        for (ComputedCell cell : cells) {
            int widest = cell.role() == ComputedCell.Role.LABEL ? WIDEST_LABEL : WIDEST;
            widths.merge(cell.ref().column(), 2 + Math.min(cell.content().length(), widest), Math::max);
        }
        return widths;
    }

    /** The cells that an earlier run computed and this one does not. */
    static List<CellRef> stale(Grid grid, List<ComputedCell> cells) {
        Set<CellRef> earlier = new LinkedHashSet<>();
        for (int row = 0; row < grid.height(); row++) {
            for (int column = 0; column < grid.width(row); column++) {
                if (grid.stored(row, column).origin() == Cell.Origin.COMPUTED) {
                    earlier.add(new CellRef(grid.name(), row, column));
                }
            }
        }
        cells.forEach(cell -> earlier.remove(cell.ref()));
        return List.copyOf(earlier);
    }

    /** The last sheet holds the verdict, and a failed workbook opens on it. */
    private void show(int index) {
        workbook.forEach(sheet -> sheet.setSelected(false));
        workbook.getSheetAt(index).setSelected(true);
        workbook.setActiveSheet(index);
    }
}
