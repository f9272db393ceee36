package org.obrazac.forms.area.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.area.LengthUnit;
import org.obrazac.core.area.Ring;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.engine.points.PointEntry;
import org.obrazac.forms.area.read.TypedParcel.TypedRing;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Findings;
import org.obrazac.table.Term;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Table;
import org.obrazac.text.messages.AreaMessages;
import org.obrazac.text.messages.SheetMessages;
import org.obrazac.text.messages.StateMessages;

/** Cuts the rows of the form for areas into parcels and rings. */
public final class ParcelReader {

    private static final List<Ring.Kind> KINDS = List.of(Ring.Kind.HOLE, Ring.Kind.ADDITION, Ring.Kind.DEDUCTION);

    private static final Pattern WORDS = Pattern.compile("\\p{L}{3}[\\p{L} ]*");

    private final Findings findings;
    private final List<TypedParcel> parcels = new ArrayList<>();
    private final Map<List<Object>, CellRef> firstNamed = new HashMap<>();
    private @Nullable TypedParcel current;

    /** The current parcel, or that part of it to which the next corner belongs. */
    private @Nullable TypedParcel drawn;

    private String number = "";

    private ParcelReader(Findings findings) {
        this.findings = findings;
    }

    public static List<TypedParcel> read(List<Table> tables, Findings findings) {
        ParcelReader reader = new ParcelReader(findings);
        for (int i = 0; i < tables.size(); i++) {
            Table table = tables.get(i);
            if (i > 0 && !table.continues(tables.get(i - 1))) {
                reader.current = null;
            }
            table.reportRemarks();
            LengthUnit unit = AreaTables.unitOf(table.lengthUnit());
            Set<Row> totals = new HashSet<>(table.totals());
            (table.type().equals(AreaTables.ACROSS)
                            ? CornersAcrossReading.corners(table, findings)
                            : table.rowsAndTotals())
                    .forEach(row -> reader.read(row, unit, totals.contains(row)));
        }
        // The old state may give a parcel by its number and its area alone.
        reader.parcels.stream()
                .flatMap(TypedParcel::withDrawnParts)
                .filter(parcel -> parcel.hasCorners() || parcel.state() != State.OLD)
                .forEach(reader::refuseShortRings);
        return reader.parcels;
    }

    private void read(Row row, LengthUnit unit, boolean total) {
        if (total || row.isLabelled(AreaTables.DOUBLE_AREA.term())) {
            if (current != null && drawn != null && !drawn.firstRow().is(ParcelReading.CORNERS_LISTED)) {
                lastRing(drawn).totals().add(row);
            }
            return;
        }
        if (row.is(StateReading.TITLE)) {
            current = null;
            return;
        }
        String name = nameIn(row);
        TypedParcel parcel = name != null
                        && (current == null
                                || !current.name().equals(name)
                                || current.firstRow().is(StateReading.OF_OLD) != row.is(StateReading.OF_OLD))
                ? begin(name, row, unit)
                : current;
        if (parcel == null) {
            findings.refuse(row.ref(AreaTables.PARCEL), SheetMessages.NAME_MISSING, AreaTables.PARCEL);
            parcel = begin("", row, unit);
        }
        parcel = ownerOf(row, parcel);
        parcel.rows().add(row);
        Term part = row.choice(AreaTables.PART);
        if (part != null) {
            beginRing(parcel, KINDS.get(AreaTables.PART.choices().indexOf(part)), row);
        }
        if (row.is(ParcelReading.CORNERS_LISTED) && !row.has(CommonColumns.Y)) {
            for (String corner : ParcelReading.cornersIn(row)) {
                lastRing(parcel).entries().add(new PointEntry(corner, row, null));
            }
        } else if (Stream.of(CommonColumns.POINT, CommonColumns.Y, CommonColumns.X, AreaTables.RADIUS)
                .anyMatch(row::has)) {
            TypedRing ring = lastRing(parcel);
            ring.entries().add(ring.kind().isLocal() ? PointEntry.readGiven(row) : PointEntry.read(row));
            row.number(AreaTables.RADIUS);
        }
    }

