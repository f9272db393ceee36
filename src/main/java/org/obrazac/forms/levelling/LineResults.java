package org.obrazac.forms.levelling;

import static org.obrazac.engine.output.CommonResults.FROM;
import static org.obrazac.engine.output.CommonResults.TO;
import static org.obrazac.forms.levelling.LevellingResults.ADJUSTED;
import static org.obrazac.forms.levelling.LevellingResults.ALLOWED;
import static org.obrazac.forms.levelling.LevellingResults.CORRECTION;
import static org.obrazac.forms.levelling.LevellingResults.DISCREPANCY;
import static org.obrazac.forms.levelling.LevellingResults.HEIGHT;
import static org.obrazac.forms.levelling.LevellingResults.KILOMETRES;
import static org.obrazac.forms.levelling.LevellingResults.RISE;
import static org.obrazac.result.Expression.input;
import static org.obrazac.result.Expression.sum;
import static org.obrazac.result.ResultColumn.like;
import static org.obrazac.result.ResultColumn.named;
import static org.obrazac.text.messages.LevellingMessages.LEVELLING_ALLOWED;
import static org.obrazac.text.messages.LevellingMessages.LEVELLING_CLOSURE;
import static org.obrazac.text.messages.LevellingMessages.LEVELLING_CONTROL_CLOSURE;
import static org.obrazac.text.messages.LevellingMessages.LEVELLING_CONTROL_SECTIONS;
import static org.obrazac.text.messages.LevellingMessages.LEVELLING_FORM_SECTIONS;
import static org.obrazac.text.messages.LevellingMessages.LEVELLING_LINE;
import static org.obrazac.text.messages.LevellingMessages.LEVELLING_LINE_OPEN;
import static org.obrazac.text.messages.LevellingMessages.LEVELLING_LINE_OVER_LIMIT;
import static org.obrazac.text.messages.LevellingMessages.LEVELLING_MEAN;
import static org.obrazac.text.messages.LevellingMessages.LEVELLING_MISCLOSURE;
import static org.obrazac.text.messages.LevellingMessages.LEVELLING_SECTIONS;
import static org.obrazac.text.messages.LevellingMessages.LEVELLING_SECTIONS_FORMULAS;
import static org.obrazac.text.messages.LevellingMessages.LEVELLING_SECTION_OVER_LIMIT;
import static org.obrazac.text.messages.LevellingMessages.LEVELLING_VALUE_CLOSURE;
import static org.obrazac.text.messages.LevellingMessages.LEVELLING_VALUE_OPEN;
import static org.obrazac.text.messages.LevellingMessages.LEVELLING_WITHIN;

import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.obrazac.core.Decimals;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.output.Results;
import org.obrazac.result.Check;
import org.obrazac.result.ResultCell;
import org.obrazac.result.ResultColumn;
import org.obrazac.result.ResultRow;
import org.obrazac.result.ResultTable;
import org.obrazac.sheet.CellRef;
import org.obrazac.text.Message;
import org.obrazac.text.Text;

/** Levelling forms 2 and 3: the sections that were levelled twice, and the lines with their misclosures. */
final class LineResults {
    private static final ResultColumn THERE = like(LevellingTables.RISE_THERE).id("there");
    private static final ResultColumn BACK = like(LevellingTables.RISE_BACK).id("back");
    private static final ResultColumn MEAN =
            RISE.id("mean").headed(LEVELLING_MEAN).inJson("heightDifference").cited();

    /** In millimetres, like its limit. An open line has neither. */
    private static final ResultColumn MISCLOSURE = named("misclosure").inJson().cited();

    private static final ResultColumn LIMIT = ALLOWED.inJson("limit");

    private LineResults() {}

