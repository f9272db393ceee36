package org.obrazac.forms.levelling;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.obrazac.sheet.Grid;
import org.obrazac.table.Column;
import org.obrazac.table.TableType;
import org.obrazac.table.Term;
import org.obrazac.table.read.Heading;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Setting;
import org.obrazac.table.read.Table;
import org.obrazac.table.recognition.ColumnValues;
import org.obrazac.table.recognition.SheetTable;
import org.obrazac.table.recognition.Titles;

/** Points that are levelled from one set-up, as on a building site. The benchmark and the reading on it stand in the table's head. */
final class OneSetUpReading {

    private static final Term READING = Term.named("same.reading");

    private OneSetUpReading() {}

    /** Its only column of readings, and the first empty one of heights. A design's heights beside them are typed, and are not read. */
    static Map<Column, Integer> pins(Grid grid, Heading heading) {
        List<Heading.Caption> readings = heading.captions().stream()
                .filter(caption -> Titles.mentions(caption.text(), READING))
                .toList();
        if (readings.size() != 1
                || Stream.of(LevellingTables.BACK, LevellingTables.FORE).anyMatch(heading::has)) {
            return Map.of();
        }
        Map<Column, Integer> pins = new HashMap<>(
                Map.of(LevellingTables.INTERMEDIATE, readings.get(0).first()));
        pins.put(
                LevellingTables.HEIGHT,
                heading.captions().stream()
                        .filter(caption -> caption.holdsWordOf(LevellingTables.HEIGHT)
                                && !caption.is(LevellingTables.COLLIMATION)
                                && !caption.wording().descriptive())
                        .map(caption -> ColumnValues.under(grid, heading, caption.first()))
                        .filter(values -> values.isEmpty() || values.isOfFormulas())
                        .map(ColumnValues::column)
                        .findFirst()
                        .orElse(TableType.NOWHERE));
        return pins;
    }

    static boolean hasItsHead(SheetTable table) {
        return Stream.of(LevellingTables.LEVELLED_FROM, LevellingTables.BENCHMARK_READING)
                .allMatch(caption -> table.own().get(caption).isPresent());
    }

    /** The head as the first row of a book: a back reading on the benchmark. Nothing is filled into it. */
    static Stream<Row> backReading(Table table) {
        return table.own().get(LevellingTables.BENCHMARK_READING).stream()
                .flatMap(reading -> table.own().get(LevellingTables.LEVELLED_FROM).map(Setting::value).stream()
                        .map(benchmark -> table.row(reading.label().row())
                                .without(LevellingTables.HEIGHT, LevellingTables.INTERMEDIATE)
                                .with(LevellingTables.POINT, benchmark)
                                .with(LevellingTables.BACK, reading.value())));
    }
}
