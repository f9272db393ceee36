package org.obrazac.forms.area;

import static org.obrazac.engine.output.CommonResults.X;
import static org.obrazac.engine.output.CommonResults.Y;
import static org.obrazac.result.Expression.constant;
import static org.obrazac.result.Expression.sum;
import static org.obrazac.result.ResultColumn.filling;
import static org.obrazac.result.ResultColumn.named;
import static org.obrazac.text.messages.AreaMessages.AREA_CONTROL_SPANS;
import static org.obrazac.text.messages.AreaMessages.AREA_VALUE_AXES;
import static org.obrazac.text.messages.AreaMessages.AREA_VALUE_SPANS;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.obrazac.core.Decimals;
import org.obrazac.core.Point;
import org.obrazac.core.area.Products;
import org.obrazac.core.area.Reduction;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.engine.output.CommonResults;
import org.obrazac.engine.output.Results;
import org.obrazac.engine.points.PointEntry;
import org.obrazac.forms.area.read.AreaTables;
import org.obrazac.forms.area.read.ParcelReading;
import org.obrazac.result.Check;
import org.obrazac.result.Expression;
import org.obrazac.result.ResultCell;
import org.obrazac.result.ResultColumn;
import org.obrazac.result.ResultRow;
import org.obrazac.table.read.Row;
import org.obrazac.text.MessageKey;
import org.obrazac.text.Text;

/** One ring or one page on Sirke's form: a row for each point, with its differences and its products on both axes. */
final class ProductsForm {
    static final ResultColumn NAME = named("name");
    static final ResultColumn SPAN_Y = filling(AreaTables.SPAN_Y);
    static final ResultColumn SPAN_X = filling(AreaTables.SPAN_X);
    static final ResultColumn BY_Y = filling(AreaTables.BY_Y);
    static final ResultColumn BY_X = filling(AreaTables.BY_X);

    /** Whether the row repeats a point that has its own row elsewhere. */
    static final ResultColumn CARRIED = named("carried");

    /** The sum of the positive differences of Y, which that of the negative ones must cancel. */
    static final ResultColumn RISES_Y = named("risesY");

    static final ResultColumn FALLS_Y = named("fallsY");
    static final ResultColumn RISES_X = named("risesX");
    static final ResultColumn FALLS_X = named("fallsX");
    private static final ResultColumn ROWS = named("rows");

    /** A spreadsheet's number has 15 digits, and a sum needs one of them. */
    private static final int MOST_DIGITS = 14;

    private final List<ResultRow> written;
    private final Products products;

    /**
     * States the differences and the products.
     *
     * @param written each with its name and its coordinates. The first and the last are only the neighbours of the others
     */
    ProductsForm(List<ResultRow> written, Products products) {
        this.written = written;
        this.products = products;
        for (int i = 1; i < written.size() - 1; i++) {
            ResultRow previous = written.get(i - 1);
            ResultRow row = written.get(i);
            ResultRow next = written.get(i + 1);
            Products.Line line = products.lines().get(i - 1);
            ResultCell spanY = row.put(SPAN_Y, line.spanY(), next.get(Y).minus(previous.get(Y)));
            ResultCell spanX = row.put(SPAN_X, line.spanX(), next.get(X).minus(previous.get(X)));
            row.put(BY_Y, line.byY(), row.get(Y).times(spanX));
            row.put(BY_X, line.byX(), row.get(X).times(spanY.negated()));
        }
    }

    /** A closed ring, with its last point repeated on top and its first at the bottom. */
    static ProductsForm ofRing(List<ResultRow> corners, Products products) {
        List<ResultRow> written = new ArrayList<>(corners.size() + 2);
        written.add(repeated(corners.get(corners.size() - 1)));
        written.addAll(corners);
        written.add(repeated(corners.get(0)));
        return new ProductsForm(written, products);
    }

    private static ResultRow repeated(ResultRow row) {
        return new ResultRow()
                .with(NAME, row.get(NAME))
                .with(Y, row.get(Y))
                .with(X, row.get(X))
                .with(CARRIED, true);
    }

    /** A point's row on a generated page, whose coordinates are those of an entry less a reduction. */
    static ResultRow point(PointEntry entry, Point written, Reduction reduction, boolean carried, Results results) {
        ResultRow row = point(entry.name(), written, carried);
        follow(row, entry, written, reduction, results);
        return row;
    }

    /** Says how a row's reduced coordinates follow from its entry's, unless they are typed as they are written. */
    static void follow(ResultRow row, PointEntry entry, Point written, Reduction reduction, Results results) {
        Point typed = entry.typed();
        boolean asTyped =
                typed != null && Decimals.same(typed.y(), written.y()) && Decimals.same(typed.x(), written.x());
        Reduction taken = asTyped ? new Reduction(BigDecimal.ZERO, BigDecimal.ZERO) : reduction;
        row.get(Y)
                .inFormulas(
                        results.coordinate(entry, CommonColumns.Y, written.y().add(taken.y()))
                                .minus(constant(taken.y())));
        row.get(X)
                .inFormulas(
                        results.coordinate(entry, CommonColumns.X, written.x().add(taken.x()))
                                .minus(constant(taken.x())));
    }

