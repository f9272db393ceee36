package org.obrazac.input.instrument;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.obrazac.core.Decimals;
import org.obrazac.core.book.Earth;
import org.obrazac.sheet.Finding;
import org.obrazac.table.Term;
import org.obrazac.text.Message;
import org.obrazac.text.Text;
import org.obrazac.text.messages.InstrumentMessages;

/**
 * Settles what instruments leave open or repeat, so that the field book can take the log as it stands. Whatever is changed gets a
 * finding, and a remark in its row.
 *
 * <p>Here or by its reader, a sight is switched off with a warning if it is incomplete, flagged, reduced already, or repeated at
 * once with another target height. So is the backsight of an abandoned set-up, and a Nikon backsight from before the circle was
 * set. Without a warning, so are sights that were deleted in the field, those of a bad set or an M5 stationing, and a JobXML check
 * from another station that agrees within 5 cm.
 *
 * <p>A target with its station's name gets a {@code *}. A height difference in place of a zenith angle, with two different
 * heights, counts from mark to mark.
 */
final class LogCorrections {
    /** Coordinates of one point that differ by more than so many metres are those of another system. */
    private static final double SAME_POINT = 0.05;

    /** No slip of centring or of a prism's constant moves a point by so many metres. */
    private static final double FAR = 10;

    /** Factors that differ by less give the same length to 2 mm in 100 m. */
    private static final double SAME_SCALE = 2e-5;

    /** The book takes no factor that is farther from 1. */
    private static final double MOST_SCALE = 0.0015;

    /** In metres: the last place of a height. */
    private static final double LEAST_RISE = 0.001;

    private final Log log;
    private final Map<String, Coordinates> given;

    private LogCorrections(Log log, Map<String, Coordinates> given) {
        this.log = log;
        this.given = given;
    }

    /** The given points are those that the user brings from another file. */
    static void settle(Log log, Map<String, Coordinates> given) {
        LogCorrections habits = new LogCorrections(log, given);
        habits.placeStations();
        habits.nameStations();
        log.setUps.forEach(LogCorrections::settleShots);
        habits.dropAbandoned();
        StationSystems.separate(log, given);
        habits.settlePoints();
        habits.settleChecks();
        habits.settleScale();
        habits.tellOtherRefraction();
        habits.doubtSolutions();
        Set<String> known = habits.knownNames();
        log.setUps.forEach(setUp -> habits.settleOrientation(setUp, known));
        habits.tellOrderOfAxes();
    }

    /** A station without coordinates of its own had those of the file's list, or else those that its sights imply. */
    private void placeStations() {
        Map<String, Coordinates> listed = new HashMap<>();
        log.points.forEach(point -> listed.put(point.name, point.at));
        List<RecordedSetUp> placed = new ArrayList<>();
        for (RecordedSetUp setUp : log.setUps) {
            if (!setUp.position.hasPosition()) {
                setUp.position = listed.getOrDefault(setUp.station, setUp.position);
            }
            placed.addAll(setUp.position.hasPosition() ? List.of(setUp) : ImpliedStations.of(setUp));
        }
        log.setUps.clear();
        log.setUps.addAll(placed);
        log.setUps.removeIf(setUp -> setUp.station.isEmpty() && setUp.shots.isEmpty());
    }

    private void nameStations() {
        Set<String> taken = new HashSet<>(given.keySet());
        log.points.forEach(point -> taken.add(point.name));
        for (RecordedSetUp setUp : log.setUps) {
            taken.add(setUp.station);
            setUp.shots.forEach(shot -> taken.add(shot.target));
        }
        Iterator<String> free = Stream.iterate(1, number -> number + 1)
                .map(number -> "ST" + number)
                .filter(name -> !taken.contains(name))
                .iterator();
        for (RecordedSetUp setUp : log.setUps) {
            if (setUp.station.isEmpty()) {
                setUp.station = free.next();
                setUp.warn(InstrumentMessages.INSTRUMENT_STATION_UNNAMED, setUp.place, setUp.station);
            }
        }
    }

