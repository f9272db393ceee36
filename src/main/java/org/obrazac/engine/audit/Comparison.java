package org.obrazac.engine.audit;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Angles;
import org.obrazac.engine.Computation;
import org.obrazac.engine.trace.Trace;
import org.obrazac.engine.trace.TypedValue;
import org.obrazac.result.HandWork;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Finding;
import org.obrazac.table.Unit;
import org.obrazac.text.AngleUnit;

/** One computation's values against the typed ones: which agree, and how well that computation explains them. */
final class Comparison {
    /** A slip of a known kind costs 1. An explanation is the better, the less it costs in all. */
    private static final double STRANGE = 1.6;

    private static final double FOLLOWING = 0.06;
    private static final double NOISE = 1e-7;

    /**
     * A typed value.
     *
     * @param cell where it stands; of a + and − pair, the filled one
     * @param right ours, with the sign that the person's convention gives it
     * @param sign −1 under the other convention
     * @param ownSign whether it may have either sign, whatever the other values have
     */
    record Entry(
            Trace.Value computed,
            CellRef cell,
            BigDecimal typed,
            BigDecimal right,
            int sign,
            Notation notation,
            double tolerance,
            boolean ownSign) {
        /** Typed minus ours, in our own convention. */
        double deviation() {
            double difference = sign * typed.subtract(right).doubleValue();
            return computed.unit() == null ? difference : Angles.signed(difference);
        }

        /** The same under the other convention of signs. */
        Entry flipped() {
            return new Entry(computed, cell, typed, right.negate(), -sign, notation, tolerance, ownSign);
        }

        /** What would stand in the cell if it were so much off. */
        BigDecimal offBy(double deviation) {
            BigDecimal value = right.add(
                    BigDecimal.valueOf(sign * deviation).setScale(Math.max(9, right.scale()), RoundingMode.HALF_UP));
            boolean bearing = computed.unit() != null && typed.doubleValue() > Angles.RIGHT;
            return notation.round(bearing && value.signum() < 0 ? value.add(AngleUnit.TURN) : value);
        }
    }

    /**
     * A typed value that is wrong.
     *
     * @param right what should stand there, in the person's own way of rounding and sharing
     * @param cause the slip that it follows from; null where it is one itself
     * @param skipped the cell that a sum left out
     */
    record Fault(
            Entry entry,
            BigDecimal right,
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
            List<Cell> cells = TypedValue.cellsOf(computed, book::stored);
            if (!cells.stream().allMatch(Cell::isEmpty)) {
                TypedValue.of(computed, book::stored)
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
        Map<Object, List<Integer>> votes = new HashMap<>();
        Map<Object, List<Double>> steps = new HashMap<>();
        typed.forEach((computed, value) -> {
            Optional.ofNullable(trace.byHand(computed.ref()).signGroup())
                    .ifPresent(group -> votes.computeIfAbsent(group, any -> new ArrayList<>())
                            .add(signVote(computed, value)));
            if (value.value().signum() != 0) {
                steps.computeIfAbsent(columnOf(computed), column -> new ArrayList<>())
                        .add(value.step());
            }
        });
        steps.values().forEach(Collections::sort);
        Map<Object, Integer> signs = new HashMap<>();
        votes.forEach((group, cast) ->
                signs.put(group, cast.stream().mapToInt(vote -> vote).sum() < 0 ? -1 : 1));
        typed.forEach((computed, value) -> {
            List<Double> column = steps.getOrDefault(columnOf(computed), List.of(computed.step()));
            Optional<Object> group =
                    Optional.ofNullable(trace.byHand(computed.ref()).signGroup());
            int sign = group.map(signs::get).orElse(1);
            // 164.3 among values of two decimals is 164.30.
            double step = Math.max(
                    computed.step(),
                    value.fixed() ? value.step() : Math.min(value.step(), column.get((column.size() - 1) / 2)));
            HandWork slack = trace.byHand(computed.ref());
            BigDecimal right = sign < 0 ? computed.value().negate() : computed.value();
            double written = slack.total() ? Math.max(step, value.step()) : step;
            double tolerance =
                    written * (0.5 + slack.units() + NOISE) + slack.absolute() + Math.abs(right.doubleValue()) * 1e-14;
            entries.put(
                    computed.ref(),
                    new Entry(
                            computed,
                            TypedValue.cellOf(computed, book::stored),
                            value.value(),
                            right,
                            sign,
                            new Notation(computed.unit(), step, shiftOf(computed)),
                            tolerance,
                            group.map(votes::get)
                                    .filter(cast -> cast.size() == 1)
                                    .isPresent()));
        });
    }

    /** A value of the right size tells the convention far better than one that a slip has changed. */
    private static int signVote(Trace.Value computed, TypedValue typed) {
        boolean rightSize =
                typed.value().abs().subtract(computed.value().abs()).abs().doubleValue()
                        <= 3 * Math.max(computed.step(), typed.step());
        return typed.value().signum() * computed.value().signum() * (rightSize ? 10 : 1);
    }

    /** The values that are written alike have the same key. */
    private static Object columnOf(Trace.Value computed) {
        CellRef ref = computed.ref();
        return List.of(ref.sheet(), ref.column(), shiftOf(computed));
    }

    private static int shiftOf(Trace.Value computed) {
        Trace.Placement cells = computed.cells();
        return cells == null || cells.own() != Unit.M
                ? 0
                : cells.typed() == Unit.CM ? 2 : cells.typed() == Unit.MM ? 3 : 0;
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

    /** How far the typed values are from ours, in units of their last places: the finer measure between equal costs. */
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

    /** Whether no control fails, and at most two slips of known kinds explain all the faults. */
    boolean hasOnlyUsualSlips() {
        return failures().isEmpty()
                && slips().size() <= 2
                && slips().stream().noneMatch(fault -> fault.slip() == Slip.UNKNOWN);
    }

    /** The faults that follow from no other. */
    List<Fault> slips() {
        return faults().values().stream().filter(fault -> fault.cause() == null).toList();
    }

    /** By the values' first cells, in the order of computing. */
    Map<CellRef, Fault> faults() {
        if (faults == null) {
            faults = new FaultFinder(entries, computation.trace()).find();
        }
        return faults;
    }
}
