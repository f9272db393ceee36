package org.obrazac.engine.audit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Angles;
import org.obrazac.sheet.CellRef;

/**
 * Finds what one input should be. By how much the typed figures miss, divided by their response to it, tells that; for a coordinate in an
 * area, the response is the point's span.
 */
final class InputSolver {
    private static final int REFINEMENTS = 4;
    private static final int NEAREST_ORIGINS = 2;

    private final Comparison now;
    private final Effects effects;
    private final Map<CellRef, Effects.Miss> before;
    private int trials;

    InputSolver(Comparison now, Effects effects) {
        this.now = now;
        this.effects = effects;
        this.before = effects.of(Map.of());
    }

    /** How often it has asked for the effects. */
    int trials() {
        return trials;
    }

    /** Empty where no other value of it would mend most of the slips that it bears on. */
    Optional<Suspicion> solve(TypedInput input) {
        Map<CellRef, Double> response = response(input);
        if (response.keySet().stream().noneMatch(now::isSlip)
                || response.keySet().stream().anyMatch(ref -> entry(ref).byFormula())) {
            return Optional.empty();
        }
        Notation notation = input.notation();
        Map<BigDecimal, Optional<Suspicion>> tried = new TreeMap<>(Map.of(input.value(), Optional.empty()));
        double estimate = input.value().doubleValue();
        Map<CellRef, Effects.Miss> last = before;
        for (int i = 0; i < REFINEMENTS && !last.isEmpty(); i++) {
            double change = change(response, last);
            if (!(misfit(response, last, change) <= 0.97 * misfit(response, last, 0))) {
                break;
            }
            estimate += change;
            boolean belowZero = notation.unit() != null && input.value().signum() >= 0 && estimate < -Angles.RIGHT / 90;
            BigDecimal value = notation.round(belowZero ? Angles.positive(estimate) : estimate);
            if (tried.containsKey(value)) {
                break;
            }
            estimate = value.doubleValue();
            last = missesWith(Map.of(input, value));
            tried.put(value, judge(input, Map.of(input, value), null, last));
        }
        if (effects.areCheap()
                || tried.values().stream().flatMap(Optional::stream).noneMatch(Suspicion::isWhole)) {
            likelyValues(input, estimate)
                    .forEach(origin -> tried.computeIfAbsent(
                            origin,
                            value -> judge(input, Map.of(input, value), null, missesWith(Map.of(input, value)))));
        }
        return tried.values().stream().flatMap(Optional::stream).min(Suspicion.ORDER);
    }

    /** Rounded figures tell an input only roughly, and a gross slip acts out of all proportion. So the usual slips are tried too. */
    private List<BigDecimal> likelyValues(TypedInput input, double estimate) {
        List<BigDecimal> origins = input.notation().origins(input.value());
        double target = input.isOutlier()
                ? input.column().get(input.column().size() / 2).doubleValue()
                : estimate;
        return effects.areCheap()
                ? origins
                : origins.stream()
                        .filter(origin -> Math.abs(origin.doubleValue() - target)
                                < Math.abs(input.value().doubleValue() - target) / 2)
                        .sorted(Comparator.comparingDouble(origin -> Math.abs(origin.doubleValue() - target)))
                        .limit(input.isOutlier() ? 6 * NEAREST_ORIGINS : NEAREST_ORIGINS)
                        .toList();
    }

    Optional<Suspicion> exchanged(TypedInput y, TypedInput x) {
        Map<TypedInput, BigDecimal> changes = Map.of(y, x.value(), x, y.value());
        return judge(y, changes, Slip.EXCHANGED, missesWith(changes));
    }

    private Map<CellRef, Effects.Miss> missesWith(Map<TypedInput, BigDecimal> changes) {
        trials++;
        Map<CellRef, Effects.Miss> misses = effects.of(changes);
        // With other inputs, a figure may be found in another place.
        Map<CellRef, Effects.Miss> known = new LinkedHashMap<>();
        before.forEach((ref, miss) -> known.put(ref, misses.getOrDefault(ref, miss)));
        return misses.isEmpty() ? misses : known;
    }

    private Entry entry(CellRef ref) {
        return now.entryAt(ref).orElseThrow();
    }

    private double shift(CellRef ref, Effects.Miss after) {
        double shift = after.amount() - Objects.requireNonNull(before.get(ref)).amount();
        return entry(ref).notation().unit() == null ? shift : Angles.signed(shift);
    }

    /** By how much each figure's miss changes for a unit of the input. */
    private Map<CellRef, Double> response(TypedInput input) {
        Map<CellRef, Double> response = new LinkedHashMap<>();
        missesWith(Map.of(input, input.value().add(input.probe()))).forEach((ref, miss) -> {
            if (Math.abs(shift(ref, miss)) > entry(ref).notation().step() / 1000) {
                response.put(ref, shift(ref, miss) / input.probe().doubleValue());
            }
        });
        return response;
    }

    /** The median, weighted by how sharply each figure tells: figures that another slip spoils are outvoted. */
    private double change(Map<CellRef, Double> response, Map<CellRef, Effects.Miss> misses) {
        List<double[]> votes = new ArrayList<>();
        response.forEach((ref, slope) -> votes.add(new double[] {
            -Objects.requireNonNull(misses.get(ref)).amount() / slope,
            Math.sqrt(Math.abs(slope) / entry(ref).tolerance())
        }));
        votes.sort(Comparator.comparingDouble(vote -> vote[0]));
        double half = votes.stream().mapToDouble(vote -> vote[1]).sum() / 2;
        for (double[] vote : votes) {
            half -= vote[1];
            if (half <= 0) {
                return vote[0];
            }
        }
        return 0;
    }

    private double misfit(Map<CellRef, Double> response, Map<CellRef, Effects.Miss> misses, double change) {
        return response.entrySet().stream()
                .mapToDouble(slope -> Math.log1p(Math.abs(Objects.requireNonNull(misses.get(slope.getKey()))
                                        .amount()
                                + change * slope.getValue())
                        / entry(slope.getKey()).tolerance()))
                .sum();
    }

    /** A change that mends a few of the figures that it bears on, and leaves more of them wrong, fits by chance. */
    private Optional<Suspicion> judge(
            TypedInput input,
            Map<TypedInput, BigDecimal> changes,
            @Nullable Slip kind,
            Map<CellRef, Effects.Miss> misses) {
        Set<CellRef> mended = new HashSet<>();
        int left = 0;
        double saved = 0;
        double misfit = 0;
        for (Map.Entry<CellRef, Effects.Miss> each : misses.entrySet()) {
            CellRef ref = each.getKey();
            double step = entry(ref).notation().step();
            boolean slip = each.getValue().slip();
            if (now.isSlip(ref) && !slip) {
                mended.add(ref);
                saved += Objects.requireNonNull(now.faults().get(ref)).slip().cost();
            } else if (slip && !(Math.abs(shift(ref, each.getValue())) <= step / 2)) {
                left++;
                saved -= now.isSlip(ref) ? 0 : Slip.UNKNOWN.cost();
            }
            misfit += Math.min(2, Math.abs(each.getValue().amount()) / step);
        }
        if (mended.isEmpty()
                || left > mended.size()
                || mended.stream().anyMatch(ref -> entry(ref).byFormula())) {
            return Optional.empty();
        }
        BigDecimal right = Objects.requireNonNull(changes.get(input));
        Slip slip = kind != null ? kind : input.slipFrom(right);
        return Optional.of(new Suspicion(
                input, right, slip, TypedInput.cellsOf(changes), mended, left, saved, misfit / misses.size()));
    }
}
