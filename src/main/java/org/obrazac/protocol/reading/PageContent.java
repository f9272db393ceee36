package org.obrazac.protocol.reading;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.obrazac.protocol.data.Mark;

/**
 * What a page's operators paint.
 *
 * @param paints in the order of painting
 * @param drawingMarks the marks under which images and lines stand, apart from the letterhead's; an empty one where some have none
 * @param operations all but those inside the letterhead
 * @param drawn the boxes of images and of the lines of sketches
 * @param letterheadBox the height of the letterhead's box, in points; 0 where the page has none
 */
record PageContent(
        List<Paint> paints,
        List<MarkedText> markedTexts,
        Set<Optional<Mark>> drawingMarks,
        List<Operation> operations,
        List<Rectangle2D> drawn,
        double letterheadBox) {}
