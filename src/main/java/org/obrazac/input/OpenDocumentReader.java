package org.obrazac.input;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.obrazac.sheet.Finding;
import org.obrazac.sheet.Grid;
import org.obrazac.text.Message;
import org.obrazac.text.Problem;
import org.obrazac.text.messages.SheetMessages;
import org.obrazac.workbook.Bounds;
import org.obrazac.workbook.ForeignWorkbook;
import org.obrazac.workbook.WorkbookFile;
import org.obrazac.workbook.xlsx.Xml;
import org.obrazac.workbook.xlsx.Zip;

/** Reads an OpenDocument spreadsheet (ODF 1.3, part 3, chapter 9): its values, merges, hidden rows and struck cells. */
final class OpenDocumentReader {
    private static final String MEDIA_TYPE = "application/vnd.oasis.opendocument.spreadsheet";

    /** A few bytes of XML can repeat a cell millions of times. */
    private static final int MOST_CELLS = 20_000_000;

    private static final int LAST_ROW = 1_048_575;

    /** What a style says of the things that we read; a style takes what it does not say from its parent. */
    private record Style(boolean struck, String background, boolean hidden) {
        static final Style PLAIN = new Style(false, "", false);
    }

    private record Placed(int column, OpenDocumentCell cell, Style style) {}

    private final Map<String, Style> styles = new HashMap<>();
    private final List<String> columnStyles = new ArrayList<>();
    private final ForeignWorkbook workbook = new ForeignWorkbook();
    private int row;
    private int filledRows;
    private int cells;

    private OpenDocumentReader() {}

    static Optional<InputFile> read(byte[] content) throws Problem, IOException {
        if (FileMagic.valueOf(content) != FileMagic.OOXML
                || !text(content, "mimetype").startsWith(MEDIA_TYPE)) {
            return Optional.empty();
        }
        Zip.check(content);
        if (text(content, "META-INF/manifest.xml").contains("encryption-data")) {
            throw new Problem(SheetMessages.FILE_HAS_PASSWORD);
        }
        OpenDocumentReader reader = new OpenDocumentReader();
        try {
            for (String name : List.of("styles.xml", "content.xml")) {
                Optional<byte[]> part = Zip.part(content, name);
                if (part.isPresent()) {
                    reader.readPart(Xml.reader(part.get()));
                }
            }
        } catch (XMLStreamException e) {
            throw new IOException(Problem.detail(e), e);
        }
        Finding remark = new Finding(Finding.Severity.NOTE, Message.of(SheetMessages.ODS_CARRIED_OVER), null);
        return Optional.of(new InputFile(WorkbookFile.of(reader.workbook, remark)));
    }

    private static String text(byte[] content, String part) throws IOException {
        return Zip.part(content, part)
                .map(bytes -> new String(bytes, StandardCharsets.UTF_8))
                .orElse("");
    }

    private void readPart(XMLStreamReader in) throws XMLStreamException, IOException, Problem {
        while (in.hasNext()) {
            if (in.next() == XMLStreamConstants.START_ELEMENT) {
                switch (in.getLocalName()) {
                    case "style" -> readStyle(in);
                    case "table" -> readSheet(in);
                    case "named-range", "named-expression" -> OpenDocumentFormulas.readName(in, workbook);
                    // These hold copies of other files' tables, and deleted cells.
                    case "dde-links", "tracked-changes" -> Xml.skip(in);
                    default -> {}
                }
            }
        }
    }

    private Style style(String name) {
        return styles.getOrDefault(name, Style.PLAIN);
    }

    private void readStyle(XMLStreamReader in) throws XMLStreamException {
        String name = Xml.attribute(in, "name");
        Style style = style(Xml.attribute(in, "parent-style-name"));
        while (Xml.nextChild(in)) {
            String line = Xml.attribute(in, "text-line-through-style");
            String background = Xml.attribute(in, "background-color");
            style = new Style(
                    line.isEmpty() ? style.struck() : !line.equals("none"),
                    background.isEmpty() ? style.background() : background.replace("#", ""),
                    style.hidden() || Xml.attribute(in, "display").equals("false"));
            Xml.skip(in);
        }
        styles.put(name, style);
    }

