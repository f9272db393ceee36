package org.obrazac.input.instrument;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.obrazac.text.Problem;
import org.obrazac.text.messages.InstrumentMessages;

/**
 * Reads Nikon's RAW, which Ruide and the Trimble M3 write too.
 *
 * <p>ST, or a comment with a new height, begins a station. The orientation comes from ST, and is 0 under {@code HA Raw data: Azimuth}.
 * Sights are SS, F1, F2, CP and SO, and points are UP, MP, MC, CC and RE.
 */
final class NikonReader extends RecordReader {
    /** Any other word, such as Degrees, does not say how they are written. */
    private static final Map<String, Notation> ANGLE_UNITS =
            Map.of("dddmmss|dms", Notation.PACKED, "gons?|grads?", Notation.GON, "mils?.*", Notation.MIL);

    private static final Pattern BENCHMARK = Pattern.compile("(?i)Remote BM.*?Z\\s*=\\s*(\\S+).*");
    private static final Pattern INSTRUMENT_HEIGHT = Pattern.compile("TI\\s+INPUT.*\\sih\\s+(\\S+).*");
    private static final Pattern CIRCLE_SET = Pattern.compile("TI\\s+(HOLD|Hz=0).*");

    private @Nullable Notation notation;
    private @Nullable Measure measure;
    private @Nullable Boolean northFirst;

    /** Whether the file's directions are bearings already. */
    private boolean oriented;

    private boolean fromHorizon;

    NikonReader(Log log) {
        super(log, "nikon");
    }

    @Override
    FileRecord.Raw split(String line) {
        String[] parts = line.strip().split(",", 2);
        String kind = parts[0].strip();
        String rest = parts.length > 1 ? parts[1] : "";
        String names = switch (kind) {
            case "CO" -> "text";
            case "ST" -> "point id target targetId height azimuth direction";
            case "SS", "F1", "F2" -> "point height slope direction zenith time code";
            case "CP", "SO" -> "point id height slope direction zenith time code";
            default -> "point id first second elevation code";
        };
        return FileRecord.Raw.of(
                kind, kind.equals("CO") ? List.of(rest) : Fields.separated(rest), names.split(" ", -1));
    }

    @Override
    void read(FileRecord record) throws BadRecord, Problem {
        switch (record.kind()) {
            case "CO" -> readComment(record.text("text"));
            case "ST" -> readStation(record);
            case "SS", "CP", "SO" -> log.add(shot(record));
            case "F1", "F2" -> readBacksight(shot(record));
            case "UP", "MP" -> log.give(record.text("point"), coordinates(record));
            case "MC", "CC", "RE" -> log.recordOrGive(record.text("point"), coordinates(record));
            default -> throw new BadRecord();
        }
    }

    /** Some comments state the settings. One whose value is not known must not be passed over. */
    private void readComment(String comment) throws BadRecord {
        String[] parts = comment.toLowerCase(Locale.ROOT).split(":", 2);
        String value = parts.length > 1 ? parts[1].strip() : "";
        switch (parts[0].strip()) {
            case "angle units" -> notation = matching(value, ANGLE_UNITS).orElse(null);
            case "dist units" ->
                measure = chosen(
                        value,
                        Map.of(
                                "met(re|er)s?",
                                Measure.METRE,
                                "f(ee)?t[ -]us.*|us[ -]f.*",
                                Measure.US_SURVEY_FOOT,
                                "f(ee)?t([ -]i.*)?|i\\w*[ -]f.*",
                                Measure.FOOT));
            case "coord order" -> northFirst = chosen(value, Map.of("nez", true, "enz", false));
            case "zero va", "va" -> fromHorizon = chosen(value, Map.of("zenith", false, "horizon.*|compass", true));
            case "zero azimuth" -> chosen(value, Map.of("north", true));
            case "ha raw data" -> oriented = value.equals("azimuth");
            case "scale", "scale factor" -> log.scale(Fields.required(value));
            default -> readEvent(comment);
        }
    }

    private void readEvent(String comment) throws BadRecord {
        Matcher benchmark = BENCHMARK.matcher(comment);
        Matcher height = INSTRUMENT_HEIGHT.matcher(comment);
        if (comment.contains("<JOB>")) {
            log.job = comment.substring(0, comment.indexOf("<JOB>")).strip();
        } else if (benchmark.matches()) {
            log.changeStationHeight(length(benchmark.group(1)));
        } else if (height.matches()) {
            BigDecimal next = length(height.group(1));
            if (!log.current().hasHeight(next)) {
                log.unused().height = next;
            }
        } else if (CIRCLE_SET.matcher(comment).matches()) {
            if (log.current().used().findAny().isPresent()) {
                log.unused().orientation = null;
            }
        } else if (!comment.isEmpty()) {
            throw new BadRecord();
        }
    }

    private BigDecimal length(String text) throws BadRecord {
        return Objects.requireNonNull(log.length(Fields.required(text), measure));
    }

    private static <T> T chosen(String value, Map<String, T> byPattern) throws BadRecord {
        return matching(value, byPattern).orElseThrow(BadRecord::new);
    }

    private static <T> Optional<T> matching(String value, Map<String, T> byPattern) {
        return byPattern.entrySet().stream()
                .filter(entry -> value.matches(entry.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    private Coordinates coordinates(FileRecord record) throws BadRecord, Problem {
        return log.ordered(record, measure, northFirst);
    }

    private void readStation(FileRecord record) throws Problem {
        BigDecimal azimuth = record.angle("azimuth", notation);
        BigDecimal reading = oriented ? azimuth : record.angle("direction", notation);
        log.begin(record.text("point")).height = record.length("height", measure);
        if (azimuth != null && reading != null) {
            log.orient(record.text("target"), azimuth, reading);
        }
    }

    private Shot shot(FileRecord record) throws Problem {
        Shot shot = new Shot(log.place(), record.text("point"));
        BigDecimal vertical = record.angle("zenith", notation);
        shot.targetHeight = record.length("height", measure);
        shot.slope = record.distance("slope", measure);
        shot.direction = record.angle("direction", notation);
        shot.zenith = fromHorizon ? Log.fromHorizon(vertical) : vertical;
        shot.faceTwo = record.kind().equals("F2");
        shot.code = record.text("code");
        return shot;
    }

    /** The sight of a station's set-up may have the reading from before the circle was set. */
    private void readBacksight(Shot shot) {
        RecordedSetUp.Backsight backsight = log.current().backsight;
        if (backsight != null
                && backsight.name().equals(shot.target)
                && log.current().used().findAny().isEmpty()
                && !shot.isAimedAt(backsight.reading())) {
            shot.switchOff(InstrumentMessages.INSTRUMENT_BEFORE_ORIENTING);
        }
        log.add(shot);
    }
}
