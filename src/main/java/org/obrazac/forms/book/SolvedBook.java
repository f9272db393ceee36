package org.obrazac.forms.book;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.book.Comparisons;
import org.obrazac.core.book.Line;
import org.obrazac.core.book.SetUp;
import org.obrazac.core.book.Sight;
import org.obrazac.core.book.Sights;
import org.obrazac.core.book.heights.Levels;
import org.obrazac.core.book.plane.Placement;
import org.obrazac.core.book.plane.Placing;

/** A book with all that follows from it. */
record SolvedBook(
        TypedBook typed, Sights sights, GridLengths lengths, Placing placing, Levels levels, Comparisons checks) {
    /** The sights of a set-up without a place or an orientation that would give a point. They get a local one. */
    List<Sight> localSights(SetUp setUp) {
        return placing.orientationOf(setUp).isPresent()
                ? List.of()
                : sights.from(setUp).stream()
                        .filter(sight -> sight.hasDirection()
                                && sight.hasLength()
                                && placing.point(sight.target()).isEmpty())
                        .toList();
    }

    /** Whether it leads to a polar point that is no station. */
    boolean isDetail(Line line) {
        return !sights.stations().contains(line.to())
                && placing.point(line.to())
                        .filter(point -> point.method() == Placement.POLAR)
                        .isPresent();
    }

    boolean failedAt(Sight sight) {
        return sight.shots().stream().anyMatch(shot -> checks.failedAt(shot.row()));
    }

    /** Over the station's mark; null where the sight lacks a value for it. */
    @Nullable
    Double riseOf(Sight sight) {
        return sight.carriesHeight() && sight.hasLength()
                ? sight.rise(sight.length(), typed.rules().refraction())
                : null;
    }
}
