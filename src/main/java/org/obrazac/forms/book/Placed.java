package org.obrazac.forms.book;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.book.Position;
import org.obrazac.sheet.CellRef;
import org.obrazac.table.read.Row;

/**
 * A point whose position is settled.
 *
 * @param cell where it is given, or first sighted
 * @param from the polar sights whose mean it is
 * @param fix the adjustment that it comes from, if any
 */
record Placed(
        String name,
        Position at,
        Method method,
        Row row,
        CellRef cell,
        List<Sight> from,
        @Nullable PointFix fix) {
    /** Whether its position was computed from this sight. */
    boolean follows(Sight sight) {
        return from.contains(sight)
                || (fix != null
                        && fix.ties().stream().anyMatch(tie -> tie.sight().equals(sight)));
    }

    boolean isComputed() {
        return method != Method.GIVEN && method != Method.RECORDED;
    }
}
