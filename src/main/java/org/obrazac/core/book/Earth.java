package org.obrazac.core.book;

/**
 * What the Earth's curvature and the air do to a sight. Lengths and heights are in metres.
 *
 * <p>In the reduction of a length that was measured one way, the term (1 − k)·Δh/2 changes 500 m with a rise of 100 m by 3.4 mm.
 */
public final class Earth {
    /** The mean radius of curvature at the region's latitude. */
    public static final double RADIUS = 6_377_000;

    private Earth() {}

    /** What curvature and refraction add to a trigonometric height difference: (1 − k)·d²/2R. */
    public static double curvature(double length, double refraction) {
        return (1 - refraction) * length * length / (2 * RADIUS);
    }

    /** A length on the ellipsoid, over the same length at a height: R/(R + H). */
    public static double toEllipsoid(double height) {
        return RADIUS / (RADIUS + height);
    }

    /**
     * How far above a sight's middle the length s·sin z holds. The plumb lines converge, so it is the length at the target's height, and
     * refraction, which lessens z, takes the share k of that back: (1 − k)·Δh/2.
     */
    public static double aboveMiddle(double rise, double refraction) {
        return (1 - refraction) * rise / 2;
    }
}
