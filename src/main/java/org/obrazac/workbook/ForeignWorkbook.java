package org.obrazac.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.Content;
import org.obrazac.sheet.Grid;
import org.obrazac.workbook.formula.Formula;
import org.obrazac.workbook.formula.Formulas;
import org.obrazac.workbook.xlsx.SheetWriter;
import org.obrazac.workbook.xlsx.Store;
import org.obrazac.workbook.xlsx.StreamedStore;
import org.obrazac.workbook.xlsx.Styles;

/** Gathers the cells of a workbook in a format that we only read, and carries them over into an .xlsx. */
public final class ForeignWorkbook {
    private final Store store = new StreamedStore();
    private final Styles styles = new Styles(store.workbook());
    private final Map<List<Object>, UnaryOperator<CellStyle>> looks = new HashMap<>();
    private final List<Store.Change> cells = new ArrayList<>();
    private final Map<Integer, Float> hiddenRows = new HashMap<>();
    private final List<CellRangeAddress> merges = new ArrayList<>();
    private final Formulas formulas = new Formulas();

    /** Those of the sheet that is being gathered, which has no name yet. */
    private final List<Formula> sheetFormulas = new ArrayList<>();

    /**
     * Adds a cell to the sheet that is being gathered, by rows and in a row by columns.
     *
     * @param background as RRGGBB; only that of computed cells is carried over
     */
    public void cell(int row, int column, Content content, boolean struck, String background) {
        boolean tinted = background.equalsIgnoreCase(Styles.TINT_HEX);
        UnaryOperator<CellStyle> look = looks.computeIfAbsent(
                List.of(content.format(), struck, tinted),
                key -> any -> styles.carriedOver(content.format(), struck, tinted));
        cells.add(new Store.Change(row, column, content, look, false));
    }

    /**
     * Tells the formula of a cell of that sheet. It is not carried over, but it is followed where it reads a computed cell.
     *
     * @param cells its own cell, or all the cells of an array formula
     * @param text in the notation of .xlsx, without the equals sign
     */
    public void formula(Grid.Merge cells, boolean array, String text) {
        sheetFormulas.add(new Formula("", rangeOf(cells), array, text, Cell::of));
    }

    /** Tells a name that formulas may use for a range or for another formula. */
    public void name(String name, String text) {
        formulas.add(new Formulas.DefinedName(name, "", text));
    }

    Formulas formulas() {
        return formulas;
    }

    private static CellRangeAddress rangeOf(Grid.Merge cells) {
        return new CellRangeAddress(cells.firstRow(), cells.lastRow(), cells.firstColumn(), cells.lastColumn());
    }

    public void hide(int row) {
        hiddenRows.put(row, 0f);
    }

    public void merge(Grid.Merge merge) {
        merges.add(rangeOf(merge));
    }

    /** Makes a sheet of all that was gathered since the last one. */
    public void endSheet(String name, boolean hidden) throws IOException {
        Sheet sheet = store.workbook()
                .createSheet(
                        SheetWriter.freeName(name, taken -> store.workbook().getSheet(taken) != null));
        store.workbook().setSheetHidden(store.workbook().getSheetIndex(sheet), hidden);
        sheet.setDefaultColumnWidth(14);
        store.change(sheet, List.copyOf(cells), Map.copyOf(hiddenRows));
        merges.forEach(sheet::addMergedRegionUnsafe);
        sheetFormulas.forEach(formula -> formulas.add(
                new Formula(sheet.getSheetName(), formula.range(), formula.array(), formula.text(), formula.shown())));
        sheetFormulas.clear();
        cells.clear();
        hiddenRows.clear();
        merges.clear();
    }

    byte[] toXlsx() throws IOException {
        return store.save();
    }
}
