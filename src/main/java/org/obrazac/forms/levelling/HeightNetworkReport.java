package org.obrazac.forms.levelling;

import static org.obrazac.forms.levelling.LevellingTables.ADJUSTED;
import static org.obrazac.forms.levelling.LevellingTables.CORRECTION;
import static org.obrazac.forms.levelling.LevellingTables.FROM;
import static org.obrazac.forms.levelling.LevellingTables.HEIGHT;
import static org.obrazac.forms.levelling.LevellingTables.POINT;
import static org.obrazac.forms.levelling.LevellingTables.TO;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.core.levelling.HeightNetwork;
import org.obrazac.core.network.statistics.GlobalTest;
import org.obrazac.core.network.statistics.GrossError;
import org.obrazac.core.network.statistics.Residuals;
import org.obrazac.engine.FormContext;
import org.obrazac.report.Cited;
import org.obrazac.report.Control;
import org.obrazac.report.Headline;
import org.obrazac.report.Listing;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Finding;
import org.obrazac.table.read.Row;
import org.obrazac.table.Term;
import org.obrazac.text.Message;
import org.obrazac.text.MessageKey;
import org.obrazac.text.Numerals;
import org.obrazac.text.Text;
import org.obrazac.text.messages.LevellingMessages;
import org.obrazac.text.messages.NetworkMessages;
import org.obrazac.text.messages.ObservedMessages;
import org.obrazac.text.messages.StatisticsMessages;

/** Hands back a network of height differences: its cells, its results, its tests and its part of the protocol. */
final class HeightNetworkReport {
    private static final Text SUBJECT = Message.of(LevellingMessages.LEVELLING_NETWORK);
    private static final int MOST_NAMED = 12;

    /** Of [pv] in millimetres, and of the sum of the redundancy numbers. */
    private static final double TOLERANCE = 0.005;

    private record NetworkResult(
            int redundancy,
            BigDecimal pvv,
            @Nullable BigDecimal m0,
            boolean free,
            List<ObservationResult> observations) {}

    /** The correction is in millimetres. */
    private record ObservationResult(
            String from,
            String to,
            BigDecimal correction,
            BigDecimal redundancy,
            @Nullable BigDecimal studentized) {}

    private final AdjustedNetwork network;
    private final HeightNetwork computed;
    private final Residuals residuals;
    private final FormContext context;
    private final List<Listing.Entry> tests = new ArrayList<>();
    private final List<Text> notes = new ArrayList<>();

    private HeightNetworkReport(AdjustedNetwork network, FormContext context) {
        this.network = network;
        this.computed = network.computed();
        this.residuals = computed.residuals();
        this.context = context;
    }

    static void write(AdjustedNetwork network, LevelledPoints points, FormContext context) {
        HeightNetworkReport report = new HeightNetworkReport(network, context);
        List<Block> blocks = new ArrayList<>(List.of(report.observations()));
        report.heights(points).ifPresent(blocks::add);
        blocks.add(report.tests());
        Block.addSection(
                context.results(),
                LevellingMessages.LEVELLING_NETWORK,
                Message.of(
                        LevellingMessages.LEVELLING_NETWORK_FORMULAS,
                        Objects.requireNonNullElse(network.perKilometre(), BigDecimal.ONE)),
                blocks);
    }

