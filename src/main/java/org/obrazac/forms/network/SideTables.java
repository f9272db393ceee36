package org.obrazac.forms.network;

import static org.obrazac.result.ResultColumn.named;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_CONDITION;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_LENGTH;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_NUMBER;
import static org.obrazac.text.messages.WeightsMessages.WEIGHTS_ADJUSTED_ANGLE;
import static org.obrazac.text.messages.WeightsMessages.WEIGHTS_AGAINST_EQUAL;
import static org.obrazac.text.messages.WeightsMessages.WEIGHTS_A_POSTERIORI;
import static org.obrazac.text.messages.WeightsMessages.WEIGHTS_A_PRIORI;
import static org.obrazac.text.messages.WeightsMessages.WEIGHTS_BASIS;
import static org.obrazac.text.messages.WeightsMessages.WEIGHTS_BEST;
import static org.obrazac.text.messages.WeightsMessages.WEIGHTS_BEST_WEIGHT;
import static org.obrazac.text.messages.WeightsMessages.WEIGHTS_COEFFICIENTS;
import static org.obrazac.text.messages.WeightsMessages.WEIGHTS_DISTRIBUTION;
import static org.obrazac.text.messages.WeightsMessages.WEIGHTS_ERROR_A_PRIORI;
import static org.obrazac.text.messages.WeightsMessages.WEIGHTS_FACTOR;
import static org.obrazac.text.messages.WeightsMessages.WEIGHTS_GAIN;
import static org.obrazac.text.messages.WeightsMessages.WEIGHTS_INFLUENCES;
import static org.obrazac.text.messages.WeightsMessages.WEIGHTS_OBSERVATION;
import static org.obrazac.text.messages.WeightsMessages.WEIGHTS_OVER;
import static org.obrazac.text.messages.WeightsMessages.WEIGHTS_PLANNED_ANGLE;
import static org.obrazac.text.messages.WeightsMessages.WEIGHTS_PLAN_BEST;
import static org.obrazac.text.messages.WeightsMessages.WEIGHTS_PLAN_EQUAL;
import static org.obrazac.text.messages.WeightsMessages.WEIGHTS_PLAN_STATED;
import static org.obrazac.text.messages.WeightsMessages.WEIGHTS_PLAN_WHOLE;
import static org.obrazac.text.messages.WeightsMessages.WEIGHTS_POINTS;
import static org.obrazac.text.messages.WeightsMessages.WEIGHTS_PRECISION;
import static org.obrazac.text.messages.WeightsMessages.WEIGHTS_REACHED;
import static org.obrazac.text.messages.WeightsMessages.WEIGHTS_RELATIVE;
import static org.obrazac.text.messages.WeightsMessages.WEIGHTS_ROUTE;
import static org.obrazac.text.messages.WeightsMessages.WEIGHTS_SETS;
import static org.obrazac.text.messages.WeightsMessages.WEIGHTS_START;
import static org.obrazac.text.messages.WeightsMessages.WEIGHTS_SUM;
import static org.obrazac.text.messages.WeightsMessages.WEIGHTS_TIMES;
import static org.obrazac.text.messages.WeightsMessages.WEIGHTS_WAY;
import static org.obrazac.text.messages.WeightsMessages.WEIGHTS_WAYS;
import static org.obrazac.text.messages.WeightsMessages.WEIGHTS_WAY_COEFFICIENTS;
import static org.obrazac.text.messages.WeightsMessages.WEIGHTS_WAY_COORDINATES;
import static org.obrazac.text.messages.WeightsMessages.WEIGHTS_WAY_REDUCTION;
import static org.obrazac.text.messages.WeightsMessages.WEIGHTS_WAY_SQUARES;
import static org.obrazac.text.messages.WeightsMessages.WEIGHTS_WAY_UNADJUSTED;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.core.network.Observation;
import org.obrazac.core.network.conditions.Condition;
import org.obrazac.core.network.conditions.Route;
import org.obrazac.core.network.weights.BestWeights;
import org.obrazac.core.network.weights.DerivedSide;
import org.obrazac.core.network.weights.Transfer;
import org.obrazac.engine.adjustment.Solutions;
import org.obrazac.result.ResultCell;
import org.obrazac.result.ResultColumn;
import org.obrazac.result.ResultTable;
import org.obrazac.text.AngleFormat;
import org.obrazac.text.Message;
import org.obrazac.text.MessageKey;
import org.obrazac.text.Records;
import org.obrazac.text.Text;
import org.obrazac.text.messages.WeightsMessages;

/** The tables of one derived side. */
final class SideTables {
    private static final int PLACES = 4;

