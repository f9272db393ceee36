package org.obrazac.core.area;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.math.Vector2D;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.obrazac.core.Point;

/**
 * Cuts parts off a parcel, one after another. Each cut's new corners are rounded at once, by JTS's snap rounding, so the
 * parts are exactly what their printed corners enclose. A rounded corner lies a little beside the side that it divides, and
 * the tolerances say how much area that can make.
 *
 * <p>Lengths in here are in units of the last decimal.
 */
public final class Division {
    /** How far rounding can move a point: half the diagonal of a square unit. */
    private static final double ROUNDING = 0.7072;

    /** In the coordinates' unit. A given point this near to a side is meant to lie on it, and becomes a corner. */
    private static final double ON_SIDE = 0.015;

    /** A run of sides counts as one side if it keeps within this part of its length from the straight line. */
    private static final double MOST_BENT = 0.1;

    private static final PrecisionModel WHOLE_UNITS = new PrecisionModel(1);

    /**
     * What one cut has made.
     *
     * @param corners the new ones, in the direction of the side; for a cut across the side, away from it
     * @param ambiguous whether a cut in another direction through the point would give the area too
     */
    public record NewCorners(List<Point> corners, boolean ambiguous) {}

    /** A part that has been cut off. Later cuts may still end on its sides. */
    private static final class Part {
        private final Cut cut;

        /** How far its cut lay before rounding, so that the rounding does not add up from strip to strip. */
        private final double reach;

        private Polygon polygon;
        private double tolerance;

        Part(Cut cut, Polygon polygon, double reach) {
            this.cut = cut;
            this.reach = reach;
            this.polygon = polygon;
            this.tolerance = polygon.getLength() * ROUNDING;
        }
    }

    private record Split(Polygon part, Polygon rest, Polygon unrounded) {}

    private final DividedShape shape;
    private final int decimals;
    private final double onSide;
    private final Polygon whole;
    private final List<Part> parts = new ArrayList<>();
    private Polygon rest;
    private double tolerance;

    /**
     * Begins a division.
     *
     * @param parcel a sound one, without additions and deductions
     * @param decimals of the new corners
     */
    public Division(ParcelShape parcel, int decimals) throws Cut.Impossible {
        this.decimals = decimals;
        onSide = Math.max(1.5, ON_SIDE * Math.pow(10, decimals));
        shape = new DividedShape(parcel, decimals);
        whole = shape.polygon();
        rest = whole;
    }

    /** Cuts a part off what remains. After a failure the division is not to be used. */
    public NewCorners cut(Cut cut) throws Cut.Impossible {
        Coordinate from = shape.coordinate(cut.from());
        Coordinate to = shape.coordinate(cut.to());
        LineString side = side(rest, from, to)
                .or(() -> side(whole, from, to))
                .orElseThrow(() -> new Cut.Impossible(Cut.Obstacle.NO_SIDE));
        Polygon before = rest;
        List<Coordinate> through = cut.through().stream().map(shape::coordinate).toList();
        through.forEach(this::enterIfOnSide);
        List<LineSegment> edges = edgesAlong(side, cut);
        Vector2D along = Vector2D.create(from, to).normalize();
        Vector2D inward = cut.square() ? along : inward(side);
        boolean crossesSide = cut.square();
        if (through.size() > 1) {
            if (through.get(0).equals2D(through.get(1))) {
                throw new Cut.Impossible(Cut.Obstacle.OUT_OF_REACH);
            }
            inward = Vector2D.create(through.get(0), through.get(1)).normalize().rotateByQuarterCircle(1);
            double first = inward.dot(Vector2D.create(through.get(0), from));
            double last = inward.dot(Vector2D.create(through.get(0), to));
            crossesSide = first * last < 0 && Math.min(Math.abs(first), Math.abs(last)) > onSide;
            inward = (crossesSide ? first : first + last) > 0 ? inward.negate() : inward;
        }
        Coordinate anchor = crossesSide
                ? nearStart(edges, along)
                : Collections.max(edges, Comparator.comparingDouble(LineSegment::getLength))
                        .midPoint();
        CutSearch search = new CutSearch(rest, edges, anchor, inward, shape::area);
        BigDecimal wanted = cut.area();
        BigDecimal width = cut.width();
        Stream<Polygon> pieces;
        if (width != null) {
            double begun = parts.stream()
                    .filter(part -> cut.follows(part.cut))
                    .mapToDouble(part -> part.reach)
                    .max()
                    .orElse(0);
            pieces = search
                    .parallelThrough(List.of(inward.multiply(
                                    begun + width.movePointRight(decimals).doubleValue())
                            .translate(from)))
                    .stream();
        } else if (wanted == null) {
            pieces = search.parallelThrough(through).stream();
        } else {
            double area = wanted.movePointRight(2 * decimals).doubleValue();
            pieces = through.isEmpty() ? search.parallel(area).stream() : search.through(through.get(0), area);
        }
        LineSegment straight = new LineSegment(from, to);
        ToDoubleFunction<Coordinate> order = crossesSide ? straight::distancePerpendicular : straight::projectionFactor;
        List<Split> splits = soundSplits(pieces.iterator(), before);
        Split split = withoutStrayCorners(splits.get(0));
        List<Coordinate> corners = accept(split);
        parts.add(new Part(cut, split.part, reach(splits.get(0).unrounded, from, cut.square() ? along : inward(side))));
        return new NewCorners(
                corners.stream()
                        .sorted(Comparator.comparingDouble(order))
                        .map(shape::point)
                        .toList(),
                splits.size() > 1);
    }

