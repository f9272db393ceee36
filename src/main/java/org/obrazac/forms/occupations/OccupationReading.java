package org.obrazac.forms.occupations;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.Grid;
import org.obrazac.table.Column;
import org.obrazac.table.Quantity;
import org.obrazac.table.Term;
import org.obrazac.table.read.Heading;
import org.obrazac.table.read.Span;
import org.obrazac.table.recognition.ColumnValues;
import org.obrazac.table.recognition.SheetTable;

/** Tells a table of occupations from form 25 and from a transformation, whose headings it shares. */
final class OccupationReading {
    private static final Term SUBJECT = Term.named("subject.occupations");

    /** Corners that are listed by parcels repeat their names too. */
    private static final Column PARCEL = Column.input("parcel", Quantity.NAME);

    private OccupationReading() {}

    /**
     * A receiver's own columns tell it. A time or a title does so only where a name stands in two places, which no list may have.
     * Latitudes that are each measured once are a transformation's, which knows more ways into a grid.
     */
    static boolean isOfOccupations(SheetTable table) {
        if (table.has(OccupationTable.MEAN_Y) || table.own().hasLabel(OccupationTable.LIMIT)) {
            return true;
        }
        if (table.heading().has(PARCEL)) {
            return false;
        }
        boolean repeats = repeatsAName(table);
        boolean solutions = cells(table, OccupationTable.SOLUTION)
                .anyMatch(text -> OccupationTable.SOLUTION.choices().stream().anyMatch(word -> word.matches(text)));
        if (!table.has(CommonColumns.Y)) {
            return repeats || (solutions && !table.own().hasLabel(OccupationTable.PARAMETERS));
        }
        return solutions
                || Stream.of(OccupationTable.PDOP, OccupationTable.SATELLITES).anyMatch(table::has)
                || (repeats
                        && (table.has(OccupationTable.TIME)
                                || table.has(OccupationTable.LATITUDE)
                                || table.titles().mention(SUBJECT)));
    }

    /** Beside Y, the heading Y sredina is that of the point's mean, and no second reading of the same occupation. */
    static Map<Column, Integer> means(Grid grid, Heading heading) {
        Map<Column, Integer> pins = new HashMap<>();
        for (Column mean : List.of(OccupationTable.MEAN_Y, OccupationTable.MEAN_X, OccupationTable.MEAN_H)) {
            heading.captions().stream()
                    .filter(caption -> caption.is(mean))
                    .findFirst()
                    .ifPresent(caption -> pins.put(mean, caption.first()));
        }
        return pins;
    }

    private static Stream<String> cells(SheetTable table, Column column) {
        return table.span(column).stream()
                .flatMap(span -> table.valuesAt(span.first()).cells().stream())
                .map(Cell::text);
    }

    /** The second visit may come hundreds of rows after the first, so this looks down to the next row without a figure. */
    private static boolean repeatsAName(SheetTable table) {
        Span names = table.span(CommonColumns.POINT).orElse(null);
        Span figures = table.span(CommonColumns.Y)
                .or(() -> table.span(OccupationTable.LATITUDE))
                .orElse(null);
        if (names == null || figures == null) {
            return false;
        }
        Grid grid = table.grid();
        Map<String, List<String>> first = new HashMap<>();
        for (int row = table.heading().lastRow() + 1; row < grid.height(); row++) {
            String name = grid.at(row, names.first()).text();
            Cell figure = grid.at(row, figures.first());
            if (figure.text().chars().anyMatch(Character::isDigit)) {
                List<String> position = ColumnValues.filled(grid, row, figures.first(), figures.last() + 1).stream()
                        .map(Cell::text)
                        .toList();
                if (name.isEmpty()
                        ? !first.isEmpty() && table.has(CommonColumns.Y)
                        : !first.computeIfAbsent(name, any -> position).equals(position)) {
                    return true;
                }
            } else if (!figure.isEmpty() && !first.isEmpty()) {
                break;
            }
        }
        return false;
    }
}
