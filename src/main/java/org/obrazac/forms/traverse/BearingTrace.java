package org.obrazac.forms.traverse;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Angles;
import org.obrazac.core.Point;
import org.obrazac.core.traverse.Sharing;
import org.obrazac.engine.CommonColumns;
import org.obrazac.engine.OwnControls;
import org.obrazac.engine.Trace;
import org.obrazac.sheet.CellRef;
import org.obrazac.table.read.Binding;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Span;
import org.obrazac.text.AngleUnit;
import org.obrazac.text.Message;
import org.obrazac.text.messages.AuditMessages;

/** Tells an audit how a traverse's bearings follow from its angular misclosure, however the person shared that. */
final class BearingTrace {
    /** A correction's cell, and the seconds that one of its units adds to a bearing. */
    private record Correction(CellRef cell, double seconds) {}

    private final ComputedTraverse computed;
    private final WrittenValues written;
    private final Trace trace;
    private final List<Station> course;
    private final int sides;
    private final List<CellRef> bearings;
    private final CellRef back;

    /** Under angles on the right of the way, sums and corrections are written with the other sign. */
    private final int sense;

    BearingTrace(ComputedTraverse computed, WrittenValues written, Trace trace) {
        this.computed = computed;
        this.written = written;
        this.trace = trace;
        this.course = computed.typed().course();
        this.sides = course.size() - 1;
        this.bearings = course.stream()
                .map(station -> written.at(station.bearingRow(), CommonColumns.BEARING))
                .toList();
        Station orientation = computed.typed().back();
        this.back =
                orientation == null ? trace.unwritten() : written.at(orientation.bearingRow(), CommonColumns.BEARING);
        this.sense = TraverseTable.isRightHanded(course.get(0).row()) ? -1 : 1;
    }

    void write() {
        allowForOrientations();
        Map<Integer, Correction> corrections = corrections();
        for (int i = 0; i <= sides; i++) {
            CellRef before = i == 0 ? back : bearings.get(i - 1);
            Correction correction = corrections.get(i);
            Trace.Rule carriedOn =
                    off -> off.of(before) + (correction == null ? 0 : correction.seconds * off.of(correction.cell));
            if (i == sides && computed.traverse().angularMisclosure() != null) {
                // The last bearing is given by the coordinates, but may be written as the angles reach it.
                trace.orFollows(bearings.get(i), carriedOn);
            } else if (i == sides
                    || computed.traverse().measured().sides().get(i).angle() != null) {
                trace.follows(bearings.get(i), carriedOn);
                trace.allow(bearings.get(i), 1, 0);
            }
        }
    }

    /** A bearing between given points may come from a register, which had their coordinates with more decimals. */
    private void allowForOrientations() {
        Point start = computed.position(0);
        Point end = computed.position(sides);
        trace.allow(back, 1, ComputedTraverse.roundingOfBearing(computed.backPoint(), start));
        trace.allow(bearings.get(sides), 1, ComputedTraverse.roundingOfBearing(end, computed.forePoint()));
        if (!computed.traverse().measured().isOrientedAtStart()) {
            trace.allow(bearings.get(0), 1, Math.sqrt(sides) * ComputedTraverse.roundingOfBearing(start, end));
        }
    }

