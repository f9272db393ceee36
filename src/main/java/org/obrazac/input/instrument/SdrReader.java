package org.obrazac.input.instrument;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Finding;
import org.obrazac.text.Problem;
import org.obrazac.text.messages.InstrumentMessages;

/**
 * Reads Sokkia's SDR33, and the older SDR2x, whose fields are narrower.
 *
 * <p>Record 02 is a station, and 07 or a keyed azimuth 11 orients it. A sight is 09, with the last 03 and the prism constant of 01. A
 * point is 08, and a GNSS position 18. Collimation, weather and levelling records are not applied, since the specification gives no
 * signs or formulas for them.
 */
final class SdrReader extends RecordReader {
    /** Two digits of the record's type, and two characters that tell how it came about. */
    private static final int HEAD = 4;

    /** The fields after the head. A name is marked by #, a number by =, and any other field by its width. */
    private static final Map<String, String> LAYOUTS = Map.ofEntries(
            Map.entry("02", "#point =first =second =elevation =height 16description"),
            Map.entry("03", "=height"),
            Map.entry("04", "=vertical =horizontal"),
            Map.entry("05", "=pressure =temperature"),
            Map.entry("06", "=scale"),
            Map.entry("07", "#station #target =azimuth =direction"),
            Map.entry("08", "#point =first =second =elevation 16description"),
            Map.entry("09", "#station #target =slope =zenith =direction 16description"),
            Map.entry("10", "16job 1names 1elevations 1atmosphere 1curvature 1refraction 1seaLevel"),
            Map.entry("11", "#station #target =azimuth =length =rise 16description"),
            Map.entry("12", "#station 3count 3number 1bad 1return 1order"),
            Map.entry("13", "200text"),
            Map.entry("18", "#point =first =second =elevation 16description 1quality 1method"),
            Map.entry("25", "#point =first =second =elevation =height 16description =chainage =offset 16road"),
            Map.entry("26", "#point =first =second =elevation 16description =chainage =offset"));

    private static final Pattern FIELD = Pattern.compile("([#=]|\\d+)(\\w+)");
    private static final Pattern OPTIONS = Pattern.compile("SDR.*(\\d{6})\\s*$");

    /** Two names with their serial numbers stand before the options. Some instruments overrun the 16 characters of a name. */
    private static final Pattern INSTRUMENT =
            Pattern.compile(".{5}(.{16,20}?(?:\\d{6}| {6}).{16,20}?(?:\\d{6}| {6}))([123])([12])(.*)");

    private static final int OPTIONS_OF_INSTRUMENT = 49;
    private static final Pattern APPLIED_CONSTANT = Pattern.compile(".*:\\s*([-+]?\\d{1,4}(?:\\.\\d{1,9})?)");

    private int nameWidth = 16;
    private int valueWidth = 16;
    private @Nullable Notation notation;
    private @Nullable Measure measure;
    private @Nullable Boolean northFirst;
    private boolean fromHorizon;
    private boolean correctsForWeather;
    private double refraction = 0.14;
    private @Nullable BigDecimal targetHeight;

    /** In millimetres; what the lengths still lack. */
    private BigDecimal prismConstant = BigDecimal.ZERO;

    /** How many readings of a set that is marked as bad are still to come. */
    private int badReadings;

    /** By their stations and targets, in arc seconds. */
    private final Map<List<String>, BigDecimal> keyedAzimuths = new HashMap<>();

    SdrReader(Log log) {
        super(log, "sdr");
    }

    @Override
    FileRecord.Raw split(String line) {
        String type = Fields.cut(line, 0, 2);
        Map<String, String> fields = new LinkedHashMap<>();
        fields.put("origin", Fields.cut(line, 2, HEAD));
        if (type.equals("00")) {
            Matcher options = OPTIONS.matcher(line);
            if (options.find()) {
                fields.putAll(FileRecord.Raw.of(
                                type,
                                options.group(1)
                                        .chars()
                                        .mapToObj(Character::toString)
                                        .toList(),
                                "angles",
                                "lengths",
                                "pressure",
                                "temperature",
                                "order",
                                "turn")
                        .fields());
            }
            fields.put("version", Fields.cut(line, HEAD, HEAD + 16));
        } else if (type.equals("01")) {
            splitInstrument(line, fields);
        } else {
            int at = HEAD;
            for (MatchResult field :
                    FIELD.matcher(LAYOUTS.getOrDefault(type, "")).results().toList()) {
                boolean name = field.group(1).equals("#");
                int width =
                        name ? nameWidth : field.group(1).equals("=") ? valueWidth : Integer.parseInt(field.group(1));
                String value = Fields.cut(line, at, at + width);
                fields.put(
                        field.group(2),
                        name && value.chars().allMatch(Character::isDigit) ? Fields.unpadded(value) : value);
                at += width;
            }
            fields.put("rest", Fields.cut(line, at, line.length()));
        }
        return new FileRecord.Raw(type, fields);
    }

