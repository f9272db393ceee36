package org.obrazac.engine.adjustment;

import static org.obrazac.engine.adjustment.Roundings.fine;
import static org.obrazac.engine.adjustment.Roundings.fineColumn;
import static org.obrazac.result.ResultColumn.named;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_BOLTZ;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_BOLTZ_ADDED;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_BOLTZ_FIRST;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_BOLTZ_LEFT;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_CONDITION;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_DIVIDED;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_EQUATION;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_GAUSS;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_GROUP;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_KROVAK;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_KROVAK_DIVISOR;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_KROVAK_FRACTIONS;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_KROVAK_POLE;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_KROVAK_S;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_KROVAK_X;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_QUANTITY;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_REDUCTION;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_TERMS;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_VALUE;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.obrazac.core.conditions.Boltz;
import org.obrazac.core.conditions.CentralSystem;
import org.obrazac.core.conditions.ConditionSystem;
import org.obrazac.core.conditions.Gauss;
import org.obrazac.core.conditions.Krovak;
import org.obrazac.core.conditions.RingFractions;
import org.obrazac.core.linear.SparseRow;
import org.obrazac.result.ResultColumn;
import org.obrazac.result.ResultRow;
import org.obrazac.result.ResultTable;
import org.obrazac.text.Message;
import org.obrazac.text.MessageKey;

/** The tables of Gauss's, Křovák's and Boltz's solutions. */
final class Schemes {
    private static final int WIDEST_GAUSS = 10;

    /** The fractions of a longer ring do not fit in a cell. */
    private static final int LONGEST_FRACTIONS = 20;

    private Schemes() {}

    /** Each equation, what the earlier ones add to it, its reduced row, and that row divided. A wide one has only the reduced rows. */
    static ResultTable gauss(Gauss gauss, List<String> names) {
        int size = names.size();
        boolean whole = size <= WIDEST_GAUSS;
        ResultColumn sum = fineColumn("sum", "Σ");
        ResultTable table = new ResultTable(
                "gauss",
                CONDITIONS_GAUSS,
                named("equation", CONDITIONS_EQUATION),
                whole ? named("k", SopockoTables.correlates(size)) : named("terms", CONDITIONS_TERMS),
                fineColumn("w", "w"),
                fineColumn("s", "S"),
                sum);
        for (int r = 0; r < size; r++) {
            int row = r;
            String name = names.get(row);
            double reducedSum = IntStream.rangeClosed(row, size)
                    .mapToDouble(c -> gauss.reduced(row, c))
                    .sum();
            if (whole) {
                addLine(table, name, row, size, c -> gauss.given(row, c));
                IntStream.range(0, row)
                        .filter(by -> gauss.factor(by, row) != 0)
                        .forEach(by -> addLine(
                                table,
                                Message.of(CONDITIONS_REDUCTION, names.get(by)),
                                row,
                                size,
                                c -> gauss.factor(by, row) * gauss.reduced(by, c)));
                addLine(table, name + "′", row, size, c -> gauss.reduced(row, c))
                        .with(sum, reducedSum)
                        .asTotal();
                addLine(table, Message.of(CONDITIONS_DIVIDED, name), row, size, c -> gauss.factor(row, c));
            } else {
                SparseRow.Builder terms = new SparseRow.Builder();
                IntStream.range(row, size)
                        .forEach(c -> terms.add(c, fine(gauss.reduced(row, c)).doubleValue()));
                table.add(
                        name + "′",
                        Roundings.terms(terms.build(), Roundings::correlate, Roundings::fine),
                        gauss.reduced(row, size),
                        gauss.reduced(row, size + 1),
                        reducedSum);
            }
        }
        return table;
    }

    /** The terms after the coefficients are the free one and the sum. */
    private static ResultRow addLine(ResultTable table, Object label, int from, int size, IntToDoubleFunction term) {
        List<Object> coefficients = IntStream.range(0, size)
                .<Object>mapToObj(c -> c < from || term.applyAsDouble(c) == 0 ? "" : fine(term.applyAsDouble(c)))
                .toList();
        return table.add(label, coefficients, term.applyAsDouble(size), term.applyAsDouble(size + 1));
    }

