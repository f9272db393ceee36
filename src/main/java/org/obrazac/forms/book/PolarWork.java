package org.obrazac.forms.book;

import static org.obrazac.result.Expression.bearing;
import static org.obrazac.result.Expression.constant;
import static org.obrazac.result.Expression.hypotenuse;
import static org.obrazac.result.Expression.input;
import static org.obrazac.result.Expression.solved;
import static org.obrazac.result.ResultColumn.filling;
import static org.obrazac.result.ResultColumn.named;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Angles;
import org.obrazac.core.Decimals;
import org.obrazac.core.Point;
import org.obrazac.core.book.BookCheck;
import org.obrazac.core.book.Earth;
import org.obrazac.core.book.Position;
import org.obrazac.core.book.Reading;
import org.obrazac.core.book.SetUp;
import org.obrazac.core.book.Shot;
import org.obrazac.core.book.Sight;
import org.obrazac.core.book.Source;
import org.obrazac.core.book.plane.Oriented;
import org.obrazac.core.book.plane.Placed;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.engine.output.Results;
import org.obrazac.result.Expression;
import org.obrazac.result.ResultCell;
import org.obrazac.result.ResultColumn;
import org.obrazac.result.ResultRow;
import org.obrazac.table.Column;
import org.obrazac.table.read.Row;
import org.obrazac.text.Message;
import org.obrazac.text.Records;

/**
 * States what is worked on paper beside one reading: its horizontal length, its bearing, its differences, and its point. Where the core
 * took a mean of several readings or sights, a result has no expression.
 */
final class PolarWork {
    /** A careful person rounds the orientation and the length before the coordinates, by so many metres. */
    private static final double ROUNDING_BY_HAND = 0.002;

    /** Horizontal, on the ground. */
    private static final ResultColumn LENGTH =
            BookColumns.metresInJson("length", BookTable.LENGTH).fills(BookTable.LENGTH);

    private static final ResultColumn ZERO = named("orientation", BookTable.ORIENTATION);
    private static final ResultColumn BEARING = filling(BookTable.BEARING);
    private static final ResultColumn DY = filling(CommonColumns.DY).decimals(3);
    private static final ResultColumn DX = filling(CommonColumns.DX).decimals(3);
    private static final ResultColumn Y = filling(BookTable.Y);
    private static final ResultColumn X = filling(BookTable.X);
    private static final ResultColumn HEIGHT = filling(BookTable.H);

    private final SolvedBook book;
    private final FormContext context;
    private final Results results;
    private final SetUp setUp;
    private final @Nullable Oriented oriented;
    private final @Nullable Expression zero;

    PolarWork(SetUp setUp, SolvedBook book, FormContext context) {
        this.book = book;
        this.context = context;
        this.results = context.results();
        this.setUp = setUp;
        this.oriented = book.placing().orientationOf(setUp).orElse(null);
        this.zero = oriented == null ? null : zeroOf(oriented);
    }

    /** The bearing of the circle's zero. */
    private Expression zeroOf(Oriented known) {
        if (known.on().isEmpty()) {
            return typed(setUp.row(), BookTable.ORIENTATION, known.zero());
        }
        Sight back = known.on().get(0);
        Position target = book.placing().point(back.target()).map(Placed::at).orElse(null);
        if (target == null || known.on().size() > 1 || back.shots().size() > 1) {
            return solved(known.zero());
        }
        Expression byBacksight = bearing(
                        coordinate(back.target(), CommonColumns.Y, target.y())
                                .minus(coordinate(
                                        setUp.station(),
                                        CommonColumns.Y,
                                        known.at().y())),
                        coordinate(back.target(), CommonColumns.X, target.x())
                                .minus(coordinate(
                                        setUp.station(),
                                        CommonColumns.X,
                                        known.at().x())))
                .minus(directionOf(back));
        return Math.abs(Angles.signed(byBacksight.number().doubleValue() - known.zero())) < 1e-3
                ? results.row().put(ZERO, byBacksight).unrounded()
                : solved(known.zero());
    }

    private Expression coordinate(String point, Column axis, double value) {
        return results.coordinate(point, axis, BigDecimal.valueOf(value));
    }

    private Expression typed(int row, Column column, double value) {
        return input(book.typed().cells().row(row), column, BigDecimal.valueOf(value));
    }

    private Expression typed(Source source, double value) {
        return input(book.typed().cells().of(source), BigDecimal.valueOf(value));
    }

    private Expression directionOf(Sight sight) {
        return sight.shots().size() > 1
                ? solved(sight.direction())
                : typed(sight.ofDirection().source(), sight.direction());
    }

    /** @param sight the one that begins with this reading, if any */
    void put(ResultRow row, Shot shot, @Nullable Sight sight) {
        boolean reduced = shot.lengthPart() == Source.Part.SLOPE;
        Double slope = shot.slope();
        Double zenith = shot.zenith();
        Double horizontal = shot.horizontal();
        Expression ofZenith = zenith == null
                ? null
                : typed(Reading.of(shot, shot.zenithPart()).source(), zenith);
        ResultCell length =
                row.put(LENGTH, horizontal).filledIf(reduced && (shot.length() == null || context.isAudit()));
        if (slope != null && ofZenith != null) {
            Expression sine = ofZenith.sin();
            length.follows(typed(shot.row(), BookTable.SLOPE, slope)
                            .times(sine.number().signum() < 0 ? sine.abs() : sine))
                    .within(1, ROUNDING_BY_HAND);
        } else if (horizontal != null) {
            length.follows(typed(shot.row(), BookTable.LENGTH, horizontal));
        }
        boolean gives = sight != null
                && book.placing()
                        .point(shot.target())
                        .filter(point -> point.from().contains(sight))
                        .isPresent();
        if (!gives) {
            length.mayBeLeftOut();
        }
        if (sight != null) {
            putPoint(row, sight, horizontal == null ? null : length.unrounded(), gives);
            book.levels().heightOf(shot.target()).ifPresent(height -> {
                ResultCell cell = row.put(HEIGHT, height).within(1, ROUNDING_BY_HAND);
                if (gives && ofZenith != null && horizontal != null && sight.carriesHeight()) {
                    followHeight(cell, shot, ofZenith, length.unrounded());
                } else {
                    cell.mayBeLeftOut();
                    context.points()
                            .heights()
                            .get(shot.target())
                            .ifPresent(known -> cell.inFormulas(input(known.cell(), known.value())));
                }
            });
        }
    }

