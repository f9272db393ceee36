package org.obrazac.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Angles;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.table.read.Row;
import org.obrazac.table.values.TypedAngle;
import org.obrazac.text.Text;
import org.obrazac.text.messages.DetailMessages;

/** Reads an angle above or below the horizon. */
public final class VerticalAngle {
    private VerticalAngle() {}

    /** Null where it is refused, as an empty cell is. A zenith distance typed by mistake never passes in silence. */
    public static @Nullable TypedAngle read(Row row, FormContext context) {
        TypedAngle angle = row.has(CommonColumns.VERTICAL_ANGLE)
                ? context.angles().signed(row, CommonColumns.VERTICAL_ANGLE)
                : context.angles().required(row, CommonColumns.VERTICAL_ANGLE);
        if (angle == null) {
            return null;
        }
        double size = angle.seconds().abs().doubleValue();
        Text typed = TypedAngle.formatOf(List.of(angle), 0).text(angle.seconds());
        if (size >= Angles.RIGHT) {
            context.findings().refuse(angle.ref(), DetailMessages.VERTICAL_ANGLE_IMPOSSIBLE, typed);
            return null;
        }
        if (size > Angles.RIGHT / 2) {
            row.table().doubts().value(angle.ref(), DetailMessages.VERTICAL_ANGLE_STEEP, typed);
        }
        return angle;
    }
}
