package org.obrazac.verify.marks;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.obrazac.protocol.data.Place;
import org.obrazac.protocol.reading.MarkedText;
import org.obrazac.protocol.reading.Pages;
import org.obrazac.protocol.reading.PrintedPage;
import org.obrazac.protocol.reading.TextRow;
import org.obrazac.text.Problem;

/** What is learnt from the pages that this release makes of the same input. Their layout does not count. */
final class TodaysPages {
    /** The places that they print, in their order. */
    private final Map<Place, Role> printed = new LinkedHashMap<>();

    /** By the kind of place: the names and labels that stand at any of that kind. */
    private final Map<String, Set<String>> textsByKind = new HashMap<>();

    private final Map<Place, Set<String>> texts = new HashMap<>();
    private final Map<String, Set<String>> numeralsByKey = new HashMap<>();
    private final Set<String> words = new HashSet<>();
    private final Set<String> lines = new HashSet<>();
    private final Set<Place> sketches = new LinkedHashSet<>();
    private final Captions captions = new Captions();

    TodaysPages(Pages pages, TodaysData data) throws Problem {
        for (int number = 1; number <= pages.count(); number++) {
            PrintedPage page = pages.page(number);
            for (Line line : Line.of(page, data, lettering -> sketches.add(lettering.place()))) {
                line.all().forEach(this::learnPlace);
                line.all().forEach(this::learnWording);
                lines.add(textOf(line));
                captions.learn(line);
            }
            for (TextRow row : page.marginRows()) {
                Line.of(number, row, data).all().forEach(this::learnWording);
            }
            page.markedTexts().forEach(marked -> learnText(marked, data));
        }
    }

    private void learnPlace(Line.Shown shown) {
        if (shown.isData()) {
            printed.put(shown.place(), shown.role());
        }
    }

    private void learnWording(Line.Shown shown) {
        if (shown.role() == Role.UNMARKED) {
            words.addAll(wordsWithDigits(shown.text()));
        } else if (!shown.key().isEmpty()) {
            numeralsByKey.computeIfAbsent(shown.key(), any -> new HashSet<>()).addAll(Figures.numerals(shown.text()));
        }
    }

    private void learnText(MarkedText marked, TodaysData data) {
        Place place = marked.mark().place();
        if (place != null && (marked.mark().key() != null || data.roleOf(marked.mark()) == Role.NAME)) {
            String text = Figures.unspaced(marked.text());
            texts.computeIfAbsent(place, any -> new HashSet<>(2)).add(text);
            textsByKind.computeIfAbsent(familyOf(place), any -> new HashSet<>()).add(text);
        }
    }

    /** The same member of all items of a list, whatever their ids. */
    private static String familyOf(Place place) {
        return place.item().parent().kind() + " " + place.kindBelow(place.item());
    }

    static List<String> wordsWithDigits(String text) {
        return Figures.hasDigit(text)
                ? Stream.of(text.split(" ", -1)).filter(Figures::hasDigit).toList()
                : List.of();
    }

    private static String textOf(Line line) {
        return line.cells().stream().map(Line::textOf).collect(Collectors.joining("|"));
    }

    Map<Place, Role> printed() {
        return printed;
    }

    Set<Place> sketches() {
        return sketches;
    }

    Captions captions() {
        return captions;
    }

    boolean has(Line line) {
        return lines.contains(textOf(line));
    }

    /** Whether the templates write this word by themselves. */
    boolean hasWord(String word) {
        return words.contains(word);
    }

    /** Whether a message's fixed words have this numeral. */
    boolean hasNumeral(String key, String numeral) {
        return numeralsByKey.getOrDefault(key, Set.of()).contains(numeral);
    }

    /** Whether a name or a label is not that of this place, but that of the same member of another item. */
    boolean isAnothers(String text, Place place) {
        String bare = Figures.unspaced(text);
        return bare.chars().anyMatch(Character::isLetterOrDigit)
                && texts.containsKey(place)
                && !texts.get(place).contains(bare)
                && textsByKind.getOrDefault(familyOf(place), Set.of()).contains(bare);
    }
}
