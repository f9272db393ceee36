package org.obrazac.input.instrument;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.obrazac.core.book.Position;
import org.obrazac.text.messages.InstrumentMessages;

/**
 * Keeps apart the stations that the file does not show to share a system. An instrument that is not told where it stands keeps the
 * last coordinates, or is given round ones. Such coordinates are dropped, so the station must follow from its sights or fail the job.
 *
 * <p>Dropped are the coordinates of the station before, or of one that it sights, and round ones that no common point ties to the
 * others. One such local system is kept, unless all other coordinates lie over 500 m away.
 */
final class StationSystems {
    /** Coordinates that are typed for want of true ones are no larger, in metres. */
    private static final double LARGEST_ARBITRARY = 100_000;

    /** The reach of an ordinary sight, in metres. */
    private static final double NEAR = 500;

    private final Log log;
    private final Map<String, Coordinates> given;

    private StationSystems(Log log, Map<String, Coordinates> given) {
        this.log = log;
        this.given = given;
    }

    /** The given points are those that the user brings from another file. */
    static void separate(Log log, Map<String, Coordinates> given) {
        StationSystems systems = new StationSystems(log, given);
        systems.dropStale();
        systems.dropCoincident();
        systems.dropUnconnected();
    }

    /** A station has the coordinates of the one from which it was measured. */
    private void dropStale() {
        Map<String, Coordinates> sightedFrom = new HashMap<>();
        for (RecordedSetUp setUp : log.setUps) {
            Coordinates recorded = setUp.position;
            if (recorded.hasPositionOf(sightedFrom.getOrDefault(setUp.station, Coordinates.NONE))) {
                setUp.position = Coordinates.NONE;
                setUp.warn(InstrumentMessages.INSTRUMENT_POSITION_STALE, setUp.place, setUp.station);
            }
            setUp.used().filter(Shot::hasLength).forEach(shot -> sightedFrom.put(shot.target, recorded));
        }
    }

    /** Two names at one true position may be one mark. They are not where one sights the other, nor at a round position that no common point controls. */
    private void dropCoincident() {
        Map<Position, RecordedSetUp> firstAt = new HashMap<>();
        for (RecordedSetUp setUp : placed()) {
            RecordedSetUp first = firstAt.computeIfAbsent(setUp.position.position(), any -> setUp);
            if (!first.station.equals(setUp.station)
                    && ((isArbitrary(setUp.position) && Collections.disjoint(measured(first), measured(setUp)))
                            || first.names().anyMatch(setUp.station::equals)
                            || setUp.names().anyMatch(first.station::equals))) {
                drop(setUp);
            }
        }
    }

    /**
     * A group of set-ups that shares no point with the others, and has only round coordinates, is a system of its own. The first is kept,
     * unless the other coordinates of the job all lie far from it. Near ones may have been measured from it.
     */
    private void dropUnconnected() {
        Map<String, Coordinates> anchors = new HashMap<>(given);
        log.points.stream()
                .filter(point -> point.at.hasPosition() && !isArbitrary(point.at))
                .forEach(point -> anchors.put(point.name, point.at));
        log.occupations.forEach(occupation -> anchors.put(occupation.name, occupation.at));
        placed().stream()
                .filter(setUp -> !isArbitrary(setUp.position))
                .forEach(setUp -> anchors.put(setUp.station, setUp.position));
        List<Set<String>> groups = groups();
        boolean anchored = groups.stream().anyMatch(group -> !Collections.disjoint(anchors.keySet(), group));
        boolean kept = false;
        for (Set<String> group : groups) {
            List<RecordedSetUp> own = Collections.disjoint(anchors.keySet(), group)
                    ? placed().stream()
                            .filter(setUp -> group.contains(setUp.station))
                            .toList()
                    : List.of();
            if (!own.isEmpty()
                    && !kept
                    && (!anchored
                            || anchors.values().stream()
                                    .anyMatch(at -> at.position()
                                                    .distanceTo(
                                                            own.get(0).position.position())
                                            < NEAR))) {
                kept = true;
            } else {
                own.forEach(setUp -> drop(setUp));
            }
        }
    }

    /** The names that sights join, in the order of the file. */
    private List<Set<String>> groups() {
        List<Set<String>> groups = new ArrayList<>();
        for (RecordedSetUp setUp : log.setUps.stream()
                .filter(each -> each.used().findAny().isPresent())
                .toList()) {
            Set<String> names = setUp.names().collect(Collectors.toCollection(HashSet::new));
            List<Set<String>> joined = groups.stream()
                    .filter(group -> !Collections.disjoint(group, names))
                    .toList();
            if (joined.isEmpty()) {
                groups.add(names);
            } else {
                List<Set<String>> others = joined.subList(1, joined.size());
                groups.removeAll(others);
                others.forEach(joined.get(0)::addAll);
                joined.get(0).addAll(names);
            }
        }
        return groups;
    }

    private List<RecordedSetUp> placed() {
        return log.setUps.stream()
                .filter(setUp ->
                        setUp.position.hasPosition() && setUp.used().findAny().isPresent())
                .toList();
    }

    /** Such as 0, 0 or 100, 100 or 1000, 5000. */
    private static boolean isArbitrary(Coordinates coordinates) {
        Position at = coordinates.position();
        return Math.max(Math.abs(at.y()), Math.abs(at.x())) <= LARGEST_ARBITRARY
                && ((at.y() % 1000 == 0 && at.x() % 1000 == 0) || (at.y() == at.x() && at.y() % 10 == 0));
    }

    /** The file's list may have the same coordinates. */
    private void drop(RecordedSetUp setUp) {
        Coordinates dropped = setUp.position;
        log.points.removeIf(point -> point.name.equals(setUp.station) && point.at.hasPositionOf(dropped));
        setUp.position = Coordinates.NONE;
        setUp.warn(
                InstrumentMessages.INSTRUMENT_POSITION_ARBITRARY,
                setUp.place,
                setUp.station,
                dropped.cells().get(0),
                dropped.cells().get(1));
    }

    private static Set<String> measured(RecordedSetUp setUp) {
        return setUp.used().filter(Shot::hasLength).map(shot -> shot.target).collect(Collectors.toSet());
    }
}
