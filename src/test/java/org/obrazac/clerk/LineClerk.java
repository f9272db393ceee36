package org.obrazac.clerk;

/** Works form 22 with factors of five decimals. Its differences lead from the line's start, or from point to point. */
final class LineClerk extends Clerk {
    LineClerk(long seed, Paper paper) {
        super(seed, paper);
    }

    @Override
    void work() {
        boolean stepwise = random.nextInt(3) == 0;
        paper.heading(0, true, "Tačka", "Apscisa", "Ordinata");
        int differences = paper.heading(0, stepwise || random.nextBoolean(), "Δy", "Δx");
        int coordinates = paper.heading(0, true, "Y", "X");
        int points = 4 + random.nextInt(4);
        paper.heading(1, true, "A", "0", "0");
        paper.text(points + 2, 0, "B");
        paper.text(points + 2, 2, "0");
        long length = between(9000, 16_000);
        double toward = radians(between(0, TURN));
        long[] start = {
            paper.input(1, coordinates, between(745_600_000, 745_700_000), 2),
            paper.input(1, coordinates + 1, between(496_200_000, 496_300_000), 2)
        };
        long dy = paper.input(points + 2, coordinates, start[0] + round(length * Math.sin(toward)), 2) - start[0];
        long dx = paper.input(points + 2, coordinates + 1, start[1] + round(length * Math.cos(toward)), 2) - start[1];
        long taped = paper.input(points + 2, 1, length + between(-4, 4), 2);
        double o = round(1e5 * dy / taped) / 1e5;
        double a = round(1e5 * dx / taped) / 1e5;
        long[] from = start.clone();
        long[] before = new long[2];
        for (int row = 2; row < points + 2; row++) {
            paper.text(row, 0, Integer.toString(row - 1));
            long chainage = paper.input(row, 1, length * (row - 1) / (points + 1) + between(-400, 400), 2);
            long offset = paper.input(row, 2, between(-1600, 1600), 2);
            long[] whole = {round(o * chainage + a * offset), round(a * chainage - o * offset)};
            for (int axis = 0; axis < 2; axis++) {
                long step = paper.result(row, differences < 0 ? -1 : differences + axis, whole[axis] - before[axis], 2);
                long reached = paper.result(row, coordinates + axis, from[axis] + step, 2);
                from[axis] = stepwise ? reached : from[axis];
                before[axis] = stepwise ? whole[axis] : 0;
            }
        }
    }
}
