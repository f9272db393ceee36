package org.obrazac.forms.network;

import static org.obrazac.result.ResultColumn.named;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_AFTER;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_ALLOWED;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_BEFORE;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_CONTROL_TRIANGLES;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_TRIANGLE;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_TRIANGLES;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_VALUE_NO_LIMIT;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_VALUE_NO_TRIANGLES;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_VALUE_TRIANGLES;
import static org.obrazac.text.messages.NetworkMessages.TRIANGLE_OUT_OF_LIMIT;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.obrazac.core.Decimals;
import org.obrazac.core.network.conditions.CorrelateAdjustment;
import org.obrazac.core.network.conditions.Triangle;
import org.obrazac.engine.output.Results;
import org.obrazac.result.Check;
import org.obrazac.result.ResultRow;
import org.obrazac.result.ResultTable;
import org.obrazac.text.Message;

/** The triangles whose three angles were observed, before and after the adjustment. */
final class TriangleMisclosures {
    private final AdjustedNetwork adjusted;
    private final List<Triangle> measured;
    private final double[] observed;
    private final double[] corrected;

    TriangleMisclosures(AdjustedNetwork adjusted) {
        CorrelateAdjustment correlates = adjusted.correlates();
        this.adjusted = adjusted;
        this.measured = (correlates == null
                        ? Triangle.allOf(adjusted.network(), adjusted.geometry())
                        : correlates.triangles())
                .stream()
                        .filter(Triangle::measured)
                        .map(triangle -> Map.entry(triangle.misclosure().terms().column(0), triangle))
                        .sorted(Map.Entry.comparingByKey())
                        .map(Map.Entry::getValue)
                        .toList();
        this.observed = adjusted.network().observed();
        this.corrected = IntStream.range(0, observed.length)
                .mapToDouble(i -> observed[i] + adjusted.corrections().get(i))
                .toArray();
    }

    /** Adds the control of the misclosures against their limit, and gives their table. */
    ResultTable write(Results results) {
        BigDecimal limit = adjusted.typed().triangleLimit();
        ResultTable table = new ResultTable("triangles", NETWORK_TRIANGLES, named("triangle", NETWORK_TRIANGLE))
                .column(named("alpha", "α").asAngles(adjusted.format()))
                .column(named("beta", "β").asAngles(adjusted.format()))
                .column(named("gamma", "γ").asAngles(adjusted.format()))
                .column("excess", "ε [″]", AdjustedNetwork.PLACES)
                .column("before", NETWORK_BEFORE)
                .column("allowed", NETWORK_ALLOWED)
                .column("after", NETWORK_AFTER, AdjustedNetwork.PLACES);
        Check check = Check.measurement(NetworkControls.SUBJECT, NETWORK_CONTROL_TRIANGLES)
                .saying(NETWORK_VALUE_NO_TRIANGLES);
        BigDecimal largest = BigDecimal.valueOf(0, AdjustedNetwork.PLACES);
        for (Triangle triangle : measured) {
            String name = adjusted.names(triangle.corners());
            BigDecimal misclosure = Decimals.round(triangle.misclosure().at(observed), AdjustedNetwork.PLACES);
            ResultRow row = table.add(
                    name,
                    triangle.angles().get(0).at(observed),
                    triangle.angles().get(1).at(observed),
                    triangle.angles().get(2).at(observed),
                    triangle.excess(),
                    misclosure,
                    limit,
                    triangle.misclosure().at(corrected));
            largest = largest.max(misclosure.abs());
            if (limit != null) {
                check.within(misclosure, limit)
                        .marking(row)
                        .elseError(
                                adjusted.typed()
                                        .ref(triangle.misclosure().terms().column(0)),
                                TRIANGLE_OUT_OF_LIMIT,
                                name,
                                misclosure,
                                limit);
            }
        }
        if (!measured.isEmpty()) {
            check.saying(
                    limit == null
                            ? Message.of(NETWORK_VALUE_NO_LIMIT, largest)
                            : Message.of(NETWORK_VALUE_TRIANGLES, largest, limit));
        }
        results.add(check);
        return table;
    }
}
