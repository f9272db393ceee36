package org.obrazac.protocol.reading;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.obrazac.protocol.data.Mark;

/** What one page shows. */
public final class PrintedPage {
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
    private @Nullable Visibility visibility;

    /** @param prepared the annotations that the page had in the file's first revision */
    PrintedPage(int number, PageContent content, List<Annotation> annotations, List<Annotation> prepared) {
        this.number = number;
        this.content = content;
        this.annotations = annotations;
        this.prepared = prepared;
    }

    public int number() {
        return number;
    }

    /** The figures that are marked with a pointer into the result, piece by piece. */
    public List<Citation> citations() {
        List<Citation> citations = new ArrayList<>();
        for (MarkedText marked : content.markedTexts()) {
            String ref = marked.mark().ref();
            for (Paint piece : ref == null ? List.<Paint>of() : marked.pieces()) {
                citations.add(new Citation(
                        Objects.requireNonNull(ref),
                        Objects.requireNonNull(piece.text()),
                        visibility().shows(piece)));
            }
        }
        return citations;
    }

    /** Those of the body, the header and the footer that show something. */
    public List<MarkedText> markedTexts() {
        return content.markedTexts().stream()
                .filter(marked ->
                        !marked.pieces().isEmpty() && marked.pieces().get(0).region() != Paint.Region.LETTERHEAD)
                .toList();
    }

    /** Whether a reader can see all of it. */
    public boolean shows(MarkedText marked) {
        return marked.pieces().stream()
                .allMatch(piece -> piece.shown().isBlank() || visibility().shows(piece));
    }

    private Visibility visibility() {
        if (visibility == null) {
            List<Paint> paints = new ArrayList<>(content.paints());
            annotations.forEach(note -> paints.add(Paint.shape(note.box(), Double.NaN)));
            visibility = new Visibility(paints);
        }
        return visibility;
    }

    /** Whether any glyph outside the letterhead is not the one that it is said to be. */
    public boolean hasFalseGlyphs() {
        return content.paints().stream()
                .anyMatch(paint -> paint.region() != Paint.Region.LETTERHEAD
                        && paint.shown().indexOf(PageFont.FALSE) >= 0);
    }

    /** Whether it has an image or a line that is no rule of a table, apart from the letterhead and from what has such a mark. */
    public boolean drawsOutside(Predicate<Mark> allowed) {
        return content.drawingMarks().stream()
                .anyMatch(mark -> mark.filter(allowed).isEmpty());
    }

    /** Each SHA-256 in the header or the footer. */
    public List<String> marginHashes() {
        return hashes(Paint.Region.MARGIN);
    }

    /** Each SHA-256 between them, where users' own text may stand too. */
    public List<String> bodyHashes() {
        return hashes(Paint.Region.BODY);
    }

    private List<String> hashes(Paint.Region region) {
        String text = texts(region).stream().map(Paint::text).collect(Collectors.joining());
        return HASH.matcher(text).results().map(hash -> hash.group(1)).toList();
    }

    private List<Paint> texts(Paint.Region region) {
        return content.paints().stream()
                .filter(paint -> paint.region() == region && paint.text() != null)
                .toList();
    }

    /** The lines between the header and the footer, without the letterhead's. */
    public List<TextRow> rows() {
        return TextRow.of(texts(Paint.Region.BODY));
    }

    /** The lines of the header and the footer. */
    public List<TextRow> marginRows() {
        return TextRow.of(texts(Paint.Region.MARGIN));
    }

    /** The height of the letterhead's box, in points; 0 where there is none. */
    public double letterheadBox() {
        return content.letterheadBox();
    }

    public String letterheadText() {
        return TextRow.of(texts(Paint.Region.LETTERHEAD)).stream()
                .map(TextRow::text)
                .collect(Collectors.joining(" | "));
    }

    /**
     * Whether it shows just what another page does, apart from the letterhead's content and the annotations: the same
     * glyphs, lines and colours in the same places.
     *
     * @param withMarks whether their marks must be the same too
     */
    public boolean looksAs(PrintedPage expected, boolean withMarks) {
        List<Operation> own = operations(withMarks);
        List<Operation> others = expected.operations(withMarks);
        return own.size() == others.size()
                && IntStream.range(0, own.size()).allMatch(i -> own.get(i).drawsAs(others.get(i)));
    }

    private List<Operation> operations(boolean withMarks) {
        return withMarks
                ? content.operations()
                : content.operations().stream()
                        .filter(operation -> !operation.isMark())
                        .toList();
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
    public List<AddedField> addedFields(@Nullable PrintedPage expected) {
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
        return content.paints().stream().anyMatch(paint -> !paint.shown().isBlank() && near.intersects(paint.box()))
                || content.drawn().stream()
                        .anyMatch(line ->
                                box.intersects(line.getX(), line.getY(), line.getWidth() + 0.1, line.getHeight() + 0.1))
                || IntStream.range(0, annotations.size())
                        .anyMatch(i -> i != annotation
                                && annotations.get(i).signed()
                                && box.intersects(annotations.get(i).box()));
    }
}
