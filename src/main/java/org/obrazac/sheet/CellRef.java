package org.obrazac.sheet;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.obrazac.text.Language;
import org.obrazac.text.Text;

/** A cell's address. Rows and columns count from zero. */
public record CellRef(String sheet, int row, int column) implements Text {
    /** The address without its sheet, as in B12. */
    public String a1() {
        return letters(column) + (row + 1);
    }

    /** A column or a run of them, as C or C:E. */
    public static String letters(int first, int last) {
        return letters(first) + (last > first ? ":" + letters(last) : "");
    }

    /** A column's name, as B. */
    public static String letters(int column) {
        StringBuilder letters = new StringBuilder();
        for (int c = column + 1; c > 0; c = (c - 1) / 26) {
            letters.insert(0, (char) ('A' + (c - 1) % 26));
        }
        return letters.toString();
    }

    /**
     * The column that these letters name, in either case.
     *
     * @throws IllegalArgumentException unless they are one to three Latin letters
     */
    public static int columnOf(String letters) {
        if (!letters.matches("[A-Za-z]{1,3}")) {
            throw new IllegalArgumentException("No column is named " + letters);
        }
        return letters.toUpperCase(Locale.ROOT).chars().reduce(0, (index, letter) -> index * 26 + letter - 'A' + 1) - 1;
    }

    public CellRef right(int columns) {
        return new CellRef(sheet, row, column + columns);
    }

    /** Written out, since a record's own is slow until it is optimised, and every computed cell is looked up by it. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CellRef ref && row == ref.row && column == ref.column && sheet.equals(ref.sheet);
    }

    @Override
    public int hashCode() {
        return (sheet.hashCode() * 31 + row) * 31 + column;
    }

    @Override
    public String in(Language language) {
        return sheet + "!" + a1();
    }
}
