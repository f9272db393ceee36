package org.obrazac.engine.adjustment;

import static org.obrazac.engine.adjustment.Roundings.coefficientColumn;
import static org.obrazac.result.ResultColumn.named;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_CONDITION;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_CORRECTION;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_CORRELATES;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_EQUATION;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_TABLE_2;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_TABLE_3;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_TABLE_4;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_TERMS;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_WEIGHT;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.obrazac.core.conditions.ConditionSystem;
import org.obrazac.core.conditions.NormalEquations;
import org.obrazac.core.conditions.SumControls;
import org.obrazac.core.linear.SparseRow;
import org.obrazac.result.ResultTable;
import org.obrazac.text.Text;

/** Sopocko's tables II, III and IV. One that is too wide for a landscape page lists its non-zero terms. */
final class SopockoTables {
    private static final int WIDEST_CONDITIONS = 14;
    private static final int WIDEST_UNKNOWNS = 24;
    private static final int WIDEST_NORMALS = 11;
    private static final int VALUES_IN_LINE = 8;

    private SopockoTables() {}

    /** Table II. */
    static ResultTable conditions(
            ConditionSystem system, SumControls sums, List<String> observations, List<String> names, boolean free) {
        boolean weighted = system.weights().stream().anyMatch(p -> p != 1);
        if (names.size() > WIDEST_CONDITIONS) {
            // As a list it runs by conditions, and the sums s follow in the last rows.
            ResultTable list = new ResultTable("conditionTerms", CONDITIONS_TABLE_2)
                    .column("condition", CONDITIONS_CONDITION)
                    .column("terms", CONDITIONS_TERMS)
                    .column(coefficientColumn("w", "w"));
            for (int c = 0; c < names.size(); c++) {
                list.add(
                        names.get(c),
                        Roundings.terms(system.rows().get(c), observations::get, Roundings::coefficient),
                        free ? system.misclosures().get(c) : null);
            }
            inLines(sums.observationSums(), observations).forEach(line -> list.add("s", line));
            if (weighted) {
                inLines(system.weights(), observations).forEach(line -> list.add(CONDITIONS_WEIGHT, line));
            }
            return list.aligned();
        }
        ResultTable table = new ResultTable("conditionTable", CONDITIONS_TABLE_2)
                .column("correction", CONDITIONS_CORRECTION)
                .column("condition", names)
                .column(coefficientColumn("s", "s"))
                .column(coefficientColumn("weight", CONDITIONS_WEIGHT))
                .onlyIf(weighted);
        List<SparseRow> byObservation = system.byObservation();
        for (int i = 0; i < observations.size(); i++) {
            table.add(
                    observations.get(i),
                    spread(byObservation.get(i), names.size()),
                    sums.observationSums().get(i),
                    system.weights().get(i));
        }
        if (free) {
            table.total("w", rounded(system.misclosures()));
        }
        return table.aligned();
    }

    private static List<Text> inLines(List<Double> values, List<String> names) {
        return IntStream.iterate(0, from -> from < values.size(), from -> from + VALUES_IN_LINE)
                .<Text>mapToObj(from -> language -> IntStream.range(
                                from, Math.min(values.size(), from + VALUES_IN_LINE))
                        .mapToObj(i -> names.get(i) + ": " + Text.of(Roundings.coefficient(values.get(i)), language))
                        .collect(Collectors.joining("; ")))
                .toList();
    }

    /** Table III, from which conditions share an observation and not from the products. */
    static ResultTable unknowns(ConditionSystem system, List<String> names) {
        boolean wide = names.size() <= WIDEST_UNKNOWNS;
        ResultTable table = new ResultTable("unknowns", CONDITIONS_TABLE_3)
                .column("equation", CONDITIONS_EQUATION)
                .column(wide ? named("k", correlates(names.size())) : named("correlates", CONDITIONS_CORRELATES));
        List<SparseRow> byObservation = system.byObservation();
        for (int c = 0; c < names.size(); c++) {
            SparseRow condition = system.rows().get(c);
            BitSet shared = new BitSet();
            for (int t = 0; t < condition.size(); t++) {
                SparseRow others = byObservation.get(condition.column(t));
                IntStream.range(0, others.size()).map(others::column).forEach(shared::set);
            }
            table.add(
                    names.get(c),
                    wide
                            ? IntStream.range(0, names.size())
                                    .mapToObj(other -> shared.get(other) ? Roundings.correlate(other) : "")
                                    .toList()
                            : shared.stream().mapToObj(Roundings::correlate).collect(Collectors.joining(", ")));
        }
        return table;
    }

    /** Table IV; p is empty where there is no condition table. */
    static ResultTable normals(NormalEquations normals, List<Double> p, List<String> names, boolean free) {
        int size = normals.size();
        boolean wide = size <= WIDEST_NORMALS;
        ResultTable table = new ResultTable("normals", CONDITIONS_TABLE_4)
                .column("equation", CONDITIONS_EQUATION)
                .column(wide ? named("k", correlates(size)) : named("terms", CONDITIONS_TERMS))
                .column(coefficientColumn("w", "w"))
                .onlyIf(free)
                .column(coefficientColumn("s", "s"))
                .column(coefficientColumn("p", "p"))
                .onlyIf(!p.isEmpty())
                .column(coefficientColumn("sum", "Σ"))
                .onlyIf(!wide);
        List<Double> rowSums = normals.rowSums();
        List<Double> columnSums = normals.columnSums();
        for (int c = 0; c < size; c++) {
            SparseRow row = normals.rows().get(c);
            table.add(
                    names.get(c),
                    wide ? spread(row, size) : Roundings.terms(row, Roundings::correlate, Roundings::coefficient),
                    normals.free().get(c),
                    rowSums.get(c),
                    p.isEmpty() ? null : p.get(c),
                    columnSums.get(c));
        }
        if (wide) {
            table.total("Σ", rounded(columnSums));
        }
        return table.aligned();
    }

    static List<String> correlates(int count) {
        return IntStream.range(0, count).mapToObj(Roundings::correlate).toList();
    }

    private static List<BigDecimal> rounded(List<Double> values) {
        return values.stream().map(Roundings::coefficient).toList();
    }

    private static List<Object> spread(SparseRow row, int width) {
        return IntStream.range(0, width)
                .<Object>mapToObj(c -> row.at(c) == 0 ? "" : Roundings.coefficient(row.at(c)))
                .toList();
    }
}
