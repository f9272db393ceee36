package org.obrazac.core.book.heights;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.obrazac.core.book.BookCheck;
import org.obrazac.core.book.BookRules;
import org.obrazac.core.book.Comparisons;
import org.obrazac.core.book.Reading;
import org.obrazac.core.levelling.HeightNetwork;
import org.obrazac.core.network.statistics.Residuals;

/**
 * The book's height differences, adjusted together. Each is weighted by 1/limit², so that a lone traverse is held to the
 * same limit as in form K.
 */
public record RiseNetwork(List<Rise> sides, HeightNetwork adjusted) {
    /** Of the sides that lead to a known height. Empty where there is none. */
    public static Optional<RiseNetwork> of(List<Rise> candidates, Map<String, Double> known, BookRules rules) {
        Set<String> tied = new HashSet<>();
        Optional<HeightNetwork> whole = adjust(candidates, known, rules);
        whole.ifPresent(
                all -> all.pieces().stream().filter(piece -> !all.isFree(piece)).forEach(tied::addAll));
        List<Rise> sides = candidates.stream()
                .filter(rise -> tied.contains(rise.line().from()))
                .toList();
        return (sides.size() == candidates.size() ? whole : adjust(sides, known, rules))
                .map(adjusted -> new RiseNetwork(sides, adjusted));
    }

    private static Optional<HeightNetwork> adjust(List<Rise> sides, Map<String, Double> known, BookRules rules) {
        List<HeightNetwork.Difference> differences = sides.stream()
                .map(rise -> new HeightNetwork.Difference(
                        rise.line().from(),
                        rise.line().to(),
                        rise.mean(),
                        Math.pow(1000 * rules.bothWays(rise.length()), -2)))
                .toList();
        return sides.isEmpty() ? Optional.empty() : HeightNetwork.adjust(differences, known, Map.of());
    }

    /** In metres. */
    public double correction(int side) {
        return adjusted.correction(side) / 1000;
    }

    /**
     * Compares each side with what all the others give for it, which is its correction over its redundancy number. One slip
     * spoils its neighbours' corrections too, so only the worst side is named.
     */
    public void check(Comparisons checks, BookRules rules) {
        Residuals residuals = adjusted.residuals();
        IntToDoubleFunction misfit = side -> correction(side) / residuals.redundancyNumber(side);
        IntToDoubleFunction limit =
                side -> rules.bothWays(sides.get(side).length()) / Math.sqrt(residuals.redundancyNumber(side));
        List<Integer> worstFirst = IntStream.range(0, sides.size())
                .filter(residuals::isControlled)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        side -> -Math.abs(misfit.applyAsDouble(side)) / limit.applyAsDouble(side)))
                .toList();
        for (int side : worstFirst) {
            Reading reading = sides.get(side).reading();
            if (!checks.holds(
                    BookCheck.HEIGHT_NETWORK,
                    reading,
                    misfit.applyAsDouble(side),
                    limit.applyAsDouble(side),
                    reading.source())) {
                return;
            }
        }
    }
}
