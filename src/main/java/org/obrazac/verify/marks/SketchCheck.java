package org.obrazac.verify.marks;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.obrazac.protocol.data.Place;
import org.obrazac.report.Sketch;

/** Holds the numbers in sketches against this release's names and lengths. Where they stand is not compared. */
final class SketchCheck {
    /** What a sketch's frame writes: a value of the grid, the scale, the ends of its bar, and how many points have no name. */
    private static final Pattern FRAME = Pattern.compile(
            "[XY] −?[\\d., ]+|1 : [\\d., ]+|0|(?:0[.,]0*[125]|[125][0., ]*) \\p{L}+|\\P{Nd}{12,}\\d{1,7}\\P{Nd}*|\\d{1,7}\\P{Nd}{12,}");

    private final TodaysData data;
    private final Set<Place> learnt = new HashSet<>();
    private final Set<List<String>> numerals = new HashSet<>(Set.of(List.of()));

    /** A later release may part the job into other views, so the texts of all its sketches count for each. */
    SketchCheck(TodaysData data, TodaysPages today) {
        this.data = data;
        today.sketches().forEach(this::learn);
    }

    private void learn(Place place) {
        if (learnt.add(place) && data.at(place) instanceof Sketch sketch) {
            sketch.marks().forEach(mark -> learnText(mark.name()));
            sketch.labels().forEach(label -> learnText(label.text()));
            sketch.sides().forEach(side -> learnText(side.shown()));
            for (Sketch.Sight sight : sketch.sights()) {
                learnText(sight.from().name());
                learnText(sight.to().name());
            }
        }
    }

    private void learnText(Object value) {
        numerals.add(numeralsOf(data.textOf(value)));
    }

    /** Other words may have them in another order. */
    private static List<String> numeralsOf(String text) {
        return Figures.numerals(text).stream().sorted().toList();
    }

    boolean allows(Line.Shown lettering) {
        learn(lettering.place());
        return numerals.contains(numeralsOf(lettering.text()))
                || FRAME.matcher(lettering.text()).matches();
    }
}
