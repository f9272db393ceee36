package org.obrazac.input.instrument;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.obrazac.sheet.Finding;
import org.obrazac.text.Message;
import org.obrazac.text.Problem;
import org.obrazac.text.messages.GamaMessages;
import org.obrazac.text.messages.InstrumentMessages;
import org.obrazac.workbook.xlsx.Xml;

/**
 * Reads Trimble's JobXML, whose records refer to one another by their IDs. It is in metres and decimal degrees.
 *
 * <p>A StationRecord gives a station, with the controller's coordinates, and OrientationCorrection its orientation. A sight is a
 * Circle, with its ppm, prism constant and offsets; means are left out. Points are those that were keyed in, copied, constructed or
 * measured by GNSS.
 *
 * <p>In a DistanceOffset, left, in and down are taken as negative. The circle of any other method counts if it gives the controller's
 * coordinates within 3 mm.
 *
 * <p>A keyed-in point of the class Check is left out.
 */
final class JobXmlReader {
    /** The methods whose circle holds the sight to the point itself. */
    private static final Set<String> DIRECT =
            Set.of("DirectReading", "AverageMeasurements", "AngleOnly", "HorizontalAngleOnly");

    private static final Map<String, Occupation.Solution> SOLUTIONS = Map.of(
            "Fix",
            Occupation.Solution.FIXED,
            "NetworkFix",
            Occupation.Solution.FIXED,
            "Float",
            Occupation.Solution.FLOAT,
            "NetworkFloat",
            Occupation.Solution.FLOAT);

    /** The survey methods that only a receiver has. A total station's sights say Fix too. */
    private static final Set<String> OF_RECEIVER =
            Set.of("NetworkFix", "Float", "NetworkFloat", "Autonomous", "Code", "WAAS");

    private static final Set<String> KNOWN = Set.of("KeyedIn", "Copied");
    private static final int DEEPEST = 4;

    /** In metres. It is less than any prism's constant. */
    private static final double SAME_END = 0.003;

    private final Log log;
    private final RecordTable table = new RecordTable("jobxml");
    private final JobXmlScale scale = new JobXmlScale();
    private final Map<String, FileRecord> byId = new HashMap<>();

    /** The controller's final coordinates of each point. */
    private final Map<String, Coordinates> reduced = new HashMap<>();

    /** The names that are given or occupied by a record of their own. */
    private final Set<String> listed = new HashSet<>();

    /** Those that the controller made up from other readings, such as an offset by angles. */
    private final Set<Shot> computedSights = new HashSet<>();

    /** The station and the orientation of the current set-up. */
    private List<String> current = List.of();

    JobXmlReader(Log log) {
        this.log = log;
    }

    void readAll(String text) throws Problem {
        try {
            // The text is decoded already, whatever encoding its declaration names.
            XMLStreamReader in =
                    Xml.reader(text.replaceFirst("\\A<\\?xml[^>]*>", "").getBytes(StandardCharsets.UTF_8));
            Xml.nextChild(in);
            log.job = Xml.attribute(in, "jobName");
            while (Xml.nextChild(in)) {
                while (Xml.nextChild(in)) {
                    readRecord(in);
                }
            }
        } catch (XMLStreamException e) {
            throw new Problem(e, GamaMessages.XML_UNREADABLE, Xml.placeOf(e));
        }
        log.setUps.forEach(setUp -> setUp.position = reduced.getOrDefault(setUp.station, Coordinates.NONE));
        scale.applyTo(log);
        log.setUps.forEach(this::confirmComputedSights);
    }

    /** The schema does not say that the circle of such a sight leads to the point itself, so the controller's coordinates must. */
    private void confirmComputedSights(RecordedSetUp setUp) {
        BigDecimal orientation = setUp.orientation;
        for (Shot shot : setUp.used().filter(computedSights::contains).toList()) {
            if (orientation != null
                    && setUp.position.missOf(
                                    shot.bearing(orientation), shot.horizontalLength() * shot.scale, shot.recorded)
                            <= SAME_END) {
                shot.remark(Message.of(InstrumentMessages.INSTRUMENT_OFFSET_INCLUDED));
            } else {
                shot.switchOff(InstrumentMessages.INSTRUMENT_OFFSET_UNKNOWN);
            }
        }
    }

    private static double refractionOf(FileRecord weather) throws Problem {
        if (weather.text("ApplyEarthCurvatureCorrection").equals("false")) {
            return 1;
        }
        BigDecimal coefficient = weather.text("ApplyRefractionCorrection").equals("false")
                ? BigDecimal.ZERO
                : weather.number("RefractionCoefficient");
        return coefficient == null ? ImpliedStations.REFRACTION : coefficient.doubleValue();
    }

