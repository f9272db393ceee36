package org.obrazac.forms.levelling;

import static org.obrazac.forms.levelling.LevellingTables.APPROXIMATE;
import static org.obrazac.forms.levelling.LevellingTables.BENCHMARK;
import static org.obrazac.forms.levelling.LevellingTables.DATUM;
import static org.obrazac.forms.levelling.LevellingTables.HEIGHT;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.obrazac.engine.Form;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.output.Results;
import org.obrazac.engine.points.Heights;
import org.obrazac.result.ResultRow;
import org.obrazac.table.read.Row;
import org.obrazac.text.Message;
import org.obrazac.text.messages.LevellingMessages;

/** All the levelling of a workbook: books, forms 2 and 3, height differences and benchmarks, which share their points. */
public final class Levelling extends Form {
    public Levelling() {
        super(LevellingTables.ALL, LevellingTables.blanks());
    }

    @Override
    public void read(FormContext context) {
        Survey survey = Survey.read(context);
        List<Runnable> reports = new ArrayList<>();
        // Form 25 has added its heights by then, and no other form has yet asked for ours.
        context.schedule().whenRead(() -> {
            Heights heights = context.points().heights();
            Set<Row> given = survey.giveHeights(heights, context.findings());
            if (survey.isLevelled() && !context.findings().refused()) {
                Solution solution = new Solution(survey, heights, context.findings());
                LevelledPoints points = new LevelledPoints(survey, solution, context.findings());
                points.register(heights);
                reports.add(() -> write(survey, solution, points, given, context));
            }
        });
        context.schedule().finish(() -> reports.forEach(Runnable::run));
    }

    private static void write(
            Survey survey, Solution solution, LevelledPoints points, Set<Row> given, FormContext context) {
        Results results = context.results();
        points.write(results);
        List<RunResults> runs =
                survey.runs().stream().map(run -> new RunResults(run, results)).toList();
        solution.stretches().stream()
                .flatMap(stretch -> stretch.parts().stream())
                .forEach(part -> runs.get(part.number()).putCorrections(part, solution));
        Map<Row, ResultRow> legs = new HashMap<>();
        List<NotedListing> books = new ArrayList<>();
        List<NotedListing> lines = new ArrayList<>();
        for (RunResults run : runs) {
            run.putHeights(solution, points, given);
            run.forEachLeg(legs::put);
            (run.isBook() ? books : lines).add(run.finish());
        }
        survey.runs().stream()
                .flatMap(run -> run.stops().stream())
                .map(stop -> stop.row().table())
                .distinct()
                .forEach(table -> SumRows.write(table, legs, results));
        points.block().ifPresent(books::add);
        NotedListing.addSection(
                results,
                LevellingMessages.LEVELLING_FORM_BOOK,
                Message.of(LevellingMessages.LEVELLING_BOOK_FORMULAS),
                books);
        LineResults.writeSections(solution.stretches(), results);
        solution.lines().forEach(line -> lines.add(LineResults.write(line, solution, points, context)));
        NotedListing.addSection(
                results,
                LevellingMessages.LEVELLING_FORM_LINES,
                Message.of(LevellingMessages.LEVELLING_LINES_FORMULAS),
                lines);
        solution.network().ifPresent(network -> HeightNetworkResults.write(network, points, context));
        survey.benchmarks().forEach(row -> fillBenchmark(row, solution, points, context));
    }

    /** A benchmark without a height gets the levelled one. */
    private static void fillBenchmark(Row row, Solution solution, LevelledPoints points, FormContext context) {
        String name = LevellingValues.benchmarkName(row);
        Optional<BigDecimal> height = points.heightOf(name);
        if (!row.has(HEIGHT)) {
            height.ifPresentOrElse(
                    value -> context.results().row(row).put(LevellingResults.HEIGHT, value),
                    () -> context.findings()
                            .warn(row.ref(BENCHMARK), LevellingMessages.LEVELLING_BENCHMARK_UNUSED, name));
        }
        if (row.has(APPROXIMATE)
                && LevellingTables.isMarked(row, DATUM)
                && solution.network()
                        .filter(network -> network.datum().contains(name))
                        .isEmpty()) {
            context.findings().warn(row.ref(DATUM), LevellingMessages.LEVELLING_DATUM_UNUSED, name);
        }
    }
}
