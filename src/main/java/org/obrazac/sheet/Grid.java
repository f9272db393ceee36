package org.obrazac.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** One sheet's cells, held sparsely. Its reader fills it; after that it is only read. */
public final class Grid {
    private static final Cell[] NO_CELLS = {};

    private final String name;
    private final List<Cell[]> rows = new ArrayList<>();
    private final Map<Integer, List<Merge>> merges = new HashMap<>();
    private final BitSet hiddenRows = new BitSet();
    private final Map<Integer, BitSet> frames = new HashMap<>();
    private boolean hidden;

    /** Merged cells; all four bounds are inside. */
    public record Merge(int firstRow, int lastRow, int firstColumn, int lastColumn) {}

    public Grid(String name) {
        this.name = name;
    }

    public void put(int row, int column, Cell cell) {
        if (cell.isEmpty()
                && cell.origin() != Cell.Origin.FORMULA
                && cell.verbatim() == null
                && cell.formulaShape() == null
                && stored(row, column).isEmpty()
                && stored(row, column).formulaShape() == null) {
            return;
        }
        while (rows.size() <= row) {
            rows.add(NO_CELLS);
        }
        Cell[] cells = rows.get(row);
        if (cells.length <= column) {
            int filled = cells.length;
            cells = Arrays.copyOf(cells, column + 1);
            Arrays.fill(cells, filled, column, Cell.EMPTY);
            rows.set(row, cells);
        }
        cells[column] = cell;
    }

    /** Call this after the cells are put: a merge is not recorded below the last of them. */
    public void merge(Merge merge) {
        for (int row = merge.firstRow(); row <= Math.min(merge.lastRow(), rows.size()); row++) {
            merges.computeIfAbsent(row, r -> new ArrayList<>()).add(merge);
        }
    }

    /** A copy with other cells. Those of other sheets are ignored. */
    public Grid with(Map<CellRef, Cell> cells) {
        Grid copy = named(name);
        BitSet ownRows = new BitSet();
        cells.forEach((ref, cell) -> {
            if (ref.sheet().equals(name)) {
                if (ref.row() < rows.size() && !ownRows.get(ref.row())) {
                    copy.rows.set(ref.row(), rows.get(ref.row()).clone());
                    ownRows.set(ref.row());
                }
                copy.put(ref.row(), ref.column(), cell);
            }
        });
        return copy;
    }

    /** A copy under another name. */
    public Grid named(String other) {
        Grid copy = new Grid(other);
        copy.rows.addAll(rows);
        copy.merges.putAll(merges);
        copy.frames.putAll(frames);
        copy.hiddenRows.or(hiddenRows);
        copy.hidden = hidden;
        return copy;
    }

    public void hide() {
        hidden = true;
    }

    public void hide(int row) {
        hiddenRows.set(row);
    }

    /** Notes that a cell without a typed value is ruled. That is kept only in a row of words, where it may be the place for a label's value. */
    public void frame(int row, int column) {
        if (IntStream.range(0, width(row)).allMatch(at -> at(row, at).number() == null) && width(row) > 0) {
            frames.computeIfAbsent(row, any -> new BitSet()).set(column);
        }
    }

    public boolean isFramed(int row, int column) {
        BitSet framed = frames.get(row);
        return framed != null && framed.get(column);
    }

    public String name() {
        return name;
    }

    public int height() {
        return rows.size();
    }

    public int width(int row) {
        return row >= 0 && row < rows.size() ? rows.get(row).length : 0;
    }

    public boolean isHidden() {
        return hidden;
    }

    public boolean isHidden(int row) {
        return hiddenRows.get(row);
    }

    public CellRef ref(int row, int column) {
        return new CellRef(name, row, column);
    }

    /** The cell as the file has it, also where an earlier run computed it. */
    public Cell stored(int row, int column) {
        return column >= 0 && column < width(row) ? rows.get(row)[column] : Cell.EMPTY;
    }

    /** The cell as an input: what an earlier run computed is empty, so that it is computed afresh. */
    public Cell at(int row, int column) {
        Cell cell = stored(row, column);
        return cell.origin() == Cell.Origin.COMPUTED ? Cell.EMPTY : cell;
    }

    /** The merge that holds a cell; a cell on its own is a merge of one. */
    public Merge mergeAt(int row, int column) {
        for (Merge merge : merges.getOrDefault(row, List.of())) {
            if (merge.firstColumn() <= column && column <= merge.lastColumn()) {
                return merge;
            }
        }
        return new Merge(row, row, column, column);
    }

    public boolean hasMerges() {
        return !merges.isEmpty();
    }

    /** Whether a cell is merged into another. */
    public boolean isCovered(int row, int column) {
        Merge merge = mergeAt(row, column);
        return merge.firstRow() != row || merge.firstColumn() != column;
    }

    /** The first column to the right of all that a row holds as input, merged cells included. */
    public int freeColumn(int row) {
        int free = width(row);
        while (free > 0 && at(row, free - 1).isEmpty() && at(row, free - 1).origin() != Cell.Origin.FORMULA) {
            free--;
        }
        for (Merge merge : merges.getOrDefault(row, List.of())) {
            free = Math.max(free, merge.lastColumn() + 1);
        }
        return free;
    }
}
