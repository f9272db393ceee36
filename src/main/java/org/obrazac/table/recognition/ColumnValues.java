package org.obrazac.table.recognition;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.Grid;
import org.obrazac.table.Column;
import org.obrazac.table.Quantity;
import org.obrazac.table.Unit;
import org.obrazac.table.read.Heading;
import org.obrazac.table.read.Span;
import org.obrazac.table.values.AngleText;
import org.obrazac.table.values.CellShapes;
import org.obrazac.text.AngleUnit;

/**
 * The first cells under a heading, as evidence of what their column holds.
 *
 * @param rows those of the table's first rows that hold a value, without a row of column numbers
 */
public record ColumnValues(Grid grid, List<Integer> rows, int column) {
    /** So many rows under a heading tell what its columns hold. */
    private static final int SAMPLE_ROWS = 40;

    /** Two spellings of an angle are the same within a second, and two of a length within its rounding to centimetres. */
    private static final double SAME_DEGREES = 1.0 / 3600;

    private static final double SAME_METRES = 0.0051;

    public static ColumnValues under(Grid grid, Heading heading, int column) {
        return new ColumnValues(grid, rowsUnder(grid, heading), column);
    }

    /** The first column of the only angle in three cells that has nothing but its units over it. */
    public static Optional<Integer> soleBareAngle(Grid grid, Heading heading) {
        List<Integer> bare = heading.captions().stream()
                .filter(caption -> caption.text().equals("°") || Unit.DEG.term().matches(caption.text()))
                .map(Heading.Caption::first)
                .filter(column -> under(grid, heading, column).beginsAngleInParts())
                .toList();
        return bare.size() == 1 ? Optional.of(bare.get(0)) : Optional.empty();
    }

    /** They end at a row of words alone, which is the next heading, or where another table begins. */
    public static List<Integer> rowsUnder(Grid grid, Heading heading) {
        List<Integer> rows = new ArrayList<>();
        for (int row = heading.lastRow() + 1; row <= heading.lastRow() + SAMPLE_ROWS && row < grid.height(); row++) {
            List<Cell> cells = filled(grid, row, heading.firstColumn(), heading.lastColumn());
            boolean valued = cells.stream().anyMatch(CellShapes::isValue);
            // Under a narrow heading, the next one is told by its whole row.
            List<Cell> across =
                    heading.captions().size() > 3 || cells.isEmpty() ? cells : filled(grid, row, 0, grid.width(row));
            if ((!valued
                            && !rows.isEmpty()
                            && across.stream().filter(CellShapes::isWords).count() > 2)
                    || beginsOtherTable(grid, heading, rows, row)) {
                break;
            }
            if (valued && !(rows.isEmpty() && numbersColumns(cells))) {
                rows.add(row);
            }
        }
        return rows;
    }

    /** After an empty row, words stand in a column that has had nothing but numbers. */
    private static boolean beginsOtherTable(Grid grid, Heading heading, List<Integer> above, int row) {
        return above.size() > 2
                && IntStream.range(above.get(above.size() - 1) + 1, row).anyMatch(between -> grid.width(between) == 0)
                && IntStream.rangeClosed(heading.firstColumn() + 1, heading.lastColumn())
                        .anyMatch(column -> CellShapes.isWords(grid.at(row, column))
                                && above.stream()
                                        .allMatch(earlier ->
                                                grid.at(earlier, column).number() != null));
    }

    public static List<Cell> filled(Grid grid, int row, int firstColumn, int lastColumn) {
        List<Cell> cells = new ArrayList<>();
        int last = Math.min(lastColumn, grid.width(row));
        for (int column = firstColumn; column <= last; column++) {
            Cell cell = grid.at(row, column);
            if (!cell.isEmpty() && !CellShapes.isDash(cell)) {
                cells.add(cell);
            }
        }
        return cells;
    }

    /** Whether they are 1, 2, 3 and so on, as the paper forms number their columns. */
    public static boolean numbersColumns(List<Cell> cells) {
        return cells.size() > 2 && counts(cells);
    }

    private static boolean counts(List<Cell> cells) {
        return IntStream.range(0, cells.size())
                .allMatch(n -> cells.get(n).text().replaceAll("^\\(|[.)]$", "").equals(String.valueOf(n + 1)));
    }

    public ColumnValues at(int other) {
        return new ColumnValues(grid, rows, other);
    }

    /** The filled ones. */
    public List<Cell> cells() {
        return rows.stream()
                .map(row -> grid.at(row, column))
                .filter(cell -> !cell.isEmpty() && !CellShapes.isDash(cell))
                .toList();
    }

    public List<BigDecimal> numbers() {
        return cells().stream()
                .flatMap(cell -> CellShapes.number(cell).stream())
                .toList();
    }

    public boolean isEmpty() {
        return cells().isEmpty();
    }

    /** Whether it begins 1, 2, 3. */
    public boolean countsRows() {
        List<Cell> cells = cells();
        return cells.size() > 2 && counts(cells.subList(0, 3));
    }

