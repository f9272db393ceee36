package org.obrazac.forms.area.geometry;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.points.PointEntry;
import org.obrazac.engine.schedule.Step;
import org.obrazac.forms.area.read.DivisionReader;
import org.obrazac.forms.area.read.DivisionTable;
import org.obrazac.forms.area.read.TypedDivision;
import org.obrazac.forms.area.read.TypedParcel;
import org.obrazac.sheet.CellRef;

/** Plans the divisions of a workbook. Each is a step of its own, so that other parcels and forms may use its new corners. */
public final class Divisions {
    private final FormContext context;
    private final List<TypedParcel> typedParcels;
    private final Map<Integer, List<DividedParcel>> byParcel = new TreeMap<>();

    public Divisions(List<TypedParcel> typedParcels, FormContext context) {
        this.context = context;
        this.typedParcels = typedParcels;
        List<TypedDivision> divisions =
                DivisionReader.read(context.contents().tables(DivisionTable.TYPE), typedParcels, context.findings());
        if (!divisions.isEmpty()) {
            CornerNames names = new CornerNames(context, divisions);
            divisions.stream()
                    .collect(Collectors.groupingBy(TypedDivision::parcel, LinkedHashMap::new, Collectors.toList()))
                    .forEach((parcel, own) -> plan(parcel, own, names));
        }
    }

    /** Once the steps have run: the division of the typed parcel with this index, or of a new parcel that comes from it. */
    public Optional<DividedParcel> of(int parcel, String name) {
        return byParcel.getOrDefault(parcel, List.of()).stream()
                .filter(divided -> divided.name().equals(name))
                .findFirst();
    }

    /** @param divisions that of the parcel itself, and then those of its new parcels */
    private void plan(int parcel, List<TypedDivision> divisions, CornerNames names) {
        TypedParcel typedParcel = typedParcels.get(parcel);
        List<PointEntry> corners = typedParcel.entries().toList();
        Set<String> given = divisions.stream()
                .flatMap(division -> division.newPoints().stream())
                .collect(Collectors.toSet());
        Set<String> own = Stream.concat(corners.stream().map(PointEntry::name), given.stream())
                .collect(Collectors.toSet());
        Map<String, CellRef> needs =
                new LinkedHashMap<>(Step.of(corners, Set.of(), () -> {}).needs());
        List<PointEntry> others = new ArrayList<>();
        for (TypedDivision.Part part : divisions.stream()
                .flatMap(division -> division.parts().stream())
                .toList()) {
            for (String through :
                    part.through().stream().filter(name -> !own.contains(name)).toList()) {
                PointEntry entry = neighboursCorner(through).orElse(new PointEntry(through, part.row(), null));
                others.add(entry);
                if (entry.typed() == null) {
                    needs.putIfAbsent(through, part.row().ref(DivisionTable.THROUGH));
                }
            }
        }
        context.schedule()
                .add(new Step(
                        needs,
                        given,
                        () -> Parcel.compute(typedParcel, context.points(), context.findings())
                                .filter(Parcel::sound)
                                .ifPresent(whole -> {
                                    List<DividedParcel> made = new ArrayList<>();
                                    for (TypedDivision division : divisions) {
                                        if (!context.findings().refused()) {
                                            new Divider(division, whole, made, others, names, context)
                                                    .divide()
                                                    .ifPresent(made::add);
                                        }
                                    }
                                    byParcel.put(parcel, made);
                                })));
    }

    /** A corner that is typed in another parcel, unless its name has several positions there. */
    private Optional<PointEntry> neighboursCorner(String name) {
        List<PointEntry> typed = typedParcels.stream()
                .flatMap(TypedParcel::withDrawnParts)
                .flatMap(TypedParcel::typedCorners)
                .filter(entry -> entry.name().equals(name))
                .toList();
        boolean clear = typed.stream()
                        .map(entry -> entry.position(context.points()).stripped())
                        .distinct()
                        .count()
                == 1;
        return clear ? Optional.of(typed.get(0)) : Optional.empty();
    }
}
