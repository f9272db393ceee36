package org.obrazac.protocol.reading;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The text that stands on one line of a page, as a reader would group it. Its cells are separated by wide gaps. */
public record TextRow(List<Cell> cells) {
    /** In heights of a digit. A space is 0.4 of that, and two cells of a table are at least 0.9 apart. */
    private static final double WIDE_GAP = 0.7;

    private static final double SAME_LINE = 0.45;

    /** Text in one look, with the marked text that it is a piece of. */
    public record Piece(String text, @Nullable MarkedText marked, Rectangle2D box) {
        /** The JSON pointer of a figure of the result; null for other text. */
        public @Nullable String ref() {
            return marked == null ? null : marked.mark().ref();
        }
    }

    public record Cell(List<Piece> pieces) {
        public String text() {
            return textOf(pieces).strip();
        }
    }

    public static String textOf(List<Piece> pieces) {
        return pieces.stream().map(Piece::text).collect(Collectors.joining());
    }

    /** From the top of the page down. */
    static List<TextRow> of(List<Paint> texts) {
        List<List<Paint>> lines = new ArrayList<>();
        Rectangle2D first = null;
        for (Paint paint : texts.stream()
                .sorted(Comparator.comparingDouble(text -> -text.box().getY()))
                .toList()) {
            if (first == null || first.getY() - paint.box().getY() > SAME_LINE * first.getHeight()) {
                first = paint.box();
                lines.add(new ArrayList<>());
            }
            lines.get(lines.size() - 1).add(paint);
        }
        return lines.stream().map(TextRow::inCells).toList();
    }

    private static TextRow inCells(List<Paint> line) {
        List<Cell> cells = new ArrayList<>();
        double end = Double.NEGATIVE_INFINITY;
        for (Paint paint : line.stream()
                .sorted(Comparator.comparingDouble(text -> text.box().getX()))
                .toList()) {
            if (paint.box().getX() - end > WIDE_GAP * paint.box().getHeight()) {
                cells.add(new Cell(new ArrayList<>()));
            }
            cells.get(cells.size() - 1).pieces().add(new Piece(paint.shown(), paint.marked(), paint.box()));
            end = Math.max(end, paint.box().getMaxX());
        }
        return new TextRow(cells);
    }

    public String text() {
        return cells.stream().map(Cell::text).collect(Collectors.joining(" | "));
    }

    /** What the line starts with, up to its first gap or marked value. */
    public String label() {
        return textOf(cells.get(0).pieces().stream()
                        .takeWhile(piece -> piece.ref() == null)
                        .toList())
                .strip();
    }

    public List<Piece> pieces() {
        return cells.stream().flatMap(cell -> cell.pieces().stream()).toList();
    }

    /** The pointers of its marked values. */
    public List<String> refs() {
        return pieces().stream().map(Piece::ref).filter(Objects::nonNull).toList();
    }
}
