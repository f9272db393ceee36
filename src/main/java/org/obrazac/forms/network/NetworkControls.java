package org.obrazac.forms.network;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.core.Decimals;
import org.obrazac.core.conditions.ConditionSystem;
import org.obrazac.core.linear.SparseRow;
import org.obrazac.core.network.conditions.Condition;
import org.obrazac.core.network.conditions.CorrelateAdjustment;
import org.obrazac.core.network.conditions.Counts;
import org.obrazac.core.network.conditions.Scheme;
import org.obrazac.core.network.conditions.SineControl;
import org.obrazac.core.network.coordinates.FinalCheck;
import org.obrazac.result.Check;
import org.obrazac.text.Message;
import org.obrazac.text.MessageKey;
import org.obrazac.text.Text;
import org.obrazac.text.messages.AreaMessages;
import org.obrazac.text.messages.NetworkMessages;

/** The controls that compare a network's conditions with its counts, its limit, and the adjustment by coordinates. */
final class NetworkControls {
    static final Text SUBJECT = Message.of(NetworkMessages.NETWORK_TITLE);

    /** Corrections by both methods, and the conditions after adjustment, must agree within this. */
    private static final double AGREEMENT = 0.001;

    private NetworkControls() {}

    private static Check control(MessageKey name, Text value, boolean holds) {
        return Check.arithmetic(SUBJECT, name).saying(value).holding(holds);
    }

    static Check unchecked(MessageKey name, MessageKey reason) {
        return Check.arithmetic(SUBJECT, name).saying(reason);
    }

    static Check count(CorrelateAdjustment correlates) {
        int expected = Counts.of(correlates.network()).total();
        return control(
                NetworkMessages.NETWORK_CONTROL_COUNT,
                Message.of(
                        AreaMessages.AREA_VALUE_COUNT, correlates.conditions().size(), expected),
                correlates.conditions().size() == expected);
    }

    /** Every condition is evaluated afresh from the adjusted values, and not from its linear form. */
    static Check closure(CorrelateAdjustment correlates) {
        double[] adjusted = correlates.adjusted();
        double largest = correlates.conditions().stream()
                .mapToDouble(condition -> Math.abs(condition.at(adjusted).misclosure()))
                .max()
                .orElse(0);
        return control(
                NetworkMessages.NETWORK_CONTROL_CLOSURE,
                Message.of(NetworkMessages.NETWORK_VALUE_CLOSURE, Decimals.round(largest, 4), correlates.rounds()),
                largest <= AGREEMENT);
    }

    static Check agreement(List<Double> byCorrelates, List<Double> byCoordinates) {
        double largest = IntStream.range(0, byCorrelates.size())
                .mapToDouble(i -> Math.abs(byCorrelates.get(i) - byCoordinates.get(i)))
                .max()
                .orElse(0);
        return control(
                NetworkMessages.NETWORK_CONTROL_AGREEMENT,
                Message.of(
                        NetworkMessages.NETWORK_VALUE_AGREEMENT,
                        Decimals.round(largest, 4),
                        BigDecimal.valueOf(AGREEMENT)),
                largest <= AGREEMENT);
    }

    static List<Check> byCoordinates(FinalCheck check) {
        return List.of(
                within(NetworkMessages.NETWORK_CONTROL_RECOMPUTED, check.misfit()),
                within(NetworkMessages.NETWORK_CONTROL_LEAST, check.imbalance()));
    }

    private static Check within(MessageKey key, double largest) {
        return control(
                key,
                Message.of(
                        NetworkMessages.NETWORK_VALUE_WITHIN,
                        Decimals.round(largest, 4),
                        BigDecimal.valueOf(AGREEMENT)),
                largest <= AGREEMENT);
    }

    static Optional<Check> sines(CorrelateAdjustment correlates) {
        double[] observed = correlates.network().observed();
        double[] adjusted = correlates.adjusted();
        List<SineControl> all = correlates.conditions().stream()
                .flatMap(condition -> condition instanceof Condition.Sines sines
                        ? Stream.of(SineControl.of(sines, observed, adjusted))
                        : Stream.empty())
                .toList();
        long holding = all.stream().filter(SineControl::holds).count();
        return all.stream()
                .map(SineControl::difference)
                .max(Comparator.naturalOrder())
                .map(largest -> control(
                        NetworkMessages.NETWORK_CONTROL_SINES,
                        Message.of(AreaMessages.AREA_VALUE_AXES, holding, all.size(), Decimals.round(largest, 3)),
                        holding == all.size()));
    }

    static Check scheme(Scheme scheme, ConditionSystem system, List<SparseRow> normals) {
        int read = scheme.signs().size();
        if (read == 0) {
            return unchecked(NetworkMessages.NETWORK_CONTROL_SCHEME, NetworkMessages.NETWORK_VALUE_NO_SCHEME);
        }
        int wrong = scheme.disagreeing(system, normals).size();
        return control(
                NetworkMessages.NETWORK_CONTROL_SCHEME,
                Message.of(AreaMessages.AREA_VALUE_COUNT, read - wrong, read),
                wrong == 0);
    }
}
