package org.obrazac.input.instrument;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Finding;
import org.obrazac.text.Message;
import org.obrazac.text.Problem;
import org.obrazac.text.messages.InstrumentMessages;

/**
 * Reads the Leica GSI of a total station.
 *
 * <p>A station is given by the words 16, 84 to 86 or 88, or by a code block 2 or 21 with its name and both heights. After the words 84
 * to 86 its orientation is 0. A sight has the words 21, 22, 31, 32, 33 and 87, with 41 to 49 and 71 to 79 as its code, and a point has
 * 81 to 83. A word that is a digit short wherever it stands is read.
 *
 * <p>Any other code block with values is only a remark. If it names an earlier point and a height of 1 to 2 m, it may be a
 * station, so the job fails until the workbook is computed.
 */
final class GsiReader extends RecordReader {
    private static final int NAME = 11;
    private static final int STATION_NAME = 16;
    private static final int DIRECTION = 21;
    private static final int ZENITH = 22;
    private static final int SLOPE = 31;
    private static final int HORIZONTAL = 32;
    private static final int RISE = 33;
    private static final int CODE_BLOCK = 41;
    private static final int REMARK = 71;

    /** Each is followed by north and height. */
    private static final int TARGET_EAST = 81;

    private static final int STATION_EAST = 84;
    private static final int TARGET_HEIGHT = 87;
    private static final int INSTRUMENT_HEIGHT = 88;

    /** The codes of a block whose next three words are a station, the instrument's height and the target's. */
    private static final Set<String> STATION_CODES = Set.of("2", "21");

    /** A height of 1 to 2 m, in metres, centimetres or millimetres. Offices choose their own code for a station. */
    private static final Pattern TRIPOD = Pattern.compile("1[.,]?\\d{2,3}|1[.,]\\d");

    private final GsiWords words;
    private final List<String> codeBlocks = new ArrayList<>();
    private boolean toldOfValues;
    private @Nullable BigDecimal targetHeight;

    GsiReader(Log log, GsiWords words) {
        super(log, "gsi");
        this.words = words;
    }

    @Override
    void readAll(String text) throws Problem {
        super.readAll(text);
        codeBlocks.forEach(block -> log.lastShot()
                .ifPresent(shot -> shot.remark(Message.of(InstrumentMessages.INSTRUMENT_CODE_BLOCK, block))));
    }

    @Override
    FileRecord.Raw split(String line) {
        Map<String, String> fields = words.split(line);
        Predicate<String> holds = indexes -> fields.keySet().stream().anyMatch(index -> index.matches(indexes));
        boolean ofStation = holds.test("8[4568]");
        // A station's record may hold the direction to which its circle was set.
        String kind = holds.test("22|3[12]") || (holds.test("21") && !ofStation)
                ? "sight"
                : holds.test("8[123]")
                        ? "point"
                        : ofStation || holds.test("16")
                                ? "station"
                                : holds.test("41")
                                        ? "code"
                                        : holds.test("87")
                                                ? "target"
                                                : holds.test("\\?(41|8[4-8])")
                                                        ? "damaged"
                                                        : holds.test("11|\\?.*") ? "unknown" : "settings";
        return new FileRecord.Raw(kind, fields);
    }

    @Override
    void read(FileRecord record) throws BadRecord, Problem {
        if (GsiWords.has(record, TARGET_HEIGHT)) {
            targetHeight = words.length(record, TARGET_HEIGHT);
        }
        switch (record.kind()) {
            case "code" -> readCodeBlock(record);
            case "sight" -> {
                Shot shot = shot(record);
                followStation(record);
                log.add(shot);
            }
            case "point" -> {
                log.recordOrGive(GsiWords.text(record, NAME), coordinates(record, TARGET_EAST))
                        .ifPresent(point -> point.coded(codeOf(record)));
                if (IntStream.of(STATION_EAST, INSTRUMENT_HEIGHT).anyMatch(index -> GsiWords.has(record, index))) {
                    followStation(record);
                }
            }
            case "station" -> readStation(record);
            // The other lines hold a target's height or harmless words.
            default -> {}
        }
    }

