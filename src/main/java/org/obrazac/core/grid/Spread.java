package org.obrazac.core.grid;

import java.util.List;
import org.locationtech.jts.algorithm.MinimumDiameter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * The ground that the common points of a fit enclose: their convex hull.
 *
 * <p>A transformed point gets a warning if it lies outside by more than half their extent; for an affine fit, by half the extent
 * across their narrow side.
 */
public final class Spread {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    /** Points count as lying on one line if their strip is narrower than this part of its length. */
    private static final double NARROWEST = 0.01;

    private final Geometry hull;
    private final double length;
    private final double width;

    public Spread(List<Coordinates> points) {
        hull = FACTORY.createMultiPointFromCoords(
                        points.stream().map(Spread::coordinate).toArray(Coordinate[]::new))
                .convexHull();
        List<Coordinate> corners = List.of(hull.getCoordinates());
        length = corners.stream()
                .flatMapToDouble(one -> corners.stream().mapToDouble(one::distance))
                .max()
                .orElse(0);
        width = new MinimumDiameter(hull, true).getLength();
    }

    private static Coordinate coordinate(Coordinates point) {
        return new Coordinate(point.y(), point.x());
    }

    /** The greatest distance between two of the points. */
    public double length() {
        return length;
    }

    /** That of the narrowest strip that holds the points. */
    public double width() {
        return width;
    }

    public boolean isCollinear() {
        return width <= NARROWEST * length;
    }

    /** Zero inside. */
    public double distanceTo(Coordinates point) {
        return hull.distance(FACTORY.createPoint(coordinate(point)));
    }
}
