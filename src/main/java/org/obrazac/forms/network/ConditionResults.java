package org.obrazac.forms.network;

import static org.obrazac.result.ResultColumn.named;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_ANGLE;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_ANGLE_CORRECTION;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_BY_COUNT;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_CENTRAL_SYSTEMS;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_CENTRE;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_CONDITION;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_CONDITIONS;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_COUNTS;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_COUNT_BASES;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_COUNT_FIGURES;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_COUNT_FIXED;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_COUNT_FIXED_ANGLES;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_COUNT_FIXED_SIDES;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_COUNT_GIVEN;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_COUNT_LINES;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_COUNT_OBSERVATIONS;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_COUNT_POINTS;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_COUNT_POLES;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_COUNT_TOTAL;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_COUNT_TWO_WAY;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_DENOMINATOR;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_FORMING;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_FOUND;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_FREE_TERM;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_MADE_OF;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_MULTIPLIER;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_NUMBER;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_NUMERATOR;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_OBSERVED;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_RATIO;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_TABLE_ONE;
import static org.obrazac.text.messages.NetworkMessages.NETWORK_TRIANGLE_COUNT;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.core.Decimals;
import org.obrazac.core.linear.SparseRow;
import org.obrazac.core.network.conditions.CentralPoint;
import org.obrazac.core.network.conditions.Condition;
import org.obrazac.core.network.conditions.Condition.Kind;
import org.obrazac.core.network.conditions.CorrelateAdjustment;
import org.obrazac.core.network.conditions.Counts;
import org.obrazac.core.network.conditions.Scheme;
import org.obrazac.core.network.conditions.SineControl;
import org.obrazac.engine.adjustment.Solutions;
import org.obrazac.report.Listing;
import org.obrazac.result.ResultColumn;
import org.obrazac.result.ResultRow;
import org.obrazac.result.ResultTable;
import org.obrazac.text.Message;
import org.obrazac.text.Records;
import org.obrazac.text.Text;

/** The tables that show how a network's conditions were found and formed. */
final class ConditionResults {
    /** More points than this would not name a condition, but fill the page. */
    private static final int MOST_POINTS = 24;

    private static final int WIDEST_TABLE = 22;

    private static final ResultColumn KIND = named("kind").inJson();
    private static final ResultColumn POINTS = named("points").inJson();

    private final AdjustedNetwork adjusted;
    private final CorrelateAdjustment correlates;
    private final double[] observed;
    private final double[] corrected;

    ConditionResults(AdjustedNetwork adjusted, CorrelateAdjustment correlates) {
        this.adjusted = adjusted;
        this.correlates = correlates;
        this.observed = correlates.network().observed();
        this.corrected = correlates.adjusted();
    }

    private int count(Kind... kinds) {
        return (int) correlates.conditions().stream()
                .map(Condition::kind)
                .filter(Set.of(kinds)::contains)
                .count();
    }

    ResultTable counts() {
        Counts counts = Counts.of(adjusted.network());
        ResultTable table = new ResultTable(
                "counts",
                NETWORK_COUNTS,
                named("name"),
                named("formula"),
                named("counted", NETWORK_BY_COUNT),
                named("found", NETWORK_FOUND));
        table.add(NETWORK_COUNT_POINTS, "p", counts.points());
        table.add(NETWORK_COUNT_GIVEN, "g", counts.given());
        table.add(NETWORK_COUNT_OBSERVATIONS, "l", counts.observations());
        table.add(NETWORK_COUNT_LINES, "L", counts.lines());
        table.add(NETWORK_COUNT_TWO_WAY, "l₁", counts.twoWayLines());
        table.add(NETWORK_COUNT_FIXED, "n", counts.fixedSides());
        table.add(NETWORK_COUNT_BASES, "b", counts.bases());
        table.add(NETWORK_COUNT_FIGURES, "l₁ − (p − 1)", counts.figures(), count(Kind.FIGURE, Kind.POLYGON));
        table.add(NETWORK_COUNT_POLES, "L − 2p + 3", counts.poles(), count(Kind.POLE, Kind.SIDE));
        table.add(NETWORK_COUNT_FIXED_ANGLES, "n − 1", Math.max(0, counts.fixedSides() - 1), count(Kind.FIXED_ANGLE));
        table.add(
                NETWORK_COUNT_FIXED_SIDES,
                "n + b − 1",
                Math.max(0, counts.fixedSides() + counts.bases() - 1),
                count(Kind.FIXED_SIDE));
        Stream.of(Kind.HORIZON, Kind.GENERAL)
                .filter(kind -> count(kind) > 0)
                .forEach(kind ->
                        table.add(Message.named("network.count." + Records.nameOf(kind)), null, null, count(kind)));
        table.total(
                NETWORK_COUNT_TOTAL,
                "S",
                counts.total(),
                correlates.conditions().size());
        return table;
    }

