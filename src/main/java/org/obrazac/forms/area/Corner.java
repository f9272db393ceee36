package org.obrazac.forms.area;

import org.obrazac.core.Point;
import org.obrazac.engine.KnownPoint;
import org.obrazac.engine.PointEntry;
import org.obrazac.report.Sketch;

/** A row's point at its full coordinates. */
record Corner(PointEntry entry, Point position) {
    String name() {
        return entry.name();
    }

    KnownPoint known() {
        return new KnownPoint(name(), position, entry.row(), entry.ref(), false);
    }

    Sketch.Mark mark() {
        return new Sketch.Mark(Sketch.Spot.of(position), name(), Sketch.Symbol.DOT);
    }
}
