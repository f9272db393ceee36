package org.obrazac.table.evidence;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.obrazac.sheet.Layout;
import org.obrazac.table.Column;
import org.obrazac.table.Quantity;
import org.obrazac.table.TableType;
import org.obrazac.table.Term;
import org.obrazac.table.recognition.Titles;
import org.obrazac.table.recognition.Vocabulary;

/**
 * One way to read a block: a form, and a column of it for each slot that it uses.
 *
 * @param score of its words, its values and its title together. It is settled before anything is computed
 */
public record Interpretation(TableType type, List<Match> matches, double score) {
    /** So many partial interpretations are followed at a time. */
    private static final int BEAM = 60;

    /** For measurements that it leaves unread. */
    private static final double UNEXPLAINED = 2;

    /** For names that it leaves unread, so that the rows' numbers do not stand in for them. */
    private static final double UNREAD_NAMES = 0.6;

    /** For a title that names the form's subject. */
    private static final double TITLE = 2.5;

    /** For one that does so in several words, which say more than the one word of another form. */
    private static final double IN_FULL = 2.5;

    /** For a column that follows the one before it as on the form's blank. It decides only what nothing else does. */
    private static final double IN_ORDER = 0.1;

    /** With less evidence than this for each needed column, no reading is likely. */
    private static final double LEAST_FOR_COLUMN = 1.6;

    /** The likely ones, the likeliest first. Equations are told by their shape, and are not among these. */
    public static List<Interpretation> of(Block block, Vocabulary vocabulary) {
        return vocabulary.types().stream()
                .filter(type -> type.series().isEmpty() && type.labels().isEmpty())
                .flatMap(type -> as(type, block, vocabulary).stream())
                .sorted(Comparator.comparingDouble(each -> -each.score))
                .toList();
    }

    private static List<Interpretation> as(TableType type, Block block, Vocabulary vocabulary) {
        Titles titles = new Titles(block.grid(), block.heading());
        boolean titled = Term.find("subject." + type.name())
                .filter(subject -> titles.mention(subject)
                        || (type.keepsHvats()
                                && titles.below().stream()
                                        .anyMatch(label -> Titles.mentions(titles.textAt(label), subject))))
                .isPresent();
        if (!titled && type.isProposedOnlyUnderTitle()) {
            return List.of();
        }
        List<Interpretation> beam = List.of(
                new Interpretation(type, List.of(), titled ? TITLE + (isNamedInFull(type, titles) ? IN_FULL : 0) : 0));
        Map<Column, Integer> pins = type.pins(block.grid(), block.heading());
        for (Slot slot : block.slots()) {
            List<Match> matches = type.columns().stream()
                    .flatMap(column -> Match.of(slot, column, type, pins, vocabulary).stream())
                    .toList();
            beam = beam.stream()
                    .flatMap(partial -> Stream.concat(
                            Stream.of(new Interpretation(
                                    type,
                                    partial.matches,
                                    partial.score
                                            - (slot.isMeasured()
                                                    ? UNEXPLAINED
                                                    : slot.namesPoints() ? UNREAD_NAMES : 0))),
                            matches.stream().filter(partial::admits).map(partial::with)))
                    .sorted(Comparator.comparingDouble(each -> -each.score))
                    .limit(BEAM)
                    .toList();
        }
        return beam.stream()
                .filter(each -> each.score
                                >= LEAST_FOR_COLUMN
                                        * Math.max(3, type.requirements().size())
                        && each.isComplete(titles, titled))
                .toList();
    }

    private static boolean isNamedInFull(TableType type, Titles titles) {
        return titles.above().stream()
                .anyMatch(title ->
                        Titles.mentionsInSeveralWords(titles.textAt(title), Term.named("subject." + type.name())));
    }

    /** Only the two halves of a pair, such as + and −, may be the same column. */
    private boolean admits(Match next) {
        List<Match> same = matches.stream()
                .filter(match -> match.column().equals(next.column()))
                .toList();
        return same.isEmpty()
                || (same.size() == 1
                        && !next.sides().isEmpty()
                        && !same.get(0).sides().isEmpty()
                        && !same.get(0).sides().equals(next.sides()));
    }

    private Interpretation with(Match next) {
        List<Column> order = type.columns();
        boolean inOrder = matches.isEmpty()
                || order.indexOf(matches.get(matches.size() - 1).column()) < order.indexOf(next.column());
        return new Interpretation(
                type,
                Stream.concat(matches.stream(), Stream.of(next)).toList(),
                score + next.score() + (inOrder ? IN_ORDER : 0));
    }

    /** A station may stand in a caption, and a parcel needs none under a title that asks for its area. Y needs its X. */
    private boolean isComplete(Titles titles, boolean titled) {
        long axes = matches.stream()
                .filter(match -> match.column().quantity() == Quantity.COORDINATE)
                .count();
        // A list has no control, so nothing but its words can speak for its numbers.
        boolean unfounded = type.isList()
                && matches.stream()
                        .anyMatch(match -> match.words() == 0 && match.column().quantity() == Quantity.LENGTH);
        return axes % 2 == 0
                && !unfounded
                && type.requirements().stream()
                        .allMatch(any -> any.stream()
                                .anyMatch(column -> has(column)
                                        || (type.captionedColumns().containsKey(column)
                                                && (titles.mentionInHead(column.term()) || type.isSequence())
                                                && (titled || !type.isSequence()))));
    }

    private boolean has(Column column) {
        return matches.stream()
                .anyMatch(match -> match.column().equals(column)
                        && (match.slot().content() != Slot.Content.EMPTY
                                || !match.column().isRead()));
    }

    /** Whether it leaves none of the block's measurements unread. */
    public boolean explains(Block block) {
        return block.slots().stream()
                .filter(Slot::isMeasured)
                .allMatch(
                        slot -> matches.stream().anyMatch(match -> match.slot().first() == slot.first()));
    }

    /** Whether it is another with some columns left out, and so no rival of it. */
    public boolean isPartOf(Interpretation other) {
        return type.equals(other.type) && other.matches.containsAll(matches);
    }

    /** As a layout states it, for this block or another with the same headings. */
    public Layout.TablePlace placeAt(Block block) {
        Map<String, List<Layout.ColumnPlace>> columns = new LinkedHashMap<>();
        matches.forEach(match -> columns.computeIfAbsent(match.column().id(), any -> new ArrayList<>())
                .add(match.place()));
        return new Layout.TablePlace(
                type.name(), block.grid().name(), block.firstRow(), null, columns, Map.of(), List.of());
    }
}
