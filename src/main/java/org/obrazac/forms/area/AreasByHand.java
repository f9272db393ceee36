package org.obrazac.forms.area;

import static org.obrazac.forms.area.ProductsForm.BY_X;
import static org.obrazac.forms.area.ProductsForm.BY_Y;
import static org.obrazac.forms.area.ProductsForm.SPAN_X;
import static org.obrazac.forms.area.ProductsForm.SPAN_Y;
import static org.obrazac.result.Expression.constant;
import static org.obrazac.result.Expression.sum;
import static org.obrazac.text.messages.AreaMessages.GROUP_CONTROL_RESTORED;
import static org.obrazac.text.messages.AreaMessages.GROUP_TITLE;
import static org.obrazac.text.messages.AuditMessages.AUDIT_OWN_AXES;
import static org.obrazac.text.messages.AuditMessages.AUDIT_OWN_RESTORED;
import static org.obrazac.text.messages.AuditMessages.AUDIT_OWN_TOTAL;
import static org.obrazac.text.messages.AuditMessages.AUDIT_OWN_ZERO;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.obrazac.core.Decimals;
import org.obrazac.core.Point;
import org.obrazac.engine.output.CommonResults;
import org.obrazac.engine.trace.OwnControls;
import org.obrazac.engine.trace.Trace;
import org.obrazac.engine.trace.TypedValue;
import org.obrazac.forms.area.read.AreaTables;
import org.obrazac.result.Expression;
import org.obrazac.result.ResultCell;
import org.obrazac.result.ResultColumn;
import org.obrazac.result.ResultRow;
import org.obrazac.text.Message;
import org.obrazac.text.Text;

/** Tells an audit the ways of their own in which people work the area forms, and which controls their own figures give. */
final class AreasByHand {
    private AreasByHand() {}

    /**
     * The products of one closed run of rows may be taken from reduced coordinates that are written nowhere. Under Sirke's heading,
     * those by x may all be typed with the other sign.
     *
     * @return the reduction that the person used
     */
    static Point products(Text subject, List<ResultRow> rows, Trace trace) {
        BigDecimal ofY = reduce(rows, CommonResults.Y, SPAN_X, BY_Y, trace);
        BigDecimal ofX = reduce(rows, CommonResults.X, SPAN_Y, BY_X, trace);
        // Corners that are listed in one cell have no rows of their own.
        rows.forEach(row -> Optional.ofNullable(row.source())
                .ifPresent(typed -> row.get(BY_X).eitherSign(List.of(typed.ref().sheet(), "products"))));
        balance(subject, Message.of(AUDIT_OWN_ZERO, AreaTables.SPAN_X), cells(rows, SPAN_X), List.of(), trace);
        balance(subject, Message.of(AUDIT_OWN_ZERO, AreaTables.SPAN_Y), cells(rows, SPAN_Y), List.of(), trace);
        balance(subject, Message.of(AUDIT_OWN_AXES), cells(rows, BY_Y), cells(rows, BY_X), trace);
        return new Point(ofY, ofX);
    }

    private static BigDecimal reduce(
            List<ResultRow> rows, ResultColumn axis, ResultColumn span, ResultColumn product, Trace trace) {
        List<ReducedProducts.Product> typed = new ArrayList<>();
        for (ResultRow row : rows) {
            trace.typed(row.get(product))
                    .ifPresent(written -> typed.add(new ReducedProducts.Product(
                            row.number(axis),
                            Stream.concat(
                                            Stream.of(row.number(span)),
                                            trace.typed(row.get(span)).map(TypedValue::value).stream())
                                    .toList(),
                            written)));
        }
        BigDecimal reduction = ReducedProducts.reductionOf(typed);
        for (ResultRow row : reduction.signum() == 0 ? List.<ResultRow>of() : rows) {
            Expression factor =
                    product.equals(BY_Y) ? row.get(span) : row.get(span).negated();
            trace.workedAs(
                    row.get(product), row.get(axis).minus(constant(reduction)).times(factor));
        }
        return reduction;
    }

