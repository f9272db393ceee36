package org.obrazac.forms.levelling;

import static org.obrazac.forms.levelling.LevellingLimits.millimetres;
import static org.obrazac.forms.levelling.LevellingResults.ALLOWED;
import static org.obrazac.forms.levelling.LevellingResults.DISCREPANCY;
import static org.obrazac.forms.levelling.LevellingResults.HEIGHT;
import static org.obrazac.forms.levelling.LevellingResults.POINT;
import static org.obrazac.result.ResultColumn.named;
import static org.obrazac.text.messages.LevellingMessages.LEVELLING_AGAIN;
import static org.obrazac.text.messages.LevellingMessages.LEVELLING_CONTROL_REPEATED;
import static org.obrazac.text.messages.LevellingMessages.LEVELLING_REPEATED;
import static org.obrazac.text.messages.LevellingMessages.LEVELLING_REPEATED_FORMULAS;
import static org.obrazac.text.messages.LevellingMessages.LEVELLING_SOURCE;
import static org.obrazac.text.messages.LevellingMessages.LEVELLING_TWO_HEIGHTS;
import static org.obrazac.text.messages.LevellingMessages.LEVELLING_WITHIN;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.obrazac.core.Decimals;
import org.obrazac.engine.output.CommonResults;
import org.obrazac.engine.output.Results;
import org.obrazac.engine.points.Heights;
import org.obrazac.result.Check;
import org.obrazac.result.ResultCell;
import org.obrazac.result.ResultColumn;
import org.obrazac.result.ResultRow;
import org.obrazac.result.ResultTable;
import org.obrazac.sheet.Findings;
import org.obrazac.table.read.Row;
import org.obrazac.text.Message;
import org.obrazac.text.messages.LevellingMessages;

/** Gives every named point of a survey its one height. Where a name was levelled more than once, the heights must agree. */
final class LevelledPoints {
    private static final ResultColumn FINAL_HEIGHT = HEIGHT.inJson();

    /** In millimetres, a posteriori. */
    private static final ResultColumn SIGMA = named("sigmaH").inJson("sigmaH", 2);

    private static final ResultColumn GIVEN = named("given").inJson();

    /**
     * One height of a point.
     *
     * @param turning whether the line passed over the point, and did not only sight it
     */
    private record Found(Solution.Level level, Row row, boolean turning) {}

    private final Solution solution;
    private final Findings findings;
    private final Map<String, Solution.Level> levels = new LinkedHashMap<>();
    private final ResultTable repeated = new ResultTable(
            "levelledAgain", LEVELLING_REPEATED, POINT, HEIGHT, named("again", LEVELLING_AGAIN), DISCREPANCY, ALLOWED);
    private final Check agreement = Check.measurement(Message.of(LEVELLING_SOURCE), LEVELLING_CONTROL_REPEATED)
            .counting(LEVELLING_WITHIN);
    private final Map<String, ResultCell> finalHeights = new HashMap<>();

    LevelledPoints(Survey survey, Solution solution, Findings findings) {
        this.solution = solution;
        this.findings = findings;
        Map<String, List<Found>> found = new LinkedHashMap<>();
        for (LevellingRun.Stop stop :
                survey.runs().stream().flatMap(run -> run.stops().stream()).toList()) {
            solution.of(stop).ifPresent(level -> add(found, stop.name(), new Found(level, stop.row(), true)));
            stop.sides()
                    .forEach(side -> solution.of(side)
                            .ifPresent(level -> add(found, side.name(), new Found(level, side.row(), false))));
        }
        for (Stretch stretch : Stream.concat(survey.sections().stream(), survey.differences().stream())
                .toList()) {
            Stream.of(stretch.from(), stretch.to())
                    .forEach(name -> solution.of(name)
                            .ifPresent(level -> add(found, name, new Found(level, stretch.row(), true))));
        }
        found.forEach(this::settle);
    }

