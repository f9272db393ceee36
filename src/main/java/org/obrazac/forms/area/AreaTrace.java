package org.obrazac.forms.area;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.obrazac.core.Decimals;
import org.obrazac.core.area.Page;
import org.obrazac.core.area.Products;
import org.obrazac.core.area.Ring;
import org.obrazac.engine.OwnControls;
import org.obrazac.engine.PointEntry;
import org.obrazac.engine.Trace;
import org.obrazac.engine.TypedValue;
import org.obrazac.sheet.CellRef;
import org.obrazac.table.Column;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Table;
import org.obrazac.text.Message;
import org.obrazac.text.Text;
import org.obrazac.text.messages.AreaMessages;
import org.obrazac.text.messages.AuditMessages;

/** Tells an audit how the values of the area forms follow from each other. */
final class AreaTrace {
    private static final List<Column> AXES = List.of(AreaTables.BY_Y, AreaTables.BY_X);

    private AreaTrace() {}

    /**
     * The products of one closed run of rows, which may be taken from reduced coordinates. Under Sirke's heading, those by x may
     * all be typed with the other sign.
     *
     * @return the reduction on each axis
     */
    private static Map<Column, BigDecimal> products(Text subject, List<Row> rows, Products products, Trace trace) {
        Map<Column, BigDecimal> reductions = new HashMap<>();
        for (Column axis : AXES) {
            boolean byY = axis.equals(AreaTables.BY_Y);
            Column span = byY ? AreaTables.SPAN_X : AreaTables.SPAN_Y;
            List<BigDecimal> coordinates = products.lines().stream()
                    .map(line -> byY ? line.point().y() : line.point().x())
                    .toList();
            BigDecimal reduction = reductionOf(rows, coordinates, axis, span, trace);
            reductions.put(axis, reduction);
            for (int i = 0; i < rows.size(); i++) {
                Row row = rows.get(i);
                BigDecimal reduced = coordinates.get(i).subtract(reduction);
                BigDecimal factor = byY ? reduced : reduced.negate();
                trace.add(trace.valueOf(row, axis)
                        .orElseThrow()
                        .holding(factor.multiply(
                                trace.valueOf(row, span).orElseThrow().value())));
                trace.follows(row, axis, off -> factor.doubleValue() * off.of(row, span));
            }
            balance(
                    subject,
                    Message.of(AuditMessages.AUDIT_OWN_ZERO, span),
                    cells(rows, span, trace),
                    List.of(),
                    trace);
        }
        rows.forEach(
                row -> trace.eitherSign(row, AreaTables.BY_X, List.of(row.ref().sheet(), "products")));
        balance(
                subject,
                Message.of(AuditMessages.AUDIT_OWN_AXES),
                cells(rows, AreaTables.BY_Y, trace),
                cells(rows, AreaTables.BY_X, trace),
                trace);
        return reductions;
    }

