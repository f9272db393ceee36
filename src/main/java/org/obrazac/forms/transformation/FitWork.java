package org.obrazac.forms.transformation;

import static org.obrazac.result.Expression.constant;
import static org.obrazac.result.Expression.input;
import static org.obrazac.result.Expression.solved;
import static org.obrazac.result.Expression.sum;
import static org.obrazac.result.ResultColumn.named;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.obrazac.core.Point;
import org.obrazac.core.grid.PlaneFit;
import org.obrazac.engine.output.Results;
import org.obrazac.result.Expression;
import org.obrazac.result.ResultCell;
import org.obrazac.result.ResultColumn;
import org.obrazac.table.Unit;
import org.obrazac.text.messages.FillingMessages;

/** States how a fit is worked on paper: its centroids and its factors, from which each point follows. */
final class FitWork {
    private static final ResultColumn CENTRE = named("centre", FillingMessages.WORKINGS_CENTROID);
    private static final ResultColumn FACTOR = named("factor");

    private final Results results;
    private final List<Expression> sourceCentre;
    private final List<Expression> targetCentre;

    /** a, b, c and d. */
    private final List<Expression> factors;

    FitWork(TypedTransformation typed, PlaneFit fit, Results results) {
        this.results = results;
        List<TypedPoint> common = typed.commonPoints();
        sourceCentre = centreOf(common, FitWork::source);
        targetCentre = centreOf(common, FitWork::given);
        ResultCell a = results.row()
                .put(FACTOR.headed("a"), fit.a())
                .decimals(FitSolver.FACTOR_DECIMALS)
                .within(1, 0);
        ResultCell b = results.row()
                .put(FACTOR.headed("b"), fit.b())
                .decimals(FitSolver.FACTOR_DECIMALS)
                .within(1, 0);
        if (fit.model() == PlaneFit.Model.AFFINE) {
            factors = List.of(a.unrounded(), b.unrounded(), solved(fit.c()), solved(fit.d()));
            return;
        }
        factors = List.of(a.unrounded(), b.unrounded(), b.unrounded().negated(), a.unrounded());
        if (typed.points().stream().allMatch(point -> point.row().labels().isEmpty())) {
            results.answer(typed.table(), TransformationTables.namesFactor(0), a, Unit.OTHER);
            // Which way the rotation counts is a convention.
            results.answer(typed.table(), TransformationTables.namesFactor(1), b.eitherSign(b), Unit.OTHER);
        }
        if (fit.model() == PlaneFit.Model.HELMERT) {
            followCommonPoints(a, b, common);
        }
    }

    static List<Expression> source(TypedPoint point) {
        return List.of(
                input(point.row(), TransformationTables.SOURCE_Y, point.source().y()),
                input(point.row(), TransformationTables.SOURCE_X, point.source().x()));
    }

    static List<Expression> given(TypedPoint point) {
        Point given = Objects.requireNonNull(point.given());
        return List.of(
                input(point.row(), TransformationTables.Y, given.y()),
                input(point.row(), TransformationTables.X, given.x()));
    }

    private List<Expression> centreOf(List<TypedPoint> common, Function<TypedPoint, List<Expression>> side) {
        return IntStream.range(0, 2)
                .<Expression>mapToObj(axis -> results.row()
                        .put(
                                CENTRE,
                                sum(common.stream()
                                                .map(point -> side.apply(point).get(axis))
                                                .toList())
                                        .over(constant(BigDecimal.valueOf(common.size()))))
                        .unrounded())
                .toList();
    }

    private void followCommonPoints(ResultCell a, ResultCell b, List<TypedPoint> common) {
        List<Expression> cosines = new ArrayList<>();
        List<Expression> sines = new ArrayList<>();
        List<Expression> squares = new ArrayList<>();
        for (TypedPoint point : common) {
            Expression y = source(point).get(0).minus(sourceCentre.get(0));
            Expression x = source(point).get(1).minus(sourceCentre.get(1));
            Expression east = given(point).get(0).minus(targetCentre.get(0));
            Expression north = given(point).get(1).minus(targetCentre.get(1));
            cosines.add(east.times(y).plus(north.times(x)));
            sines.add(east.times(x).minus(north.times(y)));
            squares.add(y.times(y).plus(x.times(x)));
        }
        a.follows(sum(cosines).over(sum(squares)));
        b.follows(sum(sines).over(sum(squares)));
    }

    /** Where a point is carried to, along Y for the axis 0 and along X for 1. */
    Expression image(TypedPoint point, int axis) {
        return targetCentre
                .get(axis)
                .plus(factors.get(2 * axis).times(source(point).get(0).minus(sourceCentre.get(0))))
                .plus(factors.get(2 * axis + 1).times(source(point).get(1).minus(sourceCentre.get(1))));
    }
}