    /** The restored number is no closed ring's sum, so a reduction changes it. The subgroup's 2P takes that change back. */
    static void page(
            Text subject, List<ResultRow> lines, List<ResultRow> restored, List<ResultRow> subgroups, Trace trace) {
        Point reduction = products(subject, lines, trace);
        List<ResultRow> inner = lines.subList(1, lines.size() - 1);
        double ofY = -reduction.y().multiply(sum(SPAN_X, inner).number()).doubleValue();
        double ofX = reduction.x().multiply(sum(SPAN_Y, inner).number()).doubleValue();
        for (ResultRow row : restored) {
            trace.comesOutLarger(row.get(BY_Y), ofY);
            trace.comesOutLarger(row.get(BY_X), ofX);
        }
        for (ResultRow row : restored.get(0).source() == null ? List.<ResultRow>of() : subgroups) {
            trace.comesOutLarger(row.get(BY_Y), -ofY);
            trace.comesOutLarger(row.get(BY_X), -ofX);
        }
    }

    /** The odd square metres of a balancing may go to other parcels than ours do, as long as they add up. */
    static void balanced(List<ResultRow> parcels, Trace trace) {
        boolean corrected = !deviations(parcels, AreaResults.CORRECTION, trace).isEmpty();
        ResultColumn shared = corrected ? AreaResults.CORRECTION : AreaResults.BALANCED;
        List<BigDecimal> deviations = deviations(parcels, shared, trace);
        boolean oddMetreLost = deviations.size() == parcels.size()
                && deviations.stream().allMatch(deviation -> deviation.abs().compareTo(BigDecimal.ONE) <= 0)
                && Decimals.sum(deviations, deviation -> deviation).signum() != 0;
        parcels.forEach(parcel -> parcel.get(shared).within(oddMetreLost ? 0 : 1, 0));
    }

    /** Typed minus computed, for the rows in which something is typed. */
    private static List<BigDecimal> deviations(List<ResultRow> rows, ResultColumn column, Trace trace) {
        return rows.stream()
                .flatMap(row ->
                        trace.typed(row.get(column)).map(typed -> typed.value().subtract(row.number(column))).stream())
                .toList();
    }

    /** The controls of a recapitulation that the person wrote. */
    static void recapitulation(String name, List<ResultRow> pages, List<ResultRow> totals, Trace trace) {
        Text subject = Message.of(GROUP_TITLE, name);
        for (ResultRow total : totals) {
            for (ResultColumn column : GroupColumns.SUMMED) {
                if (total.has(column)) {
                    balance(
                            subject,
                            Message.of(AUDIT_OWN_TOTAL, column.heading()),
                            cells(pages, column),
                            List.of(total.get(column)),
                            trace);
                }
            }
        }
        balance(
                subject,
                Message.of(GROUP_CONTROL_RESTORED),
                cells(pages, GroupColumns.RESTORED_Y),
                cells(pages, GroupColumns.RESTORED_X),
                trace);
        List<OwnControls.Line> lines = Stream.concat(pages.stream(), totals.stream())
                .sorted(Comparator.comparingInt(
                        row -> Objects.requireNonNull(row.source()).index()))
                .map(row -> new OwnControls.Line(
                        totals.contains(row)
                                ? "Σ"
                                : Objects.requireNonNull(row.source())
                                        .field(AreaTables.PAGE)
                                        .cell()
                                        .text(),
                        List.of(row.get(GroupColumns.RESTORED_Y), row.get(GroupColumns.RESTORED_X))))
                .toList();
        showRestored(name, lines, trace);
    }

    /** Sets the restored numbers as they are typed beside those that are computed. */
    static void showRestored(String name, List<OwnControls.Line> lines, Trace trace) {
        trace.ownControls()
                .add(new OwnControls.SideBySide(
                        Message.of(AUDIT_OWN_RESTORED, name),
                        AreaTables.PAGE,
                        List.of(AreaTables.ON_Y, AreaTables.ON_X),
                        lines));
    }

    private static List<ResultCell> cells(List<ResultRow> rows, ResultColumn column) {
        return rows.stream().map(row -> row.get(column)).toList();
    }

    private static void balance(Text subject, Text name, List<ResultCell> left, List<ResultCell> right, Trace trace) {
        trace.ownControls().add(new OwnControls.Balance(subject, name, left, right, BigDecimal.ZERO));
    }
}
