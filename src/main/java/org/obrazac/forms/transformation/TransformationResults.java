package org.obrazac.forms.transformation;

import static org.obrazac.result.ResultColumn.filling;
import static org.obrazac.result.ResultColumn.named;
import static org.obrazac.text.messages.ProtocolMessages.PROTOCOL_VALUE;
import static org.obrazac.text.messages.TransformationMessages.TRANSFORMATION_NEW_POINTS;
import static org.obrazac.text.messages.TransformationMessages.TRANSFORMATION_PARAMETER;
import static org.obrazac.text.messages.TransformationMessages.TRANSFORMATION_SHEET;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.core.Point;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.engine.datums.ParameterLine;
import org.obrazac.engine.output.Results;
import org.obrazac.result.ResultCell;
import org.obrazac.result.ResultColumn;
import org.obrazac.result.ResultRow;
import org.obrazac.result.ResultTable;
import org.obrazac.text.AngleFormat;
import org.obrazac.text.AngleUnit;
import org.obrazac.text.Message;
import org.obrazac.text.Text;

/** The results of a transformation: its parameters, its common points with their residuals, and its new points. */
final class TransformationResults {
    private static final String JSON_KEY = "transformations";
    private static final ResultColumn POINT = named("point").inJson("name");
    private static final ResultColumn SOURCE_Y = named("sourceY");
    private static final ResultColumn SOURCE_X = named("sourceX");
    private static final ResultColumn GIVEN_Y = named("y");
    private static final ResultColumn GIVEN_X = named("x");
    private static final ResultColumn Y =
            filling(TransformationTables.Y).id("y").inJson().cited();
    private static final ResultColumn X =
            filling(TransformationTables.X).id("x").inJson().cited();
    private static final ResultColumn RESIDUAL_Y =
            filling(TransformationTables.RESIDUAL_Y).id("vy").inJson().cited();
    private static final ResultColumn RESIDUAL_X =
            filling(TransformationTables.RESIDUAL_X).id("vx").inJson().cited();
    private static final ResultColumn RESIDUAL = named("v");
    private static final ResultColumn REMARK = named("remark");

    private static final ResultColumn TITLE = named("title");
    private static final ResultColumn FORMULAS = named("formulas");
    private static final ResultColumn PARAMETERS = named("parameters");

    /** Whether sourceY is a longitude and sourceX a latitude. */
    private static final ResultColumn GEOGRAPHIC = named("geographic");

    /** Whether its points are in form 25. */
    private static final ResultColumn LISTED = named("listed").inJson();

    private static final ResultColumn COMMON_POINTS = named("commonPoints").inJson();
    private static final ResultColumn POINTS = named("points").inJson();
    private static final ResultColumn RESIDUALS = named("residuals");

    private static final ResultColumn PARAMETER_ID = named("id");
    private static final ResultColumn PARAMETER = named("name", TRANSFORMATION_PARAMETER);
    private static final ResultColumn VALUE = named("value", PROTOCOL_VALUE).cited();

    private final Solution solution;
    private final TypedTransformation typed;
    private final Results results;
    private final @Nullable FitWork work;

    private TransformationResults(Solution solution, Results results) {
        this.solution = solution;
        this.typed = solution.typed();
        this.results = results;
        this.work = Optional.ofNullable(solution.fit())
                .map(fit -> new FitWork(typed, fit, results))
                .orElse(null);
    }

    static void write(Solution solution, boolean listed, Results results) {
        new TransformationResults(solution, results).write(listed);
    }

