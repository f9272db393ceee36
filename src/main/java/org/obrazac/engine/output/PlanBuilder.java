package org.obrazac.engine.output;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.core.Point;
import org.obrazac.core.area.Arc;
import org.obrazac.core.area.LengthUnit;
import org.obrazac.core.area.Ring;
import org.obrazac.report.Plan;

/** Collects what the exports hold. Where some of it is in hvats and some in metres, all is given in metres. */
public final class PlanBuilder {
    /** Of a coordinate that is converted to metres. */
    private static final int DECIMALS = 4;

    private final List<Measured<Plan.Place>> listed = new ArrayList<>();
    private final List<Measured<Plan.Place>> corners = new ArrayList<>();
    private final List<Measured<Plan.Area>> areas = new ArrayList<>();
    private final List<Plan.Benchmark> benchmarks = new ArrayList<>();
    private @Nullable String system;

    /** @param unit null where its table states none, so that it is that of the rest */
    private record Measured<T>(T item, @Nullable LengthUnit unit) {}

    /** A parcel that is numbered on its own may use a name again, for another position. */
    private record Key(String name, Point position) {
        static Key of(Plan.Place place) {
            return new Key(place.name(), rounded(place.position()).stripped());
        }
    }

    /** A point of form 25. */
    public void add(Plan.Place place, @Nullable LengthUnit unit) {
        listed.add(new Measured<>(place, unit));
    }

    public void add(Plan.Benchmark benchmark) {
        benchmarks.add(benchmark);
    }

    /** A polygon; those of its corners that form 25 lacks follow that form's points. */
    public void add(Plan.Area area, List<Plan.Place> itsCorners, LengthUnit unit) {
        areas.add(new Measured<>(area, unit));
        itsCorners.forEach(place -> corners.add(new Measured<>(place, unit)));
    }

    /** Tells the code of the grid into which points were transformed. */
    public void transformedInto(String code) {
        system = code;
    }

    public Plan build() {
        boolean inHvats = holds(LengthUnit.HVAT) && !holds(LengthUnit.METRE);
        Predicate<Measured<?>> converted = each -> each.unit() == LengthUnit.HVAT && !inHvats;
        Map<Key, Plan.Place> places = new LinkedHashMap<>();
        Stream.concat(listed.stream(), corners.stream())
                .map(place -> converted.test(place) ? inMetres(place.item()) : place.item())
                .forEach(place -> places.putIfAbsent(Key.of(place), place));
        return new Plan(
                List.copyOf(places.values()),
                List.copyOf(benchmarks),
                areas.stream()
                        .map(area -> converted.test(area) ? inMetres(area.item()) : area.item())
                        .toList(),
                inHvats,
                system);
    }

    private boolean holds(LengthUnit unit) {
        return Stream.concat(listed.stream(), areas.stream()).anyMatch(each -> each.unit() == unit);
    }

    private static Plan.Place inMetres(Plan.Place place) {
        return place.at(inMetres(place.position()));
    }

    private static Plan.Area inMetres(Plan.Area area) {
        double metres = LengthUnit.HVAT.toMetres(BigDecimal.ONE).doubleValue();
        return area.with(ring -> Ring.of(
                ring.kind(),
                ring.points().stream().map(PlanBuilder::inMetres).toList(),
                ring.arcs().stream()
                        .map(arc -> new Arc(arc.side(), metres * arc.chord(), metres * arc.radius()))
                        .toList()));
    }

    private static Point inMetres(Point hvats) {
        return rounded(new Point(LengthUnit.HVAT.toMetres(hvats.y()), LengthUnit.HVAT.toMetres(hvats.x())));
    }

    private static Point rounded(Point point) {
        return new Point(Decimals.round(point.y(), DECIMALS), Decimals.round(point.x(), DECIMALS));
    }
}
