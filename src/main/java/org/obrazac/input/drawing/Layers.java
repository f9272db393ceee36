package org.obrazac.input.drawing;

import static org.obrazac.text.messages.DrawingMessages.DRAWING_LAYER_UNKNOWN;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.obrazac.table.Folding;
import org.obrazac.table.Term;
import org.obrazac.text.Problem;

/** Which of a drawing's layers hold the boundaries of parcels, their numbers, and the names of points. Their names count in any case. */
final class Layers {
    /** Those of our own export. */
    static final String OWN_HOLES = "HOLES";

    static final String OWN_PARTS = "PARTS";
    static final String OWN_PART_NAMES = "PART_NAMES";
    static final String OWN_REST_NAMES = "REST_NAMES";

    private static final Map<String, String> OWN_NAMES = Map.of(
            "FIGURES",
            "FIGURE_NAMES",
            "OLD_FIGURES",
            "OLD_FIGURE_NAMES",
            "CONTROL_GROUPS",
            "CONTROL_GROUP_NAMES",
            OWN_PARTS,
            OWN_PART_NAMES);

    private static final Term OF_PARCELS = Term.named("layer.parcels");
    private static final Term OF_POINTS = Term.named("layer.points");
    private static final Term OF_OTHERS = Term.named("layer.others");

    private final Set<String> drawn = caseless(Stream.empty());
    private final Set<String> boundaries;
    private final Set<String> numbers;
    private final Set<String> points;
    private final boolean own;
    private final boolean parts;
    private final boolean withStrips;

    /** @param chosen by the user; none to go by the layers' names */
    Layers(DxfFile file, Strokes strokes, List<String> chosen) throws Problem {
        strokes.runs().forEach(run -> drawn.add(run.layer()));
        strokes.unread().forEach(curve -> drawn.add(curve.layer()));
        Set<String> lettered = caseless(strokes.words().stream().map(Strokes.Word::layer));
        for (String layer : chosen) {
            if (!drawn.contains(layer) && !lettered.contains(layer)) {
                throw new Problem(
                        DRAWING_LAYER_UNKNOWN,
                        layer,
                        List.copyOf(caseless(Stream.concat(drawn.stream(), lettered.stream()))));
            }
        }
        own = drawn.contains("FIGURES") && lettered.contains("FIGURE_NAMES");
        Set<String> shown = caseless(drawn.stream()
                .filter(layer -> !file.isHidden(layer) && !speaksOf(layer, OF_OTHERS) && !speaksOf(layer, OF_POINTS)));
        boundaries = firstWithAny(
                caseless(chosen.stream().filter(drawn::contains)),
                caseless(Stream.of("FIGURES").filter(any -> own)),
                caseless(shown.stream().filter(layer -> speaksOf(layer, OF_PARCELS))),
                shown);
        boolean figures = own && boundaries.contains("FIGURES");
        parts = figures && (chosen.isEmpty() || boundaries.contains(OWN_PARTS));
        if (figures) {
            boundaries.removeIf(layer -> layer.equalsIgnoreCase(OWN_PARTS) || isOfStrips(layer));
            lettered.removeAll(List.of(OWN_PART_NAMES, OWN_REST_NAMES));
        }
        if (figures && drawn.contains(OWN_HOLES)) {
            boundaries.add(OWN_HOLES);
        }
        withStrips = figures;
        points = caseless(lettered.stream()
                .filter(layer -> speaksOf(layer, OF_POINTS) && !layer.equalsIgnoreCase("POINT_CODES")));
        lettered.removeIf(layer ->
                speaksOf(layer, OF_POINTS) && !caseless(chosen.stream()).contains(layer));
        Set<String> plain =
                caseless(lettered.stream().filter(layer -> !file.isHidden(layer) && !speaksOf(layer, OF_OTHERS)));
        numbers = firstWithAny(
                caseless(chosen.stream().filter(lettered::contains)),
                caseless(OWN_NAMES.entrySet().stream()
                        .filter(names -> own && boundaries.contains(names.getKey()))
                        .map(Map.Entry::getValue)),
                caseless(plain.stream().filter(layer -> speaksOf(layer, OF_PARCELS))),
                plain);
        points.removeIf(numbers::contains);
    }

    private static Set<String> caseless(Stream<String> names) {
        return names.collect(Collectors.toCollection(() -> new TreeSet<>(String.CASE_INSENSITIVE_ORDER)));
    }

    @SafeVarargs
    private static Set<String> firstWithAny(Set<String>... choices) {
        for (Set<String> choice : choices) {
            if (!choice.isEmpty()) {
                return choice;
            }
        }
        return caseless(Stream.empty());
    }

    /** Words are joined in layers' names, as in KC_MEDJA and BrojParcele, so the beginning of a word counts anywhere in one. */
    private static boolean speaksOf(String layer, Term term) {
        String folded = Folding.key(layer);
        List<String> words =
                Stream.of(layer.split("\\P{L}+", -1)).map(Folding::key).toList();
        return term.words().stream().anyMatch(word -> word.length() > 3 ? folded.contains(word) : words.contains(word));
    }

    boolean hasBoundaries(String layer) {
        return boundaries.contains(layer);
    }

    boolean hasNumbers(String layer) {
        return numbers.contains(layer);
    }

    boolean hasPointNames(String layer) {
        return points.contains(layer);
    }

    /** Whether it is an export of ours, which says by its layers what is a hole. */
    boolean isOwn() {
        return own;
    }

    List<String> read() {
        return List.copyOf(caseless(Stream.concat(drawn.stream().filter(this::isRead), numbers.stream())));
    }

    /** Those with lines that were not taken for boundaries. */
    List<String> leftOut() {
        return drawn.stream().filter(layer -> !isRead(layer)).toList();
    }

    private boolean isRead(String layer) {
        return boundaries.contains(layer)
                || (parts && layer.equalsIgnoreCase(OWN_PARTS))
                || (withStrips && isOfStrips(layer));
    }

    /** Whether the parts of our own export's parcels are read with them. */
    boolean hasParts() {
        return parts;
    }

    /** Whether our own export draws additions or deductions on it. */
    static boolean isOfStrips(String layer) {
        return layer.equalsIgnoreCase("ADDITIONS") || layer.equalsIgnoreCase("DEDUCTIONS");
    }

    /** Whether any boundaries, numbers or parts are taken from it. */
    boolean gives(String layer) {
        return isRead(layer)
                || numbers.contains(layer)
                || (parts && Stream.of(OWN_PART_NAMES, OWN_REST_NAMES).anyMatch(layer::equalsIgnoreCase));
    }
}
