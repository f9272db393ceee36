package org.obrazac.forms.fronts;

import static org.obrazac.text.messages.FrontMessages.FRONT_POINT_UNCLEAR;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.core.Point;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.engine.points.KnownPoint;
import org.obrazac.result.ResultColumn;
import org.obrazac.table.Column;
import org.obrazac.table.Unit;
import org.obrazac.table.read.Row;
import org.obrazac.text.Message;
import org.obrazac.text.Text;
import org.obrazac.text.messages.JobMessages;

/** Finds a point once all forms have computed: in the register, or else among the corners that are typed beside their parcels. */
final class JobPoints {
    private final FormContext context;
    private final Map<String, List<KnownPoint>> byName;

    JobPoints(FormContext context) {
        this.context = context;
        this.byName = context.points().withUnlisted().stream().collect(Collectors.groupingBy(KnownPoint::name));
    }

    /** In the unit of the row's table. Null where the job has no such point, or parcels that are numbered apart have several. */
    @Nullable
    KnownPoint named(Row row, Column column) {
        String name = Objects.requireNonNull(row.name(column));
        List<KnownPoint> all = byName.getOrDefault(name, List.of());
        if (all.isEmpty()) {
            context.findings().refuse(row.ref(column), JobMessages.POINT_UNKNOWN, name);
            return null;
        }
        Point first = all.get(0).position();
        Optional<KnownPoint> other =
                all.stream().filter(point -> !point.position().coincides(first)).findFirst();
        if (other.isPresent() && !context.points().isListed(name)) {
            context.findings()
                    .refuse(
                            row.ref(column),
                            FRONT_POINT_UNCLEAR,
                            name,
                            all.get(0).row().ref(CommonColumns.POINT),
                            other.get().row().ref(CommonColumns.POINT));
            return null;
        }
        return all.get(0).asReadBy(row.table());
    }

    /** The JSON result is in metres, also for a table in hvats. */
    static ResultColumn inMetres(ResultColumn column, Unit unit) {
        return unit == Unit.M
                ? column.inJson().cited()
                : column.inJson(column.id(), value -> Decimals.round(unit.convert(value, Unit.M), 4));
    }

    static Text headed(Text heading, Unit unit) {
        return language -> heading.in(language) + " ["
                + Message.named(unit == Unit.HVAT ? "unit.hvat" : "unit.metre").in(language) + "]";
    }
}
