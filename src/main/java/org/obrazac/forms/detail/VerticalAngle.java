package org.obrazac.forms.detail;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Angles;
import org.obrazac.engine.CommonColumns;
import org.obrazac.engine.FormContext;
import org.obrazac.table.Row;
import org.obrazac.table.TypedAngle;
import org.obrazac.text.Text;
import org.obrazac.text.messages.DetailMessages;
import org.obrazac.workbook.Blank;

/** Reads an angle above or below the horizon. */
final class VerticalAngle {
    private VerticalAngle() {}

    static Blank.Slot slot() {
        return Blank.Slot.text(CommonColumns.VERTICAL_ANGLE, DetailMessages.HINT_VERTICAL_ANGLE);
    }

    /** Null where it is refused, as an empty cell is. A zenith distance typed by mistake never passes in silence. */
    static @Nullable TypedAngle read(Row row, FormContext context) {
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
            context.findings().warn(angle.ref(), DetailMessages.VERTICAL_ANGLE_STEEP, typed);
        }
        return angle;
    }
}
