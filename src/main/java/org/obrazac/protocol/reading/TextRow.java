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

    /** Text in one look. Its {@code ref} is the JSON pointer of a marked value, and null for other text. */
    public record Piece(String text, @Nullable String ref) {}

    public record Cell(List<Piece> pieces) {
        public String text() {
            return textOf(pieces).strip();
        }
    }

    public static String textOf(List<Piece> pieces) {
        return pieces.stream().map(Piece::text).collect(Collectors.joining());
    }

    /** From the top of the page down. */
    static List<TextRow> of(List<Mark> texts) {
        List<List<Mark>> lines = new ArrayList<>();
        Rectangle2D first = null;
        for (Mark mark : texts.stream()
                .sorted(Comparator.comparingDouble(text -> -text.box().getY()))
                .toList()) {
            if (first == null || first.getY() - mark.box().getY() > SAME_LINE * first.getHeight()) {
                first = mark.box();
                lines.add(new ArrayList<>());
            }
            lines.get(lines.size() - 1).add(mark);
        }
        return lines.stream().map(TextRow::inCells).toList();
    }

    private static TextRow inCells(List<Mark> line) {
        List<Cell> cells = new ArrayList<>();
        double end = Double.NEGATIVE_INFINITY;
        for (Mark mark : line.stream()
                .sorted(Comparator.comparingDouble(text -> text.box().getX()))
                .toList()) {
            if (mark.box().getX() - end > WIDE_GAP * mark.box().getHeight()) {
                cells.add(new Cell(new ArrayList<>()));
            }
            cells.get(cells.size() - 1).pieces().add(new Piece(mark.shown(), mark.ref()));
            end = Math.max(end, mark.box().getMaxX());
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

    /** The pointers of its marked values. */
    public List<String> refs() {
        return cells.stream()
                .flatMap(cell -> cell.pieces().stream())
                .map(Piece::ref)
                .filter(Objects::nonNull)
                .toList();
    }
}
