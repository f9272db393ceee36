package org.obrazac.forms.area;

import static org.obrazac.forms.area.AreaResults.AREA;
import static org.obrazac.forms.area.AreaResults.BALANCED;
import static org.obrazac.forms.area.AreaResults.CORRECTION;
import static org.obrazac.forms.area.AreaResults.OFFICIAL;
import static org.obrazac.forms.area.AreaResults.ROUNDED;
import static org.obrazac.result.Expression.constant;
import static org.obrazac.result.Expression.input;
import static org.obrazac.result.Expression.sum;
import static org.obrazac.result.ResultColumn.named;
import static org.obrazac.text.messages.AreaMessages.AREA_FIGURES;
import static org.obrazac.text.messages.AreaMessages.AREA_OF_FIGURE;
import static org.obrazac.text.messages.ParcelMessages.BALANCING_ALL_FIXED;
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
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.core.area.Balance;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.output.CommonResults;
import org.obrazac.engine.output.Results;
import org.obrazac.forms.area.geometry.Measures;
import org.obrazac.forms.area.geometry.OfficialAreas;
import org.obrazac.forms.area.geometry.Parcel;
import org.obrazac.forms.area.read.AreaTables;
import org.obrazac.report.Control;
import org.obrazac.result.Apportionment;
import org.obrazac.result.Check;
import org.obrazac.result.Expression;
import org.obrazac.result.ResultCell;
import org.obrazac.result.ResultColumn;
import org.obrazac.result.ResultRow;
import org.obrazac.sheet.CellRef;
import org.obrazac.text.Message;
import org.obrazac.text.Numerals;
import org.obrazac.text.Text;

/** Compares parcels with their official areas, and balances those of a whole whose difference is within its limit. */
final class Balancing {
    static final ResultColumn PARCEL = named("parcel");
    static final ResultColumn DIFFERENCE = named("difference").signed().inJson();

    private static final ResultColumn HECTARES = named("hectares");
    private static final ResultColumn COMPUTED = named("computedArea").inJson();
    private static final ResultColumn LIMIT = named("limit").inJson();
    private static final ResultColumn SHARED = named("balanced").inJson();
    private static final ResultColumn NAMES = named("parcels").inJson();
    private static final ResultColumn SUBJECT = named("subject");
    private static final ResultColumn COMPARISON = named("comparison");
    private static final ResultColumn VERDICT = named("verdict");
    private static final ResultColumn ROWS = named("rows");

    private record Data(List<Object> wholes, List<Object> singles) {}

    private final OfficialAreas officials;
    private final List<Parcel> parcels;
    private final List<ResultRow> rows;

    /** The wholes whose parcels all take no correction, and do not add up. */
    private final List<OfficialAreas.Official> stuck = new ArrayList<>();

    /**
     * Adds the official and the balanced areas to the parcels' results.
     *
     * @param lots in the order of the parcels
     */
    Balancing(OfficialAreas officials, List<Parcel> parcels, List<Lot> lots, Overlaps overlaps, Results results) {
        this.officials = officials;
        this.parcels = parcels;
        this.rows = lots.stream().map(Lot::row).toList();
        for (OfficialAreas.Official whole : officials.wholes()) {
            boolean holds = whole.verdict(parcels) == Control.Verdict.HOLDS;
            if (whole.parcels().size() == 1) {
                lots.get(whole.parcels().get(0)).setOfficial(whole.area(), holds);
            }
            Map<ResultRow, BigDecimal> fixed = whole.parcels().stream()
                    .filter(index -> parcels.get(index).typed().takesNoCorrection())
                    .collect(
                            Collectors.toMap(rows::get, index -> rows.get(index).number(ROUNDED)));
            if (holds
                    && overlaps.canBeBalanced(whole)
                    && whole.parcels().stream()
                            .allMatch(index -> parcels.get(index).sound())
                    && !share(typed(whole), rowsOf(whole), fixed, results)
                    && !fixed.isEmpty()) {
                stuck.add(whole);
            }
        }
        for (OfficialAreas.Official single : officials.singles()) {
            Lot lot = lots.get(single.parcels().get(0));
            lot.row().put(OFFICIAL, single.area()).inFormulas(typed(single));
            lot.setOfficial(single.area(), single.verdict(parcels) == Control.Verdict.HOLDS);
        }
    }

