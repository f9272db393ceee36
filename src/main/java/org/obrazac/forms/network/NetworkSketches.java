package org.obrazac.forms.network;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.obrazac.core.Angles;
import org.obrazac.core.area.LengthUnit;
import org.obrazac.core.linear.SparseRow;
import org.obrazac.core.network.Geometry;
import org.obrazac.core.network.Observation;
import org.obrazac.core.network.conditions.Condition;
import org.obrazac.core.network.conditions.CorrelateAdjustment;
import org.obrazac.engine.adjustment.Solutions;
import org.obrazac.report.Sketch;
import org.obrazac.report.Sketch.Label;
import org.obrazac.report.Sketch.Pen;
import org.obrazac.report.Sketch.Shape;
import org.obrazac.report.Sketch.Spot;

/** The network's sketch, and Sopocko's scheme of its conditions. */
final class NetworkSketches {
    /** More numbers, or more conditions, than these cannot be read on one page. */
    static final int MOST_NUMBERED = 300;

    static final int MOST_IN_SCHEME = 70;

    private final AdjustedNetwork adjusted;
    private final Set<List<Integer>> rays = new HashSet<>();

    NetworkSketches(AdjustedNetwork adjusted) {
        this.adjusted = adjusted;
        adjusted.network().observations().forEach(o -> {
            rays.addAll(raysOf(o));
            if (o.kind() == Observation.Kind.LENGTH) {
                rays.add(List.of(o.target(), o.station()));
            }
        });
    }

    private static List<List<Integer>> raysOf(Observation o) {
        return IntStream.of(o.left(), o.target())
                .filter(far -> far >= 0)
                .mapToObj(far -> List.of(o.station(), far))
                .toList();
    }

    Spot spot(int point) {
        return new Spot(adjusted.geometry().y(point), adjusted.geometry().x(point));
    }

    private static Spot between(Spot from, Spot to, double share) {
        return new Spot(from.y() + share * (to.y() - from.y()), from.x() + share * (to.x() - from.x()));
    }

    /** A line is dashed at the end from which it was not sighted, and bold where it is fixed or a base. */
    List<Shape> lines() {
        List<Shape> shapes = new ArrayList<>();
        for (List<Integer> line : adjusted.lines()) {
            Spot from = spot(line.get(0));
            Spot to = spot(line.get(1));
            Pen pen = adjusted.network().given().keySet().containsAll(line) ? Pen.BOLD : Pen.THIN;
            boolean twoWay = rays.contains(List.of(line.get(1), line.get(0)));
            shapes.add(Shape.line(List.of(from, twoWay ? to : between(from, to, 0.5)), pen));
            if (!twoWay) {
                shapes.add(Shape.line(List.of(between(from, to, 0.5), to), Pen.DASHED));
            }
        }
        adjusted.network()
                .bases()
                .forEach(base -> shapes.add(Shape.line(List.of(spot(base.from()), spot(base.to())), Pen.BOLD)));
        return shapes;
    }

    Sketch sketch(List<Shape> shapes, List<Label> labels) {
        List<Sketch.Mark> marks = IntStream.range(0, adjusted.network().points().size())
                .mapToObj(p -> new Sketch.Mark(
                        spot(p),
                        adjusted.name(p),
                        adjusted.network().given().containsKey(p) ? Sketch.Symbol.TRIANGLE : Sketch.Symbol.RING))
                .toList();
        return new Sketch(
                shapes,
                marks,
                labels,
                adjusted.hasSize() ? LengthUnit.METRE : null,
                adjusted.coordinates().placed());
    }

    /** Where an observation's label stands: on its ray, or inside its angle. */
    Spot placeOf(Observation o) {
        Spot station = spot(o.station());
        if (o.left() < 0) {
            return between(
                    station,
                    spot(o.target()),
                    o.isAtStation() ? 0.27 : o.kind() == Observation.Kind.LENGTH ? 0.5 : 0.39);
        }
        Geometry geometry = adjusted.geometry();
        double left = geometry.bearing(o.station(), o.left());
        double opening = Angles.positive(geometry.bearing(o.station(), o.target()) - left);
        double reach = Math.min(geometry.distance(o.station(), o.left()), geometry.distance(o.station(), o.target()))
                * (opening < Angles.RIGHT / 3 ? 0.45 : 0.25);
        return new Spot(
                station.y() + reach * Angles.sin(left + opening / 2),
                station.x() + reach * Angles.cos(left + opening / 2));
    }

    /** Its part of the job's sketch, where a far given point does not widen the drawing. */
    Sketch ofJob() {
        Sketch points = sketch(List.of(), List.of());
        return points.withSights(adjusted.lines().stream()
                .map(line -> new Sketch.Sight(
                        points.marks().get(line.get(0)), points.marks().get(line.get(1)), Pen.THIN))
                .toList());
    }

    Sketch numbered() {
        List<Observation> observations = adjusted.network().observations();
        return sketch(
                lines(),
                IntStream.range(0, observations.size() <= MOST_NUMBERED ? observations.size() : 0)
                        .mapToObj(i -> new Label(placeOf(observations.get(i)), language -> Integer.toString(i + 1)))
                        .toList());
    }

    /** Each condition's number is tied to its lines: to the middle where both directions enter, else near the one's station. */
    Sketch scheme(CorrelateAdjustment correlates) {
        List<Shape> shapes = lines();
        List<Label> labels = new ArrayList<>();
        for (Condition condition : correlates.conditions()) {
            SparseRow row = correlates.system().rows().get(labels.size());
            Set<List<Integer>> used = new LinkedHashSet<>();
            IntStream.range(0, row.size())
                    .forEach(t ->
                            used.addAll(raysOf(adjusted.network().observations().get(row.column(t)))));
            List<Spot> ends = used.stream()
                    .map(ray -> ray.get(0) < ray.get(1) || !used.contains(List.of(ray.get(1), ray.get(0)))
                            ? ray
                            : List.of(ray.get(1), ray.get(0)))
                    .distinct()
                    .map(ray -> between(
                            spot(ray.get(0)),
                            spot(ray.get(1)),
                            used.contains(List.of(ray.get(1), ray.get(0))) ? 0.5 : 0.3))
                    .toList();
            Spot centre = new Spot(
                    ends.stream().mapToDouble(Spot::y).average().orElse(0),
                    ends.stream().mapToDouble(Spot::x).average().orElse(0));
            boolean angular = condition instanceof Condition.Angular;
            Spot at = angular ? centre : between(centre, between(ends.get(0), ends.get(ends.size() / 3), 0.5), 0.35);
            if (condition.kind() != Condition.Kind.GENERAL) {
                ends.forEach(end -> shapes.add(
                        Shape.line(List.of(between(at, end, 0.15), end), angular ? Pen.ACCENT : Pen.DASHED)));
            }
            String number = Solutions.roman(labels.size() + 1);
            labels.add(new Label(at, language -> number));
        }
        return sketch(shapes, labels);
    }
}
