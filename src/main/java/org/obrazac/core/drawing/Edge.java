package org.obrazac.core.drawing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.obrazac.core.Decimals;
import org.obrazac.core.Point;
import org.obrazac.core.area.Arc;
import org.obrazac.core.area.Products;
import org.obrazac.core.area.Ring;

/**
 * A straight line or a circular arc of a drawing. Y counts to the right, and X up.
 *
 * @param bulge the tangent of a quarter of the arc's angle, positive where it runs counter-clockwise; zero for a line
 */
public record Edge(Point from, Point to, double bulge) {
    /** In the drawing's unit. An arc that rises less over its chord is a line. */
    private static final double FLATTEST = 0.0005;

    /** In the square of that unit: by how much the rounding of a radius may change an area. */
    private static final double AREA_NOISE = 0.001;

    private static final int MOST_DECIMALS = 6;

    double chord() {
        return from.distanceTo(to);
    }

    boolean isArc() {
        return Math.abs(bulge) * chord() / 2 >= FLATTEST;
    }

    /** Signed like the bulge, in radians. */
    double angle() {
        return 4 * StrictMath.atan(bulge);
    }

    double radius() {
        return chord() * (1 + bulge * bulge) / (4 * Math.abs(bulge));
    }

    /** The arc's point after a share of its angle, as Y and X. */
    double[] along(double share) {
        Point chord = to.minus(from);
        double length = StrictMath.sin(share * angle() / 2) / StrictMath.sin(angle() / 2);
        double turn = (share - 1) * angle() / 2;
        double y = chord.y().doubleValue() * length;
        double x = chord.x().doubleValue() * length;
        return new double[] {
            from.y().doubleValue() + y * StrictMath.cos(turn) - x * StrictMath.sin(turn),
            from.x().doubleValue() + y * StrictMath.sin(turn) + x * StrictMath.cos(turn)
        };
    }

    /** Itself, or the equal arcs that it must be cut into so that none has a greater angle. */
    List<Edge> within(double widest, int decimals) {
        int count = isArc() ? (int) Math.ceil(Math.abs(angle()) / widest - 1e-9) : 1;
        if (count <= 1) {
            return List.of(this);
        }
        List<Point> points = new ArrayList<>(List.of(from));
        IntStream.range(1, count)
                .mapToObj(i -> along((double) i / count))
                .forEach(at -> points.add(constructed(at[0], at[1], decimals)));
        points.add(to);
        return IntStream.range(0, count)
                .mapToObj(i -> new Edge(points.get(i), points.get(i + 1), StrictMath.tan(angle() / count / 4)))
                .toList();
    }

    /** A position that may be none of the drawing's own, and so has millimetres where it needs them. */
    static Point constructed(double y, double x, int decimals) {
        return new Point(Decimals.round(y, Math.max(3, decimals)), Decimals.round(x, Math.max(3, decimals)))
                .stripped()
                .padded(decimals);
    }

    /** A closed run of edges, none of them more than a semicircle. Each radius has as few decimals as keep the area. */
    static Ring ring(Ring.Kind kind, List<Edge> edges) {
        List<Point> points = edges.stream().map(Edge::from).toList();
        int sense = Products.of(points).byY().signum() < 0 ? -1 : 1;
        List<Arc> arcs = new ArrayList<>();
        for (int side = 0; side < edges.size(); side++) {
            Edge edge = edges.get(side);
            if (edge.isArc()) {
                arcs.add(new Arc(side, edge.chord(), sense * Math.signum(edge.bulge) * edge.roundedRadius()));
            }
        }
        return Ring.of(kind, points, arcs);
    }

    private double roundedRadius() {
        double exact = new Arc(0, chord(), radius()).doubleSegment();
        return IntStream.range(2, MOST_DECIMALS)
                .mapToDouble(decimals -> Decimals.round(radius(), decimals).doubleValue())
                .filter(rounded -> Math.abs(new Arc(0, chord(), rounded).doubleSegment() - exact) <= 2 * AREA_NOISE)
                .findFirst()
                .orElse(BigDecimal.valueOf(radius())
                        .setScale(MOST_DECIMALS, RoundingMode.DOWN)
                        .doubleValue());
    }
}
