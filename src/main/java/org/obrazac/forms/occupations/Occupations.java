package org.obrazac.forms.occupations;

import static org.obrazac.text.messages.OccupationMessages.OCCUPATION_OFF;
import static org.obrazac.text.messages.OccupationMessages.OCCUPATION_SOURCE;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Point;
import org.obrazac.core.grid.SystemChange;
import org.obrazac.engine.Form;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.points.Heights;
import org.obrazac.engine.points.KnownPoint;
import org.obrazac.engine.points.Plausibility;
import org.obrazac.engine.points.PointEntry;
import org.obrazac.engine.points.Points;
import org.obrazac.sheet.Findings;
import org.obrazac.table.Term;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Table;
import org.obrazac.text.Message;

/** Repeated GNSS positions. Each point gets the mean of its occupations, whose spread controls it. */
public final class Occupations extends Form {
    private static final Term NO = Term.named("no");

    public Occupations() {
        super(OccupationTable.TYPE);
    }

    @Override
    public void read(FormContext context) {
        Map<String, List<Occupation>> byName = new LinkedHashMap<>();
        Set<SystemChange> changes = new LinkedHashSet<>();
        for (Table table : context.contents().tables(OccupationTable.TYPE)) {
            List<Row> rows = table.rows().stream()
                    .filter(row -> !isSwitchedOff(row, context.findings()))
                    .toList();
            Projection projection = rows.stream().anyMatch(Occupations::isGeographic)
                    ? Projection.of(table, context).orElse(null)
                    : null;
            if (projection != null) {
                changes.add(projection.change());
                context.results()
                        .plan()
                        .transformedInto(projection.change().to().code());
            }
            for (Row row : rows) {
                String name = row.requiredName(OccupationTable.POINT);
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
        context.schedule().finish(() -> new OccupationResults(context).write(points, changes));
    }

    private static boolean isSwitchedOff(Row row, Findings findings) {
        boolean off =
                row.has(OccupationTable.OFF) && !row.field(OccupationTable.OFF).is(NO);
        if (off) {
            findings.note(
                    row.ref(OccupationTable.OFF),
                    OCCUPATION_OFF,
                    row.field(OccupationTable.POINT).cell().shown(),
                    row.index() + 1);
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
        Point position = geographic
                ? (projection == null ? null : projection.position(row, name))
                : PointEntry.readGiven(row).typed();
        BigDecimal height = row.number(OccupationTable.HEIGHT);
        Term solution = row.choice(OccupationTable.SOLUTION);
        return Optional.ofNullable(position).map(at -> new Occupation(name, row, at, geographic, height, solution));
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
