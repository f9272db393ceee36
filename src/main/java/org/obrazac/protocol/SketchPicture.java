package org.obrazac.protocol;

import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfContentByte;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.obrazac.protocol.data.Mark;
import org.obrazac.report.Extent;
import org.obrazac.report.Sketch;
import org.obrazac.text.Language;
import org.obrazac.text.Message;
import org.obrazac.text.Text;
import org.obrazac.text.messages.FrontMessages;
import org.obrazac.text.messages.ProtocolMessages;

/**
 * Finds a sketch's scale and its size on the page.
 *
 * @param extent of the sketch, north up
 * @param lowest the height to which it may shrink, to stay on a page that is partly full
 * @param xQuarters the drawing is turned by so many quarters as +X is from north
 */
record SketchPicture(
        Sketch sketch,
        @Nullable Mark mark,
        Extent extent,
        float tallest,
        float lowest,
        Language language,
        int xQuarters)
        implements Picture {
    private static final float LEAST_HEIGHT = 110;

    /** A narrower sketch is a thumbnail, with small letters and no grid. */
    private static final float LEAST_FULL_WIDTH = 300;

    private static float margin(float width) {
        return width < LEAST_FULL_WIDTH ? 12 : 22;
    }

    /** The most points that a unit of length can get. */
    private double room(float width) {
        return Math.min(
                (width - 2 * margin(width)) / Math.max(extent.width(), 1e-3),
                Math.max(1, tallest - 2 * margin(width) - SketchFrame.FOOT) / Math.max(extent.height(), 1e-3));
    }

    private long denominator(float width) {
        return SketchScale.denominator(room(width) / sketch.metres());
    }

    private double scale(float width) {
        return sketch.unitSymbol() == null ? room(width) : SketchScale.points(denominator(width)) * sketch.metres();
    }

    @Override
    public float height(float width) {
        double needed = extent.height() * scale(width) + 2 * margin(width) + SketchFrame.FOOT;
        // Sights that leave the frame need room for their stubs.
        return (float) Math.min(
                tallest, Math.max(LEAST_HEIGHT, needed + (sketch.sights().isEmpty() ? 0 : 2 * margin(width))));
    }

    @Override
    public Optional<Picture> within(float height) {
        return height < lowest
                ? Optional.empty()
                : Optional.of(new SketchPicture(sketch, mark, extent, height, lowest, language, xQuarters));
    }

    @Override
    public void draw(PdfContentByte page, GlyphCodes glyphs, Rectangle place, float align) {
        boolean full = place.getWidth() >= LEAST_FULL_WIDTH;
        Lettering lettering = new Lettering(page, glyphs, place, full ? 7 : 6);
        SketchFrame frame =
                new SketchFrame(page, place, extent.centre(), scale(place.getWidth()), xQuarters, lettering, language);
        SketchContent content = new SketchContent(page, sketch, frame, lettering, language);
        content.lines();
        Text unit = sketch.unitSymbol();
        if (sketch.oriented()) {
            frame.northArrow();
        }
        if (unit != null) {
            frame.scaleBar(denominator(place.getWidth()), unit);
        }
        if (unit != null && sketch.oriented() && full) {
            frame.grid();
        }
        long unnamed = content.words();
        if (unnamed > 0) {
            frame.note(Message.of(ProtocolMessages.SKETCH_UNNAMED, unnamed));
        } else if (content.unletteredFronts() > 0) {
            frame.note(Message.of(FrontMessages.FRONT_UNLETTERED, content.unletteredFronts()));
        }
    }
}
