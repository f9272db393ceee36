package org.obrazac.table.recognition;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.table.Folding;
import org.obrazac.table.Qualifier;
import org.obrazac.table.Stems;
import org.obrazac.table.Term;

/**
 * Understands a heading whose words are shortened, inflected, translated or in another order than any that is listed. Čitanje na letvi
 * nazad names the back reading, since it has all the words of Čitanje nazad, and its other words occur in other names of that column.
 */
final class LooseWords {
    private static final Term FILLER = Term.named("filler");
    private static final Term DESCRIPTIVE = Term.named("descriptive");

    /** A shorter word is a symbol, and stands only for itself. */
    private static final int SHORTEST_ABBREVIATION = 3;

    private static final Pattern SYMBOL = Pattern.compile("\\p{L}{1,2}['′]?");

    /** One of a term's listed names, as stems. */
    private record Name(Vocabulary.Entry entry, String text, Set<String> stems) {}

    private final Vocabulary vocabulary;
    private final List<Name> names = new ArrayList<>();
    private final Map<Term, Set<String>> stemsOfTerm = new HashMap<>();
    private final NavigableMap<String, String> stemsByWord = new TreeMap<>();

    LooseWords(Vocabulary vocabulary, Collection<Vocabulary.Entry> entries) {
        this.vocabulary = vocabulary;
        for (Vocabulary.Entry entry : entries) {
            // The order of a formula's terms tells its sign.
            for (String text : entry.source().phrases().stream()
                    .filter(phrase -> phrase.indexOf('+') < 0)
                    .toList()) {
                Set<String> stems = learn(text);
                names.add(new Name(entry, text, stems));
                // A symbol beside a word is no mere repetition of it: Δh is not the h of a height.
                if (text.length() > 2 && entry.implied().isEmpty()) {
                    stemsOfTerm
                            .computeIfAbsent(entry.term(), any -> new HashSet<>())
                            .addAll(stems);
                }
            }
        }
        Stream.concat(
                        Stream.of(FILLER, DESCRIPTIVE),
                        Stream.of(Qualifier.values()).map(Qualifier::term))
                .forEach(term -> term.phrases().stream()
                        .filter(text -> text.indexOf(' ') < 0)
                        .forEach(text -> stemsOfTerm
                                .computeIfAbsent(term, any -> new HashSet<>())
                                .addAll(learn(text))));
    }

    private Set<String> learn(String text) {
        Set<String> stems = new HashSet<>();
        for (String word : Vocabulary.wordsOf(text)) {
            stems.add(Stems.of(word));
            stemsByWord.put(Folding.key(word), Stems.of(word));
        }
        return stems;
    }

    /** The word's own stem, and where it may be shortened, those of all the words that begin with it. */
    private Set<String> stemsOf(String word) {
        String key = Folding.key(word);
        Set<String> stems = new HashSet<>(Set.of(Stems.of(word)));
        boolean shortened = word.endsWith(".")
                ? key.length() >= SHORTEST_ABBREVIATION - 1
                : key.length() >= SHORTEST_ABBREVIATION && !stemsByWord.containsValue(Stems.of(word));
        if (shortened) {
            stems.addAll(stemsByWord.subMap(key, key + Character.MAX_VALUE).values());
        }
        return stems;
    }

    /** Whether the first word says that a heading only describes its rows. Zadano has the stem of Datum, and says no such thing. */
    boolean describes(List<String> words) {
        return words.stream()
                .limit(1)
                .anyMatch(word -> word.length() > 3
                        && belongs(Set.of(Stems.of(word)), DESCRIPTIVE)
                        && !belongs(Set.of(Stems.of(word)), FILLER));
    }

