package org.obrazac.forms.area.geometry;

import org.obrazac.core.Point;
import org.obrazac.engine.points.KnownPoint;
import org.obrazac.engine.points.PointEntry;
import org.obrazac.report.Sketch;

/** A row's point at its full coordinates. */
public record Corner(PointEntry entry, Point position) {
    public String name() {
        return entry.name();
    }

    public KnownPoint known() {
        return new KnownPoint(name(), position, entry.row(), entry.ref(), false);
    }

    public Sketch.Mark mark() {
        return new Sketch.Mark(Sketch.Spot.of(position), name(), Sketch.Symbol.DOT);
    }
}
