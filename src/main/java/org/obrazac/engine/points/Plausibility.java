package org.obrazac.engine.points;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.obrazac.core.Decimals;
import org.obrazac.core.Point;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.sheet.Cell;
import org.obrazac.table.Column;
import org.obrazac.table.Quantity;
import org.obrazac.table.read.Contents;
import org.obrazac.table.read.Table;
import org.obrazac.table.values.Field;
import org.obrazac.text.MessageKey;
import org.obrazac.text.messages.TableMessages;

/**
 * Stops a job over values that no control would catch, and that are far more often slips than true. Distance alone is no
 * sign below {@link #FARTHEST}, so that a canal or a municipality passes: a nearer value is doubted only where a usual
 * slip explains it.
 */
public final class Plausibility {
    /** No job's points are so many metres from their middle. */
    private static final double FARTHEST = 200_000;

    /** A value is an outlier at so many times the extent of the others. */
    private static final double OUTLIER = 10;

    /** Gauss–Krüger ordinates begin with their zone, of which there are 60. */
    private static final double LARGEST_COORDINATE = 61e6;

    private static final int MOST_TOLD = 10;

    private Plausibility() {}

    /** Checks points that belong together, such as a parcel's corners. */
    public static void checkPoints(List<KnownPoint> all) {
        List<KnownPoint> points =
                all.stream().filter(point -> !point.computed()).toList();
        if (all.size() < 2 || points.isEmpty()) {
            return;
        }
        Axis y = new Axis(CommonColumns.Y, Point::y, all);
        Axis x = new Axis(CommonColumns.X, Point::x, all);
        KnownPoint first = points.get(0);
        if (looksGeographic(all, y, x)) {
            doubt(first, CommonColumns.Y, TableMessages.COORDINATES_GEOGRAPHIC);
            return;
        }
        for (Axis axis : List.of(y, x)) {
            if (Math.abs(axis.median) > LARGEST_COORDINATE) {
                doubt(first, axis.column, TableMessages.COORDINATE_TOO_LARGE, axis.value.apply(first.position()));
                return;
            }
        }
        int told = 0;
        for (KnownPoint point : points) {
            Axis off = y.isSlipped(point) ? y : x.isSlipped(point) ? x : null;
            boolean zero =
                    point.position().y().signum() == 0 && point.position().x().signum() == 0;
            if (zero
                    && all.size() > 2
                    && (off != null || (y.isOutlier(point) && x.isOutlier(point) && isLookedUp(point)))) {
                doubt(point, CommonColumns.Y, TableMessages.COORDINATES_ZERO, point.name());
            } else if (off != null && told++ < MOST_TOLD) {
                doubt(
                        point,
                        off.column,
                        TableMessages.COORDINATE_IMPLAUSIBLE,
                        off.column,
                        point.name(),
                        off.value.apply(point.position()),
                        Decimals.round(off.usualBeside(point), 0));
            }
        }
    }

    /**
     * A last row that is named unlike the corners and lies in their middle is the parcel's centre, written down for its
     * label. As a corner it would cut a wedge out of the area.
     */
    public static void checkCorners(List<KnownPoint> corners) {
        Predicate<KnownPoint> numbered = point -> point.name().chars().anyMatch(Character::isDigit);
        List<KnownPoint> others = corners.subList(0, Math.max(0, corners.size() - 1));
        if (others.size() < 3 || !others.stream().allMatch(numbered) || numbered.test(corners.get(others.size()))) {
            return;
        }
        KnownPoint last = corners.get(others.size());
        if (new Axis(CommonColumns.Y, Point::y, others).isNearMiddle(last)
                && new Axis(CommonColumns.X, Point::x, others).isNearMiddle(last)) {
            last.row()
                    .table()
                    .doubts()
                    .meaning(last.row().ref(CommonColumns.POINT), TableMessages.ROW_POINT_OR_NOT, last.name());
        }
    }

    /** A list may hold points of two systems, so only a few strays among many are doubted; the forms check the rest. */
    public static void checkList(List<KnownPoint> points) {
        if (points.size() > 2) {
            Axis y = new Axis(CommonColumns.Y, Point::y, points);
            Axis x = new Axis(CommonColumns.X, Point::x, points);
            List<KnownPoint> strays = points.stream()
                    .filter(point -> y.isSlipped(point) || x.isSlipped(point))
                    .toList();
            if (strays.size() <= 1 + points.size() / 50) {
                checkPoints(points);
            }
        }
    }

    /** A typed origin is usual in a local system. One that a formula gives, or that lies far from a parcel, is not. */
    private static boolean isLookedUp(KnownPoint point) {
        return point.row().field(CommonColumns.Y).cell().origin() == Cell.Origin.FORMULA
                || point.row().table().type().isSequence();
    }

