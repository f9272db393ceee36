package org.obrazac.clerk;

import java.util.stream.IntStream;

/** Works a control group on three pages, each of which repeats its neighbours' points, with their restored numbers and a recapitulation. */
final class GroupClerk extends Clerk {
    private static final int PAGES = 3;

    GroupClerk(long seed, Paper paper) {
        super(seed, paper);
    }

    @Override
    void work() {
        int own = 3 + random.nextInt(3);
        int count = PAGES * own;
        long[][] outline = new long[count][];
        for (int i = 0; i < count; i++) {
            double turn = -2 * Math.PI * (i + 0.6 * random.nextDouble()) / count;
            outline[i] = new long[] {
                60_000 + round(between(30_000, 45_000) * Math.sin(turn)),
                60_000 + round(between(30_000, 45_000) * Math.cos(turn))
            };
        }
        paper.heading(0, true, "Kontrolna grupa", "K7");
        long[][] restored = new long[PAGES][];
        int height = own + 9;
        for (int page = 0; page < PAGES; page++) {
            int start = page * own;
            restored[page] = page(
                    page,
                    1 + page * height,
                    IntStream.range(-1, own + 1)
                            .map(i -> (start + i + count) % count)
                            .toArray(),
                    outline);
        }
        int row = 2 + PAGES * height;
        paper.heading(row, true, "Strana", "po osovini y", "po osovini x");
        paper.text(row + PAGES + 1, 0, "Σ");
        for (int axis = 0; axis < 2; axis++) {
            long sum = 0;
            for (int page = 0; page < PAGES; page++) {
                paper.text(row + page + 1, 0, Integer.toString(page + 1));
                sum += paper.result(row + page + 1, axis + 1, restored[page][axis], 4);
            }
            paper.result(row + PAGES + 1, axis + 1, sum, 4);
        }
    }

    /** A page is a ring of its own, closed by a chord. Its first and its last point belong to its neighbours. */
    private long[] page(int page, int top, int[] ring, long[][] outline) {
        paper.heading(top, true, "Strana", Integer.toString(page + 1));
        paper.heading(
                top + 1, true, "Yn(Xn+1 − Xn−1)", "Y", "Yn+1 − Yn−1", "Tačka", "X", "Xn+1 − Xn−1", "Xn(Yn−1 − Yn+1)");
        int rows = ring.length + 2;
        long[] y = new long[rows];
        long[] x = new long[rows];
        for (int i = 0; i < rows; i++) {
            int point = ring[(i - 1 + ring.length) % ring.length];
            paper.text(top + 2 + i, 3, Integer.toString(101 + point));
            y[i] = paper.input(top + 2 + i, 1, outline[point][0], 2);
            x[i] = paper.input(top + 2 + i, 4, outline[point][1], 2);
        }
        long[] inner = new long[2];
        long[] ends = new long[2];
        for (int i = 1; i < rows - 1; i++) {
            long[] sums = i == 1 || i == rows - 2 ? ends : inner;
            sums[0] += paper.result(top + 2 + i, 0, y[i] * paper.result(top + 2 + i, 5, x[i + 1] - x[i - 1], 2), 4);
            sums[1] += paper.result(top + 2 + i, 6, -x[i] * paper.result(top + 2 + i, 2, y[i + 1] - y[i - 1], 2), 4);
        }
        paper.text(top + 2 + rows, 3, "Vaspostavljeni broj");
        paper.text(top + 3 + rows, 3, "'2P");
        for (int axis = 0; axis < 2; axis++) {
            inner[axis] = paper.result(top + 2 + rows, 6 * axis, inner[axis], 4);
            paper.result(top + 3 + rows, 6 * axis, inner[axis] + ends[axis], 4);
        }
        return inner;
    }
}
