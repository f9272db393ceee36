package org.obrazac.forms.network;

import static org.obrazac.result.ResultColumn.named;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_ABRIDGED;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_CONTROL_CLOSURE;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_FERRERO;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_M0;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_M0_UNIT;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_REDUNDANCY;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_SHEET_CONDITIONS;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_SHEET_OUTCOME;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_SHEET_SOLUTION;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_SIZE;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_VALUE_NO_REDUNDANCY;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_WITHOUT_REDUNDANCY;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.core.network.conditions.CorrelateAdjustment;
import org.obrazac.core.network.coordinates.FinalCheck;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.output.Results;
import org.obrazac.report.Listing;
import org.obrazac.report.Sketch;
import org.obrazac.result.ResultColumn;
import org.obrazac.result.ResultRow;
import org.obrazac.result.ResultTable;
import org.obrazac.text.Message;
import org.obrazac.text.Text;
import org.obrazac.text.messages.NetworkMessages;

/** The results of an adjusted network: its row of the JSON result, its controls, its sheets and its section of the protocol. */
final class NetworkResults {
    static final String JSON_KEY = "network";
    static final ResultColumn REDUNDANCY = named("redundancy").inJson();
    static final ResultColumn SIDES = named("sides").inJson();
    private static final ResultColumn PVV = named("pvv").inJson().decimals(3).cited();
    private static final ResultColumn M0 = named("m0").inJson().decimals(3).cited();
    private static final ResultColumn FERRERO =
            named("ferrero").inJson().decimals(3).cited();
    private static final ResultColumn OBSERVATIONS = named("observations").inJson();

    /** Absent, like the next two, where the network was adjusted by coordinates alone. */
    private static final ResultColumn CONDITIONS = named("conditions").inJson();

    private static final ResultColumn CONDITION_COUNTS =
            named("conditionCounts").inJson();
    private static final ResultColumn CENTRAL_SYSTEMS = named("centralSystems").inJson();

    /** With more conditions than this, the tables that repeat for each of them are left out. */
    private static final int MOST_IN_DETAIL = 400;

    /**
     * The network as its template sees it.
     *
     * @param observations the tables before the conditions
     * @param solution the wide tables
     */
    private record Data(
            List<Text> remarks,
            Sketch sketch,
            @Nullable Sketch scheme,
            @Nullable EllipseSketch ellipses,
            List<Listing> observations,
            List<Listing> conditions,
            List<Listing> solution,
            List<Listing> outcome) {}

    private final AdjustedNetwork adjusted;
    private final FormContext context;
    private final List<Text> remarks = new ArrayList<>();
    private final List<Listing> conditions = new ArrayList<>();
    private final List<Listing> solution = new ArrayList<>();

    private NetworkResults(AdjustedNetwork adjusted, FormContext context) {
        this.adjusted = adjusted;
        this.context = context;
    }

    static void write(AdjustedNetwork adjusted, FormContext context) {
        new NetworkResults(adjusted, context).write();
    }

    private void write() {
        Results results = context.results();
        CorrelateAdjustment correlates = adjusted.correlates();
        CompletableFuture<CorrelateChecks> checks =
                correlates == null || correlates.conditions().isEmpty()
                        ? null
                        : CompletableFuture.supplyAsync(() -> CorrelateChecks.of(adjusted, correlates));
        List<SideResults> sides = SideStudy.allOf(adjusted, adjusted.m0(), context.findings()).stream()
                .map(study -> new SideResults(study, results))
                .toList();
        ObservationResults observations = new ObservationResults(adjusted, results);
        ResultRow whole = whole(observations)
                .with(
                        SIDES,
                        sides.isEmpty()
                                ? null
                                : sides.stream().map(SideResults::row).toList());
        CompletableFuture<Listing> adjustedSides = CompletableFuture.supplyAsync(
                () -> ObservationResults.sides(adjusted).listing());
        remarkOnDatum();
        if (correlates == null) {
            byCoordinates();
        } else {
            byCorrelates(correlates, checks, whole);
        }
        NetworkSketches sketches = new NetworkSketches(adjusted);
        results.sketch().addRepeated(adjusted.coordinates().placed() ? sketches.ofJob() : Sketch.EMPTY);
        int redundancy = adjusted.coordinates().redundancy();
        List<Listing> outcome = new ArrayList<>(NetworkTests.write(adjusted, context, remarks));
        outcome.add(adjustedSides.join());
        results.addSection(
                "network",
                new Data(
                        remarks,
                        sketches.numbered(),
                        correlates != null && redundancy > 0 && redundancy <= NetworkSketches.MOST_IN_SCHEME
                                ? sketches.scheme(correlates)
                                : null,
                        EllipseSketch.of(adjusted, sketches),
                        new LazyList<>(observations::listings),
                        conditions,
                        solution,
                        outcome));
        results.addSheet(Message.of(NETWORK_SHEET_CONDITIONS), conditions);
        results.addSheet(Message.of(NETWORK_SHEET_SOLUTION), solution);
        results.addSheetInMetres(Message.of(NETWORK_SHEET_OUTCOME), outcome);
        SideResults.finish(sides, results);
    }