    /** @param gives whether its target's position comes from this sight */
    private void putPoint(ResultRow row, Sight sight, @Nullable Expression length, boolean gives) {
        Optional<Point> position =
                book.placing().point(sight.target()).map(point -> point.at().rounded());
        Expression dy = null;
        Expression dx = null;
        if (oriented != null && zero != null && sight.hasDirection()) {
            ResultCell bearing = optional(
                    row.put(
                                    BEARING,
                                    oriented.bearing(sight),
                                    zero.plus(directionOf(sight)).withinTurn())
                            .asDirection(book.typed().format())
                            .within(1, 0),
                    gives);
            if (length != null) {
                double onGrid = book.lengths().of(sight);
                double factor = onGrid / length.number().doubleValue();
                Expression reach = Math.abs(factor - 1) < 1e-12
                        ? length
                        : Math.abs(factor - book.typed().settings().scale()) < 1e-12
                                ? length.times(constant(book.typed().settings().scale()))
                                : solved(onGrid);
                dy = optional(
                                row.put(DY, reach.times(bearing.unrounded().sin()))
                                        .within(1, ROUNDING_BY_HAND),
                                gives)
                        .unrounded();
                dx = optional(
                                row.put(DX, reach.times(bearing.unrounded().cos()))
                                        .within(1, ROUNDING_BY_HAND),
                                gives)
                        .unrounded();
            }
        }
        Placed target = book.placing().point(sight.target()).orElse(null);
        if (!gives
                && target != null
                && oriented != null
                && length != null
                && Math.abs(book.lengths().of(sight) - length.number().doubleValue()) < 1e-9) {
            Expression between = hypotenuse(
                    coordinate(target.name(), CommonColumns.Y, target.at().y())
                            .minus(coordinate(
                                    setUp.station(),
                                    CommonColumns.Y,
                                    oriented.at().y())),
                    coordinate(target.name(), CommonColumns.X, target.at().x())
                            .minus(coordinate(
                                    setUp.station(),
                                    CommonColumns.X,
                                    oriented.at().x())));
            results.addLive(
                    language -> setUp.station() + "–" + target.name(),
                    Message.named("book.control." + Records.nameOf(BookCheck.KNOWN_LENGTH)),
                    length.minus(between).rounded(3),
                    constant(Decimals.round(
                            book.typed().rules().ofPosition(between.number().doubleValue()), 3)));
        }
        if (position.isPresent()) {
            ResultCell y = row.put(Y, position.get().y()).within(1, ROUNDING_BY_HAND);
            ResultCell x = row.put(X, position.get().x()).within(1, ROUNDING_BY_HAND);
            if (gives && oriented != null && dy != null && dx != null) {
                y.followsIfItGivesThis(coordinate(
                                setUp.station(), CommonColumns.Y, oriented.at().y())
                        .plus(dy));
                x.followsIfItGivesThis(coordinate(
                                setUp.station(), CommonColumns.X, oriented.at().x())
                        .plus(dx));
            } else {
                y.mayBeLeftOut().follows(results.coordinate(sight.target(), CommonColumns.Y, y.number()));
                x.mayBeLeftOut().follows(results.coordinate(sight.target(), CommonColumns.X, x.number()));
            }
        }
    }

    /** These columns are filled only where the office's table has them. */
    private static ResultCell optional(ResultCell cell, boolean expected) {
        Row row = cell.sheetRow();
        cell.filledIf(row != null
                && row.table().has(Objects.requireNonNull(cell.column().filled())));
        return expected ? cell : cell.mayBeLeftOut();
    }

    /** By hand, the curvature of the earth is often left out. */
    private void followHeight(ResultCell height, Shot shot, Expression zenith, Expression length) {
        Double slope = shot.slope();
        double refraction = book.typed().rules().refraction();
        Expression curvature = constant(Decimals.round(Earth.curvature(1, refraction), 15))
                .times(length)
                .times(length);
        Expression rise = (slope != null
                        ? typed(shot.row(), BookTable.SLOPE, slope).times(zenith.cos())
                        : length.times(zenith.cos()).over(zenith.sin()))
                .plus(typed(
                        book.typed().cells().row(shot.row()).has(BookTable.INSTRUMENT_HEIGHT)
                                ? shot.row()
                                : setUp.row(),
                        BookTable.INSTRUMENT_HEIGHT,
                        Objects.requireNonNull(setUp.instrumentHeight())))
                .minus(typed(
                        shot.row(),
                        BookTable.TARGET_HEIGHT,
                        Objects.requireNonNull(shot.aim().targetHeight())));
        context.points()
                .heights()
                .get(setUp.station())
                .ifPresent(station -> height.followsIfItGivesThis(
                        input(station.cell(), station.value()).plus(rise).plus(curvature)));
        height.within(1, ROUNDING_BY_HAND + curvature.number().abs().doubleValue());
    }
}
