package org.obrazac.input.instrument;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.obrazac.text.Text;

/** One GNSS position of a point, in the controller's grid, with what the receiver says of it. */
final class Occupation extends LogEntry {
    enum Solution {
        FIXED,
        FLOAT,
        AUTONOMOUS
    }

    final String name;
    Coordinates at = Coordinates.NONE;
    String code = "";
    String time = "";

    @Nullable
    Solution solution;

    @Nullable
    BigDecimal pdop;

    @Nullable
    BigDecimal satellites;

    /** In metres, like the next. */
    @Nullable
    BigDecimal sigmaPlane;

    @Nullable
    BigDecimal sigmaHeight;

    /** Whether it is listed, and left out of the mean. */
    boolean off;

    Occupation(Text place, String name) {
        super(place);
        this.name = name;
    }
}
