package org.obrazac.workbook.fill;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.ComputedCell;
import org.obrazac.sheet.Edits;
import org.obrazac.sheet.Finding;
import org.obrazac.text.Message;
import org.obrazac.text.messages.FillingMessages;
import org.obrazac.workbook.formula.FormulaText;

/** Finds the results that go into a hidden column or outside the print area. Both are the user's choice, and are kept. */
public final class Visibility {
    private final Map<String, Sheet> sheets = new HashMap<>();

    public Visibility(Iterable<Sheet> sheets) {
        sheets.forEach(sheet -> this.sheets.put(sheet.getSheetName(), sheet));
    }

    /** One warning for each hidden column, and one for each sheet that will not print all its results. */
    public List<Finding> warnings(Supplier<Edits> edits) {
        List<Finding> warnings = new ArrayList<>();
        List<ComputedCell> cells = sheets.isEmpty() ? List.of() : edits.get().cells();
        Map<String, List<CellRef>> bySheet = new LinkedHashMap<>();
        cells.forEach(cell -> bySheet.computeIfAbsent(cell.ref().sheet(), any -> new ArrayList<>())
                .add(cell.ref()));
        bySheet.forEach((name, refs) -> {
            Sheet sheet = sheets.get(name);
            if (sheet != null) {
                warnOfHidden(sheet, refs, warnings);
                warnOfUnprinted(sheet, refs, warnings);
            }
        });
        return warnings;
    }

    private static void warnOfHidden(Sheet sheet, List<CellRef> cells, List<Finding> warnings) {
        Map<Integer, CellRef> firstInColumn = new LinkedHashMap<>();
        cells.forEach(cell -> firstInColumn.putIfAbsent(cell.column(), cell));
        firstInColumn.values().stream()
                .filter(cell -> sheet.isColumnHidden(cell.column()) || sheet.getColumnWidth(cell.column()) == 0)
                .forEach(cell -> warnings.add(new Finding(
                        Finding.Severity.WARNING, Message.of(FillingMessages.COMPUTED_COLUMN_HIDDEN), cell)));
    }

    private static void warnOfUnprinted(Sheet sheet, List<CellRef> cells, List<Finding> warnings) {
        String area = sheet.getWorkbook().getPrintArea(sheet.getWorkbook().getSheetIndex(sheet));
        List<CellRangeAddress> printed = FormulaText.references(area == null ? "" : area, "").areas().stream()
                .map(FormulaText.Area::range)
                .toList();
        List<CellRef> outside = cells.stream()
                .filter(cell -> !printed.isEmpty() && printed.stream().noneMatch(range -> holds(range, cell)))
                .toList();
        if (!outside.isEmpty()) {
            warnings.add(new Finding(
                    Finding.Severity.WARNING,
                    Message.of(FillingMessages.COMPUTED_OUTSIDE_PRINT_AREA, outside.size()),
                    outside.get(0)));
        }
    }

    private static boolean holds(CellRangeAddress range, CellRef cell) {
        return (range.getFirstRow() < 0 || range.containsRow(cell.row()))
                && (range.getFirstColumn() < 0 || range.containsColumn(cell.column()));
    }
}
