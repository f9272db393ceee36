package org.obrazac.protocol.reading;

import com.lowagie.text.pdf.PRTokeniser;
import com.lowagie.text.pdf.PdfArray;
import com.lowagie.text.pdf.PdfContentParser;
import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfNumber;
import com.lowagie.text.pdf.PdfObject;
import com.lowagie.text.pdf.PdfString;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.obrazac.protocol.data.Mark;
import org.obrazac.protocol.data.Place;

/**
 * Follows one page's operators and notes what they paint. It knows only those that protocols are written with, and
 * refuses the others, since clipping, transparency, layers and text modes can each hide a value.
 */
final class ContentStreamReader {
    private static final double DIGIT_HEIGHT = 0.73;
    private static final double WIDEST_RULE = 2;
    private static final int MOST_FORMS = 16;
    private static final int DEEPEST_PLACE = 64;
    private static final Set<PdfName> TAGS = Set.of(new PdfName("Obrazac"), new PdfName("ObrazacResult"));
    private static final PdfName AT = new PdfName("At");
    private static final PdfName KEY = new PdfName("Key");
    private static final PdfName REF = new PdfName("Ref");

    private static final Map<String, String> PAGE_SETTINGS =
            Map.of("Rotate", "0", "UserUnit", "1", "Group", "", "AA", "");

    private record State(
            AffineTransform matrix,
            double fill,
            double pen,
            @Nullable PageFont font,
            double size) {}

    private final Map<PdfDictionary, PageFont> fonts;
    private final List<MarkedText> markedTexts = new ArrayList<>();

    /** For each image and each line that is no rule of a table, the mark that it stands under. */
    private final Set<Optional<Mark>> drawingMarks = new HashSet<>();

    private final List<Paint> paints = new ArrayList<>();
    private final List<Operation> operations = new ArrayList<>();
    private final List<Rectangle2D> drawn = new ArrayList<>();
    private final Deque<State> saved = new ArrayDeque<>();
    private final List<Path2D> path = new ArrayList<>();
    private AffineTransform matrix = new AffineTransform();
    private AffineTransform line = new AffineTransform();
    private double advance;
    private double fill;
    private double pen = 1;
    private double size;
    private @Nullable PageFont font;
    private @Nullable MarkedText marked;
    private Place lastPlace = Place.ROOT;
    private int forms;
    private double letterheadBox;
    private Paint.Region region = Paint.Region.BODY;

    /** @param fonts those already read, which the pages share */
    ContentStreamReader(Map<PdfDictionary, PageFont> fonts) {
        this.fonts = fonts;
    }

    PageContent read(PdfDictionary page) throws IOException {
        Rectangle2D visible = Pdfs.rectangle(page.getAsArray(PdfName.MEDIABOX));
        if (page.contains(PdfName.CROPBOX)) {
            visible = visible.createIntersection(Pdfs.rectangle(page.getAsArray(PdfName.CROPBOX)));
        }
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        PdfArray parts = page.getAsArray(PdfName.CONTENTS);
        for (PdfObject part : parts == null ? List.of(page.get(PdfName.CONTENTS)) : parts.getElements()) {
            content.write(Pdfs.content(part));
            content.write('\n');
        }
        note("page", new double[] {visible.getX(), visible.getY(), visible.getWidth(), visible.getHeight()}, "");
        noteSettings(page, PAGE_SETTINGS);
        run(content.toByteArray(), page.getAsDict(PdfName.RESOURCES), visible);
        return new PageContent(paints, markedTexts, drawingMarks, operations, drawn, letterheadBox);
    }

    /** Notes what is no operator but changes how a page or a form looks, unless it has the value that means nothing. */
    private void noteSettings(PdfDictionary owner, Map<String, String> neutral) {
        neutral.keySet().stream().sorted().forEach(key -> {
            PdfObject value = owner.getDirectObject(new PdfName(key));
            if (value != null && !value.toString().equals(neutral.get(key))) {
                note(key, new double[0], "");
            }
        });
    }

    private void note(String operator, double[] numbers, Object subject) {
        if (region != Paint.Region.LETTERHEAD) {
            operations.add(new Operation(operator, numbers, subject));
        }
    }

