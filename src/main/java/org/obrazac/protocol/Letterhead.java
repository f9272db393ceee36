package org.obrazac.protocol;

import java.util.List;

/**
 * The office's own part of the first page. It is drawn in a box that it cannot leave, and only the box's height bears on
 * the rest. So verifying can compare everything around it, by leaving an empty box of the same height.
 *
 * @param height in whole points
 */
record Letterhead(List<PageFlow.Item> items, int height) {
    /** A quarter of the page. A taller one is set as ordinary content. */
    private static final int TALLEST = 210;

    /** Room above and below for half of a rule's width. */
    static final int BLEED = 1;

    static Letterhead of(List<PageFlow.Item> items) {
        double height = items.stream().mapToDouble(PageFlow.Item::height).sum();
        return new Letterhead(
                items,
                items.isEmpty() ? 0 : (int) Math.ceil(height - items.get(0).before()));
    }

    /** An empty one that takes the place of a box of this height, which is 0 where there is none. */
    static Letterhead inPlaceOf(double boxHeight) {
        return new Letterhead(List.of(), Math.max(0, (int) boxHeight - 2 * BLEED));
    }

    boolean fits() {
        return height <= TALLEST;
    }

    void draw(ContentStreamWriter pen, float left) {
        float y = height + BLEED;
        for (int i = 0; i < items.size(); i++) {
            PageFlow.Item item = items.get(i);
            y -= i == 0 ? 0 : item.before();
            item.band().draw(pen, left, y);
            y -= item.band().height() + item.after();
        }
        pen.finish();
    }
}
