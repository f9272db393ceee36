package org.obrazac.forms.levelling;

import static org.obrazac.engine.output.CommonResults.FROM;
import static org.obrazac.engine.output.CommonResults.TO;
import static org.obrazac.forms.levelling.LevellingResults.ADJUSTED;
import static org.obrazac.forms.levelling.LevellingResults.HEIGHT;
import static org.obrazac.forms.levelling.LevellingResults.POINT;
import static org.obrazac.forms.levelling.LevellingResults.RISE;
import static org.obrazac.result.Expression.input;
import static org.obrazac.result.ResultColumn.named;
import static org.obrazac.text.messages.LevellingMessages.LEVELLING_ADJUSTED_HEIGHTS;
import static org.obrazac.text.messages.LevellingMessages.LEVELLING_FREE;
import static org.obrazac.text.messages.LevellingMessages.LEVELLING_M0;
import static org.obrazac.text.messages.LevellingMessages.LEVELLING_NETWORK;
import static org.obrazac.text.messages.LevellingMessages.LEVELLING_NETWORK_FORMULAS;
import static org.obrazac.text.messages.LevellingMessages.LEVELLING_SIGMA;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.obrazac.core.Decimals;
import org.obrazac.core.levelling.HeightNetwork;
import org.obrazac.core.network.statistics.Residuals;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.output.Results;
import org.obrazac.result.ResultCell;
import org.obrazac.result.ResultColumn;
import org.obrazac.result.ResultRow;
import org.obrazac.result.ResultTable;
import org.obrazac.table.Term;
import org.obrazac.text.Message;

/** The results of a network of height differences: its observations and its heights. */
final class HeightNetworkResults {
    private static final ResultColumn REDUNDANCY = named("redundancy").inJson();
    private static final ResultColumn PVV = named("pvv").inJson("pvv", 6);
    private static final ResultColumn M0 = named("m0").inJson().decimals(3).cited();
    private static final ResultColumn FREE = named("free").inJson();
    private static final ResultColumn OBSERVATIONS = named("observations").inJson();

    private static final ResultColumn KILOMETRES = named("length", "S [km]").decimals(3);
    private static final ResultColumn SIGMA = named("sigma", "σ [mm]").decimals(2);
    private static final ResultColumn CORRECTION =
            LevellingResults.CORRECTION.id("v").inJson("correction", 3);
    private static final ResultColumn REDUNDANCY_NUMBER =
            named("r", "r").decimals(2).inJson("redundancy", 3);
    private static final ResultColumn TAU = named("tau", "τ").decimals(2).inJson("studentized");

    private HeightNetworkResults() {}

    static void write(AdjustedNetwork network, LevelledPoints points, FormContext context) {
        Results results = context.results();
        HeightNetwork computed = network.computed();
        ResultTable observations = observations(network, results);
        ResultRow whole = results.set("levelling", new ResultRow())
                .with(REDUNDANCY, computed.redundancy())
                .with(PVV, computed.pvv())
                .with(FREE, computed.pieces().stream().anyMatch(computed::isFree))
                .with(OBSERVATIONS, observations.rows());
        network.m0()
                .ifPresent(m0 -> results.addHeadline(
                        Message.of(LEVELLING_M0),
                        whole.put(M0, Decimals.round(m0, 6)),
                        language -> network.statesSigma() ? "" : "mm/√km"));
        List<NotedListing> blocks = new ArrayList<>(
                List.of(new NotedListing(observations.listing(), List.of(Message.named("statistics.legend")))));
        ResultTable heights = heights(network, points);
        if (!heights.isEmpty()) {
            blocks.add(new NotedListing(
                    heights.listing(),
                    network.datum().isEmpty() ? List.of() : List.of(Message.of(LEVELLING_FREE, network.datum()))));
        }
        blocks.add(HeightNetworkTests.write(network, context));
        NotedListing.addSection(
                results,
                LEVELLING_NETWORK,
                Message.of(
                        LEVELLING_NETWORK_FORMULAS, Objects.requireNonNullElse(network.perKilometre(), BigDecimal.ONE)),
                blocks);
    }

    private static ResultTable observations(AdjustedNetwork network, Results results) {
        ResultTable table = new ResultTable(
                "heightDifferences",
                LevellingTables.DIFFERENCES.title(),
                FROM,
                TO,
                RISE.id("rise"),
                KILOMETRES,
                SIGMA,
                CORRECTION,
                ADJUSTED.id("adjusted"),
                REDUNDANCY_NUMBER,
                TAU);
        Residuals residuals = network.computed().residuals();
        for (int i = 0; i < network.observed().size(); i++) {
            Stretch stretch = network.observed().get(i);
            // The rows of the other forms keep the corrections of their own lines.
            boolean ownRow = stretch.row().table().type().equals(LevellingTables.DIFFERENCES);
            ResultRow row = table.append(ownRow ? results.row(stretch.row()) : new ResultRow())
                    .with(FROM, stretch.from())
                    .with(TO, stretch.to())
                    .with(KILOMETRES, stretch.kilometres())
                    .with(SIGMA, 1 / Math.sqrt(network.differences().get(i).weight()));
            ResultCell rise = row.put(RISE, input(stretch.row(), LevellingTables.RISE, stretch.rise()))
                    .filledIf(false);
            ResultCell correction = row.put(CORRECTION, network.computed().correction(i))
                    .decimals(network.decimals() - 3)
                    .within(1, 0);
            row.put(ADJUSTED, rise.plus(correction.shifted(-3)));
            row.with(REDUNDANCY_NUMBER, residuals.redundancyNumber(i)).with(TAU, residuals.studentised(i));
        }
        return table;
    }

    private static ResultTable heights(AdjustedNetwork network, LevelledPoints points) {
        ResultTable table = new ResultTable("adjustedHeights", LEVELLING_ADJUSTED_HEIGHTS, POINT, HEIGHT)
                .column("sigma", Message.of(LEVELLING_SIGMA, Term.named("aPosteriori")), 2)
                .column("sigmaApriori", Message.of(LEVELLING_SIGMA, Term.named("aPriori")), 2);
        network.levels().forEach((name, level) -> {
            if (level.isShown()) {
                double sigma = network.computed().sigma(name);
                table.add(
                        name,
                        points.shown(name, level),
                        network.m0().map(m0 -> m0 * sigma).orElse(null),
                        sigma);
            }
        });
        return table;
    }
}
