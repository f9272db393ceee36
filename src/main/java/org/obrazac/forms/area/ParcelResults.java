package org.obrazac.forms.area;

import static org.obrazac.forms.area.AreaResults.AREA;
import static org.obrazac.forms.area.AreaResults.DOUBLE_AREA;
import static org.obrazac.forms.area.AreaResults.PERIMETER;
import static org.obrazac.forms.area.AreaResults.ROUNDED;
import static org.obrazac.result.Expression.sum;
import static org.obrazac.result.ResultColumn.named;
import static org.obrazac.text.messages.AreaMessages.AREA_CONTROL_SIMPLE;
import static org.obrazac.text.messages.AreaMessages.AREA_CONTROL_TWICE;
import static org.obrazac.text.messages.AreaMessages.AREA_EXACT;
import static org.obrazac.text.messages.AreaMessages.AREA_FIGURES;
import static org.obrazac.text.messages.AreaMessages.AREA_IN_JUTROS;
import static org.obrazac.text.messages.AreaMessages.AREA_LIST;
import static org.obrazac.text.messages.AreaMessages.AREA_OF_ALL;
import static org.obrazac.text.messages.AreaMessages.AREA_OF_FIGURE;
import static org.obrazac.text.messages.AreaMessages.AREA_PERIMETER;
import static org.obrazac.text.messages.AreaMessages.AREA_ROUNDED;
import static org.obrazac.text.messages.AreaMessages.AREA_VALUE_COUNT;
import static org.obrazac.text.messages.ParcelMessages.BALANCING_BALANCED;
import static org.obrazac.text.messages.ParcelMessages.BALANCING_PARCEL;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_HEADLINE;
import static org.obrazac.text.messages.StateMessages.STATE_HEADLINE_OLD;
import static org.obrazac.text.messages.StateMessages.STATE_HEADLINE_SUM;
import static org.obrazac.text.messages.StateMessages.STATE_PERIMETER_HVATS;
import static org.obrazac.text.messages.StateMessages.STATE_STATE;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.core.Decimals;
import org.obrazac.core.area.LengthUnit;
import org.obrazac.core.area.Products;
import org.obrazac.core.area.Ring;
import org.obrazac.engine.output.Results;
import org.obrazac.forms.area.geometry.Measures;
import org.obrazac.forms.area.geometry.Parcel;
import org.obrazac.forms.area.read.AreaTables;
import org.obrazac.forms.area.read.GroupAmongParcels;
import org.obrazac.forms.area.read.State;
import org.obrazac.forms.area.read.TypedParcel;
import org.obrazac.report.Listing;
import org.obrazac.report.Sketch;
import org.obrazac.result.Check;
import org.obrazac.result.Expression;
import org.obrazac.result.ResultCell;
import org.obrazac.result.ResultColumn;
import org.obrazac.result.ResultRow;
import org.obrazac.result.ResultTable;
import org.obrazac.sheet.CellRef;
import org.obrazac.table.Unit;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.RowRole;
import org.obrazac.table.read.Table;
import org.obrazac.table.recognition.Titles;
import org.obrazac.text.Message;
import org.obrazac.text.Text;

/** The results of the parcels: a row for each, their list, their controls and their section of the protocol. */
final class ParcelResults {
    /** With more parcels than this, the first page gives only their sum. */
    private static final int MOST_HEADLINES = 6;

    private static final ResultColumn RINGS = named("rings");

    /** Whether its outline is a simple one, so that its 2P is an area. */
    private static final ResultColumn SOUND = named("sound");

    private static final ResultColumn STATE = named("state").inJson();

    /** For the template alone: a part's parcel, and a parcel's final area where that is not the computed one. */
    private static final ResultColumn OF_PARCEL = named("name");

    private static final ResultColumn FINAL = named("finalArea").cited();

    private record Data(Listing list, List<Object> figures, Sketch sketch, List<AreaSketches.Detail> details) {}

    /** A part that has corners, with its products and its area. */
    record DrawnPart(Parcel parcel, ResultRow row) {}

    private final List<Parcel> parcels;
    private final List<Lot> lots = new ArrayList<>();
    private final Map<CellRef, DrawnPart> drawnParts = new HashMap<>();
    private final IdentityHashMap<Parcel, Expression> straightAreas = new IdentityHashMap<>();
    private final Results results;

    /**
     * States the products and the area of each parcel and part.
     *
     * @param withStates whether there is an old state. A new one alone is only a list of parcels
     */
    ParcelResults(List<Parcel> parcels, List<Parcel> parts, boolean withStates, Results results) {
        this.parcels = parcels;
        this.results = results;
        for (Parcel parcel : parcels) {
            State state = withStates ? parcel.typed().state() : State.NONE;
            ResultRow row = row(parcel, begun -> AreaResults.figure(begun, parcel.name(), results));
            lots.add(Lot.of(parcel, state, row.with(STATE, state == State.NONE ? null : state)));
        }
        parts.forEach(part -> drawnParts.put(part.typed().ref(), new DrawnPart(part, row(part, begun -> begun))));
    }

