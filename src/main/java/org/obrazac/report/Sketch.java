package org.obrazac.report;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Point;
import org.obrazac.text.Message;
import org.obrazac.text.Text;
import org.obrazac.text.messages.ProtocolMessages;

/**
 * A drawing in the job's coordinates. The protocol scales it, and places the names so that none covers another.
 *
 * @param unit of the scale bar; null where the drawing has a shape and no size
 * @param oriented whether it gets a north arrow
 */
public record Sketch(
        List<Shape> shapes,
        List<Mark> marks,
        List<Label> labels,
        @Nullable Text unit,
        boolean oriented) {
    public Sketch(List<Shape> shapes, List<Mark> marks, List<Label> labels, Text unit) {
        this(shapes, marks, labels, unit, true);
    }

    /** In metres. */
    public Sketch(List<Shape> shapes, List<Mark> marks, List<Label> labels) {
        this(shapes, marks, labels, Message.of(ProtocolMessages.UNIT_METRE));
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
        THIN,
        BOLD,
        DASHED,
        /** In the second colour. */
        ACCENT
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
        public static Shape line(List<Spot> points, Pen pen) {
            return new Shape(List.of(points), false, pen, 0);
        }

        public static Shape ring(List<Spot> points, Pen pen, int shade) {
            return new Shape(List.of(points), true, pen, shade);
        }
    }

    /** A named point. */
    public record Mark(Spot at, String name, Symbol symbol) {}

    /** Text centred on a position, in the second colour: the name of an area, the number of a line. */
    public record Label(Spot at, Text text) {}
}
