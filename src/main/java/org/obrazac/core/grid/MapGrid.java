package org.obrazac.core.grid;

import static org.obrazac.core.grid.GeodeticDatum.ETRS89;
import static org.obrazac.core.grid.GeodeticDatum.MGI_1901;
import static org.obrazac.core.grid.GeodeticDatum.WGS_84;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.ExtendedTransverseMercatorProjection;
import org.locationtech.proj4j.proj.Projection;

/**
 * One of the region's map grids, all of which are transverse Mercator projections. The parameters and the areas are
 * those of the EPSG dataset. Coordinates are in metres, with y to the east and x to the north.
 */
public final class MapGrid {
    private static final double GAUSS_KRUEGER = 0.9999;
    private static final double UTM = 0.9996;

    /** Work reaches over the edge of a zone or a state, so a point may lie this many degrees outside a grid's area. */
    private static final double MARGIN = 1;

    private static final Extent SLOVENIA = new Extent(45.42, 46.88, 13.38, 16.61);
    private static final Extent MACEDONIA = new Extent(40.85, 42.36, 20.45, 23.04);
    private static final Extent UTM_33 = new Extent(34, 84, 12, 18);
    private static final Extent UTM_34 = new Extent(34, 84, 18, 24);

    private static final List<MapGrid> ALL = List.of(
            zone(5, new Extent(42.95, 46.88, 13.38, 16.5), 8677, 3907, 31275),
            zone(6, new Extent(41.79, 46.55, 16.5, 19.51), 8678, 3908, 31276),
            zone(7, new Extent(40.85, 46.19, 19.5, 23.04), 6316, 3909, 31277),
            zone(8, new Extent(41.11, 44.7, 22.5, 23.04), 8679, 3910, 31279),
            new MapGrid("Slovenia D48/GK", MGI_1901, 15, GAUSS_KRUEGER, 500_000, -5_000_000, SLOVENIA, 3912, 3787),
            new MapGrid("MGI 1901 / Slovenia Grid", MGI_1901, 15, GAUSS_KRUEGER, 500_000, 0, SLOVENIA, 8686),
            new MapGrid("Slovenia D96/TM", ETRS89, 15, GAUSS_KRUEGER, 500_000, -5_000_000, SLOVENIA, 3794),
            new MapGrid(
                    "HTRS96/TM", ETRS89, 16.5, GAUSS_KRUEGER, 500_000, 0, new Extent(42.34, 46.54, 13.43, 19.43), 3765),
            new MapGrid(
                    "BH_ETRS89/TM",
                    ETRS89,
                    18,
                    GAUSS_KRUEGER,
                    500_000,
                    0,
                    new Extent(42.56, 45.27, 15.74, 19.62),
                    10329),
            new MapGrid(
                    "KOSOVAREF01 / Balkans zone 7",
                    ETRS89,
                    21,
                    GAUSS_KRUEGER,
                    7_500_000,
                    0,
                    new Extent(41.85, 43.25, 19.97, 21.8),
                    9141),
            new MapGrid("Macedonia State Coordinate System", MGI_1901, 21, GAUSS_KRUEGER, 500_000, 0, MACEDONIA, 6204),
            new MapGrid(
                    "Macedonia State Coordinate System truncated",
                    MGI_1901,
                    21,
                    GAUSS_KRUEGER,
                    500_000,
                    -4_000_000,
                    MACEDONIA,
                    9945),
            new MapGrid(
                    "SRB_ETRS89 / UTM 34N", ETRS89, 21, UTM, 500_000, 0, new Extent(41.85, 46.19, 18.81, 23.01), 8682),
            new MapGrid("ETRS89 / UTM 33N", ETRS89, 15, UTM, 500_000, 0, UTM_33, 25833),
            new MapGrid("ETRS89 / UTM 34N", ETRS89, 21, UTM, 500_000, 0, UTM_34, 25834),
            new MapGrid("WGS 84 / UTM 33N", WGS_84, 15, UTM, 500_000, 0, UTM_33, 32633),
            new MapGrid("WGS 84 / UTM 34N", WGS_84, 21, UTM, 500_000, 0, UTM_34, 32634));

