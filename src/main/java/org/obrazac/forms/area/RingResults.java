package org.obrazac.forms.area;

import static org.obrazac.forms.area.ProductsForm.BY_X;
import static org.obrazac.forms.area.ProductsForm.BY_Y;
import static org.obrazac.result.Expression.sum;
import static org.obrazac.result.ResultColumn.filling;
import static org.obrazac.result.ResultColumn.named;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.obrazac.core.Decimals;
import org.obrazac.core.Point;
import org.obrazac.core.area.Arc;
import org.obrazac.core.area.Products;
import org.obrazac.core.area.Reduction;
import org.obrazac.core.area.Ring;
import org.obrazac.engine.output.CommonResults;
import org.obrazac.engine.output.Results;
import org.obrazac.engine.points.PointEntry;
import org.obrazac.forms.area.read.AreaTables;
import org.obrazac.forms.area.read.TypedParcel;
import org.obrazac.result.Expression;
import org.obrazac.result.ResultCell;
import org.obrazac.result.ResultColumn;
import org.obrazac.result.ResultRow;
import org.obrazac.table.read.Table;
import org.obrazac.text.Message;
import org.obrazac.text.messages.AreaMessages;

/** One ring of a parcel: its products, their sums and its arcs. No row can be inserted into the user's sheet, so the sums stand beside its first row. */
final class RingResults {
    /** Smaller coordinates give products that are short enough as they are. */
    private static final BigDecimal LEAST_REDUCED = BigDecimal.valueOf(10_000);

    private static final ResultColumn SUM_BY_Y = filling(AreaTables.RING_BY_Y);
    private static final ResultColumn SUM_BY_X = filling(AreaTables.RING_BY_X);
    private static final ResultColumn KIND = named("kind");

    /** With the coordinates as they are typed. Like the next, it is made only if a template prints it. */
    private static final ResultColumn FORM = named("form");

    /** With the reduction taken off them; the same as the form where there is none. */
    private static final ResultColumn REDUCED = named("reduced");

    private static final ResultColumn REDUCTION = named("reduction");
    private static final ResultColumn ARCS = named("arcs");

    /** The ring's signed shares of the parcel's 2P: within its straight sides, and from its arcs. */
    private static final ResultColumn STRAIGHT = named("straight");

    private static final ResultColumn SEGMENTS = named("segments");

    private static final ResultColumn RADIUS = named("radius").printed(radius -> Decimals.padded(radius, 2));
    private static final ResultColumn CHORD = named("chord").decimals(2);
    private static final ResultColumn LENGTH = named("length").decimals(2);
    private static final ResultColumn SEGMENT = filling(AreaTables.SEGMENT).id("doubleArea");

    private final Ring ring;
    private final List<PointEntry> corners;
    private final Results results;
    private final ResultRow whole;
    private final List<ResultRow> arcs = new ArrayList<>();

    /** The sums that the person goes on with: those under the ring, where the sheet has a row for them. */
    private ResultCell byY;

    private ResultCell byX;

    /** States the products and their sums. */
    RingResults(String parcel, Ring ring, TypedParcel.TypedRing typed, Results results) {
        this.ring = ring;
        this.corners = typed.corners();
        this.results = results;
        ProductsForm form = ProductsForm.ofRing(
                rows((entry, point) -> ProductsForm.point(entry, point, false, results)), ring.products());
        whole = results.row(corners.get(0).row()).with(KIND, ring.kind());
        Table table = corners.get(0).row().table();
        // A form with parts is wide already: two further columns would print on a page of their own.
        boolean filled = !table.has(AreaTables.PART_NUMBER) || table.has(AreaTables.RING_BY_Y);
        byY = whole.put(SUM_BY_Y, ring.products().byY(), sum(BY_Y, form.lines()))
                .asTotal()
                .filledIf(filled);
        byX = whole.put(SUM_BY_X, ring.products().byX(), sum(BY_X, form.lines()))
                .asTotal()
                .filledIf(filled);
        Reduction reduction = Reduction.chosenFor(ring.points());
        if (form.hasLongProducts()) {
            byY.inFormulas(form.reducedSum(true, reduction));
            byX.inFormulas(form.reducedSum(false, reduction));
        }
        // A further total row sums something else, such as the whole sheet.
        if (!typed.totals().isEmpty()) {
            ResultRow total = ProductsForm.sums(
                            typed.totals().subList(0, 1), byY.number(), byX.number(), form.lines(), results)
                    .get(0);
            total.get(BY_Y).inFormulas(Objects.requireNonNull(byY.inFormulas()));
            total.get(BY_X).inFormulas(Objects.requireNonNull(byX.inFormulas()));
            // A parcel's 2P is usually written without its sign.
            byY = total.get(BY_Y).eitherSign(List.of(total, BY_Y));
            byX = total.get(BY_X).eitherSign(List.of(total, BY_X));
        }
        results.addLive(
                Message.of(AreaMessages.AREA_OF_FIGURE, parcel), AreaMessages.AREA_CONTROL_TWICE, byY.minus(byX));
        boolean reduces = reduction.y().abs().max(reduction.x().abs()).compareTo(LEAST_REDUCED) >= 0;
        Supplier<ResultRow> asTyped = form::whole;
        Supplier<ResultRow> reduced = () -> ProductsForm.ofRing(
                        rows((entry, point) -> ProductsForm.point(entry.name(), reduction.written(point), false)),
                        Products.of(
                                ring.points().stream().map(reduction::written).toList()))
                .whole();
        whole.with(FORM, asTyped)
                .with(REDUCED, reduces ? reduced : asTyped)
                .with(REDUCTION, reduces ? reduction : null);
        results.whenAudited(trace -> AreasByHand.products(language -> parcel, form.lines(), trace));
    }

    private List<ResultRow> rows(BiFunction<PointEntry, Point, ResultRow> row) {
        return IntStream.range(0, corners.size())
                .mapToObj(i -> row.apply(corners.get(i), ring.points().get(i)))
                .toList();
    }

    /** States the arcs, and gives the whole ring as the template sees it. */
    ResultRow withArcs() {
        for (Arc arc : ring.arcs()) {
            arcs.add(results.row(corners.get(arc.side()).row())
                    .with(CommonResults.FROM, corners.get(arc.side()).name())
                    .with(
                            CommonResults.TO,
                            corners.get((arc.side() + 1) % corners.size()).name())
                    .with(RADIUS, arc.radius())
                    .with(CHORD, arc.chord())
                    .with(LENGTH, arc.length())
                    .with(SEGMENT, ring.doubleSegment(arc)));
        }
        return whole.with(ARCS, arcs)
                .with(STRAIGHT, ring.kind().signed(byY.number().abs()))
                .with(SEGMENTS, ring.kind().signed(sum(SEGMENT, arcs).number()));
    }

    /** What it adds to the 2P within the parcel's straight boundary. */
    Expression straightShare() {
        return ring.kind().signed(BigDecimal.ONE).signum() < 0 ? byY.abs().negated() : byY.abs();
    }

    /** What it adds to the parcel's 2P, by the products of either axis. It counts by the size of their sum. */
    Expression share(boolean ofY) {
        Expression size = (ofY ? byY : byX).abs().plus(sum(SEGMENT, arcs));
        return ring.kind().signed(BigDecimal.ONE).signum() < 0 ? size.negated() : size;
    }
}
