package org.obrazac.forms.levelling;

import static org.obrazac.forms.levelling.LevellingTables.HEIGHT;
import static org.obrazac.forms.levelling.LevellingTables.RISE;
import static org.obrazac.forms.levelling.LevellingTables.RISE_BACK;
import static org.obrazac.forms.levelling.LevellingTables.RISE_THERE;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.core.Decimals;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.Grid;
import org.obrazac.table.Column;
import org.obrazac.table.TableType;
import org.obrazac.table.Term;
import org.obrazac.table.read.Decider;
import org.obrazac.table.read.Decision;
import org.obrazac.table.read.Heading;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Table;
import org.obrazac.table.recognition.ColumnValues;
import org.obrazac.table.recognition.Titles;
import org.obrazac.table.values.CellShapes;

/** The reading steps of the levelling forms: decide which typed heights are given, and how differences are written. */
final class LevellingReading {
    /** The height in this row, in the middle of a run, is a benchmark's and not one that was computed by hand. */
    static final Decision GIVEN_HEIGHT = new Decision("givenHeight");

    /** The height at the end of a run is the last of the office's own formulas, and so is not given. */
    static final Decision OWN_RESULT = new Decision("ownResult");

    /** The table writes the way back with the sign of the way there. */
    static final Decision SAME_SIGNS = new Decision("sameSigns");

    /** On the first row of form 3: each difference stands beside the benchmark that it leaves. */
    static final Decision DIFFERENCES_ON_DEPARTURE = new Decision("differencesOnDeparture");

    /** The sign of a difference below so many metres tells nothing of how a table is written. */
    private static final double LEVEL = 0.05;

    /** In metres: what a formula's doubles may lose. */
    private static final double SAME_HEIGHT = 1e-6;

    /** In metres. */
    private static final double LONGEST_STAFF = 5;

    /** One letter as the last word, perhaps before a unit. */
    private static final Pattern MARK_AT_END = Pattern.compile("(?:.* )??(\\p{L})(?: ?[(\\[]\\p{L}{1,2}[)\\]])?");

    private static final Term SAYS_GIVEN = Term.named("remark.given");
    private static final Term READING = Term.named("same.reading");

    private LevellingReading() {}

    static void decideBooks(List<Table> tables, Decider decider) {
        UnreadHeightsReading.doubt(tables, decider);
        for (List<Row> rows : LevellingValues.continued(tables, decider.findings())) {
            if (mayHaveInnerHeights(rows)) {
                BookReader.read(rows, decider.findings()).forEach(run -> decideHeights(run, decider));
            }
        }
    }

    static void decideLines(List<Table> tables, Decider decider) {
        UnreadHeightsReading.doubt(tables, decider);
        for (List<Row> rows : LevellingValues.continued(tables, decider.findings())) {
            if (!rows.isEmpty() && rows.get(0).has(RISE)) {
                decider.decide(rows.get(0), DIFFERENCES_ON_DEPARTURE);
            }
            if (mayHaveInnerHeights(rows)) {
                LineReader.read(rows, decider.findings()).forEach(run -> decideHeights(run, decider));
            }
        }
    }

    /** Most of a table's rows tell, both by their number and by their size. */
    static void decideSections(List<Table> tables, Decider decider) {
        UnreadHeightsReading.doubt(tables, decider);
        for (Table table : tables) {
            List<BigDecimal> products = LevellingValues.rowsOn(table, decider.findings()).stream()
                    .map(row ->
                            LevellingValues.metres(row, RISE_THERE).multiply(LevellingValues.metres(row, RISE_BACK)))
                    .toList();
            if (products.stream().mapToInt(BigDecimal::signum).sum() > 0
                    && products.stream().mapToDouble(BigDecimal::doubleValue).sum() > LEVEL * LEVEL) {
                decider.decide(table, SAME_SIGNS);
            }
        }
    }

    /** The first row begins a run, so a height there alone spares cutting the rows into runs twice. */
    private static boolean mayHaveInnerHeights(List<Row> rows) {
        return rows.stream().skip(1).anyMatch(row -> row.has(HEIGHT));
    }

