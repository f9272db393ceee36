package org.obrazac.forms.area;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.obrazac.engine.Form;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.PointEntry;
import org.obrazac.engine.Step;
import org.obrazac.sheet.Findings;
import org.obrazac.table.Table;
import org.obrazac.text.messages.AreaMessages;
import org.obrazac.workbook.Blank;

/** Areas of figures, control groups and recapitulations. They are read together, since each controls the one before. */
public final class Areas extends Form {
    public Areas() {
        super(
                List.of(AreaTables.PARCELS, AreaTables.OUTLINE, AreaTables.RECAPITULATION),
                List.of(
                        Blank.of(AreaTables.PARCELS),
                        Blank.of(AreaTables.OUTLINE).titled(AreaMessages.BLANK_CONTROL_GROUP_TITLE),
                        Blank.of(AreaTables.RECAPITULATION)));
    }

    /** A control group with its members' indexes among the figures, and the user's recapitulations of it. */
    private record Planned(TypedGroup group, List<Integer> members, List<Table> recapitulations) {}

    @Override
    public void read(FormContext context) {
        Findings findings = context.findings();
        List<TypedParcel> figures = ParcelReader.read(context.contents().tables(AreaTables.PARCELS), findings);
        List<TypedGroup> groups = new GroupReader(context.contents(), findings).read();
        List<Planned> planned = groups.stream()
                .map(g -> new Planned(g, Members.find(g, figures, findings), new ArrayList<>()))
                .toList();
        List<PointEntry> entries = Stream.concat(
                        figures.stream().flatMap(TypedParcel::entries),
                        groups.stream().flatMap(g -> g.entries().stream()))
                .toList();
        List<Parcel> parcels = new ArrayList<>();
        context.schedule()
                .add(Step.of(
                        entries,
                        Set.of(),
                        () -> figures.forEach(figure -> Parcel.compute(figure, context.points(), findings)
                                .ifPresent(parcels::add))));
        context.schedule().finish(() -> report(parcels, planned, context));

        for (Table table : context.contents().tables(AreaTables.RECAPITULATION)) {
            if (table.rows().isEmpty()) {
                continue;
            }
            Optional<TypedGroup> owner = TypedRecapitulation.ownerOf(table, groups, findings);
            if (owner.isPresent()) {
                planned.get(groups.indexOf(owner.get())).recapitulations().add(table);
            } else {
                List<GroupResult.PageResult> pages = TypedRecapitulation.read(table, findings);
                context.schedule().finish(() -> TypedRecapitulation.writeAlone(table, pages, context));
            }
        }
    }

    private static void report(List<Parcel> parcels, List<Planned> planned, FormContext context) {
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
            ParcelReport.write(parcels, context);
            context.contents().tables(AreaTables.PARCELS).stream()
                    .limit(1)
                    .forEach(table -> GroupReport.noteSign(table, context.findings()));
        }
        for (int i = 0; i < groups.size(); i++) {
            GroupReport.write(groups.get(i), planned.get(i).recapitulations(), positions, context);
        }
    }
}
