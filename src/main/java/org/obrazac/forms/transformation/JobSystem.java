package org.obrazac.forms.transformation;

import static org.obrazac.forms.transformation.TransformationTables.FROM;
import static org.obrazac.forms.transformation.TransformationTables.TO;
import static org.obrazac.text.messages.TransformationMessages.SYSTEMS_APART;
import static org.obrazac.text.messages.TransformationMessages.SYSTEMS_APART_NAMED;
import static org.obrazac.text.messages.TransformationMessages.SYSTEMS_MIXED;
import static org.obrazac.text.messages.TransformationMessages.SYSTEMS_TAKEN_AS_ONE;
import static org.obrazac.text.messages.TransformationMessages.SYSTEMS_UNCLEAR;
import static org.obrazac.text.messages.TransformationMessages.TRANSFORMATION_COMMON_POINT;

import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.obrazac.core.Point;
import org.obrazac.core.grid.Coordinates;
import org.obrazac.core.grid.EpsgCodes;
import org.obrazac.core.grid.MapGrid;
import org.obrazac.engine.Cover;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.engine.points.KnownPoint;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Findings;
import org.obrazac.text.Message;

/**
 * Keeps two coordinate systems apart. Form 25, the areas and the exports are in one system, the job's. A transformation's
 * points join them only if that is its target system; otherwise they stay in its own table, and a warning says so.
 */
final class JobSystem {
    /** No job's points are so many metres apart. */
    private static final double FARTHEST = 200_000;

    /** A position counts as one system's if it lies so many times nearer to the transformation's points in that system. */
    private static final double TIMES_NEARER = 4;

    /** What one of the job's other positions tells of its system. */
    private enum Sign {
        /** It is a common point, as that is given in the target system. */
        TARGET,
        LIKELY_TARGET,
        NONE,
        LIKELY_OTHER,
        /** It is one of the source positions, or lies far from all targets. */
        OTHER
    }

    private final FormContext context;
    private final Findings findings;

    /** The job's system as the cover names it, or else as the first transformation that joined does; empty if neither does. */
    private String named;

    /** Those that have joined, and for each whether the job's system was stated to be its target. */
    private final IdentityHashMap<Solution, Boolean> joined = new IdentityHashMap<>();

    JobSystem(FormContext context) {
        this.context = context;
        this.findings = context.findings();
        this.named = Cover.system(context.contents())
                .map(field -> field.cell().shown())
                .orElse("");
    }

    /** Enters a transformation's points into the register, if they belong there. Call it once the forms have read. */
    void admit(Solution solution) {
        TypedTransformation typed = solution.typed();
        Optional<MapGrid> target = MapGrid.named(typed.system(TO));
        if (isStatedOtherwise(solution, target)) {
            findings.warn(typed.refOf(TO), SYSTEMS_APART_NAMED, named.isEmpty() ? "−" : named);
            return;
        }
        boolean stated = !named.isEmpty()
                && (named.equalsIgnoreCase(typed.text(TO))
                        || target.flatMap(grid -> MapGrid.named(named).filter(grid::agreesWith))
                                .isPresent());
        if (!fits(solution, context.points().withUnlisted(), stated)) {
            return;
        }
        joined.put(solution, stated);
        if (!typed.text(TO).isEmpty() && EpsgCodes.in(named).isEmpty()) {
            named = target.map(MapGrid::code).orElse(typed.text(TO));
        }
        target.ifPresent(grid -> context.results().plan().transformedInto(grid.code()));
        for (TypedPoint point : typed.points()) {
            boolean computed = point.given() == null;
            context.points()
                    .add(new KnownPoint(
                            point.name(),
                            solution.position(point),
                            point.row(),
                            computed ? solution.title() : Message.of(TRANSFORMATION_COMMON_POINT),
                            computed));
        }
    }

    /**
     * Tells, after all steps, whether its points have joined. By then traverses and field books have entered their given
     * points, and a free network may have computed points in a system of its own, so those are checked now.
     */
    boolean confirm(Solution solution) {
        Boolean stated = joined.get(solution);
        if (stated != null) {
            List<KnownPoint> others = context.points().withUnlisted().stream()
                    .filter(point -> !point.row().table().type().equals(TransformationTables.TYPE))
                    .toList();
            fits(solution, others.stream().filter(point -> !point.computed()).toList(), stated);
            fits(solution, others.stream().filter(KnownPoint::computed).toList(), true);
        }
        return stated != null;
    }

