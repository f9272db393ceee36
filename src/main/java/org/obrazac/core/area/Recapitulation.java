package org.obrazac.core.area;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.obrazac.core.Decimals;
import org.obrazac.core.Point;

/**
 * A control group's pages brought together. All values are signed, and in the written coordinates.
 *
 * @param unbroken 2P of the whole outline in one run, computed without the pages
 */
public record Recapitulation(List<Page> pages, BigDecimal unbroken) {
    public BigDecimal byY() {
        return Decimals.sum(pages, Page::restoredY);
    }

    public BigDecimal byX() {
        return Decimals.sum(pages, Page::restoredX);
    }

    public BigDecimal subgroups() {
        return Decimals.sum(pages, page -> page.subgroup().byY());
    }

    /** 2P of the polygon that the subgroups leave, from its own corners: each subgroup's first and last point. */
    public BigDecimal central() {
        List<Point> corners = new ArrayList<>();
        for (Page page : pages) {
            List<Products.Line> lines = page.subgroup().lines();
            corners.add(lines.get(0).point());
            corners.add(lines.get(lines.size() - 1).point());
        }
        return Products.of(corners).byY();
    }

    /** The subgroups and the central polygon make up the group. */
    public boolean partsAddUp() {
        return Decimals.same(subgroups().add(central()), unbroken);
    }
}
