package org.obrazac.forms.area;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.core.area.LengthUnit;
import org.obrazac.core.area.ParcelShape;
import org.obrazac.core.area.Products;
import org.obrazac.core.area.Reduction;
import org.obrazac.core.area.Ring;
import org.obrazac.engine.Cells;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.PointEntry;
import org.obrazac.engine.Results;
import org.obrazac.engine.SheetBuilder;
import org.obrazac.forms.area.TypedParcel.TypedRing;
import org.obrazac.report.Cited;
import org.obrazac.report.Control;
import org.obrazac.report.Headline;
import org.obrazac.report.Listing;
import org.obrazac.report.Section;
import org.obrazac.report.Sketch;
import org.obrazac.table.read.Row;
import org.obrazac.text.Message;
import org.obrazac.text.Text;
import org.obrazac.text.messages.AreaMessages;

/** Hands back the figures: their cells, their results, their controls and their section of the protocol. */
final class ParcelReport {
    /** With more figures than this, the first page gives only their sum. */
    private static final int MOST_HEADLINES = 6;

    /** Smaller coordinates give products that are short enough as they are. */
    private static final BigDecimal LEAST_REDUCED = BigDecimal.valueOf(10_000);

    private record ArcView(
            String from, String to, BigDecimal radius, BigDecimal chord, BigDecimal length, BigDecimal doubleArea) {}

    /**
     * The last two are the ring's signed shares of the figure's 2P: within its straight sides, and from its arcs.
     *
     * @param form with the coordinates as they are typed. Like the reduced one, it is made only if a template prints it
     * @param reduced with the reduction taken off them; the same as the form where there is none
     */
    private record RingView(
            Ring.Kind kind,
            Supplier<ProductsTable> form,
            @Nullable Reduction reduction,
            Supplier<ProductsTable> reduced,
            List<ArcView> arcs,
            BigDecimal straight,
            BigDecimal segments) {}

    private record ParcelView(
            String name,
            LengthUnit unit,
            List<RingView> rings,
            BigDecimal doubleArea,
            Cited area,
            Cited roundedArea,
            Text otherUnits,
            Cited perimeter,
            boolean sound) {}

    private record Data(Listing list, List<ParcelView> figures, Sketch sketch, List<AreaSketches.Detail> details) {}

    private ParcelReport() {}

    /**
     * Gives each figure's place in the JSON result.
     *
     * @param divided the indexes of those whose parts are exported in their place
     */
    static List<String> write(List<Parcel> parcels, Balancing balancing, Set<Integer> divided, FormContext context) {
        Results results = context.results();
        List<ParcelView> views = new ArrayList<>();
        List<String> refs = new ArrayList<>();
        for (int i = 0; i < parcels.size(); i++) {
            Parcel parcel = parcels.get(i);
            FigureResult result = FigureResult.of(
                    parcel.name(),
                    parcel.shape(),
                    parcel.typed().unit(),
                    balancing.officialArea(i),
                    balancing.balancedArea(i),
                    null);
            refs.add(results.add("figures", result));
            ParcelView view = view(parcel, result, refs.get(i));
            fill(parcel, view, context.cells());
            AreaTrace.parcel(parcel, context.cells().trace());
            views.add(view);
            if (parcels.size() <= MOST_HEADLINES) {
                results.add(Measures.headline(
                        Message.of(AreaMessages.AREA_OF_FIGURE, parcel.name()),
                        view.doubleArea(),
                        view.unit(),
                        balancing.balancedArea(i),
                        refs.get(i)));
            }
            if (!divided.contains(i)) {
                AreaPlan.add(parcel, results.plan());
            }
        }
        Listing list = list(views);
        results.add(new SheetBuilder(context.language()).listing(list).named(Message.of(AreaMessages.AREA_LIST)));
        AreaSketches sketches = new AreaSketches(parcels);
        sketches.addTo(results.sketch());
        results.add(new Section("areas", new Data(list, views, sketches.overview(), sketches.details())));
        if (views.size() > 1) {
            BigDecimal sum = Decimals.sum(
                    IntStream.range(0, views.size()).boxed().toList(),
                    i -> Objects.requireNonNullElse(
                            balancing.balancedArea(i),
                            views.get(i).roundedArea().value()));
            BigDecimal computed = Decimals.sum(views, view -> view.roundedArea().value());
            results.add(new Headline(
                    Message.of(AreaMessages.AREA_OF_ALL, views.size()), sum, Measures.balancedFrom(sum, computed)));
        }

        Text subject = Message.of(AreaMessages.AREA_FIGURES, parcels.size());
        List<Products> rings = parcels.stream()
                .flatMap(p -> p.shape().rings().stream())
                .map(Ring::products)
                .toList();
        long sound = parcels.stream().filter(Parcel::sound).count();
        results.add(ProductsTable.spanControl(subject, rings));
        results.add(ProductsTable.control(subject, AreaMessages.AREA_CONTROL_TWICE, rings));
        results.add(new Control(
                Control.Kind.ARITHMETIC,
                subject,
                Message.of(AreaMessages.AREA_CONTROL_SIMPLE),
                Message.of(AreaMessages.AREA_VALUE_COUNT, sound, parcels.size()),
                sound == parcels.size()));
        return refs;
    }

