package org.obrazac.clerk;

import java.util.Arrays;
import java.util.stream.LongStream;

/** Works a levelling book between two benchmarks, in millimetres. Ground heights may be written in centimetres. */
final class LevellingClerk extends Clerk {
    private final int setUps;

    LevellingClerk(long seed, Paper paper) {
        this(seed, paper, 0);
    }

    /** @param setUps zero for a few */
    LevellingClerk(long seed, Paper paper, int setUps) {
        super(seed, paper);
        this.setUps = setUps == 0 ? 4 + random.nextInt(5) : setUps;
    }

    @Override
    void work() {
        boolean centimetres = random.nextBoolean();
        paper.heading(0, true, "Tačka", "Zadnja letva", "Međučitanje", "Prednja letva", "Δh");
        int corrections = paper.heading(0, random.nextInt(4) > 0, random.nextBoolean() ? "v [mm]" : "Popravka [mm]");
        int sights = paper.heading(0, random.nextBoolean(), "Visina vizure");
        int heights = paper.heading(0, true, "Kota");
        int[] rows = new int[setUps + 1];
        long[] back = new long[setUps];
        long[] rises = new long[setUps];
        long fores = 0;
        rows[0] = 1;
        paper.text(1, 0, "R1");
        for (int i = 0; i < setUps; i++) {
            rows[i + 1] = rows[i] + 1 + (random.nextBoolean() ? 0 : random.nextInt(3));
            paper.text(rows[i + 1], 0, i == setUps - 1 ? "R2" : "V" + (i + 1));
            back[i] = paper.input(rows[i], 1, between(400, 2900), 3);
            long fore = paper.input(rows[i + 1], 3, between(400, 2900), 3);
            fores += fore;
            rises[i] = paper.result(rows[i + 1], 4, back[i] - fore, 3);
        }
        long backs = Arrays.stream(back).sum();
        long height = paper.input(1, heights, between(100_000, 200_000), 3);
        long end = paper.input(rows[setUps], heights, height + backs - fores + between(-9, 9), 3);
        int total = rows[setUps] + 1;
        paper.text(total, 0, "Σ");
        paper.result(total, 1, backs, 3);
        paper.result(total, 3, fores, 3);
        long[] shares = shares(
                end - height - paper.result(total, 4, Arrays.stream(rises).sum(), 3),
                LongStream.generate(() -> 1).limit(setUps).toArray());
        for (int i = 0; i < setUps; i++) {
            long sight = paper.result(rows[i], sights, height + back[i], 3);
            for (int row = rows[i] + 1; row < rows[i + 1]; row++) {
                paper.text(row, 0, "d" + row);
                long ground = sight - paper.input(row, 2, between(400, 2900), 3);
                paper.result(row, heights, centimetres ? round(ground / 10.0) : ground, centimetres ? 2 : 3);
            }
            height += rises[i] + paper.result(rows[i + 1], corrections, shares[i], 0);
            height = i == setUps - 1 ? height : paper.result(rows[i + 1], heights, height, 3);
        }
    }
}
