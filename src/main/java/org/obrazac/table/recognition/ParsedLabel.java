package org.obrazac.table.recognition;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.obrazac.table.Column;
import org.obrazac.table.Qualifier;
import org.obrazac.table.Quantity;
import org.obrazac.table.Term;
import org.obrazac.table.Unit;

/**
 * A heading or a label, taken apart so that every word of it counts.
 *
 * @param meanings what it may stand for: one word may head different columns in different forms
 * @param extras how its words read where it names no column, as a heading ′ or napred does
 * @param descriptive whether a word says that it changes no result, as in Opis tačke
 */
public record ParsedLabel(String text, Map<Term, Meaning> meanings, Extras extras, boolean descriptive) {
    /** As in yb − ya or stanica - tačka, where it is no sign of the column's values. Before a unit it is one. */
    private static final Pattern DASH_BETWEEN_WORDS =
            Pattern.compile("(?iu)[\\p{L}\\d)] ?[-−–] ?(?![kcm]?m\\b|[кцм]?м\\b|hv)[\\p{L}\\d]");

    /** How closely words name a term. A heading yields to one of an earlier rank. */
    enum Rank {
        /** They are listed for it. */
        LISTED,
        /** They are other forms of listed words. */
        LOOSE,
        /** They are listed, and could as well mean something else. */
        WEAK
    }

    /**
     * One way to read it.
     *
     * @param phrase the words that name the term
     *
     * @param extras the other words
     */
    record Meaning(String phrase, Rank rank, Extras extras) {
        boolean weak() {
            return rank == Rank.WEAK;
        }

        boolean isUnderstood() {
            return extras.unknown().isEmpty();
        }
    }

    /** Words by their kinds. Those that add nothing, such as Koordinate over Y and X, are dropped. */
    record Extras(List<String> units, Set<Qualifier> qualifiers, List<String> unknown) {
        /** Among words that are not understood, a lone s or a is no unit. */
        Extras withoutPrepositions() {
            return unknown.isEmpty()
                    ? this
                    : new Extras(
                            units.stream()
                                    .filter(unit -> !unit.matches("(?iu)[saса]"))
                                    .toList(),
                            qualifiers,
                            unknown);
        }
    }

    /** The same meanings, as those of a text that has further words. */
    ParsedLabel of(String whole) {
        return whole.equals(text) ? this : new ParsedLabel(whole, meanings, extras, descriptive);
    }

    Optional<Meaning> as(Term term) {
        return Optional.ofNullable(meanings.get(term));
    }

    /** Whether it names this term, and all its words are understood. */
    public boolean is(Term term) {
        return as(term).filter(Meaning::isUnderstood).isPresent();
    }

    /** Whether it has a whole word for the term, and no mere symbol, whatever else it says. */
    public boolean namesPlainly(Term term) {
        return as(term).filter(meaning -> !meaning.weak()
                        && (meaning.isUnderstood() || meaning.phrase().length() > 2))
                .isPresent();
    }

    /** Whether a name of several words is among those by which it is understood. */
    public boolean isInSeveralWords() {
        return meanings.values().stream()
                .anyMatch(meaning -> meaning.isUnderstood() && meaning.phrase().contains(" "));
    }

    /** The sides and signs that it states beside the term's words, or anywhere if it has none of those. */
    public Set<Qualifier> qualifiersAs(Term term) {
        return as(term).map(Meaning::extras).orElse(extras).qualifiers();
    }

    /** The one unit that it states, if that suits the column. */
    public Optional<Unit> unitAs(Column column) {
        List<String> units =
                as(column.term()).map(Meaning::extras).orElse(extras).units();
        return units.size() == 1 ? column.quantity().unitNamed(units.get(0)) : Optional.empty();
    }

    /** 2 where it is understood as a term, 1 where only by a weak word, and 0 otherwise. */
    public int strength() {
        int strength = 0;
        for (Meaning meaning : meanings.values()) {
            strength = Math.max(strength, !meaning.isUnderstood() ? 0 : meaning.weak() ? 1 : 2);
        }
        return strength;
    }

    /**
     * A heading that names both sides explains the signs of its one column, as in desno +, levo −. They are the usual ones unless it puts the
     * plus beside the left.
     */
    public Set<Qualifier> sidesAmong(Set<Qualifier> sides, Column column) {
        if (!sides.contains(Qualifier.PLUS)
                && sides.contains(Qualifier.MINUS)
                && !sides.contains(Qualifier.LEFT)
                && DASH_BETWEEN_WORDS.matcher(text).find()) {
            return sides.stream().filter(side -> side != Qualifier.MINUS).collect(Collectors.toUnmodifiableSet());
        }
        if (column.quantity() == Quantity.ANGLE) {
            return Set.copyOf(sides);
        }
        boolean both = sides.containsAll(Set.of(Qualifier.LEFT, Qualifier.RIGHT));
        if (!both && !sides.equals(Set.of(Qualifier.LEFT, Qualifier.PLUS))) {
            return sides.containsAll(Set.of(Qualifier.PLUS, Qualifier.MINUS)) ? Set.of() : Set.copyOf(sides);
        }
        List<Qualifier> inOrder = Vocabulary.wordsOf(text).stream()
                .flatMap(word -> sides.stream().filter(side -> side.term().matches(word)))
                .toList();
        boolean leftFirst = !both || inOrder.indexOf(Qualifier.LEFT) < inOrder.indexOf(Qualifier.RIGHT);
        boolean plusFirst =
                !sides.contains(Qualifier.MINUS) || inOrder.indexOf(Qualifier.PLUS) < inOrder.indexOf(Qualifier.MINUS);
        boolean leftIsPlus =
                sides.containsAll(Set.of(Qualifier.PLUS, Qualifier.MINUS)) ? leftFirst == plusFirst : !both;
        return leftIsPlus ? Set.of(Qualifier.LEFT, Qualifier.PLUS) : Set.of();
    }

    /** A short unknown word alone in brackets could be a unit, as in Y (ft). */
    public boolean mayStateOtherUnit() {
        return extras.unknown().stream()
                .anyMatch(word -> word.matches("\\p{L}{1,5}")
                        && (text.endsWith("(" + word + ")") || text.endsWith("[" + word + "]")));
    }
}
