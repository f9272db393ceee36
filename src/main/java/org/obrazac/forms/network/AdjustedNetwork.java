package org.obrazac.forms.network;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.MeanError;
import org.obrazac.core.network.Geometry;
import org.obrazac.core.network.Network;
import org.obrazac.core.network.Observation;
import org.obrazac.core.network.conditions.CorrelateAdjustment;
import org.obrazac.core.network.coordinates.CoordinateAdjustment;
import org.obrazac.core.network.statistics.Ellipse;
import org.obrazac.core.network.statistics.Statistics;
import org.obrazac.engine.adjustment.AdjustmentTests;
import org.obrazac.forms.network.read.TypedNetwork;
import org.obrazac.sheet.CellRef;
import org.obrazac.text.AngleFormat;
import org.obrazac.text.Message;
import org.obrazac.text.Records;
import org.obrazac.text.Text;

/**
 * A network with its adjustments.
 *
 * @param correlates null where it is adjusted by coordinates alone
 */
record AdjustedNetwork(
        TypedNetwork typed,
        Network network,
        CoordinateAdjustment coordinates,
        Statistics statistics,
        @Nullable CorrelateAdjustment correlates)
        implements AdjustmentTests.Observations {
    /** Decimals of corrections and misclosures, in seconds. */
    static final int PLACES = 3;

    static AdjustedNetwork of(TypedNetwork typed, Network network, CoordinateAdjustment coordinates) {
        CompletableFuture<Statistics> statistics =
                CompletableFuture.supplyAsync(() -> Statistics.of(network, coordinates));
        Optional<CorrelateAdjustment> correlates = network.isAngular()
                ? CorrelateAdjustment.of(network, coordinates.geometry(), coordinates.redundancy())
                : Optional.empty();
        return new AdjustedNetwork(typed, network, coordinates, statistics.join(), correlates.orElse(null));
    }

    List<Double> corrections() {
        return correlates == null
                ? coordinates.corrections()
                : correlates.solution().corrections();
    }

    double pvv() {
        return correlates == null ? coordinates.pvv() : correlates.solution().pvv();
    }

    /** Whether its lengths are in metres, if only by the approximate coordinates. */
    boolean hasSize() {
        return coordinates.scaled() || coordinates.placed();
    }

    /** The mean error of unit weight; null where nothing is redundant. */
    @Nullable
    Double m0() {
        return MeanError.ofUnitWeight(pvv(), coordinates.redundancy()).orElse(null);
    }

    Geometry geometry() {
        return coordinates.geometry();
    }

    AngleFormat format() {
        return new AngleFormat(
                typed.format().unit(), Math.max(PLACES, typed.format().decimals()));
    }

    String name(int point) {
        return network.points().get(point);
    }

    String names(List<Integer> points) {
        return points.stream().map(this::name).collect(Collectors.joining("–"));
    }

    /** Its kind, its points and its cell. */
    @Override
    public Text observationName(int index) {
        Observation o = network.observations().get(index);
        return Message.named(
                "statistics." + Records.nameOf(o.kind()),
                names(o.left() < 0 ? List.of(o.station(), o.target()) : List.of(o.left(), o.station(), o.target())),
                typed.ref(index));
    }

    @Override
    public CellRef observationCell(int index) {
        return typed.ref(index);
    }

    /** None unless the workbook asks for them. */
    Map<Integer, Ellipse> aPrioriEllipses() {
        return typed.asksAPriori() ? statistics.aPriori() : Map.of();
    }

    /** On the sphere where the network is. */
    double length(int from, int to) {
        return geometry().distance(from, to) / geometry().scale(from, to);
    }

    /** Each line once, in the order of the observations. */
    List<List<Integer>> lines() {
        Map<Set<Integer>, List<Integer>> lines = new LinkedHashMap<>();
        for (Observation o : network.observations()) {
            IntStream.of(o.left(), o.target())
                    .filter(far -> far >= 0)
                    .forEach(far -> lines.putIfAbsent(Set.of(o.station(), far), List.of(o.station(), far)));
        }
        return List.copyOf(lines.values());
    }

    /** An observation's number, as it stands in equations and on the sketch. */
    static String number(int observation) {
        return "(" + (observation + 1) + ")";
    }
}
