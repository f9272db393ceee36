package org.obrazac.core.book.heights;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.obrazac.core.Decimals;
import org.obrazac.core.book.BookCheck;
import org.obrazac.core.book.Comparisons;
import org.obrazac.core.book.Consensus;
import org.obrazac.core.book.Line;
import org.obrazac.core.book.ObservedBook;
import org.obrazac.core.book.Reading;
import org.obrazac.core.book.SetUp;
import org.obrazac.core.book.Sight;
import org.obrazac.core.book.Sights;
import org.obrazac.core.book.Source;

/**
 * Carries heights along the sights: first through the network or the traverses, then from station to station, and last to the detail.
 * Every height difference that gave no height is compared with the heights at its ends.
 */
public final class Levels {
    /** The points of a traverse, from its start to its end. */
    public record Course(String name, List<String> points) {}

    private final ObservedBook book;
    private final Comparisons checks;
    private final Map<String, List<Rise>> byPoint = new LinkedHashMap<>();
    private final List<Rise> rises = new ArrayList<>();
    private final Set<Rise> spent = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Map<String, Height> heights = new LinkedHashMap<>();

    /** The heights that are carried on as they were before rounding. */
    private final Map<String, Double> unrounded = new HashMap<>();

    private final List<HeightTraverse> traverses = new ArrayList<>();
    private final List<RiseNetwork> networks = new ArrayList<>();

    /** The set-ups whose own rows have a height; none where a given one shows that the instrument worked in other heights. */
    private final List<SetUp> recorded;

    /** @param fromCoordinates the length of a line that was not measured */
    public Levels(
            ObservedBook book,
            Sights sights,
            Comparisons checks,
            Function<String, Optional<Height>> given,
            List<Course> courses,
            Function<Line, Optional<Double>> fromCoordinates) {
        this.book = book;
        this.checks = checks;
        sights.points().forEach(name -> given.apply(name).ifPresent(height -> heights.put(name, height)));
        sights.lines()
                .forEach(line ->
                        Rise.of(line, fromCoordinates, book.rules(), checks).ifPresent(rises::add));
        for (Rise rise : rises) {
            endsOf(rise)
                    .forEach(end -> byPoint.computeIfAbsent(end, any -> new ArrayList<>())
                            .add(rise));
        }
        List<SetUp> withHeights = book.setUps().stream()
                .filter(setUp -> setUp.recorded().height() != null)
                .toList();
        boolean otherHeights = withHeights.stream()
                .anyMatch(setUp -> heights.containsKey(setUp.station())
                        && Math.abs(recordedHeight(setUp) - valueOf(setUp.station()))
                                > book.rules().pointLimit());
        this.recorded = otherHeights ? List.of() : withHeights;
        boolean progress = true;
        while (progress) {
            progress = (book.rules().network() && adjustTogether(sights.stations()))
                    || courses.stream().anyMatch(this::adjust)
                    || carry(sights.stations(), true)
                    || takeRecorded()
                    || carry(sights.stations(), false)
                    || carry(sights.points(), true)
                    || carry(sights.points(), false);
        }
        // A far signal's height is seldom measured, so a sight without a length judges no height.
        rises.stream().filter(rise -> rise.measured() && !spent.contains(rise)).forEach(this::compare);
        recorded.forEach(this::compare);
    }

    /** Adjusts the stations and the points that are measured from two of them. The remaining detail follows from them. */
    private boolean adjustTogether(Collection<String> stations) {
        Predicate<String> belongs = name -> heights.containsKey(name)
                || stations.contains(name)
                || byPoint.getOrDefault(name, List.of()).stream()
                                .filter(Rise::measured)
                                .count()
                        > 1;
        List<Rise> candidates = rises.stream()
                .filter(rise -> rise.measured()
                        && endsOf(rise).allMatch(belongs)
                        && !endsOf(rise).allMatch(heights::containsKey))
                .toList();
        Map<String, Double> known = heights.keySet().stream().collect(Collectors.toMap(name -> name, this::valueOf));
        Optional<RiseNetwork> found = RiseNetwork.of(candidates, known, book.rules());
        found.ifPresent(network -> {
            networks.add(network);
            spent.addAll(network.sides());
            network.check(checks, book.rules());
            network.sides()
                    .forEach(side -> endsOf(side)
                            .forEach(end -> heights.putIfAbsent(
                                    end,
                                    new Height(
                                            Decimals.round(network.adjusted().height(end), 3),
                                            side.reading().source(),
                                            true))));
        });
        return found.isPresent();
    }

    private static Stream<String> endsOf(Rise rise) {
        return Stream.of(rise.line().from(), rise.line().to());
    }

