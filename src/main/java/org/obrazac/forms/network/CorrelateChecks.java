package org.obrazac.forms.network;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.obrazac.core.network.conditions.CorrelateAdjustment;
import org.obrazac.core.network.conditions.Scheme;
import org.obrazac.engine.adjustment.Solutions;
import org.obrazac.result.Check;

/**
 * The arithmetic checks of an adjustment by correlates. They change nothing, and so can be made beside the rest of the report.
 *
 * @param count that of the number of conditions
 * @param controls the others, in their order
 */
record CorrelateChecks(Solutions solutions, Scheme scheme, Check count, List<Check> controls) {

    static CorrelateChecks of(AdjustedNetwork adjusted, CorrelateAdjustment correlates) {
        Solutions solutions = Solutions.of(
                correlates.system(),
                correlates.solution(),
                IntStream.range(0, adjusted.corrections().size())
                        .mapToObj(AdjustedNetwork::number)
                        .toList(),
                IntStream.rangeClosed(1, correlates.conditions().size())
                        .mapToObj(Solutions::roman)
                        .toList(),
                NetworkControls.SUBJECT);
        Scheme scheme = Scheme.of(adjusted.network(), correlates.conditions(), adjusted.geometry());
        List<Check> controls = new ArrayList<>();
        controls.add(NetworkControls.scheme(scheme, correlates.system(), solutions.normals()));
        controls.addAll(solutions.checks());
        NetworkControls.sines(correlates).ifPresent(controls::add);
        controls.add(NetworkControls.closure(correlates));
        controls.add(NetworkControls.agreement(
                correlates.solution().corrections(), adjusted.coordinates().corrections()));
        return new CorrelateChecks(solutions, scheme, NetworkControls.count(correlates), controls);
    }
}