    private void splitInstrument(String line, Map<String, String> fields) {
        Matcher named = INSTRUMENT.matcher(line);
        int options = named.matches() ? named.start(2) : OPTIONS_OF_INSTRUMENT;
        int first = options + 2;
        List<String> values = List.of(Fields.cut(line, first, line.length()).split("\\s+", -1));
        fields.put("names", Fields.cut(line, HEAD, options));
        fields.put("mounting", Fields.cut(line, options, options + 1));
        fields.put("vertical", Fields.cut(line, options + 1, first));
        fields.putAll(FileRecord.Raw.of(
                        "01",
                        values.size() == 3
                                ? values
                                : IntStream.range(0, 3)
                                        .mapToObj(i ->
                                                Fields.cut(line, first + i * valueWidth, first + (i + 1) * valueWidth))
                                        .toList(),
                        "edmOffset",
                        "reflectorOffset",
                        "prismConstant")
                .fields());
    }

    @Override
    void read(FileRecord record) throws BadRecord, Problem {
        switch (record.kind()) {
            case "00" -> readHeader(record);
            case "01" -> {
                fromHorizon = record.text("vertical").equals("2");
                prismConstant = Objects.requireNonNullElse(record.number("prismConstant"), BigDecimal.ZERO);
            }
            case "02", "25" -> readStation(record);
            case "03" -> targetHeight = record.length("height", measure);
            // The table reports a collimation that is not zero.
            case "04" -> {}
            case "05" -> {
                if (correctsForWeather) {
                    record.passOver("pressure");
                }
            }
            case "06" -> log.scale(record.number("scale"));
            case "07" -> readBacksight(record);
            case "08", "26" -> readPoint(record);
            case "09" -> readShot(record);
            case "10" -> {
                log.job = record.text("job");
                correctsForWeather = record.text("atmosphere").equals("2");
                refraction = record.text("refraction").equals("2") ? 0.20 : 0.14;
                log.refraction = record.text("curvature").equals("1") ? 1 : refraction;
            }
            case "11" -> readAzimuth(record);
            case "12" ->
                badReadings = record.text("bad").equals("2")
                        ? Optional.ofNullable(record.number("count"))
                                .orElseThrow(BadRecord::new)
                                .intValue()
                        : 0;
            case "13" -> readNote(record);
            case "18" -> readPosition(record);
            default -> throw new BadRecord();
        }
    }

    private void readHeader(FileRecord record) {
        if (record.has("version")) {
            boolean narrow = record.text("version").contains("SDR2");
            nameWidth = narrow ? 4 : 16;
            valueWidth = narrow ? 10 : 16;
            notation = Map.of("1", Notation.DEGREES, "2", Notation.GON, "3", Notation.MIL, "4", Notation.DEGREES)
                    .get(record.text("angles"));
            measure = measureOf(record.text("lengths"));
            northFirst =
                    record.has("order") ? Boolean.valueOf(record.text("order").equals("1")) : null;
        }
    }

    private static @Nullable Measure measureOf(String option) {
        return Map.of("1", Measure.METRE, "2", Measure.FOOT, "3", Measure.US_SURVEY_FOOT)
                .get(option);
    }

    private void readNote(FileRecord record) {
        String origin = record.text("origin");
        String text = record.text("text");
        Matcher constant = APPLIED_CONSTANT.matcher(text);
        if (origin.equals("DU")) {
            measure = measureOf(Fields.cut(text, 0, 1));
        } else if (origin.equals("OS")) {
            record.passOver("text");
        } else if (origin.equals("PC")
                && constant.matches()
                && new BigDecimal(constant.group(1)).compareTo(prismConstant) == 0) {
            // The instrument has applied it itself.
            prismConstant = BigDecimal.ZERO;
        } else if (origin.equals("CP") && text.startsWith("Atmos")) {
            correctsForWeather = text.endsWith("Y");
        } else if (origin.equals("CP") && text.startsWith("C and R")) {
            log.refraction = text.endsWith("N") ? 1 : refraction;
        }
    }

