package org.obrazac.input.instrument;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.book.Earth;
import org.obrazac.core.book.Position;
import org.obrazac.text.messages.InstrumentMessages;

/**
 * Finds the station of a set-up that has no coordinates, where the instrument recorded those of its targets. Each such sight, taken
 * backward, implies the station. Two that lie apart and agree are trusted, and all others stay a control.
 *
 * <p>They must agree within 2 cm. A nameless station is ST1, ST2 and so on, and its set-up is cut where two sights agree on
 * another station. Where no station is implied, the backsight orients the set-up.
 */
final class ImpliedStations {
    /** Between two implied stations that are the same, in metres. */
    private static final double SAME = 0.02;

    /** Targets that are closer than so many metres do not show whether the directions are bearings. */
    private static final double APART = 1;

    private static final int LOOK_AHEAD = 5;

    /** The customary coefficient, which instruments apply. */
    static final double REFRACTION = 0.13;

    /** The instrument's axis as one sight implies it; the height is NaN where that cannot tell. */
    private record Implied(int shot, double y, double x, double height, Coordinates target) {
        boolean agrees(Implied other) {
            return Math.hypot(y - other.y, x - other.x) <= SAME && !(Math.abs(height - other.height) > SAME);
        }
    }

    private ImpliedStations() {}

    /** The set-up with its station's coordinates. One without a name is cut wherever its sights imply another station. */
    static List<RecordedSetUp> of(RecordedSetUp setUp) {
        List<Shot> shots = List.copyOf(setUp.shots);
        List<Implied> implied = IntStream.range(0, shots.size())
                .boxed()
                .flatMap(index -> implied(index, shots.get(index), setUp).stream())
                .toList();
        List<Implied> seeds = new ArrayList<>();
        for (int i = 0; i < implied.size(); i++) {
            boolean wanted = seeds.isEmpty()
                    || (setUp.station.isEmpty() && !seeds.get(seeds.size() - 1).agrees(implied.get(i)));
            if (wanted
                    && isConfirmed(
                            implied.get(i), implied.subList(i + 1, Math.min(implied.size(), i + 1 + LOOK_AHEAD)))) {
                seeds.add(implied.get(i));
            }
        }
        List<RecordedSetUp> parts = new ArrayList<>(List.of(setUp));
        for (int i = 0; i < seeds.size(); i++) {
            Implied seed = seeds.get(i);
            int from = i == 0 ? 0 : seed.shot;
            int to = i + 1 < seeds.size() ? seeds.get(i + 1).shot : shots.size();
            if (i > 0) {
                parts.add(setUp.again(shots.get(from).place));
            }
            RecordedSetUp part = parts.get(i);
            part.shots.clear();
            part.shots.addAll(shots.subList(from, to));
            place(
                    part,
                    implied.stream()
                            .filter(one -> from <= one.shot && one.shot < to && one.agrees(seed))
                            .toList());
        }
        return parts;
    }

    private static Optional<Implied> implied(int index, Shot shot, RecordedSetUp setUp) {
        double length = shot.horizontalLength();
        double bearing = shot.bearing(Objects.requireNonNullElse(setUp.orientation, BigDecimal.ZERO));
        double rise = shot.rise() + Earth.curvature(length, REFRACTION);
        Position station = shot.recorded.position().toward(bearing, -length * shot.scale);
        Implied implied = new Implied(
                index,
                station.y(),
                station.x(),
                value(shot.recorded.h()) + value(shot.targetHeight) - rise,
                shot.recorded);
        return Optional.of(implied)
                .filter(one -> !shot.off
                        && shot.along == null
                        && shot.across == null
                        && shot.up == null
                        && Double.isFinite(one.y));
    }

    private static double value(@Nullable BigDecimal number) {
        return number == null ? Double.NaN : number.doubleValue();
    }

    private static boolean isConfirmed(Implied one, List<Implied> next) {
        return next.stream()
                .filter(other -> Math.hypot(
                                value(other.target.y()) - value(one.target.y()),
                                value(other.target.x()) - value(one.target.x()))
                        > APART)
                .limit(1)
                .anyMatch(one::agrees);
    }

    /** Where the instrument's height is not known either, the station is its axis. */
    private static void place(RecordedSetUp setUp, List<Implied> agreeing) {
        OptionalDouble axis = agreeing.stream()
                .mapToDouble(Implied::height)
                .filter(Double::isFinite)
                .average();
        if (axis.isPresent() && setUp.height == null) {
            setUp.height = BigDecimal.ZERO;
        }
        setUp.position = new Coordinates(
                mean(agreeing, Implied::y),
                mean(agreeing, Implied::x),
                axis.isPresent() ? millimetres(axis.getAsDouble() - value(setUp.height)) : null);
        setUp.orientation = Objects.requireNonNullElse(setUp.orientation, BigDecimal.ZERO);
        setUp.warn(InstrumentMessages.INSTRUMENT_STATION_IMPLIED, setUp.place, agreeing.size());
    }

    private static BigDecimal mean(List<Implied> all, ToDoubleFunction<Implied> value) {
        return millimetres(all.stream().mapToDouble(value).average().orElseThrow());
    }

    private static BigDecimal millimetres(double metres) {
        return BigDecimal.valueOf(metres).setScale(3, RoundingMode.HALF_UP);
    }
}
