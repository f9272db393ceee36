package org.obrazac.forms.levelling;

import static org.obrazac.forms.levelling.LevellingTables.FROM;
import static org.obrazac.forms.levelling.LevellingTables.INTERMEDIATE;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.levelling.LevellingLine;
import org.obrazac.core.levelling.Routes;
import org.obrazac.engine.points.Heights;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Findings;
import org.obrazac.table.read.Row;
import org.obrazac.text.messages.LevellingMessages;

/**
 * The heights of a survey. Lines between known heights come first, in the order of the sheets, and each makes its points known for the
 * next. What is left and is no dead end forms one network. Intermediate sights and open lines follow.
 */
final class Solution {
    /** How far a height can be relied on, the least first. */
    enum Standing {
        /** It is counted from an arbitrary zero, only so that loops can be closed, and is shown nowhere. */
        LOCAL,
        UNCONTROLLED,
        CONTROLLED,
        GIVEN;

        Standing orLess(Standing other) {
            return compareTo(other) < 0 ? this : other;
        }
    }

    /** A height in metres, with the cell that names its point or holds its reading. */
    record Level(BigDecimal value, Standing standing, CellRef ref) {
        boolean isShown() {
            return standing != Standing.LOCAL;
        }
    }

    /** A line from a known height, with its sections and its points in order. */
    record Line(List<Stretch> stretches, List<String> points, LevellingLine computed, boolean local) {
        String name() {
            return points.get(0) + "–" + points.get(points.size() - 1);
        }
    }

    private final Survey survey;
    private final Findings findings;
    private final Set<String> nodes;
    private final List<Stretch> stretches;
    private final Map<String, Level> known = new LinkedHashMap<>();
    private final Map<Row, Level> ofRows = new HashMap<>();
    private final IdentityHashMap<Stretch.Part, LevellingLine> ofParts = new IdentityHashMap<>();
    private final List<Line> lines = new ArrayList<>();
    private @Nullable AdjustedNetwork network;

    Solution(Survey survey, Heights given, Findings findings) {
        this.survey = survey;
        this.findings = findings;
        given.all()
                .forEach((name, height) -> known.put(name, new Level(height.value(), Standing.GIVEN, height.cell())));
        nodes = survey.nodes(known::containsKey);
        stretches = survey.stretches(nodes);
        solve();
    }

    private void solve() {
        Set<String> ofNetwork = new HashSet<>(survey.datum().keySet());
        survey.differences().forEach(difference -> Collections.addAll(ofNetwork, difference.from(), difference.to()));
        Routes routes = new Routes(
                IntStream.range(0, stretches.size()).mapToObj(this::link).toList(), ofNetwork, known::containsKey);
        boolean adjusted = false;
        while (!findings.refused()) {
            Optional<List<Routes.Pass>> line = routes.takeClosed();
            if (line.isEmpty() && !adjusted && (!ofNetwork.isEmpty() || routes.meetInNodes())) {
                adjusted = true;
                adjust(routes.takeMeshed().stream().map(stretches::get).toList());
            } else if (line.isPresent() || !sightIntermediates()) {
                line = line.or(routes::takeOpen);
                Optional<Stretch> floating = routes.firstLeft().map(stretches::get);
                if (line.isPresent()) {
                    compute(line.get(), routes);
                } else if (floating.isPresent()) {
                    startLocally(floating.get());
                } else {
                    break;
                }
            }
        }
        survey.runs().stream()
                .map(LevellingRun::first)
                .filter(stop -> !known.containsKey(stop.name()))
                .forEach(stop -> findings.warn(stop.ref(), LevellingMessages.LEVELLING_NO_HEIGHT, stop.name()));
    }

    /** A row of form 2 is a run of its own. */
    private Routes.Link link(int index) {
        Stretch stretch = stretches.get(index);
        return new Routes.Link(
                stretch.from(),
                stretch.to(),
                stretch.parts().isEmpty() ? -1 - index : stretch.parts().get(0).number());
    }

    private void startLocally(Stretch stretch) {
        CellRef ref = stretch.parts().isEmpty()
                ? stretch.row().ref(FROM)
                : stretch.parts().get(0).stops().get(0).ref();
        findings.warn(ref, LevellingMessages.LEVELLING_NO_HEIGHT, stretch.from());
        known.put(stretch.from(), new Level(BigDecimal.ZERO, Standing.LOCAL, ref));
    }

    private Level levelOf(String node) {
        return Objects.requireNonNull(known.get(node), node);
    }

