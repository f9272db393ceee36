package org.obrazac.workbook.fill;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFFontFormatting;
import org.apache.poi.ss.usermodel.ConditionType;
import org.apache.poi.ss.usermodel.ConditionalFormatting;
import org.apache.poi.ss.usermodel.ConditionalFormattingRule;
import org.apache.poi.ss.usermodel.FontFormatting;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.SheetConditionalFormatting;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.ComputedCell;
import org.obrazac.sheet.Content;
import org.obrazac.sheet.Grid;
import org.obrazac.sheet.NewSheet;
import org.obrazac.sheet.Watch;
import org.obrazac.workbook.xlsx.Styles;

/**
 * Cells that a conditional format strikes through in grey while a flag of the {@linkplain StaleGuard guard} is raised.
 *
 * @param flag its name
 * @param ranges as A1:B2
 * @param alarm whether they turn red instead, as the line does that says so
 */
public record StaleLook(String sheet, String flag, List<String> ranges, boolean alarm) {
    /** A spreadsheet takes only so many ranges for one format. */
    private static final int MOST_RANGES = 500;

    private static final Pattern WORDED_FIGURE = Pattern.compile("\\d[°\u00a0 ]");

    /** For one of the user's sheets, as filling leaves it. */
    static List<StaleLook> of(Grid filled, List<ComputedCell> written, Watch watch) {
        List<StaleLook> looks = new ArrayList<>();
        written.stream()
                .filter(cell -> cell.role() == ComputedCell.Role.VALUE)
                .map(ComputedCell::ref)
                .collect(Collectors.groupingBy(
                        ref -> watch.following().contains(ref) ? Watch.RESHAPED : Watch.CHANGED,
                        TreeMap::new,
                        Collectors.toList()))
                .forEach((flag, cells) -> looks.addAll(inRuns(
                        filled.name(),
                        flag,
                        cells,
                        ref -> filled.stored(ref.row(), ref.column()).isEmpty())));
        return looks;
    }

    /** For a generated sheet: its first line says that it is out of date, and what does not follow its inputs looks it. */
    static List<StaleLook> of(Renewal.Target target, Watch watch) {
        NewSheet sheet = target.sheet();
        Map<String, List<CellRef>> byFlag = new TreeMap<>();
        List<String> alarms = new ArrayList<>();
        boolean anyFollows = false;
        for (int row = 0; row < sheet.lines().size(); row++) {
            NewSheet.Line line = sheet.lines().get(row);
            for (int column = 0; column < line.cells().size(); column++) {
                Content content = line.cells().get(column);
                CellRef ref = new CellRef(sheet.name(), row, column);
                if (content.formula() != null && content.formula().contains(Watch.CHANGED)) {
                    alarms.add(ref.a1());
                } else if (!watch.following().isEmpty()
                        && (content.formula() != null
                                || content.number() != null
                                || (column > 0 && isWordedFigure(content, line)))) {
                    anyFollows |= watch.following().contains(ref);
                    byFlag.computeIfAbsent(
                                    watch.following().contains(ref) ? Watch.RESHAPED : Watch.CHANGED,
                                    any -> new ArrayList<>())
                            .add(ref);
                }
            }
        }
        List<StaleLook> looks = new ArrayList<>(
                alarms.isEmpty() ? List.of() : List.of(new StaleLook(target.name(), Watch.CHANGED, alarms, true)));
        int width = sheet.lines().stream()
                .mapToInt(line -> line.cells().size())
                .max()
                .orElse(1);
        if (anyFollows) {
            byFlag.forEach((flag, cells) -> looks.addAll(inRuns(
                    target.name(),
                    flag,
                    cells,
                    ref -> sheet.lines().get(ref.row()).cells().size() <= ref.column())));
        } else if (sheet.lines().size() > alarms.size()) {
            looks.add(new StaleLook(
                    target.name(),
                    Watch.CHANGED,
                    List.of(new CellRangeAddress(alarms.size(), sheet.lines().size() - 1, 0, width - 1)
                            .formatAsString()),
                    false));
        }
        return looks;
    }

    /** A figure may be a text, as an area in hectares and an angle are. */
    private static boolean isWordedFigure(Content content, NewSheet.Line line) {
        return line.style() != NewSheet.Style.HEADING
                && WORDED_FIGURE.matcher(content.text()).find();
    }

    /** Joins the cells of a column across empty ones. */
    private static List<StaleLook> inRuns(String sheet, String flag, List<CellRef> cells, Predicate<CellRef> isEmpty) {
        Map<Integer, BitSet> columns = new TreeMap<>();
        cells.forEach(ref ->
                columns.computeIfAbsent(ref.column(), any -> new BitSet()).set(ref.row()));
        List<String> ranges = new ArrayList<>();
        columns.forEach((column, rows) -> {
            for (int first = rows.nextSetBit(0); first >= 0; ) {
                int last = first;
                for (int row = first + 1;
                        row < rows.length() && (rows.get(row) || isEmpty.test(new CellRef(sheet, row, column)));
                        row++) {
                    last = rows.get(row) ? row : last;
                }
                ranges.add(new CellRangeAddress(first, last, column, column).formatAsString());
                first = rows.nextSetBit(last + 1);
            }
        });
        return IntStream.iterate(0, from -> from < ranges.size(), from -> from + MOST_RANGES)
                .mapToObj(from -> new StaleLook(
                        sheet, flag, ranges.subList(from, Math.min(ranges.size(), from + MOST_RANGES)), false))
                .toList();
    }

    /** Takes those of an earlier run off a sheet. */
    static void removeFrom(Sheet sheet) {
        SheetConditionalFormatting formats = sheet.getSheetConditionalFormatting();
        for (int i = formats.getNumConditionalFormattings() - 1; i >= 0; i--) {
            ConditionalFormatting format = formats.getConditionalFormattingAt(i);
            if (IntStream.range(0, format.getNumberOfRules()).allMatch(rule -> isOurs(format.getRule(rule)))) {
                formats.removeConditionalFormatting(i);
            }
        }
    }

    private static boolean isOurs(ConditionalFormattingRule rule) {
        return ConditionType.FORMULA.equals(rule.getConditionType())
                && StaleGuard.names().keySet().stream().anyMatch(String.valueOf(rule.getFormula1())::contains);
    }

    void addTo(Workbook workbook) {
        SheetConditionalFormatting formats = workbook.getSheet(sheet).getSheetConditionalFormatting();
        ConditionalFormattingRule rule = formats.createConditionalFormattingRule(flag + "=1");
        FontFormatting font = rule.createFontFormatting();
        font.setFontColorIndex((alarm ? IndexedColors.RED : IndexedColors.GREY_50_PERCENT).getIndex());
        if (alarm) {
            font.setFontStyle(false, true);
        } else if (font instanceof HSSFFontFormatting binary) {
            binary.setStrikeout(true);
            binary.setFontCancellationModified(true);
        } else {
            Styles.strikeLastConditionalFont(workbook);
        }
        formats.addConditionalFormatting(
                ranges.stream().map(CellRangeAddress::valueOf).toArray(CellRangeAddress[]::new), rule);
    }
}
