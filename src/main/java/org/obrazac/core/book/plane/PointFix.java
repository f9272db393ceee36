package org.obrazac.core.book.plane;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Angles;
import org.obrazac.core.Point;
import org.obrazac.core.book.BookCheck;
import org.obrazac.core.book.BookRules;
import org.obrazac.core.book.Comparisons;
import org.obrazac.core.book.Position;
import org.obrazac.core.book.Reading;
import org.obrazac.core.book.SetUp;
import org.obrazac.core.book.Sight;
import org.obrazac.core.network.Network;
import org.obrazac.core.network.Observation;
import org.obrazac.core.network.coordinates.Attempt;
import org.obrazac.core.network.coordinates.CoordinateAdjustment;
import org.obrazac.core.network.coordinates.Unsolvable;
import org.obrazac.core.network.statistics.Ellipse;
import org.obrazac.core.network.statistics.Residuals;
import org.obrazac.core.network.statistics.Statistics;

/**
 * One point from its sights to and from known ones, by the network's least squares: a free station, a resection, an
 * intersection, an arc section, or any mixture of them.
 *
 * @param ties in the order of the adjustment's observations
 */
public record PointFix(String name, List<Tie> ties, CoordinateAdjustment adjustment, Statistics statistics) {
    /** The geometry is weak where the point is so many times less certain than its sights. */
    private static final double WEAK = 5;

    /** A residual shows an error as much smaller as its redundancy number is; below this, noise would be blown up. */
    private static final double LEAST_REDUNDANCY = 0.1;

    /**
     * One observation between the point and a known one.
     *
     * @param kind a direction read at the point, a bearing toward it, or a length in the grid
     * @param sigma in arc seconds or millimetres
     */
    public record Tie(Sight sight, Observation.Kind kind, Position known, double value, double sigma) {
        public boolean isLength() {
            return kind == Observation.Kind.LENGTH;
        }

        public Reading reading() {
            return isLength() ? sight.ofLength() : sight.ofDirection();
        }
    }

    /** Whether there are as many observations as unknowns: two coordinates, and an orientation for each set-up. */
    public static boolean areEnough(List<Tie> ties) {
        long orientations = ties.stream()
                .filter(tie -> tie.kind() == Observation.Kind.DIRECTION)
                .map(tie -> tie.sight().setUp())
                .distinct()
                .count();
        return ties.size() - orientations >= 2
                && ties.stream().map(Tie::known).distinct().count() > 1;
    }

    /** Empty where it cannot be solved; the reason is then handed over. */
    static Optional<PointFix> of(
            String name, List<Tie> ties, @Nullable Point approximate, Consumer<Unsolvable.Reason> failure) {
        List<Position> known = ties.stream().map(Tie::known).distinct().toList();
        List<SetUp> setUps =
                ties.stream().map(tie -> tie.sight().setUp()).distinct().toList();
        Map<Integer, Point> given = new TreeMap<>();
        known.forEach(
                at -> given.put(given.size() + 1, new Point(BigDecimal.valueOf(at.y()), BigDecimal.valueOf(at.x()))));
        List<Observation> observations = new ArrayList<>();
        for (Tie tie : ties) {
            int other = known.indexOf(tie.known()) + 1;
            double weight = 1 / (tie.sigma() * tie.sigma());
            observations.add(
                    switch (tie.kind()) {
                        case DIRECTION ->
                            Observation.direction(
                                    0, other, setUps.indexOf(tie.sight().setUp()), tie.value(), weight);
                        case LENGTH -> Observation.length(0, other, tie.value(), weight);
                        default -> Observation.azimuth(other, 0, tie.value(), weight);
                    });
        }
        Network network = new Network(
                IntStream.rangeClosed(0, known.size())
                        .mapToObj(Integer::toString)
                        .toList(),
                given,
                observations,
                List.of(),
                null,
                approximate == null ? Map.of() : Map.of(0, approximate),
                Set.of());
        Attempt attempt = Attempt.of(network);
        if (attempt instanceof CoordinateAdjustment adjustment) {
            return Optional.of(new PointFix(name, ties, adjustment, Statistics.of(network, adjustment)));
        }
        failure.accept(((Unsolvable) attempt).reason());
        return Optional.empty();
    }

    public Position position() {
        return new Position(adjustment.geometry().y(0), adjustment.geometry().x(0));
    }

    /** From the stated σ of the readings, in millimetres. */
    public Ellipse ellipse() {
        return Objects.requireNonNull(statistics.aPriori().get(0));
    }

    /** In arc seconds or metres. */
    public double residual(int tie) {
        return adjustment.corrections().get(tie) / (ties.get(tie).isLength() ? 1000 : 1);
    }

    public boolean isControlled() {
        return adjustment.redundancy() > 0 && statistics.uncontrolled().isEmpty();
    }

    public boolean isWeak() {
        double worstSight = ties.stream()
                .mapToDouble(tie -> tie.isLength() ? tie.sigma() : 1000 * distance(tie) * tie.sigma() / Angles.RHO)
                .max()
                .orElseThrow();
        return ellipse().major() > WEAK * worstSight;
    }

    private double distance(Tie tie) {
        return position().distanceTo(tie.known());
    }

    public Placement method() {
        Set<Observation.Kind> kinds = ties.stream().map(Tie::kind).collect(Collectors.toSet());
        if (kinds.equals(Set.of(Observation.Kind.DIRECTION, Observation.Kind.LENGTH))) {
            return Placement.FREE_STATION;
        }
        return kinds.size() > 1
                ? Placement.COMBINED
                : kinds.contains(Observation.Kind.LENGTH)
                        ? Placement.ARC_SECTION
                        : kinds.contains(Observation.Kind.DIRECTION) ? Placement.RESECTION : Placement.INTERSECTION;
    }

    /**
     * Judges the error that each residual points to. Least squares spread a blunder over all of them, so where any is
     * out of its limit, only the one that is largest against its own σ is named.
     */
    public void check(BookRules rules, Comparisons checks) {
        Residuals residuals = statistics.residuals();
        List<Integer> controlled = IntStream.range(0, ties.size())
                .filter(residuals::isControlled)
                .boxed()
                .toList();
        ToDoubleFunction<Integer> error = i -> residual(i) / Math.max(LEAST_REDUNDANCY, residuals.redundancyNumber(i));
        ToDoubleFunction<Integer> limit = i -> ties.get(i).isLength()
                ? rules.ofPosition(distance(ties.get(i)))
                : rules.ofOrientation(distance(ties.get(i)));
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
