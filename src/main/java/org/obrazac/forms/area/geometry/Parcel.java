package org.obrazac.forms.area.geometry;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.obrazac.core.Decimals;
import org.obrazac.core.Point;
import org.obrazac.core.area.Arc;
import org.obrazac.core.area.ParcelShape;
import org.obrazac.core.area.Ring;
import org.obrazac.core.area.ShapeError;
import org.obrazac.engine.points.Plausibility;
import org.obrazac.engine.points.PointEntry;
import org.obrazac.engine.points.Points;
import org.obrazac.forms.area.read.AreaTables;
import org.obrazac.forms.area.read.TypedParcel;
import org.obrazac.forms.area.read.TypedParcel.TypedRing;
import org.obrazac.sheet.Findings;
import org.obrazac.table.read.Row;
import org.obrazac.text.messages.AreaMessages;

/** A typed parcel with its computed geometry. The rings of both stand in the same order. */
public record Parcel(TypedParcel typed, ParcelShape shape, boolean sound) {
    /** Computes a parcel and reports its flaws; empty where an arc had to be refused. */
    public static Optional<Parcel> compute(TypedParcel typed, Points points, Findings findings) {
        int decimals = Math.max(
                2,
                typed.entries()
                        .mapToInt(entry -> entry.position(points).decimals())
                        .max()
                        .orElse(0));
        List<Ring> rings = new ArrayList<>();
        for (TypedRing ring : typed.rings()) {
            List<Point> corners = ring.corners().stream()
                    .map(entry -> entry.position(points).padded(decimals))
                    .toList();
            rings.add(Ring.of(ring.kind(), corners, arcs(ring, corners, findings)));
        }
        Plausibility.checkCorners(typed.rings().get(0).corners().stream()
                .map(entry -> entry.located(points))
                .toList());
        Plausibility.checkPoints(typed.rings().stream()
                .filter(ring -> !ring.kind().isLocal())
                .flatMap(ring -> ring.corners().stream())
                .map(entry -> entry.located(points))
                .toList());
        if (findings.refused()) {
            return Optional.empty();
        }
        ParcelShape shape = new ParcelShape(rings);
        Optional<ShapeError> error = ShapeError.of(shape);
        error.ifPresent(f -> report(f, typed.name(), typed.rings().get(f.ring()).corners(), findings));
        return Optional.of(new Parcel(typed, shape, error.isEmpty()));
    }

    private static List<Arc> arcs(TypedRing ring, List<Point> corners, Findings findings) {
        List<Arc> arcs = new ArrayList<>();
        for (int i = 0; i < ring.entries().size(); i++) {
            Row row = ring.entries().get(i).row();
            BigDecimal radius = row.number(AreaTables.RADIUS);
            // Offices write 0 for a straight side.
            if (radius == null || radius.signum() == 0) {
                continue;
            }
            if (i >= corners.size()) {
                BigDecimal original =
                        ring.entries().get(i - corners.size()).row().number(AreaTables.RADIUS);
                if (original == null || !Decimals.same(original, radius)) {
                    findings.refuse(row.ref(AreaTables.RADIUS), AreaMessages.RADIUS_ON_CLOSING_ROW);
                }
                continue;
            }
            Arc arc =
                    new Arc(i, corners.get(i).distanceTo(corners.get((i + 1) % corners.size())), radius.doubleValue());
            if (arc.spansChord() && arc.chord() > 0) {
                arcs.add(arc);
            } else {
                findings.refuse(
                        row.ref(AreaTables.RADIUS),
                        AreaMessages.RADIUS_TOO_SHORT,
                        radius,
                        Decimals.round(arc.chord(), 2));
            }
        }
        return arcs;
    }

    public static void report(ShapeError error, String name, List<PointEntry> corners, Findings findings) {
        PointEntry from = corners.get(error.side());
        switch (error.kind()) {
            case CROSSING ->
                findings.error(
                        from.ref(),
                        AreaMessages.OUTLINE_CROSSES,
                        name,
                        from.name(),
                        corners.get((error.side() + 1) % corners.size()).name(),
                        Decimals.round(error.at().y(), 2),
                        Decimals.round(error.at().x(), 2));
            case NO_AREA -> findings.error(from.ref(), AreaMessages.FIGURE_WITHOUT_AREA, name);
            case HOLE_OUTSIDE -> findings.error(from.ref(), AreaMessages.HOLE_OUTSIDE, name);
            case HOLES_OVERLAP -> findings.error(from.ref(), AreaMessages.HOLES_OVERLAP, name);
        }
    }

    /** In whole square metres. */
    public BigDecimal roundedArea() {
        return Decimals.round(Measures.squareMetres(shape.doubleArea(), typed.unit()), 0);
    }

    public String name() {
        return typed.name();
    }

    /** The named corners of the outline and the holes. */
    public List<Corner> corners() {
        List<Corner> corners = new ArrayList<>();
        for (int r = 0; r < shape.rings().size(); r++) {
            Ring ring = shape.rings().get(r);
            for (int i = 0; !ring.kind().isLocal() && i < ring.points().size(); i++) {
                corners.add(new Corner(
                        typed.rings().get(r).entries().get(i), ring.points().get(i)));
            }
        }
        return corners;
    }
}
