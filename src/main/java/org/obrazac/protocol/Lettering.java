package org.obrazac.protocol;

import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfContentByte;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Letters a sketch. A name never covers another name or a point, and keeps off the lines where it can. */
final class Lettering {
    private static final int DIRECTIONS = 12;
    private static final float[] DISTANCES = {3.6f, 10, 18, 27};

    /** The size of lengths and of the grid's values, against that of names. */
    private static final float SMALL = 0.9f;

    private final PdfContentByte page;
    private final GlyphCodes glyphs;
    private final Rectangle frame;
    private final float size;
    private final int columns;
    private final int rows;

    /** One flag for each square point of the frame. */
    private final boolean[] taken;

    private final boolean[] lines;

    Lettering(PdfContentByte page, GlyphCodes glyphs, Rectangle frame, float size) {
        this.glyphs = glyphs;
        this.page = page;
        this.frame = frame;
        this.size = size;
        this.columns = (int) frame.getWidth() + 2;
        this.rows = (int) frame.getHeight() + 2;
        this.taken = new boolean[columns * rows];
        this.lines = new boolean[columns * rows];
    }

    void reserve(Point2D.Float at, float radius) {
        take(new Rectangle2D.Float(at.x - radius, at.y - radius, 2 * radius, 2 * radius));
    }

    void reserveBelow(float y) {
        Arrays.fill(taken, 0, cell(frame.getLeft(), y + 1), true);
    }

    boolean isClear(Point2D.Float at) {
        return !taken[cell(at.x, at.y)];
    }

    void avoid(List<Point2D.Float> points, boolean closed) {
        for (int i = 0; i < points.size() - (closed ? 0 : 1); i++) {
            Point2D.Float from = points.get(i);
            Point2D.Float to = points.get((i + 1) % points.size());
            int steps = 1 + (int) from.distance(to);
            for (int s = 0; s <= steps; s++) {
                lines[cell(from.x + (to.x - from.x) * s / steps, from.y + (to.y - from.y) * s / steps)] = true;
            }
        }
    }

    /** Writes a point's name near it, with a leader if it had to go further off. False where there is no room. */
    boolean beside(Point2D.Float at, String name) {
        return beside(at, name, false);
    }

    /** @param led whether it must have a leader, as a length does that is not written along its line */
    boolean beside(Point2D.Float at, String name, boolean led) {
        String text = Fonts.printable(name);
        for (float distance : Arrays.copyOfRange(DISTANCES, led ? 1 : 0, DISTANCES.length)) {
            Rectangle2D.Float best = null;
            int leastCrossed = Integer.MAX_VALUE;
            for (int d = 0; d < DIRECTIONS && leastCrossed > 0; d++) {
                double angle = Math.PI / 6 + 2 * Math.PI * d / DIRECTIONS;
                Rectangle2D.Float box = box(text, at, (float) Math.cos(angle), (float) Math.sin(angle), distance);
                int crossed = isFree(box) ? count(lines, box, leastCrossed) : Integer.MAX_VALUE;
                if (crossed < leastCrossed) {
                    best = box;
                    leastCrossed = crossed;
                }
            }
            if (best != null) {
                if (distance > DISTANCES[0]) {
                    page.setLineWidth(0.2f);
                    page.moveTo(at.x, at.y);
                    page.lineTo(
                            Math.max(best.x, Math.min(at.x, best.x + best.width)),
                            Math.max(best.y, Math.min(at.y, best.y + best.height)));
                    page.stroke();
                }
                write(best.x, best.y, text, 0);
                return true;
            }
        }
        return false;
    }