    /** A new number starts a part. One in the parcel's first row stands beside the parcel's own corners, and so is its rest. */
    private TypedParcel ownerOf(Row row, TypedParcel parcel) {
        String partNumber = row.name(AreaTables.PART_NUMBER);
        TypedParcel.Part last = parcel.parts().isEmpty()
                ? null
                : parcel.parts().get(parcel.parts().size() - 1);
        if (partNumber != null && (last == null || !last.number().equals(partNumber))) {
            CellRef ref = row.ref(AreaTables.PART_NUMBER);
            parcel.parts().stream()
                    .filter(part -> part.number().equals(partNumber))
                    .limit(1)
                    .forEach(part -> findings.refuse(
                            ref,
                            StateMessages.PART_TWICE,
                            parcel.name(),
                            partNumber,
                            part.outline().ref()));
            TypedParcel outline = new TypedParcel(parcel.name() + " (" + partNumber + ")", ref, parcel.unit());
            parcel.parts().add(new TypedParcel.Part(partNumber, row, outline));
            drawn = parcel.rows().isEmpty() ? parcel : outline;
        } else if (last != null
                && row.has(AreaTables.USE)
                && !last.use().isEmpty()
                && !last.use().equals(row.name(AreaTables.USE))) {
            findings.refuse(row.ref(AreaTables.PART_NUMBER), SheetMessages.NAME_MISSING, AreaTables.PART_NUMBER);
        }
        return Objects.requireNonNull(drawn);
    }

    /** Null where the row names no parcel. A number that is repeated without its subnumber is still the same parcel. */
    private @Nullable String nameIn(Row row) {
        String typed = row.name(AreaTables.PARCEL);
        String subnumber = row.name(AreaTables.SUBNUMBER);
        boolean repeated = row.table().has(AreaTables.SUBNUMBER) && current != null && number.equals(typed);
        number = Objects.requireNonNullElse(typed, number);
        if (subnumber == null) {
            return repeated ? null : typed;
        }
        return subnumber.equals("0") ? number : number + "/" + subnumber.replaceFirst("^/", "");
    }

    private TypedParcel begin(String name, Row row, LengthUnit unit) {
        CellRef ref = row.ref(AreaTables.PARCEL);
        CellRef first = firstNamed.putIfAbsent(List.of(name, row.is(StateReading.OF_OLD)), ref);
        if (first != null && !name.isEmpty()) {
            findings.warn(ref, AreaMessages.FIGURE_TWICE, name, first);
        }
        // Offices write the land's use under a parcel's number.
        if (current != null
                && hasDigit(current.name())
                && WORDS.matcher(name).matches()
                && followsAtOnce(row, current)) {
            findings.warn(ref, AreaMessages.PARCEL_NAMED_BY_WORD, name, current.name());
        }
        TypedParcel parcel = new TypedParcel(name, ref, unit);
        parcels.add(parcel);
        current = parcel;
        drawn = parcel;
        return parcel;
    }

    private static boolean hasDigit(String name) {
        return name.chars().anyMatch(Character::isDigit);
    }

    private static boolean followsAtOnce(Row row, TypedParcel above) {
        return above.rows().get(above.rows().size() - 1).index() == row.index() - 1;
    }

    /** The word on every row of a ring is one ring, up to the row that closes it. */
    private void beginRing(TypedParcel parcel, Ring.Kind kind, Row row) {
        TypedRing ring = lastRing(parcel);
        List<PointEntry> entries = ring.entries();
        boolean repeated = ring.kind() == kind
                && !entries.isEmpty()
                && ring.corners().size() == entries.size()
                && entries.stream().allMatch(entry -> entry.row().has(AreaTables.PART));
        if (!repeated) {
            parcel.rings().add(new TypedRing(kind));
        } else if (entries.size() == 1) {
            findings.warn(row.ref(AreaTables.PART), AreaMessages.PART_REPEATED);
        }
    }

    private static TypedRing lastRing(TypedParcel parcel) {
        return parcel.rings().get(parcel.rings().size() - 1);
    }

    private void refuseShortRings(TypedParcel parcel) {
        for (TypedRing ring : parcel.rings()) {
            List<PointEntry> corners = ring.corners();
            boolean curved = corners.stream().anyMatch(entry -> entry.row().has(AreaTables.RADIUS));
            if (corners.size() < (curved ? 2 : 3)) {
                findings.refuse(
                        corners.isEmpty() ? parcel.ref() : corners.get(0).ref(),
                        AreaMessages.RING_TOO_SHORT,
                        parcel.name(),
                        corners.size());
            }
        }
    }
}
