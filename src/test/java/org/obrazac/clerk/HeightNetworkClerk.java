package org.obrazac.clerk;

import java.math.BigDecimal;

/** Adjusts the height differences from several benchmarks to one node, by their weighted mean. */
final class HeightNetworkClerk extends Clerk {
    HeightNetworkClerk(long seed, Paper paper) {
        super(seed, paper);
    }

    @Override
    void work() {
        int lines = 4 + random.nextInt(3);
        int top = lines + 3;
        paper.heading(0, true, "Reper", "H");
        paper.heading(
                top,
                true,
                "Od",
                "Do",
                "Visinska razlika",
                "Dužina [km]",
                "Popravka [mm]",
                "Izravnata visinska razlika");
        long[] rises = new long[lines];
        long[] reached = new long[lines];
        double weights = 0;
        double weighted = 0;
        for (int i = 0; i < lines; i++) {
            paper.text(i + 1, 0, "R" + i);
            paper.heading(top + i + 1, true, "R" + i, "N");
            long height = paper.input(i + 1, 1, between(100_000, 120_000), 3);
            rises[i] = paper.input(top + i + 1, 2, 110_000 - height + 3L * (i % 3 - 1) + between(-1, 2), 3);
            long length = between(8, 25);
            paper.text(top + i + 1, 3, BigDecimal.valueOf(length, 1).toPlainString());
            reached[i] = height + rises[i];
            weights += 1.0 / length;
            weighted += (double) reached[i] / length;
        }
        for (int i = 0; i < lines; i++) {
            paper.result(
                    top + i + 1,
                    5,
                    rises[i] + paper.result(top + i + 1, 4, round(weighted / weights) - reached[i], 0),
                    3);
        }
    }
}