    /**
     * Writes a length along its line, on the left if that is free and else on the right. False where there is no room.
     *
     * @param needed whether it may also stand off the middle, overhang the line's ends, and at last cross other lines
     */
    boolean besideLine(Point2D.Float from, Point2D.Float to, String text, boolean needed) {
        float length = (float) from.distance(to);
        float width = Fonts.width(text, false, size * SMALL);
        if (length < (needed ? width * 0.6f : width + 5)) {
            return false;
        }
        float right = (to.x - from.x) / length;
        float up = (to.y - from.y) / length;
        // It is read from below or from the right.
        float sense = right > 0.01f || (right > -0.01f && up > 0) ? 1 : -1;
        float[] shares = needed && length > 3 * width ? new float[] {0.5f, 0.4f, 0.6f, 0.3f, 0.7f} : new float[] {0.5f};
        for (int pass = 0; pass < (needed ? 2 : 1); pass++) {
            for (float share : shares) {
                for (float offset : new float[] {size * 0.62f, -size * 0.62f}) {
                    Point2D.Float middle = new Point2D.Float(
                            from.x + right * length * share - up * offset,
                            from.y + up * length * share + right * offset);
                    boolean clear = pass > 0
                            || squares(middle, right, up, text, 0.12f).stream()
                                    .allMatch(square -> count(lines, square, 1) == 0);
                    if (clear && along(middle, sense * right, sense * up, text)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** Writes small figures around a middle, in the direction of a unit vector. False where there is no room. */
    boolean along(Point2D.Float middle, float right, float up, String text) {
        List<Rectangle2D.Float> squares = squares(middle, right, up, text, 0.36f);
        if (!squares.stream().allMatch(this::isFree)) {
            return false;
        }
        squares.forEach(this::take);
        float back = Fonts.width(text, false, size * SMALL) / 2;
        float down = size * SMALL * 0.37f;
        page.beginText();
        page.setFontAndSize(Fonts.of(false), size * SMALL);
        page.setTextMatrix(
                right, up, -up, right, middle.x - right * back + up * down, middle.y - up * back - right * down);
        glyphs.show(text, false, page);
        page.endText();
        return true;
    }

    /** A row of squares that covers a slanted text. Their half side is a share of the letters' size. */
    private List<Rectangle2D.Float> squares(Point2D.Float middle, float right, float up, String text, float share) {
        float reach = Fonts.width(text, false, size * SMALL) / 2 - 1;
        float half = size * share;
        int steps = 1 + (int) reach;
        List<Rectangle2D.Float> squares = new ArrayList<>();
        for (int s = 0; s <= steps; s++) {
            float along = reach * (2f * s / steps - 1);
            squares.add(new Rectangle2D.Float(
                    middle.x + right * along - half, middle.y + up * along - half, 2 * half, 2 * half));
        }
        return squares;
    }

    /**
     * Writes a label on its place or just off it, if that is free.
     *
     * @param room how many points across the thing is that it names
     */
    void centred(Point2D.Float at, String label, double room, boolean struck) {
        String text = Fonts.printable(label);
        Rectangle2D.Float box = box(text, at, 0, 0, 0);
        if (room < Math.min(box.width, 3 * size)) {
            return;
        }
        for (float shift : new float[] {0, -size / 2, size / 2, -size, size}) {
            if (isFree(new Rectangle2D.Float(box.x, box.y + shift, box.width, box.height))) {
                write(box.x, box.y + shift, text, 0);
                if (struck) {
                    page.setLineWidth(0.4f);
                    page.moveTo(box.x - 1, box.y + shift + box.height / 2);
                    page.lineTo(box.x + box.width + 1, box.y + shift + box.height / 2);
                    page.stroke();
                }
                return;
            }
        }
    }

    /** @param align 0 to start at x, 0.5 to be centred on it, 1 to end there */
    void write(float x, float y, String text, float align) {
        float width = Fonts.width(text, false, size);
        page.beginText();
        page.setFontAndSize(Fonts.of(false), size);
        page.setTextMatrix(x - width * align, y);
        glyphs.show(text, false, page);
        page.endText();
        take(new Rectangle2D.Float(x - width * align - 1, y - 0.5f, width + 2, size * 0.75f + 1));
    }

    /** The box that lies in a direction from a point, its nearest edge at the distance. */
    private Rectangle2D.Float box(String text, Point2D.Float at, float right, float up, float distance) {
        float width = Fonts.width(text, false, size);
        float height = size * 0.75f;
        float reach = distance == 0 ? 1 : Math.max(Math.abs(right), Math.abs(up));
        return new Rectangle2D.Float(
                at.x + right / reach * (distance + width / 2) - width / 2,
                at.y + up / reach * (distance + height / 2) - height / 2,
                width,
                height);
    }

    private boolean isFree(Rectangle2D.Float box) {
        return box.x >= frame.getLeft()
                && box.y >= frame.getBottom()
                && box.x + box.width <= frame.getRight()
                && box.y + box.height <= frame.getTop()
                && count(taken, box, 1) == 0;
    }

    /** It may stop counting once it has enough. */
    private int count(boolean[] flags, Rectangle2D.Float box, int enough) {
        int count = 0;
        for (int row = 0; row <= box.height && count < enough; row++) {
            int last = cell(box.x + box.width, box.y + row);
            for (int at = cell(box.x, box.y + row); at <= last; at++) {
                count += flags[at] ? 1 : 0;
            }
        }
        return count;
    }

    private void take(Rectangle2D.Float box) {
        for (int row = 0; row <= box.height; row++) {
            Arrays.fill(taken, cell(box.x, box.y + row), cell(box.x + box.width, box.y + row) + 1, true);
        }
    }

    private int cell(float x, float y) {
        int column = Math.max(0, Math.min(columns - 1, (int) (x - frame.getLeft())));
        return Math.max(0, Math.min(rows - 1, (int) (y - frame.getBottom()))) * columns + column;
    }
}
