package org.obrazac.forms.book;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.book.Earth;
import org.obrazac.core.book.Position;
import org.obrazac.core.grid.MapGrid;
import org.obrazac.engine.Cover;
import org.obrazac.engine.FormContext;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Findings;
import org.obrazac.table.values.Field;
import org.obrazac.text.messages.BookMessages;

/**
 * The factors that take lengths from the ground to the ellipsoid and into the job's grid.
 *
 * @param asked the cell that asks for it
 * @param meanHeight for where no height is known
 */
record Reduction(MapGrid grid, CellRef asked, @Nullable Double meanHeight) {
    /** @param height in metres */
    record Factor(double height, double scale) {
        double toEllipsoid() {
            return Earth.toEllipsoid(height);
        }

        Factor raised(double metres) {
            return new Factor(height + metres, scale);
        }

        double whole() {
            return toEllipsoid() * scale;
        }
    }

    /** Empty where it is not asked for, and where it is refused for want of a grid. */
    static Optional<Reduction> of(BookSettings settings, FormContext context) {
        CellRef asked = settings.reduction();
        if (asked == null) {
            return Optional.empty();
        }
        Optional<Field> system = Cover.system(context.contents());
        Optional<MapGrid> grid =
                system.flatMap(field -> MapGrid.named(field.cell().text()));
        if (grid.isEmpty()) {
            context.findings()
                    .refuse(
                            system.map(Field::ref).orElse(asked),
                            BookMessages.REDUCTION_WITHOUT_GRID,
                            MapGrid.all().stream().map(MapGrid::code).toList());
        }
        return grid.map(known -> new Reduction(known, asked, settings.meanHeight()));
    }

    /**
     * The factor at the middle of a line. Empty where it is refused.
     *
     * @param ends those whose positions are known, if only roughly
     * @param heights of the middle, as each end with a height gives it
     */
    Optional<Factor> along(List<Position> ends, List<Double> heights, Findings findings) {
        Position middle = ends.isEmpty() ? null : Position.meanOf(ends);
        if (middle == null || !grid.covers(middle.y(), middle.x())) {
            findings.refuse(asked, BookMessages.REDUCTION_OUTSIDE_GRID, grid.toString());
            return Optional.empty();
        }
        if (heights.isEmpty() && meanHeight == null) {
            findings.refuse(asked, BookMessages.REDUCTION_WITHOUT_HEIGHT, BookTable.MEAN_HEIGHT);
            return Optional.empty();
        }
        double height = heights.stream()
                .mapToDouble(Double::doubleValue)
                .average()
                .orElseGet(() -> Objects.requireNonNull(meanHeight));
        return Optional.of(new Factor(height, grid.scaleAt(middle.y(), middle.x())));
    }
}
