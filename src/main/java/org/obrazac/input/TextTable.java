package org.obrazac.input;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Content;
import org.obrazac.sheet.Finding;
import org.obrazac.sheet.Layout;
import org.obrazac.sheet.NewSheet;
import org.obrazac.table.values.Numbers;
import org.obrazac.text.Message;
import org.obrazac.text.Problem;
import org.obrazac.text.messages.SheetMessages;
import org.obrazac.workbook.Bounds;
import org.obrazac.workbook.WorkbookFile;

/** Reads CSV, or a list of {@code number Y X}, as the sheet that a user would have typed. */
final class TextTable {
    static final String SHEET = "CSV";

    private static final Pattern WHOLE = Pattern.compile("0|-?[1-9]\\d{0,14}");

    /** Too long to be a name. */
    private static final Pattern COORDINATE = Pattern.compile("-?[1-9]\\d{4,8}[.,]\\d{1,6}");

    /** Our own export guards such names against a spreadsheet. */
    private static final Pattern GUARDED = Pattern.compile("^'(?=[=+\\-@])");

    private static final Pattern AXIS = Pattern.compile("(?iu)[yxenху](\\W.*)?");

    private final List<Finding> findings = new ArrayList<>();
    private final List<List<String>> rows;
    private final char separator;
    private @Nullable Layout layout;

    /** @param byLayout whether a layout tells its columns, so that a list without headings gets none */
    static Optional<InputFile> read(byte[] content, boolean byLayout) throws Problem {
        Optional<DecodedText> text =
                FileMagic.valueOf(content) == FileMagic.PDF ? Optional.empty() : DecodedText.of(content);
        if (text.isEmpty()) {
            return Optional.empty();
        }
        TextTable table = new TextTable(text.get(), byLayout);
        return Optional.of(new InputFile(WorkbookFile.of(List.of(table.sheet()), table.findings), table.layout));
    }

    private TextTable(DecodedText decoded, boolean byLayout) throws Problem {
        SeparatedText separated = SeparatedText.of(decoded.text());
        rows = separated.rows();
        separator = separated.separator();
        if (decoded.inferred() != null) {
            warn(
                    null,
                    Message.of(SheetMessages.TEXT_CODE_PAGE, decoded.inferred().name(), decoded.example()));
        }
        int first = IntStream.range(0, rows.size())
                .filter(r -> hasTwoNumbers(rows.get(r)))
                .findFirst()
                .orElse(-1);
        if (first >= 0) {
            head(first, byLayout);
        }
        for (int r = 0; r < rows.size(); r++) {
            if (rows.get(r).size() > Bounds.COLUMNS
                    || rows.get(r).stream().anyMatch(field -> field.length() > Bounds.CELL_CHARACTERS)) {
                throw new Problem(SheetMessages.TEXT_LINE_TOO_LONG, r + 1);
            }
        }
    }

    private void warn(@Nullable CellRef cell, Message message) {
        findings.add(new Finding(Finding.Severity.WARNING, message, cell));
    }

    private static boolean isNumber(String field) {
        return Numbers.isDoubtful(field) || Numbers.parse(field).isPresent();
    }

    private static long numbersIn(List<String> row) {
        return row.stream().filter(TextTable::isNumber).count();
    }

    /** Counting the fields that could be numbers first spares a long table of observations the parsing. */
    private static boolean hasTwoNumbers(List<String> row) {
        return row.stream().filter(field -> !Numbers.beginsAsName(field)).count() >= 2 && numbersIn(row) >= 2;
    }

    private static List<String> filled(List<String> row) {
        return row.stream().filter(field -> !field.isBlank()).toList();
    }

    private static boolean isPoint(List<String> row) {
        return row.size() >= 3 && isNumber(row.get(1)) && isNumber(row.get(2));
    }

    /** Makes sure that the first row of figures has headings, and that the fields stand under them. */
    private void head(int first, boolean byLayout) throws Problem {
        List<String> data = rows.get(first);
        int heading = IntStream.range(0, first)
                .filter(r -> separator == ' '
                        ? rows.get(r).stream().filter(AXIS.asMatchPredicate()).count() >= 2
                        : filled(rows.get(r)).size() >= (rows.get(r).size() < data.size() ? 3 : 2))
                .reduce((earlier, later) -> later)
                .orElse(-1);
        if (separator == ',') {
            refuseDecimalCommas(heading < 0);
        }
        boolean aligned = separator == ' '
                || (separator == '\t'
                        && heading < 0
                        && !data.equals(filled(data))
                        && filled(data).size() >= 3);
        if (aligned) {
            rows.replaceAll(TextTable::filled);
        }
        if (heading >= 0 && aligned) {
            rows.set(heading, joined(rows.get(heading), data.size()));
        } else if (heading < 0 && !byLayout && isPoint(rows.get(first))) {
            // Lines of a name and less than two numbers are points too, and are refused as such.
            int top = first;
            while (top > 0
                    && rows.get(top - 1).size() > 1
                    && !rows.get(top - 1).get(0).contains(" ")
                    && isNumber(rows.get(top - 1).get(1))) {
                top--;
            }
            // The headings are for whoever opens the filled copy.
            List<List<String>> points = rows.subList(top, rows.size());
            List<String> ids = new ArrayList<>(List.of("point", "y", "x"));
            List<String> headings = new ArrayList<>(List.of("Broj tačke", "Y", "X"));
            if (holdsHeights(column(points, ids.size()))) {
                ids.add("h");
                headings.add("H");
            }
            if (holdsCodes(column(points, ids.size()), ids.contains("h"))) {
                ids.add("code");
                headings.add("Kod");
            }
            rows.add(top, headings);
            Map<String, String> columns = new LinkedHashMap<>();
            ids.forEach(id -> columns.put(id, ""));
            layout = new Layout(List.of(Layout.TablePlace.of("coordinates", SHEET, top + 1, 0, columns)
                    .at(SHEET, top + 1, null, List.of())));
            heading = top;
            warn(new CellRef(SHEET, top, 0), Message.of(SheetMessages.TEXT_HEADING_ADDED));
        }
        if (aligned) {
            warnOfUneven(heading + 1);
        }
    }

