package org.obrazac.forms.levelling;

import static org.obrazac.forms.levelling.LevellingResults.ADJUSTED;
import static org.obrazac.forms.levelling.LevellingResults.CORRECTION;
import static org.obrazac.forms.levelling.LevellingResults.DISCREPANCY;
import static org.obrazac.forms.levelling.LevellingResults.HEIGHT;
import static org.obrazac.forms.levelling.LevellingResults.POINT;
import static org.obrazac.forms.levelling.LevellingResults.RISE;
import static org.obrazac.result.Expression.constant;
import static org.obrazac.result.Expression.input;
import static org.obrazac.result.Expression.solved;
import static org.obrazac.result.Expression.sum;
import static org.obrazac.result.ResultColumn.filling;
import static org.obrazac.result.ResultColumn.like;
import static org.obrazac.result.ResultColumn.named;
import static org.obrazac.text.messages.LevellingMessages.LEVELLING_BY_SET_UPS;
import static org.obrazac.text.messages.LevellingMessages.LEVELLING_CONTROL_CLOSURE;
import static org.obrazac.text.messages.LevellingMessages.LEVELLING_CONTROL_SET_UPS;
import static org.obrazac.text.messages.LevellingMessages.LEVELLING_CONTROL_SUMS;
import static org.obrazac.text.messages.LevellingMessages.LEVELLING_LIMIT_SET_UP;
import static org.obrazac.text.messages.LevellingMessages.LEVELLING_RUN;
import static org.obrazac.text.messages.LevellingMessages.LEVELLING_SET_UP_OVER_LIMIT;
import static org.obrazac.text.messages.LevellingMessages.LEVELLING_VALUE_SUMS;
import static org.obrazac.text.messages.LevellingMessages.LEVELLING_WITHIN;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.core.levelling.LevellingLine;
import org.obrazac.core.levelling.StaffReadings;
import org.obrazac.engine.output.Results;
import org.obrazac.result.Apportionment;
import org.obrazac.result.Check;
import org.obrazac.result.Expression;
import org.obrazac.result.ResultCell;
import org.obrazac.result.ResultColumn;
import org.obrazac.result.ResultRow;
import org.obrazac.result.ResultTable;
import org.obrazac.table.Column;
import org.obrazac.table.Unit;
import org.obrazac.table.read.Row;
import org.obrazac.table.recognition.Titles;
import org.obrazac.text.Message;
import org.obrazac.text.Text;
import org.obrazac.text.messages.FillingMessages;

/** Levelling form 1, and the rows of form 3: one run as it is written down, with its sums and the controls of its set-ups. */
final class RunResults {
    private static final ResultColumn BACK = like(LevellingTables.BACK);
    private static final ResultColumn SECOND_BACK = like(LevellingTables.SECOND_BACK);
    private static final ResultColumn INTERMEDIATE = like(LevellingTables.INTERMEDIATE);
    private static final ResultColumn FORE = like(LevellingTables.FORE);
    private static final ResultColumn SECOND_FORE = like(LevellingTables.SECOND_FORE);
    private static final ResultColumn LENGTH = named("length");
    private static final ResultColumn MISCLOSURE = named("misclosure", FillingMessages.WORKINGS_MISCLOSURE);
    private static final ResultColumn WHOLE_LENGTH = named("wholeLength", "Σ d");
    private static final ResultColumn COLLIMATION = filling(LevellingTables.COLLIMATION);

    private final LevellingRun run;
    private final Results results;
    private final Text subject;

    /** A row for each stop, which has the results of the leg that ends there. */
    private final List<ResultRow> stops = new ArrayList<>();

    /** The same, with the intermediate sights between them. */
    private final List<ResultRow> listed = new ArrayList<>();

    private final Check setUps;

