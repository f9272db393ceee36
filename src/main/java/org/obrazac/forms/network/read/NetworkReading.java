package org.obrazac.forms.network.read;

import java.util.List;
import java.util.Map;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.sheet.Grid;
import org.obrazac.table.Column;
import org.obrazac.table.Term;
import org.obrazac.table.read.Decider;
import org.obrazac.table.read.Heading;
import org.obrazac.table.read.Table;
import org.obrazac.table.recognition.ColumnValues;
import org.obrazac.table.recognition.SheetTable;
import org.obrazac.table.values.AngleText;
import org.obrazac.table.values.CellShapes;
import org.obrazac.text.messages.ObservedMessages;

/** The reading step of a network's directions, angles and azimuths: finds lengths beside them, which are not adjusted. */
final class NetworkReading {
    private NetworkReading() {}

    static void decide(List<Table> tables, Decider decider) {
        tables.forEach(table -> decider.remark(table, () -> reportUnusedLengths(decider.onSheet(table), decider)));
    }

    /** Angles alone do not tell a chain from its mirror image, which matters only where given points place it. */
    static void decideTriangles(List<Table> tables, Decider decider) {
        for (Table table : tables.stream().limit(1).toList()) {
            SheetTable sheet = decider.onSheet(table);
            if (sheet.isHeadedElsewhere(CommonColumns.Y, CommonColumns.X)
                    && !sheet.titles().mention(Term.named("title.clockwise"))) {
                decider.remark(
                        table, () -> decider.doubts().meaning(table.ref(), ObservedMessages.TRIANGLES_SENSE_UNKNOWN));
            }
        }
    }

    private static void reportUnusedLengths(SheetTable table, Decider decider) {
        for (Heading.Caption caption : table.heading().captions()) {
            if ((caption.is(CommonColumns.LENGTH) || caption.is(CommonColumns.SLOPE_LENGTH))
                    && table.rows().stream()
                            .anyMatch(row -> !table.grid()
                                    .at(row.index(), caption.first())
                                    .isEmpty())) {
                decider.findings().warn(table.ref(), ObservedMessages.LENGTHS_BESIDE_DIRECTIONS);
                decider.doubts().skipped(table.headingRef(caption.first()), NetworkTables.LENGTHS);
            }
        }
    }

    /** A column whose every cell names three points, and the first typed angles after it. Numbers under 60 and a dash are an angle. */
    static Map<Column, Integer> pinNames(Grid grid, Heading heading) {
        if (!heading.captions().stream().anyMatch(caption -> caption.holdsWordOf(NetworkTables.ANGLE))
                || heading.has(NetworkTables.LEFT)) {
            return Map.of();
        }
        ColumnValues values = ColumnValues.under(grid, heading, heading.firstColumn());
        List<ColumnValues> columns = heading.captions().stream()
                .map(caption -> values.at(caption.first()))
                .filter(column -> column.cells().size() > 2)
                .toList();
        return columns.stream()
                .filter(column -> column.cells().stream()
                        .allMatch(cell ->
                                cell.isText() && AngleShapes.named(cell.text()).isPresent()))
                .findFirst()
                .flatMap(names -> columns.stream()
                        .filter(column -> column.column() > names.column()
                                && column.cells().stream().allMatch(CellShapes::isValue))
                        .findFirst()
                        .filter(angles -> names.cells().stream()
                                        .anyMatch(cell ->
                                                AngleText.parse(cell.text()).isEmpty())
                                || angles.cells().stream()
                                        .anyMatch(cell -> cell.shown().contains("°"))
                                || angles.beginsAngleInParts())
                        .map(angles ->
                                Map.of(NetworkTables.ANGLE_NAME, names.column(), NetworkTables.ANGLE, angles.column())))
                .orElse(Map.of());
    }
}
