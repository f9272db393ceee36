package org.obrazac.input.instrument;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.obrazac.text.Message;
import org.obrazac.text.Problem;
import org.obrazac.text.messages.GamaMessages;
import org.obrazac.text.messages.InstrumentMessages;
import org.obrazac.workbook.xlsx.Xml;

/** Reads Trimble's JobXML, whose records refer to one another by their IDs. It is in metres and decimal degrees. */
final class JobXmlReader {
    /** The methods whose circle holds the sight to the point itself. */
    private static final Set<String> DIRECT =
            Set.of("DirectReading", "AverageMeasurements", "AngleOnly", "HorizontalAngleOnly");

    private static final int DEEPEST = 4;

    /** A record's texts by their paths, such as {@code Circle/Face}. */
    private record Element(String kind, Map<String, String> texts) {
        String text(String path) {
            return texts.getOrDefault(path, "");
        }

        boolean has(String path) {
            return texts.containsKey(path);
        }

        @Nullable
        BigDecimal number(String path) throws BadRecord {
            return Fields.number(text(path));
        }
    }

    private static final Element NONE = new Element("", Map.of());

    private final Log log;
    private final Map<String, Element> byId = new HashMap<>();
    private final Map<String, Coordinates> reduced = new HashMap<>();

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
            throw new Problem(e, GamaMessages.XML_UNREADABLE, Problem.detail(e));
        }
        log.setUps.forEach(setUp -> setUp.position = reduced.getOrDefault(setUp.station, Coordinates.NONE));
    }

    private void readRecord(XMLStreamReader in) throws XMLStreamException, Problem {
        log.moveTo(
                Message.of(InstrumentMessages.INSTRUMENT_LINE, in.getLocation().getLineNumber()));
        String id = Xml.attribute(in, "ID");
        Element record = new Element(in.getLocalName(), new HashMap<>());
        collect(in, "", record.texts, 0);
        try {
            switch (record.kind) {
                case "PointRecord" -> readPoint(record);
                case "Point" -> readReduced(record);
                case "CorrectionsRecord" -> checkAxes(record);
                case "StationRecord", "BackBearingRecord", "TargetRecord", "AtmosphereRecord" -> byId.put(id, record);
                // The others describe the job, its equipment and its system, and hold no measurement.
                default -> {}
            }
        } catch (BadRecord e) {
            log.unread(
                    String.join(
                            " ",
                            record.kind,
                            id,
                            record.text("Name"),
                            record.text("Method"),
                            record.text("GridOrientation")),
                    record.kind.equals("CorrectionsRecord"));
        }
    }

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

    /** Bearings from the south, or coordinates that grow to the west, would turn or mirror the job. */
    private static void checkAxes(Element record) throws BadRecord {
        if (record.text("SouthAzimuth").equals("true")
                || !Set.of("", "IncreasingNorthEast").contains(record.text("GridOrientation"))) {
            throw new BadRecord();
        }
    }

    private @Nullable BigDecimal length(Element record, String path) throws BadRecord {
        return log.length(record.number(path), Measure.METRE);
    }

    private @Nullable BigDecimal angle(Element record, String path) throws BadRecord, Problem {
        return log.angle(record.number(path), Notation.DEGREES);
    }

    private Coordinates coordinates(Element record, String path) throws BadRecord {
        return Coordinates.of(
                length(record, path + "/East"), length(record, path + "/North"), length(record, path + "/Elevation"));
    }

    /** The controller's final coordinates of a point, however it came by them. */
    private void readReduced(Element point) throws BadRecord {
        Coordinates at = coordinates(point, "Grid");
        reduced.putIfAbsent(point.text("Name"), at);
        log.fallBackOn(point.text("Name"), at);
    }

    private void readPoint(Element record) throws BadRecord, Problem {
        boolean deleted = record.text("Deleted").equals("true");
        if (record.has("Circle")) {
            readShot(record, deleted);
        } else if (record.has("Grid") && !deleted) {
            Coordinates at = coordinates(record, "Grid");
            if (record.text("SurveyMethod").equals("KeyedIn")
                    && !record.text("Classification").equals("Averaged")
                    && !at.equals(Coordinates.NONE)) {
                log.give(record.text("Name"), at);
                reduced.put(record.text("Name"), at);
            }
        } else if (!deleted && !record.has("MTA") && !record.has("Azimuth")) {
            // Means of sights that are there too, and a backsight's keyed azimuth, lose nothing. Any other point is not
            // recomputed.
            throw new BadRecord();
        }
    }

    private Element referred(Element record, String path) throws BadRecord {
        Element other = record.text(path).isEmpty() ? NONE : byId.get(record.text(path));
        if (other == null) {
            throw new BadRecord();
        }
        return other;
    }

    private void readShot(Element record, boolean deleted) throws BadRecord, Problem {
        Element station = referred(record, "StationID");
        Element target = referred(record, "TargetID");
        Element weather = referred(station, "AtmosphereID");
        Shot shot = new Shot(log.place(), record.text("Name"));
        shot.code = record.text("Code");
        shot.direction = angle(record, "Circle/HorizontalCircle");
        shot.zenith = angle(record, "Circle/VerticalCircle");
        shot.targetHeight = length(target, "TargetHeight");
        shot.recorded = coordinates(record, "ComputedGrid");
        BigDecimal measured = Shot.measured(record.number("Circle/EDMDistance"));
        if (measured != null) {
            BigDecimal ppm = weather.text("ApplyPPMToRawDistances").equals("false") ? null : weather.number("PPM");
            BigDecimal scaled = measured.add(measured.multiply(Objects.requireNonNullElse(ppm, BigDecimal.ZERO))
                    .movePointLeft(6));
            shot.slope = Shot.measured(log.length(
                    scaled.add(Objects.requireNonNullElse(target.number("PrismConstant"), BigDecimal.ZERO)),
                    Measure.METRE));
        }
        if (deleted) {
            shot.off = true;
            shot.remark(Message.of(InstrumentMessages.INSTRUMENT_DELETED));
        } else if (!DIRECT.contains(record.text("Method"))) {
            shot.switchOff(InstrumentMessages.INSTRUMENT_OFFSET_UNKNOWN);
        }
        List<String> ids = List.of(record.text("StationID"), record.text("BackBearingID"));
        if (!ids.equals(current)) {
            begin(station, referred(record, "BackBearingID"));
            current = ids;
        }
        log.add(shot);
    }

    private void begin(Element station, Element bearing) throws BadRecord, Problem {
        BigDecimal height = length(station, "TheodoliteHeight");
        BigDecimal orientation = angle(bearing, "OrientationCorrection");
        BigDecimal reading = angle(bearing, "Face1HorizontalCircle");
        log.scale(station.number("ScaleFactor"));
        RecordedSetUp setUp = log.begin(station.text("StationName"));
        setUp.height = height;
        setUp.orientation = orientation;
        if (reading != null && !bearing.text("BackSight").isEmpty()) {
            setUp.backsight =
                    new RecordedSetUp.Backsight(Fields.shortened(bearing.text("BackSight")), reading, log.place());
        }
    }
}
