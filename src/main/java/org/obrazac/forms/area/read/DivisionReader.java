package org.obrazac.forms.area.read;

import static org.obrazac.text.messages.ParcelMessages.DIVISION_AREA_IN_METRES;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_AREA_OR_SHARE;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_NAME_TAKEN;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_ONE_PART;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_PARCEL_TWICE;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_PARCEL_UNKNOWN;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_REST_TWICE;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_SHARE_UNREADABLE;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_WITH_STRIPS;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.area.LengthUnit;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Findings;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Span;
import org.obrazac.table.read.Table;
import org.obrazac.table.values.Field;
import org.obrazac.table.values.Numbers;

/** Reads the tables of divisions, and finds the parcels that they name. */
public final class DivisionReader {
    private static final Pattern FRACTION = Pattern.compile("(\\d{1,9}) ?[/⁄:] ?([1-9]\\d{0,8})");

    private final List<TypedParcel> typedParcels;
    private final Findings findings;
    private final Map<String, List<Integer>> byName;
    private final Map<String, TypedDivision> divisions = new LinkedHashMap<>();
    private final Set<String> newParcels = new HashSet<>();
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
        List<Integer> named = byName.getOrDefault(name, List.of());
        if (named.size() != 1) {
            if (!name.isEmpty()) {
                findings.refuse(ref, named.isEmpty() ? DIVISION_PARCEL_UNKNOWN : DIVISION_PARCEL_TWICE, name);
            }
        } else if (typedParcels.get(named.get(0)).rings().stream()
                .anyMatch(ring -> ring.kind().isLocal())) {
            findings.refuse(ref, DIVISION_WITH_STRIPS, name);
        } else {
            divisions.putIfAbsent(name, new TypedDivision(named.get(0), ref, new ArrayList<>()));
        }
    }

    private void addPart(Row row, TypedDivision division) {
        String name = Objects.requireNonNullElse(row.requiredName(DivisionTable.NEW_PARCEL), "");
        TypedParcel parcel = typedParcels.get(division.parcel());
        if (!name.isEmpty() && (!newParcels.add(name) || (byName.containsKey(name) && !name.equals(parcel.name())))) {
            findings.refuse(row.ref(DivisionTable.NEW_PARCEL), DIVISION_NAME_TAKEN, name);
        }
        BigDecimal area = AreaText.read(row.field(DivisionTable.WANTED), DivisionTable.WANTED);
        if (area != null && (row.has(DivisionTable.SHARE) || area.compareTo(BigDecimal.ONE) < 0)) {
            findings.refuse(
                    row.ref(DivisionTable.WANTED), DIVISION_AREA_OR_SHARE, DivisionTable.WANTED, DivisionTable.SHARE);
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
        division.parts()
                .add(new TypedDivision.Part(
                        name,
                        row,
                        area,
                        share(row.field(DivisionTable.SHARE)),
                        Objects.requireNonNullElse(from, ""),
                        Objects.requireNonNullElse(to, ""),
                        row.name(DivisionTable.THROUGH),
                        newPoints(row)));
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
        String text = Objects.requireNonNullElse(row.name(DivisionTable.NEW_POINTS), "");
        List<String> names = Stream.of(text.split("[;,]", -1))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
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
            findings.refuse(
                    division.ref(),
                    DIVISION_ONE_PART,
                    typedParcels.get(division.parcel()).name());
        }
    }
}