    private Coordinates coordinates(FileRecord record) throws BadRecord, Problem {
        return log.ordered(record, measure, northFirst);
    }

    private void readStation(FileRecord record) throws BadRecord, Problem {
        Coordinates position = coordinates(record);
        RecordedSetUp setUp = log.begin(record.text("point"));
        setUp.position = position;
        setUp.height = record.length("height", measure);
        badReadings = 0;
    }

    /** Each record names its station, which a resection records only after its sights. */
    private void standOn(String station) {
        if (log.setUps.isEmpty() || !(station.isEmpty() || station.equals(log.current().station))) {
            log.begin(station);
        }
    }

    private void readBacksight(FileRecord record) throws BadRecord, Problem {
        BigDecimal azimuth = record.angle("azimuth", notation);
        BigDecimal reading = record.angle("direction", notation);
        if (azimuth == null || reading == null) {
            throw new BadRecord();
        }
        standOn(record.text("station"));
        log.orient(record.text("target"), azimuth, reading);
    }

    /** Only a keyed azimuth is taken. Any other record of this type is a sight that the instrument reduced. */
    private void readAzimuth(FileRecord record) throws BadRecord, Problem {
        BigDecimal azimuth = record.angle("azimuth", notation);
        if (azimuth == null || !record.text("origin").equals("KI")) {
            throw new BadRecord();
        }
        keyedAzimuths.put(List.of(record.text("station"), record.text("target")), azimuth);
        record.passOver("length");
        record.passOver("rise");
    }

    private void readPoint(FileRecord record) throws BadRecord, Problem {
        if (Set.of("KI", "CO", "CJ").contains(record.text("origin"))) {
            log.give(record.text("point"), coordinates(record)).coded(record.text("description"));
        } else {
            log.recordOrGive(record.text("point"), coordinates(record))
                    .ifPresent(point -> point.coded(record.text("description")));
        }
    }

    private void readPosition(FileRecord record) throws BadRecord, Problem {
        Occupation occupation = new Occupation(log.place(), record.text("point"));
        occupation.at = coordinates(record);
        occupation.code = record.text("description");
        occupation.solution = Map.of(
                        "3",
                        Occupation.Solution.AUTONOMOUS,
                        "4",
                        Occupation.Solution.AUTONOMOUS,
                        "5",
                        Occupation.Solution.FLOAT,
                        "6",
                        Occupation.Solution.FIXED)
                .get(record.text("method"));
        log.add(occupation);
    }

    private void readShot(FileRecord record) throws Problem {
        Shot shot = new Shot(log.place(), record.text("target"));
        BigDecimal vertical = record.angle("zenith", notation);
        shot.slope = record.distance("slope", measure);
        shot.zenith = fromHorizon ? Log.fromHorizon(vertical) : vertical;
        shot.direction = record.angle("direction", notation);
        shot.faceTwo = record.text("origin").equals("F2");
        shot.code = record.text("description");
        shot.targetHeight = targetHeight;
        // Any other, such as MC, is a mean that is reduced to the marks and oriented already.
        if (!Set.of("F1", "F2", "MD").contains(record.text("origin"))) {
            shot.switchOff(InstrumentMessages.INSTRUMENT_NOT_RAW);
        } else if (badReadings > 0) {
            badReadings--;
            shot.off = true;
            shot.tell(Finding.Severity.NOTE, InstrumentMessages.INSTRUMENT_SET_BAD, shot.place, shot.target);
        } else if (shot.slope != null && prismConstant.signum() != 0) {
            shot.slope = Measure.METRE.metres(shot.slope.add(prismConstant.movePointLeft(3)));
            shot.warn(InstrumentMessages.INSTRUMENT_PRISM_CONSTANT, shot.place, Fields.trimmed(prismConstant, 0, 2));
        }
        standOn(record.text("station"));
        RecordedSetUp setUp = log.current();
        BigDecimal azimuth = keyedAzimuths.get(List.of(setUp.station, shot.target));
        if (azimuth != null
                && shot.direction != null
                && !shot.off
                && !shot.isInFaceTwo()
                && setUp.orientation == null) {
            setUp.orientation = azimuth.subtract(shot.direction);
        }
        log.add(shot);
    }
}
