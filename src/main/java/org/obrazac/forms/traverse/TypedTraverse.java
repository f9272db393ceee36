package org.obrazac.forms.traverse;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.engine.limits.Limits;
import org.obrazac.engine.limits.LinearLimit;
import org.obrazac.sheet.CellRef;
import org.obrazac.table.Term;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Setting;
import org.obrazac.table.read.Table;

/**
 * A traverse as its rows give it.
 *
 * @param back the orientation point before the start, if there is one
 * @param course from the start to the end
 * @param fore the orientation point after the end, if there is one
 * @param footer the user's own rows for the sums
 */
record TypedTraverse(
        String name,
        Table table,
        @Nullable Station back,
        List<Station> course,
        @Nullable Station fore,
        Map<Term, Row> footer,
        int lastRow,
        Rules rules) {
    /**
     * The settings that hold for it.
     *
     * @param angularFactor k of k″·√n
     */
    record Rules(BigDecimal angularFactor, LinearLimit linearLimit, boolean wholeSeconds, Set<PrintedControl> printed) {
        private static final BigDecimal CUSTOMARY_FACTOR = BigDecimal.valueOf(45);

        static Rules of(Table table, Limits office) {
            return new Rules(
                    table.setting(TraverseTable.ANGULAR_LIMIT)
                            .map(AngularLimit::factorIn)
                            .orElse(Objects.requireNonNullElse(office.angular(), CUSTOMARY_FACTOR)),
                    LinearLimit.of(table, office),
                    table.setting(TraverseTable.ROUNDING)
                            .map(Setting::choice)
                            .filter(TraverseTable.WHOLE::equals)
                            .isPresent(),
                    PrintedControl.of(table));
        }
    }

    Station start() {
        return course.get(0);
    }

    Station end() {
        return course.get(course.size() - 1);
    }

    boolean isLoop() {
        return start().name().equals(end().name());
    }

    /** The angle that closes it. A loop without an orientation point may have it on its first row. */
    Station closing() {
        return end().angle() == null && back == null && isLoop() ? start() : end();
    }

    /** Whether the closing angle is taken to the loop's own first side, whose bearing is given. */
    boolean closesOnFirstSide() {
        return isLoop()
                && back == null
                && start().bearing() != null
                && (fore == null || fore.name().equals(course.get(1).name()));
    }

    /** The points between the start and the end. */
    List<Station> inner() {
        return course.subList(1, course.size() - 1);
    }

    Stream<Station> stations() {
        return Stream.of(Stream.ofNullable(back), course.stream(), Stream.ofNullable(fore))
                .flatMap(stations -> stations);
    }

    CellRef ref() {
        return start().point().ref();
    }
}