    /** States the run's readings and differences. */
    RunResults(LevellingRun run, Results results) {
        this.run = run;
        this.results = results;
        this.subject = Message.of(LEVELLING_RUN, run.name());
        this.setUps = Check.measurement(subject, LEVELLING_CONTROL_SET_UPS).counting(LEVELLING_WITHIN);
        for (LevellingRun.Stop stop : run.stops()) {
            ResultRow row = results.row(stop.row()).with(POINT, stop.name());
            putReadings(
                    row, stop.lastRow(), Map.of(BACK, LevellingTables.BACK, SECOND_BACK, LevellingTables.SECOND_BACK));
            if (!stops.isEmpty()) {
                putLeg(
                        run.legs().get(stops.size() - 1),
                        run.stops().get(stops.size() - 1).lastRow(),
                        stops.get(stops.size() - 1),
                        row);
            }
            stops.add(row);
        }
    }

    private static Expression reading(Row row, Column column) {
        return Expression.input(row, column, LevellingValues.metres(row, column));
    }

    private static void putReadings(ResultRow row, Row typed, Map<ResultColumn, Column> columns) {
        columns.forEach((result, column) -> row.put(result, typed.has(column) ? reading(typed, column) : null));
    }

    /** The typed lengths that make up a leg's. */
    private static Expression lengthOf(LevellingRun.Leg leg, Row back) {
        BiFunction<Row, Column, Stream<Expression>> typed =
                (row, column) -> row.field(column).peek().map(number -> input(row, column, number)).stream();
        if (leg.readings() == null) {
            return sum(typed.apply(leg.row(), LevellingTables.KILOMETRES).toList());
        }
        return sum(Stream.of(
                        typed.apply(back, LevellingTables.BACK_LENGTH),
                        typed.apply(leg.row(), LevellingTables.FORE_LENGTH),
                        typed.apply(leg.row(), LevellingTables.SIGHT_LENGTH),
                        back.has(LevellingTables.FORE)
                                ? Stream.<Expression>empty()
                                : typed.apply(back, LevellingTables.SIGHT_LENGTH))
                .flatMap(terms -> terms)
                .toList());
    }

    private void putLeg(LevellingRun.Leg leg, Row back, ResultRow behind, ResultRow row) {
        BigDecimal kilometres = leg.kilometres();
        ResultCell length =
                row.put(LENGTH, kilometres == null || !run.isBook() ? kilometres : kilometres.movePointRight(3));
        if (kilometres != null) {
            length.followsIfItGivesThis(lengthOf(leg, back));
        }
        StaffReadings readings = leg.readings();
        if (readings == null) {
            row.put(RISE, reading(leg.row(), LevellingTables.RISE))
                    .in(leg.row())
                    .filledIf(false);
            return;
        }
        putReadings(row, leg.row(), Map.of(FORE, LevellingTables.FORE, SECOND_FORE, LevellingTables.SECOND_FORE));
        Expression rise = behind.get(BACK).minus(row.get(FORE));
        if (readings.discrepancy().isPresent()) {
            Expression second = behind.get(SECOND_BACK).minus(row.get(SECOND_FORE));
            BigDecimal discrepancy = row.put(DISCREPANCY, rise.minus(second).shifted(3))
                    .filledIf(false)
                    .number();
            BigDecimal limit = LevellingLimits.of(leg.row().table()).setUp();
            setUps.within(discrepancy, limit)
                    .marking(row)
                    .elseError(
                            leg.row().ref(LevellingTables.SECOND_FORE),
                            LEVELLING_SET_UP_OVER_LIMIT,
                            discrepancy,
                            limit);
            results.addLive(leg.row().ref(), LEVELLING_CONTROL_SET_UPS, row.get(DISCREPANCY), constant(limit));
            rise = rise.plus(second).half();
        }
        row.put(RISE, leg.rise(), rise).in(leg.row());
    }

