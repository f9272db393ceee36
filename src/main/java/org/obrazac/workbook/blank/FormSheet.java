package org.obrazac.workbook.blank;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Content;
import org.obrazac.sheet.Grid;
import org.obrazac.table.Column;
import org.obrazac.table.Quantity;
import org.obrazac.table.SettingType;
import org.obrazac.text.Language;
import org.obrazac.text.Message;
import org.obrazac.text.Text;
import org.obrazac.text.messages.SheetMessages;
import org.obrazac.workbook.xlsx.Paper;
import org.obrazac.workbook.xlsx.Wrapping;

/** A form, laid out from the top down on one A4 width: its number and title, a ruled head, a numbered heading, rows and a footer. */
public final class FormSheet {
    /** The part that a box plays in the form, which decides its type and its rules. */
    enum Look {
        FORM_NUMBER,
        TITLE,
        HINT,
        LABEL,
        VALUE,
        HEADING,
        COLUMN_NUMBER,
        CELL,
        DEGREES,
        MINUTES,
        SECONDS
    }

    /** One cell, or several that are merged. */
    record Box(CellRangeAddress range, Look look, Content content, boolean inFooter) {}

    record Check(CellRangeAddress range, AllowedEntry entry) {}

    private static final float ROW = 16;
    private static final float LINE = 11.5f;

    private static final int CHECKED_ROWS = 5000;
    private static final int OWN_LABELS = 6;

    /** The head has a label, its value, another label and its value side by side. */
    private static final int HEAD_BOXES = 4;

    private final Blank blank;
    private final Language language;
    private final List<FormColumn> columns;
    private final List<FormColumn.Part> parts;
    private final List<Integer> widths;
    private final int[] headEdges;
    private final List<Box> boxes = new ArrayList<>();
    private final List<Check> checks = new ArrayList<>();
    private final List<Float> heights = new ArrayList<>();
    private final List<CellRangeAddress> headings = new ArrayList<>();
    private final List<Integer> pageBreaks = new ArrayList<>();
    private String name;
    private @Nullable CellRangeAddress furtherRows;

    /** Begins it with the number, the title and the hint. */
    public FormSheet(Blank blank, Language language, boolean anglesInParts) {
        this.blank = blank;
        this.language = language;
        name = Message.named("blank." + blank.name()).in(language);
        columns = withMargin(blank.columns().stream()
                .flatMap(column -> FormColumn.of(column, blank.series(), anglesInParts, language))
                .toList());
        parts = columns.stream().flatMap(column -> column.parts().stream()).toList();
        widths = stretched();
        headEdges = headEdges();
        Stream.ofNullable(blank.number()).forEach(number -> addLine(Look.FORM_NUMBER, number.in(language), ROW));
        addLine(Look.TITLE, blank.title().in(language), 26);
        String hint = Message.named("blank." + blank.name() + ".hint").in(language)
                + (blank.footer().isEmpty()
                        ? ""
                        : " " + Message.of(SheetMessages.BLANK_MORE_ROWS).in(language));
        addLine(Look.HINT, hint, 6 + LINE * Wrapping.lines(hint, width() * 6 / 5));
    }

    /** A narrow form has a column for remarks, as on paper. Beside a series it would be taken for one of them. */
    private List<FormColumn> withMargin(List<FormColumn> own) {
        int free = Paper.UPRIGHT - own.stream().mapToInt(FormColumn::width).sum();
        boolean remarks =
                blank.columns().stream().anyMatch(column -> column.id().equals("remark"));
        return own.isEmpty() || remarks || !blank.series().isEmpty() || free < FormColumn.NARROWEST_MARGIN
                ? own
                : Stream.concat(
                                own.stream(),
                                Stream.of(FormColumn.margin(Math.max(FormColumn.NARROWEST_MARGIN, free / 3), language)))
                        .toList();
    }

    /** The columns share what is left of the page's width. The first also holds the footer's labels. */
    private List<Integer> stretched() {
        int[] own = parts.isEmpty()
                ? new int[] {2, 3, 2, 3}
                : parts.stream().mapToInt(FormColumn.Part::width).toArray();
        blank.footer()
                .forEach(label -> own[0] = Math.max(own[0], label.in(language).length() + 2));
        int total = IntStream.of(own).sum();
        int page = Math.max(total, total > Paper.WIDEST_UPRIGHT ? Paper.SIDEWAYS : Paper.UPRIGHT);
        List<Integer> stretched = new ArrayList<>();
        int before = 0;
        for (int width : own) {
            stretched.add((before + width) * page / total - before * page / total);
            before += width;
        }
        return stretched;
    }