    /** By the index of the point in the course. */
    private Map<Integer, Correction> corrections() {
        BigDecimal ours = computed.traverse().angularMisclosure();
        if (ours == null) {
            return Map.of();
        }
        CellRef misclosure = misclosure(ours);
        List<Integer> points = IntStream.rangeClosed(0, sides)
                .filter(i -> computed.angleCorrection(i) != null)
                .boxed()
                .toList();
        List<Row> beside = written.correctionRows(
                points.stream().map(i -> course.get(i).row()).toList(), TraverseTable.ANGLE);
        Map<Integer, Correction> corrections = new HashMap<>();
        double[] direct = new double[points.size()];
        double[] implied = new double[points.size()];
        for (int k = 0; k < points.size(); k++) {
            int i = points.get(k);
            Correction correction = correction(i, beside.isEmpty() ? null : beside.get(k));
            corrections.put(i, correction);
            direct[k] = correction.seconds * written.number(correction.cell);
            implied[k] = share(i)
                    + Angles.signed(bearingOff(i)
                            - bearingOff(i == 0 && computed.typed().back() == null ? sides - 1 : i - 1));
        }
        double[] equal = points.stream().mapToDouble(i -> 1).toArray();
        double unit = written.unitOf(bearings, computed.format().unit().small().doubleValue());
        Sharing sharing = new Sharing(
                List.of(equal),
                Sharing.Evidence.of(
                        direct,
                        List.of(implied),
                        unit,
                        written.typed(bearings.get(sides)).isPresent()),
                computed.angularLimit().doubleValue());
        for (int k = 0; k < points.size(); k++) {
            int index = k;
            double share = share(points.get(k));
            Correction correction = Objects.requireNonNull(corrections.get(points.get(k)));
            trace.chooses(
                    correction.cell,
                    off -> (sharing.share(index, ours.doubleValue() + sense * off.of(misclosure)) - share)
                            / correction.seconds);
            trace.allow(correction.cell, 0.45, 0);
        }
        if (corrections.values().stream().allMatch(correction -> Math.abs(correction.seconds) == 1)) {
            trace.ownControls()
                    .add(new OwnControls.Balance(
                            written.subject(),
                            Message.of(AuditMessages.AUDIT_OWN_SHARES, "fβ"),
                            points.stream()
                                    .map(corrections::get)
                                    .map(Correction::cell)
                                    .toList(),
                            List.of(misclosure),
                            BigDecimal.ZERO));
        }
        return corrections;
    }

    private double share(int point) {
        return Objects.requireNonNull(computed.angleCorrection(point)).doubleValue();
    }

    /** Of the bearing that leaves a point, or at −1 the orientation. Those at both ends are known without being typed. */
    private double bearingOff(int point) {
        double deviation = written.deviation(point < 0 ? back : bearings.get(point));
        return Double.isNaN(deviation) && (point < 0 || point == sides) ? 0 : deviation;
    }

    private Correction correction(int point, @Nullable Row beside) {
        Row row = course.get(point).row();
        if (beside != null
                && !row.table().has(TraverseTable.V_BETA)
                && written.holdsCorrection(beside, TraverseTable.ANGLE)) {
            Binding cells = beside.table().binding(TraverseTable.ANGLE).orElseThrow();
            return new Correction(
                    trace.add(written.angle(beside, cells, BigDecimal.valueOf(sense * share(point)))), sense);
        }
        boolean inSeconds = computed.format().unit() == AngleUnit.DEG
                && row.table().span(TraverseTable.V_BETA).flatMap(Span::unit).isPresent();
        return new Correction(
                written.at(row, TraverseTable.V_BETA),
                sense * (inSeconds ? 1 : computed.format().unit().small().doubleValue()));
    }

    /** The footer's Is, Should be and Misclosure; returns the last. */
    private CellRef misclosure(BigDecimal ours) {
        CellRef is = written.inFooter(TraverseTable.IS, TraverseTable.ANGLE);
        CellRef shouldBe = written.inFooter(TraverseTable.SHOULD_BE, TraverseTable.ANGLE);
        boolean fromBack = computed.traverse().measured().firstClosingAngle() == 0;
        trace.follows(shouldBe, off -> sense * (off.of(bearings.get(sides)) - (fromBack ? off.of(back) : 0)));
        trace.allow(shouldBe, 1, 0);
        List<CellRef> cells = written.misclosures(TraverseTable.ANGLE, "[βbß]", sense < 0 ? ours.negate() : ours);
        for (CellRef cell : cells) {
            trace.follows(cell, off -> Angles.signed(off.of(shouldBe) - off.of(is)));
            trace.allow(cell, 1, 0);
            trace.eitherSign(cell, computed.typed().ref());
        }
        return cells.get(0);
    }
}
