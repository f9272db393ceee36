package org.obrazac.protocol;

import com.lowagie.text.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.obrazac.text.messages.JobMessages;

/** A row of boxes, set at their widths: the unit that is placed on a page. */
record Band(List<Placed> boxes, float height) {
    /** A box at its distance from the left margin. */
    record Placed(Box box, float left, float width, float inset, List<TextLine> lines) {
        float textHeight() {
            float height = 0;
            for (TextLine line : lines) {
                height += line.height();
            }
            return height;
        }

        float height() {
            Picture picture = box.picture();
            float content = textHeight() + (picture == null ? 0 : picture.height(width - 2 * inset));
            return (content > 0 ? content : box.look().size()) + 2 * box.look().padding();
        }
    }

    static Band of(List<Box> boxes, float[] columns) {
        return of(boxes, columns, 0);
    }

    /** With air added to the padding at each side of every box. */
    static Band of(List<Box> boxes, float[] columns, float air) {
        List<Placed> placed = new ArrayList<>(boxes.size());
        float left = 0;
        int column = 0;
        for (Box box : boxes) {
            if (column + box.span() > columns.length) {
                throw new MarkupFault(JobMessages.TEMPLATE_CELLS_OVER, "widths");
            }
            float width = 0;
            for (int i = 0; i < box.span(); i++) {
                width += columns[column++];
            }
            float inset = box.inset() + air;
            placed.add(new Placed(box, left, width, inset, TextLine.wrap(box.runs(), width - 2 * inset)));
            left += width;
        }
        return of(placed);
    }

    private static Band of(List<Placed> boxes) {
        float height = 0;
        for (Placed box : boxes) {
            height = Math.max(height, box.height());
        }
        return new Band(boxes, height);
    }

    /** The same, lower by at least so much, if it is a picture that may be drawn smaller. */
    Optional<Band> loweredBy(float lacking) {
        Picture picture = boxes.size() == 1 ? boxes.get(0).box().picture() : null;
        if (picture == null) {
            return Optional.empty();
        }
        Placed only = boxes.get(0);
        return picture.within(picture.height(only.width() - 2 * only.inset()) - lacking)
                .map(lower ->
                        new Box(only.box().look(), only.box().span(), only.box().runs(), lower))
                .map(box -> of(List.of(new Placed(box, only.left(), only.width(), only.inset(), only.lines()))));
    }

    /** Cuts a band with a very long text into several that each fit on a page. */
    List<Band> cut(int linesEach) {
        int most = 0;
        for (Placed box : boxes) {
            most = Math.max(most, box.lines().size());
        }
        if (most <= linesEach) {
            return List.of(this);
        }
        return IntStream.iterate(0, from -> from + linesEach)
                .limit((most + linesEach - 1) / linesEach)
                .mapToObj(from -> of(boxes.stream()
                        .map(b -> new Placed(
                                from == 0
                                        ? b.box()
                                        : new Box(b.box().look(), b.box().span(), List.of(), null),
                                b.left(),
                                b.width(),
                                b.inset(),
                                b.lines().stream().skip(from).limit(linesEach).toList()))
                        .toList()))
                .toList();
    }

    void draw(ContentStreamWriter stream, float margin, float top) {
        for (Placed placed : boxes) {
            stream.fill(placed.box().look().background(), margin + placed.left(), top - height, placed.width(), height);
        }
        stream.rule(boxes, margin, top, height);
        for (Placed placed : boxes) {
            Box box = placed.box();
            float left = margin + placed.left() + placed.inset();
            float width = placed.width() - 2 * placed.inset();
            float y = top - box.look().padding();
            for (TextLine line : placed.lines()) {
                stream.write(line, left + (width - line.width()) * box.look().align(), y - line.size() * 0.96f);
                y -= line.height();
            }
            stream.endMark();
            Picture picture = box.picture();
            if (picture != null) {
                stream.draw(
                        picture,
                        new Rectangle(left, y - picture.height(width), left + width, y),
                        box.look().align());
            }
        }
        stream.rest();
    }
}
