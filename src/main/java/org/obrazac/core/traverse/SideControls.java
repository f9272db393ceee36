package org.obrazac.core.traverse;

import java.math.BigDecimal;
import org.obrazac.core.Angles;
import org.obrazac.core.Decimals;
import org.obrazac.core.Point;

/**
 * The control values of one side, from its bearing and length alone: none uses Δy′ or Δx′, or the sine and cosine that
 * gave them.
 *
 * <p>Each control may miss by one unit of the last decimal, Berković's by half of one, and that by logarithms also by their own
 * rounding. The remainders by nine must agree exactly.
 *
 * @param offset ±δ ∓ 45°, where δ is the bearing within its quadrant
 * @param sum d·√2·cos(±δ ∓ 45°), by machine
 * @param p1 Đ. Berković's d·sin(ν + 45°)/√2; p2 has the cosine
 * @param czech d·(1 + sin ν + cos ν)
 * @param signedSum d·√2·sin(ν + 45°), for Δx′ + Δy′
 * @param signedDifference d·√2·cos(ν + 45°), for Δx′ − Δy′
 */
public record SideControls(
        double offset,
        double sum,
        Logarithms logarithms,
        double p1,
        double p2,
        double czech,
        double signedSum,
        double signedDifference) {
    private static final double EIGHTH = Angles.TURN / 8;
    private static final double ROOT_TWO = Math.sqrt(2);
    private static final double NOISE = 1e-9;

    public enum Kind {
        SUM,
        LOGARITHMS,
        BERKOVIC,
        CZECH,
        SIGNED
    }

    /** The first control again, with five-place logarithms. That of the cosine has 10 added, as in the tables. */
    public record Logarithms(BigDecimal length, BigDecimal cosine) {
        public static final BigDecimal ROOT_TWO = new BigDecimal("0.15051");

        /** Three logarithms, each rounded by up to half a unit of the fifth place. */
        private static final double RELATIVE_ERROR = 1.5e-5 * Math.log(10);

        public BigDecimal total() {
            return ROOT_TWO.add(length).add(cosine).subtract(BigDecimal.TEN);
        }

        public double number() {
            return StrictMath.pow(10, total().doubleValue());
        }
    }

    /** How far a control is from the figures that it checks, and how far their rounding alone could take it. */
    public record Check(double difference, double allowed) {
        public boolean holds() {
            return difference <= allowed + NOISE;
        }
    }

    public static SideControls of(BigDecimal bearing, BigDecimal length) {
        double nu = bearing.doubleValue();
        double d = length.doubleValue();
        double offset = Math.abs(nu % Angles.RIGHT - EIGHTH);
        Logarithms logarithms = new Logarithms(
                Decimals.round(StrictMath.log10(d), 5), Decimals.round(10 + StrictMath.log10(Angles.cos(offset)), 5));
        // The Czech tables give the whole factor by ν; here it comes from the half angle.
        double factor = 2 * Angles.cos(nu / 2) * (Angles.cos(nu / 2) + Angles.sin(nu / 2));
        double sine = Angles.sin(nu + EIGHTH);
        double cosine = Angles.cos(nu + EIGHTH);
        return new SideControls(
                offset,
                d * ROOT_TWO * Angles.cos(offset),
                logarithms,
                d / ROOT_TWO * sine,
                d / ROOT_TWO * cosine,
                d * factor,
                d * ROOT_TWO * sine,
                d * ROOT_TWO * cosine);
    }

    /** Checks Δy′ and Δx′ as they are printed; each may be off by half a unit of its last decimal. */
    public Check check(Kind kind, BigDecimal length, Point difference) {
        double dy = difference.y().doubleValue();
        double dx = difference.x().doubleValue();
        double unit = Math.pow(10, -difference.decimals());
        double sizes = Math.abs(dy) + Math.abs(dx);
        return switch (kind) {
            case SUM -> new Check(Math.abs(sizes - sum), unit);
            case LOGARITHMS ->
                new Check(
                        Math.abs(sizes - logarithms.number()), unit + logarithms.number() * Logarithms.RELATIVE_ERROR);
            case BERKOVIC -> new Check(Math.max(Math.abs(p1 - p2 - dy), Math.abs(p1 + p2 - dx)), unit / 2);
            case CZECH -> new Check(Math.abs(length.doubleValue() + dy + dx - czech), unit);
            case SIGNED ->
                new Check(Math.max(Math.abs(dx + dy - signedSum), Math.abs(dx - dy - signedDifference)), unit);
        };
    }
}
