package org.obrazac.input.instrument;

import java.math.BigDecimal;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Angles;
import org.obrazac.text.Message;
import org.obrazac.text.Problem;
import org.obrazac.text.messages.InstrumentMessages;

/** Reads Topcon's GTS-7, which South writes too: a keyword, and values between commas. */
final class Gts7Reader extends RecordReader {
    private static final Pattern RECORD = Pattern.compile("\\s*(\\S+)\\s*(.*)");

    /** What the next XYZ belongs to. */
    private enum Subject {
        STATION,
        TARGET,
        SHOT,
        NOTHING
    }

    private @Nullable Notation notation;
    private @Nullable Measure measure;
    private Subject subject = Subject.NOTHING;

    /** The point that the next reading is of, with its height and its code. */
    private @Nullable Shot aim;

    private String backsight = "";

    Gts7Reader(Log log) {
        super(log);
    }

    @Override
    boolean bearsOnOthers(String record) {
        return Stream.of("STN", "XYZ", "BKB", "UNITS").anyMatch(record.strip()::startsWith);
    }

    @Override
    void read(String record) throws BadRecord, Problem {
        Matcher parts = RECORD.matcher(record);
        if (!parts.matches()) {
            throw new BadRecord();
        }
        IntFunction<String> field = Fields.separated(parts.group(2));
        String keyword = parts.group(1);
        switch (keyword) {
            case "JOB" -> log.job = field.apply(0);
            case "UNITS" -> readUnits(field);
            case "SCALE" -> log.scale(Fields.number(field.apply(0)));
            case "STN" -> readStation(field);
            case "XYZ" ->
                readCoordinates(
                        log.ordered(length(field.apply(0)), length(field.apply(1)), length(field.apply(2)), null));
            case "BKB" -> readOrientation(field);
            case "BS", "FS", "SS" -> readTarget(field);
            case "SD", "HV", "HD" -> readShot(keyword, field);
            case "OFFSET", "PTL_OFF" -> {
                log.lastShot().ifPresent(shot -> shot.switchOff(InstrumentMessages.INSTRUMENT_OFFSET_UNKNOWN));
                throw new BadRecord();
            }
            case "GTS-700", "GTS-600", "TTools", "DATE", "NAME", "INST", "TEMP", "ATMOS", "NOTE", "CTL" -> {}
            default -> {
                // It may be a damaged name, whose readings must not go to the point before.
                aim = null;
                throw new BadRecord();
            }
        }
    }

    private void readUnits(IntFunction<String> field) throws BadRecord {
        measure = Map.of("M", Measure.METRE, "F", Measure.FOOT).get(field.apply(0));
        notation = Map.of("D", Notation.PACKED, "G", Notation.GON, "M", Notation.MIL)
                .get(field.apply(1));
        if (measure == null || notation == null) {
            throw new BadRecord();
        }
    }

    private @Nullable BigDecimal length(String field) throws BadRecord {
        return log.length(Fields.number(field), measure);
    }

    private @Nullable BigDecimal angle(String field) throws BadRecord, Problem {
        return log.angle(Fields.number(field), notation);
    }

    private void readStation(IntFunction<String> field) throws BadRecord {
        BigDecimal height = length(field.apply(1));
        log.begin(field.apply(0)).height = height;
        subject = Subject.STATION;
        aim = null;
    }

    private void readCoordinates(Coordinates at) throws BadRecord {
        switch (subject) {
            case STATION -> log.current().position = at;
            case TARGET -> log.fallBackOn(backsight, at);
            case SHOT -> log.lastShot().ifPresent(shot -> shot.recorded = at);
            case NOTHING -> throw new BadRecord();
        }
        subject = Subject.NOTHING;
    }

    private void readOrientation(IntFunction<String> field) throws BadRecord, Problem {
        BigDecimal azimuth = angle(field.apply(1));
        BigDecimal reading = angle(field.apply(2));
        if (azimuth == null || reading == null) {
            throw new BadRecord();
        }
        backsight = field.apply(0);
        log.orient(backsight, azimuth, reading);
        subject = Subject.TARGET;
    }

    private void readTarget(IntFunction<String> field) throws BadRecord {
        aim = null;
        Shot next = new Shot(log.place(), field.apply(0));
        next.targetHeight = length(field.apply(1));
        next.code = field.apply(2);
        aim = next;
        backsight = next.target;
        subject = Subject.TARGET;
    }

    /** SD has the zenith angle and the slope length, HV the angles alone, and HD the horizontal and the vertical length. */
    private void readShot(String keyword, IntFunction<String> field) throws BadRecord, Problem {
        Shot target = aim;
        subject = Subject.NOTHING;
        if (target == null) {
            throw new BadRecord();
        }
        Shot shot = new Shot(log.place(), target.target);
        shot.targetHeight = target.targetHeight;
        shot.code = target.code;
        shot.direction = angle(field.apply(0));
        if (keyword.equals("HD")) {
            BigDecimal horizontal = Shot.measured(length(field.apply(1)));
            BigDecimal vertical = length(field.apply(2));
            shot.horizontal = horizontal;
            if (horizontal != null && vertical != null) {
                shot.zenith = BigDecimal.valueOf(
                        Math.round(10 * Angles.bearing(horizontal.doubleValue(), vertical.doubleValue())), 1);
                shot.remark(Message.of(InstrumentMessages.INSTRUMENT_ZENITH_DERIVED, vertical));
            }
        } else {
            shot.zenith = angle(field.apply(1));
            shot.slope = keyword.equals("SD") ? Shot.measured(length(field.apply(2))) : null;
        }
        log.add(shot);
        subject = Subject.SHOT;
    }
}
