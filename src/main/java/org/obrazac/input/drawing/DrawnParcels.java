package org.obrazac.input.drawing;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.core.Decimals;
import org.obrazac.core.Point;
import org.obrazac.core.area.ParcelShape;
import org.obrazac.core.drawing.Corners;
import org.obrazac.core.drawing.Edge;
import org.obrazac.core.drawing.Faces;
import org.obrazac.text.Problem;

/** The faces of a drawing's chosen layers, with the numbers that stand in them and the names of their corners. */
final class DrawnParcels {
    /** As 1234, 1234/1, 12a, or the *12 of a building plot. */
    private static final Pattern NUMBER =
            Pattern.compile("(?iu)(?:\\p{L}{1,3}\\.? ?){0,3}[*.]?\\d+(?:/\\d+){0,2}\\p{L}?");

    private static final Pattern DIGITS = Pattern.compile("\\d+");

    /** In heights of its letters: how far from its corner a point's name may stand. */
    private static final double REACH = 3;

    /** @param numbers none, one, or the several that could each be its number */
    record Parcel(ParcelShape shape, boolean island, List<String> numbers) {}

    /** A number that stands in no face. */
    record Stray(String number, Point at) {}

    private final int decimals;
    private final Faces faces;
    private final Corners corners;
    private final List<Parcel> parcels = new ArrayList<>();
    private final List<Stray> strays = new ArrayList<>();
    private final Map<Point, String> names = new LinkedHashMap<>();

    private final OwnDetails details;

    DrawnParcels(Strokes strokes, Layers layers) throws Problem {
        List<Strokes.Run> runs = strokes.runs().stream()
                .filter(run -> layers.hasBoundaries(run.layer()))
                .toList();
        List<Strokes.Run> partRuns = strokes.runs().stream()
                .filter(run -> layers.hasParts() && run.layer().equalsIgnoreCase(Layers.OWN_PARTS))
                .toList();
        // Our own export has converted coordinates unrounded, as its areas were computed from them.
        int most = layers.isOwn() ? 6 : 4;
        decimals = Math.max(decimalsOf(runs, most), decimalsOf(partRuns, 4));
        List<List<Edge>> closed = new ArrayList<>();
        List<List<Edge>> holes = new ArrayList<>();
        List<Edge> loose = new ArrayList<>();
        for (Strokes.Run run : runs) {
            List<Edge> edges = edges(run);
            boolean closes = edges.size() > 1
                    && edges.get(0).from().coincides(edges.get(edges.size() - 1).to());
            if (closes) {
                (layers.isOwn() && run.layer().equals(Layers.OWN_HOLES) ? holes : closed).add(edges);
            } else {
                loose.addAll(edges);
            }
        }
        faces = loose.isEmpty()
                ? Faces.ofRings(closed, holes, !layers.isOwn(), decimals)
                : Faces.ofLines(
                        Stream.of(closed, holes, List.of(loose))
                                .flatMap(List::stream)
                                .flatMap(List::stream)
                                .toList(),
                        decimals);
        // Parts never lie on each other, so one that lies within another fills a hole of it.
        Faces partFaces = Faces.ofRings(
                partRuns.stream().filter(Strokes.Run::closed).map(this::edges).toList(), List.of(), true, decimals);
        corners = new Corners(Stream.concat(faces.all().stream(), partFaces.all().stream())
                .map(Faces.Face::shape)
                .toList());
        List<Strokes.Word> pointNames = strokes.words().stream()
                .filter(word -> layers.hasPointNames(word.layer()))
                .collect(Collectors.toList());
        number(
                strokes.words().stream()
                        .filter(word -> layers.hasNumbers(word.layer()))
                        .toList(),
                layers.isOwn(),
                pointNames);
        nameCorners(pointNames);
        details = new OwnDetails(strokes, layers, parcels, partFaces, decimals);
    }

    /** Surveyed coordinates keep their decimals. What a CAD program has constructed has more than the most, and is rounded to millimetres. */
    private static int decimalsOf(List<Strokes.Run> runs, int most) {
        return IntStream.rangeClosed(2, most)
                .filter(places -> runs.stream()
                        .flatMap(run -> run.vertices().stream())
                        .flatMapToDouble(vertex -> DoubleStream.of(vertex.y(), vertex.x()))
                        .allMatch(
                                value -> Math.abs(Decimals.round(value, places).doubleValue() - value) < 1e-6))
                .findFirst()
                .orElse(3);
    }

    private Point point(double y, double x) {
        return new Point(Decimals.round(y, decimals), Decimals.round(x, decimals));
    }

    private Point point(Point2D at) {
        return point(at.getX(), at.getY());
    }

    private List<Edge> edges(Strokes.Run run) {
        List<Strokes.Vertex> vertices = run.vertices();
        List<Edge> edges = new ArrayList<>();
        for (int i = 0; i < vertices.size() - (run.closed() ? 0 : 1); i++) {
            Strokes.Vertex from = vertices.get(i);
            Strokes.Vertex to = vertices.get((i + 1) % vertices.size());
            edges.add(new Edge(point(from.y(), from.x()), point(to.y(), to.x()), from.bulge()));
        }
        edges.removeIf(edge -> edge.from().coincides(edge.to()));
        return edges;
    }

