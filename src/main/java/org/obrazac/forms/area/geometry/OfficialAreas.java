package org.obrazac.forms.area.geometry;

import static org.obrazac.text.messages.ParcelMessages.BALANCING_LIMIT_ALONE;
import static org.obrazac.text.messages.ParcelMessages.BALANCING_NOT_OVER_TABLE;
import static org.obrazac.text.messages.ParcelMessages.OFFICIAL_IN_TOTAL;
import static org.obrazac.text.messages.ParcelMessages.OFFICIAL_ROUNDED;
import static org.obrazac.text.messages.ParcelMessages.OFFICIAL_TWICE;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.engine.FormContext;
import org.obrazac.forms.area.read.AreaTables;
import org.obrazac.forms.area.read.AreaText;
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

    public static OfficialAreas read(List<TypedParcel> typedParcels, FormContext context) {
        Findings findings = context.findings();
        Map<CellRef, Official> wholes = new LinkedHashMap<>();
        List<Official> singles = new ArrayList<>();
        for (int i = 0; i < typedParcels.size(); i++) {
            TypedParcel typedParcel = typedParcels.get(i);
            Table table = typedParcel.firstRow().table();
            BigDecimal limit = table.setting(AreaTables.LIMIT)
                    .map(setting -> limit(setting.value()))
                    .orElse(null);
            Setting setting = table.setting(AreaTables.OFFICIAL).orElse(null);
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
        warnOfIdleSettings(wholes.keySet(), !singles.isEmpty(), context);
        return new OfficialAreas(List.copyOf(wholes.values()), singles);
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
