package org.obrazac.forms.area.read;

import static org.obrazac.text.messages.ParcelMessages.DIVISION_AREA_IN_METRES;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_AREA_OR_SHARE;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_FINAL_NOT_WHOLE;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_NAME_TAKEN;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_ONE_PART;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_OVERDETERMINED;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_PARCEL_TWICE;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_PARCEL_UNKNOWN;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_REST_TWICE;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_SHARE_UNREADABLE;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_WIDTH_IN_METRES;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_WITH_STRIPS;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.core.area.LengthUnit;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Findings;
import org.obrazac.table.Column;
import org.obrazac.table.Term;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Span;
import org.obrazac.table.read.Table;
import org.obrazac.table.values.Field;
import org.obrazac.table.values.Numbers;

/** Reads the tables of divisions, and finds the parcels that they name. */
public final class DivisionReader {
    private static final Pattern FRACTION = Pattern.compile("(\\d{1,9}) ?[/⁄:] ?([1-9]\\d{0,8})");

    private static final Pattern SEPARATOR = Pattern.compile("[;,]|\\s[-–]\\s|–|\\s(?:i|и|in|and)\\s");

    private final List<TypedParcel> typedParcels;
    private final Findings findings;
    private final Map<String, List<Integer>> byName;
    private final Map<String, TypedDivision> divisions = new LinkedHashMap<>();

    /** For each new parcel, the division that makes it. */
    private final Map<String, TypedDivision> newParcels = new HashMap<>();

    private final Set<String> newPoints = new HashSet<>();

    private DivisionReader(List<TypedParcel> typedParcels, Findings findings) {
        this.typedParcels = typedParcels;
        this.findings = findings;
        byName = IntStream.range(0, typedParcels.size())
                .boxed()
                .collect(Collectors.groupingBy(i -> typedParcels.get(i).name()));
    }

    public static List<TypedDivision> read(List<Table> tables, List<TypedParcel> typedParcels, Findings findings) {
        if (tables.isEmpty()) {
            return List.of();
        }
        tables.forEach(Table::reportRemarks);
        DivisionReader reader = new DivisionReader(typedParcels, findings);
        String parcel = null;
        for (Row row : tables.stream().flatMap(table -> table.rows().stream()).toList()) {
            if (parcel == null || row.has(DivisionTable.PARCEL)) {
                parcel = Objects.requireNonNullElse(row.requiredName(DivisionTable.PARCEL), "");
                reader.begin(parcel, row.ref(DivisionTable.PARCEL));
            }
            TypedDivision division = reader.divisions.get(parcel);
            if (division != null
                    && DivisionTable.TYPE.columns().stream()
                            .anyMatch(column -> column.isRead() && !column.isGroup() && row.has(column))) {
                reader.addPart(row, division);
            }
        }
        reader.divisions.values().forEach(reader::checkRest);
        return List.copyOf(reader.divisions.values());
    }

    private void begin(String name, CellRef ref) {
        TypedDivision making = newParcels.get(name);
        if (making != null) {
            divisions.putIfAbsent(name, new TypedDivision(making.parcel(), name, ref, new ArrayList<>()));
            return;
        }
        List<Integer> all = byName.getOrDefault(name, List.of());
        // Of an old parcel and the new one that keeps its number, only the new one is left to divide.
        List<Integer> named = all.size() < 2
                ? all
                : all.stream()
                        .filter(i -> typedParcels.get(i).state() != State.OLD)
                        .toList();
        if (named.size() != 1) {
            if (!name.isEmpty()) {
                findings.refuse(ref, all.isEmpty() ? DIVISION_PARCEL_UNKNOWN : DIVISION_PARCEL_TWICE, name);
            }
        } else if (typedParcels.get(named.get(0)).rings().stream()
                .anyMatch(ring -> ring.kind().isLocal())) {
            findings.refuse(ref, DIVISION_WITH_STRIPS, name);
        } else {
            divisions.putIfAbsent(name, new TypedDivision(named.get(0), name, ref, new ArrayList<>()));
        }
    }