    private void run(byte[] content, PdfDictionary resources, Rectangle2D visible) throws IOException {
        noteSettings(resources, Map.of("ColorSpace", ""));
        int depth = saved.size();
        PdfContentParser parser = new PdfContentParser(new PRTokeniser(content));
        List<PdfObject> operands = new ArrayList<>();
        while (!parser.parse(operands).isEmpty()) {
            String operator = operands.remove(operands.size() - 1).toString();
            double[] n = numbers(operands);
            Object subject = "";
            switch (operator) {
                case "q" -> save();
                case "Q" -> {
                    if (saved.size() == depth) {
                        throw new IOException("Q without q");
                    }
                    restore();
                }
                case "cm" -> matrix.concatenate(new AffineTransform(n));
                case "g" -> fill = n[0];
                case "rg" -> fill = 0.3 * n[0] + 0.59 * n[1] + 0.11 * n[2];
                case "w" -> pen = n[0];
                case "G", "RG", "j", "J", "d", "ET" -> {}
                case "BT" -> startLine(new AffineTransform());
                case "Tm" -> startLine(new AffineTransform(n));
                case "Td" -> {
                    line.translate(n[0], n[1]);
                    startLine(line);
                }
                case "Tf" ->
                    subject = choose(resources.getAsDict(PdfName.FONT).getAsDict((PdfName) operands.get(0)), n[0]);
                case "Tj" -> subject = show(PageFont.codes(operands.get(0)), visible);
                case "BDC" -> subject = beginMark(operands);
                case "EMC" -> marked = null;
                case "Do" ->
                    place(resources.getAsDict(PdfName.XOBJECT).getAsStream((PdfName) operands.get(0)), visible);
                default -> draw(operator, n);
            }
            note(operator, n, subject);
        }
        if (saved.size() > depth) {
            throw new IOException("q without Q");
        }
    }

    private static double[] numbers(List<PdfObject> operands) {
        double[] numbers = new double[operands.size()];
        int count = 0;
        for (PdfObject operand : operands) {
            if (operand instanceof PdfNumber number) {
                numbers[count++] = number.doubleValue();
            }
        }
        return count == numbers.length ? numbers : Arrays.copyOf(numbers, count);
    }

    private void draw(String operator, double[] n) throws IOException {
        switch (operator) {
            case "re" ->
                path.add(new Path2D.Double(new Rectangle2D.Double(
                        n[0] + Math.min(0, n[2]), n[1] + Math.min(0, n[3]), Math.abs(n[2]), Math.abs(n[3]))));
            case "m" -> {
                path.add(new Path2D.Double());
                path.get(path.size() - 1).moveTo(n[0], n[1]);
            }
            case "l", "c" -> {
                noteDrawing();
                for (int i = 0; i < n.length; i += 2) {
                    Path2D part = path.get(path.size() - 1);
                    Point2D from = part.getCurrentPoint();
                    drawn.add(placed(new Line2D.Double(from.getX(), from.getY(), n[i], n[i + 1]).getBounds2D()));
                    part.lineTo(n[i], n[i + 1]);
                }
            }
            case "h" -> {}
            case "S", "s" -> finish(false, true);
            case "f", "f*" -> finish(true, false);
            case "B", "B*", "b", "b*" -> finish(true, true);
            default -> throw new IOException("operator " + operator);
        }
    }

    /** A thin line hides nothing. */
    private void finish(boolean filled, boolean stroked) {
        Rectangle2D nib = placed(new Rectangle2D.Double(0, 0, pen, pen));
        double width = stroked ? Math.max(nib.getWidth(), nib.getHeight()) : 0;
        for (Path2D part : path) {
            if (filled) {
                paints.add(Paint.shape(placed(part.getBounds2D()), fill));
            }
            if (width > WIDEST_RULE) {
                stroke(part, width);
            }
        }
        path.clear();
    }

    /** Each piece of a thick line counts as the box that it spans. */
    private void stroke(Path2D part, double width) {
        List<double[]> corners = new ArrayList<>();
        for (PathIterator at = part.getPathIterator(matrix); !at.isDone(); at.next()) {
            double[] corner = new double[6];
            if (at.currentSegment(corner) != PathIterator.SEG_CLOSE) {
                corners.add(corner);
            }
        }
        for (int i = 0; i < corners.size(); i++) {
            double[] from = corners.get(i);
            double[] to = corners.get((i + 1) % corners.size());
            paints.add(Paint.shape(
                    new Rectangle2D.Double(
                            Math.min(from[0], to[0]) - width / 2,
                            Math.min(from[1], to[1]) - width / 2,
                            Math.abs(from[0] - to[0]) + width,
                            Math.abs(from[1] - to[1]) + width),
                    Double.NaN));
        }
    }

    private Rectangle2D placed(Rectangle2D box) {
        return matrix.createTransformedShape(box).getBounds2D();
    }

    private void save() {
        saved.push(new State(new AffineTransform(matrix), fill, pen, font, size));
    }

