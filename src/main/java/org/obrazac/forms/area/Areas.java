package org.obrazac.forms.area;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.obrazac.core.Point;
import org.obrazac.core.area.Reduction;
import org.obrazac.engine.Form;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.points.PointEntry;
import org.obrazac.engine.points.Points;
import org.obrazac.engine.schedule.Step;
import org.obrazac.forms.area.geometry.Corner;
import org.obrazac.forms.area.geometry.DividedParcel;
import org.obrazac.forms.area.geometry.Divisions;
import org.obrazac.forms.area.geometry.Group;
import org.obrazac.forms.area.geometry.Members;
import org.obrazac.forms.area.geometry.OfficialAreas;
import org.obrazac.forms.area.geometry.Parcel;
import org.obrazac.forms.area.geometry.Positions;
import org.obrazac.forms.area.read.AreaTables;
import org.obrazac.forms.area.read.DivisionTable;
import org.obrazac.forms.area.read.GroupReader;
import org.obrazac.forms.area.read.ParcelReader;
import org.obrazac.forms.area.read.TypedGroup;
import org.obrazac.forms.area.read.TypedParcel;
import org.obrazac.forms.area.read.TypedRecapitulation;
import org.obrazac.sheet.Findings;
import org.obrazac.table.read.Table;
import org.obrazac.workbook.blank.Blank;

/** Areas of parcels, with their control groups, recapitulations, balancing and division. All build on the parcels, so they are read together. */
public final class Areas extends Form {
    public Areas() {
        super(
                List.of(AreaTables.PARCELS, AreaTables.OUTLINE, AreaTables.RECAPITULATION, DivisionTable.TYPE),
                List.of(
                        AreaTables.areasBlank(),
                        AreaTables.outlineBlank(),
                        Blank.of(AreaTables.RECAPITULATION).withTotal(),
                        AreaTables.balancingBlank(),
                        DivisionTable.blank()));
    }

    /** A control group with its members' indexes among the parcels, and the user's recapitulations of it. */
    private record Planned(TypedGroup group, List<Integer> members, List<Table> recapitulations) {}

    @Override
    public void read(FormContext context) {
        Findings findings = context.findings();
        List<TypedParcel> typedParcels = ParcelReader.read(context.contents().tables(AreaTables.PARCELS), findings);
        List<TypedGroup> groups = new GroupReader(context.contents(), findings).read();
        List<Planned> planned = groups.stream()
                .map(g -> new Planned(g, Members.find(g, typedParcels, findings), new ArrayList<>()))
                .toList();
        List<PointEntry> entries = Stream.concat(
                        typedParcels.stream().flatMap(TypedParcel::entries),
                        groups.stream().flatMap(g -> g.entries().stream()))
                .toList();
        tellPositions(typedParcels, groups, context.points());
        OfficialAreas officials = OfficialAreas.read(typedParcels, context);
        Divisions divisions = new Divisions(typedParcels, context);
        List<Parcel> parcels = new ArrayList<>();
        context.schedule()
                .add(Step.of(
                        entries,
                        Set.of(),
                        () -> typedParcels.forEach(
                                typedParcel -> Parcel.compute(typedParcel, context.points(), findings)
                                        .ifPresent(parcels::add))));
        context.schedule().finish(() -> report(parcels, planned, officials, divisions.byParcel(), context));

        for (Table table : context.contents().tables(AreaTables.RECAPITULATION)) {
            if (table.rows().isEmpty()) {
                continue;
            }
            Optional<TypedGroup> owner = TypedRecapitulation.ownerOf(table, groups, findings);
            if (owner.isPresent()) {
                planned.get(groups.indexOf(owner.get())).recapitulations().add(table);
            } else {
                List<TypedRecapitulation.TypedPage> pages = TypedRecapitulation.read(table, findings);
                context.schedule().finish(() -> RecapitulationResults.writeAlone(table, pages, context.results()));
            }
        }
    }

    /** Typed corners stay out of form 25, but the other forms may need to know where the job lies. */
    private static void tellPositions(List<TypedParcel> typedParcels, List<TypedGroup> groups, Points points) {
        typedParcels.stream()
                .flatMap(TypedParcel::typedCorners)
                .forEach(entry -> points.addUnlisted(entry.located(points)));
        for (TypedGroup group : groups) {
            Reduction reduction = group.reduction();
            for (PointEntry entry : group.entries()) {
                Point typed = entry.typed();
                if (typed != null) {
                    points.addUnlisted(new Corner(entry, reduction == null ? typed : reduction.full(typed)).known());
                }
            }
        }
    }

    private static void report(
            List<Parcel> parcels,
            List<Planned> planned,
            OfficialAreas officials,
            Map<Integer, DividedParcel> divided,
            FormContext context) {
        Positions positions = new Positions(context.points(), context.findings());
        for (Parcel parcel : parcels) {
            positions.enter(parcel.name(), parcel.typed().ref(), parcel.corners());
            parcel.typed()
                    .rings()
                    .forEach(ring -> Positions.checkClosingRows(
                            ring.entries(), ring.corners().size(), context.points(), context.findings()));
        }
        List<Group> groups = new ArrayList<>();
        for (Planned plan : planned) {
            TypedGroup typed = plan.group();
            List<Parcel> members = plan.members().stream().map(parcels::get).toList();
            if (typed.parts().isEmpty()) {
                List<Corner> outline = Members.outline(typed, members, context.findings());
                if (context.findings().refused()) {
                    return;
                }
                groups.add(Group.ofOutline(typed, members, outline));
            } else {
                Group group = Group.ofTyped(typed, members, context);
                positions.enter(group.name(), typed.ref(), group.corners());
                groups.add(group);
            }
        }
        positions.report();
        if (!parcels.isEmpty()) {
            ParcelResults results = new ParcelResults(parcels, context.results());
            Balancing balancing = new Balancing(officials, parcels, results.rows(), context.results());
            results.finish(divided.keySet());
            balancing.finish(context);
            divided.forEach((index, parcel) -> DivisionResults.write(parcel, balancing.finalArea(index), context));
            context.contents().tables(AreaTables.PARCELS).stream()
                    .limit(1)
                    .forEach(table -> GroupResults.noteSign(table, context.findings()));
        }
        for (int i = 0; i < groups.size(); i++) {
            GroupResults.write(groups.get(i), planned.get(i).recapitulations(), positions, context);
        }
    }
}
