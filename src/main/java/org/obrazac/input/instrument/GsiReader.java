package org.obrazac.input.instrument;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Finding;
import org.obrazac.text.Message;
import org.obrazac.text.Problem;
import org.obrazac.text.messages.InstrumentMessages;

/** Reads the Leica GSI of a total station. */
final class GsiReader extends RecordReader {
    private static final int NAME = 11;
    private static final int DIRECTION = 21;
    private static final int ZENITH = 22;
    private static final int SLOPE = 31;
    private static final int HORIZONTAL = 32;
    private static final int CODE_BLOCK = 41;
    private static final int REMARK = 71;

    /** Each is followed by north and height. */
    private static final int TARGET_EAST = 81;

    private static final int STATION_EAST = 84;
    private static final int TARGET_HEIGHT = 87;
    private static final int INSTRUMENT_HEIGHT = 88;

    /** The words that are read, and those that change nothing: serial numbers, times, derived values, and corrections that are applied already. */
    private static final Pattern KNOWN =
            Pattern.compile("1[1-9]|2[125]|3[1-3]|4\\d|5[1-389]|7\\d|8[1-8]|5[369]\\d|91\\d");

    /** The codes of a block whose next two words are a station and the instrument's height. */
    private static final Set<String> STATION_CODES = Set.of("2", "21");

    private static final Pattern OF_STATION = Pattern.compile("^\\s*\\*?41|8[4-68]\\.[\\d.]{3}[-+]");

    /** A height of 1 to 2 m, in metres, centimetres or millimetres. Offices choose their own code for a station. */
    private static final Pattern TRIPOD = Pattern.compile("1[.,]?\\d{2,3}|1[.,]\\d");

    private final Set<Integer> unknown = new HashSet<>();
    private final List<String> codeBlocks = new ArrayList<>();
    private boolean toldOfValues;
    private @Nullable Measure measure;
    private @Nullable BigDecimal targetHeight;

    GsiReader(Log log) {
        super(log);
    }

    @Override
    void readAll(String text) throws Problem {
        measure = GsiBlock.measureOf(text);
        super.readAll(text);
        codeBlocks.forEach(block -> log.lastShot()
                .ifPresent(shot -> shot.remark(Message.of(InstrumentMessages.INSTRUMENT_CODE_BLOCK, block))));
    }

    @Override
    boolean bearsOnOthers(String record) {
        return OF_STATION.matcher(record).find() || (record.contains("87.") && !record.contains(" 21."));
    }

    @Override
    void read(String record) throws BadRecord, Problem {
        GsiBlock block = GsiBlock.of(record);
        if (block.has(CODE_BLOCK)) {
            readCodeBlock(block);
        } else {
            readMeasurement(block);
        }
        block.words().keySet().stream()
                .filter(index -> !KNOWN.matcher(index.toString()).matches() && unknown.add(index))
                .forEach(index -> log.tell(
                        Finding.Severity.WARNING, InstrumentMessages.INSTRUMENT_WORD_UNKNOWN, index, log.place()));
    }

    private void readCodeBlock(GsiBlock block) throws BadRecord {
        if (STATION_CODES.contains(block.text(CODE_BLOCK))
                && !block.text(CODE_BLOCK + 1).isEmpty()) {
            BigDecimal height = block.length(CODE_BLOCK + 2, measure, log);
            log.begin(block.text(CODE_BLOCK + 1)).height = height;
        } else {
            String text = block.texts(CODE_BLOCK, CODE_BLOCK + 8);
            codeBlocks.add(text);
            if (TRIPOD.matcher(block.text(CODE_BLOCK + 2)).matches() && isKnown(block.text(CODE_BLOCK + 1))) {
                log.tell(Finding.Severity.ERROR, InstrumentMessages.INSTRUMENT_CODE_LIKE_STATION, text, log.place());
            } else if (!toldOfValues
                    && block.texts(CODE_BLOCK + 1, CODE_BLOCK + 8).chars().anyMatch(Character::isDigit)) {
                toldOfValues = true;
                log.tell(Finding.Severity.WARNING, InstrumentMessages.INSTRUMENT_CODE_WITH_VALUES, text, log.place());
            }
        }
    }

