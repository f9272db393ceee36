package org.obrazac.forms.area.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.area.LengthUnit;
import org.obrazac.core.area.Paging;
import org.obrazac.core.area.Reduction;
import org.obrazac.engine.points.PointEntry;
import org.obrazac.sheet.CellRef;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Setting;
import org.obrazac.table.read.Table;

/**
 * A control group as its rows give it.
 *
 * @param reduction null where no row Redukcija stands
 * @param parts its tables, which are its pages if it is paged; none where only members are named
 */
public record TypedGroup(
        String name,
        CellRef ref,
        LengthUnit unit,
        @Nullable Setting members,
        int pageSize,
        @Nullable Reduction reduction,
        List<Part> parts) {
    /** The rows under one heading: points, and the rows for the sums. */
    public record Part(Table table, List<PointEntry> entries, List<Row> restoredRows, List<Row> sumRows) {}

    /** Whether its outline is a figure among its parcels, and is filled as one. */
    public boolean isAmongParcels() {
        return !parts.isEmpty() && !parts.get(0).table().type().equals(AreaTables.OUTLINE);
    }

    public boolean isPaged() {
        return !parts.isEmpty() && parts.get(0).table().is(GroupReading.PAGED);
    }

    /** Products in the user's own columns must follow from the coordinates beside them, so those are not reduced unless the reduced ones have columns too. */
    public boolean showsProducts() {
        return parts.stream()
                .filter(part -> part.table().placeKeptFor(AreaTables.REDUCED_Y).isEmpty())
                .anyMatch(part ->
                        part.table().has(AreaTables.BY_Y) || part.table().has(AreaTables.BY_X));
    }

    public List<PointEntry> entries() {
        return parts.stream().flatMap(part -> part.entries().stream()).toList();
    }

    /** The outline's own points on each page, or all in one list where it is not paged. */
    public List<List<PointEntry>> ownPoints() {
        if (!isPaged()) {
            return List.of(TypedParcel.withoutClosingRows(entries()));
        }
        List<List<PointEntry>> own = new ArrayList<>();
        for (int p = 0; p < parts.size(); p++) {
            List<PointEntry> rows = parts.get(p).entries();
            int from = Paging.carriedAbove(p == 0);
            int to = rows.size() - Paging.carriedBelow(p == parts.size() - 1);
            own.add(from < to ? rows.subList(from, to) : List.of());
        }
        return own;
    }

    public List<String> memberNames() {
        return members == null
                ? List.of()
                : members.values().stream()
                        .flatMap(field -> Arrays.stream(
                                Objects.requireNonNullElse(field.name(), "").split(";", -1)))
                        .map(String::strip)
                        .filter(member -> !member.isEmpty())
                        .toList();
    }
}
