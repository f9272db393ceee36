package org.obrazac.workbook.formula;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;

/**
 * One of the user's formulas.
 *
 * @param range its own cell, or all the cells that an array formula fills
 * @param text in the notation of .xlsx, without the equals sign
 * @param shown reads a number as its cell's format has it: as a date, through a mask, or plainly
 */
public record Formula(String sheet, CellRangeAddress range, boolean array, String text, DoubleFunction<Cell> shown) {
    /** A few bytes can claim any number of cells for an array formula. */
    private static final int MOST_CELLS = 5_000_000;

    public Formula {
        if ((range.getLastRow() - range.getFirstRow() + 1L) * (range.getLastColumn() - range.getFirstColumn() + 1L)
                > MOST_CELLS) {
            throw new IllegalArgumentException("the array formula in " + range.formatAsString() + " is too large");
        }
    }

    public List<CellRef> cells() {
        return IntStream.rangeClosed(range.getFirstRow(), range.getLastRow())
                .boxed()
                .flatMap(row -> IntStream.rangeClosed(range.getFirstColumn(), range.getLastColumn())
                        .mapToObj(column -> new CellRef(sheet, row, column)))
                .toList();
    }

    public CellRef firstCell() {
        return new CellRef(sheet, range.getFirstRow(), range.getFirstColumn());
    }

    /** Its text as it reads when it is copied to another cell. */
    public String copiedTo(CellRef cell) {
        return FormulaText.shifted(text, cell.row() - range.getFirstRow(), cell.column() - range.getFirstColumn());
    }
}
