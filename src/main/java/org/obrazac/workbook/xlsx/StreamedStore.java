package org.obrazac.workbook.xlsx;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.ss.formula.FormulaParseException;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.FontScheme;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.text.Problem;
import org.obrazac.workbook.formula.FormulaText;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTDefinedName;

/**
 * An .xlsx or .xlsm whose rows pass by as a stream. POI keeps about a kilobyte for each cell, so it is given the workbook
 * without its rows and strings; these are put back into what it writes.
 */
public final class StreamedStore implements Store {
    private static final Pattern WORKSHEET = Pattern.compile("<(\\w+:)?worksheet[\\s>]");
    private static final Pattern STRINGS = Pattern.compile("<(\\w+:)?sst[\\s/>]");
    private static final Pattern ROWS = Pattern.compile("<((?:\\w+:)?sheetData)\\b[^>]*?(/?)>");
    private static final Pattern DIMENSION = Pattern.compile("(<(?:\\w+:)?dimension\\s+ref=\")[^\"]*");

    /** The formulas that follow a sheet's rows: those of data validations and conditional formats, and links to cells. */
    private static final Pattern OTHER_FORMULAS =
            Pattern.compile("(?<=[<:]formula[12]?>|<xm:f>)[^<]+|(?<= location=\")[^\"]+");

    private static final int ROOT_WITHIN = 1024;
    private static final byte[] NO_ROWS = bytes("<worksheet/>");

    private final byte[] content;
    private final XSSFWorkbook workbook;

    /** The worksheets and the strings, as they came. */
    private final Map<String, byte[]> withheld = new HashMap<>();

    private final Map<String, TrailingEmptyRows> tails = new HashMap<>();
    private final Map<String, RowMerger> merged = new ConcurrentHashMap<>();
    private final Map<String, NewRows> added = new HashMap<>();
    private final List<Cell> strings = new ArrayList<>();
    private final Map<Integer, Boolean> dateStyles = new HashMap<>();
    private final Map<String, SharedFormula> sharedFormulas = new HashMap<>();

    /** Of the sheets that were renamed, by their old names in lower case. */
    private final Map<String, String> newNames = new HashMap<>();

    private @Nullable PoiStore whole;

    private record SharedFormula(int row, int column, String text) {}

    /** A new, empty workbook. */
    public StreamedStore() {
        content = new byte[0];
        workbook = new XSSFWorkbook();
        // Widths are counted in this font's digits. Where POI's own is missing, a wider one would shrink every printed
        // page.
        XSSFFont usual = workbook.getFontAt(0);
        usual.setFontName("Arial");
        usual.setFontHeightInPoints((short) 10);
        usual.setScheme(FontScheme.NONE);
    }