    /** The columns at which the head's boxes begin, as near to even halves as the table allows, and the end. */
    private int[] headEdges() {
        double[] shares = {0, 0.2, 0.5, 0.7};
        int[] edges = new int[HEAD_BOXES + 1];
        for (int box = 1; box < HEAD_BOXES; box++) {
            double wanted = shares[box] * width();
            edges[box] = IntStream.rangeClosed(edges[box - 1] + 1, widths.size() - HEAD_BOXES + box)
                    .boxed()
                    .min(Comparator.comparingDouble(edge -> Math.abs(width(0, edge) - wanted)))
                    .orElseThrow();
        }
        edges[HEAD_BOXES] = widths.size();
        return edges;
    }

    public void rename(String other) {
        name = other;
    }

    /** The settings of its head, with no values. Where every angle has its three cells, their unit needs no setting. */
    public Map<SettingType, List<Content>> emptyHead(List<SettingType> job) {
        boolean wholeAngles = columns.stream()
                .anyMatch(column -> column.parts().size() == 1
                        && column.declared() != null
                        && column.declared().quantity() == Quantity.ANGLE);
        Map<SettingType, List<Content>> head = new LinkedHashMap<>();
        Stream.concat(job.stream(), blank.settings().stream())
                .filter(setting -> setting.hint() != null && (wholeAngles || !setting.equals(SettingType.ANGLE_UNIT)))
                .forEach(setting -> head.put(setting, List.of()));
        return head;
    }

    /** Ruled boxes for these settings and their values, two to a row where both are short. */
    public void addHead(Map<SettingType, List<Content>> head) {
        Deque<SettingType> left = new ArrayDeque<>(head.keySet());
        while (!left.isEmpty()) {
            SettingType first = left.pop();
            SettingType second = isShort(first)
                    ? left.stream().filter(this::isShort).findFirst().orElse(null)
                    : null;
            heights.add(ROW + 2);
            addSetting(first, head.getOrDefault(first, List.of()), 0, second == null ? HEAD_BOXES : 2);
            if (second != null) {
                left.remove(second);
                addSetting(second, head.getOrDefault(second, List.of()), 2, HEAD_BOXES);
            }
        }
    }

    private boolean isShort(SettingType setting) {
        boolean fits = setting.cells() == 1 || (setting.cells() >= HEAD_BOXES && width() > Paper.WIDEST_UPRIGHT);
        return fits && !setting.id().equals("job");
    }

    /** A value in two or three cells has a box for each. A list is typed into one. */
    private void addSetting(SettingType setting, List<Content> values, int firstBox, int endBox) {
        AllowedEntry entry = AllowedEntry.of(setting, language);
        addToHead(firstBox, firstBox + 1, Look.LABEL, Content.of(setting.in(language)));
        int count = setting.cells() < HEAD_BOXES ? setting.cells() : 1;
        for (int i = 0; i < count; i++) {
            int box = firstBox + 1 + i;
            Content value = i < values.size() ? values.get(i) : entry.empty();
            checks.add(new Check(addToHead(box, i == count - 1 ? endBox : box + 1, Look.VALUE, value), entry));
        }
    }

    /** A row of the head under a label of the office's own. */
    public void addOwnLabel(String label, Content value) {
        heights.add(ROW + 2);
        addToHead(0, 1, Look.LABEL, Content.of(label));
        addToHead(1, HEAD_BOXES, Look.VALUE, value);
    }

    private CellRangeAddress addToHead(int firstBox, int endBox, Look look, Content content) {
        int row = heights.size() - 1;
        int lines = Wrapping.lines(content.text(), width(headEdges[firstBox], headEdges[endBox]) - 1);
        heights.set(row, Math.max(heights.get(row), 4 + LINE * lines));
        return add(new CellRangeAddress(row, row, headEdges[firstBox], headEdges[endBox] - 1), look, content);
    }

    /** The columns' headings, ° ′ ″ under those of angles, and their numbers. The brackets tell these from a row of data. */
    public void addHeading() {
        heights.add(6f);
        int top = heights.size();
        int units = parts.size() > columns.size() ? top + 1 : top;
        int lines = 2;
        int first = 0;
        int number = 0;
        for (FormColumn column : columns) {
            int last = first + column.parts().size() - 1;
            add(
                    new CellRangeAddress(top, last > first ? top : units, first, last),
                    Look.HEADING,
                    Content.of(column.heading()));
            for (int c = first; last > first && c <= last; c++) {
                List<String> words = parts.get(c).units();
                AllowedEntry choice = new AllowedEntry(
                        AllowedEntry.Kind.CHOICE,
                        words,
                        Message.of(SheetMessages.HINT_ANGLE_HEADING).in(language));
                checks.add(new Check(
                        add(new CellRangeAddress(units, units, c, c), Look.HEADING, Content.of(words.get(0))), choice));
            }
            add(
                    new CellRangeAddress(units + 1, units + 1, first, last),
                    Look.COLUMN_NUMBER,
                    Content.of("(" + ++number + ")"));
            lines = Math.max(lines, Wrapping.lines(column.heading(), width(first, last + 1) - 1));
            first = last + 1;
        }
        heights.addAll(units > top ? List.of(LINE * lines, 14f, 12f) : List.of(6 + LINE * lines, 12f));
        headings.add(new CellRangeAddress(top, units + 1, -1, -1));
    }

