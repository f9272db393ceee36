package org.obrazac.core.book;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Angles;

/**
 * How a book is computed, and the limits that its readings are held to. Angles are in arc seconds and lengths in metres.
 *
 * @param network whether its heights are adjusted together
 * @param forward whether points are carried as a controller does it: from the first set-up that measures them, and unrounded. Every later sight only checks them
 */
public record BookRules(
        boolean network,
        boolean forward,
        double refraction,
        double faceLimit,
        double setLimit,
        double orientationLimit,
        double lengthLimit,
        double pointLimit,
        double heightLimit,
        double directionSigma,
        double lengthSigma) {
    /** How far beside the middle of a near prism a careful observer may point. */
    private static final double POINTING = 0.003;

    /** How far a given point's mark may lie from its coordinates. */
    private static final double CENTRING = 0.02;

    /** Those of some sights to one point, or along one line, that give its value. */
    public List<Sight> carrying(List<Sight> sights) {
        return forward
                ? sights.stream()
                        .filter(sight -> sight.setUp().equals(sights.get(0).setUp()))
                        .toList()
                : sights;
    }

    /** For 2c and for twice the index error. Like the next two, it is wider for a near target. */
    public double betweenFaces(@Nullable Double length) {
        return faceLimit + asAngle(POINTING, length);
    }

    public double betweenSets(@Nullable Double length) {
        return setLimit + asAngle(POINTING, length);
    }

    public double ofOrientation(@Nullable Double length) {
        return orientationLimit + asAngle(CENTRING, length);
    }

    /** Between two measurements of one length. */
    public double betweenLengths(double length) {
        return lengthLimit + length / 20_000;
    }

    /** Between two positions of a point, or a length and its coordinates. */
    public double ofPosition(double length) {
        return pointLimit + length / 5000;
    }

    /** Between the two ways of a height difference. */
    public double bothWays(double length) {
        return heightLimit + 0.0004 * length;
    }

    /** Between two heights of a point, on which a pole is not set twice alike. */
    public double ofHeight(double length) {
        return Math.max(pointLimit, bothWays(length));
    }

    /** In arc seconds, with a millimetre of centring. */
    public double sigmaOfDirection(@Nullable Double length) {
        return Math.hypot(directionSigma, asAngle(0.001, length));
    }

    /** In millimetres, with 2 mm for each kilometre. */
    public double sigmaOfLength(double length) {
        return 1000 * lengthSigma + length / 500;
    }

    private static double asAngle(double across, @Nullable Double length) {
        return length == null ? 0 : Angles.RHO * across / Math.max(1, length);
    }
}
