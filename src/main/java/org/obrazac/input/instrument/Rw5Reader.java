package org.obrazac.input.instrument;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Angles;
import org.obrazac.sheet.Finding;
import org.obrazac.table.Term;
import org.obrazac.text.Problem;
import org.obrazac.text.messages.InstrumentMessages;

/**
 * Reads Carlson's RW5: a record's type, and fields that are each a code joined to its value. {@link Rw5Positions} reads its GNSS records.
 *
 * <p>OC and LS give a station, and BK orients it; a set is oriented on its own backsight. Sights are SS, TR, the sets' BD, BR, FD and
 * FR, and OF. RS records become a set-up on the point that is stored next, which was tried on invented records only. A point is SP, or
 * GPS with its {@code --GS}.
 *
 * <p>A point that is stored again before its use replaces the earlier one. The height 0 of a stored point, or of a backsight,
 * means none.
 */
final class Rw5Reader extends RecordReader {
    private static final Pattern FIELD = Pattern.compile("([NE](?=[-+ .\\d]|$)|[A-Z]{2})(.*)");

    /** The notes that have fields. The mode is still the job's where it was made a note. */
    private static final Pattern NOTE_WITH_FIELDS = Pattern.compile("--(GS|MO|JB),.*");

    /** A job that is continued may lack the line's end after its last time. */
    private static final Pattern UNENDED = Pattern.compile("(--TM\\d\\d:\\d\\d:\\d\\d)([A-Z]{2,3},.*)");

    private static final Pattern BEARING = Pattern.compile("([NS])\\s*([\\d.]+)\\s*([EW])");
    private static final Pattern SCALE = Pattern.compile("(?i)TS Scale:(.*)");

    /** It lists names, or ranges of them. */
    private static final Pattern DELETED = Pattern.compile("(?i)Deleted Point[^:]*:\\s*(.*?)(?: from .*)?");

    private static final BigDecimal HALF_TURN = BigDecimal.valueOf(180 * 3600);

    private final Rw5Positions positions;
    private final Rw5Offsets offsets;

    /** The readings of a resection, whose station is stored only after them, each with its record. */
    private final Map<Shot, Log.Unread> resection = new LinkedHashMap<>();

    private @Nullable Notation notation;
    private @Nullable Measure measure;
    private BigDecimal toNorth = BigDecimal.ZERO;
    private @Nullable BigDecimal instrumentHeight;
    private @Nullable BigDecimal targetHeight;

    /** The station as the records so far describe it, without sights. A set-up is begun from it at the next sight. */
    private RecordedSetUp station;

    /** That of the last sight, unless the station has changed since. */
    private @Nullable RecordedSetUp setUp;

    private boolean byAzimuth;

    /** Whether the controller leaves the curvature out of its heights. */
    private boolean flat;

    Rw5Reader(Log log) {
        super(log, "rw5");
        this.positions = new Rw5Positions(log);
        this.offsets = new Rw5Offsets(log);
        this.station = new RecordedSetUp(log.place(), "");
    }

    @Override
    void readAll(String text) throws Problem {
        super.readAll(text);
        positions.finish();
        offsets.finish();
        dropResection();
        tellOfBothWays();
        // A station is often stored with the height 0 before its true one is found.
        Set<String> withHeights = log.setUps.stream()
                .filter(each -> each.position.withoutZeroHeight().h() != null)
                .map(each -> each.station)
                .collect(Collectors.toSet());
        log.setUps.stream()
                .filter(each -> withHeights.contains(each.station))
                .forEach(each -> each.position = each.position.withoutZeroHeight());
    }

    @Override
    FileRecord.Raw split(String line) {
        String bare = line.strip();
        if (bare.startsWith("--") && !NOTE_WITH_FIELDS.matcher(bare).matches()) {
            Matcher unended = UNENDED.matcher(bare);
            return FileRecord.Raw.of(
                    "--",
                    unended.matches()
                            ? List.of(unended.group(1).substring(2), unended.group(2))
                            : List.of(bare.substring(2)),
                    "text",
                    "next");
        }
        String[] described = bare.split(",--", 2);
        List<String> values = Fields.separated(described[0]);
        Map<String, String> fields = new LinkedHashMap<>();
        for (String value : values.subList(1, values.size())) {
            Matcher field = FIELD.matcher(value);
            if (!field.matches()
                    || fields.putIfAbsent(field.group(1), field.group(2).strip()) != null) {
                fields.merge("?", value, String::concat);
            }
        }
        fields.put("--", described.length > 1 ? described[1].strip() : "");
        return new FileRecord.Raw(values.get(0), fields);
    }

    @Override
    void skipped(String kind) {
        positions.finish();
        offsets.finish();
    }

