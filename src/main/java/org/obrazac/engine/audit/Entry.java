package org.obrazac.engine.audit;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import org.obrazac.core.Angles;
import org.obrazac.engine.trace.Figure;
import org.obrazac.engine.trace.Trace;
import org.obrazac.sheet.CellRef;
import org.obrazac.text.AngleUnit;
import org.obrazac.text.Text;

/**
 * A typed value.
 *
 * @param cell where it stands; of a + and − pair, the filled one
 * @param right ours, with the sign that the person's convention gives it
 * @param sign −1 under the other convention
 * @param ownSign whether it may have either sign, whatever the other values have
 * @param byFormula whether one of the office's formulas gives it, so that it follows the inputs as they stand
 */
record Entry(
        Figure figure,
        CellRef cell,
        BigDecimal typed,
        BigDecimal right,
        int sign,
        Notation notation,
        double tolerance,
        boolean ownSign,
        boolean byFormula) {
    Trace.Value computed() {
        return Objects.requireNonNull(figure.cells());
    }

    CellRef ref() {
        return computed().ref();
    }

    /** A formula's result has digits that nobody sees. */
    Text typedText() {
        return notation.text(byFormula ? notation.round(typed) : typed);
    }

    /** Typed minus ours, in our own convention. */
    double deviation() {
        return wrapped(sign * typed.subtract(right).doubleValue());
    }

    /** By how much it misses the figure that is so much off ours. */
    double miss(double deviation) {
        return wrapped(deviation() - deviation);
    }

    private double wrapped(double difference) {
        return notation.unit() == null ? difference : Angles.signed(difference);
    }

    /** Whether it is the figure that is so much off ours, but for its tolerance and so many more units of its last place. */
    boolean agrees(double deviation, double moreUnits) {
        return Math.abs(miss(deviation)) <= tolerance + moreUnits * notation.step() + 1e-14 * Math.abs(deviation);
    }

    /** Itself, and where its sign is its own, the same under the other convention. */
    List<Entry> readings() {
        return ownSign
                ? List.of(
                        this,
                        new Entry(figure, cell, typed, right.negate(), -sign, notation, tolerance, true, byFormula))
                : List.of(this);
    }

    /** The same with another value in its cells. */
    Entry holding(BigDecimal other) {
        return new Entry(figure, cell, other, right, sign, notation, tolerance, ownSign, byFormula);
    }

    /** What would stand in the cell if it were so much off. */
    BigDecimal offBy(double deviation) {
        BigDecimal value = right.add(
                BigDecimal.valueOf(sign * deviation).setScale(Math.max(9, right.scale()), RoundingMode.HALF_UP));
        boolean bearing = notation.unit() != null && typed.doubleValue() > Angles.RIGHT;
        return notation.round(bearing && value.signum() < 0 ? value.add(AngleUnit.TURN) : value);
    }
}
