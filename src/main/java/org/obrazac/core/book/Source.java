package org.obrazac.core.book;

/**
 * Where a value of the book comes from. The core computes nothing from it, and hands it back with whatever it finds.
 *
 * @param row the caller's number for a row of the book, or for a value that is given elsewhere
 */
public record Source(int row, Part part) {
    /** Which of a row's values. */
    public enum Part {
        STATION,
        TARGET,
        DIRECTION,
        /** In the columns of the second face, like the second zenith. */
        SECOND_DIRECTION,
        ZENITH,
        SECOND_ZENITH,
        SLOPE,
        LENGTH,
        /** On a set-up's own row, like the next. */
        STATION_POSITION,
        STATION_HEIGHT,
        /** What the instrument stored for a target, like the next. */
        RECORDED_POSITION,
        RECORDED_HEIGHT,
        /** A position or a height from outside the book. */
        GIVEN;

        public boolean isAngle() {
            return this == DIRECTION || this == SECOND_DIRECTION || this == ZENITH || this == SECOND_ZENITH;
        }
    }
}
