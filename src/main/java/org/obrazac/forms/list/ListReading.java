package org.obrazac.forms.list;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.obrazac.sheet.CellRef;
import org.obrazac.table.Term;
import org.obrazac.table.read.Decider;
import org.obrazac.table.read.Decision;
import org.obrazac.table.read.Table;
import org.obrazac.table.recognition.SheetTable;

/** The reading step of form 25: tells the points that are only approximate. */
final class ListReading {
    /** The row is a point that is still to be determined, and no given one. */
    static final Decision APPROXIMATE = new Decision("approximate");

    private ListReading() {}

    /** Beside a network's observations, a remark may call a point approximate, or call it new where it calls others given. */
    static void decide(List<Table> tables, Decider decider) {
        for (Table table : tables) {
            SheetTable sheet = decider.onSheet(table);
            boolean contrasted = !table.isStated()
                    && sheet.remarksMentioning(Term.named("status.given"))
                            .findAny()
                            .isPresent();
            List<CellRef> remarks = table.isStated()
                    ? List.of()
                    : Stream.concat(
                                    sheet.remarksMentioning(Term.named("status.approximate")),
                                    contrasted ? sheet.remarksMentioning(Term.named("status.new")) : Stream.empty())
                            .toList();
            if (!remarks.isEmpty()
                    && !decider.isOfEarlierRelease()
                    && decider.hasTableOf(Set.of("directions", "angles", "named-angles", "lengths"))) {
                remarks.forEach(remark -> decider.decide(table.row(remark.row()), APPROXIMATE));
            }
        }
    }
}