    private void readRecord(XMLStreamReader in) throws XMLStreamException, Problem {
        log.moveTo(
                Message.of(InstrumentMessages.INSTRUMENT_LINE, in.getLocation().getLineNumber()));
        String id = Xml.attribute(in, "ID");
        String kind = in.getLocalName();
        Map<String, String> texts = new LinkedHashMap<>();
        texts.put("TimeStamp", Xml.attribute(in, "TimeStamp"));
        collect(in, "", texts, 0);
        String shown = String.join(" ", kind, id, texts.getOrDefault("Name", ""), texts.getOrDefault("Method", ""));
        log.readOrList(
                new FileRecord.Raw(kind.equals("PointRecord") ? kindOfPoint(texts) : kind, texts),
                shown,
                table,
                record -> {
                    switch (record.kind()) {
                        case "Sight" -> readShot(record);
                        case "Position" -> readPosition(record, "ComputedGrid");
                        case "Coordinates" -> readCoordinates(record);
                        case "Point" -> readReduced(record);
                        case "StationRecord", "BackBearingRecord", "TargetRecord", "AtmosphereRecord" ->
                            byId.put(id, record);
                        default -> scale.take(record);
                    }
                });
    }

    /** A point's record is of one of several kinds, which the table declares apart. */
    private static String kindOfPoint(Map<String, String> texts) {
        if (texts.containsKey("Circle")) {
            return "Sight";
        }
        if (texts.getOrDefault("Method", "").startsWith("Gps")) {
            return "Position";
        }
        if (texts.containsKey("MTA")
                || texts.containsKey("Azimuth")
                || "Averaged".equals(texts.get("Classification"))
                || "Resection".equals(texts.get("Method"))) {
            return "Derived";
        }
        return "true".equals(texts.get("Deleted")) ? "Deleted" : "Coordinates";
    }

