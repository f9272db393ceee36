package org.obrazac.input.instrument;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.obrazac.text.Problem;
import org.obrazac.text.messages.InstrumentMessages;

/** Reads Nikon's RAW, which Ruide and the Trimble M3 write too. */
final class NikonReader extends RecordReader {
    /** Any other word, such as Degrees, does not say how they are written. */
    private static final Map<String, Notation> ANGLE_UNITS =
            Map.of("dddmmss|dms", Notation.PACKED, "gons?|grads?", Notation.GON, "mils?.*", Notation.MIL);

    private @Nullable Notation notation;
    private @Nullable Measure measure;
    private @Nullable Boolean northFirst;

    /** Whether the file's directions are bearings already. */
    private boolean oriented;

    private boolean fromHorizon;

    NikonReader(Log log) {
        super(log);
    }

    @Override
    boolean bearsOnOthers(String record) {
        return record.strip().startsWith("ST") || record.strip().startsWith("CO");
    }

    @Override
    void read(String record) throws BadRecord, Problem {
        IntFunction<String> field = Fields.separated(record);
        switch (field.apply(0)) {
            case "CO" -> readComment(record.substring(record.indexOf(',') + 1).strip());
            case "ST" -> readStation(field);
            case "SS" -> log.add(shot(field, 2));
            case "F1", "F2" -> readBacksight(shot(field, 2));
            case "CP", "SO" -> log.add(shot(field, 3));
            case "UP", "MP" -> log.give(field.apply(1), coordinates(field));
            case "MC", "CC", "RE" -> log.recordOrGive(field.apply(1), coordinates(field));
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
            default -> {
                if (comment.contains("<JOB>")) {
                    log.job = comment.substring(0, comment.indexOf("<JOB>")).strip();
                }
            }
        }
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

    private @Nullable BigDecimal length(String field) throws BadRecord {
        return log.length(Fields.number(field), measure);
    }

    private @Nullable BigDecimal angle(String field) throws BadRecord, Problem {
        return log.angle(Fields.number(field), notation);
    }

    private Coordinates coordinates(IntFunction<String> field) throws BadRecord {
        return log.ordered(length(field.apply(3)), length(field.apply(4)), length(field.apply(5)), northFirst);
    }

    private void readStation(IntFunction<String> field) throws BadRecord, Problem {
        BigDecimal height = length(field.apply(5));
        BigDecimal azimuth = angle(field.apply(6));
        BigDecimal reading = oriented ? azimuth : angle(field.apply(7));
        log.begin(field.apply(1)).height = height;
        if (azimuth != null && reading != null) {
            log.orient(field.apply(3), azimuth, reading);
        }
    }

    /** The values begin with the target's height, in this field. */
    private Shot shot(IntFunction<String> field, int first) throws BadRecord, Problem {
        Shot shot = new Shot(log.place(), field.apply(1));
        shot.targetHeight = length(field.apply(first));
        shot.slope = Shot.measured(length(field.apply(first + 1)));
        shot.direction = angle(field.apply(first + 2));
        shot.zenith = fromHorizon ? Log.fromHorizon(angle(field.apply(first + 3))) : angle(field.apply(first + 3));
        shot.code = field.apply(first + 5);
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
