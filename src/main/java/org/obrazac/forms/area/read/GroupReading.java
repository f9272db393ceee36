package org.obrazac.forms.area.read;

import java.util.ArrayList;
import java.util.List;
import org.obrazac.engine.points.PointEntry;
import org.obrazac.forms.area.read.TypedGroup.Part;
import org.obrazac.table.read.Decider;
import org.obrazac.table.read.Decision;
import org.obrazac.table.read.Table;

/** The reading step of control groups: decides whether a group's tables are Sirke's pages, or one list of points. */
final class GroupReading {
    /** On a group's first table: each table is a page, which repeats points of its neighbours. */
    static final Decision PAGED = new Decision("paged");

    private GroupReading() {}

    static void decide(List<Table> tables, Decider decider) {
        for (List<Table> run : GroupReader.runsOf(tables)) {
            List<Part> parts = GroupReader.partsOf(run, new ArrayList<>());
            if (arePages(parts)) {
                decider.decide(parts.get(0).table(), PAGED);
            }
        }
    }

    /** A single list that ends on its first two points looks like a page, but a page has them twice. */
    private static boolean arePages(List<Part> parts) {
        if (parts.size() != 1) {
            return parts.stream().anyMatch(GroupReading::looksPaged);
        }
        List<PointEntry> rows = parts.get(0).entries();
        return looksPaged(parts.get(0))
                && rows.size() > 6
                && (TypedParcel.sameName(rows.get(0), rows.get(2))
                        || TypedParcel.sameName(rows.get(rows.size() - 1), rows.get(rows.size() - 3)));
    }

    /** A page repeats its last row on top and its first at the bottom. */
    private static boolean looksPaged(Part part) {
        List<PointEntry> entries = part.entries();
        int n = entries.size();
        return n >= 4
                && ((TypedParcel.sameName(entries.get(0), entries.get(n - 2))
                                && TypedParcel.sameName(entries.get(1), entries.get(n - 1)))
                        || !part.restoredRows().isEmpty());
    }
}
