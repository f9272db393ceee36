package org.obrazac.core.area;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.math.Vector2D;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Finds where a cut must run, before any rounding. A line leaves one or more pieces of the parcel behind it, and the part is
 * the piece that holds the side. So a cut across one arm of a concave parcel leaves its other arms alone.
 */
final class CutSearch {
    /** A turning cut is tried in so many directions, between which it is then refined. */
    private static final int DIRECTIONS = 180;

    private static final int HALVINGS = 44;

    /** In units of the last decimal: far above the noise of doubles, and far below any rounding. */
    private static final double TOUCHING = 0.01;

    private final Polygon parcel;
    private final List<LineSegment> side;
    private final Coordinate anchor;
    private final Vector2D inward;
    private final ToDoubleFunction<Polygon> areaOf;
    private final double size;

    /**
     * Prepares the search.
     *
     * @param side the edges of the parcel along which the part is to lie
     * @param anchor a point of the side that the part must hold
     * @param inward of length 1, square to the cut and pointing away from the anchor
     */
    CutSearch(
            Polygon parcel,
            List<LineSegment> side,
            Coordinate anchor,
            Vector2D inward,
            ToDoubleFunction<Polygon> areaOf) {
        this.parcel = parcel;
        this.side = side;
        this.anchor = anchor;
        this.inward = inward;
        this.areaOf = areaOf;
        this.size = parcel.getEnvelopeInternal().getDiameter();
    }

    /** The part only grows as the cut moves away from the side, though by a leap where it joins another arm. */
    Optional<Polygon> parallel(double area) {
        return between(0, size, offset -> behind(inward.multiply(offset).translate(anchor), inward), area);
    }

    /** @param points one, or several on a line that is square to the inward direction */
    Optional<Polygon> parallelThrough(List<Coordinate> points) {
        return Optional.of(behind(points, inward)).filter(part -> !part.isEmpty());
    }

    /** The parts that hold the whole side, from the one whose cut is most nearly parallel to it. */
    Stream<Polygon> through(Coordinate point, double area) {
        Vector2D toPoint = Vector2D.create(anchor, point);
        DoubleSummaryStatistics ends = side.stream()
                .flatMap(edge -> Stream.of(edge.p0, edge.p1))
                .filter(end -> !end.equals2D(point))
                .mapToDouble(end -> toPoint.angleTo(Vector2D.create(end, point)))
                .summaryStatistics();
        double first = toPoint.angle() + ends.getMax() - Math.PI / 2;
        double step = (Math.PI - (ends.getMax() - ends.getMin())) / DIRECTIONS;
        DoubleFunction<Polygon> partAt = angle -> behind(point, direction(angle));
        double[] excess = IntStream.rangeClosed(0, DIRECTIONS)
                .mapToDouble(i -> areaOf.applyAsDouble(partAt.apply(first + i * step)) - area)
                .toArray();
        boolean onParcel = Polygons.distance(parcel, point) == 0;
        return IntStream.range(0, step > 0 ? DIRECTIONS : 0)
                .filter(i -> excess[i] * excess[i + 1] <= 0
                        || Math.min(Math.abs(excess[i]), Math.abs(excess[i + 1])) <= TOUCHING * size)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -inward.dot(direction(first + (i + 0.5) * step))))
                .flatMap(i -> {
                    int smaller = excess[i] <= excess[i + 1] ? i : i + 1;
                    return between(first + smaller * step, first + (2 * i + 1 - smaller) * step, partAt, area).stream();
                })
                .filter(part -> !onParcel || Polygons.distance(part, point) < TOUCHING);
    }

    private static Vector2D direction(double angle) {
        return Vector2D.create(StrictMath.cos(angle), StrictMath.sin(angle));
    }

    /** Bisects between a position that gives too little and one that gives too much. Empty where the area is leapt over. */
    private Optional<Polygon> between(double tooLittle, double tooMuch, DoubleFunction<Polygon> partAt, double area) {
        double low = tooLittle;
        double high = tooMuch;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            if (areaOf.applyAsDouble(partAt.apply(middle)) < area) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return Stream.of(partAt.apply(low), partAt.apply(high))
                .filter(part -> !part.isEmpty() && Math.abs(areaOf.applyAsDouble(part) - area) <= TOUCHING * size)
                .findFirst();
    }

    /** The piece that holds the side, behind the line through a point; empty where the side is in front of that line. */
    private Polygon behind(Coordinate point, Vector2D normal) {
        return behind(List.of(point), normal);
    }

    private Polygon behind(List<Coordinate> points, Vector2D normal) {
        Coordinate point = points.get(0);
        double reach = 2 * (size + point.distance(anchor));
        Vector2D along = normal.rotateByQuarterCircle(1).multiply(reach);
        Vector2D back = normal.multiply(-reach);
        List<Coordinate> halfPlane = new ArrayList<>(List.of(
                along.translate(point),
                along.add(back).translate(point),
                back.subtract(along).translate(point),
                along.negate().translate(point)));
        // A line through a corner must meet it exactly, or it would join the pieces that touch there.
        points.stream()
                .filter(Arrays.asList(parcel.getCoordinates())::contains)
                .sorted(Comparator.comparingDouble(corner -> along.dot(Vector2D.create(point, corner))))
                .forEach(halfPlane::add);
        halfPlane.add(halfPlane.get(0));
        Geometry pieces = OverlayNGRobust.overlay(
                parcel, Plane.FACTORY.createPolygon(halfPlane.toArray(Coordinate[]::new)), OverlayNG.INTERSECTION);
        return Polygons.in(pieces).stream()
                .filter(piece -> Polygons.distance(piece, anchor) < TOUCHING)
                .findFirst()
                .orElseGet(Plane.FACTORY::createPolygon);
    }
}
