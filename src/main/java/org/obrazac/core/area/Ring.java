package org.obrazac.core.area;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.obrazac.core.Decimals;
import org.obrazac.core.Point;

/** One closed boundary of a parcel. Its first point is not repeated at the end. */
public record Ring(Kind kind, List<Point> points, List<Arc> arcs, Products products) {
    private static final int LEAST_STEPS = 24;
    private static final double CLOSE_SAG = 0.002;

    /** What a ring does to its parcel. Additions and deductions stand in local coordinates along a traverse side. */
    public enum Kind {
        OUTLINE,
        HOLE,
        ADDITION,
        DEDUCTION;

        public boolean isLocal() {
            return this == ADDITION || this == DEDUCTION;
        }

        public BigDecimal signed(BigDecimal area) {
            return this == HOLE || this == DEDUCTION ? area.negate() : area;
        }
    }

    public static Ring of(Kind kind, List<Point> points, List<Arc> arcs) {
        return new Ring(kind, List.copyOf(points), List.copyOf(arcs), Products.of(points));
    }

    /** Twice the area within the straight sides; positive whichever way the ring runs. */
    public BigDecimal straightDoubleArea() {
        return products.byY().abs();
    }

    /** An arc's share of 2P, rounded like the products so that the printed figures add up. */
    public BigDecimal doubleSegment(Arc arc) {
        return Decimals.round(
                arc.doubleSegment(), Math.max(4, products.lines().get(0).byY().scale()));
    }

    public BigDecimal doubleArea() {
        return straightDoubleArea().add(Decimals.sum(arcs, this::doubleSegment));
    }

    /** The arc over the side that leaves a point, if there is one. */
    public Optional<Arc> arcOver(int side) {
        return arcs.stream().filter(arc -> arc.side() == side).findFirst();
    }

    /** The length of the side that leaves a point, along its arc if it has one. */
    public double sideLength(int side) {
        return arcOver(side)
                .map(Arc::length)
                .orElseGet(() -> points.get(side).distanceTo(points.get((side + 1) % points.size())));
    }

    public double length() {
        double length = 0;
        for (int i = 0; i < points.size(); i++) {
            length += points.get(i).distanceTo(points.get((i + 1) % points.size()));
        }
        return length
                + arcs.stream().mapToDouble(arc -> arc.length() - arc.chord()).sum();
    }

    /** The points with further ones along each arc, for drawing and for finding crossings. */
    public List<Point> traced() {
        return tracedWithin(Double.POSITIVE_INFINITY);
    }

    /** The same, with so many that no arc leaves its trace by more than a length. */
    List<Point> tracedWithin(double sag) {
        if (arcs.isEmpty()) {
            return points;
        }
        List<Point> traced = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            traced.add(points.get(i));
            arcOver(i).ifPresent(arc -> trace(arc, sag, traced));
        }
        return traced;
    }

    /** The side that leaves a point, from end to end, and closely along its arc if it has one. */
    public List<Point> tracedSide(int side) {
        List<Point> traced = new ArrayList<>(List.of(points.get(side)));
        arcOver(side).ifPresent(arc -> trace(arc, CLOSE_SAG, traced));
        traced.add(points.get((side + 1) % points.size()));
        return traced;
    }

    private void trace(Arc arc, double sag, List<Point> traced) {
        Point from = points.get(arc.side());
        Point along = points.get((arc.side() + 1) % points.size()).minus(from);
        double unitY = along.y().doubleValue() / arc.chord();
        double unitX = along.x().doubleValue() / arc.chord();
        // A positive sum by y means a counter-clockwise run, whose outside is on the right.
        double right = Math.signum(arc.radius()) * (products.byY().signum() < 0 ? -1 : 1);
        double half = arc.angle() / 2;
        int steps = (int) Math.max(LEAST_STEPS, Math.ceil(arc.angle() * Math.sqrt(arc.reach() / sag / 8)));
        for (int step = 1; step < steps; step++) {
            double angle = half * (2.0 * step / steps - 1);
            double forward = arc.chord() / 2 + arc.reach() * StrictMath.sin(angle);
            double aside = right * arc.reach() * (StrictMath.cos(angle) - StrictMath.cos(half));
            traced.add(new Point(
                    from.y().add(Decimals.round(forward * unitY + aside * unitX, 6)),
                    from.x().add(Decimals.round(forward * unitX - aside * unitY, 6))));
        }
    }
}
