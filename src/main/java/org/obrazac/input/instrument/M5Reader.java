package org.obrazac.input.instrument;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.obrazac.text.Message;
import org.obrazac.text.Problem;
import org.obrazac.text.messages.InstrumentMessages;

/** Reads the M5 of Trimble and Zeiss: an address, a text, and three cells of a label, a value and a unit. */
final class M5Reader extends RecordReader {
    private static final Pattern CELL = Pattern.compile("(\\S{1,2})\\s+(.*?)(?:\\s+([A-Za-z%]+))?");
    private static final Pattern STATIONING = Pattern.compile(".*(STAT|RESECT).*");

    /** The labels of the instrument's own data, its corrections, the weather and the prism. */
    private static final Pattern SETTING = Pattern.compile("\\d\\d|i|c|SZ|SK|T_|P|PC|A");

    private static final Pattern OF_STATION = Pattern.compile("\\|(th|ih|Om|T[vhlrs]) | S +\\S+\\|");
    private static final Map<String, Notation> ANGLES = Map.of(
            "DMS",
            Notation.PACKED,
            "gon",
            Notation.GON,
            "grd",
            Notation.GON,
            "deg",
            Notation.DEGREES,
            "mil",
            Notation.MIL);
    private static final Map<String, Measure> LENGTHS = Map.of("m", Measure.METRE, "ft", Measure.FOOT);

    private static final int LONGEST_NAME = 12;

    private record Value(String number, String unit) {}

    private Map<String, Value> cells = Map.of();
    private @Nullable BigDecimal targetHeight;
    private @Nullable BigDecimal instrumentHeight;

    /** The offsets of the next sight, in metres. */
    private final Map<String, BigDecimal> offsets = new HashMap<>();

    /** The set-up that is being stationed. Its sights come before its name, and are not yet oriented. */
    private @Nullable RecordedSetUp stationing;

    /** What turns the directions of that stationing into bearings. */
    private @Nullable BigDecimal turn;

    M5Reader(Log log) {
        super(log);
    }

    @Override
    boolean bearsOnOthers(String record) {
        return OF_STATION.matcher(record).find();
    }

    @Override
    void readAll(String text) throws Problem {
        super.readAll(text);
        endStationing();
    }

    @Override
    void read(String record) throws BadRecord, Problem {
        String[] parts = record.split("\\|", -1);
        if (record.strip().equals("END")) {
            return;
        }
        if (parts.length < 6 || !parts[0].strip().matches("For[ _]M5") || parts[2].length() < 3) {
            throw new BadRecord();
        }
        cells = new HashMap<>();
        for (int i = 3; i < 6; i++) {
            Matcher cell = CELL.matcher(parts[i].strip());
            if (cell.matches()) {
                cells.put(cell.group(1), new Value(cell.group(2), Objects.requireNonNullElse(cell.group(3), "")));
            } else if (!parts[i].isBlank()) {
                throw new BadRecord();
            }
        }
        String text = parts[2].substring(3).strip();
        if (parts[2].startsWith("T")) {
            readText(text);
        } else {
            // The name stands last, apart from a code or the mark of a station. It may hold a single space itself.
            int space = text.contains("  ")
                    ? text.lastIndexOf("  ") + 1
                    : text.length() <= LONGEST_NAME ? -1 : text.lastIndexOf(' ');
            readPoint(text.substring(space + 1), text.substring(0, space + 1).strip());
        }
        cells.keySet().removeIf(SETTING.asMatchPredicate());
        if (!cells.isEmpty()) {
            log.unread(record, false);
        }
    }

    /** This and the next take the value out of the record's cells, so that those that are left are the ones not understood. */
    private @Nullable BigDecimal length(String label) throws BadRecord {
        Value value = cells.remove(label);
        return value == null ? null : log.length(Fields.required(value.number), unitOf(value, LENGTHS));
    }

    private @Nullable BigDecimal angle(String label) throws BadRecord, Problem {
        Value value = cells.remove(label);
        return value == null ? null : log.angle(Fields.required(value.number), unitOf(value, ANGLES));
    }

    private static <T> @Nullable T unitOf(Value value, Map<String, T> units) throws BadRecord {
        if (!value.unit.isEmpty() && !units.containsKey(value.unit)) {
            throw new BadRecord();
        }
        return units.get(value.unit);
    }

    private void readText(String text) throws BadRecord, Problem {
        readSettings();
        if (STATIONING.matcher(text).matches()) {
            endStationing();
            stationing = new RecordedSetUp(log.place(), "");
        } else if (text.startsWith("POLAR")) {
            endStationing();
        }
    }

