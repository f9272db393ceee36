package org.obrazac.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.area.LengthUnit;
import org.obrazac.report.Sketch.Mark;
import org.obrazac.report.Sketch.Shape;
import org.obrazac.report.Sketch.Spot;
import org.obrazac.report.Sketch.Symbol;
import org.obrazac.text.Text;

/**
 * Collects what the forms draw into one sketch of the job. Lines and new points decide what it shows; a given point
 * widens it only a little. Places that lie far apart, and coordinates in different units, get a drawing each.
 *
 * <p>A given point far outside the job is a stub if it was sighted, and is otherwise named in the legend. Up to twelve places are
 * drawn separately, and so are overlapping parcels with coordinates below 10 000, which may each have a system of their own.
 * Parcels are drawn again where they are small, too many to name their corners, or changed. Names and taped fronts that have no
 * room are counted.
 */
public final class JobSketch {
    /** The template that lays it out. */
    public static final String TEMPLATE = "sketch";

    /** As shares of the job's size: how far outside it a given point is still drawn, if it was sighted and if not. */
    private static final double REACH_SIGHTED = 0.4;

    private static final double REACH_UNSIGHTED = 0.2;

    /** In the coordinates' unit. A smaller job reaches as far as one of this size. */
    private static final double SMALLEST_SIZE = 50;

    /** Parcels that take less than this share of a drawing are drawn again, enlarged. */
    private static final double SMALLEST_PARCELS = 0.25;

    /**
     * One drawing.
     *
     * @param points how many it holds
     * @param enlarged whether it repeats the parcels of the one before it
     * @param ofChange whether it shows changed parcels as they are handed in: large, and without the lines of the survey
     */
    public record View(Sketch sketch, int points, boolean enlarged, boolean ofChange) {
        public View(Sketch sketch, int points, boolean enlarged) {
            this(sketch, points, enlarged, false);
        }
    }

    /**
     * What the template sees.
     *
     * @param places how many of the views are no enlargements
     * @param legend what the forms say of their own signs
     * @param farPoints the names of those that no view shows or points to
     */
    public record Data(List<View> views, int places, List<String> farPoints, boolean hasSides, List<Text> legend) {}

    /** A point of form 25. Its unit is null where its table states none, and is then that of the forms. */
    private record Listed(Mark mark, @Nullable LengthUnit unit) {}

    private final List<Sketch> parts = new ArrayList<>();
    private final List<Listed> listed = new ArrayList<>();
    private final Set<Text> legend = new LinkedHashSet<>();
    private boolean wanted;
    private boolean changed;
    private boolean inHvats;

    /** Adds a sentence under the drawing, once. */
    public void explain(Text sign) {
        legend.add(sign);
    }

    /** A form's lines and points. */
    public void add(Sketch part) {
        parts.add(part);
        wanted = true;
    }

    /** The parcels of a change of boundaries, which the sketch is then chiefly of. */
    public void addChange(Sketch part) {
        add(part);
        changed = true;
    }

    /** What its own section draws too. A job of nothing else needs no further sketch. */
    public void addRepeated(Sketch part) {
        parts.add(part);
    }

    /** A point of form 25, which keeps the symbol that a form gives it. */
    public void addListed(String name, Spot at, boolean computed, @Nullable LengthUnit unit) {
        listed.add(new Listed(new Mark(at, name, computed ? Symbol.RING : Symbol.TRIANGLE), unit));
    }

    /** Says that all the job's points are written in hvats. What its forms compute from them in metres is then drawn in hvats too. */
    public void drawInHvats() {
        inHvats = true;
    }

    /** Parcels keep the unit of their own table. */
    private Sketch inUnitOfJob(Sketch part) {
        return inHvats
                        && part.unit() == LengthUnit.METRE
                        && part.shapes().stream().allMatch(shape -> shape.shade() == 0)
                ? part.in(LengthUnit.HVAT)
                : part;
    }

