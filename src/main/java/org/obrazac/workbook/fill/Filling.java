package org.obrazac.workbook.fill;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.ComputedCell;
import org.obrazac.sheet.Edits;
import org.obrazac.sheet.Grid;
import org.obrazac.workbook.formula.Recalculation;
import org.obrazac.workbook.ledger.Places;

/**
 * All that a run does to a workbook, for {@link Filler} to do in a copy or {@link EditList} to tell an add-in.
 *
 * @param book the workbook's values, with what the user pasted or typed told from what was computed
 * @param formulas what the user's formulas give once the edits are made
 */
public record Filling(Book book, Edits edits, Places places, Recalculation formulas) {
    private static final int WIDEST_LABEL = 20;
    private static final int WIDEST = 40;

    public static Map<String, List<ComputedCell>> bySheet(Edits edits) {
        return edits.cells().stream()
                .collect(Collectors.groupingBy(cell -> cell.ref().sheet()));
    }

    /** Those of a sheet's computed cells that are written. A formula is kept, and so is every cell of an array formula. */
    public static List<ComputedCell> written(Grid grid, List<ComputedCell> cells) {
        return cells.stream()
                .filter(cell ->
                        grid.stored(cell.ref().row(), cell.ref().column()).origin() != Cell.Origin.FORMULA)
                .toList();
    }

    /** The characters that each column must hold. */
    static Map<Integer, Integer> widths(List<ComputedCell> cells) {
        Map<Integer, Integer> widths = new TreeMap<>();
        for (ComputedCell cell : cells) {
            int widest = cell.role() == ComputedCell.Role.LABEL ? WIDEST_LABEL : WIDEST;
            widths.merge(cell.ref().column(), 2 + Math.min(cell.content().length(), widest), Math::max);
        }
        return widths;
    }

    /** The cells that an earlier run computed and this one does not. */
    public static List<CellRef> stale(Grid grid, List<ComputedCell> cells) {
        Set<CellRef> earlier = new LinkedHashSet<>();
        for (int row = 0; row < grid.height(); row++) {
            for (int column = 0; column < grid.width(row); column++) {
                if (grid.stored(row, column).origin() == Cell.Origin.COMPUTED) {
                    earlier.add(new CellRef(grid.name(), row, column));
                }
            }
        }
        cells.forEach(cell -> earlier.remove(cell.ref()));
        return List.copyOf(earlier);
    }
}
