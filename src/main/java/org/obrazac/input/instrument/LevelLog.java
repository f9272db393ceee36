package org.obrazac.input.instrument;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Finding;
import org.obrazac.text.Message;
import org.obrazac.text.Text;
import org.obrazac.text.messages.InstrumentMessages;

/** The lines of a digital level. They become a levelling book, and are checked against the heights that the level recorded. */
final class LevelLog {
    /** What a reading is in its set-up. */
    enum Role {
        BACK,
        FORE,
        SECOND_BACK,
        SECOND_FORE,
        INTERMEDIATE
    }

    /** A recorded height is rounded, as are the readings, which an older level records to the millimetre. */
    private static final double ROUNDING = 0.0016;

    private static final List<String> COLUMNS = List.of(
            "point",
            "backReading",
            "secondBackReading?",
            "intermediate?",
            "foreReading",
            "secondForeReading?",
            "backLength?",
            "foreLength?",
            "h",
            "off",
            "remark");

    /** One reading of the staff, in metres. */
    private static final class Reading extends LogEntry {
        final String name;
        final BigDecimal value;
        final @Nullable BigDecimal distance;

        /** Its place among the file's readings. */
        final int order;

        Reading(Text place, int order, String name, BigDecimal value, @Nullable BigDecimal distance) {
            super(place);
            this.order = order;
            this.name = name;
            this.value = value;
            this.distance = distance;
        }
    }

    /** One set-up: its readings by their roles, and its intermediate sights. */
    private record Stand(Map<Role, Reading> readings, List<Reading> sides) {
        Reading get(Role role) {
            return Objects.requireNonNull(readings.get(role));
        }

        boolean isComplete() {
            return readings.containsKey(Role.BACK)
                    && readings.containsKey(Role.FORE)
                    && readings.containsKey(Role.SECOND_BACK) == readings.containsKey(Role.SECOND_FORE);
        }

        double rise() {
            double first = get(Role.BACK).value.subtract(get(Role.FORE).value).doubleValue();
            return readings.containsKey(Role.SECOND_BACK)
                    ? (first
                                    + get(Role.SECOND_BACK)
                                            .value
                                            .subtract(get(Role.SECOND_FORE).value)
                                            .doubleValue())
                            / 2
                    : first;
        }
    }

    /** A line of levelling. */
    private static final class Line {
        final List<Stand> stands = new ArrayList<>();

        /** The level's own heights of the points between the set-ups, by their places in the line. */
        final Map<Integer, BigDecimal> heights = new HashMap<>();

        /** The given height of its end, by the name of that point. */
        final Map<String, BigDecimal> ends = new HashMap<>();

        String start = "";
    }

    private final List<Line> lines = new ArrayList<>(List.of(new Line()));
    private final Log log;
    private int readings;

    /** The last reading, which a recorded height belongs to; null at the start of a line. */
    private @Nullable Reading last;

    /** Whether the level has announced that a reading is repeated. */
    private boolean repeating;

    LevelLog(Log log) {
        this.log = log;
    }

    private Line line() {
        return lines.get(lines.size() - 1);
    }

    void beginLine() {
        lines.add(new Line());
        last = null;
    }

    /** Whether the line has no reading yet. */
    boolean isAtStart() {
        return line().stands.isEmpty();
    }

    boolean hasOnlyStarted() {
        return isAtStart() && !line().start.isEmpty();
    }

    void startAt(String name, BigDecimal height) {
        line().start = name;
        line().heights.put(0, height);
    }

    /** The height that the observer gave for the line's last point. */
    void closeAt(String name, BigDecimal height) {
        line().ends.put(name, height);
    }

    void expectRepetition() {
        repeating = true;
    }

    /** Adds to the remark of the last reading. */
    void remark(Text text) {
        Optional.ofNullable(last).ifPresent(reading -> reading.remark(text));
    }

    private @Nullable Stand stand() {
        return isAtStart() ? null : line().stands.get(line().stands.size() - 1);
    }

