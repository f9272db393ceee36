package org.obrazac.clerk;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Works the conditions of a central system: their sums, their normal equations, the correlates and the corrections. */
final class ConditionClerk extends Clerk {
    private final boolean normalsAlone;

    /** @param normalsAlone whether the normal equations are the input, with no condition table */
    ConditionClerk(long seed, Paper paper, boolean normalsAlone) {
        super(seed, paper);
        this.normalsAlone = normalsAlone;
    }

    @Override
    void work() {
        int triangles = 3 + random.nextInt(2);
        int size = triangles + 2;
        long[][] rows = new long[3 * triangles + 1][size];
        int free = rows.length - 1;
        for (int i = 0; i < free; i++) {
            rows[i][i / 3] = 100;
            rows[i][i % 3 == 2 ? size - 2 : size - 1] = i % 3 == 2 ? 100 : between(110, 290) * (i % 3 == 0 ? 1 : -1);
        }
        Arrays.setAll(rows[free], condition -> between(30, 390) * (random.nextBoolean() ? 1 : -1));
        int top = normalsAlone ? 0 : random.nextBoolean() ? free + 5 : -1;
        if (!normalsAlone) {
            writeConditions(rows);
        }
        double[][] normals = writeNormals(top, rows);
        double[] correlates = solved(
                normals,
                (k, value) -> paper.result(
                                normalsAlone ? k + 1 : free + 2,
                                normalsAlone ? size + 3 : k + 1,
                                round(1000 * value),
                                3)
                        / 1000.0);
        for (int i = 0; i < free && !normalsAlone; i++) {
            long[] row = rows[i];
            paper.result(
                    i + 1,
                    size + 2,
                    round(IntStream.range(0, size)
                            .mapToDouble(k -> row[k] * correlates[k])
                            .sum()),
                    2);
        }
    }

    private void writeConditions(long[][] rows) {
        int size = rows[0].length;
        paper.heading(0, true, "Popravka");
        IntStream.range(0, size).forEach(k -> paper.heading(0, true, String.valueOf((char) ('a' + k))));
        paper.heading(0, true, "s", "v");
        paper.text(rows.length + 1, 0, "k");
        for (int i = 0; i < rows.length; i++) {
            boolean free = i == rows.length - 1;
            paper.text(i + 1, 0, free ? "w" : "(" + (i + 1) + ")");
            for (int k = 0; k < size; k++) {
                if (rows[i][k] % 100 == 0 && !free) {
                    paper.text(i + 1, k + 1, rows[i][k] == 0 ? "." : Long.toString(rows[i][k] / 100));
                } else {
                    rows[i][k] = paper.input(i + 1, k + 1, rows[i][k], 2);
                }
            }
            paper.result(i + 1, free ? -1 : size + 1, Arrays.stream(rows[i]).sum(), 2);
        }
    }

    /** @param top −1 where they are not written down */
    private double[][] writeNormals(int top, long[][] rows) {
        int size = rows[0].length;
        if (top >= 0) {
            paper.heading(top, true, "Jednačina");
            IntStream.rangeClosed(1, size).forEach(k -> paper.heading(top, true, "K" + k));
            paper.heading(top, true, "w", "s");
            paper.heading(top, normalsAlone, "Korelata");
        }
        double[][] normals = new double[size][size + 1];
        for (int j = 0; j < size; j++) {
            for (int k = j; k <= size; k++) {
                long products = 0;
                for (int i = 0; i < rows.length - 1 && k < size; i++) {
                    products += rows[i][j] * rows[i][k];
                }
                long value = k < size ? round(products / 100.0) : rows[rows.length - 1][j];
                normals[j][k] = top < 0
                        ? (k < size ? products / 1e4 : value / 100.0)
                        : (normalsAlone
                                        ? paper.input(top + j + 1, k + 1, value, 2)
                                        : paper.result(top + j + 1, k + 1, value, 2))
                                / 100.0;
                if (k < size) {
                    normals[k][j] = normals[j][k];
                }
            }
            if (top >= 0) {
                paper.text(top + j + 1, 0, String.valueOf((char) ('a' + j)));
                paper.result(
                        top + j + 1,
                        size + 2,
                        round(100 * Arrays.stream(normals[j], 0, size).sum()),
                        2);
            }
        }
        return normals;
    }
}