    private static List<String> column(List<List<String>> points, int index) {
        return filled(points.stream()
                .filter(row -> row.size() > index)
                .map(row -> row.get(index))
                .toList());
    }

    private static boolean hasDecimals(String field) {
        return isNumber(field) && (field.contains(".") || field.contains(","));
    }

    /** Whole numbers alone in a fourth column could be codes. */
    private static boolean holdsHeights(List<String> fields) {
        return fields.stream().allMatch(TextTable::isNumber) && fields.stream().anyMatch(TextTable::hasDecimals);
    }

    /** They could be heights too, unless those stand before them. */
    private static boolean holdsCodes(List<String> fields, boolean afterHeights) {
        return fields.stream().noneMatch(TextTable::hasDecimals)
                && fields.stream().anyMatch(field -> afterHeights || !isNumber(field));
    }

    /** Units go with the word before them, and spare words with the first heading, as in Broj tačke. */
    private static List<String> joined(List<String> words, int columns) {
        List<String> headings = new ArrayList<>();
        for (String word : words) {
            boolean unit = !headings.isEmpty() && (word.startsWith("[") || word.startsWith("("));
            headings.add(unit ? headings.remove(headings.size() - 1) + " " + word : word);
        }
        while (headings.size() > Math.max(3, columns)
                && !AXIS.matcher(headings.get(1)).matches()) {
            headings.set(0, headings.get(0) + " " + headings.remove(1));
        }
        return headings;
    }

    /** A decimal comma between commas would move every later figure into the wrong column. */
    private void refuseDecimalCommas(boolean headless) throws Problem {
        int columns = headless
                ? 4
                : rows.stream()
                        .filter(row -> row.stream().noneMatch(TextTable::isNumber))
                        .mapToInt(List::size)
                        .max()
                        .orElse(Bounds.COLUMNS);
        for (int r = 0; r < rows.size(); r++) {
            List<String> row = rows.get(r);
            if (row.size() > columns
                    && isNumber(row.get(columns))
                    && row.stream().noneMatch(field -> isNumber(field) && field.contains("."))) {
                throw new Problem(SheetMessages.TEXT_DECIMAL_COMMAS, r + 1);
            }
        }
    }

    /** Spaces cannot show an empty field, or tell a name of two words from two fields. */
    private void warnOfUneven(int from) {
        int usual = rows.stream()
                .skip(from)
                .filter(row -> !row.isEmpty())
                .collect(Collectors.groupingBy(List::size, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(0);
        IntStream.range(from, rows.size())
                .filter(r -> rows.get(r).size() != usual && numbersIn(rows.get(r)) > 0)
                .limit(20)
                .forEach(r -> warn(
                        new CellRef(SHEET, r, 0),
                        Message.of(SheetMessages.TEXT_FIELDS_UNEVEN, rows.get(r).size(), usual)));
    }

    private NewSheet sheet() {
        Optional<Character> mark = decimalMark();
        return new NewSheet(
                SHEET,
                rows.stream()
                        .map(row -> new NewSheet.Line(
                                NewSheet.Style.BODY,
                                row.stream()
                                        .map(field -> content(field.strip(), mark))
                                        .toList()))
                        .toList());
    }

    /** One program wrote the whole file, so any column may prove its decimal mark. */
    private Optional<Character> decimalMark() {
        Set<Character> proven = rows.stream()
                .flatMap(List::stream)
                .filter(field -> field.indexOf('.') >= 0 || field.indexOf(',') >= 0)
                .flatMap(field -> Numbers.provenMark(field.strip()).stream())
                .collect(Collectors.toSet());
        if (proven.isEmpty() && separator == ',') {
            return Optional.of('.');
        }
        return proven.size() == 1 ? proven.stream().findFirst() : Optional.empty();
    }

    /** What could be a name, such as 007 or 1.10, stays text; the forms read a number from that where they need one. */
    private static Content content(String field, Optional<Character> mark) {
        if (WHOLE.matcher(field).matches()) {
            return Content.of(new BigDecimal(field));
        }
        return mark.filter(m -> field.indexOf(m) >= 0)
                .filter(m -> COORDINATE.matcher(field).matches() || Numbers.isDoubtful(field))
                .flatMap(m -> Numbers.parse(field, m))
                .map(Content::of)
                .orElseGet(() -> Content.of(GUARDED.matcher(field).replaceFirst("")));
    }
}
