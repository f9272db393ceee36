package org.obrazac.table.recognition;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.obrazac.table.Column;
import org.obrazac.table.Term;
import org.obrazac.text.Script;

/** Knows the texts that stand between a table's rows of data: totals, page marks, notes, bands and places to sign. */
public final class NonDataRows {
    private static final Term TOTAL = Term.named("row.total");
    private static final Term CARRIED = Term.named("row.carried");
    private static final Term NOTE = Term.named("row.note");
    private static final Term PAGE = Term.named("row.page");
    private static final Term CONTINUED = Term.named("row.continued");
    private static final Term DERIVED_POINT = Term.named("row.derivedPoint");

    private static final Pattern PAGE_NUMBER =
            Pattern.compile("(?iu)(\\p{L}+\\.?) ?:? ?(br\\. ?)?\\d+\\.?( ?(od|of|/) ?\\d+)?|[-–—] ?\\d+ ?[-–—]");
    private static final Pattern LABEL = Pattern.compile(".+=.*|[^:]*\\p{L}{3}[^:]*:.*|\\p{L}{1,2} ?:");
    private static final Pattern SIGNING = Pattern.compile("(?iu)m\\. ?p\\.|.*_{4,}.*");
    /** A footnote, or the numbered title of a section. */
    private static final Pattern FOOTNOTE =
            Pattern.compile("(\\*+|[\\d\\p{Ll}]\\)) ?(\\p{L}{2,} .*|\\p{L}{5,})|\\d\\. \\p{Lu}\\p{L}{4,}[\\p{L} ]*");

    private static final Pattern PLACE_AND_DATE =
            Pattern.compile("\\p{L}[\\p{L} .-]+, ?(\\p{L}+ )?\\d{1,2}\\. ?\\d{1,2}\\. ?\\d{4}\\.?( ?\\p{L}+\\.?)?");
    private static final Pattern WORD = Pattern.compile("\\p{L}{2,}");
    private static final Pattern BAND = Pattern.compile(
            "(?iu)(\\D+?)[ :]*(?:br\\.?|broj|бр\\.?|број|no\\.?|št\\.?)?(?:[ :]+|(?=\\d))(\\S*\\d.*|\\S{1,12})");
    private static final Pattern SUFFIX = Pattern.compile("(.*?)[ ,(–-]+(\\p{L}[\\p{L} .]*)\\)?");

    private NonDataRows() {}

    /** Whether it is nothing but a word for a total. Šuma is a forest, and a common name. */
    static boolean isTotal(String text) {
        return "ŠšШш".indexOf(text.charAt(0)) < 0 && TOTAL.matches(text);
    }

    /** The label of a sum that no form defines, as in Ukupno tačaka or Prenos. */
    static boolean isOtherSum(String text) {
        List<String> words = Vocabulary.wordsOf(text);
        return (words.size() > 1 && isTotal(words.get(0))) || beginsWith(words, CARRIED);
    }

    private static boolean beginsWith(List<String> words, Term term) {
        return IntStream.rangeClosed(1, Math.min(2, words.size()))
                .anyMatch(count -> term.matches(String.join(" ", words.subList(0, count))));
    }

    /** A word, a colon and a person's name. A date may stand beside it, and is no value. */
    static boolean isSignature(String text) {
        return text.indexOf(':') > 0 && text.matches("\\p{L}{4,}: \\p{Lu}\\D* \\p{Lu}\\D+");
    }

    /** As Površina zauzeća, which names no point. */
    static boolean beginsWithArea(String text) {
        return text.matches("\\p{L}{5,} \\D+")
                && Term.named("answer.area").matches(text.substring(0, text.indexOf(' ')));
    }

    /** Whether it says of itself that it is a note, or is the place and date of a signature. */
    static boolean isNote(String text) {
        return beginsWith(Vocabulary.wordsOf(text), NOTE)
                || FOOTNOTE.matcher(text).matches()
                || PLACE_AND_DATE.matcher(text).matches();
    }

    /** A page's number, or the word that a table goes on. */
    static boolean isPageMark(String text) {
        Matcher number = PAGE_NUMBER.matcher(Script.toLatin(text));
        return (number.matches() && (number.group(1) == null || PAGE.matches(number.group(1))))
                || beginsWith(Vocabulary.wordsOf(text), CONTINUED);
    }

    /** Whether it belongs to a table's foot or to a printed page, and so is the title of nothing. */
    static boolean isOfFootOrPage(String text) {
        List<String> words = Vocabulary.wordsOf(text);
        return isTotal(text)
                || isOtherSum(text)
                || isPageMark(text)
                || isForSigning(text)
                || (isLabel(text) && !text.matches("[^:=]+ [^:=]+:"))
                || beginsWith(words, NOTE)
                || PLACE_AND_DATE.matcher(text).matches()
                || words.stream().anyMatch(CONTINUED::matches)
                || IntStream.range(1, words.size())
                        .anyMatch(i -> PAGE.matches(words.get(i - 1))
                                && Character.isDigit(words.get(i).charAt(0)));
    }

    /** Text before = or a colon, as in P = or Površina: 3500 m². */
    static boolean isLabel(String text) {
        return (text.indexOf('=') >= 0 || text.indexOf(':') >= 0)
                && LABEL.matcher(text).matches();
    }

    /** One of Gauss's sums, as [pvv] or −[kw]. */
    static boolean isBracket(String text) {
        return text.matches("[-−]?\\[\\p{L}{2,3}\\]");
    }

    static boolean isForSigning(String text) {
        return SIGNING.matcher(Script.toLatin(text)).matches();
    }

    /** A name that is given to a point which is computed from the others, and is none of them. */
    static boolean isDerivedPoint(String text) {
        return text.length() > 5 && DERIVED_POINT.matches(text);
    }

    static int wordCount(String text) {
        return (int) WORD.matcher(text).results().count();
    }

    /** Two words take five characters at least, which spares most names the pattern. */
    public static boolean hasSeveralWords(String text) {
        return text.length() >= 5 && wordCount(text) > 1;
    }

    /** Whether it is too long for any name. */
    public static boolean isSentence(String text) {
        return wordCount(text) > 4 || (wordCount(text) > 1 && text.matches(".*\\p{L}{4}[.,!]"));
    }

    /** The name in a band such as Parcela 211/1, which begins with the word for a column. */
    public static Optional<String> bandName(String text, Column column) {
        Matcher band = BAND.matcher(text);
        return band.matches() && column.term().matches(band.group(1)) ? Optional.of(band.group(2)) : Optional.empty();
    }

    /** 211/1 from 211/1 (nastavak). */
    static String withoutContinued(String name) {
        if (name.isEmpty() || Character.isDigit(name.charAt(name.length() - 1))) {
            return name;
        }
        Matcher suffixed = SUFFIX.matcher(name);
        return suffixed.matches() && !suffixed.group(1).isEmpty() && CONTINUED.matches(suffixed.group(2))
                ? suffixed.group(1)
                : name;
    }
}