    @Override
    void read(FileRecord record) throws BadRecord, Problem {
        if (!record.kind().startsWith("--") && !record.kind().equals("GS")) {
            positions.finish();
        }
        if (!Set.of("--", "LS", "RS", "SP").contains(record.kind())) {
            dropResection();
        }
        if (Set.of("SP", "OC", "BK", "GPS").contains(record.kind())) {
            offsets.finish();
        }
        switch (record.kind()) {
            case "OF" -> offsets.add(record, reading(record, "", "AR"), measure);
            case "RS" ->
                resection.put(
                        reading(record, record.text("PN"), "CR"),
                        record.unread("PN", "CR", "ZE", "VA", "CE", "SD", "HD"));
            case "JB", "--JB" -> log.job = record.text("NM");
            case "MO", "--MO" -> readMode(record);
            case "SP", "AP" -> {
                log.store(record.text("PN"), coordinates(record).withoutZeroHeight())
                        .coded(record.text("--"));
                endResection(record.text("PN"));
            }
            case "OC" -> occupy(record.text("OP"), coordinates(record));
            case "LS" -> readHeights(record);
            case "BK" -> readBacksight(record);
            case "BP", "GPS" -> positions.begin(record);
            case "GS", "--GS" -> positions.locate(record, coordinates(record));
            case "--" -> readNote(record);
            default -> readShot(record);
        }
    }

    private void readMode(FileRecord record) throws Problem {
        measure = Map.of("0", Measure.FOOT, "1", Measure.METRE, "2", Measure.US_SURVEY_FOOT)
                .get(record.text("UN"));
        notation = Map.of("0", Notation.PACKED, "1", Notation.GON).get(record.text("AU"));
        toNorth = record.text("AD").equals("1") ? HALF_TURN : BigDecimal.ZERO;
        flat = record.text("EC").equals("0");
        log.refraction = flat ? 1 : ImpliedStations.REFRACTION;
        log.scale(record.number("SF"));
    }

    private void readNote(FileRecord record) throws BadRecord, Problem {
        Matcher scale = SCALE.matcher(record.text("text"));
        Matcher deleted = DELETED.matcher(record.text("text"));
        if (scale.matches()) {
            log.scale(Fields.required(scale.group(1)));
        } else if (deleted.matches()) {
            if (Stream.of(deleted.group(1).split("[,\\s]+", -1))
                    .anyMatch(name -> name.contains("-") || log.names().anyMatch(name::equals))) {
                record.passOver("text");
            }
        } else {
            positions.readNote(record.text("text"), measure);
        }
        readOrList(record.text("next"));
    }

    private Coordinates coordinates(FileRecord record) throws BadRecord, Problem {
        return Coordinates.of(record.length("E", measure), record.length("N", measure), record.length("EL", measure));
    }

    private void occupy(String name, Coordinates at) {
        boolean carried = log.setUps.stream()
                .flatMap(RecordedSetUp::used)
                .anyMatch(shot -> shot.target.equals(name) && shot.hasLength() && shot.targetHeight != null);
        // Heights that were carried over a flat earth drift by a centimetre in each long side, and control nothing.
        standOn(name).position = carried && flat ? new Coordinates(at.y(), at.x(), null) : at;
        log.fallBackOn(name, at);
        if (!carried) {
            // No sight gave this height, so it was keyed in for the stored point.
            log.points.stream()
                    .filter(point -> point.name.equals(name) && point.at.h() == null && point.at.hasPositionOf(at))
                    .forEach(point -> point.at = at.withoutZeroHeight());
        }
    }

    /** A controller carries a station from its forward sight alone. The book takes the mean with the sight back, and so may differ. */
    private void tellOfBothWays() {
        Set<List<String>> sides = new HashSet<>();
        for (RecordedSetUp each : log.setUps) {
            for (Shot shot : each.used().filter(Shot::hasLength).toList()) {
                if (sides.contains(List.of(shot.target, each.station))
                        && log.points.stream().noneMatch(point -> point.name.equals(each.station))) {
                    log.tell(
                            Finding.Severity.NOTE,
                            InstrumentMessages.INSTRUMENT_CARRIED_FORWARD,
                            shot.place,
                            Term.named("forwardOnly"),
                            Term.named("yes"));
                    return;
                }
                sides.add(List.of(each.station, shot.target));
            }
        }
    }

    private RecordedSetUp standOn(String name) {
        station = new RecordedSetUp(log.place(), name);
        setUp = null;
        return station;
    }

    /** Each record names its station, so one that no OC announced is a station too. */
    private void follow(FileRecord record) {
        if (record.has("OP") && !record.text("OP").equals(station.station)) {
            standOn(record.text("OP"));
        }
    }

    private void readHeights(FileRecord record) throws Problem {
        instrumentHeight = record.has("HI") ? record.length("HI", measure) : instrumentHeight;
        targetHeight = record.has("HR") ? record.length("HR", measure) : targetHeight;
    }

