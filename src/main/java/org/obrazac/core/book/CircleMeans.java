package org.obrazac.core.book;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Angles;

/**
 * The means of one circle's readings at one set-up: over the faces, and then over the sets. Forms 1 and 2 do this for
 * directions, and form 1V for zeniths. A reading that fails a control goes into no mean. Angles are in arc seconds.
 *
 * <p>2c and twice the index error are held against the set-up's median, if that is under 30′. With fewer than three pairs they are
 * held against zero, with a limit twice as wide.
 */
public final class CircleMeans {
    /** With fewer pairs of faces than this, the instrument's own error cannot be told from a blunder. */
    private static final int LEAST_PAIRS = 3;

    /** A reading as it would be in the first face. */
    public record Half(Rounds.Turn turn, double value) {}

    /** The readings of one aim in one set. Either face may have none. */
    public record Pair(int set, List<Half> one, List<Half> two) {
        public boolean hasBothFaces() {
            return !one.isEmpty() && !two.isEmpty();
        }

        public Shot shot() {
            return (one.isEmpty() ? two : one).get(0).turn().shot();
        }

        /** The second face less the first. */
        public double difference() {
            return Angles.signed(meanOf(two) - meanOf(one));
        }

        public Stream<Half> halves() {
            return Stream.concat(one.stream(), two.stream());
        }
    }

    private final boolean horizontal;
    private final BookRules rules;
    private final Comparisons checks;
    private final List<Pair> pairs;
    private final Map<Integer, Double> zeros = new HashMap<>();
    private final Map<Shot.Aim, Double> means = new LinkedHashMap<>();

    /** No instrument's faces differ by more arc seconds; beyond it, the second face was written in another way. */
    private static final double LARGEST_USUAL = 1800;

    /** The difference between the faces that this instrument usually shows. A lone face is corrected by half of it. */
    private final double usual;

    CircleMeans(
            SetUp setUp,
            List<Rounds.Turn> turns,
            boolean horizontal,
            BookRules rules,
            Comparisons checks,
            Obstacles obstacles) {
        this.horizontal = horizontal;
        this.rules = rules;
        this.checks = checks;
        this.pairs = pairsOf(turns, horizontal);
        List<Pair> both = pairs.stream().filter(Pair::hasBothFaces).toList();
        boolean known = both.size() >= LEAST_PAIRS;
        double median = Consensus.median(both.stream().mapToDouble(Pair::difference));
        double expected = known && Math.abs(median) <= LARGEST_USUAL ? median : 0;
        ToDoubleFunction<Pair> faceLimit =
                pair -> (known ? 1 : 2) * rules.betweenFaces(pair.shot().horizontal());
        Predicate<Pair> sound =
                pair -> !pair.hasBothFaces() || Math.abs(pair.difference() - expected) <= faceLimit.applyAsDouble(pair);
        this.usual = Consensus.median(both.stream().filter(sound).mapToDouble(Pair::difference));
        if (horizontal) {
            tieSets(Rounds.isNumbered(setUp), sound, obstacles);
        }
        pairs.stream()
                .collect(Collectors.groupingBy(pair -> pair.shot().aim(), LinkedHashMap::new, Collectors.toList()))
                .forEach((aim, own) -> {
                    own.stream()
                            .filter(Pair::hasBothFaces)
                            .forEach(pair ->
                                    checkFaces(pair, own, pair.difference() - expected, faceLimit.applyAsDouble(pair)));
                    means.put(aim, meanOfSets(own, sound));
                });
    }

    private static List<Pair> pairsOf(List<Rounds.Turn> turns, boolean horizontal) {
        Map<List<Object>, Pair> pairs = new LinkedHashMap<>();
        for (Rounds.Turn turn : turns) {
            Double read = horizontal ? turn.shot().direction() : turn.shot().zenith();
            if (read != null) {
                Pair pair = pairs.computeIfAbsent(
                        List.of(turn.set(), turn.shot().aim()),
                        any -> new Pair(turn.set(), new ArrayList<>(), new ArrayList<>()));
                double inFirstFace = !turn.faceTwo() ? read : horizontal ? read - Angles.HALF_TURN : Angles.TURN - read;
                (turn.faceTwo() ? pair.two() : pair.one()).add(new Half(turn, inFirstFace));
            }
        }
        return List.copyOf(pairs.values());
    }

    public static double meanOf(List<Half> face) {
        return Consensus.meanAngle(face, Half::value, any -> 1);
    }

