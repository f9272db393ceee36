package org.obrazac.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.obrazac.text.Language;
import org.obrazac.text.Resources;
import org.obrazac.text.Script;

/**
 * A heading, a label or a keyword, with all the words by which it is known. The words are in
 * {@code words/LANGUAGE.properties}, separated by {@code |}. One after {@code ~} is weak: it yields to a better one.
 * There is one instance for each key.
 */
public final class Term implements Worded {
    private static final String SYMBOLS = "symbols";
    private static final Map<String, Properties> FILES = files();
    private static final Map<String, Term> BY_KEY = new ConcurrentHashMap<>();

    /** A shorter word is too easily one letter away from another. */
    private static final int SHORTEST_RESEMBLED = 5;

    private final String key;
    private final Map<String, String> writtenByFile = new HashMap<>();
    private final Map<String, Set<String>> filesByWord = new HashMap<>();
    private final Set<String> weak = new HashSet<>();
    private final List<String> phrases = new ArrayList<>();

    private Term(String key) {
        this.key = key;
        FILES.forEach((file, words) -> {
            for (String listed : words.getProperty(key, "").split("\\|", -1)) {
                learn(file, listed.strip());
            }
        });
    }

    private void learn(String file, String listed) {
        String word = listed.startsWith("~") ? listed.substring(1) : listed;
        if (!word.isEmpty()) {
            writtenByFile.putIfAbsent(file, word);
            phrases.add(word);
            filesByWord
                    .computeIfAbsent(Folding.key(withoutUnit(word)), any -> new HashSet<>())
                    .add(file);
            if (listed.startsWith("~")) {
                weak.add(Folding.key(word));
            }
        }
    }

    private static Map<String, Properties> files() {
        Map<String, Properties> files = new LinkedHashMap<>();
        for (String file :
                Resources.properties("words/index").getProperty("files").split(" ", -1)) {
            files.put(file, Resources.properties("words/" + file));
        }
        return files;
    }

    /**
     * The term with this key in the files of words.
     *
     * @throws IllegalArgumentException if no file has it
     */
    public static Term named(String key) {
        return find(key).orElseThrow(() -> new IllegalArgumentException("No file of words has " + key));
    }

    public static Optional<Term> find(String key) {
        return Optional.of(BY_KEY.computeIfAbsent(key, Term::new)).filter(term -> !term.filesByWord.isEmpty());
    }

    /** Every term that has this word, which is given as {@link Folding} gives it, in the order of their keys. */
    public static List<Term> allWith(String folded) {
        return Index.BY_WORD.getOrDefault(folded, List.of());
    }

    /** Every term whose key begins so, in the order of their keys. */
    static List<Term> allBeginning(String prefix) {
        return FILES.values().stream()
                .flatMap(file -> file.keySet().stream().map(String.class::cast))
                .filter(key -> key.startsWith(prefix))
                .distinct()
                .sorted()
                .map(Term::named)
                .toList();
    }

    /** Made when it is first needed, since a plain list of points needs none. */
    private static final class Index {
        static final Map<String, List<Term>> BY_WORD = new HashMap<>();

        static {
            Set<String> keys = new TreeSet<>();
            FILES.values().forEach(file -> keys.addAll(file.stringPropertyNames()));
            for (String key : keys) {
                find(key)
                        .ifPresent(term -> term.words()
                                .forEach(word -> BY_WORD.computeIfAbsent(word, any -> new ArrayList<>())
                                        .add(term)));
            }
        }
    }

    /** Changes whenever a word in any file does. */
    public static String fingerprint() {
        return HexFormat.of().toHexDigits(FILES.hashCode());
    }

    /** Every term for which this text is the heading that we write, with its unit. */
    public static List<Term> allWrittenAs(String text) {
        return allWith(Folding.key(withoutUnit(text)));
    }

    /** Its key in the files of words, by which stored tables name it. */
    public String key() {
        return key;
    }

    /** Whether the whole text is one of its words. */
    public boolean matches(String text) {
        return has(Folding.key(text));
    }

    /** Whether the text is one of its words, or a word with a symbol, apart from any unit in brackets: Popravke v [″] labels corrections. */
    public boolean labels(String text) {
        if (matches(text)) {
            return true;
        }
        String bare = text.indexOf('(') > 0 || text.indexOf('[') > 0 ? text.replaceFirst("(?<=.) ?[(\\[].*", "") : text;
        int space = bare.lastIndexOf(' ');
        return matches(bare) || (space > 0 && matches(bare.substring(0, space)) && matches(bare.substring(space + 1)));
    }

    /** Whether the text is a heading that we wrote for it, with its unit. */
    public boolean isWrittenAs(String text) {
        return matches(withoutUnit(text));
    }

    /** The word that is written may state its unit, as in Površina [m²]. */
    private static String withoutUnit(String word) {
        int bracket = word.indexOf(" [");
        return bracket < 0 ? word : word.substring(0, bracket);
    }

    /** This and the next two take a word as {@link Folding} gives it. */
    public boolean has(String folded) {
        return filesByWord.containsKey(folded);
    }

    public boolean isWeak(String folded) {
        return weak.contains(folded);
    }

    /** Whether it could be one of the longer words, misspelt. */
    public boolean resembles(String folded) {
        for (String word : words()) {
            if (word.length() >= SHORTEST_RESEMBLED
                    && Math.abs(word.length() - folded.length()) <= 1
                    && Folding.differBySlip(word, folded)
                    && !isWeak(word)) {
                return true;
            }
        }
        return false;
    }

    /** Its words as they are listed, without a unit. */
    public List<String> phrases() {
        return phrases.stream().map(Term::withoutUnit).distinct().toList();
    }

    public Set<String> words() {
        return filesByWord.keySet();
    }

    /**
     * How much a word for this term speaks for each language; for none where it tells none, as Y does. Croatian and
     * Slovene share many words with Serbian, so one that is theirs alone counts twice.
     */
    public Map<Language, Integer> votesOf(String text) {
        String folded = Folding.key(text);
        Set<String> files = filesByWord.getOrDefault(folded, Set.of(SYMBOLS));
        boolean english = files.contains(Language.ENGLISH.resourceName());
        if (folded.length() < 3 || files.contains(SYMBOLS) || (english && files.size() > 1)) {
            return Map.of();
        }
        if (text.chars().anyMatch(Script::isCyrillic)) {
            return Map.of(Language.SERBIAN_CYRILLIC, 1);
        }
        int weight = english || files.contains(Language.SERBIAN_LATIN.resourceName()) ? 1 : 2;
        return Stream.of(Language.values())
                .filter(language -> language != Language.SERBIAN_CYRILLIC && files.contains(language.resourceName()))
                .collect(Collectors.toMap(language -> language, language -> weight));
    }

    @Override
    public String in(Language language) {
        String word = writtenByFile.get(language.resourceName());
        return word == null ? writtenByFile.getOrDefault(SYMBOLS, key) : language.inScript(word);
    }

    @Override
    public Term term() {
        return this;
    }

    @Override
    public String toString() {
        return key;
    }
}