    private Block observations() {
        List<ObservationResult> results = new ArrayList<>();
        List<Listing.Entry> rows = new ArrayList<>();
        int decimals = network.decimals();
        for (int i = 0; i < network.observed().size(); i++) {
            Stretch stretch = network.observed().get(i);
            BigDecimal correction = Decimals.round(computed.correction(i), decimals - 3);
            BigDecimal adjusted = stretch.rise().add(correction.movePointLeft(3));
            Double tau = residuals.studentised(i);
            BigDecimal kilometres = stretch.kilometres();
            results.add(new ObservationResult(
                    stretch.from(),
                    stretch.to(),
                    Decimals.round(computed.correction(i), 3),
                    Decimals.round(residuals.redundancyNumber(i), 3),
                    tau == null ? null : Decimals.round(tau, 2)));
            rows.add(Listing.Entry.of(
                    stretch.from(),
                    stretch.to(),
                    stretch.rise(),
                    kilometres == null ? "" : LineReport.shown(kilometres),
                    Decimals.round(1 / Math.sqrt(network.differences().get(i).weight()), 2),
                    correction,
                    adjusted,
                    Decimals.round(residuals.redundancyNumber(i), 2),
                    tau == null ? "" : Decimals.round(tau, 2)));
            Row row = stretch.row();
            if (row.table().type().equals(LevellingTables.DIFFERENCES)) {
                context.cells().put(row, CORRECTION, correction);
                context.cells().put(row, ADJUSTED, adjusted);
                context.cells().trace().allow(row, CORRECTION, 1, 0);
                context.cells().trace().follows(row, ADJUSTED, off -> off.of(row, CORRECTION) / 1000);
            }
        }
        BigDecimal m0 = network.m0().map(ratio -> Decimals.round(ratio, 6)).orElse(null);
        String ref = context.results()
                .set(
                        "levelling",
                        new NetworkResult(
                                computed.redundancy(),
                                Decimals.round(computed.pvv(), 6),
                                m0,
                                computed.pieces().stream().anyMatch(computed::isFree),
                                results));
        if (m0 != null) {
            context.results()
                    .add(new Headline(
                            Message.of(LevellingMessages.LEVELLING_M0),
                            new Cited(Decimals.round(m0, 3), ref + "/m0"),
                            language -> isTested() ? "" : "mm/√km"));
        }
        return new Block(
                new Listing(
                                LevellingTables.DIFFERENCES.title(),
                                List.of(FROM, TO, "Δh", "S [km]", "σ [mm]", "v [mm]", ADJUSTED, "r", "τ"),
                                rows)
                        .named("heightDifferences", "from to rise length sigma v adjusted r tau"),
                List.of(Message.named("statistics.legend")));
    }

    private Optional<Block> heights(LevelledPoints points) {
        Optional<Double> m0 = network.m0();
        List<Listing.Entry> rows = network.levels().entrySet().stream()
                .filter(point -> point.getValue().isShown())
                .map(point -> Listing.Entry.of(
                        point.getKey(),
                        points.shown(point.getKey(), Optional.of(point.getValue())),
                        m0.<Object>map(ratio -> Decimals.round(ratio * computed.sigma(point.getKey()), 2))
                                .orElse(""),
                        Decimals.round(computed.sigma(point.getKey()), 2)))
                .toList();
        Listing listing = new Listing(
                        Message.of(LevellingMessages.LEVELLING_ADJUSTED_HEIGHTS),
                        List.of(
                                POINT,
                                HEIGHT,
                                Message.of(LevellingMessages.LEVELLING_SIGMA, Term.named("aPosteriori")),
                                Message.of(LevellingMessages.LEVELLING_SIGMA, Term.named("aPriori"))),
                        rows)
                .named("adjustedHeights", "point h sigma sigmaApriori");
        List<Text> datum = network.datum().isEmpty()
                ? List.of()
                : List.of(Message.of(LevellingMessages.LEVELLING_FREE, network.datum()));
        return rows.isEmpty() ? Optional.empty() : Optional.of(new Block(listing, datum));
    }

    /** Lengths alone state the weights' ratios, and no σ that m₀ could be tested against. */
    private boolean isTested() {
        return !network.isWeightedByLength() || network.perKilometre() != null;
    }

    private Block tests() {
        row(LevellingMessages.LEVELLING_REDUNDANCY, computed.redundancy());
        if (computed.redundancy() == 0) {
            control(
                    StatisticsMessages.STATISTICS_CONTROL_GLOBAL,
                    Message.of(NetworkMessages.NETWORK_VALUE_NO_REDUNDANCY),
                    Control.Verdict.UNCHECKED);
        } else {
            GlobalTest test = GlobalTest.of(computed.pvv(), computed.redundancy());
            row(NetworkMessages.NETWORK_M0, Decimals.round(test.m0(), 3));
            if (network.isWeightedByLength()) {
                closure();
            }
            if (isTested()) {
                global(test);
            }
            suspect(test);
            List<Double> corrections = IntStream.range(0, network.observed().size())
                    .mapToObj(computed::correction)
                    .toList();
            Set<String> held = computed.pieces().stream()
                    .flatMap(List::stream)
                    .filter(name -> !network.levels().containsKey(name))
                    .collect(Collectors.toSet());
            arithmetic(
                            HeightNetwork.imbalance(network.differences(), corrections, held),
                            residuals.sumOfNumbers(),
                            computed.redundancy())
                    .forEach(context.results()::add);
        }
        return new Block(
                new Listing(
                                Message.of(StatisticsMessages.STATISTICS_TESTS),
                                List.of("", Message.of(NetworkMessages.NETWORK_FOUND)),
                                tests)
                        .named("levellingTests", "test found"),
                notes);
    }