    static void writeSections(List<Stretch> stretches, Results results) {
        ResultTable table = new ResultTable(
                "levellingSections", LEVELLING_SECTIONS, FROM, TO, KILOMETRES, THERE, BACK, DISCREPANCY, LIMIT, MEAN);
        Check check =
                Check.measurement(table.title(), LEVELLING_CONTROL_SECTIONS).counting(LEVELLING_WITHIN);
        Set<Text> formulas = new LinkedHashSet<>();
        for (Stretch stretch : stretches) {
            Stretch.Twice twice = stretch.twice();
            if (twice != null) {
                // A section of a book has no row of its own.
                ResultRow row = table.append(results.add(
                        "levellingSections", stretch.parts().isEmpty() ? results.row(stretch.row()) : new ResultRow()));
                row.with(FROM, stretch.from()).with(TO, stretch.to()).with(KILOMETRES, stretch.length());
                ResultCell there = row.put(THERE, input(stretch.row(), LevellingTables.RISE_THERE, twice.there()));
                ResultCell back = row.put(BACK, input(stretch.row(), LevellingTables.RISE_BACK, twice.back()));
                BigDecimal discrepancy = row.put(
                                DISCREPANCY.inJson(), there.plus(back).shifted(3))
                        .eitherSign(row)
                        .number();
                BigDecimal limit = row.put(
                                LIMIT,
                                stretch.limits().ofSection(stretch.length().doubleValue()))
                        .number();
                row.get(LIMIT)
                        .followsIfItGivesThis(stretch.limits()
                                .ofSection(input(stretch.row(), LevellingTables.KILOMETRES, stretch.length())));
                results.addLive(
                        language -> stretch.name(), LEVELLING_CONTROL_SECTIONS, row.get(DISCREPANCY), row.get(LIMIT));
                row.put(MEAN, twice.mean(), there.minus(back).half());
                check.within(discrepancy, limit)
                        .marking(row)
                        .elseError(twice.ref(), LEVELLING_SECTION_OVER_LIMIT, stretch.name(), discrepancy, limit);
                formulas.add(Message.of(LEVELLING_ALLOWED, stretch.limits().sectionFormula()));
            }
        }
        if (check.isMade()) {
            results.add(check);
            NotedListing.addSection(
                    results,
                    LEVELLING_FORM_SECTIONS,
                    Message.of(LEVELLING_SECTIONS_FORMULAS),
                    List.of(new NotedListing(table.listing(), List.copyOf(formulas))));
        }
    }

    /** Adds a line's result and control, and gives its table. */
    static NotedListing write(Solution.Line line, Solution solution, LevelledPoints points, FormContext context) {
        Results results = context.results();
        ResultTable table = tableOf(line, solution, points);
        String end = line.points().get(line.points().size() - 1);
        ResultRow whole = results.add("levellingLines", new ResultRow())
                .with(FROM, line.points().get(0))
                .with(TO, end);
        ResultCell kilometres = whole.put(KILOMETRES, Decimals.sum(line.stretches(), Stretch::length));
        ResultCell rise = whole.put(RISE.inJson(), sum(RISE, table.rows()));
        BigDecimal shared = Decimals.sum(line.computed().corrections(), correction -> correction);
        ResultRow total = table.total(
                "Σ",
                rise,
                kilometres,
                LevellingLimits.millimetres(shared),
                rise.number().add(shared));
        Check closure = Check.measurement(table.title(), LEVELLING_CONTROL_CLOSURE);
        CellRef last = line.stretches().get(line.stretches().size() - 1).ref();
        BigDecimal metres = line.computed().misclosure();
        Text note = Message.of(LEVELLING_VALUE_OPEN, end);
        if (metres == null) {
            closure.saying(note);
            if (!line.local() && line.stretches().stream().anyMatch(stretch -> stretch.twice() == null)) {
                context.findings().warn(last, LEVELLING_LINE_OPEN, line.name(), end);
            }
        } else {
            LevellingLimits limits = line.stretches().get(0).limits();
            BigDecimal misclosure =
                    whole.put(MISCLOSURE, LevellingLimits.millimetres(metres)).number();
            BigDecimal limit = whole.put(LIMIT, limits.ofLine(((BigDecimal) kilometres.value()).doubleValue()))
                    .number();
            closure.saying(LEVELLING_VALUE_CLOSURE, misclosure, limit)
                    .within(misclosure, limit)
                    .marking(total)
                    .elseError(last, LEVELLING_LINE_OVER_LIMIT, line.name(), misclosure, limit);
            note = Message.of(
                    LEVELLING_CLOSURE,
                    rise.number().add(metres),
                    rise.number(),
                    misclosure,
                    limits.closureFormula(),
                    limit);
            results.addHeadline(Message.of(LEVELLING_MISCLOSURE, line.name()), whole.get(MISCLOSURE), language -> "mm");
        }
        results.add(closure);
        return new NotedListing(table.listing(), List.of(note));
    }

    private static ResultTable tableOf(Solution.Line line, Solution solution, LevelledPoints points) {
        ResultTable table = new ResultTable(
                "levellingLine",
                Message.of(LEVELLING_LINE, line.name()),
                like(LevellingTables.BENCHMARK),
                RISE.id("rise"),
                KILOMETRES,
                CORRECTION.id("v"),
                ADJUSTED.id("adjusted"),
                HEIGHT);
        for (int i = 0; i < line.points().size(); i++) {
            String name = line.points().get(i);
            Object height = solution.of(name)
                    .filter(Solution.Level::isShown)
                    .map(level -> points.shown(name, level))
                    .orElse(null);
            if (i == 0) {
                table.add(name).put(HEIGHT, height);
            } else {
                BigDecimal rise = line.computed().rises().get(i - 1);
                BigDecimal correction = line.computed().corrections().get(i - 1);
                table.add(
                        name,
                        rise,
                        line.stretches().get(i - 1).length(),
                        LevellingLimits.millimetres(correction),
                        rise.add(correction),
                        height);
            }
        }
        return table;
    }
}