    /** States the shares of a part's misclosure. By hand, the odd millimetres may go to other legs. */
    void putCorrections(Stretch.Part part, Solution solution) {
        LevellingLine line = solution.of(part);
        List<ResultRow> rows = stops.subList(part.first() + 1, part.last() + 1);
        Function<LevellingRun.Stop, Expression> height =
                end -> heightOf(solution.of(end).orElseThrow());
        Expression shouldBe = height.apply(part.stops().get(rows.size()))
                .minus(height.apply(part.stops().get(0)));
        ResultCell misclosure = results.row().put(MISCLOSURE, shouldBe.minus(sum(RISE, rows)));
        BigDecimal step = line.corrections().get(0).ulp();
        boolean byLength = rows.stream().allMatch(row -> row.has(LENGTH)) && run.hasLengths();
        ResultCell length = results.row().put(WHOLE_LENGTH, byLength ? sum(LENGTH, rows) : null);
        Apportionment shared = byLength
                ? new Apportionment(
                        misclosure, rows.stream().map(row -> row.get(LENGTH)).toList(), length, step)
                : Apportionment.equally(misclosure, rows.size(), step);
        if (part.stops().stream()
                        .filter(end -> solution.of(end)
                                .filter(level -> level.standing() == Solution.Standing.GIVEN)
                                .isPresent())
                        .count()
                == 2) {
            Expression kilometres = !byLength
                    ? constant(Decimals.sum(part.lengths(), each -> each))
                    : run.isBook() ? length.shifted(-3) : length;
            results.addLive(
                    subject,
                    LEVELLING_CONTROL_CLOSURE,
                    misclosure.shifted(3),
                    constant(LevellingLimits.of(run.first().row().table()).closure())
                            .times(kilometres.sqrt())
                            .rounded(1));
        }
        for (int i = 0; i < rows.size(); i++) {
            Row typed = part.legs().get(i).row();
            Expression share = shared.share(i);
            ResultCell correction = rows.get(i)
                    .put(
                            CORRECTION,
                            LevellingLimits.millimetres(line.corrections().get(i)),
                            share.shifted(3))
                    .in(typed)
                    .asChoice()
                    .within(1, 0);
            if (!run.isBook()) {
                rows.get(i)
                        .put(
                                ADJUSTED,
                                part.legs().get(i).rise().add(line.corrections().get(i)),
                                rows.get(i).get(RISE).plus(correction.shifted(-3)))
                        .in(typed);
            }
        }
    }

    /**
     * States the heights, once all corrections are there.
     *
     * @param given the rows whose heights are typed
     */
    void putHeights(Solution solution, LevelledPoints points, Set<Row> given) {
        for (int i = 0; i < stops.size(); i++) {
            LevellingRun.Stop stop = run.stops().get(i);
            ResultRow row = stops.get(i);
            listed.add(row);
            Solution.Level level =
                    solution.of(stop).filter(Solution.Level::isShown).orElse(null);
            Expression lineOfSight = null;
            if (level != null) {
                ResultCell height = row.put(HEIGHT, heightOf(level))
                        .filledIf(!given.contains(stop.row()))
                        .printedAs(points.shown(stop.name(), level));
                if (i > 0
                        && level.standing() != Solution.Standing.GIVEN
                        && stops.get(i - 1).has(HEIGHT)) {
                    // Where the corrections are not written down, the odd unit may have gone to any set-up.
                    boolean written = run.legs().get(i - 1).row().table().has(LevellingTables.CORRECTION);
                    height.follows(stops.get(i - 1).get(HEIGHT).plus(correctedRise(row)))
                            .within(written ? 0 : 1, 0);
                }
                stop.rows().stream()
                        .skip(1)
                        .forEach(again -> results.row(again).put(HEIGHT, height).filledIf(!given.contains(again)));
                lineOfSight = lineOfSight(stop.lastRow(), row);
            }
            for (LevellingRun.Side side : stop.sides()) {
                ResultRow sight = results.row(side.row()).with(POINT, side.name());
                listed.add(sight);
                ResultCell reading = sight.put(INTERMEDIATE, reading(side.row(), LevellingTables.INTERMEDIATE));
                if (lineOfSight != null) {
                    // Some give an intermediate sight the correction of its set-up.
                    sight.put(HEIGHT, lineOfSight.minus(reading))
                            .filledIf(!given.contains(side.row()))
                            .within(1, 0)
                            .printedAs(solution.of(side)
                                    .filter(Solution.Level::isShown)
                                    .map(own -> points.shown(side.name(), own))
                                    .orElse(""));
                }
            }
        }
    }

    /** Of a point at which a run begins or ends. */
    private static Expression heightOf(Solution.Level level) {
        return level.standing() == Solution.Standing.GIVEN ? input(level.ref(), level.value()) : solved(level.value());
    }