    private static BigDecimal reductionOf(
            List<Row> rows, List<BigDecimal> coordinates, Column axis, Column span, Trace trace) {
        List<ReducedProducts.Product> typed = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            Trace.Value difference = trace.valueOf(row, span).orElseThrow();
            Optional<TypedValue> product = trace.valueOf(row, axis)
                    .flatMap(value -> value.typedIn(trace.gridOf(row.table())));
            if (product.isPresent()) {
                typed.add(new ReducedProducts.Product(
                        coordinates.get(i),
                        Stream.concat(
                                        Stream.of(difference.value()),
                                        difference.typedIn(trace.gridOf(row.table())).map(TypedValue::value).stream())
                                .toList(),
                        product.get()));
            }
        }
        return ReducedProducts.reductionOf(typed);
    }

    /** An input's cell where nothing is computed in it. */
    private static List<CellRef> cells(List<Row> rows, Column column, Trace trace) {
        return rows.stream()
                .map(row -> trace.refOf(row, column)
                        .orElseGet(() -> row.table().has(column) ? row.ref(column) : trace.unwritten()))
                .toList();
    }

    private static void balance(Text subject, Text name, List<CellRef> left, List<CellRef> right, Trace trace) {
        trace.ownControls().add(new OwnControls.Balance(subject, name, left, right, BigDecimal.ZERO));
    }

    private static double total(List<Row> rows, Column column, Trace.Deviations off) {
        return rows.stream().mapToDouble(row -> off.of(row, column)).sum();
    }

    /** A row of sums under these rows' products, with what a reduction adds to each. */
    private static void sums(Row sum, List<Row> rows, ToDoubleFunction<Column> reduced, Trace trace) {
        AXES.forEach(axis -> trace.sums(sum, axis, off -> total(rows, axis, off) + reduced.applyAsDouble(axis)));
        trace.eitherSign(sum, AreaTables.BY_X, List.of(sum.ref().sheet(), "sums"));
    }

    /** A control group that is typed as one list. */
    static void list(Text subject, List<Row> rows, Products products, List<Row> sums, Trace trace) {
        if (trace.isOn()) {
            products(subject, rows, products, trace);
            sums.forEach(sum -> sums(sum, rows, axis -> 0, trace));
        }
    }

    static void parcel(Parcel parcel, Trace trace) {
        if (!trace.isOn()) {
            return;
        }
        Row first = parcel.typed().rings().get(0).entries().get(0).row();
        Map<Column, List<Trace.Rule>> shares =
                Map.of(AreaTables.BY_Y, new ArrayList<>(), AreaTables.BY_X, new ArrayList<>());
        for (int r = 0; r < parcel.shape().rings().size(); r++) {
            Ring ring = parcel.shape().rings().get(r);
            TypedParcel.TypedRing typed = parcel.typed().rings().get(r);
            List<Row> rows = typed.entries().stream()
                    .limit(ring.points().size())
                    .map(PointEntry::row)
                    .toList();
            products(language -> parcel.name(), rows, ring.products(), trace);
            shares.forEach((axis, ofAxis) -> ofAxis.add(shareOf(ring, rows, typed.totals(), axis, trace)));
        }
        Function<Column, Trace.Rule> doubleArea = axis -> off -> shares.getOrDefault(axis, List.of()).stream()
                .mapToDouble(share -> share.deviation(off))
                .sum();
        CellRef whole = trace.refOf(first, AreaTables.DOUBLE_AREA).orElseThrow();
        trace.follows(whole, doubleArea.apply(AreaTables.BY_Y));
        trace.orFollows(whole, doubleArea.apply(AreaTables.BY_X));
        trace.eitherSign(whole, whole);
        double half = parcel.typed().unit().toSquareMetres(BigDecimal.ONE).doubleValue() / 2;
        CellRef area = trace.refOf(first, AreaTables.AREA).orElseThrow();
        trace.follows(area, off -> half * off.of(whole));
        trace.orFollows(area, off -> half * doubleArea.apply(AreaTables.BY_X).deviation(off));
    }

    /** By hand, the odd square metres of a balancing may go to other parcels than ours do, as long as they add up. */
    static void balanced(List<Row> rows, Trace trace) {
        if (!trace.isOn()) {
            return;
        }
        boolean corrected = !deviations(rows, AreaTables.CORRECTION, trace).isEmpty();
        Column shared = corrected ? AreaTables.CORRECTION : AreaTables.BALANCED;
        List<BigDecimal> deviations = deviations(rows, shared, trace);
        boolean oddMetreLost = deviations.size() == rows.size()
                && deviations.stream().allMatch(deviation -> deviation.abs().compareTo(BigDecimal.ONE) <= 0)
                && Decimals.sum(deviations, deviation -> deviation).signum() != 0;
        for (Row row : rows) {
            trace.allow(row, shared, oddMetreLost ? 0 : 1, 0);
            trace.follows(
                    row, AreaTables.BALANCED, off -> off.of(row, AreaTables.AREA) + off.of(row, AreaTables.CORRECTION));
        }
    }

    /** Typed minus computed, for the rows in which something is typed. */
    private static List<BigDecimal> deviations(List<Row> rows, Column column, Trace trace) {
        return rows.stream()
                .flatMap(row -> trace
                        .valueOf(row, column)
                        .flatMap(value -> value.typedIn(trace.gridOf(row.table()))
                                .map(typed -> typed.value().subtract(value.value())))
                        .stream())
                .toList();
    }

    /** A ring counts by the size of its sum, so a slip that turns the sum's sign is followed too. */
    private static Trace.Rule shareOf(Ring ring, List<Row> rows, List<Row> totals, Column axis, Trace trace) {
        Column beside = axis.equals(AreaTables.BY_Y) ? AreaTables.RING_BY_Y : AreaTables.RING_BY_X;
        trace.sums(rows.get(0), beside, off -> total(rows, axis, off));
        for (Row total : totals) {
            trace.sums(total, axis, off -> total(rows, axis, off));
            // A parcel's 2P is usually written without its sign.
            trace.eitherSign(total, axis, List.of(total, axis));
        }
        double sum = ring.products().byY().doubleValue();
        int sign = ring.kind().signed(BigDecimal.ONE).signum();
        return off -> {
            double deviation = totals.isEmpty() ? off.of(rows.get(0), beside) : off.of(totals.get(0), axis);
            return sign * (Math.abs(sum + deviation) - Math.abs(sum));
        };
    }

    /** The subgroup's 2P is the restored number with the first and the last row's products. */
    static void page(Text subject, TypedGroup.Part part, Page page, Trace trace) {
        if (!trace.isOn()) {
            return;
        }
        List<Row> rows = part.entries().subList(1, part.entries().size() - 1).stream()
                .map(PointEntry::row)
                .toList();
        Map<Column, BigDecimal> reductions = products(subject, rows, page.subgroup(), trace);
        // The restored number is no closed ring's sum, so a reduction changes it.
        List<Products.Line> inner = page.subgroup().lines().subList(1, rows.size() - 1);
        ToDoubleFunction<Column> reduced = axis -> reductions
                .getOrDefault(axis, BigDecimal.ZERO)
                .multiply(Decimals.sum(
                        inner,
                        line -> axis.equals(AreaTables.BY_Y) ? line.spanX().negate() : line.spanY()))
                .doubleValue();
        part.restoredRows().forEach(restored -> sums(restored, rows.subList(1, rows.size() - 1), reduced, trace));
        for (Row sum : part.sumRows()) {
            if (part.restoredRows().isEmpty()) {
                sums(sum, rows, axis -> 0, trace);
            } else {
                sums(
                        sum,
                        List.of(rows.get(0), part.restoredRows().get(0), rows.get(rows.size() - 1)),
                        axis -> -reduced.applyAsDouble(axis),
                        trace);
            }
        }
    }

    /** A row of the recapitulation copies its page's sums. */
    static void copied(Row row, TypedGroup.Part page, Trace trace) {
        trace.follows(row, AreaTables.ON_Y, off -> total(page.restoredRows(), AreaTables.BY_Y, off));
        trace.follows(row, AreaTables.ON_X, off -> total(page.restoredRows(), AreaTables.BY_X, off));
        trace.follows(row, AreaTables.SUBGROUP, off -> total(page.sumRows(), AreaTables.BY_Y, off));
        trace.refOf(row, AreaTables.SUBGROUP)
                .ifPresent(ref -> trace.orFollows(ref, off -> total(page.sumRows(), AreaTables.BY_X, off)));
    }

    static void recapitulation(String name, Table table, Trace trace) {
        if (!trace.isOn()) {
            return;
        }
        Text subject = Message.of(AreaMessages.GROUP_TITLE, name);
        for (Row sum : table.totals()) {
            for (Column column : List.of(AreaTables.ON_Y, AreaTables.ON_X, AreaTables.SUBGROUP)) {
                trace.sums(sum, column, off -> total(table.rows(), column, off));
                balance(
                        subject,
                        Message.of(AuditMessages.AUDIT_OWN_TOTAL, column),
                        cells(table.rows(), column, trace),
                        cells(List.of(sum), column, trace),
                        trace);
            }
        }
        balance(
                subject,
                Message.of(AreaMessages.GROUP_CONTROL_RESTORED),
                cells(table.rows(), AreaTables.ON_Y, trace),
                cells(table.rows(), AreaTables.ON_X, trace),
                trace);
        showRestored(
                name,
                table.rowsAndTotals().stream()
                        .map(row -> line(
                                table.totals().contains(row)
                                        ? "Σ"
                                        : row.field(AreaTables.PAGE).cell().text(),
                                row,
                                List.of(AreaTables.ON_Y, AreaTables.ON_X),
                                trace))
                        .toList(),
                trace);
    }

    /** For a paged group that has no recapitulation of its own. */
    static void restoredNumbers(TypedGroup group, Trace trace) {
        List<OwnControls.Line> lines = new ArrayList<>();
        for (int p = 0; trace.isOn() && p < group.parts().size(); p++) {
            for (Row row : group.parts().get(p).restoredRows()) {
                lines.add(line(p + 1, row, AXES, trace));
            }
        }
        showRestored(group.name(), lines, trace);
    }

    private static OwnControls.Line line(Object label, Row row, List<Column> columns, Trace trace) {
        return new OwnControls.Line(
                label,
                columns.stream()
                        .map(column -> cells(List.of(row), column, trace).get(0))
                        .toList());
    }

    private static void showRestored(String name, List<OwnControls.Line> lines, Trace trace) {
        trace.ownControls()
                .add(new OwnControls.SideBySide(
                        Message.of(AuditMessages.AUDIT_OWN_RESTORED, name),
                        AreaTables.PAGE,
                        List.of(AreaTables.ON_Y, AreaTables.ON_X),
                        lines));
    }
}