    private void compute(List<Routes.Pass> passes, Routes routes) {
        List<Stretch> passed =
                passes.stream().map(pass -> stretches.get(pass.link())).toList();
        List<String> points = Stream.concat(
                        Stream.of(routes.start(passes.get(0))), passes.stream().map(routes::end))
                .toList();
        List<BigDecimal> rises = IntStream.range(0, passes.size())
                .mapToObj(i -> passes.get(i).reversed()
                        ? passed.get(i).rise().negate()
                        : passed.get(i).rise())
                .toList();
        Level start = levelOf(points.get(0));
        Level end = known.get(points.get(passes.size()));
        LevellingLine line = LevellingLine.of(
                start.value(),
                end == null ? null : end.value(),
                rises,
                passed.stream().map(Stretch::length).toList());
        // A loop says nothing of the height that it starts from; a line to another known height controls that too.
        boolean tied = end != null
                && start.isShown()
                && end.isShown()
                && start.standing().compareTo(end.standing()) < 0;
        Standing standing =
                Standing.CONTROLLED.orLess(tied ? Objects.requireNonNull(end).standing() : start.standing());
        standing = end == null || end.isShown() ? standing : Standing.LOCAL;
        for (int i = 0; i < passed.size(); i++) {
            standing = end == null && passed.get(i).twice() == null ? standing.orLess(Standing.UNCONTROLLED) : standing;
            known.putIfAbsent(
                    points.get(i + 1),
                    new Level(line.heights().get(i + 1), standing, passed.get(i).ref()));
            fill(passed.get(i), standing);
        }
        lines.add(new Line(passed, points, line, standing == Standing.LOCAL));
    }

    private void adjust(List<Stretch> meshed) {
        List<Stretch> observed =
                Stream.concat(survey.differences().stream(), meshed.stream()).toList();
        AdjustedNetwork adjusted =
                observed.isEmpty() ? null : AdjustedNetwork.of(observed, known, survey.datum(), findings);
        if (adjusted != null) {
            network = adjusted;
            adjusted.levels().forEach(known::putIfAbsent);
            meshed.forEach(stretch -> fill(
                    stretch,
                    Standing.CONTROLLED
                            .orLess(levelOf(stretch.from()).standing())
                            .orLess(levelOf(stretch.to()).standing())));
        }
    }

    /** Once a section's ends are known, each levelling of it is closed between them. */
    private void fill(Stretch stretch, Standing standing) {
        for (Stretch.Part part : stretch.parts()) {
            List<LevellingRun.Stop> stops = part.stops();
            LevellingLine line = LevellingLine.of(
                    levelOf(stops.get(0).name()).value(),
                    levelOf(stops.get(stops.size() - 1).name()).value(),
                    part.legs().stream().map(LevellingRun.Leg::rise).toList(),
                    part.lengths());
            ofParts.put(part, line);
            for (int i = 1; i < stops.size() - 1; i++) {
                ofRows.put(
                        stops.get(i).row(),
                        new Level(line.heights().get(i), standing, stops.get(i).ref()));
            }
        }
    }

    /** Computes the intermediate sights from the points that are known by now, and says whether any reached a further node. */
    private boolean sightIntermediates() {
        int before = known.size();
        for (LevellingRun.Stop stop :
                survey.runs().stream().flatMap(run -> run.stops().stream()).toList()) {
            Level behind = of(stop).orElse(null);
            for (LevellingRun.Side side : stop.sides()) {
                if (behind != null && !ofRows.containsKey(side.row())) {
                    Level level = new Level(
                            behind.value().add(side.rise()),
                            behind.standing().orLess(Standing.UNCONTROLLED),
                            side.row().ref(INTERMEDIATE));
                    ofRows.put(side.row(), level);
                    if (nodes.contains(side.name())) {
                        known.putIfAbsent(side.name(), level);
                    }
                }
            }
        }
        return known.size() > before;
    }

    Optional<Level> of(LevellingRun.Stop stop) {
        return Optional.ofNullable(nodes.contains(stop.name()) ? known.get(stop.name()) : ofRows.get(stop.row()));
    }

    Optional<Level> of(LevellingRun.Side side) {
        return Optional.ofNullable(ofRows.get(side.row()));
    }

    /** The height of a given point, or of one at which sections meet. */
    Optional<Level> of(String node) {
        return Optional.ofNullable(known.get(node));
    }

    LevellingLine of(Stretch.Part part) {
        return Objects.requireNonNull(ofParts.get(part));
    }

    List<Stretch> stretches() {
        return stretches;
    }

    List<Line> lines() {
        return lines;
    }

    Optional<AdjustedNetwork> network() {
        return Optional.ofNullable(network);
    }
}