    static List<Control> arithmetic(double imbalance, double sumOfNumbers, int redundancy) {
        return List.of(
                new Control(
                        Control.Kind.ARITHMETIC,
                        SUBJECT,
                        Message.of(LevellingMessages.LEVELLING_CONTROL_BALANCE),
                        Message.of(LevellingMessages.LEVELLING_VALUE_BALANCE, Decimals.round(imbalance, 3)),
                        imbalance <= TOLERANCE),
                new Control(
                        Control.Kind.ARITHMETIC,
                        SUBJECT,
                        Message.of(StatisticsMessages.STATISTICS_CONTROL_SUM),
                        Message.of(
                                StatisticsMessages.STATISTICS_VALUE_SUM, Decimals.round(sumOfNumbers, 3), redundancy),
                        Math.abs(sumOfNumbers - redundancy) <= TOLERANCE));
    }

    private void row(MessageKey key, Object value) {
        tests.add(Listing.Entry.of(Message.of(key), value));
    }

    private void control(MessageKey name, Text value, Control.Verdict verdict) {
        context.results().add(new Control(Control.Kind.MEASUREMENT, SUBJECT, Message.of(name), value, verdict));
    }

    private void warn(CellRef cell, Message message) {
        context.findings().add(new Finding(Finding.Severity.WARNING, message, cell));
        notes.add(message);
    }

    private Text nameOf(int observation) {
        Stretch stretch = network.observed().get(observation);
        return Message.of(LevellingMessages.LEVELLING_OBSERVATION, stretch.name(), stretch.ref());
    }

    /**
     * An observation and all the other ways between its ends make a loop, whose misclosure is v/r and whose length is S/r. For a
     * single line these are its own misclosure and length. The loop that comes nearest to its limit is shown.
     */
    private void closure() {
        IntFunction<Double> misclosure = i -> computed.correction(i) / residuals.redundancyNumber(i);
        IntFunction<Double> length =
                i -> network.observed().get(i).length().doubleValue() / residuals.redundancyNumber(i);
        IntFunction<Double> factor =
                i -> network.observed().get(i).limits().closure().doubleValue();
        IntStream.range(0, network.observed().size())
                .filter(residuals::isControlled)
                .boxed()
                .max(Comparator.comparingLong(i -> Math.round(
                        1e6 * Math.abs(misclosure.apply(i)) / (factor.apply(i) * Math.sqrt(length.apply(i))))))
                .ifPresent(worst -> {
                    Stretch stretch = network.observed().get(worst);
                    BigDecimal found = Decimals.round(misclosure.apply(worst), 1);
                    BigDecimal limit = stretch.limits().ofLine(length.apply(worst));
                    boolean holds = found.abs().compareTo(limit) <= 0;
                    control(
                            LevellingMessages.LEVELLING_CONTROL_LOOPS,
                            Message.of(LevellingMessages.LEVELLING_VALUE_CLOSURE, found, limit),
                            Control.Verdict.of(holds));
                    notes.add(Message.of(
                            LevellingMessages.LEVELLING_LOOP,
                            nameOf(worst),
                            found,
                            Decimals.round(length.apply(worst), 3),
                            stretch.limits().closureFormula(),
                            limit));
                    if (!holds) {
                        context.findings()
                                .error(
                                        stretch.ref(),
                                        LevellingMessages.LEVELLING_LOOP_OVER_LIMIT,
                                        stretch.name(),
                                        found,
                                        limit);
                    }
                });
    }

