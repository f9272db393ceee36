package org.obrazac.forms.area.geometry;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.obrazac.core.Point;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.points.KnownPoint;
import org.obrazac.engine.points.Points;
import org.obrazac.forms.area.read.TypedDivision;
import org.obrazac.table.Quantity;
import org.obrazac.table.read.Table;
import org.obrazac.text.Script;

/** Names for the new corners of divisions: N1, N2 and so on, leaving out every name that the workbook uses. */
final class CornerNames {
    private final Points points;
    private final Set<String> used = new HashSet<>();
    private int last;

    CornerNames(FormContext context, List<TypedDivision> divisions) {
        points = context.points();
        divisions.forEach(division -> used.addAll(division.newPoints()));
        for (Table table : context.contents().tables()) {
            table.bindings().keySet().stream()
                    .filter(column -> column.quantity() == Quantity.NAME)
                    .forEach(column -> table.rows()
                            .forEach(row -> used.add(
                                    Script.toLatin(row.field(column).cell().shown()))));
        }
    }

    String next() {
        String name;
        do {
            name = "N" + ++last;
        } while (used.contains(name) || points.isListed(name));
        return name;
    }

    /** The point that the job already has in just this place, as where two neighbours are divided along one line. */
    Optional<String> standingAt(Point position) {
        return points.withUnlisted().stream()
                .filter(point -> point.position().coincides(position))
                .map(KnownPoint::name)
                .findFirst();
    }

    boolean isTakenElsewhere(String name, Point position) {
        return points.withUnlisted().stream()
                .anyMatch(
                        point -> point.name().equals(name) && !point.position().coincides(position));
    }
}