    /** The JSON result tells the classical kinds apart, and calls the rest other. */
    private static String kindOf(Condition condition) {
        return Set.of(Kind.POLYGON, Kind.SIDE, Kind.GENERAL).contains(condition.kind())
                ? "other"
                : Records.nameOf(condition.kind());
    }

    Map<String, Integer> countsByKind() {
        Map<String, Integer> counts = new LinkedHashMap<>();
        Stream.of("figure", "horizon", "pole", "fixedAngle", "fixedSide", "other")
                .forEach(kind -> counts.put(kind, 0));
        correlates.conditions().forEach(condition -> counts.merge(kindOf(condition), 1, Integer::sum));
        return counts;
    }

    /** Its kind and its points, as in "pole A: B–C–D". */
    Text name(Condition condition) {
        List<Integer> points = condition.points();
        String key = "condition." + Records.nameOf(condition.kind());
        return switch (condition.kind()) {
            case POLE, HORIZON ->
                Message.named(key, adjusted.name(points.get(0)), adjusted.names(points.subList(1, points.size())));
            case FIXED_ANGLE, FIXED_SIDE ->
                Message.named(key, adjusted.names(points.subList(0, 2)), adjusted.names(points.subList(2, 4)));
            default ->
                Message.named(
                        key,
                        adjusted.names(points.subList(0, Math.min(points.size(), MOST_POINTS)))
                                + (points.size() > MOST_POINTS ? "…" : ""));
        };
    }

    ResultTable conditions() {
        ResultTable table = new ResultTable(
                "conditions",
                NETWORK_CONDITIONS,
                named("number", NETWORK_NUMBER),
                named("condition", NETWORK_CONDITION),
                named("w", "w")
                        .inJson("misclosure")
                        .decimals(AdjustedNetwork.PLACES)
                        .cited(),
                named("k", "k").inJson("correlate").decimals(6).cited());
        for (int c = 0; c < correlates.conditions().size(); c++) {
            Condition condition = correlates.conditions().get(c);
            table.add(
                            Solutions.roman(c + 1),
                            name(condition),
                            Decimals.round(correlates.system().misclosures().get(c), ObservationResults.PLACES),
                            Decimals.round(correlates.solution().correlates().get(c), 8))
                    .with(KIND, kindOf(condition))
                    .with(
                            POINTS,
                            condition.points().stream().map(adjusted::name).toList());
        }
        return table;
    }

    /** How each pole and side condition is formed, with Šatunov's control beside it. */
    List<Listing> formings() {
        List<Listing> listings = new ArrayList<>();
        for (int c = 0; c < correlates.conditions().size(); c++) {
            if (correlates.conditions().get(c) instanceof Condition.Sines condition) {
                listings.add(forming(condition, Solutions.roman(c + 1)).listing());
            }
        }
        return listings;
    }

