package org.obrazac.engine.points;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.obrazac.core.Decimals;
import org.obrazac.engine.schedule.Schedule;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Findings;
import org.obrazac.text.messages.LevellingMessages;

/**
 * The register of given and computed heights. A point may have a height and no position, as a benchmark has. Heights are
 * added while the forms read or in {@link Schedule#whenRead}, so that every step finds them; the field book adds its own
 * as it goes.
 */
public final class Heights {
    /**
     * A point's height.
     *
     * @param value in metres
     * @param cell where it was typed, or where its point is named
     */
    public record Height(BigDecimal value, CellRef cell, boolean computed) {}

    private final Map<String, Height> byName = new LinkedHashMap<>();

    /** A computed height never replaces an earlier one. Whoever computes a height that is known compares the two. */
    public void add(String name, Height height) {
        byName.putIfAbsent(name, height);
    }

    /** By the points' names, in the order in which they were added. */
    public Map<String, Height> all() {
        return Collections.unmodifiableMap(byName);
    }

    /** Adds a typed height, which must be the same wherever it is typed. */
    public void addGiven(String name, BigDecimal value, CellRef cell, Findings findings) {
        Height first = byName.putIfAbsent(name, new Height(value, cell, false));
        if (first != null && !Decimals.same(first.value, value)) {
            findings.error(cell, LevellingMessages.HEIGHT_GIVEN_TWICE, name, value, first.value, first.cell);
        }
    }

    public Optional<Height> get(String name) {
        return Optional.ofNullable(byName.get(name));
    }
}
