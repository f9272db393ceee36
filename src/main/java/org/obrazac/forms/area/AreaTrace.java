package org.obrazac.forms.area;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.obrazac.core.area.Products;
import org.obrazac.core.area.Ring;
import org.obrazac.engine.PointEntry;
import org.obrazac.engine.Trace;
import org.obrazac.table.Column;
import org.obrazac.table.Row;
import org.obrazac.table.Table;

/** Tells an audit how the figures of the area forms follow from each other. */
final class AreaTrace {
    private static final List<Column> AXES = List.of(AreaTables.BY_Y, AreaTables.BY_X);

    private AreaTrace() {}

    /** Under Sirke's heading, the products by x may all be typed with the other sign. */
    static void products(Row row, Products.Line line, Trace trace) {
        if (trace.isOn()) {
            trace.follows(row, AreaTables.BY_Y, off -> line.point().y().doubleValue() * off.of(row, AreaTables.SPAN_X));
            trace.follows(
                    row, AreaTables.BY_X, off -> -line.point().x().doubleValue() * off.of(row, AreaTables.SPAN_Y));
            trace.eitherSign(row, AreaTables.BY_X, List.of(row.ref().sheet(), "products"));
        }
    }

    private static double total(List<Row> rows, Column column, Trace.Deviations off) {
        return rows.stream().mapToDouble(row -> off.of(row, column)).sum();
    }

    /** A row of sums under these rows' products. */
    static void sums(Row sum, List<Row> rows, Trace trace) {
        AXES.forEach(axis -> trace.sums(sum, axis, off -> total(rows, axis, off)));
        trace.eitherSign(sum, AreaTables.BY_X, List.of(sum.ref().sheet(), "sums"));
    }

    static void figure(Parcel parcel, Trace trace) {
        if (!trace.isOn()) {
            return;
        }
        List<ToDoubleFunction<Trace.Deviations>> shares = new ArrayList<>();
        for (int r = 0; r < parcel.shape().rings().size(); r++) {
            Ring ring = parcel.shape().rings().get(r);
            TypedParcel.TypedRing typed = parcel.typed().rings().get(r);
            List<Row> rows = typed.corners().stream().map(PointEntry::row).toList();
            Row first = rows.get(0);
            for (Row total : typed.totals()) {
                sums(total, rows, trace);
                // A parcel's 2P is usually written without its sign.
                AXES.forEach(axis -> trace.eitherSign(total, axis, List.of(total, axis)));
            }
            Row summed = typed.totals().isEmpty() ? first : typed.totals().get(0);
            trace.sums(first, AreaTables.RING_BY_Y, off -> total(rows, AreaTables.BY_Y, off));
            trace.sums(first, AreaTables.RING_BY_X, off -> total(rows, AreaTables.BY_X, off));
            int sign = ring.kind().signed(ring.products().byY()).signum();
            shares.add(off -> sign * off.of(summed, summed.equals(first) ? AreaTables.RING_BY_Y : AreaTables.BY_Y));
        }
        Row first = parcel.typed().rings().get(0).entries().get(0).row();
        double squareMetres =
                parcel.typed().unit().toSquareMetres(BigDecimal.ONE).doubleValue();
        trace.follows(
                first,
                AreaTables.DOUBLE_AREA,
                off -> shares.stream()
                        .mapToDouble(share -> share.applyAsDouble(off))
                        .sum());
        trace.follows(first, AreaTables.AREA, off -> off.of(first, AreaTables.DOUBLE_AREA) / 2 * squareMetres);
    }

    /** The subgroup's 2P is the restored number with the first and the last row's products. */
    static void page(TypedGroup.Part part, Trace trace) {
        if (!trace.isOn()) {
            return;
        }
        List<Row> rows = part.entries().subList(1, part.entries().size() - 1).stream()
                .map(PointEntry::row)
                .toList();
        part.restoredRows().forEach(restored -> sums(restored, rows.subList(1, rows.size() - 1), trace));
        List<Row> summed = part.restoredRows().isEmpty()
                ? rows
                : List.of(rows.get(0), part.restoredRows().get(0), rows.get(rows.size() - 1));
        part.sumRows().forEach(sum -> sums(sum, summed, trace));
    }

    /** A row of the recapitulation copies its page's sums. */
    static void copied(Row row, TypedGroup.Part page, Trace trace) {
        trace.sums(row, AreaTables.ON_Y, off -> total(page.restoredRows(), AreaTables.BY_Y, off));
        trace.sums(row, AreaTables.ON_X, off -> total(page.restoredRows(), AreaTables.BY_X, off));
        trace.sums(row, AreaTables.SUBGROUP, off -> total(page.sumRows(), AreaTables.BY_Y, off));
    }

    static void recapitulation(Table table, Trace trace) {
        for (Row sum : table.totals()) {
            Stream.of(AreaTables.ON_Y, AreaTables.ON_X, AreaTables.SUBGROUP)
                    .forEach(column -> trace.sums(sum, column, off -> total(table.rows(), column, off)));
        }
    }
}