    /** Heights hold until they are changed. */
    private void readSettings() throws BadRecord, Problem {
        BigDecimal target = length("th");
        BigDecimal instrument = length("ih");
        BigDecimal orientation = angle("Om");
        Value scale = cells.remove("m");
        log.scale(scale == null ? null : Fields.required(scale.number));
        targetHeight = target == null ? targetHeight : target;
        turn = orientation == null ? turn : orientation;
        if (instrument != null && !isInstrumentHeight(instrument)) {
            instrumentHeight = instrument;
            if (stationing == null && !log.setUps.isEmpty()) {
                log.unused().height = instrument;
            }
        }
    }

    private boolean isInstrumentHeight(@Nullable BigDecimal height) {
        return Comparator.nullsFirst(BigDecimal::compareTo).compare(height, instrumentHeight) == 0;
    }

    private void readPoint(String name, String mark) throws BadRecord, Problem {
        readSettings();
        for (String label : List.of("Tv", "Th", "Tl", "Tr", "Ts")) {
            Optional.ofNullable(length(label)).ifPresent(offset -> offsets.put(label, offset));
        }
        boolean byCompass = cells.containsKey("N");
        Coordinates at = Coordinates.of(length(byCompass ? "E" : "Y"), length(byCompass ? "N" : "X"), length("Z"));
        if (cells.containsKey("Hz") || cells.containsKey("SD")) {
            readShot(name, mark, at);
        } else if (!at.equals(Coordinates.NONE) && (stationing != null || !log.record(name, at))) {
            readCoordinates(name, mark, at);
        }
    }

    private void readCoordinates(String name, String mark, Coordinates at) throws BadRecord {
        RecordedSetUp setUp = stationing;
        if (mark.equals("S")) {
            setUp = setUp == null ? new RecordedSetUp(log.place(), "") : setUp;
            setUp.station = name;
            setUp.position = at;
            stationing = setUp;
        } else if (setUp != null) {
            log.fallBackOn(name, at);
        } else {
            log.give(name, at);
        }
    }

    private void readShot(String name, String mark, Coordinates at) throws BadRecord, Problem {
        Shot shot = new Shot(log.place(), name);
        Map<String, BigDecimal> beside = Map.copyOf(offsets);
        offsets.clear();
        shot.direction = angle("Hz");
        shot.zenith = cells.containsKey("V3") ? Log.fromHorizon(angle("V3")) : angle("V1");
        shot.slope = Shot.measured(length("SD"));
        shot.horizontal = Shot.measured(length("HD"));
        shot.targetHeight = targetHeight;
        shot.recorded = at;
        shot.code = mark;
        shot.along = difference(beside, "Tv", "Th");
        shot.across = difference(beside, "Tl", "Tr");
        if (beside.containsKey("Ts")) {
            shot.switchOff(InstrumentMessages.INSTRUMENT_OFFSET_UNKNOWN);
        }
        RecordedSetUp setUp = stationing;
        if (setUp != null && (setUp.position.equals(Coordinates.NONE) || mark.equals("A"))) {
            shot.off = true;
            shot.remark(Message.of(InstrumentMessages.INSTRUMENT_STATIONING));
            setUp.shots.add(shot);
            return;
        }
        endStationing();
        if (log.setUps.isEmpty()) {
            log.begin("").height = instrumentHeight;
        }
        log.add(shot);
    }

    private static @Nullable BigDecimal difference(Map<String, BigDecimal> offsets, String plus, String minus) {
        return offsets.containsKey(plus) || offsets.containsKey(minus)
                ? offsets.getOrDefault(plus, BigDecimal.ZERO).subtract(offsets.getOrDefault(minus, BigDecimal.ZERO))
                : null;
    }

    /** A stationing that gave only a height keeps the position. One that was given up changes nothing, and its sights stay listed. */
    private void endStationing() {
        RecordedSetUp setUp = stationing;
        BigDecimal orientation = turn;
        stationing = null;
        turn = null;
        if (setUp == null) {
            return;
        }
        if (setUp.position.hasPosition()) {
            setUp.orientation = BigDecimal.ZERO;
            setUp.height = instrumentHeight;
            log.begin(setUp);
            setUp.shots.stream()
                    .filter(shot -> shot.direction != null && orientation != null)
                    .findFirst()
                    .ifPresent(shot -> setUp.backsight = new RecordedSetUp.Backsight(
                            shot.target, Objects.requireNonNull(shot.direction).add(orientation), shot.place));
            return;
        }
        BigDecimal height = setUp.position.h();
        boolean same = height == null && isInstrumentHeight(log.current().height);
        RecordedSetUp current = same ? log.current() : log.unused();
        current.height = instrumentHeight;
        current.shots.addAll(setUp.shots);
        if (height != null) {
            current.position = new Coordinates(current.position.y(), current.position.x(), height);
        }
    }
}
