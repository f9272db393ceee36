package org.obrazac.input;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.obrazac.sheet.Grid;
import org.obrazac.workbook.ForeignWorkbook;
import org.obrazac.workbook.xlsx.Xml;

/** Reads the formulas and names of an OpenDocument spreadsheet (ODF 1.3, part 4, chapter 5) into the notation of .xlsx. */
final class OpenDocumentFormulas {
    private static final String SHEET = "\\$?('(?:[^']|'')*+'|[^.:'\\]]*+)\\.";

    /** A text, a reference in brackets, or a separator of arguments or of an array's rows. */
    private static final Pattern TOKEN =
            Pattern.compile("\"(?:[^\"]|\"\")*+\"|\\[" + SHEET + "([^:\\]]++)(?::" + SHEET + "([^\\]]++))?]|[;|]");

    private OpenDocumentFormulas() {}

    /** Tells the workbook of the current cell's formula, if it has one. The cell repeats up to the column {@code end}. */
    static void readFormula(XMLStreamReader in, int row, int column, int end, ForeignWorkbook workbook) {
        String formula = Xml.attribute(in, "formula");
        String rows = Xml.attribute(in, "number-matrix-rows-spanned");
        String columns = Xml.attribute(in, "number-matrix-columns-spanned");
        boolean array = !rows.isEmpty() && !columns.isEmpty();
        for (int c = column; c < end && !formula.isEmpty(); c++) {
            Grid.Merge cells = array
                    ? new Grid.Merge(row, row + Integer.parseInt(rows) - 1, c, c + Integer.parseInt(columns) - 1)
                    : new Grid.Merge(row, row, c, c);
            workbook.formula(cells, array, translated(formula));
        }
    }

    /** Reads to the end of a named range or a named expression. */
    static void readName(XMLStreamReader in, ForeignWorkbook workbook) throws XMLStreamException {
        String range = Xml.attribute(in, "cell-range-address");
        workbook.name(
                Xml.attribute(in, "name"),
                translated(range.isEmpty() ? Xml.attribute(in, "expression") : "[" + range + "]"));
        Xml.skip(in);
    }

    private static String translated(String formula) {
        return TOKEN.matcher(formula.replaceFirst("^(\\w+:)?=", "")).replaceAll(token -> {
            if (token.group(2) == null) {
                return Matcher.quoteReplacement(
                        switch (token.group()) {
                            case ";" -> ",";
                            case "|" -> ";";
                            default -> token.group();
                        });
            }
            String from = (token.group(1).isEmpty() ? "" : token.group(1) + "!") + token.group(2);
            if (token.group(4) == null) {
                return Matcher.quoteReplacement(from);
            }
            boolean sameSheet = token.group(3).isEmpty() || token.group(3).equals(token.group(1));
            return Matcher.quoteReplacement(from + ":" + (sameSheet ? "" : token.group(3) + "!") + token.group(4));
        });
    }
}
