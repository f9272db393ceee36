package org.obrazac.clerk;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Fits a similarity to common points, with factors of six decimals. Centroids and residuals have centimetres, or both have millimetres. */
final class HelmertClerk extends Clerk {
    HelmertClerk(long seed, Paper paper) {
        super(seed, paper);
    }

    @Override
    void work() {
        int common = 4 + random.nextInt(2);
        int count = common + 3 + random.nextInt(4);
        int sign = random.nextBoolean() ? 1 : -1;
        int places = random.nextInt(2);
        int parameters = random.nextBoolean() ? 1 : -1;
        paper.heading(0, true, "Transformacija", "Helmert");
        paper.heading(2, true, "Tačka", "Zajednička", "Polazno Y", "Polazno X", "Y", "X", "vy [cm]", "vx [cm]");
        double turn = radians(between(0, TURN));
        long[][] points = new long[count][4];
        for (int i = 0; i < count; i++) {
            double around = 2 * Math.PI * (i + 0.5 * random.nextDouble()) / common;
            long radius = i < common ? between(25_000, 32_000) : between(3000, 14_000);
            paper.text(i + 3, 0, Integer.toString(101 + i));
            points[i][0] = paper.input(i + 3, 2, 140_000 + round(radius * Math.sin(around)), 2);
            points[i][1] = paper.input(i + 3, 3, 240_000 + round(radius * Math.cos(around)), 2);
            if (i < common) {
                paper.text(i + 3, 1, "da");
                points[i][2] = paper.input(
                        i + 3, 4, 745_640_000 + round(radius * Math.sin(around + turn)) + between(-3, 3), 2);
                points[i][3] = paper.input(
                        i + 3, 5, 496_240_000 + round(radius * Math.cos(around + turn)) + between(-3, 3), 2);
            }
        }
        double unit = Math.pow(10, places);
        double[] centre = IntStream.range(0, 4)
                .mapToDouble(c -> round(unit
                                * Arrays.stream(points, 0, common)
                                        .mapToLong(point -> point[c])
                                        .average()
                                        .orElseThrow())
                        / unit)
                .toArray();
        double[][] reduced = Arrays.stream(points)
                .map(point -> IntStream.range(0, 4)
                        .mapToDouble(c -> point[c] - centre[c])
                        .toArray())
                .toArray(double[][]::new);
        ToDoubleFunction<ToDoubleFunction<double[]>> sum =
                term -> Arrays.stream(reduced, 0, common).mapToDouble(term).sum();
        double squares = sum.applyAsDouble(p -> p[0] * p[0] + p[1] * p[1]);
        if (parameters > 0) {
            paper.text(count + 5, 0, "a");
            paper.text(count + 6, 0, "b");
        }
        double a = paper.result(
                        count + 5,
                        parameters,
                        round(1e6 * sum.applyAsDouble(p -> p[2] * p[0] + p[3] * p[1]) / squares),
                        6)
                / 1e6;
        double b = paper.result(
                        count + 6,
                        parameters,
                        round(1e6 * sum.applyAsDouble(p -> p[2] * p[1] - p[3] * p[0]) / squares),
                        6)
                / 1e6;
        for (int i = 0; i < count; i++) {
            double[] image = {a * reduced[i][0] + b * reduced[i][1], a * reduced[i][1] - b * reduced[i][0]};
            for (int axis = 0; axis < 2; axis++) {
                if (i < common) {
                    paper.result(i + 3, 6 + axis, sign * round(unit * (reduced[i][2 + axis] - image[axis])), places);
                } else {
                    paper.result(i + 3, 4 + axis, round(centre[2 + axis] + image[axis]), 2);
                }
            }
        }
    }
}
