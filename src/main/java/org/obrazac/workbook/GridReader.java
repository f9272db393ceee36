package org.obrazac.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.poi.ss.formula.FormulaParser;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFEvaluationWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.Finding;
import org.obrazac.sheet.FormulaShape;
import org.obrazac.sheet.Grid;
import org.obrazac.text.Message;
import org.obrazac.text.Problem;
import org.obrazac.text.messages.SheetMessages;
import org.obrazac.workbook.formula.Formula;
import org.obrazac.workbook.formula.FormulaText;
import org.obrazac.workbook.formula.Formulas;
import org.obrazac.workbook.ledger.Ledger;
import org.obrazac.workbook.xlsx.NumberFormats;
import org.obrazac.workbook.xlsx.SavedResults;
import org.obrazac.workbook.xlsx.Store;
import org.obrazac.workbook.xlsx.StoredValues;
import org.obrazac.workbook.xlsx.Styles;

/** Copies a workbook's values into grids, and tells what an earlier run wrote from what was typed. */
public final class GridReader {
    /** The names under which a sheet keeps its print area, print titles and filter, and those of our guard. No formula of the user's needs them. */
    private static final Pattern SET_UP_NAME =
            Pattern.compile("_xlnm\\..*|Print_Area|Print_Titles|_FilterDatabase|_obrazac_.*");

    private final Store store;
    private final Workbook workbook;
    private final Map<Integer, Look> looks = new HashMap<>();
    private final Map<String, Finding> links = new LinkedHashMap<>();
    private final Formulas formulas = new Formulas();
    private Ledger ledger = Ledger.NONE;

    /**
     * What a style tells of its cells.
     *
     * @param mask the style itself where its number format is a mask
     */
    private record Look(
            boolean tinted,
            boolean struck,
            boolean framed,
            @Nullable CellStyle mask) {
        Cell apply(Cell cell) {
            Cell shown = mask == null ? cell : NumberFormats.masked(cell, mask);
            return struck && !cell.isEmpty() ? shown.struckThrough() : shown;
        }
    }

    public GridReader(Store store) {
        this.store = store;
        this.workbook = store.workbook();
    }

    public Book read() throws Problem, IOException {
        Sheet kept = workbook.getSheet(Ledger.SHEET);
        if (kept != null) {
            ledger = Ledger.read(grid(kept), SavedResults.of(kept) == SavedResults.CURRENT);
        }
        List<Grid> grids = new ArrayList<>();
        List<Grid> generated = new ArrayList<>();
        for (Sheet sheet : workbook) {
            if (!sheet.getSheetName().equalsIgnoreCase(Ledger.SHEET)) {
                Grid grid = grid(sheet);
                (isMark(grid.stored(0, 0)) ? generated : grids).add(grid);
            }
        }
        formulas.keepOnly(grids.stream().map(Grid::name).collect(Collectors.toSet()));
        workbook.getAllNames().forEach(this::readName);
        return new Book(grids, generated, List.copyOf(links.values()));
    }

    /** Known once the workbook is read. */
    Ledger ledger() {
        return ledger;
    }

    /** Known once the workbook is read. */
    Formulas formulas() {
        return formulas;
    }

    private void readName(Name name) {
        try {
            String text = name.getRefersToFormula();
            if (text != null && !SET_UP_NAME.matcher(name.getNameName()).matches()) {
                String scope = name.getSheetIndex() < 0 ? "" : workbook.getSheetName(name.getSheetIndex());
                formulas.add(new Formulas.DefinedName(name.getNameName(), scope, withoutTables(text, 0)));
            }
        } catch (RuntimeException e) {
            // POI cannot word every name of the binary format. Formulas that use this one cannot be evaluated.
            return;
        }
    }

    /** Puts addresses in place of the references to Excel's tables, in a formula of this row. */
    private String withoutTables(String formula, int row) {
        return FormulaText.withoutTables(formula, reference -> {
            try {
                return workbook instanceof XSSFWorkbook modern
                        ? FormulaParser.parseStructuredReference(reference, XSSFEvaluationWorkbook.create(modern), row)
                                .toFormulaString()
                        : null;
            } catch (RuntimeException e) {
                return null;
            }
        });
    }

