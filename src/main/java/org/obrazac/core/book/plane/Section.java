package org.obrazac.core.book.plane;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.core.Point;
import org.obrazac.core.book.BookCheck;
import org.obrazac.core.book.BookRules;
import org.obrazac.core.book.Comparisons;
import org.obrazac.core.book.Position;
import org.obrazac.core.book.Reading;
import org.obrazac.core.book.SetUp;
import org.obrazac.core.network.Network;
import org.obrazac.core.network.Observation;
import org.obrazac.core.network.coordinates.Attempt;
import org.obrazac.core.network.coordinates.CoordinateAdjustment;
import org.obrazac.core.network.coordinates.Unsolvable;
import org.obrazac.core.network.statistics.Residuals;
import org.obrazac.core.network.statistics.Statistics;

/**
 * New points from their sights to known points and to one another, by the network's least squares. It has one new point as a rule,
 * and several where free stations can only be solved together.
 *
 * @param points the new ones, and then the known ones, in the order of the adjustment
 * @param ties in the order of the adjustment's observations
 */
record Section(
        List<String> points,
        int newCount,
        List<PointFix.Tie> ties,
        CoordinateAdjustment adjustment,
        Statistics statistics) {
    /** A residual shows an error as much smaller as its redundancy number is; below this, noise would be blown up. */
    private static final double LEAST_REDUNDANCY = 0.1;

    /**
     * Empty where it cannot be solved; the reason and the points that it concerns are then handed over.
     *
     * @param known the position of each end of a tie that is not new
     */
    static Optional<Section> of(
            List<String> names,
            List<PointFix.Tie> ties,
            Function<String, Position> known,
            Map<String, Point> approximate,
            BiConsumer<Unsolvable.Reason, List<String>> failure) {
        List<String> points = Stream.concat(names.stream(), ties.stream().flatMap(PointFix.Tie::ends))
                .distinct()
                .toList();
        Map<String, Integer> indexes = new HashMap<>();
        Map<Integer, Point> given = new TreeMap<>();
        Map<Integer, Point> rough = new TreeMap<>();
        for (int i = 0; i < points.size(); i++) {
            String name = points.get(i);
            indexes.put(name, i);
            if (i >= names.size()) {
                Position at = known.apply(name);
                given.put(i, new Point(BigDecimal.valueOf(at.y()), BigDecimal.valueOf(at.x())));
            } else if (approximate.containsKey(name)) {
                rough.put(i, approximate.get(name));
            }
        }
        List<SetUp> setUps =
                ties.stream().map(tie -> tie.sight().setUp()).distinct().toList();
        List<Observation> observations = new ArrayList<>();
        for (PointFix.Tie tie : ties) {
            int from = Objects.requireNonNull(indexes.get(tie.sight().station()));
            int to = Objects.requireNonNull(indexes.get(tie.sight().target()));
            double weight = 1 / (tie.sigma() * tie.sigma());
            observations.add(
                    switch (tie.kind()) {
                        case DIRECTION ->
                            Observation.direction(
                                    from, to, setUps.indexOf(tie.sight().setUp()), tie.value(), weight);
                        case LENGTH -> Observation.length(Math.min(from, to), Math.max(from, to), tie.value(), weight);
                        default -> Observation.azimuth(from, to, tie.value(), weight);
                    });
        }
        Network network = new Network(points, given, observations, List.of(), null, rough, Set.of());
        Attempt attempt = Attempt.of(network);
        if (attempt instanceof CoordinateAdjustment adjustment) {
            return Optional.of(new Section(points, names.size(), ties, adjustment, Statistics.of(network, adjustment)));
        }
        Unsolvable unsolvable = (Unsolvable) attempt;
        failure.accept(
                unsolvable.reason(),
                unsolvable.points().stream().map(points::get).toList());
        return Optional.empty();
    }

    /** One for each new point. */
    List<PointFix> fixes() {
        return IntStream.range(0, newCount)
                .mapToObj(point -> new PointFix(this, point))
                .toList();
    }

    Position position(int point) {
        return new Position(
                adjustment.geometry().y(point), adjustment.geometry().x(point));
    }

    /** In arc seconds or metres. */
    double residual(int tie) {
        return adjustment.corrections().get(tie) / (ties.get(tie).isLength() ? 1000 : 1);
    }

    double lengthOf(PointFix.Tie tie) {
        return position(points.indexOf(tie.sight().station()))
                .distanceTo(position(points.indexOf(tie.sight().target())));
    }

    /**
     * Judges the error that each residual points to. Least squares spread a blunder over all of them, so where any is
     * out of its limit, only the one that is largest against its own σ is named.
     */
    void check(BookRules rules, Comparisons checks) {
        Residuals residuals = statistics.residuals();
        List<Integer> controlled = IntStream.range(0, ties.size())
                .filter(residuals::isControlled)
                .boxed()
                .toList();
        ToDoubleFunction<Integer> error = i -> residual(i) / Math.max(LEAST_REDUNDANCY, residuals.redundancyNumber(i));
        ToDoubleFunction<Integer> limit = i -> ties.get(i).isLength()
                ? rules.ofPosition(lengthOf(ties.get(i)))
                : rules.ofOrientation(lengthOf(ties.get(i)));
        List<Integer> failing = controlled.stream()
                .filter(i -> Math.abs(error.applyAsDouble(i)) > limit.applyAsDouble(i))
                .toList();
        Comparator<Integer> byTest = Comparator.comparingDouble(
                i -> Math.abs(adjustment.corrections().get(i))
                        / ties.get(i).sigma()
                        / Math.sqrt(residuals.redundancyNumber(i)));
        for (int i : failing.isEmpty() ? controlled : List.of(Collections.max(failing, byTest))) {
            Reading reading = ties.get(i).reading();
            checks.holds(BookCheck.FIX, reading, error.applyAsDouble(i), limit.applyAsDouble(i), reading.source());
        }
    }
}
