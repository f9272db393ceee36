package org.obrazac.core.book;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.obrazac.core.Angles;

/** All the book's mean sights, by their set-ups, their points and their lines. */
public final class Sights {
    private final Map<SetUp, SetMeans> bySetUp = new LinkedHashMap<>();
    private final Map<String, List<Sight>> byPoint = new LinkedHashMap<>();
    private final Map<Set<String>, Line> lines = new LinkedHashMap<>();
    private final Set<String> stations = new LinkedHashSet<>();
    private final Map<Sight, Double> bothWays = new HashMap<>();

    public Sights(ObservedBook book, Comparisons checks, Obstacles obstacles) {
        for (SetUp setUp : book.setUps()) {
            SetMeans means = SetMeans.of(setUp, book.rules(), checks, obstacles);
            bySetUp.put(setUp, means);
            stations.add(setUp.station());
            for (Sight sight : means.sights()) {
                Stream.of(sight.station(), sight.target())
                        .forEach(name -> byPoint.computeIfAbsent(name, any -> new ArrayList<>())
                                .add(sight));
                lines.computeIfAbsent(
                                Set.of(sight.station(), sight.target()),
                                any -> new Line(sight.station(), sight.target(), new ArrayList<>()))
                        .sights()
                        .add(sight);
            }
        }
        lines.values().forEach(line -> averageBothWays(line, book.rules(), checks));
    }

    /** Form 18. */
    private void averageBothWays(Line line, BookRules rules, Comparisons checks) {
        List<Sight> measured = line.sights().stream().filter(Sight::hasLength).toList();
        if (line.isBothWays(measured)) {
            List<Sight> agreeing = checks.agreeing(
                    BookCheck.BOTH_WAYS,
                    measured,
                    (a, b) -> b.length() - a.length(),
                    // Each way gives the length at the height of its own target.
                    (a, b) -> rules.betweenLengths(a.length()) + lengthOverRise(a),
                    Sight::ofLength);
            if (!rules.forward()) {
                double mean = line.meanOf(agreeing, Sight::length);
                agreeing.forEach(sight -> bothWays.put(sight, mean));
            }
        }
    }

    private static double lengthOverRise(Sight sight) {
        Double zenith = sight.zenith();
        return zenith == null ? 0 : 2 * Math.pow(sight.length(), 2) * Math.abs(Angles.cos(zenith)) / Earth.RADIUS;
    }

    /** Horizontal and on the ground: the mean of both ways, where they were measured and agree. */
    public double length(Sight sight) {
        return bothWays.getOrDefault(sight, sight.length());
    }

    public boolean isBothWays(Sight sight) {
        return bothWays.containsKey(sight);
    }

    public Collection<SetMeans> setUps() {
        return bySetUp.values();
    }

    public List<Sight> from(SetUp setUp) {
        return Objects.requireNonNull(bySetUp.get(setUp)).sights();
    }

    /** Those from a point and those to it. */
    public List<Sight> touching(String name) {
        return byPoint.getOrDefault(name, List.of());
    }

    /** In the order of the book. */
    public Set<String> points() {
        return byPoint.keySet();
    }

    public Set<String> stations() {
        return stations;
    }

    public Stream<Sight> all() {
        return setUps().stream().flatMap(means -> means.sights().stream());
    }

    public Collection<Line> lines() {
        return lines.values();
    }

    public Optional<Line> between(String one, String other) {
        return one.equals(other) ? Optional.empty() : Optional.ofNullable(lines.get(Set.of(one, other)));
    }
}
