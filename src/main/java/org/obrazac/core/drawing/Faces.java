package org.obrazac.core.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.index.strtree.STRtree;
import org.obrazac.core.Point;
import org.obrazac.core.area.ParcelShape;
import org.obrazac.core.area.Ring;

/** The faces of a drawing. One that lies wholly in another is a hole of that one, and a face of its own too. */
public final class Faces {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    /** One face. It is an island if it lies in a hole of another. */
    public record Face(ParcelShape shape, boolean island) {}

    private final List<Face> all = new ArrayList<>();
    private final List<Geometry> outlines = new ArrayList<>();
    private final STRtree index = new STRtree();
    private final List<Point> looseEnds;

    private Faces(List<Ring> rings, List<Point> looseEnds) {
        this.looseEnds = looseEnds;
        for (Ring ring : rings) {
            CoordinateList corners = new CoordinateList(
                    ring.traced().stream().map(Linework::coordinate).toArray(Coordinate[]::new), false);
            corners.closeRing();
            Geometry outline = FACTORY.createPolygon(corners.toCoordinateArray());
            index.insert(outline.getEnvelopeInternal(), outlines.size());
            outlines.add(outline.isValid() ? outline : GeometryFixer.fix(outline));
        }
    }

    /**
     * From closed polylines, whose corners stay as they are drawn. One that is drawn twice counts once.
     *
     * @param holes further ones, which are known to be holes
     * @param nested whether any of the first may be a hole
     */
    public static Faces ofRings(List<List<Edge>> closed, List<List<Edge>> holes, boolean nested, int decimals) {
        Map<Set<Point>, List<Edge>> distinct = new LinkedHashMap<>();
        Set<Set<Point>> ofHoles =
                holes.stream().map(ring -> keyOf(shorterArcs(ring, decimals))).collect(Collectors.toSet());
        Stream.concat(closed.stream(), holes.stream())
                .map(ring -> shorterArcs(ring, decimals))
                .filter(ring -> ring.size() > 2)
                .forEach(ring -> distinct.putIfAbsent(keyOf(ring), ring));
        List<List<Edge>> rings = List.copyOf(distinct.values());
        List<Ring> outlines =
                rings.stream().map(ring -> Edge.ring(Ring.Kind.OUTLINE, ring)).toList();
        Faces faces = new Faces(outlines, List.of());
        List<List<Ring>> shapes = outlines.stream()
                .<List<Ring>>map(outline -> new ArrayList<>(List.of(outline)))
                .toList();
        boolean[] islands = new boolean[rings.size()];
        for (int i = 0; i < rings.size(); i++) {
            OptionalInt around =
                    nested || ofHoles.contains(keyOf(rings.get(i))) ? faces.around(i) : OptionalInt.empty();
            if (around.isPresent()) {
                islands[i] = true;
                shapes.get(around.getAsInt()).add(Edge.ring(Ring.Kind.HOLE, rings.get(i)));
            }
        }
        IntStream.range(0, rings.size())
                .forEach(i -> faces.all.add(new Face(new ParcelShape(shapes.get(i)), islands[i])));
        return faces;
    }

    private static Set<Point> keyOf(List<Edge> ring) {
        return ring.stream().map(edge -> edge.from().stripped()).collect(Collectors.toSet());
    }

    /** The form for areas takes the shorter arc over a side, and a ring needs three corners to tell its sense. */
    private static List<Edge> shorterArcs(List<Edge> ring, int decimals) {
        return ring.stream()
                .flatMap(edge -> edge
                        .within(ring.size() > 2 ? Math.PI : Math.min(Math.PI / 2, Math.abs(edge.angle()) / 2), decimals)
                        .stream())
                .toList();
    }

    /** From lines and arcs in any order, which may cross, or end on each other. */
    public static Faces ofLines(List<Edge> edges, int decimals) {
        Linework linework = new Linework(edges, decimals);
        List<ParcelShape> shapes = linework.faces().stream()
                .filter(face -> face.get(0).stream().anyMatch(Edge::isArc)
                        || face.get(0).size() > 2)
                .map(face -> new ParcelShape(IntStream.range(0, face.size())
                        .filter(i -> face.get(i).size() > 1)
                        .mapToObj(i -> Edge.ring(
                                i == 0 ? Ring.Kind.OUTLINE : Ring.Kind.HOLE, shorterArcs(face.get(i), decimals)))
                        .toList()))
                .toList();
        Faces faces = new Faces(shapes.stream().map(ParcelShape::outline).toList(), linework.looseEnds());
        IntStream.range(0, shapes.size())
                .forEach(i ->
                        faces.all.add(new Face(shapes.get(i), faces.around(i).isPresent())));
        return faces;
    }

    /** The smallest other outline that holds all of one. */
    private OptionalInt around(int face) {
        Geometry own = outlines.get(face);
        return smallest(
                own.getEnvelopeInternal(),
                other -> other.getEnvelopeInternal().covers(own.getEnvelopeInternal())
                        && other.getArea() > own.getArea()
                        && other.covers(own));
    }

    private OptionalInt smallest(Envelope near, Predicate<Geometry> wanted) {
        List<Integer> found = new ArrayList<>();
        index.query(near, item -> found.add((Integer) item));
        return found.stream()
                .filter(i -> wanted.test(outlines.get(i)))
                .min(Comparator.comparingDouble(i -> outlines.get(i).getArea()))
                .map(OptionalInt::of)
                .orElse(OptionalInt.empty());
    }

    public List<Face> all() {
        return Collections.unmodifiableList(all);
    }

    /** The index of the face in which a position lies. */
    public OptionalInt at(Point position) {
        Geometry point = FACTORY.createPoint(Linework.coordinate(position));
        return smallest(point.getEnvelopeInternal(), outline -> outline.intersects(point));
    }

    /** Where a line ends without closing a face. */
    public List<Point> looseEnds() {
        return looseEnds;
    }
}
