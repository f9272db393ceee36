package org.obrazac.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Reduces a word to what it has in common with its inflected forms, its other dialect and its translations. So čitanje, očitanja and
 * odčitek have one stem. The lines {@code same.*} in the files of words list those that no rule of endings would join.
 */
public final class Stems {
    private static final Pattern IJEKAVIAN = Pattern.compile("(?<=[bcdlmnprstv])i?je(?=.)");
    private static final Pattern ENDING = Pattern.compile("(?<=\\p{L}{3})(?:[ai]ma|o[gm]a?|eg|em|i[hm]|oj|[aeiou])$");

    /** The key of each line, by its words and by their stems. Whole words come first, so that kota stays apart from kot. */
    private static final Map<String, String> SAME = new HashMap<>();

    private static final Memo<String, String> KNOWN = new Memo<>(Stems::find);

    static {
        List<Term> lines = Term.allBeginning("same.");
        lines.forEach(line -> line.words().forEach(word -> SAME.put(word, line.key())));
        lines.forEach(line -> line.words().forEach(word -> SAME.putIfAbsent(withoutEnding(word), line.key())));
    }

    private Stems() {}

    public static String of(String word) {
        return KNOWN.get(word);
    }

    private static String find(String word) {
        String key = Folding.key(word);
        String stem = withoutEnding(key);
        return SAME.getOrDefault(key, SAME.getOrDefault(stem, stem));
    }

    private static String withoutEnding(String folded) {
        return ENDING.matcher(IJEKAVIAN.matcher(folded).replaceAll("e")).replaceFirst("");
    }
}
