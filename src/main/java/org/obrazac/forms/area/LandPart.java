package org.obrazac.forms.area;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.area.Ground;
import org.obrazac.core.area.ParcelShape;
import org.obrazac.forms.area.geometry.Parcel;
import org.obrazac.result.ResultCell;
import org.obrazac.result.ResultRow;

/**
 * A part of a parcel by land use.
 *
 * @param ground null where nothing says where it lies
 * @param drawn the typed corners that bound it, or of which a new boundary has left it a piece; null for a rest
 * @param whole whether it is all that those corners enclose
 * @param row its results
 */
record LandPart(
        String number,
        String use,
        boolean building,
        @Nullable Ground ground,
        @Nullable Parcel drawn,
        boolean whole,
        ResultRow row) {
    /** In whole m². It is the rounded area as long as the parts could not be balanced. */
    ResultCell finalArea() {
        return row.find(AreaResults.BALANCED).orElseGet(() -> row.get(AreaResults.ROUNDED));
    }

    /** None for a rest. */
    List<ParcelShape> shapes() {
        return drawn == null || ground == null
                ? List.of()
                : whole ? List.of(drawn.shape()) : ground.shapes(drawn.typed().unit());
    }
}