    private void readCodeBlock(FileRecord record) throws Problem {
        String point = GsiWords.text(record, CODE_BLOCK + 1);
        if (STATION_CODES.contains(GsiWords.text(record, CODE_BLOCK)) && !point.isEmpty()) {
            log.begin(point).height = words.length(record, CODE_BLOCK + 2);
            if (!GsiWords.texts(record, CODE_BLOCK + 3, CODE_BLOCK + 3).isEmpty()) {
                targetHeight = words.length(record, CODE_BLOCK + 3);
            }
            IntStream.rangeClosed(CODE_BLOCK + 4, CODE_BLOCK + 8)
                    .filter(index -> !GsiWords.texts(record, index, index).isEmpty())
                    .forEach(index -> record.passOver(Integer.toString(index)));
            return;
        }
        String text = GsiWords.texts(record, CODE_BLOCK, CODE_BLOCK + 8);
        codeBlocks.add(text);
        if (TRIPOD.matcher(GsiWords.text(record, CODE_BLOCK + 2)).matches() && isKnown(point)) {
            log.tell(Finding.Severity.ERROR, InstrumentMessages.INSTRUMENT_CODE_LIKE_STATION, text, log.place());
        } else if (!toldOfValues
                && GsiWords.texts(record, CODE_BLOCK + 1, CODE_BLOCK + 8)
                        .chars()
                        .anyMatch(Character::isDigit)) {
            toldOfValues = true;
            log.tell(Finding.Severity.WARNING, InstrumentMessages.INSTRUMENT_CODE_WITH_VALUES, text, log.place());
        }
    }

    private boolean isKnown(String name) {
        return log.points.stream().anyMatch(point -> point.name.equals(name))
                || log.setUps.stream()
                        .flatMap(setUp -> setUp.shots.stream())
                        .anyMatch(shot -> shot.target.equals(name));
    }

    /** Where one of east and north is missing, the other is reported and left out. */
    private Coordinates coordinates(FileRecord record, int east) throws Problem {
        BigDecimal y = words.length(record, east);
        BigDecimal x = words.length(record, east + 1);
        BigDecimal height = words.length(record, east + 2);
        if ((y == null) != (x == null)) {
            record.passOver(Integer.toString(y == null ? east + 1 : east));
            return new Coordinates(null, null, height);
        }
        return new Coordinates(y, x, height);
    }

    private Shot shot(FileRecord record) throws Problem {
        Shot shot = new Shot(log.place(), GsiWords.text(record, NAME));
        shot.direction = words.angle(record, DIRECTION);
        shot.zenith = words.angle(record, ZENITH);
        shot.slope = words.distance(record, SLOPE);
        shot.horizontal = words.distance(record, HORIZONTAL);
        shot.heightDifference = words.length(record, RISE);
        shot.recorded = coordinates(record, TARGET_EAST);
        shot.targetHeight = targetHeight;
        shot.code = codeOf(record);
        codeBlocks.forEach(text -> shot.remark(Message.of(InstrumentMessages.INSTRUMENT_CODE_BLOCK, text)));
        codeBlocks.clear();
        return shot;
    }

    /** It may complete the record before it, which named the same station. */
    private void readStation(FileRecord record) throws Problem {
        String name = GsiWords.text(record, GsiWords.has(record, STATION_NAME) ? STATION_NAME : NAME);
        boolean completes = !log.setUps.isEmpty()
                && log.current().shots.isEmpty()
                && (name.isEmpty() || name.equals(log.current().station));
        take(
                completes ? log.current() : log.begin(name),
                coordinates(record, STATION_EAST),
                words.length(record, INSTRUMENT_HEIGHT));
    }

    /** Some files repeat the station's values with every sight. Where they change, the instrument was set up anew. */
    private void followStation(FileRecord record) throws Problem {
        Coordinates position = coordinates(record, STATION_EAST);
        BigDecimal height = words.length(record, INSTRUMENT_HEIGHT);
        String name = GsiWords.text(record, STATION_NAME);
        RecordedSetUp current = name.isEmpty() || name.equals(log.current().station) ? log.current() : log.begin(name);
        BigDecimal earlier = current.height;
        boolean changed = !position.agrees(current.position, 0)
                || (height != null && earlier != null && height.compareTo(earlier) != 0);
        if (changed && !current.shots.isEmpty()) {
            current = log.begin(position.hasPositionOf(current.position) ? current.station : name);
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

    private static String codeOf(FileRecord record) {
        return (GsiWords.texts(record, CODE_BLOCK, CODE_BLOCK + 8) + " " + GsiWords.texts(record, REMARK, REMARK + 8))
                .strip();
    }
}
