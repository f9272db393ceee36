package org.obrazac.table.read;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.obrazac.sheet.Layout;
import org.obrazac.table.Qualifier;
import org.obrazac.table.Unit;

/**
 * Cells side by side that hold one value: a single cell, or its parts, as under ° ′ ″.
 *
 * @param units none where none is stated, one for the whole value, or one for each part
 * @param signColumn the column that holds its + or −; negative where there is none
 * @param heading all rows of its heading
 */
public record Span(int first, int width, List<Unit> units, Set<Qualifier> qualifiers, int signColumn, String heading) {
    public static final int NO_SIGN = -1;

    /** One cell, with no heading and no unit. */
    public static Span of(int column) {
        return new Span(column, 1, List.of(), Set.of(), NO_SIGN, "");
    }

    public int last() {
        return first + width - 1;
    }

    boolean covers(int column) {
        return (first <= column && column <= last()) || column == signColumn;
    }

    /** The unit of the value, or of its first part. */
    public Optional<Unit> unit() {
        return units.stream().findFirst();
    }

    public boolean hasParts() {
        return units.size() > 1;
    }

    public boolean has(Qualifier qualifier) {
        return qualifiers.contains(qualifier);
    }

    public Span withSignIn(int column) {
        return new Span(first, width, units, qualifiers, column, heading);
    }

    /** As a layout states it. */
    public Layout.ColumnPlace place() {
        String side = qualifiers.stream().sorted().map(Qualifier::id).collect(Collectors.joining(" "));
        return new Layout.ColumnPlace(
                first, last(), units.stream().map(Unit::id).collect(Collectors.joining(" ")), side, signColumn);
    }
}
