package org.obrazac.workbook.fill;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.ss.usermodel.Workbook;
import org.obrazac.sheet.ComputedCell;
import org.obrazac.sheet.Content;
import org.obrazac.sheet.Edits;
import org.obrazac.sheet.Grid;
import org.obrazac.sheet.NewSheet;
import org.obrazac.workbook.formula.Formulas;
import org.obrazac.workbook.formula.Recalculation;
import org.obrazac.workbook.ledger.Ledger;
import org.obrazac.workbook.xlsx.Paper;
import org.obrazac.workbook.xlsx.SavedResults;
import org.obrazac.workbook.xlsx.SheetWriter;
import org.obrazac.workbook.xlsx.Store;
import org.obrazac.workbook.xlsx.Store.Change;
import org.obrazac.workbook.xlsx.StoredValues;
import org.obrazac.workbook.xlsx.Styles;

/** Takes what an earlier run wrote out of a workbook, and puts a new run's edits in. */
public final class Filler {
    private final Store store;
    private final Workbook workbook;
    private final Styles styles;
    private final Map<String, UnaryOperator<CellStyle>> tints = new HashMap<>();

    public Filler(Store store) {
        this.store = store;
        this.workbook = store.workbook();
        this.styles = new Styles(workbook);
    }

    /** Writes a filling. The guard also watches what the user's own formulas read. */
    public void fill(Filling filling, Renewal renewal, Formulas formulas) throws IOException {
        Changes changes = new Changes(filling, renewal);
        CompletableFuture<List<StaleGuard.Placed>> ledger =
                CompletableFuture.supplyAsync(() -> changes.ledgerSheet(formulas));
        arrangeSheets(renewal);
        SheetWriter writer = new SheetWriter(store, styles);
        for (Renewal.Target target : changes.targets()) {
            writer.renew(target.sheet(), workbook.getSheet(target.name()));
        }
        for (Grid grid : filling.book().grids()) {
            fill(grid, changes.computedOn(grid), filling.formulas());
        }
        Edits.Printing printing = filling.edits().printing();
        filling.book()
                .grids()
                .forEach(grid -> Paper.label(
                        workbook.getSheet(grid.name()),
                        printing.job(),
                        printing.lastNameColumns().getOrDefault(grid.name(), -1)));
        renewal.targets().forEach(target -> Paper.label(workbook.getSheet(target.name()), printing.job(), 0));
        List<NewSheet> sheets = filling.edits().sheets();
        if (!filling.edits().passed() && !sheets.isEmpty()) {
            show(workbook.getSheetIndex(renewal.targets().get(sheets.size() - 1).name()));
        }
        changes.looks().forEach(look -> look.addTo(workbook));
        store.change(
                workbook.getSheet(Ledger.SHEET),
                ledger.join().stream()
                        .map(cell ->
                                new Change(cell.row(), cell.column(), cell.content(), UnaryOperator.identity(), false))
                        .toList(),
                Map.of());
        SavedResults.askForRecalculation(workbook);
    }

    /** Every sheet and name must be there before a formula refers to it. */
    private void arrangeSheets(Renewal renewal) {
        workbook.forEach(StaleLook::removeFrom);
        // Removing a sheet also drops Excel's list of formula cells, which may name cells of the renewed sheets.
        if (workbook.getSheet(Ledger.SHEET) == null) {
            workbook.createSheet(Ledger.SHEET);
        }
        for (String name : Stream.concat(renewal.removed().stream(), Stream.of(Ledger.SHEET))
                .toList()) {
            store.empty(workbook.getSheet(name));
            workbook.removeSheetAt(workbook.getSheetIndex(name));
        }
        for (Renewal.Target target : renewal.targets()) {
            String old = target.renews();
            if (old == null) {
                workbook.createSheet(target.name());
            } else if (!old.equals(target.name())) {
                store.rename(workbook.getSheet(old), target.name());
            }
        }
        workbook.setSheetVisibility(
                workbook.getSheetIndex(workbook.createSheet(Ledger.SHEET)), SheetVisibility.VERY_HIDDEN);
        StaleGuard.names().forEach((flag, cell) -> {
            List<? extends Name> earlier = List.copyOf(workbook.getNames(flag));
            Name name = earlier.isEmpty() ? workbook.createName() : earlier.get(0);
            name.setNameName(flag);
            // Copying a sheet gives it names of its own.
            Stream.concat(Stream.of(name), earlier.stream()).forEach(each -> each.setRefersToFormula(cell));
        });
    }

    private void fill(Grid grid, List<ComputedCell> cells, Recalculation formulas) throws IOException {
        List<Change> changes = new ArrayList<>();
        for (ComputedCell cell : Filling.written(grid, cells)) {
            Content content = cell.content();
            boolean label = cell.role() == ComputedCell.Role.LABEL;
            UnaryOperator<CellStyle> tint =
                    tints.computeIfAbsent(content.format(), format -> base -> styles.computed(base, format));
            changes.add(new Change(cell.ref().row(), cell.ref().column(), content, tint, label));
        }
        UnaryOperator<CellStyle> untint = styles::untinted;
        Filling.stale(grid, cells)
                .forEach(ref -> changes.add(new Change(ref.row(), ref.column(), Content.of(""), untint, false)));
        // A program that does not recalculate on opening shows the saved results, so they must be the new ones.
        formulas.values().forEach((ref, value) -> {
            if (ref.sheet().equals(grid.name())
                    && !value.text().equals(grid.stored(ref.row(), ref.column()).text())) {
                Content result = new Content(value.number(), value.text(), Content.GENERAL);
                changes.add(Change.ofSavedResult(ref, StoredValues.isTruth(value) ? null : result));
            }
        });
        formulas.lost().keySet().stream()
                .filter(ref -> ref.sheet().equals(grid.name()))
                .forEach(ref -> changes.add(Change.ofSavedResult(ref, null)));
        changes.sort(Change.BY_PLACE);
        if (!changes.isEmpty()) {
            Sheet sheet = workbook.getSheet(grid.name());
            int columns =
                    IntStream.range(0, grid.height()).map(grid::width).max().orElse(0);
            int widthBefore = Paper.width(sheet, columns);
            store.change(sheet, changes, Map.of());
            // A number that does not fit its column shows as ###.
            Filling.widths(cells).entrySet().stream()
                    .filter(width -> sheet.getColumnWidth(width.getKey()) < width.getValue() * 256)
                    .forEach(width -> sheet.setColumnWidth(width.getKey(), width.getValue() * 256));
            int filled = changes.stream().mapToInt(Change::column).max().orElseThrow() + 1;
            Paper.refit(sheet, widthBefore, Paper.width(sheet, Math.max(columns, filled)));
        }
    }

    /** The last generated sheet holds the verdict, and a failed workbook opens on it. */
    private void show(int index) {
        workbook.forEach(sheet -> sheet.setSelected(false));
        workbook.setSheetVisibility(index, SheetVisibility.VISIBLE);
        workbook.getSheetAt(index).setSelected(true);
        workbook.setActiveSheet(index);
    }
}
