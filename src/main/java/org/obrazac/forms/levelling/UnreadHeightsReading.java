package org.obrazac.forms.levelling;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Grid;
import org.obrazac.table.read.Decider;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.RowRole;
import org.obrazac.table.read.Table;
import org.obrazac.text.messages.LevellingMessages;

/** Stops a levelling that would give differences alone, although its sheet seems to state a benchmark's height in words that were not understood. */
final class UnreadHeightsReading {

    private UnreadHeightsReading() {}

    /** Where no table gives any height, looks outside the tables for the first point's name with metres after it. */
    static void doubt(List<Table> tables, Decider decider) {
        if (tables.isEmpty()
                || tables.get(0).rows().isEmpty()
                || decider.tables().stream().anyMatch(UnreadHeightsReading::givesHeights)) {
            return;
        }
        Table first = tables.get(0);
        Row start = first.rows().get(0);
        String name = Stream.of(CommonColumns.FROM, CommonColumns.POINT, LevellingTables.BENCHMARK)
                .filter(start::has)
                .map(column -> start.field(column).cell().shown())
                .findFirst()
                .orElse("");
        if (name.length() > 1) {
            decider.remark(
                    first,
                    () -> stating(name, decider.onSheet(first).grid(), decider.tables())
                            .ifPresent(cell -> decider.doubts()
                                    .unlessComputedBefore(cell, LevellingMessages.LEVELLING_HEIGHT_NOT_READ, name)));
        }
    }

    private static boolean givesHeights(Table table) {
        return table.rows().stream()
                .anyMatch(row -> Stream.of(
                                LevellingTables.HEIGHT, LevellingTables.FROM_HEIGHT, LevellingTables.APPROXIMATE)
                        .anyMatch(row::has));
    }

    private static Optional<CellRef> stating(String name, Grid grid, List<Table> tables) {
        Pattern withMetres = Pattern.compile(
                "(?<![\\p{L}\\d])" + Pattern.quote(name) + "(?![\\p{L}\\d])\\D*\\d{1,4}[.,]\\d{2,4}(?![.,]?\\d)");
        return IntStream.range(0, grid.height())
                .boxed()
                .flatMap(row -> IntStream.range(0, grid.width(row))
                        .filter(column -> grid.at(row, column).text().contains(name))
                        .mapToObj(column -> grid.ref(row, column)))
                .filter(cell -> tables.stream()
                        .noneMatch(table -> table.sheet().equals(cell.sheet())
                                && table.heading().spans(cell.column())
                                && table.row(cell.row()).role() == RowRole.DATA))
                .filter(cell -> withMetres
                        .matcher(IntStream.range(cell.column(), grid.width(cell.row()))
                                .mapToObj(column -> grid.at(cell.row(), column).shown())
                                .collect(Collectors.joining(" ")))
                        .find())
                .findFirst();
    }
}
