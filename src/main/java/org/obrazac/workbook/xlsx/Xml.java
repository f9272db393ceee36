package org.obrazac.workbook.xlsx;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.obrazac.sheet.Cell;
import org.obrazac.text.Message;
import org.obrazac.text.Technical;
import org.obrazac.text.Text;
import org.obrazac.text.messages.GamaMessages;

/** Streaming XML, with no document type and so no entity that could reach outside the file. */
public final class Xml {
    /** How SpreadsheetML writes a character that XML cannot hold (ECMA-376, ST_Xstring). */
    private static final Pattern ESCAPED = Pattern.compile("_x([0-9A-Fa-f]{4})_");

    private Xml() {}

    public static XMLStreamReader reader(byte[] content) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        return factory.createXMLStreamReader(new ByteArrayInputStream(content));
    }

    /** An attribute of the current element, by its local name; empty where it has none. */
    public static String attribute(XMLStreamReader in, String name) {
        for (int i = 0; i < in.getAttributeCount(); i++) {
            if (in.getAttributeLocalName(i).equals(name)) {
                return in.getAttributeValue(i).strip();
            }
        }
        return "";
    }

    /** Moves to the next child of the current element; false at its end. */
    public static boolean nextChild(XMLStreamReader in) throws XMLStreamException {
        int event = in.next();
        while (event != XMLStreamConstants.START_ELEMENT && event != XMLStreamConstants.END_ELEMENT) {
            event = in.next();
        }
        return event == XMLStreamConstants.START_ELEMENT;
    }

    public static void skip(XMLStreamReader in) throws XMLStreamException {
        int depth = 1;
        while (depth > 0) {
            depth += nextChild(in) ? 1 : -1;
        }
    }

    /** A string item: its runs together, without phonetic hints. */
    static Cell richText(XMLStreamReader in) throws XMLStreamException {
        boolean struck = false;
        StringBuilder text = new StringBuilder();
        int depth = 1;
        while (depth > 0) {
            if (!nextChild(in)) {
                depth--;
            } else if (in.getLocalName().equals("t")) {
                text.append(in.getElementText());
            } else if (in.getLocalName().equals("r") || in.getLocalName().equals("rPr")) {
                depth++;
            } else {
                struck |= in.getLocalName().equals("strike")
                        && !List.of("0", "false").contains(String.valueOf(in.getAttributeValue(null, "val")));
                skip(in);
            }
        }
        Cell cell = Cell.of(unescaped(text.toString()));
        return struck && !cell.isEmpty() ? cell.struckThrough() : cell;
    }

    static String unescaped(String text) {
        return text.contains("_x")
                ? ESCAPED.matcher(text)
                        .replaceAll(m -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(m.group(1), 16))))
                : text;
    }

    /** Appends a cell's text. */
    static void appendString(StringBuilder out, String text) {
        String guarded = text.contains("_x") ? ESCAPED.matcher(text).replaceAll("_x005F$0") : text;
        for (int i = 0; i < guarded.length(); i++) {
            char c = guarded.charAt(i);
            if (c < ' ' || c >= 0xfffe) {
                out.append(String.format(Locale.ROOT, "_x%04X_", (int) c));
            } else {
                append(out, c);
            }
        }
    }

    /** Appends text that came from XML, as content or as an attribute's value. */
    static String escaped(String text) {
        StringBuilder out = new StringBuilder();
        append(out, text);
        return out.toString();
    }

    static void append(StringBuilder out, String text) {
        for (int i = 0; i < text.length(); i++) {
            append(out, text.charAt(i));
        }
    }

    private static void append(StringBuilder out, char c) {
        if (c == '<' || c == '>' || c == '&' || c == '"' || c < ' ') {
            out.append("&#").append((int) c).append(';');
        } else {
            out.append(c);
        }
    }

    /** Where the XML is faulty, as an argument of a message. */
    public static Text placeOf(XMLStreamException fault) {
        var at = fault.getLocation();
        return at == null || at.getLineNumber() < 1
                ? Technical.of(fault)
                : Message.of(GamaMessages.XML_PLACE, at.getLineNumber(), at.getColumnNumber());
    }
}
