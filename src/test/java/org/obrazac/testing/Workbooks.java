package org.obrazac.testing;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellUtil;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.Content;
import org.obrazac.sheet.Grid;
import org.obrazac.sheet.NewSheet;
import org.obrazac.sheet.NewSheet.Line;
import org.obrazac.sheet.NewSheet.Style;
import org.obrazac.text.Resources;
import org.obrazac.workbook.WorkbookFile;

/**
 * Workbooks written as text. A line {@code == Name} starts a sheet, and {@code |} separates the cells. What looks like a
 * number is one, unless {@code '} precedes it. A line that begins with {@code #} is styled as a heading, and one with
 * {@code !} as a title.
 */
public final class Workbooks {
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");

    private Workbooks() {}

    /** The text of a sample workbook. */
    public static String sample(String name) {
        return new String(Resources.bytes("/samples/" + name + ".txt"), StandardCharsets.UTF_8);
    }

    public static List<NewSheet> sheets(String text) {
        List<NewSheet> sheets = new ArrayList<>();
        int ruled = 0;
        for (String line :
                (text.startsWith("==") ? text : "== S\n" + text).lines().toList()) {
            if (line.startsWith("== ")) {
                sheets.add(new NewSheet(line.substring(3), new ArrayList<>()));
                ruled = 0;
                continue;
            }
            Style style = line.startsWith("#") ? Style.HEADING : line.startsWith("!") ? Style.TITLE : null;
            List<Content> cells = Arrays.stream(
                            line.substring(style == null ? 0 : 1).split("\\|", -1))
                    .map(Workbooks::content)
                    .collect(Collectors.toList());
            ruled = style == Style.HEADING ? cells.size() : line.isEmpty() ? 0 : ruled;
            while (cells.size() < ruled) {
                cells.add(Content.of(""));
            }
            sheets.get(sheets.size() - 1)
                    .lines()
                    .add(new Line(style != null ? style : ruled > 0 ? Style.BODY : Style.SETTING, cells));
        }
        return sheets;
    }

    private static Content content(String cell) {
        return NUMBER.matcher(cell).matches()
                ? Content.of(new BigDecimal(cell))
                : Content.of(cell.replaceFirst("^'", ""));
    }

    /** The values alone, without a file. Here {@code <} and {@code ^} merge a cell to the left and upward, and {@code ~~} strikes it through. */
    public static Book book(String text) {
        return new Book(
                sheets(text).stream().map(sheet -> withMarks(sheet.grid())).toList(), List.of());
    }

    private static Grid withMarks(Grid grid) {
        List<Grid.Merge> merges = new ArrayList<>();
        for (int row = 0; row < grid.height(); row++) {
            for (int column = 0; column < grid.width(row); column++) {
                String text = grid.at(row, column).text();
                int lastRow = row;
                int lastColumn = column;
                while (grid.at(lastRow + 1, column).text().equals("^")) {
                    grid.put(++lastRow, column, Cell.EMPTY);
                }
                while (grid.at(row, lastColumn + 1).text().equals("<")) {
                    grid.put(row, ++lastColumn, Cell.EMPTY);
                }
                if (lastRow > row || lastColumn > column) {
                    merges.add(new Grid.Merge(row, lastRow, column, lastColumn));
                }
                if (text.startsWith("~~")) {
                    grid.put(row, column, content(text.substring(2)).asCell().struckThrough());
                }
            }
        }
        merges.forEach(grid::merge);
        return grid;
    }

    public static Path write(Path file, String text) throws IOException {
        return Files.write(file, WorkbookFile.create(sheets(text)));
    }

    public static Workbook open(Path file) throws IOException {
        return WorkbookFactory.create(new ByteArrayInputStream(Files.readAllBytes(file)));
    }

    /** Changes a file as its user would. */
    public static Path edit(Path file, Consumer<Workbook> change) throws IOException {
        try (Workbook workbook = open(file);
                OutputStream out = Files.newOutputStream(file)) {
            change.accept(workbook);
            workbook.write(out);
        }
        return file;
    }

    /** A cell by an address such as {@code Sheet!B2}; it is made if it is missing. */
    public static org.apache.poi.ss.usermodel.Cell cell(Workbook workbook, String address) {
        CellAddress at = new CellAddress(address.substring(address.indexOf('!') + 1));
        return CellUtil.getCell(
                CellUtil.getRow(at.getRow(), workbook.getSheet(address.substring(0, address.indexOf('!')))),
                at.getColumn());
    }
}
