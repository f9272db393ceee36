package org.obrazac.core.book.plane;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.core.Angles;
import org.obrazac.core.book.Position;
import org.obrazac.core.book.Reading;
import org.obrazac.core.book.Sight;
import org.obrazac.core.network.Observation;
import org.obrazac.core.network.statistics.Ellipse;

/** One point of a {@link Section}: a free station, a resection, an intersection, an arc section, or any mixture of them. */
public final class PointFix {
    /** The geometry is weak where the point is so many times less certain than its sights. */
    private static final double WEAK = 5;

    /**
     * One observation along a sight.
     *
     * @param kind a direction, a bearing from an oriented set-up, or a length in the grid
     * @param sigma in arc seconds or millimetres
     */
    public record Tie(Sight sight, Observation.Kind kind, double value, double sigma) {
        public boolean isLength() {
            return kind == Observation.Kind.LENGTH;
        }

        public Reading reading() {
            return isLength() ? sight.ofLength() : sight.ofDirection();
        }

        Stream<String> ends() {
            return Stream.of(sight.station(), sight.target());
        }
    }

    private final Section section;
    private final int point;

    /** The indexes of the section's ties that touch this point. */
    private final List<Integer> own;

    private final List<Tie> ties;

    PointFix(Section section, int point) {
        this.section = section;
        this.point = point;
        this.own = IntStream.range(0, section.ties().size())
                .filter(tie ->
                        section.ties().get(tie).ends().anyMatch(section.points().get(point)::equals))
                .boxed()
                .toList();
        this.ties = own.stream().map(section.ties()::get).toList();
    }

    public String name() {
        return section.points().get(point);
    }

    /** Those that begin or end at this point. */
    public List<Tie> ties() {
        return ties;
    }

    public Position position() {
        return section.position(point);
    }

    /** From the stated σ of the readings, in millimetres. */
    public Ellipse ellipse() {
        return Objects.requireNonNull(section.statistics().aPriori().get(point));
    }

    /** Of one of its {@link #ties}, in arc seconds or metres. */
    public double residual(int tie) {
        return section.residual(own.get(tie));
    }

    public boolean isControlled() {
        return section.adjustment().redundancy() > 0
                && !section.statistics().uncontrolled().contains(point);
    }

    public boolean isWeak() {
        double worstSight = ties.stream()
                .mapToDouble(
                        tie -> tie.isLength() ? tie.sigma() : 1000 * section.lengthOf(tie) * tie.sigma() / Angles.RHO)
                .max()
                .orElseThrow();
        return ellipse().major() > WEAK * worstSight;
    }

    public Placement method() {
        if (section.newCount() > 1) {
            return Placement.JOINT;
        }
        Set<Observation.Kind> kinds = ties.stream().map(Tie::kind).collect(Collectors.toSet());
        if (kinds.equals(Set.of(Observation.Kind.DIRECTION, Observation.Kind.LENGTH))) {
            return Placement.FREE_STATION;
        }
        return kinds.size() > 1
                ? Placement.COMBINED
                : kinds.contains(Observation.Kind.LENGTH)
                        ? Placement.ARC_SECTION
                        : kinds.contains(Observation.Kind.DIRECTION) ? Placement.RESECTION : Placement.INTERSECTION;
    }
}
