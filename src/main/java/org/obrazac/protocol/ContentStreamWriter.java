package org.obrazac.protocol;

import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfString;
import java.awt.Color;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes one page's operators, leaving out those that would change nothing: long tables are mostly repetition. */
final class ContentStreamWriter {
    /** A cited figure is marked content with this tag, and its JSON pointer under the key {@code Ref}. */
    private static final PdfName CITED = new PdfName("ObrazacResult");

    private final PdfContentByte page;
    private boolean inText;
    private float size;
    private boolean bold;
    private @Nullable Color fill;
    private @Nullable Color stroke;
    private float lineWidth;
    private float textX;
    private float textY;

    ContentStreamWriter(PdfContentByte page) {
        this.page = page;
    }

    void fill(@Nullable Color color, float x, float y, float width, float height) {
        if (color != null) {
            use(color);
            page.rectangle(x, y, width, height);
            page.fill();
        }
    }

    void rule(List<Band.Placed> boxes, float margin, float top, float height) {
        boolean open = false;
        for (Band.Placed placed : boxes) {
            Look look = placed.box().look();
            if (look.border() <= 0) {
                continue;
            }
            if (look.border() != lineWidth || !look.borderColor().equals(stroke)) {
                if (open) {
                    page.stroke();
                }
                lineWidth = look.border();
                stroke = look.borderColor();
                page.setLineWidth(lineWidth);
                page.setColorStroke(stroke);
            }
            page.rectangle(margin + placed.left(), top - height, placed.width(), height);
            open = true;
        }
        if (open) {
            page.stroke();
        }
    }

    void write(TextLine line, float left, float baseline) {
        if (!inText) {
            page.beginText();
            inText = true;
            textX = 0;
            textY = 0;
        }
        float x = left;
        for (Run run : line.runs()) {
            Look look = run.look();
            if (size != look.size() * line.squeeze() || bold != look.bold()) {
                size = look.size() * line.squeeze();
                bold = look.bold();
                page.setFontAndSize(Fonts.of(bold), size);
            }
            use(look.color());
            page.moveText(x - textX, baseline + look.rise() - textY);
            textX = x;
            textY = baseline + look.rise();
            show(run);
            x += run.width() * line.squeeze();
        }
    }

    private void show(Run run) {
        if (run.ref().isEmpty()) {
            page.showText(run.text());
            return;
        }
        PdfDictionary properties = new PdfDictionary();
        properties.put(new PdfName("Ref"), new PdfString(run.ref()));
        page.beginMarkedContentSequence(CITED, properties, true);
        page.showText(run.text());
        page.endMarkedContentSequence();
    }

    void draw(Picture picture, Rectangle place, float align) {
        rest();
        page.saveState();
        picture.draw(page, place, align);
        page.restoreState();
    }

    /** Ends the text object, inside which nothing else may be drawn. */
    void rest() {
        if (inText) {
            page.endText();
            inText = false;
        }
    }

    private void use(Color color) {
        if (!color.equals(fill)) {
            fill = color;
            page.setColorFill(color);
        }
    }
}
