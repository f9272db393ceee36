package org.obrazac.table.recognition;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.table.Column;
import org.obrazac.table.Folding;
import org.obrazac.table.Memo;
import org.obrazac.table.Qualifier;
import org.obrazac.table.Quantity;
import org.obrazac.table.SettingType;
import org.obrazac.table.TableType;
import org.obrazac.table.Term;
import org.obrazac.table.Unit;

/** The words of all forms' columns and settings. It takes headings and labels apart, and remembers what it found. */
public final class Vocabulary {
    private static final Term FILLER = Term.named("filler");
    private static final Term DESCRIPTIVE = Term.named("descriptive");

    /** A longer text is a sentence. */
    private static final int MOST_WORDS = 10;

    /** The most words of a filler, a unit or a qualifier. */
    private static final int LONGEST_PHRASE = 3;

    /** The paper forms number their columns, as in Y (3). */
    private static final Pattern COLUMN_NUMBER = Pattern.compile("(?<=.)\\(\\d{1,2}\\)");

    /** A prime after one or two letters is part of a symbol, as in Δy′. */
    private static final Pattern SIGN = Pattern.compile(
            "\\+ ?/? ?[-−]|[°º˚±%‰]|(?:(?<![\\p{L}\\d])|(?<=\\p{L}{3}))(?:[′'’´]{2}|[′'’´″\"”“])(?!\\p{L})"
                    + "|(?<![^\\s(\\[])[-+−–](?=\\p{L})|(?<=\\p{L})[-+−–](?![^\\s)\\]])");

    /** Two rows of a heading put the unit of the upper one amid their words, as in Dužina vizure (m) nazad. */
    private static final Pattern UNIT_AMID_WORDS = Pattern.compile("( [(\\[][kcmк]?[mм][)\\]])((?: \\p{L}{3,})+)$");

    /** Drawing programs call the east X, and a heading may say so, as X (E) does. */
    private static final Pattern AXIS_EXPLAINED = Pattern.compile("\\b(?:X ?\\((?=E)|Y ?\\((?=N))([EN])\\)");

    private static final Pattern BETWEEN_WORDS = Pattern.compile(
            "[\\s\\[\\](){},;:=_*·×]+|(?<=[\\p{L}\\d])[-–/](?=\\p{L})|(?<= )/(?= )|(?<=\\p{L}\\.)(?=\\p{L}{2})");

    /** A term that a word names, and the qualifier that the word implies, as Zenitni ugao does. */
    record Entry(Term term, Term source, Set<Qualifier> implied) {}

    private record Forms(List<TableType> types, List<SettingType> general, boolean loose) {}

    private static final Memo<Forms, Vocabulary> SHARED =
            new Memo<>(forms -> new Vocabulary(forms.types(), forms.general(), forms.loose()));

    private static final Memo<String, List<String>> WORDS = new Memo<>(Vocabulary::split);

    private final List<TableType> types;
    private final Map<String, List<Entry>> entries = new HashMap<>();
    private final Map<Term, SettingType> settings = new LinkedHashMap<>();
    private final Set<Term> columns = new LinkedHashSet<>();
    private final Set<Term> names = new HashSet<>();
    private final Set<Term> angles = new HashSet<>();
    private final Set<Term> sided = new HashSet<>();
    private final Map<String, Boolean> unitWordsAreWeak = new HashMap<>();
    private final Memo<String, ParsedLabel> known =
            new Memo<>(text -> withLooseMeanings(takeApart(simplified(text))).of(text));
    private final @Nullable LooseWords loose;

    /**
     * The vocabulary of these forms.
     *
     * @param general the settings that belong to no one form
     * @param loose whether other forms of the listed words are understood too, which takes time to prepare
     */
    static Vocabulary of(List<TableType> types, List<SettingType> general, boolean loose) {
        return SHARED.get(new Forms(types, general, loose));
    }

    private Vocabulary(List<TableType> types, List<SettingType> general, boolean loosely) {
        this.types = types;
        general.forEach(setting -> settings.putIfAbsent(setting.term(), setting));
        for (TableType type : types) {
            type.settings().forEach(setting -> settings.putIfAbsent(setting.term(), setting));
            for (Column column : type.columns()) {
                columns.add(column.term());
                if (column.accepts(Qualifier.LEFT)) {
                    sided.add(column.term());
                }
                if (column.quantity() == Quantity.ANGLE) {
                    angles.add(column.term());
                } else if (column.quantity().namesItsRow()) {
                    names.add(column.term());
                }
            }
        }
        Stream.concat(columns.stream(), settings.keySet().stream()).distinct().forEach(this::learn);
        for (Unit unit : Unit.values()) {
            unit.term()
                    .words()
                    .forEach(word -> unitWordsAreWeak.merge(word, unit.term().isWeak(word), Boolean::logicalAnd));
        }
        loose = loosely
                ? new LooseWords(
                        this,
                        entries.values().stream()
                                .flatMap(List::stream)
                                .filter(entry -> columns.contains(entry.term()))
                                .distinct()
                                .sorted(Comparator.comparing(
                                        entry -> entry.source().key()))
                                .toList())
                : null;
    }

