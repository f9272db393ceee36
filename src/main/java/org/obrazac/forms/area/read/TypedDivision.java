package org.obrazac.forms.area.read;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.sheet.CellRef;
import org.obrazac.table.read.Row;

/**
 * A parcel's division as its rows give it.
 *
 * @param parcel the index of the typed parcel that it divides, or from which an earlier division has made the one that it divides
 */
public record TypedDivision(int parcel, String name, CellRef ref, List<Part> parts) {
    /**
     * One new parcel.
     *
     * @param area the wanted one, in m²
     * @param share of the whole parcel, from 0 to 1
     * @param finalArea in whole m², after balancing
     * @param width in metres
     * @param from empty, like {@code to}, where no side is named in this row or above it
     * @param square whether the cut is perpendicular to that side
     * @param newPoints the names for its new corners; empty where they are to be numbered
     */
    public record Part(
            String name,
            Row row,
            @Nullable BigDecimal area,
            @Nullable BigDecimal share,
            @Nullable BigDecimal finalArea,
            @Nullable BigDecimal width,
            String from,
            String to,
            boolean square,
            List<String> through,
            List<String> newPoints) {
        public boolean takesTheRest() {
            return area == null && share == null && finalArea == null && width == null && through.isEmpty();
        }

        /** Whether its final area also places its cut, since nothing else does. */
        public boolean isSizedByContract() {
            return finalArea != null
                    && area == null
                    && share == null
                    && width == null
                    && through.size() + (row.has(DivisionTable.DIRECTION) ? 1 : 0) < 2;
        }

        /** In m², where the whole parcel has so many; null where no size is asked for. */
        public @Nullable BigDecimal wanted(BigDecimal whole) {
            return share != null ? Decimals.round(share.multiply(whole), 4) : isSizedByContract() ? finalArea : area;
        }

        /** The cell that says how large it is to be. */
        public CellRef sizeRef() {
            return row.ref(Stream.of(
                            DivisionTable.WANTED,
                            DivisionTable.SHARE,
                            DivisionTable.WIDTH,
                            isSizedByContract() ? DivisionTable.FINAL : DivisionTable.THROUGH)
                    .filter(row::has)
                    .findFirst()
                    .orElse(DivisionTable.NEW_PARCEL));
        }
    }

    public List<String> newPoints() {
        return parts.stream().flatMap(part -> part.newPoints().stream()).toList();
    }
}
