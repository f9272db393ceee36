package org.obrazac.forms.area;

import static org.obrazac.text.messages.ParcelMessages.BALANCING_BEYOND_LIMIT;
import static org.obrazac.text.messages.ParcelMessages.BALANCING_CONTROL_LIMIT;
import static org.obrazac.text.messages.ParcelMessages.BALANCING_CONTROL_SUM;
import static org.obrazac.text.messages.ParcelMessages.BALANCING_HEADLINE;
import static org.obrazac.text.messages.ParcelMessages.BALANCING_NO_LIMIT;
import static org.obrazac.text.messages.ParcelMessages.BALANCING_SUBJECT;
import static org.obrazac.text.messages.ParcelMessages.BALANCING_VALUE;
import static org.obrazac.text.messages.ParcelMessages.BALANCING_VALUE_LIMIT;
import static org.obrazac.text.messages.ParcelMessages.BALANCING_VALUE_NO_LIMIT;
import static org.obrazac.text.messages.ParcelMessages.BALANCING_VALUE_SUM;
import static org.obrazac.text.messages.ParcelMessages.OFFICIAL_BEYOND_LIMIT;
import static org.obrazac.text.messages.ParcelMessages.OFFICIAL_CONTROL;
import static org.obrazac.text.messages.ParcelMessages.OFFICIAL_NO_LIMIT;
import static org.obrazac.text.messages.ParcelMessages.OFFICIAL_ONE;
import static org.obrazac.text.messages.ParcelMessages.OFFICIAL_VALUE;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.core.area.Balance;
import org.obrazac.engine.Cells;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.Results;
import org.obrazac.report.Cited;
import org.obrazac.report.Control;
import org.obrazac.report.Headline;
import org.obrazac.report.Listing;
import org.obrazac.report.Section;
import org.obrazac.table.read.Row;
import org.obrazac.text.Message;
import org.obrazac.text.Numerals;
import org.obrazac.text.Text;
import org.obrazac.text.messages.AreaMessages;

/** Compares parcels with their official areas, and balances those of a whole whose difference is within its limit. */
final class Balancing {
    private record WholeResult(
            BigDecimal officialArea,
            BigDecimal computedArea,
            BigDecimal difference,
            @Nullable BigDecimal limit,
            boolean balanced,
            List<String> parcels) {}

    /** A row of the recapitulation. The last two are missing where nothing is shared out. */
    private record BalancedView(
            Listing.Kind kind,
            String parcel,
            @Nullable Cited area,
            Object roundedArea,
            @Nullable Text correction,
            @Nullable Object balancedArea,
            @Nullable String hectares) {}

    private record WholeView(
            Text subject, Text comparison, Control.Verdict verdict, boolean balanced, List<BalancedView> rows) {}

    private record SingleView(
            Listing.Kind kind,
            String parcel,
            Cited roundedArea,
            Cited officialArea,
            Text difference,
            @Nullable BigDecimal limit,
            Text verdict) {}

    private record Data(List<WholeView> wholes, List<SingleView> singles) {}

    private final OfficialAreas officials;
    private final List<Parcel> parcels;
    private final Map<Integer, BigDecimal> balanced = new HashMap<>();
    private final Map<Integer, OfficialAreas.Official> singles = new HashMap<>();

    Balancing(OfficialAreas officials, List<Parcel> parcels) {
        this.officials = officials;
        this.parcels = parcels;
        officials.singles().forEach(single -> singles.put(single.parcels().get(0), single));
        for (OfficialAreas.Official whole : officials.wholes()) {
            List<BigDecimal> areas = whole.parcels().stream()
                    .map(index -> parcels.get(index).roundedArea())
                    .toList();
            if (whole.verdict(parcels) == Control.Verdict.HOLDS
                    && whole.parcels().stream()
                            .allMatch(index -> parcels.get(index).sound())
                    && areas.stream().anyMatch(area -> area.signum() > 0)) {
                List<BigDecimal> corrections = Balance.corrections(areas, whole.area());
                for (int i = 0; i < areas.size(); i++) {
                    balanced.put(whole.parcels().get(i), areas.get(i).add(corrections.get(i)));
                }
            }
        }
    }