    /** Empty where there is nothing to draw. */
    public Optional<Section> section() {
        if (!wanted && (!parts.isEmpty() || listed.size() < 2)) {
            return Optional.empty();
        }
        List<View> views = new ArrayList<>();
        Set<String> far = new LinkedHashSet<>();
        Set<String> shown = new HashSet<>();
        for (LengthUnit unit : LengthUnit.values()) {
            List<Sketch> ofUnit = parts.stream()
                    .map(this::inUnitOfJob)
                    .filter(part -> part.unit() == unit)
                    .toList();
            boolean takesUnstated = parts.isEmpty() ? unit == LengthUnit.METRE : !ofUnit.isEmpty();
            List<Mark> points = listed.stream()
                    .filter(point -> point.unit() == null ? takesUnstated : point.unit() == unit)
                    .map(Listed::mark)
                    .toList();
            Sketch whole = joined(ofUnit, points, unit);
            whole.marks().forEach(mark -> far.add(mark.name()));
            sitesOf(whole).forEach(site -> views.addAll(views(whole, site)));
        }
        for (View view : views) {
            view.sketch().marks().forEach(mark -> shown.add(mark.name()));
            view.sketch()
                    .sights()
                    .forEach(sight ->
                            shown.addAll(List.of(sight.from().name(), sight.to().name())));
        }
        far.removeAll(shown);
        Data data = new Data(
                views,
                (int) views.stream().filter(view -> !view.enlarged()).count(),
                List.copyOf(far),
                parts.stream().anyMatch(part -> !part.sides().isEmpty()),
                List.copyOf(legend));
        return views.isEmpty() ? Optional.empty() : Optional.of(new Section(TEMPLATE, data));
    }

    /** Each point once. The most telling symbol wins, but what the job computes is never shown as given. */
    private static Sketch joined(List<Sketch> parts, List<Mark> listed, LengthUnit unit) {
        Set<String> computed = listed.stream()
                .filter(mark -> mark.symbol() == Symbol.RING)
                .map(Mark::name)
                .collect(Collectors.toSet());
        Map<List<Object>, Mark> marks = new LinkedHashMap<>();
        for (Mark mark : all(parts, Sketch::marks)) {
            boolean isNew = mark.symbol() == Symbol.TRIANGLE && computed.contains(mark.name());
            marks.merge(
                    List.of(
                            mark.name(),
                            Math.round(mark.at().y() * 1000),
                            Math.round(mark.at().x() * 1000)),
                    isNew ? new Mark(mark.at(), mark.name(), Symbol.RING) : mark,
                    (one, other) -> one.symbol().compareTo(other.symbol()) < 0 ? other : one);
        }
        Set<String> drawn = marks.values().stream().map(Mark::name).collect(Collectors.toSet());
        return new Sketch(
                all(parts, Sketch::shapes).stream()
                        .sorted(Comparator.comparing(shape -> shape.shade() == 0))
                        .toList(),
                Stream.concat(marks.values().stream(), listed.stream().filter(mark -> !drawn.contains(mark.name())))
                        .sorted(Comparator.comparing(Mark::symbol).reversed())
                        .toList(),
                all(parts, Sketch::labels),
                all(parts, Sketch::sides).stream()
                        .sorted(Comparator.comparing(side -> !side.taped()))
                        .toList(),
                all(parts, Sketch::sights).stream().distinct().toList(),
                null,
                unit,
                true);
    }

    private static <T> List<T> all(List<Sketch> parts, Function<Sketch, List<T>> member) {
        return parts.stream().flatMap(part -> member.apply(part).stream()).toList();
    }

    /** Of the given points, only the stations of the detail count, unless the job has hardly anything else. */
    private static List<Extent> sitesOf(Sketch whole) {
        List<Extent> pieces = Stream.of(
                        whole.shapes().stream().map(shape -> Extent.of(shape.spots())),
                        whole.sights().stream()
                                .filter(sight -> sight.pen() == Sketch.Pen.FAINT)
                                .map(sight -> Extent.of(
                                        Stream.of(sight.from().at(), sight.to().at()))),
                        whole.marks().stream()
                                .filter(mark -> mark.symbol() != Symbol.TRIANGLE)
                                .map(mark -> Extent.of(mark.at())))
                .flatMap(extents -> extents)
                .toList();
        if (whole.shapes().isEmpty() && pieces.size() < 2) {
            Stream<Mark> points = whole.sights().isEmpty()
                    ? whole.marks().stream()
                    : whole.sights().stream().flatMap(sight -> Stream.of(sight.from(), sight.to()));
            pieces = Stream.concat(pieces.stream(), points.map(mark -> Extent.of(mark.at())))
                    .distinct()
                    .toList();
        }
        return Extent.around(pieces.stream()).size() > 0 ? Sites.of(pieces) : List.of();
    }

