package org.obrazac.forms.network;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.obrazac.core.Decimals;
import org.obrazac.core.Point;
import org.obrazac.core.network.Network;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Findings;
import org.obrazac.text.Message;
import org.obrazac.text.Text;
import org.obrazac.text.messages.ObservedMessages;
import org.obrazac.text.messages.StatisticsMessages;

/** Says what holds a free network, and warns of approximate coordinates that cannot do what they were typed for. */
final class DatumReport {
    private static final int MOST_NAMED = 30;

    /** A datum point that moves by more than this share of the mean line has displaced the whole network. */
    private static final double FAR = 0.02;

    private DatumReport() {}

    static void write(AdjustedNetwork adjusted, Findings findings, List<Text> remarks) {
        Network network = adjusted.network();
        Set<String> observed = Set.copyOf(network.points());
        adjusted.typed().approximate().forEach((name, typed) -> {
            if (!observed.contains(name)) {
                findings.warn(typed.ref(), StatisticsMessages.APPROXIMATE_UNOBSERVED, name);
            }
        });
        List<Integer> datum = network.datumPoints();
        if (adjusted.coordinates().free()) {
            List<String> names =
                    datum.stream().limit(MOST_NAMED).map(adjusted::name).toList();
            remarks.add(Message.of(
                    network.given().isEmpty()
                            ? StatisticsMessages.STATISTICS_FREE
                            : StatisticsMessages.STATISTICS_PARTLY_FREE,
                    datum.size() > MOST_NAMED
                            ? Message.of(ObservedMessages.NETWORK_MORE_POINTS, names, datum.size() - MOST_NAMED)
                            : names));
            warnOfFarPoint(adjusted, datum, findings);
        } else if (!network.datum().isEmpty()) {
            findings.warn(
                    ref(adjusted, Collections.min(network.datum())),
                    adjusted.coordinates().placed()
                            ? StatisticsMessages.DATUM_NOT_NEEDED
                            : StatisticsMessages.DATUM_TOO_SMALL);
        }
    }

    private static void warnOfFarPoint(AdjustedNetwork adjusted, List<Integer> datum, Findings findings) {
        int worst = Collections.max(datum, Comparator.comparingDouble(point -> shift(adjusted, point)));
        double line = adjusted.network().observations().stream()
                .mapToDouble(o -> adjusted.geometry().distance(o.station(), o.target()))
                .average()
                .orElseThrow();
        if (shift(adjusted, worst) > FAR * line) {
            findings.warn(
                    ref(adjusted, worst),
                    StatisticsMessages.DATUM_POINT_FAR,
                    adjusted.name(worst),
                    Decimals.round(shift(adjusted, worst), 2));
        }
    }

    private static double shift(AdjustedNetwork adjusted, int point) {
        Point near = Objects.requireNonNull(adjusted.network().approximate().get(point));
        return StrictMath.hypot(
                adjusted.geometry().y(point) - near.y().doubleValue(),
                adjusted.geometry().x(point) - near.x().doubleValue());
    }

    private static CellRef ref(AdjustedNetwork adjusted, int point) {
        return Objects.requireNonNull(adjusted.typed().approximate().get(adjusted.name(point)))
                .ref();
    }
}
