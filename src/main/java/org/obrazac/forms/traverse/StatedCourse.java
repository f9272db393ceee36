package org.obrazac.forms.traverse;

import java.util.List;
import java.util.stream.Stream;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.engine.points.PointEntry;
import org.obrazac.sheet.Cell;
import org.obrazac.table.Column;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Setting;
import org.obrazac.table.read.Table;

/** The orientation points of a traverse whose table has only its stations, where a title lists its whole course. */
final class StatedCourse {
    private StatedCourse() {}

    /** The same stations, between the first and the last point of the title, if it lists exactly those stations between them. */
    static TypedTraverse completed(TypedTraverse traverse) {
        Setting stated = traverse.table().own().get(TraverseTable.COURSE).orElse(null);
        if (stated == null
                || traverse.back() != null
                || traverse.fore() != null
                || Stream.of(traverse.start(), traverse.end())
                        .anyMatch(end -> end.angle() == null || end.bearing() != null)) {
            return traverse;
        }
        List<String> names = List.of(stated.text().split(" ?[-–—] ?", -1));
        if (!names.subList(1, names.size() - 1)
                .equals(traverse.course().stream().map(Station::name).toList())) {
            return traverse;
        }
        return new TypedTraverse(
                traverse.name(),
                traverse.table(),
                named(names.get(0), stated, traverse.table()),
                traverse.course(),
                named(names.get(names.size() - 1), stated, traverse.table()),
                traverse.footer(),
                traverse.lastRow(),
                traverse.rules());
    }

    /** Nothing is filled into the title's row. */
    private static Station named(String name, Setting stated, Table table) {
        Row title = table.row(stated.label().row())
                .without(table.type().columns().toArray(Column[]::new))
                .with(CommonColumns.POINT, stated.value().holding(Cell.of(name)));
        return new Station(new PointEntry(name, title, null), null, title, null, null, stated.label(), title);
    }
}