    /** @param pointNames gets the texts that turn out to name corners */
    private void number(List<Strokes.Word> words, boolean own, List<Strokes.Word> pointNames) {
        Map<Integer, List<Strokes.Word>> inside = new HashMap<>();
        boolean numbered = !own && words.stream().anyMatch(DrawnParcels::isNumber);
        List<Strokes.Word> candidates =
                words.stream().filter(each -> !numbered || isNumber(each)).toList();
        // A narrow parcel's number stands near a corner too. Texts name corners only where most corners have one.
        boolean namesCorners = 2
                        * candidates.stream()
                                .flatMap(word -> cornerOf(word).stream())
                                .distinct()
                                .count()
                > corners.all().size();
        for (Strokes.Word word : candidates) {
            OptionalInt face = faces.at(point(word.at()));
            if (face.isPresent() && !(standsOnCorner(word) && !own)) {
                inside.computeIfAbsent(face.getAsInt(), any -> new ArrayList<>())
                        .add(word);
            } else if (standsOnCorner(word) || (namesCorners && cornerOf(word).isPresent())) {
                pointNames.add(word);
            } else if (isNumber(word)) {
                strays.add(new Stray(word.text(), point(word.at())));
            }
        }
        for (int i = 0; i < faces.all().size(); i++) {
            Faces.Face face = faces.all().get(i);
            List<Strokes.Word> all = inside.getOrDefault(i, List.of());
            List<Strokes.Word> likeliest = likeliest(all, namesCorners);
            all.stream().filter(word -> !likeliest.contains(word)).forEach(pointNames::add);
            if (!(own && face.island() && all.isEmpty())) {
                parcels.add(new Parcel(
                        face.shape(),
                        face.island(),
                        likeliest.stream().map(Strokes.Word::text).distinct().toList()));
            }
        }
    }

    private static boolean isNumber(Strokes.Word word) {
        return NUMBER.matcher(word.text()).matches();
    }

    private boolean standsOnCorner(Strokes.Word word) {
        return corners.nearest(point(Objects.requireNonNullElse(word.symbol(), word.at())), 0.01)
                .isPresent();
    }

    private Optional<Point> cornerOf(Strokes.Word word) {
        return corners.nearest(point(Objects.requireNonNullElse(word.symbol(), word.at())), REACH * word.height());
    }

    /** Of several texts, a point's name stands at its corner, and a parcel's number is the tallest, or has a subnumber. */
    private List<Strokes.Word> likeliest(List<Strokes.Word> words, boolean namesCorners) {
        List<Strokes.Word> clear = words.size() < 2 || !namesCorners
                ? words
                : words.stream().filter(word -> cornerOf(word).isEmpty()).toList();
        List<Strokes.Word> left = clear.isEmpty() ? words : clear;
        double tallest = left.stream().mapToDouble(Strokes.Word::height).max().orElse(0);
        return left.stream()
                .filter(word -> word.height() > 0.99 * tallest || word.text().contains("/"))
                .toList();
    }

    /** The nearest text names a corner. The others get the lowest numbers that no text has. */
    private void nameCorners(List<Strokes.Word> words) {
        Set<String> taken = new HashSet<>();
        Map<Point, String> drawn = new HashMap<>();
        record Naming(Point corner, String name, double distance) {}
        words.stream()
                .filter(word -> !word.text().matches("-?\\d+[.,]\\d+"))
                .flatMap(word -> cornerOf(word)
                        .map(corner -> new Naming(
                                corner,
                                word.text(),
                                corner.distanceTo(point(Objects.requireNonNullElse(word.symbol(), word.at())))))
                        .stream())
                .sorted(Comparator.comparingDouble(Naming::distance))
                .forEachOrdered(naming -> {
                    if (!drawn.containsKey(naming.corner()) && taken.add(naming.name())) {
                        drawn.put(naming.corner(), naming.name());
                    }
                });
        words.forEach(word -> taken.add(word.text()));
        Iterator<String> free = IntStream.iterate(1, number -> number + 1)
                .mapToObj(String::valueOf)
                .filter(name -> !taken.contains(name))
                .iterator();
        corners.all().forEach(corner -> names.put(corner, drawn.containsKey(corner) ? drawn.get(corner) : free.next()));
    }

    /** In the order of their numbers, with those that have none at the end. */
    List<Parcel> parcels() {
        Function<Parcel, String> order = parcel ->
                parcel.numbers().isEmpty() ? "\uffff" : inOrder(parcel.numbers().get(0));
        return parcels.stream()
                .map(parcel -> Map.entry(order.apply(parcel), parcel))
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .toList();
    }

    /** The corners with their names. */
    Map<Point, String> names() {
        return names;
    }

    List<Stray> strays() {
        return strays;
    }

    List<Point> looseEnds() {
        return faces.looseEnds();
    }

    OwnDetails details() {
        return details;
    }

    /** A key by which 9 comes before 10. */
    static String inOrder(String number) {
        return DIGITS.matcher(number)
                .replaceAll(digits -> "0".repeat(Math.max(0, 12 - digits.group().length())) + digits.group());
    }
}