    @Nullable
    BigDecimal balancedArea(int parcel) {
        return balanced.get(parcel);
    }

    @Nullable
    BigDecimal officialArea(int parcel) {
        return Optional.ofNullable(singles.get(parcel))
                .map(OfficialAreas.Official::area)
                .orElse(null);
    }

    /** What the parts of a divided parcel must add up to: its balanced area, or else its own official one if that agrees. */
    Optional<BigDecimal> finalArea(int parcel) {
        return Optional.ofNullable(balanced.get(parcel))
                .or(() -> Optional.ofNullable(singles.get(parcel))
                        .filter(single -> single.verdict(parcels) == Control.Verdict.HOLDS)
                        .map(OfficialAreas.Official::area));
    }

    /**
     * Hands back the cells, the results, the controls and the section of the protocol.
     *
     * @param figures each parcel's place in the JSON result
     */
    void report(List<String> figures, FormContext context) {
        if (officials.wholes().isEmpty() && singles.isEmpty()) {
            return;
        }
        List<WholeView> wholes = officials.wholes().stream()
                .map(whole -> report(whole, figures, context))
                .toList();
        context.results().add(new Section("balancing", new Data(wholes, compareSingles(figures, context))));
    }

    private WholeView report(OfficialAreas.Official whole, List<String> figures, FormContext context) {
        List<String> names =
                whole.parcels().stream().map(index -> parcels.get(index).name()).toList();
        Text subject = names.size() == 1
                ? Message.of(OFFICIAL_ONE, names.get(0))
                : Message.of(BALANCING_SUBJECT, names.get(0), names.get(names.size() - 1), names.size());
        BigDecimal difference = whole.difference(parcels);
        BigDecimal computed = whole.area().subtract(difference);
        Text comparison = comparison(whole);
        Control.Verdict verdict = whole.verdict(parcels);
        if (verdict == Control.Verdict.FAILS) {
            context.findings().error(whole.ref(), BALANCING_BEYOND_LIMIT, comparison);
        } else if (verdict == Control.Verdict.UNCHECKED) {
            context.findings().warn(whole.ref(), BALANCING_NO_LIMIT, signed(difference), AreaTables.LIMIT);
        }
        Results results = context.results();
        boolean shared = balanced.containsKey(whole.parcels().get(0));
        String ref = results.add(
                "balancings", new WholeResult(whole.area(), computed, difference, whole.limit(), shared, names));
        results.add(new Control(
                Control.Kind.MEASUREMENT, subject, Message.of(BALANCING_CONTROL_LIMIT), comparison, verdict));
        List<BalancedView> rows = new ArrayList<>(whole.parcels().stream()
                .map(index -> row(index, figures.get(index)))
                .toList());
        Cited computedSum = new Cited(computed, ref + "/computedArea");
        if (shared) {
            List<BigDecimal> finals = whole.parcels().stream()
                    .map(index -> Objects.requireNonNull(balanced.get(index)))
                    .toList();
            BigDecimal sum = Decimals.sum(finals, area -> area);
            rows.add(new BalancedView(
                    Listing.Kind.TOTAL,
                    "Σ",
                    null,
                    computedSum,
                    signed(sum.subtract(computed)),
                    sum,
                    Measures.hectares(sum)));
            results.add(sumControl(subject, finals, whole.area()));
            results.add(new Headline(
                    Message.of(BALANCING_HEADLINE, subject),
                    new Cited(whole.area(), ref + "/officialArea"),
                    Measures.inHectares(sum)));
            fill(
                    whole.parcels().stream()
                            .map(index -> parcels.get(index)
                                    .typed()
                                    .rings()
                                    .get(0)
                                    .entries()
                                    .get(0)
                                    .row())
                            .toList(),
                    whole.parcels().stream()
                            .map(index -> parcels.get(index).roundedArea())
                            .toList(),
                    finals,
                    context.cells());
        } else {
            rows.add(new BalancedView(Listing.Kind.TOTAL, "Σ", null, computedSum, null, null, null));
        }
        return new WholeView(subject, comparison, verdict, shared, rows);
    }

