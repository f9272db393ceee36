package org.obrazac.core.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.snap.SnappingNoder;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.obrazac.core.Point;

/**
 * Joins loose lines and arcs where they meet or cross, and finds the faces between them. An arc takes part as many short lines, and is
 * one side again in its faces.
 */
final class Linework {
    /** In the drawing's unit. Ends that are nearer to each other, or to a line, meet there. */
    static final double SNAP = 0.005;

    private static final double SAG = 0.001;
    private static final int MOST_STEPS = 2000;

    /** Short of a semicircle, so that the centre of each piece lies clearly on one side of its chord. */
    private static final double WIDEST_ARC = Math.toRadians(170);

    private static final GeometryFactory FACTORY = new GeometryFactory();

    private final int decimals;
    private final Set<Coordinate> drawnEnds = new HashSet<>();
    private final Map<LineSegment, Edge> segments = new LinkedHashMap<>();
    private final Map<Coordinate, Integer> degrees = new LinkedHashMap<>();
    private final Polygonizer polygonizer = new Polygonizer();

    Linework(List<Edge> edges, int decimals) {
        this.decimals = decimals;
        List<SegmentString> strings = edges.stream()
                .flatMap(edge -> edge.within(WIDEST_ARC, decimals).stream())
                .<SegmentString>map(edge -> new NodedSegmentString(traced(edge), edge))
                .toList();
        SnappingNoder noder = new SnappingNoder(SNAP);
        noder.computeNodes(strings);
        for (Object noded : noder.getNodedSubstrings()) {
            SegmentString string = (SegmentString) noded;
            for (int i = 1; i < string.size(); i++) {
                add(string.getCoordinate(i - 1), string.getCoordinate(i), (Edge) string.getData());
            }
        }
    }

    private Coordinate[] traced(Edge edge) {
        int steps = edge.isArc()
                ? (int) Math.min(MOST_STEPS, Math.ceil(Math.abs(edge.angle()) * Math.sqrt(edge.radius() / SAG / 8)))
                : 1;
        Coordinate[] points = new Coordinate[steps + 1];
        points[0] = coordinate(edge.from());
        points[steps] = coordinate(edge.to());
        for (int i = 1; i < steps; i++) {
            double[] at = edge.along((double) i / steps);
            points[i] = new Coordinate(at[0], at[1]);
        }
        Collections.addAll(drawnEnds, points[0], points[steps]);
        return points;
    }

    static Coordinate coordinate(Point point) {
        return new Coordinate(point.y().doubleValue(), point.x().doubleValue());
    }

    private Point point(Coordinate at) {
        return Edge.constructed(at.x, at.y, decimals);
    }

    private static LineSegment undirected(Coordinate one, Coordinate other) {
        LineSegment segment = new LineSegment(one, other);
        segment.normalize();
        return segment;
    }

    /** A boundary that is drawn twice counts once. */
    private void add(Coordinate from, Coordinate to, Edge edge) {
        if (!from.equals2D(to) && segments.putIfAbsent(undirected(from, to), edge) == null) {
            degrees.merge(from, 1, Integer::sum);
            degrees.merge(to, 1, Integer::sum);
            polygonizer.add(FACTORY.createLineString(new Coordinate[] {from, to}));
        }
    }

    /** Each with its outline first, and then its holes. */
    List<List<List<Edge>>> faces() {
        List<List<List<Edge>>> faces = new ArrayList<>();
        for (Object found : polygonizer.getPolygons()) {
            Polygon face = (Polygon) found;
            faces.add(Stream.concat(
                            Stream.of(face.getExteriorRing()),
                            IntStream.range(0, face.getNumInteriorRing()).mapToObj(face::getInteriorRingN))
                    .map(this::edges)
                    .toList());
        }
        return faces;
    }

    private List<Edge> edges(LineString ring) {
        Coordinate[] all = ring.getCoordinates();
        List<Integer> corners = IntStream.range(0, all.length - 1)
                .filter(i -> drawnEnds.contains(all[i])
                        || degrees.getOrDefault(all[i], 0) > 2
                        || !sourceOf(all, i).isArc()
                        || !sourceOf(all, (i + all.length - 2) % (all.length - 1))
                                .isArc())
                .boxed()
                .toList();
        List<Edge> edges = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            Coordinate from = all[corners.get(i)];
            Coordinate to = all[corners.get((i + 1) % corners.size())];
            Edge source = sourceOf(all, corners.get(i));
            edges.add(new Edge(point(from), point(to), source.isArc() ? bulge(from, to, source) : 0));
        }
        edges.removeIf(edge -> edge.from().coincides(edge.to()));
        return edges;
    }

    private Edge sourceOf(Coordinate[] ring, int side) {
        return Objects.requireNonNull(segments.get(undirected(ring[side], ring[side + 1])));
    }

    /** That of a piece of an arc, which turns about a centre on its left if it runs counter-clockwise. */
    private static double bulge(Coordinate from, Coordinate to, Edge arc) {
        LineSegment chord = new LineSegment(coordinate(arc.from()), coordinate(arc.to()));
        Coordinate centre = chord.pointAlongOffset(0.5, arc.chord() / 2 / StrictMath.tan(arc.angle() / 2));
        return Orientation.index(from, to, centre)
                * StrictMath.tan(StrictMath.asin(Math.min(1, from.distance(to) / 2 / arc.radius())) / 2);
    }

    /** The ends that meet nothing, and the middles of the lines that have the same face on both sides and no such end. */
    List<Point> looseEnds() {
        List<Point> loose = new ArrayList<>();
        degrees.forEach((at, degree) -> {
            if (degree == 1) {
                loose.add(point(at));
            }
        });
        for (Object bridge : polygonizer.getCutEdges()) {
            if (degrees.getOrDefault(((LineString) bridge).getCoordinateN(0), 0) > 2
                    || degrees.getOrDefault(((LineString) bridge).getCoordinateN(1), 0) > 2) {
                loose.add(point(((LineString) bridge).getCentroid().getCoordinate()));
            }
        }
        return loose;
    }
}
