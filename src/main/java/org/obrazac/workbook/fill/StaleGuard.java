package org.obrazac.workbook.fill;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Content;
import org.obrazac.sheet.Grid;
import org.obrazac.sheet.Watch;
import org.obrazac.workbook.formula.FormulaText;
import org.obrazac.workbook.formula.Formulas;
import org.obrazac.workbook.ledger.Ledger;
import org.obrazac.workbook.xlsx.StoredValues;

/**
 * Ordinary formulas that tell whether a filled workbook's inputs are still those that were computed. They stand on the ledger's sheet, beside
 * a copy of the inputs, and compare the two cell by cell. Numbers are never turned into text, so no locale changes the answer.
 *
 * <p>The copy begins in column D, and the formulas stand in columns B and C. B1 is named {@code _obrazac_changed}, and B2 {@code
 * _obrazac_reshaped}. Conditional formats read these names.
 */
final class StaleGuard {
    /** Of the two flags, with the terms of a change that formulas cannot follow under them. The next column has the other terms. */
    private static final int FLAGS = 1;

    private static final int FIRST_TERM = 2;
    private static final int COPIES = 3;

    /** So many rows under the last one may be typed into. */
    private static final int ROWS_BELOW = 50;

    /** The binary format has no more. */
    private static final int MOST_ROWS = 65_536;

    /** Another program may give a formula's result other last digits. */
    private static final String NOISE = "0.000001";

    private final Watch watch;
    private final List<Placed> cells = new ArrayList<>();
    private final List<String> reshapings = new ArrayList<>();
    private final List<String> edits = new ArrayList<>();
    private int row;
    private int column = COPIES;
    private int widest;

    /** A cell of the ledger's sheet. */
    record Placed(int row, int column, Content content) {}

    /** @param filled the user's sheets as filling leaves them */
    StaleGuard(List<Grid> filled, Watch watch, Formulas formulas) {
        this.watch = watch;
        Set<CellRef> restless = formulas.changingByThemselves();
        filled.stream()
                .filter(grid ->
                        watch.readColumns().containsKey(grid.name()) || formulas.isReadFromElsewhere(grid.name()))
                .forEach(grid -> watch(grid, restless));
        int last = FIRST_TERM + Math.max(1, Math.max(reshapings.size(), edits.size())) - 1;
        put(0, FLAGS, anyOf(new CellRangeAddress(FIRST_TERM, last, FLAGS, FLAGS + 1)));
        put(1, FLAGS, anyOf(new CellRangeAddress(FIRST_TERM, last, FLAGS, FLAGS)));
        IntStream.range(0, reshapings.size()).forEach(i -> put(FIRST_TERM + i, FLAGS, reshapings.get(i)));
        IntStream.range(0, edits.size()).forEach(i -> put(FIRST_TERM + i, FLAGS + 1, edits.get(i)));
    }

    /** The flags' names, with the cells that they stand for. */
    static Map<String, String> names() {
        return new TreeMap<>(Map.of(Watch.CHANGED, Ledger.SHEET + "!$B$1", Watch.RESHAPED, Ledger.SHEET + "!$B$2"));
    }

    List<Placed> cells() {
        return cells;
    }

    /** A row that is inserted or removed makes two ranges unequal, or a reference void. Either gives an error. */
    private static String anyOf(CellRangeAddress terms) {
        return "IF(ISERROR(SUM(%1$s)),1,SIGN(SUM(%1$s)))".formatted(terms.formatAsString());
    }

    private void put(int at, int in, String formula) {
        cells.add(new Placed(at, in, Content.of(BigDecimal.ZERO).byFormula(formula)));
    }

    private void watch(Grid grid, Set<CellRef> restless) {
        BitSet columns = watchedColumns(grid);
        List<CellRangeAddress> blocks = new ArrayList<>();
        Map<List<Integer>, CellRangeAddress> byRowsAndNextColumn = new HashMap<>();
        columns.stream().forEach(at -> {
            int from = 0;
            for (int r = 0; r <= grid.height(); r++) {
                if (r == grid.height() || !isComparable(grid.stored(r, at))) {
                    if (r > from) {
                        CellRangeAddress block = byRowsAndNextColumn.remove(List.of(from, r, at));
                        if (block == null) {
                            block = new CellRangeAddress(from, r - 1, at, at);
                            blocks.add(block);
                        }
                        block.setLastColumn(at);
                        byRowsAndNextColumn.put(List.of(from, r, at + 1), block);
                    }
                    watchFormula(grid, r, at, restless);
                    from = r + 1;
                }
            }
        });
        blocks.forEach(block -> compare(grid, block));
        String below = address(grid, new CellRangeAddress(grid.height(), grid.height(), 0, 0));
        reshapings.add("ABS(ROW(" + below + ")-" + (grid.height() + 1) + ")");
        if (!columns.isEmpty()) {
            reshapings.add("SUMPRODUCT(--("
                    + address(
                            grid,
                            new CellRangeAddress(
                                    grid.height(),
                                    grid.height() + ROWS_BELOW,
                                    columns.nextSetBit(0),
                                    columns.length() - 1))
                    + "<>\"\"))");
        }
    }

