package org.obrazac.export;

import java.util.List;
import org.obrazac.core.Point;
import org.obrazac.core.area.Ring;
import org.obrazac.report.Plan;

/** Turns a plan about the origin, so that Y counts east and X north, as CAD and GIS programs take them. */
final class NorthUp {
    private NorthUp() {}

    /** {@code xQuarters} is the number of quarter turns clockwise from north to the job's +X. */
    static Plan turned(Plan plan, int xQuarters) {
        if (xQuarters == 0) {
            return plan;
        }
        List<Plan.Place> places = plan.places().stream()
                .map(place -> place.at(turned(place.position(), xQuarters)))
                .toList();
        List<Plan.Area> areas = plan.areas().stream()
                .map(area -> area.with(ring -> turned(ring, xQuarters)))
                .toList();
        return new Plan(places, plan.benchmarks(), areas, plan.inHvats(), plan.system());
    }

    private static Ring turned(Ring ring, int quarters) {
        return Ring.of(
                ring.kind(),
                ring.points().stream().map(point -> turned(point, quarters)).toList(),
                ring.arcs());
    }

    private static Point turned(Point point, int quarters) {
        return quarters == 0 ? point : turned(new Point(point.x(), point.y().negate()), quarters - 1);
    }
}
