package org.obrazac.table.values;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.obrazac.table.Folding;
import org.obrazac.table.Term;

/**
 * Which keywords the texts of one workbook were taken for: that rupa is a hole, and hvat a unit. Forms ask this and not the
 * files of words, so tables that were stored keep their meaning when those files change.
 */
public final class Glossary {
    /** Asks the files of words themselves. It serves while the tables are still being found. */
    public static final Glossary TODAY = new Glossary(Map.of());

    /** As in the files of words, this marks a word that yields to a better one. */
    private static final String WEAK = "~";

    private final Map<String, List<String>> keysByText = new TreeMap<>();

    /** @param entries as {@link #entries} gave them */
    public Glossary(Map<String, List<String>> entries) {
        keysByText.putAll(entries);
    }

    /** Looks a text up in the files of words, and keeps the answer. */
    public void enter(String text) {
        if (!text.isEmpty() && !keysByText.containsKey(text)) {
            String folded = Folding.key(text);
            List<String> keys = Term.allWith(folded).stream()
                    .map(term -> (term.isWeak(folded) ? WEAK : "") + term.key())
                    .toList();
            if (!keys.isEmpty()) {
                keysByText.put(text, keys);
            }
        }
    }

    /** The keys of the terms that each text is a word for. A text that is none has no entry. */
    public Map<String, List<String>> entries() {
        return Collections.unmodifiableMap(keysByText);
    }

    /** Whether a text is one of a term's words. */
    public boolean means(String text, Term term) {
        return equals(TODAY) ? term.matches(text) : lists(text, term.key()) || lists(text, WEAK + term.key());
    }

    /** Whether it is one of them that is not weak. */
    public boolean meansByItself(String text, Term term) {
        return equals(TODAY) ? term.matches(text) && !term.isWeak(Folding.key(text)) : lists(text, term.key());
    }

    private boolean lists(String text, String key) {
        return keysByText.getOrDefault(text, List.of()).contains(key);
    }
}
