package org.obrazac.engine.trace;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.obrazac.core.Angles;
import org.obrazac.table.Unit;

/** By how much a form's number changes with the number in the cell that it was read from. Empty where it is another number. */
public final class Factors {
    /** What rounding on the way from the cell may have taken off, in metres and in arc seconds. */
    private static final double ROUNDED_LENGTH = 0.00051;

    private static final double ROUNDED_ANGLE = 0.051;

    private static final List<Double> OF_UNITS = Stream.of(Unit.M, Unit.MM, Unit.CM, Unit.HVAT)
            .map(unit -> unit.convert(BigDecimal.ONE, Unit.M).doubleValue())
            .flatMap(metres -> Stream.of(metres, 1 / metres))
            .distinct()
            .toList();

    private Factors() {}

    /** The cell may have it in another unit, and without its sign. */
    public static Optional<Double> ofLength(BigDecimal taken, BigDecimal standing) {
        double sign = taken.signum() * standing.signum() < 0 ? -1 : 1;
        for (double factor : OF_UNITS) {
            if (Math.abs(taken.doubleValue() - sign * factor * standing.doubleValue()) <= ROUNDED_LENGTH) {
                return Optional.of(sign * factor);
            }
        }
        return Optional.empty();
    }

    /** The cell may count it the other way, as an angle on the right of the way and a zenith angle do. */
    public static Optional<Double> ofAngle(BigDecimal taken, BigDecimal standing) {
        return Stream.of(1.0, -1.0)
                .filter(sign ->
                        Math.abs(Math.IEEEremainder(taken.doubleValue() - sign * standing.doubleValue(), Angles.RIGHT))
                                <= ROUNDED_ANGLE)
                .findFirst();
    }
}