    /** The terms that the words name with none left over. Where one name has more words than another, it alone counts. */
    Map<Term, ParsedLabel.Meaning> understood(List<String> words) {
        List<Set<String>> stems = words.stream().map(this::stemsOf).toList();
        Map<Term, ParsedLabel.Meaning> meanings = new LinkedHashMap<>();
        int longest = 0;
        for (Name name : names) {
            ParsedLabel.Meaning meaning = name.stems().size() < longest ? null : meaning(name, words, stems);
            if (meaning != null && meaning.isUnderstood()) {
                if (name.stems().size() > longest) {
                    longest = name.stems().size();
                    meanings.clear();
                }
                meanings.merge(
                        name.entry().term(),
                        meaning,
                        (first, later) -> first.rank().compareTo(later.rank()) <= 0 ? first : later);
            }
        }
        return meanings;
    }

    /** How much of a text speaks for a term: 0 where none of its words does, and up to 1 where it holds one of the term's names whole. */
    double likeness(String text, Term term) {
        List<Set<String>> stems =
                Vocabulary.wordsOf(text).stream().map(this::stemsOf).toList();
        return names.stream()
                .filter(name -> name.entry().term().equals(term))
                .mapToDouble(name -> {
                    List<String> telling = name.stems().stream()
                            .filter(stem -> name.stems().size() == 1 || !belongs(Set.of(stem), FILLER))
                            .toList();
                    long found = telling.stream()
                            .filter(stem -> stems.stream().anyMatch(own -> own.contains(stem)))
                            .count();
                    boolean weak = name.entry().source().isWeak(Folding.key(name.text()));
                    return (weak ? 0.6 : 1) * found / Math.max(1, telling.size());
                })
                .max()
                .orElse(0);
    }

    /** Null where a word of the name is missing. */
    private ParsedLabel.@Nullable Meaning meaning(Name name, List<String> words, List<Set<String>> stems) {
        BitSet named = new BitSet();
        for (String stem : name.stems()) {
            int at = named.nextClearBit(0);
            while (at < words.size() && !stems.get(at).contains(stem)) {
                at = named.nextClearBit(at + 1);
            }
            if (at == words.size()) {
                return null;
            }
            named.set(at);
        }
        Term term = name.entry().term();
        List<String> others = IntStream.range(0, words.size())
                .filter(at -> !named.get(at))
                .mapToObj(words::get)
                .toList();
        ParsedLabel.Extras extras = vocabulary.extras(others, name.entry().implied(), term);
        extras.unknown()
                .removeIf(word -> qualifies(word, term, extras)
                        || addsNothing(word, term)
                        || (name.text().length() > 2 && isSymbol(word)));
        extras.qualifiers()
                .removeIf(qualifier -> !name.entry().implied().contains(qualifier)
                        && others.stream()
                                .anyMatch(word -> word.length() > 3
                                        && qualifier.term().matches(word)
                                        && belongs(stemsOf(word), term)));
        boolean weak = name.entry().source().isWeak(Folding.key(name.text()));
        return new ParsedLabel.Meaning(name.text(), weak ? ParsedLabel.Rank.WEAK : ParsedLabel.Rank.LOOSE, extras);
    }

    /** Tačke adds nothing to Visina. Tačka itself is a column's name, and Zadnja tačka is no reading of a staff. */
    private boolean addsNothing(String word, Term term) {
        Set<String> stems = stemsOf(word);
        return (word.length() > 1 && belongs(stems, term)) || (belongs(stems, FILLER) && !vocabulary.isListed(word));
    }

    /** A letter or two beside a quantity's name are its symbol, as in Stranica s. A Roman numeral or a coordinate's letter is not. */
    private static boolean isSymbol(String word) {
        return SYMBOL.matcher(word).matches() && !Folding.key(word).matches("[xyen]|i+|od|do|po|na|za|sa|ne");
    }

    private boolean qualifies(String word, Term term, ParsedLabel.Extras extras) {
        return Stream.of(Qualifier.values())
                .filter(qualifier ->
                        word.length() > 2 && belongs(stemsOf(word), qualifier.term()) && !belongs(stemsOf(word), term))
                .findFirst()
                .map(qualifier -> {
                    extras.qualifiers().add(qualifier);
                    return true;
                })
                .orElse(false);
    }

    private boolean belongs(Set<String> stems, Term term) {
        return !Collections.disjoint(stems, stemsOfTerm.getOrDefault(term, Set.of()));
    }
}
