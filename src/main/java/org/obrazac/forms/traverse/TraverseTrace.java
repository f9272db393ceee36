package org.obrazac.forms.traverse;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.obrazac.engine.CommonColumns;
import org.obrazac.engine.LinearLimit;
import org.obrazac.engine.Trace;
import org.obrazac.sheet.CellRef;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Table;
import org.obrazac.table.Term;

/**
 * Tells an audit how the values of form 19 follow from each other, and what a careful person's rounding allows: five-place
 * tables miss a difference by a unit, and so does a sum of values that were carried with more decimals than were written.
 */
final class TraverseTrace {
    private final ComputedTraverse computed;
    private final Trace trace;
    private final WrittenValues written;
    private final List<Station> course;

    private TraverseTrace(ComputedTraverse computed, Map<Term, Row> footer, Trace trace) {
        this.computed = computed;
        this.trace = trace;
        this.written = new WrittenValues(computed, footer, trace);
        this.course = computed.typed().course();
    }

    static void write(ComputedTraverse computed, Map<Term, Row> footer, Trace trace) {
        TraverseTrace whole = new TraverseTrace(computed, footer, trace);
        new BearingTrace(computed, whole.written, trace).write();
        List<AxisTrace> axes = Stream.of(AxisTrace.Axis.values())
                .map(axis -> new AxisTrace(computed, axis, whole.written, trace))
                .toList();
        boolean corrected = axes.stream().mapToInt(AxisTrace::signsOfCorrected).sum() > 0;
        axes.forEach(axis -> axis.write(corrected));
        whole.sumControls(axes.get(0), axes.get(1));
        whole.linearMisclosure(axes.get(0), axes.get(1));
        whole.limits();
    }

    private void sumControls(AxisTrace y, AxisTrace x) {
        for (int i = 0; i < course.size() - 1; i++) {
            int side = i;
            Row row = course.get(i).sideRow();
            trace.follows(row, TraverseTable.SIZES, off -> y.growth(side, off) + x.growth(side, off));
            trace.allow(row, TraverseTable.SIZES, 2, 2 * y.sway(side));
            trace.follows(
                    row, TraverseTable.CONTROL_SUM, off -> y.growthByBearing(side, off) + x.growthByBearing(side, off));
            trace.allow(row, TraverseTable.CONTROL_SUM, 2, 2 * y.sway(side));
        }
    }

    private void linearMisclosure(AxisTrace y, AxisTrace x) {
        if (computed.traverse().misclosure() == null) {
            return;
        }
        double fd = computed.traverse().linearMisclosure();
        double whole = computed.traverse().length().doubleValue();
        double unit = Math.pow(10, -computed.decimals());
        ToDoubleFunction<Trace.Deviations> theirs = off -> Math.hypot(y.ownMisclosure(off), x.ownMisclosure(off));
        List<CellRef> cells = written.misclosures(CommonColumns.LENGTH, "[ds]", computed.linearMisclosure());
        for (CellRef cell : cells) {
            trace.follows(
                    cell,
                    off -> theirs.applyAsDouble(off)
                            - computed.linearMisclosure().doubleValue());
            trace.allow(cell, 1, 0);
        }
        CellRef precision = written.inFooter(TraverseTable.PRECISION, CommonColumns.LENGTH);
        trace.follows(precision, off -> whole / Math.max(theirs.applyAsDouble(off), 1e-9) - whole / fd);
        trace.orFollows(
                precision,
                off -> whole / Math.max(computed.linearMisclosure().doubleValue() + off.of(cells.get(0)), 1e-9)
                        - whole / fd);
        // N may be taken from the rounded fd, and then be rounded to two digits.
        trace.allow(precision, 0, whole / fd * (0.1 + Math.min(1, unit / fd)));
    }

    /** Where the workbook states no limit, the person's is from their own rulebook, which we do not know. */
    private void limits() {
        Table table = computed.typed().table();
        written.footerRow(TraverseTable.ALLOWED)
                .ifPresent(row -> Map.of(
                                TraverseTable.ANGLE,
                                TraverseTable.ANGULAR_LIMIT,
                                CommonColumns.LENGTH,
                                LinearLimit.SETTING)
                        .forEach((column, setting) -> {
                            trace.allow(row, column, 0.5, 0);
                            if (table.setting(setting).isEmpty()) {
                                trace.ignore(row, column);
                            }
                        }));
    }
}
