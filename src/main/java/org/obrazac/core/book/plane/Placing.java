package org.obrazac.core.book.plane;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Angles;
import org.obrazac.core.book.BookCheck;
import org.obrazac.core.book.BookRules;
import org.obrazac.core.book.Comparisons;
import org.obrazac.core.book.Consensus;
import org.obrazac.core.book.ObservedBook;
import org.obrazac.core.book.Position;
import org.obrazac.core.book.SetUp;
import org.obrazac.core.book.Sight;
import org.obrazac.core.book.Sights;
import org.obrazac.core.network.Observation;
import org.obrazac.core.network.coordinates.Unsolvable;

/**
 * Places the stations and the points, in whatever order the set-ups stand. Each step prefers given points to computed ones,
 * stations to detail, and readings to what the instrument recorded. A polar
 * point waits as long as it can, so that all its measurements go into its mean.
 */
public final class Placing {
    /** Points that are closer than this give no direction. */
    private static final double COINCIDENT = 0.01;

    private final ObservedBook book;
    private final Sights sights;
    private final BookRules rules;
    private final Comparisons checks;
    private final ToDoubleFunction<Sight> inGrid;
    private final Set<Sight> ofTraverses;

    private final Map<String, Placed> placed = new LinkedHashMap<>();
    private final Map<SetUp, Oriented> oriented = new LinkedHashMap<>();
    private final Map<String, List<Sight>> waiting = new LinkedHashMap<>();
    private final Map<String, Integer> tiesTried = new HashMap<>();
    private final Map<String, Unsolvable.Reason> unsolved = new HashMap<>();
    private final List<SetUp> moved = new ArrayList<>();
    private Set<String> reserved = Set.of();

    /**
     * @param inGrid the length of a sight, reduced as the job asks
     * @param ofTraverses the sights that a traverse has taken, and judges by its own limits
     */
    public Placing(
            ObservedBook book,
            Sights sights,
            Comparisons checks,
            ToDoubleFunction<Sight> inGrid,
            Set<Sight> ofTraverses) {
        this.book = book;
        this.sights = sights;
        this.rules = book.rules();
        this.checks = checks;
        this.inGrid = inGrid;
        this.ofTraverses = ofTraverses;
    }

    /**
     * Goes as far as the given points allow. It may be called again once there are more of them.
     *
     * @param given by their names
     * @param ofOthers the points that other forms will give, and that are left to them
     */
    public void advance(Function<String, Optional<Placed>> given, Set<String> ofOthers) {
        reserved = ofOthers;
        sights.points().stream()
                .filter(name -> !placed.containsKey(name))
                .flatMap(name -> given.apply(name).stream())
                .forEach(this::takeGiven);
        int known = placed.size();
        boolean progress = true;
        while (progress) {
            progress = orientAll()
                    || settle(sights.stations())
                    || fix(sights.stations())
                    || takeRecorded()
                    || fix(sights.points())
                    || settle(sightedByUnoriented())
                    || (!awaitsOthers(known) && fixTogether());
        }
        settle(waiting.keySet());
    }

    private void takeGiven(Placed point) {
        placed.put(point.name(), point);
        waiting.remove(point.name());
        book.setUps().stream()
                .filter(setUp -> setUp.station().equals(point.name()) && isElsewhere(setUp, point.at()))
                .forEach(moved::add);
    }

    private boolean isElsewhere(SetUp setUp, Position at) {
        Position own = setUp.recorded().position();
        return own != null && own.distanceTo(at) > rules.pointLimit();
    }

    /** What the instrument recorded counts only while it worked in the system of the given points. */
    private boolean trustsOwnRow(SetUp setUp) {
        return moved.isEmpty() || setUp.recorded().position() == null;
    }

    private boolean orientAll() {
        int before = oriented.size();
        for (SetUp setUp : book.setUps()) {
            Placed station = placed.get(setUp.station());
            if (station != null && !oriented.containsKey(setUp)) {
                orient(setUp, station).ifPresent(this::sightFrom);
            }
        }
        return oriented.size() > before;
    }

    private Optional<Oriented> orient(SetUp setUp, Placed station) {
        Position own = trustsOwnRow(setUp) ? setUp.recorded().position() : null;
        Position at = own != null && isElsewhere(setUp, station.at()) ? own : station.at();
        Double typed = setUp.orientation();
        if (typed != null && trustsOwnRow(setUp)) {
            return Optional.of(new Oriented(setUp, at, typed, List.of()));
        }
        List<Sight> known = sights.from(setUp).stream()
                .filter(sight -> sight.hasDirection()
                        && placed.containsKey(sight.target())
                        && at.distanceTo(targetOf(sight)) > COINCIDENT)
                .toList();
        if (known.isEmpty()) {
            return Optional.empty();
        }
        ToDoubleFunction<Sight> zero = sight -> at.bearingTo(targetOf(sight)) - sight.direction();
        ToDoubleFunction<Sight> length = sight -> at.distanceTo(targetOf(sight));
        PointFix fix = station.fix();
        boolean judged = ofTraverses.containsAll(known)
                || (fix != null
                        && fix.ties().stream()
                                .anyMatch(tie -> tie.sight().setUp().equals(setUp)));
        List<Sight> agreeing = judged
                ? known
                : checks.agreeing(
                        BookCheck.ORIENTATION,
                        known,
                        (a, b) -> ofTraverses.contains(a) && ofTraverses.contains(b)
                                ? 0
                                : Angles.signed(zero.applyAsDouble(b) - zero.applyAsDouble(a)),
                        (a, b) -> rules.ofOrientation(Math.min(length.applyAsDouble(a), length.applyAsDouble(b))),
                        Sight::ofDirection);
        return Optional.of(
                new Oriented(setUp, at, Angles.positive(Consensus.meanAngle(agreeing, zero, length)), known));
    }

