package org.obrazac.forms.fronts;

import java.util.stream.Stream;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.table.Term;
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

    /** Cadastral coordinates that are compared with nothing are the job's given points. */
    static boolean isOfDifferences(SheetTable table) {
        return Stream.of(Differences.Y, Differences.DY, Differences.DISTANCE).anyMatch(table::has)
                || table.own().hasLabel(Differences.LIMIT)
                || table.titles().mention(Term.named("subject.differences"));
    }
}
