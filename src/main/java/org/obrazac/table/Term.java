package org.obrazac.table;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.obrazac.text.Language;
import org.obrazac.text.Script;
import org.obrazac.text.Text;

/** A heading, a setting's label or a keyword, with all the words by which it is known. Compared by identity. */
public final class Term implements Text {
    private final String serbian;
    private final String english;
    private final Set<String> local = new HashSet<>();
    private final Set<String> foreign = new HashSet<>();
    private final Set<String> weak = new HashSet<>();

    private Term(List<String> localWords, List<String> englishWords) {
        serbian = localWords.get(0);
        english = englishWords.get(0);
        localWords.forEach(word -> learn(word, local));
        englishWords.forEach(word -> learn(word, foreign));
    }

    /**
     * Each argument lists words separated by {@code |}; we write the first. A word after {@code ~} is weak: it yields
     * to a column that has a better one.
     *
     * @param local Serbian Cyrillic first; then Serbian, Croatian, Bosnian and Slovene words in either script
     */
    public static Term of(String local, String english) {
        return new Term(List.of(local.split("\\|", -1)), List.of(english.split("\\|", -1)));
    }

    private void learn(String word, Set<String> keys) {
        keys.add(Folding.key(word));
        if (word.startsWith("~")) {
            weak.add(Folding.key(word));
        }
    }

    public boolean matches(String text) {
        return hasKey(Folding.key(text));
    }

    /** Whether one slip of the hand parts a text from one of its longer words. */
    boolean resembles(String text) {
        String typed = Folding.key(text);
        return keys().stream().filter(key -> key.length() >= 5).anyMatch(key -> {
            int shorter = Math.min(key.length(), typed.length());
            int start = 0;
            int end = 0;
            while (start < shorter && key.charAt(start) == typed.charAt(start)) {
                start++;
            }
            while (start + end < shorter
                    && key.charAt(key.length() - 1 - end) == typed.charAt(typed.length() - 1 - end)) {
                end++;
            }
            return Math.max(key.length(), typed.length()) - start - end <= 1;
        });
    }

    boolean hasKey(String key) {
        return local.contains(key) || foreign.contains(key);
    }

    boolean isWeak(String key) {
        return weak.contains(key);
    }

    Set<String> keys() {
        Set<String> keys = new HashSet<>(local);
        keys.addAll(foreign);
        return keys;
    }

    /** The language of a word for this term; empty for a symbol such as Y, which belongs to all. */
    Optional<Language> languageOf(String text) {
        String key = Folding.key(text);
        if (key.length() < 3 || local.contains(key) == foreign.contains(key)) {
            return Optional.empty();
        }
        if (foreign.contains(key)) {
            return Optional.of(Language.ENGLISH);
        }
        return Optional.of(
                text.chars().anyMatch(Script::isCyrillic) ? Language.SERBIAN_CYRILLIC : Language.SERBIAN_LATIN);
    }

    @Override
    public String in(Language language) {
        return language.choose(serbian, english);
    }

    @Override
    public String toString() {
        return english;
    }
}
