package org.obrazac.job;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.ConditionalFormatting;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.SheetConditionalFormatting;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.obrazac.sheet.Watch;
import org.obrazac.testing.Workbooks;

/**
 * A filled workbook as its reader sees it, by addresses such as {@code Sheet!B2}.
 *
 * @param values numbers and texts, and for a formula its saved result
 * @param struck the cells that a conditional format shows as out of date
 */
record FilledWorkbook(
        Map<String, Object> values,
        Map<String, String> formulas,
        Set<String> struck,
        boolean changed,
        boolean reshaped) {
    static FilledWorkbook read(Path file) throws IOException {
        try (Workbook workbook = Workbooks.open(file)) {
            Map<String, Boolean> flags = Stream.of(Watch.CHANGED, Watch.RESHAPED)
                    .collect(Collectors.toMap(
                            flag -> flag,
                            flag -> !valueOf(Workbooks.cell(
                                            workbook,
                                            workbook.getName(flag)
                                                    .getRefersToFormula()
                                                    .replaceAll("[$']", "")))
                                    .equals(0.0)));
            FilledWorkbook read = new FilledWorkbook(
                    new LinkedHashMap<>(),
                    new LinkedHashMap<>(),
                    new HashSet<>(),
                    flags.get(Watch.CHANGED),
                    flags.get(Watch.RESHAPED));
            for (Sheet sheet : workbook) {
                if (!workbook.isSheetHidden(workbook.getSheetIndex(sheet))
                        && !workbook.isSheetVeryHidden(workbook.getSheetIndex(sheet))) {
                    read.add(sheet, flags);
                }
            }
            return read;
        }
    }

    private void add(Sheet sheet, Map<String, Boolean> flags) {
        String name = sheet.getSheetName() + "!";
        for (Row row : sheet) {
            for (Cell cell : row) {
                if (!valueOf(cell).equals("")) {
                    values.put(name + cell.getAddress(), valueOf(cell));
                }
                if (cell.getCellType() == CellType.FORMULA) {
                    formulas.put(name + cell.getAddress(), cell.getCellFormula());
                }
            }
        }
        SheetConditionalFormatting formats = sheet.getSheetConditionalFormatting();
        for (int i = 0; i < formats.getNumConditionalFormattings(); i++) {
            ConditionalFormatting format = formats.getConditionalFormattingAt(i);
            if (flags.get(format.getRule(0).getFormula1().replace("=1", ""))) {
                for (CellRangeAddress range : format.getFormattingRanges()) {
                    range.forEach(cell -> struck.add(name + cell));
                }
            }
        }
    }

    private static Object valueOf(Cell cell) {
        return switch (cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case NUMERIC -> cell.getNumericCellValue() + 0.0;
            case STRING -> cell.getStringCellValue();
            case BLANK -> "";
            default -> "#" + cell;
        };
    }

    /** How its values differ from another workbook's, in these cells. */
    List<String> differences(FilledWorkbook expected, Predicate<String> compared) {
        return Stream.concat(values.keySet().stream(), expected.values.keySet().stream())
                .distinct()
                .filter(compared)
                .filter(cell -> !isSame(values.get(cell), expected.values.get(cell)))
                .map(cell -> "%s is %s, not %s: %s"
                        .formatted(cell, values.get(cell), expected.values.get(cell), formulas.get(cell)))
                .toList();
    }

    /** Only an unrounded working differs in its last digits. */
    private static boolean isSame(Object one, Object other) {
        return (one instanceof Double a && other instanceof Double b)
                ? (Math.abs(a - b) <= 1e-6 + 1e-14 * Math.abs(b))
                : Objects.equals(one, other);
    }
}