    private Position targetOf(Sight sight) {
        return positionOf(sight.target());
    }

    private void sightFrom(Oriented setUp) {
        oriented.put(setUp.setUp(), setUp);
        for (Sight sight : sights.from(setUp.setUp())) {
            if (sight.hasDirection() && sight.hasLength() && !placed.containsKey(sight.target())) {
                waiting.computeIfAbsent(sight.target(), any -> new ArrayList<>())
                        .add(sight);
            }
        }
    }

    /** Where one sight from an oriented set-up puts its point. */
    public Position polar(Sight sight) {
        Oriented setUp = Objects.requireNonNull(oriented.get(sight.setUp()));
        return setUp.at().toward(setUp.bearing(sight), inGrid.applyAsDouble(sight));
    }

    /** Gives each of these polar points the mean of its measurements that agree. */
    private boolean settle(Collection<String> names) {
        List<String> ready = names.stream()
                .filter(name -> waiting.containsKey(name) && !reserved.contains(name))
                .toList();
        for (String name : ready) {
            List<Sight> all = rules.carrying(Objects.requireNonNull(waiting.remove(name)));
            List<Sight> agreeing = checks.agreeing(
                    BookCheck.TWICE,
                    all,
                    (a, b) -> polar(a).distanceTo(polar(b)),
                    (a, b) -> rules.ofPosition(Math.max(a.length(), b.length())),
                    Sight::ofTarget);
            place(
                    name,
                    Position.meanOf(agreeing.stream().map(this::polar).toList()),
                    Placement.POLAR,
                    agreeing.get(0),
                    all,
                    null);
        }
        return !ready.isEmpty();
    }

    /** Other points follow from this one as it is printed, unless they are carried as a controller does it. */
    private void place(
            String name, Position at, Placement method, Sight first, List<Sight> from, @Nullable PointFix fix) {
        boolean sighted = first.target().equals(name);
        placed.put(
                name,
                new Placed(
                        name,
                        rules.forward() ? at : Position.of(at.rounded()),
                        method,
                        sighted ? first.ofTarget().source() : first.setUp().source(),
                        from,
                        fix));
    }

