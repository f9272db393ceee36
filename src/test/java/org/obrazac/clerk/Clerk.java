package org.obrazac.clerk;

import java.util.Arrays;
import java.util.Random;
import java.util.function.BiFunction;

/** Works one form by hand, on data and in a style that a seed chooses. Lengths are whole numbers of their last place, and angles are seconds. */
abstract class Clerk {
    static final long TURN = 360 * 3600;

    final Random random;
    final Paper paper;

    Clerk(long seed, Paper paper) {
        this.random = new Random(seed);
        this.paper = paper;
    }

    abstract void work();

    long between(long least, long most) {
        return least + (long) (random.nextDouble() * (most - least));
    }

    /** Half up. */
    static long round(double value) {
        return (long) Math.copySign(Math.floor(Math.abs(value) + 0.5), value);
    }

    static double radians(long seconds) {
        return radians((double) seconds);
    }

    static double radians(double seconds) {
        return seconds * 2 * Math.PI / TURN;
    }

    static double bearing(long dy, long dx) {
        return bearing((double) dy, (double) dx);
    }

    static double bearing(double dy, double dx) {
        return (Math.atan2(dy, dx) * TURN / (2 * Math.PI) + TURN) % TURN;
    }

    /** The column after this one, unless the style has neither. */
    static int next(int column) {
        return column < 0 ? -1 : column + 1;
    }

    /** Heads the three cells of an angle. */
    int angleHeading(int row, boolean wanted, String words) {
        return paper.heading(row, wanted, words + " [°]", "′", "″");
    }

    /** A list of given points in centimetres, at the top of the sheet. Each comes back as its Y, its X and, if wanted, its height. */
    long[][] givenPoints(int count, boolean heights) {
        paper.heading(0, true, "Tačka", "Y", "X");
        paper.heading(0, heights, "H");
        long[][] points = new long[count][3];
        for (int i = 0; i < count; i++) {
            double turn = 2 * Math.PI * (i + 0.5 * random.nextDouble()) / count;
            paper.text(i + 1, 0, "P" + (i + 1));
            points[i][0] = paper.input(i + 1, 1, 745_650_000 + round(between(6000, 12_000) * Math.sin(turn)), 2);
            points[i][1] = paper.input(i + 1, 2, 496_250_000 + round(between(6000, 12_000) * Math.cos(turn)), 2);
            points[i][2] = heights ? paper.input(i + 1, 3, between(11_000, 12_000), 2) : 0;
        }
        return points;
    }

    /** Solves equations with their free terms in the last column, by elimination without any rounding. Gives the reduced rows. */
    static double[][] eliminated(double[][] equations) {
        double[][] rows = Arrays.stream(equations).map(double[]::clone).toArray(double[][]::new);
        for (int pivot = 0; pivot < rows.length; pivot++) {
            for (int row = pivot + 1; row < rows.length; row++) {
                double factor = rows[row][pivot] / rows[pivot][pivot];
                for (int column = pivot; column <= rows.length; column++) {
                    rows[row][column] -= factor * rows[pivot][column];
                }
            }
        }
        return rows;
    }

    /** The unknowns of N·k + w = 0, from the last to the first. Each is written down, and the clerk goes on with what that gives back. */
    static double[] solved(double[][] equations, BiFunction<Integer, Double, Double> written) {
        double[][] rows = eliminated(equations);
        double[] unknowns = new double[rows.length];
        for (int row = rows.length - 1; row >= 0; row--) {
            double rest = rows[row][rows.length];
            for (int column = row + 1; column < rows.length; column++) {
                rest += rows[row][column] * unknowns[column];
            }
            unknowns[row] = written.apply(row, -rest / rows[row][row]);
        }
        return unknowns;
    }

    /** Whole shares in proportion, rounded so that they add up. */
    static long[] shares(long total, long[] weights) {
        long[] shares = new long[weights.length];
        double whole = Arrays.stream(weights).sum();
        long weighed = 0;
        long given = 0;
        for (int i = 0; i < weights.length; i++) {
            weighed += weights[i];
            shares[i] = round(total * weighed / whole) - given;
            given += shares[i];
        }
        return shares;
    }
}
