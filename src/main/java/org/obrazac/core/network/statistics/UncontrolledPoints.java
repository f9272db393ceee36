package org.obrazac.core.network.statistics;

import java.util.List;
import java.util.stream.IntStream;
import org.obrazac.core.network.Geometry;
import org.obrazac.core.network.Network;
import org.obrazac.core.network.Observation;

/**
 * Finds the new points that could be moved without changing any observation that others control: a polar point, or one
 * whose length was measured twice and its direction once.
 */
final class UncontrolledPoints {
    /** The squared sine of the least angle, about 1′, under which two lines of position still hold a point. */
    private static final double PARALLEL = 1e-7;

    /** For each point, the sums yy, yx and xx over the unit vectors along which a controlled observation holds it. */
    private final double[][] held;

    private UncontrolledPoints(int points) {
        held = new double[points][3];
    }

    static List<Integer> of(Network network, Geometry at, Residuals residuals) {
        UncontrolledPoints points = new UncontrolledPoints(at.size());
        IntStream.range(0, network.observations().size())
                .filter(residuals::isControlled)
                .forEach(i -> points.add(network.observations().get(i), at));
        for (Network.Base base : network.bases()) {
            points.add(Observation.length(base.from(), base.to(), base.length(), 1), at);
        }
        return IntStream.range(0, at.size())
                .filter(point -> !network.given().containsKey(point) && !points.isHeld(point))
                .boxed()
                .toList();
    }

    private void add(Observation observation, Geometry at) {
        int station = observation.station();
        boolean length = observation.kind() == Observation.Kind.LENGTH;
        double stationY = 0;
        double stationX = 0;
        for (int target : observation.targets()) {
            double dy = at.y(target) - at.y(station);
            double dx = at.x(target) - at.x(station);
            double scale = (target == observation.left() ? -1 : 1) / (dy * dy + dx * dx);
            double y = scale * (length ? dy : dx);
            double x = scale * (length ? dx : -dy);
            hold(target, y, x);
            stationY -= y;
            stationX -= x;
        }
        hold(station, stationY, stationX);
    }

    private void hold(int point, double y, double x) {
        double square = y * y + x * x;
        if (square > 0) {
            held[point][0] += y * y / square;
            held[point][1] += y * x / square;
            held[point][2] += x * x / square;
        }
    }

    private boolean isHeld(int point) {
        return held[point][0] * held[point][2] - held[point][1] * held[point][1] > PARALLEL;
    }
}
