package org.obrazac.protocol.reading;

import java.awt.geom.Rectangle2D;
import org.jspecify.annotations.Nullable;

/**
 * Something that is painted on a page.
 *
 * @param lightness from 0 for black to 1 for white; not a number for an image or an annotation
 * @param text null for what is not text
 * @param marked the marked text that it is a piece of, or null
 * @param upright whether text stands unturned, undistorted and wholly within the page
 */
record Paint(
        Rectangle2D box,
        double lightness,
        @Nullable String text,
        @Nullable MarkedText marked,
        boolean upright,
        Region region) {
    /** The part of a page to which a mark belongs. */
    enum Region {
        BODY,
        /** The header and the footer. */
        MARGIN,
        LETTERHEAD
    }

    static Paint shape(Rectangle2D box, double lightness) {
        return new Paint(box, lightness, null, null, true, Region.BODY);
    }

    /** Empty for what is not text. */
    String shown() {
        return text == null ? "" : text.replace('\u00a0', ' ');
    }
}
