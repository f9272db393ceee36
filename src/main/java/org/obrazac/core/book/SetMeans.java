package org.obrazac.core.book;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Angles;

/** A set-up's readings, reduced to one sight for each aim. */
public record SetMeans(SetUp setUp, CircleMeans directions, CircleMeans zeniths, List<Sight> sights) {
    public static SetMeans of(SetUp setUp, BookRules rules, Comparisons checks, Obstacles obstacles) {
        List<Rounds.Turn> turns = Rounds.of(setUp, obstacles);
        CircleMeans directions = new CircleMeans(setUp, turns, true, rules, checks, obstacles);
        CircleMeans zeniths = new CircleMeans(setUp, turns, false, rules, checks, obstacles);
        List<Sight> sights = new ArrayList<>();
        setUp.shots().stream()
                .collect(Collectors.groupingBy(Shot::aim, LinkedHashMap::new, Collectors.toList()))
                .forEach((aim, shots) -> {
                    // Slope lengths are compared as they were read, so that a wrong zenith is not blamed on them.
                    Double slope =
                            meanLength(shots, shot -> shot.zenith() == null ? null : shot.slope(), rules, checks);
                    Double length = slope != null ? null : meanLength(shots, Shot::length, rules, checks);
                    sights.add(new Sight(setUp, shots, directions.meanOf(aim), zeniths.meanOf(aim), slope, length));
                });
        return new SetMeans(setUp, directions, zeniths, sights);
    }

    private static @Nullable Double meanLength(
            List<Shot> shots, Function<Shot, @Nullable Double> read, BookRules rules, Comparisons checks) {
        List<Shot> measured =
                shots.stream().filter(shot -> read.apply(shot) != null).toList();
        ToDoubleFunction<Shot> value = shot -> Objects.requireNonNull(read.apply(shot));
        return measured.isEmpty()
                ? null
                : Consensus.mean(
                        checks.agreeing(
                                BookCheck.LENGTHS,
                                measured,
                                (a, b) -> value.applyAsDouble(b) - value.applyAsDouble(a),
                                (a, b) -> rules.betweenLengths(value.applyAsDouble(a)),
                                shot -> Reading.of(shot, shot.lengthPart())),
                        value,
                        any -> 1);
    }

    /** A mean direction, counted from that to the first target; null where none was read. */
    @Nullable
    public Double fromFirstTarget(Sight sight) {
        return sight.hasDirection()
                ? Angles.positive(sight.direction()
                        - sights.stream()
                                .filter(Sight::hasDirection)
                                .findFirst()
                                .orElseThrow()
                                .direction())
                : null;
    }

    /** Whether any aim was read more than once. */
    public boolean hasSets() {
        return sights.size() < setUp.shots().size();
    }
}