    /** Whether the last set-up has the one reading, and not yet the other. */
    boolean awaits(Role taken, Role missing) {
        Stand stand = stand();
        return stand != null && stand.readings.containsKey(taken) && !stand.readings.containsKey(missing);
    }

    /** Leaves out the last reading, or its whole set-up, because it is about to be repeated. */
    void cancel(boolean wholeSetUp) {
        Stand stand = stand();
        Reading reading = last;
        if (stand == null || reading == null) {
            return;
        }
        log.tell(Finding.Severity.WARNING, InstrumentMessages.INSTRUMENT_READINGS_CANCELLED, log.place(), reading.name);
        if (!stand.sides.remove(reading) || wholeSetUp) {
            stand.readings.values().removeIf(other -> wholeSetUp || other.equals(reading));
            line().heights.remove(line().stands.size());
        }
        if (stand.readings.isEmpty()) {
            line().stands.remove(line().stands.size() - 1);
        }
        last = null;
    }

    /** @param value the reading of the staff in metres, like its distance */
    void take(Role role, String name, BigDecimal value, @Nullable BigDecimal distance) throws BadRecord {
        Reading reading = new Reading(log.place(), readings++, name, value, distance);
        Stand stand = stand();
        if (role == Role.INTERMEDIATE) {
            if (stand == null || !stand.readings.containsKey(Role.BACK)) {
                throw new BadRecord();
            }
            stand.sides.add(reading);
        } else {
            Reading earlier = stand == null ? null : stand.readings.get(role);
            boolean repeats = earlier != null && repeating && earlier.name.equals(reading.name);
            if (stand == null || ((role == Role.BACK || role == Role.FORE) && stand.isComplete() && !repeats)) {
                stand = new Stand(new EnumMap<>(Role.class), new ArrayList<>());
                line().stands.add(stand);
            } else if (earlier != null) {
                replace(stand, earlier, reading);
            }
            stand.readings.put(role, reading);
            repeating = false;
        }
        last = reading;
    }

    /** A repetition cancels the reading and those that followed it. */
    private static void replace(Stand stand, Reading earlier, Reading reading) {
        stand.readings.values().removeIf(other -> other.order >= earlier.order);
        reading.warn(InstrumentMessages.INSTRUMENT_READING_REPEATED, reading.place, earlier.place, earlier.value);
    }

    /** The level's height of the last point must follow from its height of the point before, and the readings as we took them. */
    void check(BigDecimal recorded) {
        if (last == null) {
            return;
        }
        Line line = line();
        int index = line.stands.size() - 1;
        Stand stand = line.stands.get(index);
        Reading reading = last;
        boolean side = stand.sides.contains(reading);
        if (!side && !stand.isComplete()) {
            return;
        }
        if (!side) {
            line.heights.put(index + 1, recorded);
        }
        BigDecimal behind = line.heights.get(index);
        double rise = side ? stand.get(Role.BACK).value.subtract(reading.value).doubleValue() : stand.rise();
        if (behind != null && Math.abs(recorded.subtract(behind).doubleValue() - rise) > ROUNDING) {
            reading.tell(
                    Finding.Severity.ERROR,
                    InstrumentMessages.INSTRUMENT_HEIGHT_DIFFERS,
                    log.place(),
                    recorded.subtract(behind),
                    Fields.trimmed(BigDecimal.valueOf(rise), 3, 5));
        }
    }

    /** The given points are those that the user brings from another file. */
    void write(Sheets sheets, Map<String, Coordinates> given) {
        Set<String> known = new HashSet<>();
        given.forEach((name, at) -> Optional.ofNullable(at.h()).ifPresent(any -> known.add(name)));
        List<Sheets.Line> rows = new ArrayList<>();
        lines.stream().filter(line -> !line.stands.isEmpty()).forEach(line -> write(line, known, rows));
        sheets.addTable("levelling", InstrumentMessages.INSTRUMENT_SHEET_LEVELLING, COLUMNS, Map.of(), rows);
    }

