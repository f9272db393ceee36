package org.obrazac.engine.audit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Angles;
import org.obrazac.engine.Computation;
import org.obrazac.engine.Trace;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Finding;

/** One computation's figures against the typed ones: which agree, and how well that computation explains them. */
final class Comparison {
    /** A slip of a known kind costs 1. An explanation is the better, the less it costs in all. */
    private static final double STRANGE = 1.6;

    private static final double FOLLOWING = 0.06;
    private static final double NOISE = 1e-7;

    /**
     * A typed figure.
     *
     * @param cell where it stands; of a + and − pair, the filled one
     * @param right ours, with the sign that the person's convention gives it
     * @param sign −1 under the other convention
     */
    record Entry(
            Trace.Value computed,
            CellRef cell,
            BigDecimal typed,
            BigDecimal right,
            int sign,
            Notation notation,
            double tolerance) {
        /** Typed minus computed, in our own convention. */
        double deviation() {
            double difference = sign * typed.subtract(right).doubleValue();
            return computed.unit() == null ? difference : Angles.signed(difference);
        }

        boolean agrees() {
            return Math.abs(deviation()) <= tolerance;
        }
    }

    /**
     * A typed figure that is wrong.
     *
     * @param cause the slip that it follows from; null where it is one itself
     * @param skipped the cell that a sum left out
     */
    record Fault(
            Entry entry,
            Slip slip,
            @Nullable CellRef cause,
            @Nullable CellRef skipped) {}

    private final Computation computation;
    private final Map<CellRef, Entry> entries = new LinkedHashMap<>();
    private final Map<CellRef, String> unreadable = new LinkedHashMap<>();
    private @Nullable Map<CellRef, Fault> faults;

    /** @param book the workbook as it was typed */
    Comparison(Computation computation, Book book) {
        this.computation = computation;
        Trace trace = computation.trace();
        Map<Trace.Value, TypedValue> typed = new LinkedHashMap<>();
        for (Trace.Value computed : trace.values().values()) {
            List<Cell> cells = TypedValue.cellsOf(computed, book);
            if (!cells.stream().allMatch(Cell::isEmpty)) {
                TypedValue.of(computed, book)
                        .ifPresentOrElse(
                                value -> typed.put(computed, value),
                                () -> unreadable.put(
                                        computed.ref(),
                                        cells.stream()
                                                .map(Cell::text)
                                                .collect(Collectors.joining(" "))
                                                .strip()));
            }
        }
        Map<Object, Integer> votes = new HashMap<>();
        Map<CellRef, List<Double>> steps = new HashMap<>();
        typed.forEach((computed, value) -> {
            trace.signGroupOf(computed.ref())
                    .ifPresent(group -> votes.merge(
                            group, value.value().signum() * computed.value().signum(), Integer::sum));
            steps.computeIfAbsent(columnOf(computed), column -> new ArrayList<>())
                    .add(value.step());
        });
        steps.values().forEach(Collections::sort);
        typed.forEach((computed, value) -> {
            List<Double> column = steps.getOrDefault(columnOf(computed), List.of());
            int sign = trace.signGroupOf(computed.ref()).map(votes::get).orElse(1) < 0 ? -1 : 1;
            // 164.3 among figures of two decimals is 164.30.
            double step = Math.max(
                    computed.step(),
                    value.fixed() ? value.step() : Math.min(value.step(), column.get((column.size() - 1) / 2)));
            Trace.Slack slack = trace.slackOf(computed.ref());
            CellRef cell = TypedValue.cellOf(computed, book);
            BigDecimal right = sign < 0 ? computed.value().negate() : computed.value();
            double tolerance =
                    step * (0.5 + slack.units() + NOISE) + slack.absolute() + Math.abs(right.doubleValue()) * 1e-14;
            entries.put(
                    computed.ref(),
                    new Entry(
                            computed,
                            cell,
                            value.value(),
                            right,
                            sign,
                            new Notation(computed.unit(), step),
                            tolerance));
        });
    }

    private static CellRef columnOf(Trace.Value computed) {
        return new CellRef(computed.ref().sheet(), 0, computed.ref().column());
    }

    Computation computation() {
        return computation;
    }

    Map<CellRef, Entry> entries() {
        return entries;
    }

    Map<CellRef, String> unreadable() {
        return unreadable;
    }

    /** The computation's own errors: failed controls and limits. */
    List<Finding> failures() {
        return computation.findings().all().stream()
                .filter(finding -> finding.severity() == Finding.Severity.ERROR)
                .toList();
    }

    /** How far the typed figures are from ours, in units of their last places: the finer measure between equal costs. */
    double distance() {
        return entries.values().stream()
                .mapToDouble(entry -> Math.min(
                        2, Math.abs(entry.deviation()) / entry.notation().step()))
                .sum();
    }

    double cost() {
        return Math.min(2, failures().size())
                + Math.min(0.5, FOLLOWING * (faults().size() - slips().size()))
                + slips().stream()
                        .mapToDouble(fault -> fault.slip() == Slip.UNKNOWN ? STRANGE : 1)
                        .sum();
    }

    /** The faults that follow from no other. */
    List<Fault> slips() {
        return faults().values().stream().filter(fault -> fault.cause() == null).toList();
    }

    /** By the figures' first cells, in the order of computing. */
    Map<CellRef, Fault> faults() {
        if (faults == null) {
            faults = new FaultFinder(entries, computation.trace()).find();
        }
        return faults;
    }
}
