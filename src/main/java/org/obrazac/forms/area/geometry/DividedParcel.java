package org.obrazac.forms.area.geometry;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Point;
import org.obrazac.core.area.Cut;
import org.obrazac.core.area.LengthUnit;
import org.obrazac.core.area.ParcelShape;
import org.obrazac.forms.area.read.TypedDivision;

/**
 * A parcel with its new parcels, which stand in the order of their rows.
 *
 * @param names of all corners, old and new, by their {@linkplain Point#stripped stripped} positions
 * @param tolerance by how many m² the rounding of the new corners can make the parts differ from the parcel
 */
public record DividedParcel(
        TypedDivision typed,
        ParcelShape shape,
        LengthUnit unit,
        List<Part> parts,
        Map<Point, String> names,
        BigDecimal tolerance) {
    /**
     * One new parcel.
     *
     * @param wanted in m²; null where no size was asked for
     * @param tolerance by how many m² rounding can make it differ from that; null for the one that takes what remains
     * @param cut null for that one too
     */
    public record Part(
            TypedDivision.Part typed,
            ParcelShape shape,
            @Nullable BigDecimal wanted,
            @Nullable BigDecimal tolerance,
            @Nullable Cut cut) {}

    public String name() {
        return typed.name();
    }

    /** In m². */
    public BigDecimal areaOf(ParcelShape any) {
        return Measures.shown(Measures.squareMetres(any.doubleArea(), unit), unit);
    }
}
