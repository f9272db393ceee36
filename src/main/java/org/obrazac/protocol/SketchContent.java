package org.obrazac.protocol;

import com.lowagie.text.pdf.PdfContentByte;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.report.Sketch;
import org.obrazac.report.Sketch.Mark;
import org.obrazac.report.Sketch.Pen;
import org.obrazac.report.Sketch.Symbol;
import org.obrazac.text.Language;
import org.obrazac.text.Message;
import org.obrazac.text.Numerals;
import org.obrazac.text.messages.TraverseMessages;

/** Draws what a sketch holds into its frame, as vectors. */
final class SketchContent {
    private static final Color ACCENT = new Color(0xA3, 0x1F, 0x1F);
    private static final Color LENGTHS = new Color(0x1B, 0x3A, 0x6B);
    private static final List<Color> SHADES =
            List.of(new Color(0xE4EEF7), new Color(0xFBEBD3), new Color(0xE2F0DD), new Color(0xEFE3F2));

    /** In square points. Points of a kind that have less room each are drawn as specks, without names. */
    private static final float LEAST_ROOM = 150;

    /** In points: the longest stub of a sight, and the shortest side that might take its length. */
    private static final float STUB = 70;

    private static final float SHORTEST_LETTERED = 16;

    /** With no more sides than this, each gets its length, if need be at the end of a leader. */
    private static final int FEW_SIDES = 120;

    /** In points, between the lines that hatch a building. */
    private static final float HATCHING = 4;

    private record Stub(Point2D.Float end, String toward) {}

    private final PdfContentByte page;
    private final Sketch sketch;
    private final SketchFrame frame;
    private final Lettering lettering;
    private final Language language;
    private final List<Stub> stubs = new ArrayList<>();
    private final List<Mark> named = new ArrayList<>();
    private final List<Mark> specks = new ArrayList<>();
    private @Nullable Pen pen;
    private int unletteredFronts;

    SketchContent(PdfContentByte page, Sketch sketch, SketchFrame frame, Lettering lettering, Language language) {
        this.page = page;
        this.sketch = sketch;
        this.frame = frame;
        this.lettering = lettering;
        this.language = language;
        Set<String> marked = sketch.marks().stream().map(Mark::name).collect(Collectors.toSet());
        Set<Mark> marks = new LinkedHashSet<>(sketch.marks());
        sketch.sights().stream()
                .flatMap(sight -> Stream.of(sight.from(), sight.to()))
                .filter(end -> !marked.contains(end.name()))
                .forEach(marks::add);
        marks.stream()
                .filter(mark -> frame.holds(frame.at(mark.at())))
                .collect(Collectors.groupingBy(Mark::symbol, LinkedHashMap::new, Collectors.toList()))
                .forEach((symbol, alike) -> (alike.size() * LEAST_ROOM > frame.area() ? specks : named).addAll(alike));
    }

    /** Everything but the lettering. */
    void lines() {
        page.setLineJoin(PdfContentByte.LINE_JOIN_ROUND);
        sketch.shapes().stream().filter(shape -> shape.shade() > 0).forEach(this::shape);
        sketch.sights().forEach(this::sight);
        // A front that runs along a boundary must not grey it.
        if (sketch.sides().stream().anyMatch(Sketch.Side::taped)) {
            sketch.shapes().stream()
                    .filter(shape -> shape.shade() > 0 && shape.pen() != Pen.NONE)
                    .forEach(shape -> shape(new Sketch.Shape(shape.rings(), shape.closed(), shape.pen(), 0)));
        }
        sketch.shapes().stream().filter(shape -> shape.shade() == 0).forEach(this::shape);
        use(Pen.THIN);

        page.setColorFill(Color.WHITE);
        for (Mark mark : named) {
            symbol(mark.symbol(), frame.at(mark.at()));
            lettering.reserve(frame.at(mark.at()), mark.symbol() == Symbol.DOT ? 1.2f : 3);
        }
        page.setColorFill(Color.BLACK);
    }