    private void readSheet(XMLStreamReader in) throws XMLStreamException, IOException, Problem {
        String name = Xml.attribute(in, "name");
        boolean hidden = style(Xml.attribute(in, "style-name")).hidden();
        row = 0;
        filledRows = 0;
        columnStyles.clear();
        readRowsAndColumns(in);
        workbook.endSheet(name, hidden);
    }

    private void readRowsAndColumns(XMLStreamReader in) throws XMLStreamException, Problem {
        while (Xml.nextChild(in)) {
            switch (in.getLocalName()) {
                case "table-row" -> readRow(in);
                case "table-column" -> {
                    int count = Math.min(count(in, "number-columns-repeated"), Bounds.COLUMNS - columnStyles.size());
                    columnStyles.addAll(Collections.nCopies(count, Xml.attribute(in, "default-cell-style-name")));
                    Xml.skip(in);
                }
                case "table-rows",
                        "named-expressions",
                        "table-row-group",
                        "table-header-rows",
                        "table-columns",
                        "table-column-group",
                        "table-header-columns" -> readRowsAndColumns(in);
                case "named-range", "named-expression" -> OpenDocumentFormulas.readName(in, workbook);
                default -> Xml.skip(in);
            }
        }
    }

    private static int count(XMLStreamReader in, String attribute) {
        String value = Xml.attribute(in, attribute);
        return value.isEmpty() ? 1 : Math.max(1, Math.min(LAST_ROW + 1, Integer.parseInt(value)));
    }

    private void readRow(XMLStreamReader in) throws XMLStreamException, Problem {
        int repeats = count(in, "number-rows-repeated");
        boolean hidden = Set.of("collapse", "filter").contains(Xml.attribute(in, "visibility"));
        List<Placed> filled = readCells(in, Xml.attribute(in, "default-cell-style-name"));
        filledRows += filled.isEmpty() ? 0 : repeats;
        if (filledRows > Bounds.ROWS || cells + (long) repeats * filled.size() > MOST_CELLS) {
            throw new Problem(SheetMessages.TOO_MANY_ROWS, Bounds.ROWS);
        }
        cells += repeats * filled.size();
        for (int i = 0; i < repeats && !filled.isEmpty(); i++) {
            for (Placed placed : filled) {
                boolean struck = placed.style().struck()
                        || placed.cell().runStyles().stream()
                                .anyMatch(run -> style(run).struck());
                workbook.cell(
                        row + i,
                        placed.column(),
                        placed.cell().content(),
                        struck,
                        placed.style().background());
            }
            if (hidden) {
                workbook.hide(row + i);
            }
        }
        row = Math.min(LAST_ROW + 1, row + repeats);
    }

    private List<Placed> readCells(XMLStreamReader in, String rowStyle) throws XMLStreamException {
        List<Placed> filled = new ArrayList<>();
        int column = 0;
        while (Xml.nextChild(in)) {
            int end = Math.min(Bounds.COLUMNS, column + count(in, "number-columns-repeated"));
            int rows = count(in, "number-rows-spanned");
            int columns = count(in, "number-columns-spanned");
            if (rows > 1 || columns > 1) {
                workbook.merge(new Grid.Merge(row, row + rows - 1, column, column + columns - 1));
            }
            String own = Xml.attribute(in, "style-name");
            OpenDocumentFormulas.readFormula(in, row, column, end, workbook);
            OpenDocumentCell cell = OpenDocumentCell.read(in);
            for (int c = column; c < end && !cell.isEmpty(); c++) {
                String inherited = !rowStyle.isEmpty() || c >= columnStyles.size() ? rowStyle : columnStyles.get(c);
                filled.add(new Placed(c, cell, style(own.isEmpty() ? inherited : own)));
            }
            column = end;
        }
        return filled;
    }
}
