package org.obrazac.forms.traverse;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.core.detail.Slope;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.VerticalAngle;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.engine.columns.Precision;
import org.obrazac.table.Column;
import org.obrazac.table.read.Row;
import org.obrazac.table.values.TypedAngle;
import org.obrazac.text.messages.DetailMessages;
import org.obrazac.text.messages.TraverseMessages;

/** Reads the horizontal length of a traverse's side. */
final class SideLengths {
    private SideLengths() {}

    /** The column in which a row has its length. */
    static Column columnIn(PointRows point) {
        return !point.has(CommonColumns.LENGTH)
                        && (point.has(CommonColumns.SLOPE_LENGTH)
                                || !point.row().table().has(CommonColumns.LENGTH))
                ? CommonColumns.SLOPE_LENGTH
                : CommonColumns.LENGTH;
    }

    /** A slope length is reduced by the height difference or the vertical angle beside it. Null where it is refused. */
    static @Nullable BigDecimal read(Row row, Column column, FormContext context) {
        BigDecimal typed = row.requiredNumber(column);
        List<Column> slopes = List.of(CommonColumns.HEIGHT_DIFFERENCE, CommonColumns.VERTICAL_ANGLE);
        if (typed == null || column.equals(CommonColumns.LENGTH)) {
            slopes.stream()
                    .filter(slope -> row.has(slope) && !row.has(CommonColumns.SLOPE_LENGTH))
                    .forEach(slope -> context.findings()
                            .warn(
                                    row.table().headingRef(row.ref(slope).column()),
                                    TraverseMessages.SLOPE_NOT_APPLIED,
                                    slope));
            return typed;
        }
        if (slopes.stream().filter(row::has).count() != 1) {
            context.findings().refuse(row.ref(column), DetailMessages.SLOPE_NEEDS_ONE, slopes);
            return null;
        }
        BigDecimal rise = row.number(CommonColumns.HEIGHT_DIFFERENCE);
        if (rise != null && rise.abs().compareTo(typed) >= 0) {
            context.findings()
                    .refuse(row.ref(CommonColumns.HEIGHT_DIFFERENCE), DetailMessages.SLOPE_TOO_STEEP, rise, typed);
            return null;
        }
        TypedAngle angle = row.has(CommonColumns.VERTICAL_ANGLE) ? VerticalAngle.read(row, context) : null;
        Slope slope = rise != null
                ? Slope.byHeight(typed.doubleValue(), rise.doubleValue())
                : angle == null
                        ? null
                        : Slope.byAngle(typed.doubleValue(), angle.seconds().doubleValue());
        return slope == null ? null : Decimals.round(slope.length(), Precision.of(Stream.of(typed)));
    }
}