    /** A ruled row. A column's values go into its cells in turn: the parts of an angle, or the members of a series. */
    public void addRow(Map<Column, List<Content>> values, boolean inFooter) {
        int row = heights.size();
        heights.add(ROW);
        Map<Column, Integer> taken = new HashMap<>();
        int at = 0;
        for (FormColumn column : columns) {
            Column declared = column.declared();
            for (FormColumn.Part part : column.parts()) {
                List<Content> own = declared == null ? List.of() : values.getOrDefault(declared, List.of());
                int index = declared == null ? 0 : taken.merge(declared, 1, Integer::sum) - 1;
                Content content = index < own.size() && own.get(index).length() > 0
                        ? own.get(index)
                        : part.entry().empty();
                boxes.add(new Box(new CellRangeAddress(row, row, at, at), part.look(), content, inFooter));
                if (inFooter && Wrapping.lines(content.text(), widths.get(at)) > 1) {
                    widths.set(at, Math.max(widths.get(at), Wrapping.longestWord(content.text()) + 3));
                    heights.set(row, 2 * ROW);
                }
                at++;
            }
        }
    }

    /** Ends the table with so many empty rows and then these footer rows. */
    public void endTable(int emptyRows, List<Text> footer) {
        IntStream.range(0, emptyRows).forEach(row -> addRow(Map.of(), false));
        int first = headings.get(headings.size() - 1).getLastRow() + 1;
        for (int c = 0; c < parts.size(); c++) {
            checks.add(new Check(
                    new CellRangeAddress(first, heights.size() - 1, c, c),
                    parts.get(c).entry()));
        }
        footer.forEach(label -> addRow(Map.of(blank.columns().get(0), List.of(Content.of(label, language))), true));
    }

    /** Rules the rest of the page, and closes it with the blank's footer.  */
    public void fillPage() {
        if (columns.isEmpty()) {
            IntStream.range(0, OWN_LABELS).forEach(row -> addOwnLabel("", Content.of("")));
            return;
        }

        int rows = (int) ((Paper.pageHeight(width()) - heights.stream().reduce(0f, Float::sum)) / ROW);
        endTable(rows - blank.footer().size(), blank.footer());
        furtherRows = blank.footer().isEmpty()
                ? new CellRangeAddress(heights.size(), CHECKED_ROWS, 0, parts.size() - 1)
                : null;
        for (int c = 0; furtherRows != null && c < parts.size(); c++) {
            checks.add(new Check(
                    new CellRangeAddress(heights.size(), CHECKED_ROWS, c, c),
                    parts.get(c).entry()));
        }
    }

    /** Leaves a gap before a further table on the same sheet. */
    public void addGap(boolean newPage) {
        heights.add(ROW);
        if (newPage) {
            pageBreaks.add(heights.size());
        }
    }

    /** Its values, as reading it from a file would give them. */
    public Grid grid() {
        Grid grid = new Grid(name);
        boxes.forEach(box -> grid.put(
                box.range().getFirstRow(),
                box.range().getFirstColumn(),
                box.content().asCell()));
        merges().forEach(range -> grid.merge(new Grid.Merge(
                range.getFirstRow(), range.getLastRow(), range.getFirstColumn(), range.getLastColumn())));
        return grid;
    }

    private void addLine(Look look, String text, float height) {
        add(new CellRangeAddress(heights.size(), heights.size(), 0, widths.size() - 1), look, Content.of(text));
        heights.add(height);
    }

    private CellRangeAddress add(CellRangeAddress range, Look look, Content content) {
        boxes.add(new Box(range, look, content, false));
        return range;
    }

    private int width(int from, int to) {
        return widths.subList(from, to).stream().mapToInt(Integer::intValue).sum();
    }

    int width() {
        return width(0, widths.size());
    }

    Stream<CellRangeAddress> merges() {
        return boxes.stream().map(Box::range).filter(range -> range.getNumberOfCells() > 1);
    }

    /** The rows below the ruled ones, into which the table may grow. */
    Optional<CellRangeAddress> furtherRows() {
        return Optional.ofNullable(furtherRows);
    }

    /** The rows that head every printed page; none where each table has its own. */
    Optional<CellRangeAddress> repeatedRows() {
        return headings.size() == 1 ? Optional.of(headings.get(0)) : Optional.empty();
    }

    String name() {
        return name;
    }

    List<Box> boxes() {
        return boxes;
    }

    List<Check> checks() {
        return checks;
    }

    List<Integer> widths() {
        return widths;
    }

    List<Float> heights() {
        return heights;
    }

    List<Integer> pageBreaks() {
        return pageBreaks;
    }

    List<FormColumn.Part> parts() {
        return parts;
    }
}
