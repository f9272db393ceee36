package org.obrazac.engine.datums;

import static org.obrazac.text.messages.TransformationMessages.SHIFT_ACCURACY_EPSG;
import static org.obrazac.text.messages.TransformationMessages.SHIFT_ACCURACY_STATED;
import static org.obrazac.text.messages.TransformationMessages.SHIFT_ACCURACY_UNKNOWN;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.grid.Coordinates;
import org.obrazac.core.grid.DatumShift;
import org.obrazac.core.grid.PublishedShift;
import org.obrazac.core.grid.SystemChange;
import org.obrazac.text.Message;

/**
 * The change of datum that a workbook names.
 *
 * @param published null unless it is one of the EPSG dataset
 * @param accuracy in metres; null where the user's own has none stated
 * @param parameters the lines that describe it in the protocol
 * @param description the same for the JSON result
 */
public record ChosenShift(
        DatumShift shift,
        @Nullable PublishedShift published,
        @Nullable BigDecimal accuracy,
        List<ParameterLine> parameters,
        Map<String, Object> description) {
    /** Whether it is meant for the place of a point, which is given in the first system of a change that has this shift. */
    public boolean reaches(SystemChange change, Coordinates start) {
        return published != null
                ? published.covers(change.from().geographic(start))
                : change.distanceFromPublished(start) <= ShiftReader.FARTHEST_FROM_PUBLISHED;
    }

    /** With the accuracy as the last. */
    public List<ParameterLine> lines() {
        List<ParameterLine> lines = new ArrayList<>(parameters);
        lines.add(new ParameterLine(
                "accuracy",
                ShiftReader.ACCURACY,
                accuracy == null
                        ? Message.of(SHIFT_ACCURACY_UNKNOWN)
                        : Message.of(published == null ? SHIFT_ACCURACY_STATED : SHIFT_ACCURACY_EPSG, accuracy)));
        return lines;
    }

    /** For the JSON result. */
    public void describeIn(Map<String, Object> json) {
        json.put("shift", description);
        Optional.ofNullable(accuracy).ifPresent(metres -> json.put("accuracy", metres));
    }
}