    private static void settleShots(RecordedSetUp setUp) {
        Shot before = null;
        for (Shot shot : setUp.used().toList()) {
            deriveZenith(shot, setUp);
            boolean readings = shot.direction != null || shot.zenith != null || shot.hasLength();
            boolean beside = shot.along != null || shot.across != null;
            if (shot.target.isEmpty() && !shot.hasLength()) {
                shot.off = true;
            } else if (shot.target.isEmpty()) {
                shot.switchOff(InstrumentMessages.INSTRUMENT_TARGET_UNNAMED);
            } else if (!readings
                    || (shot.slope != null && shot.zenith == null && shot.horizontal == null)
                    || (beside && !shot.hasLength())) {
                shot.switchOff(InstrumentMessages.INSTRUMENT_SIGHT_INCOMPLETE);
            } else if (shot.target.equals(setUp.station)) {
                shot.target += "*";
                shot.warn(InstrumentMessages.INSTRUMENT_TARGET_IS_STATION, shot.place, shot.target);
            }
            if (before != null && !shot.off && correctsHeight(shot, before)) {
                before.switchOff(InstrumentMessages.INSTRUMENT_HEIGHT_CORRECTED);
            }
            before = shot.off ? before : shot;
        }
    }

    /** Instruments differ in whether a height difference holds the two heights. That matters only where those differ, and is then told. */
    private static void deriveZenith(Shot shot, RecordedSetUp setUp) {
        BigDecimal difference = shot.heightDifference;
        if (difference == null || shot.zenith != null || !shot.hasLength()) {
            return;
        }
        double heights = setUp.height == null || shot.targetHeight == null
                ? 0
                : setUp.height.subtract(shot.targetHeight).doubleValue();
        double length = Objects.requireNonNullElse(shot.horizontal, shot.slope).doubleValue();
        shot.deriveZenith(
                difference.doubleValue() - heights - Earth.curvature(length, ImpliedStations.REFRACTION), difference);
        if (heights != 0) {
            shot.warn(InstrumentMessages.INSTRUMENT_RISE_BETWEEN_MARKS, shot.place, shot.target);
        }
    }

    /** Whether a sight repeats the one before with another target height, while the prism stayed where it was. */
    private static boolean correctsHeight(Shot shot, Shot before) {
        BigDecimal height = shot.targetHeight;
        BigDecimal earlier = before.targetHeight;
        if (!shot.target.equals(before.target)
                || height == null
                || earlier == null
                || before.direction == null
                || !shot.isAimedAt(before.direction)) {
            return false;
        }
        return Math.abs(shot.rise() - before.rise())
                < height.subtract(earlier).abs().doubleValue() / 2;
    }

    /** A set-up that got no further than its backsight, and was made again on the same station, often has a wrong height. */
    private void dropAbandoned() {
        for (int i = 0; i + 1 < log.setUps.size(); i++) {
            RecordedSetUp setUp = log.setUps.get(i);
            RecordedSetUp next = log.setUps.get(i + 1);
            RecordedSetUp.Backsight backsight = setUp.backsight;
            if (backsight != null
                    && next.station.equals(setUp.station)
                    && setUp.used().findAny().isPresent()
                    && setUp.used().allMatch(shot -> shot.target.equals(backsight.name()))
                    && next.used().anyMatch(shot -> shot.target.equals(backsight.name()))) {
                setUp.shots.forEach(shot -> shot.off = true);
                setUp.warn(InstrumentMessages.INSTRUMENT_SET_UP_ABANDONED, setUp.place, setUp.station);
            }
        }
    }

    /** A check from another station moves no point. One that misses it stays, and the book's controls judge it. */
    private void settleChecks() {
        Set<String> known = givenNames();
        Map<String, Map.Entry<String, Shot>> first = new HashMap<>();
        log.setUps.forEach(setUp -> known.add(setUp.station));
        for (RecordedSetUp setUp : log.setUps) {
            for (Shot shot : setUp.used()
                    .filter(each -> each.recorded.hasPosition() && !known.contains(each.target))
                    .toList()) {
                Map.Entry<String, Shot> earlier = shot.check
                        ? first.get(shot.target)
                        : first.computeIfAbsent(shot.target, any -> Map.entry(setUp.station, shot));
                if (shot.check
                        && earlier != null
                        && !earlier.getKey().equals(setUp.station)
                        && shot.recorded.agrees(earlier.getValue().recorded, SAME_POINT)) {
                    shot.off = true;
                    shot.remark(Message.of(
                            InstrumentMessages.INSTRUMENT_CHECK_SIGHT,
                            Fields.trimmed(
                                    BigDecimal.valueOf(shot.recorded
                                            .position()
                                            .distanceTo(
                                                    earlier.getValue().recorded.position())),
                                    3,
                                    3)));
                }
            }
        }
    }

