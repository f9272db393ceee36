package org.obrazac.forms.traverse;

import static org.obrazac.forms.traverse.TraverseResults.ANGLE;
import static org.obrazac.forms.traverse.TraverseResults.CONTROL_SUM;
import static org.obrazac.forms.traverse.TraverseResults.LENGTH;
import static org.obrazac.forms.traverse.TraverseResults.SIZES;

import java.util.List;
import java.util.Map;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.engine.limits.LinearLimit;
import org.obrazac.engine.output.Results;
import org.obrazac.engine.trace.Trace;
import org.obrazac.result.ResultColumn;

/**
 * Tells an audit where a person wrote the figures of form 19, and what careful rounding allows: five-place tables miss a difference
 * by a unit, and so does a sum of values that were carried with more decimals than were written.
 */
final class TraverseByHand {
    private TraverseByHand() {}

    static void amend(TraverseResults form, Results results, Trace trace) {
        WrittenValues written = new WrittenValues(form, results, trace);
        new BearingsByHand(form, written, trace).amend();
        List<AxisByHand> axes = Axis.BOTH.stream()
                .map(axis -> new AxisByHand(form, axis, written, trace))
                .toList();
        boolean corrected = axes.stream().mapToInt(AxisByHand::signsOfCorrected).sum() > 0;
        axes.forEach(axis -> axis.amend(corrected));
        for (int side = 0; side < form.sides().size(); side++) {
            for (ResultColumn column : List.of(SIZES, CONTROL_SUM)) {
                form.sides().get(side).get(column).within(2, 2 * written.sway(side));
            }
        }
        form.footer()
                .find(TraverseTable.MISCLOSURE, LENGTH)
                .ifPresent(fd -> written.misclosures(fd, CommonColumns.LENGTH, "[ds]"));
        // Where the workbook states no limit, the person's is from their own rulebook, which we do not know.
        Map.of(ANGLE, TraverseTable.ANGULAR_LIMIT, LENGTH, LinearLimit.SETTING).forEach((column, setting) -> {
            if (form.computed().typed().table().setting(setting).isEmpty()) {
                form.footer().find(TraverseTable.ALLOWED, column).ifPresent(trace::ignore);
            }
        });
    }
}