    private Set<String> sightedByUnoriented() {
        return book.setUps().stream()
                .filter(setUp -> !oriented.containsKey(setUp) && !reserved.contains(setUp.station()))
                .flatMap(setUp -> sights.from(setUp).stream().map(Sight::target))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private boolean isOpen(String name) {
        return !placed.containsKey(name) && !waiting.containsKey(name) && !reserved.contains(name);
    }

    /** All are solved from the points that were known before, so that the order of the book does not count. */
    private boolean fix(Collection<String> names) {
        List<Section> sections = new ArrayList<>();
        for (String name : names) {
            List<PointFix.Tie> ties = isOpen(name) ? tiesOf(Set.of(name), sights.touching(name)) : List.of();
            if (ties.size() > tiesTried.getOrDefault(name, 1) && areEnough(1, ties)) {
                tiesTried.put(name, ties.size());
                Section.of(
                                List.of(name),
                                ties,
                                this::positionOf,
                                book.approximate(),
                                (reason, any) -> unsolved.put(name, reason))
                        .ifPresent(sections::add);
            }
        }
        return take(sections);
    }

    /** Whether other forms have yet to give a point, and have got new ones to go on with since so many were known. */
    private boolean awaitsOthers(int known) {
        return (placed.size() > known || !reserved.containsAll(waiting.keySet()))
                && sights.points().stream().anyMatch(name -> reserved.contains(name) && !placed.containsKey(name));
    }

    /** The last resort: stations that only their common targets hold. Points that even so stay loose are left out, and the rest is tried again. */
    private boolean fixTogether() {
        Set<String> open = sights.points().stream()
                .filter(name -> isOpen(name)
                        && (sights.stations().contains(name)
                                || sights.touching(name).stream()
                                                .map(Sight::station)
                                                .distinct()
                                                .count()
                                        > 1))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        List<Section> sections = new ArrayList<>();
        while (!open.isEmpty()) {
            Set<String> group = groupOf(open.iterator().next(), open);
            List<String> members = List.copyOf(group);
            List<PointFix.Tie> ties = tiesOf(
                    group,
                    members.stream()
                            .flatMap(name -> sights.touching(name).stream())
                            .distinct()
                            .toList());
            Set<String> loose = new HashSet<>();
            // The adjustment tells which points are short of observations.
            if (group.size() > 1 && areEnough(0, ties)) {
                Section.of(members, ties, this::positionOf, book.approximate(), (reason, names) -> {
                            names.stream().filter(group::contains).forEach(loose::add);
                            if (reason == Unsolvable.Reason.AMBIGUOUS) {
                                loose.forEach(name -> unsolved.put(name, reason));
                            }
                        })
                        .ifPresent(sections::add);
            }
            open.removeAll(loose.isEmpty() ? group : loose);
        }
        return take(sections);
    }

    /** The open points that sights join to one of them. A known station joins its targets too, as long as it is not oriented. */
    private Set<String> groupOf(String first, Set<String> open) {
        Set<String> group = new LinkedHashSet<>(Set.of(first));
        Set<SetUp> seen = new HashSet<>();
        Deque<String> next = new ArrayDeque<>(group);
        while (!next.isEmpty()) {
            for (Sight sight : sights.touching(next.remove())) {
                SetUp setUp = sight.setUp();
                if (!oriented.containsKey(setUp)
                        && (open.contains(setUp.station()) || placed.containsKey(setUp.station()))
                        && seen.add(setUp)) {
                    Stream.concat(
                                    Stream.of(setUp.station()),
                                    sights.from(setUp).stream().map(Sight::target))
                            .filter(name -> open.contains(name) && group.add(name))
                            .forEach(next::add);
                }
            }
        }
        return group;
    }

    private boolean take(List<Section> sections) {
        for (Section section : sections) {
            section.check(rules, checks);
            section.fixes()
                    .forEach(fix -> place(
                            fix.name(),
                            fix.position(),
                            fix.method(),
                            fix.ties().get(0).sight(),
                            List.of(),
                            fix));
        }
        return !sections.isEmpty();
    }

    private Position positionOf(String name) {
        return Objects.requireNonNull(placed.get(name)).at();
    }

    /** Whether the ties reach two known places, and leave two observations for each of so many points beyond one for each set-up's orientation. */
    private boolean areEnough(int points, List<PointFix.Tie> ties) {
        long orientations = ties.stream()
                .filter(tie -> tie.kind() == Observation.Kind.DIRECTION)
                .map(tie -> tie.sight().setUp())
                .distinct()
                .count();
        return ties.size() - orientations >= 2L * points
                && ties.stream()
                                .flatMap(PointFix.Tie::ends)
                                .filter(placed::containsKey)
                                .map(this::positionOf)
                                .distinct()
                                .count()
                        > 1;
    }

    /** The observations that join new points to known ones and to one another. */
    private List<PointFix.Tie> tiesOf(Set<String> names, List<Sight> candidates) {
        List<PointFix.Tie> ties = new ArrayList<>();
        for (Sight sight : candidates) {
            boolean outward = names.contains(sight.station());
            boolean inward = names.contains(sight.target());
            if (!(outward || inward)
                    || !(outward || placed.containsKey(sight.station()))
                    || !(inward || placed.containsKey(sight.target()))) {
                continue;
            }
            Oriented from = oriented.get(sight.setUp());
            // A known station that is not oriented gives only the angles between new points.
            if (sight.hasDirection() && (outward || from != null || names.size() > 1)) {
                ties.add(new PointFix.Tie(
                        sight,
                        from == null ? Observation.Kind.DIRECTION : Observation.Kind.AZIMUTH,
                        from == null ? sight.direction() : from.bearing(sight),
                        rules.sigmaOfDirection(sight.lengthIfAny())));
            }
            if (sight.hasLength()) {
                ties.add(new PointFix.Tie(
                        sight,
                        Observation.Kind.LENGTH,
                        inGrid.applyAsDouble(sight),
                        rules.sigmaOfLength(sight.length())));
            }
        }
        return ties;
    }

    /** Only the first is taken, since its readings may reach the others. */
    private boolean takeRecorded() {
        for (SetUp setUp : book.setUps()) {
            Position own = setUp.recorded().position();
            if (own != null && trustsOwnRow(setUp) && isOpen(setUp.station())) {
                placed.put(
                        setUp.station(),
                        new Placed(
                                setUp.station(),
                                own,
                                Placement.RECORDED,
                                setUp.ofPosition().source(),
                                List.of(),
                                null));
                return true;
            }
        }
        return false;
    }

    /** In the order in which they were settled. */
    public Collection<Placed> points() {
        return placed.values();
    }

    public Optional<Placed> point(String name) {
        return Optional.ofNullable(placed.get(name));
    }

    public Optional<Oriented> orientationOf(SetUp setUp) {
        return Optional.ofNullable(oriented.get(setUp));
    }

    /** Why a point that had enough sights could not be solved. */
    public Optional<Unsolvable.Reason> failureOf(String name) {
        return Optional.ofNullable(unsolved.get(name));
    }

    /** The set-ups whose station is given at another place than the instrument recorded. */
    public List<SetUp> moved() {
        return moved;
    }

    public double length(Sight sight) {
        return inGrid.applyAsDouble(sight);
    }
}