    /**
     * Finds how far the circle was turned for each set. An unnumbered set has a zero of its own only where it repeats
     * the one before: a backsight that is read again after the detail must show a knock, and not absorb it.
     */
    private void tieSets(boolean numbered, Predicate<Pair> sound, Obstacles obstacles) {
        Map<Shot.Aim, Double> tied = new HashMap<>();
        Map<Integer, List<Pair>> sets =
                pairs.stream().collect(Collectors.groupingBy(Pair::set, TreeMap::new, Collectors.toList()));
        List<Pair> before = List.of();
        double zero = 0;
        for (List<Pair> set : sets.values()) {
            List<Pair> common = set.stream()
                    .filter(pair -> tied.containsKey(pair.shot().aim()))
                    .toList();
            if (numbered && common.isEmpty() && !before.isEmpty()) {
                obstacles.setNotTied(set.get(0).shot());
            }
            if (numbered ? !common.isEmpty() : common.size() > 1 && 4 * common.size() >= 3 * before.size()) {
                ToDoubleFunction<Pair> shift = pair ->
                        mean(pair) - Objects.requireNonNull(tied.get(pair.shot().aim()));
                BiPredicate<Pair, Pair> agree =
                        (a, b) -> Math.abs(Angles.signed(shift.applyAsDouble(a) - shift.applyAsDouble(b)))
                                <= Math.max(limit(a), limit(b));
                List<Pair> voters = common.stream().anyMatch(sound)
                        ? common.stream().filter(sound).toList()
                        : common;
                Pair reference = Consensus.reference(voters, agree);
                zero = Consensus.meanAngle(
                        voters.stream()
                                .filter(pair -> agree.test(reference, pair))
                                .toList(),
                        shift,
                        pair -> 1 / Math.pow(limit(pair), 2));
            }
            zeros.put(set.get(0).set(), zero);
            set.stream()
                    .filter(sound)
                    .forEach(pair -> tied.putIfAbsent(pair.shot().aim(), reduced(pair)));
            before = set;
        }
    }

    private double limit(Pair pair) {
        return rules.betweenSets(pair.shot().horizontal());
    }

    /** Of two faces that disagree, the one that the other sets contradict is named. */
    private void checkFaces(Pair pair, List<Pair> ofAim, double misfit, double limit) {
        ToDoubleFunction<Half> corrected =
                half -> half.value() - zeroOf(half.turn().set()) + (half.turn().faceTwo() ? -usual : usual) / 2;
        Half blamed = pair.two().get(0);
        if (Math.abs(misfit) > limit) {
            ToDoubleBiFunction<Half, Half> apart =
                    (a, b) -> Math.abs(Angles.signed(corrected.applyAsDouble(a) - corrected.applyAsDouble(b)));
            Half reference = Consensus.reference(
                    ofAim.stream().flatMap(Pair::halves).toList(), (a, b) -> apart.applyAsDouble(a, b) <= limit / 2);
            blamed = pair.halves()
                    .max(Comparator.comparingDouble(half -> apart.applyAsDouble(half, reference)))
                    .orElseThrow();
        }
        Half other = (blamed.turn().faceTwo() ? pair.one() : pair.two()).get(0);
        checks.holds(
                horizontal ? BookCheck.COLLIMATION : BookCheck.INDEX,
                reading(blamed.turn().shot()),
                misfit,
                limit,
                reading(other.turn().shot()).source());
    }

    private double meanOfSets(List<Pair> ofAim, Predicate<Pair> sound) {
        BookCheck check = horizontal ? BookCheck.DIRECTIONS : BookCheck.ZENITHS;
        for (Pair pair : ofAim) {
            for (List<Half> face : List.of(pair.one(), pair.two())) {
                face.stream()
                        .skip(1)
                        .forEach(again -> checks.holds(
                                check,
                                reading(again.turn().shot()),
                                Angles.signed(again.value() - face.get(0).value()),
                                limit(pair),
                                reading(face.get(0).turn().shot()).source()));
            }
        }
        List<Pair> usable =
                ofAim.stream().anyMatch(sound) ? ofAim.stream().filter(sound).toList() : ofAim;
        Pair reference =
                Consensus.reference(usable, (a, b) -> Math.abs(Angles.signed(reduced(a) - reduced(b))) <= limit(a));
        List<Pair> agreeing = usable.stream()
                .filter(pair -> pair.set() == reference.set()
                        || checks.holds(
                                check,
                                reading(pair.shot()),
                                Angles.signed(reduced(pair) - reduced(reference)),
                                limit(reference),
                                reading(reference.shot()).source()))
                .toList();
        return Angles.positive(Consensus.meanAngle(agreeing, this::reduced, any -> 1));
    }

    private Reading reading(Shot shot) {
        return Reading.of(shot, horizontal ? shot.directionPart() : shot.zenithPart());
    }

    /** The mean of its faces. */
    public double mean(Pair pair) {
        if (pair.hasBothFaces()) {
            return meanOf(pair.one()) + pair.difference() / 2;
        }
        return pair.two().isEmpty() ? meanOf(pair.one()) + usual / 2 : meanOf(pair.two()) - usual / 2;
    }

    /** The same, on the circle as it stood in the first set. */
    public double reduced(Pair pair) {
        return mean(pair) - zeroOf(pair.set());
    }

    private double zeroOf(int set) {
        return zeros.getOrDefault(set, 0.0);
    }

    public List<Pair> pairs() {
        return pairs;
    }

    /** The mean of all sets; null where this circle was not read. */
    @Nullable
    public Double meanOf(Shot.Aim aim) {
        return means.get(aim);
    }
}