    private static boolean looksGeographic(List<KnownPoint> points, Axis y, Axis x) {
        return Stream.of(y, x)
                        .allMatch(
                                axis -> Math.abs(axis.median) > 3 && Math.abs(axis.median) <= 180 && axis.extent() < 3)
                && points.stream().anyMatch(point -> point.position().stripped().decimals() >= 3);
    }

    private static void doubt(KnownPoint point, Column axis, MessageKey key, Object... arguments) {
        point.row().table().doubts().value(point.row().ref(axis), key, arguments);
    }

    /** One coordinate of all the points. */
    private static final class Axis {
        private final Column column;
        private final Function<Point, BigDecimal> value;
        private final double[] sorted;
        private final double median;
        private final long withDecimals;

        Axis(Column column, Function<Point, BigDecimal> value, List<KnownPoint> points) {
            this.column = column;
            this.value = value;
            this.sorted = points.stream().mapToDouble(this::of).sorted().toArray();
            // Of two equal halves, the one that has not lost digits is the larger.
            this.median = sorted[sorted.length / 2];
            this.withDecimals = Arrays.stream(sorted)
                    .filter(each -> each != Math.rint(each))
                    .count();
        }

        private double of(KnownPoint point) {
            return value.apply(point.position()).doubleValue();
        }

        double extent() {
            return sorted[sorted.length - 1] - sorted[0];
        }

        boolean isNearMiddle(KnownPoint point) {
            return Math.abs(of(point) - (sorted[0] + sorted[sorted.length - 1]) / 2) < extent() / 6;
        }

        /** The least and the greatest of the other values, where this one is at either end. */
        private double[] others(double own) {
            return new double[] {
                sorted[own == sorted[0] ? 1 : 0], sorted[sorted.length - (own == sorted[sorted.length - 1] ? 2 : 1)]
            };
        }

        double usualBeside(KnownPoint point) {
            return of(point) == median ? others(of(point))[0] : median;
        }

        boolean isOutlier(KnownPoint point) {
            double[] others = others(of(point));
            return Math.max(others[0] - of(point), of(point) - others[1])
                    > OUTLIER * Math.max(1, others[1] - others[0]);
        }

        boolean isSlipped(KnownPoint point) {
            double own = of(point);
            if (Math.abs(own - median) > FARTHEST) {
                return true;
            }
            if (sorted.length < 3 || !isOutlier(point)) {
                return false;
            }
            double[] others = others(own);
            double margin = Math.max(1, others[1] - others[0]);
            DoublePredicate among = repaired -> others[0] - margin <= repaired && repaired <= others[1] + margin;
            if (own == Math.rint(own)) {
                return 2 * withDecimals >= sorted.length
                        && own != 0
                        && DoubleStream.of(100, 1000).map(shift -> own / shift).anyMatch(among);
            }
            // The leading digits of the others, put before its own.
            return Math.abs(own) < Math.abs(median)
                    && DoubleStream.iterate(100, unit -> unit <= Math.abs(median), unit -> unit * 10)
                            .filter(unit -> Math.abs(own) < unit)
                            .map(unit ->
                                    Math.copySign(Math.floor(Math.abs(median) / unit) * unit + Math.abs(own), median))
                            .anyMatch(among);
        }
    }

    /** Checks every column of lengths for one that has lost its decimal mark. */
    public static void checkLengths(Contents contents) {
        for (Table table : contents.tables()) {
            table.bindings().keySet().stream()
                    .filter(column -> column.quantity() == Quantity.LENGTH
                            && column.bearsOnResult()
                            && column.ownUnit().isEmpty())
                    .forEach(column -> checkLengths(table, column));
        }
    }

    private static void checkLengths(Table table, Column column) {
        List<Field> fields = table.rows().stream()
                .filter(row ->
                        row.has(column) && table.type().rowLabels().stream().noneMatch(row::isLabelled))
                .map(row -> row.field(column))
                .filter(field -> sizeOf(field) > 0)
                .sorted(Comparator.comparingDouble(Plausibility::sizeOf))
                .toList();
        if (fields.size() < 2) {
            return;
        }
        Field largest = fields.get(fields.size() - 1);
        double size = sizeOf(largest);
        boolean othersHaveDecimals = 2
                        * fields.stream()
                                .mapToDouble(Plausibility::sizeOf)
                                .filter(each -> each != Math.rint(each))
                                .count()
                >= fields.size();
        if (size == Math.rint(size)
                && size % 100 != 0
                && othersHaveDecimals
                && size > 2 * OUTLIER * sizeOf(fields.get(fields.size() - 2))) {
            table.doubts()
                    .value(
                            largest.ref(),
                            TableMessages.LENGTH_IMPLAUSIBLE,
                            column,
                            largest.peek().orElseThrow());
        }
    }

    private static double sizeOf(Field field) {
        return field.peek().map(value -> Math.abs(value.doubleValue())).orElse(0.0);
    }
}
