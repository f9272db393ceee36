package org.obrazac.engine.audit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.engine.trace.Dependencies;
import org.obrazac.engine.trace.Figure;
import org.obrazac.engine.trace.Trace;
import org.obrazac.result.Expression;
import org.obrazac.result.ResultCell;

/**
 * Sorts a sheet's results into those that a person works and writes alike: the same result by the same expression. In a column of
 * heights, those of the turning points are one kind, and those of the ground another.
 */
final class FigureKinds {
    private record Kind(String sheet, String column, int shape) {}

    private FigureKinds() {}

    /** The results that have cells, each kind in the order of computing. */
    static Collection<List<Figure>> of(Dependencies dependencies) {
        Map<Kind, List<Figure>> kinds = new LinkedHashMap<>();
        for (Figure figure : dependencies.inOrder()) {
            Trace.Value cells = figure.cells();
            ResultCell result = figure.result();
            if (cells != null && result != null) {
                Expression how = result.expression();
                kinds.computeIfAbsent(
                                new Kind(cells.ref().sheet(), result.column().id(), how == null ? 0 : shapeOf(how)),
                                any -> new ArrayList<>())
                        .add(figure);
            }
        }
        return kinds.values();
    }

    /** The same for expressions that differ only in their rows and their numbers, and in how many terms a sum has. */
    private static int shapeOf(Expression expression) {
        if (expression instanceof ResultCell result) {
            return result.column().id().hashCode();
        }
        int shape = (expression instanceof Expression.Source ? Expression.Source.class : expression.getClass())
                .getName()
                .hashCode();
        Stream<? extends Expression> parts = expression.parts().stream();
        IntStream ofParts = expression instanceof Expression.Sum
                ? parts.filter(term -> !(term instanceof Expression.Constant))
                        .mapToInt(FigureKinds::shapeOf)
                        .distinct()
                        .sorted()
                : parts.mapToInt(FigureKinds::shapeOf);
        return ofParts.reduce(shape, (sofar, ofPart) -> 31 * sofar + ofPart);
    }
}
