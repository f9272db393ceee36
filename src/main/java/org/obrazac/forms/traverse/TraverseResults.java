package org.obrazac.forms.traverse;

import static org.obrazac.result.Expression.bearing;
import static org.obrazac.result.Expression.constant;
import static org.obrazac.result.Expression.input;
import static org.obrazac.result.Expression.solved;
import static org.obrazac.result.ResultColumn.filling;
import static org.obrazac.result.ResultColumn.named;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.core.Point;
import org.obrazac.core.traverse.SideControls;
import org.obrazac.core.traverse.Traverse;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.engine.output.CommonResults;
import org.obrazac.engine.output.Results;
import org.obrazac.result.Apportionment;
import org.obrazac.result.Expression;
import org.obrazac.result.ResultCell;
import org.obrazac.result.ResultColumn;
import org.obrazac.result.ResultRow;
import org.obrazac.table.read.Row;
import org.obrazac.table.values.TypedAngle;
import org.obrazac.text.AngleFormat;
import org.obrazac.text.AngleUnit;

/**
 * The results of one traverse on form 19: a row for each point, with the side that leaves it, and the footer. They are stated column
 * by column, which is the order in which columns are added to a sheet that lacks them. Angles are as the sheet has them, on the left
 * or on the right of the way, while the protocol prints those on the left.
 */
final class TraverseResults {
    static final ResultColumn POINT = CommonResults.POINT;
    static final ResultColumn ANGLE = filling(TraverseTable.ANGLE);
    static final ResultColumn ANGLE_CORRECTION = filling(TraverseTable.V_BETA);
    static final ResultColumn BEARING = filling(CommonColumns.BEARING)
            .inJson("bearing", seconds -> seconds.divide(BigDecimal.valueOf(3600), 9, RoundingMode.HALF_UP));
    static final ResultColumn LENGTH = filling(CommonColumns.LENGTH).inJson().cited();

    /** |Δy′| + |Δx′|, which the next must equal. */
    static final ResultColumn SIZES = filling(TraverseTable.SIZES);

    static final ResultColumn CONTROL_SUM =
            filling(TraverseTable.CONTROL_SUM).inJson().cited();
    private static final ResultColumn P1 = named("p1").inJson();
    private static final ResultColumn P2 = named("p2").inJson();
    private static final ResultColumn CZECH_SUM = named("czechSum").inJson();
    private static final Expression HALF_TURN = constant(Decimals.half(AngleUnit.TURN));

    private final ComputedTraverse computed;
    private final TypedTraverse typed;
    private final Traverse traverse;
    private final AngleFormat format;
    private final int sides;
    private final @Nullable ResultRow back;
    private final List<ResultRow> course;
    private final @Nullable ResultRow fore;
    private final Footer footer;
    private final Results results;

    /** The bearings at both ends with all their digits, from which the core takes the angular misclosure. */
    private final Map<ResultRow, Expression> givenBearings = new HashMap<>();

    TraverseResults(ComputedTraverse computed, FormContext context) {
        this.computed = computed;
        results = context.results();
        typed = computed.typed();
        traverse = computed.traverse();
        format = computed.format();
        sides = traverse.legs().size();
        Function<Station, ResultRow> row =
                station -> context.results().row(station.row()).with(POINT, station.name());
        back = Optional.ofNullable(typed.back()).map(row).orElse(null);
        course = typed.course().stream().map(row).toList();
        fore = Optional.ofNullable(typed.fore()).map(row).orElse(null);
        putSides();
        putAngles();
        putCoordinates();
        followGivenBearings();
        putAngleCorrections();
        IntStream.range(0, sides).forEach(this::putCorrectionsAndControls);
        footer = new Footer(this, context);
        shareMisclosures();
    }

    ComputedTraverse computed() {
        return computed;
    }

    /** The orientation point before the start. */
    Optional<ResultRow> back() {
        return Optional.ofNullable(back);
    }

    /** From the start to the end. */
    List<ResultRow> course() {
        return course;
    }

    /** The rows of the course that a side leaves. */
    List<ResultRow> sides() {
        return course.subList(0, sides);
    }

    Optional<ResultRow> fore() {
        return Optional.ofNullable(fore);
    }

    Footer footer() {
        return footer;
    }

    /** −1 under angles on the right of the way, whose sums and corrections have the other sign. */
    int sense() {
        return TraverseTable.isRightHanded(typed.start().row()) ? -1 : 1;
    }

    /** The same angle, counted on the other side of the way where the sheet counts so. */
    Expression turned(Expression angle) {
        return sense() < 0 ? angle.negated() : angle;
    }

