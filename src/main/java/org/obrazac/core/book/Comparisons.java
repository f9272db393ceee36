package org.obrazac.core.book;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;

/** Makes the comparisons of the book's controls, and keeps their outcomes until they are reported. */
public final class Comparisons {

    /**
     * A reading against its limit.
     *
     * @param other what it was compared with
     */
    public record Comparison(Reading reading, double misfit, double limit, Source other) {
        double share() {
            return Math.abs(misfit) / limit;
        }
    }

    /** The comparisons of one kind. */
    public static final class Tally {
        private int count;
        private Comparison worst;
        private final Map<String, List<Comparison>> failedByStation = new LinkedHashMap<>();

        private Tally(Comparison first) {
            worst = first;
        }

        public int count() {
            return count;
        }

        /** The one that comes nearest to its limit, or goes furthest beyond it. */
        public Comparison worst() {
            return worst;
        }

        public Map<String, List<Comparison>> failedByStation() {
            return failedByStation;
        }
    }

    private final Map<BookCheck, Tally> tallies = new EnumMap<>(BookCheck.class);
    private final BitSet failedRows = new BitSet();

    /**
     * Whether a misfit is within its limit. Both are in arc seconds where the reading is an angle and the control is not
     * one of heights, and else in metres.
     *
     * @param other that with which the reading is compared
     */
    public boolean holds(BookCheck check, Reading reading, double misfit, double limit, Source other) {
        Comparison comparison = new Comparison(reading, misfit, limit, other);
        Tally tally = tallies.computeIfAbsent(check, any -> new Tally(comparison));
        tally.count++;
        tally.worst = comparison.share() > tally.worst.share() ? comparison : tally.worst;
        boolean holds = Math.abs(misfit) <= limit;
        if (!holds) {
            failedRows.set(reading.source().row());
            tally.failedByStation
                    .computeIfAbsent(reading.station(), any -> new ArrayList<>())
                    .add(comparison);
        }
        return holds;
    }

    /**
     * Compares repeated measurements with the one that most of them agree with, and returns those that hold.
     *
     * @param misfit of the second against the first
     */
    public <T> List<T> agreeing(
            BookCheck check,
            List<T> values,
            ToDoubleBiFunction<T, T> misfit,
            ToDoubleBiFunction<T, T> limit,
            Function<T, Reading> reading) {
        if (values.size() == 1) {
            return values;
        }
        T reference = Consensus.reference(
                values, (a, b) -> Math.abs(misfit.applyAsDouble(a, b)) <= limit.applyAsDouble(a, b));
        return values.stream()
                .filter(value -> value.equals(reference)
                        || holds(
                                check,
                                reading.apply(value),
                                misfit.applyAsDouble(reference, value),
                                limit.applyAsDouble(reference, value),
                                reading.apply(reference).source()))
                .toList();
    }

    public boolean failedAt(int row) {
        return failedRows.get(row);
    }

    /** For each kind of comparison that was made. */
    public Map<BookCheck, Tally> tallies() {
        return tallies;
    }
}
