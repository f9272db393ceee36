package org.obrazac.table.evidence;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.table.Term;
import org.obrazac.table.Unit;
import org.obrazac.table.UsualRange;
import org.obrazac.table.read.Heading;
import org.obrazac.table.recognition.ColumnValues;
import org.obrazac.table.recognition.ParsedLabel;
import org.obrazac.table.values.AngleText;
import org.obrazac.table.values.CellShapes;
import org.obrazac.table.values.StateGrid;
import org.obrazac.text.AngleUnit;

/**
 * One column of a block, the three that hold an angle, or those of a list of names under one heading, with what its values look like.
 *
 * @param ref the topmost cell of its heading
 */
public record Slot(CellRef ref, ParsedLabel wording, ColumnValues values, int width, Content content) {
    /** What a column holds, judged by its values alone. */
    public enum Content {
        EMPTY,
        /** 1, 2, 3, which may number the rows or name points. */
        COUNTER,
        /** Short texts or whole numbers. */
        NAMES,
        WORDS,
        /** Degrees, minutes and seconds, as text or in three cells. */
        ANGLES,
        NUMBERS
    }

    /** Fewer values than this have minutes and seconds under 60 too easily by chance. */
    private static final int LEAST_PACKED = 4;

    static List<Slot> allUnder(Heading heading, ColumnValues any) {
        List<Slot> slots = new ArrayList<>();
        int next = heading.firstColumn();
        for (Heading.Caption caption : heading.captions()) {
            if (caption.first() >= next) {
                ColumnValues values = any.at(caption.first());
                boolean parts = values.beginsAngleInParts() && !values.countsRows() && !mayBeNames(caption, values);
                int top = IntStream.rangeClosed(heading.row(), heading.lastRow())
                        .filter(row -> !any.grid().at(row, caption.first()).isEmpty())
                        .findFirst()
                        .orElse(heading.row());
                slots.add(new Slot(
                        any.grid().ref(top, caption.first()),
                        caption.wording(),
                        values,
                        parts ? 3 : contentOf(values) == Content.NAMES && caption.width() > 2 ? caption.width() : 1,
                        parts ? Content.ANGLES : contentOf(values)));
                next = caption.first() + (parts ? 3 : 1);
            }
        }
        return slots;
    }

    /** Whole numbers under a word for points, or before the three cells of an angle, name its points. */
    private static boolean mayBeNames(Heading.Caption caption, ColumnValues values) {
        return Stream.of("point", "vertex", "from").map(Term::named).anyMatch(caption.wording()::namesPlainly)
                || (caption.width() == 1
                        && values.at(caption.first() + 1).beginsAngleInParts()
                        && !values.at(caption.first() + 3).beginsAngleInParts()
                        && values.at(caption.first() + 3).numbers().size()
                                == values.numbers().size()
                        && !caption.text().contains("°"));
    }

    private static Content contentOf(ColumnValues values) {
        List<Cell> cells = values.cells();
        List<BigDecimal> numbers = values.numbers();
        if (cells.isEmpty()) {
            return Content.EMPTY;
        }
        if (isMost(
                cells,
                cell -> CellShapes.number(cell)
                                .filter(any -> cell.mask() == null)
                                .isEmpty()
                        && AngleText.parse(cell.shown())
                                .filter(angle -> angle.numbers().size() == 3
                                        && angle.fault().isEmpty())
                                .isPresent())) {
            return Content.ANGLES;
        }
        if (2 * numbers.size() > cells.size() && numbers.stream().anyMatch(number -> !CellShapes.isWhole(number))) {
            return Content.NUMBERS;
        }
        if (values.countsRows()) {
            return Content.COUNTER;
        }
        return isMost(
                        cells,
                        cell -> cell.text().length() <= 3
                                || (cell.text().length() <= 12
                                        && cell.text().chars().anyMatch(Character::isDigit)))
                ? Content.NAMES
                : Content.WORDS;
    }

    private static boolean isMost(List<Cell> cells, Predicate<Cell> test) {
        return 3 * cells.stream().filter(test).count() >= 2L * cells.size();
    }

    public int first() {
        return ref.column();
    }

    /** Whether it holds angles or decimals that were typed, and that no word calls a mere description. */
    public boolean isMeasured() {
        return (content == Content.ANGLES || content == Content.NUMBERS)
                && !values.isOfFormulas()
                && !wording.descriptive();
    }

    /** Whether it holds names that no word calls a mere description. */
    boolean namesPoints() {
        return content == Content.NAMES && !wording.descriptive() && !values.isOfFormulas();
    }

    /** Whether most of its cells are numbers, whole or not. */
    boolean isNumeric() {
        return content == Content.NUMBERS
                || (content == Content.NAMES
                        && 3 * values.numbers().size() >= 2 * values.cells().size());
    }

    /** Its numbers, and its angles in degrees, in order of size. */
    public double[] sizes() {
        return values.rows().stream()
                .flatMapToDouble(row -> values.valueAt(row, content == Content.ANGLES ? width : 1).stream())
                .sorted()
                .toArray();
    }

    boolean liesIn(UsualRange range, double unit) {
        return mostly(size -> range.least() <= size * unit && size * unit <= range.most());
    }

    /** Whether four in five of its values pass, so that a sum or a slip among them changes nothing. */
    private boolean mostly(DoublePredicate test) {
        double[] sizes = sizes();
        return sizes.length > 0 && 5 * DoubleStream.of(sizes).filter(test).count() >= 4L * sizes.length;
    }

    boolean isStateY() {
        return mostly(StateGrid::couldBeY);
    }

    boolean isStateX() {
        return mostly(StateGrid::couldBeX);
    }

    /** The units in which its bare numbers could be angles, the likeliest first. */
    List<Unit> angleUnits() {
        List<BigDecimal> numbers = values.numbers();
        boolean packed = numbers.stream()
                .allMatch(number ->
                        AngleText.of(number, AngleUnit.SEXAGESIMAL).fault().isEmpty());
        double[] sizes = sizes();
        if (sizes.length == 0 || sizes[sizes.length - 1] > 400) {
            return List.of();
        }
        if (sizes[sizes.length - 1] > 360) {
            return List.of(Unit.GON);
        }
        return packed
                ? numbers.size() >= LEAST_PACKED ? List.of(Unit.DMMSS) : List.of(Unit.DMMSS, Unit.GON, Unit.DEG)
                : List.of(Unit.GON, Unit.DEG);
    }

    /** Whether it is filled in its first row, and then in every third at most. */
    boolean isSparse() {
        return !values.grid().at(values.rows().get(0), first()).isEmpty()
                && 3 * values.cells().size() <= values.rows().size();
    }

    /** Whether its names are few, or come in runs, as those of stations and parcels do. */
    boolean namesGroups() {
        return 3 * values.cells().stream().map(Cell::text).distinct().count()
                <= 2L * values.rows().size();
    }
}