    /**
     * Makes whole square metres add up to an area. Where that cannot be done, it changes nothing and says so.
     *
     * @param fixed the final areas of those that take no share of the difference
     */
    static boolean share(Expression total, List<ResultRow> parcels, Map<ResultRow, BigDecimal> fixed, Results results) {
        List<ResultRow> free =
                parcels.stream().filter(parcel -> !fixed.containsKey(parcel)).toList();
        List<BigDecimal> areas =
                free.stream().map(parcel -> parcel.number(ROUNDED)).toList();
        BigDecimal left = total.number().subtract(Decimals.sum(fixed.values(), area -> area));
        if (free.isEmpty()
                ? left.signum() != 0
                : left.signum() <= 0
                        || areas.stream().anyMatch(area -> area.signum() < 0)
                        || areas.stream().allMatch(area -> area.signum() == 0)) {
            return false;
        }
        Iterator<BigDecimal> corrections = (free.isEmpty() ? areas : Balance.corrections(areas, left)).iterator();
        ResultCell computed = results.row().put(COMPUTED.headed("Σ P"), sum(ROUNDED, free));
        Expression difference = constant(left).minus(computed);
        Apportionment shared = new Apportionment(
                total.minus(sum(parcels.stream()
                                .filter(fixed::containsKey)
                                .map(parcel -> parcel.get(ROUNDED).plus(settledCorrection(parcel, fixed)))
                                .toList()))
                        .minus(computed),
                free.stream().map(parcel -> parcel.get(ROUNDED)).toList(),
                computed,
                BigDecimal.ONE);
        int next = 0;
        for (ResultRow parcel : parcels) {
            ResultCell correction = !fixed.containsKey(parcel)
                    ? parcel.put(
                                    CORRECTION,
                                    corrections.next(),
                                    difference.times(parcel.get(ROUNDED)).over(computed))
                            .asChoice()
                            .inFormulas(shared.share(next++))
                    : parcel.put(CORRECTION, settledCorrection(parcel, fixed));
            parcel.put(BALANCED, parcel.get(ROUNDED).plus(correction));
        }
        results.whenAudited(trace -> AreasByHand.balanced(free, trace));
        return true;
    }

    private static Expression settledCorrection(ResultRow parcel, Map<ResultRow, BigDecimal> fixed) {
        BigDecimal settled = Objects.requireNonNull(fixed.get(parcel));
        return Decimals.same(settled, parcel.number(ROUNDED))
                ? constant(BigDecimal.ZERO)
                : constant(settled).minus(parcel.get(ROUNDED));
    }

    private static Expression typed(OfficialAreas.Official official) {
        return input(official.ref(), official.area());
    }

    private List<ResultRow> rowsOf(OfficialAreas.Official official) {
        return official.parcels().stream().map(rows::get).toList();
    }

    /** Adds the comparisons, their controls and their section of the protocol. */
    void finish(FormContext context) {
        if (!officials.wholes().isEmpty() || !officials.singles().isEmpty()) {
            List<ResultRow> wholes = officials.wholes().stream()
                    .map(whole -> compareWhole(whole, context))
                    .toList();
            context.results()
                    .addSection(
                            "balancing", new Data(ResultRow.views(wholes), ResultRow.views(compareSingles(context))));
        }
    }

    private ResultRow compareWhole(OfficialAreas.Official official, FormContext context) {
        Results results = context.results();
        List<String> names = official.parcels().stream()
                .map(index -> parcels.get(index).name())
                .toList();
        Text subject = names.size() == 1
                ? Message.of(OFFICIAL_ONE, names.get(0))
                : Message.of(BALANCING_SUBJECT, names.get(0), names.get(names.size() - 1), names.size());
        List<ResultRow> members = rowsOf(official);
        ResultRow whole = results.add("balancings", new ResultRow());
        ResultCell area = whole.put(OFFICIAL, official.area()).inFormulas(typed(official));
        ResultCell computed = whole.put(COMPUTED, sum(ROUNDED, members));
        BigDecimal difference = whole.put(DIFFERENCE, area.minus(computed)).number();
        Text comparison = comparison(official);
        Check check = Check.measurement(subject, BALANCING_CONTROL_LIMIT).saying(comparison);
        BigDecimal limit = official.limit();
        if (limit == null) {
            context.findings().warn(official.ref(), BALANCING_NO_LIMIT, signed(difference), AreaTables.LIMIT);
        } else {
            check.within(difference, limit).elseError(official.ref(), BALANCING_BEYOND_LIMIT, comparison);
            results.addLive(subject, BALANCING_CONTROL_LIMIT, area.minus(sum(ROUNDED, members)), constant(limit));
        }
        results.add(check);
        List<ResultRow> listed =
                new ArrayList<>(members.stream().map(Balancing::listed).toList());
        ResultRow total =
                new ResultRow().with(PARCEL, "Σ").with(ROUNDED, computed).asTotal();
        listed.add(total);
        boolean shared = members.stream().allMatch(member -> member.has(BALANCED));
        if (stuck.contains(official)) {
            results.add(addsUp(subject, computed.number(), official.area(), official.ref()));
        }
        if (shared) {
            total.put(CORRECTION, sum(CORRECTION, members));
            BigDecimal sum = total.put(BALANCED, sum(BALANCED, members)).number();
            total.put(HECTARES, Measures.hectares(sum));
            results.add(addsUp(subject, sum, official.area(), official.ref()));
            results.addLive(
                    subject, BALANCING_CONTROL_SUM, sum(BALANCED, members).minus(area));
            if (members.size() > 1) {
                results.addHeadline(Message.of(BALANCING_HEADLINE, subject), area, Measures.inHectares(sum));
            }
        }
        return whole.with(LIMIT, limit)
                .with(SHARED, shared)
                .with(NAMES, names)
                .with(SUBJECT, subject)
                .with(COMPARISON, comparison)
                .with(VERDICT, check.verdict())
                .with(ROWS, listed);
    }

