package org.obrazac.forms.area;

import static org.obrazac.text.messages.ParcelMessages.DIVISION_ARC;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_CUT_PARALLEL;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_CUT_PARALLEL_THROUGH;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_CUT_REST;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_CUT_THROUGH;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_HEADLINE;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_NEW_CORNER;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_OF;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_ROUNDED_SUM;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.core.Point;
import org.obrazac.core.area.Balance;
import org.obrazac.core.area.LengthUnit;
import org.obrazac.core.area.ParcelShape;
import org.obrazac.core.area.Ring;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.Results;
import org.obrazac.report.Cited;
import org.obrazac.report.Control;
import org.obrazac.report.Listing;
import org.obrazac.report.Section;
import org.obrazac.report.Sketch;
import org.obrazac.table.read.Row;
import org.obrazac.text.Message;
import org.obrazac.text.Text;

/** Hands back a division: its cells, its new parcels, its controls and its section of the protocol. */
final class DivisionReport {
    private record DivisionResult(String parcel, List<String> parts, BigDecimal difference, BigDecimal tolerance) {}

    /** A corner, with the side that leaves it. */
    private record CornerView(String point, BigDecimal y, BigDecimal x, String to, BigDecimal length, Text remark) {}

    private record StateView(String parcel, Object area, Text otherUnits, List<CornerView> corners) {}

    /** A row of the summary. A cell that does not apply is missing. */
    private record PartView(
            Listing.Kind kind,
            String parcel,
            @Nullable Text cut,
            @Nullable BigDecimal wantedArea,
            Object area,
            @Nullable Text difference,
            Object roundedArea,
            @Nullable Text correction,
            @Nullable Object balancedArea) {}

    /**
     * What the template sees.
     *
     * @param balanced whether the parts were balanced to the parcel's final area
     */
    private record Data(
            Text title,
            LengthUnit unit,
            boolean balanced,
            List<PartView> parts,
            List<Control> controls,
            StateView before,
            List<StateView> after,
            Sketch sketchBefore,
            Sketch sketchAfter) {}

    private final DividedParcel divided;
    private final FormContext context;
    private final Text title;
    private final List<BigDecimal> areas;
    private final List<BigDecimal> rounded;

    /** Empty where the parcel has no final area to be shared. */
    private final List<BigDecimal> finals;

    private final List<Control> controls = new ArrayList<>();

    private DivisionReport(DividedParcel divided, Optional<BigDecimal> finalArea, FormContext context) {
        this.divided = divided;
        this.context = context;
        title = Message.of(DIVISION_OF, divided.parcel().name());
        areas = divided.parts().stream()
                .map(part -> divided.areaOf(part.shape()))
                .toList();
        rounded = divided.parts().stream()
                .map(part -> Decimals.round(Measures.squareMetres(part.shape().doubleArea(), divided.unit()), 0))
                .toList();
        List<BigDecimal> corrections = finalArea
                .filter(any -> rounded.stream().anyMatch(area -> area.signum() > 0))
                .map(total -> Balance.corrections(rounded, total))
                .orElse(List.of());
        finals = IntStream.range(0, corrections.size())
                .mapToObj(i -> rounded.get(i).add(corrections.get(i)))
                .toList();
        controls.addAll(DivisionControls.of(divided, title, context.findings()));
        if (!finals.isEmpty()) {
            controls.add(Balancing.sumControl(title, finals, finalArea.orElseThrow()));
        }
    }

    /**
     * Writes one division.
     *
     * @param finalArea what the parts' whole square metres must add up to
     */
    static void write(DividedParcel divided, Optional<BigDecimal> finalArea, FormContext context) {
        DivisionReport report = new DivisionReport(divided, finalArea, context);
        report.fill();
        report.tell();
    }

    private void fill() {
        List<Row> rows =
                divided.parts().stream().map(part -> part.typed().row()).toList();
        for (int i = 0; i < rows.size(); i++) {
            context.cells().put(rows.get(i), AreaTables.AREA, areas.get(i));
        }
        if (!finals.isEmpty()) {
            Balancing.fill(rows, rounded, finals, context.cells());
        }
    }