    /** A number as a cell of this style shows it. */
    private Cell shown(double number, int style) {
        boolean date = style < workbook.getNumCellStyles() && NumberFormats.isDate(workbook.getCellStyleAt(style));
        return lookOf(style)
                .apply(
                        date
                                ? StoredValues.date(
                                        number, workbook.getCellStyleAt(style), StoredValues.countsFrom1904(workbook))
                                : Cell.of(number));
    }

    private static boolean isMark(Cell first) {
        return first.text().startsWith(Book.GENERATED_MARK);
    }

    private Grid grid(Sheet sheet) throws IOException {
        Grid grid = new Grid(sheet.getSheetName());
        if (workbook.getSheetVisibility(workbook.getSheetIndex(sheet)) != SheetVisibility.VISIBLE) {
            grid.hide();
        }
        List<Formula> arrays = new ArrayList<>();
        boolean isLedger = sheet.getSheetName().equalsIgnoreCase(Ledger.SHEET);
        store.read(sheet, new Store.Sink() {
            private boolean generated;

            /** Of the formula in the cell that is told next, if the last run wrote one like it. */
            private @Nullable String shape;

            private boolean formulaIsOurs;

            @Override
            public void cell(int row, int column, Cell read, int style) {
                Cell cell = shape == null ? read : read.byFormula(shape);
                // A program that does not calculate may have saved the first line without its result.
                cell = formulaIsOurs && row == 0 && column == 0 && generated && !isMark(cell)
                        ? Cell.of(Book.GENERATED_MARK + "?").byFormula(cell.inLedger())
                        : cell;
                generated |= row == 0 && column == 0 && isMark(cell);
                boolean ours = formulaIsOurs
                        || (!cell.isEmpty()
                                && cell.origin() == Cell.Origin.TYPED
                                && (generated || lookOf(style).tinted())
                                && ledger.holds(cell));
                shape = null;
                formulaIsOurs = false;
                if (column > 0 && isLedger) {
                    return;
                }
                grid.put(
                        row,
                        column,
                        ours ? cell.from(Cell.Origin.COMPUTED) : lookOf(style).apply(cell));
                if ((ours || cell.isEmpty()) && lookOf(style).framed()) {
                    grid.frame(row, column);
                }
            }

            @Override
            public void hiddenRow(int row) {
                grid.hide(row);
            }

            @Override
            public boolean formula(CellRangeAddress range, boolean array, String text, int style) {
                int row = range.getFirstRow();
                boolean isMark = row == 0 && range.getFirstColumn() == 0 && text.contains(Book.GENERATED_MARK);
                generated |= isMark;
                String own =
                        isMark || (!array && !isLedger && !ledger.equals(Ledger.NONE)) ? FormulaShape.of(text) : null;
                shape = own != null && (isMark || ledger.holds(Cell.EMPTY.byFormula(own))) ? own : null;
                formulaIsOurs = isLedger
                        || (shape != null && (generated || lookOf(style).tinted()));
                if (formulaIsOurs) {
                    return true;
                }
                Formula formula = new Formula(
                        grid.name(), range, array, withoutTables(text, row), number -> shown(number, style));
                formulas.add(formula);
                if (array) {
                    arrays.add(formula);
                }
                if (StoredValues.isLinked(text)) {
                    links.putIfAbsent(
                            grid.name(),
                            new Finding(
                                    Finding.Severity.WARNING,
                                    Message.of(SheetMessages.CELL_LINKED),
                                    formula.firstCell()));
                }
                return false;
            }
        });
        // A file stores an array formula in its first cell alone, and the other cells look typed.
        arrays.stream()
                .flatMap(array -> array.cells().stream())
                .forEach(ref -> grid.put(
                        ref.row(),
                        ref.column(),
                        grid.stored(ref.row(), ref.column()).from(Cell.Origin.FORMULA)));
        for (CellRangeAddress range : sheet.getMergedRegions()) {
            grid.merge(new Grid.Merge(
                    range.getFirstRow(), range.getLastRow(), range.getFirstColumn(), range.getLastColumn()));
        }
        return grid;
    }

    private Look lookOf(int index) {
        return looks.computeIfAbsent(index, any -> {
            if (index >= workbook.getNumCellStyles()) {
                return new Look(false, false, false, null);
            }
            CellStyle style = workbook.getCellStyleAt(index);
            boolean struck = Styles.isStruck(workbook, style.getFontIndex());
            return new Look(
                    Styles.isTinted(style), struck, Styles.isFramed(style), NumberFormats.isMask(style) ? style : null);
        });
    }
}
