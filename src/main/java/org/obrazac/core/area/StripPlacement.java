package org.obrazac.core.area;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.obrazac.core.Decimals;
import org.obrazac.core.Point;

/** Carries an addition or a deduction from its local coordinates into its parcel's, by two corners that they share. */
public final class StripPlacement {
    /** Taped and computed lengths agree far better. Beyond this the names are equal by chance, as 1, 2, 3 often are. */
    private static final double LENGTH_TOLERANCE = 0.01;

    private StripPlacement() {}

    /**
     * The strip turned, moved and scaled so that the two shared corners that lie farthest apart fit. Along one side of the
     * outline, an addition is laid outside and a deduction inside, since offsets are often written without their sign.
     *
     * @param shared for each corner of the strip, the index of the same corner in the outline, or −1
     * @return empty where fewer than two corners are shared, or where their distance differs by more than 1%
     */
    public static Optional<Ring> placed(Ring strip, List<Integer> shared, Ring outline) {
        List<Point> local = strip.points();
        int[] common =
                IntStream.range(0, local.size()).filter(i -> shared.get(i) >= 0).toArray();
        int from = 0;
        int to = 0;
        double taped = 0;
        for (int a : common) {
            for (int b : common) {
                if (local.get(a).distanceTo(local.get(b)) > taped) {
                    taped = local.get(a).distanceTo(local.get(b));
                    from = a;
                    to = b;
                }
            }
        }
        if (taped == 0) {
            return Optional.empty();
        }
        Side own = new Side(local.get(from), local.get(to));
        Side real = new Side(
                outline.points().get(shared.get(from)), outline.points().get(shared.get(to)));
        if (Math.abs(real.start.distanceTo(real.end) - taped) > LENGTH_TOLERANCE * taped) {
            return Optional.empty();
        }
        boolean mirrored = own.rightOf(Coverage.inside(List.of(local)))
                        * properSide(strip.kind(), shared.get(from), shared.get(to), outline)
                < 0;
        int decimals = Math.max(3, real.start.decimals());
        return Optional.of(Ring.of(
                strip.kind(),
                local.stream()
                        .map(point -> real.at(own.along(point), own.rightOf(point) * (mirrored ? -1 : 1), decimals))
                        .toList(),
                strip.arcs()));
    }

    /** 1 where the strip belongs to the right of the line between these corners, −1 to its left, and 0 if that is no side. */
    private static int properSide(Ring.Kind kind, int from, int to, Ring outline) {
        int corners = outline.points().size();
        int forward = (from + 1) % corners == to ? 1 : (to + 1) % corners == from ? -1 : 0;
        // A positive sum by y means a counter-clockwise run, whose outside is on the right.
        return forward * outline.products().byY().signum() * (kind == Ring.Kind.ADDITION ? 1 : -1);
    }

    /** A line from which positions are measured, in parts of its own length. */
    private record Side(Point start, Point end) {
        double along(Point point) {
            Point to = point.minus(start);
            return (to.y().doubleValue() * dy() + to.x().doubleValue() * dx()) / (dy() * dy() + dx() * dx());
        }

        double rightOf(Point point) {
            Point to = point.minus(start);
            return (to.y().doubleValue() * dx() - to.x().doubleValue() * dy()) / (dy() * dy() + dx() * dx());
        }

        Point at(double along, double right, int decimals) {
            BigDecimal y = Decimals.round(along * dy() + right * dx(), decimals);
            BigDecimal x = Decimals.round(along * dx() - right * dy(), decimals);
            return new Point(start.y().add(y), start.x().add(x));
        }

        private double dy() {
            return end.minus(start).y().doubleValue();
        }

        private double dx() {
            return end.minus(start).x().doubleValue();
        }
    }
}