    List<Parcel> parcels() {
        return parcels;
    }

    /** In the order of the parcels. */
    List<Lot> lots() {
        return lots;
    }

    /** The 2P within a parcel's straight boundary, which a control group controls. */
    Expression straightAreaOf(Parcel parcel) {
        return Objects.requireNonNull(straightAreas.get(parcel));
    }

    /** By the cells of their numbers. */
    Map<CellRef, DrawnPart> drawnParts() {
        return drawnParts;
    }

    private ResultRow row(Parcel parcel, UnaryOperator<ResultRow> publishing) {
        List<TypedParcel.TypedRing> typed = parcel.typed().rings();
        List<RingResults> rings = IntStream.range(0, typed.size())
                .mapToObj(r ->
                        new RingResults(parcel.name(), parcel.shape().rings().get(r), typed.get(r), results))
                .toList();
        straightAreas.put(
                parcel,
                sum(IntStream.range(0, rings.size())
                        .filter(r -> parcel.shape()
                                .boundary()
                                .contains(parcel.shape().rings().get(r)))
                        .mapToObj(r -> rings.get(r).straightShare())
                        .toList()));
        LengthUnit unit = parcel.typed().unit();
        ResultRow row = results.row(typed.get(0).entries().get(0).row());
        ResultCell doubleArea = row.put(DOUBLE_AREA, parcel.shape().doubleArea());
        AreaResults.measure(publishing.apply(row), parcel.shape(), doubleArea, unit)
                .with(RINGS, rings.stream().map(RingResults::withArcs).toList())
                .with(SOUND, parcel.sound());
        Expression byX = sum(rings.stream().map(ring -> ring.share(false)).toList());
        doubleArea
                .follows(sum(rings.stream().map(ring -> ring.share(true)).toList()))
                .orAs(byX)
                .eitherSign(row);
        row.get(AREA).orAs(AreaResults.inSquareMetres(byX, unit));
        return row;
    }

    /**
     * Adds the list, the section and the controls, once the parcels are balanced.
     *
     * @param unchanged those that are in no change, and so are drawn as they are
     */
    void finish(Set<Lot> unchanged, Overlaps overlaps) {
        List<ResultRow> forms = new ArrayList<>();
        Set<CellRef> outlines =
                GroupAmongParcels.allIn(parcels.stream()
                                .limit(MOST_HEADLINES)
                                .map(Parcel::typed)
                                .toList())
                        .stream()
                        .map(among -> among.group().ref())
                        .collect(Collectors.toSet());
        for (Lot lot : lots) {
            // A control group has a headline of its own.
            if (lots.size() <= MOST_HEADLINES
                    && !outlines.contains(lot.typed().orElseThrow().ref())) {
                AreaResults.addHeadline(
                        Message.of(
                                lot.state() == State.OLD
                                        ? STATE_HEADLINE_OLD
                                        : lot.state() == State.NEW ? DIVISION_HEADLINE : AREA_OF_FIGURE,
                                lot.name()),
                        lot,
                        results);
            }
            forms.add(lot.row().with(FINAL, isCorrected(lot) ? lot.finalArea() : null));
            lot.typed().orElseThrow().parts().stream()
                    .flatMap(part ->
                            Stream.ofNullable(drawnParts.get(part.outline().ref())))
                    .forEach(part -> forms.add(part.row().with(OF_PARCEL, lot.name())));
        }
        answerLabels(overlaps);
        Text subject = Message.of(AREA_FIGURES, parcels.size());
        Check simple = Check.arithmetic(subject, AREA_CONTROL_SIMPLE).counting(AREA_VALUE_COUNT);
        Map<State, List<Lot>> byState = lots.stream()
                .collect(Collectors.groupingBy(Lot::state, () -> new EnumMap<>(State.class), Collectors.toList()));
        ResultTable table = list(byState, overlaps, simple);
        Listing list = table.listing();
        drawnParts.values().forEach(part -> simple.that(part.parcel().sound()));
        // Offices' formulas refer to the sheet's cells, so the columns that only some jobs have stand last there.
        results.addSheet(Message.of(AREA_LIST), List.of(table.listingWithLast(STATE, FINAL)));
        AreaSketches sketches = new AreaSketches(lots);
        sketches.addTo(results.sketch(), unchanged);
        results.addSection("areas", new Data(list, ResultRow.views(forms), sketches.overview(), sketches.details()));
        byState.forEach((state, alike) -> {
            if (alike.size() > 1 && overlaps.canBeSummed(alike)) {
                BigDecimal sum = Change.areaOf(alike);
                BigDecimal computed = sum(ROUNDED, rowsOf(alike)).number();
                results.addHeadline(
                        state == State.NONE
                                ? Message.of(AREA_OF_ALL, alike.size())
                                : Message.of(STATE_HEADLINE_SUM, state.title(), alike.size()),
                        sum,
                        Measures.balancedFrom(sum, state == State.OLD ? sum : computed));
            }
        });
        List<Products> rings = Stream.concat(
                        parcels.stream(), drawnParts.values().stream().map(DrawnPart::parcel))
                .flatMap(parcel -> parcel.shape().rings().stream())
                .map(Ring::products)
                .toList();
        results.add(ProductsForm.spansCancel(subject, rings));
        results.add(ProductsForm.axesAgree(subject, AREA_CONTROL_TWICE, rings));
        results.add(simple);
    }

