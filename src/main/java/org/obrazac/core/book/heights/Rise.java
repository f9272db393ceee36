package org.obrazac.core.book.heights;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.book.BookCheck;
import org.obrazac.core.book.BookRules;
import org.obrazac.core.book.Comparisons;
import org.obrazac.core.book.Line;
import org.obrazac.core.book.Reading;
import org.obrazac.core.book.Sight;

/**
 * The height difference along a line, from its first point to its second: a row of form 28. Values are in metres.
 *
 * @param agreeing the sights that go into the mean
 * @param measured whether its length was measured, and not taken from coordinates
 */
public record Rise(Line line, List<Sight> sights, List<Sight> agreeing, double length, double mean, boolean measured) {
    /** Empty where no sight carries a height. Those with lengths of their own leave the others out. */
    public static Optional<Rise> of(
            Line line, Function<Line, Optional<Double>> fromCoordinates, BookRules rules, Comparisons checks) {
        List<Sight> carrying =
                line.sights().stream().filter(Sight::carriesHeight).toList();
        List<Sight> own = carrying.stream().filter(Sight::hasLength).toList();
        Optional<Double> known =
                line.sights().stream().filter(Sight::hasLength).findFirst().map(Sight::length);
        if (carrying.isEmpty()) {
            return Optional.empty();
        }
        return known.or(() -> fromCoordinates.apply(line)).map(length -> {
            List<Sight> sights = known.isPresent() && !own.isEmpty() && !line.isBothWays(carrying) ? own : carrying;
            ToDoubleFunction<Sight> forth =
                    sight -> (line.isForth(sight) ? 1 : -1) * sight.rise(length, rules.refraction());
            boolean bothWays = line.isBothWays(sights);
            List<Sight> agreeing = checks.agreeing(
                    bothWays ? BookCheck.RISE_BOTH_WAYS : BookCheck.HEIGHT,
                    sights,
                    (a, b) -> forth.applyAsDouble(b) - forth.applyAsDouble(a),
                    (a, b) -> bothWays ? rules.bothWays(length) : rules.ofHeight(length),
                    Sight::ofZenith);
            return new Rise(
                    line, sights, agreeing, length, line.meanOf(rules.carrying(agreeing), forth), known.isPresent());
        });
    }

    /** From the other end to this one. */
    public double toward(String end) {
        return end.equals(line.to()) ? mean : -mean;
    }

    /** The mean of the sights from one end; null where there is none. */
    @Nullable
    public Double seenFrom(String end, double refraction) {
        return sights.stream().noneMatch(sight -> sight.station().equals(end))
                ? null
                : sights.stream()
                        .filter(sight -> sight.station().equals(end))
                        .mapToDouble(sight -> sight.rise(length, refraction))
                        .average()
                        .orElseThrow();
    }

    public Reading reading() {
        return agreeing.get(0).ofZenith();
    }
}
