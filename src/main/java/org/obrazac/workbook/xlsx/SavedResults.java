package org.obrazac.workbook.xlsx;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.poi.hssf.record.CalcModeRecord;
import org.apache.poi.hssf.record.SaveRecalcRecord;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.obrazac.sheet.Cell;
import org.obrazac.workbook.ledger.Ledger;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCalcPr;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCalcMode;

/** How far the file itself vouches for the saved results of a sheet's formulas (ECMA-376, 18.2.2 calcPr). */
public enum SavedResults {
    CURRENT,
    /** Nothing says that a spreadsheet ever calculated them, so a zero may be a placeholder. */
    UNVOUCHED,
    /** Probably current: a formula is evaluated, and keeps its saved result where that cannot be done. */
    DOUBTFUL,
    /** Out of date, or placeholders: a formula that cannot be evaluated has no value. */
    STALE;

    public static SavedResults of(Sheet sheet) {
        // Filling asks for a recalculation itself, and leaves the saved results as good as they were.
        SavedResults asked = sheet.getWorkbook().getSheet(Ledger.SHEET) == null ? STALE : DOUBTFUL;
        if (sheet instanceof HSSFSheet binary) {
            if (sheet.getForceFormulaRecalculation()) {
                return asked;
            }
            boolean manual = binary.getSheet().findFirstRecordBySid(CalcModeRecord.sid) instanceof CalcModeRecord mode
                    && mode.getCalcMode() == CalcModeRecord.MANUAL;
            boolean onSave =
                    binary.getSheet().findFirstRecordBySid(SaveRecalcRecord.sid) instanceof SaveRecalcRecord save
                            && save.getRecalc();
            return manual ? (onSave ? DOUBTFUL : STALE) : UNVOUCHED;
        }
        CTCalcPr calculation =
                ((XSSFWorkbook) sheet.getWorkbook()).getCTWorkbook().getCalcPr();
        if (calculation == null) {
            return sheet.getForceFormulaRecalculation() ? asked : UNVOUCHED;
        }
        boolean manual = STCalcMode.MANUAL.equals(calculation.getCalcMode());
        if ((manual && !calculation.getCalcOnSave()) || !calculation.getCalcCompleted()) {
            return STALE;
        }
        if (calculation.getFullCalcOnLoad() || sheet.getForceFormulaRecalculation()) {
            return asked;
        }
        return manual ? DOUBTFUL : CURRENT;
    }

    /** Has the spreadsheet recalculate on opening, unless the user has chosen to do that by hand. */
    public static void askForRecalculation(Workbook workbook) {
        if (workbook instanceof XSSFWorkbook modern) {
            // POI's own method would switch manual calculation to automatic.
            CTWorkbook book = modern.getCTWorkbook();
            CTCalcPr calculation = book.isSetCalcPr() ? book.getCalcPr() : book.addNewCalcPr();
            if (!STCalcMode.MANUAL.equals(calculation.getCalcMode())) {
                calculation.setFullCalcOnLoad(true);
            }
        } else {
            workbook.setForceFormulaRecalculation(true);
        }
    }

    boolean trusts(Cell saved) {
        BigDecimal number = saved.number();
        return this == CURRENT || (this == UNVOUCHED && (number == null || number.signum() != 0));
    }

    /**
     * The value of a formula that has a saved result.
     *
     * @param evaluation gives nothing where the formula cannot be evaluated here
     */
    Cell value(Cell saved, Supplier<Optional<Cell>> evaluation) {
        if (trusts(saved)) {
            return saved;
        }
        return evaluation
                .get()
                .orElse(this == STALE ? new Cell(Cell.Kind.STALE, saved.text(), null, saved.origin()) : saved);
    }
}
