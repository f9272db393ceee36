package org.obrazac.forms.area;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.core.Point;
import org.obrazac.core.area.Products;
import org.obrazac.engine.Cells;
import org.obrazac.engine.PointEntry;
import org.obrazac.report.Control;
import org.obrazac.table.read.Row;
import org.obrazac.text.Message;
import org.obrazac.text.MessageKey;
import org.obrazac.text.Text;
import org.obrazac.text.messages.AreaMessages;

/**
 * One ring or one page on Sirke's form, for the templates and the generated sheets.
 *
 * @param risesY the sum of the positive differences of Y, which the negative ones, {@code fallsY}, must cancel
 */
record ProductsTable(
        List<Line> rows,
        BigDecimal risesY,
        BigDecimal fallsY,
        BigDecimal risesX,
        BigDecimal fallsX,
        BigDecimal byY,
        BigDecimal byX) {
    /** The repeated rows at the top and the bottom have no differences and no products. */
    record Line(
            String name,
            BigDecimal y,
            BigDecimal x,
            @Nullable BigDecimal spanY,
            @Nullable BigDecimal spanX,
            @Nullable BigDecimal byY,
            @Nullable BigDecimal byX,
            boolean carried) {
        static Line of(String name, Products.Line line, boolean carried) {
            return new Line(
                    name,
                    line.point().y(),
                    line.point().x(),
                    line.spanY(),
                    line.spanX(),
                    line.byY(),
                    line.byX(),
                    carried);
        }

        static Line repeated(String name, Point point) {
            return new Line(name, point.y(), point.x(), null, null, null, null, true);
        }
    }

    static ProductsTable of(List<Line> rows, Products products) {
        return new ProductsTable(
                rows,
                part(products, Products.Line::spanY, 1),
                part(products, Products.Line::spanY, -1),
                part(products, Products.Line::spanX, 1),
                part(products, Products.Line::spanX, -1),
                products.byY(),
                products.byX());
    }

    /** A ring with its last point repeated on top and its first at the bottom. */
    static ProductsTable ofRing(List<PointEntry> corners, Products products) {
        List<Products.Line> lines = products.lines();
        int last = lines.size() - 1;
        List<Line> rows = new ArrayList<>();
        rows.add(Line.repeated(corners.get(last).name(), lines.get(last).point()));
        for (int i = 0; i <= last; i++) {
            rows.add(Line.of(corners.get(i).name(), lines.get(i), false));
        }
        rows.add(Line.repeated(corners.get(0).name(), lines.get(0).point()));
        return of(rows, products);
    }

    private static BigDecimal part(Products products, Function<Products.Line, BigDecimal> span, int sign) {
        return Decimals.sum(
                products.lines(), line -> span.apply(line).signum() == sign ? span.apply(line) : BigDecimal.ZERO);
    }

    /** Fills the four computed columns of one of the user's rows. */
    static void fill(Row row, Products.Line line, Cells cells) {
        cells.put(row, AreaTables.SPAN_Y, line.spanY());
        cells.put(row, AreaTables.SPAN_X, line.spanX());
        fillSums(row, line.byY(), line.byX(), cells);
    }

    static void fillSums(Row row, BigDecimal byY, BigDecimal byX, Cells cells) {
        cells.put(row, AreaTables.BY_Y, byY);
        cells.put(row, AreaTables.BY_X, byX);
    }

    /** The control that both the differences and the products give over many rings or pages. */
    static Control control(Text subject, MessageKey key, List<Products> all) {
        BigDecimal largest = all.stream()
                .map(p -> p.byY().subtract(p.byX()).abs())
                .max(Comparator.naturalOrder())
                .orElse(BigDecimal.ZERO);
        long agreeing = all.stream().filter(Products::axesAgree).count();
        return new Control(
                Control.Kind.ARITHMETIC,
                subject,
                Message.of(key),
                Message.of(AreaMessages.AREA_VALUE_AXES, agreeing, all.size(), largest),
                agreeing == all.size());
    }

    static Control spanControl(Text subject, List<Products> all) {
        long cancelling = all.stream().filter(Products::spansCancel).count();
        return new Control(
                Control.Kind.ARITHMETIC,
                subject,
                Message.of(AreaMessages.AREA_CONTROL_SPANS),
                Message.of(
                        AreaMessages.AREA_VALUE_SPANS,
                        Decimals.sum(all, p -> p.spanSumY().abs()),
                        Decimals.sum(all, p -> p.spanSumX().abs())),
                cancelling == all.size());
    }
}