    /** Without a bearing, the controller took it from the backsight's coordinates. */
    private void readBacksight(FileRecord record) throws BadRecord, Problem {
        BigDecimal azimuth = record.angle("BS", notation);
        BigDecimal reading = record.angle("BC", notation);
        if (reading == null) {
            throw new BadRecord();
        }
        follow(record);
        station = station.again(log.place());
        station.orientation = azimuth == null ? null : azimuth.add(toNorth).subtract(reading);
        station.backsight =
                record.has("BP") ? new RecordedSetUp.Backsight(record.text("BP"), reading, log.place()) : null;
        setUp = null;
    }

    private void readShot(FileRecord record) throws BadRecord, Problem {
        follow(record);
        Shot shot = reading(record, record.text(record.has("FP") ? "FP" : "BP"), "");
        boolean azimuth = record.has("AZ") || record.has("BR");
        shot.direction = azimuth ? azimuthOf(record) : directionOf(record);
        shot.faceTwo = Set.of("BR", "FR").contains(record.kind());
        shot.code = record.text("--");
        RecordedSetUp current = setUp;
        if (current == null || azimuth != byAzimuth || !current.hasHeight(instrumentHeight)) {
            current = log.begin(station.again(current == null ? station.place : log.place()));
            current.height = instrumentHeight;
            current.orientation = azimuth ? BigDecimal.ZERO : station.orientation;
            current.backsight = azimuth ? null : station.backsight;
        }
        // The angles of a set count from its own readings of the backsight, and not from where the circle was set.
        current.inSets |= Set.of("FD", "FR", "RF").contains(record.kind());
        setUp = current;
        byAzimuth = azimuth;
        offsets.settle(shot);
        log.add(shot);
    }

    /** @param circle the field of its direction */
    private Shot reading(FileRecord record, String target, String circle) throws Problem {
        Shot shot = new Shot(log.place(), target);
        shot.direction = record.angle(circle, notation);
        shot.zenith = record.has("VA")
                ? Log.fromHorizon(record.angle("VA", notation))
                : record.value("ZE", text -> zenith(Fields.required(text)));
        shot.slope = record.distance("SD", measure);
        // In an offset's record, HD is the offset.
        shot.horizontal = record.kind().equals("OF") ? null : record.distance("HD", measure);
        // A direction alone is written as a level sight of no length.
        if (!shot.hasLength() && shot.zenith != null && shot.zenith.doubleValue() % Angles.HALF_TURN == Angles.RIGHT) {
            shot.zenith = null;
        }
        shot.heightDifference = record.length("CE", measure);
        shot.targetHeight = record.has("HR") ? record.length("HR", measure) : targetHeight;
        return shot;
    }

    /** The point that is stored right after a resection's readings is its station. They become a set-up there, which controls it. */
    private void endResection(String name) {
        if (resection.isEmpty() || resection.keySet().stream().anyMatch(shot -> shot.target.equals(name))) {
            return;
        }
        log.begin(new RecordedSetUp(resection.keySet().iterator().next().place, name)).height = instrumentHeight;
        resection.keySet().forEach(log::add);
        resection.clear();
        setUp = null;
    }

    private void dropResection() {
        log.unread.addAll(resection.values());
        resection.clear();
    }

    private @Nullable BigDecimal zenith(BigDecimal value) throws BadRecord, Problem {
        if (value.signum() < 0) {
            throw new BadRecord();
        }
        return log.angle(value, notation);
    }

    private @Nullable BigDecimal azimuthOf(FileRecord record) throws Problem {
        if (record.has("AZ")) {
            BigDecimal azimuth = record.angle("AZ", notation);
            return azimuth == null ? null : azimuth.add(toNorth);
        }
        return record.value("BR", text -> {
            Matcher bearing = BEARING.matcher(text);
            if (!bearing.matches()) {
                throw new BadRecord();
            }
            BigDecimal angle = Objects.requireNonNull(log.angle(Fields.required(bearing.group(2)), notation));
            boolean north = bearing.group(1).equals("N");
            return (north ? BigDecimal.ZERO : HALF_TURN)
                    .add(north == bearing.group(3).equals("E") ? angle : angle.negate());
        });
    }

    /** AR is the circle's reading. Whether the others count from the backsight or from the circle's zero is not stated, so those must be one. */
    private @Nullable BigDecimal directionOf(FileRecord record) throws BadRecord, Problem {
        String field = Stream.of("AR", "AL", "DR", "DL")
                .filter(record::has)
                .findFirst()
                .orElse("AR");
        BigDecimal angle = record.angle(field, notation);
        RecordedSetUp.Backsight backsight = station.backsight;
        if (angle == null || field.equals("AR")) {
            return angle;
        }
        if (backsight != null && backsight.reading().signum() != 0) {
            throw new BadRecord();
        }
        return (field.startsWith("D") ? HALF_TURN : BigDecimal.ZERO).add(field.endsWith("L") ? angle.negate() : angle);
    }
}