    /** Whether nearly every row has a short name here, and few have the same. */
    public boolean namesRows() {
        List<Cell> cells = cells();
        long names = cells.stream()
                .filter(cell -> cell.origin() != Cell.Origin.FORMULA
                        && cell.text().length() <= 12
                        && CellShapes.number(cell).map(CellShapes::isWhole).orElse(true)
                        && (cell.text().length() <= 3 || cell.text().chars().anyMatch(Character::isDigit))
                        && AngleText.parse(cell.text()).isEmpty())
                .map(Cell::text)
                .distinct()
                .count();
        return cells.size() > 1 && 2 * names >= cells.size() && 2 * cells.size() > rows.size();
    }

    /** Whether every row has a word or two of its own here, as trigonometric points have the names of their hills. */
    boolean namesRowsByWords() {
        List<Cell> cells = cells();
        return cells.size() == rows.size()
                && cells.stream()
                                .filter(cell -> CellShapes.isWords(cell) && NonDataRows.wordCount(cell.text()) <= 2)
                                .map(Cell::text)
                                .distinct()
                                .count()
                        == cells.size()
                && !cells.isEmpty();
    }

    /** Whether the office computes most of it. */
    public boolean isOfFormulas() {
        List<Cell> cells = cells();
        return 2
                        * cells.stream()
                                .filter(cell -> cell.origin() == Cell.Origin.FORMULA)
                                .count()
                > cells.size();
    }

    /** Whether it and the next two columns hold whole degrees, whole minutes and seconds. */
    public boolean beginsAngleInParts() {
        List<Integer> typed = rows.stream()
                .filter(row -> CellShapes.number(grid.at(row, column)).isPresent()
                        && grid.at(row, column).origin() != Cell.Origin.FORMULA)
                .toList();
        return typed.size() > 1
                && typed.stream().allMatch(row -> isPart(row, 0, 360.5) && isPart(row, 1, 60) && isPart(row, 2, 60));
    }

    private boolean isPart(int row, int part, double bound) {
        return CellShapes.number(grid.at(row, column + part))
                .filter(number -> number.abs().doubleValue() < bound && (part == 2 || CellShapes.isWhole(number)))
                .isPresent();
    }

    /** A row's number, or its angle in degrees, which may take three cells. */
    public OptionalDouble valueAt(int row, int width) {
        Cell first = grid.at(row, column);
        Optional<AngleText.Parts> spelt =
                first.isText() || first.mask() != null ? AngleText.parse(first.shown()) : Optional.empty();
        if (spelt.isPresent()) {
            return OptionalDouble.of(spelt.get().seconds().doubleValue() / 3600);
        }
        return CellShapes.number(first).isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(IntStream.range(0, width)
                        .mapToDouble(part -> CellShapes.number(grid.at(row, column + part))
                                        .map(BigDecimal::doubleValue)
                                        .orElse(0.0)
                                / Math.pow(60, part))
                        .sum());
    }

    /**
     * Whether it only says again what a column's cells do: the same names, the same angle in decimal degrees or radians, or the same
     * coordinates less a round number, or by formulas, less any one number. A formula in a row without such a cell is a sum.
     */
    public boolean repeats(Column own, Span span) {
        ColumnValues original = at(span.first());
        // Words under its values belong to a footer, or to the head of the next table.
        List<Integer> filled = rows.stream()
                .filter(row -> !(own.quantity().isNumeric()
                        && isOfFormulas()
                        && grid.at(row, column).isText()
                        && (CellShapes.isWords(grid.at(row, column))
                                || grid.at(row, span.first()).isEmpty())))
                .filter(row -> !grid.at(row, column).isEmpty()
                        && !(grid.at(row, column).origin() == Cell.Origin.FORMULA
                                && grid.at(row, span.first()).isEmpty()))
                .toList();
        if (filled.stream()
                .allMatch(row -> grid.at(row, column)
                        .text()
                        .equals(grid.at(row, span.first()).text()))) {
            return true;
        }
        if (!own.quantity().isNumeric()
                || filled.stream()
                        .anyMatch(row -> valueAt(row, 1).isEmpty()
                                || original.valueAt(row, 1).isEmpty())) {
            return false;
        }
        boolean angle = own.quantity() == Quantity.ANGLE;
        double[] mine = filled.stream()
                .mapToDouble(row -> valueAt(row, 1).orElseThrow())
                .toArray();
        double[] theirs = filled.stream()
                .mapToDouble(
                        row -> original.valueAt(row, angle ? span.width() : 1).orElseThrow())
                .toArray();
        if (angle) {
            return DoubleStream.of(1, 180 / Math.PI, 0.9)
                    .anyMatch(degrees -> IntStream.range(0, mine.length)
                            .allMatch(i -> Math.abs(mine[i] * degrees - theirs[i]) <= SAME_DEGREES
                                    || (span.unit().equals(Optional.of(Unit.DMMSS))
                                            && Math.abs(mine[i] * degrees - unpacked(theirs[i])) <= SAME_DEGREES)));
        }
        double shift = theirs[0] - mine[0];
        double reduction =
                own.quantity() != Quantity.COORDINATE ? 0 : isOfFormulas() ? shift : Math.rint(shift / 100) * 100;
        return IntStream.range(0, mine.length).allMatch(i -> Math.abs(mine[i] + reduction - theirs[i]) <= SAME_METRES);
    }

    private static double unpacked(double packed) {
        return AngleText.of(BigDecimal.valueOf(packed), AngleUnit.DMMSS)
                        .seconds()
                        .doubleValue()
                / 3600;
    }
}
