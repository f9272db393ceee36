package org.obrazac.forms.area.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.obrazac.engine.points.PointEntry;

/**
 * A control group whose outline is typed as one more figure among its parcels. It stays a figure, whose cells are filled as any parcel's.
 *
 * @param members their indexes among the parcels
 */
public record GroupAmongParcels(TypedGroup group, List<Integer> members) {
    /** A sheet's only group has all its parcels, or where it stands alone, those of the other sheets. Of several, each has those after it, or those before it where the sheet begins with a parcel. */
    public static List<GroupAmongParcels> allIn(List<TypedParcel> parcels) {
        List<GroupAmongParcels> groups = new ArrayList<>();
        for (int outline : IntStream.range(0, parcels.size())
                .filter(i -> isOutline(parcels.get(i)))
                .toArray()) {
            TypedParcel figure = parcels.get(outline);
            boolean alone = parcels.stream()
                            .filter(other -> isOutline(other)
                                    || other.ref().sheet().equals(figure.ref().sheet()))
                            .count()
                    == 1;
            List<Integer> ofSheet = IntStream.range(0, parcels.size())
                    .filter(i -> alone
                            || parcels.get(i).ref().sheet().equals(figure.ref().sheet()))
                    .boxed()
                    .toList();
            int step = isOutline(parcels.get(ofSheet.get(0))) ? 1 : -1;
            List<Integer> members =
                    ofSheet.stream().filter(i -> isOutline(parcels.get(i))).count() == 1
                            ? ofSheet.stream().filter(i -> i != outline).toList()
                            : IntStream.iterate(
                                            outline + step,
                                            i -> ofSheet.contains(i) && !isOutline(parcels.get(i)),
                                            i -> i + step)
                                    .sorted()
                                    .boxed()
                                    .toList();
            if (figure.rings().size() == 1
                    && (members.isEmpty()
                            ? figure.firstRow()
                                    .table()
                                    .caption(AreaTables.PARCEL)
                                    .isPresent()
                            : sharesMostCorners(
                                    figure, members.stream().map(parcels::get).toList()))) {
                groups.add(new GroupAmongParcels(asGroup(figure), members));
            }
        }
        return groups;
    }

    private static boolean isOutline(TypedParcel parcel) {
        return parcel.firstRow().is(ParcelReading.OUTLINE_OF_GROUP);
    }

    /** Otherwise the others lie elsewhere, and are not meant to fill it. */
    private static boolean sharesMostCorners(TypedParcel figure, List<TypedParcel> others) {
        Set<String> names = others.stream()
                .flatMap(TypedParcel::entries)
                .map(PointEntry::name)
                .collect(Collectors.toSet());
        return 2
                        * figure.entries()
                                .map(PointEntry::name)
                                .filter(names::contains)
                                .count()
                > figure.entries().count();
    }

    private static TypedGroup asGroup(TypedParcel figure) {
        return new TypedGroup(
                figure.name().replaceFirst(".* (?=(\\S*\\d\\S*|[IVX]+|\\p{Lu})$)", ""),
                figure.ref(),
                figure.unit(),
                null,
                GroupReader.SIRKE_PAGE_SIZE,
                null,
                List.of(new TypedGroup.Part(
                        figure.firstRow().table(), figure.entries().toList(), List.of(), List.of())));
    }
}