    /** Those that the job reads, and any other in which something is typed under or over the headings. */
    private BitSet watchedColumns(Grid grid) {
        BitSet columns = (BitSet)
                watch.readColumns().getOrDefault(grid.name(), new BitSet()).clone();
        for (int r = 0; r < grid.height(); r++) {
            for (int at = columns.nextClearBit(0); at < grid.width(r); at = columns.nextClearBit(at + 1)) {
                Cell cell = grid.stored(r, at);
                if (!cell.isEmpty()
                        && cell.origin() == Cell.Origin.TYPED
                        && !watch.headings().contains(grid.ref(r, 0))) {
                    columns.set(at);
                }
            }
        }
        return columns;
    }

    /** Whether a copy is sure to equal it in every program. A line break and a truth value are stored in more ways than one. */
    private static boolean isComparable(Cell cell) {
        if (cell.origin() == Cell.Origin.FORMULA || cell.formulaShape() != null || cell.kind() == Cell.Kind.BROKEN) {
            return false;
        }
        String stored = cell.verbatim();
        return cell.number() != null
                || (!StoredValues.isTruth(cell)
                        && (stored == null || stored.chars().noneMatch(Character::isISOControl)));
    }

    /** An input may be one of the office's formulas, as a sum of two taped lengths is. */
    private void watchFormula(Grid grid, int r, int at, Set<CellRef> restless) {
        Cell cell = grid.stored(r, at);
        BigDecimal number = cell.number();
        if (cell.origin() == Cell.Origin.FORMULA
                && number != null
                && watch.readColumns().getOrDefault(grid.name(), new BitSet()).get(at)
                && !restless.contains(grid.ref(r, at))) {
            (watch.followed().contains(grid.ref(r, at)) ? edits : reshapings)
                    .add("IF(ABS(" + address(grid, new CellRangeAddress(r, r, at, at)) + "-(" + number.toPlainString()
                            + "))>" + NOISE + ",1,0)");
        }
    }

    /** The inputs that our formulas follow have a copy of their own, since a new number in one of them puts no formula out of date. */
    private void compare(Grid grid, CellRangeAddress block) {
        List<CellRef> filled = new ArrayList<>();
        for (int r = block.getFirstRow(); r <= block.getLastRow(); r++) {
            for (int at = block.getFirstColumn(); at <= Math.min(block.getLastColumn(), grid.width(r) - 1); at++) {
                if (!grid.stored(r, at).isEmpty() || grid.stored(r, at).verbatim() != null) {
                    filled.add(grid.ref(r, at));
                }
            }
        }
        String now = address(grid, block);
        // An empty cell equals a zero, but is not counted.
        String counted = "ABS(COUNT(" + now + ")-"
                + filled.stream()
                        .filter(ref -> grid.stored(ref.row(), ref.column()).number() != null)
                        .count() + ")";
        Map<Boolean, List<CellRef>> byFollowing =
                filled.stream().collect(Collectors.partitioningBy(watch.followed()::contains));
        String fixed = copy(grid, block, byFollowing.getOrDefault(false, List.of()));
        if (byFollowing.getOrDefault(true, List.of()).isEmpty()) {
            reshapings.add("SUMPRODUCT(--(%s<>%s))+%s".formatted(now, fixed, counted));
        } else {
            String followed = copy(grid, block, byFollowing.getOrDefault(true, List.of()));
            reshapings.add("SUMPRODUCT((%1$s<>%2$s)*(%3$s=\"\")+(%1$s=\"\")*(%3$s<>\"\"))+%4$s"
                    .formatted(now, fixed, followed, counted));
            edits.add("SUMPRODUCT((%1$s<>%2$s)*(%2$s<>\"\"))".formatted(now, followed));
        }
    }

    /** Copies some cells of a block into the next free place, and gives that. */
    private String copy(Grid grid, CellRangeAddress block, List<CellRef> some) {
        int height = block.getLastRow() - block.getFirstRow() + 1;
        int width = block.getLastColumn() - block.getFirstColumn() + 1;
        if (row > 0 && row + height > MOST_ROWS) {
            column += widest;
            row = 0;
            widest = 0;
        }
        some.forEach(ref -> cells.add(new Placed(
                row + ref.row() - block.getFirstRow(),
                column + ref.column() - block.getFirstColumn(),
                Content.copyOf(grid.stored(ref.row(), ref.column())))));
        String place = new CellRangeAddress(row, row + height - 1, column, column + width - 1).formatAsString();
        row += height;
        widest = Math.max(widest, width);
        return place;
    }

    private static String address(Grid grid, CellRangeAddress range) {
        return FormulaText.onSheet(grid.name()) + range.formatAsString();
    }
}
