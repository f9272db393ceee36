package org.obrazac.workbook.xlsx;

import java.util.Map;
import java.util.TreeMap;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Walks the rows and cells of a worksheet part. An address may be left out, and is then the next one. */
final class RowCursor {
    private static final int ROWS = 1_048_576;
    private static final int COLUMNS = 16_384;

    final XMLStreamReader in;

    /** The prefixes that the part's root declares, which rows may use. */
    final Map<String, String> prefixes = new TreeMap<>();

    private boolean open;
    private int row = -1;
    private int column;

    RowCursor(byte[] part) throws XMLStreamException {
        in = Xml.reader(part);
        Xml.nextChild(in);
        notePrefixes();
        while (!open && Xml.nextChild(in)) {
            open = in.getLocalName().equals("sheetData");
            if (open) {
                notePrefixes();
            } else {
                Xml.skip(in);
            }
        }
    }

    private void notePrefixes() {
        for (int i = 0; i < in.getNamespaceCount(); i++) {
            if (in.getNamespacePrefix(i) != null && !in.getNamespacePrefix(i).isEmpty()) {
                prefixes.put(in.getNamespacePrefix(i), in.getNamespaceURI(i));
            }
        }
    }

    /** Call it when the previous row has been read to its end. */
    boolean nextRow() throws XMLStreamException {
        open = open && Xml.nextChild(in);
        if (open) {
            int next = number("r", row + 2) - 1;
            if (next <= row || next >= ROWS) {
                throw new XMLStreamException("row " + (next + 1) + " is out of order");
            }
            row = next;
            column = -1;
        }
        return open;
    }

    /** Call it when the previous cell has been read to its end. */
    boolean nextCell() throws XMLStreamException {
        while (Xml.nextChild(in)) {
            if (in.getLocalName().equals("c")) {
                String address = in.getAttributeValue(null, "r");
                int next = address == null ? column + 2 : 0;
                for (int i = 0; address != null && i < Math.min(4, address.length()) && address.charAt(i) >= 'A'; i++) {
                    next = next * 26 + Character.toUpperCase(address.charAt(i)) - 'A' + 1;
                }
                if (next - 1 <= column || next > COLUMNS) {
                    throw new XMLStreamException("cell " + address + " is out of order");
                }
                column = next - 1;
                return true;
            }
            Xml.skip(in);
        }
        return false;
    }

    int row() {
        return row;
    }

    int column() {
        return column;
    }

    int number(String attribute, int absent) {
        String value = in.getAttributeValue(null, attribute);
        return value == null ? absent : Integer.parseInt(value.strip());
    }

    boolean flag(String attribute) {
        String value = in.getAttributeValue(null, attribute);
        return "1".equals(value) || "true".equals(value);
    }
}
