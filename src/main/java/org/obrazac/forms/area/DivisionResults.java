package org.obrazac.forms.area;

import static org.obrazac.forms.area.AreaResults.AREA;
import static org.obrazac.forms.area.AreaResults.BALANCED;
import static org.obrazac.forms.area.AreaResults.CORRECTION;
import static org.obrazac.forms.area.AreaResults.ROUNDED;
import static org.obrazac.forms.area.Balancing.DIFFERENCE;
import static org.obrazac.forms.area.Balancing.PARCEL;
import static org.obrazac.result.Expression.constant;
import static org.obrazac.result.Expression.sum;
import static org.obrazac.result.ResultColumn.named;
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
import java.util.Map;
import java.util.Optional;
import org.obrazac.core.Decimals;
import org.obrazac.core.Point;
import org.obrazac.core.area.LengthUnit;
import org.obrazac.core.area.ParcelShape;
import org.obrazac.core.area.Ring;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.output.CommonResults;
import org.obrazac.engine.output.Results;
import org.obrazac.forms.area.geometry.DividedParcel;
import org.obrazac.forms.area.geometry.Measures;
import org.obrazac.forms.area.geometry.Parcel;
import org.obrazac.forms.area.read.AreaTables;
import org.obrazac.forms.area.read.TypedDivision;
import org.obrazac.report.Control;
import org.obrazac.report.Sketch;
import org.obrazac.result.Check;
import org.obrazac.result.Expression;
import org.obrazac.result.ResultColumn;
import org.obrazac.result.ResultRow;
import org.obrazac.sheet.Findings;
import org.obrazac.text.Message;
import org.obrazac.text.Text;

/** The results of a division: its new parcels, its controls and its section of the protocol. */
final class DivisionResults {
    private static final ResultColumn PART_OF = named("partOf").inJson();
    private static final ResultColumn CUT = named("cut");
    private static final ResultColumn WANTED = named("wantedArea").decimals(2);
    private static final ResultColumn PART_NAMES = named("parts").inJson();
    private static final ResultColumn TOLERANCE = named("tolerance").inJson();
    private static final ResultColumn CORNERS = named("corners");

    /** Of the side that leaves a corner. */
    private static final ResultColumn LENGTH = named("length").decimals(2);

    private static final ResultColumn REMARK = named("remark");

    /**
     * What the template sees.
     *
     * @param balanced whether the parts were balanced to the parcel's final area
     */
    private record Data(
            Text title,
            LengthUnit unit,
            boolean balanced,
            List<Object> parts,
            List<Control> controls,
            Map<String, Object> before,
            List<Object> after,
            Sketch sketchBefore,
            Sketch sketchAfter) {}

    private final DividedParcel divided;
    private final Results results;
    private final List<ResultRow> parts;

    private DivisionResults(DividedParcel divided, Results results) {
        this.divided = divided;
        this.results = results;
        this.parts = divided.parts().stream()
                .map(part -> AreaResults.parcel(
                                results.row(part.typed().row()),
                                part.typed().name(),
                                part.shape(),
                                constant(part.shape().doubleArea()),
                                divided.unit(),
                                results)
                        .with(PART_OF, divided.parcel().name()))
                .toList();
    }

    /**
     * States one division.
     *
     * @param finalArea what the parts' whole square metres must add up to
     */
    static void write(DividedParcel divided, Optional<BigDecimal> finalArea, FormContext context) {
        new DivisionResults(divided, context.results()).write(finalArea, context.findings());
    }

    private void write(Optional<BigDecimal> finalArea, Findings findings) {
        Parcel parcel = divided.parcel();
        Text title = Message.of(DIVISION_OF, parcel.name());
        List<Check> checks = new ArrayList<>(DivisionControls.of(divided, title, findings));
        boolean balanced = finalArea.isPresent() && Balancing.share(finalArea.get(), parts, results);
        BigDecimal rounded = sum(ROUNDED, parts).number();
        if (balanced) {
            checks.add(Balancing.addsUp(title, sum(BALANCED, parts).number(), finalArea.orElseThrow()));
        } else if (!Decimals.same(rounded, parcel.roundedArea())) {
            findings.note(
                    divided.typed().ref(),
                    DIVISION_ROUNDED_SUM,
                    rounded,
                    parcel.roundedArea(),
                    AreaTables.OFFICIAL,
                    AreaTables.LIMIT);
        }
        checks.forEach(results::add);
        List<ResultRow> after = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            DividedParcel.Part part = divided.parts().get(i);
            after.add(state(part.typed().name(), part.shape(), parts.get(i).get(AREA)));
            AreaResults.addHeadline(Message.of(DIVISION_HEADLINE, part.typed().name()), parts.get(i), results);
            AreaPlan.add(divided, part, results.plan());
        }
        Expression whole = constant(divided.areaOf(parcel.shape()));
        results.add("divisions", new ResultRow())
                .with(PARCEL.inJson(), parcel.name())
                .with(
                        PART_NAMES,
                        divided.parts().stream()
                                .map(part -> part.typed().name())
                                .toList())
                .with(DIFFERENCE, sum(AREA, parts).minus(whole))
                .with(TOLERANCE, divided.tolerance());
        results.addSection(
                "division",
                new Data(
                        title,
                        divided.unit(),
                        balanced,
                        ResultRow.views(summary(balanced)),
                        checks.stream().map(Check::control).toList(),
                        state(parcel.name(), parcel.shape(), whole).view(),
                        ResultRow.views(after),
                        DivisionSketches.before(divided),
                        DivisionSketches.after(divided)));
    }

    private List<ResultRow> summary(boolean balanced) {
        List<ResultRow> rows = new ArrayList<>();
        for (DividedParcel.Part part : divided.parts()) {
            ResultRow row = Balancing.listed(parts.get(rows.size()))
                    .with(CUT, cutOf(part))
                    .with(WANTED, part.wanted());
            rows.add(row.with(DIFFERENCE, row.has(WANTED) ? row.get(AREA).minus(row.get(WANTED)) : null));
        }
        ResultRow total = new ResultRow()
                .with(PARCEL, "Σ")
                .with(AREA.decimals(2), sum(AREA, parts))
                .with(ROUNDED, sum(ROUNDED, parts))
                .asTotal();
        rows.add(
                balanced ? total.with(CORRECTION, sum(CORRECTION, parts)).with(BALANCED, sum(BALANCED, parts)) : total);
        return rows;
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

    /** A parcel before or after the division, with a row for each corner. */
    private ResultRow state(String name, ParcelShape shape, Expression area) {
        List<ResultRow> corners = new ArrayList<>();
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
                corners.add(new ResultRow()
                        .with(CommonResults.POINT, divided.nameOf(corner))
                        .with(CommonResults.Y, corner.y())
                        .with(CommonResults.X, corner.x())
                        .with(CommonResults.TO, divided.nameOf(points.get((i + 1) % points.size())))
                        .with(LENGTH, ring.sideLength(i))
                        .with(REMARK, (Text) language -> Text.of(remarks, language)));
            }
        }
        return new ResultRow()
                .with(PARCEL, name)
                .with(AREA, area)
                .with(AreaResults.OTHER_UNITS, Measures.inOtherUnits(shape.doubleArea(), divided.unit()))
                .with(CORNERS, corners);
    }
}