    public StreamedStore(byte[] content) throws IOException {
        this.content = content;
        Map<String, byte[]> parts = Zip.unpack(content);
        for (Map.Entry<String, byte[]> part : parts.entrySet()) {
            byte[] xml = part.getValue();
            String start = part.getKey().endsWith(".xml")
                    ? new String(xml, 0, Math.min(xml.length, ROOT_WITHIN), StandardCharsets.ISO_8859_1)
                    : "";
            if (WORKSHEET.matcher(start).find()) {
                withheld.put(key(part.getKey()), xml);
                Frame frame = Frame.of(xml);
                tails.put(key(part.getKey()), TrailingEmptyRows.of(xml, frame.end()));
                part.setValue(bytes(frame.before() + "<" + frame.element() + "/>" + frame.after()));
            } else if (STRINGS.matcher(start).find()) {
                withheld.put(key(part.getKey()), xml);
                readStrings(xml);
                part.setValue(bytes("<sst xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"/>"));
            }
        }
        workbook = new XSSFWorkbook(new ByteArrayInputStream(Zip.pack(parts, Deflater.NO_COMPRESSION)));
    }

    /** False where a sheet was not recognised, as one in UTF-16 is not; POI must then have the whole file. */
    public boolean holdsEverySheet() {
        return IntStream.range(0, workbook.getNumberOfSheets())
                .mapToObj(workbook::getSheetAt)
                .allMatch(sheet -> withheld.containsKey(key(sheet)) || sheet.getPhysicalNumberOfRows() == 0);
    }

    /** Each byte is one character here, whatever the part's encoding, so that cutting changes nothing else. */
    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    /** What stands before and after a worksheet's rows, and the name of the element that holds them. */
    private record Frame(String before, String element, String after, int end) {
        static Frame of(byte[] part) throws IOException {
            // The rows between the two ends may be hundreds of megabytes, and are not copied.
            for (long window = 1 << 16; ; window *= 16) {
                int length = (int) Math.min(window, part.length);
                String head = new String(part, 0, length, StandardCharsets.ISO_8859_1);
                String tail = new String(part, part.length - length, length, StandardCharsets.ISO_8859_1);
                Matcher rows = ROWS.matcher(head);
                if (rows.find()) {
                    int close = rows.group(2).isEmpty()
                            ? tail.lastIndexOf("</" + rows.group(1))
                            : length == part.length ? rows.end() - 1 : -1;
                    if (close >= 0) {
                        return new Frame(
                                head.substring(0, rows.start()),
                                rows.group(1),
                                tail.substring(tail.indexOf('>', close) + 1),
                                rows.group(2).isEmpty() ? part.length - length + close : -1);
                    }
                }
                if (length == part.length) {
                    throw new IOException("a sheet is cut short");
                }
            }
        }
    }

    private static String key(String partName) {
        return partName.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
    }

    private static String key(Sheet sheet) {
        return key(((XSSFSheet) sheet).getPackagePart().getPartName().getName());
    }

    private void readStrings(byte[] part) throws IOException {
        try {
            XMLStreamReader in = Xml.reader(part);
            Xml.nextChild(in);
            while (Xml.nextChild(in)) {
                strings.add(Xml.richText(in));
            }
        } catch (XMLStreamException e) {
            throw new IOException(Problem.detail(e), e);
        }
    }

    @Override
    public XSSFWorkbook workbook() {
        return workbook;
    }

    @Override
    public void read(Sheet sheet, Sink sink) throws IOException {
        try {
            RowCursor cursor = new RowCursor(tailOf(key(sheet)).rest());
            SavedResults saved = SavedResults.of(sheet);
            sharedFormulas.clear();
            while (cursor.nextRow()) {
                if (cursor.flag("hidden")) {
                    sink.hiddenRow(cursor.row());
                }
                while (cursor.nextCell()) {
                    int style = cursor.number("s", 0);
                    sink.cell(cursor.row(), cursor.column(), value(sheet, cursor, saved, sink), style);
                }
            }
        } catch (XMLStreamException e) {
            throw new IOException(Problem.detail(e), e);
        }
    }

    private Cell value(Sheet sheet, RowCursor cursor, SavedResults saved, Sink sink)
            throws XMLStreamException, IOException {
        int style = cursor.number("s", 0);
        Cell inline = null;
        String type = Objects.requireNonNullElse(cursor.in.getAttributeValue(null, "t"), "n");
        String text = null;
        boolean formula = false;
        boolean ours = false;
        while (Xml.nextChild(cursor.in)) {
            switch (cursor.in.getLocalName()) {
                case "v" -> text = cursor.in.getElementText();
                case "is" -> inline = Xml.richText(cursor.in);
                case "f" -> {
                    formula = true;
                    ours = tellFormula(cursor, style, sink);
                }
                default -> Xml.skip(cursor.in);
            }
        }
        Cell cell = inline != null ? inline : text == null || text.isEmpty() ? Cell.EMPTY : stored(type, text, style);
        if (!formula) {
            return cell;
        }
        boolean hasResult = inline != null || (text != null && (!text.isEmpty() || type.equals("str")));
        if (ours || (hasResult && saved.trusts(cell))) {
            return cell.from(Cell.Origin.FORMULA);
        }
        if (whole == null) {
            whole = new PoiStore(content);
        }
        return whole.valueAt(new CellRef(sheet.getSheetName(), cursor.row(), cursor.column()));
    }

    /** Of the cells that share a formula, only the first holds its text (ECMA-376, 18.3.1.40). */
    private boolean tellFormula(RowCursor cursor, int style, Sink sink) throws XMLStreamException {
        int row = cursor.row();
        int column = cursor.column();
        String kind = Xml.attribute(cursor.in, "t");
        String range = Xml.attribute(cursor.in, "ref");
        String group = Xml.attribute(cursor.in, "si");
        String text = cursor.in.getElementText();
        if (kind.equals("shared")) {
            SharedFormula own = new SharedFormula(row, column, text);
            SharedFormula first = text.isEmpty() ? sharedFormulas.getOrDefault(group, own) : own;
            sharedFormulas.put(group, first);
            text = FormulaText.shifted(first.text(), row - first.row(), column - first.column());
        }
        boolean array = (kind.equals("array") || kind.equals("dataTable")) && !range.isEmpty();
        return sink.formula(
                array ? CellRangeAddress.valueOf(range) : new CellRangeAddress(row, row, column, column),
                array,
                text,
                style);
    }

    private Cell stored(String type, String text, int style) {
        return switch (type) {
            case "s" -> strings.get(Integer.parseInt(text.strip()));
            case "inlineStr" -> Cell.of(text);
            case "str" -> Cell.of(Xml.unescaped(text));
            case "b" -> StoredValues.truth(text.equals("1") || text.equals("true"));
            case "e" -> StoredValues.broken(text);
            case "d" ->
                StoredValues.date(
                        DateUtil.getExcelDate(LocalDateTime.parse((text.contains("T")
                                        ? text
                                        : text.contains(":") ? "1899-12-31T" + text : text + "T00:00")
                                .replace("Z", ""))),
                        workbook.getCellStyleAt(style),
                        false);
            default ->
                isDate(style)
                        ? StoredValues.date(
                                Double.parseDouble(text), workbook.getCellStyleAt(style), workbook.isDate1904())
                        : number(text.strip());
        };
    }

    /** Up to 15 digits a double gives back what was written, so the slow way round is not needed. */
    private static Cell number(String text) {
        return text.length() <= Cell.PRECISION.getPrecision() && text.indexOf('E') < 0 && text.indexOf('e') < 0
                ? Cell.of(new BigDecimal(text))
                : Cell.of(Double.parseDouble(text));
    }

    private boolean isDate(int style) {
        return dateStyles.computeIfAbsent(
                style,
                index -> index < workbook.getNumCellStyles() && NumberFormats.isDate(workbook.getCellStyleAt(index)));
    }

    @Override
    public void empty(Sheet sheet) {
        withheld.remove(key(sheet));
        tails.remove(key(sheet));
        added.remove(key(sheet));
    }

    @Override
    public void rename(Sheet sheet, String name) {
        newNames.put(sheet.getSheetName().toLowerCase(Locale.ROOT), name);
        int index = workbook.getSheetIndex(sheet);
        try {
            workbook.setSheetName(index, name);
        } catch (FormulaParseException e) {
            // POI renames it in charts and defined names, and gives up at a defined name that it cannot parse.
            workbook.getCTWorkbook().getSheets().getSheetArray(index).setName(name);
            for (CTDefinedName defined :
                    workbook.getCTWorkbook().getDefinedNames().getDefinedNameList()) {
                defined.setStringValue(FormulaText.renamed(defined.getStringValue(), newNames));
            }
        }
    }

    private TrailingEmptyRows tailOf(String key) {
        return tails.getOrDefault(key, TrailingEmptyRows.none(NO_ROWS));
    }

    @Override
    public void change(Sheet sheet, List<Change> changes, Map<Integer, Float> heights) throws IOException {
        if (withheld.containsKey(key(sheet))) {
            merge(sheet, changes, heights);
        } else {
            added.merge(key(sheet), new NewRows(changes, heights, false), NewRows::then);
        }
    }

    private void merge(Sheet sheet, List<Change> changes, Map<Integer, Float> heights) throws IOException {
        try {
            TrailingEmptyRows tail = tailOf(key(sheet));
            RowMerger rows = new RowMerger(sheet, tail.rest(), changes, heights, newNames);
            if (rows.isOutgrown() && tail.rows().hasRemaining()) {
                tails.put(key(sheet), TrailingEmptyRows.none(tail.part()));
                rows = new RowMerger(sheet, tail.part(), changes, heights, newNames);
            }
            merged.put(key(sheet), rows);
        } catch (XMLStreamException e) {
            throw new IOException(Problem.detail(e), e);
        }
    }

    @Override
    public byte[] save() throws IOException {
        // Styles are added on one thread alone, so that their order is always the same.
        Map<Sheet, NewRows> plain = new LinkedHashMap<>();
        Map<Sheet, NewRows> others = new LinkedHashMap<>();
        for (Sheet sheet : workbook) {
            NewRows rows = added.remove(key(sheet));
            if (rows != null) {
                (rows.restyled() ? others : plain).put(sheet, rows);
            } else if (withheld.containsKey(key(sheet)) && !merged.containsKey(key(sheet))) {
                merge(sheet, List.of(), Map.of());
            }
        }
        CompletableFuture<Void> beside = CompletableFuture.runAsync(() -> mergeAll(plain));
        mergeAll(others);
        beside.join();
        plain.clear();
        others.clear();
        ByteArrayOutputStream frame = new ByteArrayOutputStream();
        try (workbook) {
            workbook.write(frame);
        }
        Map<String, List<ByteBuffer>> parts = new LinkedHashMap<>();
        for (Map.Entry<String, byte[]> part : Zip.unpack(frame.toByteArray()).entrySet()) {
            RowMerger rows = merged.remove(key(part.getKey()));
            parts.put(
                    part.getKey(),
                    rows == null
                            ? List.of(ByteBuffer.wrap(withheld.getOrDefault(key(part.getKey()), part.getValue())))
                            : withRows(part.getValue(), rows, tailOf(key(part.getKey()))));
        }
        return Zip.packPieces(parts, Deflater.BEST_SPEED);
    }

    private void mergeAll(Map<Sheet, NewRows> sheets) {
        try {
            for (Map.Entry<Sheet, NewRows> sheet : sheets.entrySet()) {
                merge(sheet.getKey(), sheet.getValue().cells(), sheet.getValue().heights());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<ByteBuffer> withRows(byte[] frame, RowMerger rows, TrailingEmptyRows tail) throws IOException {
        Frame cut = Frame.of(frame);
        Map<String, String> escapedNames = new HashMap<>();
        newNames.forEach((old, name) -> escapedNames.put(Xml.escaped(old), Xml.escaped(name)));
        byte[] before = bytes(DIMENSION.matcher(cut.before()).replaceFirst("$1" + rows.dimension()));
        byte[] end = bytes("</sheetData>" + cut.after());
        byte[] after = newNames.isEmpty()
                ? end
                : OTHER_FORMULAS
                        .matcher(new String(end, StandardCharsets.UTF_8))
                        .replaceAll(
                                formula -> Matcher.quoteReplacement(FormulaText.renamed(formula.group(), escapedNames)))
                        .getBytes(StandardCharsets.UTF_8);
        List<ByteBuffer> pieces = new ArrayList<>(List.of(ByteBuffer.wrap(before)));
        pieces.addAll(rows.sheetData());
        pieces.addAll(List.of(tail.rows(), ByteBuffer.wrap(after)));
        return pieces;
    }
}
