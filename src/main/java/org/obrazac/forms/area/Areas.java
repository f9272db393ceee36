package org.obrazac.forms.area;

import static org.obrazac.text.messages.StateMessages.STATE_NO_NEW;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.obrazac.core.Point;
import org.obrazac.core.area.Reduction;
import org.obrazac.engine.Form;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.points.PointEntry;
import org.obrazac.engine.points.Points;
import org.obrazac.engine.schedule.Step;
import org.obrazac.forms.area.geometry.Corner;
import org.obrazac.forms.area.geometry.Divisions;
import org.obrazac.forms.area.geometry.Group;
import org.obrazac.forms.area.geometry.Members;
import org.obrazac.forms.area.geometry.OfficialAreas;
import org.obrazac.forms.area.geometry.Parcel;
import org.obrazac.forms.area.geometry.Positions;
import org.obrazac.forms.area.read.AreaTables;
import org.obrazac.forms.area.read.DivisionTable;
import org.obrazac.forms.area.read.GroupAmongParcels;
import org.obrazac.forms.area.read.GroupReader;
import org.obrazac.forms.area.read.ParcelReader;
import org.obrazac.forms.area.read.State;
import org.obrazac.forms.area.read.TypedGroup;
import org.obrazac.forms.area.read.TypedParcel;
import org.obrazac.forms.area.read.TypedRecapitulation;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Findings;
import org.obrazac.table.read.Table;
import org.obrazac.workbook.blank.Blank;

/** Areas of parcels, with their control groups, recapitulations, balancing, parts, division and states. All build on the parcels, so they are read together. */
public final class Areas extends Form {
    public Areas() {
        super(
                List.of(
                        AreaTables.PARCELS,
                        AreaTables.OUTLINE,
                        AreaTables.RECAPITULATION,
                        DivisionTable.TYPE,
                        AreaTables.REGISTERED,
                        AreaTables.LISTED,
                        AreaTables.ACROSS),
                Stream.concat(
                                Stream.of(
                                        AreaTables.areasBlank(),
                                        AreaTables.outlineBlank(),
                                        Blank.of(AreaTables.RECAPITULATION).withTotal(),
                                        AreaTables.balancingBlank(),
                                        DivisionTable.blank()),
                                AreaTables.cadastralBlanks().stream())
                        .toList());
    }

    /** A control group with its members' indexes among the parcels, and the user's recapitulations of it. */
    private record Planned(TypedGroup group, List<Integer> members, List<Table> recapitulations) {}

    /** What settles the parcels' final areas. */
    private record Settling(List<Lot> registered, OfficialAreas officials, Divisions divisions) {}

    @Override
    public void read(FormContext context) {
        Findings findings = context.findings();
        List<TypedParcel> all = ParcelReader.read(
                context.contents().tables().stream()
                        .filter(table -> List.of(AreaTables.PARCELS, AreaTables.REGISTERED, AreaTables.ACROSS)
                                .contains(table.type()))
                        .toList(),
                findings);
        List<TypedParcel> registered = all.stream()
                .filter(parcel -> !parcel.hasCorners() && parcel.state() == State.OLD)
                .toList();
        List<TypedParcel> typedParcels = all.stream()
                .filter(parcel -> parcel.hasCorners() || parcel.state() != State.OLD)
                .toList();
        List<TypedParcel> drawn = all.stream()
                .flatMap(TypedParcel::withDrawnParts)
                .filter(TypedParcel::hasCorners)
                .toList();
        List<Lot> registeredLots = registeredLots(registered, all, findings);
        List<TypedGroup> groups = new GroupReader(context.contents(), findings).read();
        List<Planned> planned = Stream.concat(
                        groups.stream()
                                .map(g -> new Planned(
                                        g,
                                        Members.find(g, groups.size() == 1, typedParcels, findings),
                                        new ArrayList<>())),
                        GroupAmongParcels.allIn(typedParcels).stream()
                                .map(among -> new Planned(among.group(), among.members(), new ArrayList<>())))
                .toList();
        List<PointEntry> entries = Stream.concat(
                        drawn.stream().flatMap(TypedParcel::entries),
                        groups.stream().flatMap(g -> g.entries().stream()))
                .toList();
        tellPositions(drawn, groups, context.points());
        OfficialAreas officials = OfficialAreas.read(typedParcels, registered, context);
        Divisions divisions = new Divisions(typedParcels, context);
        List<Parcel> parcels = new ArrayList<>();
        context.schedule()
                .add(Step.of(
                        entries,
                        Set.of(),
                        () -> drawn.forEach(typedParcel -> Parcel.compute(typedParcel, context.points(), findings)
                                .ifPresent(parcels::add))));
        context.schedule()
                .finish(() ->
                        report(parcels, all, new Settling(registeredLots, officials, divisions), planned, context));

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

    private static List<Lot> registeredLots(List<TypedParcel> registered, List<TypedParcel> all, Findings findings) {
        List<Lot> lots = new ArrayList<>();
        boolean anyNew = all.stream().anyMatch(parcel -> parcel.state() == State.NEW);
        Map<Table, Long> inTable = all.stream()
                .collect(Collectors.groupingBy(parcel -> parcel.firstRow().table(), Collectors.counting()));
        for (TypedParcel parcel : registered) {
            if (!anyNew) {
                findings.refuse(parcel.ref(), STATE_NO_NEW, parcel.name(), State.NEW.title());
                break;
            }
            Optional.ofNullable(OfficialAreas.ofRegistered(
                            parcel, inTable.getOrDefault(parcel.firstRow().table(), 0L) == 1, findings))
                    .ifPresent(area -> lots.add(Lot.withoutCorners(parcel, area)));
        }
        return lots;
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

    /** @param drawn the parcels and the parts that have corners */
    private static void report(
            List<Parcel> drawn, List<TypedParcel> all, Settling settling, List<Planned> planned, FormContext context) {
        Set<CellRef> ofParts = all.stream()
                .flatMap(parcel -> parcel.parts().stream())
                .map(part -> part.outline().ref())
                .collect(Collectors.toSet());
        List<Parcel> parcels = drawn.stream()
                .filter(parcel -> !ofParts.contains(parcel.typed().ref()))
                .toList();
        Positions positions = new Positions(context.points(), context.findings());
        for (Parcel parcel : drawn) {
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
        ParcelResults results = new ParcelResults(
                parcels,
                drawn.stream()
                        .filter(parcel -> ofParts.contains(parcel.typed().ref()))
                        .toList(),
                all.stream().anyMatch(parcel -> parcel.state() == State.OLD),
                context.results());
        if (!parcels.isEmpty()) {
            new Cadastre(results, settling.divisions(), context)
                    .write(
                            settling.registered(),
                            settling.officials(),
                            planned.stream()
                                    .flatMap(plan -> plan.members().stream())
                                    .collect(Collectors.toSet()));
            context.contents().tables(AreaTables.PARCELS).stream()
                    .limit(1)
                    .forEach(table -> GroupResults.noteSign(table, context.findings()));
        }
        for (int i = 0; i < groups.size(); i++) {
            GroupResults.write(
                    groups.get(i), planned.get(i).recapitulations(), results::straightAreaOf, positions, context);
        }
    }
}
