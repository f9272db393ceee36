package org.obrazac.core.area;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Point;

/**
 * What is to be cut off a parcel: a part that lies along the side between two corners.
 *
 * <ul>
 *   <li>With an area, a width or a point alone, the cut is parallel to the side, or square to it.
 *   <li>With an area and a point, it passes through the point in the direction that gives the area.
 *   <li>With two points, it passes through both.
 * </ul>
 *
 * <p>Where the cut crosses the side, the part lies at the side's first end.
 *
 * @param area in the square of the coordinates' unit
 * @param width from the side, or for a square cut from its first end; after an earlier part that was cut alike, from that part
 */
public record Cut(
        Point from,
        Point to,
        @Nullable BigDecimal area,
        List<Point> through,
        @Nullable BigDecimal width,
        boolean square) {
    public Cut(Point from, Point to, @Nullable BigDecimal area, @Nullable Point through) {
        this(from, to, area, Stream.ofNullable(through).toList(), null, false);
    }

    /** Why a cut cannot be made. */
    public enum Obstacle {
        /** The parcel is in several pieces, or has a ring of two points and their arcs. */
        SHAPE,
        /** The two points are not the ends of a side, or of a nearly straight run of sides. */
        NO_SIDE,
        /** Earlier parts have taken the whole side. */
        SIDE_GONE,
        /** No position of the cut gives the area, or the cut through the point misses the parcel. */
        OUT_OF_REACH,
        /** The part, or what remains, would be in several pieces. */
        FALLS_APART,
        CROSSES_ARC
    }

    /** A cut that cannot be made. */
    public static final class Impossible extends Exception {
        private static final long serialVersionUID = 1;

        private final Obstacle obstacle;

        Impossible(Obstacle obstacle) {
            super(obstacle.name(), null, false, false);
            this.obstacle = obstacle;
        }

        public Obstacle obstacle() {
            return obstacle;
        }
    }

    boolean hasSideOf(Cut other) {
        return (from.coincides(other.from) && to.coincides(other.to))
                || (from.coincides(other.to) && to.coincides(other.from));
    }

    /** Whether it lies beside an earlier cut, as one strip does beside another. */
    public boolean follows(Cut other) {
        return square == other.square && hasSideOf(other) && (!square || from.coincides(other.from));
    }

    /**
     * The control of a width, from the rounded corners alone.
     *
     * @return how far a part reaches from the side, or for a square cut along it
     */
    public double reachOf(ParcelShape part) {
        Point along = to.minus(from);
        return part.outline().points().stream()
                        .map(corner -> corner.minus(from))
                        .mapToDouble(corner -> square
                                ? corner.y()
                                        .multiply(along.y())
                                        .add(corner.x().multiply(along.x()))
                                        .doubleValue()
                                : Math.abs(corner.y()
                                        .multiply(along.x())
                                        .subtract(corner.x().multiply(along.y()))
                                        .doubleValue()))
                        .max()
                        .orElseThrow()
                / from.distanceTo(to);
    }
}
