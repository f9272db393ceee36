package org.obrazac.forms.area;

import static org.obrazac.text.messages.StateMessages.STATE_FLAW;
import static org.obrazac.text.messages.StateMessages.STATE_LEGEND_FLAW;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.obrazac.core.Decimals;
import org.obrazac.core.Point;
import org.obrazac.core.area.Ground;
import org.obrazac.core.area.LengthUnit;
import org.obrazac.engine.FormContext;
import org.obrazac.forms.area.read.AreaTables;
import org.obrazac.report.JobSketch;
import org.obrazac.report.Sketch;
import org.obrazac.text.Message;
import org.obrazac.text.Text;

/** Tells overlaps and gaps from slivers, and keeps them for the sketches. */
final class Flaws {
    /** In metres. Corners that are rounded to centimetres leave slivers of up to 1.4 cm. */
    private static final double USUAL_SLIVER = 0.02;

    private final double sliver;
    private final JobSketch sketch;

    Flaws(FormContext context) {
        sketch = context.results().sketch();
        sliver = context.contents().tables(AreaTables.PARCELS).stream()
                .flatMap(table -> table.setting(AreaTables.SLIVER).stream())
                .flatMap(setting -> Stream.ofNullable(setting.value().positive(AreaTables.SLIVER)))
                .mapToDouble(BigDecimal::doubleValue)
                .max()
                .orElse(USUAL_SLIVER);
    }

    /** The width of a strip that is still no overlap or gap, in metres. */
    double sliver() {
        return sliver;
    }

    static List<Sketch.Shape> shapes(Ground flaw, LengthUnit unit) {
        return flaw.shapes(unit).stream()
                .map(shape -> LotSketches.shape(shape, Sketch.Pen.FLAW, 0))
                .toList();
    }

    void draw(Ground flaw, LengthUnit unit) {
        sketch.add(new Sketch(shapes(flaw, unit), List.of(), List.of(), unit));
        sketch.explain(Message.of(STATE_LEGEND_FLAW));
    }

    /** Its area and its place, as findings give them. */
    static Text described(Ground flaw, LengthUnit unit) {
        Point at = flaw.inside(unit);
        return Message.of(
                STATE_FLAW,
                Decimals.round(flaw.area(), flaw.area() < 10 ? 2 : 0),
                Decimals.round(at.y(), 2),
                Decimals.round(at.x(), 2));
    }
}
