package org.obrazac.forms.area;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.obrazac.core.Angles;
import org.obrazac.core.Decimals;
import org.obrazac.core.Point;
import org.obrazac.core.area.Coverage;
import org.obrazac.core.area.ParcelShape;
import org.obrazac.core.area.Ring;
import org.obrazac.forms.area.geometry.DividedParcel;
import org.obrazac.report.Sketch;
import org.obrazac.text.Numerals;

/** The old and the new state of a divided parcel, with the lengths of the sides. */
final class DivisionSketches {
    /** With more sides than this, their lengths would hide the drawing. The tables have them all. */
    private static final int MOST_LENGTHS = 40;

    /** About the height of the lettering, as a part of the drawing. */
    private static final double LETTER = 0.025;

    private DivisionSketches() {}

    /** Outside the ring. A number is wider than it is tall, so beside an upright side it needs more room. */
    private static Sketch.Spot besideMiddle(Ring ring, int side, double letter) {
        Point from = ring.points().get(side);
        Point to = ring.points().get((side + 1) % ring.points().size());
        double outward = Angles.bearing(from, to) + ring.products().byY().signum() * Angles.RIGHT;
        return new Sketch.Spot(
                from.y().add(to.y()).doubleValue() / 2 + 2 * letter * Angles.sin(outward),
                from.x().add(to.x()).doubleValue() / 2 + letter * Angles.cos(outward));
    }

    static Sketch before(DividedParcel divided) {
        return sketch(
                divided,
                List.of(divided.parcel().name()),
                List.of(divided.parcel().shape()));
    }

    static Sketch after(DividedParcel divided) {
        return sketch(
                divided,
                divided.parts().stream().map(part -> part.typed().name()).toList(),
                divided.parts().stream().map(DividedParcel.Part::shape).toList());
    }

    private static Sketch sketch(DividedParcel divided, List<String> names, List<ParcelShape> parcels) {
        List<Sketch.Shape> shapes = new ArrayList<>();
        List<Sketch.Label> labels = new ArrayList<>();
        Set<Sketch.Mark> marks = new LinkedHashSet<>();
        Map<Set<Point>, Sketch.Label> lengths = new LinkedHashMap<>();
        double letter = AreaSketches.extent(divided.parcel().shape().outline().points()) * LETTER;
        for (int p = 0; p < parcels.size(); p++) {
            List<List<Point>> traced =
                    parcels.get(p).boundary().stream().map(Ring::traced).toList();
            String name = names.get(p);
            shapes.add(new Sketch.Shape(traced.stream().map(Sketch.Spot::of).toList(), true, Sketch.Pen.THIN, p + 1));
            labels.add(new Sketch.Label(Sketch.Spot.of(Coverage.inside(traced)), language -> name));
            for (Ring ring : parcels.get(p).boundary()) {
                for (int i = 0; i < ring.points().size(); i++) {
                    Point corner = ring.points().get(i);
                    Point next = ring.points().get((i + 1) % ring.points().size());
                    marks.add(new Sketch.Mark(
                            Sketch.Spot.of(corner),
                            divided.nameOf(corner),
                            divided.newCorners().contains(corner.stripped()) ? Sketch.Symbol.RING : Sketch.Symbol.DOT));
                    BigDecimal length = Decimals.round(ring.sideLength(i), 2);
                    Sketch.Spot middle = besideMiddle(ring, i, letter);
                    lengths.putIfAbsent(
                            Set.copyOf(List.of(corner.stripped(), next.stripped())),
                            new Sketch.Label(middle, language -> Numerals.plain(length, language)));
                }
            }
        }
        if (lengths.size() <= MOST_LENGTHS) {
            labels.addAll(lengths.values());
        }
        return new Sketch(shapes, List.copyOf(marks), labels, divided.unit());
    }
}
