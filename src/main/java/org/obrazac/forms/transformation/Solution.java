package org.obrazac.forms.transformation;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Point;
import org.obrazac.core.grid.Coordinates;
import org.obrazac.core.grid.PlaneFit;
import org.obrazac.engine.datums.ParameterLine;
import org.obrazac.result.Check;
import org.obrazac.text.Text;

/**
 * A computed transformation, of either kind.
 *
 * @param images where each typed point is carried to
 * @param decimals of the printed coordinates
 * @param parameters the lines that describe it in the protocol
 * @param description the same for the JSON result
 * @param failed the common points that have been named as wrong
 * @param controlled whether wrong parameters would show in a control
 */
record Solution(
        TypedTransformation typed,
        Text title,
        Map<TypedPoint, Coordinates> images,
        int decimals,
        List<ParameterLine> parameters,
        Text formulas,
        Map<String, Object> description,
        Set<TypedPoint> failed,
        List<Check> checks,
        boolean controlled,
        @Nullable PlaneFit fit) {
    /** Of a change between two known systems. */
    Solution(
            TypedTransformation typed,
            Text title,
            Map<TypedPoint, Coordinates> images,
            int decimals,
            List<ParameterLine> parameters,
            Text formulas,
            Map<String, Object> description,
            Set<TypedPoint> failed,
            List<Check> checks,
            boolean controlled) {
        this(typed, title, images, decimals, parameters, formulas, description, failed, checks, controlled, null);
    }

    Coordinates image(TypedPoint point) {
        return Objects.requireNonNull(images.get(point));
    }

    /** A common point keeps its given coordinates. */
    Point position(TypedPoint point) {
        Point given = point.given();
        return given != null ? given : image(point).rounded(decimals);
    }

    /** Of a common point: given minus transformed. */
    Coordinates residual(TypedPoint point) {
        return point.common().target().minus(image(point));
    }
}
