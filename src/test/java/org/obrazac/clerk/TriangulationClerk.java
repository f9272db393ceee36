package org.obrazac.clerk;

import java.util.stream.IntStream;

/** Adjusts the angles of a central system by correlates, in tenths of a second. */
final class TriangulationClerk extends Clerk {
    TriangulationClerk(long seed, Paper paper) {
        super(seed, paper);
    }

    @Override
    void work() {
        int count = 4 + random.nextInt(2);
        double[][] corners = new double[count][];
        for (int i = 0; i < count; i++) {
            double turn = 2 * Math.PI * (i + 0.3 * random.nextDouble()) / count;
            long radius = between(1500, 2200);
            corners[i] = new double[] {radius * Math.sin(turn), radius * Math.cos(turn)};
        }
        paper.heading(0, true, "Stanica", "Levo", "Desno");
        angleHeading(0, true, "Ugao");
        paper.heading(0, true, "Popravka v [″]");
        angleHeading(0, true, "Izravnati ugao");
        long[] angles = new long[3 * count];
        double[][] conditions = new double[count + 2][angles.length];
        double[][] normals = new double[count + 2][count + 3];
        for (int i = 0; i < angles.length; i++) {
            int triangle = i / 3;
            double[][] points = {corners[triangle], corners[(triangle + 1) % count], {0, 0}};
            String[] names = {"T" + triangle, "T" + (triangle + 1) % count, "S"};
            paper.heading(i + 1, true, names[i % 3], names[(i + 1) % 3], names[(i + 2) % 3]);

            double[] at = points[i % 3];
            double[] left = points[(i + 1) % 3];
            double[] right = points[(i + 2) % 3];
            double truth =
                    (bearing(right[0] - at[0], right[1] - at[1]) - bearing(left[0] - at[0], left[1] - at[1]) + TURN)
                            % TURN;
            angles[i] = paper.input(i + 1, 3, round(10 * truth) + between(-15, 15), Paper.TENTHS);
            double angle = radians(angles[i] / 10.0);
            int sign = i % 3 == 0 ? 1 : -1;
            conditions[triangle][i] = 1;
            normals[triangle][count + 2] += angles[i] / 10.0 - TURN / 6.0;
            conditions[i % 3 == 2 ? count : count + 1][i] = i % 3 == 2 ? 1 : sign / Math.tan(angle);
            normals[i % 3 == 2 ? count : count + 1][count + 2] += i % 3 == 2
                    ? angles[i] / 10.0 - (double) TURN / count
                    : sign * Math.log(Math.sin(angle)) / radians(1);
        }
        for (int j = 0; j < conditions.length; j++) {
            for (int k = 0; k < conditions.length; k++) {
                for (int i = 0; i < angles.length; i++) {
                    normals[j][k] += conditions[j][i] * conditions[k][i];
                }
            }
        }
        double[] correlates = solved(normals, (k, value) -> round(1000 * value) / 1000.0);
        for (int i = 0; i < angles.length; i++) {
            int angle = i;
            long correction = round(10
                    * IntStream.range(0, conditions.length)
                            .mapToDouble(k -> conditions[k][angle] * correlates[k])
                            .sum());
            paper.result(i + 1, 7, angles[i] + paper.result(i + 1, 6, correction, 1), Paper.TENTHS);
        }
    }
}
