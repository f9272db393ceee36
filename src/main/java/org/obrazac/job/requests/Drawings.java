package org.obrazac.job.requests;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.report.JobSketch;
import org.obrazac.report.Listing;
import org.obrazac.report.Report;
import org.obrazac.report.Sketch;
import org.obrazac.text.Language;
import org.obrazac.text.Records;
import org.obrazac.text.Text;

/** A report's sketches as the server's API gives them: north up, with their labels worded. */
public final class Drawings {
    private static final int MOST = 6;
    private static final int MOST_POINTS = 5000;

    public record Drawing(
            List<Shape> shapes,
            List<Mark> marks,
            List<Label> labels,
            @Nullable String unit,
            boolean oriented) {}

    public record Shape(List<List<List<BigDecimal>>> rings, boolean closed, Sketch.Pen pen, int shade) {}

    public record Mark(List<BigDecimal> at, String name, Sketch.Symbol symbol) {}

    public record Label(List<BigDecimal> at, String text) {}

    private final Report report;

    private Drawings(Report report) {
        this.report = report;
    }

    public static List<Drawing> of(Report report) {
        return report.sections().stream()
                .filter(section -> !section.template().equals(JobSketch.TEMPLATE))
                .flatMap(section -> sketchesIn(section.data()))
                .filter(sketch -> points(sketch) > 0 && points(sketch) <= MOST_POINTS)
                .limit(MOST)
                .map(new Drawings(report)::drawing)
                .toList();
    }

    private static Stream<Sketch> sketchesIn(@Nullable Object value) {
        if (value instanceof Sketch sketch) {
            return Stream.of(sketch);
        }
        if (value instanceof Collection<?> items) {
            return items.stream().flatMap(Drawings::sketchesIn);
        }
        if (value instanceof Map<?, ?> members) {
            return sketchesIn(members.values());
        }
        return value instanceof Record record && !(value instanceof Text) && !(value instanceof Listing)
                ? Records.names(record).stream().flatMap(name -> sketchesIn(Records.get(record, name)))
                : Stream.empty();
    }

    private static int points(Sketch sketch) {
        return Math.max(
                sketch.marks().size(),
                sketch.shapes().stream()
                        .flatMap(shape -> shape.rings().stream())
                        .mapToInt(List::size)
                        .sum());
    }

    private Drawing drawing(Sketch sketch) {
        Language language = report.language();
        Text unit = sketch.unitSymbol();
        return new Drawing(
                sketch.shapes().stream().map(this::shape).toList(),
                sketch.marks().stream()
                        .map(mark -> new Mark(at(mark.at()), mark.name(), mark.symbol()))
                        .toList(),
                sketch.labels().stream()
                        .map(label -> new Label(at(label.at()), label.text().in(language)))
                        .toList(),
                unit == null ? null : unit.in(language),
                sketch.oriented());
    }

    private Shape shape(Sketch.Shape shape) {
        return new Shape(
                shape.rings().stream()
                        .map(ring -> ring.stream().map(this::at).toList())
                        .toList(),
                shape.closed(),
                shape.pen(),
                shape.shade());
    }

    private List<BigDecimal> at(Sketch.Spot spot) {
        Sketch.Spot turned = spot.northUp(report.xQuarters());
        return Stream.of(turned.y(), turned.x())
                .map(value -> BigDecimal.valueOf(value).setScale(4, RoundingMode.HALF_UP))
                .toList();
    }
}
