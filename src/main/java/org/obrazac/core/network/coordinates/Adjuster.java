package org.obrazac.core.network.coordinates;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.obrazac.core.Point;
import org.obrazac.core.network.Geometry;
import org.obrazac.core.network.Network;
import org.obrazac.core.network.Observation;
import org.obrazac.core.network.coordinates.Unsolvable.Reason;

/** The steps from a network to its adjustment, each with its own way to fail. */
final class Adjuster {
    /** Metres by which a base may differ from what is already fixed: the rounding of typed millimetres. */
    private static final double BASE_TOLERANCE = 0.002;

    /** A line that changes by this share of itself may have changed the network's strength. */
    private static final double RESHAPED = 1e-3;

    /** Beyond this m₀, the approximate positions may have led to a false solution. */
    private static final double MISLED = 30;

    private final Network network;
    private final Sides sides;

    /** Positions are reduced to the first, so that large coordinates cost no precision. */
    private final Point origin;

    private final Map<Integer, Vector> given = new TreeMap<>();

    /** The given positions, and the approximate ones of other points. */
    private final Map<Integer, Vector> known = new TreeMap<>();

    Adjuster(Network network) {
        this.network = network;
        this.sides = new Sides(network);
        this.origin = new TreeMap<>(network.given().isEmpty() ? network.approximate() : network.given())
                .values().stream().findFirst().orElse(new Point(BigDecimal.ZERO, BigDecimal.ZERO));
        network.given().forEach((point, position) -> given.put(point, reduced(position)));
        network.approximate().forEach((point, position) -> known.put(point, reduced(position)));
        known.putAll(given);
    }

    private Vector reduced(Point position) {
        Point reduced = position.minus(origin);
        return new Vector(reduced.y().doubleValue(), reduced.x().doubleValue());
    }

    /** Starts from the approximate positions, and does without them where they lead astray. */
    Attempt run() {
        Unsolvable error = coincidence().or(this::pieces).or(this::missingScale).orElse(null);
        if (error != null) {
            return error;
        }
        Attempt first = from(known);
        boolean mirrorable =
                given.size() < 2 && network.observations().stream().allMatch(o -> o.kind() == Observation.Kind.LENGTH);
        if (known.size() == given.size() || mirrorable || misfit(first) < MISLED) {
            return first;
        }
        Attempt second = from(given);
        boolean clearer =
                first instanceof Unsolvable && second instanceof Unsolvable other && other.reason() != Reason.AMBIGUOUS;
        return clearer || misfit(second) < misfit(first) ? second : first;
    }

    private static double misfit(Attempt attempt) {
        return attempt instanceof CoordinateAdjustment done
                ? Math.sqrt(done.pvv() / Math.max(1, done.redundancy()))
                : Double.POSITIVE_INFINITY;
    }

    private Attempt from(Map<Integer, Vector> seeds) {
        Approximations approximations = new Approximations(network, sides, seeds);
        Datum datum = Datum.of(network, approximations.firmSide());
        Equations equations = new Equations(network, datum::moves, datum);
        Geometry start = approximations.geometry();
        CompletableFuture<Optional<Unsolvable>> loose =
                CompletableFuture.supplyAsync(() -> undetermined(equations, start));
        Iteration last = Iteration.exact(equations, start);
        Unsolvable error = loose.join().or(approximations::doubt).orElse(null);
        if (error != null) {
            return error;
        }
        if (!last.settled()) {
            return Unsolvable.of(Reason.NO_CONVERGENCE, worstFitted(equations.at(start)));
        }
        error = contradiction(last.geometry())
                .or(() -> last.travelled() > RESHAPED ? undetermined(equations, last.geometry()) : Optional.empty())
                .orElse(null);
        return error != null ? error : placed(equations, datum, last);
    }

    private Attempt placed(Equations equations, Datum datum, Iteration held) {
        Iteration last = held;
        Placement placement = Placement.of(network, known, datum).orElse(null);
        if (placement != null) {
            // The equations are formed again where the network now lies, so that its covariances are turned with it.
            last = Iteration.exact(equations, placement.applied(last.geometry(), network.radius()));
        }
        return last.settled()
                ? new CoordinateAdjustment(restored(last.geometry()), equations, datum, placement, last)
                : Unsolvable.of(Reason.NO_CONVERGENCE, worstFitted(last.design()));
    }

    private Optional<Unsolvable> coincidence() {
        return sides.all().stream()
                .filter(side -> given.containsKey(side.from()) && given.containsKey(side.to()))
                .filter(side -> Objects.equals(given.get(side.from()), given.get(side.to())))
                .findFirst()
                .map(side -> Unsolvable.of(Reason.COINCIDENT, List.of(side.from(), side.to())));
    }

    private Optional<Unsolvable> pieces() {
        List<List<Integer>> pieces = sides.pieces(side -> true);
        ToLongFunction<List<Integer>> held =
                piece -> Math.min(2, piece.stream().filter(given::containsKey).count());
        List<Integer> main =
                Collections.max(pieces, Comparator.comparingLong(held).thenComparingInt(List::size));
        List<Integer> loose = pieces.stream()
                .filter(piece -> !piece.contains(main.get(0)))
                .filter(piece -> held.applyAsLong(piece) < Math.min(2, piece.size()))
                .flatMap(List::stream)
                .toList();
        return named(Reason.PIECES, loose);
    }

    private Optional<Unsolvable> missingScale() {
        return network.radius() == null || Datum.hasScale(network)
                ? Optional.empty()
                : named(Reason.NO_SCALE, List.of(network.observations().get(0).station()));
    }

    private Optional<Unsolvable> undetermined(Equations equations, Geometry geometry) {
        return named(Reason.UNDETERMINED, Determinacy.loosePoints(sides, equations, geometry));
    }

    private Optional<Unsolvable> contradiction(Geometry adjusted) {
        return network.bases().stream()
                .filter(base ->
                        Math.abs(Equations.length(adjusted, base.from(), base.to()) - base.length()) > BASE_TOLERANCE)
                .findFirst()
                .map(base -> Unsolvable.of(Reason.CONTRADICTORY_BASE, List.of(base.from(), base.to())));
    }

    private List<Integer> worstFitted(Design design) {
        int worst = IntStream.range(0, design.misfits().length)
                .boxed()
                .max(Comparator.comparingDouble(i -> Math.abs(design.misfits()[i]) * Math.sqrt(design.weights()[i])))
                .orElseThrow();
        return Sides.pointsOf(network.observations().get(worst));
    }

    private static Optional<Unsolvable> named(Reason reason, List<Integer> points) {
        return points.isEmpty() ? Optional.empty() : Optional.of(Unsolvable.of(reason, points));
    }

    /** Back in the user's system. */
    private Geometry restored(Geometry reduced) {
        double[] y = new double[reduced.size()];
        double[] x = new double[reduced.size()];
        double originY = origin.y().doubleValue();
        double originX = origin.x().doubleValue();
        Arrays.setAll(y, point -> reduced.y(point) + originY);
        Arrays.setAll(x, point -> reduced.x(point) + originX);
        return new Geometry(y, x, network.radius());
    }
}