    private void write(Line line, Set<String> known, List<Sheets.Line> rows) {
        List<Stand> stands = new ArrayList<>(line.stands);
        Stand end = stands.get(stands.size() - 1);
        if (!end.isComplete()) {
            end.readings.entrySet().stream()
                    .filter(reading -> reading.getKey() != Role.BACK || end.sides.isEmpty())
                    .map(Map.Entry::getValue)
                    .sorted(Comparator.comparingInt(reading -> reading.order))
                    .forEach(reading -> log.tell(
                            Finding.Severity.WARNING,
                            InstrumentMessages.INSTRUMENT_SET_UP_UNFINISHED,
                            reading.place,
                            reading.name,
                            reading.value));
            end.readings.keySet().removeIf(role -> role != Role.BACK || end.sides.isEmpty());
            stands.removeIf(stand -> stand.readings.isEmpty());
        }
        if (stands.isEmpty()) {
            return;
        }
        Reading first = stands.get(0).get(Role.BACK);
        String start = line.start.isEmpty() ? first.name : line.start;
        List<String> names = Stream.concat(
                        Stream.of(start),
                        stands.stream().filter(Stand::isComplete).map(stand -> stand.get(Role.FORE).name))
                .toList();
        BigDecimal startHeight = startHeight(line, names, known, first);
        Sheets.Line row = new Sheets.Line(first).with("point", start).with("h", startHeight);
        String lastName = names.get(names.size() - 1);
        // A line that the level counted from 0 closes on a height in that count, unless it is the only start that is
        // known.
        boolean counted = startHeight == null
                && line.heights.getOrDefault(0, BigDecimal.ZERO).signum() == 0;
        BigDecimal endHeight =
                counted || known.contains(lastName) || lastName.equals(start) ? null : line.ends.get(lastName);
        known.addAll(names);
        String behind = start;
        for (Stand stand : stands) {
            Reading back = stand.get(Role.BACK);
            if (!back.name.isEmpty() && !back.name.equals(behind)) {
                back.warn(InstrumentMessages.INSTRUMENT_BACKSIGHT_ELSEWHERE, back.place, back.name, behind);
            }
            rows.add(withReadings(row, stand, Role.BACK, Role.SECOND_BACK).with("backLength", back.distance));
            stand.sides.forEach(side ->
                    rows.add(new Sheets.Line(side).with("point", side.name).with("intermediate", side.value)));
            if (!stand.isComplete()) {
                return;
            }
            Reading fore = stand.get(Role.FORE);
            behind = fore.name;
            row = withReadings(new Sheets.Line(fore), stand, Role.FORE, Role.SECOND_FORE)
                    .with("point", fore.name)
                    .with("foreLength", fore.distance);
        }
        rows.add(row.with("h", endHeight));
    }

    /** What is said of any of the readings in a row is said at that row. */
    private static Sheets.Line withReadings(Sheets.Line row, Stand stand, Role role, Role secondRole) {
        Reading second = stand.readings.get(secondRole);
        row.about(stand.get(role)).with(role == Role.BACK ? "backReading" : "foreReading", stand.get(role).value);
        return second == null
                ? row
                : row.about(second).with(role == Role.BACK ? "secondBackReading" : "secondForeReading", second.value);
    }

    /** The level starts a line on its own last height of the point, or on zero. Neither is a given height where a better one is known. */
    private static @Nullable BigDecimal startHeight(Line line, List<String> names, Set<String> known, Reading first) {
        BigDecimal height = line.heights.get(0);
        if (height == null) {
            return null;
        }
        if (known.contains(names.get(0))
                || (height.signum() == 0 && names.stream().anyMatch(known::contains))) {
            first.remark(Message.of(InstrumentMessages.INSTRUMENT_START_NOT_GIVEN, height));
            return null;
        }
        if (height.signum() == 0) {
            first.warn(InstrumentMessages.INSTRUMENT_START_ZERO, names.get(0));
        }
        return height;
    }
}
