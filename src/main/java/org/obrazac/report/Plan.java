package org.obrazac.report;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Point;
import org.obrazac.core.area.ParcelShape;
import org.obrazac.text.Text;

/** The job's points and figures, for CAD and GIS. */
public record Plan(List<Place> places, List<Area> areas) {
    /**
     * A named point.
     *
     * @param source where it was given or computed
     */
    public record Place(
            String name, Point position, @Nullable BigDecimal height, Text source) {}

    /** A figure with its area in m². */
    public record Area(String name, ParcelShape figure, BigDecimal area) {}

    public boolean isEmpty() {
        return places.isEmpty() && areas.isEmpty();
    }
}
