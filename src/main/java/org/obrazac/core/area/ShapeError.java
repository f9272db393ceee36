package org.obrazac.core.area;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.relateng.RelateNG;
import org.locationtech.jts.operation.relateng.RelatePredicate;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;
import org.obrazac.core.Point;

/**
 * Why a parcel's sum of products is not its area.
 *
 * @param ring the index of the ring at fault
 * @param side the index of the point that the nearest side leaves
 */
public record ShapeError(Kind kind, int ring, int side, Point at) {
    public enum Kind {
        CROSSING,
        NO_AREA,
        HOLE_OUTSIDE,
        HOLES_OVERLAP
    }

    /** The first flaw of a parcel. A boundary may touch itself, or a hole the outline: the area is right even so. */
    public static Optional<ShapeError> of(ParcelShape parcel) {
        List<Ring> rings = parcel.rings();
        List<List<Point>> traced = rings.stream().map(Ring::traced).toList();
        Plane plane = Plane.around(traced);
        List<Geometry> shapes = new ArrayList<>();
        for (int i = 0; i < rings.size(); i++) {
            Ring ring = rings.get(i);
            Polygon shape = plane.polygon(List.of(traced.get(i)));
            IsValidOp validity = new IsValidOp(shape);
            validity.setSelfTouchingRingFormingHoleValid(true);
            TopologyValidationError error = validity.getValidationError();
            if (error != null && shape.convexHull().getDimension() < 2) {
                return Optional.of(
                        new ShapeError(Kind.NO_AREA, i, 0, ring.points().get(0)));
            }
            if (error != null && !windsOnce(shape)) {
                Coordinate at = error.getCoordinate();
                return Optional.of(new ShapeError(Kind.CROSSING, i, nearestSide(ring, at, plane), plane.point(at)));
            }
            shapes.add(shape);
        }
        return misplacedHole(rings, shapes)
                .or(() -> parcel.doubleArea().signum() > 0
                        ? Optional.empty()
                        : Optional.of(new ShapeError(
                                Kind.NO_AREA, 0, 0, parcel.outline().points().get(0))));
    }

    /** True of a ring that only touches or retraces itself, as offsets along a traverse side do where one is zero. */
    private static boolean windsOnce(Polygon shape) {
        double enclosed = GeometryFixer.fix(shape).getArea();
        return Math.abs(enclosed - shape.getArea()) <= enclosed * 1e-13;
    }

    private static Optional<ShapeError> misplacedHole(List<Ring> rings, List<Geometry> shapes) {
        List<Geometry> holes = new ArrayList<>();
        for (int i = 1; i < rings.size(); i++) {
            if (rings.get(i).kind() != Ring.Kind.HOLE) {
                continue;
            }
            Geometry hole = shapes.get(i);
            Point at = rings.get(i).points().get(0);
            if (!RelateNG.relate(shapes.get(0), hole, RelatePredicate.covers())) {
                return Optional.of(new ShapeError(Kind.HOLE_OUTSIDE, i, 0, at));
            }
            if (holes.stream().anyMatch(other -> Coverage.overlap(other, hole))) {
                return Optional.of(new ShapeError(Kind.HOLES_OVERLAP, i, 0, at));
            }
            holes.add(hole);
        }
        return Optional.empty();
    }

    private static int nearestSide(Ring ring, Coordinate at, Plane plane) {
        List<Coordinate> corners = ring.points().stream().map(plane::coordinate).toList();
        // Both crossing sides pass through the place; rounding the distance lets the earlier one win.
        return IntStream.range(0, corners.size())
                .boxed()
                .min(Comparator.comparingLong(i ->
                        Math.round(Distance.pointToSegment(at, corners.get(i), corners.get((i + 1) % corners.size())))))
                .orElseThrow();
    }
}
