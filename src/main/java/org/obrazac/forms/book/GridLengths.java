package org.obrazac.forms.book;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.book.Comparisons;
import org.obrazac.core.book.Earth;
import org.obrazac.core.book.Line;
import org.obrazac.core.book.Position;
import org.obrazac.core.book.Sight;
import org.obrazac.core.book.Sights;
import org.obrazac.core.book.heights.Levels;
import org.obrazac.core.book.plane.Placed;
import org.obrazac.core.book.plane.Placing;
import org.obrazac.engine.FormContext;

/** The lengths of the sights as the job computes with them: reduced to the grid where it asks for that. */
final class GridLengths {
    private final TypedBook book;
    private final Sights sights;
    private final FormContext context;
    private final @Nullable Reduction reduction;
    private final Map<Sight, Reduction.Factor> factors = new HashMap<>();
    private boolean found;

    GridLengths(TypedBook book, Sights sights, FormContext context) {
        this.book = book;
        this.sights = sights;
        this.context = context;
        this.reduction = Reduction.of(book.settings(), context).orElse(null);
    }

    Optional<Reduction> reduction() {
        return Optional.ofNullable(reduction);
    }

    double of(Sight sight) {
        return sights.length(sight)
                * factorOf(sight)
                        .map(Reduction.Factor::whole)
                        .orElse(book.settings().scale());
    }

    Optional<Reduction.Factor> factorOf(Sight sight) {
        if (reduction != null && !found) {
            found = true;
            findFactors(reduction);
        }
        return Optional.ofNullable(factors.get(sight));
    }

    /**
     * A rough computation, unreduced and unchecked, tells where each line lies and how high. For a line that it does not
     * reach, the middle of the book's known points stands in.
     */
    private void findFactors(Reduction asked) {
        Comparisons unheeded = new Comparisons();
        Placing rough = new Placing(book.observed(), sights, unheeded, sights::length, Set.of());
        rough.advance(name -> book.cells().givenPoint(name, context.points()), Set.of());
        Levels levels = new Levels(
                book.observed(),
                sights,
                unheeded,
                name -> book.cells().givenHeight(name, context.points()),
                List.of(),
                line -> Optional.empty());
        List<Position> all = rough.points().stream().map(Placed::at).toList();
        List<Position> middle = all.isEmpty() ? all : List.of(Position.meanOf(all));
        for (Line line : sights.lines()) {
            List<String> names = List.of(line.from(), line.to());
            List<Position> ends = names.stream()
                    .flatMap(name -> rough.point(name).stream())
                    .map(Placed::at)
                    .toList();
            for (Sight sight : line.sights().stream().anyMatch(Sight::hasLength) ? line.sights() : List.<Sight>of()) {
                // The mean of both ways holds at the middle of the line.
                double rise = sights.isBothWays(sight) ? 0 : sight.slopeRise();
                List<Double> heights = Stream.concat(
                                levels.heightOf(sight.station()).stream()
                                        .map(height -> height.doubleValue() + rise / 2),
                                levels.heightOf(sight.target()).stream().map(height -> height.doubleValue() - rise / 2))
                        .toList();
                asked.along(ends.isEmpty() ? middle : ends, heights, context.findings())
                        .ifPresent(factor -> factors.put(
                                sight,
                                factor.raised(
                                        Earth.aboveMiddle(rise, book.rules().refraction()))));
            }
        }
    }
}