    private void restore() {
        State state = saved.pop();
        matrix = state.matrix();
        fill = state.fill();
        pen = state.pen();
        font = state.font();
        size = state.size();
    }

    private void startLine(AffineTransform start) {
        line = start;
        advance = 0;
    }

    /** Returns the font's weight. */
    private String choose(PdfDictionary chosen, double points) throws IOException {
        if (!fonts.containsKey(chosen)) {
            fonts.put(chosen, new PageFont(chosen));
        }
        font = Objects.requireNonNull(fonts.get(chosen));
        size = points;
        return font.isBold() ? "bold" : "regular";
    }

    private Mark beginMark(List<PdfObject> operands) throws IOException {
        if (!TAGS.contains(operands.get(0)) || marked != null) {
            throw new IOException("marked content " + operands.get(0));
        }
        PdfDictionary properties = (PdfDictionary) operands.get(1);
        String way = property(properties, AT);
        lastPlace = way == null ? lastPlace : lastPlace.follow(way);
        if (lastPlace.depth() > DEEPEST_PLACE) {
            throw new IOException("marked content too deep");
        }
        Mark mark = new Mark(way == null ? null : lastPlace, property(properties, KEY), property(properties, REF));
        marked = new MarkedText(mark);
        markedTexts.add(marked);
        return mark;
    }

    private static @Nullable String property(PdfDictionary properties, PdfName key) {
        PdfString value = properties.getAsString(key);
        return value == null ? null : value.toString();
    }

    private void noteDrawing() {
        if (region != Paint.Region.LETTERHEAD) {
            drawingMarks.add(Optional.ofNullable(marked).map(MarkedText::mark));
        }
    }

    /** Returns the glyphs' codes, with a sign after them if one is not drawn as in our font. */
    private String show(String codes, Rectangle2D visible) {
        PageFont face = Objects.requireNonNull(font, "font");
        double width = codes.chars().map(face::width).sum() / 1000.0;
        AffineTransform whole = new AffineTransform(matrix);
        whole.concatenate(line);
        whole.translate(advance, 0);
        whole.scale(size, size);
        Rectangle2D box = whole.createTransformedShape(new Rectangle2D.Double(0, 0, width, DIGIT_HEIGHT))
                .getBounds2D();
        boolean upright = whole.getShearX() == 0
                && whole.getShearY() == 0
                && whole.getScaleX() > 0
                && Math.abs(whole.getScaleY() / whole.getScaleX() - 1) < 0.01;
        String text = face.text(codes);
        Paint paint = new Paint(box, fill, text, marked, upright && visible.contains(box), region);
        paints.add(paint);
        if (marked != null) {
            marked.add(paint);
        }
        advance += width * size;
        return text.indexOf(PageFont.FALSE) < 0 ? codes : codes + PageFont.FALSE;
    }

    /** The only forms that protocols have are each page's header and footer and, after that, the letterhead. */
    private void place(PdfDictionary object, Rectangle2D visible) throws IOException {
        if (PdfName.IMAGE.equals(object.getAsName(PdfName.SUBTYPE))) {
            Rectangle2D image = placed(new Rectangle2D.Double(0, 0, 1, 1));
            paints.add(Paint.shape(image, Double.NaN));
            drawn.add(image);
            noteDrawing();
            return;
        }
        if (++forms > MOST_FORMS || object.contains(PdfName.OC)) {
            throw new IOException("XObject");
        }
        save();
        PdfArray own = object.getAsArray(PdfName.MATRIX);
        if (own != null) {
            matrix.concatenate(new AffineTransform(IntStream.range(0, 6)
                    .mapToDouble(i -> own.getAsNumber(i).doubleValue())
                    .toArray()));
        }
        Rectangle2D within = visible.createIntersection(placed(Pdfs.rectangle(object.getAsArray(PdfName.BBOX))));
        note("form", new double[] {within.getX(), within.getY(), within.getWidth(), within.getHeight()}, "");
        double[] placing = new double[6];
        matrix.getMatrix(placing);
        note("matrix", placing, "");
        noteSettings(object, Map.of("Group", "", "Ref", ""));
        Paint.Region outer = region;
        if (outer == Paint.Region.BODY) {
            region = forms == 2 ? Paint.Region.LETTERHEAD : Paint.Region.MARGIN;
            letterheadBox = forms == 2 ? Math.rint(within.getHeight()) : letterheadBox;
        }
        Place outerPlace = lastPlace;
        lastPlace = Place.ROOT;
        run(Pdfs.content(object), object.getAsDict(PdfName.RESOURCES), within);
        lastPlace = outerPlace;
        region = outer;
        restore();
    }
}
