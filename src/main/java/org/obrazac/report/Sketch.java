package org.obrazac.report;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.core.Point;
import org.obrazac.core.area.LengthUnit;
import org.obrazac.text.Message;
import org.obrazac.text.Records;
import org.obrazac.text.Text;

/**
 * A drawing in the job's coordinates. The protocol scales it, and places the names so that none covers another.
 *
 * @param window what must be shown, where that is not all of the shapes and marks
 * @param unit of the coordinates; null where the drawing has a shape and no size
 * @param oriented whether it gets a north arrow
 */
public record Sketch(
        List<Shape> shapes,
        List<Mark> marks,
        List<Label> labels,
        List<Side> sides,
        List<Sight> sights,
        @Nullable Extent window,
        @Nullable LengthUnit unit,
        boolean oriented) {
    public static final Sketch EMPTY = new Sketch(List.of(), List.of(), List.of());

    public Sketch(
            List<Shape> shapes, List<Mark> marks, List<Label> labels, @Nullable LengthUnit unit, boolean oriented) {
        this(shapes, marks, labels, List.of(), List.of(), null, unit, oriented);
    }

    public Sketch(List<Shape> shapes, List<Mark> marks, List<Label> labels, LengthUnit unit) {
        this(shapes, marks, labels, unit, true);
    }

    /** In metres. */
    public Sketch(List<Shape> shapes, List<Mark> marks, List<Label> labels) {
        this(shapes, marks, labels, LengthUnit.METRE);
    }

    public Sketch withSides(List<Side> measured) {
        return new Sketch(shapes, marks, labels, measured, sights, window, unit, oriented);
    }

    public Sketch withSights(List<Sight> sighted) {
        return new Sketch(shapes, marks, labels, sides, sighted, window, unit, oriented);
    }

    /** The same drawing in another unit. */
    Sketch in(LengthUnit other) {
        double factor = metres() / other.toMetres(BigDecimal.ONE).doubleValue();
        UnaryOperator<Spot> spot = at -> new Spot(at.y() * factor, at.x() * factor);
        UnaryOperator<Mark> mark = own -> new Mark(spot.apply(own.at()), own.name(), own.symbol());
        return new Sketch(
                shapes.stream()
                        .map(shape -> new Shape(
                                shape.rings().stream()
                                        .map(ring -> ring.stream().map(spot).toList())
                                        .toList(),
                                shape.closed(),
                                shape.pen(),
                                shape.shade()))
                        .toList(),
                marks.stream().map(mark).toList(),
                labels.stream()
                        .map(label ->
                                new Label(spot.apply(label.at()), label.text(), label.room() * factor, label.ink()))
                        .toList(),
                sides.stream()
                        .map(side -> new Side(
                                spot.apply(side.from()), spot.apply(side.to()), side.length() * factor, side.taped()))
                        .toList(),
                sights.stream()
                        .map(sight -> new Sight(mark.apply(sight.from()), mark.apply(sight.to()), sight.pen()))
                        .toList(),
                null,
                other,
                oriented);
    }

    /** Null where the drawing has no size. */
    public @Nullable Text unitSymbol() {
        return unit == null ? null : Message.named("unit." + Records.nameOf(unit));
    }

    /** The metres in one unit of the coordinates. */
    public double metres() {
        return unit == null ? 1 : unit.toMetres(BigDecimal.ONE).doubleValue();
    }

    /** What must be shown. */
    public Extent extent() {
        return window != null
                ? window
                : Extent.of(Stream.concat(
                        shapes.stream().flatMap(Shape::spots), marks.stream().map(Mark::at)));
    }

    /** A position; double precision is ample for drawing. */
    public record Spot(double y, double x) {
        public static Spot of(Point point) {
            return new Spot(point.y().doubleValue(), point.x().doubleValue());
        }

        /** Turned back by the quarter turns from north to the job's X axis. */
        public Spot northUp(int xQuarters) {
            return xQuarters <= 0 ? this : new Spot(x, -y).northUp(xQuarters - 1);
        }

        public static List<Spot> of(List<Point> points) {
            return points.stream().map(Spot::of).toList();
        }
    }

    public enum Pen {
        NONE,
        /** For the many sights of the detail. */
        FAINT,
        THIN,
        BOLD,
        DASHED,
        /** In the second colour. */
        ACCENT,
        /** Thin, and the ring is hatched, as a building is. */
        HATCHED,
        /** The ring is filled in the second colour: an overlap or a gap. */
        FLAW
    }

    public enum Symbol {
        /** A boundary or detail point. */
        DOT,
        /** A new traverse or network point. */
        RING,
        /** A given point. */
        TRIANGLE
    }

    /**
     * Lines through points. Of closed rings, those inside the first are its holes.
     *
     * @param shade 0 for no fill; neighbouring numbers get different tints
     */
    public record Shape(List<List<Spot>> rings, boolean closed, Pen pen, int shade) {
        public Stream<Spot> spots() {
            return rings.stream().flatMap(List::stream);
        }

        public static Shape line(List<Spot> points, Pen pen) {
            return new Shape(List.of(points), false, pen, 0);
        }

        public static Shape ring(List<Spot> points, Pen pen, int shade) {
            return new Shape(List.of(points), true, pen, shade);
        }
    }

    /** How a label is written. */
    public enum Ink {
        /** In the second colour. */
        ACCENT,
        BLACK,
        /** Black and struck through: the number of a parcel that ceases. */
        STRUCK
    }

    /** A named point. */
    public record Mark(Spot at, String name, Symbol symbol) {}

    /**
     * Text centred on a position: the name of an area, the number of a line.
     *
     * @param room how far across the thing is that it names. A name on a speck would seem to belong to its neighbour
     */
    public record Label(Spot at, Text text, double room, Ink ink) {
        public Label(Spot at, Text text, double room) {
            this(at, text, room, Ink.ACCENT);
        }

        public Label(Spot at, Text text) {
            this(at, text, Double.POSITIVE_INFINITY);
        }
    }

    /** A parcel's side, whose length is written along it where it fits, and on its left if that is free. */
    public record Side(Spot from, Spot to, double length, boolean taped) {
        /** With its length from coordinates. */
        public Side(Spot from, Spot to, double length) {
            this(from, to, length, false);
        }

        public BigDecimal shown() {
            return Decimals.round(length, 2);
        }
    }

    /** A line of sight. It does not widen the drawing: toward a point beyond the frame, a stub with its name is drawn. */
    public record Sight(Mark from, Mark to, Pen pen) {}
}
