package org.obrazac.core.grid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A common point that does not fit the others.
 *
 * <p>The point whose removal lowers [vv] most is set aside, and the fall is tested by Fisher's F with 2 and r degrees of
 * freedom, where r is the redundancy of the rest. Its probability is then ([vv] without / [vv] with)^(r/2). This is repeated,
 * and all points up to the last significant one are named, since two wrong points would otherwise hide each other.
 *
 * <p>Up to a third of the points, and ten at most, are found so.
 *
 * @param point its index
 * @param miss given minus transformed, by the fit on the points that do fit
 */
public record Misfit(int point, Coordinates miss) {
    /** The chance that one step names a point among sound ones. */
    private static final double SIGNIFICANCE = 0.01;

    private static final int MOST_NAMED = 10;

    /** Of many points, only so many with the largest residuals are tried, and as many that lie farthest out. */
    private static final int MOST_TRIED = 10;

    /**
     * Tests the points of a fit.
     *
     * @param harmless a point that misses by no more than this is never named
     */
    public static List<Misfit> among(PlaneFit.Model model, List<CommonPoint> points, double harmless) {
        List<Integer> kept = IntStream.range(0, points.size()).boxed().toList();
        List<Integer> setAside = new ArrayList<>();
        List<Misfit> named = List.of();
        int most = Math.min(MOST_NAMED, Math.max(1, points.size() / 3));
        while (setAside.size() < most && model.redundancy(kept.size() - 1) > 0) {
            List<CommonPoint> before = pick(points, kept);
            Optional<Integer> worst = worst(model, points, kept);
            if (worst.isEmpty()) {
                break;
            }
            setAside.add(worst.get());
            kept = without(kept, worst.get());
            List<CommonPoint> rest = pick(points, kept);
            PlaneFit fit = PlaneFit.of(model, rest);
            double chance = Math.pow(fit.squares(rest) / squares(model, before), model.redundancy(rest.size()) / 2.0);
            // Later steps choose among more combinations of points, so they need more evidence.
            double choices = Math.pow(before.size(), Math.min(2, setAside.size()));
            if (chance * choices < SIGNIFICANCE
                    && fit.residual(points.get(worst.get())).length() > harmless) {
                named = setAside.stream()
                        .map(index -> new Misfit(index, fit.residual(points.get(index))))
                        .filter(misfit -> misfit.miss.length() > harmless)
                        .toList();
            }
        }
        return named;
    }

    private static Optional<Integer> worst(PlaneFit.Model model, List<CommonPoint> points, List<Integer> kept) {
        PlaneFit fit = PlaneFit.of(model, pick(points, kept));
        return Stream.<ToDoubleFunction<CommonPoint>>of(
                        point -> fit.residual(point).length(),
                        point -> point.source().minus(fit.sourceCentre()).length())
                .flatMap(size -> kept.stream()
                        .sorted(Comparator.comparingDouble(index -> -size.applyAsDouble(points.get(index))))
                        .limit(MOST_TRIED))
                .distinct()
                .filter(index -> model.isDeterminedBy(pick(points, without(kept, index)).stream()
                        .map(CommonPoint::source)
                        .toList()))
                .min(Comparator.comparingDouble(index -> squares(model, pick(points, without(kept, index)))));
    }

    private static double squares(PlaneFit.Model model, List<CommonPoint> points) {
        return PlaneFit.of(model, points).squares(points);
    }

    private static List<Integer> without(List<Integer> indexes, int index) {
        return indexes.stream().filter(other -> other != index).toList();
    }

    private static List<CommonPoint> pick(List<CommonPoint> points, List<Integer> indexes) {
        return indexes.stream().map(points::get).toList();
    }
}