    private static Vector2D inward(LineString side) {
        return Vector2D.create(side.getCoordinateN(0), side.getCoordinateN(side.getNumPoints() - 1))
                .normalize()
                .rotateByQuarterCircle(1);
    }

    private static double reach(Polygon part, Coordinate from, Vector2D direction) {
        return Stream.of(part.getCoordinates())
                .mapToDouble(corner -> direction.dot(Vector2D.create(from, corner)))
                .max()
                .orElseThrow();
    }

    /** A point of what remains of the side, just after its beginning. Edges that run across the side are earlier cuts, and come last. */
    private static Coordinate nearStart(List<LineSegment> edges, Vector2D along) {
        ToDoubleFunction<LineSegment> heading = edge -> along.dot(Vector2D.create(edge.p0, edge.p1)) / edge.getLength();
        LineSegment first = Collections.min(
                edges,
                Comparator.<LineSegment, Boolean>comparing(edge -> Math.abs(heading.applyAsDouble(edge)) < 0.5)
                        .thenComparingDouble(edge -> along.dot(Vector2D.create(edge.midPoint()))));
        double share = 1 / first.getLength();
        return first.pointAlong(heading.applyAsDouble(first) > 0 ? share : 1 - share);
    }

    /** The shorter way along the outline between two corners, running with the parcel on its left. */
    private static Optional<LineString> side(Polygon polygon, Coordinate from, Coordinate to) {
        List<Coordinate> ring = Polygons.corners(polygon.getExteriorRing(), true);
        if (from.equals2D(to) || !ring.contains(from) || !ring.contains(to)) {
            return Optional.empty();
        }
        LineSegment straight = new LineSegment(from, to);
        return Stream.of(way(ring, from, to), way(ring, to, from))
                .min(Comparator.comparingDouble(LineString::getLength))
                .filter(way -> Stream.of(way.getCoordinates())
                        .allMatch(corner -> straight.distance(corner) <= MOST_BENT * straight.getLength()));
    }

    private static LineString way(List<Coordinate> ring, Coordinate start, Coordinate end) {
        List<Coordinate> corners = new ArrayList<>(ring);
        Collections.rotate(corners, -corners.indexOf(start));
        return Plane.FACTORY.createLineString(
                corners.subList(0, corners.indexOf(end) + 1).toArray(Coordinate[]::new));
    }

    /** What remains of the side. Where a strip has taken it all, the next strip lies along that one. */
    private List<LineSegment> edgesAlong(LineString side, Cut cut) throws Cut.Impossible {
        List<LineSegment> edges = Polygons.edges(rest.getExteriorRing());
        List<LineSegment> along = edges.stream()
                .filter(edge -> edge.getLength() > 2 * onSide
                        && Stream.of(edge.p0, edge.midPoint(), edge.p1)
                                .allMatch(point -> Polygons.distance(side, point) <= onSide + parts.size() * ROUNDING))
                .toList();
        for (int i = parts.size() - 1; i >= 0 && along.isEmpty(); i--) {
            List<LineSegment> ofStrip =
                    parts.get(i).cut.hasSideOf(cut) ? Polygons.edges(parts.get(i).polygon) : List.of();
            along = edges.stream()
                    .filter(edge -> ofStrip.stream().anyMatch(edge::equalsTopo))
                    .toList();
        }
        if (along.isEmpty()) {
            throw new Cut.Impossible(Cut.Obstacle.SIDE_GONE);
        }
        return along;
    }

    private void enterIfOnSide(Coordinate point) {
        LineSegment nearest = nearestEdge(rest, point);
        double along = nearest.projectionFactor(point);
        if (along > 0 && along < 1 && nearest.distance(point) <= onSide) {
            rest = Polygons.withCorners(rest, nearest, List.of(point));
            divideEdge(nearest, List.of(point), nearest.distance(point));
        }
    }

    private static LineSegment nearestEdge(Polygon polygon, Coordinate point) {
        return Collections.min(Polygons.edges(polygon), Comparator.comparingDouble(edge -> edge.distance(point)));
    }

