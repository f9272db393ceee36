package org.obrazac.forms.levelling;

import static org.obrazac.forms.levelling.LevellingLimits.millimetres;
import static org.obrazac.forms.levelling.LevellingTables.ALLOWED;
import static org.obrazac.forms.levelling.LevellingTables.DISCREPANCY;
import static org.obrazac.forms.levelling.LevellingTables.HEIGHT;
import static org.obrazac.forms.levelling.LevellingTables.POINT;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.engine.Heights;
import org.obrazac.engine.Results;
import org.obrazac.report.Cited;
import org.obrazac.report.Listing;
import org.obrazac.sheet.Findings;
import org.obrazac.table.read.Row;
import org.obrazac.text.Message;
import org.obrazac.text.messages.LevellingMessages;

/** Gives every named point of a survey its one height. Where a name was levelled more than once, the heights must agree. */
final class LevelledPoints {
    /** A point of the JSON result; σ is in millimetres, a posteriori. */
    private record HeightResult(
            String name,
            BigDecimal h,
            @Nullable BigDecimal sigmaH,
            @Nullable Boolean given) {}

    /**
     * One height of a point.
     *
     * @param turning whether the line passed over the point, and did not only sight it
     */
    private record Found(Solution.Level level, Row row, boolean turning) {}

    private final Solution solution;
    private final Findings findings;
    private final Map<String, Solution.Level> levels = new LinkedHashMap<>();
    private final List<Listing.Entry> repeated = new ArrayList<>();
    private final Map<String, Cited> cited = new HashMap<>();

    LevelledPoints(Survey survey, Solution solution, Findings findings) {
        this.solution = solution;
        this.findings = findings;
        Map<String, List<Found>> found = new LinkedHashMap<>();
        for (Run.Stop stop :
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
            if (!holds) {
                findings.error(
                        other.level.ref(),
                        LevellingMessages.LEVELLING_TWO_HEIGHTS,
                        name,
                        other.level.value(),
                        first.value(),
                        first.ref(),
                        limit);
                best = List.of(first);
            }
            repeated.add(Listing.Entry.of(name, first.value(), other.level.value(), difference, limit)
                    .failedIf(!holds));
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
        Optional<AdjustedNetwork> network = solution.network();
        Optional<Double> m0 = network.flatMap(AdjustedNetwork::m0);
        levels.forEach((name, level) -> {
            BigDecimal sigma = network.filter(adjusted -> adjusted.levels().containsKey(name))
                    .flatMap(adjusted -> m0.map(
                            ratio -> Decimals.round(ratio * adjusted.computed().sigma(name), 2)))
                    .orElse(null);
            String ref = results.add(
                    "heights",
                    new HeightResult(
                            name,
                            level.value(),
                            sigma,
                            level.standing() == Solution.Standing.GIVEN ? Boolean.TRUE : null));
            cited.put(name, new Cited(level.value(), ref + "/h"));
            if (level.standing() == Solution.Standing.UNCONTROLLED) {
                results.addUncontrolled(name);
            }
        });
        if (!repeated.isEmpty()) {
            results.add(Block.control(
                    Message.of(LevellingMessages.LEVELLING_SOURCE),
                    LevellingMessages.LEVELLING_CONTROL_REPEATED,
                    repeated));
        }
    }

    /** A height as a listing shows it: cited where it is the point's final one, and nothing where it is local or unknown. */
    Object shown(String name, Optional<Solution.Level> level) {
        Cited own = cited.get(name);
        return level.filter(Solution.Level::isShown)
                .<Object>map(one -> own != null && Decimals.same(own.value(), one.value()) ? own : one.value())
                .orElse("");
    }

    Optional<BigDecimal> heightOf(String name) {
        return Optional.ofNullable(levels.get(name)).map(Solution.Level::value);
    }

    Optional<Block> block() {
        Listing listing = new Listing(
                        Message.of(LevellingMessages.LEVELLING_REPEATED),
                        List.of(POINT, HEIGHT, Message.of(LevellingMessages.LEVELLING_AGAIN), DISCREPANCY, ALLOWED),
                        repeated)
                .named("levelledAgain", "point h again discrepancy allowed");
        return Optional.of(new Block(listing, List.of(Message.of(LevellingMessages.LEVELLING_REPEATED_FORMULAS))))
                .filter(any -> !repeated.isEmpty());
    }
}
