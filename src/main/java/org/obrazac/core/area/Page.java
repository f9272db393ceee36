package org.obrazac.core.area;

import java.math.BigDecimal;
import java.util.List;
import org.obrazac.core.Decimals;
import org.obrazac.core.Point;

/**
 * One page of a control group, computed from its rows as they are written.
 *
 * @param subgroup the closed polygon of all rows but the two repeated ones, at the top and at the bottom
 */
public record Page(Products subgroup) {
    /** Each row's neighbours are the rows above and below it, as under the computer's sliding card. */
    public static Page of(List<Point> rows) {
        return new Page(new Products(Products.of(rows).lines().subList(1, rows.size() - 1)));
    }

    /** The restored (vaspostavljeni) number by y: the page's share of an unbroken run through the whole group. */
    public BigDecimal restoredY() {
        return Decimals.sum(inner(), Products.Line::byY);
    }

    public BigDecimal restoredX() {
        return Decimals.sum(inner(), Products.Line::byX);
    }

    private List<Products.Line> inner() {
        return subgroup.lines().subList(1, subgroup.lines().size() - 1);
    }
}
