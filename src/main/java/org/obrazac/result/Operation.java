package org.obrazac.result;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import org.obrazac.core.Angles;
import org.obrazac.text.AngleUnit;

/** The functions that an {@link Expression} may call. Angles are in arc seconds. */
public enum Operation {
    ABS,
    SQUARE_ROOT,
    SINE,
    COSINE,
    HYPOTENUSE,
    /** Of Δy and Δx. */
    BEARING,
    WITHIN_TURN,
    WITHIN_HALF_TURN;

    /** With all the argument's digits where the function only changes its sign or takes whole turns off it. */
    BigDecimal exactly(List<BigDecimal> arguments) {
        BigDecimal first = arguments.get(0);
        return switch (this) {
            case ABS -> first.abs();
            case WITHIN_TURN -> withoutTurns(first, RoundingMode.FLOOR);
            case WITHIN_HALF_TURN -> withoutTurns(first, RoundingMode.HALF_EVEN);
            default ->
                BigDecimal.valueOf(of(
                        arguments.stream().mapToDouble(BigDecimal::doubleValue).toArray()));
        };
    }

    /** By how much the result changes with its arguments. A direction changes by at most half a turn. */
    double change(double[] arguments, double[] changes) {
        double[] changed = new double[arguments.length];
        Arrays.setAll(changed, i -> arguments[i] + changes[i]);
        return switch (this) {
            case WITHIN_TURN, WITHIN_HALF_TURN -> Angles.signed(changes[0]);
            case BEARING -> Angles.signed(of(changed) - of(arguments));
            default -> of(changed) - of(arguments);
        };
    }

    private static BigDecimal withoutTurns(BigDecimal seconds, RoundingMode turns) {
        return seconds.subtract(seconds.divide(AngleUnit.TURN, 0, turns).multiply(AngleUnit.TURN));
    }

    private double of(double[] arguments) {
        return switch (this) {
            case ABS -> Math.abs(arguments[0]);
            case SQUARE_ROOT -> Math.sqrt(Math.max(0, arguments[0]));
            case SINE -> Angles.sin(arguments[0]);
            case COSINE -> Angles.cos(arguments[0]);
            case HYPOTENUSE -> StrictMath.hypot(arguments[0], arguments[1]);
            case BEARING -> Angles.bearing(arguments[0], arguments[1]);
            case WITHIN_TURN -> Angles.positive(arguments[0]);
            case WITHIN_HALF_TURN -> Angles.signed(arguments[0]);
        };
    }
}
