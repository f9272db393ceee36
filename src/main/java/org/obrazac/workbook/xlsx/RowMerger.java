package org.obrazac.workbook.xlsx;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Content;
import org.obrazac.workbook.formula.FormulaText;
import org.obrazac.workbook.xlsx.Store.Change;

/** Writes a sheet's {@code sheetData} anew: its own rows as they are, with the changed cells in their places. */
final class RowMerger {
    private static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private static final int FLUSH_AT = 1 << 16;

    private final Sheet sheet;
    private final List<Change> changes;
    private final Map<Integer, Float> heights;
    private final Map<String, String> newNames;
    private final List<ByteBuffer> pieces = new ArrayList<>();
    private final StringBuilder out = new StringBuilder();
    private final List<String> letters = new ArrayList<>();
    private final List<Integer> columnStyles = new ArrayList<>();
    private final IdentityHashMap<UnaryOperator<CellStyle>, Map<Integer, Integer>> restyled = new IdentityHashMap<>();
    private int next;
    private int lastRow;
    private int lastStyle;
    private int lastColumn;
    private final boolean outgrown;

    /** The formulas that are copied follow the renamed sheets; see {@link FormulaText#renamed}. */
    RowMerger(Sheet sheet, byte[] part, List<Change> changes, Map<Integer, Float> heights, Map<String, String> newNames)
            throws XMLStreamException {
        this.newNames = newNames;
        this.sheet = sheet;
        this.changes = changes;
        this.heights = heights;
        RowCursor cursor = new RowCursor(part);
        out.append("<sheetData xmlns=\"" + MAIN + '"');
        cursor.prefixes.forEach((prefix, uri) -> attribute("xmlns:" + prefix, uri));
        out.append('>');
        while (cursor.nextRow()) {
            addRowsBefore(cursor.row());
            copyRow(cursor);
        }
        outgrown = next < changes.size();
        addRowsBefore(Integer.MAX_VALUE);
        flush();
    }

    private void flush() {
        pieces.add(ByteBuffer.wrap(out.toString().getBytes(StandardCharsets.UTF_8)));
        out.setLength(0);
    }

    /** Whether a change lay below the rows that it was given. */
    boolean isOutgrown() {
        return outgrown;
    }

    /** Without its end tag. */
    List<ByteBuffer> sheetData() {
        return pieces;
    }

    /** From A1 to the last cell; some readers believe a sheet's stated dimension. */
    String dimension() {
        return new CellRangeAddress(0, lastRow, 0, Math.max(0, letters.size() - 1)).formatAsString();
    }

    private void addRowsBefore(int limit) {
        while (next < changes.size() && changes.get(next).row() < limit) {
            int row = changes.get(next).row();
            beginRow(row);
            Float height = heights.get(row);
            out.append(
                    height == null
                            ? ">"
                            : height == 0 ? " hidden=\"1\">" : " ht=\"" + height + "\" customHeight=\"1\">");
            endRow(row, -1);
        }
    }

    private void beginRow(int row) {
        out.append("<row r=\"").append(row + 1).append('"');
        lastRow = row;
        lastColumn = -2;
    }

    private void endRow(int row, int rowStyle) {
        addCellsBefore(row, Integer.MAX_VALUE, rowStyle);
        out.append("</row>");
        if (out.length() > FLUSH_AT) {
            flush();
        }
    }

    private void copyRow(RowCursor cursor) throws XMLStreamException {
        int row = cursor.row();
        int rowStyle = cursor.flag("customFormat") ? cursor.number("s", -1) : -1;
        beginRow(row);
        copyAttributes(cursor.in, Set.of("r", "spans"));
        out.append('>');
        while (cursor.nextCell()) {
            addCellsBefore(row, cursor.column(), rowStyle);
            int style = cursor.number("s", 0);
            int start = out.length();
            Change change = isNext(row, cursor.column() + 1) ? changes.get(next++) : null;
            if (change != null && change.savedResult()) {
                copyWithResult(cursor, style, change.content());
                continue;
            }
            beginCell(
                    row, cursor.column(), change != null && change.content() == null ? restyled(change, style) : style);
            copyAttributes(cursor.in, Set.of("r", "s"));
            copyContent(cursor.in, Set.of());
            out.append("</c>");
            if (change != null && change.content() != null) {
                out.setLength(start);
                write(change, style);
            }
        }
        endRow(row, rowStyle);
    }

    private void copyWithResult(RowCursor cursor, int style, @Nullable Content result) throws XMLStreamException {
        BigDecimal number = result == null ? null : result.number();
        beginCell(cursor.row(), cursor.column(), style);
        copyAttributes(cursor.in, Set.of("r", "s", "t", "vm"));
        if (result != null && number == null) {
            attribute("t", "str");
        }
        copyContent(cursor.in, Set.of("v", "is", "extLst"));
        if (result != null) {
            out.append("<v>");
            Xml.appendString(out, number == null ? result.text() : number.toPlainString());
            out.append("</v>");
        }
        out.append("</c>");
    }

