package org.obrazac.engine.adjustment;

import static org.obrazac.text.messages.NetworkMessages.NETWORK_FOUND;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_VALUE_NO_REDUNDANCY;
import static org.obrazac.text.messages.ObservedMessages.NETWORK_MORE_POINTS;
import static org.obrazac.text.messages.StatisticsMessages.GROSS_ERROR;
import static org.obrazac.text.messages.StatisticsMessages.M0_TOO_LARGE;
import static org.obrazac.text.messages.StatisticsMessages.M0_TOO_SMALL;
import static org.obrazac.text.messages.StatisticsMessages.OBSERVATIONS_SUSPECT;
import static org.obrazac.text.messages.StatisticsMessages.OBSERVATION_SUSPECT;
import static org.obrazac.text.messages.StatisticsMessages.STATISTICS_BETWEEN;
import static org.obrazac.text.messages.StatisticsMessages.STATISTICS_BOUNDS;
import static org.obrazac.text.messages.StatisticsMessages.STATISTICS_CONTROL_GLOBAL;
import static org.obrazac.text.messages.StatisticsMessages.STATISTICS_CONTROL_GROSS;
import static org.obrazac.text.messages.StatisticsMessages.STATISTICS_CONTROL_SUM;
import static org.obrazac.text.messages.StatisticsMessages.STATISTICS_ERROR;
import static org.obrazac.text.messages.StatisticsMessages.STATISTICS_FAILED;
import static org.obrazac.text.messages.StatisticsMessages.STATISTICS_GLOBAL;
import static org.obrazac.text.messages.StatisticsMessages.STATISTICS_PASSED;
import static org.obrazac.text.messages.StatisticsMessages.STATISTICS_SUSPECT;
import static org.obrazac.text.messages.StatisticsMessages.STATISTICS_TESTS;
import static org.obrazac.text.messages.StatisticsMessages.STATISTICS_TOO_FEW;
import static org.obrazac.text.messages.StatisticsMessages.STATISTICS_VALUE_ABOVE;
import static org.obrazac.text.messages.StatisticsMessages.STATISTICS_VALUE_GROSS;
import static org.obrazac.text.messages.StatisticsMessages.STATISTICS_VALUE_NO_GROSS;
import static org.obrazac.text.messages.StatisticsMessages.STATISTICS_VALUE_SUM;
import static org.obrazac.text.messages.StatisticsMessages.STATISTICS_VALUE_WITHIN;
import static org.obrazac.text.messages.StatisticsMessages.STATISTICS_WITHOUT;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.core.network.statistics.GlobalTest;
import org.obrazac.core.network.statistics.GrossError;
import org.obrazac.core.network.statistics.Residuals;
import org.obrazac.engine.FormContext;
import org.obrazac.result.Check;
import org.obrazac.result.ResultTable;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Finding;
import org.obrazac.text.Message;
import org.obrazac.text.Numerals;
import org.obrazac.text.Text;

/** The statistical tests of one adjustment: their table, their controls and their findings. No test removes an observation. */
public final class AdjustmentTests {
    private static final int MOST_RIVALS = 12;

    /** Of the sum of the redundancy numbers. */
    private static final double SUM_TOLERANCE = 0.005;

    /** How a form tells its observations apart, by their indexes. */
    public interface Observations {
        Text observationName(int observation);

        CellRef observationCell(int observation);
    }

    private final Text subject;
    private final Observations observations;
    private final ResultTable table;
    private final List<Text> warnings = new ArrayList<>();
    private final FormContext context;

    /**
     * Begins the tests.
     *
     * @param id of their table
     */
    public AdjustmentTests(String id, Text subject, Observations observations, FormContext context) {
        this.subject = subject;
        this.observations = observations;
        this.context = context;
        this.table = new ResultTable(id, STATISTICS_TESTS).column("test", "").column("found", NETWORK_FOUND);
    }

    public ResultTable table() {
        return table;
    }

    /** The warnings that the tests gave, which the form's own section repeats. */
    public List<Text> warnings() {
        return warnings;
    }

