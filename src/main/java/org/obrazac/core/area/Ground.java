package org.obrazac.core.area;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.construct.MaximumInscribedCircle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.obrazac.core.Decimals;
import org.obrazac.core.Point;

/**
 * A piece of ground, for asking how parcels and their parts lie on each other. It counts in metres, and follows arcs closely enough for
 * that. Its own area is approximate: those that are printed come from the corners.
 */
public final class Ground {
    /** In metres: how far a traced arc may stay inside the true one. */
    private static final double SAG = 0.002;

    private static final int DECIMALS = 3;

    /** Two pieces of ground, by their indexes, and what they have in common. */
    public record Overlap(int first, int second, Ground common) {}

    private final Geometry geometry;

    private Ground(Geometry geometry) {
        this.geometry = geometry;
    }

    /** Within its outline and without its holes. */
    public static Ground of(ParcelShape shape, LengthUnit unit) {
        List<LinearRing> rings = new ArrayList<>();
        for (Ring ring : shape.boundary()) {
            CoordinateList corners = new CoordinateList();
            ring.tracedWithin(SAG).forEach(point -> corners.add(coordinate(point, unit), false));
            corners.closeRing();
            rings.add(Plane.FACTORY.createLinearRing(
                    corners.size() > 3 ? corners.toCoordinateArray() : new Coordinate[0]));
        }
        Polygon polygon = Plane.FACTORY.createPolygon(
                rings.get(0),
                rings.stream().skip(rings.get(0).isEmpty() ? rings.size() : 1).toArray(LinearRing[]::new));
        return new Ground(polygon.isValid() ? polygon : GeometryFixer.fix(polygon));
    }

    private static Coordinate coordinate(Point point, LengthUnit unit) {
        return new Coordinate(
                unit.toMetres(point.y()).doubleValue(), unit.toMetres(point.x()).doubleValue());
    }

    private static Point point(Coordinate coordinate, LengthUnit unit) {
        double metres = unit.toMetres(BigDecimal.ONE).doubleValue();
        return new Point(
                Decimals.round(coordinate.x / metres, DECIMALS), Decimals.round(coordinate.y / metres, DECIMALS));
    }

    /** Lines and points, which an overlay leaves where two pieces only touch, are no ground. */
    private static Ground ofAreas(Geometry geometry) {
        return new Ground(Plane.FACTORY.createMultiPolygon(Polygons.in(geometry).toArray(Polygon[]::new)));
    }

    public static Ground union(List<Ground> all) {
        return ofAreas(
                all.isEmpty()
                        ? Plane.FACTORY.createPolygon()
                        : OverlayNGRobust.union(
                                all.stream().map(each -> each.geometry).toList()));
    }

    public Ground within(Ground other) {
        return ofAreas(OverlayNGRobust.overlay(geometry, other.geometry, OverlayNG.INTERSECTION));
    }

    public Ground without(Ground other) {
        return ofAreas(OverlayNGRobust.overlay(geometry, other.geometry, OverlayNG.DIFFERENCE));
    }

    /** In m². */
    public double area() {
        return geometry.getArea();
    }

    /**
     * Its connected pieces that are somewhere wider than so many metres. The narrower ones are slivers, which arise wherever a rounded
     * corner stands on another's straight side.
     */
    public List<Ground> piecesWiderThan(double width) {
        return Polygons.in(geometry).stream()
                .filter(piece -> !piece.buffer(-width / 2).isEmpty())
                .map(Ground::new)
                .toList();
    }

    public boolean isWiderThan(double width) {
        return !piecesWiderThan(width).isEmpty();
    }

    /** The pairs among them that share more than a sliver. */
    public static List<Overlap> overlaps(List<Ground> all, double width) {
        return overlaps(all, all, width, (first, second) -> first < second);
    }

    /** The same between two lists. */
    public static List<Overlap> overlaps(List<Ground> firsts, List<Ground> seconds, double width) {
        return overlaps(firsts, seconds, width, (first, second) -> true);
    }

    private static List<Overlap> overlaps(
            List<Ground> firsts, List<Ground> seconds, double width, BiPredicate<Integer, Integer> wanted) {
        STRtree index = new STRtree();
        IntStream.range(0, seconds.size())
                .forEach(i -> index.insert(seconds.get(i).geometry.getEnvelopeInternal(), i));
        List<Overlap> overlaps = new ArrayList<>();
        for (int first = 0; first < firsts.size(); first++) {
            Ground one = firsts.get(first);
            Set<Integer> near = new TreeSet<>();
            index.query(one.geometry.getEnvelopeInternal(), item -> near.add((Integer) item));
            for (int second : near) {
                Ground other = seconds.get(second);
                Envelope box = one.geometry.getEnvelopeInternal().intersection(other.geometry.getEnvelopeInternal());
                if (wanted.test(first, second)
                        && box.minExtent() > width
                        && Coverage.overlap(one.geometry, other.geometry)) {
                    List<Ground> pieces = one.within(other).piecesWiderThan(width);
                    if (!pieces.isEmpty()) {
                        overlaps.add(new Overlap(first, second, union(pieces)));
                    }
                }
            }
        }
        return overlaps;
    }

    public boolean isWithin(double distance, Ground other) {
        return geometry.isWithinDistance(other.geometry, distance);
    }

    /** The test whether a line stays within so many metres of the boundaries of these pieces. */
    public static Predicate<List<Point>> boundariesTest(List<Ground> all, double width, LengthUnit unit) {
        Geometry lines = Plane.FACTORY.buildGeometry(all.stream()
                .flatMap(each -> Polygons.in(each.geometry).stream())
                .flatMap(piece -> Polygons.rings(piece).stream())
                .toList());
        PreparedGeometry band = PreparedGeometryFactory.prepare(lines.buffer(width + SAG));
        return line -> band.covers(Plane.FACTORY.createLineString(
                line.stream().map(point -> coordinate(point, unit)).toArray(Coordinate[]::new)));
    }

    /** A place well inside it, where a name can stand. It must not be empty. */
    public Point inside(LengthUnit unit) {
        Polygon widest = Collections.max(Polygons.in(geometry), Comparator.comparingDouble(Polygon::getArea));
        Point middle = point(widest.getCentroid().getCoordinate(), unit);
        boolean roomy = widest.contains(widest.getCentroid())
                && widest.getBoundary().distance(widest.getCentroid()) > widest.getArea() / widest.getLength();
        return roomy
                ? middle
                : point(
                        MaximumInscribedCircle.getCenter(widest, widest.getArea() / widest.getLength() / 4)
                                .getCoordinate(),
                        unit);
    }

    /** Each connected piece, with straight sides between corners that are rounded to three decimals. */
    public List<ParcelShape> shapes(LengthUnit unit) {
        return Polygons.in(geometry).stream()
                .map(piece -> {
                    List<Ring> rings = new ArrayList<>();
                    Polygons.rings(piece)
                            .forEach(ring -> rings.add(Ring.of(
                                    rings.isEmpty() ? Ring.Kind.OUTLINE : Ring.Kind.HOLE,
                                    Polygons.corners(ring, true).stream()
                                            .map(corner -> point(corner, unit))
                                            .toList(),
                                    List.of())));
                    return new ParcelShape(rings);
                })
                .toList();
    }
}