    static List<ResultTable> krovak(Krovak krovak, List<String> names) {
        CentralSystem system = krovak.system();
        int n = system.ring().size();
        Map<ResultColumn, List<Double>> columns = new LinkedHashMap<>();
        columns.put(fineColumn("u", "u"), krovak.u());
        columns.put(fineColumn("omega", "ω"), krovak.omega());
        columns.put(fineColumn("kPrime", "k′"), krovak.kPrime());
        columns.put(fineColumn("kDoublePrime", "k″"), krovak.kDoublePrime());
        columns.put(fineColumn("d", "d"), krovak.d());
        columns.put(
                fineColumn("dx", "d·x"),
                krovak.d().stream().map(d -> d * krovak.x()).toList());
        columns.put(fineColumn("k", "k"), krovak.ringCorrelates());
        ResultTable ring = new ResultTable(
                        "krovak", Message.of(CONDITIONS_KROVAK, n, Roundings.coefficient(system.divisor())))
                .column("condition", CONDITIONS_CONDITION);
        columns.keySet().forEach(ring::column);
        IntStream.range(0, n).forEach(i -> {
            ResultRow row = ring.add((system.signs().get(i) < 0 ? "−" : "")
                    + names.get(system.ring().get(i)));
            columns.forEach((column, values) -> row.put(column, values.get(i)));
        });
        ResultRow total = ring.total("Σ");
        columns.forEach((column, values) -> total.put(column, Krovak.sum(values)));
        ResultTable steps = quantities(CONDITIONS_KROVAK_POLE);
        if (n <= LONGEST_FRACTIONS) {
            RingFractions fractions = RingFractions.of(n);
            steps.add(
                    CONDITIONS_KROVAK_FRACTIONS,
                    "−("
                            + fractions.numerators().stream()
                                    .map(BigInteger::toString)
                                    .collect(Collectors.joining("; "))
                            + ") / " + fractions.denominator());
        }
        String pole = names.get(system.pole());
        steps.add(Message.of(CONDITIONS_KROVAK_S, pole), krovak.s());
        steps.add(Message.of(CONDITIONS_KROVAK_DIVISOR, pole), krovak.omegaD());
        steps.add(Message.of(CONDITIONS_KROVAK_X, pole), krovak.x());
        return List.of(ring, steps);
    }

    /** An empty table of named values. */
    static ResultTable quantities(MessageKey title) {
        return new ResultTable(
                "quantities", title, named("quantity", CONDITIONS_QUANTITY), fineColumn("value", CONDITIONS_VALUE));
    }

    static ResultTable boltz(Boltz boltz, ConditionSystem system, List<String> names) {
        ResultTable table = new ResultTable(
                "boltz",
                CONDITIONS_BOLTZ,
                named("condition", CONDITIONS_CONDITION),
                named("group", CONDITIONS_GROUP),
                fineColumn("w", "w"),
                fineColumn("first", CONDITIONS_BOLTZ_FIRST),
                fineColumn("left", CONDITIONS_BOLTZ_LEFT),
                fineColumn("added", CONDITIONS_BOLTZ_ADDED),
                fineColumn("k", "k"));
        List<Double> correlates = boltz.correlates();
        for (boolean angular : new boolean[] {true, false}) {
            IntStream.range(0, names.size())
                    .filter(c -> Boltz.isAngular(system.rows().get(c)) == angular)
                    .forEach(c -> table.add(
                            names.get(c),
                            angular ? 1 : 2,
                            system.misclosures().get(c),
                            angular ? boltz.first().get(c) : null,
                            angular ? null : boltz.free().get(c),
                            boltz.added().get(c),
                            correlates.get(c)));
        }
        table.total(
                "[pvv]", null, null, boltz.firstPvv(), null, boltz.secondPvv(), boltz.firstPvv() + boltz.secondPvv());
        return table;
    }
}
