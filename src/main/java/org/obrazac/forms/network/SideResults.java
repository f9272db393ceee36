package org.obrazac.forms.network;

import static org.obrazac.result.ResultColumn.filling;
import static org.obrazac.result.ResultColumn.named;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Angles;
import org.obrazac.core.Decimals;
import org.obrazac.core.network.Observation;
import org.obrazac.core.network.conditions.CorrelateAdjustment;
import org.obrazac.core.network.conditions.Route;
import org.obrazac.core.network.weights.BestWeights;
import org.obrazac.core.network.weights.DerivedSide;
import org.obrazac.core.network.weights.Transfer;
import org.obrazac.engine.output.CommonResults;
import org.obrazac.engine.output.Results;
import org.obrazac.engine.output.SheetBuilder;
import org.obrazac.forms.network.read.NetworkTables;
import org.obrazac.report.Listing;
import org.obrazac.report.Sketch;
import org.obrazac.result.ResultColumn;
import org.obrazac.result.ResultRow;
import org.obrazac.result.ResultTable;
import org.obrazac.sheet.NewSheet;
import org.obrazac.text.Message;
import org.obrazac.text.Text;
import org.obrazac.text.messages.ProtocolMessages;
import org.obrazac.text.messages.WeightsMessages;

/** The results of a derived side: its row, its headline and controls, and its section of the protocol. */
final class SideResults {
    private static final int PLACES = 6;
    private static final ResultColumn LENGTH =
            filling(NetworkTables.DERIVED).id("length").inJson().cited();
    private static final ResultColumn ROUTE = named("route").inJson();
    private static final ResultColumn INFLUENCES = named("f").inJson();
    private static final ResultColumn INVERSE_WEIGHT = named("inverseWeight").inJson();

    /** In millimetres, a posteriori. */
    private static final ResultColumn SIGMA = named("sigma").inJson("sigma", 3);

    private static final ResultColumn LEAST_INVERSE_WEIGHT =
            named("leastInverseWeight").inJson();
    private static final ResultColumn BEST_WEIGHTS = named("bestWeights").inJson();
    private static final ResultColumn BEST_SETS = named("bestSets").inJson();

    /** With more observations than this, π and f are not printed. */
    private static final int MOST_LISTED = 1000;

    /**
     * A side as its template sees it.
     *
     * @param advice what is said of the best weights
     * @param sketch of the best weights; null where there are none
     */
    private record Data(
            Text title,
            List<Text> remarks,
            List<Listing> precision,
            List<Text> advice,
            List<Listing> weights,
            @Nullable Sketch sketch) {}

    private final SideStudy study;
    private final AdjustedNetwork adjusted;
    private final DerivedSide side;
    private final boolean planned;
    private final SideTables tables;
    private final ResultRow row;

    SideResults(SideStudy study, Results results) {
        this.study = study;
        this.adjusted = study.adjusted();
        this.side = study.side();
        this.planned = adjusted.typed().isPlan();
        this.tables = new SideTables(study);
        Double m0 = study.m0();
        BestWeights best = study.best();
        row = results.row(study.asked().row())
                .with(CommonResults.FROM, adjusted.name(study.asked().from()))
                .with(CommonResults.TO, adjusted.name(study.asked().to()))
                .with(ROUTE, side.route() == null ? "coordinates" : "triangles")
                .with(
                        INFLUENCES,
                        side.f().stream().map(f -> Decimals.round(f, PLACES)).toList())
                .with(INVERSE_WEIGHT, SideStudy.figure(side.inverseWeight(), PLACES))
                .with(SIGMA, m0 == null ? null : study.error(m0, side.inverseWeight()))
                .with(LEAST_INVERSE_WEIGHT, best == null ? null : SideStudy.figure(best.inverseWeight(), PLACES))
                .with(
                        BEST_WEIGHTS,
                        best == null
                                ? null
                                : best.weights().stream()
                                        .map(p -> SideStudy.figure(p, PLACES))
                                        .toList())
                .with(BEST_SETS, study.sets());
        // A plan's length is only that of its approximate positions.
        row.put(LENGTH, Decimals.round(side.length(), 4))
                .decimals(planned ? 0 : 3)
                .filledIf(!planned);
    }

    ResultRow row() {
        return row;
    }

    /** Adds the sides' controls, their sections and their sheet, once their rows are part of the network's. */
    static void finish(List<SideResults> sides, Results results) {
        SheetBuilder sheet = new SheetBuilder(results.language());
        for (SideResults side : sides) {
            Data data = side.finish(results);
            results.addSection("derived-side", data);
            data.remarks().forEach(remark -> sheet.line(NewSheet.Style.REMARK, remark));
            data.precision().forEach(sheet::listing);
            data.advice().forEach(remark -> sheet.line(NewSheet.Style.REMARK, remark));
            data.weights().forEach(sheet::listing);
        }
        if (!sides.isEmpty()) {
            results.add(sheet.named(Message.of(WeightsMessages.WEIGHTS_SHEET)));
        }
    }

    private Data finish(Results results) {
        headline(results);
        SideControls.of(study).forEach(results::add);
        List<Text> remarks =
                new ArrayList<>(planned ? List.of(Message.of(WeightsMessages.WEIGHTS_PLANNED)) : List.of());
        List<ResultTable> precision = new ArrayList<>(List.of(tables.precision(row.get(LENGTH))));
        if (side.isErrorless()) {
            remarks.add(Message.of(WeightsMessages.WEIGHTS_ERRORLESS));
        } else {
            derivation(remarks, precision);
        }
        BestWeights best = study.best();
        return new Data(
                Message.of(planned ? WeightsMessages.WEIGHTS_PLAN_TITLE : WeightsMessages.WEIGHTS_TITLE, study.name()),
                remarks,
                precision.stream().map(ResultTable::listing).toList(),
                advice(),
                best == null
                        ? List.of()
                        : List.of(tables.best(best).listing(), tables.gain(best).listing()),
                best == null ? null : sketch(best));
    }