    private void write(boolean listed) {
        ResultRow whole = results.add(JSON_KEY, new ResultRow());
        Map<String, ResultCell> described = new HashMap<>();
        solution.description()
                .forEach((key, value) -> described.put(key, whole.put(named(key).inJson(), value)));
        ResultTable parameters = new ResultTable("", solution.title(), PARAMETER, VALUE);
        for (ParameterLine line : solution.parameters()) {
            ResultCell inJson = described.get(line.id());
            boolean same = inJson != null
                    && line.value() instanceof BigDecimal
                    && inJson.value().equals(line.value());
            parameters.add(line.name(), same ? inJson : line.value()).put(PARAMETER_ID, line.id());
        }
        results.addSection(
                "transformation",
                whole.with(TITLE, solution.title())
                        .with(FORMULAS, solution.formulas())
                        .with(PARAMETERS, parameters.rows())
                        .with(GEOGRAPHIC, typed.isGeographic())
                        .with(LISTED, listed)
                        .with(
                                POINTS,
                                typed.newPoints().stream().map(this::newPoint).toList())
                        .with(
                                COMMON_POINTS,
                                typed.commonPoints().stream()
                                        .map(this::commonPoint)
                                        .toList())
                        .with(RESIDUALS, typed.commonPoints().isEmpty() ? null : ResidualSketch.of(solution)));
        // Each transformation has a sheet of its own, numbered from the second on.
        int number = results.count(JSON_KEY);
        results.addSheet(
                language -> Message.of(TRANSFORMATION_SHEET).in(language) + (number == 1 ? "" : " " + number),
                List.of(parameters.listing()));
        results.addHeadline(solution.title(), typed.newPoints().size(), Message.of(TRANSFORMATION_NEW_POINTS));
        parameters.rows().stream()
                .filter(row -> Set.of("m0", "accuracy")
                        .contains((String) row.get(PARAMETER_ID).value()))
                .forEach(row -> results.addHeadline((Text) row.get(PARAMETER).value(), row.get(VALUE)));
        solution.checks().forEach(results::add);
        if (!solution.controlled()) {
            typed.newPoints().forEach(point -> results.addUncontrolled(point.name()));
        }
    }

    private ResultRow rowOf(TypedPoint point) {
        return results.row(point.row())
                .with(POINT, point.name())
                .with(SOURCE_Y, source(point.source().y()))
                .with(SOURCE_X, source(point.source().x()))
                .with(REMARK, point.row().field(CommonColumns.REMARK).cell().text());
    }

    /** By hand, the parameters are rounded before they are used. */
    private ResultRow newPoint(TypedPoint point) {
        ResultRow row = rowOf(point);
        List<ResultCell> cells = List.of(
                row.put(Y, solution.position(point).y()),
                row.put(X, solution.position(point).x()));
        for (int axis = 0; axis < cells.size(); axis++) {
            cells.get(axis).within(1, 0);
            if (work != null) {
                cells.get(axis).follows(work.image(point, axis));
            }
        }
        return row;
    }

    /** By hand, residuals are counted either way. */
    private ResultRow commonPoint(TypedPoint point) {
        Point given = solution.position(point).padded(solution.decimals());
        Point residual = solution.residual(point).rounded(Math.max(3, solution.decimals()));
        ResultRow row = rowOf(point)
                .with(GIVEN_Y, given.y())
                .with(GIVEN_X, given.x())
                .with(RESIDUAL, ResidualControl.size(solution.residual(point)));
        List<ResultCell> cells = List.of(row.put(RESIDUAL_Y, residual.y()), row.put(RESIDUAL_X, residual.x()));
        for (int axis = 0; axis < cells.size(); axis++) {
            cells.get(axis).within(0, Math.pow(10, -solution.decimals())).eitherSign(typed.table());
            if (work != null) {
                cells.get(axis).follows(FitWork.given(point).get(axis).minus(work.image(point, axis)));
            }
        }
        return row.failedIf(solution.failed().contains(point));
    }

    private Object source(BigDecimal value) {
        return typed.isGeographic()
                ? new AngleFormat(AngleUnit.SEXAGESIMAL, 5).text(value.multiply(BigDecimal.valueOf(3600)))
                : Decimals.padded(value, solution.decimals());
    }
}
