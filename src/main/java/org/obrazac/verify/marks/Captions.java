package org.obrazac.verify.marks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.obrazac.protocol.data.Place;
import org.obrazac.text.Message;
import org.obrazac.text.messages.VerifyMessages;

/**
 * The words that say what a figure is: the sentence that it stands in, or the heading of its column. Another release may
 * have other words, and then nothing is known. But a figure must not have the very caption that this release gives to another
 * figure of the same row, as when the headings Y and X have traded places.
 */
final class Captions {
    private static final Pattern WORD = Pattern.compile("\\p{L}{3}");

    /**
     * A figure, with the words that say what it is.
     *
     * @param position how many values come before it in a sentence
     */
    private record Captioned(Line.Shown figure, String caption, int position) {
        /** The same for all rows of a table, whose columns have the caption in common. */
        String scope() {
            return figure.place().item().kind() + " " + position + " " + caption;
        }
    }

    /** Reads lines in their order. */
    private static final class Reader {
        /** The headings of the table that the next line may belong to. */
        private List<List<Line.Shown>> headings = List.of();

        private boolean afterFigures = true;

        List<Captioned> captioned(Line line) {
            if (line.all().stream().noneMatch(shown -> shown.role() == Role.FIGURE)) {
                // Of a head's lines, the first has a text in every cell, and the others only in those that wrap.
                if (afterFigures || line.cells().size() > headings.size() || isParagraph(line)) {
                    boolean isRow = line.all().stream().anyMatch(Captions::isOfRow);
                    headings = isRow ? headings : line.cells();
                    afterFigures &= isRow;
                }
                return List.of();
            }
            afterFigures = true;
            List<Captioned> found = new ArrayList<>();
            for (int column = 0; column < line.cells().size(); column++) {
                List<Line.Shown> cell = line.cells().get(column);
                String sentence = cell.stream()
                        .map(shown -> shown.role().isValue() ? "…" : shown.text())
                        .collect(Collectors.joining())
                        .strip();
                boolean isSentence = WORD.matcher(sentence).find() || sentence.contains("=");
                for (int i = 0, values = 0; i < cell.size(); i++) {
                    if (cell.get(i).role() == Role.FIGURE && isSentence) {
                        found.add(new Captioned(cell.get(i), sentence, values));
                    } else if (cell.get(i).role() == Role.FIGURE && i == 0) {
                        Line.Shown figure = cell.get(i);
                        headingOver(figure, column, line)
                                .ifPresent(heading -> found.add(new Captioned(
                                        figure, Line.textOf(heading).strip(), 0)));
                    }
                    values += cell.get(i).role().isValue() ? 1 : 0;
                }
            }
            return found;
        }

        /** A heading's last line may stand alone too, but not left of the whole head. */
        private boolean isParagraph(Line line) {
            return line.cells().size() == 1
                    && line.all().get(0).box().getX()
                            <= headings.get(0).get(0).box().getX();
        }

        /** By its position where the row has no empty cell, and else by what stands right above. */
        private Optional<List<Line.Shown>> headingOver(Line.Shown figure, int column, Line row) {
            if (headings.size() < 2) {
                return Optional.empty();
            }
            return headings.size() == row.cells().size()
                    ? Optional.of(headings.get(column))
                    : headings.stream()
                            .filter(heading -> heading.get(0).box().getX()
                                            < figure.box().getMaxX()
                                    && heading.get(heading.size() - 1).box().getMaxX()
                                            > figure.box().getX())
                            .findFirst();
        }
    }

    private final Reader reader = new Reader();
    private final Map<String, Set<String>> kindsByCaption = new HashMap<>();

    /** Whether a text belongs to a list's item by its index, as a table's rows do and its headings do not. */
    private static boolean isOfRow(Line.Shown shown) {
        Place item = shown.place().item();
        return shown.isData()
                && item.depth() > 0
                && item.step().indexOf('@') < 0
                && !shown.place().parent().step().equals("headings");
    }

    /** Takes the next line of this release's pages. */
    void learn(Line line) {
        for (Captioned one : reader.captioned(line)) {
            kindsByCaption
                    .computeIfAbsent(one.scope(), any -> new HashSet<>())
                    .add(one.figure().place().kind());
        }
    }

    /** For the lines of the protocol's own pages. */
    List<Message> faults(List<Line> lines) {
        Set<String> captionedKinds =
                kindsByCaption.values().stream().flatMap(Set::stream).collect(Collectors.toSet());
        Reader own = new Reader();
        List<Message> faults = new ArrayList<>();
        for (Line line : lines) {
            for (Captioned one : own.captioned(line)) {
                Set<String> kinds = kindsByCaption.get(one.scope());
                String kind = one.figure().place().kind();
                if (kinds != null && !kinds.contains(kind) && captionedKinds.contains(kind)) {
                    faults.add(Message.of(
                            VerifyMessages.PRINTED_MISLABELLED,
                            line.page(),
                            one.figure().place().toString(),
                            one.caption()));
                }
            }
        }
        return faults;
    }
}