    private List<View> views(Sketch whole, Extent site) {
        Set<String> sighted = whole.sights().stream()
                .filter(sight -> touches(site, sight))
                .flatMap(sight -> Stream.of(sight.from().name(), sight.to().name()))
                .collect(Collectors.toSet());
        double size = Math.max(site.size(), SMALLEST_SIZE);
        List<Mark> marks = whole.marks().stream()
                .filter(mark -> site.reaches(
                        mark.at(), size * (sighted.contains(mark.name()) ? REACH_SIGHTED : REACH_UNSIGHTED)))
                .toList();
        Extent window = marks.stream().map(mark -> Extent.of(mark.at())).reduce(site, Extent::with);
        List<Shape> shapes = whole.shapes().stream()
                .filter(shape -> site.reaches(shape.rings().get(0).get(0), 0))
                .toList();
        Function<Extent, Sketch> showing = part -> new Sketch(
                shapes,
                marks,
                whole.labels().stream()
                        .filter(label -> site.reaches(label.at(), 0))
                        .toList(),
                whole.sides().stream()
                        .filter(side -> site.reaches(side.from(), 0))
                        .toList(),
                whole.sights().stream().filter(sight -> touches(window, sight)).toList(),
                part,
                whole.unit(),
                true);
        View all = new View(showing.apply(window), marks.size(), false);
        Extent parcels =
                Extent.of(shapes.stream().filter(shape -> shape.shade() > 0).flatMap(Shape::spots));
        if (changed && parcels.size() > 0) {
            return viewsOfChange(all, parcels);
        }
        if (parcels.size() == 0 || parcels.size() >= SMALLEST_PARCELS * window.size()) {
            return List.of(all);
        }
        int corners = (int)
                marks.stream().filter(mark -> parcels.reaches(mark.at(), 0)).count();
        return List.of(all, new View(showing.apply(parcels), corners, true));
    }

    /** The lines of a survey would hide the fronts, and look like boundaries. So they get a drawing of their own. */
    private static List<View> viewsOfChange(View all, Extent parcels) {
        Sketch whole = all.sketch();
        Set<List<Spot>> fronts = whole.sides().stream()
                .filter(Sketch.Side::taped)
                .map(side -> List.of(side.from(), side.to()))
                .collect(Collectors.toSet());
        Map<Boolean, List<Sketch.Sight>> sights = whole.sights().stream()
                .collect(Collectors.partitioningBy(sight ->
                        fronts.contains(List.of(sight.from().at(), sight.to().at()))));
        List<Sketch.Sight> surveyed = sights.getOrDefault(false, List.of());
        if (surveyed.isEmpty()
                && parcels.size() >= SMALLEST_PARCELS * whole.extent().size()) {
            return List.of(new View(whole, all.points(), false, true));
        }
        Extent window = fronts.stream().flatMap(List::stream).map(Extent::of).reduce(parcels, Extent::with);
        return List.of(
                new View(whole.withSides(List.of()).withSights(surveyed), all.points(), false),
                new View(
                        new Sketch(
                                whole.shapes(),
                                whole.marks(),
                                whole.labels(),
                                whole.sides(),
                                sights.getOrDefault(true, List.of()),
                                window,
                                whole.unit(),
                                true),
                        all.points(),
                        true,
                        true));
    }

    private static boolean touches(Extent extent, Sketch.Sight sight) {
        return extent.reaches(sight.from().at(), 0) || extent.reaches(sight.to().at(), 0);
    }
}
