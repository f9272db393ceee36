package org.obrazac.forms.detail;

import static org.obrazac.engine.output.CommonResults.NAME;
import static org.obrazac.engine.output.CommonResults.POINT;
import static org.obrazac.engine.output.CommonResults.X;
import static org.obrazac.engine.output.CommonResults.Y;
import static org.obrazac.result.Expression.constant;
import static org.obrazac.result.Expression.hypotenuse;
import static org.obrazac.result.Expression.input;
import static org.obrazac.result.ResultColumn.filling;
import static org.obrazac.result.ResultColumn.like;
import static org.obrazac.result.ResultColumn.named;
import static org.obrazac.text.messages.DetailMessages.DETAIL_ROWS_AGREE;
import static org.obrazac.text.messages.DetailMessages.LINE_CLOSURE;
import static org.obrazac.text.messages.DetailMessages.LINE_CONTROL_BACK;
import static org.obrazac.text.messages.DetailMessages.LINE_CONTROL_LENGTH;
import static org.obrazac.text.messages.DetailMessages.LINE_FACTORS;
import static org.obrazac.text.messages.DetailMessages.LINE_NAME;
import static org.obrazac.text.messages.DetailMessages.LINE_OVER_LIMIT;
import static org.obrazac.text.messages.DetailMessages.LINE_VALUE;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.obrazac.core.Decimals;
import org.obrazac.core.Point;
import org.obrazac.core.detail.MeasuringLine;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.engine.output.CommonResults;
import org.obrazac.engine.output.Results;
import org.obrazac.engine.points.PointEntry;
import org.obrazac.engine.points.Points;
import org.obrazac.engine.trace.Trace;
import org.obrazac.engine.trace.TypedValue;
import org.obrazac.report.Listing;
import org.obrazac.report.Sketch;
import org.obrazac.result.Check;
import org.obrazac.result.Expression;
import org.obrazac.result.ResultCell;
import org.obrazac.result.ResultColumn;
import org.obrazac.result.ResultRow;
import org.obrazac.result.ResultTable;
import org.obrazac.text.Message;
import org.obrazac.text.Text;

/** The results of form 22: a row for each line, and a table of its points. */
final class LineResults {
    private static final ResultColumn TAPED = named("taped").inJson();
    private static final ResultColumn LENGTH = named("length").inJson();
    private static final ResultColumn MISCLOSURE = named("misclosure").inJson();
    private static final ResultColumn LIMIT = named("limit").inJson();
    private static final ResultColumn CHAINAGE = like(LineTable.DISTANCE);
    private static final ResultColumn OFFSET = like(LineTable.OFFSET);

    private static final ResultColumn DY = filling(CommonColumns.DY);
    private static final ResultColumn DX = filling(CommonColumns.DX);

    /** By hand, the factors o and a have five decimals. */
    private static final double ROUNDED_FACTOR = 0.5e-5;

    private record LineView(Listing listing, Text closure, boolean holds, Text factors, Sketch sketch) {}

    private record Data(List<LineView> lines) {}

    private final TypedLine typed;
    private final MeasuringLine line;
    private final int decimals;
    private final Results results;
    private final Text title;

    private LineResults(TypedLine typed, FormContext context) {
        this.typed = typed;
        this.line = typed.resolved(context.points());
        this.decimals = typed.decimals(line);
        this.results = context.results();
        this.title = Message.of(LINE_NAME, typed.name());
    }

    static void write(List<TypedLine> lines, FormContext context) {
        context.results()
                .addSection(
                        "lines",
                        new Data(lines.stream()
                                .map(line -> new LineResults(line, context).write(context.points()))
                                .toList()));
    }

    private LineView write(Points register) {
        ResultRow whole = results.add("lines", new ResultRow()).with(NAME, typed.name());
        ResultCell taped =
                whole.put(TAPED, input(typed.end().row(), LineTable.DISTANCE, Decimals.padded(line.taped(), decimals)));
        ResultCell length = whole.put(LENGTH, Decimals.round(line.length(), decimals));
        BigDecimal misclosure = whole.put(MISCLOSURE, length.minus(taped)).number();
        BigDecimal limit = whole.put(
                        LIMIT, Decimals.round(typed.limit().at(line.taped().doubleValue()), decimals))
                .number();
        Check closure = Check.measurement(title, LINE_CONTROL_LENGTH).saying(LINE_VALUE, misclosure, limit);
        closure.within(misclosure, limit)
                .elseError(
                        typed.end().row().ref(LineTable.DISTANCE),
                        LINE_OVER_LIMIT,
                        typed.name(),
                        taped.number(),
                        length.number(),
                        misclosure,
                        limit);
        results.add(closure);
        // The line's length says nothing of a point's own chainage and offset.
        typed.points().stream()
                .map(TypedLine.Measure::name)
                .filter(name -> !register.isConfirmed(name))
                .forEach(results::addUncontrolled);
        Sketch sketch = sketch();
        results.sketch().add(sketch);
        return new LineView(
                points(taped).listing(),
                Message.of(
                        LINE_CLOSURE,
                        length.number(),
                        taped.number(),
                        misclosure,
                        typed.limit().formula(),
                        limit),
                !closure.fails(),
                Message.of(LINE_FACTORS, Decimals.round(line.o(), 6), Decimals.round(line.a(), 6)),
                sketch);
    }