    /**
     * An m₀ above its bound may only mean that σ was stated too small, so it vouches for nothing. It fails the job only where
     * it is twenty times that bound, and σ was stated in millimetres: bare weights have no scale. Where one observation
     * explains it, the error is told there.
     */
    private void global(GlobalTest test) {
        BigDecimal m0 = Decimals.round(test.m0(), 3);
        BigDecimal lower = Decimals.round(test.lower(), 3);
        BigDecimal upper = Decimals.round(test.upper(), 3);
        boolean within = test.m0() <= test.upper();
        boolean gross = test.m0() > GrossError.FACTOR * test.upper()
                && network.statesEverySigma()
                && residuals.suspect().filter(suspect -> isGross(suspect, test)).isEmpty();
        CellRef table = network.observed().get(0).row().table().ref();
        row(StatisticsMessages.STATISTICS_BOUNDS, Message.of(StatisticsMessages.STATISTICS_BETWEEN, lower, upper));
        row(
                StatisticsMessages.STATISTICS_GLOBAL,
                Message.of(
                        test.passed() ? StatisticsMessages.STATISTICS_PASSED : StatisticsMessages.STATISTICS_FAILED));
        control(
                StatisticsMessages.STATISTICS_CONTROL_GLOBAL,
                Message.of(
                        within ? StatisticsMessages.STATISTICS_VALUE_WITHIN : StatisticsMessages.STATISTICS_VALUE_ABOVE,
                        m0,
                        upper),
                within ? Control.Verdict.HOLDS : gross ? Control.Verdict.FAILS : Control.Verdict.UNCHECKED);
        if (gross) {
            context.findings().error(table, StatisticsMessages.M0_TOO_LARGE, m0, lower, upper);
        } else if (!test.passed()) {
            warn(
                    table,
                    Message.of(
                            within ? StatisticsMessages.M0_TOO_SMALL : StatisticsMessages.M0_TOO_LARGE,
                            m0,
                            lower,
                            upper));
        }
    }

    /** The equations are linear, so the estimate of m₀ without an observation is exact. */
    private void suspect(GlobalTest test) {
        Double limit = residuals.limit();
        row(StatisticsMessages.STATISTICS_UNCONTROLLED, residuals.uncontrolled());
        row(
                StatisticsMessages.STATISTICS_LIMIT,
                limit == null ? Message.of(StatisticsMessages.STATISTICS_TOO_FEW) : Decimals.round(limit, 2));
        if (limit == null) {
            control(
                    StatisticsMessages.STATISTICS_CONTROL_GROSS,
                    Message.of(StatisticsMessages.STATISTICS_TOO_FEW),
                    Control.Verdict.UNCHECKED);
            return;
        }
        Residuals.Suspect suspect = residuals.suspect().orElse(null);
        row(
                StatisticsMessages.STATISTICS_SUSPECT,
                suspect == null ? Message.of(StatisticsMessages.STATISTICS_NONE) : nameOf(suspect.observation()));
        if (suspect == null || !tell(suspect, test)) {
            control(
                    StatisticsMessages.STATISTICS_CONTROL_GROSS,
                    Message.of(StatisticsMessages.STATISTICS_VALUE_NO_GROSS),
                    Control.Verdict.HOLDS);
        }
    }

    private static boolean isGross(Residuals.Suspect suspect, GlobalTest test) {
        return test.m0() > test.upper() && test.m0() > GrossError.FACTOR * suspect.m0Without();
    }

    /** Names the suspect observation, and says whether its error is a gross one, which fails the job. */
    private boolean tell(Residuals.Suspect suspect, GlobalTest test) {
        Text name = nameOf(suspect.observation());
        CellRef cell = network.observed().get(suspect.observation()).ref();
        Text error = language -> Numerals.signed(Decimals.round(suspect.error(), 1), language) + "\u00a0mm";
        BigDecimal without = Decimals.round(suspect.m0Without(), 3);
        row(StatisticsMessages.STATISTICS_ERROR, error);
        row(StatisticsMessages.STATISTICS_WITHOUT, without);
        List<Text> rivals =
                suspect.rivals().stream().limit(MOST_NAMED).map(this::nameOf).toList();
        int more = suspect.rivals().size() - rivals.size();
        warn(
                cell,
                rivals.isEmpty()
                        ? Message.of(StatisticsMessages.OBSERVATION_SUSPECT, name, error, without)
                        : Message.of(
                                StatisticsMessages.OBSERVATIONS_SUSPECT,
                                name,
                                error,
                                without,
                                more == 0 ? rivals : Message.of(ObservedMessages.NETWORK_MORE_POINTS, rivals, more)));
        boolean gross = isGross(suspect, test);
        if (gross) {
            BigDecimal m0 = Decimals.round(test.m0(), 3);
            context.findings().error(cell, StatisticsMessages.GROSS_ERROR, name, without, m0);
            control(
                    StatisticsMessages.STATISTICS_CONTROL_GROSS,
                    Message.of(StatisticsMessages.STATISTICS_VALUE_GROSS, name, without, m0),
                    Control.Verdict.FAILS);
        }
        return gross;
    }
}