    /** The book has one factor for all lengths, so the instrument's are applied only where they are the same. */
    private void settleScale() {
        DoubleSummaryStatistics factors = log.setUps.stream()
                .flatMap(RecordedSetUp::used)
                .filter(Shot::hasLength)
                .mapToDouble(shot -> shot.scale)
                .summaryStatistics();
        if (factors.getCount() == 0
                || (factors.getMin() == 1 && factors.getMax() == 1)
                || !Double.isFinite(factors.getSum())) {
            return;
        }
        double farthest = 1 - factors.getMin() > factors.getMax() - 1 ? factors.getMin() : factors.getMax();
        if (factors.getMax() - factors.getMin() > SAME_SCALE || Math.abs(farthest - 1) > MOST_SCALE) {
            log.tell(
                    Finding.Severity.WARNING,
                    InstrumentMessages.INSTRUMENT_SCALE,
                    Fields.trimmed(BigDecimal.valueOf(farthest), 0, 8));
        } else {
            BigDecimal mean = Fields.trimmed(BigDecimal.valueOf(factors.getAverage()), 0, 8);
            log.jobScale = mean;
            log.tell(Finding.Severity.NOTE, InstrumentMessages.INSTRUMENT_SCALE_APPLIED, mean);
        }
    }

    /** The book always allows for curvature and refraction. Where the instrument did otherwise, and a height shows it, that is told. */
    private void tellOtherRefraction() {
        ToDoubleFunction<Shot> change =
                shot -> Math.abs(Earth.curvature(shot.horizontalLength(), ImpliedStations.REFRACTION)
                        - Earth.curvature(shot.horizontalLength(), shot.refraction));
        log.setUps.stream()
                .filter(setUp -> setUp.height != null)
                .flatMap(RecordedSetUp::used)
                .filter(shot ->
                        shot.zenith != null && shot.targetHeight != null && change.applyAsDouble(shot) >= LEAST_RISE)
                .max(Comparator.comparingDouble(change))
                .ifPresent(shot -> log.tell(
                        Finding.Severity.NOTE,
                        shot.refraction == 1
                                ? InstrumentMessages.INSTRUMENT_NO_CURVATURE
                                : InstrumentMessages.INSTRUMENT_OTHER_REFRACTION,
                        shot.place,
                        Decimals.round(1000 * change.applyAsDouble(shot), 0),
                        Term.named("refraction"),
                        Fields.trimmed(BigDecimal.valueOf(shot.refraction), 0, 3)));
    }

    private void doubtSolutions() {
        log.occupations.stream()
                .filter(each -> each.solution == null && !each.off)
                .forEach(each -> each.warn(InstrumentMessages.INSTRUMENT_SOLUTION_UNSTATED, each.place, each.name));
    }

    /** The points whose positions come from no sight. */
    private Set<String> givenNames() {
        Set<String> names = new HashSet<>(given.keySet());
        log.points.forEach(point -> names.add(point.name));
        log.occupations.stream().filter(each -> !each.off).forEach(each -> names.add(each.name));
        return names;
    }

    private Set<String> measuredNames() {
        return log.setUps.stream()
                .flatMap(RecordedSetUp::used)
                .filter(Shot::hasLength)
                .map(shot -> shot.target)
                .collect(Collectors.toCollection(HashSet::new));
    }

    /** The user's points take the place of the file's. If they contradict it, nothing of the instrument's own system is used. */
    private void settlePoints() {
        Set<String> taken = measuredNames();
        log.setUps.forEach(setUp -> taken.add(setUp.station));
        log.points.forEach(point -> taken.add(point.name));
        log.occupations.forEach(occupation -> taken.add(occupation.name));
        log.fallbacks.stream().filter(point -> taken.add(point.name)).forEach(log.points::add);
        Set<List<Object>> seen = new HashSet<>();
        log.points.removeIf(point -> !seen.add(List.of(point.name, point.at)));
        Optional<String> moved = Stream.concat(
                        log.points.stream().map(point -> Map.entry(point.name, point.at)),
                        log.setUps.stream().map(setUp -> Map.entry(setUp.station, setUp.position)))
                .filter(point -> !isAsGiven(point.getKey(), point.getValue()))
                .map(Map.Entry::getKey)
                .findFirst()
                .or(this::missedByAllSights);
        log.points.removeIf(point -> moved.isPresent()
                || given.getOrDefault(point.name, Coordinates.NONE).hasPosition());
        moved.ifPresent(name -> {
            log.tell(Finding.Severity.WARNING, InstrumentMessages.INSTRUMENT_OTHER_SYSTEM, name);
            log.occupations.forEach(occupation -> occupation.off = true);
            for (RecordedSetUp setUp : log.setUps) {
                setUp.position = Coordinates.NONE;
                setUp.shots.forEach(shot -> shot.recorded = Coordinates.NONE);
            }
        });
    }