    private final SideStudy study;
    private final AdjustedNetwork adjusted;
    private final DerivedSide side;
    private final List<Double> weights;

    SideTables(SideStudy study) {
        this.study = study;
        this.adjusted = study.adjusted();
        this.side = study.side();
        this.weights = adjusted.network().weights();
    }

    static BigDecimal figure(double value) {
        return SideStudy.figure(value, PLACES);
    }

    /** 1 : N, with N to three digits. */
    static Text ratio(double m0, double inverseWeight) {
        double error = DerivedSide.relativeError(m0, inverseWeight);
        return error < 1e-12
                ? language -> "–"
                : Message.of(
                        WeightsMessages.WEIGHTS_RATIO,
                        Decimals.round(new BigDecimal(1 / error, new MathContext(3)), 0));
    }

    private ResultTable table(String id, MessageKey title) {
        return new ResultTable(id, Message.of(title, study.name()));
    }

    /** A column of weights or their inverses, which come in any size. */
    private static ResultColumn figures(String id, Object heading) {
        return named(id, heading).printed(number -> figure(number.doubleValue()));
    }

    private Text observation(int index) {
        Observation o = adjusted.network().observations().get(index);
        return Message.named(
                "weights.kind." + Records.nameOf(o.kind()), adjusted.name(o.station()), adjusted.names(o.targets()));
    }

    /** The sine rule, triangle by triangle. A plan's angles are only those of its approximate positions. */
    ResultTable route(Route route, double[] values, boolean planned) {
        ResultTable table = table("sideRoute", WEIGHTS_ROUTE)
                .column("factor", WEIGHTS_FACTOR)
                .column(named("angle", planned ? WEIGHTS_PLANNED_ANGLE : WEIGHTS_ADJUSTED_ANGLE)
                        .asAngles(new AngleFormat(adjusted.format().unit(), planned ? 0 : AdjustedNetwork.PLACES)))
                .column("log", "log", 8)
                .column("f", "F", PLACES)
                .column("reached", WEIGHTS_REACHED, planned ? 0 : 4);
        double logarithm = StrictMath.log10(route.base());
        table.add(Message.of(WEIGHTS_START, adjusted.names(route.start())), null, logarithm, null, route.base());
        for (Condition.Sine sine : route.sines()) {
            logarithm += sine.sign() * sine.logarithm(values);
            table.add(
                    Message.of(
                            sine.sign() > 0 ? WEIGHTS_TIMES : WEIGHTS_OVER,
                            adjusted.names(List.of(sine.left(), sine.vertex(), sine.right()))),
                    sine.angle().at(values),
                    sine.sign() * sine.logarithm(values),
                    sine.sign() * sine.difference(values),
                    sine.sign() > 0 ? null : StrictMath.pow(10, logarithm));
        }
        table.total(study.name(), null, logarithm, null, side.length());
        return table;
    }

    ResultTable coefficients(Transfer transfer, List<Condition> conditions) {
        ResultColumn product = named("product", "[aF/p]·π").decimals(PLACES);
        ResultTable table = table("sideCoefficients", WEIGHTS_COEFFICIENTS)
                .column("number", NETWORK_NUMBER)
                .column("condition", NETWORK_CONDITION)
                .column("points", WEIGHTS_POINTS)
                .column("free", "[aF/p]", PLACES)
                .column("pi", "π", 6)
                .column(product);
        for (int c = 0; c < conditions.size(); c++) {
            double free = transfer.free().get(c);
            double coefficient = transfer.coefficients().get(c);
            table.add(
                    Solutions.roman(c + 1),
                    Message.named("weights.condition."
                            + Records.nameOf(conditions.get(c).kind())),
                    adjusted.names(conditions.get(c).points()),
                    free,
                    coefficient,
                    free * coefficient);
        }
        table.total("Σ").put(product, transfer.byCoefficients() - transfer.unadjusted());
        return table;
    }

    /** The transfer is null where f comes from the coordinates. */
    ResultTable influences(@Nullable Transfer transfer) {
        ResultColumn share = named("share", "ff/p").decimals(PLACES);
        ResultTable table = ofObservations("sideInfluences", WEIGHTS_INFLUENCES)
                .column("increment", "F", PLACES)
                .onlyIf(transfer != null)
                .column("transferred", "aπ₁ + bπ₂ + …", PLACES)
                .onlyIf(transfer != null)
                .column("f", "f", PLACES)
                .column(share);
        for (int i = 0; i < weights.size(); i++) {
            double f = side.f().get(i);
            double increment = transfer == null ? f : transfer.increments().get(i);
            table.add(
                    AdjustedNetwork.number(i),
                    observation(i),
                    weights.get(i),
                    increment,
                    f - increment,
                    f,
                    f * f / weights.get(i));
        }
        table.total("Σ").put(share, side.inverseWeight());
        return table;
    }

