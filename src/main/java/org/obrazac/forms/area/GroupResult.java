package org.obrazac.forms.area;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.core.area.LengthUnit;
import org.obrazac.core.area.Reduction;
import org.obrazac.report.Control;
import org.obrazac.text.Message;
import org.obrazac.text.Text;
import org.obrazac.text.messages.AreaMessages;

/**
 * A control group in the JSON result. The first three areas are positive and in m²; the central figure and the pages
 * are signed and in the written coordinates.
 */
record GroupResult(
        String name,
        BigDecimal doubleArea,
        BigDecimal area,
        @Nullable BigDecimal membersDoubleArea,
        @Nullable BigDecimal centralDoubleArea,
        LengthUnit unit,
        @Nullable Reduction reduction,
        List<PageResult> pages) {
    record PageResult(
            int page,
            BigDecimal restoredY,
            BigDecimal restoredX,
            @Nullable BigDecimal subgroupDoubleArea) {}

    /** It compares given values where the pages' sums are typed, and is arithmetic where they are ours. */
    static Control thirdControl(Control.Kind kind, Text subject, BigDecimal byY, BigDecimal byX) {
        return new Control(
                kind,
                subject,
                Message.of(AreaMessages.GROUP_CONTROL_RESTORED),
                Message.of(AreaMessages.GROUP_VALUE_RESTORED, byY, byX, byY.subtract(byX)),
                Decimals.same(byY, byX));
    }
}
