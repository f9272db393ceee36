package org.obrazac.protocol;

import java.util.List;
import java.util.function.BiConsumer;

/** Turns a table's cells into bands, and decides how they stand on the pages. */
final class TableSetter {
    /** So many rows stay together at a table's start and at its end. */
    private static final int KEPT_ROWS = 3;

    /** In points. A taller row, such as one of sketches, is kept with no other. */
    private static final float TALLEST_KEPT = 60;

    /** In points. A table that is too wide is set smaller, down to this size, before the page is turned for it. */
    private static final float SMALLEST_TYPE = 6;

    private static final int FEWEST_ROWS_ABREAST = 100;
    private static final int MOST_STRIPS = 3;
    private static final float GUTTER = 10;

    private TableSetter() {}

    /**
     * Only a table that names its columns may turn the page or be set in strips.
     *
     * @param add takes an item, and whether it must stay with the next
     */
    static void set(TableCells written, Style look, PageFlow flow, BiConsumer<PageFlow.Item, Boolean> add) {
        if (!written.widths().isEmpty()) {
            inOneStrip(written, look, Widths.given(written.widths(), flow.width()), 0, add);
            return;
        }
        TableCells grid = written;
        Widths needed = new Widths(grid.rows(), flow.width());
        boolean named = !grid.columns().isEmpty();
        if (named
                && !flow.isLandscape()
                && needed.least() > flow.width()
                && needed.least() * SMALLEST_TYPE / look.size() > flow.width()) {
            flow.turnSideways();
        }
        if (named && needed.least() > flow.width()) {
            grid = grid.scaled(Math.max(Math.min(1, SMALLEST_TYPE / look.size()), flow.width() / needed.least()));
            needed = new Widths(grid.rows(), flow.width());
        }
        int strips = Math.min(MOST_STRIPS, (int) ((flow.width() + GUTTER) / (needed.natural() + GUTTER)));
        if (named && strips > 1 && grid.body().size() >= FEWEST_ROWS_ABREAST && !citesResults(grid)) {
            float width = (flow.width() + GUTTER) / strips - GUTTER;
            float[] widths = needed.fitted(width);
            float air = needed.air(width);
            flow.addAbreast(
                    bands(grid.head(), widths, air),
                    bands(grid.body(), widths, air),
                    strips,
                    width + GUTTER,
                    look.after());
        } else {
            inOneStrip(grid, look, needed.fitted(flow.width()), needed.air(flow.width()), add);
        }
    }

    /** Verifying tells by its line to what a result belongs, so such rows never share a line. */
    private static boolean citesResults(TableCells grid) {
        return grid.body().stream()
                .anyMatch(row -> row.stream()
                        .anyMatch(box -> box.runs().stream()
                                .anyMatch(
                                        run -> run.mark() != null && run.mark().ref() != null)));
    }

    private static List<Band> bands(List<List<Box>> rows, float[] widths, float air) {
        return rows.stream().map(row -> Band.of(row, widths, air)).toList();
    }

    private static void inOneStrip(
            TableCells grid, Style look, float[] widths, float air, BiConsumer<PageFlow.Item, Boolean> add) {
        List<Band> head = bands(grid.head(), widths, air);
        int last = head.size() + grid.body().size() - 1;
        for (int r = 0; r <= last; r++) {
            boolean heading = r < head.size();
            Band band = heading ? head.get(r) : Band.of(grid.body().get(r - head.size()), widths, air);
            boolean nearAnEnd = r < head.size() + KEPT_ROWS - 1 || r > last - KEPT_ROWS;
            add.accept(
                    new PageFlow.Item(
                            band,
                            r == 0 ? look.before() : 0,
                            r == last ? look.after() : 0,
                            heading ? List.of() : head,
                            "",
                            0),
                    r < last && (heading || (nearAnEnd && band.height() < TALLEST_KEPT)));
        }
    }
}