    private void putSides() {
        if (back != null) {
            back.put(BEARING, traverse.backBearing())
                    .asAngle(format)
                    .in(Objects.requireNonNull(typed.back()).bearingRow())
                    .filledIf(!computed.backBearingGiven());
        }
        for (int i = 0; i < sides; i++) {
            Traverse.Leg leg = traverse.legs().get(i);
            Station station = typed.course().get(i);
            ResultRow row = course.get(i)
                    .with(CommonResults.FROM, station.name())
                    .with(CommonResults.TO, typed.course().get(i + 1).name());
            ResultCell bearing = row.put(BEARING, leg.bearing())
                    .asAngle(format)
                    .in(station.bearingRow())
                    .filledIf(traverse.measured().sides().get(i).bearing() == null);
            ResultCell length = row.put(LENGTH, lengthOf(station, leg.length()))
                    .in(station.sideRow())
                    .filledIf(!station.sideRow().has(CommonColumns.LENGTH));
            for (Axis axis : Axis.BOTH) {
                row.put(
                                axis.difference(),
                                axis.of(leg.difference()),
                                length.times(axis.projection(bearing)).rounded(computed.decimals()))
                        .in(station.sideRow());
            }
        }
        Station end = typed.end();
        course.get(sides)
                .put(BEARING, traverse.endBearing())
                .asAngle(format)
                .in(end.bearingRow())
                .filledIf(end.hasOwnRow() && (computed.forePoint() != null || end.bearing() == null));
    }

    private void putAngles() {
        for (int i = 0; i <= sides; i++) {
            Station station = typed.course().get(i);
            TypedAngle angle = station.angle();
            if (angle != null) {
                BigDecimal left = format.round(angle.seconds());
                course.get(i)
                        .put(
                                ANGLE,
                                typedOrOfBook(
                                        station.hasAngleFromBook() ? null : angle,
                                        sense() < 0 ? format.bearing(left.negate()) : left))
                        .asAngle(format)
                        .printedAs(format.text(left))
                        .filledIf(station.hasAngleFromBook());
            }
        }
    }

    private void putCoordinates() {
        for (int i = 0; i <= sides; i++) {
            putPosition(course.get(i), typed.course().get(i), computed.position(i));
        }
        putPosition(back, typed.back(), computed.backPoint());
        putPosition(fore, typed.fore(), computed.forePoint());
    }

    private void putPosition(@Nullable ResultRow row, @Nullable Station station, @Nullable Point position) {
        if (row != null && station != null && position != null) {
            for (Axis axis : Axis.BOTH) {
                row.put(
                                axis.coordinate(),
                                results.coordinate(
                                        station.point(),
                                        Objects.requireNonNull(axis.coordinate().filled()),
                                        axis.of(position.padded(computed.decimals()))))
                        .filledIf(station.hasOwnRow() && station.point().typed() == null);
            }
        }
    }

    private static Expression typedOrOfBook(@Nullable TypedAngle typed, BigDecimal seconds) {
        return typed == null ? solved(seconds) : input(typed.ref(), seconds);
    }

    /** A length that was measured twice, reduced or taken from the field book is not what one cell holds. */
    private static Expression lengthOf(Station station, BigDecimal length) {
        boolean once = station.sideRow()
                .table()
                .binding(CommonColumns.LENGTH)
                .filter(binding -> !binding.isRepeated())
                .isPresent();
        return once && station.sideRow().has(CommonColumns.LENGTH)
                ? input(station.sideRow(), CommonColumns.LENGTH, length)
                : solved(length);
    }

    /** A bearing that no angle gives is typed, or lies between two given points. */
    private void followGivenBearings() {
        if (back != null) {
            followGiven(back, Objects.requireNonNull(typed.back()), course.get(0));
        }
        for (int i = 0; i <= sides; i++) {
            followGiven(course.get(i), typed.course().get(i), i == sides ? fore : null);
        }
    }

    private void followGiven(ResultRow row, Station station, @Nullable ResultRow next) {
        TypedAngle given = station.bearing();
        row.find(BEARING).ifPresent(bearing -> {
            if (!bearing.isFilled() && given != null) {
                givenBearings.put(row, input(given.ref(), given.seconds()));
                bearing.follows(input(given.ref(), bearing.number()));
            } else if (next != null && next.has(CommonResults.Y) && row.has(CommonResults.Y)) {
                Expression between = bearing(
                        next.get(CommonResults.Y).minus(row.get(CommonResults.Y)),
                        next.get(CommonResults.X).minus(row.get(CommonResults.X)));
                givenBearings.put(row, between);
                bearing.mayBeLeftOut().follows(between);
            }
        });
    }

    /** By how much the given bearing at the end differs from the one that the closing angles start from, as the sheet counts angles. */
    Expression givenTurn() {
        ResultRow first = back != null && traverse.measured().firstClosingAngle() == 0 ? back : course.get(0);
        Function<ResultRow, Expression> given = row -> givenBearings.getOrDefault(row, solved(row.number(BEARING)));
        return typed.closesOnFirstSide()
                ? constant(BigDecimal.ZERO)
                : turned(given.apply(course.get(sides)).minus(given.apply(first)));
    }

