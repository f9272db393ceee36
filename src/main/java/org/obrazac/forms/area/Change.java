package org.obrazac.forms.area;

import static org.obrazac.text.messages.StateMessages.STATE_CHANGE;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.core.Point;
import org.obrazac.core.area.Ground;
import org.obrazac.core.area.LengthUnit;
import org.obrazac.text.Message;
import org.obrazac.text.Text;

/**
 * A set of old parcels, and the new ones that cover them.
 *
 * @param covering the new parcels before any of them is divided again
 * @param comparison of the areas, where a new state is typed; null for a plain division
 * @param flaws its overlaps and gaps
 */
record Change(
        List<Lot> before, List<Lot> covering, @Nullable Text comparison, List<Ground> flaws) {
    static Change ofDivision(Lot divided) {
        return new Change(List.of(divided), divided.children(), null, List.of());
    }

    List<Lot> after() {
        return covering.stream().flatMap(Lot::leaves).toList();
    }

    LengthUnit unit() {
        return (covering.isEmpty() ? before : covering).get(0).unit();
    }

    static Text title(List<Lot> before, List<Lot> after) {
        return Message.of(STATE_CHANGE, namesOf(before), namesOf(after));
    }

    private static Object namesOf(List<Lot> lots) {
        List<String> names = lots.stream().map(Lot::name).toList();
        return names.isEmpty() ? "−" : names.size() <= 6 ? names : names.get(0) + " … " + names.get(names.size() - 1);
    }

    static BigDecimal areaOf(List<Lot> lots) {
        return Decimals.sum(lots, lot -> lot.finalArea().number());
    }

    /** Whether a position is a corner that no old parcel has. Of old parcels without corners, that is not known. */
    Predicate<Point> isNewCorner() {
        Set<Point> old =
                before.stream().flatMap(Lot::corners).map(Point::stripped).collect(Collectors.toSet());
        boolean known = before.stream().allMatch(Lot::hasCorners);
        return corner -> known && !old.contains(corner.stripped());
    }
}