    private ResultTable forming(Condition.Sines condition, String number) {
        ResultColumn logarithm = named("logSin", "log sin").decimals(9);
        ResultColumn multiplier = named("multiplier", NETWORK_MULTIPLIER).decimals(4);
        ResultColumn correction = named("v", NETWORK_ANGLE_CORRECTION).decimals(AdjustedNetwork.PLACES);
        ResultTable table = new ResultTable(
                "forming",
                Message.of(NETWORK_FORMING, number, name(condition)),
                named("angle", NETWORK_ANGLE),
                named("madeOf", NETWORK_MADE_OF),
                named("observed", NETWORK_OBSERVED).asAngles(adjusted.format()),
                logarithm,
                named("difference", "Δ log sin 1″").decimals(4),
                multiplier,
                correction);
        for (int sign : new int[] {1, -1}) {
            double sum = 0;
            if (sign > 0 && condition.kind() == Kind.FIXED_SIDE) {
                sum = StrictMath.log10(condition.ratio());
                table.add(NETWORK_RATIO).put(logarithm, sum);
            }
            for (Condition.Sine sine : condition.sines().stream()
                    .filter(each -> each.sign() == sign)
                    .toList()) {
                double angle = sine.angle().at(observed);
                sum += sine.logarithm(observed);
                table.add(
                        adjusted.names(List.of(sine.left(), sine.vertex(), sine.right())),
                        terms(sine.angle().terms()),
                        angle,
                        sine.logarithm(observed),
                        sine.difference(observed),
                        1e6 * SineControl.multiplier(angle),
                        sine.angle().at(corrected) - angle);
            }
            table.total(sign > 0 ? NETWORK_NUMERATOR : NETWORK_DENOMINATOR).put(logarithm, sum);
        }
        SineControl control = SineControl.of(condition, observed, corrected);
        ResultRow free = table.total(NETWORK_FREE_TERM)
                .with(correction, control.byCorrections())
                .failedIf(!control.holds());
        free.put(logarithm, control.byLogarithms())
                .printedAs(Decimals.round(control.byLogarithms(), AdjustedNetwork.PLACES));
        free.put(multiplier, control.bySines()).printedAs(Decimals.round(control.bySines(), AdjustedNetwork.PLACES));
        return table;
    }

    private static String terms(SparseRow row) {
        return IntStream.range(0, row.size())
                .mapToObj(t -> (row.value(t) < 0 ? "−" : "+") + AdjustedNetwork.number(row.column(t)))
                .collect(Collectors.joining(" "));
    }

    /** Sopocko's table I: the signs that the scheme shows, and a dot where any other condition has a term. */
    ResultTable fromScheme(Scheme scheme) {
        List<SparseRow> rows = correlates.system().rows();
        BiFunction<Integer, Integer, String> entry = (c, i) -> {
            Map<Integer, Integer> signs = scheme.signs().get(c);
            return signs == null
                    ? (rows.get(c).at(i) == 0 ? "" : "•")
                    : List.of("−1", "", "+1").get(1 + signs.getOrDefault(i, 0));
        };
        ResultTable table = new ResultTable("scheme", NETWORK_TABLE_ONE, named("number"));
        if (rows.size() <= WIDEST_TABLE) {
            table.column(
                    "condition",
                    IntStream.rangeClosed(1, rows.size())
                            .mapToObj(Solutions::roman)
                            .toList());
            IntStream.range(0, observed.length)
                    .forEach(i -> table.add(
                            AdjustedNetwork.number(i),
                            IntStream.range(0, rows.size())
                                    .mapToObj(c -> entry.apply(c, i))
                                    .toList()));
        } else {
            table.column("madeOf", NETWORK_MADE_OF);
            scheme.signs().forEach((c, signs) -> {
                SparseRow.Builder row = new SparseRow.Builder();
                signs.forEach(row::add);
                table.add(Solutions.roman(c + 1), terms(row.build()));
            });
        }
        return table;
    }

    ResultTable centralSystems() {
        ResultTable table = new ResultTable(
                "centralSystems",
                NETWORK_CENTRAL_SYSTEMS,
                named("centre", NETWORK_CENTRE).inJson(),
                named("triangles", NETWORK_TRIANGLE_COUNT).inJson());
        CentralPoint.allOf(correlates.triangles(), adjusted.geometry())
                .forEach(system -> table.add(adjusted.name(system.centre()), system.triangles()));
        return table;
    }
}
