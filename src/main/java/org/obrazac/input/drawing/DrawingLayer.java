package org.obrazac.input.drawing;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.obrazac.text.Problem;

/**
 * A layer of a drawing, as it is offered for choosing.
 *
 * @param lines how many lines, arcs and polylines it has
 * @param read whether it gives boundaries, numbers or parts under the present choice
 */
public record DrawingLayer(String name, int lines, int texts, boolean read) {
    /** Those with lines or texts, by their names. There are none for another kind of file, or a drawing that cannot be read. */
    public static List<DrawingLayer> allOf(byte[] content, List<String> chosen) {
        try {
            DxfFile file = DxfFile.read(content).orElse(null);
            return file == null ? List.of() : allOf(file, new Strokes(file), chosen);
        } catch (Problem toldByComputing) {
            return List.of();
        }
    }

    private static List<DrawingLayer> allOf(DxfFile file, Strokes strokes, List<String> chosen) throws Problem {
        Map<String, Integer> lines = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        Map<String, Integer> texts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        strokes.runs().forEach(run -> lines.merge(run.layer(), 1, Integer::sum));
        strokes.unread().forEach(curve -> lines.merge(curve.layer(), 1, Integer::sum));
        strokes.words().forEach(word -> texts.merge(word.layer(), 1, Integer::sum));
        texts.keySet().forEach(name -> lines.putIfAbsent(name, 0));
        // A mistyped name stops the job, and the list is then the way to mend it.
        Layers layers = new Layers(
                file, strokes, chosen.stream().filter(lines::containsKey).toList());
        return lines.entrySet().stream()
                .map(layer -> new DrawingLayer(
                        layer.getKey(),
                        layer.getValue(),
                        texts.getOrDefault(layer.getKey(), 0),
                        layers.gives(layer.getKey())))
                .toList();
    }
}
