package org.obrazac.forms.traverse;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.core.detail.Slope;
import org.obrazac.engine.CommonColumns;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.Precision;
import org.obrazac.engine.VerticalAngle;
import org.obrazac.table.Column;
import org.obrazac.table.Row;
import org.obrazac.table.TypedAngle;
import org.obrazac.text.messages.DetailMessages;
import org.obrazac.text.messages.TraverseMessages;

/** Reads the horizontal length of a traverse's side, and finds on which point's row a sheet keeps it. */
final class SideLengths {
    private SideLengths() {}

    /**
     * Whether each length stands on the row of the point that it reaches. Only a sheet that makes no sense the usual way is
     * read so: the start has its angle or bearing and no length, and the last point that is no orientation has one.
     */
    static boolean areOnArrival(List<PointRows> points) {
        int first = IntStream.range(0, points.size())
                .filter(i -> points.get(i).hasLength())
                .min()
                .orElse(0);
        int last = IntStream.range(0, points.size())
                .filter(i -> points.get(i).hasLength())
                .max()
                .orElse(0);
        boolean everyBearing = points.stream().allMatch(point -> point.has(CommonColumns.BEARING));
        if (first == 0
                || first > 2
                || everyBearing
                || points.stream().anyMatch(point -> point.rows().size() != 1)) {
            return false;
        }
        PointRows start = points.get(first - 1);
        boolean startLeads = start.has(TraverseTable.ANGLE)
                || start.has(CommonColumns.BEARING)
                || areBearingsOnArrival(points)
                || (first == 1 && !points.get(last).has(TraverseTable.ANGLE));
        if (!startLeads || !points.subList(first, last).stream().allMatch(PointRows::hasLength)) {
            return false;
        }
        boolean orientedAtEnd = last == points.size() - 2 && points.get(last).has(TraverseTable.ANGLE);
        return last == points.size() - 1 || (first == 2 && orientedAtEnd);
    }

    /** Where lengths are on arrival, so are the bearings if the start has none and the end has one. */
    static boolean areBearingsOnArrival(List<PointRows> points) {
        return !points.get(0).has(CommonColumns.BEARING)
                && points.get(points.size() - 1).has(CommonColumns.BEARING);
    }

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