    /** A record's texts by their paths, such as {@code Circle/Face}. */
    private static void collect(XMLStreamReader in, String path, Map<String, String> texts, int depth)
            throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int event = in.next(); event != XMLStreamConstants.END_ELEMENT; event = in.next()) {
            if (event == XMLStreamConstants.START_ELEMENT && depth == DEEPEST) {
                Xml.skip(in);
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                collect(in, (depth == 0 ? "" : path + "/") + in.getLocalName(), texts, depth + 1);
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.append(in.getText());
            }
        }
        texts.put(path, text.toString().strip());
    }

    private static Coordinates coordinates(FileRecord record, String path) throws BadRecord, Problem {
        return Coordinates.of(
                record.length(path + "/East", Measure.METRE),
                record.length(path + "/North", Measure.METRE),
                record.length(path + "/Elevation", Measure.METRE));
    }

    /** The controller's final coordinates of a point, which may be all that the file has of it. */
    private void readReduced(FileRecord point) throws BadRecord, Problem {
        String name = point.text("Name");
        Coordinates at = coordinates(point, "Grid");
        reduced.putIfAbsent(name, at);
        if (listed.contains(name) || !at.hasPosition()) {
            return;
        }
        if (OF_RECEIVER.contains(point.text("SurveyMethod"))) {
            readPosition(point, "Grid");
        } else if (KNOWN.contains(point.text("SurveyMethod"))
                && !point.text("Classification").equals("Averaged")) {
            log.give(name, at).coded(point.text("Code"));
        } else {
            log.fallBackOn(name, at);
        }
    }

    /** A point that was keyed in, copied, or constructed on the controller. One of the class Check yields to any other of its name. */
    private void readCoordinates(FileRecord record) throws BadRecord, Problem {
        String name = record.text("Name");
        Coordinates typed = coordinates(record, "Grid");
        Coordinates at = typed.equals(Coordinates.NONE) ? coordinates(record, "ComputedGrid") : typed;
        if (record.text("Classification").equals("Check")) {
            log.tell(Finding.Severity.WARNING, InstrumentMessages.INSTRUMENT_CHECK_POINT, log.place(), name);
        } else if (OF_RECEIVER.contains(record.text("SurveyMethod"))
                && !record.text("Method").equals("FromBase")) {
            readPosition(record, typed.hasPosition() ? "Grid" : "ComputedGrid");
        } else {
            Log.Listed point = log.give(name, at).coded(record.text("Code"));
            if (!Set.of("", "Coordinates", "CopiedPoint", "FromBase").contains(record.text("Method"))) {
                point.warn(InstrumentMessages.INSTRUMENT_POINT_CONSTRUCTED, point.place, name, record.text("Method"));
            }
            reduced.put(name, at);
            listed.add(name);
        }
    }

    private void readPosition(FileRecord record, String path) throws BadRecord, Problem {
        Occupation occupation = new Occupation(log.place(), record.text("Name"));
        occupation.at = coordinates(record, path);
        occupation.code = record.text("Code");
        occupation.time = record.text("TimeStamp").replace('T', ' ');
        occupation.solution = record.has("SurveyMethod")
                ? SOLUTIONS.getOrDefault(record.text("SurveyMethod"), Occupation.Solution.AUTONOMOUS)
                : null;
        occupation.sigmaPlane = record.number("Precision/Horizontal");
        occupation.sigmaHeight = record.number("Precision/Vertical");
        occupation.pdop = record.number("QualityControl1/PDOP");
        occupation.satellites = record.number("QualityControl1/NumberOfSatellites");
        if (record.text("Deleted").equals("true")) {
            occupation.off = true;
            occupation.remark(Message.of(InstrumentMessages.INSTRUMENT_DELETED));
        }
        log.add(occupation);
        if (!occupation.off) {
            listed.add(occupation.name);
        }
    }

    /** A record without fields where none is referred to. */
    private FileRecord referred(FileRecord record, String path) throws BadRecord {
        FileRecord other = record.has(path)
                ? byId.get(record.text(path))
                : new FileRecord(new FileRecord.Raw("", Map.of()), table, log);
        if (other == null) {
            throw new BadRecord();
        }
        return other;
    }

    private void readShot(FileRecord record) throws BadRecord, Problem {
        FileRecord station = referred(record, "StationID");
        FileRecord target = referred(record, "TargetID");
        FileRecord weather = referred(station, "AtmosphereID");
        Shot shot = new Shot(log.place(), record.text("Name"));
        shot.code = record.text("Code");
        boolean byLengths =
                record.has("DistanceOffset/RawObservation/EDMDistance") && record.has("DistanceOffset/InOutOffset");
        String circle = byLengths ? "DistanceOffset/RawObservation" : "Circle";
        shot.direction = record.angle(circle + "/HorizontalCircle", Notation.DEGREES);
        shot.zenith = record.angle(circle + "/VerticalCircle", Notation.DEGREES);
        shot.faceTwo = record.text(circle + "/Face").equals("Face2");
        shot.check = record.text("Classification").equals("Check");
        shot.targetHeight = target.length("TargetHeight", Measure.METRE);
        shot.recorded = coordinates(record, "ComputedGrid");
        BigDecimal measured = record.value(circle + "/EDMDistance", text -> Shot.measured(Fields.required(text)));
        if (measured != null) {
            BigDecimal ppm = weather.text("ApplyPPMToRawDistances").equals("false") ? null : weather.number("PPM");
            BigDecimal scaled = measured.add(measured.multiply(Objects.requireNonNullElse(ppm, BigDecimal.ZERO))
                    .movePointLeft(6));
            shot.slope = Shot.measured(log.length(
                    scaled.add(Objects.requireNonNullElse(target.number("PrismConstant"), BigDecimal.ZERO)),
                    Measure.METRE));
        }
        if (byLengths) {
            shot.along = record.length("DistanceOffset/InOutOffset", Measure.METRE);
            shot.across = record.length("DistanceOffset/LeftRightOffset", Measure.METRE);
            shot.up = record.length("DistanceOffset/DownUpOffset", Measure.METRE);
        }
        if (record.text("Deleted").equals("true")) {
            shot.off = true;
            shot.remark(Message.of(InstrumentMessages.INSTRUMENT_DELETED));
        } else if (!byLengths && !DIRECT.contains(record.text("Method"))) {
            computedSights.add(shot);
        }
        log.refraction = refractionOf(weather);
        List<String> ids = List.of(record.text("StationID"), record.text("BackBearingID"));
        if (!ids.equals(current)) {
            begin(station, referred(record, "BackBearingID"));
            current = ids;
        }
        log.add(shot);
    }

    private void begin(FileRecord station, FileRecord bearing) throws Problem {
        BigDecimal reading = bearing.angle("Face1HorizontalCircle", Notation.DEGREES);
        log.scale(Objects.requireNonNullElse(station.number("ScaleFactor"), BigDecimal.ONE));
        RecordedSetUp setUp = log.begin(station.text("StationName"));
        setUp.height = station.length("TheodoliteHeight", Measure.METRE);
        setUp.orientation = bearing.angle("OrientationCorrection", Notation.DEGREES);
        if (reading != null && bearing.has("BackSight")) {
            setUp.backsight = new RecordedSetUp.Backsight(bearing.text("BackSight"), reading, log.place());
        }
    }
}
