package org.obrazac.forms.traverse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.sheet.Grid;
import org.obrazac.table.Column;
import org.obrazac.table.Quantity;
import org.obrazac.table.TableType;
import org.obrazac.table.Term;
import org.obrazac.table.read.Heading;
import org.obrazac.table.recognition.ColumnValues;
import org.obrazac.table.recognition.SheetTable;
import org.obrazac.table.values.TwoNames;

/** A traverse that is typed as two lists: its stations with their angles, and their sides in the same rows or in a table of their own. */
final class SideListReading {
    private SideListReading() {}

    /** Whether it is the first table of {@link SeparateSides}. Angles between a left and a right point are a network's, whatever their title says. */
    static boolean isOfStations(SheetTable table) {
        return table.titles().mention(Term.named("subject.traverse"))
                && Stream.of(
                                CommonColumns.LENGTH,
                                CommonColumns.SLOPE_LENGTH,
                                CommonColumns.FROM,
                                Column.input("left", Quantity.NAME))
                        .noneMatch(table.heading()::has)
                && table.isHeadedElsewhere(CommonColumns.FROM, CommonColumns.TO);
    }

    /** Whether it is the second. */
    static boolean isOfSides(SheetTable table) {
        return table.follows(TraverseTable.STATIONS.name());
    }

    /** The names tell that shape, whatever heads them. */
    static Map<Column, Integer> pins(Grid grid, Heading heading) {
        List<Heading.Caption> captions = heading.captions();
        OptionalInt afterGap = IntStream.range(2, captions.size() - 1)
                .filter(i -> captions.get(i - 1).last() + 1 < captions.get(i).first())
                .findFirst();
        if (afterGap.isEmpty()) {
            return Map.of();
        }
        ColumnValues stations = ColumnValues.under(grid, heading, heading.firstColumn());
        ColumnValues angles = stations.at(captions.get(1).first());
        int sides = captions.get(afterGap.getAsInt()).first();
        boolean inOneCell =
                leadOn(stations, row -> TwoNames.in(grid.at(row, sides).text()));
        boolean inTwo = leadOn(
                stations,
                row -> Optional.of(new TwoNames(
                        grid.at(row, sides).text(), grid.at(row, sides + 1).text())));
        if (!(inOneCell || inTwo)
                || !(angles.beginsAngleInParts() || captions.get(1).holdsWordOf(TraverseTable.ANGLE))) {
            return Map.of();
        }
        Map<Column, Integer> pins = new HashMap<>(Map.of(
                CommonColumns.POINT,
                stations.column(),
                TraverseTable.ANGLE,
                angles.column(),
                TraverseTable.BACKSIGHT,
                TableType.NOWHERE,
                CommonColumns.TO,
                inTwo ? sides + 1 : TableType.NOWHERE));
        // The heading of the lengths may reach over the sides' names as well.
        Heading.Caption last = captions.get(captions.size() - 1);
        if (inOneCell && last.first() == sides + 1 && last.is(CommonColumns.LENGTH)) {
            pins.put(CommonColumns.LENGTH, last.first());
        }
        return pins;
    }

    /** Whether each row but the last has the side from its own station to the next row's. */
    private static boolean leadOn(ColumnValues stations, IntFunction<Optional<TwoNames>> sideIn) {
        List<Integer> rows = stations.rows().stream()
                .takeWhile(
                        row -> row == stations.rows().get(0) + stations.rows().indexOf(row))
                .toList();
        IntFunction<String> name =
                row -> stations.grid().at(row, stations.column()).text();
        return rows.size() > 2
                && rows.subList(0, rows.size() - 1).stream()
                        .allMatch(row -> sideIn.apply(row)
                                .filter(new TwoNames(name.apply(row), name.apply(row + 1))::equals)
                                .isPresent());
    }
}
