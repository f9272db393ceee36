package org.obrazac.protocol;

import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfContentByte;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.obrazac.protocol.data.Mark;

/** What a box may hold besides text: a sketch, an image, or a signature's field. */
interface Picture {
    float height(float width);

    /** The same picture at no more than this height, if it may be that small. */
    default Optional<Picture> within(float height) {
        return Optional.empty();
    }

    /** Null for a picture that prints no data. */
    default @Nullable Mark mark() {
        return null;
    }

    void draw(PdfContentByte page, GlyphCodes glyphs, Rectangle place, float align);
}
