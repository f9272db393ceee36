package org.obrazac.forms.traverse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Angles;
import org.obrazac.core.Decimals;
import org.obrazac.core.Point;
import org.obrazac.core.traverse.Measured;
import org.obrazac.core.traverse.Traverse;
import org.obrazac.sheet.Findings;
import org.obrazac.table.values.TypedAngle;
import org.obrazac.text.AngleFormat;
import org.obrazac.text.messages.TraverseMessages;

/**
 * A traverse with its computation.
 *
 * @param backPoint the orientation point's position, where it is known; the end's is {@code forePoint}
 * @param backBearingGiven whether the typed bearing from that point was used
 */
record ComputedTraverse(
        TypedTraverse typed,
        Traverse traverse,
        AngleFormat format,
        @Nullable Point backPoint,
        @Nullable Point forePoint,
        boolean backBearingGiven) {
    /** Beyond this, decimals are a formula's noise. */
    private static final int MOST_DECIMALS = 5;

    /** A typed bearing may differ from the coordinates' by its own rounding. */
    private static final double BEARING_SLACK = 1;

    /**
     * @param known the position of each given point, and null for any other
     * @param auditing whether a first bearing that its points contradict is a value to be compared, and not a given one
     */
    static Optional<ComputedTraverse> of(
            TypedTraverse typed, Function<Station, @Nullable Point> known, boolean auditing, Findings findings) {
        Point start = Objects.requireNonNull(known.apply(typed.start()));
        Point end = known.apply(typed.end());
        Station back = typed.back();
        Station fore = typed.fore();
        Point backPoint = back == null ? null : known.apply(back);
        Point forePoint = fore == null || typed.closesOnFirstSide() ? null : known.apply(fore);
        List<Station> leaving = typed.course().subList(0, typed.course().size() - 1);

        List<TypedAngle> angles = new ArrayList<>();
        typed.stations().forEach(station -> Optional.ofNullable(station.angle()).ifPresent(angles::add));
        typed.stations()
                .filter(station -> station.angle() == null)
                .forEach(station -> Optional.ofNullable(station.bearing()).ifPresent(angles::add));
        AngleFormat format = TypedAngle.formatOf(angles, typed.rules().wholeSeconds() ? 0 : 1);
        Function<@Nullable TypedAngle, @Nullable BigDecimal> seconds =
                angle -> angle == null ? null : format.round(angle.seconds());
        int decimals = Stream.concat(
                        leaving.stream()
                                .map(station ->
                                        Objects.requireNonNull(station.length()).scale()),
                        Stream.of(start, end).filter(Objects::nonNull).map(Point::decimals))
                .reduce(2, (most, next) -> Math.min(MOST_DECIMALS, Math.max(most, next)));

        List<Measured.Side> sides = new ArrayList<>();
        for (Station station : leaving) {
            boolean turns = station.angle() != null && (!sides.isEmpty() || back != null);
            sides.add(new Measured.Side(
                    turns ? seconds.apply(station.angle()) : null,
                    turns ? null : seconds.apply(station.bearing()),
                    Decimals.round(Objects.requireNonNull(station.length()), decimals)
                            .max(BigDecimal.ONE.movePointLeft(decimals))));
        }
        TypedAngle typedBack =
                back == null || (auditing && contradicts(back.bearing(), backPoint, start)) ? null : back.bearing();
        Double backBearing = back == null ? null : bearing(back, typedBack, backPoint, start, format, findings);
        BigDecimal endAngle = seconds.apply(typed.closing().angle());
        TypedAngle typedEnd = typed.closesOnFirstSide()
                ? typed.start().bearing()
                : forePoint != null && end != null ? null : typed.end().bearing();
        Double endBearing = endAngle == null ? null : bearing(typed.end(), typedEnd, end, forePoint, format, findings);
        Measured measured = new Measured(start, backBearing, sides, endAngle, endBearing, end, format.step(), decimals);
        boolean oriented = measured.isOrientedAtStart()
                || (measured.firstClosingAngle() == 1
                        && (endBearing != null || (end != null && !end.coincides(start))));
        if (!oriented && !findings.refused()) {
            findings.refuse(typed.ref(), TraverseMessages.TRAVERSE_UNORIENTED, typed.name());
        }
        return findings.refused()
                ? Optional.empty()
                : Optional.of(new ComputedTraverse(
                        typed, Traverse.of(measured), format, backPoint, forePoint, typedBack != null));
    }

    private static boolean contradicts(@Nullable TypedAngle bearing, @Nullable Point from, Point to) {
        return bearing != null
                && from != null
                && !from.coincides(to)
                && Math.abs(Angles.signed(
                                Angles.bearing(from, to) - bearing.seconds().doubleValue()))
                        > BEARING_SLACK + roundingOfBearing(from, to);
    }

    /** How many seconds a centimetre at one end turns the bearing between two points; zero without them. */
    static double roundingOfBearing(@Nullable Point from, @Nullable Point to) {
        if (from == null || to == null || from.coincides(to)) {
            return 0;
        }
        Point between = to.minus(from);
        return 0.01
                * Angles.RHO
                / Math.hypot(between.y().doubleValue(), between.x().doubleValue());
    }

    /** An orientation's bearing: the typed one, or else the one between its points. */
    private static @Nullable Double bearing(
            Station station,
            @Nullable TypedAngle typed,
            @Nullable Point from,
            @Nullable Point to,
            AngleFormat format,
            Findings findings) {
        boolean apart = from != null && to != null && !from.coincides(to);
        Double computed = apart ? Angles.bearing(Objects.requireNonNull(from), Objects.requireNonNull(to)) : null;
        if (typed == null) {
            if (computed == null) {
                findings.refuse(station.point().ref(), TraverseMessages.ORIENTATION_COINCIDES, station.name());
            }
            return computed;
        }
        if (computed != null
                && Math.abs(Angles.signed(computed - typed.seconds().doubleValue())) > BEARING_SLACK) {
            findings.warn(
                    typed.ref(),
                    TraverseMessages.GIVEN_BEARING_DIFFERS,
                    format.text(typed.seconds()),
                    format.text(format.bearing(BigDecimal.valueOf(computed))));
        }
        return typed.seconds().doubleValue();
    }

    int decimals() {
        return traverse.measured().decimals();
    }

    /** The position of the course's point with this index. */
    Point position(int index) {
        return index == 0
                ? traverse.legs().get(0).from()
                : traverse.legs().get(index - 1).to();
    }

    /** The correction of the angle typed at the course's point with this index; null where none is made. */
    @Nullable
    BigDecimal angleCorrection(int index) {
        Station station = typed.course().get(index);
        int place = station.equals(typed.closing()) ? traverse.legs().size() : index;
        boolean shared = station.angle() != null
                && traverse.angularMisclosure() != null
                && place >= traverse.measured().firstClosingAngle();
        return shared ? traverse.angleCorrections().get(place) : null;
    }

    /** Rounded as it is printed, so that the verdict follows from the printed figures. */
    BigDecimal angularLimit() {
        return format.round(
                BigDecimal.valueOf(typed.rules().angularFactor().doubleValue() * Math.sqrt(traverse.closingAngles())));
    }

    BigDecimal linearLimit() {
        return Decimals.round(typed.rules().linearLimit().at(traverse.length().doubleValue()), decimals());
    }

    BigDecimal linearMisclosure() {
        return Decimals.round(traverse.linearMisclosure(), decimals());
    }

    /** N of 1 : N; null where there is no misclosure. */
    @Nullable
    BigDecimal precision() {
        return traverse.linearMisclosure() == 0
                ? null
                : Decimals.round(traverse.length().doubleValue() / traverse.linearMisclosure(), 0);
    }

    boolean angularHolds() {
        BigDecimal misclosure = traverse.angularMisclosure();
        return misclosure == null || misclosure.abs().compareTo(angularLimit()) <= 0;
    }

    boolean linearHolds() {
        return linearMisclosure().compareTo(linearLimit()) <= 0;
    }
}
