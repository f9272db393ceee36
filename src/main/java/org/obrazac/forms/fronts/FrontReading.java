package org.obrazac.forms.fronts;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.sheet.Grid;
import org.obrazac.table.Column;
import org.obrazac.table.Term;
import org.obrazac.table.read.Heading;
import org.obrazac.table.recognition.ColumnValues;
import org.obrazac.table.recognition.SheetTable;

/** Tells fronts from a network's lengths, and a table of differences from form 25. */
final class FrontReading {
    private FrontReading() {}

    /** Od, Do and Dužina are a network's, unless a title or a further column speaks of fronts. */
    static boolean isOfFronts(SheetTable table) {
        return table.titles().mention(Term.named("subject.fronts"))
                || table.has(Fronts.COMPUTED)
                || table.own().hasLabel(Fronts.LIMIT)
                || (table.heading().has(Fronts.MEASURED) && !table.heading().has(CommonColumns.LENGTH));
    }

    /** Front may head the length or the two ends, as in 1-2. Beside Mereno, the length is the column that holds numbers. */
    static Map<Column, Integer> lengths(Grid grid, Heading heading) {
        List<Integer> headed = heading.captions().stream()
                .filter(caption -> caption.is(Fronts.MEASURED))
                .map(Heading.Caption::first)
                .toList();
        List<Integer> numeric = headed.stream()
                .filter(column ->
                        !ColumnValues.under(grid, heading, column).numbers().isEmpty())
                .toList();
        return headed.size() > 1 && numeric.size() == 1 ? Map.of(Fronts.MEASURED, numeric.get(0)) : Map.of();
    }

    /** Cadastral coordinates that are compared with nothing are the job's given points. */
    static boolean isOfDifferences(SheetTable table) {
        return Stream.of(Differences.Y, Differences.DY, Differences.DISTANCE).anyMatch(table::has)
                || table.own().hasLabel(Differences.LIMIT)
                || table.titles().mention(Term.named("subject.differences"));
    }
}
