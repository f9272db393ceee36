package org.obrazac.workbook.blank;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.BorderFormatting;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.ConditionalFormattingRule;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationConstraint;
import org.apache.poi.ss.usermodel.DataValidationConstraint.OperatorType;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.IgnoredErrorType;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.SheetConditionalFormatting;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Content;
import org.obrazac.workbook.blank.FormSheet.Look;
import org.obrazac.workbook.xlsx.Paper;
import org.obrazac.workbook.xlsx.SheetWriter;
import org.obrazac.workbook.xlsx.Store;
import org.obrazac.workbook.xlsx.StreamedStore;

/** Writes forms as the sheets of a new .xlsx. */
public final class FormWriter {
    private static final byte[] HEADING_GREY = HexFormat.of().parseHex("FFF0F0F0");
    private static final int LAST_ROW = 1_048_575;

    private final StreamedStore store = new StreamedStore();
    private final XSSFWorkbook workbook = store.workbook();
    private final Map<List<Object>, CellStyle> styles = new HashMap<>();

    private FormWriter() {}

    /** The workbook opens on the first of them. */
    public static byte[] write(List<FormSheet> forms) {
        try {
            FormWriter writer = new FormWriter();
            for (FormSheet form : forms) {
                writer.write(form);
            }
            return writer.store.save();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void write(FormSheet form) throws IOException {
        XSSFSheet sheet =
                workbook.createSheet(SheetWriter.freeName(form.name(), name -> workbook.getSheet(name) != null));
        for (int c = 0; c < form.widths().size(); c++) {
            sheet.setColumnWidth(c, form.widths().get(c) * 256);
        }
        // Below the ruled rows too, 1/2 must not become a date, nor −0 lose its sign.
        CellStyle text = workbook.createCellStyle();
        text.setDataFormat(workbook.createDataFormat().getFormat(Content.TEXT));
        IntStream.range(0, form.parts().size())
                .filter(c -> form.parts().get(c).entry().kind() == AllowedEntry.Kind.TEXT)
                .forEach(c -> sheet.setDefaultColumnStyle(c, text));
        Map<Integer, Float> heights = new HashMap<>();
        form.heights().forEach(height -> heights.put(heights.size(), height));
        store.change(sheet, cells(form), heights);
        form.merges().forEach(sheet::addMergedRegionUnsafe);
        form.checks().forEach(check -> validate(sheet, check.range(), check.entry()));
        form.pageBreaks().forEach(row -> sheet.setRowBreak(row - 1));
        form.furtherRows().ifPresent(rows -> ruleWhenTyped(sheet, rows));
        form.repeatedRows().ifPresent(sheet::setRepeatingRows);
        sheet.addIgnoredErrors(
                new CellRangeAddress(0, LAST_ROW, 0, form.widths().size() - 1), IgnoredErrorType.NUMBER_STORED_AS_TEXT);
        sheet.setDisplayGridlines(false);
        sheet.setHorizontallyCenter(true);
        Paper.setUp(sheet, form.width());
    }

    /** Every cell of a merged box has its style, or its rules would be drawn only in part. An empty row keeps its height by one cell. */
    private List<Store.Change> cells(FormSheet form) {
        List<Store.Change> cells = new ArrayList<>();
        BitSet rows = new BitSet();
        for (FormSheet.Box box : form.boxes()) {
            CellRangeAddress range = box.range();
            CellStyle style = styles.computeIfAbsent(
                    List.of(box.look(), box.content().format(), box.inFooter()), key -> style(box));
            rows.set(range.getFirstRow(), range.getLastRow() + 1);
            range.forEach(cell -> {
                boolean first = cell.getRow() == range.getFirstRow() && cell.getColumn() == range.getFirstColumn();
                cells.add(new Store.Change(
                        cell.getRow(), cell.getColumn(), first ? box.content() : null, any -> style, false));
            });
        }
        rows.flip(0, form.heights().size());
        rows.stream().forEach(row -> cells.add(new Store.Change(row, 0, null, UnaryOperator.identity(), false)));
        cells.sort(Store.Change.BY_PLACE);
        return cells;
    }

    /** Ruling them beforehand would print empty pages. */
    private static void ruleWhenTyped(Sheet sheet, CellRangeAddress rows) {
        SheetConditionalFormatting formats = sheet.getSheetConditionalFormatting();
        int first = rows.getFirstRow() + 1;
        ConditionalFormattingRule rule = formats.createConditionalFormattingRule(
                "COUNTA($A" + first + ":$" + CellRef.letters(rows.getLastColumn()) + first + ")>0");
        BorderFormatting rules = rule.createBorderFormatting();
        rules.setBorderLeft(BorderStyle.THIN);
        rules.setBorderRight(BorderStyle.THIN);
        rules.setBorderBottom(BorderStyle.HAIR);
        formats.addConditionalFormatting(new CellRangeAddress[] {rows}, rule);
    }

    private CellStyle style(FormSheet.Box box) {
        Look look = box.look();
        boolean text = box.content().format().equals(Content.TEXT);
        XSSFCellStyle style = workbook.createCellStyle();
        style.setFont(font(look, box.inFooter()));
        style.setDataFormat(workbook.createDataFormat().getFormat(box.content().format()));
        style.setVerticalAlignment(VerticalAlignment.CENTER);
        style.setAlignment(
                switch (look) {
                    case TITLE, HINT, HEADING, COLUMN_NUMBER -> HorizontalAlignment.CENTER;
                    case FORM_NUMBER, DEGREES, MINUTES, SECONDS -> HorizontalAlignment.RIGHT;
                    case LABEL, VALUE -> HorizontalAlignment.LEFT;
                    case CELL -> text ? HorizontalAlignment.CENTER : HorizontalAlignment.GENERAL;
                });
        style.setIndention((short) (look == Look.LABEL || look == Look.VALUE ? 1 : 0));
        boolean inRows = look.compareTo(Look.CELL) >= 0;
        boolean wrapped = !inRows || (box.inFooter() && look == Look.CELL);
        style.setWrapText(wrapped);
        style.setShrinkToFit(!wrapped && text);
        if (look == Look.LABEL || look == Look.HEADING || look == Look.COLUMN_NUMBER) {
            style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
            style.setFillForegroundColor(new XSSFColor(HEADING_GREY));
        }
        if (look.compareTo(Look.LABEL) >= 0) {
            BorderStyle across = inRows && !box.inFooter() ? BorderStyle.HAIR : BorderStyle.THIN;
            style.setBorderTop(across);
            style.setBorderBottom(look == Look.COLUMN_NUMBER ? BorderStyle.MEDIUM : across);
            style.setBorderLeft(look == Look.MINUTES || look == Look.SECONDS ? BorderStyle.HAIR : BorderStyle.THIN);
            style.setBorderRight(look == Look.DEGREES || look == Look.MINUTES ? BorderStyle.HAIR : BorderStyle.THIN);
        }
        return style;
    }

    private Font font(Look look, boolean inFooter) {
        Font font = workbook.createFont();
        font.setFontName("Arial");
        font.setFontHeightInPoints((short)
                switch (look) {
                    case TITLE -> 14;
                    case HINT, COLUMN_NUMBER -> 8;
                    case LABEL, HEADING -> 9;
                    default -> 10;
                });
        font.setBold(inFooter || look == Look.TITLE || look == Look.FORM_NUMBER || look == Look.HEADING);
        font.setColor((look == Look.HINT ? IndexedColors.GREY_80_PERCENT : IndexedColors.BLACK).getIndex());
        return font;
    }

    private static void validate(Sheet sheet, CellRangeAddress range, AllowedEntry entry) {
        DataValidationHelper helper = sheet.getDataValidationHelper();
        DataValidationConstraint constraint = switch (entry.kind()) {
            case TEXT -> helper.createTextLengthConstraint(OperatorType.LESS_OR_EQUAL, "32767", null);
            case NUMBER -> helper.createDecimalConstraint(OperatorType.BETWEEN, "-1000000000000", "1000000000000");
            case POSITIVE -> helper.createDecimalConstraint(OperatorType.GREATER_THAN, "0", null);
            case COUNT -> helper.createIntegerConstraint(OperatorType.GREATER_THAN, "0", null);
            case CHOICE -> helper.createExplicitListConstraint(entry.choices().toArray(String[]::new));
        };
        CellRangeAddressList cells = new CellRangeAddressList();
        cells.addCellRangeAddress(range);
        DataValidation validation = helper.createValidation(constraint, cells);
        validation.createPromptBox("", entry.hint());
        validation.setShowPromptBox(true);
        validation.createErrorBox("Obrazac", entry.hint());
        validation.setShowErrorBox(true);
        sheet.addValidationData(validation);
    }
}
