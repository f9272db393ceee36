package org.obrazac.input.instrument;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.book.Position;

/** A point's coordinates in metres: Y counts east, and X north. Any may be missing. */
public record Coordinates(
        @Nullable BigDecimal y,
        @Nullable BigDecimal x,
        @Nullable BigDecimal h) {
    static final Coordinates NONE = new Coordinates(null, null, null);

    /** Refuses one of Y and X without the other. */
    static Coordinates of(@Nullable BigDecimal y, @Nullable BigDecimal x, @Nullable BigDecimal h) throws BadRecord {
        if ((y == null) != (x == null)) {
            throw new BadRecord();
        }
        return new Coordinates(y, x, h);
    }

    boolean hasPosition() {
        return y != null && x != null;
    }

    /** Whether no value that both have differs by more than so many metres. */
    boolean agrees(Coordinates other, double within) {
        return agree(y, other.y, within) && agree(x, other.x, within) && agree(h, other.h, within);
    }

    /** How far from another point a sight from here ends, in metres; NaN where either has no position. The bearing is in arc seconds. */
    double missOf(double bearing, double length, Coordinates other) {
        return position().toward(bearing, length).distanceTo(other.position());
    }

    /** With NaN for a coordinate that it lacks. */
    Position position() {
        return new Position(y == null ? Double.NaN : y.doubleValue(), x == null ? Double.NaN : x.doubleValue());
    }

    boolean hasPositionOf(Coordinates other) {
        return hasPosition() && other.hasPosition() && agree(y, other.y, 0) && agree(x, other.x, 0);
    }

    private static boolean agree(@Nullable BigDecimal one, @Nullable BigDecimal other, double within) {
        return one == null || other == null || one.subtract(other).abs().doubleValue() <= within;
    }

    /** Y, X and H as the cells of a row. */
    public List<Object> cells() {
        return Stream.<@Nullable Object>of(y, x, h)
                .<Object>map(value -> value == null ? "" : value)
                .toList();
    }

    /** Controllers store the height 0 for a point that has none. */
    Coordinates withoutZeroHeight() {
        return h != null && h.signum() == 0 ? new Coordinates(y, x, null) : this;
    }
}