    private ResultTable ofObservations(String id, MessageKey title) {
        return table(id, title)
                .column("number", NETWORK_NUMBER)
                .column("observation", WEIGHTS_OBSERVATION)
                .column(figures("p", "p"));
    }

    ResultTable ways(@Nullable Transfer transfer) {
        ResultTable table = table("sideWays", WEIGHTS_WAYS)
                .column("way", WEIGHTS_WAY)
                .column(named("inverseWeight", "1/P").printed(number -> SideStudy.figure(number.doubleValue(), 6)));
        if (transfer != null) {
            table.add(WEIGHTS_WAY_UNADJUSTED, transfer.unadjusted());
            table.add(WEIGHTS_WAY_SQUARES, transfer.bySquares());
            table.add(WEIGHTS_WAY_COEFFICIENTS, transfer.byCoefficients());
            Optional.ofNullable(transfer.byReduction())
                    .ifPresent(inverseWeight -> table.add(WEIGHTS_WAY_REDUCTION, inverseWeight));
        }
        table.add(WEIGHTS_WAY_COORDINATES, Transfer.inverseWeight(side.coordinateF(), weights));
        return table;
    }

    /** With the stated σ, and with m₀ where there is one. */
    ResultTable precision(ResultCell length) {
        ResultTable table = table("sidePrecision", WEIGHTS_PRECISION)
                .column("basis", WEIGHTS_BASIS)
                .column(named("length", NETWORK_LENGTH).cited())
                .column(figures("inverseWeight", "1/P"))
                .column("sigma", "σ₀", 3)
                .column("logError", "m log", 3)
                .column("error", "m [mm]", 1)
                .column("relative", WEIGHTS_RELATIVE);
        double inverseWeight = side.inverseWeight();
        BiConsumer<MessageKey, Double> row = (basis, m0) -> table.add(
                basis,
                length,
                inverseWeight,
                m0,
                m0 * Math.sqrt(inverseWeight),
                study.error(m0, inverseWeight),
                ratio(m0, inverseWeight));
        row.accept(WEIGHTS_A_PRIORI, 1.0);
        Optional.ofNullable(study.m0()).ifPresent(m0 -> row.accept(WEIGHTS_A_POSTERIORI, m0));
        return table;
    }

    ResultTable best(BestWeights best) {
        ResultTable table = ofObservations("bestWeights", WEIGHTS_BEST)
                .column("f", "f", PLACES)
                .column(figures("best", WEIGHTS_BEST_WEIGHT))
                .column("sets", WEIGHTS_SETS);
        List<Integer> sets = study.sets();
        List<Double> shares = best.weights();
        for (int i = 0; i < weights.size(); i++) {
            boolean measured = shares.get(i) > 0;
            table.add(
                    AdjustedNetwork.number(i),
                    observation(i),
                    weights.get(i),
                    measured ? best.f().get(i) : null,
                    measured ? shares.get(i) : null,
                    measured && sets != null ? sets.get(i) : null);
        }
        table.total(
                "Σ",
                null,
                best.total(),
                Message.of(WEIGHTS_SUM, Decimals.round(best.sum(), PLACES)),
                best.total(),
                sets == null ? null : study.totalSets());
        return table;
    }

    ResultTable gain(BestWeights best) {
        ResultTable table = table("weightGain", WEIGHTS_GAIN)
                .column("distribution", WEIGHTS_DISTRIBUTION)
                .column(figures("inverseWeight", "1/P"))
                .column("error", WEIGHTS_ERROR_A_PRIORI, 1)
                .column("relative", WEIGHTS_RELATIVE)
                .column("gain", WEIGHTS_AGAINST_EQUAL, 3);
        BiConsumer<MessageKey, Double> row = (distribution, inverseWeight) -> table.add(
                distribution,
                inverseWeight,
                study.error(1, inverseWeight),
                ratio(1, inverseWeight),
                best.equal() / inverseWeight);
        row.accept(WEIGHTS_PLAN_EQUAL, best.equal());
        row.accept(WEIGHTS_PLAN_STATED, side.inverseWeight());
        row.accept(WEIGHTS_PLAN_BEST, best.inverseWeight());
        Optional.ofNullable(study.sets()).ifPresent(sets -> row.accept(WEIGHTS_PLAN_WHOLE, best.inverseWeight(sets)));
        return table;
    }
}
