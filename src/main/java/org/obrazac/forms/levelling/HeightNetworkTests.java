package org.obrazac.forms.levelling;

import static org.obrazac.text.messages.LevellingMessages.LEVELLING_CONTROL_BALANCE;
import static org.obrazac.text.messages.LevellingMessages.LEVELLING_CONTROL_LOOPS;
import static org.obrazac.text.messages.LevellingMessages.LEVELLING_LOOP;
import static org.obrazac.text.messages.LevellingMessages.LEVELLING_LOOP_OVER_LIMIT;
import static org.obrazac.text.messages.LevellingMessages.LEVELLING_NETWORK;
import static org.obrazac.text.messages.LevellingMessages.LEVELLING_OBSERVATION;
import static org.obrazac.text.messages.LevellingMessages.LEVELLING_REDUNDANCY;
import static org.obrazac.text.messages.LevellingMessages.LEVELLING_VALUE_BALANCE;
import static org.obrazac.text.messages.LevellingMessages.LEVELLING_VALUE_CLOSURE;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_M0;
import static org.obrazac.text.messages.StatisticsMessages.STATISTICS_LIMIT;
import static org.obrazac.text.messages.StatisticsMessages.STATISTICS_NONE;
import static org.obrazac.text.messages.StatisticsMessages.STATISTICS_SUSPECT;
import static org.obrazac.text.messages.StatisticsMessages.STATISTICS_TOO_FEW;
import static org.obrazac.text.messages.StatisticsMessages.STATISTICS_UNCONTROLLED;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.obrazac.core.Decimals;
import org.obrazac.core.levelling.HeightNetwork;
import org.obrazac.core.network.statistics.GlobalTest;
import org.obrazac.core.network.statistics.GrossError;
import org.obrazac.core.network.statistics.Residuals;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.adjustment.AdjustmentTests;
import org.obrazac.engine.output.Results;
import org.obrazac.result.Check;
import org.obrazac.sheet.CellRef;
import org.obrazac.text.Message;
import org.obrazac.text.Text;

/** The controls and the statistical tests of a network of height differences. */
final class HeightNetworkTests implements AdjustmentTests.Observations {
    private static final Text SUBJECT = Message.of(LEVELLING_NETWORK);

    /** Of [pv], in millimetres. */
    private static final double TOLERANCE = 0.005;

    private final AdjustedNetwork network;
    private final HeightNetwork computed;
    private final Residuals residuals;
    private final Results results;
    private final List<Text> notes = new ArrayList<>();

    private HeightNetworkTests(AdjustedNetwork network, Results results) {
        this.network = network;
        this.computed = network.computed();
        this.residuals = computed.residuals();
        this.results = results;
    }

    static NotedListing write(AdjustedNetwork network, FormContext context) {
        HeightNetworkTests own = new HeightNetworkTests(network, context.results());
        AdjustmentTests tests = new AdjustmentTests("levellingTests", SUBJECT, own, context);
        tests.table().add(LEVELLING_REDUNDANCY, network.computed().redundancy());
        if (network.computed().redundancy() == 0) {
            tests.withoutRedundancy();
        } else {
            own.make(tests);
        }
        own.notes.addAll(tests.warnings());
        return new NotedListing(tests.table().listing(), own.notes);
    }

    @Override
    public Text observationName(int observation) {
        return Message.of(
                LEVELLING_OBSERVATION, network.observed().get(observation).name(), observationCell(observation));
    }

    @Override
    public CellRef observationCell(int observation) {
        return network.observed().get(observation).ref();
    }

    private void make(AdjustmentTests tests) {
        GlobalTest test = GlobalTest.of(computed.pvv(), computed.redundancy());
        Optional<Residuals.Suspect> suspect = residuals.suspect();
        // The equations are linear, so the estimate of m₀ without an observation is exact.
        GrossError gross = suspect.filter(
                        one -> test.m0() > test.upper() && test.m0() > GrossError.FACTOR * one.m0Without())
                .map(one -> new GrossError(one.observation(), one.m0Without()))
                .orElse(null);
        tests.table().add(NETWORK_M0, Decimals.round(test.m0(), 3));
        if (network.isWeightedByLength()) {
            worstLoop().ifPresent(this::closure);
        }
        if (network.statesSigma()) {
            // Bare weights have no scale. Where one observation explains m₀, the error is told there.
            boolean farAbove = test.m0() > GrossError.FACTOR * test.upper() && network.statesEverySigma();
            tests.global(test, network.observed().get(0).row().table().ref(), farAbove && gross == null);
        }
        Double limit = residuals.limit();
        tests.table().add(STATISTICS_UNCONTROLLED, residuals.uncontrolled());
        tests.table().add(STATISTICS_LIMIT, limit == null ? STATISTICS_TOO_FEW : Decimals.round(limit, 2));
        if (limit != null) {
            suspect.ifPresentOrElse(
                    one -> tests.suspect(one, AdjustmentTests.inMillimetres(one.error()), one.m0Without()),
                    () -> tests.table().add(STATISTICS_SUSPECT, STATISTICS_NONE));
        }
        tests.grossError(gross, test, residuals);
        List<Double> corrections = IntStream.range(0, network.observed().size())
                .mapToObj(computed::correction)
                .toList();
        Set<String> held = computed.pieces().stream()
                .flatMap(List::stream)
                .filter(name -> !network.levels().containsKey(name))
                .collect(Collectors.toSet());
        results.add(balance(HeightNetwork.imbalance(network.differences(), corrections, held)));
        results.add(AdjustmentTests.sumOfNumbers(SUBJECT, residuals.sumOfNumbers(), computed.redundancy()));
    }

    /** [pv] must be zero at every new point. */
    static Check balance(double imbalance) {
        return Check.arithmetic(SUBJECT, LEVELLING_CONTROL_BALANCE)
                .saying(LEVELLING_VALUE_BALANCE, Decimals.round(imbalance, 3))
                .holding(imbalance <= TOLERANCE);
    }

    /**
     * An observation and all the other ways between its ends make a loop, whose misclosure is v/r and whose length is S/r. For a
     * single line these are its own misclosure and length.
     */
    private double loopMisclosure(int observation) {
        return computed.correction(observation) / residuals.redundancyNumber(observation);
    }

    private double loopLength(int observation) {
        return network.observed().get(observation).length().doubleValue() / residuals.redundancyNumber(observation);
    }

    /** The observation whose loop comes nearest to its limit. */
    private Optional<Integer> worstLoop() {
        return IntStream.range(0, network.observed().size())
                .filter(residuals::isControlled)
                .boxed()
                .max(Comparator.comparingLong(i -> Math.round(1e6
                        * Math.abs(loopMisclosure(i))
                        / (network.observed().get(i).limits().closure().doubleValue() * Math.sqrt(loopLength(i))))));
    }

    private void closure(int observation) {
        Stretch stretch = network.observed().get(observation);
        BigDecimal found = Decimals.round(loopMisclosure(observation), 1);
        BigDecimal limit = stretch.limits().ofLine(loopLength(observation));
        Check check = Check.measurement(SUBJECT, LEVELLING_CONTROL_LOOPS).saying(LEVELLING_VALUE_CLOSURE, found, limit);
        check.within(found, limit).elseError(stretch.ref(), LEVELLING_LOOP_OVER_LIMIT, stretch.name(), found, limit);
        results.add(check);
        notes.add(Message.of(
                LEVELLING_LOOP,
                observationName(observation),
                found,
                Decimals.round(loopLength(observation), 3),
                stretch.limits().closureFormula(),
                limit));
    }
}
