package org.obrazac.protocol.reading;

import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something that is painted on a page.
 *
 * @param lightness from 0 for black to 1 for white; not a number for an image or an annotation
 * @param text null for what is not text
 * @param ref the JSON pointer of a cited figure, or null
 * @param upright whether text stands unturned, undistorted and wholly within the page
 */
record Mark(
        Rectangle2D box,
        double lightness,
        @Nullable String text,
        @Nullable String ref,
        boolean upright,
        Region region) {
    /** The part of a page to which a mark belongs. */
    enum Region {
        BODY,
        /** The header and the footer. */
        MARGIN,
        LETTERHEAD
    }

    private static final double LEAST_HEIGHT = 1.5;
    private static final double LEAST_CONTRAST = 0.2;
    private static final double TOUCH = 0.3;

    static Mark shape(Rectangle2D box, double lightness) {
        return new Mark(box, lightness, null, null, true, Region.BODY);
    }

    /** Empty for what is not text. */
    String shown() {
        return text == null ? "" : text.replace('\u00a0', ' ');
    }

    /** Whether a reader can see this text among a page's marks, which stand in the order of painting. */
    @SuppressWarnings("ReferenceEquality") // Its own place in the list is meant.
    boolean isVisibleAmong(List<Mark> marks) {
        boolean above = false;
        boolean contrasts = 1 - lightness >= LEAST_CONTRAST;
        for (Mark other : marks) {
            if (other == this) {
                above = true;
            } else if (other.box.intersects(
                    box.getX() + TOUCH, box.getY() + TOUCH, box.getWidth() - 2 * TOUCH, box.getHeight() - 2 * TOUCH)) {
                if (other.text != null ? !other.shown().isBlank() : above) {
                    return false;
                }
                if (other.text == null) {
                    contrasts = Math.abs(other.lightness - lightness) >= LEAST_CONTRAST
                            && (contrasts || other.box.contains(box));
                }
            }
        }
        return upright && contrasts && box.getHeight() >= LEAST_HEIGHT;
    }
}
