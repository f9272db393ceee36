package org.obrazac.forms.traverse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.core.Point;
import org.obrazac.core.traverse.SideControls;
import org.obrazac.core.traverse.Traverse;

/** A traverse as the JSON result has it. */
record TraverseResult(
        String name,
        @Nullable BigDecimal angularMisclosure,
        @Nullable BigDecimal fy,
        @Nullable BigDecimal fx,
        @Nullable BigDecimal fd,
        BigDecimal length,
        List<LegResult> legs) {

    record LegResult(
            String from,
            String to,
            BigDecimal bearing,
            BigDecimal length,
            BigDecimal dy,
            BigDecimal dx,
            BigDecimal vy,
            BigDecimal vx,
            BigDecimal controlSum,
            BigDecimal p1,
            BigDecimal p2,
            BigDecimal czechSum) {}

    static TraverseResult of(ComputedTraverse computed) {
        Traverse traverse = computed.traverse();
        Point misclosure = traverse.misclosure();
        return new TraverseResult(
                computed.typed().name(),
                traverse.angularMisclosure(),
                misclosure == null ? null : misclosure.y(),
                misclosure == null ? null : misclosure.x(),
                misclosure == null ? null : computed.linearMisclosure(),
                traverse.length(),
                IntStream.range(0, traverse.legs().size())
                        .mapToObj(i -> leg(computed, i))
                        .toList());
    }

    private static LegResult leg(ComputedTraverse computed, int index) {
        Traverse.Leg leg = computed.traverse().legs().get(index);
        SideControls controls = SideControls.of(leg.bearing(), leg.length());
        int finer = computed.decimals() + 3;
        return new LegResult(
                computed.typed().course().get(index).name(),
                computed.typed().course().get(index + 1).name(),
                leg.bearing().divide(BigDecimal.valueOf(3600), 9, RoundingMode.HALF_UP),
                leg.length(),
                leg.difference().y(),
                leg.difference().x(),
                leg.correction().y().movePointRight(3),
                leg.correction().x().movePointRight(3),
                Decimals.round(controls.sum(), finer),
                Decimals.round(controls.p1(), finer),
                Decimals.round(controls.p2(), finer),
                Decimals.round(controls.czech(), finer));
    }
}
