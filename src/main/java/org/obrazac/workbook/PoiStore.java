package org.obrazac.workbook;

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
import org.apache.poi.hssf.usermodel.HSSFRichTextString;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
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
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Content;

/** A workbook held whole by POI: the binary format, and any whose formulas must be evaluated. */
final class PoiStore implements Store {
    private final Workbook workbook;
    private final FormulaEvaluator evaluator;
    private final IdentityHashMap<Sheet, SavedResults> savedResults = new IdentityHashMap<>();

    PoiStore(byte[] content) throws IOException {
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
                sink.cell(
                        row.getRowNum(),
                        source.getColumnIndex(),
                        value(source),
                        Short.toUnsignedInt(source.getCellStyle().getIndex()));
                if (isLinked(source)) {
                    sink.linked(row.getRowNum(), source.getColumnIndex());
                }
            }
            if (row.getZeroHeight()) {
                sink.hiddenRow(row.getRowNum());
            }
        }
    }

    private static boolean isLinked(org.apache.poi.ss.usermodel.Cell source) {
        try {
            return source.getCellType() == CellType.FORMULA && StoredValues.isLinked(source.getCellFormula());
        } catch (RuntimeException e) {
            // POI cannot word every formula of the binary format. Its stored result holds all the same.
            return false;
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
        boolean hasResult = result != null && !result.isEmpty();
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
        return StoredValues.date(
                value,
                style,
                workbook instanceof HSSFWorkbook old
                        ? old.getInternalWorkbook().isUsing1904DateWindowing()
                        : ((XSSFWorkbook) workbook).isDate1904());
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
            if (content != null && existing != null && existing.getCellType() == CellType.FORMULA) {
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

    private static void set(org.apache.poi.ss.usermodel.Cell cell, Content content) {
        cell.setBlank();
        BigDecimal number = content.number();
        if (number != null) {
            cell.setCellValue(number.round(Cell.PRECISION).doubleValue());
        } else if (!content.text().isEmpty()) {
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