    private Text comparison(OfficialAreas.Official official) {
        BigDecimal difference = official.difference(parcels);
        Text values =
                Message.of(BALANCING_VALUE, official.area(), official.area().subtract(difference), signed(difference));
        return official.limit() == null
                ? Message.of(BALANCING_VALUE_NO_LIMIT, values)
                : Message.of(BALANCING_VALUE_LIMIT, values, official.limit());
    }

    private BalancedView row(int index, String ref) {
        Parcel parcel = parcels.get(index);
        BigDecimal last = balanced.get(index);
        return new BalancedView(
                Listing.Kind.BODY,
                parcel.name(),
                new Cited(
                        Decimals.round(
                                Measures.squareMetres(
                                        parcel.shape().doubleArea(),
                                        parcel.typed().unit()),
                                2),
                        ref + "/area"),
                new Cited(parcel.roundedArea(), ref + "/roundedArea"),
                last == null ? null : signed(last.subtract(parcel.roundedArea())),
                last == null ? null : new Cited(last, ref + "/balancedArea"),
                last == null ? null : Measures.hectares(last));
    }

    static Text signed(BigDecimal value) {
        return language -> Numerals.signed(value, language);
    }

    static Control sumControl(Text subject, List<BigDecimal> finals, BigDecimal official) {
        BigDecimal sum = Decimals.sum(finals, area -> area);
        return new Control(
                Control.Kind.ARITHMETIC,
                subject,
                Message.of(BALANCING_CONTROL_SUM),
                Message.of(BALANCING_VALUE_SUM, sum, official),
                Decimals.same(sum, official));
    }

    /** Fills each row's correction and balanced area, and tells an audit that the odd metres may go to other rows. */
    static void fill(List<Row> rows, List<BigDecimal> areas, List<BigDecimal> finals, Cells cells) {
        for (int i = 0; i < rows.size(); i++) {
            cells.put(rows.get(i), AreaTables.CORRECTION, finals.get(i).subtract(areas.get(i)));
            cells.put(rows.get(i), AreaTables.BALANCED, finals.get(i));
        }
        AreaTrace.balanced(rows, cells.trace());
    }

    private List<SingleView> compareSingles(List<String> figures, FormContext context) {
        List<SingleView> rows = new ArrayList<>();
        for (OfficialAreas.Official single : officials.singles()) {
            Parcel parcel = parcels.get(single.parcels().get(0));
            String ref = figures.get(single.parcels().get(0));
            boolean fails = single.verdict(parcels) == Control.Verdict.FAILS;
            if (fails) {
                context.findings().error(single.ref(), OFFICIAL_BEYOND_LIMIT, parcel.name(), comparison(single));
            }
            rows.add(new SingleView(
                    fails ? Listing.Kind.FAILED : Listing.Kind.BODY,
                    parcel.name(),
                    new Cited(parcel.roundedArea(), ref + "/roundedArea"),
                    new Cited(single.area(), ref + "/officialArea"),
                    signed(single.difference(parcels)),
                    single.limit(),
                    single.verdict(parcels).words()));
        }
        Map<Control.Verdict, List<OfficialAreas.Official>> byVerdict =
                officials.singles().stream().collect(Collectors.groupingBy(single -> single.verdict(parcels)));
        List<OfficialAreas.Official> unchecked = byVerdict.getOrDefault(Control.Verdict.UNCHECKED, List.of());
        if (!unchecked.isEmpty()) {
            context.findings().warn(unchecked.get(0).ref(), OFFICIAL_NO_LIMIT, unchecked.size(), AreaTables.LIMIT);
        }
        if (!rows.isEmpty()) {
            context.results()
                    .add(new Control(
                            Control.Kind.MEASUREMENT,
                            Message.of(AreaMessages.AREA_FIGURES, parcels.size()),
                            Message.of(OFFICIAL_CONTROL),
                            Message.of(
                                    OFFICIAL_VALUE,
                                    byVerdict
                                            .getOrDefault(Control.Verdict.HOLDS, List.of())
                                            .size(),
                                    rows.size()),
                            byVerdict.containsKey(Control.Verdict.FAILS)
                                    ? Control.Verdict.FAILS
                                    : unchecked.isEmpty() ? Control.Verdict.HOLDS : Control.Verdict.UNCHECKED));
        }
        return rows;
    }
}
