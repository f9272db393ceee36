package org.obrazac.input.instrument;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.obrazac.text.Problem;
import org.obrazac.text.messages.InstrumentMessages;

/**
 * Reads Topcon's GTS-7, which South writes too: a keyword, and values between commas.
 *
 * <p>STN and XYZ give a station, and BKB orients it. A sight is BS, FS or SS, and then SD, HV or HD. An XYZ after BKB is a point.
 */
final class Gts7Reader extends RecordReader {
    /** What the next XYZ belongs to. */
    private enum Subject {
        STATION,
        BACKSIGHT,
        TARGET,
        SHOT,
        NOTHING
    }

    private @Nullable Notation notation;
    private @Nullable Measure measure;
    private Subject subject = Subject.NOTHING;

    /** The point that the next reading is of, with its height and its code. */
    private @Nullable Shot aim;

    private String target = "";

    Gts7Reader(Log log) {
        super(log, "gts7");
    }

    @Override
    FileRecord.Raw split(String line) {
        String[] parts = line.strip().split("\\s+", 2);
        String names = switch (parts[0]) {
            case "JOB" -> "job description";
            case "UNITS" -> "lengths angles";
            case "SCALE" -> "scale gridScale elevation";
            case "XYZ" -> "first second elevation";
            case "BKB" -> "point azimuth direction";
            case "SD", "HV" -> "direction zenith slope";
            case "HD" -> "direction length rise";
            default -> "point height code string";
        };
        return FileRecord.Raw.of(parts[0], Fields.separated(parts.length > 1 ? parts[1] : ""), names.split(" ", -1));
    }

    @Override
    void skipped(String kind) {
        if (Set.of("OFFSET", "PTL_OFF").contains(kind)) {
            log.lastShot().ifPresent(shot -> shot.switchOff(InstrumentMessages.INSTRUMENT_OFFSET_UNKNOWN));
        } else {
            // It may be a damaged name, whose readings must not go to the point before.
            aim = null;
            subject = Subject.NOTHING;
        }
    }

    @Override
    void read(FileRecord record) throws BadRecord, Problem {
        switch (record.kind()) {
            case "JOB" -> log.job = record.text("job");
            case "UNITS" -> {
                measure = Map.of("M", Measure.METRE, "F", Measure.FOOT).get(record.text("lengths"));
                notation = Map.of("D", Notation.PACKED, "G", Notation.GON, "M", Notation.MIL)
                        .get(record.text("angles"));
            }
            case "SCALE" -> log.scale(record.number("scale"));
            case "STN" -> {
                log.begin(record.text("point")).height = record.length("height", measure);
                subject = Subject.STATION;
                aim = null;
            }
            case "XYZ" -> readCoordinates(log.ordered(record, measure, null));
            case "BKB" -> readOrientation(record);
            case "BS", "FS", "SS" -> readTarget(record);
            case "SD", "HV", "HD" -> readShot(record);
            default -> throw new BadRecord();
        }
    }

    private void readCoordinates(Coordinates at) throws BadRecord {
        switch (subject) {
            case STATION -> log.current().position = at;
            case BACKSIGHT -> log.know(target, at);
            case TARGET -> log.fallBackOn(target, at);
            case SHOT -> log.lastShot().ifPresent(shot -> shot.recorded = at);
            case NOTHING -> throw new BadRecord();
        }
        subject = Subject.NOTHING;
    }

    private void readOrientation(FileRecord record) throws BadRecord, Problem {
        BigDecimal azimuth = record.angle("azimuth", notation);
        BigDecimal reading = record.angle("direction", notation);
        if (azimuth == null || reading == null) {
            throw new BadRecord();
        }
        target = record.text("point");
        log.orient(target, azimuth, reading);
        subject = Subject.BACKSIGHT;
    }

    private void readTarget(FileRecord record) throws Problem {
        Shot next = new Shot(log.place(), record.text("point"));
        next.targetHeight = record.length("height", measure);
        next.code = record.text("code");
        aim = next;
        target = next.target;
        subject = record.kind().equals("BS") ? Subject.BACKSIGHT : Subject.TARGET;
    }

    /** SD has the zenith angle and the slope length, HV the angles alone, and HD the horizontal and the vertical length. */
    private void readShot(FileRecord record) throws BadRecord, Problem {
        Shot point = aim;
        if (point == null) {
            throw new BadRecord();
        }
        Shot shot = new Shot(log.place(), point.target);
        BigDecimal vertical = record.length("rise", measure);
        shot.targetHeight = point.targetHeight;
        shot.code = point.code;
        shot.direction = record.angle("direction", notation);
        shot.zenith = record.angle("zenith", notation);
        shot.slope = record.distance("slope", measure);
        shot.horizontal = record.distance("length", measure);
        if (vertical != null) {
            shot.deriveZenith(vertical.doubleValue(), vertical);
        }
        log.add(shot);
        subject = Subject.SHOT;
    }
}