    /** The first two different pieces that can be cut off, or else the first one's obstacle. */
    private List<Split> soundSplits(Iterator<Polygon> pieces, Polygon before) throws Cut.Impossible {
        List<Split> splits = new ArrayList<>();
        List<Cut.Obstacle> obstacles = new ArrayList<>();
        while (splits.size() < 2 && pieces.hasNext()) {
            Polygon piece = pieces.next();
            List<Polygon> part = Polygons.in(OverlayNG.overlay(rest, piece, OverlayNG.INTERSECTION, WHOLE_UNITS));
            List<Polygon> left = Polygons.in(OverlayNG.overlay(rest, piece, OverlayNG.DIFFERENCE, WHOLE_UNITS));
            if (part.isEmpty() || left.isEmpty()) {
                obstacles.add(Cut.Obstacle.OUT_OF_REACH);
            } else if (part.size() > 1 || left.size() > 1) {
                obstacles.add(Cut.Obstacle.FALLS_APART);
            } else if (!shape.keepsArcs(before, List.of(part.get(0), left.get(0)))) {
                obstacles.add(Cut.Obstacle.CROSSES_ARC);
            } else if (splits.stream()
                    .noneMatch(first -> first.part.equalsExact(part.get(0), 2) || first.part.equalsNorm(part.get(0)))) {
                splits.add(new Split(part.get(0), left.get(0), piece));
            }
        }
        if (splits.isEmpty()) {
            throw new Cut.Impossible(obstacles.isEmpty() ? Cut.Obstacle.OUT_OF_REACH : obstacles.get(0));
        }
        return splits;
    }

    /** A cut that just misses an old corner is drawn through it, and leaves a needless new one beside it in one of the two. */
    private Split withoutStrayCorners(Split split) {
        Set<Coordinate> kept = new HashSet<>(Arrays.asList(split.part.getCoordinates()));
        kept.retainAll(new HashSet<>(Arrays.asList(split.rest.getCoordinates())));
        kept.addAll(Arrays.asList(rest.getCoordinates()));

        return new Split(
                Polygons.keeping(split.part, kept::contains),
                Polygons.keeping(split.rest, kept::contains),
                split.unrounded);
    }

    /** Gives the new corners. */
    private List<Coordinate> accept(Split split) {
        Set<Coordinate> old = new HashSet<>(Arrays.asList(rest.getCoordinates()));
        List<Coordinate> corners = Stream.of(split.part, split.rest)
                .flatMap(polygon -> Stream.of(polygon.getCoordinates()))
                .filter(corner -> !old.contains(corner))
                .distinct()
                .toList();
        Polygon before = rest;
        corners.stream()
                .collect(
                        Collectors.groupingBy(corner -> nearestEdge(before, corner), TreeMap::new, Collectors.toList()))
                .forEach((edge, onIt) -> divideEdge(edge, onIt, ROUNDING));
        rest = split.rest;
        return corners;
    }

    /** A part that shares the edge gets the corners too, so that no sliver stays between neighbours. */
    private void divideEdge(LineSegment edge, List<Coordinate> corners, double beside) {
        double sliver = edge.getLength() * beside * corners.size() / 2;
        tolerance += sliver;
        for (Part part : parts) {
            if (Polygons.edges(part.polygon).stream().anyMatch(edge::equalsTopo)) {
                part.polygon = Polygons.withCorners(part.polygon, edge, corners);
                part.tolerance += sliver;
            }
        }
    }

    /** Those that were cut off, in their order, and then what remains. */
    public List<ParcelShape> parts() {
        return Stream.concat(parts.stream().map(part -> part.polygon), Stream.of(rest))
                .map(shape::shape)
                .toList();
    }

    /** By how much rounding can make a part that was cut off differ from its wanted area. */
    public BigDecimal toleranceOf(int part) {
        return area(parts.get(part).tolerance);
    }

    /** By how much rounding can make the sum of the parts differ from the parcel. */
    public BigDecimal tolerance() {
        return area(tolerance);
    }

    private BigDecimal area(double units) {
        return BigDecimal.valueOf(units).movePointLeft(2 * decimals).setScale(2, RoundingMode.UP);
    }

    /**
     * The control, which knows nothing of the cuts: whether the parts are sound, lie on the parcel without overlapping, and
     * cover it, all but for so much area along its boundary.
     */
    public static boolean makeUp(ParcelShape parcel, List<ParcelShape> parts, BigDecimal tolerance) {
        if (parts.stream().anyMatch(part -> ShapeError.of(part).isPresent())) {
            return false;
        }
        List<List<List<Point>>> all = Stream.concat(Stream.of(parcel), parts.stream())
                .map(one -> one.boundary().stream().map(Ring::points).toList())
                .toList();
        Plane plane = Plane.around(all.stream().flatMap(List::stream).toList());
        List<Geometry> polygons = all.stream()
                .map(rings -> GeometryFixer.fix(plane.polygon(rings)))
                .toList();
        List<Geometry> pieces = polygons.subList(1, polygons.size());
        Geometry union = OverlayNGRobust.union(pieces);
        double overlap = pieces.stream().mapToDouble(Geometry::getArea).sum() - union.getArea();
        double stray = OverlayNGRobust.overlay(polygons.get(0), union, OverlayNG.SYMDIFFERENCE)
                .getArea();
        return plane.area(overlap).signum() == 0 && plane.area(stray).compareTo(tolerance) <= 0;
    }
}