    private static ParcelView view(Parcel parcel, FigureResult result, String ref) {
        LengthUnit unit = parcel.typed().unit();
        ParcelShape figure = parcel.shape();
        BigDecimal doubleArea = figure.doubleArea();

        List<RingView> rings = IntStream.range(0, figure.rings().size())
                .mapToObj(r -> view(
                        figure.rings().get(r), parcel.typed().rings().get(r).corners()))
                .toList();
        return new ParcelView(
                parcel.name(),
                unit,
                rings,
                doubleArea,
                new Cited(Measures.shown(result.area(), unit), ref + "/area"),
                new Cited(result.roundedArea(), ref + "/roundedArea"),
                Measures.inOtherUnits(doubleArea, unit),
                new Cited(Decimals.round(result.perimeter(), 2), ref + "/perimeter"),
                parcel.sound());
    }

    private static RingView view(Ring ring, List<PointEntry> corners) {
        List<ArcView> arcs = ring.arcs().stream()
                .map(arc -> new ArcView(
                        corners.get(arc.side()).name(),
                        corners.get((arc.side() + 1) % corners.size()).name(),
                        Decimals.padded(BigDecimal.valueOf(arc.radius()), 2),
                        Decimals.round(arc.chord(), 2),
                        Decimals.round(arc.length(), 2),
                        ring.doubleSegment(arc)))
                .toList();
        Reduction reduction = Reduction.chosenFor(ring.points());
        boolean reduces = reduction.y().abs().max(reduction.x().abs()).compareTo(LEAST_REDUCED) >= 0;
        Supplier<ProductsTable> form = () -> ProductsTable.ofRing(corners, ring.products());
        return new RingView(
                ring.kind(),
                form,
                reduces ? reduction : null,
                reduces
                        ? () -> ProductsTable.ofRing(
                                corners,
                                Products.of(ring.points().stream()
                                        .map(reduction::written)
                                        .toList()))
                        : form,
                arcs,
                ring.kind().signed(ring.straightDoubleArea()),
                ring.kind().signed(Decimals.sum(arcs, ArcView::doubleArea)));
    }

    /** No row can be inserted into the user's sheet, so the sums stand beside each ring's first row. */
    private static void fill(Parcel parcel, ParcelView view, Cells cells) {
        for (int r = 0; r < parcel.shape().rings().size(); r++) {
            Ring ring = parcel.shape().rings().get(r);
            TypedRing typed = parcel.typed().rings().get(r);
            for (int i = 0; i < ring.points().size(); i++) {
                cells.putCoordinates(typed.entries().get(i), ring.points().get(i));
                ProductsTable.fill(
                        typed.entries().get(i).row(), ring.products().lines().get(i), cells);
            }
            Row first = typed.entries().get(0).row();
            cells.put(first, AreaTables.RING_BY_Y, ring.products().byY());
            cells.put(first, AreaTables.RING_BY_X, ring.products().byX());
            if (r == 0) {
                cells.put(first, AreaTables.DOUBLE_AREA, view.doubleArea());
                cells.put(first, AreaTables.AREA, view.area().value());
            }
            ring.arcs()
                    .forEach(arc -> cells.put(
                            typed.entries().get(arc.side()).row(), AreaTables.SEGMENT, ring.doubleSegment(arc)));
            // A further total row sums something else, such as the whole sheet.
            typed.totals().stream()
                    .limit(1)
                    .forEach(row -> ProductsTable.fillSums(
                            row, ring.products().byY(), ring.products().byX(), cells));
        }
    }

    private static Listing list(List<ParcelView> views) {
        boolean hvats = views.stream().anyMatch(view -> view.unit() == LengthUnit.HVAT);
        int decimals = views.stream()
                .mapToInt(view -> view.area().value().scale())
                .max()
                .orElse(0);
        List<Object> headings = new ArrayList<>(List.of(
                AreaTables.PARCEL,
                Message.of(AreaMessages.AREA_EXACT),
                Message.of(AreaMessages.AREA_ROUNDED),
                "ha a m²",
                Message.of(AreaMessages.AREA_PERIMETER)));
        if (hvats) {
            headings.add(Message.of(AreaMessages.AREA_IN_JUTROS));
        }
        List<Listing.Entry> rows = new ArrayList<>();
        for (ParcelView view : views) {
            List<Object> cells = new ArrayList<>(List.of(
                    view.name(),
                    new Cited(
                            // An area from hvats is rounded, so further zeros would be false digits.
                            view.unit() == LengthUnit.HVAT
                                    ? view.area().value()
                                    : Decimals.padded(view.area().value(), decimals),
                            view.area().ref()),
                    view.roundedArea(),
                    Measures.hectares(view.roundedArea().value()),
                    view.perimeter()));
            if (hvats) {
                cells.add(view.unit() == LengthUnit.HVAT ? Measures.jutros(Decimals.half(view.doubleArea())) : "");
            }
            rows.add(new Listing.Entry(Listing.Kind.BODY, cells).failedIf(!view.sound()));
        }
        BigDecimal rounded = Decimals.sum(views, view -> view.roundedArea().value());
        List<Object> sums = List.of(
                "Σ", Decimals.sum(views, view -> view.area().value()), rounded, Measures.hectares(rounded), "", "");
        rows.add(new Listing.Entry(Listing.Kind.TOTAL, sums.subList(0, headings.size())));
        return new Listing(Message.of(AreaMessages.AREA_LIST), headings, rows)
                .named("areas", "parcel area roundedArea hectares perimeter" + (hvats ? " jutros" : ""));
    }
}