    /** Writes the names, the labels and the lengths, and counts the points for whose names there is no room. */
    long words() {
        long unnamed = specks.size();
        for (Mark mark : named) {
            unnamed += lettering.beside(frame.at(mark.at()), mark.name()) ? 0 : 1;
        }
        page.setColorFill(ACCENT);
        stubs.forEach(stub -> lettering.beside(
                stub.end(),
                Message.of(TraverseMessages.TRAVERSE_TOWARD, stub.toward()).in(language)));
        Color ink = ACCENT;
        for (Sketch.Label label : sketch.labels()) {
            Color own = label.ink() == Sketch.Ink.ACCENT ? ACCENT : Color.BLACK;
            if (!own.equals(ink)) {
                ink = own;
                page.setColorFill(own);
            }
            lettering.centred(
                    frame.at(label.at()),
                    label.text().in(language),
                    label.room() * frame.scale(),
                    label.ink() == Sketch.Ink.STRUCK);
        }
        page.setColorFill(LENGTHS);
        lengths();
        specks();
        return unnamed;
    }

    /** A taped front stands between dashes, as on a field sketch, and in the place of the length from coordinates. */
    private void lengths() {
        Set<Point2D.Float> middles = new HashSet<>();
        for (Sketch.Side side : sketch.sides()) {
            Point2D.Float from = frame.at(side.from());
            Point2D.Float to = frame.at(side.to());
            Point2D.Float middle = new Point2D.Float((from.x + to.x) / 2, (from.y + to.y) / 2);
            boolean needed =
                    side.taped() || (sketch.sides().size() <= FEW_SIDES && from.distance(to) >= SHORTEST_LETTERED / 3);
            if ((needed || from.distance(to) >= SHORTEST_LETTERED) && frame.holds(middle) && middles.add(middle)) {
                String length = Numerals.plain(side.shown(), language);
                String text = side.taped() ? "-" + length + "-" : length;
                if (!lettering.besideLine(from, to, text, needed)
                        && !(needed && lettering.beside(middle, text, true))
                        && side.taped()) {
                    unletteredFronts++;
                }
            }
        }
    }

    /** How many taped fronts {@link #words} found no room for. */
    int unletteredFronts() {
        return unletteredFronts;
    }