    public void withoutRedundancy() {
        context.results()
                .add(Check.measurement(subject, STATISTICS_CONTROL_GLOBAL).saying(NETWORK_VALUE_NO_REDUNDANCY));
    }

    /**
     * An m₀ above its bound may only mean that σ was stated too small, so it vouches for nothing.
     *
     * @param cell of the observations' table
     * @param gross whether it is so far above that the job fails
     */
    public void global(GlobalTest test, CellRef cell, boolean gross) {
        BigDecimal m0 = Decimals.round(test.m0(), 3);
        BigDecimal lower = Decimals.round(test.lower(), 3);
        BigDecimal upper = Decimals.round(test.upper(), 3);
        boolean within = test.m0() <= test.upper();
        table.add(STATISTICS_BOUNDS, Message.of(STATISTICS_BETWEEN, lower, upper));
        table.add(STATISTICS_GLOBAL, test.passed() ? STATISTICS_PASSED : STATISTICS_FAILED);
        Check check = Check.measurement(subject, STATISTICS_CONTROL_GLOBAL)
                .saying(within ? STATISTICS_VALUE_WITHIN : STATISTICS_VALUE_ABOVE, m0, upper);
        check.that(!gross).elseError(cell, M0_TOO_LARGE, m0, lower, upper);
        context.results().add(within ? check : check.inconclusive());
        if (!gross && !test.passed()) {
            warn(cell, Message.of(within ? M0_TOO_SMALL : M0_TOO_LARGE, m0, lower, upper));
        }
    }

    /**
     * Names the observation whose removal lowers [pvv] most.
     *
     * @param error by how much the others contradict it, with its unit
     */
    public void suspect(Residuals.Suspect suspect, Text error, double m0Without) {
        Text name = observations.observationName(suspect.observation());
        BigDecimal without = Decimals.round(m0Without, 3);
        table.add(STATISTICS_SUSPECT, name);
        table.add(STATISTICS_ERROR, error);
        table.add(STATISTICS_WITHOUT, without);
        List<Text> rivals = suspect.rivals().stream()
                .limit(MOST_RIVALS)
                .map(observations::observationName)
                .toList();
        int more = suspect.rivals().size() - rivals.size();
        warn(
                observations.observationCell(suspect.observation()),
                rivals.isEmpty()
                        ? Message.of(OBSERVATION_SUSPECT, name, error, without)
                        : Message.of(
                                OBSERVATIONS_SUSPECT,
                                name,
                                error,
                                without,
                                more == 0 ? rivals : Message.of(NETWORK_MORE_POINTS, rivals, more)));
    }

    /** The control for a gross error, which fails the job. It cannot be made with too little redundancy. */
    public void grossError(@Nullable GrossError error, GlobalTest test, Residuals residuals) {
        Check check = Check.measurement(subject, STATISTICS_CONTROL_GROSS);
        if (error != null) {
            Object[] found = {
                observations.observationName(error.observation()),
                Decimals.round(error.m0Without(), 3),
                Decimals.round(test.m0(), 3)
            };
            check.saying(STATISTICS_VALUE_GROSS, found)
                    .that(false)
                    .elseError(observations.observationCell(error.observation()), GROSS_ERROR, found);
        } else if (residuals.limit() == null) {
            check.saying(STATISTICS_TOO_FEW);
        } else {
            check.saying(STATISTICS_VALUE_NO_GROSS).that(true);
        }
        context.results().add(check);
    }

    /** The redundancy numbers must add up to the redundancy. */
    public static Check sumOfNumbers(Text subject, double sum, int redundancy) {
        return Check.arithmetic(subject, STATISTICS_CONTROL_SUM)
                .saying(STATISTICS_VALUE_SUM, Decimals.round(sum, 3), redundancy)
                .holding(Math.abs(sum - redundancy) <= SUM_TOLERANCE);
    }

    /** A length's error, with its sign. */
    public static Text inMillimetres(double error) {
        return language -> Numerals.signed(Decimals.round(error, 1), language) + "\u00a0mm";
    }

    private void warn(CellRef cell, Message message) {
        context.findings().add(new Finding(Finding.Severity.WARNING, message, cell));
        warnings.add(message);
    }
}
