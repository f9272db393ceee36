package org.obrazac.input.instrument;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Finding;
import org.obrazac.text.Message;
import org.obrazac.text.Problem;
import org.obrazac.text.Text;
import org.obrazac.text.messages.InstrumentMessages;

/** Reads the Leica GSI of a digital level into a levelling book, and checks it against the heights that the level recorded. */
final class GsiLevelReader extends RecordReader {
    private static final int NAME = 11;
    private static final int DISTANCE = 32;
    private static final int METHOD = 41;
    private static final int HEIGHT = 83;
    private static final int BACK = 331;
    private static final int FORE = 332;
    private static final int INTERMEDIATE = 333;
    private static final int SETTING_OUT = 334;
    private static final int SECOND_BACK = 335;
    private static final int SECOND_FORE = 336;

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

    /** One set-up: its readings by their words, and its intermediate sights. */
    private record Stand(Map<Integer, Reading> readings, List<Reading> sides) {
        Reading get(int word) {
            return Objects.requireNonNull(readings.get(word));
        }

        boolean isComplete() {
            return readings.containsKey(BACK)
                    && readings.containsKey(FORE)
                    && readings.containsKey(SECOND_BACK) == readings.containsKey(SECOND_FORE);
        }

        double rise() {
            double first = get(BACK).value.subtract(get(FORE).value).doubleValue();
            return readings.containsKey(SECOND_BACK)
                    ? (first
                                    + get(SECOND_BACK)
                                            .value
                                            .subtract(get(SECOND_FORE).value)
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

        String start = "";
    }

    private final List<Line> lines = new ArrayList<>(List.of(new Line()));
    private @Nullable Measure measure;
    private int readings;

    /** The last reading, which a recorded height belongs to; null at the start of a line. */
    private @Nullable Reading last;

    /** Whether the level has announced that a reading is repeated. */
    private boolean repeating;

    /** Whether the readings are those of a check of the level, and no line's. */
    private boolean adjusting;

    GsiLevelReader(Log log) {
        super(log);
    }

    @Override
    void readAll(String text) throws Problem {
        measure = GsiBlock.measureOf(text);
        super.readAll(text);
    }

    @Override
    boolean bearsOnOthers(String record) {
        return !adjusting && !record.contains(" 330") && !record.contains(" 333");
    }

    private Line line() {
        return lines.get(lines.size() - 1);
    }

    @Override
    void read(String record) throws BadRecord {
        GsiBlock block = GsiBlock.of(record);
        if (block.has(METHOD)) {
            readCode(block.text(METHOD));
            return;
        }
        BigDecimal height = block.length(HEIGHT, measure, log);
        Optional<Integer> word = IntStream.rangeClosed(BACK, SECOND_FORE)
                .boxed()
                .filter(block::has)
                .findFirst();
        if (adjusting || (word.isEmpty() && height == null)) {
            throw new BadRecord();
        }
        boolean starts = line().stands.isEmpty();
        if (word.isPresent()) {
            BigDecimal value = block.length(word.get(), measure, log);
            if (value == null) {
                throw new BadRecord();
            }
            take(
                    word.get(),
                    new Reading(
                            log.place(),
                            readings++,
                            block.text(NAME),
                            value,
                            Shot.measured(block.length(DISTANCE, measure, log))));
        }
        if (height != null && starts) {
            line().start = block.text(NAME);
            line().heights.put(0, height);
        } else if (height != null && !word.equals(Optional.of(BACK))) {
            check(height);
        }
    }

    /** ? and 1 to 4 begins a line, ? and 10 a check of the level, and ! announces a repetition. Other codes describe points. */
    private void readCode(String code) {
        if (code.startsWith("?")) {
            adjusting = code.endsWith("10");
            lines.add(new Line());
            last = null;
        } else if (code.startsWith("!")) {
            repeating = true;
        } else if (last != null) {
            last.remark(Message.of(InstrumentMessages.INSTRUMENT_CODE_BLOCK, code));
        }
    }

    private void take(int word, Reading reading) throws BadRecord {
        List<Stand> stands = line().stands;
        Stand stand = stands.isEmpty() ? null : stands.get(stands.size() - 1);
        if (word == INTERMEDIATE || word == SETTING_OUT) {
            if (stand == null || !stand.readings.containsKey(BACK)) {
                throw new BadRecord();
            }
            stand.sides.add(reading);
        } else {
            Reading earlier = stand == null ? null : stand.readings.get(word);
            boolean repeats = earlier != null && repeating && earlier.name.equals(reading.name);
            if (stand == null || ((word == BACK || word == FORE) && stand.isComplete() && !repeats)) {
                stand = new Stand(new HashMap<>(), new ArrayList<>());
                stands.add(stand);
            } else if (earlier != null) {
                replace(stand, earlier, reading);
            }
            stand.readings.put(word, reading);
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
    private void check(BigDecimal recorded) {
        Line line = line();
        int index = line.stands.size() - 1;
        Stand stand = line.stands.get(index);
        Reading reading = Objects.requireNonNull(last);
        boolean side = stand.sides.contains(reading);
        if (!side && !stand.isComplete()) {
            return;
        }
        if (!side) {
            line.heights.put(index + 1, recorded);
        }
        BigDecimal behind = line.heights.get(index);
        double rise = side ? stand.get(BACK).value.subtract(reading.value).doubleValue() : stand.rise();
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
                    .filter(reading -> reading.getKey() != BACK || end.sides.isEmpty())
                    .map(Map.Entry::getValue)
                    .sorted(Comparator.comparingInt(reading -> reading.order))
                    .forEach(reading -> log.tell(
                            Finding.Severity.WARNING,
                            InstrumentMessages.INSTRUMENT_SET_UP_UNFINISHED,
                            reading.place,
                            reading.name,
                            reading.value));
            end.readings.keySet().removeIf(word -> word != BACK || end.sides.isEmpty());
            stands.removeIf(stand -> stand.readings.isEmpty());
        }
        if (stands.isEmpty()) {
            return;
        }
        Reading first = stands.get(0).get(BACK);
        String start = line.start.isEmpty() ? first.name : line.start;
        List<String> names = Stream.concat(
                        Stream.of(start),
                        stands.stream().filter(Stand::isComplete).map(stand -> stand.get(FORE).name))
                .toList();
        Sheets.Line row = new Sheets.Line(first).with("point", start).with("h", startHeight(line, names, known, first));
        known.addAll(names);
        for (Stand stand : stands) {
            Reading back = stand.get(BACK);
            rows.add(withReadings(row, stand, BACK, SECOND_BACK).with("backLength", back.distance));
            stand.sides.forEach(side ->
                    rows.add(new Sheets.Line(side).with("point", side.name).with("intermediate", side.value)));
            if (!stand.isComplete()) {
                return;
            }
            Reading fore = stand.get(FORE);
            row = withReadings(new Sheets.Line(fore), stand, FORE, SECOND_FORE)
                    .with("point", fore.name)
                    .with("foreLength", fore.distance);
        }
        rows.add(row);
    }

    /** What is said of any of the readings in a row is said at that row. */
    private static Sheets.Line withReadings(Sheets.Line row, Stand stand, int word, int secondWord) {
        Reading second = stand.readings.get(secondWord);
        row.about(stand.get(word)).with(word == BACK ? "backReading" : "foreReading", stand.get(word).value);
        return second == null
                ? row
                : row.about(second).with(word == BACK ? "secondBackReading" : "secondForeReading", second.value);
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
