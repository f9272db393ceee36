package org.obrazac.forms.traverse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.obrazac.core.Angles;
import org.obrazac.report.Sketch;
import org.obrazac.report.Sketch.Spot;
import org.obrazac.text.Message;
import org.obrazac.text.messages.TraverseMessages;

/** The drawing of a traverse and its orientations. */
final class TraverseSketch {
    private TraverseSketch() {}

    /** An orientation point may be kilometres away, so its line is cut to the length of a side. */
    static Sketch of(ComputedTraverse computed) {
        TypedTraverse typed = computed.typed();
        int sides = computed.traverse().legs().size();
        List<Spot> course = IntStream.rangeClosed(0, sides)
                .mapToObj(i -> Spot.of(computed.position(i)))
                .toList();
        List<Sketch.Shape> shapes = new ArrayList<>(List.of(Sketch.Shape.line(course, Sketch.Pen.BOLD)));
        List<Sketch.Mark> marks = new ArrayList<>();
        for (int i = 0; i <= sides - (typed.isLoop() ? 1 : 0); i++) {
            boolean given = i == 0 || (i == sides && computed.traverse().misclosure() != null);
            marks.add(new Sketch.Mark(
                    course.get(i), typed.course().get(i).name(), given ? Sketch.Symbol.TRIANGLE : Sketch.Symbol.RING));
        }
        List<Sketch.Label> labels = new ArrayList<>();
        double reach = computed.traverse().length().doubleValue() / sides;
        for (boolean atStart : new boolean[] {true, false}) {
            Station far = atStart ? typed.back() : typed.fore();
            BigDecimal bearing = atStart
                    ? computed.traverse().backBearing()
                    : computed.traverse().endBearing();
            if (far != null && bearing != null) {
                Spot from = course.get(atStart ? 0 : sides);
                double length = atStart ? -reach : reach;
                Spot to = new Spot(
                        from.y() + length * Angles.sin(bearing.doubleValue()),
                        from.x() + length * Angles.cos(bearing.doubleValue()));
                shapes.add(Sketch.Shape.line(List.of(from, to), Sketch.Pen.DASHED));
                labels.add(new Sketch.Label(to, Message.of(TraverseMessages.TRAVERSE_TOWARD, far.name())));
            }
        }
        return new Sketch(shapes, marks, labels.stream().distinct().toList());
    }
}
