package org.obrazac.input.drawing;

import static org.obrazac.text.messages.DrawingMessages.DRAWING_DAMAGED;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.core.Point;
import org.obrazac.core.area.ParcelShape;
import org.obrazac.core.area.Ring;
import org.obrazac.core.drawing.Faces;
import org.obrazac.input.drawing.DxfFile.Tag;
import org.obrazac.text.Problem;

/**
 * What our own export tells beyond the parcels' boundaries: their parts by land use, their additions and deductions, and the unit.
 * docs/stored-formats.md describes how it is written.
 */
final class OwnDetails {
    private static final String APPLICATION = "OBRAZAC";
    private static final Map<String, Ring.Kind> STRIPS =
            Map.of("ADDITION", Ring.Kind.ADDITION, "DEDUCTION", Ring.Kind.DEDUCTION);

    /** What follows a parcel's name in the text of one of its parts. */
    private static final Pattern PART = Pattern.compile(" \\((.+?)\\)(?: (.*))?");

    /** @param shape null for the rest of its parcel */
    record Part(String number, String use, @Nullable ParcelShape shape) {}

    /**
     * A corner of an addition or a deduction, in the local coordinates in which it was measured.
     *
     * @param radius of the side that leaves it; zero for a straight one
     * @param shared the same corner of the parcel, if it is one
     */
    record StripCorner(
            Point local, BigDecimal radius, @Nullable Point shared) {}

    record Strip(Ring.Kind kind, List<StripCorner> corners) {}

    private final Map<String, List<Part>> parts = new HashMap<>();
    private final Map<Set<Point>, List<Strip>> strips = new HashMap<>();
    private final List<Strokes.Word> strayParts = new ArrayList<>();
    private final List<ParcelShape> unnamedParts = new ArrayList<>();
    private boolean inHvats;
    private int stripsLost;

    /** @param partFaces those of the layer of parts */
    OwnDetails(Strokes strokes, Layers layers, List<DrawnParcels.Parcel> parcels, Faces partFaces, int decimals)
            throws Problem {
        Set<Set<Point>> outlines = parcels.stream().map(OwnDetails::keyOf).collect(Collectors.toSet());
        for (Strokes.Run run : strokes.runs()) {
            List<Point> corners = run.vertices().stream()
                    .map(vertex ->
                            new Point(Decimals.round(vertex.y(), decimals), Decimals.round(vertex.x(), decimals)))
                    .toList();
            List<Strip> own = readData(run.source(), corners);
            stripsLost += (Layers.isOfStrips(run.layer()) ? 1 : 0) - own.size();
            if (layers.hasBoundaries(run.layer()) && !own.isEmpty()) {
                strips.put(Set.copyOf(corners), own);
            }
        }
        // Lines that were drawn across a parcel have made other faces of it.
        stripsLost = Math.max(0, layers.isOwn() ? stripsLost : 0)
                + strips.entrySet().stream()
                        .filter(each -> !outlines.contains(each.getKey()))
                        .mapToInt(each -> each.getValue().size())
                        .sum();
        if (layers.hasParts()) {
            readParts(strokes.words(), parcels, partFaces, decimals);
        }
    }

    private static Set<Point> keyOf(DrawnParcels.Parcel parcel) {
        return Set.copyOf(parcel.shape().outline().points());
    }

    private List<Strip> readData(DxfFile.Entity polyline, List<Point> corners) throws Problem {
        List<Strip> found = new ArrayList<>();
        List<BigDecimal> reals = new ArrayList<>();
        for (Tag tag : polyline.extendedData(APPLICATION)) {
            String value = tag.value().strip();
            if (tag.code() == 1000 && value.equals("HVAT")) {
                inHvats = true;
            } else if (tag.code() == 1000 && STRIPS.containsKey(value)) {
                found.add(new Strip(Objects.requireNonNull(STRIPS.get(value)), new ArrayList<>()));
            } else if (tag.code() == 1040) {
                reals.add(Decimals.round(polyline.parse(value), 6).stripTrailingZeros());
            } else if (tag.code() == 1070) {
                int shared = (int) polyline.parse(value);
                if (found.isEmpty() || reals.size() != 3) {
                    throw new Problem(DRAWING_DAMAGED, polyline.line());
                }
                found.get(found.size() - 1)
                        .corners()
                        .add(new StripCorner(
                                new Point(reals.get(0), reals.get(1)).padded(2),
                                reals.get(2),
                                0 <= shared && shared < corners.size() ? corners.get(shared) : null));
                reals.clear();
            }
        }
        return found;
    }

    private void readParts(List<Strokes.Word> words, List<DrawnParcels.Parcel> parcels, Faces faces, int decimals) {
        Set<String> numbers =
                parcels.stream().flatMap(parcel -> parcel.numbers().stream()).collect(Collectors.toSet());
        Set<Integer> named = new HashSet<>();
        for (Strokes.Word word : words) {
            if (word.layer().equalsIgnoreCase(Layers.OWN_PART_NAMES)) {
                OptionalInt face = faces.at(new Point(
                        Decimals.round(word.at().getX(), decimals),
                        Decimals.round(word.at().getY(), decimals)));
                if (face.isEmpty()
                        || !named.add(face.getAsInt())
                        || !add(
                                word.text(),
                                numbers,
                                faces.all().get(face.getAsInt()).shape())) {
                    strayParts.add(word);
                }
            } else if (word.layer().equalsIgnoreCase(Layers.OWN_REST_NAMES) && !add(word.text(), numbers, null)) {
                strayParts.add(word);
            }
        }
        IntStream.range(0, faces.all().size())
                .filter(i -> !named.contains(i) && !faces.all().get(i).island())
                .forEach(i -> unnamedParts.add(faces.all().get(i).shape()));
    }

    /** Tells whether the text names a part of one of the parcels. A further piece of a part gets a number of its own, as 1.2. */
    private boolean add(String text, Set<String> parcels, @Nullable ParcelShape shape) {
        for (int end = text.lastIndexOf(" ("); end > 0; end = text.lastIndexOf(" (", end - 1)) {
            Matcher part = PART.matcher(text.substring(end));
            if (parcels.contains(text.substring(0, end)) && part.matches()) {
                List<Part> own = parts.computeIfAbsent(text.substring(0, end), any -> new ArrayList<>());
                String number = IntStream.iterate(1, piece -> piece + 1)
                        .mapToObj(piece -> piece == 1 ? part.group(1) : part.group(1) + "." + piece)
                        .filter(free ->
                                own.stream().noneMatch(other -> other.number().equals(free)))
                        .findFirst()
                        .orElseThrow();
                own.add(new Part(number, Objects.requireNonNullElse(part.group(2), ""), shape));
                return true;
            }
        }
        return false;
    }

    List<Part> partsOf(String parcel) {
        return parts.getOrDefault(parcel, List.of()).stream()
                .sorted(Comparator.comparing(part -> DrawnParcels.inOrder(part.number())))
                .toList();
    }

    List<Strip> stripsOf(DrawnParcels.Parcel parcel) {
        return strips.getOrDefault(keyOf(parcel), List.of());
    }

    boolean inHvats() {
        return inHvats;
    }

    /** How many additions and deductions belong to no parcel that was read. */
    int stripsLost() {
        return stripsLost;
    }

    /** The texts of parts that name no parcel, or stand in no outline of their own. */
    List<Strokes.Word> strayParts() {
        return strayParts;
    }

    /** The outlines of parts in which no text stands. */
    List<ParcelShape> unnamedParts() {
        return unnamedParts;
    }
}
