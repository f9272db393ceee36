package org.obrazac.engine.audit;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.engine.trace.Figure;
import org.obrazac.engine.trace.Trace;
import org.obrazac.sheet.CellRef;

/**
 * Follows inputs along the dependencies as far as the next typed figures. What lies beyond those was worked from them, so no input changes
 * whether it is right.
 */
final class FollowedEffects implements Effects {
    /** A figure with more sources than this is a sum over a long table. */
    static final int WIDE = 40;

    private static final int CHEAP = 600;

    private final Comparison now;
    private final double[] deviations;
    private final List<Figure> unwritten = new ArrayList<>();
    private final List<Entry> reached = new ArrayList<>();
    private final double[] missesBefore;
    private long size;

    /**
     * Finds what some inputs reach.
     *
     * @param deviations those that {@link #carriedOn} gives. They are changed only while this works
     * @param throughSums whether to go on through the sums over long tables
     */
    FollowedEffects(Comparison now, double[] deviations, List<Figure> inputs, boolean throughSums) {
        this.now = now;
        this.deviations = deviations;
        Set<Figure> seen = new HashSet<>();
        Deque<Figure> open = new ArrayDeque<>(inputs);
        while (!open.isEmpty()) {
            for (Figure next : open.remove().dependents()) {
                if ((throughSums || next.sources().size() <= WIDE) && seen.add(next)) {
                    size += next.sources().size() + next.otherSources().size();
                    Entry typed = now.typed().entries().get(next);
                    if (typed != null) {
                        reached.add(typed);
                    } else {
                        unwritten.add(next);
                        open.add(next);
                    }
                }
            }
        }
        unwritten.sort(Comparator.comparingInt(Figure::index));
        missesBefore = reached.stream().mapToDouble(this::missOf).toArray();
    }

    /** By each figure's index, by how much the value that the person went on with differs from ours. */
    static double[] carriedOn(Comparison now) {
        double[] deviations = new double[now.dependencies().inOrder().size()];
        for (Figure figure : now.dependencies().inOrder()) {
            Entry typed = now.typed().entries().get(figure);
            deviations[figure.index()] = typed != null
                    ? now.finder().carriedOn(typed)
                    : figure.rule().deviation(source -> deviations[source.index()]);
        }
        return deviations;
    }

    /** How many sources are read for one answer. */
    long size() {
        return size;
    }

    boolean reachesSlip() {
        return reached.stream().anyMatch(entry -> now.isSlip(entry.ref()));
    }

    @Override
    public boolean areCheap() {
        return size <= CHEAP;
    }

    @Override
    public Map<CellRef, Miss> of(Map<TypedInput, BigDecimal> changes) {
        double[] kept = unwritten.stream()
                .mapToDouble(figure -> deviations[figure.index()])
                .toArray();
        changes.forEach(
                (input, value) -> set(input, value.subtract(input.value()).doubleValue()));
        unwritten.forEach(figure -> deviations[figure.index()] = worked(figure.rule()));
        Map<CellRef, Miss> misses = new LinkedHashMap<>();
        for (int i = 0; i < reached.size(); i++) {
            Entry entry = reached.get(i);
            double miss = missOf(entry);
            boolean wasSlip = now.isSlip(entry.ref());
            double allowed = Math.max(entry.tolerance(), wasSlip ? 0 : Math.abs(missesBefore[i]))
                    + entry.notation().step() / 2;
            // A slip that the later figures do not share stays one, whatever the inputs are.
            misses.put(
                    entry.ref(),
                    new Miss(
                            miss,
                            !(Math.abs(miss) <= allowed)
                                    || (wasSlip && !now.finder().isCarried(entry.figure()))));
        }
        changes.keySet().forEach(input -> set(input, 0));
        IntStream.range(0, kept.length).forEach(i -> deviations[unwritten.get(i).index()] = kept[i]);
        return misses;
    }

    private void set(TypedInput input, double deviation) {
        now.dependencies().at(input.ref()).ifPresent(figure -> deviations[figure.index()] = deviation);
    }

    private double worked(Trace.Rule<Figure> rule) {
        return rule.deviation(source -> deviations[source.index()]);
    }

    /** By whichever of its ways it comes nearest. */
    private double missOf(Entry entry) {
        double least = Double.POSITIVE_INFINITY;
        for (Trace.Rule<Figure> rule : Stream.concat(
                        Stream.of(entry.figure().rule()), entry.figure().otherRule().stream())
                .toList()) {
            double deviation = worked(rule);
            for (Entry reading : entry.readings()) {
                least = Math.abs(reading.miss(deviation)) < Math.abs(least) ? reading.miss(deviation) : least;
            }
        }
        return least;
    }
}
