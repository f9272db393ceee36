package org.obrazac.core.book.plane;

import java.util.List;
import org.obrazac.core.Angles;
import org.obrazac.core.book.Position;
import org.obrazac.core.book.SetUp;
import org.obrazac.core.book.Sight;

/**
 * A set-up whose place and orientation are known.
 *
 * @param zero the bearing of the circle's zero, in arc seconds
 * @param on the sights that it is oriented on; none where the orientation was typed
 */
public record Oriented(SetUp setUp, Position at, double zero, List<Sight> on) {
    public double bearing(Sight sight) {
        return Angles.positive(zero + sight.direction());
    }

    /** What a sight's bearing lacks of the bearing to a position. */
    public double residual(Sight sight, Position target) {
        return Angles.signed(at.bearingTo(target) - bearing(sight));
    }
}
