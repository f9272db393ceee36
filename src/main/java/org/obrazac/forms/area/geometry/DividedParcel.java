package org.obrazac.forms.area.geometry;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Point;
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
        Parcel parcel,
        List<Part> parts,
        Map<Point, String> names,
        Set<Point> newCorners,
        BigDecimal tolerance) {
    /**
     * One new parcel.
     *
     * @param wanted in m²; null where no size was asked for
     * @param tolerance by how many m² rounding can make it differ from that; null for the one that takes what remains
     */
    public record Part(
            TypedDivision.Part typed,
            ParcelShape shape,
            @Nullable BigDecimal wanted,
            @Nullable BigDecimal tolerance) {}

    public String nameOf(Point corner) {
        return Objects.requireNonNull(names.get(corner.stripped()));
    }

    public LengthUnit unit() {
        return parcel.typed().unit();
    }

    /** In m². */
    public BigDecimal areaOf(ParcelShape shape) {
        return Measures.shown(Measures.squareMetres(shape.doubleArea(), unit()), unit());
    }
}
