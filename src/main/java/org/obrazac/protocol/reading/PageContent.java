package org.obrazac.protocol.reading;

import java.awt.geom.Rectangle2D;
import java.util.List;

/**
 * What a page's operators paint.
 *
 * @param marks in the order of painting
 * @param operations all but those inside the letterhead
 * @param drawn the boxes of images and of the lines of sketches
 * @param letterheadBox the height of the letterhead's box, in points; 0 where the page has none
 */
record PageContent(List<Mark> marks, List<Operation> operations, List<Rectangle2D> drawn, double letterheadBox) {}
