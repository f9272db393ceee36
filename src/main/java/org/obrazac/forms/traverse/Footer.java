package org.obrazac.forms.traverse;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.core.Point;
import org.obrazac.core.traverse.Traverse;
import org.obrazac.table.Term;
import org.obrazac.table.values.TypedAngle;

/** One row of the form's footer. An angle is in arc seconds; the row Misclosure has fd in the column of lengths. */
record Footer(
        Term label,
        @Nullable BigDecimal angle,
        @Nullable BigDecimal length,
        @Nullable Point difference) {
    static List<Footer> of(ComputedTraverse computed) {
        Traverse traverse = computed.traverse();
        List<TypedAngle> angles = computed.typed().course().stream()
                .flatMap(station -> Stream.ofNullable(station.angle()))
                .toList();
        BigDecimal sum = Decimals.sum(angles, angle -> computed.format().round(angle.seconds()));
        BigDecimal angular = traverse.angularMisclosure();
        Point linear = traverse.misclosure();
        Point chord = computed.position(traverse.legs().size()).minus(computed.position(0));
        return Stream.of(
                        new Footer(
                                TraverseTable.IS,
                                angles.isEmpty() ? null : sum,
                                traverse.length(),
                                traverse.differences()),
                        new Footer(
                                TraverseTable.SHOULD_BE,
                                angular == null ? null : sum.add(angular),
                                null,
                                linear == null ? null : chord),
                        new Footer(
                                TraverseTable.MISCLOSURE,
                                angular,
                                linear == null ? null : computed.linearMisclosure(),
                                linear),
                        new Footer(
                                TraverseTable.ALLOWED,
                                angular == null ? null : computed.angularLimit(),
                                linear == null ? null : computed.linearLimit(),
                                null),
                        new Footer(TraverseTable.PRECISION, null, computed.precision(), null))
                .filter(row -> row.angle != null || row.length != null || row.difference != null)
                .toList();
    }
}
