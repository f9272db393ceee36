package org.obrazac.protocol;

import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfContentByte;
import java.awt.Color;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes one page's operators, leaving out those that would change nothing: long tables are mostly repetition. */
final class ContentStreamWriter {
    private final PdfContentByte page;
    private final GlyphCodes glyphs;
    private final MarkWriter marks;
    private boolean inText;
    private float size;
    private boolean bold;
    private @Nullable Color fill;
    private @Nullable Color stroke;
    private float lineWidth;
    private float textX;
    private float textY;

    /** The cells of the first of the rows whose inner rules still wait, and where those rows stand. */
    private List<Band.Placed> columns = List.of();

    private float columnsMargin;
    private float columnsTop;
    private float columnsBottom;

    ContentStreamWriter(PdfContentByte page, GlyphCodes glyphs) {
        this.glyphs = glyphs;
        this.marks = new MarkWriter(page.getInternalBuffer());
        this.page = page;
    }

    void fill(@Nullable Color color, float x, float y, float width, float height) {
        if (color != null) {
            use(color);
            page.rectangle(x, y, width, height);
            page.fill();
        }
    }

    /** A row that is ruled alike gets one frame. The rules between its cells wait, to be drawn with those of the rows below. */
    void rule(List<Band.Placed> boxes, float margin, float top, float height) {
        if (!isRuledAlike(boxes)) {
            boxes.forEach(
                    placed -> frame(placed.box().look(), margin + placed.left(), top - height, placed.width(), height));
            return;
        }
        if (margin != columnsMargin || Math.abs(top - columnsBottom) > 0.01f || !hasColumnsOf(boxes)) {
            finish();
            columns = boxes;
            columnsMargin = margin;
            columnsTop = top;
        }
        columnsBottom = top - height;
        Band.Placed last = boxes.get(boxes.size() - 1);
        frame(last.box().look(), margin, top - height, last.left() + last.width(), height);
    }

    /** Draws the rules that still wait. Framing every second column gives them all. */
    void finish() {
        for (int i = 1; i < columns.size(); i += 2) {
            Band.Placed column = columns.get(i);
            frame(
                    column.box().look(),
                    columnsMargin + column.left(),
                    columnsBottom,
                    column.width(),
                    columnsTop - columnsBottom);
        }
        columns = List.of();
    }

    private static boolean isRuledAlike(List<Band.Placed> boxes) {
        for (Band.Placed placed : boxes) {
            if (!isRuledAs(placed, boxes.get(0))) {
                return false;
            }
        }
        return !boxes.isEmpty();
    }

    private boolean hasColumnsOf(List<Band.Placed> boxes) {
        for (int i = 0; i < boxes.size(); i++) {
            if (i >= columns.size() || boxes.get(i).width() != columns.get(i).width()) {
                return false;
            }
        }
        return boxes.size() == columns.size() && isRuledAs(boxes.get(0), columns.get(0));
    }

    private static boolean isRuledAs(Band.Placed one, Band.Placed other) {
        Style look = one.box().look();
        return look.border() == other.box().look().border()
                && look.borderColor().equals(other.box().look().borderColor());
    }

    private void frame(Style look, float x, float y, float width, float height) {
        if (look.border() <= 0) {
            return;
        }
        if (look.border() != lineWidth || !look.borderColor().equals(stroke)) {
            lineWidth = look.border();
            stroke = look.borderColor();
            page.setLineWidth(lineWidth);
            page.setColorStroke(stroke);
        }
        page.rectangle(x, y, width, height);
        page.stroke();
    }

    void write(TextLine line, float left, float baseline) {
        if (!inText) {
            page.beginText();
            inText = true;
            textX = 0;
            textY = 0;
        }
        float x = left;
        for (TextRun run : line.runs()) {
            Style look = run.look();
            marks.endUnless(run.mark());
            if (size != look.size() * line.squeeze() || bold != look.bold()) {
                size = look.size() * line.squeeze();
                bold = look.bold();
                page.setFontAndSize(Fonts.of(bold), size);
            }
            use(look.color());
            page.moveText(x - textX, baseline + look.rise() - textY);
            textX = x;
            textY = baseline + look.rise();
            marks.begin(run.mark());
            glyphs.show(run.text(), bold, page);
            x += run.width() * line.squeeze();
        }
    }

    /** Ends the marked text that was written last. Its lines stand under one mark. */
    void endMark() {
        marks.end();
    }

    void draw(Picture picture, Rectangle place, float align) {
        rest();
        marks.begin(picture.mark());
        page.saveState();
        picture.draw(page, glyphs, place, align);
        page.restoreState();
        marks.end();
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
