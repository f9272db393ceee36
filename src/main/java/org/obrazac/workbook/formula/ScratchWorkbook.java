package org.obrazac.workbook.formula;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Grid;
import org.obrazac.workbook.formula.FormulaText.Area;
import org.obrazac.workbook.formula.FormulaText.References;
import org.obrazac.workbook.xlsx.StoredValues;

/**
 * Evaluates some formulas with POI, in a workbook that holds only them and the values that they read. So a large file is not
 * loaded whole, its format does not matter, and every other formula counts with its saved result.
 */
final class ScratchWorkbook {
    private final XSSFWorkbook workbook = new XSSFWorkbook();
    private final Map<String, Grid> grids = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final FormulaEvaluator evaluator = workbook.getCreationHelper().createFormulaEvaluator();
    private final Set<CellRef> entered = new HashSet<>();
    private final Set<CellRef> copied = new HashSet<>();

    /** The map gives each sheet's values, under the name by which formulas know the sheet. */
    ScratchWorkbook(Map<String, Grid> sheets, Formulas formulas, List<Formula> chosen) {
        grids.putAll(sheets);
        sheets.keySet().forEach(workbook::createSheet);
        formulas.names().stream().filter(name -> !name.isRelative()).forEach(this::define);
        List<References> read = chosen.stream().map(formulas::referencesOf).toList();
        if (read.stream().anyMatch(References::anywhere)) {
            sheets.keySet().forEach(sheet -> copy(new Area(sheet, new CellRangeAddress(-1, -1, -1, -1))));
        } else {
            read.stream().flatMap(each -> each.areas().stream()).distinct().forEach(this::copy);
        }
        chosen.forEach(this::enter);
    }

    private void define(Formulas.DefinedName defined) {
        Name name = workbook.createName();
        try {
            name.setSheetIndex(defined.scope().isEmpty() ? -1 : workbook.getSheetIndex(defined.scope()));
            name.setNameName(defined.name());
            name.setRefersToFormula(defined.text());
        } catch (RuntimeException e) {
            // The formulas that use this name then cannot be evaluated.
            workbook.removeName(name);
        }
    }

    private void copy(Area area) {
        Grid grid = grids.get(area.sheet());
        if (grid != null) {
            area.cellsOn(grid).filter(copied::add).forEach(ref -> {
                set(ref, grid.stored(ref.row(), ref.column()));
                // SUBTOTAL leaves hidden rows out.
                cellAt(ref).getRow().setZeroHeight(grid.isHidden(ref.row()));
            });
        }
    }

    /** The result of one further formula, which reads these areas with some other values in them. The workbook is then as it was. */
    Optional<Cell> evaluateAlone(Formula formula, List<Area> read, Map<CellRef, Cell> others) {
        read.forEach(this::copy);
        others.forEach(this::set);
        enter(formula);
        Optional<Cell> result = evaluate(formula).map(results -> results.get(formula.firstCell()));
        others.keySet().forEach(this::restore);
        withdraw(formula);
        return result;
    }

    private void restore(CellRef ref) {
        set(ref, grids.getOrDefault(ref.sheet(), new Grid("")).stored(ref.row(), ref.column()));
    }

    private org.apache.poi.ss.usermodel.Cell cellAt(CellRef ref) {
        return CellUtil.getCell(CellUtil.getRow(ref.row(), workbook.getSheet(ref.sheet())), ref.column());
    }

    private void set(CellRef ref, Cell value) {
        org.apache.poi.ss.usermodel.Cell cell = cellAt(ref);
        BigDecimal number = value.number();
        cell.setBlank();
        if (number != null) {
            cell.setCellValue(number.doubleValue());
        } else if (StoredValues.isTruth(value)) {
            cell.setCellValue(Boolean.parseBoolean(value.text()));
        } else if (value.isText() || (value.isEmpty() && value.origin() == Cell.Origin.FORMULA)) {
            cell.setCellValue(value.text());
        } else if (!value.isEmpty()) {
            cell.setCellErrorValue(FormulaError.NA.getCode());
        }
    }

    private void enter(Formula formula) {
        try {
            if (formula.array()) {
                workbook.getSheet(formula.sheet()).setArrayFormula(formula.text(), formula.range());
            } else {
                cellAt(formula.firstCell()).setCellFormula(formula.text());
            }
            entered.add(formula.firstCell());
        } catch (RuntimeException e) {
            // POI cannot parse it, and its cells keep their saved results.
            entered.remove(formula.firstCell());
        }
    }

    /** The results in a formula's cells. Empty where it gives an error or cannot be evaluated; its saved results then count. */
    Optional<Map<CellRef, Cell>> evaluate(Formula formula) {
        if (!entered.contains(formula.firstCell())) {
            return Optional.empty();
        }
        Map<CellRef, Cell> results = new HashMap<>();
        for (CellRef ref : formula.cells()) {
            Optional<Cell> result = resultAt(ref, formula);
            if (result.isEmpty()) {
                withdraw(formula);
                return Optional.empty();
            }
            results.put(ref, result.get());
        }
        return Optional.of(results);
    }

    private Optional<Cell> resultAt(CellRef ref, Formula formula) {
        try {
            CellValue value = evaluator.evaluate(cellAt(ref));
            return switch (value.getCellType()) {
                case NUMERIC -> Optional.of(formula.shown().apply(value.getNumberValue()));
                case STRING -> Optional.of(Cell.of(value.getStringValue()));
                case BOOLEAN -> Optional.of(StoredValues.truth(value.getBooleanValue()));
                default -> Optional.empty();
            };
        } catch (RuntimeException | StackOverflowError e) {
            // POI knows neither every function nor other files, and recurses along a chain of formulas.
            return Optional.empty();
        }
    }

    private void withdraw(Formula formula) {
        Sheet sheet = workbook.getSheet(formula.sheet());
        if (formula.array()) {
            sheet.removeArrayFormula(cellAt(formula.firstCell()));
        }
        formula.cells().forEach(this::restore);
        evaluator.clearAllCachedResultValues();
    }
}