    private Expression correctedRise(ResultRow row) {
        return run.isBook() ? row.get(RISE).plus(row.get(CORRECTION).shifted(-3)) : row.get(ADJUSTED);
    }

    /** The height of the level's line of sight; null where no set-up looks back at this stop. */
    private @Nullable Expression lineOfSight(Row back, ResultRow row) {
        if (!row.has(BACK)) {
            return null;
        }
        Expression height = row.get(HEIGHT).plus(row.get(BACK));
        if (back.table().type().equals(LevellingTables.ONE_SET_UP)) {
            results.answer(
                    back.table(),
                    text -> Titles.saysOnly(text, LevellingTables.COLLIMATION.term()),
                    results.row().put(named(LevellingTables.COLLIMATION.id()), height),
                    Unit.M);
        }
        return back.table().has(LevellingTables.COLLIMATION)
                ? row.put(COLLIMATION, height).in(back)
                : height;
    }

    /** The results of each leg, by the row in which its difference stands. */
    void forEachLeg(BiConsumer<Row, ResultRow> action) {
        for (int i = 0; i < run.legs().size(); i++) {
            action.accept(run.legs().get(i).row(), stops.get(i + 1));
        }
    }

    boolean isBook() {
        return run.isBook();
    }

    /** Adds the controls of its set-ups, and gives its table. */
    NotedListing finish() {
        List<Text> notes = new ArrayList<>();
        List<StaffReadings> readings = run.legs().stream()
                .flatMap(leg -> Stream.ofNullable(leg.readings()))
                .toList();
        if (setUps.isMade()) {
            results.add(setUps);
            notes.add(Message.of(
                    LEVELLING_LIMIT_SET_UP,
                    LevellingLimits.of(run.first().row().table()).setUp()));
        }
        if (!readings.isEmpty()) {
            Check sums = sums(subject, readings, sum(RISE, stops).number());
            results.add(sums);
            if (stops.stream().noneMatch(row -> row.has(SECOND_BACK))) {
                results.addLive(
                        subject,
                        LEVELLING_CONTROL_SUMS,
                        sum(BACK, stops.subList(0, stops.size() - 1))
                                .minus(sum(FORE, stops))
                                .minus(sum(RISE, stops)));
            }
            notes.add(sums.control().value());
            if (!run.hasLengths()) {
                notes.add(Message.of(LEVELLING_BY_SET_UPS, LevellingLimits.SET_UP_LENGTH));
            }
        }
        return new NotedListing(table().listing(), notes);
    }

    /** Σ back − Σ fore = Σ Δh. */
    static Check sums(Text subject, List<StaffReadings> setUps, BigDecimal sumOfRises) {
        BigDecimal bySums = StaffReadings.riseBySums(setUps);
        return Check.arithmetic(subject, LEVELLING_CONTROL_SUMS)
                .saying(LEVELLING_VALUE_SUMS, bySums, sumOfRises)
                .holding(Decimals.same(bySums, sumOfRises));
    }

    /** It is aligned, since a spreadsheet drops a reading's last zeros. */
    private ResultTable table() {
        ResultTable table = new ResultTable(
                "levellingBook",
                subject,
                POINT,
                BACK,
                SECOND_BACK,
                INTERMEDIATE,
                FORE,
                SECOND_FORE,
                LENGTH.headed(run.isBook() ? "d [m]" : "S [km]"),
                DISCREPANCY,
                RISE,
                CORRECTION,
                ADJUSTED);
        listed.forEach(table::append);
        table.withoutEmptyColumns().column(HEIGHT).aligned();
        if (!run.legs().isEmpty()) {
            ResultRow total = table.total("Σ");
            // The back reading of a last set-up that has no fore reading belongs to no difference.
            Stream.of(BACK, SECOND_BACK)
                    .forEach(column -> total.put(column, sum(column, stops.subList(0, stops.size() - 1))));
            Stream.of(FORE, SECOND_FORE, LENGTH, DISCREPANCY, RISE, CORRECTION, ADJUSTED)
                    .forEach(column -> total.put(column, sum(column, stops)));
        }
        return table;
    }
}
