package org.obrazac.forms.area.geometry;

import static org.obrazac.text.messages.ParcelMessages.BALANCING_LIMIT_ALONE;
import static org.obrazac.text.messages.ParcelMessages.BALANCING_NOT_OVER_TABLE;
import static org.obrazac.text.messages.ParcelMessages.OFFICIAL_IN_TOTAL;
import static org.obrazac.text.messages.ParcelMessages.OFFICIAL_ROUNDED;
import static org.obrazac.text.messages.ParcelMessages.OFFICIAL_TWICE;
import static org.obrazac.text.messages.StateMessages.STATE_AREA_MISSING;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.engine.FormContext;
import org.obrazac.forms.area.read.AreaTables;
import org.obrazac.forms.area.read.AreaText;
import org.obrazac.forms.area.read.State;
import org.obrazac.forms.area.read.TypedParcel;
import org.obrazac.report.Control;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Findings;
import org.obrazac.table.Column;
import org.obrazac.table.read.Setting;
import org.obrazac.table.read.Settings;
import org.obrazac.table.read.Table;
import org.obrazac.table.values.Field;

/** The official areas that a workbook states: of whole tables of parcels, and of single ones. */
public record OfficialAreas(List<Official> wholes, List<Official> singles) {
    /**
     * An official area with the parcels that it is of.
     *
     * @param area in whole m²
     * @param limit of the difference, in m²; null where none is stated
     * @param parcels their indexes among the parcels
     */
    public record Official(
            BigDecimal area, CellRef ref, @Nullable BigDecimal limit, List<Integer> parcels) {
        /** Official minus computed, where that is the sum of the parcels' whole square metres. */
        public BigDecimal difference(List<Parcel> all) {
            return area.subtract(Decimals.sum(parcels, index -> all.get(index).roundedArea()));
        }

        public Control.Verdict verdict(List<Parcel> all) {
            return limit == null
                    ? Control.Verdict.UNCHECKED
                    : Control.Verdict.of(difference(all).abs().compareTo(limit) <= 0);
        }
    }

    public static OfficialAreas read(
            List<TypedParcel> typedParcels, List<TypedParcel> registered, FormContext context) {
        Findings findings = context.findings();
        Map<CellRef, Official> wholes = new LinkedHashMap<>();
        List<Official> singles = new ArrayList<>();
        List<TypedParcel> stated = Stream.concat(typedParcels.stream(), registered.stream())
                .filter(parcel -> parcel.state() != State.NONE)
                .toList();
        Set<CellRef> ofOld = stated.stream()
                .filter(parcel -> parcel.state() == State.OLD)
                .flatMap(parcel -> parcel.firstRow().table().setting(AreaTables.OFFICIAL).stream())
                .map(Setting::label)
                .collect(Collectors.toSet());
        // The limit of either state holds for both.
        Optional<BigDecimal> ofStates = stated.stream()
                .flatMap(parcel -> limitOf(parcel.firstRow().table()).stream())
                .findFirst();
        for (int i = 0; i < typedParcels.size(); i++) {
            TypedParcel typedParcel = typedParcels.get(i);
            Table table = typedParcel.firstRow().table();
            BigDecimal limit = limitOf(table)
                    .or(() -> ofStates.filter(any -> typedParcel.state() != State.NONE))
                    .orElse(null);
            Setting setting = table.setting(AreaTables.OFFICIAL)
                    .filter(official -> typedParcel.state() != State.NEW || !ofOld.contains(official.label()))
                    .orElse(null);
            BigDecimal area = setting == null ? null : official(setting.value());
            if (setting != null && area != null) {
                wholes.computeIfAbsent(
                                setting.label(),
                                label -> new Official(area, setting.value().ref(), limit, new ArrayList<>()))
                        .parcels()
                        .add(i);
            }
            Field own = stated(typedParcel, AreaTables.OWN_OFFICIAL, findings);
            BigDecimal ownArea = own == null ? null : official(own);
            if (own != null && ownArea != null) {
                Field ownLimit = stated(typedParcel, AreaTables.OWN_LIMIT, findings);
                singles.add(new Official(ownArea, own.ref(), ownLimit == null ? limit : limit(ownLimit), List.of(i)));
            }
        }
        ofOld.addAll(wholes.keySet());
        warnOfIdleSettings(ofOld, !singles.isEmpty() || !registered.isEmpty(), context);
        return new OfficialAreas(List.copyOf(wholes.values()), singles);
    }

    public static Optional<BigDecimal> limitOf(Table table) {
        return table.setting(AreaTables.LIMIT).map(setting -> limit(setting.value()));
    }

    public static Optional<BigDecimal> ownLimit(TypedParcel parcel) {
        return parcel.rows().stream()
                .filter(row -> row.has(AreaTables.OWN_LIMIT))
                .findFirst()
                .map(row -> limit(row.field(AreaTables.OWN_LIMIT)));
    }

