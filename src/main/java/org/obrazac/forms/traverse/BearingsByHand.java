package org.obrazac.forms.traverse;

import static org.obrazac.forms.traverse.TraverseResults.ANGLE;
import static org.obrazac.forms.traverse.TraverseResults.ANGLE_CORRECTION;
import static org.obrazac.forms.traverse.TraverseResults.BEARING;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.obrazac.core.Angles;
import org.obrazac.core.Point;
import org.obrazac.core.traverse.Sharing;
import org.obrazac.engine.trace.Trace;
import org.obrazac.result.ResultCell;
import org.obrazac.result.ResultRow;
import org.obrazac.table.read.Row;
import org.obrazac.text.messages.AuditMessages;

/** Tells an audit where a person wrote the corrections of a traverse's angles, and how they shared the misclosure. */
final class BearingsByHand {
    private final TraverseResults form;
    private final ComputedTraverse computed;
    private final WrittenValues written;
    private final Trace trace;
    private final List<ResultRow> course;
    private final int sides;

    BearingsByHand(TraverseResults form, WrittenValues written, Trace trace) {
        this.form = form;
        this.computed = form.computed();
        this.written = written;
        this.trace = trace;
        this.course = form.course();
        this.sides = course.size() - 1;
    }

    void amend() {
        allowForOrientations();
        form.footer().find(TraverseTable.MISCLOSURE, ANGLE).ifPresent(misclosure -> {
            written.misclosures(misclosure, TraverseTable.ANGLE, "[βbß]");
            share(misclosure);
        });
    }

    /** A bearing between given points may come from a register, which had their coordinates with more decimals. */
    private void allowForOrientations() {
        Point start = computed.position(0);
        Point end = computed.position(sides);
        bearing(-1).ifPresent(back -> back.within(1, ComputedTraverse.roundingOfBearing(computed.backPoint(), start)));
        if (computed.traverse().angularMisclosure() != null) {
            bearing(sides)
                    .ifPresent(last -> last.within(1, ComputedTraverse.roundingOfBearing(end, computed.forePoint())));
        }
        if (!computed.traverse().measured().isOrientedAtStart()) {
            course.get(0).get(BEARING).within(1, Math.sqrt(sides) * ComputedTraverse.roundingOfBearing(start, end));
        }
    }

    /** The bearing that leaves a point of the course, or at −1 the orientation. */
    private Optional<ResultCell> bearing(int point) {
        return (point < 0 ? form.back() : Optional.of(course.get(point))).flatMap(row -> row.find(BEARING));
    }

    /** Those at both ends are known without being typed. */
    private double bearingOff(int point) {
        double deviation = bearing(point).map(written::deviation).orElse(0.0);
        return Double.isNaN(deviation) && (point < 0 || point == sides) ? 0 : deviation;
    }

    private void share(ResultCell misclosure) {
        List<Integer> points = IntStream.rangeClosed(0, sides)
                .filter(i -> course.get(i).has(ANGLE_CORRECTION))
                .boxed()
                .toList();
        List<ResultCell> corrections =
                points.stream().map(i -> course.get(i).get(ANGLE_CORRECTION)).toList();
        List<Row> beside = written.correctionRows(
                points.stream().map(i -> computed.typed().course().get(i).row()).toList(), TraverseTable.ANGLE);
        int sense = form.sense();
        double[] direct = new double[points.size()];
        double[] implied = new double[points.size()];
        for (int k = 0; k < points.size(); k++) {
            ResultCell correction = corrections.get(k);
            if (!beside.isEmpty()
                    && !beside.get(k).table().has(TraverseTable.V_BETA)
                    && written.holdsCorrection(beside.get(k), TraverseTable.ANGLE)) {
                trace.writtenAt(
                        correction,
                        written.angle(
                                beside.get(k),
                                beside.get(k)
                                        .table()
                                        .binding(TraverseTable.ANGLE)
                                        .orElseThrow(),
                                correction.number()));
            }
            int i = points.get(k);
            direct[k] = sense * trace.unitOf(correction) * written.number(correction);
            implied[k] = sense * correction.number().doubleValue()
                    + Angles.signed(
                            bearingOff(i) - bearingOff(i == 0 && form.back().isEmpty() ? sides - 1 : i - 1));
        }
        List<ResultCell> bearings =
                course.stream().flatMap(row -> row.find(BEARING).stream()).toList();
        Sharing sharing = new Sharing(
                List.of(points.stream().mapToDouble(i -> 1).toArray()),
                Sharing.Evidence.of(
                        direct,
                        List.of(implied),
                        written.unitOf(
                                bearings, computed.format().unit().small().doubleValue()),
                        bearing(sides).flatMap(trace::typed).isPresent()),
                computed.angularLimit().doubleValue());
        double ours = misclosure.number().doubleValue();
        for (int k = 0; k < points.size(); k++) {
            int index = k;
            ResultCell correction = corrections.get(k).within(0.45, 0);
            trace.follows(
                    correction,
                    off -> sense * sharing.share(index, sense * (ours + off.applyAsDouble(misclosure)))
                            - correction.number().doubleValue());
        }
        if (corrections.stream().allMatch(correction -> trace.unitOf(correction) == 1)) {
            written.balance(AuditMessages.AUDIT_OWN_SHARES, "fβ", corrections, List.of(misclosure), BigDecimal.ZERO);
        }
    }
}
