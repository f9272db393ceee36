package org.obrazac.forms.area.read;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.sheet.CellRef;
import org.obrazac.table.read.Row;

/**
 * A parcel's division as its rows give it.
 *
 * @param parcel its index among the parcels
 */
public record TypedDivision(int parcel, CellRef ref, List<Part> parts) {
    /**
     * One new parcel.
     *
     * @param area the wanted one, in m²
     * @param share of the whole parcel, from 0 to 1
     * @param from empty, like {@code to}, where no side is named in this row or above it
     * @param newPoints the names for its new corners; empty where they are to be numbered
     */
    public record Part(
            String name,
            Row row,
            @Nullable BigDecimal area,
            @Nullable BigDecimal share,
            String from,
            String to,
            @Nullable String through,
            List<String> newPoints) {
        public boolean takesTheRest() {
            return area == null && share == null && through == null;
        }

        /** In m², where the whole parcel has so many; null where no size is asked for. */
        public @Nullable BigDecimal wanted(BigDecimal whole) {
            return share == null ? area : Decimals.round(share.multiply(whole), 4);
        }

        /** The cell that says how large it is to be. */
        public CellRef sizeRef() {
            return row.ref(
                    area != null
                            ? DivisionTable.WANTED
                            : share != null
                                    ? DivisionTable.SHARE
                                    : through != null ? DivisionTable.THROUGH : DivisionTable.NEW_PARCEL);
        }
    }

    public List<String> newPoints() {
        return parts.stream().flatMap(part -> part.newPoints().stream()).toList();
    }
}