    private void learn(Term term) {
        learn(new Entry(term, term, Set.of()));
        for (Qualifier qualifier : Qualifier.values()) {
            Term.find(term.key() + "+" + qualifier.id())
                    .ifPresent(variant -> learn(new Entry(term, variant, Set.of(qualifier))));
        }
    }

    private void learn(Entry entry) {
        entry.source()
                .words()
                .forEach(word ->
                        entries.computeIfAbsent(word, any -> new ArrayList<>()).add(entry));
    }

    public List<TableType> types() {
        return types;
    }

    public Collection<SettingType> settings() {
        return settings.values();
    }

    /** How well a text is understood as the heading of some form's column; see {@link ParsedLabel#strength}. */
    int strengthAsHeading(ParsedLabel wording) {
        return wording.meanings().keySet().stream().anyMatch(term -> columns.contains(term) && wording.is(term))
                ? wording.strength()
                : 0;
    }

    /** Whether it heads names, such as those of points. */
    boolean headsNames(ParsedLabel wording) {
        return wording.meanings().keySet().stream().anyMatch(term -> names.contains(term) && wording.is(term));
    }

    /** Whether a text may name a column or a setting. A single word tells without being taken apart. */
    boolean hasMeaning(String text) {
        return (Folding.isPlainWord(text) && (loose == null || Character.isDigit(text.charAt(text.length() - 1))))
                ? entries.containsKey(Folding.key(text))
                : !read(text).meanings().isEmpty();
    }

    boolean isLoose() {
        return loose != null;
    }

    /** Whether the whole text is listed as the name of a column or a setting. */
    boolean isListed(String text) {
        return entries.containsKey(Folding.key(text));
    }

    /** How much of a heading speaks for a column, from 0 to 1, whatever else it says. Only a loose vocabulary tells. */
    public double likeness(String heading, Term column) {
        return loose == null ? 0 : loose.likeness(heading, column);
    }

    /** What the captions over tables may state; see {@link TableType#captioned}. */
    public Stream<SettingType> captions() {
        Stream<SettingType> labelled =
                types.stream().flatMap(type -> type.labels().stream()).map(TableType.Labels::value);
        return Stream.concat(
                Stream.concat(Stream.of(SettingType.ANGLE_UNIT), labelled),
                types.stream()
                        .flatMap(type -> Stream.concat(
                                type.allCaptions().stream(),
                                type.statedColumns().stream().map(SettingType::captionOf))));
    }

    /** Listed words are taken as they are listed. Only a text that they leave unclear is tried loosely. */
    private ParsedLabel withLooseMeanings(ParsedLabel listed) {
        List<String> words = wordsOf(listed.text());
        if (loose == null
                || listed.strength() > 1
                || listed.extras().unknown().isEmpty()
                || words.size() > MOST_WORDS
                || (listed.descriptive() && DESCRIPTIVE.matches(listed.text()))) {
            return listed;
        }
        Map<Term, ParsedLabel.Meaning> meanings = new LinkedHashMap<>(listed.meanings());
        loose.understood(words)
                .forEach((term, meaning) ->
                        meanings.merge(term, meaning, (own, other) -> own.isUnderstood() ? own : other));
        return new ParsedLabel(
                listed.text(), meanings, listed.extras(), listed.descriptive() || loose.describes(words));
    }

    public ParsedLabel read(String text) {
        return known.get(text);
    }

    public static List<String> wordsOf(String text) {
        if (text.chars().allMatch(c -> c != 'º' && Character.isLetterOrDigit(c))) {
            return text.isEmpty() ? List.of() : List.of(text);
        }
        return WORDS.get(text);
    }

