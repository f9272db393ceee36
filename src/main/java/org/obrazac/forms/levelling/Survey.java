package org.obrazac.forms.levelling;

import static org.obrazac.forms.levelling.LevellingTables.APPROXIMATE;
import static org.obrazac.forms.levelling.LevellingTables.BENCHMARK;
import static org.obrazac.forms.levelling.LevellingTables.DATUM;
import static org.obrazac.forms.levelling.LevellingTables.FROM;
import static org.obrazac.forms.levelling.LevellingTables.HEIGHT;
import static org.obrazac.forms.levelling.LevellingTables.KILOMETRES;
import static org.obrazac.forms.levelling.LevellingTables.RISE;
import static org.obrazac.forms.levelling.LevellingTables.RISE_BACK;
import static org.obrazac.forms.levelling.LevellingTables.RISE_THERE;
import static org.obrazac.forms.levelling.LevellingTables.SIGMA;
import static org.obrazac.forms.levelling.LevellingTables.TO;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.engine.points.Heights;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Findings;
import org.obrazac.table.Folding;
import org.obrazac.table.read.Contents;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Table;
import org.obrazac.text.messages.LevellingMessages;
import org.obrazac.text.messages.ObservedMessages;

/**
 * All the levelling of a workbook, as it is typed.
 *
 * @param sections the rows of form 2
 * @param differences the rows of a network
 * @param benchmarks the rows of the tables of benchmarks
 */
record Survey(List<LevellingRun> runs, List<Stretch> sections, List<Stretch> differences, List<Row> benchmarks) {
    /** A name such as a, 7 or 12, which a book gives to its turning points afresh in every run. */
    private static final Pattern LABEL = Pattern.compile("\\p{L}|\\d{1,2}");

