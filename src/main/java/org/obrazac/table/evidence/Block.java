package org.obrazac.table.evidence;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Grid;
import org.obrazac.table.read.Heading;
import org.obrazac.table.read.RowRole;
import org.obrazac.table.read.Table;
import org.obrazac.table.recognition.ColumnValues;
import org.obrazac.table.recognition.HeadingReader;
import org.obrazac.table.recognition.Vocabulary;
import org.obrazac.table.values.CellShapes;

/**
 * Words over values, wherever they stand and whether or not a form has read them.
 *
 * @param firstRow of its data
 */
public record Block(Grid grid, Heading heading, int firstRow, List<Slot> slots) {
    private static final int MOST_HEADING_ROWS = 3;

    /** All that a workbook has, from the top of its first sheet down. */
    public static List<Block> allIn(Book book, Vocabulary vocabulary) {
        List<Block> blocks = new ArrayList<>();
        for (Grid grid : book.grids()) {
            for (int row = 0; row < grid.height(); row++) {
                if (isWords(grid, row)) {
                    int last = row;
                    while (last < row + MOST_HEADING_ROWS && isWords(grid, last + 1)) {
                        last++;
                    }
                    blocks.addAll(under(grid, topOf(grid, row, last), last, vocabulary));
                    row = last;
                }
            }
        }
        return blocks;
    }

    /** Runs of values under no heading at all, as a program exports them. They begin their sheet, or follow a title or an empty row. */
    public static List<Block> unheadedIn(Book book, Vocabulary vocabulary) {
        List<Block> blocks = new ArrayList<>();
        for (Grid grid : book.grids()) {
            int first = IntStream.range(0, grid.height())
                    .takeWhile(row -> !isWords(grid, row))
                    .filter(row -> ColumnValues.filled(grid, row, 0, grid.width(row)).stream()
                                    .filter(CellShapes::isValue)
                                    .count()
                            > 1)
                    .findFirst()
                    .orElse(-1);
            List<Heading.Caption> blank = IntStream.range(0, first < 0 ? 0 : grid.width(first))
                    .filter(column -> !grid.at(first, column).isEmpty())
                    .mapToObj(column -> new Heading.Caption(column, 1, vocabulary.read("")))
                    .toList();
            if (blank.size() > 2) {
                Heading none = new Heading(first, first - 1, blank);
                ColumnValues values = ColumnValues.under(grid, none, none.firstColumn());
                if (values.rows().size() > 2) {
                    blocks.add(new Block(grid, none, first, Slot.allUnder(none, values)));
                }
            }
        }
        return blocks;
    }

    /** Whether a row has two texts or more, and no value. A title is one text, and a label has its value or a colon. */
    private static boolean isWords(Grid grid, int row) {
        int texts = 0;
        for (int column = 0; column < grid.width(row); column++) {
            Cell cell = grid.at(row, column);
            if (!cell.isEmpty()
                    && (!cell.isText()
                            || cell.text().endsWith(":")
                            || (CellShapes.isValue(cell)
                                    && Character.isDigit(cell.text().charAt(0))
                                    && !cell.text().startsWith("2P")))) {
                return false;
            }
            texts += cell.isEmpty() ? 0 : 1;
        }
        return texts > 1;
    }

    /** The heading begins in the first row to which the row under it leaves columns. */
    private static int topOf(Grid grid, int first, int last) {
        return IntStream.range(first, last)
                .filter(upper -> leavesColumnsTo(grid, upper, upper + 1))
                .findFirst()
                .orElse(last);
    }

    private static boolean leavesColumnsTo(Grid grid, int upper, int lower) {
        return IntStream.range(0, grid.width(upper))
                .anyMatch(column -> !grid.at(upper, column).isEmpty()
                        && grid.at(lower, column).isEmpty());
    }

    /** Tables side by side are parted by an empty column. */
    private static List<Block> under(Grid grid, int top, int last, Vocabulary vocabulary) {
        Heading whole = new HeadingReader(grid, vocabulary).captioned(top, last, new BitSet());
        List<Block> blocks = new ArrayList<>();
        int from = 0;
        for (int to = 1; to <= whole.captions().size(); to++) {
            if (to == whole.captions().size() || isGap(grid, whole, to)) {
                Heading heading = whole.part(from, to);
                ColumnValues values = ColumnValues.under(grid, heading, heading.firstColumn());
                if (values.rows().size() > 1 && values.rows().get(0) <= last + MOST_HEADING_ROWS + 1) {
                    boolean numbered = ColumnValues.numbersColumns(
                            ColumnValues.filled(grid, last + 1, heading.firstColumn(), heading.lastColumn()));
                    blocks.add(new Block(grid, heading, last + (numbered ? 2 : 1), Slot.allUnder(heading, values)));
                }
                from = to;
            }
        }
        return blocks;
    }

    private static boolean isGap(Grid grid, Heading heading, int before) {
        int column = heading.captions().get(before).first() - 1;
        return heading.over(column).isEmpty()
                && ColumnValues.under(grid, heading, column).isEmpty();
    }

    public CellRef ref() {
        return slots.get(0).ref();
    }

    /** Whether this table has any of its first rows as data. */
    public boolean isReadAs(Table table) {
        return table.sheet().equals(grid.name())
                && table.heading().overlaps(heading)
                && slots.get(0).values().rows().stream()
                        .limit(3)
                        .anyMatch(row -> table.row(row).role() == RowRole.DATA);
    }

    /** Whether a cell is under its heading or in it, and within the rows that were looked at. */
    public boolean holds(CellRef cell) {
        List<Integer> rows = slots.get(0).values().rows();
        return cell.sheet().equals(grid.name())
                && heading.spans(cell.column())
                && heading.row() <= cell.row()
                && cell.row() <= rows.get(rows.size() - 1) + 1;
    }

    /** Blocks with the same headings in the same columns are read alike. */
    public List<String> headings() {
        return slots.stream().map(slot -> slot.first() + slot.wording().text()).toList();
    }
}
