package org.obrazac.forms.occupations;

import static org.obrazac.text.messages.OccupationMessages.OCCUPATION_OFF;
import static org.obrazac.text.messages.OccupationMessages.OCCUPATION_SOURCE;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Point;
import org.obrazac.engine.Form;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.engine.points.Heights;
import org.obrazac.engine.points.KnownPoint;
import org.obrazac.engine.points.Plausibility;
import org.obrazac.engine.points.Points;
import org.obrazac.sheet.Findings;
import org.obrazac.table.Term;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Table;
import org.obrazac.text.Message;

/** Repeated GNSS positions. Each point gets the mean of its occupations, whose spread controls it. */
public final class Occupations extends Form {

    public Occupations() {
        super(OccupationTable.TYPE);
    }

    @Override
    public void read(FormContext context) {
        Map<String, List<Occupation>> byName = new LinkedHashMap<>();
        List<Projection> projections = new ArrayList<>();
        for (Table table : context.contents().tables(OccupationTable.TYPE)) {
            Map<Row, String> names = names(table);
            List<Row> rows = names.keySet().stream()
                    .filter(row -> !isSwitchedOff(row, Objects.requireNonNull(names.get(row)), context.findings()))
                    .toList();
            List<Row> geographic =
                    rows.stream().filter(Occupations::isGeographic).toList();
            Projection projection = geographic.isEmpty()
                    ? null
                    : Projection.of(table, geographic, context).orElse(null);
            if (projection != null) {
                projections.add(projection);
                context.results()
                        .plan()
                        .transformedInto(projection.change().to().code());
            }
            for (Row row : rows) {
                String name = names.get(row);
                if (name != null) {
                    context.schedule().promise(List.of(name));
                    occupation(name, row, projection)
                            .ifPresent(each -> byName.computeIfAbsent(name, any -> new ArrayList<>())
                                    .add(each));
                }
            }
        }
        if (byName.isEmpty() || context.findings().refused()) {
            return;
        }
        List<OccupiedPoint> points = new ArrayList<>();
        context.schedule().whenRead(() -> {
            byName.forEach((name, all) -> points.add(new OccupiedPoint(
                    name,
                    all,
                    context.points().isListed(name) ? context.points().get(name) : null)));
            points.forEach(point -> register(point, context.points()));
            Plausibility.checkList(byName.values().stream()
                    .flatMap(List::stream)
                    .filter(each -> !each.projected())
                    .map(each -> new KnownPoint(each.name(), each.position(), each.row(), language -> "", false))
                    .toList());
        });
        context.schedule().finish(() -> new OccupationResults(context).write(points, projections));
    }

    /** A row without a name is a further occupation of the point above. If it is not, its spread tells. */
    private static Map<Row, String> names(Table table) {
        Map<Row, String> names = new LinkedHashMap<>();
        String name = null;
        for (Row row : table.rows()) {
            name = name == null || row.has(OccupationTable.POINT) ? row.requiredName(OccupationTable.POINT) : name;
            if (name != null) {
                names.put(row, name);
            }
        }
        return names;
    }

    private static boolean isSwitchedOff(Row row, String name, Findings findings) {
        boolean off = CommonColumns.isMarked(row, OccupationTable.OFF);
        if (off) {
            findings.note(row.ref(OccupationTable.OFF), OCCUPATION_OFF, name, row.index() + 1);
        }
        return off;
    }

    /** Grid coordinates beside a latitude are the controller's own, which may hold a localisation. So they come first. */
    private static boolean isGeographic(Row row) {
        return !row.has(OccupationTable.Y)
                && !row.has(OccupationTable.X)
                && row.table().has(OccupationTable.LATITUDE);
    }

    private static Optional<Occupation> occupation(String name, Row row, @Nullable Projection projection) {
        boolean geographic = isGeographic(row);
        Point position = geographic ? (projection == null ? null : projection.position(row, name)) : typedPosition(row);
        BigDecimal height = row.number(OccupationTable.HEIGHT);
        Term solution = row.choice(OccupationTable.SOLUTION);
        return Optional.ofNullable(position).map(at -> new Occupation(name, row, at, geographic, height, solution));
    }

    private static @Nullable Point typedPosition(Row row) {
        BigDecimal y = row.requiredNumber(OccupationTable.Y);
        BigDecimal x = row.requiredNumber(OccupationTable.X);
        return y == null || x == null ? null : new Point(y, x);
    }

    private static void register(OccupiedPoint point, Points register) {
        if (point.given() == null) {
            register.add(new KnownPoint(
                    point.name(),
                    point.mean(),
                    point.row(),
                    Message.of(OCCUPATION_SOURCE, point.counted().size()),
                    true));
        }
        point.meanHeight()
                .ifPresent(height -> register.heights()
                        .add(
                                point.name(),
                                new Heights.Height(height, point.row().ref(OccupationTable.HEIGHT), true)));
    }
}
