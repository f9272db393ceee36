package org.obrazac.forms.occupations;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Point;
import org.obrazac.core.gnss.Repetition;
import org.obrazac.engine.columns.Precision;
import org.obrazac.engine.points.KnownPoint;
import org.obrazac.table.read.Row;

/**
 * A point with all its occupations, in the order of their rows.
 *
 * @param given its position in another table, which holds, and which the occupations only check
 */
record OccupiedPoint(
        String name, List<Occupation> all, @Nullable KnownPoint given) {
    /** Those that give the mean: the fixed solutions, or all where there is none. The others have failed the job already. */
    List<Occupation> counted() {
        return all.stream().anyMatch(Occupation::isSound)
                ? all.stream().filter(Occupation::isSound).toList()
                : all;
    }

    List<Occupation> withHeights() {
        return counted().stream().filter(each -> each.height() != null).toList();
    }

    Repetition positions() {
        return Repetition.ofPositions(
                counted().stream().map(Occupation::position).toList());
    }

    Repetition heights() {
        return Repetition.ofHeights(withHeights().stream()
                .map(each -> Objects.requireNonNull(each.height()))
                .toList());
    }

    int decimals() {
        return decimalsOf(all.stream()
                .flatMap(each -> Stream.of(each.position().y(), each.position().x())));
    }

    /** Millimetres at least, since a cell does not keep the zeros at the end of its number. */
    private static int decimalsOf(Stream<BigDecimal> typed) {
        return Math.max(3, Precision.of(typed));
    }

    Point mean() {
        return new Point(positions().mean(0, decimals()), positions().mean(1, decimals()));
    }

    Optional<BigDecimal> meanHeight() {
        return withHeights().isEmpty()
                ? Optional.empty()
                : Optional.of(
                        heights().mean(0, decimalsOf(heights().values().stream().flatMap(List::stream))));
    }

    boolean isRepeated() {
        return counted().stream().map(Occupation::identity).distinct().count() > 1;
    }

    /** The row that stands for it in form 25: the first that has a code. */
    Row row() {
        return all.stream()
                .map(Occupation::row)
                .filter(row -> row.has(OccupationTable.CODE))
                .findFirst()
                .orElse(all.get(0).row());
    }
}
