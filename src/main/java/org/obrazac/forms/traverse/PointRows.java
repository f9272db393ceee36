package org.obrazac.forms.traverse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.sheet.Findings;
import org.obrazac.table.Column;
import org.obrazac.table.read.Row;
import org.obrazac.text.messages.SheetMessages;

/**
 * The rows of one point of form 19: its own, and those under it that hold the side which leaves it.
 *
 * @param named the column in which its first row names it: Point, or To for a point that has no row of its own
 * @param rows its own row first; none of its own where it is named by To
 */
record PointRows(Row row, Column named, List<Row> rows) {

    static PointRows of(Row row) {
        return new PointRows(row, CommonColumns.POINT, new ArrayList<>(List.of(row)));
    }

    static PointRows farEndOf(Row side) {
        return new PointRows(side, CommonColumns.TO, new ArrayList<>());
    }

    /** The first orientation point, where a row names it beside its station. */
    static PointRows behind(Row station) {
        return new PointRows(
                station.without(station.table().type().columns().stream()
                        .filter(column -> !column.equals(TraverseTable.BACKSIGHT))
                        .toArray(Column[]::new)),
                TraverseTable.BACKSIGHT,
                new ArrayList<>());
    }

    /** Whether another point's row names it. */
    boolean isFarEnd() {
        return !named.equals(CommonColumns.POINT);
    }

    String name() {
        return row.field(named).cell().shown();
    }

    boolean has(Column column) {
        return rows.stream().anyMatch(each -> each.has(column));
    }

    boolean hasLength() {
        return has(CommonColumns.LENGTH) || has(CommonColumns.SLOPE_LENGTH);
    }

    /** The row that names the far end of its side, if one does. */
    Optional<Row> leadsTo() {
        return rows.stream().filter(each -> each.has(CommonColumns.TO)).findFirst();
    }

    /** The one row that holds a value; the point's own where none does. A second one has lost its point's name. */
    Row rowWith(Column column, Findings findings) {
        List<Row> filled = rows.stream().filter(each -> each.has(column)).toList();
        filled.stream()
                .skip(1)
                .forEach(each -> findings.refuse(
                        each.ref(CommonColumns.POINT), SheetMessages.NAME_MISSING, CommonColumns.POINT));
        return filled.isEmpty() ? row : filled.get(0);
    }

    /** Whether a row holds an angle's correction where the angles stand. */
    static boolean holdsCorrection(Row row) {
        return row.is(TraverseReading.CORRECTION);
    }
}