    /** A part's own official area. The parcel's, repeated in each row, is none; nor is that beside the corners of the parcel itself. */
    public static @Nullable BigDecimal ofPart(TypedParcel parcel, TypedParcel.Part part, Findings findings) {
        if (part.row().equals(parcel.firstRow())) {
            return parcel.hasCorners() ? null : official(part.row().field(AreaTables.OWN_OFFICIAL));
        }
        Field own = stated(part.outline(), AreaTables.OWN_OFFICIAL, findings);
        boolean repeated = own != null
                && parcel.hasCorners()
                && own.cell()
                        .text()
                        .equals(parcel.firstRow()
                                .field(AreaTables.OWN_OFFICIAL)
                                .cell()
                                .text());
        return own == null || repeated ? null : official(own);
    }

    /**
     * That of an old parcel without corners: its own, or the sum of its parts', or that over its table. Null where it is refused.
     *
     * @param alone whether its table has no other parcel
     */
    public static @Nullable BigDecimal ofRegistered(TypedParcel parcel, boolean alone, Findings findings) {
        boolean beginsWithPart =
                !parcel.parts().isEmpty() && parcel.parts().get(0).row().equals(parcel.firstRow());
        Field own = beginsWithPart ? null : stated(parcel, AreaTables.OWN_OFFICIAL, findings);
        List<BigDecimal> parts = parcel.parts().stream()
                .flatMap(part -> Stream.ofNullable(ofPart(parcel, part, findings)))
                .toList();
        Optional<Setting> over =
                parcel.firstRow().table().setting(AreaTables.OFFICIAL).filter(any -> alone);
        if (own != null || over.isPresent()) {
            return official(own != null ? own : over.orElseThrow().value());
        }
        if (parts.isEmpty() || parts.size() < parcel.parts().size()) {
            findings.refuse(parcel.ref(), STATE_AREA_MISSING, parcel.name(), AreaTables.OWN_OFFICIAL);
            return null;
        }
        return Decimals.sum(parts, area -> area);
    }

    /** A parcel's value may stand on any of its rows, or on each. */
    private static @Nullable Field stated(TypedParcel typedParcel, Column column, Findings findings) {
        List<Field> fields = typedParcel.rows().stream()
                .filter(row -> row.has(column))
                .map(row -> row.field(column))
                .toList();
        fields.stream()
                .filter(field ->
                        !field.cell().text().equals(fields.get(0).cell().text()))
                .limit(1)
                .forEach(field -> findings.refuse(
                        field.ref(),
                        OFFICIAL_TWICE,
                        typedParcel.name(),
                        column,
                        fields.get(0).ref()));
        if (fields.isEmpty()) {
            typedParcel.rings().stream()
                    .flatMap(ring -> ring.totals().stream())
                    .filter(row -> row.has(column))
                    .limit(1)
                    .forEach(row -> findings.warn(row.ref(column), OFFICIAL_IN_TOTAL, column));
        }
        return fields.isEmpty() ? null : fields.get(0);
    }

    private static @Nullable BigDecimal official(Field field) {
        BigDecimal area = AreaText.read(field, AreaTables.OFFICIAL);
        if (area == null) {
            return null;
        }
        BigDecimal whole = Decimals.round(area, 0);
        if (!Decimals.same(area, whole)) {
            field.findings().warn(field.ref(), OFFICIAL_ROUNDED, Decimals.round(area, 2), whole);
        }
        return whole;
    }

    /** Zero is a limit too. */
    private static @Nullable BigDecimal limit(Field field) {
        return field.peek().filter(value -> value.signum() == 0).orElseGet(() -> field.positive(AreaTables.LIMIT));
    }

    /** Where nothing could be shared out, an official area under its parcel is the office's own note, and stops nothing. */
    private static void warnOfIdleSettings(Set<CellRef> used, boolean anySingle, FormContext context) {
        Settings settings = context.contents().settings();
        if (settings.get(AreaTables.LIMIT).isEmpty()) {
            settings.all().stream()
                    .filter(setting -> setting.is(AreaTables.OFFICIAL)
                            && !setting.value().isEmpty()
                            && !used.contains(setting.label()))
                    .forEach(setting -> {
                        context.contents().markApplied(setting);
                        context.findings().warn(setting.label(), BALANCING_NOT_OVER_TABLE, AreaTables.OFFICIAL);
                    });
        } else if (settings.get(AreaTables.OFFICIAL).isEmpty() && !anySingle) {
            settings.get(AreaTables.LIMIT)
                    .ifPresent(setting ->
                            context.findings().warn(setting.label(), BALANCING_LIMIT_ALONE, AreaTables.OFFICIAL));
        }
    }
}
