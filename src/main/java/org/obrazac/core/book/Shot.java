package org.obrazac.core.book;

import org.jspecify.annotations.Nullable;
import org.obrazac.core.Angles;

/**
 * A sight as it was read. Angles are in arc seconds and lengths in metres; what is empty is null.
 *
 * @param row the caller's number for its row
 * @param length horizontal, as it was typed
 * @param set the label that holds for its row; empty where the sets are not numbered
 * @param faceTwo as it is typed for its row; null where nothing says
 * @param secondOfRow whether it stands in the columns of the second face, beside the first
 */
public record Shot(
        int row,
        String station,
        Aim aim,
        @Nullable Double direction,
        @Nullable Double zenith,
        @Nullable Double slope,
        @Nullable Double length,
        String set,
        Recorded recorded,
        @Nullable Boolean faceTwo,
        boolean secondOfRow) {

    /**
     * Where the telescope pointed. Only readings with the same aim are averaged.
     *
     * @param along the point's offset from the prism, away from the instrument; {@code across} is to the right
     */
    public record Aim(String target, @Nullable Double targetHeight, double along, double across, double rise) {
        public boolean isBeside() {
            return along != 0 || across != 0;
        }

        /** What the offset adds to the direction of a prism at this horizontal length. */
        public double turn(double length) {
            return StrictMath.atan2(across, length + along) * Angles.RHO;
        }

        /** The horizontal length to the point, from that to the prism. */
        public double reach(double length) {
            return StrictMath.hypot(length + along, across);
        }
    }

    /** The coordinates that the instrument stored. */
    public record Recorded(
            @Nullable Position position, @Nullable Double height) {}

    public String target() {
        return aim.target();
    }

    /** Horizontal, on the ground, to the prism. */
    @Nullable
    public Double horizontal() {
        return slope != null && zenith != null ? Double.valueOf(slope * Math.abs(Angles.sin(zenith))) : length;
    }

    public Source.Part lengthPart() {
        return slope != null && zenith != null ? Source.Part.SLOPE : Source.Part.LENGTH;
    }

    public Source.Part directionPart() {
        return secondOfRow ? Source.Part.SECOND_DIRECTION : Source.Part.DIRECTION;
    }

    public Source.Part zenithPart() {
        return secondOfRow ? Source.Part.SECOND_ZENITH : Source.Part.ZENITH;
    }
}
