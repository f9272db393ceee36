package org.obrazac.result;

import org.jspecify.annotations.Nullable;

/**
 * How a figure that a careful person works by hand may differ from ours without being wrong.
 *
 * @param units so many units of its last typed place are no error
 * @param absolute nor is so much besides, in the figure's own unit
 * @param signGroup the figures of one group may all have the other sign, which is a convention and no slip
 * @param otherWay another honest way to it. It may use later figures, since it is tried last
 * @param chosen whether the person has some freedom in it, as in the share of a misclosure
 * @param total whether it stands under its column, and may have fewer decimals than the figures above it
 * @param optional whether it is often not written, though the rest of its column is
 */
public record HandWork(
        double units,
        double absolute,
        @Nullable Object signGroup,
        @Nullable Expression otherWay,
        boolean chosen,
        boolean total,
        boolean optional) {
    /** Only the rounding of its last place may differ. */
    public static final HandWork EXACT = new HandWork(0, 0, null, null, false, false, false);

    public HandWork within(double moreUnits, double besides) {
        return new HandWork(moreUnits, besides, signGroup, otherWay, chosen, total, optional);
    }

    public HandWork eitherSign(Object group) {
        return new HandWork(units, absolute, group, otherWay, chosen, total, optional);
    }

    public HandWork orAs(Expression other) {
        return new HandWork(units, absolute, signGroup, other, chosen, total, optional);
    }

    public HandWork asChoice() {
        return new HandWork(units, absolute, signGroup, otherWay, true, total, optional);
    }

    public HandWork asTotal() {
        return new HandWork(units, absolute, signGroup, otherWay, chosen, true, optional);
    }

    public HandWork asOptional() {
        return new HandWork(units, absolute, signGroup, otherWay, chosen, total, true);
    }
}