    private ResultTable points(ResultCell taped) {
        ResultTable table = new ResultTable("line", title, POINT, CHAINAGE, OFFSET, Y, X);
        ResultRow start = table.append(end(typed.start(), line.start(), BigDecimal.valueOf(0, decimals)));
        ResultRow end = end(typed.end(), line.end(), taped.number());
        Expression alongY = end.get(Y).minus(start.get(Y));
        Expression alongX = end.get(X).minus(start.get(X));
        Expression o = results.row().put(named("o", "o"), alongY.over(taped)).unrounded();
        Expression a = results.row().put(named("a", "a"), alongX.over(taped)).unrounded();
        results.addLive(
                title,
                LINE_CONTROL_LENGTH,
                hypotenuse(alongY, alongX).rounded(decimals).minus(taped),
                typed.limit().at(taped).rounded(decimals));
        Check wayBack = Check.arithmetic(title, LINE_CONTROL_BACK).counting(DETAIL_ROWS_AGREE);
        for (TypedLine.Measure point : typed.points()) {
            ResultRow row = table.append(results.row(point.row())).with(POINT, point.name());
            ResultCell chainage = row.put(
                    CHAINAGE, input(point.row(), LineTable.DISTANCE, Decimals.padded(point.distance(), decimals)));
            ResultCell offset = row.put(
                    OFFSET,
                    point.row().has(LineTable.OFFSET)
                            ? input(point.row(), LineTable.OFFSET, Decimals.padded(point.offset(), decimals))
                            : constant(BigDecimal.valueOf(0, decimals)));
            Point position = line.at(point.distance(), point.offset(), decimals);
            double byHand = ROUNDED_FACTOR
                    * (point.distance().abs().doubleValue()
                            + point.offset().abs().doubleValue());
            putAxis(row, DY, Y, position.y(), start.get(Y), o.times(chainage).plus(a.times(offset)), byHand);
            putAxis(row, DX, X, position.x(), start.get(X), a.times(chainage).minus(o.times(offset)), byHand);
            wayBack.that(line.confirms(point.distance(), point.offset(), position))
                    .marking(row);
        }
        if (wayBack.isMade()) {
            results.add(wayBack);
        }
        List<ResultRow> points = List.copyOf(table.rows());
        results.whenAudited(trace -> {
            followSteps(points, DY, Y, trace);
            followSteps(points, DX, X, trace);
        });
        table.append(end);
        return table;
    }

    /** A difference from the line's start is filled only where the office's table has its column. By hand, each of its two products is rounded. */
    private static void putAxis(
            ResultRow row,
            ResultColumn difference,
            ResultColumn axis,
            BigDecimal coordinate,
            ResultCell start,
            Expression fromStart,
            double byHand) {
        boolean written = Objects.requireNonNull(row.source()).table().has(Objects.requireNonNull(difference.filled()));
        ResultCell step = row.put(difference, coordinate.subtract(start.number()), fromStart)
                .filledIf(written)
                .within(0.5, byHand);
        row.put(axis, coordinate, start.plus(step)).within(0.5, byHand);
    }

    /** On the paper form, each difference leads from the point before. */
    private static void followSteps(List<ResultRow> rows, ResultColumn difference, ResultColumn axis, Trace trace) {
        Function<ResultRow, BigDecimal> written =
                row -> trace.typed(row.get(axis)).map(TypedValue::value).orElse(row.number(axis));
        int votes = 0;
        for (int i = 2; i < rows.size(); i++) {
            ResultCell own = rows.get(i).get(difference);
            BigDecimal reached = written.apply(rows.get(i));
            BigDecimal fromStart = reached.subtract(written.apply(rows.get(0)));
            BigDecimal fromBefore = reached.subtract(written.apply(rows.get(i - 1)));
            votes += trace.typed(own)
                    .map(typed -> typed.value()
                            .subtract(fromStart)
                            .abs()
                            .compareTo(typed.value().subtract(fromBefore).abs()))
                    .orElse(0);
        }
        for (int i = rows.size() - 1; votes > 0 && i >= 2; i--) {
            ResultCell own = rows.get(i).get(difference);
            trace.workedAs(
                    own.within(1.5, own.byHand().absolute()),
                    Objects.requireNonNull(own.expression())
                            .minus(Objects.requireNonNull(
                                    rows.get(i - 1).get(difference).expression())));
            rows.get(i).get(axis).follows(rows.get(i - 1).get(axis).plus(own));
        }
    }

    private ResultRow end(PointEntry entry, Point position, BigDecimal chainage) {
        return CommonResults.withPosition(results.row(entry.row()), entry, position.padded(decimals), results)
                .with(POINT, entry.name())
                .with(CHAINAGE, chainage)
                .asTotal();
    }

    private Sketch sketch() {
        List<Sketch.Shape> shapes = new ArrayList<>();
        List<Sketch.Mark> marks = new ArrayList<>();
        shapes.add(Sketch.Shape.line(Sketch.Spot.of(List.of(line.start(), line.end())), Sketch.Pen.THIN));
        marks.add(new Sketch.Mark(Sketch.Spot.of(line.start()), typed.start().name(), Sketch.Symbol.TRIANGLE));
        marks.add(new Sketch.Mark(Sketch.Spot.of(line.end()), typed.end().name(), Sketch.Symbol.TRIANGLE));
        for (TypedLine.Measure point : typed.points()) {
            Point foot = line.at(point.distance(), BigDecimal.ZERO, decimals);
            Point position = line.at(point.distance(), point.offset(), decimals);
            // A foot beyond an end depends on the line's extension.
            Point from = point.distance().signum() < 0
                    ? line.start()
                    : point.distance().compareTo(line.taped()) > 0 ? line.end() : foot;
            shapes.add(Sketch.Shape.line(Sketch.Spot.of(List.of(from, foot, position)), Sketch.Pen.DASHED));
            marks.add(new Sketch.Mark(Sketch.Spot.of(position), point.name(), Sketch.Symbol.DOT));
        }
        return new Sketch(shapes, marks, List.of());
    }
}