    /** A height in the middle of a run is a benchmark's, unless most of its points have one, as in a book computed by hand. A remark may still call it given. */
    private static void decideHeights(LevellingRun run, Decider decider) {
        List<Boolean> typed = new ArrayList<>();
        for (LevellingRun.Stop stop : run.stops()) {
            if (!isEnd(stop, run)) {
                typed.add(stop.rows().stream().anyMatch(row -> row.has(HEIGHT)));
            }
            stop.sides().forEach(side -> typed.add(side.row().has(HEIGHT)));
        }
        Row end = run.last().row();
        if (!decider.isOfEarlierRelease()
                && !innerPoints(run).isEmpty()
                && isFormula(end)
                && innerPoints(run).keySet().stream().allMatch(LevellingReading::isFormula)
                && followsReadings(run)) {
            decider.decide(end.table().row(end.index()), OWN_RESULT);
        }
        boolean few = 2 * Collections.frequency(typed, true) <= typed.size();
        innerPoints(run).forEach((row, name) -> {
            if (row.has(HEIGHT) && !name.isEmpty() && (isCalledGiven(row) || few)) {
                decider.decide(row.table().row(row.index()), GIVEN_HEIGHT);
            }
        });
    }

    private static boolean isFormula(Row row) {
        return row.field(HEIGHT).cell().origin() == Cell.Origin.FORMULA;
    }

    /** Whether the last height is just the first one with all the differences, none of them corrected. */
    private static boolean followsReadings(LevellingRun run) {
        BigDecimal rise = Decimals.sum(run.legs(), LevellingRun.Leg::rise);
        return run.first()
                .row()
                .field(HEIGHT)
                .peek()
                .flatMap(first -> run.last()
                        .row()
                        .field(HEIGHT)
                        .peek()
                        .map(last -> last.subtract(first).subtract(rise)))
                .filter(difference -> difference.abs().doubleValue() < SAME_HEIGHT)
                .isPresent();
    }

    private static boolean isCalledGiven(Row row) {
        return Titles.mentions(row.field(CommonColumns.REMARK).cell().text(), SAYS_GIVEN);
    }

    static boolean isEnd(LevellingRun.Stop stop, LevellingRun run) {
        return stop.row().equals(run.first().row())
                || stop.row().equals(run.last().row());
    }

    /** The names of a run's turning points and intermediate sights, by their rows. */
    static Map<Row, String> innerPoints(LevellingRun run) {
        Map<Row, String> inner = new LinkedHashMap<>();
        for (LevellingRun.Stop stop : run.stops()) {
            if (!isEnd(stop, run)) {
                stop.rows().forEach(row -> inner.put(row, stop.name()));
            }
            stop.sides().forEach(side -> inner.put(side.row(), side.name()));
        }
        return inner;
    }

    /** The columns of a book's readings that their headings alone do not tell. */
    static Map<Column, Integer> pinReadings(Grid grid, Heading heading) {
        return pinInitials(grid, heading)
                .or(() -> pinIntermediate(grid, heading))
                .or(() -> Optional.of(pinPairs(grid, heading)).filter(pairs -> !pairs.isEmpty()))
                .orElseGet(() -> pinMarkedReadings(grid, heading));
    }

    /** Between the back and the fore readings or just after them, a column that has numbers only in rows which have neither holds the intermediate ones. */
    private static Optional<Map<Column, Integer>> pinIntermediate(Grid grid, Heading heading) {
        List<Integer> own = heading.captions().stream()
                .filter(caption -> caption.is(LevellingTables.BACK) || caption.is(LevellingTables.FORE))
                .map(Heading.Caption::first)
                .toList();
        if (own.size() != 2 || own.get(1) - own.get(0) > 2 || heading.has(LevellingTables.INTERMEDIATE)) {
            return Optional.empty();
        }
        int column = own.get(1) - own.get(0) == 2 ? own.get(0) + 1 : own.get(1) + 1;
        ColumnValues values = ColumnValues.under(grid, heading, column);
        boolean fillsGaps = values.rows().stream()
                .filter(row -> !grid.at(row, column).isEmpty())
                .allMatch(row ->
                        own.stream().allMatch(reading -> grid.at(row, reading).isEmpty()));
        return fillsGaps
                        && values.numbers().size() > 1
                        && !values.isOfFormulas()
                        && !values.countsRows()
                        && heading.over(column)
                                .filter(caption -> !caption.is(HEIGHT))
                                .isPresent()
                        && values.numbers().stream()
                                .allMatch(number -> number.doubleValue() < LONGEST_STAFF || CellShapes.isWhole(number))
                ? Optional.of(Map.of(LevellingTables.INTERMEDIATE, column))
                : Optional.empty();
    }