    private final String name;
    private final GeodeticDatum datum;
    private final Projection projection;
    private final Extent area;

    /** The current code, and then the withdrawn ones that older GIS projects still give the same grid. */
    private final List<Integer> codes;

    private MapGrid(
            String name,
            GeodeticDatum datum,
            double meridian,
            double scale,
            double falseEast,
            double falseNorth,
            Extent area,
            Integer... codes) {
        this.name = name;
        this.datum = datum;
        this.projection = new ExtendedTransverseMercatorProjection(
                datum.ellipsoid(), Math.toRadians(meridian), 0, scale, falseEast, falseNorth);
        this.area = area;
        this.codes = List.of(codes);
    }

    private static MapGrid zone(int zone, Extent area, Integer... codes) {
        return new MapGrid(
                "MGI 1901 / Balkans zone " + zone,
                MGI_1901,
                3 * zone,
                GAUSS_KRUEGER,
                zone * 1e6 + 500_000,
                0,
                area,
                codes);
    }

    public static List<MapGrid> all() {
        return ALL;
    }

    /** The grid whose code stands in a text, as in {@code GK 7 (EPSG:6316)}. Empty where none does, or several do. */
    public static Optional<MapGrid> named(String text) {
        List<Integer> codes = EpsgCodes.in(text);
        List<MapGrid> named = ALL.stream()
                .filter(grid -> !Collections.disjoint(grid.codes, codes))
                .toList();
        return named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty();
    }

    /** Such as {@code EPSG:3765}. */
    public String code() {
        return EpsgCodes.written(codes.get(0));
    }

    public String name() {
        return name;
    }

    public GeodeticDatum datum() {
        return datum;
    }

    /** Whether a place has the same coordinates in both, as it has under a state's own code for a UTM zone. */
    public boolean agreesWith(MapGrid other) {
        return datum == other.datum && parameters().equals(other.parameters());
    }

    private List<Double> parameters() {
        return List.of(
                projection.getProjectionLongitude(),
                projection.getScaleFactor(),
                projection.getFalseEasting(),
                projection.getFalseNorthing());
    }

    /** False far outside the grid's area, as for the coordinates of another zone or with the axes exchanged. */
    public boolean covers(double y, double x) {
        // Beyond these the series of the projection wrap round the globe, and could land in the area by chance.
        return Math.abs(y - projection.getFalseEasting()) < 1e6
                && Math.abs(x - projection.getFalseNorthing()) < 1e7
                && covers(geographic(new Coordinates(y, x)));
    }

    public boolean covers(Geographic position) {
        return area.contains(position, MARGIN);
    }

    /** The point scale factor: a short length in the grid, over that length on the ellipsoid. */
    public double scaleAt(double y, double x) {
        // The projection is conformal, so the scale along the parallel is that of every direction.
        double step = 1e-3;
        Geographic at = geographic(new Coordinates(y, x));
        double inGrid = projected(new Geographic(at.latitude(), at.longitude() + step))
                .minus(projected(new Geographic(at.latitude(), at.longitude() - step)))
                .length();
        double sin = StrictMath.sin(Math.toRadians(at.latitude()));
        double parallelRadius = datum.ellipsoid().getA()
                * Math.sqrt((1 - sin * sin) / (1 - datum.ellipsoid().getEccentricitySquared() * sin * sin));
        return inGrid / (parallelRadius * Math.toRadians(2 * step));
    }

    /** On this grid's own datum. */
    public Geographic geographic(Coordinates position) {
        ProjCoordinate degrees =
                projection.inverseProject(new ProjCoordinate(position.y(), position.x()), new ProjCoordinate());
        return new Geographic(degrees.y, degrees.x);
    }

    /** From this grid's own datum. */
    public Coordinates projected(Geographic position) {
        ProjCoordinate metres =
                projection.project(new ProjCoordinate(position.longitude(), position.latitude()), new ProjCoordinate());
        return new Coordinates(metres.x, metres.y);
    }

    @Override
    public String toString() {
        return name + " (" + code() + ")";
    }
}
