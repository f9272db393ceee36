package org.obrazac.export;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.obrazac.core.Decimals;
import org.obrazac.core.Point;
import org.obrazac.core.area.Arc;
import org.obrazac.core.area.Coverage;
import org.obrazac.core.area.Ring;
import org.obrazac.report.Plan;

/** A drawing of points, boundaries and their names. The drawing's x is Y, and its y is X. */
final class Dxf {
    private static final String TEXT_HEIGHT = "1.0";
    private static final Point LINE = new Point(BigDecimal.ZERO, new BigDecimal("1.5"));

    /** A tag of MTEXT holds 250 characters, and an escaped letter takes seven. */
    private static final int LETTERS_IN_TAG = 35;

    private enum Layer {
        POINTS,
        POINT_NAMES,
        FIGURES,
        HOLES,
        FIGURE_NAMES,
        CONTROL_GROUPS,
        CONTROL_GROUP_NAMES,
        ADDITIONS,
        DEDUCTIONS,
        OLD_FIGURES,
        OLD_FIGURE_NAMES,
        PARTS,
        PART_NAMES,
        REST_NAMES,
        POINT_CODES
    }

    private static final Map<Layer, Layer> NAMES = Map.of(
            Layer.FIGURES,
            Layer.FIGURE_NAMES,
            Layer.CONTROL_GROUPS,
            Layer.CONTROL_GROUP_NAMES,
            Layer.OLD_FIGURES,
            Layer.OLD_FIGURE_NAMES,
            Layer.PARTS,
            Layer.PART_NAMES);

    private final DxfDialect dialect;
    private final DxfTags out;

    private final boolean inHvats;

    private Dxf(DxfDialect dialect, Plan plan) {
        this.dialect = dialect;
        this.inHvats = plan.inHvats();
        this.out = new DxfTags(
                dialect,
                Stream.concat(Stream.of("0"), Stream.of(Layer.values()).map(Layer::name))
                        .toList(),
                inHvats || plan.areas().stream().anyMatch(area -> !area.strips().isEmpty()));
    }

    static byte[] of(Plan plan) {
        Dxf dxf = new Dxf(
                DxfDialect.of(Stream.concat(
                        plan.places().stream()
                                .flatMap(place ->
                                        Stream.concat(Stream.of(place.name()), Stream.ofNullable(place.code()))),
                        plan.areas().stream()
                                .flatMap(area -> Stream.concat(
                                        Stream.of(label(area.name(), area.use())),
                                        Stream.ofNullable(area.rest()).map(rest -> label(rest.name(), rest.use())))))),
                plan);
        plan.places().forEach(dxf::place);
        plan.areas().forEach(dxf::area);
        return dxf.out.finish();
    }

    private void place(Plan.Place place) {
        out.entity("POINT", Layer.POINTS.name(), "AcDbPoint");
        at(place.position())
                .tag(
                        30,
                        Objects.requireNonNullElse(place.height(), BigDecimal.ZERO)
                                .toPlainString());
        text(Layer.POINT_NAMES, place.position(), place.name());
        // A code stands a line under its point's name.
        Optional.ofNullable(place.code())
                .ifPresent(code -> text(Layer.POINT_CODES, place.position().minus(LINE), code));
    }

    private void area(Plan.Area area) {
        Layer layer = switch (area.kind()) {
            case PARCEL -> Layer.FIGURES;
            case OLD_PARCEL -> Layer.OLD_FIGURES;
            case PART -> Layer.PARTS;
            case CONTROL_GROUP -> Layer.CONTROL_GROUPS;
            case ADDITION -> Layer.ADDITIONS;
            case DEDUCTION -> Layer.DEDUCTIONS;
        };
        area.rings()
                .forEach(ring -> ring(
                        ring.kind() == Ring.Kind.HOLE && layer == Layer.FIGURES ? Layer.HOLES : layer,
                        ring,
                        ring.kind() == Ring.Kind.OUTLINE ? area.strips() : List.of()));
        Layer names = NAMES.get(layer);
        if (names != null) {
            Point inside =
                    Coverage.inside(area.rings().stream().map(Ring::traced).toList());
            text(names, inside, label(area.name(), area.use()));
            Optional.ofNullable(area.rest())
                    .ifPresent(rest -> text(Layer.REST_NAMES, inside.minus(LINE), label(rest.name(), rest.use())));
        }
    }

    private static String label(String name, String use) {
        return use.isEmpty() ? name : name + " " + use;
    }

    /** What no line shows: the unit, and the strips as they were measured. The drawn ones are fitted to the parcel's corners, which changes their areas. */
    private void extendedData(List<Plan.Strip> strips) {
        if (inHvats || !strips.isEmpty()) {
            out.tag(1001, DxfTags.APPLICATION);
        }
        if (inHvats) {
            out.tag(1000, "HVAT");
        }
        for (Plan.Strip strip : strips) {
            Ring ring = strip.ring();
            out.tag(1000, ring.kind().name());
            for (int i = 0; i < ring.points().size(); i++) {
                out.tag(1040, ring.points().get(i).y().toPlainString())
                        .tag(1040, ring.points().get(i).x().toPlainString())
                        .tag(
                                1040,
                                BigDecimal.valueOf(
                                                ring.arcOver(i).map(Arc::radius).orElse(0.0))
                                        .toPlainString())
                        .tag(1070, strip.shared().get(i).toString());
            }
        }
    }

    private void ring(Layer layer, Ring ring, List<Plan.Strip> strips) {
        String polyline = out.entity("POLYLINE", layer.name(), "AcDb2dPolyline");
        at(new Point(BigDecimal.ZERO, BigDecimal.ZERO)).tag(66, "1").tag(70, "1");
        extendedData(strips);
        Map<Integer, Arc> arcs = ring.arcs().stream().collect(Collectors.toMap(Arc::side, arc -> arc));
        for (int i = 0; i < ring.points().size(); i++) {
            out.part(polyline, "VERTEX", layer.name(), "AcDbVertex", "AcDb2dVertex");
            at(ring.points().get(i));
            Arc arc = arcs.get(i);
            if (arc != null) {
                // A bulge is positive counter-clockwise, as an outward arc runs in a ring whose sum by y is positive.
                double sign = Math.signum(arc.radius()) * ring.products().byY().signum();
                out.tag(
                        42,
                        Decimals.round(sign * StrictMath.tan(arc.angle() / 4), 12)
                                .toPlainString());
            }
        }
        out.part(polyline, "SEQEND", layer.name());
    }

    private void text(Layer layer, Point position, String text) {
        if (dialect == DxfDialect.UNICODE) {
            out.entity("MTEXT", layer.name(), "AcDbMText");
            // It hangs by its bottom left corner, as TEXT does.
            at(position).tag(40, TEXT_HEIGHT).tag(71, "7");
            for (int from = 0; from < text.length(); from += LETTERS_IN_TAG) {
                int to = Math.min(text.length(), from + LETTERS_IN_TAG);
                out.tag(to < text.length() ? 3 : 1, dialect.escaped(text.substring(from, to)));
            }
        } else {
            out.entity("TEXT", layer.name());
            at(position).tag(40, TEXT_HEIGHT).tag(1, dialect.escaped(text));
        }
    }

    private DxfTags at(Point position) {
        return out.tag(10, position.y().toPlainString()).tag(20, position.x().toPlainString());
    }
}