    /** Neighbours that are headed by the marks alone, as Z and P or Z, M and P, where the first row has only a back reading. */
    private static Optional<Map<Column, Integer>> pinInitials(Grid grid, Heading heading) {
        BiPredicate<Integer, Term> marked = (column, mark) -> heading.over(column)
                .filter(caption -> mark.matches(caption.text()))
                .isPresent();
        return heading.captions().stream()
                .filter(back -> back.text().length() == 1 && LevellingTables.MARKS_BACK.matches(back.text()))
                .map(Heading.Caption::first)
                .filter(back -> ColumnValues.rowsUnder(grid, heading).stream()
                        .limit(1)
                        .anyMatch(row -> !grid.at(row, back).isEmpty()
                                && grid.at(row, back + 1).isEmpty()))
                .flatMap(back -> marked.test(back + 1, LevellingTables.MARKS_INTERMEDIATE)
                                && marked.test(back + 2, LevellingTables.MARKS_FORE)
                        ? Stream.of(Map.of(
                                LevellingTables.BACK,
                                back,
                                LevellingTables.INTERMEDIATE,
                                back + 1,
                                LevellingTables.FORE,
                                back + 2))
                        : Stream.of(Map.of(LevellingTables.BACK, back, LevellingTables.FORE, back + 1))
                                .filter(pins -> marked.test(back + 1, LevellingTables.MARKS_FORE)))
                .findFirst();
    }

    /** Beside a column that begins by marking a back sight and marks a fore sight too, the only column of readings holds all kinds. */
    private static Map<Column, Integer> pinMarkedReadings(Grid grid, Heading heading) {
        List<Integer> readings = heading.captions().stream()
                .filter(caption -> Titles.mentions(caption.text(), READING))
                .map(Heading.Caption::first)
                .toList();
        Map<Column, Integer> unmarked = heading.has(LevellingTables.SIGHT_KIND)
                ? Map.of(LevellingTables.SIGHT_KIND, TableType.NOWHERE)
                : Map.of();
        if (readings.size() != 1
                || Stream.of(LevellingTables.BACK, LevellingTables.FORE, LevellingTables.INTERMEDIATE)
                        .anyMatch(heading::has)) {
            return unmarked;
        }

        return heading.captions().stream()
                .map(caption -> ColumnValues.under(grid, heading, caption.first()))
                .filter(marks -> !marks.isEmpty()
                        && LevellingTables.MARKS_BACK.matches(
                                marks.cells().get(0).text())
                        && marks.cells().stream().anyMatch(mark -> LevellingTables.MARKS_FORE.matches(mark.text())))
                .findFirst()
                .map(marks -> Map.of(LevellingTables.SIGHT_KIND, marks.column(), LevellingTables.BACK, readings.get(0)))
                .orElse(unmarked);
    }

    /** Pairs of neighbours that stand under a horizon of the level, or whose headings end in the marks alone, as Z and P. A second pair holds the second readings. */
    static Map<Column, Integer> pinPairs(Grid grid, Heading heading) {
        BiPredicate<Integer, Term> marked = (column, mark) -> heading.over(column)
                .map(caption -> MARK_AT_END.matcher(caption.text()))
                .filter(end -> end.matches() && mark.matches(end.group(1)))
                .isPresent();
        BiPredicate<Integer, Column> ofHorizon = (column, reading) -> heading.over(column)
                .filter(caption -> caption.holdsWordOf(reading)
                        && Titles.mentions(caption.text(), LevellingTables.COLLIMATION.term()))
                .isPresent();
        List<Integer> pairs = heading.captions().stream()
                .map(Heading.Caption::first)
                .filter(back -> (heading.captions().stream()
                                        .anyMatch(caption -> caption.holdsWordOf(CommonColumns.FROM))
                                && heading.over(back)
                                        .filter(caption -> !caption.text().matches(".*[-−–].*"))
                                        .isPresent()
                                && marked.test(back, LevellingTables.MARKS_BACK)
                                && marked.test(back + 1, LevellingTables.MARKS_FORE))
                        || (ofHorizon.test(back, LevellingTables.BACK)
                                && ofHorizon.test(back + 1, LevellingTables.FORE)))
                .toList();
        List<Column> readings = List.of(
                LevellingTables.BACK, LevellingTables.FORE, LevellingTables.SECOND_BACK, LevellingTables.SECOND_FORE);
        return IntStream.range(0, pairs.size() > 2 ? 0 : 2 * pairs.size())
                .boxed()
                .collect(Collectors.toMap(readings::get, i -> pairs.get(i / 2) + i % 2));
    }

    /** A height that stands between From and To is that of the first. */
    static Map<Column, Integer> pinFromHeight(Grid grid, Heading heading) {
        List<Heading.Caption> captions = heading.captions();
        return IntStream.range(1, captions.size() - 1)
                .filter(i -> captions.get(i - 1).is(CommonColumns.FROM)
                        && captions.get(i + 1).is(CommonColumns.TO)
                        && captions.get(i).holdsWordOf(HEIGHT))
                .boxed()
                .limit(1)
                .collect(Collectors.toMap(
                        i -> LevellingTables.FROM_HEIGHT, i -> captions.get(i).first()));
    }
}