    /** States what is said of the network as a whole, and gives it on the first page. */
    private ResultRow whole(ObservationResults observations) {
        Results results = context.results();
        ResultRow whole = results.set(JSON_KEY, new ResultRow()).with(OBSERVATIONS, observations.rows());
        results.addHeadline(
                Message.of(NETWORK_REDUNDANCY),
                whole.put(REDUNDANCY, adjusted.coordinates().redundancy()),
                Message.of(
                        NETWORK_SIZE,
                        adjusted.network().points().size(),
                        observations.rows().size()));
        results.addHeadline(
                language -> "[pvv]", whole.put(PVV, Decimals.round(adjusted.pvv(), ObservationResults.PLACES)));
        Optional.ofNullable(adjusted.m0())
                .ifPresent(m0 -> results.addHeadline(
                        Message.of(NETWORK_M0),
                        whole.put(M0, Decimals.round(m0, ObservationResults.PLACES)),
                        Message.of(NETWORK_M0_UNIT)));
        Optional.ofNullable(adjusted.correlates())
                .flatMap(CorrelateAdjustment::ferrero)
                .ifPresent(error -> results.addHeadline(
                        Message.of(NETWORK_FERRERO),
                        whole.put(FERRERO, Decimals.round(error, ObservationResults.PLACES)),
                        language -> "″"));
        return whole;
    }

    private void remarkOnDatum() {
        DatumReport.write(adjusted, context.findings(), remarks);
        Double radius = adjusted.network().radius();
        if (radius != null) {
            remarks.add(Message.of(NetworkMessages.NETWORK_SPHERICAL, Decimals.round(radius, 0)));
            if (adjusted.network().given().size() > 2) {
                context.findings().warn(adjusted.typed().ref(0), NetworkMessages.SPHERE_WITH_GIVEN_POINTS);
            }
        }
        if (!adjusted.coordinates().placed()) {
            remarks.add(Message.of(NetworkMessages.NETWORK_NOT_PLACED));
        }
    }

    private void byCoordinates() {
        if (adjusted.network().isAngular()) {
            context.findings().warn(adjusted.typed().ref(0), NetworkMessages.CONDITIONS_NOT_FOUND);
            remarks.add(Message.of(NetworkMessages.NETWORK_BY_COORDINATES_ALONE));
            context.results()
                    .add(NetworkControls.unchecked(
                            NetworkMessages.NETWORK_CONTROL_AGREEMENT, NetworkMessages.NETWORK_BY_COORDINATES_ALONE));
        } else {
            context.findings().note(adjusted.typed().ref(0), NetworkMessages.ADJUSTED_BY_COORDINATES);
            remarks.add(Message.of(NetworkMessages.ADJUSTED_BY_COORDINATES));
        }
        if (adjusted.coordinates().redundancy() == 0) {
            context.findings().warn(adjusted.typed().ref(0), NetworkMessages.NETWORK_WITHOUT_REDUNDANCY);
        }
        addConditions(new TriangleMisclosures(adjusted).write(context.results()));
        NetworkControls.byCoordinates(FinalCheck.of(adjusted.network(), adjusted.geometry(), adjusted.corrections()))
                .forEach(context.results()::add);
    }

    /** @param pending null where there is no condition to check */
    private void byCorrelates(
            CorrelateAdjustment correlates, @Nullable CompletableFuture<CorrelateChecks> pending, ResultRow whole) {
        Results results = context.results();
        ConditionResults tables = new ConditionResults(adjusted, correlates);
        ResultTable found = tables.conditions();
        ResultTable centralSystems = tables.centralSystems();
        whole.with(CONDITION_COUNTS, tables.countsByKind())
                .with(CONDITIONS, found.rows())
                .with(CENTRAL_SYSTEMS, centralSystems.rows());
        if (pending == null) {
            context.findings().warn(adjusted.typed().ref(0), NETWORK_WITHOUT_REDUNDANCY);
            results.add(NetworkControls.unchecked(NETWORK_CONTROL_CLOSURE, NETWORK_VALUE_NO_REDUNDANCY));
            return;
        }
        CorrelateChecks checks = pending.join();
        results.add(checks.count());
        addConditions(tables.counts(), new TriangleMisclosures(adjusted).write(results), found, centralSystems);
        checks.controls().forEach(results::add);
        if (correlates.conditions().size() > MOST_IN_DETAIL) {
            remarks.add(Message.of(NETWORK_ABRIDGED, MOST_IN_DETAIL));
        } else {
            conditions.addAll(tables.formings());
            if (!checks.scheme().signs().isEmpty()) {
                solution.add(tables.fromScheme(checks.scheme()).listing());
            }
        }
        solution.addAll(checks.solutions().listings());
    }

    private void addConditions(ResultTable... tables) {
        Stream.of(tables)
                .filter(table -> !table.isEmpty())
                .map(ResultTable::listing)
                .forEach(conditions::add);
    }
}