    private void tell() {
        Results results = context.results();
        List<PartView> rows = new ArrayList<>();
        List<StateView> after = new ArrayList<>();
        for (int i = 0; i < areas.size(); i++) {
            DividedParcel.Part part = divided.parts().get(i);
            String name = part.typed().name();
            BigDecimal last = finals.isEmpty() ? null : finals.get(i);
            String ref = results.add(
                    "figures",
                    FigureResult.of(
                            name,
                            part.shape(),
                            divided.unit(),
                            null,
                            last,
                            divided.parcel().name()));
            Cited area = new Cited(
                    Decimals.round(Measures.squareMetres(part.shape().doubleArea(), divided.unit()), 2), ref + "/area");
            BigDecimal wanted = part.wanted() == null ? null : Decimals.round(part.wanted(), 2);
            rows.add(new PartView(
                    Listing.Kind.BODY,
                    name,
                    cutOf(part),
                    wanted,
                    area,
                    wanted == null ? null : Balancing.signed(area.value().subtract(wanted)),
                    new Cited(rounded.get(i), ref + "/roundedArea"),
                    last == null ? null : Balancing.signed(last.subtract(rounded.get(i))),
                    last == null ? null : new Cited(last, ref + "/balancedArea")));
            after.add(state(name, part.shape(), new Cited(areas.get(i), ref + "/area")));
            results.add(Measures.headline(
                    Message.of(DIVISION_HEADLINE, name), part.shape().doubleArea(), divided.unit(), last, ref));
            AreaPlan.add(divided, part, results.plan());
        }
        BigDecimal sum = Decimals.sum(areas, area -> area);
        BigDecimal roundedSum = Decimals.sum(rounded, area -> area);
        BigDecimal finalSum = finals.isEmpty() ? null : Decimals.sum(finals, area -> area);
        rows.add(new PartView(
                Listing.Kind.TOTAL,
                "Σ",
                null,
                null,
                Decimals.round(sum, 2),
                null,
                roundedSum,
                finalSum == null ? null : Balancing.signed(finalSum.subtract(roundedSum)),
                finalSum));
        Parcel parcel = divided.parcel();
        if (finals.isEmpty() && !Decimals.same(roundedSum, parcel.roundedArea())) {
            context.findings()
                    .note(
                            divided.typed().ref(),
                            DIVISION_ROUNDED_SUM,
                            roundedSum,
                            parcel.roundedArea(),
                            AreaTables.OFFICIAL,
                            AreaTables.LIMIT);
        }
        BigDecimal whole = divided.areaOf(parcel.shape());
        results.add(
                "divisions",
                new DivisionResult(
                        parcel.name(),
                        after.stream().map(StateView::parcel).toList(),
                        sum.subtract(whole),
                        divided.tolerance()));
        controls.forEach(results::add);
        results.add(new Section(
                "division",
                new Data(
                        title,
                        divided.unit(),
                        !finals.isEmpty(),
                        rows,
                        controls,
                        state(parcel.name(), parcel.shape(), whole),
                        after,
                        DivisionSketches.before(divided),
                        DivisionSketches.after(divided))));
    }

    private static Text cutOf(DividedParcel.Part part) {
        TypedDivision.Part typed = part.typed();
        if (part.tolerance() == null) {
            return Message.of(DIVISION_CUT_REST);
        }
        return typed.through() == null
                ? Message.of(DIVISION_CUT_PARALLEL, typed.from(), typed.to())
                : Message.of(
                        part.wanted() == null ? DIVISION_CUT_PARALLEL_THROUGH : DIVISION_CUT_THROUGH,
                        typed.from(),
                        typed.to(),
                        typed.through());
    }

    private StateView state(String name, ParcelShape shape, Object area) {
        List<CornerView> corners = new ArrayList<>();
        for (Ring ring : shape.boundary()) {
            List<Point> points = ring.points();
            for (int i = 0; i < points.size(); i++) {
                Point corner = points.get(i);
                List<Text> remarks = new ArrayList<>();
                if (ring.kind() == Ring.Kind.HOLE) {
                    remarks.add(AreaTables.HOLE);
                }
                if (divided.newCorners().contains(corner.stripped())) {
                    remarks.add(Message.of(DIVISION_NEW_CORNER));
                }
                ring.arcOver(i)
                        .ifPresent(arc -> remarks.add(
                                Message.of(DIVISION_ARC, Decimals.padded(BigDecimal.valueOf(arc.radius()), 2))));
                corners.add(new CornerView(
                        divided.nameOf(corner),
                        corner.y(),
                        corner.x(),
                        divided.nameOf(points.get((i + 1) % points.size())),
                        Decimals.round(ring.sideLength(i), 2),
                        language -> Text.of(remarks, language)));
            }
        }
        return new StateView(name, area, Measures.inOtherUnits(shape.doubleArea(), divided.unit()), corners);
    }
}