    private boolean isStatedOtherwise(Solution solution, Optional<MapGrid> target) {
        TypedTransformation typed = solution.typed();
        List<Integer> codes = EpsgCodes.in(named);
        if (target.isPresent()
                && (Cover.xQuarters(context.contents()) != 0
                        || (!codes.isEmpty()
                                && codes.stream()
                                        .flatMap(code -> MapGrid.named(EpsgCodes.written(code)).stream())
                                        .noneMatch(target.get()::agreesWith)))) {
            return true;
        }
        Optional<MapGrid> own = MapGrid.named(named);
        boolean isSource = !named.isEmpty()
                && (named.equalsIgnoreCase(typed.text(FROM))
                        || MapGrid.named(typed.system(FROM))
                                .flatMap(grid -> own.filter(grid::agreesWith))
                                .isPresent());
        Coordinates first = solution.image(typed.points().get(0));
        return target.isEmpty()
                && (isSource
                        || own.filter(grid -> !grid.covers(first.y(), first.x()))
                                .isPresent());
    }

    /** Where the job's system is not stated, its other positions tell it; where it is, they may still contradict it. */
    private boolean fits(Solution solution, List<KnownPoint> others, boolean stated) {
        Map<Sign, KnownPoint> signs = signsOf(solution, others);
        KnownPoint other = signs.getOrDefault(Sign.OTHER, stated ? null : signs.get(Sign.LIKELY_OTHER));
        KnownPoint inTarget = signs.getOrDefault(Sign.TARGET, signs.get(Sign.LIKELY_TARGET));
        CellRef ref = solution.typed().table().ref();
        if (other != null && (stated || inTarget != null || joined.containsKey(solution))) {
            findings.refuse(other.row().ref(CommonColumns.Y), SYSTEMS_MIXED, other.name(), ref);
        } else if (other != null) {
            findings.warn(ref, SYSTEMS_APART, other.name(), other.row().ref(CommonColumns.Y));
        } else if (!stated && inTarget == null && !signs.isEmpty()) {
            findings.refuse(ref, SYSTEMS_UNCLEAR, TO);
        } else {
            if (!stated && signs.keySet().stream().anyMatch(sign -> sign != Sign.TARGET)) {
                findings.warn(ref, SYSTEMS_TAKEN_AS_ONE, TO);
            }
            return true;
        }
        return false;
    }

    /** For each sign, the first position that gives it. */
    private static Map<Sign, KnownPoint> signsOf(Solution solution, List<KnownPoint> others) {
        List<TypedPoint> points = solution.typed().points();
        boolean geographic = solution.typed().isGeographic();
        Set<Point> sources =
                points.stream().map(point -> point.source().stripped()).collect(Collectors.toSet());
        Set<Point> targets = points.stream()
                .map(point -> solution.position(point).stripped())
                .collect(Collectors.toSet());
        Coordinates sourceMiddle = middle(sources);
        Coordinates targetMiddle = middle(targets);
        Map<Sign, KnownPoint> signs = new EnumMap<>(Sign.class);
        for (KnownPoint known : others) {
            Point position = known.positionInMetres().stripped();
            double toTarget = Coordinates.of(position).minus(targetMiddle).length();
            double toSource = geographic
                    ? Double.POSITIVE_INFINITY
                    : Coordinates.of(position).minus(sourceMiddle).length();
            Sign sign = Sign.NONE;
            if (targets.contains(position)) {
                sign = Sign.TARGET;
            } else if (sources.contains(position) || toTarget > FARTHEST) {
                sign = Sign.OTHER;
            } else if (toSource > TIMES_NEARER * toTarget) {
                // Grids of two datums may differ by only some hundred metres, and a latitude does not tell them apart.
                sign = geographic ? Sign.NONE : Sign.LIKELY_TARGET;
            } else if (toTarget > TIMES_NEARER * toSource) {
                sign = Sign.LIKELY_OTHER;
            }
            signs.putIfAbsent(sign, known);
        }
        return signs;
    }

    /** The medians, which one mistyped point does not move. */
    private static Coordinates middle(Set<Point> points) {
        return new Coordinates(
                points.stream()
                        .mapToDouble(point -> point.y().doubleValue())
                        .sorted()
                        .toArray()[points.size() / 2],
                points.stream()
                        .mapToDouble(point -> point.x().doubleValue())
                        .sorted()
                        .toArray()[points.size() / 2]);
    }
}
