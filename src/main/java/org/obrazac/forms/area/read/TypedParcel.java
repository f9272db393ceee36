package org.obrazac.forms.area.read;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.obrazac.core.area.LengthUnit;
import org.obrazac.core.area.Ring;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.engine.points.PointEntry;
import org.obrazac.sheet.CellRef;
import org.obrazac.table.read.Row;

/**
 * A parcel as its rows give it.
 *
 * @param rows all of its own, also those without a point, but no totals and none of its parts'
 */
public record TypedParcel(
        String name, CellRef ref, LengthUnit unit, List<TypedRing> rings, List<Row> rows, List<Part> parts) {
    /**
     * A part of a parcel by land use.
     *
     * @param row that which has its number
     * @param outline its own rows, as those of a parcel; none where the number stands in the parcel's first row
     */
    public record Part(String number, Row row, TypedParcel outline) {
        public String use() {
            return Stream.concat(Stream.of(row), outline.rows().stream())
                    .filter(each -> each.has(AreaTables.USE))
                    .map(each -> each.field(AreaTables.USE).cell().shown())
                    .findFirst()
                    .orElse("");
        }

        public boolean isBuilding() {
            return Stream.concat(Stream.of(row), outline.rows().stream())
                    .anyMatch(each -> each.is(StateReading.BUILDING));
        }
    }

    TypedParcel(String name, CellRef ref, LengthUnit unit) {
        this(
                name,
                ref,
                unit,
                new ArrayList<>(List.of(new TypedRing(Ring.Kind.OUTLINE))),
                new ArrayList<>(),
                new ArrayList<>());
    }

    public boolean hasCorners() {
        return entries().findAny().isPresent();
    }

    /** Itself, and those of its parts that have corners. */
    public Stream<TypedParcel> withDrawnParts() {
        return Stream.concat(Stream.of(this), parts.stream().map(Part::outline).filter(TypedParcel::hasCorners));
    }

    public State state() {
        return firstRow().is(StateReading.OF_OLD)
                ? State.OLD
                : firstRow().is(StateReading.OF_NEW) ? State.NEW : State.NONE;
    }

    public boolean takesNoCorrection() {
        return rows.stream().anyMatch(row -> CommonColumns.isMarked(row, AreaTables.NO_CORRECTION));
    }

    /**
     * One ring's rows.
     *
     * @param entries every row that names a point, those that close the ring included
     * @param totals the rows Σ or 2P under it
     */
    public record TypedRing(Ring.Kind kind, List<PointEntry> entries, List<Row> totals) {
        TypedRing(Ring.Kind kind) {
            this(kind, new ArrayList<>(), new ArrayList<>());
        }

        public List<PointEntry> corners() {
            return withoutClosingRows(entries);
        }
    }

    /** Surveyors close a ring by writing its first point again, or its first two. */
    static List<PointEntry> withoutClosingRows(List<PointEntry> entries) {
        int n = entries.size();
        if (n > 3 && sameName(entries.get(n - 2), entries.get(0)) && sameName(entries.get(n - 1), entries.get(1))) {
            return entries.subList(0, n - 2);
        }
        return n > 1 && sameName(entries.get(n - 1), entries.get(0)) ? entries.subList(0, n - 1) : entries;
    }

    static boolean sameName(PointEntry a, PointEntry b) {
        return a.name().equals(b.name());
    }

    /** Those with coordinates of their own in the job's system. */
    public Stream<PointEntry> typedCorners() {
        return rings.stream()
                .filter(ring -> !ring.kind().isLocal())
                .flatMap(ring -> ring.entries().stream())
                .filter(entry -> entry.typed() != null);
    }

    /** The row that names it. */
    public Row firstRow() {
        return rows.get(0);
    }

    public Row lastRow() {
        return rows.get(rows.size() - 1);
    }

    public Stream<PointEntry> entries() {
        return rings.stream().flatMap(ring -> ring.entries().stream());
    }
}
