package org.obrazac.workbook.xlsx;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFRichTextString;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.RichTextString;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Content;

/** A workbook held whole by POI: the binary format, and any whose formulas must be evaluated. */
public final class PoiStore implements Store {
    private final Workbook workbook;
    private final FormulaEvaluator evaluator;
    private final IdentityHashMap<Sheet, SavedResults> savedResults = new IdentityHashMap<>();

    public PoiStore(byte[] content) throws IOException {
        workbook = WorkbookFactory.create(new ByteArrayInputStream(content));
        evaluator = workbook.getCreationHelper().createFormulaEvaluator();
    }

    @Override
    public Workbook workbook() {
        return workbook;
    }

    @Override
    public void read(Sheet sheet, Sink sink) {
        for (Row row : sheet) {
            for (org.apache.poi.ss.usermodel.Cell source : row) {
                int style = Short.toUnsignedInt(source.getCellStyle().getIndex());
                boolean ours = source.getCellType() == CellType.FORMULA && tellFormula(source, style, sink);
                sink.cell(
                        row.getRowNum(),
                        source.getColumnIndex(),
                        ours
                                ? stored(source, source.getCachedFormulaResultType())
                                        .from(Cell.Origin.FORMULA)
                                : value(source),
                        style);
            }
            if (row.getZeroHeight()) {
                sink.hiddenRow(row.getRowNum());
            }
        }
    }

    private static boolean tellFormula(org.apache.poi.ss.usermodel.Cell source, int style, Sink sink) {
        int row = source.getRowIndex();
        int column = source.getColumnIndex();
        boolean array = source.isPartOfArrayFormulaGroup();
        CellRangeAddress range = array ? source.getArrayFormulaRange() : new CellRangeAddress(row, row, column, column);
        return range.getFirstRow() == row
                && range.getFirstColumn() == column
                && sink.formula(range, array, textOf(source), style);
    }

    private static String textOf(org.apache.poi.ss.usermodel.Cell source) {
        try {
            return source.getCellFormula();
        } catch (RuntimeException e) {
            // POI cannot word every formula of the binary format. Its stored result holds all the same.
            return "";
        }
    }

    Cell valueAt(CellRef ref) {
        return value(workbook.getSheet(ref.sheet()).getRow(ref.row()).getCell(ref.column()));
    }

    private Cell value(org.apache.poi.ss.usermodel.Cell source) {
        if (source.getCellType() != CellType.FORMULA) {
            return stored(source, source.getCellType());
        }
        String result = source instanceof XSSFCell modern ? modern.getRawValue() : "stored";
        // Some writers save an empty text for every formula.
        boolean hasResult = result != null
                && !result.isEmpty()
                && !(source instanceof HSSFCell
                        && stored(source, source.getCachedFormulaResultType()).isEmpty()
                        && evaluated(source).isPresent());
        Cell value = hasResult
                ? savedResults
                        .computeIfAbsent(source.getSheet(), SavedResults::of)
                        .value(stored(source, source.getCachedFormulaResultType()), () -> evaluated(source))
                : evaluated(source).orElseGet(() -> StoredValues.broken("=" + source.getCellFormula()));
        return value.from(Cell.Origin.FORMULA);
    }

    private Cell text(RichTextString string) {
        boolean struck = IntStream.range(0, string.numFormattingRuns())
                .anyMatch(run -> string instanceof HSSFRichTextString binary
                        && Styles.isStruck(workbook, binary.getFontOfFormattingRun(run)));
        return struck ? Cell.of(string.getString()).struckThrough() : Cell.of(string.getString());
    }

    private Cell stored(org.apache.poi.ss.usermodel.Cell source, CellType type) {
        return switch (type) {
            case NUMERIC -> number(source.getNumericCellValue(), source.getCellStyle());
            case STRING -> text(source.getRichStringCellValue());
            case BOOLEAN -> StoredValues.truth(source.getBooleanCellValue());
            case ERROR ->
                StoredValues.broken(
                        source instanceof XSSFCell modern
                                ? Objects.toString(modern.getErrorCellString(), "#")
                                : FormulaError.forInt(source.getErrorCellValue())
                                        .getString());
            default -> Cell.EMPTY;
        };
    }

    private Cell number(double value, CellStyle style) {
        if (!NumberFormats.isDate(style)) {
            return Cell.of(value);
        }
        return StoredValues.date(value, style, StoredValues.countsFrom1904(workbook));
    }

    private Optional<Cell> evaluated(org.apache.poi.ss.usermodel.Cell source) {
        try {
            CellValue value = evaluator.evaluate(source);
            return Optional.of(
                    switch (value.getCellType()) {
                        case NUMERIC -> number(value.getNumberValue(), source.getCellStyle());
                        case STRING -> Cell.of(value.getStringValue());
                        case BOOLEAN -> StoredValues.truth(value.getBooleanValue());
                        default -> StoredValues.broken(value.formatAsString());
                    });
        } catch (RuntimeException e) {
            // POI knows neither every function nor other files.
            return Optional.empty();
        }
    }

    @Override
    public void change(Sheet sheet, List<Change> changes, Map<Integer, Float> heights) {
        for (Change change : changes) {
            Row row = CellUtil.getRow(change.row(), sheet);
            org.apache.poi.ss.usermodel.Cell existing = row.getCell(change.column());
            Content content = change.content();
            if (change.savedResult()) {
                setSavedResult(CellUtil.getCell(row, change.column()), content);
                continue;
            }

            org.apache.poi.ss.usermodel.Cell model = existing == null && change.likeNeighbour() && change.column() > 0
                    ? row.getCell(change.column() - 1)
                    : null;
            org.apache.poi.ss.usermodel.Cell cell = existing == null ? row.createCell(change.column()) : existing;
            if (content != null) {
                set(cell, content);
            }
            cell.setCellStyle(change.restyle().apply((model == null ? cell : model).getCellStyle()));
        }
        heights.forEach((row, height) -> CellUtil.getRow(row, sheet).setHeightInPoints(height));
    }

    /** The binary format cannot say that a formula has no result, so that is written as #N/A. */
    private static void setSavedResult(org.apache.poi.ss.usermodel.Cell cell, @Nullable Content result) {
        BigDecimal number = result == null ? null : result.number();
        if (result == null) {
            cell.setCellErrorValue(FormulaError.NA.getCode());
        } else if (number == null) {
            cell.setCellValue(result.text());
        } else {
            cell.setCellValue(number.doubleValue());
        }
    }

    @Override
    public void empty(Sheet sheet) {
        IntStream.rangeClosed(0, sheet.getLastRowNum())
                .mapToObj(sheet::getRow)
                .filter(Objects::nonNull)
                .forEach(sheet::removeRow);
    }

    @Override
    public void rename(Sheet sheet, String name) {
        workbook.setSheetName(workbook.getSheetIndex(sheet), name);
    }

    private static void set(org.apache.poi.ss.usermodel.Cell cell, Content content) {
        cell.setBlank();
        if (content.formula() != null) {
            cell.setCellFormula(content.formula());
        }
        BigDecimal number = content.stored();
        if (number != null) {
            cell.setCellValue(number.doubleValue());
        } else if (!content.text().isEmpty() || content.formula() != null) {
            cell.setCellValue(content.text());
        }
    }

    @Override
    public byte[] save() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (workbook) {
            workbook.write(out);
        }
        return out.toByteArray();
    }
}
