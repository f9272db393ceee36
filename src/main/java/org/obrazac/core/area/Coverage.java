package org.obrazac.core.area;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.locationtech.jts.operation.relateng.RelateNG;
import org.locationtech.jts.operation.relateng.RelatePredicate;
import org.obrazac.core.Point;

/** How the members of a control group lie together, taken with straight sides. */
public final class Coverage {
    private final Plane plane;
    private final List<Geometry> members;
    private final List<Polygon> gaps = new ArrayList<>();
    private final List<Polygon> pieces;

    /** Two members, by their indexes, that cover the same ground. */
    public record Overlap(int first, int second, BigDecimal area, Point at) {}

    /** Ground that members surround and none covers. */
    public record Gap(BigDecimal area, List<Point> corners) {}

    /** A run of the outline's sides, between two of its points, that no member has for its outer boundary. */
    public record Parting(int from, int to) {}

    /** The outline, which may be empty, only sets how many decimals are kept. */
    public Coverage(List<ParcelShape> parcels, List<Point> outline) {
        List<List<Point>> all = new ArrayList<>();
        parcels.forEach(parcel -> parcel.boundary().forEach(ring -> all.add(ring.points())));
        all.add(outline);
        Plane common = Plane.around(all);
        plane = common;
        members = parcels.stream().map(parcel -> shape(parcel, common)).toList();
        Geometry union = OverlayNGRobust.union(members);
        // A gap is no hole of the union where it reaches the outside at a point, so all enclosed faces are tried.
        Polygonizer polygonizer = new Polygonizer();
        polygonizer.add(OverlayNGRobust.union(union.getBoundary()));
        List<Polygon> faces = Polygons.in(polygonizer.getGeometry());
        RelateNG covered = RelateNG.prepare(union);
        faces.stream()
                .filter(face -> !covered.evaluate(face.getInteriorPoint(), RelatePredicate.intersects()))
                .forEach(gaps::add);
        pieces = faces.isEmpty() ? faces : Polygons.in(OverlayNGRobust.union(List.<Geometry>copyOf(faces)));
    }

    private static Geometry shape(ParcelShape parcel, Plane plane) {
        // A ring of two points and their arcs has no straight area.
        List<List<Point>> rings = parcel.boundary().stream()
                .map(Ring::points)
                .filter(r -> r.size() > 2)
                .toList();
        return parcel.outline().points().size() > 2
                ? GeometryFixer.fix(plane.polygon(rings))
                : Plane.FACTORY.createPolygon();
    }

    /** A place well inside an outline and outside its holes, where its name can stand. */
    public static Point inside(List<List<Point>> rings) {
        if (rings.get(0).size() < 3) {
            return rings.get(0).get(0);
        }
        Plane plane = new Plane(rings.get(0).get(0), 3);
        return plane.point(plane.polygon(rings).getInteriorPoint().getCoordinate());
    }

    static boolean overlap(Geometry a, Geometry b) {
        return RelateNG.relate(a, b, "2********");
    }

    public List<Overlap> overlaps() {
        STRtree index = new STRtree();
        for (int i = 0; i < members.size(); i++) {
            index.insert(members.get(i).getEnvelopeInternal(), i);
        }
        List<Overlap> overlaps = new ArrayList<>();
        for (int i = 0; i < members.size(); i++) {
            Set<Integer> near = new TreeSet<>();
            index.query(members.get(i).getEnvelopeInternal(), item -> near.add((Integer) item));
            for (int j : near) {
                if (j > i && overlap(members.get(i), members.get(j))) {
                    Geometry both = OverlayNGRobust.overlay(members.get(i), members.get(j), OverlayNG.INTERSECTION);
                    Coordinate at = (both.isEmpty() ? members.get(j) : both)
                            .getInteriorPoint()
                            .getCoordinate();
                    overlaps.add(new Overlap(i, j, plane.area(both.getArea()), plane.point(at)));
                }
            }
        }
        return overlaps;
    }

    public List<Gap> gaps() {
        return gaps.stream()
                .map(gap -> new Gap(plane.area(gap.getArea()), points(((Polygon) gap.norm()).getExteriorRing())))
                .toList();
    }

    /** The outer boundary of each connected piece, run so that its 2P is positive. */
    public List<List<Point>> outlines() {
        return pieces.stream()
                .map(piece -> points(((Polygon) piece.norm()).getExteriorRing().reverse()))
                .toList();
    }

    public List<Parting> partings(List<Point> outline) {
        RelateNG boundary = RelateNG.prepare(Plane.FACTORY.createMultiLineString(
                pieces.stream().map(Polygon::getExteriorRing).toArray(LinearRing[]::new)));
        int n = outline.size();
        boolean[] parted = new boolean[n];
        for (int i = 0; i < n; i++) {
            Coordinate[] side = {plane.coordinate(outline.get(i)), plane.coordinate(outline.get((i + 1) % n))};
            parted[i] = !side[0].equals2D(side[1])
                    && !boundary.evaluate(Plane.FACTORY.createLineString(side), RelatePredicate.covers());
        }
        List<Parting> partings = new ArrayList<>();
        for (int i = 0; i < n; i++) {
            if (parted[i] && !parted[(i + n - 1) % n]) {
                int end = i;
                while (parted[end % n]) {
                    end++;
                }
                partings.add(new Parting(i, end % n));
            }
        }
        return partings.isEmpty() && parted[0] ? List.of(new Parting(0, n - 1)) : partings;
    }

    private List<Point> points(LinearRing ring) {
        return Arrays.stream(ring.getCoordinates())
                .limit(ring.getNumPoints() - 1)
                .map(plane::point)
                .toList();
    }
}
