package org.obrazac.forms.area;

import static org.obrazac.text.messages.StateMessages.PARTS_LEGEND;
import static org.obrazac.text.messages.StateMessages.STATE_LEGEND;
import static org.obrazac.text.messages.StateMessages.STATE_LEGEND_ENDED;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.core.Point;
import org.obrazac.core.area.Coverage;
import org.obrazac.core.area.Ground;
import org.obrazac.core.area.LengthUnit;
import org.obrazac.core.area.ParcelShape;
import org.obrazac.core.area.Ring;
import org.obrazac.forms.area.geometry.Parcel;
import org.obrazac.report.JobSketch;
import org.obrazac.report.Sketch;
import org.obrazac.report.Sketch.Ink;
import org.obrazac.report.Sketch.Label;
import org.obrazac.report.Sketch.Mark;
import org.obrazac.report.Sketch.Pen;
import org.obrazac.report.Sketch.Shape;
import org.obrazac.report.Sketch.Spot;
import org.obrazac.text.Message;

/** Draws parcels with their parts and fronts. What a change brings is red, and what it ends is dashed or struck through. */
final class LotSketches {
    private final double sliver;

    LotSketches(Flaws flaws) {
        this.sliver = flaws.sliver();
    }

    /** Its outline is the first shape, and its number the first label. */
    static Sketch of(Lot lot, int shade, Ink ink) {
        List<Shape> shapes = new ArrayList<>(List.of(shape(lot.shape(), Pen.THIN, shade)));
        List<Label> labels = new ArrayList<>(List.of(label(lot, ink)));
        List<Mark> marks = lot.corners()
                .map(corner -> new Mark(Spot.of(corner), lot.nameOf(corner), Sketch.Symbol.DOT))
                .collect(Collectors.toList());
        List<Sketch.Side> sides = new ArrayList<>(sides(lot.shape()));
        for (LandPart part : lot.parts()) {
            part.shapes().forEach(piece -> shapes.add(shape(piece, part.building() ? Pen.HATCHED : Pen.DASHED, 0)));
            Parcel drawn = part.drawn();
            Ground ground = part.ground();
            if (drawn != null && ground != null && drawn.sound()) {
                drawn.corners().forEach(corner -> marks.add(corner.mark()));
                sides.addAll(sides(drawn.shape()));
                labels.add(new Label(
                        Spot.of(ground.inside(lot.unit())),
                        language -> "(" + part.number() + ")",
                        2 * Math.sqrt(ground.area()),
                        Ink.BLACK));
            }
        }
        return new Sketch(shapes, marks.stream().distinct().toList(), labels, lot.unit()).withSides(sides);
    }

    /** A new boundary often runs through the old parcel's middle, so its number moves half-way to that of the new parcel that has most of it. */
    private static Label struckLabel(Lot old, List<Lot> after) {
        Label own = label(old, Ink.STRUCK);
        Ground ground = old.ground();
        Optional<Lot> heir = after.stream()
                .max(Comparator.comparingDouble(
                        lot -> ground.within(lot.ground()).area()));
        return heir.filter(lot ->
                        lot.ground().without(ground).area() < lot.ground().area() / 100)
                .map(lot -> label(lot, Ink.STRUCK).at())
                .map(at -> new Label(
                        new Spot((at.y() + own.at().y()) / 2, (at.x() + own.at().x()) / 2),
                        own.text(),
                        own.room(),
                        Ink.STRUCK))
                .orElse(own);
    }

    /** Clear of its buildings, where it has room beside them. */
    private static Label label(Lot lot, Ink ink) {
        List<Ground> buildings = lot.parts().stream()
                .filter(part -> part.building() && part.drawn() != null)
                .flatMap(part -> Stream.ofNullable(part.ground()))
                .toList();
        Optional<Ground> free = Optional.of(buildings)
                .filter(any -> !any.isEmpty())
                .map(any -> lot.ground().without(Ground.union(any)))
                .filter(ground -> ground.area() > 1);
        Point at = free.map(ground -> ground.inside(lot.unit()))
                .orElseGet(() -> Coverage.inside(
                        lot.shape().boundary().stream().map(Ring::traced).toList()));
        return new Label(
                Spot.of(at),
                language -> lot.name(),
                Math.sqrt(Math.abs(lot.shape().doubleArea().doubleValue()) / 2),
                ink);
    }

    static Shape shape(ParcelShape shape, Pen pen, int shade) {
        return new Shape(
                shape.boundary().stream().map(ring -> Spot.of(ring.traced())).toList(), true, pen, shade);
    }

    /** The straight ones, each with the outside of its ring on its left. */
    private static List<Sketch.Side> sides(ParcelShape shape) {
        List<Sketch.Side> sides = new ArrayList<>();
        for (Ring ring : shape.boundary()) {
            boolean clockwise = ring.products().byY().signum() < 0;
            List<Spot> corners = Spot.of(ring.points());
            for (int i = 0; i < corners.size(); i++) {
                Spot next = corners.get((i + 1) % corners.size());
                if (ring.arcOver(i).isEmpty()) {
                    sides.add(new Sketch.Side(
                            clockwise ? corners.get(i) : next, clockwise ? next : corners.get(i), ring.sideLength(i)));
                }
            }
        }
        return sides;
    }

