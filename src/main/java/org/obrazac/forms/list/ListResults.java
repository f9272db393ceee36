package org.obrazac.forms.list;

import static org.obrazac.result.Expression.input;
import static org.obrazac.result.ResultColumn.like;
import static org.obrazac.result.ResultColumn.named;
import static org.obrazac.text.messages.AreaMessages.LIST_GIVEN;
import static org.obrazac.text.messages.AreaMessages.LIST_POINTS;
import static org.obrazac.text.messages.AreaMessages.LIST_TITLE;
import static org.obrazac.text.messages.DetailMessages.LIST_NEW_POINTS;
import static org.obrazac.text.messages.DetailMessages.LIST_SHEET;
import static org.obrazac.text.messages.DetailMessages.LIST_SOURCE;
import static org.obrazac.text.messages.LevellingMessages.LIST_COMPUTED_HEIGHT;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.core.Point;
import org.obrazac.core.area.LengthUnit;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.engine.output.Results;
import org.obrazac.engine.points.Heights;
import org.obrazac.engine.points.KnownPoint;
import org.obrazac.report.Listing;
import org.obrazac.report.Plan;
import org.obrazac.report.Sketch;
import org.obrazac.result.ResultCell;
import org.obrazac.result.ResultColumn;
import org.obrazac.result.ResultRow;
import org.obrazac.result.ResultTable;
import org.obrazac.table.Unit;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Table;
import org.obrazac.text.Message;
import org.obrazac.text.Text;

/** Form 25 written out: every given and new point of the register, and where it comes from. */
final class ListResults {
    private static final ResultColumn POINT = like(CommonColumns.POINT).inJson("name");
    private static final ResultColumn Y_IN_METRES = named("yInMetres").inJson("y");
    private static final ResultColumn X_IN_METRES = named("xInMetres").inJson("x");
    private static final ResultColumn Y = like(CommonColumns.Y).cited();
    private static final ResultColumn X = like(CommonColumns.X).cited();
    private static final ResultColumn HEIGHT = like(CoordinateList.HEIGHT)
            .printed(height -> Decimals.padded(height, 2))
            .inJson()
            .cited();
    private static final ResultColumn SOURCE = named("source", LIST_SOURCE);
    private static final ResultColumn CODE = named("code").inJson();
    private static final ResultColumn REMARK = like(CommonColumns.REMARK);
    private static final ResultColumn SIGMA_Y = named("sigmaY").inJson();
    private static final ResultColumn SIGMA_X = named("sigmaX").inJson();
    private static final ResultColumn SIGMA_Y_A_PRIORI = named("sigmaYApriori").inJson();
    private static final ResultColumn SIGMA_X_A_PRIORI = named("sigmaXApriori").inJson();

    private record Data(Listing listing) {}

    private ListResults() {}

    static void write(FormContext context) {
        Collection<KnownPoint> points = context.points().all();
        Map<String, Heights.Height> unplaced =
                new LinkedHashMap<>(context.points().heights().all());
        unplaced.keySet().removeIf(context.points()::isListed);
        if (points.isEmpty() && unplaced.isEmpty()) {
            return;
        }
        ListUnit unit = ListUnit.of(points);
        int decimals = Math.max(
                2,
                points.stream()
                        .mapToInt(point -> unit.shown(point).decimals())
                        .max()
                        .orElse(0));
        Results results = context.results();
        if (unit.unit() == Unit.HVAT) {
            results.sketch().drawInHvats();
        }
        ResultTable table = new ResultTable(
                "coordinates",
                LIST_TITLE,
                POINT,
                Y.headed(unit.heading(CommonColumns.Y)),
                X.headed(unit.heading(CommonColumns.X)),
                HEIGHT,
                SOURCE,
                REMARK);
        for (KnownPoint point : points) {
            Heights.Height height = context.points().heights().get(point.name()).orElse(null);
            table.append(row(point, height, unit, decimals, results));
        }
        unplaced.forEach((name, height) -> {
            Text source = Message.of(height.computed() ? LIST_COMPUTED_HEIGHT : LIST_GIVEN);
            results.plan().add(new Plan.Benchmark(name, height.value(), source));
            table.add(name, null, null, height.value(), source);
        });
        Listing listing = table.listing();
        results.addSection("coordinates", new Data(listing));
        results.addHeadline(Message.of(LIST_POINTS), table.rows().size());
        long computed = points.stream().filter(KnownPoint::computed).count()
                + unplaced.values().stream().filter(Heights.Height::computed).count();
        if (computed > 0) {
            results.addHeadline(Message.of(LIST_NEW_POINTS), Math.toIntExact(computed));
            results.add(results.sheetWithVerdict().listing(listing).named(Message.of(LIST_SHEET)));
        }
    }

