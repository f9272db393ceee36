package org.obrazac.clerk;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Works a traverse between given points by hand, in centimetres and whole seconds, in a style that the seed chooses. */
final class TraverseClerk extends Clerk {
    private static final long TURN = 1_296_000;
    private static final double RADIAN = TURN / (2 * Math.PI);

    private enum Differences {
        UNCORRECTED,
        CORRECTED,
        BOTH
    }

    private enum Corrections {
        UNWRITTEN,
        METRES,
        CENTIMETRES,
        ABOVE
    }

    private enum Weights {
        LENGTH,
        EQUAL,
        DIFFERENCE
    }

    private enum Footer {
        NONE,
        THREE_CELLS,
        SECONDS_CELL,
        TEXT
    }

    /** The columns of one axis. */
    private record Columns(int uncorrected, int correction, int corrected) {}

    private final Differences differences;
    private final Corrections corrections;
    private final Weights weights;
    private final Footer footer;
    private final boolean restToLongest;
    private final int sides;
    private final int angleColumn;
    private final int vColumn;
    private final int bearingColumn;
    private final int lengthColumn;
    private final Columns[] columns = new Columns[2];
    private final int coordinateColumn;

    TraverseClerk(long seed, Paper paper) {
        super(seed, paper);
        differences = Differences.values()[random.nextInt(3)];
        corrections =
                differences == Differences.CORRECTED ? Corrections.UNWRITTEN : Corrections.values()[random.nextInt(4)];
        weights = Weights.values()[random.nextInt(3)];
        footer = Footer.values()[random.nextInt(4)];
        restToLongest = random.nextBoolean();
        sides = 4 + random.nextInt(6);
        boolean inColumns = corrections == Corrections.METRES || corrections == Corrections.CENTIMETRES;
        paper.heading(0, true, "Tačka");
        angleColumn = paper.heading(0, true, "Prelomni ugao [°]", "′", "″");
        vColumn = paper.heading(0, inColumns, "vβ");
        bearingColumn = paper.heading(0, true, "Direkcioni ugao [°]", "′", "″");
        lengthColumn = paper.heading(0, true, "Dužina");
        for (int axis = 0; axis < 2; axis++) {
            String letter = axis == 0 ? "y" : "x";
            columns[axis] = new Columns(
                    paper.heading(
                            0,
                            differences != Differences.CORRECTED,
                            "Δ" + letter + (differences == Differences.BOTH ? "′" : "")),
                    paper.heading(0, inColumns, "v" + letter + (corrections == Corrections.CENTIMETRES ? " [cm]" : "")),
                    paper.heading(0, differences != Differences.UNCORRECTED, "Δ" + letter));
        }
        coordinateColumn = paper.heading(0, true, "Y", "X");
    }

    /** Point 0 is the start; −1 and {@code sides + 1} are the orientation points. */
    private int row(int point) {
        return corrections == Corrections.ABOVE ? Math.min(2 * point + 3, 2 * sides + 4) : point + 2;
    }

    private int footerRow(int line) {
        return row(sides + 1) + 1 + line;
    }

    @Override
    void work() {
        double[][] truth = new double[sides + 3][];
        truth[0] = new double[] {745_300_000 + random.nextInt(300_000), 496_100_000 + random.nextInt(300_000)};
        double heading = 2 * Math.PI * random.nextDouble();
        for (int i = 1; i < truth.length; i++) {
            double length = i == 1 || i == sides + 2 ? 60_000 + random.nextInt(60_000) : 7000 + random.nextInt(17_000);
            heading += 1.6 * (random.nextDouble() - 0.5);
            truth[i] = new double[] {
                truth[i - 1][0] + length * Math.sin(heading), truth[i - 1][1] + length * Math.cos(heading)
            };
        }
        double[][] given = new double[truth.length][];
        for (int point = -1; point <= sides + 1; point++) {
            boolean isGiven = point <= 0 || point >= sides;
            paper.text(row(point), 0, isGiven ? "T" + (11 + point) : Integer.toString(100 + point));
            if (isGiven) {
                given[point + 1] = new double[] {
                    paper.input(row(point), coordinateColumn, Math.round(truth[point + 1][0]), 2),
                    paper.input(row(point), coordinateColumn + 1, Math.round(truth[point + 1][1]), 2)
                };
            }
        }
        long[] angles = new long[sides + 1];
        long[] lengths = new long[sides];
        for (int i = 0; i <= sides; i++) {
            long angle = bearing(truth[i + 1], truth[i + 2])
                    - bearing(truth[i + 1], truth[i])
                    + Math.round(8 * random.nextGaussian());
            angles[i] = paper.input(row(i), angleColumn, Math.floorMod(angle, TURN), Paper.ANGLE);
        }
        for (int i = 0; i < sides; i++) {
            double length = Math.hypot(truth[i + 2][0] - truth[i + 1][0], truth[i + 2][1] - truth[i + 1][1]);
            lengths[i] = paper.input(row(i), lengthColumn, Math.round(length + 3 * random.nextGaussian()), 2);
        }
        long[] bearings = bearings(angles, bearing(given[0], given[1]), bearing(given[sides + 1], given[sides + 2]));
        long fy = axis(0, bearings, lengths, (long) given[1][0], (long) given[sides + 1][0]);
        long fx = axis(1, bearings, lengths, (long) given[1][1], (long) given[sides + 1][1]);
        if (hasFooterRows()) {
            paper.text(footerRow(0), 0, "Ima");
            paper.text(footerRow(1), 0, "Treba");
            paper.text(footerRow(2), 0, "Odstupanje");
            paper.result(footerRow(0), lengthColumn, Arrays.stream(lengths).sum(), 2);
            paper.result(footerRow(2), lengthColumn, Math.round(Math.hypot((double) fy, (double) fx)), 2);
        }
    }

