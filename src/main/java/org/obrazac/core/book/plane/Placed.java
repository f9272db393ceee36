package org.obrazac.core.book.plane;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.book.Position;
import org.obrazac.core.book.Sight;
import org.obrazac.core.book.Source;

/**
 * A point whose position is settled.
 *
 * @param source where it is given, or first sighted
 * @param from the polar sights whose mean it is
 * @param fix the adjustment that it comes from, if any
 */
public record Placed(
        String name,
        Position at,
        Placement method,
        Source source,
        List<Sight> from,
        @Nullable PointFix fix) {
    /** A point that is known from outside the book. */
    public static Placed given(String name, Position at, Source source) {
        return new Placed(name, at, Placement.GIVEN, source, List.of(), null);
    }

    /** Whether its position was computed from this sight. */
    public boolean follows(Sight sight) {
        return from.contains(sight)
                || (fix != null
                        && fix.ties().stream().anyMatch(tie -> tie.sight().equals(sight)));
    }

    public boolean isComputed() {
        return method != Placement.GIVEN && method != Placement.RECORDED;
    }
}
