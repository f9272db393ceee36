package org.obrazac.engine.schedule;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.obrazac.engine.points.PointEntry;
import org.obrazac.sheet.CellRef;

/**
 * A computation that can run once the points that it needs are known.
 *
 * @param needs each point that it looks up, with a cell that names it
 * @param gives the points that it computes
 */
public record Step(Map<String, CellRef> needs, Set<String> gives, Runnable action) {
    /** The entries without coordinates of their own are the ones looked up. */
    public static Step of(Collection<PointEntry> entries, Set<String> gives, Runnable action) {
        Map<String, CellRef> needs = new LinkedHashMap<>();
        entries.stream()
                .filter(entry -> entry.typed() == null)
                .forEach(entry -> needs.putIfAbsent(entry.name(), entry.ref()));
        return new Step(needs, gives, action);
    }
}
