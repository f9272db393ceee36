package org.obrazac.forms.network;

import java.math.BigDecimal;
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
import org.obrazac.engine.FormContext;
import org.obrazac.engine.Results;
import org.obrazac.engine.SheetBuilder;
import org.obrazac.report.Cited;
import org.obrazac.report.Headline;
import org.obrazac.report.Listing;
import org.obrazac.report.Section;
import org.obrazac.report.Sketch;
import org.obrazac.sheet.NewSheet;
import org.obrazac.text.Message;
import org.obrazac.text.Text;
import org.obrazac.text.messages.ProtocolMessages;
import org.obrazac.text.messages.WeightsMessages;

/** Hands back a derived side: its cell, its headlines and controls, and its section of the protocol. */
final class SideReport {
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
    private final Adjusted adjusted;
    private final DerivedSide side;
    private final boolean planned;
    private final SideListings listings;

    private SideReport(SideStudy study) {
        this.study = study;
        this.adjusted = study.adjusted();
        this.side = study.side();
        this.planned = adjusted.typed().isPlan();
        this.listings = new SideListings(study);
    }

    static void write(List<SideStudy> studies, FormContext context) {
        SheetBuilder sheet = new SheetBuilder(context.language());
        for (int s = 0; s < studies.size(); s++) {
            Data data = new SideReport(studies.get(s)).write(NetworkResult.REF + "/sides/" + s, context);
            context.results().add(new Section("derived-side", data));
            data.remarks().forEach(remark -> sheet.line(NewSheet.Style.REMARK, remark));
            data.precision().forEach(sheet::listing);
            data.advice().forEach(remark -> sheet.line(NewSheet.Style.REMARK, remark));
            data.weights().forEach(sheet::listing);
        }
        if (!studies.isEmpty()) {
            context.results().add(sheet.named(Message.of(WeightsMessages.WEIGHTS_SHEET)));
        }
    }

    private Data write(String ref, FormContext context) {
        BigDecimal length = Decimals.round(study.result().length(), planned ? 0 : 3);
        Cited cited = new Cited(length, ref + "/length");
        if (!planned) {
            context.cells().put(study.asked().row(), NetworkTables.DERIVED, length);
        }
        headline(cited, context.results());
        SideControls.write(study, context);
        List<Text> remarks =
                new ArrayList<>(planned ? List.of(Message.of(WeightsMessages.WEIGHTS_PLANNED)) : List.of());
        List<Listing> precision = new ArrayList<>(List.of(listings.precision(cited)));
        if (side.isErrorless()) {
            remarks.add(Message.of(WeightsMessages.WEIGHTS_ERRORLESS));
        } else {
            derivation(remarks, precision);
        }
        BestWeights best = study.best();
        return new Data(
                Message.of(planned ? WeightsMessages.WEIGHTS_PLAN_TITLE : WeightsMessages.WEIGHTS_TITLE, study.name()),
                remarks,
                precision,
                advice(),
                best == null ? List.of() : List.of(listings.best(best), listings.gain(best)),
                best == null ? null : sketch(best));
    }

    private void headline(Cited length, Results results) {
        double m0 = Objects.requireNonNullElse(study.m0(), 1.0);
        results.add(new Headline(
                SideControls.subject(study),
                length,
                side.isErrorless()
                        ? Message.of(ProtocolMessages.UNIT_METRE)
                        : Message.of(
                                study.m0() == null
                                        ? WeightsMessages.WEIGHTS_HEADLINE_EXPECTED
                                        : WeightsMessages.WEIGHTS_HEADLINE,
                                Decimals.round(study.error(m0, side.inverseWeight()), 1),
                                SideListings.ratio(m0, side.inverseWeight()))));
    }

    private void derivation(List<Text> remarks, List<Listing> precision) {
        Route route = side.route();
        CorrelateAdjustment correlates = adjusted.correlates();
        Transfer transfer = route == null ? null : side.transfer();
        boolean listed = side.f().size() <= MOST_LISTED;
        if (route != null && correlates != null && transfer != null) {
            remarks.add(Message.of(WeightsMessages.WEIGHTS_BY_TRIANGLES, adjusted.names(route.start())));
            precision.add(listings.route(route, correlates.adjusted(), planned));
            if (listed && !correlates.conditions().isEmpty()) {
                precision.add(listings.coefficients(transfer, correlates.conditions()));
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
            precision.add(listings.influences(transfer));
        } else {
            remarks.add(Message.of(WeightsMessages.WEIGHTS_ABRIDGED, MOST_LISTED));
        }
        precision.add(listings.ways(transfer));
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
                                SideListings.figure(ofOne),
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
                                    Adjusted.number(i),
                                    SideStudy.figure(weights.get(i), 2))
                            : Message.of(WeightsMessages.WEIGHTS_LABEL_SETS, Adjusted.number(i), sets.get(i))));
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
