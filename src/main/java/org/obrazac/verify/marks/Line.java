package org.obrazac.verify.marks;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.obrazac.protocol.data.Mark;
import org.obrazac.protocol.data.Place;
import org.obrazac.protocol.reading.MarkedText;
import org.obrazac.protocol.reading.PrintedPage;
import org.obrazac.protocol.reading.TextRow;

/**
 * One line of a page's body, without the lettering of sketches.
 *
 * @param cells its texts from the left, in the groups that wide gaps separate; none of those is blank
 */
record Line(int page, List<List<Shown>> cells) {
    /**
     * A text on the line.
     *
     * @param place the root where it has none
     * @param key of the message whose fixed words these are; empty for other text
     */
    record Shown(Role role, Place place, String key, String text, Rectangle2D box) {
        /** Whether it stands for something at its place, as a verdict's words do too. */
        boolean isData() {
            return role.isValue() || role == Role.LABEL || (role == Role.WORDING && place.depth() > 0);
        }
    }

    List<Shown> all() {
        return cells.stream().flatMap(List::stream).toList();
    }

    static String textOf(List<Shown> texts) {
        return texts.stream().map(Shown::text).collect(Collectors.joining());
    }

    /** @param lettering is given the texts of the page's sketches */
    static List<Line> of(PrintedPage page, TodaysData data, Consumer<Shown> lettering) {
        List<Line> lines = new ArrayList<>();
        for (TextRow row : page.rows()) {
            Line line = of(page.number(), row, data);
            if (line.all().stream().allMatch(shown -> shown.role() == Role.SKETCH)) {
                line.all().forEach(lettering);
            } else {
                lines.add(line);
            }
        }
        return lines;
    }

    static Line of(int page, TextRow row, TodaysData data) {
        return new Line(
                page,
                row.cells().stream()
                        .filter(cell -> !cell.text().isEmpty())
                        .map(cell -> shown(cell, data))
                        .toList());
    }

    /** The words of one marked text are joined again. */
    private static List<Shown> shown(TextRow.Cell cell, TodaysData data) {
        List<Shown> texts = new ArrayList<>(1);
        MarkedText before = null;
        for (TextRow.Piece piece : cell.pieces()) {
            MarkedText marked = piece.marked();
            if (marked == null) {
                texts.add(new Shown(Role.UNMARKED, Place.ROOT, "", piece.text(), piece.box()));
            } else if (marked.equals(before) && texts.get(texts.size() - 1).role() != Role.SKETCH) {
                Shown start = texts.remove(texts.size() - 1);
                texts.add(new Shown(
                        start.role(),
                        start.place(),
                        start.key(),
                        start.text() + piece.text(),
                        start.box().createUnion(piece.box())));
            } else {
                Mark mark = marked.mark();
                texts.add(new Shown(
                        data.roleOf(mark),
                        Objects.requireNonNullElse(mark.place(), Place.ROOT),
                        Objects.requireNonNullElse(mark.key(), ""),
                        piece.text(),
                        piece.box()));
            }
            before = marked;
        }
        return texts;
    }
}
