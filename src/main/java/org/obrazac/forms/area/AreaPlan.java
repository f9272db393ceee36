package org.obrazac.forms.area;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.area.LengthUnit;
import org.obrazac.core.area.Ring;
import org.obrazac.core.area.StripPlacement;
import org.obrazac.engine.output.PlanBuilder;
import org.obrazac.engine.points.PointEntry;
import org.obrazac.forms.area.geometry.Corner;
import org.obrazac.forms.area.geometry.Group;
import org.obrazac.forms.area.geometry.Measures;
import org.obrazac.forms.area.geometry.Parcel;
import org.obrazac.forms.area.read.State;
import org.obrazac.report.Plan;
import org.obrazac.text.Message;
import org.obrazac.text.Text;
import org.obrazac.text.messages.AreaMessages;
import org.obrazac.text.messages.DetailMessages;

/** Hands parcels, their additions and deductions, and control groups to the exports. */
final class AreaPlan {
    private AreaPlan() {}

    /**
     * The parcels as the job leaves them, and a typed old state apart from them. A divided parcel yields to its new ones.
     *
     * @param lots in the order of the typed parcels
     */
    static void add(List<Parcel> typed, List<Lot> lots, List<Change> changes, PlanBuilder plan) {
        Set<Lot> ended =
                changes.stream().flatMap(change -> change.before().stream()).collect(Collectors.toSet());
        for (int i = 0; i < lots.size(); i++) {
            Lot lot = lots.get(i);
            if (lot.children().isEmpty() || lot.state() == State.OLD) {
                add(lot, ended.contains(lot) ? Plan.Kind.OLD_PARCEL : Plan.Kind.PARCEL, stripsOf(typed.get(i)), plan);
                addStrips(typed.get(i), plan);
            }
        }
        changes.stream()
                .flatMap(change -> change.after().stream())
                .filter(lot -> lot.typed().isEmpty())
                .forEach(lot -> add(lot, Plan.Kind.PARCEL, List.of(), plan));
    }

    private static void add(Lot lot, Plan.Kind kind, List<Plan.Strip> strips, PlanBuilder plan) {
        Text source = Message.of(DetailMessages.EXPORT_CORNER, lot.name());
        plan.add(
                new Plan.Area(
                        kind,
                        lot.name(),
                        lot.shape().boundary(),
                        area(lot.shape().doubleArea(), lot.unit()),
                        "",
                        kind == Plan.Kind.PARCEL ? restOf(lot) : null,
                        strips),
                lot.corners()
                        .map(corner -> new Plan.Place(lot.nameOf(corner), corner, null, source))
                        .toList(),
                lot.unit());
        for (LandPart part : kind == Plan.Kind.PARCEL ? lot.parts() : List.<LandPart>of()) {
            part.shapes()
                    .forEach(shape -> plan.add(
                            new Plan.Area(
                                    Plan.Kind.PART,
                                    lot.name() + " (" + part.number() + ")",
                                    shape.boundary(),
                                    area(shape.doubleArea(), lot.unit()),
                                    part.use(),
                                    null,
                                    List.of()),
                            places(Objects.requireNonNull(part.drawn()).corners(), source),
                            lot.unit()));
        }
    }

    /** Several parts without corners are one, since nothing says where one of them ends. */
    private static Plan.@Nullable Rest restOf(Lot lot) {
        List<LandPart> undrawn =
                lot.parts().stream().filter(part -> part.shapes().isEmpty()).toList();
        return undrawn.isEmpty()
                ? null
                : new Plan.Rest(
                        undrawn.stream()
                                .map(LandPart::number)
                                .collect(Collectors.joining(" + ", lot.name() + " (", ")")),
                        undrawn.stream()
                                .map(LandPart::use)
                                .filter(use -> !use.isEmpty())
                                .distinct()
                                .collect(Collectors.joining(" + ")));
    }

    private static List<Plan.Strip> stripsOf(Parcel parcel) {
        List<Ring> rings = parcel.shape().rings();
        return IntStream.range(0, rings.size())
                .filter(r -> rings.get(r).kind().isLocal())
                .mapToObj(r -> new Plan.Strip(
                        rings.get(r),
                        names(parcel, r).stream().map(names(parcel, 0)::indexOf).toList()))
                .toList();
    }

    private static void addStrips(Parcel parcel, PlanBuilder plan) {
        LengthUnit unit = parcel.typed().unit();
        for (Plan.Strip strip : stripsOf(parcel)) {
            plan.add(
                    new Plan.Area(
                            strip.ring().kind() == Ring.Kind.ADDITION ? Plan.Kind.ADDITION : Plan.Kind.DEDUCTION,
                            parcel.name(),
                            StripPlacement.placed(
                                            strip.ring(),
                                            strip.shared(),
                                            parcel.shape().outline())
                                    .stream()
                                    .toList(),
                            area(strip.ring().doubleArea(), unit)),
                    List.of(),
                    unit);
        }
    }

    static void add(Group group, PlanBuilder plan) {
        LengthUnit unit = group.typed().unit();
        plan.add(
                new Plan.Area(
                        Plan.Kind.CONTROL_GROUP,
                        group.name(),
                        List.of(Ring.of(Ring.Kind.OUTLINE, group.outline(), List.of())),
                        area(group.doubleArea(), unit)),
                places(group.corners(), Message.of(AreaMessages.GROUP_TITLE, group.name())),
                unit);
    }

    private static List<String> names(Parcel parcel, int ring) {
        return parcel.typed().rings().get(ring).corners().stream()
                .map(PointEntry::name)
                .toList();
    }

    private static BigDecimal area(BigDecimal doubleArea, LengthUnit unit) {
        return Measures.shown(Measures.squareMetres(doubleArea, unit), unit);
    }

    private static List<Plan.Place> places(List<Corner> corners, Text source) {
        return corners.stream()
                .map(corner -> new Plan.Place(corner.name(), corner.position(), null, source))
                .toList();
    }
}
