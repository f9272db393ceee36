package org.obrazac.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationConstraint;
import org.apache.poi.ss.usermodel.DataValidationConstraint.OperatorType;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.ss.util.WorkbookUtil;
import org.obrazac.sheet.Content;
import org.obrazac.sheet.NewSheet;
import org.obrazac.sheet.NewSheet.Check;
import org.obrazac.sheet.NewSheet.Line;
import org.obrazac.sheet.NewSheet.Style;

/** Writes a sheet of our own into a workbook. Widths are counted in characters: POI's own sizing needs system fonts. */
final class SheetWriter {
    private static final int NARROWEST = 9;
    private static final int WIDEST = 70;
    private static final int PORTRAIT_CHARACTERS = 135;
    private static final float TALLEST = 409;
    private static final int LONGEST_NAME = 31;

    private final Store store;
    private final Workbook workbook;
    private final Styles styles;
    private final Map<Style, Map<String, UnaryOperator<CellStyle>>> looks = new EnumMap<>(Style.class);

    SheetWriter(Store store, Styles styles) {
        this.store = store;
        this.workbook = store.workbook();
        this.styles = styles;
    }

    void write(NewSheet model) throws IOException {
        write(model, workbook.createSheet(freeName(model.name(), name -> workbook.getSheet(name) != null)));
    }

    /** Replaces all that an earlier run wrote on a sheet. */
    void renew(NewSheet model, Sheet sheet) throws IOException {
        store.empty(sheet);
        sheet.removeMergedRegions(
                IntStream.range(0, sheet.getNumMergedRegions()).boxed().toList());
        IntStream.of(sheet.getRowBreaks()).forEach(sheet::removeRowBreak);
        write(model, sheet);
    }

    /** Into a sheet that is empty. */
    void write(NewSheet model, Sheet sheet) throws IOException {
        List<Integer> widths = widths(model);
        int total = widths.stream().mapToInt(Integer::intValue).sum();
        for (int c = 0; c < widths.size(); c++) {
            sheet.setColumnWidth(c, widths.get(c) * 256);
        }
        List<Store.Change> cells = new ArrayList<>();
        Map<Integer, Float> heights = new HashMap<>();
        for (int r = 0; r < model.lines().size(); r++) {
            Line line = model.lines().get(r);
            int wrapped = 0;
            for (int c = 0; c < line.cells().size(); c++) {
                Content content = line.cells().get(c);
                cells.add(new Store.Change(r, c, content, look(line.style(), content.format()), false));
                wrapped = line.style().isRuled()
                        ? Math.max(wrapped, content.text().length() / (widths.get(c) - 1))
                        : 0;
            }
            if (line.style() == Style.REMARK && widths.size() > 1) {
                // A merged cell does not grow with its text.
                sheet.addMergedRegionUnsafe(new CellRangeAddress(r, r, 0, widths.size() - 1));
                int lines = 1 + line.cells().get(0).length() / total;
                heights.put(r, Math.min(TALLEST, 2 + 11f * lines));
            } else if (wrapped > 0) {
                heights.put(r, Math.min(TALLEST, 15 + 13f * wrapped));
            }
        }
        store.change(sheet, cells, heights);
        model.pageBreaks().forEach(row -> sheet.setRowBreak(row - 1));
        model.checks().forEach(check -> validate(sheet, check));
        setUpPage(sheet, total > PORTRAIT_CHARACTERS);
    }

    private UnaryOperator<CellStyle> look(Style style, String format) {
        return looks.computeIfAbsent(style, s -> new HashMap<>())
                .computeIfAbsent(format, f -> any -> styles.own(style, format));
    }

    static String freeName(String wanted, Predicate<String> taken) {
        String name = WorkbookUtil.createSafeSheetName(wanted, '-');
        String free = name;
        for (int n = 2; taken.test(free); n++) {
            String suffix = " (" + n + ")";
            free = name.substring(0, Math.min(name.length(), LONGEST_NAME - suffix.length())) + suffix;
        }
        return free;
    }

    /** Whether {@link #freeName} may have made this name of the wanted one. */
    static boolean isNamedAfter(String wanted, String name) {
        String safe = freeName(wanted, any -> false);
        String stem = name.replaceFirst(" \\(\\d+\\)$", "");
        return name.equalsIgnoreCase(safe)
                || stem.equalsIgnoreCase(safe)
                || (name.length() == LONGEST_NAME && safe.startsWith(stem));
    }

    static List<Integer> widths(NewSheet model) {
        List<Integer> widths = new ArrayList<>();
        for (Line line : model.lines()) {
            boolean labelled = line.style() == Style.SETTING && line.cells().size() > 1;
            for (int c = 0;
                    (line.style().isRuled() || labelled) && c < line.cells().size();
                    c++) {
                int length = line.cells().get(c).length();
                int needed =
                        3 + (labelled && c > 0 ? 0 : line.style() == Style.HEADING ? Math.min(length, 18) : length);
                if (widths.size() == c) {
                    widths.add(NARROWEST);
                }
                widths.set(c, Math.min(WIDEST, Math.max(widths.get(c), needed)));
            }
        }
        for (Check check : model.checks()) {
            if (check.column() < widths.size()) {
                widths.set(check.column(), Math.max(widths.get(check.column()), 14));
            }
        }
        return widths;
    }

    private static void setUpPage(Sheet sheet, boolean landscape) {
        PrintSetup setup = sheet.getPrintSetup();
        setup.setPaperSize(PrintSetup.A4_PAPERSIZE);
        setup.setLandscape(landscape);
        setup.setFitWidth((short) 1);
        setup.setFitHeight((short) 0);
        sheet.setFitToPage(true);
        sheet.getFooter().setCenter("&A   &P / &N");
    }

    private static void validate(Sheet sheet, Check check) {
        DataValidationHelper helper = sheet.getDataValidationHelper();
        DataValidationConstraint constraint = switch (check.kind()) {
            case TEXT -> helper.createTextLengthConstraint(OperatorType.LESS_OR_EQUAL, "32767", null);
            case NUMBER -> helper.createDecimalConstraint(OperatorType.BETWEEN, "-1000000000000", "1000000000000");
            case POSITIVE -> helper.createDecimalConstraint(OperatorType.GREATER_THAN, "0", null);
            case COUNT -> helper.createIntegerConstraint(OperatorType.GREATER_THAN, "0", null);
            case CHOICE -> helper.createExplicitListConstraint(check.choices().toArray(String[]::new));
        };
        DataValidation validation = helper.createValidation(
                constraint,
                new CellRangeAddressList(check.firstRow(), check.lastRow(), check.column(), check.column()));
        validation.createPromptBox("", check.hint());
        validation.setShowPromptBox(true);
        validation.createErrorBox("Obrazac", check.hint());
        validation.setShowErrorBox(true);
        sheet.addValidationData(validation);
    }
}
