package org.obrazac.report;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Point;
import org.obrazac.core.area.Ring;
import org.obrazac.text.Text;

/**
 * The job's points and areas, for CAD and GIS.
 *
 * @param inHvats whether any of its coordinates are in hvats and not in metres
 * @param system the EPSG code of the grid into which its points were transformed; null where none were
 */
public record Plan(
        List<Place> places,
        List<Benchmark> benchmarks,
        List<Area> areas,
        boolean inHvats,
        @Nullable String system) {
    /** A point that has a height and no position. */
    public record Benchmark(String name, BigDecimal height, Text source) {}

    /**
     * A named point.
     *
     * @param source where it was given or computed
     * @param code what it is, as the field book says
     */
    public record Place(
            String name,
            Point position,
            @Nullable BigDecimal height,
            Text source,
            @Nullable String code) {
        public Place(String name, Point position, @Nullable BigDecimal height, Text source) {
            this(name, position, height, source, null);
        }

        public Place at(Point other) {
            return new Place(name, other, height, source, code);
        }
    }

    public enum Kind {
        PARCEL,
        /** Of an old state, which new parcels replace. */
        OLD_PARCEL,
        /** Of a parcel, by land use. */
        PART,
        CONTROL_GROUP,
        /** A pripadak. */
        ADDITION,
        /** An otpadak. */
        DEDUCTION
    }

    /**
     * A polygon.
     *
     * @param name for an addition or a deduction, that of its parcel
     * @param rings the outline and then the holes, in the job's coordinates; none where its position is not known
     * @param area in m²
     * @param use of a part; else empty
     * @param rest of a parcel that has parts
     * @param strips of a parcel
     */
    public record Area(
            Kind kind,
            String name,
            List<Ring> rings,
            BigDecimal area,
            String use,
            @Nullable Rest rest,
            List<Strip> strips) {
        public Area(Kind kind, String name, List<Ring> rings, BigDecimal area) {
            this(kind, name, rings, area, "", null, List.of());
        }

        public Area with(UnaryOperator<Ring> change) {
            return new Area(
                    kind,
                    name,
                    rings.stream().map(change).toList(),
                    area,
                    use,
                    rest,
                    strips.stream()
                            .map(strip -> new Strip(change.apply(strip.ring()), strip.shared()))
                            .toList());
        }
    }

    /** What a parcel's drawn parts leave of it. It is named as they are. */
    public record Rest(String name, String use) {}

    /**
     * An addition or a deduction as it was measured, in its local coordinates.
     *
     * @param shared for each of its corners, the index of the same one in the parcel's outline, or −1
     */
    public record Strip(Ring ring, List<Integer> shared) {}

    public boolean isEmpty() {
        return places.isEmpty() && benchmarks.isEmpty() && areas.isEmpty();
    }
}