    private boolean isNext(int row, int beforeColumn) {
        return next < changes.size()
                && changes.get(next).row() == row
                && changes.get(next).column() < beforeColumn;
    }

    private void addCellsBefore(int row, int limit, int rowStyle) {
        while (isNext(row, limit)) {
            Change change = changes.get(next++);
            reach(change.column());
            boolean beside = change.likeNeighbour() && lastColumn == change.column() - 1;
            write(change, beside ? lastStyle : rowStyle >= 0 ? rowStyle : columnStyles.get(change.column()));
        }
    }

    private void reach(int column) {
        while (letters.size() <= column) {
            synchronized (sheet.getWorkbook()) {
                CellStyle style = sheet.getColumnStyle(letters.size());
                columnStyles.add(style == null ? 0 : Short.toUnsignedInt(style.getIndex()));
            }
            letters.add(CellReference.convertNumToColString(letters.size()));
        }
    }

    private void beginCell(int row, int column, int style) {
        reach(column);
        out.append("<c r=\"")
                .append(letters.get(column))
                .append(row + 1)
                .append("\" s=\"")
                .append(style)
                .append('"');
        lastColumn = column;
        lastStyle = style;
    }

    private int restyled(Change change, int base) {
        Map<Integer, Integer> byBase = restyled.computeIfAbsent(change.restyle(), any -> new HashMap<>());
        Integer style = byBase.get(base);
        if (style == null) {
            // Another sheet may be being written.
            synchronized (sheet.getWorkbook()) {
                style = Short.toUnsignedInt(change.restyle()
                        .apply(sheet.getWorkbook().getCellStyleAt(base))
                        .getIndex());
            }
            byBase.put(base, style);
        }
        return style;
    }

    private void write(Change change, int base) {
        beginCell(change.row(), change.column(), restyled(change, base));
        Content content = Objects.requireNonNullElseGet(change.content(), () -> Content.of(""));
        BigDecimal number = content.stored();
        String formula = content.formula();
        if (formula != null) {
            out.append(number == null ? " t=\"str\"><f>" : "><f>");
            Xml.append(out, formula);
            out.append("</f><v>");
            Xml.appendString(out, number == null ? content.text() : number.toPlainString());
            out.append("</v></c>");
        } else if (number != null) {
            out.append("><v>").append(number.toPlainString()).append("</v></c>");
        } else if (content.text().isEmpty()) {
            out.append("/>");
        } else {
            boolean padded = content.text().strip().length() < content.text().length()
                    || content.text().contains("  ");
            out.append(padded ? " t=\"inlineStr\"><is><t xml:space=\"preserve\">" : " t=\"inlineStr\"><is><t>");
            Xml.appendString(out, content.text());
            out.append("</t></is></c>");
        }
    }

    /** Closes the current start tag and copies up to its end tag. */
    private void copyContent(XMLStreamReader in, Set<String> except) throws XMLStreamException {
        out.append('>');

        int depth = 1;
        while (depth > 0) {
            int event = in.next();
            if (event == XMLStreamConstants.START_ELEMENT && except.contains(in.getLocalName())) {
                Xml.skip(in);
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                boolean isFormula = depth++ == 1 && in.getLocalName().equals("f");

                out.append('<').append(qualified(in.getPrefix(), in.getLocalName()));
                copyAttributes(in, Set.of());
                out.append('>');
                if (isFormula && !newNames.isEmpty()) {
                    Xml.append(out, FormulaText.renamed(in.getElementText(), newNames));
                    out.append("</").append(qualified(in.getPrefix(), "f")).append('>');
                    depth--;
                }
            } else if (event == XMLStreamConstants.END_ELEMENT && --depth > 0) {
                out.append("</")
                        .append(qualified(in.getPrefix(), in.getLocalName()))
                        .append('>');
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                Xml.append(out, in.getText());
            }
        }
    }

    private void copyAttributes(XMLStreamReader in, Set<String> except) {
        for (int i = 0; i < in.getNamespaceCount(); i++) {
            String prefix = in.getNamespacePrefix(i);
            attribute(
                    prefix == null || prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix,
                    Objects.toString(in.getNamespaceURI(i), ""));
        }
        for (int i = 0; i < in.getAttributeCount(); i++) {
            String name = qualified(in.getAttributePrefix(i), in.getAttributeLocalName(i));
            if (!except.contains(name)) {
                attribute(name, in.getAttributeValue(i));
            }
        }
    }

    private void attribute(String name, String value) {
        out.append(' ').append(name).append("=\"");
        Xml.append(out, value);
        out.append('"');
    }

    private static String qualified(@Nullable String prefix, String name) {
        return prefix == null || prefix.isEmpty() ? name : prefix + ":" + name;
    }
}
