package org.obrazac.input.instrument;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Finding;
import org.obrazac.text.Message;
import org.obrazac.text.Problem;
import org.obrazac.text.messages.InstrumentMessages;

/**
 * Reads the M5 of Trimble's and Zeiss's total stations.
 *
 * <p>The mark S and ih give a station, whose orientation is 0. A sight has SD or HD, Hz, V1, V3 or h, and th, and the offsets Tv, Th,
 * Tl and Tr. A point has Y, X and Z, in the header's order.
 */
final class M5Reader extends RecordReader {
    private static final Pattern STATIONING = Pattern.compile(".*(STAT|RESECT).*");
    private static final int LONGEST_NAME = 12;

    /** Whether the header says that Y counts north and X east. */
    private boolean yNorth;

    private @Nullable BigDecimal targetHeight;
    private @Nullable BigDecimal instrumentHeight;

    /** The offsets of the next sight, in metres. */
    private final Map<String, BigDecimal> offsets = new HashMap<>();

    /** The set-up that is being stationed. Its sights come before its name, and are not yet oriented. */
    private @Nullable RecordedSetUp stationing;

    /** What turns the directions of that stationing into bearings. */
    private @Nullable BigDecimal turn;

    M5Reader(Log log) {
        super(log, "m5");
    }

    @Override
    FileRecord.Raw split(String line) {
        return M5Line.split(line);
    }

    @Override
    void readAll(String text) throws Problem {
        super.readAll(text);
        endStationing();
    }

    @Override
    void read(FileRecord record) throws BadRecord, Problem {
        String text = record.text("text").strip();
        readSettings(record);
        if (record.kind().equals("point")) {
            // The name stands last, apart from a code or the mark of a station. It may hold a single space itself.
            int space = text.contains("  ")
                    ? text.lastIndexOf("  ") + 1
                    : text.length() <= LONGEST_NAME ? -1 : text.lastIndexOf(' ');
            readPoint(
                    record,
                    text.substring(space + 1),
                    text.substring(0, space + 1).strip());
        } else if (STATIONING.matcher(text).matches()) {
            endStationing();
            stationing = new RecordedSetUp(log.place(), "");
        } else if (text.startsWith("POLAR")) {
            endStationing();
        }
    }

    /** Heights hold until they are changed. */
    private void readSettings(FileRecord record) throws Problem {
        BigDecimal instrument = M5Line.length(record, "ih", log);
        log.scale(record.number("m"));
        yNorth = record.has("05") ? record.text("05").equals("2") : yNorth;
        targetHeight = record.has("th") ? M5Line.length(record, "th", log) : targetHeight;
        turn = record.has("Om") ? M5Line.angle(record, "Om", log) : turn;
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

    private void readPoint(FileRecord record, String name, String mark) throws BadRecord, Problem {
        for (String label : List.of("Tv", "Th", "Tl", "Tr", "Ts")) {
            Optional.ofNullable(M5Line.length(record, label, log)).ifPresent(offset -> offsets.put(label, offset));
        }
        Coordinates at = coordinates(record);
        if (record.has("Hz") || record.has("SD") || record.has("HD")) {
            readShot(record, name, mark, at);
        } else if (record.has("flag")) {
            throw new BadRecord();
        } else if (!at.equals(Coordinates.NONE) && (stationing != null || !log.record(name, at))) {
            readCoordinates(name, mark, at);
        } else {
            Stream.of("V1", "V3", "h").forEach(record::passOver);
        }
    }

    /** That the order 2 makes Y count north is inferred. So the region's grids come first, and where they cannot tell, it is said. */
    private Coordinates coordinates(FileRecord record) throws BadRecord, Problem {
        boolean byCompass = record.has("N") || record.has("E");
        Coordinates at = Coordinates.of(
                M5Line.length(record, byCompass ? "E" : "Y", log),
                M5Line.length(record, byCompass ? "N" : "X", log),
                M5Line.length(record, "Z", log));
        if (byCompass || !yNorth || at.y() == null || at.x() == null || Log.isNorthing(at.x())) {
            return at;
        }
        if (!Log.isNorthing(at.y())) {
            log.tell(Finding.Severity.WARNING, InstrumentMessages.INSTRUMENT_Y_NORTH);
        }
        return new Coordinates(at.x(), at.y(), at.h());
    }

    private void readCoordinates(String name, String mark, Coordinates at) throws BadRecord {
        RecordedSetUp setUp = stationing;
        if (mark.equals("S")) {
            setUp = setUp == null ? new RecordedSetUp(log.place(), "") : setUp;
            setUp.station = name;
            setUp.position = at;
            stationing = setUp;
        } else if (setUp != null) {
            log.know(name, at);
        } else {
            log.give(name, at);
        }
    }

    private void readShot(FileRecord record, String name, String mark, Coordinates at) throws Problem {
        Shot shot = new Shot(log.place(), name);
        Map<String, BigDecimal> beside = Map.copyOf(offsets);
        offsets.clear();
        shot.direction = M5Line.angle(record, "Hz", log);
        shot.zenith =
                record.has("V3") ? Log.fromHorizon(M5Line.angle(record, "V3", log)) : M5Line.angle(record, "V1", log);
        shot.slope = M5Line.distance(record, "SD", log);
        shot.horizontal = M5Line.distance(record, "HD", log);
        shot.heightDifference = M5Line.length(record, "h", log);
        shot.targetHeight = targetHeight;
        shot.recorded = at;
        shot.code = mark;
        shot.along = difference(beside, "Tv", "Th");
        shot.across = difference(beside, "Tl", "Tr");
        if (record.has("flag")) {
            shot.switchOff(InstrumentMessages.INSTRUMENT_FLAGGED);
        } else if (beside.containsKey("Ts")) {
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
