package org.obrazac.core.traverse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Angles;
import org.obrazac.core.Decimals;
import org.obrazac.core.Point;
import org.obrazac.core.Shares;

/**
 * A traverse computed as on the form: every figure is rounded before the next is taken from it, so printed columns add
 * up exactly. Misclosures are "should be" minus "is"; the angular one is shared equally, the linear ones by length.
 *
 * <p>fβ is rounded once from the exact orientations, so the last bearing may be one unit off its own rounding.
 *
 * @param backBearing rounded, as is the end's
 * @param angleCorrections one for each side's angle and one for the end's; zero where there is none
 * @param misclosure fy and fx; null where the traverse is open
 */
public record Traverse(
        Measured measured,
        @Nullable BigDecimal backBearing,
        @Nullable BigDecimal endBearing,
        @Nullable BigDecimal angularMisclosure,
        List<BigDecimal> angleCorrections,
        List<Leg> legs,
        @Nullable Point misclosure) {
    private static final BigDecimal TURN = BigDecimal.valueOf(1_296_000);
    private static final BigDecimal HALF_TURN = BigDecimal.valueOf(648_000);

    /**
     * One computed side.
     *
     * @param difference Δy′ and Δx′, uncorrected
     */
    public record Leg(
            Point from, BigDecimal bearing, BigDecimal length, Point difference, Point correction, Point to) {}

    public static Traverse of(Measured measured) {
        List<Measured.Side> sides = measured.sides();
        BigDecimal step = measured.angleStep();
        Double given = measured.backBearing();
        BigDecimal back = given == null ? null : positive(round(given, step));
        List<BigDecimal> corrections = new ArrayList<>(Collections.nCopies(sides.size() + 1, BigDecimal.ZERO));
        BigDecimal first = measured.isOrientedAtStart() ? BigDecimal.ZERO : orientation(measured);
        BigDecimal angular = null;
        if (measured.closesInAngle()) {
            int from = measured.firstClosingAngle();
            // The misclosure is rounded once, from the exact bearings at both ends.
            double rounding =
                    from == 0 && given != null && back != null ? Angles.signed(given - back.doubleValue()) : 0;
            double reached = lastBearing(measured, bearings(sides, back, first, corrections))
                            .doubleValue()
                    + rounding;
            angular = round(Angles.signed(Objects.requireNonNull(measured.endBearing()) - reached), step);
            List<BigDecimal> shares =
                    Shares.of(angular, Collections.nCopies(corrections.size() - from, BigDecimal.ONE), step);
            IntStream.range(0, shares.size()).forEach(i -> corrections.set(from + i, shares.get(i)));
        }
        List<BigDecimal> bearings = bearings(sides, back, first, corrections);
        BigDecimal last = measured.endAngle() == null
                ? null
                : positive(lastBearing(measured, bearings).add(corrections.get(sides.size())));

        List<Point> differences = IntStream.range(0, sides.size())
                .mapToObj(i -> difference(sides.get(i).length(), bearings.get(i), measured.decimals()))
                .toList();
        Point end = measured.end();
        Point misclosure = end == null
                ? null
                : rounded(end, measured)
                        .minus(rounded(measured.start(), measured))
                        .minus(sum(differences));
        return new Traverse(
                measured,
                back,
                last,
                angular,
                List.copyOf(corrections),
                legs(measured, bearings, differences, misclosure),
                misclosure);
    }

    /** The first side's bearing where the start has no orientation: back from the end's, or else turned onto the chord. */
    private static BigDecimal orientation(Measured measured) {
        List<Measured.Side> sides = measured.sides();
        List<BigDecimal> local =
                bearings(sides, null, BigDecimal.ZERO, Collections.nCopies(sides.size(), BigDecimal.ZERO));
        Double endBearing = measured.endBearing();
        if (endBearing != null) {
            return round(endBearing - lastBearing(measured, local).doubleValue(), measured.angleStep());
        }
        Point reached = sum(IntStream.range(0, sides.size())
                .mapToObj(i -> difference(sides.get(i).length(), local.get(i), 9))
                .toList());
        double chord = Angles.bearing(measured.start(), Objects.requireNonNull(measured.end()));
        return round(
                chord - Angles.bearing(reached.y().doubleValue(), reached.x().doubleValue()), measured.angleStep());
    }

    private static List<BigDecimal> bearings(
            List<Measured.Side> sides, @Nullable BigDecimal back, BigDecimal first, List<BigDecimal> corrections) {
        List<BigDecimal> bearings = new ArrayList<>();
        BigDecimal bearing = back;
        for (int i = 0; i < sides.size(); i++) {
            BigDecimal angle = sides.get(i).angle();
            bearing = positive(
                    angle == null || bearing == null
                            ? Objects.requireNonNullElse(sides.get(i).bearing(), first)
                            : bearing.add(angle).add(corrections.get(i)).add(HALF_TURN));
            bearings.add(bearing);
        }
        return bearings;
    }

    private static BigDecimal lastBearing(Measured measured, List<BigDecimal> bearings) {
        return bearings.get(bearings.size() - 1)
                .add(Objects.requireNonNull(measured.endAngle()))
                .add(HALF_TURN);
    }

    private static List<Leg> legs(
            Measured measured, List<BigDecimal> bearings, List<Point> differences, @Nullable Point misclosure) {
        List<BigDecimal> lengths =
                measured.sides().stream().map(Measured.Side::length).toList();
        BigDecimal step = BigDecimal.ONE.movePointLeft(measured.decimals());
        List<BigDecimal> vy = Shares.of(misclosure == null ? BigDecimal.ZERO : misclosure.y(), lengths, step);
        List<BigDecimal> vx = Shares.of(misclosure == null ? BigDecimal.ZERO : misclosure.x(), lengths, step);
        List<Leg> legs = new ArrayList<>();
        Point from = rounded(measured.start(), measured);
        for (int i = 0; i < lengths.size(); i++) {
            Point correction = new Point(vy.get(i), vx.get(i));
            Point to = sum(List.of(from, differences.get(i), correction));
            legs.add(new Leg(from, bearings.get(i), lengths.get(i), differences.get(i), correction, to));
            from = to;
        }
        return List.copyOf(legs);
    }

    private static Point difference(BigDecimal length, BigDecimal bearing, int decimals) {
        return new Point(
                Decimals.round(length.doubleValue() * Angles.sin(bearing.doubleValue()), decimals),
                Decimals.round(length.doubleValue() * Angles.cos(bearing.doubleValue()), decimals));
    }

    private static Point rounded(Point point, Measured measured) {
        return new Point(
                Decimals.round(point.y(), measured.decimals()), Decimals.round(point.x(), measured.decimals()));
    }

    private static Point sum(List<Point> points) {
        return new Point(Decimals.sum(points, Point::y), Decimals.sum(points, Point::x));
    }

    private static BigDecimal round(double seconds, BigDecimal step) {
        return BigDecimal.valueOf(seconds).divide(step, 0, RoundingMode.HALF_UP).multiply(step);
    }

    private static BigDecimal positive(BigDecimal seconds) {
        return seconds.subtract(seconds.divide(TURN, 0, RoundingMode.FLOOR).multiply(TURN));
    }

    /** [d]. */
    public BigDecimal length() {
        return Decimals.sum(legs, Leg::length);
    }

    /** [Δy′] and [Δx′]: what "is". */
    public Point differences() {
        return sum(legs.stream().map(Leg::difference).toList());
    }

    /** The number of angles among which the angular misclosure is shared. */
    public int closingAngles() {
        return legs.size() + 1 - measured.firstClosingAngle();
    }

    /** fd; zero where the traverse is open. */
    public double linearMisclosure() {
        return misclosure == null
                ? 0
                : Math.hypot(misclosure.y().doubleValue(), misclosure.x().doubleValue());
    }
}
