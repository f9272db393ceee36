package org.obrazac.input;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.obrazac.sheet.Content;
import org.obrazac.workbook.xlsx.Xml;

/**
 * One cell of an OpenDocument spreadsheet. The file holds both its value and the text that it shows.
 *
 * @param runStyles the styles of the parts of its text
 */
record OpenDocumentCell(Content content, List<String> runStyles) {
    /** A number as any locale shows it without a mask: no leading zeros, and nothing but groups and a decimal mark. */
    private static final String PLAIN =
            "[-−+]?(?:0|[1-9]\\d*|[1-9]\\d{0,2}(?:[\\h.,'’]\\d{3})+)(?:[.,]\\d+)?(?:[eE][-+]?\\d+)?";

    private static final Pattern NUMBER = Pattern.compile("\\h*" + PLAIN + "\\h*(\\p{L}[\\p{L}²2]{0,4}|°)?\\h*|#+");
    private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);
    private static final double NANOSECONDS_IN_DAY = 86_400e9;

    /** Reads to the end of the current cell. */
    static OpenDocumentCell read(XMLStreamReader in) throws XMLStreamException {
        String type = Xml.attribute(in, "value-type");
        String value = Xml.attribute(in, type.equals("date") || type.equals("time") ? type + "-value" : "value");
        String formula = Xml.attribute(in, "formula");
        StringBuilder text = new StringBuilder();
        List<String> runStyles = new ArrayList<>();
        while (Xml.nextChild(in)) {
            if (in.getLocalName().equals("p")) {
                readParagraph(in, text.append(' '), runStyles);
            } else {
                Xml.skip(in);
            }
        }
        String shown = text.toString().strip();
        boolean uncalculated = type.isEmpty() && text.isEmpty() && !formula.isEmpty();
        return new OpenDocumentCell(uncalculated ? Content.of(formula) : contentOf(type, value, shown), runStyles);
    }

    private static void readParagraph(XMLStreamReader in, StringBuilder text, List<String> runStyles)
            throws XMLStreamException {
        int depth = 1;
        while (depth > 0) {
            switch (in.next()) {
                case XMLStreamConstants.START_ELEMENT -> {
                    depth++;
                    runStyles.add(Xml.attribute(in, "style-name"));
                    text.append(Set.of("s", "tab", "line-break").contains(in.getLocalName()) ? " " : "");
                }
                case XMLStreamConstants.END_ELEMENT -> depth--;
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> text.append(in.getText());
                default -> {}
            }
        }
    }

    /** A masked number, such as 001 or 145°48′56″, becomes the text that it shows. */
    private static Content contentOf(String type, String value, String shown) {
        if (value.isEmpty()) {
            return Content.of(shown);
        }
        if (type.equals("date")) {
            long days = ChronoUnit.DAYS.between(DAY_ZERO, LocalDate.parse(value.replaceFirst("T.*", "")));
            return new Content(BigDecimal.valueOf(days), "", "d\\.m\\.yyyy\\.");
        }
        if (type.equals("time")) {
            return shown.chars().filter(c -> c == ':').count() == 2
                    ? new Content(
                            BigDecimal.valueOf(Duration.parse(value).toNanos() / NANOSECONDS_IN_DAY), "", "[h]:mm:ss")
                    : Content.of(shown);
        }
        Matcher number = NUMBER.matcher(shown);
        if (!shown.isEmpty() && !number.matches()) {
            return Content.of(shown);
        }
        String unit = shown.isEmpty() ? null : number.group(1);
        return new Content(
                BigDecimal.valueOf(Double.parseDouble(value)),
                "",
                unit == null ? Content.GENERAL : "0.0#####\" " + unit + "\"");
    }

    boolean isEmpty() {
        return content.number() == null && content.text().isEmpty();
    }
}
