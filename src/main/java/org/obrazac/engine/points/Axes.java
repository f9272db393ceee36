package org.obrazac.engine.points;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.sheet.Findings;
import org.obrazac.table.Qualifier;
import org.obrazac.table.read.Binding;
import org.obrazac.table.read.Contents;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Table;
import org.obrazac.text.messages.SheetMessages;

/** Warns where Y or X is missing, or they look exchanged. Areas and lengths come out the same then, so no control would tell. */
public final class Axes {
    /** A point is suspect where exchanging brings it this many times nearer to the others, and it is as far out. */
    private static final int TIMES = 20;

    private record TypedPosition(Row row, double y, double x) {
        /** The region's abscissae lie in this band. Its ordinates begin with the zone, 5 to 7, or have six digits. */
        boolean fitsGridExchanged() {
            boolean zoned = x > 5.3e6 && x < 7.8e6 && Math.abs(x % 1e6 - 5e5) < 2.5e5;
            return y > 4.5e6 && y < 5.25e6 && (zoned || (x > 2e5 && x < 8e5));
        }
    }

    private Axes() {}

    public static void warn(Contents contents, Findings findings) {
        for (Table table : contents.tables()) {
            if (table.has(CommonColumns.Y) && table.has(CommonColumns.X)) {
                warn(typed(table), table.type().isList() && hasTurns(contents), findings);
            } else {
                Stream.of(CommonColumns.Y, CommonColumns.X)
                        .filter(table::has)
                        .forEach(axis -> findings.warn(
                                table.span(axis)
                                        .map(span -> table.headingRef(span.first()))
                                        .orElse(table.ref()),
                                SheetMessages.AXIS_COLUMN_MISSING,
                                axis,
                                axis.equals(CommonColumns.Y) ? CommonColumns.X : CommonColumns.Y));
            }
        }
    }

    private static List<TypedPosition> typed(Table table) {
        List<TypedPosition> points = new ArrayList<>();
        for (Row row : table.rows()) {
            row.field(CommonColumns.Y)
                    .peek()
                    .ifPresent(y -> row.field(CommonColumns.X)
                            .peek()
                            .ifPresent(x -> points.add(new TypedPosition(row, y.doubleValue(), x.doubleValue()))));
        }
        return points;
    }

    /** Whether anything is measured to the left or to the right, which exchanged axes would mirror. */
    private static boolean hasTurns(Contents contents) {
        return contents.tables().stream()
                .flatMap(table -> table.bindings().values().stream())
                .map(Binding::column)
                .anyMatch(column ->
                        column.equals(CommonColumns.DIRECTION) || (column.isRead() && column.accepts(Qualifier.LEFT)));
    }

    private static void warn(List<TypedPosition> points, boolean mirrors, Findings findings) {
        if (points.isEmpty()) {
            return;
        }
        if (points.stream().allMatch(TypedPosition::fitsGridExchanged)) {
            Row first = points.get(0).row();
            if (mirrors) {
                first.table().doubts().meaning(first.ref(CommonColumns.Y), SheetMessages.AXES_MIRROR);
            } else {
                findings.warn(first.ref(CommonColumns.Y), SheetMessages.AXES_EXCHANGED);
            }
            return;
        }
        double y = median(points, TypedPosition::y);
        double x = median(points, TypedPosition::x);
        double spread = median(points, p -> Math.abs(p.y() - y) + Math.abs(p.x() - x));
        boolean inGrid = points.stream().anyMatch(p -> new TypedPosition(p.row(), p.x(), p.y()).fitsGridExchanged());
        for (TypedPosition p : points) {
            double exchanged = Math.abs(p.x() - y) + Math.abs(p.y() - x);
            boolean stray = points.size() > 2
                    && Math.abs(p.y() - y) + Math.abs(p.x() - x) > TIMES * Math.max(spread, exchanged);
            if ((inGrid && p.fitsGridExchanged()) || (stray && spread > 0)) {
                findings.warn(p.row().ref(CommonColumns.Y), SheetMessages.POINT_AXES_EXCHANGED);
            }
        }
    }

    private static double median(List<TypedPosition> points, ToDoubleFunction<TypedPosition> value) {
        return points.stream().mapToDouble(value).sorted().toArray()[points.size() / 2];
    }
}
