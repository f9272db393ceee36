package org.obrazac.forms.network;

import static org.obrazac.text.messages.NetworkMessages.NETWORK_M0;
import static org.obrazac.text.messages.ObservedMessages.NETWORK_MORE_POINTS;
import static org.obrazac.text.messages.StatisticsMessages.STATISTICS_ELLIPSES;
import static org.obrazac.text.messages.StatisticsMessages.STATISTICS_ELLIPSES_A_PRIORI;
import static org.obrazac.text.messages.StatisticsMessages.STATISTICS_LARGEST;
import static org.obrazac.text.messages.StatisticsMessages.STATISTICS_LIMIT;
import static org.obrazac.text.messages.StatisticsMessages.STATISTICS_NONE;
import static org.obrazac.text.messages.StatisticsMessages.STATISTICS_SUSPECT;
import static org.obrazac.text.messages.StatisticsMessages.STATISTICS_TOO_FEW;
import static org.obrazac.text.messages.StatisticsMessages.STATISTICS_UNCONTROLLED;
import static org.obrazac.text.messages.StatisticsMessages.STATISTICS_WITHOUT;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.core.Angles;
import org.obrazac.core.Decimals;
import org.obrazac.core.network.Observation;
import org.obrazac.core.network.statistics.Ellipse;
import org.obrazac.core.network.statistics.GlobalTest;
import org.obrazac.core.network.statistics.GrossError;
import org.obrazac.core.network.statistics.Residuals;
import org.obrazac.core.network.statistics.Statistics;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.adjustment.AdjustmentTests;
import org.obrazac.engine.output.CommonResults;
import org.obrazac.engine.output.Results;
import org.obrazac.report.Listing;
import org.obrazac.result.Check;
import org.obrazac.result.ResultTable;
import org.obrazac.text.AngleFormat;
import org.obrazac.text.AngleUnit;
import org.obrazac.text.Message;
import org.obrazac.text.MessageKey;
import org.obrazac.text.Text;

/** The statistical tests of a network, what its redundancy leaves uncontrolled, and its points' precision. */
final class NetworkTests {
    /** Of σ in millimetres, and of τ. */
    static final int PLACES = 2;

    private static final int MOST_NAMED = 4;

    private final AdjustedNetwork adjusted;
    private final Statistics statistics;
    private final Residuals residuals;
    private final AdjustmentTests tests;

    private NetworkTests(AdjustedNetwork adjusted, FormContext context) {
        this.adjusted = adjusted;
        this.statistics = adjusted.statistics();
        this.residuals = statistics.residuals();
        this.tests = new AdjustmentTests("networkTests", NetworkControls.SUBJECT, adjusted, context);
    }

    /** Adds the controls and the findings, with a remark for each warning, and gives the tables. */
    static List<Listing> write(AdjustedNetwork adjusted, FormContext context, List<Text> remarks) {
        NetworkTests own = new NetworkTests(adjusted, context);
        own.make(context.results());
        remarks.addAll(own.tests.warnings());
        return Stream.of(
                        own.tests.table(),
                        own.ellipses(adjusted.statistics().ellipses(), "ellipses", STATISTICS_ELLIPSES),
                        own.ellipses(adjusted.aPrioriEllipses(), "ellipsesApriori", STATISTICS_ELLIPSES_A_PRIORI))
                .filter(table -> !table.isEmpty())
                .map(ResultTable::listing)
                .toList();
    }

    private void make(Results results) {
        statistics.uncontrolled().stream().map(adjusted::name).forEach(results::addUncontrolled);
        GlobalTest test = statistics.test();
        if (test == null) {
            tests.withoutRedundancy();
            return;
        }
        tests.table().add(NETWORK_M0, Decimals.round(test.m0(), 3));
        tests.global(test, adjusted.typed().row(0).table().ref(), false);
        tests.grossError(statistics.grossError(), test, residuals);
        nameUncontrolled(results);
        results.add(AdjustmentTests.sumOfNumbers(
                NetworkControls.SUBJECT,
                residuals.sumOfNumbers(),
                adjusted.coordinates().redundancy()));
        tests.table().add(STATISTICS_UNCONTROLLED, residuals.uncontrolled());
        Double limit = residuals.limit();
        if (limit == null) {
            tests.table().add(STATISTICS_LIMIT, STATISTICS_TOO_FEW);
            return;
        }
        IntStream.range(0, adjusted.corrections().size())
                .mapToObj(residuals::studentised)
                .filter(Objects::nonNull)
                .mapToDouble(Math::abs)
                .max()
                .ifPresent(largest -> tests.table().add(STATISTICS_LARGEST, Decimals.round(largest, PLACES)));
        tests.table().add(STATISTICS_LIMIT, Decimals.round(limit, PLACES));
        nameSuspect();
    }

    private void nameUncontrolled(Results results) {
        List<Text> named = IntStream.range(0, adjusted.corrections().size())
                .filter(i -> !residuals.isControlled(i))
                .limit(MOST_NAMED)
                .mapToObj(adjusted::observationName)
                .toList();
        int more = residuals.uncontrolled() - named.size();
        if (!named.isEmpty()) {
            Text all = language -> Text.of(named, language);
            results.add(Check.measurement(NetworkControls.SUBJECT, STATISTICS_UNCONTROLLED)
                    .saying(more == 0 ? all : Message.of(NETWORK_MORE_POINTS, named, more)));
        }
    }

    private void nameSuspect() {
        GrossError gross = statistics.grossError();
        Residuals.Suspect suspect = residuals.suspect().orElse(null);
        // A gross error deforms the network, and the linear estimates may then point elsewhere.
        if (gross != null && (suspect == null || suspect.observation() != gross.observation())) {
            tests.table().add(STATISTICS_SUSPECT, adjusted.observationName(gross.observation()));
            tests.table().add(STATISTICS_WITHOUT, Decimals.round(gross.m0Without(), 3));
        } else if (suspect == null) {
            tests.table().add(STATISTICS_SUSPECT, STATISTICS_NONE);
        } else {
            Text error =
                    adjusted.network().observations().get(suspect.observation()).kind() == Observation.Kind.LENGTH
                            ? AdjustmentTests.inMillimetres(suspect.error())
                            : new AngleFormat(adjusted.format().unit(), 1)
                                    .smallText(BigDecimal.valueOf(suspect.error()));
            tests.suspect(suspect, error, gross == null ? suspect.m0Without() : gross.m0Without());
        }
    }

    private ResultTable ellipses(Map<Integer, Ellipse> ellipses, String id, MessageKey title) {
        boolean gon = adjusted.format().unit() == AngleUnit.GON;
        long half = gon ? 200 : 180;
        ResultTable table = new ResultTable(id, title, CommonResults.POINT)
                .column("sigmaY", "σY [mm]", PLACES)
                .column("sigmaX", "σX [mm]", PLACES)
                .column("sigmaP", "σP [mm]", PLACES)
                .column("a", "a [mm]", PLACES)
                .column("b", "b [mm]", PLACES)
                .column("theta", gon ? "θ [gon]" : "θ [°]");
        ellipses.forEach((point, ellipse) -> table.add(
                adjusted.name(point),
                ellipse.sigmaY(),
                ellipse.sigmaX(),
                ellipse.position(),
                ellipse.major(),
                ellipse.minor(),
                BigDecimal.valueOf(Math.round(10 * half * ellipse.bearing() / Angles.HALF_TURN) % (10 * half), 1)));
        return table;
    }
}