    /** One of the given points, if the instrument's own stations put every one that they measure far from its place. */
    private Optional<String> missedByAllSights() {
        Map<String, Boolean> missed = new LinkedHashMap<>();
        for (RecordedSetUp setUp : log.setUps) {
            BigDecimal orientation = setUp.orientation;
            for (Shot shot : setUp.used()
                    .filter(sight -> given.containsKey(sight.target))
                    .toList()) {
                double distance = orientation == null
                        ? Double.NaN
                        : setUp.position.missOf(
                                shot.bearing(orientation),
                                shot.horizontalLength(),
                                given.getOrDefault(shot.target, Coordinates.NONE));
                if (Double.isFinite(distance)) {
                    missed.merge(shot.target, distance > FAR, Boolean::logicalAnd);
                }
            }
        }
        return missed.containsValue(false)
                ? Optional.empty()
                : missed.keySet().stream().findFirst();
    }

    private boolean isAsGiven(String name, Coordinates at) {
        return new Coordinates(at.y(), at.x(), null).agrees(given.getOrDefault(name, Coordinates.NONE), SAME_POINT);
    }

    private Set<String> knownNames() {
        Set<String> known = measuredNames();
        known.addAll(givenNames());
        log.setUps.forEach(setUp -> known.add(setUp.station));
        return known;
    }

    /**
     * The instrument's orientation means something only in the system of its station's coordinates. Without them the set-up is
     * oriented on its backsight, which gets a row if it has none.
     */
    private void settleOrientation(RecordedSetUp setUp, Set<String> known) {
        RecordedSetUp.Backsight backsight = setUp.backsight;
        if (!setUp.position.hasPosition()
                || (setUp.inSets && backsight != null && isPlacedBefore(backsight.name(), setUp))) {
            setUp.orientation = null;
        }
        if (backsight != null
                && setUp.used().findAny().isPresent()
                && !backsight.name().equals(setUp.station)
                && (setUp.orientation == null || known.contains(backsight.name()))
                && setUp.used().noneMatch(shot -> shot.target.equals(backsight.name()))) {
            Shot shot = new Shot(backsight.place(), backsight.name());
            shot.direction = backsight.reading();
            shot.setting = true;
            shot.remark(Message.of(InstrumentMessages.INSTRUMENT_BACKSIGHT));
            setUp.shots.add(0, shot);
        }
    }

    private boolean isPlacedBefore(String name, RecordedSetUp setUp) {
        return givenNames().contains(name)
                || log.setUps.stream()
                        .takeWhile(other -> !other.equals(setUp))
                        .anyMatch(other -> other.station.equals(name)
                                || (!other.station.equals(setUp.station)
                                        && other.used()
                                                .anyMatch(shot -> shot.target.equals(name) && shot.hasLength())));
    }

    /** Exchanged axes under a stated orientation would move every point, and only recorded targets could show it. */
    private void tellOrderOfAxes() {
        Text place = log.unorderedAt;
        boolean used = !log.points.isEmpty() || log.setUps.stream().anyMatch(setUp -> setUp.position.hasPosition());
        if (place != null && used) {
            boolean unchecked = log.setUps.stream()
                    .anyMatch(setUp -> setUp.position.hasPosition()
                            && !given.containsKey(setUp.station)
                            && setUp.used().noneMatch(shot -> shot.recorded.hasPosition()));
            log.tell(
                    unchecked ? Finding.Severity.ERROR : Finding.Severity.WARNING,
                    InstrumentMessages.INSTRUMENT_AXES_UNSTATED,
                    place);
        }
    }
}