    private boolean hasFooterRows() {
        return footer == Footer.THREE_CELLS || footer == Footer.SECONDS_CELL;
    }

    private static long bearing(double[] from, double[] to) {
        return Math.floorMod(Math.round(RADIAN * Math.atan2(to[0] - from[0], to[1] - from[1])), TURN);
    }

    private long[] bearings(long[] angles, long first, long last) {
        long bearing = paper.result(row(-1), bearingColumn, first, Paper.ANGLE);
        long end = paper.result(row(sides), bearingColumn, last, Paper.ANGLE);
        long is = Arrays.stream(angles).sum();
        long shouldBe = is + Math.floorMod(end - bearing - is + angles.length * TURN / 2 + TURN / 2, TURN) - TURN / 2;
        if (hasFooterRows()) {
            is = paper.result(footerRow(0), angleColumn, is, Paper.ANGLE);
            shouldBe = paper.result(footerRow(1), angleColumn, shouldBe, Paper.ANGLE);
        }
        long misclosure = switch (footer) {
            case NONE -> shouldBe - is;
            case THREE_CELLS -> paper.seconds(footerRow(2), angleColumn, shouldBe - is, "%s″");
            case SECONDS_CELL -> paper.seconds(footerRow(2), angleColumn + 2, shouldBe - is, "%s");
            case TEXT -> paper.seconds(footerRow(1), angleColumn, shouldBe - is, "fβ = %s″");
        };
        long[] shares = shared(
                misclosure, IntStream.rangeClosed(0, sides).mapToDouble(i -> 1).toArray(), random.nextInt(sides + 1));
        long[] bearings = new long[sides];
        for (int i = 0; i <= sides; i++) {
            long share = corrections == Corrections.ABOVE
                    ? paper.seconds(row(i) - 1, angleColumn + 2, shares[i], "%s")
                    : paper.result(row(i), vColumn, shares[i], 0);
            if (i < sides) {
                bearing = paper.result(
                        row(i),
                        bearingColumn,
                        Math.floorMod(bearing + angles[i] + share + TURN / 2, TURN),
                        Paper.ANGLE);
                bearings[i] = bearing;
            }
        }
        return bearings;
    }

    /** Returns the misclosure. */
    private long axis(int axis, long[] bearings, long[] lengths, long start, long end) {
        Columns at = columns[axis];
        long[] plain = new long[sides];
        for (int i = 0; i < sides; i++) {
            plain[i] = paper.result(
                    row(i),
                    at.uncorrected,
                    Math.round(lengths[i] * Math.sin(bearings[i] / RADIAN + axis * Math.PI / 2)),
                    2);
        }
        int column = at.uncorrected < 0 ? at.corrected : at.uncorrected;
        int footerColumn = hasFooterRows() ? column : -1;
        long is = paper.result(
                footerRow(0),
                at.uncorrected < 0 ? -1 : footerColumn,
                Arrays.stream(plain).sum(),
                2);
        long shouldBe = paper.result(footerRow(1), footerColumn, end - start, 2);
        long misclosure = footer == Footer.TEXT
                ? paper.result(footerRow(1), column, shouldBe - is, 2, axis == 0 ? "fy = %s" : "fx = %s")
                : paper.result(footerRow(2), footerColumn, shouldBe - is, 2);
        double[] by = IntStream.range(0, sides)
                .mapToDouble(i -> switch (weights) {
                    case LENGTH -> (double) lengths[i];
                    case EQUAL -> 1;
                    case DIFFERENCE -> (double) Math.abs(plain[i]);
                })
                .toArray();
        long[] shares = shared(
                misclosure,
                by,
                IntStream.range(0, sides)
                        .reduce((a, b) -> lengths[b] > lengths[a] ? b : a)
                        .orElseThrow());
        long coordinate = start;
        for (int i = 0; i < sides; i++) {
            long share = corrections == Corrections.ABOVE
                    ? paper.result(row(i) - 1, at.uncorrected, shares[i], 0)
                    : paper.result(row(i), at.correction, shares[i], corrections == Corrections.METRES ? 2 : 0);
            coordinate += paper.result(row(i), at.corrected, plain[i] + share, 2);
            if (i + 1 < sides) {
                coordinate = paper.result(row(i + 1), coordinateColumn + axis, coordinate, 2);
            }
        }
        return misclosure;
    }

    /** Each share is rounded. What is left over goes to one item, or a unit each to the items from that one on. */
    private long[] shared(long total, double[] by, int first) {
        double sum = Arrays.stream(by).sum();
        long[] shares = Arrays.stream(by)
                .mapToLong(weight -> Math.round(total * weight / sum))
                .toArray();
        long rest = total - Arrays.stream(shares).sum();
        for (int i = 0; i < Math.abs(rest); i++) {
            shares[restToLongest ? first : (first + i) % shares.length] += Long.signum(rest);
        }
        return shares;
    }
}