    /** Labels may wait for the area of each parcel. In a table of several, the last total row waits for their sum. */
    private void answerLabels(Overlaps overlaps) {
        List<ResultRow> rows = rowsOf(lots);
        Map<Table, List<Integer>> byTable = IntStream.range(0, parcels.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        i -> parcels.get(i).typed().lastRow().table(), LinkedHashMap::new, Collectors.toList()));
        byTable.forEach((table, own) -> {
            Row lastOfFirst = parcels.get(own.get(0)).typed().lastRow();
            if (own.size() > 1 && table.row(lastOfFirst.index() + 1).role() == RowRole.NOTE) {
                own.forEach(i -> results.answerUnder(
                        parcels.get(i).typed().lastRow(),
                        lastOfFirst,
                        text -> Titles.saysOnly(text, AreaTables.ANSWER_AREA),
                        rows.get(i).get(AREA),
                        Unit.M2));
            }
            if (own.size() == 1) {
                AreaResults.answerLabels(table, rows.get(own.get(0)), results);
            } else if (table.has(AreaTables.AREA)
                    && overlaps.canBeSummed(own.stream().map(lots::get).toList())
                    && table.totals().size() == 1
                    && table.totals().get(0).index() == table.lastRow()
                    && parcels.get(own.get(0)).typed().firstRow().table().equals(table)) {
                ResultRow total = results.row(table.totals().get(0));
                List<ResultRow> terms = own.stream().map(rows::get).toList();
                Stream.of(AREA, AreaResults.CORRECTION, AreaResults.BALANCED)
                        .filter(column -> table.has(Objects.requireNonNull(column.filled()))
                                && terms.stream().allMatch(row -> row.has(column)))
                        .forEach(column -> total.put(column, sum(column, terms)).asTotal());
            }
        });
    }

    private static List<ResultRow> rowsOf(List<Lot> some) {
        return some.stream().map(Lot::row).toList();
    }

    private static boolean isCorrected(Lot lot) {
        return !Decimals.same(lot.finalArea().number(), lot.row().number(ROUNDED));
    }

    /** Each state has its own sum. The area in ha a m² is the final one, as on every other page. */
    private ResultTable list(Map<State, List<Lot>> byState, Overlaps overlaps, Check simple) {
        boolean allInHvats = lots.stream().allMatch(lot -> lot.unit() == LengthUnit.HVAT);
        ResultColumn perimeter = allInHvats
                ? AreaResults.PERIMETER_IN_HVATS.id(PERIMETER.id()).headed(STATE_PERIMETER_HVATS)
                : PERIMETER.headed(AREA_PERIMETER);
        ResultTable list = new ResultTable("areas", AREA_LIST)
                .column("state", STATE_STATE)
                .onlyIf(!byState.keySet().equals(Set.of(State.NONE)))
                .column(named("parcel", BALANCING_PARCEL))
                .column(AREA.headed(AREA_EXACT))
                .column(ROUNDED.headed(AREA_ROUNDED))
                .column(FINAL.headed(BALANCING_BALANCED))
                .onlyIf(lots.stream().anyMatch(ParcelResults::isCorrected))
                .column("hectares", "ha a m²")
                .column(perimeter)
                .column("jutros", AREA_IN_JUTROS)
                .onlyIf(lots.stream().anyMatch(lot -> lot.unit() == LengthUnit.HVAT));
        int decimals = lots.stream()
                .mapToInt(lot -> lot.row().number(AREA).scale())
                .max()
                .orElse(0);
        byState.forEach((state, alike) -> {
            for (Lot lot : alike) {
                ResultRow row = lot.row();
                boolean hvats = lot.unit() == LengthUnit.HVAT;
                ResultRow listed = list.add(
                        state.title(),
                        lot.name(),
                        row.get(AREA),
                        row.get(ROUNDED),
                        lot.finalArea(),
                        Measures.hectares(lot.finalArea().number()),
                        row.get(perimeter),
                        hvats ? Measures.jutros(Decimals.half(row.number(DOUBLE_AREA))) : null);
                // An area from hvats is rounded, so further zeros would be false digits.
                if (!hvats) {
                    listed.get(AREA).decimals(decimals);
                }
                simple.that(lot.isSound()).marking(listed);
            }
            if (overlaps.canBeSummed(alike) && (alike.size() > 1 || state == State.NONE)) {
                BigDecimal sum = Change.areaOf(alike);
                list.total(
                        state.title(),
                        "Σ",
                        sum(AREA, rowsOf(alike)),
                        sum(ROUNDED, rowsOf(alike)),
                        sum(alike.stream().map(Lot::finalArea).toList()),
                        Measures.hectares(sum));
            }
        });
        return list;
    }
}