    static Survey read(FormContext context) {
        Contents contents = context.contents();
        Findings findings = context.findings();
        Survey survey = new Survey(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        LevellingTables.ALL.stream()
                .flatMap(type -> contents.tables(type).stream())
                .forEach(Table::reportRemarks);
        Stream.of(LevellingTables.BOOK, LevellingTables.SET_UPS)
                .flatMap(type -> LevellingValues.continued(contents.tables(type), findings).stream())
                .forEach(rows -> survey.runs.addAll(BookReader.read(rows, findings)));
        for (Table table : contents.tables(LevellingTables.ONE_SET_UP)) {
            survey.runs.addAll(BookReader.read(
                    Stream.concat(OneSetUpReading.backReading(table), table.rows().stream())
                            .toList(),
                    findings));
        }
        contents.tables(LevellingTables.SET_UPS)
                .forEach(table -> table.rows().stream()
                        .filter(LevellingValues::isHeightAlone)
                        .forEach(survey.benchmarks::add));
        LevellingValues.continued(contents.tables(LevellingTables.LINE), findings)
                .forEach(rows -> survey.runs.addAll(LineReader.read(rows, findings)));
        contents.tables(LevellingTables.SECTIONS)
                .forEach(table -> survey.readSections(LevellingValues.rowsOn(table, findings), findings));
        contents.tables(LevellingTables.DIFFERENCES)
                .forEach(table -> LevellingValues.rowsOn(table, findings).forEach(row -> {
                    survey.readDifference(row, findings);
                    if (row.has(LevellingTables.FROM_HEIGHT)) {
                        survey.benchmarks.add(row.without(LevellingTables.TO)
                                .with(LevellingTables.BENCHMARK, row.field(LevellingTables.FROM))
                                .with(LevellingTables.HEIGHT, row.field(LevellingTables.FROM_HEIGHT)));
                    }
                }));
        contents.tables(LevellingTables.BENCHMARKS).forEach(table -> survey.benchmarks.addAll(table.rows()));
        return survey;
    }

    /** The way back has the opposite sign, unless the table writes it with the sign of the way there. */
    private void readSections(List<Row> rows, Findings findings) {
        boolean sameSigns = !rows.isEmpty() && rows.get(0).table().is(LevellingReading.SAME_SIGNS);
        if (sameSigns) {
            findings.warn(rows.get(0).ref(RISE_BACK), LevellingMessages.LEVELLING_SAME_SIGNS);
        }
        for (Row row : rows) {
            BigDecimal there = LevellingValues.metres(row, RISE_THERE);
            BigDecimal back = LevellingValues.metres(row, RISE_BACK);
            Stretch.Twice twice = new Stretch.Twice(there, sameSigns ? back.negate() : back, row.ref(RISE_BACK));
            sections.add(stretch(row, twice.mean(), LevellingValues.kilometres(row, findings), twice, findings));
        }
    }

    private void readDifference(Row row, Findings findings) {
        boolean stated = row.has(SIGMA) || row.has(CommonColumns.WEIGHT);
        if (row.has(SIGMA) && row.has(CommonColumns.WEIGHT)) {
            findings.refuse(row.ref(SIGMA), ObservedMessages.OBSERVED_WEIGHT_AND_SIGMA);
        }
        if (!stated && !row.table().has(KILOMETRES) && !row.table().has(LevellingTables.SET_UP_COUNT)) {
            findings.refuse(
                    row.table().has(SIGMA) ? row.ref(SIGMA) : row.table().ref(),
                    LevellingMessages.LEVELLING_NEEDS_WEIGHT);
            return;
        }
        differences.add(stretch(
                row,
                LevellingValues.metres(row, RISE),
                stated ? null : LevellingValues.kilometres(row, findings),
                null,
                findings));
    }

    private static Stretch stretch(
            Row row,
            BigDecimal rise,
            @Nullable BigDecimal kilometres,
            Stretch.@Nullable Twice twice,
            Findings findings) {
        Stretch stretch = new Stretch(
                LevellingValues.name(row, FROM),
                LevellingValues.name(row, TO),
                rise,
                kilometres,
                row,
                List.of(),
                twice);
        if (!stretch.from().isEmpty() && stretch.from().equals(stretch.to())) {
            findings.refuse(row.ref(TO), LevellingMessages.LEVELLING_SAME_POINT, stretch.to());
        }
        return stretch;
    }

    boolean isLevelled() {
        return !(runs.isEmpty() && sections.isEmpty() && differences.isEmpty());
    }

    /**
     * Registers the typed heights: those of the benchmarks, those at the ends of a run, and those in between that were taken as
     * given.
     *
     * @return the rows in which they stand
     */
    Set<Row> giveHeights(Heights heights, Findings findings) {
        Map<Row, String> given = new LinkedHashMap<>();
        benchmarks.forEach(row -> given.put(row, LevellingValues.benchmarkName(row)));
        for (LevellingRun run : runs) {
            run.stops().stream()
                    .filter(stop -> LevellingReading.isEnd(stop, run))
                    .forEach(stop -> stop.rows().forEach(row -> given.put(row, stop.name())));
            LevellingReading.innerPoints(run).forEach((row, name) -> {
                if (row.is(LevellingReading.GIVEN_HEIGHT)) {
                    findings.warn(row.ref(HEIGHT), LevellingMessages.LEVELLING_TAKEN_AS_GIVEN, name);
                    given.put(row, name);
                }
            });
        }
        given.keySet().removeIf(row -> !row.has(HEIGHT) || row.is(LevellingReading.OWN_RESULT));
        given.forEach(
                (row, name) -> heights.addGiven(name, LevellingValues.metres(row, HEIGHT), row.ref(HEIGHT), findings));
        doubtSpellings(heights);
        return given.keySet();
    }

    /** R 102 in the book and R-102 in the list are one benchmark. Taken for two, they would leave a line open and its blunders unseen. */
    private void doubtSpellings(Heights heights) {
        Map<CellRef, Map.Entry<Row, String>> ends = new LinkedHashMap<>();
        runs.stream()
                .flatMap(run -> Stream.of(run.first(), run.last()))
                .forEach(stop -> ends.put(stop.ref(), Map.entry(stop.row(), stop.name())));
        Stream.concat(sections.stream(), differences.stream()).forEach(stretch -> {
            ends.put(stretch.row().ref(FROM), Map.entry(stretch.row(), stretch.from()));
            ends.put(stretch.row().ref(TO), Map.entry(stretch.row(), stretch.to()));
        });
        Set<String> levelled = ends.values().stream().map(Map.Entry::getValue).collect(Collectors.toSet());
        Map<String, String> unused = new HashMap<>();
        heights.all().keySet().stream()
                .filter(name -> !levelled.contains(name))
                .forEach(name -> unused.put(Folding.key(name), name));
        ends.forEach((cell, end) -> {
            String twin = unused.isEmpty() || heights.get(end.getValue()).isPresent()
                    ? null
                    : unused.get(Folding.key(end.getValue()));
            if (twin != null) {
                end.getKey()
                        .table()
                        .doubts()
                        .unlessComputedBefore(cell, LevellingMessages.LEVELLING_SPELT_APART, end.getValue(), twin);
            }
        });
    }

    /** The approximate heights that hold a free network: those that are marked, and all where none is. */
    Map<String, Double> datum() {
        List<Row> approximate =
                benchmarks.stream().filter(row -> row.has(APPROXIMATE)).toList();
        List<Row> marked = approximate.stream()
                .filter(row -> LevellingTables.isMarked(row, DATUM))
                .toList();
        Map<String, Double> datum = new LinkedHashMap<>();
        (marked.isEmpty() ? approximate : marked)
                .forEach(row -> datum.put(
                        LevellingValues.name(row, BENCHMARK),
                        LevellingValues.metres(row, APPROXIMATE).doubleValue()));
        return datum;
    }

    static boolean isLabel(String name) {
        return LABEL.matcher(name).matches();
    }

    /** The points at which runs are cut: ends, given points, points of other tables, and proper names that come more than once. */
    Set<String> nodes(Predicate<String> given) {
        Set<String> nodes = new HashSet<>(datum().keySet());
        Set<String> seen = new HashSet<>();
        Stream.concat(sections.stream(), differences.stream())
                .forEach(stretch -> Collections.addAll(nodes, stretch.from(), stretch.to()));
        for (LevellingRun run : runs) {
            Collections.addAll(nodes, run.first().name(), run.last().name());
            for (LevellingRun.Stop stop : run.stops()) {
                boolean again = !seen.add(stop.name()) && !(run.isBook() && isLabel(stop.name()));
                if (!stop.name().isEmpty() && (again || given.test(stop.name()))) {
                    nodes.add(stop.name());
                }
            }
        }
        return nodes;
    }

    /** The runs cut at the nodes, with two parts between the same nodes joined as one section; then the rows of form 2. */
    List<Stretch> stretches(Set<String> nodes) {
        List<Stretch> stretches = new ArrayList<>();
        Map<List<String>, Integer> once = new HashMap<>();
        for (int number = 0; number < runs.size(); number++) {
            LevellingRun run = runs.get(number);
            List<BigDecimal> lengths = run.lengths();
            int first = 0;
            for (int last = 1; last < run.stops().size(); last++) {
                if (!nodes.contains(run.stops().get(last).name())) {
                    continue;
                }
                Stretch stretch = Stretch.of(new Stretch.Part(run, number, first, last, lengths.subList(first, last)));
                List<String> ends =
                        Stream.of(stretch.from(), stretch.to()).sorted().toList();
                Integer earlier = stretch.from().equals(stretch.to()) ? null : once.remove(ends);
                if (earlier == null) {
                    once.put(ends, stretches.size());
                    stretches.add(stretch);
                } else {
                    stretches.set(earlier, stretches.get(earlier).with(stretch));
                }
                first = last;
            }
        }
        stretches.addAll(sections);
        return stretches;
    }
}