    /** Lines that rise to the right, each from one crossing of the rings to the next. */
    private void hatch(List<List<Point2D.Float>> rings) {
        DoubleSummaryStatistics across =
                rings.get(0).stream().mapToDouble(point -> point.x - point.y).summaryStatistics();
        use(Pen.FAINT);
        for (double line = across.getMin() + HATCHING / 2; line < across.getMax(); line += HATCHING) {
            List<Point2D.Float> crossings = new ArrayList<>();
            for (List<Point2D.Float> ring : rings) {
                for (int i = 0; i < ring.size(); i++) {
                    Point2D.Float from = ring.get(i);
                    Point2D.Float to = ring.get((i + 1) % ring.size());
                    float before = (float) (from.x - from.y - line);
                    float after = (float) (to.x - to.y - line);
                    if ((before < 0) != (after < 0)) {
                        float share = before / (before - after);
                        crossings.add(
                                new Point2D.Float(from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)));
                    }
                }
            }
            crossings.sort(Comparator.comparingDouble(Point2D.Float::getX));
            for (int i = 0; i + 1 < crossings.size(); i += 2) {
                page.moveTo(crossings.get(i).x, crossings.get(i).y);
                page.lineTo(crossings.get(i + 1).x, crossings.get(i + 1).y);
                page.stroke();
            }
        }
    }

    private void use(Pen next) {
        if (next != pen) {
            pen = next;
            page.setLineWidth(next == Pen.BOLD ? 1.1f : next == Pen.ACCENT ? 0.8f : next == Pen.FAINT ? 0.2f : 0.4f);
            page.setColorStroke(
                    next == Pen.ACCENT || next == Pen.FLAW
                            ? ACCENT
                            : next == Pen.DASHED || next == Pen.FAINT ? Color.GRAY : Color.BLACK);
            page.setLineDash(next == Pen.DASHED ? new float[] {3, 2} : new float[0], 0);
        }
    }

    private void shape(Sketch.Shape shape) {
        List<List<Point2D.Float>> rings = shape.rings().stream()
                .map(ring -> ring.stream().map(frame::at).toList())
                .toList();
        if (shape.pen() == Pen.HATCHED && rings.get(0).stream().allMatch(frame::holds)) {
            hatch(rings);
        }
        use(shape.pen());
        if (shape.shade() == 0 && !rings.stream().flatMap(List::stream).allMatch(frame::holds)) {
            for (List<Point2D.Float> ring : rings) {
                for (int i = 0; i < ring.size() - (shape.closed() ? 0 : 1); i++) {
                    stroke(frame.clipped(ring.get(i), ring.get((i + 1) % ring.size())));
                }
            }
            return;
        }
        if (shape.shade() > 0) {
            page.setColorFill(SHADES.get((shape.shade() - 1) % SHADES.size()));
        } else if (shape.pen() == Pen.FLAW) {
            page.setColorFill(Color.RED);
        }
        rings.forEach(ring -> path(ring, shape.closed()));
        if (shape.pen() == Pen.NONE) {
            page.eoFill();
        } else if (shape.shade() > 0 || shape.pen() == Pen.FLAW) {
            page.eoFillStroke();
        } else {
            page.stroke();
        }
    }

    private void sight(Sketch.Sight sight) {
        boolean fromHere = frame.holds(frame.at(sight.from().at()));
        Point2D.Float near = frame.at((fromHere ? sight.from() : sight.to()).at());
        Mark target = fromHere ? sight.to() : sight.from();
        Point2D.Float far = frame.at(target.at());
        if (!frame.holds(near)) {
            return;
        }
        if (!frame.holds(far)) {
            Point2D.Float edge = frame.clipped(near, far).get(1);
            float share = (float) Math.min(0.85, STUB / near.distance(edge));
            far = new Point2D.Float(near.x + share * (edge.x - near.x), near.y + share * (edge.y - near.y));
            Stub stub = new Stub(far, target.name());
            if (sight.pen() == Pen.FAINT
                    || stubs.stream()
                            .anyMatch(other -> other.toward().equals(stub.toward())
                                    && other.end().distance(stub.end()) < 2)) {
                return;
            }
            stubs.add(stub);
        }
        use(sight.pen());
        stroke(List.of(near, far));
    }

    private void stroke(List<Point2D.Float> line) {
        if (!line.isEmpty()) {
            path(line, false);
            page.stroke();
        }
    }

    private void path(List<Point2D.Float> points, boolean closed) {
        page.moveTo(points.get(0).x, points.get(0).y);
        for (Point2D.Float point : points.subList(1, points.size())) {
            page.lineTo(point.x, point.y);
        }
        if (closed) {
            page.closePath();
        }
        lettering.avoid(points, closed);
    }

    /** They come last, and leave the lettering clear. */
    private void specks() {
        List<Point2D.Float> clear = specks.stream()
                .map(mark -> frame.at(mark.at()))
                .filter(lettering::isClear)
                .toList();
        if (!clear.isEmpty()) {
            page.setColorFill(Color.DARK_GRAY);
            clear.forEach(at -> page.rectangle(at.x - 0.35f, at.y - 0.35f, 0.7f, 0.7f));
            page.fill();
        }
    }

    private void symbol(Symbol symbol, Point2D.Float at) {
        if (symbol == Symbol.TRIANGLE) {
            page.moveTo(at.x, at.y + 4.4f);
            page.lineTo(at.x + 3.8f, at.y - 2.2f);
            page.lineTo(at.x - 3.8f, at.y - 2.2f);
            page.closePath();
        } else {
            page.circle(at.x, at.y, symbol == Symbol.RING ? 2.2f : 1.1f);
        }
        page.fillStroke();
    }
}