    private static List<String> split(String text) {
        String spaced = SIGN.matcher(COLUMN_NUMBER.matcher(text).replaceAll(""))
                .replaceAll(sign -> " " + sign.group().replace(" ", "") + " ");
        return BETWEEN_WORDS
                .splitAsStream(spaced)
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** With its unit last, its axis by the compass, and without a phrase over several columns, as Koordinate i visine, which names none of them. */
    private static String simplified(String text) {
        String plain = text.indexOf('(') < 0 && text.indexOf('[') < 0
                ? text
                : AXIS_EXPLAINED
                        .matcher(UNIT_AMID_WORDS.matcher(text).replaceFirst("$2$1"))
                        .replaceFirst("$1");
        String[] words = plain.split(" ", LONGEST_PHRASE + 1);
        return words.length > LONGEST_PHRASE
                        && FILLER.matches(plain.substring(0, plain.length() - words[LONGEST_PHRASE].length()))
                ? words[LONGEST_PHRASE]
                : plain;
    }

    private ParsedLabel takeApart(String text) {
        List<String> words = wordsOf(text);
        if (words.size() > MOST_WORDS) {
            return new ParsedLabel(text, Map.of(), new ParsedLabel.Extras(List.of(), Set.of(), words), false);
        }
        Map<Term, ParsedLabel.Meaning> meanings = new LinkedHashMap<>();
        boolean descriptive = false;
        for (int length = words.size(); length > 0; length--) {
            for (int from = 0; from + length <= words.size(); from++) {
                addMeanings(words, from, from + length, meanings);
                if (DESCRIPTIVE.matches(String.join(" ", words.subList(from, from + length)))) {
                    descriptive = true;
                    // The R of R. br. is no radius.
                    if (length == words.size()) {
                        return new ParsedLabel(text, meanings, extras(words, Set.of(), null), true);
                    }
                }
            }
        }
        return new ParsedLabel(text, meanings, extras(words, Set.of(), null), descriptive);
    }

    /** Adds what one run of words may name. Two words may stand in either order, as in Dužina (kosa). */
    private void addMeanings(List<String> words, int from, int to, Map<Term, ParsedLabel.Meaning> meanings) {
        List<String> run = words.subList(from, to);
        if (!isWorded(run.get(0)) || !isWorded(run.get(run.size() - 1))) {
            return;
        }
        for (String phrase : run.size() == 2
                ? List.of(String.join(" ", run), run.get(1) + " " + run.get(0))
                : List.of(String.join(" ", run))) {
            String key = Folding.key(phrase);
            for (Entry entry : entries.getOrDefault(key, List.of())) {
                List<String> others = Stream.concat(
                                words.subList(0, from).stream(), words.subList(to, words.size()).stream())
                        .toList();
                ParsedLabel.Meaning meaning = new ParsedLabel.Meaning(
                        phrase,
                        entry.source().isWeak(key) ? ParsedLabel.Rank.WEAK : ParsedLabel.Rank.LISTED,
                        extras(others, entry.implied(), entry.term()));
                // In Broj lista, or amid a sentence, a weak word or a symbol is no sign of the column.
                boolean slight = key.length() <= 2 || meaning.weak();
                if (meaning.isUnderstood()
                        || !slight
                        || ((from == 0 || to == words.size()) && !names.contains(entry.term()))) {
                    meanings.merge(
                            entry.term(),
                            meaning,
                            (first, later) -> !first.isUnderstood() && later.isUnderstood() ? later : first);
                }
            }
        }
    }

    private static boolean isWorded(String word) {
        return word.chars().anyMatch(c -> c != 'º' && (Character.isLetterOrDigit(c) || c == '∑'));
    }

    /** Sorts words by their kinds. A further word for the same term adds nothing, as in Ordinata Y. */
    ParsedLabel.Extras extras(List<String> words, Set<Qualifier> implied, @Nullable Term term) {
        ParsedLabel.Extras extras =
                new ParsedLabel.Extras(new ArrayList<>(), new TreeSet<>(implied), new ArrayList<>());
        int from = 0;
        while (from < words.size()) {
            int to = Math.min(words.size(), from + LONGEST_PHRASE);
            while (to > from && !sort(words.subList(from, to), term, extras)) {
                to--;
            }
            if (to == from) {
                extras.unknown().add(words.get(to++));
            }
            from = to;
        }
        return extras;
    }

    /** False where this run of words is of no known kind. */
    private boolean sort(List<String> run, @Nullable Term term, ParsedLabel.Extras extras) {
        String phrase = String.join(" ", run);
        String key = Folding.key(phrase);
        if (run.size() > 1 && !run.stream().allMatch(Vocabulary::isWorded)) {
            return false;
        }
        if (term != null && (term.has(key) || (run.size() == 1 && term.resembles(key)))) {
            return true;
        }
        // Two letters that stand apart, as in m m, are two units. D is degrees under an angle, and desno elsewhere.
        Boolean weak = unitWordsAreWeak.get(key);
        if (weak != null
                && (!weak || term == null || angles.contains(term))
                && (run.size() == 1 || phrase.length() > 3)) {
            return extras.units().add(phrase);
        }
        // The word i means "and"; the Roman I is a first measurement. Cyrillic у means "in", and is folded as y.
        if (phrase.equals("у") || (FILLER.has(key) && !phrase.equals("I"))) {
            return true;
        }
        // Beside a column that has no sides, a small d or r is the symbol of its quantity.
        boolean symbol = term != null && !sided.contains(term) && phrase.matches("\\p{Ll}['′]?");
        Optional<Qualifier> qualifier = Stream.of(Qualifier.values())
                .filter(q -> !symbol && q.term().has(key))
                .findFirst();
        qualifier.ifPresent(extras.qualifiers()::add);
        return qualifier.isPresent();
    }
}
