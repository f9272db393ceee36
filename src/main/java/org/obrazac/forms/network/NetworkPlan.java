package org.obrazac.forms.network;

import static org.obrazac.result.ResultColumn.named;
import static org.obrazac.text.messages.WeightsMessages.WEIGHTS_PLAN_HEADLINE;
import static org.obrazac.text.messages.WeightsMessages.WEIGHTS_PLAN_SIZE;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.core.Point;
import org.obrazac.core.network.Geometry;
import org.obrazac.core.network.Network;
import org.obrazac.core.network.coordinates.Attempt;
import org.obrazac.core.network.coordinates.CoordinateAdjustment;
import org.obrazac.core.network.coordinates.Unsolvable;
import org.obrazac.core.network.weights.Planned;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.output.Results;
import org.obrazac.forms.network.read.TypedNetwork;
import org.obrazac.result.ResultColumn;
import org.obrazac.result.ResultRow;
import org.obrazac.sheet.Findings;
import org.obrazac.text.Message;
import org.obrazac.text.messages.WeightsMessages;

/** A network that is not yet measured: its sides' expected precision and best weights, from approximate coordinates. */
final class NetworkPlan {
    /** A base that differs from the coordinates by more than this share of itself is hardly the same line. */
    private static final double ROUGH = 0.02;

    private static final ResultColumn PLANNED = named("planned").inJson();

    private NetworkPlan() {}

    /** Runs when all other forms have computed their points, and gives none itself. */
    static void write(TypedNetwork typed, FormContext context) {
        Network listed = typed.network(context.points());
        Geometry positions = positions(typed, listed, context.findings());
        if (positions == null || coincide(typed, listed, positions, context.findings())) {
            return;
        }
        compareBases(typed, listed, positions, context.findings());
        Network network = new Network(
                listed.points(),
                listed.given(),
                Planned.observations(listed, positions),
                Planned.bases(listed, positions),
                null,
                listed.approximate(),
                listed.datum());
        Attempt attempt = Attempt.of(network);
        if (!(attempt instanceof CoordinateAdjustment coordinates)) {
            typed.refuse((Unsolvable) attempt, context.findings());
            return;
        }
        Results results = context.results();
        List<SideResults> sides =
                SideStudy.allOf(AdjustedNetwork.of(typed, network, coordinates), null, context.findings()).stream()
                        .map(study -> new SideResults(study, results))
                        .toList();
        results.set(NetworkResults.JSON_KEY, new ResultRow())
                .with(PLANNED, true)
                .with(NetworkResults.REDUNDANCY, coordinates.redundancy())
                .with(NetworkResults.SIDES, sides.stream().map(SideResults::row).toList());
        results.addHeadline(
                Message.of(WEIGHTS_PLAN_HEADLINE),
                network.observations().size(),
                Message.of(WEIGHTS_PLAN_SIZE, coordinates.redundancy()));
        context.findings().note(typed.ref(0), WeightsMessages.NETWORK_PLANNED);
        SideResults.finish(sides, results);
    }

    private static @Nullable Geometry positions(TypedNetwork typed, Network network, Findings findings) {
        double[] y = new double[network.points().size()];
        double[] x = new double[y.length];
        for (int p = 0; p < y.length; p++) {
            Point position =
                    network.given().getOrDefault(p, network.approximate().get(p));
            if (position == null) {
                findings.refuse(
                        typed.refOfPoint(p),
                        WeightsMessages.PLAN_WITHOUT_POSITION,
                        network.points().get(p));
            } else {
                y[p] = position.y().doubleValue();
                x[p] = position.x().doubleValue();
            }
        }
        return findings.refused() ? null : new Geometry(y, x, null);
    }

    private static boolean coincide(TypedNetwork typed, Network network, Geometry at, Findings findings) {
        Stream.of(
                        network.observations().stream().map(o -> List.of(o.station(), o.target())),
                        network.observations().stream().map(o -> List.of(o.station(), o.left())),
                        network.bases().stream().map(base -> List.of(base.from(), base.to())))
                .flatMap(lines -> lines.filter(ends -> ends.get(1) >= 0 && at.distance(ends.get(0), ends.get(1)) == 0))
                .map(ends -> ends.stream().sorted().toList())
                .distinct()
                .forEach(ends -> findings.refuse(
                        typed.refOfPoint(ends.get(1)),
                        WeightsMessages.PLAN_POINTS_COINCIDE,
                        ends.stream().map(network.points()::get).toList()));
        return findings.refused();
    }

    private static void compareBases(TypedNetwork typed, Network network, Geometry at, Findings findings) {
        for (Network.Base base : network.bases()) {
            double length = at.distance(base.from(), base.to());
            if (Math.abs(length - base.length()) > ROUGH * base.length()) {
                findings.warn(
                        typed.baseAmong(List.of(base.from(), base.to())).orElse(null),
                        WeightsMessages.PLAN_BASE_DIFFERS,
                        network.points().get(base.from()) + "–"
                                + network.points().get(base.to()),
                        Decimals.round(base.length(), 1),
                        Decimals.round(length, 1));
            }
        }
    }
}
