package org.obrazac.core.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.obrazac.core.Point;
import org.obrazac.core.area.ParcelShape;

/** The corners of a drawing's faces, for finding the one that a text stands beside. */
public final class Corners {
    private final Set<Point> all = new LinkedHashSet<>();
    private final STRtree index = new STRtree();

    public Corners(List<ParcelShape> shapes) {
        shapes.forEach(shape -> shape.rings().forEach(ring -> all.addAll(ring.points())));
        all.forEach(corner -> index.insert(new Envelope(Linework.coordinate(corner)), corner));
    }

    /** Each once, in the order of the faces. */
    public Set<Point> all() {
        return Collections.unmodifiableSet(all);
    }

    public Optional<Point> nearest(Point position, double reach) {
        Envelope near = new Envelope(Linework.coordinate(position));
        near.expandBy(reach);
        List<Point> found = new ArrayList<>();
        index.query(near, item -> found.add((Point) item));
        return found.stream()
                .min(Comparator.comparingDouble(position::distanceTo))
                .filter(corner -> position.distanceTo(corner) <= reach);
    }
}
