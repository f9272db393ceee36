package org.obrazac.forms.traverse;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.obrazac.core.Angles;
import org.obrazac.core.Point;
import org.obrazac.engine.CommonColumns;
import org.obrazac.engine.Trace;
import org.obrazac.table.Column;
import org.obrazac.table.Row;
import org.obrazac.table.Term;

/**
 * Tells an audit how the figures of form 19 follow from each other, and what a careful person's rounding allows: any
 * angle or side may get the odd second or centimetre, and five-place tables miss a difference by a unit.
 */
final class TraverseTrace {
    private final ComputedTraverse computed;
    private final Trace trace;
    private final List<Station> course;
    private final int sides;

    /** In seconds, where whole ones were shared out in any order. */
    private final double bearingSlack;

    TraverseTrace(ComputedTraverse computed, Trace trace) {
        this.computed = computed;
        this.trace = trace;
        this.course = computed.typed().course();
        this.sides = course.size() - 1;
        boolean given = computed.traverse().measured().sides().stream().allMatch(side -> side.bearing() != null);
        this.bearingSlack = given ? 0 : 1 + (sides + 1) / 4.0;
    }

    void course() {
        double small = computed.format().unit().small().doubleValue()
                * (TraverseTable.isRightHanded(course.get(0).row()) ? -1 : 1);
        Station back = computed.typed().back();
        for (int i = 0; i <= sides; i++) {
            Station station = course.get(i);
            Station before = i > 0 ? course.get(i - 1) : back;
            trace.allow(station.row(), TraverseTable.V_BETA, 1, 0);
            trace.allow(station.bearingRow(), CommonColumns.BEARING, bearingSlack, 0);
            if (before != null) {
                trace.sums(
                        station.bearingRow(),
                        CommonColumns.BEARING,
                        off -> off.of(before.bearingRow(), CommonColumns.BEARING)
                                + small * off.of(station.row(), TraverseTable.V_BETA));
            }
        }
        for (int i = 0; i < sides; i++) {
            side(i, CommonColumns.DY, TraverseTable.V_Y, CommonColumns.Y, 0);
            side(i, CommonColumns.DX, TraverseTable.V_X, CommonColumns.X, Angles.RIGHT);
            Row row = course.get(i).sideRow();
            Point difference = computed.traverse().legs().get(i).difference();
            trace.sums(
                    row,
                    TraverseTable.SIZES,
                    off -> growth(difference.y(), off.of(row, CommonColumns.DY))
                            + growth(difference.x(), off.of(row, CommonColumns.DX)));
            trace.allow(row, TraverseTable.SIZES, 2, 2 * sway(length(i)));
            trace.allow(row, TraverseTable.CONTROL_SUM, 1, 2 * sway(length(i)));
        }
    }

    private static double growth(BigDecimal value, double deviation) {
        return Math.abs(value.doubleValue() + deviation) - Math.abs(value.doubleValue());
    }

    private double length(int side) {
        return computed.traverse().legs().get(side).length().doubleValue();
    }

    /** How far the bearings' slack moves the end of such a length. */
    private double sway(double length) {
        return length * bearingSlack / Angles.RHO;
    }

    /** The cosine is the sine a right angle further on. */
    private void side(int i, Column difference, Column correction, Column axis, double phase) {
        Row row = course.get(i).sideRow();
        double bearing = computed.traverse().legs().get(i).bearing().doubleValue() + phase;
        double whole = computed.traverse().length().doubleValue();
        trace.follows(
                row,
                difference,
                off -> length(i)
                        * (Angles.sin(bearing + off.of(course.get(i).bearingRow(), CommonColumns.BEARING))
                                - Angles.sin(bearing)));
        trace.allow(row, difference, 1, sway(length(i)));
        trace.follows(row, correction, off -> -total(difference, off) * length(i) / whole);
        trace.allow(row, correction, 1.5, sway(length(i)));
        Row next = course.get(i + 1).row();
        trace.sums(
                next,
                axis,
                off -> off.of(course.get(i).row(), axis) + off.of(row, difference) + off.of(row, correction));
        if (i + 1 < sides || computed.traverse().misclosure() == null) {
            trace.allow(next, axis, 1 + sides / 4.0, sway(whole) / 4);
        }
    }

    private double total(Column difference, Trace.Deviations off) {
        return course.subList(0, sides).stream()
                .mapToDouble(station -> off.of(station.sideRow(), difference))
                .sum();
    }

    void footer(Map<Term, Row> rows) {
        double whole = computed.traverse().length().doubleValue();
        double units = 1 + Math.sqrt(sides);
        Row is = rows.get(TraverseTable.IS);
        Row misclosure = rows.get(TraverseTable.MISCLOSURE);
        for (Column difference : List.of(CommonColumns.DY, CommonColumns.DX)) {
            if (is != null) {
                trace.sums(is, difference, off -> total(difference, off));
                trace.allow(is, difference, units, sway(whole));
            }
            if (misclosure != null) {
                trace.sums(
                        misclosure, difference, off -> is == null ? -total(difference, off) : -off.of(is, difference));
                trace.allow(misclosure, difference, units, sway(whole));
            }
        }
        Point f = computed.traverse().misclosure();
        if (misclosure != null && f != null) {
            double fd = computed.traverse().linearMisclosure();
            ToDoubleFunction<Trace.Deviations> theirs = off -> Math.hypot(
                    f.y().doubleValue() + off.of(misclosure, CommonColumns.DY),
                    f.x().doubleValue() + off.of(misclosure, CommonColumns.DX));
            trace.follows(misclosure, CommonColumns.LENGTH, off -> theirs.applyAsDouble(off) - fd);
            trace.allow(misclosure, CommonColumns.LENGTH, 0.5, 0);
            trace.allow(misclosure, TraverseTable.ANGLE, 1, 0);
            Optional.ofNullable(rows.get(TraverseTable.SHOULD_BE))
                    .ifPresent(row -> trace.allow(row, TraverseTable.ANGLE, 1, 0));
            Optional.ofNullable(rows.get(TraverseTable.PRECISION)).ifPresent(row -> {
                trace.follows(
                        row,
                        CommonColumns.LENGTH,
                        off -> whole / Math.max(theirs.applyAsDouble(off), 1e-9) - whole / fd);
                // N may be taken from the rounded fd, and then be rounded to two digits.
                trace.allow(
                        row,
                        CommonColumns.LENGTH,
                        0,
                        whole / fd * (0.05 + Math.min(1, Math.pow(10, -computed.decimals()) / fd)));
            });
        }
    }
}
