package org.obrazac.forms.area;

import static org.obrazac.forms.area.AreaResults.AREA;
import static org.obrazac.forms.area.AreaResults.BALANCED;
import static org.obrazac.forms.area.AreaResults.DOUBLE_AREA;
import static org.obrazac.forms.area.AreaResults.PERIMETER;
import static org.obrazac.forms.area.AreaResults.ROUNDED;
import static org.obrazac.result.Expression.sum;
import static org.obrazac.result.ResultColumn.like;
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

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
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
import org.obrazac.forms.area.read.TypedParcel;
import org.obrazac.report.Listing;
import org.obrazac.report.Sketch;
import org.obrazac.result.Check;
import org.obrazac.result.Expression;
import org.obrazac.result.ResultCell;
import org.obrazac.result.ResultColumn;
import org.obrazac.result.ResultRow;
import org.obrazac.result.ResultTable;
import org.obrazac.table.read.Table;
import org.obrazac.text.Message;
import org.obrazac.text.Text;

/** The results of the parcels: a row for each, their list, their controls and their section of the protocol. */
final class ParcelResults {
    /** With more parcels than this, the first page gives only their sum. */
    private static final int MOST_HEADLINES = 6;

    private static final ResultColumn RINGS = named("rings");

    /** Whether its outline is a simple one, so that its 2P is an area. */
    private static final ResultColumn SOUND = named("sound");

    private record Data(Listing list, List<Object> figures, Sketch sketch, List<AreaSketches.Detail> details) {}

    private final List<Parcel> parcels;
    private final List<ResultRow> rows;
    private final Results results;

    /** States each parcel's products and its area. */
    ParcelResults(List<Parcel> parcels, Results results) {
        this.parcels = parcels;
        this.results = results;
        this.rows = parcels.stream().map(this::row).toList();
    }

    /** In the order of the parcels. */
    List<ResultRow> rows() {
        return rows;
    }

    private ResultRow row(Parcel parcel) {
        List<TypedParcel.TypedRing> typed = parcel.typed().rings();
        List<RingResults> rings = IntStream.range(0, typed.size())
                .mapToObj(r ->
                        new RingResults(parcel.name(), parcel.shape().rings().get(r), typed.get(r), results))
                .toList();
        LengthUnit unit = parcel.typed().unit();
        ResultRow row = results.row(typed.get(0).entries().get(0).row());
        ResultCell doubleArea = row.put(DOUBLE_AREA, parcel.shape().doubleArea());
        AreaResults.parcel(row, parcel.name(), parcel.shape(), doubleArea, unit, results)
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
     * @param divided the indexes of those whose parts are exported in their place
     */
    void finish(Set<Integer> divided) {
        for (int i = 0; i < parcels.size(); i++) {
            if (parcels.size() <= MOST_HEADLINES) {
                AreaResults.addHeadline(
                        Message.of(AREA_OF_FIGURE, parcels.get(i).name()), rows.get(i), results);
            }
            if (!divided.contains(i)) {
                AreaPlan.add(parcels.get(i), results.plan());
            }
        }
        answerLabels();
        Text subject = Message.of(AREA_FIGURES, parcels.size());
        Check simple = Check.arithmetic(subject, AREA_CONTROL_SIMPLE).counting(AREA_VALUE_COUNT);
        Listing list = list(simple).listing();
        results.addSheet(Message.of(AREA_LIST), List.of(list));
        AreaSketches sketches = new AreaSketches(parcels);
        sketches.addTo(results.sketch());
        results.addSection("areas", new Data(list, ResultRow.views(rows), sketches.overview(), sketches.details()));
        if (rows.size() > 1) {
            BigDecimal sum = Decimals.sum(rows, row -> row.number(row.has(BALANCED) ? BALANCED : ROUNDED));
            results.addHeadline(
                    Message.of(AREA_OF_ALL, rows.size()),
                    sum,
                    Measures.balancedFrom(sum, sum(ROUNDED, rows).number()));
        }
        List<Products> rings = parcels.stream()
                .flatMap(parcel -> parcel.shape().rings().stream())
                .map(Ring::products)
                .toList();
        results.add(ProductsForm.spansCancel(subject, rings));
        results.add(ProductsForm.axesAgree(subject, AREA_CONTROL_TWICE, rings));
        results.add(simple);
    }

    /** A table of one parcel may have labels that wait for its area. In one of several, the last total row waits for their sum. */
    private void answerLabels() {
        Map<Table, List<Integer>> byTable = IntStream.range(0, parcels.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        i -> parcels.get(i).typed().lastRow().table(), LinkedHashMap::new, Collectors.toList()));
        byTable.forEach((table, own) -> {
            if (own.size() == 1) {
                AreaResults.answerLabels(table, rows.get(own.get(0)), results);
            } else if (table.has(AreaTables.AREA)
                    && table.totals().size() == 1
                    && table.totals().get(0).index() == table.lastRow()
                    && parcels.get(own.get(0)).typed().firstRow().table().equals(table)) {
                ResultRow total = results.row(table.totals().get(0));
                List<ResultRow> terms = own.stream().map(rows::get).toList();
                Stream.of(AREA, AreaResults.CORRECTION, BALANCED)
                        .filter(column -> table.has(Objects.requireNonNull(column.filled()))
                                && terms.stream().allMatch(row -> row.has(column)))
                        .forEach(column -> total.put(column, sum(column, terms)).asTotal());
            }
        });
    }

    private ResultTable list(Check simple) {
        ResultTable list = new ResultTable(
                        "areas",
                        AREA_LIST,
                        like(AreaTables.PARCEL),
                        AREA.headed(AREA_EXACT),
                        ROUNDED.headed(AREA_ROUNDED))
                .column("hectares", "ha a m²")
                .column(PERIMETER.headed(AREA_PERIMETER))
                .column("jutros", AREA_IN_JUTROS)
                .onlyIf(parcels.stream().anyMatch(parcel -> parcel.typed().unit() == LengthUnit.HVAT));
        int decimals =
                rows.stream().mapToInt(row -> row.number(AREA).scale()).max().orElse(0);
        for (int i = 0; i < rows.size(); i++) {
            ResultRow row = rows.get(i);
            boolean hvats = parcels.get(i).typed().unit() == LengthUnit.HVAT;
            ResultRow listed = list.add(
                    parcels.get(i).name(),
                    row.get(AREA),
                    row.get(ROUNDED),
                    Measures.hectares(row.number(ROUNDED)),
                    row.get(PERIMETER),
                    hvats ? Measures.jutros(Decimals.half(row.number(DOUBLE_AREA))) : null);
            // An area from hvats is rounded, so further zeros would be false digits.
            if (!hvats) {
                listed.get(AREA).decimals(decimals);
            }
            simple.that(parcels.get(i).sound()).marking(listed);
        }
        Expression rounded = sum(ROUNDED, rows);
        list.total("Σ", sum(AREA, rows), rounded, Measures.hectares(rounded.number()));
        return list;
    }
}