    /** A computed point goes into the JSON result too; this is the only place that puts one there. */
    private static ResultRow row(
            KnownPoint point, Heights.@Nullable Height height, ListUnit listUnit, int decimals, Results results) {
        // A station's first row may be a sight, with the code of its target.
        String code = point.name()
                        .equals(point.row()
                                .name(
                                        point.row().table().has(CommonColumns.TARGET)
                                                ? CommonColumns.TARGET
                                                : CommonColumns.POINT))
                ? point.row().name(CommonColumns.CODE)
                : null;
        Point shown = listUnit.shown(point).padded(decimals);
        Point metres = point.positionInMetres();
        ResultRow row = new ResultRow().with(POINT, point.name());
        ResultCell y = row.put(Y_IN_METRES, metres.y());
        ResultCell x = row.put(X_IN_METRES, metres.x());
        y.inFormulas(results.coordinate(point.name(), CommonColumns.Y, metres.y()));
        x.inFormulas(results.coordinate(point.name(), CommonColumns.X, metres.x()));
        row.put(Y, shown.coincides(metres) ? y : shown.y()).printedAs(shown.y());
        row.put(X, shown.coincides(metres) ? x : shown.x()).printedAs(shown.x());
        Optional.ofNullable(height)
                .ifPresent(known -> row.put(HEIGHT, known.value()).inFormulas(input(known.cell(), known.value())));
        row.with(CODE, code).with(SOURCE, point.source()).with(REMARK, remarkOf(point.row(), code));
        Optional.ofNullable(point.sigma())
                .ifPresent(sigma -> row.with(SIGMA_Y, sigma.y()).with(SIGMA_X, sigma.x()));
        Optional.ofNullable(point.aPriori())
                .ifPresent(sigma -> row.with(SIGMA_Y_A_PRIORI, sigma.y()).with(SIGMA_X_A_PRIORI, sigma.x()));
        if (point.computed()) {
            results.add("points", row);
        }
        Table table = point.row().table();
        boolean converted = listUnit.unit() == Unit.HVAT && point.isWrittenInHvats();
        LengthUnit unit = converted || table.lengthUnit() == Unit.HVAT ? LengthUnit.HVAT : LengthUnit.METRE;
        results.sketch()
                .addListed(
                        point.name(),
                        Sketch.Spot.of(converted ? point.in(Unit.HVAT).position() : point.position()),
                        point.computed(),
                        table.statesLengthUnit() || unit == LengthUnit.HVAT ? unit : null);
        listUnit.export(
                point,
                new Plan.Place(point.name(), shown, height == null ? null : height.value(), point.source(), code),
                results.plan());
        return row;
    }

    /** A sight's remark is about the sight, and yields to its target's code. */
    private static String remarkOf(Row row, @Nullable String code) {
        String remark = row.field(CommonColumns.REMARK).cell().text();
        if (code == null) {
            return remark;
        }
        return remark.isEmpty() || row.table().has(CommonColumns.TARGET) ? code : code + "; " + remark;
    }
}
