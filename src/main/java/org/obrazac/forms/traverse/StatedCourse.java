package org.obrazac.forms.traverse;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.engine.points.PointEntry;
import org.obrazac.sheet.Cell;
import org.obrazac.table.Column;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Setting;
import org.obrazac.table.read.Table;
import org.obrazac.table.values.Field;
import org.obrazac.text.messages.TraverseMessages;

/** The orientation points of a traverse whose table has only its stations: from a title that lists its whole course, or from the list of its given points. */
final class StatedCourse {

    /** Two for each end. */
    private static final int GIVEN_POINTS = 4;

    private StatedCourse() {}

    /** The same stations, between their orientation points where those can be told. */
    static TypedTraverse completed(TypedTraverse traverse, FormContext context) {
        if ((traverse.back() != null && traverse.fore() != null)
                || Stream.of(traverse.start(), traverse.end())
                        .anyMatch(end -> end.angle() == null || end.bearing() != null)) {
            return traverse;
        }
        List<Field> ends = traverse.table()
                .own()
                .get(TraverseTable.COURSE)
                .map(stated -> inTitle(stated, traverse))
                .orElseGet(() -> inList(traverse, context));
        return ends.isEmpty()
                ? traverse
                : new TypedTraverse(
                        traverse.name(),
                        traverse.table(),
                        Objects.requireNonNullElseGet(traverse.back(), () -> named(ends.get(0), traverse.table())),
                        traverse.course(),
                        Objects.requireNonNullElseGet(traverse.fore(), () -> named(ends.get(1), traverse.table())),
                        traverse.footer(),
                        traverse.lastRow(),
                        traverse.rules());
    }

    /** Its first and its last point, if it lists exactly the stations between them. */
    private static List<Field> inTitle(Setting stated, TypedTraverse traverse) {
        List<String> names = List.of(stated.text().split(" ?[-–—] ?", -1));
        return names.subList(1, names.size() - 1)
                        .equals(traverse.course().stream().map(Station::name).toList())
                ? Stream.of(names.get(0), names.get(names.size() - 1))
                        .map(name -> stated.value().holding(Cell.of(name)))
                        .toList()
                : List.of();
    }

    /** Where the workbook gives two pairs of points and no others, each end is oriented on the other point of its pair. The angles' closure tests that. */
    private static List<Field> inList(TypedTraverse traverse, FormContext context) {
        List<Field> given = context.contents().tables().stream()
                .filter(table -> table.type().isList())
                .flatMap(table -> table.rows().stream())
                .filter(row -> row.has(CommonColumns.Y))
                .map(row -> row.field(CommonColumns.POINT))
                .toList();
        List<String> names = given.stream().map(name -> name.cell().shown()).toList();
        int start = names.indexOf(traverse.start().name());
        int end = names.indexOf(traverse.end().name());
        if (Set.copyOf(names).size() != GIVEN_POINTS
                || names.size() != GIVEN_POINTS
                || start < 0
                || end < 0
                || start / 2 == end / 2) {
            return List.of();
        }
        List<Field> ends = Stream.of(start, end)
                .map(own -> given.get(own % 2 == 0 ? own + 1 : own - 1))
                .toList();
        List<@Nullable Station> typed = Arrays.asList(traverse.back(), traverse.fore());
        if (IntStream.range(0, 2)
                .anyMatch(i -> Optional.ofNullable(typed.get(i))
                        .filter(own -> !own.name().equals(ends.get(i).cell().shown()))
                        .isPresent())) {
            return List.of();
        }
        context.findings()
                .note(
                        traverse.table().ref(),
                        TraverseMessages.ORIENTED_BY_LIST,
                        ends.get(0).cell().shown(),
                        ends.get(1).cell().shown());
        return ends;
    }

    /** It has no row of the table, and nothing is filled for it. */
    private static Station named(Field name, Table table) {
        Row none = table.row(table.heading().lastRow())
                .without(table.type().columns().toArray(Column[]::new))
                .with(CommonColumns.POINT, name);
        return new Station(new PointEntry(name.cell().shown(), none, null), null, none, null, null, name.ref(), none);
    }
}
