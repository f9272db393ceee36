package org.obrazac.forms.transformation;

import static org.obrazac.text.messages.TransformationMessages.TRANSFORMATION_CONTROL_BACK;
import static org.obrazac.text.messages.TransformationMessages.TRANSFORMATION_CONTROL_RESIDUALS;
import static org.obrazac.text.messages.TransformationMessages.TRANSFORMATION_VALUE_RESIDUAL;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.obrazac.core.Decimals;
import org.obrazac.core.grid.Coordinates;
import org.obrazac.result.Check;
import org.obrazac.text.Text;
import org.obrazac.text.messages.DetailMessages;

/** Holds the residuals of the common points against their limit. */
final class ResidualControl {
    /** In metres, where nothing tells what to expect. It is no rulebook's, and catches only blunders. */
    static final BigDecimal USUAL_LIMIT = new BigDecimal("1.00");

    private ResidualControl() {}

    static BigDecimal size(Coordinates residual) {
        return Decimals.round(residual.length(), 3);
    }

    /**
     * Makes the control.
     *
     * @param residuals of one common point at least
     */
    static Check of(Text subject, Map<TypedPoint, Coordinates> residuals, BigDecimal limit) {
        Map.Entry<TypedPoint, Coordinates> largest = largest(residuals);
        return Check.measurement(subject, TRANSFORMATION_CONTROL_RESIDUALS)
                .saying(
                        TRANSFORMATION_VALUE_RESIDUAL,
                        size(largest.getValue()),
                        largest.getKey().name(),
                        Decimals.padded(limit, 2))
                .holding(size(largest.getValue()).compareTo(limit) <= 0);
    }

    static Map.Entry<TypedPoint, Coordinates> largest(Map<TypedPoint, Coordinates> residuals) {
        return Collections.max(residuals.entrySet(), Comparator.comparing(entry -> size(entry.getValue())));
    }

    /** The arithmetic check of either kind of transformation. */
    static Check thereAndBack(Text subject, List<TypedPoint> points, Predicate<TypedPoint> leadsBack) {
        Check check = Check.arithmetic(subject, TRANSFORMATION_CONTROL_BACK).counting(DetailMessages.DETAIL_ROWS_AGREE);
        points.forEach(point -> check.that(leadsBack.test(point)));
        return check;
    }
}