    /** Adjusts the first stretch of unknown heights that lies between two known ones. */
    private boolean adjust(Course course) {
        List<String> points = course.points();
        List<Rise> sides = new ArrayList<>();
        for (int end = 1; end < points.size(); end++) {
            String to = points.get(end);
            String from = points.get(end - 1);
            Optional<Rise> side = byPoint.getOrDefault(from, List.of()).stream()
                    .filter(rise -> rise.line().otherEnd(from).equals(to))
                    .findFirst();
            if (side.isEmpty() || (sides.isEmpty() && !heights.containsKey(from))) {
                sides.clear();
                continue;
            }
            sides.add(side.get());
            if (heights.containsKey(to) && sides.size() > 1) {
                List<String> stretch = points.subList(end - sides.size(), end + 1);
                take(HeightTraverse.of(
                        course.name(), stretch, sides, valueOf(stretch.get(0)), valueOf(to), book.rules()));
                return true;
            } else if (heights.containsKey(to)) {
                sides.clear();
            }
        }
        return false;
    }

    private void take(HeightTraverse traverse) {
        traverses.add(traverse);
        spent.addAll(traverse.sides());
        String start = traverse.points().get(0);
        String end = traverse.points().get(traverse.sides().size());
        Sight first = traverse.sides().get(0).agreeing().get(0);
        checks.holds(
                BookCheck.HEIGHT_TRAVERSE,
                new Reading(start, end, first.row(), Source.Part.TARGET),
                traverse.misclosure().doubleValue(),
                traverse.limit(),
                Objects.requireNonNull(heights.get(end)).source());
        for (int i = 1; i < traverse.sides().size(); i++) {
            heights.put(
                    traverse.points().get(i),
                    new Height(
                            traverse.heights().get(i),
                            traverse.sides().get(i).reading().source(),
                            true));
        }
    }

    /** Gives each point the mean of the heights that known neighbours give it, weighted by 1/d. */
    private boolean carry(Collection<String> names, boolean measured) {
        Map<String, Height> found = new LinkedHashMap<>();
        for (String name : names) {
            List<Rise> usable = heights.containsKey(name)
                    ? List.of()
                    : byPoint.getOrDefault(name, List.of()).stream()
                            .filter(rise -> rise.measured() == measured
                                    && heights.containsKey(rise.line().otherEnd(name)))
                            .toList();
            if (!usable.isEmpty()) {
                ToDoubleFunction<Rise> height = rise -> valueOf(rise.line().otherEnd(name)) + rise.toward(name);
                List<Rise> agreeing = checks.agreeing(
                        BookCheck.HEIGHT,
                        usable,
                        (a, b) -> height.applyAsDouble(b) - height.applyAsDouble(a),
                        (a, b) -> book.rules().ofHeight(Math.max(a.length(), b.length())),
                        Rise::reading);
                spent.addAll(usable);
                double mean = Consensus.mean(agreeing, height, rise -> 1 / Math.max(1, rise.length()));
                if (book.rules().forward()) {
                    unrounded.put(name, mean);
                }
                found.put(
                        name,
                        new Height(
                                Decimals.round(mean, 3),
                                agreeing.get(0).reading().source(),
                                true));
            }
        }
        heights.putAll(found);
        return !found.isEmpty();
    }

    private boolean takeRecorded() {
        Optional<SetUp> first = recorded.stream()
                .filter(setUp -> !heights.containsKey(setUp.station()))
                .findFirst();
        first.ifPresent(setUp -> heights.put(
                setUp.station(),
                new Height(
                        Decimals.round(recordedHeight(setUp), 3),
                        setUp.ofHeight().source(),
                        false)));
        return first.isPresent();
    }

    private static double recordedHeight(SetUp setUp) {
        return Objects.requireNonNull(setUp.recorded().height());
    }

    private void compare(SetUp setUp) {
        Reading own = setUp.ofHeight();
        Source source = Objects.requireNonNull(heights.get(setUp.station())).source();
        if (!source.equals(own.source())) {
            checks.holds(
                    BookCheck.STATION,
                    own,
                    recordedHeight(setUp) - valueOf(setUp.station()),
                    book.rules().pointLimit(),
                    source);
        }
    }

    private void compare(Rise rise) {
        Line line = rise.line();
        if (heights.containsKey(line.from()) && heights.containsKey(line.to())) {
            checks.holds(
                    BookCheck.HEIGHT,
                    rise.reading(),
                    valueOf(line.to()) - valueOf(line.from()) - rise.mean(),
                    book.rules().ofHeight(rise.length()),
                    Objects.requireNonNull(heights.get(rise.reading().target())).source());
        }
    }

    private double valueOf(String name) {
        return unrounded.getOrDefault(
                name, Objects.requireNonNull(heights.get(name)).value().doubleValue());
    }

    public Optional<BigDecimal> heightOf(String name) {
        return Optional.ofNullable(heights.get(name)).map(Height::value);
    }

    public Map<String, Height> heights() {
        return heights;
    }

    public List<Rise> rises() {
        return rises;
    }

    public List<RiseNetwork> networks() {
        return networks;
    }

    public List<HeightTraverse> traverses() {
        return traverses;
    }
}
