package org.obrazac.export;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Point;
import org.obrazac.core.area.Ring;
import org.obrazac.report.Plan;
import org.obrazac.report.Report;
import org.obrazac.text.Json;
import org.obrazac.text.Message;
import org.obrazac.text.Text;
import org.obrazac.text.messages.DetailMessages;

/**
 * Points and polygons as GeoJSON, in the job's own coordinates. RFC 7946 knows only longitude and latitude, so the system
 * is named in the {@code crs} member of the 2008 specification, which GDAL reads.
 */
final class GeoJson {
    private static final Pattern EPSG = Pattern.compile("(?i)EPSG\\W*(\\d{4,6})");

    private record Features(String type, @Nullable Crs crs, List<Feature> features) {}

    private record Crs(String type, Map<String, String> properties) {}

    private record Feature(String type, Attributes properties, Geometry geometry) {}

    private record Attributes(
            String name,
            @Nullable BigDecimal h,
            @Nullable String source,
            @Nullable BigDecimal area) {}

    private record Geometry(String type, List<?> coordinates) {}

    private GeoJson() {}

    static String of(Plan plan, Report report, List<Text> remarks) {
        List<Feature> features = new ArrayList<>();
        for (Plan.Place place : plan.places()) {
            features.add(new Feature(
                    "Feature",
                    new Attributes(place.name(), place.height(), place.source().in(report.language()), null),
                    new Geometry("Point", position(place.position()))));
        }
        for (Plan.Area area : plan.areas()) {
            features.add(new Feature(
                    "Feature",
                    new Attributes(area.name(), null, null, area.area()),
                    new Geometry(
                            "Polygon",
                            area.figure().boundary().stream().map(GeoJson::ring).toList())));
        }
        Crs crs = report.cover().stream()
                .filter(fact -> fact.key().equals("system"))
                .flatMap(fact -> EPSG.matcher(fact.value()).results())
                .map(code -> new Crs("name", Map.of("name", "urn:ogc:def:crs:EPSG::" + code.group(1))))
                .findFirst()
                .orElse(null);
        if (crs == null) {
            remarks.add(Message.of(DetailMessages.EXPORT_NO_SYSTEM));
        }
        return Json.write(new Features("FeatureCollection", crs, features));
    }

    /** Closed; an outline runs counter-clockwise and a hole clockwise. */
    private static List<List<BigDecimal>> ring(Ring ring) {
        List<Point> points = new ArrayList<>(ring.traced());
        points.add(points.get(0));
        if ((ring.products().byY().signum() > 0) == (ring.kind() == Ring.Kind.HOLE)) {
            Collections.reverse(points);
        }
        return points.stream().map(GeoJson::position).toList();
    }

    private static List<BigDecimal> position(Point point) {
        return List.of(point.y(), point.x());
    }
}
