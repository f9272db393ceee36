package org.obrazac.forms.network;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.obrazac.core.Decimals;
import org.obrazac.core.network.statistics.GlobalTest;
import org.obrazac.core.network.statistics.GrossError;
import org.obrazac.core.network.statistics.Statistics;
import org.obrazac.engine.FormContext;
import org.obrazac.report.Control;
import org.obrazac.report.Control.Verdict;
import org.obrazac.text.Message;
import org.obrazac.text.MessageKey;
import org.obrazac.text.Text;
import org.obrazac.text.messages.NetworkMessages;
import org.obrazac.text.messages.ObservedMessages;
import org.obrazac.text.messages.StatisticsMessages;

/** The measurement controls that a network's redundancy gives, and what it leaves uncontrolled. */
final class ObservationControls {
    private static final int MOST_NAMED = 4;

    private final Adjusted adjusted;
    private final Statistics statistics;
    private final FormContext context;

    private ObservationControls(Adjusted adjusted, FormContext context) {
        this.adjusted = adjusted;
        this.statistics = adjusted.statistics();
        this.context = context;
    }

    static void write(Adjusted adjusted, FormContext context) {
        ObservationControls controls = new ObservationControls(adjusted, context);
        adjusted.statistics().uncontrolled().stream().map(adjusted::name).forEach(context.results()::addUncontrolled);
        GlobalTest test = adjusted.statistics().test();
        if (test == null) {
            controls.add(
                    StatisticsMessages.STATISTICS_CONTROL_GLOBAL,
                    Message.of(NetworkMessages.NETWORK_VALUE_NO_REDUNDANCY),
                    Verdict.UNCHECKED);
        } else {
            controls.global(test);
            controls.grossError(test);
            controls.uncontrolledObservations();
        }
    }

    private void add(MessageKey name, Text value, Verdict verdict) {
        context.results()
                .add(new Control(Control.Kind.MEASUREMENT, NetworkControls.SUBJECT, Message.of(name), value, verdict));
    }

    /** An m₀ above its bound may only mean that σ was stated too small. So it fails no job, and vouches for nothing. */
    private void global(GlobalTest test) {
        boolean within = test.m0() <= test.upper();
        add(
                StatisticsMessages.STATISTICS_CONTROL_GLOBAL,
                Message.of(
                        within ? StatisticsMessages.STATISTICS_VALUE_WITHIN : StatisticsMessages.STATISTICS_VALUE_ABOVE,
                        Decimals.round(test.m0(), 3),
                        Decimals.round(test.upper(), 3)),
                within ? Verdict.HOLDS : Verdict.UNCHECKED);
    }

    private void grossError(GlobalTest test) {
        GrossError error = statistics.grossError();
        MessageKey name = StatisticsMessages.STATISTICS_CONTROL_GROSS;
        if (error != null) {
            Text observation = adjusted.observationName(error.observation());
            BigDecimal m0 = Decimals.round(test.m0(), 3);
            BigDecimal without = Decimals.round(error.m0Without(), 3);
            context.findings()
                    .error(
                            adjusted.typed().ref(error.observation()),
                            StatisticsMessages.GROSS_ERROR,
                            observation,
                            without,
                            m0);
            add(name, Message.of(StatisticsMessages.STATISTICS_VALUE_GROSS, observation, without, m0), Verdict.FAILS);
        } else if (statistics.residuals().limit() == null) {
            add(name, Message.of(StatisticsMessages.STATISTICS_TOO_FEW), Verdict.UNCHECKED);
        } else {
            add(name, Message.of(StatisticsMessages.STATISTICS_VALUE_NO_GROSS), Verdict.HOLDS);
        }
    }

    private void uncontrolledObservations() {
        List<Text> named = IntStream.range(0, adjusted.corrections().size())
                .filter(i -> !statistics.residuals().isControlled(i))
                .limit(MOST_NAMED)
                .mapToObj(adjusted::observationName)
                .toList();
        int more = statistics.residuals().uncontrolled() - named.size();
        if (!named.isEmpty()) {
            add(
                    StatisticsMessages.STATISTICS_UNCONTROLLED,
                    more == 0
                            ? language -> Text.of(named, language)
                            : Message.of(ObservedMessages.NETWORK_MORE_POINTS, named, more),
                    Verdict.UNCHECKED);
        }
    }
}
