package org.obrazac.protocol.reading;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What one page shows. */
public final class Printed {
    private static final Pattern HASH = Pattern.compile("SHA-256 ?([0-9a-fA-F" + PageFont.FALSE + "]{64})");

    /** In points. A signature nearer than this to a text could add a digit or a word to it. */
    private static final double CLEARANCE = 8;

    /** A printed value, with the JSON pointer that it is marked with. */
    public record Citation(String ref, String text, boolean visible) {
        public boolean hasTrueGlyphs() {
            return text.indexOf(PageFont.FALSE) < 0;
        }
    }

    /**
     * A signature field that shows where none was prepared.
     *
     * @param covers whether it lies on a text, a drawing or another signature
     */
    public record AddedField(String name, boolean covers) {}

    private final int number;
    private final PageContent content;
    private final List<Annotation> annotations;
    private final List<Annotation> prepared;

    /** @param prepared the annotations that the page had in the file's first revision */
    Printed(int number, PageContent content, List<Annotation> annotations, List<Annotation> prepared) {
        this.number = number;
        this.content = content;
        this.annotations = annotations;
        this.prepared = prepared;
    }

    public int number() {
        return number;
    }

    public List<Citation> citations() {
        List<Mark> marks = new ArrayList<>(content.marks());
        annotations.forEach(note -> marks.add(Mark.shape(note.box(), Double.NaN)));
        List<Citation> citations = new ArrayList<>();
        for (Mark mark : marks) {
            if (mark.ref() != null && mark.text() != null) {
                citations.add(new Citation(mark.ref(), mark.text(), mark.isVisibleAmong(marks)));
            }
        }
        return citations;
    }

    /** Each SHA-256 in the header or the footer. */
    public List<String> marginHashes() {
        return hashes(Mark.Region.MARGIN);
    }

    /** Each SHA-256 between them, where users' own text may stand too. */
    public List<String> bodyHashes() {
        return hashes(Mark.Region.BODY);
    }

    private List<String> hashes(Mark.Region region) {
        String text = texts(region).stream().map(Mark::text).collect(Collectors.joining());
        return HASH.matcher(text).results().map(hash -> hash.group(1)).toList();
    }

    private List<Mark> texts(Mark.Region region) {
        return content.marks().stream()
                .filter(mark -> mark.region() == region && mark.text() != null)
                .toList();
    }

    /** The lines between the header and the footer, without the letterhead's. */
    public List<TextRow> rows() {
        return TextRow.of(texts(Mark.Region.BODY));
    }

    /** The height of the letterhead's box, in points; 0 where there is none. */
    public double letterheadBox() {
        return content.letterheadBox();
    }

    public String letterheadText() {
        return TextRow.of(texts(Mark.Region.LETTERHEAD)).stream()
                .map(TextRow::text)
                .collect(Collectors.joining(" | "));
    }

    /**
     * Whether it shows just what another page does, apart from the letterhead's content and the annotations: the same
     * glyphs, lines and colours in the same places.
     */
    public boolean looksAs(Printed expected) {
        List<Operation> own = content.operations();
        List<Operation> others = expected.content.operations();
        return own.size() == others.size()
                && IntStream.range(0, own.size()).allMatch(i -> own.get(i).drawsAs(others.get(i)));
    }

    /** Whether it has a note, a stamp or a field that shows something and is no signature. */
    public boolean hasStrayAnnotation() {
        return annotations.stream().anyMatch(Annotation::isStray);
    }

    /**
     * The signature fields that another program has added or moved.
     *
     * @param expected the page as it should be, if it is known; otherwise the file's first revision tells the places
     */
    public List<AddedField> addedFields(@Nullable Printed expected) {
        List<Annotation> places = expected == null ? prepared : expected.annotations;
        List<AddedField> added = new ArrayList<>();
        for (int i = 0; i < annotations.size(); i++) {
            Annotation note = annotations.get(i);
            boolean inPlace = places.stream().anyMatch(note::standsAs)
                    && annotations.subList(0, i).stream().noneMatch(note::standsAs);
            if (!inPlace && !note.isStray()) {
                added.add(new AddedField(Objects.requireNonNull(note.field()), covers(i)));
            }
        }
        return added;
    }

    private boolean covers(int annotation) {
        Rectangle2D box = annotations.get(annotation).box();
        Rectangle2D near = new Rectangle2D.Double(
                box.getX() - CLEARANCE, box.getY(), box.getWidth() + 2 * CLEARANCE, box.getHeight());
        return content.marks().stream().anyMatch(mark -> !mark.shown().isBlank() && near.intersects(mark.box()))
                || content.drawn().stream()
                        .anyMatch(line ->
                                box.intersects(line.getX(), line.getY(), line.getWidth() + 0.1, line.getHeight() + 0.1))
                || IntStream.range(0, annotations.size())
                        .anyMatch(i -> i != annotation
                                && annotations.get(i).signed()
                                && box.intersects(annotations.get(i).box()));
    }
}
