package org.obrazac.protocol.reading;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** Tells which texts of a page a reader can see. */
final class Visibility {
    /** In points. The page is cut into strips of this height, so that a text is held only against what lies near it. */
    private static final int STRIP = 8;

    /** What lies beyond this many is taken to lie in the last. */
    private static final int STRIPS = 128;

    private static final double LEAST_HEIGHT = 1.5;
    private static final double LEAST_CONTRAST = 0.2;
    private static final double TOUCH = 0.3;

    private final List<List<Paint>> strips = new ArrayList<>();

    /** @param paints in the order of painting */
    Visibility(List<Paint> paints) {
        for (int strip = 0; strip < STRIPS; strip++) {
            strips.add(new ArrayList<>());
        }
        for (Paint paint : paints) {
            for (int strip = stripOf(paint.box().getY());
                    strip <= stripOf(paint.box().getMaxY());
                    strip++) {
                strips.get(strip).add(paint);
            }
        }
    }

    private static int stripOf(double y) {
        return Math.max(0, Math.min(STRIPS - 1, (int) (y / STRIP)));
    }

    /** False for a text that is off the page, turned, tiny, too like its background, or overlapped. */
    boolean shows(Paint text) {
        Rectangle2D box = text.box();
        for (int strip = stripOf(box.getY()); strip <= stripOf(box.getMaxY()); strip++) {
            if (!standsOut(text, strips.get(strip))) {
                return false;
            }
        }
        return text.upright() && box.getHeight() >= LEAST_HEIGHT;
    }

    @SuppressWarnings("ReferenceEquality") // Its own place in the list is meant.
    private static boolean standsOut(Paint text, List<Paint> near) {
        Rectangle2D box = text.box();
        boolean above = false;
        boolean contrasts = 1 - text.lightness() >= LEAST_CONTRAST;
        for (Paint other : near) {
            if (other == text) {
                above = true;
            } else if (other.box()
                    .intersects(
                            box.getX() + TOUCH,
                            box.getY() + TOUCH,
                            box.getWidth() - 2 * TOUCH,
                            box.getHeight() - 2 * TOUCH)) {
                if (other.text() != null ? !other.shown().isBlank() : above) {
                    return false;
                }
                if (other.text() == null) {
                    contrasts = Math.abs(other.lightness() - text.lightness()) >= LEAST_CONTRAST
                            && (contrasts || other.box().contains(box));
                }
            }
        }
        return contrasts;
    }
}
