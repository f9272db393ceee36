package org.obrazac.forms.list;

import java.util.Collection;
import org.obrazac.core.Point;
import org.obrazac.core.area.LengthUnit;
import org.obrazac.engine.output.PlanBuilder;
import org.obrazac.engine.points.KnownPoint;
import org.obrazac.report.Plan;
import org.obrazac.table.Column;
import org.obrazac.table.Unit;
import org.obrazac.text.Text;

/** The one unit of form 25's listing: hvats where the office writes all its points so, and else metres. */
record ListUnit(boolean anyInHvats, Unit unit) {
    static ListUnit of(Collection<KnownPoint> points) {
        boolean anyInHvats = points.stream().anyMatch(KnownPoint::isWrittenInHvats);
        boolean anyInMetres = points.stream()
                .anyMatch(point -> !point.isWrittenInHvats()
                        && (point.computed() || point.row().table().statesLengthUnit()));
        return new ListUnit(anyInHvats, anyInHvats && !anyInMetres ? Unit.HVAT : Unit.M);
    }

    /** A converted position keeps its precision, and has two decimals at least. */
    Point shown(KnownPoint point) {
        Unit own = point.unit();
        if (own == unit || !point.isWrittenInHvats()) {
            return point.position();
        }
        Point padded = point.position().padded(2);
        return new Point(own.rounded(padded.y(), unit), own.rounded(padded.x(), unit));
    }

    /** The exports take a point as the parcels do, unrounded, so that it is one with their corner. */
    void export(KnownPoint point, Plan.Place shown, PlanBuilder plan) {
        if (point.isWrittenInHvats() && unit == Unit.HVAT) {
            plan.add(point.unit() == unit ? shown : shown.at(point.in(unit).position()), LengthUnit.HVAT);
        } else if (point.unit() == Unit.HVAT) {
            plan.add(shown.at(point.position()), LengthUnit.HVAT);
        } else {
            boolean known = point.row().table().statesLengthUnit() || (anyInHvats && point.computed());
            plan.add(shown, known ? LengthUnit.METRE : null);
        }
    }

    /** Says the unit wherever there could be doubt of it. */
    Text heading(Column column) {
        return anyInHvats ? language -> column.in(language) + " [" + unit.in(language) + "]" : column;
    }
}