    private void putAngleCorrections() {
        for (int i = 0; i <= sides; i++) {
            BigDecimal correction = computed.angleCorrection(i);
            if (correction != null) {
                course.get(i)
                        .put(ANGLE_CORRECTION, sense() < 0 ? correction.negate() : correction)
                        .asSmallAngle(format)
                        .printedAs(format.smallText(correction));
            }
        }
        for (int i = 0; i < sides; i++) {
            if (traverse.measured().sides().get(i).angle() != null) {
                course.get(i).get(BEARING).follows(carriedOn(i, course.get(i))).within(1, 0);
            }
        }
        course.get(sides).find(BEARING).ifPresent(last -> {
            Expression reached = carriedOn(sides, course.get(typed.course().indexOf(typed.closing())));
            Expression given = last.expression();
            // The angles are carried on from a rounded bearing, and so may end a unit beside the given one.
            if (traverse.angularMisclosure() == null || (given != null && !last.isGivenBy(given))) {
                last.follows(reached).within(1, 0);
            } else { // It is given by the coordinates, but may be written as the angles reach it.
                last.orAs(reached).inFormulas(reached);
            }
        });
    }

    /** The bearing that leaves a point: the one that arrives, turned by the corrected angle in this row. */
    private Expression carriedOn(int point, ResultRow withAngle) {
        ResultRow before = point == 0 ? Objects.requireNonNull(back) : course.get(point - 1);
        Expression angle =
                withAngle.find(ANGLE_CORRECTION).map(withAngle.get(ANGLE)::plus).orElse(withAngle.get(ANGLE));
        // Angles from a field book have more digits than are printed, and the bearings carry them on.
        ResultCell last = before.get(BEARING);
        return (Decimals.same(last.unrounded().number(), last.number()) ? last : last.unrounded())
                .plus(turned(angle))
                .plus(HALF_TURN)
                .withinTurn();
    }

    private void putCorrectionsAndControls(int side) {
        Traverse.Leg leg = traverse.legs().get(side);
        Row sideRow = typed.course().get(side).sideRow();
        ResultRow row = course.get(side);
        boolean closed = traverse.misclosure() != null;
        for (Axis axis : Axis.BOTH) {
            ResultCell correction = row.put(axis.correction(), axis.of(leg.correction()))
                    .in(sideRow)
                    .filledIf(closed)
                    .follows(constant(BigDecimal.ZERO));
            Expression step = row.get(axis.difference()).plus(correction);
            row.put(axis.corrected(), step);
            if (side + 1 < sides || !closed) {
                course.get(side + 1)
                        .get(axis.coordinate())
                        .follows(row.get(axis.coordinate()).plus(step));
            }
        }
        SideControls controls = SideControls.of(leg.bearing(), leg.length());
        boolean printed = typed.rules().printed().contains(PrintedControl.SUM);
        int finer = computed.decimals() + 3;
        ResultCell bearing = row.get(BEARING);
        row.put(
                        SIZES,
                        row.get(Axis.Y.difference())
                                .abs()
                                .plus(row.get(Axis.X.difference()).abs()))
                .in(sideRow)
                .filledIf(printed);
        row.put(
                        CONTROL_SUM.inJson(CONTROL_SUM.id(), finer),
                        controls.sum(),
                        row.get(LENGTH)
                                .times(bearing.sin().abs().plus(bearing.cos().abs())))
                .decimals(computed.decimals())
                .in(sideRow)
                .filledIf(printed);
        row.with(P1, Decimals.round(controls.p1(), finer))
                .with(P2, Decimals.round(controls.p2(), finer))
                .with(CZECH_SUM, Decimals.round(controls.czech(), finer));
    }

    /** The angles share their misclosure equally, and the differences theirs by length. The core gives out the odd units. */
    private void shareMisclosures() {
        List<ResultCell> corrections = course.stream()
                .flatMap(row -> row.find(ANGLE_CORRECTION).stream())
                .toList();
        footer.find(TraverseTable.MISCLOSURE, ANGLE)
                .ifPresent(misclosure ->
                        share(corrections, Apportionment.equally(misclosure, corrections.size(), format.step())));
        List<ResultCell> lengths = sides().stream().map(row -> row.get(LENGTH)).toList();
        for (Axis axis : Axis.BOTH) {
            footer.find(TraverseTable.MISCLOSURE, axis.difference())
                    .ifPresent(misclosure -> share(
                            sides().stream()
                                    .map(row -> row.get(axis.correction()))
                                    .toList(),
                            new Apportionment(
                                    misclosure,
                                    lengths,
                                    footer.find(TraverseTable.IS, LENGTH).orElseThrow(),
                                    BigDecimal.ONE.movePointLeft(computed.decimals()))));
        }
    }

    private static void share(List<ResultCell> corrections, Apportionment shared) {
        IntStream.range(0, corrections.size())
                .forEach(i ->
                        corrections.get(i).follows(shared.share(i)).asChoice().within(1, 0));
    }
}