    private static void add(Map<String, List<Found>> found, String name, Found one) {
        if (!name.isEmpty() && one.level.isShown()) {
            found.computeIfAbsent(name, any -> new ArrayList<>()).add(one);
        }
    }

    /** A given point or a node keeps its height. Another gets the mean of its heights as a turning point, or else of its sights. */
    private void settle(String name, List<Found> all) {
        Optional<Solution.Level> fixed = solution.of(name).filter(Solution.Level::isShown);
        List<Found> turning = all.stream().filter(Found::turning).toList();
        List<Solution.Level> best = fixed.map(List::of)
                .orElseGet(() -> (turning.isEmpty() ? all : turning)
                        .stream().map(Found::level).toList());
        Solution.Level first = best.get(0);
        boolean compared = false;
        for (Found other : all.stream().filter(one -> !one.level.equals(first)).toList()) {
            BigDecimal difference = millimetres(other.level.value().subtract(first.value()));
            BigDecimal limit =
                    LevellingLimits.of(other.row.table()).ofLine(2 * LevellingLimits.SET_UP_LENGTH.doubleValue());
            boolean holds = difference.abs().compareTo(limit) <= 0;
            if (!holds && fixed.isEmpty() && turning.size() == all.size()) {
                findings.warn(other.level.ref(), LevellingMessages.LEVELLING_LABEL_REUSED, name, first.ref());
                return;
            }
            agreement
                    .that(holds)
                    .marking(repeated.add(name, first.value(), other.level.value(), difference, limit))
                    .elseError(
                            other.level.ref(),
                            LEVELLING_TWO_HEIGHTS,
                            name,
                            other.level.value(),
                            first.value(),
                            first.ref(),
                            limit);
            best = holds ? best : List.of(first);
            compared = true;
        }
        BigDecimal sum = Decimals.sum(best, Solution.Level::value);
        boolean confirmed = compared && first.standing() == Solution.Standing.UNCONTROLLED;
        levels.put(
                name,
                new Solution.Level(
                        sum.divide(BigDecimal.valueOf(best.size()), sum.scale(), RoundingMode.HALF_EVEN),
                        confirmed ? Solution.Standing.CONTROLLED : first.standing(),
                        first.ref()));
    }

    /** Makes the heights known to the other forms. */
    void register(Heights heights) {
        levels.forEach((name, level) -> heights.add(name, new Heights.Height(level.value(), level.ref(), true)));
    }

    /** Adds the heights to the JSON result, and the control of those that were levelled more than once. */
    void write(Results results) {
        levels.forEach((name, level) -> {
            ResultRow row = results.add("heights", new ResultRow()).with(CommonResults.NAME, name);
            finalHeights.put(name, row.put(FINAL_HEIGHT, level.value()));
            solution.network()
                    .filter(network -> network.levels().containsKey(name))
                    .flatMap(network ->
                            network.m0().map(m0 -> m0 * network.computed().sigma(name)))
                    .ifPresent(sigma -> row.put(SIGMA, sigma));
            row.put(GIVEN, level.standing() == Solution.Standing.GIVEN ? Boolean.TRUE : null);
            if (level.standing() == Solution.Standing.UNCONTROLLED) {
                results.addUncontrolledHeight(name);
            }
        });
        if (agreement.isMade()) {
            results.add(agreement);
        }
    }

    /** A height as a listing shows it: cited where it is the point's final one. */
    Object shown(String name, Solution.Level level) {
        ResultCell last = finalHeights.get(name);
        return last != null && Decimals.same(last.number(), level.value()) ? last.printed() : level.value();
    }

    Optional<BigDecimal> heightOf(String name) {
        return Optional.ofNullable(levels.get(name)).map(Solution.Level::value);
    }

    Optional<NotedListing> block() {
        return repeated.isEmpty()
                ? Optional.empty()
                : Optional.of(new NotedListing(repeated.listing(), List.of(Message.of(LEVELLING_REPEATED_FORMULAS))));
    }
}