    Sketch before(Change change) {
        return joined(
                change.before().stream()
                        .filter(Lot::hasCorners)
                        .map(lot -> of(lot, 1, Ink.BLACK))
                        .toList(),
                List.of(),
                List.of(),
                change.unit());
    }

    Sketch after(Change change) {
        return after(change, change.after());
    }

    /** @param after the change's new parcels, which may still be divided again */
    Sketch after(Change change, List<Lot> after) {
        return after(
                change,
                after,
                change.flaws().stream()
                        .flatMap(flaw -> Flaws.shapes(flaw, change.unit()).stream())
                        .toList(),
                List.of());
    }

    private Sketch after(Change change, List<Lot> after, List<Shape> further, List<Label> labels) {
        Set<String> kept = change.before().stream().map(Lot::name).collect(Collectors.toSet());
        List<Lot> drawn = change.before().stream().filter(Lot::hasCorners).toList();
        List<Ground> old = drawn.stream().map(Lot::ground).collect(Collectors.toList());
        // Without the old corners, only the lines between new parcels are known to be new.
        if (drawn.size() < change.before().size()) {
            old.add(Ground.union(after.stream().map(Lot::ground).toList()));
        }
        List<Shape> lines = new ArrayList<>(
                lines(after, Ground.boundariesTest(old, sliver, change.unit()).negate(), Pen.ACCENT));
        lines.addAll(further);
        Sketch sketch = joined(
                IntStream.range(0, after.size())
                        .mapToObj(i -> of(
                                after.get(i), i + 1, kept.contains(after.get(i).name()) ? Ink.BLACK : Ink.ACCENT))
                        .toList(),
                lines,
                labels,
                change.unit());
        Set<Spot> made = after.stream()
                .flatMap(Lot::corners)
                .filter(change.isNewCorner())
                .map(Spot::of)
                .collect(Collectors.toSet());
        return new Sketch(
                        sketch.shapes(),
                        sketch.marks().stream()
                                .map(mark -> made.contains(mark.at())
                                        ? new Mark(mark.at(), mark.name(), Sketch.Symbol.RING)
                                        : mark)
                                .toList(),
                        sketch.labels(),
                        change.unit())
                .withSides(sketch.sides());
    }

    /** The new state, over what it ends of the old one. */
    void addTo(JobSketch job, Change change) {
        List<Lot> after = change.after();
        List<Lot> drawn = change.before().stream().filter(Lot::hasCorners).toList();
        Set<String> kept = after.stream().map(Lot::name).collect(Collectors.toSet());
        Predicate<List<Point>> stays =
                Ground.boundariesTest(after.stream().map(Lot::ground).toList(), sliver, change.unit());
        List<Shape> ended = lines(drawn, stays.negate(), Pen.DASHED);
        job.addChange(after(
                change,
                after,
                ended,
                drawn.stream()
                        .filter(lot -> !kept.contains(lot.name()))
                        .map(lot -> struckLabel(lot, after))
                        .toList()));
        job.explain(Message.of(ended.isEmpty() ? STATE_LEGEND : STATE_LEGEND_ENDED));
        explainParts(job, after);
    }

    static void explainParts(JobSketch job, List<Lot> lots) {
        if (lots.stream().flatMap(lot -> lot.parts().stream()).anyMatch(part -> part.drawn() != null)) {
            job.explain(Message.of(PARTS_LEGEND));
        }
    }

    /** Those of the parcels' sides that pass a test, each once. */
    private static List<Shape> lines(List<Lot> lots, Predicate<List<Point>> wanted, Pen pen) {
        Map<Set<Point>, Shape> lines = new LinkedHashMap<>();
        for (Ring ring :
                lots.stream().flatMap(lot -> lot.shape().boundary().stream()).toList()) {
            IntStream.range(0, ring.points().size())
                    .mapToObj(ring::tracedSide)
                    .filter(wanted)
                    .forEach(side -> lines.putIfAbsent(
                            Set.copyOf(List.of(
                                    side.get(0).stripped(),
                                    side.get(side.size() - 1).stripped())),
                            Shape.line(Spot.of(side), pen)));
        }
        return List.copyOf(lines.values());
    }

    private static Sketch joined(List<Sketch> each, List<Shape> shapes, List<Label> labels, LengthUnit unit) {
        return new Sketch(
                        Stream.concat(each.stream().flatMap(one -> one.shapes().stream()), shapes.stream())
                                .toList(),
                        each.stream()
                                .flatMap(one -> one.marks().stream())
                                .distinct()
                                .toList(),
                        Stream.concat(each.stream().flatMap(one -> one.labels().stream()), labels.stream())
                                .toList(),
                        unit)
                .withSides(each.stream().flatMap(one -> one.sides().stream()).toList());
    }
}
