package org.obrazac.forms.area;

import java.math.BigDecimal;
import java.util.List;
import org.obrazac.core.area.LengthUnit;
import org.obrazac.core.area.Ring;
import org.obrazac.core.area.StripPlacement;
import org.obrazac.engine.output.PlanBuilder;
import org.obrazac.engine.points.PointEntry;
import org.obrazac.forms.area.geometry.Corner;
import org.obrazac.forms.area.geometry.DividedParcel;
import org.obrazac.forms.area.geometry.Group;
import org.obrazac.forms.area.geometry.Measures;
import org.obrazac.forms.area.geometry.Parcel;
import org.obrazac.report.Plan;
import org.obrazac.text.Message;
import org.obrazac.text.Text;
import org.obrazac.text.messages.AreaMessages;
import org.obrazac.text.messages.DetailMessages;

/** Hands parcels, their additions and deductions, and control groups to the exports. */
final class AreaPlan {
    private AreaPlan() {}

    static void add(Parcel parcel, PlanBuilder plan) {
        LengthUnit unit = parcel.typed().unit();
        plan.add(
                new Plan.Area(
                        Plan.Kind.PARCEL,
                        parcel.name(),
                        parcel.shape().boundary(),
                        area(parcel.shape().doubleArea(), unit)),
                places(parcel.corners(), Message.of(DetailMessages.EXPORT_CORNER, parcel.name())),
                unit);
        List<Ring> rings = parcel.shape().rings();
        for (int r = 0; r < rings.size(); r++) {
            Ring strip = rings.get(r);
            if (strip.kind().isLocal()) {
                List<Integer> shared =
                        names(parcel, r).stream().map(names(parcel, 0)::indexOf).toList();
                plan.add(
                        new Plan.Area(
                                strip.kind() == Ring.Kind.ADDITION ? Plan.Kind.ADDITION : Plan.Kind.DEDUCTION,
                                parcel.name(),
                                StripPlacement.placed(
                                                strip, shared, parcel.shape().outline())
                                        .stream()
                                        .toList(),
                                area(strip.doubleArea(), unit)),
                        List.of(),
                        unit);
            }
        }
    }

    static void add(DividedParcel divided, DividedParcel.Part part, PlanBuilder plan) {
        String name = part.typed().name();
        plan.add(
                new Plan.Area(Plan.Kind.PARCEL, name, part.shape().boundary(), divided.areaOf(part.shape())),
                part.shape().boundary().stream()
                        .flatMap(ring -> ring.points().stream())
                        .map(corner -> new Plan.Place(
                                divided.nameOf(corner), corner, null, Message.of(DetailMessages.EXPORT_CORNER, name)))
                        .toList(),
                divided.unit());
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