    private boolean isKnown(String name) {
        return log.points.stream().anyMatch(point -> point.name.equals(name))
                || log.setUps.stream()
                        .flatMap(setUp -> setUp.shots.stream())
                        .anyMatch(shot -> shot.target.equals(name));
    }

    private Coordinates coordinates(GsiBlock block, int east) throws BadRecord {
        return Coordinates.of(
                block.length(east, measure, log),
                block.length(east + 1, measure, log),
                block.length(east + 2, measure, log));
    }

    private void readMeasurement(GsiBlock block) throws BadRecord, Problem {
        Coordinates station = coordinates(block, STATION_EAST);
        Coordinates target = coordinates(block, TARGET_EAST);
        BigDecimal height = block.length(INSTRUMENT_HEIGHT, measure, log);
        BigDecimal newTargetHeight = block.length(TARGET_HEIGHT, measure, log);
        boolean ofStation = height != null || !station.equals(Coordinates.NONE);
        // A station's record may hold the direction to which its circle was set.
        boolean sight =
                block.has(ZENITH) || block.has(SLOPE) || block.has(HORIZONTAL) || (block.has(DIRECTION) && !ofStation);
        targetHeight = newTargetHeight == null ? targetHeight : newTargetHeight;
        if (sight) {
            Shot shot = shot(block);
            shot.recorded = target;
            followStation(station, height);
            log.add(shot);
        } else if (!target.equals(Coordinates.NONE)) {
            log.recordOrGive(block.text(NAME), target);
        } else if (ofStation) {
            readStation(block.text(NAME), station, height);
        } else if (newTargetHeight == null) {
            throw new BadRecord();
        }
    }

    private Shot shot(GsiBlock block) throws BadRecord, Problem {
        Shot shot = new Shot(log.place(), block.text(NAME));
        shot.direction = block.angle(DIRECTION, log);
        shot.zenith = block.angle(ZENITH, log);
        shot.slope = Shot.measured(block.length(SLOPE, measure, log));
        shot.horizontal = Shot.measured(block.length(HORIZONTAL, measure, log));
        shot.targetHeight = targetHeight;
        shot.code = block.texts(REMARK, REMARK + 8);
        codeBlocks.forEach(text -> shot.remark(Message.of(InstrumentMessages.INSTRUMENT_CODE_BLOCK, text)));
        codeBlocks.clear();
        return shot;
    }

    /** It may complete the record before it, which named the same station. */
    private void readStation(String name, Coordinates position, @Nullable BigDecimal height) {
        boolean completes = !log.setUps.isEmpty()
                && log.current().shots.isEmpty()
                && (name.isEmpty() || name.equals(log.current().station));
        take(completes ? log.current() : log.begin(name), position, height);
    }

    /** Some files repeat the station's values with every sight. Where they change, the instrument was set up anew. */
    private void followStation(Coordinates position, @Nullable BigDecimal height) {
        RecordedSetUp current = log.current();
        BigDecimal earlier = current.height;
        boolean changed = !position.agrees(current.position, 0)
                || (height != null && earlier != null && height.compareTo(earlier) != 0);
        if (changed && !current.shots.isEmpty()) {
            current = log.begin(position.hasPositionOf(current.position) ? current.station : "");
        }
        take(current, position, height);
    }

    /** An instrument that knows its station's coordinates writes bearings. */
    private static void take(RecordedSetUp setUp, Coordinates position, @Nullable BigDecimal height) {
        setUp.height = height == null ? setUp.height : height;
        if (!position.equals(Coordinates.NONE)) {
            setUp.position = position;
            setUp.orientation = position.hasPosition() ? BigDecimal.ZERO : null;
        }
    }
}