    /** A parcel's line of a recapitulation, which gives its area to two decimals. */
    static ResultRow listed(ResultRow parcel) {
        ResultRow row = new ResultRow()
                .with(PARCEL, parcel.get(CommonResults.NAME))
                .with(AREA.decimals(2), parcel.get(AREA))
                .with(ROUNDED, parcel.get(ROUNDED));
        parcel.find(BALANCED)
                .ifPresent(balanced -> row.with(CORRECTION, parcel.get(CORRECTION))
                        .with(BALANCED, balanced)
                        .with(HECTARES, Measures.hectares(balanced.number())));
        return row;
    }

    private Text comparison(OfficialAreas.Official official) {
        return comparison(official.area(), official.area().subtract(official.difference(parcels)), official.limit());
    }

    static Text comparison(BigDecimal official, BigDecimal computed, @Nullable BigDecimal limit) {
        Text values = Message.of(BALANCING_VALUE, official, computed, signed(official.subtract(computed)));
        return limit == null
                ? Message.of(BALANCING_VALUE_NO_LIMIT, values)
                : Message.of(BALANCING_VALUE_LIMIT, values, limit);
    }

    static Text signed(BigDecimal value) {
        return language -> Numerals.signed(value, language);
    }

    /** That the balanced areas add up to the official one. */
    static Check addsUp(Text subject, BigDecimal sum, BigDecimal official, CellRef ref) {
        Check check = Check.arithmetic(subject, BALANCING_CONTROL_SUM).saying(BALANCING_VALUE_SUM, sum, official);
        check.that(Decimals.same(sum, official)).elseError(ref, BALANCING_ALL_FIXED, sum, official);
        return check;
    }

    private List<ResultRow> compareSingles(FormContext context) {
        Check check = Check.measurement(Message.of(AREA_FIGURES, parcels.size()), OFFICIAL_CONTROL);
        List<ResultRow> listed = new ArrayList<>();
        List<OfficialAreas.Official> unlimited = new ArrayList<>();
        int holding = 0;
        for (OfficialAreas.Official single : officials.singles()) {
            ResultRow parcel = rowsOf(single).get(0);
            ResultRow row = new ResultRow()
                    .with(PARCEL, parcel.get(CommonResults.NAME))
                    .with(ROUNDED, parcel.get(ROUNDED))
                    .with(OFFICIAL, parcel.get(OFFICIAL));
            BigDecimal difference = row.put(DIFFERENCE, row.get(OFFICIAL).minus(row.get(ROUNDED)))
                    .number();
            BigDecimal limit = single.limit();
            if (limit != null) {
                context.results()
                        .addLive(
                                Message.of(
                                        AREA_OF_FIGURE,
                                        parcel.get(CommonResults.NAME).value()),
                                OFFICIAL_CONTROL,
                                parcel.get(OFFICIAL).minus(parcel.get(ROUNDED)),
                                constant(limit));
            }
            listed.add(
                    row.with(LIMIT, limit).with(VERDICT, single.verdict(parcels).words()));
            if (limit == null) {
                unlimited.add(single);
            } else if (check.within(difference, limit)
                    .marking(row)
                    .elseError(
                            single.ref(), OFFICIAL_BEYOND_LIMIT, row.get(PARCEL).value(), comparison(single))
                    .holds()) {
                holding++;
            }
        }
        if (!unlimited.isEmpty()) {
            context.findings().warn(unlimited.get(0).ref(), OFFICIAL_NO_LIMIT, unlimited.size(), AreaTables.LIMIT);
            check.inconclusive();
        }
        if (!listed.isEmpty()) {
            context.results().add(check.saying(OFFICIAL_VALUE, holding, listed.size()));
        }
        return listed;
    }
}
