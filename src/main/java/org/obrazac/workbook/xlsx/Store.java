package org.obrazac.workbook.xlsx;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Content;

/** A workbook's cells, apart from its sheets, styles and set-up, which are always POI's. */
public interface Store {
    /** Takes a sheet's cells as they are read. */
    interface Sink {
        void cell(int row, int column, Cell cell, int style);

        void hiddenRow(int row);

        /**
         * A formula, told before its first cell.
         *
         * @param range its cell, or all the cells of an array formula
         * @param text empty where it cannot be had
         * @return whether it is one of ours. Its saved result is then taken as it is, and it is never evaluated
         */
        boolean formula(CellRangeAddress range, boolean array, String text, int style);
    }

    /**
     * New content for a cell, which replaces a formula too.
     *
     * @param content null to keep what it holds, and change only its style
     * @param restyle gives the cell's style from the one that it has
     * @param likeNeighbour whether a cell that does not exist yet starts from the style to its left
     * @param savedResult whether the content is the new result of the cell's formula, and null that it is not known
     */
    record Change(
            int row,
            int column,
            @Nullable Content content,
            UnaryOperator<CellStyle> restyle,
            boolean likeNeighbour,
            boolean savedResult) {
        public static final Comparator<Change> BY_PLACE =
                (a, b) -> a.row != b.row ? Integer.compare(a.row, b.row) : Integer.compare(a.column, b.column);

        public Change(
                int row,
                int column,
                @Nullable Content content,
                UnaryOperator<CellStyle> restyle,
                boolean likeNeighbour) {
            this(row, column, content, restyle, likeNeighbour, false);
        }

        public static Change ofSavedResult(CellRef cell, @Nullable Content result) {
            return new Change(cell.row(), cell.column(), result, UnaryOperator.identity(), false, true);
        }
    }

    /** Its rows may be missing; they are reached through this store alone. */
    Workbook workbook();

    void read(Sheet sheet, Sink sink) throws IOException;

    /**
     * Call it at most once for a sheet that came from a file.
     *
     * @param changes by rows, and in a row by columns
     * @param heights in points, of the rows that are not to have the usual one; zero hides a row
     */
    void change(Sheet sheet, List<Change> changes, Map<Integer, Float> heights) throws IOException;

    /** Drops a sheet's rows. Call it also before a sheet is removed: a new one may take its part's name. */
    void empty(Sheet sheet);

    /** Renames a sheet, also in the formulas that refer to it. Call it before their sheets are changed. */
    void rename(Sheet sheet, String name);

    /** The file. The store cannot be used afterwards. */
    byte[] save() throws IOException;
}