    /** A point's row that is only printed. */
    static ResultRow point(String name, Point position, boolean carried) {
        return new ResultRow()
                .with(NAME, name)
                .with(Y, position.y())
                .with(X, position.x())
                .with(CARRIED, carried);
    }

    /** A point's row of the user's sheet. */
    static ResultRow point(PointEntry entry, Point position, boolean carried, Results results) {
        // A row that lists all its corners has no room for the products of each.
        return CommonResults.withPosition(
                        entry.row().is(ParcelReading.CORNERS_LISTED) ? results.row() : results.row(entry.row()),
                        entry,
                        position,
                        results)
                .with(NAME, entry.name())
                .with(CARRIED, carried);
    }

    /** All its rows. */
    List<ResultRow> written() {
        return written;
    }

    /** Those that have products. */
    List<ResultRow> lines() {
        return written.subList(1, written.size() - 1);
    }

    /**
     * States a pair of sums under the products, in each of these rows of the user's sheet.
     *
     * @param terms the rows whose products are added
     * @return the rows of results, of which there is one even if the sheet has none
     */
    static List<ResultRow> sums(
            List<Row> rows, BigDecimal byY, BigDecimal byX, List<ResultRow> terms, Results results) {
        List<ResultRow> sums = rows.isEmpty()
                ? List.of(results.row())
                : rows.stream().map(results::row).toList();
        for (ResultRow row : sums) {
            row.put(BY_Y, byY, sum(BY_Y, terms)).asTotal();
            ResultCell second = row.put(BY_X, byX, sum(BY_X, terms)).asTotal();
            Optional.ofNullable(row.source())
                    .ifPresent(typed -> second.eitherSign(List.of(typed.ref().sheet(), "sums")));
        }
        return sums;
    }

    /** Whether a product has more digits than a spreadsheet keeps, as those of state coordinates in millimetres have. */
    boolean hasLongProducts() {
        return products.lines().stream()
                .anyMatch(line -> Math.max(line.byY().precision(), line.byX().precision()) > MOST_DIGITS);
    }

    /** A closed ring's sum of products, from reduced coordinates. */
    Expression reducedSum(boolean ofY, Reduction reduction) {
        return sum(lines().stream()
                .map(row -> ofY
                        ? row.get(Y).minus(constant(reduction.y())).times(row.get(SPAN_X))
                        : row.get(X)
                                .minus(constant(reduction.x()))
                                .times(row.get(SPAN_Y).negated()))
                .toList());
    }

    /** The form with its sums, as the templates and the generated sheets show it. */
    ResultRow whole() {
        ResultRow whole = new ResultRow().with(ROWS, written);
        putSpans(whole, SPAN_Y, RISES_Y, FALLS_Y);
        putSpans(whole, SPAN_X, RISES_X, FALLS_X);
        whole.put(BY_Y, products.byY(), sum(BY_Y, lines()));
        whole.put(BY_X, products.byX(), sum(BY_X, lines()));
        return whole;
    }

    /** A formula cannot pick the rows, since a difference may change its sign. */
    private void putSpans(ResultRow whole, ResultColumn span, ResultColumn rises, ResultColumn falls) {
        Expression sizes = sum(lines().stream().map(row -> row.get(span).abs()).toList());
        whole.put(rises, spans(span, 1))
                .inFormulas(sum(span, lines()).plus(sizes).half());
        whole.put(falls, spans(span, -1))
                .inFormulas(sum(span, lines()).minus(sizes).half());
    }

    private Expression spans(ResultColumn span, int sign) {
        return sum(
                span,
                lines().stream()
                        .filter(row -> row.number(span).signum() == sign)
                        .toList());
    }

    /** That 2P is the same by either axis, over many rings or pages. */
    static Check axesAgree(Text subject, MessageKey name, List<Products> all) {
        List<BigDecimal> differences =
                all.stream().map(each -> each.byY().subtract(each.byX()).abs()).toList();
        Check check = Check.arithmetic(subject, name).counting(AREA_VALUE_AXES, Collections.max(differences));
        differences.forEach(difference -> check.that(difference.signum() == 0));
        return check;
    }

    /** That the differences on each axis add up to zero. */
    static Check spansCancel(Text subject, List<Products> all) {
        return Check.arithmetic(subject, AREA_CONTROL_SPANS)
                .saying(
                        AREA_VALUE_SPANS,
                        Decimals.sum(all, each -> each.spanSumY().abs()),
                        Decimals.sum(all, each -> each.spanSumX().abs()))
                .holding(all.stream().allMatch(Products::spansCancel));
    }
}
