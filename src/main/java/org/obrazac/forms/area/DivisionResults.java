package org.obrazac.forms.area;

import static org.obrazac.forms.area.AreaResults.AREA;
import static org.obrazac.forms.area.AreaResults.BALANCED;
import static org.obrazac.forms.area.AreaResults.CORRECTION;
import static org.obrazac.forms.area.AreaResults.ROUNDED;
import static org.obrazac.forms.area.Balancing.DIFFERENCE;
import static org.obrazac.forms.area.Balancing.PARCEL;
import static org.obrazac.result.Expression.solved;
import static org.obrazac.result.Expression.sum;
import static org.obrazac.result.ResultColumn.named;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_CUT_PARALLEL;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_CUT_PARALLEL_THROUGH;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_CUT_REST;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_CUT_SQUARE;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_CUT_SQUARE_THROUGH;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_CUT_THROUGH;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_CUT_TWO_POINTS;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_CUT_WIDE;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_FINAL_TOO_FAR;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_HEADLINE;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_OF;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_ROUNDED_SUM;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.core.area.LengthUnit;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.engine.output.Results;
import org.obrazac.forms.area.geometry.DividedParcel;
import org.obrazac.forms.area.read.AreaTables;
import org.obrazac.forms.area.read.DivisionTable;
import org.obrazac.forms.area.read.State;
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

    private final Lot lot;
    private final DividedParcel divided;
    private final Results results;
    private final List<ResultRow> parts = new ArrayList<>();

    /** By the new parcels' rows: the areas that a contract fixes, or that take no correction. */
    private final Map<ResultRow, BigDecimal> fixed = new HashMap<>();

    /** What the new parcels' whole square metres must add up to; null where nothing settles that. */
    private final @Nullable BigDecimal total;

    private final boolean balanced;

    /** Makes a parcel's new parcels, and balances them. */
    DivisionResults(Lot lot, DividedParcel divided, Results results) {
        this.lot = lot;
        this.divided = divided;
        this.results = results;
        for (DividedParcel.Part part : divided.parts()) {
            TypedDivision.Part typed = part.typed();
            ResultRow row = AreaResults.measure(
                            AreaResults.figure(results.row(typed.row()), typed.name(), results),
                            part.shape(),
                            solved(part.shape().doubleArea()),
                            divided.unit())
                    .with(PART_OF, lot.name());
            parts.add(row);
            lot.addChild(divided, part, row);
            if (typed.finalArea() != null || CommonColumns.isMarked(typed.row(), AreaTables.NO_CORRECTION)) {
                fixed.put(row, Objects.requireNonNullElse(typed.finalArea(), row.number(ROUNDED)));
            }
        }
        // A state, parts and a contract need whole square metres that add up, even to an area that is not official.
        boolean mustAddUp =
                !fixed.isEmpty() || !lot.parts().isEmpty() || (lot.state() == State.OLD && !lot.hasOfficial());
        total = lot.settledArea().orElse(mustAddUp ? lot.row().number(ROUNDED) : null);
        balanced = total != null && Balancing.share(solved(total), parts, fixed, results);
    }

    /** Adds its controls and its section. */
    void finish(LotSketches sketches, Findings findings) {
        Text title = Message.of(DIVISION_OF, lot.name());
        List<Check> checks = new ArrayList<>(DivisionControls.of(divided, title, findings));
        BigDecimal rounded = sum(ROUNDED, parts).number();
        if (total != null && (balanced || !fixed.isEmpty())) {
            BigDecimal sum = balanced
                    ? sum(BALANCED, parts).number()
                    : Decimals.sum(parts, row -> fixed.getOrDefault(row, row.number(ROUNDED)));
            checks.add(Balancing.addsUp(title, sum, total, divided.typed().ref()));
            checkContracts(total.subtract(rounded), findings);
        } else if (!Decimals.same(rounded, lot.row().number(ROUNDED))) {
            findings.note(
                    divided.typed().ref(),
                    DIVISION_ROUNDED_SUM,
                    rounded,
                    lot.row().number(ROUNDED),
                    AreaTables.OFFICIAL,
                    AreaTables.LIMIT);
        }
        checks.forEach(results::add);
        lot.children().stream()
                .filter(child -> child.children().isEmpty())
                .forEach(child -> AreaResults.addHeadline(Message.of(DIVISION_HEADLINE, child.name()), child, results));
        Change change = Change.ofDivision(lot);
        Expression whole = solved(divided.areaOf(divided.shape()));
        results.add("divisions", new ResultRow())
                .with(PARCEL.inJson(), lot.name())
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
                        ResultRow.views(summary()),
                        checks.stream().map(Check::control).toList(),
                        Boundaries.of(lot, whole, corner -> false).view(),
                        ResultRow.views(lot.children().stream()
                                .map(child -> Boundaries.of(child, change.isNewCorner()))
                                .toList()),
                        sketches.before(change),
                        sketches.after(change, lot.children())));
    }

    /** A fixed area may differ from that of its corners by the whole correction and by rounding, and by no more. */
    private void checkContracts(BigDecimal correction, Findings findings) {
        for (int i = 0; i < parts.size(); i++) {
            TypedDivision.Part typed = divided.parts().get(i).typed();
            BigDecimal wanted = typed.finalArea();
            BigDecimal rounded = parts.get(i).number(ROUNDED);
            if (wanted != null
                    && wanted.subtract(rounded)
                                    .abs()
                                    .compareTo(correction
                                            .abs()
                                            .add(divided.tolerance())
                                            .add(BigDecimal.valueOf(parts.size())))
                            > 0) {
                findings.error(
                        typed.row().ref(DivisionTable.FINAL), DIVISION_FINAL_TOO_FAR, typed.name(), wanted, rounded);
            }
        }
    }

    private List<ResultRow> summary() {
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
        List<String> through = typed.through();
        if (through.size() > 1) {
            return Message.of(DIVISION_CUT_TWO_POINTS, through.get(0), through.get(1));
        }
        if (!through.isEmpty() && part.wanted() != null) {
            return Message.of(DIVISION_CUT_THROUGH, typed.from(), typed.to(), through.get(0));
        }
        Text direction =
                Message.of(typed.square() ? DIVISION_CUT_SQUARE : DIVISION_CUT_PARALLEL, typed.from(), typed.to());
        BigDecimal width = typed.width();
        if (width != null) {
            return Message.of(DIVISION_CUT_WIDE, direction, Decimals.padded(width, 2));
        }
        return through.isEmpty()
                ? direction
                : Message.of(
                        typed.square() ? DIVISION_CUT_SQUARE_THROUGH : DIVISION_CUT_PARALLEL_THROUGH,
                        typed.from(),
                        typed.to(),
                        through.get(0));
    }
}