    private void headline(Results results) {
        double m0 = Objects.requireNonNullElse(study.m0(), 1.0);
        results.addHeadline(
                SideControls.subject(study),
                row.get(LENGTH),
                side.isErrorless()
                        ? Message.of(ProtocolMessages.UNIT_METRE)
                        : Message.of(
                                study.m0() == null
                                        ? WeightsMessages.WEIGHTS_HEADLINE_EXPECTED
                                        : WeightsMessages.WEIGHTS_HEADLINE,
                                Decimals.round(study.error(m0, side.inverseWeight()), 1),
                                SideTables.ratio(m0, side.inverseWeight())));
    }

    private void derivation(List<Text> remarks, List<ResultTable> precision) {
        Route route = side.route();
        CorrelateAdjustment correlates = adjusted.correlates();
        Transfer transfer = route == null ? null : side.transfer();
        boolean listed = side.f().size() <= MOST_LISTED;
        if (route != null && correlates != null && transfer != null) {
            remarks.add(Message.of(WeightsMessages.WEIGHTS_BY_TRIANGLES, adjusted.names(route.start())));
            precision.add(tables.route(route, correlates.adjusted(), planned));
            if (listed && !correlates.conditions().isEmpty()) {
                precision.add(tables.coefficients(transfer, correlates.conditions()));
            }
            if (transfer.byReduction() == null) {
                remarks.add(Message.of(WeightsMessages.WEIGHTS_NOT_REDUCED, Transfer.MOST_REDUCED));
            }
        } else {
            remarks.add(Message.of(
                    correlates == null ? WeightsMessages.WEIGHTS_BY_COORDINATES : WeightsMessages.WEIGHTS_NO_ROUTE));
        }
        remarks.add(Message.of(WeightsMessages.WEIGHTS_UNITS));
        if (listed) {
            precision.add(tables.influences(transfer));
        } else {
            remarks.add(Message.of(WeightsMessages.WEIGHTS_ABRIDGED, MOST_LISTED));
        }
        precision.add(tables.ways(transfer));
    }

    private List<Text> advice() {
        BestWeights best = study.best();
        if (side.isErrorless()) {
            return List.of();
        } else if (best == null) {
            return List.of(
                    side.f().size() > BestWeights.MOST_OBSERVATIONS
                            ? Message.of(WeightsMessages.WEIGHTS_TOO_LARGE, BestWeights.MOST_OBSERVATIONS)
                            : Message.of(WeightsMessages.WEIGHTS_UNSOLVED));
        }
        List<Text> advice = new ArrayList<>();
        advice.add(Message.of(
                WeightsMessages.WEIGHTS_ADVICE, best.measured().size(), side.f().size()));
        advice.add(Message.of(WeightsMessages.WEIGHTS_NO_REDUNDANCY));
        double ofOne = best.total() / study.totalSets();
        advice.add(
                study.sets() == null
                        ? Message.of(
                                WeightsMessages.SETS_TOO_FEW,
                                study.name(),
                                best.measured().size())
                        : Message.of(
                                WeightsMessages.WEIGHTS_ONE_SET,
                                study.totalSets(),
                                SideTables.figure(ofOne),
                                Decimals.round(1 / Math.sqrt(ofOne), 2)));
        if (adjusted.network().observations().stream().anyMatch(o -> o.kind() == Observation.Kind.LENGTH)) {
            advice.add(Message.of(WeightsMessages.WEIGHTS_WITH_LENGTHS));
        }
        return advice;
    }

    private Sketch sketch(BestWeights best) {
        NetworkSketches sketches = new NetworkSketches(adjusted);
        List<Sketch.Shape> shapes = new ArrayList<>(sketches.lines());
        shapes.add(Sketch.Shape.line(
                List.of(
                        sketches.spot(study.asked().from()),
                        sketches.spot(study.asked().to())),
                Sketch.Pen.ACCENT));
        List<Integer> sets = study.sets();
        List<Double> weights = best.weights();
        List<Sketch.Label> labels = new ArrayList<>();
        for (int i : best.measured()) {
            Observation o = adjusted.network().observations().get(i);
            if (o.kind() == Observation.Kind.ANGLE) {
                shapes.add(arc(o, sketches));
            }
            labels.add(new Sketch.Label(
                    sketches.placeOf(o),
                    sets == null
                            ? Message.of(
                                    WeightsMessages.WEIGHTS_LABEL_WEIGHT,
                                    AdjustedNetwork.number(i),
                                    SideStudy.figure(weights.get(i), 2))
                            : Message.of(WeightsMessages.WEIGHTS_LABEL_SETS, AdjustedNetwork.number(i), sets.get(i))));
        }
        return sketches.sketch(shapes, labels);
    }

    /** From arm to arm, between the station and the angle's label. */
    private Sketch.Shape arc(Observation angle, NetworkSketches sketches) {
        Sketch.Spot station = sketches.spot(angle.station());
        Sketch.Spot label = sketches.placeOf(angle);
        double radius = 0.6 * StrictMath.hypot(label.y() - station.y(), label.x() - station.x());
        double left = adjusted.geometry().bearing(angle.station(), angle.left());
        return Sketch.Shape.line(
                IntStream.rangeClosed(0, 24)
                        .mapToDouble(step -> left + angle.value() * step / 24)
                        .mapToObj(bearing -> new Sketch.Spot(
                                station.y() + radius * Angles.sin(bearing), station.x() + radius * Angles.cos(bearing)))
                        .toList(),
                Sketch.Pen.ACCENT);
    }
}
