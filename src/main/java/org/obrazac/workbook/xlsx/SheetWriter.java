package org.obrazac.workbook.xlsx;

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
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.WorkbookUtil;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Content;
import org.obrazac.sheet.NewSheet;
import org.obrazac.sheet.NewSheet.Line;
import org.obrazac.sheet.NewSheet.Style;

/** Writes a sheet of our own into a workbook. */
public final class SheetWriter {
    private static final float TALLEST = 409;
    private static final int LONGEST_NAME = 31;

    private final Store store;
    private final Workbook workbook;
    private final Styles styles;
    private final Map<Style, Map<String, UnaryOperator<CellStyle>>> looks = new EnumMap<>(Style.class);

    public SheetWriter(Store store, Styles styles) {
        this.store = store;
        this.workbook = store.workbook();
        this.styles = styles;
    }

    public void write(NewSheet model) throws IOException {
        write(model, workbook.createSheet(freeName(model.name(), name -> workbook.getSheet(name) != null)));
    }

    /** Replaces all that an earlier run wrote on a sheet. */
    public void renew(NewSheet model, Sheet sheet) throws IOException {
        store.empty(sheet);
        sheet.removeMergedRegions(
                IntStream.range(0, sheet.getNumMergedRegions()).boxed().toList());
        IntStream.of(sheet.getRowBreaks()).forEach(sheet::removeRowBreak);
        write(model, sheet);
    }

    /** Into a sheet that is empty. */
    public void write(NewSheet model, Sheet sheet) throws IOException {
        List<Integer> widths = ColumnWidths.of(model);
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
                        ? Math.max(wrapped, Wrapping.lines(content.text(), widths.get(c) - 2) - 1)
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
        // POI cuts a print title at each comma, even within a sheet's name, and then fails on it.
        if (!sheet.getSheetName().contains(",")) {
            sheet.setRepeatingRows(onlyHeading(model));
        }
        Paper.setUp(sheet, total);
    }

    private UnaryOperator<CellStyle> look(Style style, String format) {
        return looks.computeIfAbsent(style, s -> new HashMap<>()).computeIfAbsent(format, f -> {
            CellStyle own = styles.own(style, format);
            return any -> own;
        });
    }

    public static String freeName(String wanted, Predicate<String> taken) {
        String name = WorkbookUtil.createSafeSheetName(wanted, '-');
        String free = name;
        for (int n = 2; taken.test(free); n++) {
            String suffix = " (" + n + ")";
            free = name.substring(0, Math.min(name.length(), LONGEST_NAME - suffix.length())) + suffix;
        }
        return free;
    }

    /** Whether {@link #freeName} may have made this name of the wanted one. */
    public static boolean isNamedAfter(String wanted, String name) {
        String safe = freeName(wanted, any -> false);
        String stem = name.replaceFirst(" \\(\\d+\\)$", "");
        return name.equalsIgnoreCase(safe)
                || stem.equalsIgnoreCase(safe)
                || (name.length() == LONGEST_NAME && safe.startsWith(stem));
    }

    /** A table that has the sheet to itself is headed on every printed page. */
    private static @Nullable CellRangeAddress onlyHeading(NewSheet model) {
        int[] rows = IntStream.range(0, model.lines().size())
                .filter(row -> model.lines().get(row).style() == Style.HEADING)
                .toArray();
        return rows.length == 1 ? new CellRangeAddress(rows[0], rows[0], -1, -1) : null;
    }
}
