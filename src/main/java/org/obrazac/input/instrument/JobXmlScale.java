package org.obrazac.input.instrument;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.obrazac.core.book.Earth;
import org.obrazac.sheet.Finding;
import org.obrazac.text.Problem;
import org.obrazac.text.messages.InstrumentMessages;

/**
 * What a Trimble controller multiplies the lengths of its sights by. It computes the whole job with the last settings.
 *
 * <p>In a transverse Mercator grid it is the grid's scale at the stations, with the job's reduction to sea level.
 */
final class JobXmlScale {
    private final Map<String, FileRecord> last = new HashMap<>();

    /** Keeps a record of the projection, the corrections or the site's adjustment. */
    void take(FileRecord record) {
        last.put(record.kind(), record);
    }

    private String text(String kind, String field) {
        return Optional.ofNullable(last.get(kind))
                .map(record -> record.text(field))
                .orElse("");
    }

    void applyTo(Log log) throws Problem {
        FileRecord projection = last.get("ProjectionRecord");
        List<RecordedSetUp> measuring = log.setUps.stream()
                .filter(setUp -> setUp.used().anyMatch(Shot::hasLength))
                .toList();
        if (projection == null
                || measuring.isEmpty()
                || projection.text("Projection/Type").equals("NoProjection")) {
            return;
        }
        String type = projection.text("Projection/Type");
        BigDecimal central = projection.number("Projection/Scale");
        BigDecimal falseEast = projection.number("Projection/FalseEasting");
        List<Coordinates> stations = measuring.stream()
                .map(setUp -> setUp.position)
                .filter(Coordinates::hasPosition)
                .toList();
        boolean plain = Set.of("", "Grid").contains(projection.text("LocalSite/Type"))
                && !text("HorizontalAdjustmentRecord", "Type").equals("PlaneAdjustment");
        boolean mercator = type.endsWith("TransverseMercator") && falseEast != null && !stations.isEmpty();
        if (central == null || !plain || !(mercator || type.equals("ScaleOnly"))) {
            log.tell(Finding.Severity.WARNING, InstrumentMessages.INSTRUMENT_PROJECTION, projection.place(), type);
            return;
        }
        for (RecordedSetUp setUp : measuring) {
            double factor = central.doubleValue()
                    * (mercator
                            ? awayFromMeridian(
                                    setUp.position.hasPosition() ? setUp.position : stations.get(0),
                                    Objects.requireNonNull(falseEast),
                                    central)
                            : 1);
            setUp.shots.forEach(shot -> shot.scale *= factor);
        }
    }

    /** 1 + y²/2R², and R/(R + H) where the job reduces to sea level. */
    private double awayFromMeridian(Coordinates station, BigDecimal falseEast, BigDecimal central) {
        double y = (station.position().y() - falseEast.doubleValue()) / central.doubleValue() / Earth.RADIUS;
        BigDecimal height = station.h();
        boolean toSeaLevel = height != null
                && text("CorrectionsRecord", "ApplySeaLevelCorrection").equals("true");
        return (1 + y * y / 2)
                * (toSeaLevel ? Earth.toEllipsoid(Objects.requireNonNull(height).doubleValue()) : 1);
    }
}