    private void addPart(Row row, TypedDivision division) {
        String name = Objects.requireNonNullElse(row.requiredName(DivisionTable.NEW_PARCEL), "");
        TypedParcel parcel = typedParcels.get(division.parcel());
        TypedDivision earlier = newParcels.put(name, division);
        boolean taken = name.equals(division.name())
                ? (earlier != null && earlier.ref().equals(division.ref()))
                : earlier != null || byName.containsKey(name);
        if (!name.isEmpty() && taken) {
            findings.refuse(row.ref(DivisionTable.NEW_PARCEL), DIVISION_NAME_TAKEN, name);
        }
        BigDecimal area = AreaText.read(row.field(DivisionTable.WANTED), DivisionTable.WANTED);
        if (area != null && (row.has(DivisionTable.SHARE) || area.compareTo(BigDecimal.ONE) < 0)) {
            findings.refuse(
                    row.ref(DivisionTable.WANTED), DIVISION_AREA_OR_SHARE, DivisionTable.WANTED, DivisionTable.SHARE);
        }
        if (row.has(DivisionTable.WIDTH)
                && parcel.unit() == LengthUnit.HVAT
                && row.table().span(DivisionTable.WIDTH).flatMap(Span::unit).isEmpty()) {
            findings.warn(row.table().headingRef(row.ref(DivisionTable.WIDTH).column()), DIVISION_WIDTH_IN_METRES);
        }
        if (area != null
                && parcel.unit() == LengthUnit.HVAT
                && row.table().span(DivisionTable.WANTED).flatMap(Span::unit).isEmpty()) {
            findings.warn(row.table().headingRef(row.ref(DivisionTable.WANTED).column()), DIVISION_AREA_IN_METRES);
        }
        TypedDivision.Part above = division.parts().isEmpty()
                ? null
                : division.parts().get(division.parts().size() - 1);
        boolean ownSide = row.has(DivisionTable.FROM) || row.has(DivisionTable.TO);
        String from = ownSide ? row.requiredName(DivisionTable.FROM) : above == null ? "" : above.from();
        String to = ownSide ? row.requiredName(DivisionTable.TO) : above == null ? "" : above.to();
        Term direction = row.choice(DivisionTable.DIRECTION);
        List<String> through = names(row, DivisionTable.THROUGH);
        boolean square = direction != null
                ? direction.equals(DivisionTable.PERPENDICULAR)
                : !ownSide
                        && above != null
                        && above.square()
                        && through.size()
                                        + (area != null || row.has(DivisionTable.SHARE) || row.has(DivisionTable.FINAL)
                                                ? 1
                                                : 0)
                                < 2;
        TypedDivision.Part part = new TypedDivision.Part(
                name,
                row,
                area,
                share(row.field(DivisionTable.SHARE)),
                finalArea(row),
                row.number(DivisionTable.WIDTH),
                Objects.requireNonNullElse(from, ""),
                Objects.requireNonNullElse(to, ""),
                square,
                through,
                newPoints(row));
        refuseOverdetermined(part, direction != null);
        division.parts().add(part);
    }

    private @Nullable BigDecimal finalArea(Row row) {
        BigDecimal area = AreaText.read(row.field(DivisionTable.FINAL), DivisionTable.FINAL);
        if (area != null && area.stripTrailingZeros().scale() > 0) {
            findings.refuse(row.ref(DivisionTable.FINAL), DIVISION_FINAL_NOT_WHOLE, area);
        }
        return area == null ? null : Decimals.round(area, 0);
    }

    /** A straight cut is settled by two things: a size, a point or a direction. Left with one, it takes the side's direction. */
    private void refuseOverdetermined(TypedDivision.Part part, boolean directed) {
        int sizes = (part.area() != null || part.share() != null ? 1 : 0) + (part.width() != null ? 1 : 0);
        if (sizes > 1 || sizes + part.through().size() + (directed || part.width() != null ? 1 : 0) > 2) {
            findings.refuse(part.sizeRef(), DIVISION_OVERDETERMINED, part.name());
        }
    }

    private static List<String> names(Row row, Column column) {
        return SEPARATOR
                .splitAsStream(Objects.requireNonNullElse(row.name(column), ""))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** As 1/3, 25% or 0.25. A spreadsheet stores a percentage as the last of these. */
    private @Nullable BigDecimal share(Field field) {
        if (field.isEmpty()) {
            return null;
        }
        String text = field.cell().text();
        Matcher fraction = FRACTION.matcher(text);
        Optional<BigDecimal> share;
        if (!field.cell().isText()) {
            share = field.peek();
        } else if (fraction.matches()) {
            share = Optional.of(
                    new BigDecimal(fraction.group(1)).divide(new BigDecimal(fraction.group(2)), MathContext.DECIMAL64));
        } else {
            share = Numbers.parse(text.replace(',', '.').replaceFirst(" ?%$", ""), '.')
                    .map(number -> text.endsWith("%") ? number.movePointLeft(2) : number);
        }
        if (share.filter(value -> value.signum() > 0 && value.compareTo(BigDecimal.ONE) < 0)
                .isEmpty()) {
            findings.refuse(field.ref(), DIVISION_SHARE_UNREADABLE, field.cell().shown());
        }
        return share.orElse(BigDecimal.ONE);
    }

    private List<String> newPoints(Row row) {
        List<String> names = names(row, DivisionTable.NEW_POINTS);
        names.stream()
                .filter(name -> !newPoints.add(name))
                .forEach(name -> findings.refuse(row.ref(DivisionTable.NEW_POINTS), DIVISION_NAME_TAKEN, name));
        return names;
    }

    private void checkRest(TypedDivision division) {
        if (findings.refused()) {
            return;
        }
        division.parts().stream()
                .filter(TypedDivision.Part::takesTheRest)
                .skip(1)
                .forEach(part -> findings.refuse(
                        part.sizeRef(), DIVISION_REST_TWICE, part.name(), DivisionTable.WANTED, DivisionTable.SHARE));
        if (division.parts().size() < 2) {
            findings.refuse(division.ref(), DIVISION_ONE_PART, division.name());
        }
    }
}
