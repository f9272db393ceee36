package org.obrazac.forms.list;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.core.Point;
import org.obrazac.core.area.LengthUnit;
import org.obrazac.engine.CommonColumns;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.Heights;
import org.obrazac.engine.KnownPoint;
import org.obrazac.engine.Results;
import org.obrazac.engine.SheetBuilder;
import org.obrazac.report.Cited;
import org.obrazac.report.Headline;
import org.obrazac.report.Listing;
import org.obrazac.report.Plan;
import org.obrazac.report.Section;
import org.obrazac.report.Sketch;
import org.obrazac.sheet.NewSheet;
import org.obrazac.table.read.Table;
import org.obrazac.table.Unit;
import org.obrazac.text.Message;
import org.obrazac.text.Text;
import org.obrazac.text.messages.AreaMessages;
import org.obrazac.text.messages.DetailMessages;
import org.obrazac.text.messages.LevellingMessages;
import org.obrazac.text.messages.ProtocolMessages;

/** Form 25 written out: every given and new point of the register, and where it comes from. */
final class ListReport {
    private record PointResult(
            String name,
            BigDecimal y,
            BigDecimal x,
            @Nullable BigDecimal h,
            @Nullable String code,
            @Nullable BigDecimal sigmaY,
            @Nullable BigDecimal sigmaX,
            @Nullable BigDecimal sigmaYApriori,
            @Nullable BigDecimal sigmaXApriori) {}

    private record Data(Listing listing) {}

    private ListReport() {}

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
        List<Listing.Entry> rows = new ArrayList<>();
        for (KnownPoint point : points) {
            rows.add(entry(point, context.points().heights().get(point.name()).orElse(null), unit, decimals, results));
        }
        unplaced.forEach((name, height) -> {
            Text source =
                    Message.of(height.computed() ? LevellingMessages.LIST_COMPUTED_HEIGHT : AreaMessages.LIST_GIVEN);
            results.plan().add(new Plan.Benchmark(name, height.value(), source));
            rows.add(Listing.Entry.of(name, "", "", Decimals.padded(height.value(), 2), source, ""));
        });
        Listing listing = new Listing(
                        Message.of(AreaMessages.LIST_TITLE),
                        List.of(
                                CommonColumns.POINT,
                                unit.heading(CommonColumns.Y),
                                unit.heading(CommonColumns.X),
                                CoordinateList.HEIGHT,
                                Message.of(DetailMessages.LIST_SOURCE),
                                CommonColumns.REMARK),
                        rows)
                .named("coordinates", "point y x h source remark");
        results.add(new Section("coordinates", new Data(listing)));
        results.add(new Headline(Message.of(AreaMessages.LIST_POINTS), rows.size(), language -> ""));
        long computed = points.stream().filter(KnownPoint::computed).count()
                + unplaced.values().stream().filter(Heights.Height::computed).count();
        if (computed > 0) {
            results.add(new Headline(
                    Message.of(DetailMessages.LIST_NEW_POINTS), Math.toIntExact(computed), language -> ""));
            SheetBuilder sheet = new SheetBuilder(context.language());
            if (!context.findings().passed()) {
                sheet.line(NewSheet.Style.ALARM, Message.of(ProtocolMessages.PROTOCOL_FAILED));
            }
            results.add(sheet.listing(listing).named(Message.of(DetailMessages.LIST_SHEET)));
        }
    }

    /** A computed point goes into the JSON result too; this is the only place that puts one there. */
    private static Listing.Entry entry(
            KnownPoint point, Heights.@Nullable Height known, ListUnit listUnit, int decimals, Results results) {
        BigDecimal height = known == null ? null : known.value();
        // A station's first row may be a sight, with the code of its target.
        String code = point.name().equals(point.row().name(CommonColumns.TARGET))
                ? point.row().name(CommonColumns.CODE)
                : null;
        Point shown = listUnit.shown(point).padded(decimals);
        Object h = height == null ? "" : Decimals.padded(height, 2);
        Object y = shown.y();
        Object x = shown.x();
        if (point.computed()) {
            Point metres = point.positionInMetres();
            KnownPoint.Sigma sigma = point.sigma();
            KnownPoint.Sigma aPriori = point.aPriori();
            String ref = results.add(
                    "points",
                    new PointResult(
                            point.name(),
                            metres.y(),
                            metres.x(),
                            height,
                            code,
                            sigma == null ? null : sigma.y(),
                            sigma == null ? null : sigma.x(),
                            aPriori == null ? null : aPriori.y(),
                            aPriori == null ? null : aPriori.x()));
            if (shown.coincides(metres)) {
                y = new Cited(shown.y(), ref + "/y");
                x = new Cited(shown.x(), ref + "/x");
            }
            h = h instanceof BigDecimal number ? new Cited(number, ref + "/h") : h;
        }

        Table table = point.row().table();
        LengthUnit unit = table.lengthUnit() == Unit.HVAT ? LengthUnit.HVAT : LengthUnit.METRE;
        results.sketch()
                .addListed(
                        point.name(),
                        Sketch.Spot.of(point.position()),
                        point.computed(),
                        table.statesLengthUnit() || unit == LengthUnit.HVAT ? unit : null);
        listUnit.export(point, new Plan.Place(point.name(), shown, height, point.source(), code), results.plan());
        return Listing.Entry.of(
                point.name(),
                y,
                x,
                h,
                point.source(),
                Objects.requireNonNullElse(
                        code, point.row().field(CommonColumns.REMARK).cell().text()));
    }
}
