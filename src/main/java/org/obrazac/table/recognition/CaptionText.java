package org.obrazac.table.recognition;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.obrazac.table.Folding;
import org.obrazac.table.Quantity;
import org.obrazac.table.SettingType;
import org.obrazac.table.Stems;
import org.obrazac.table.Term;
import org.obrazac.table.Unit;

/** Finds a label and its value in a text such as Površina parcele br. 211/1, or Stanica: S1, i = 1,555 m. */
final class CaptionText {
    /** A number with its decimals, a mark, or a word. A dot ends a word before a digit, as in k.č.884/1. */
    private static final Pattern TOKEN =
            Pattern.compile("[-−]?\\d+,\\d+(?![\\d,])|[:=,;()\\[\\]]|(?:\\p{L}+\\.)+(?=\\d)|[^\\s:=,;()\\[\\]]+");

    private static final Pattern REMARK = Pattern.compile("\\(\\p{Ll}{2,}[\\p{Ll} ]*\\) ?:?");

    private static final Pattern REMARK_OR_ANGLE = Pattern.compile(REMARK.pattern() + "|\\(\\d+°[^()]*\\) ?:?");

    /** The value of a caption that lists names: four or more, with dashes between them. */
    private static final Pattern CHAIN =
            Pattern.compile("(?<=^|[ :(])[\\p{Lu}\\d]+(?: ?[-–—] ?[\\p{Lu}\\d]+){3,}(?=[ ,;)]|\\.?$)");

    private static final Pattern FROM_AND_TO = Pattern.compile("(?iu)(^| )(od|од) \\S+ (do|до) \\S");

    /** Before a number, as in Rp 44 or pt 7. */
    private static final Pattern LETTERS_OF_NAME = Pattern.compile("\\p{Lu}\\p{Ll}|[pпrрtт][tтpп]");

    private static final Term NUMBER = Term.named("caption.number");
    private static final int LONGEST_LABEL = 4;

    /**
     * What a text says after a label.
     *
     * @param value empty where the text ends with the label, and the value may stand in the next cell
     */
    record Statement(String value) {}

    private final String text;
    private final List<MatchResult> tokens;

    CaptionText(String text) {
        this.text = text;
        this.tokens = TOKEN.matcher(text).results().toList();
    }

    /** The last statement, so that a title about an old parcel gives way to the new one that it names after it. */
    Optional<Statement> find(SettingType caption) {
        if (caption.quantity() == Quantity.KEYWORD) {
            return IntStream.range(0, tokens.size())
                    .boxed()
                    .flatMap(from -> IntStream.range(from, Math.min(tokens.size(), from + LONGEST_LABEL))
                            .takeWhile(last -> !isMark(last))
                            .mapToObj(last -> text.substring(
                                    tokens.get(from).start(), tokens.get(last).end())))
                    .filter(word -> caption.choices().stream().anyMatch(choice -> choice.matches(word)))
                    .findFirst()
                    .map(Statement::new);
        }
        if (caption.cells() > 1) {
            return CHAIN.matcher(text)
                    .results()
                    .map(chain -> new Statement(chain.group()))
                    .filter(chain -> Titles.mentions(text, caption.term()))
                    .findFirst();
        }
        Statement found = null;
        for (int from = 0; from < tokens.size(); from++) {
            for (int to = Math.min(tokens.size(), from + LONGEST_LABEL); to > from; to--) {
                Statement statement =
                        names(from, to, caption.term()) && !isAttribute(from, to, caption) ? after(to, caption) : null;
                if (statement != null) {
                    found = statement;
                    from = to - 1;
                    break;
                }
            }
        }
        return Optional.ofNullable(found);
    }

    private String token(int at) {
        return at < tokens.size() ? tokens.get(at).group() : "";
    }

    private boolean isMark(int at) {
        return token(at).length() == 1 && ":=,;()[]".contains(token(at));
    }

    private boolean names(int from, int to, Term term) {
        if (IntStream.range(from, to).anyMatch(this::isMark)) {
            return false;
        }
        List<String> words = IntStream.range(from, to).mapToObj(this::token).toList();
        String joined = String.join(" ", words);
        if (Folding.key(joined).length() <= 2 && !joined.contains(".")) {
            // A symbol is a label only before its sign, alone in its cell, or as two letters before a number: capitals,
            // unless they come first or name two ends.
            return term.matches(joined)
                    && (tokens.size() == 1
                            || (joined.matches(
                                            from == 0
                                                            || FROM_AND_TO
                                                                    .matcher(text)
                                                                    .find()
                                                    ? "\\p{L}{2}"
                                                    : "\\p{Lu}{2}")
                                    && token(to).matches("\\p{Lu}{0,3}\\d.*"))
                            || token(skipUnit(to)).matches("[:=]"));
        }
        List<String> stems = words.stream().map(Stems::of).toList();
        if (term.isWeak(Folding.key(joined)) && from > 0 && !token(to).equals(":")) {
            return false;
        }
        return term.matches(joined)
                || StemmedPhrase.allOf(term).stream()
                        .anyMatch(phrase -> phrase.stems().equals(stems)
                                && phrase.text().length() > 3
                                && (from == 0 || !phrase.weak()));
    }

    /** In Tačnost pravca the number is an accuracy, and no direction: an inflected word after another only says whose. */
    private boolean isAttribute(int from, int to, SettingType caption) {
        return caption.quantity().isNumeric()
                && to == from + 1
                && from > 0
                && token(from - 1).matches("\\p{L}{4,}")
                && !caption.term().matches(token(from));
    }

    /** Passes over a unit or a system in brackets. */
    private int skipUnit(int at) {
        return token(at).matches("[(\\[]")
                        && token(at + 2).matches("[)\\]]")
                        && (isMetres(token(at + 1))
                                || Quantity.ANGLE.unitNamed(token(at + 1)).isPresent())
                ? at + 3
                : at;
    }

    private static boolean isMetres(String word) {
        return Unit.M.term().matches(word);
    }

    private @Nullable Statement after(int to, SettingType caption) {
        int at = skipUnit(to);
        boolean numeric = caption.quantity().isNumeric();
        while ((NUMBER.matches(token(at)) && token(at).length() > 1)
                || (numeric && token(at).length() <= 2 && caption.term().matches(token(at)))) {
            at++;
        }
        // The label of an angle may go on with its symbol and its points, as ν(A-17): does, and any label may end with
        // a remark in brackets.
        int colon = IntStream.range(at, tokens.size())
                .filter(later -> token(later).matches("[:=]"))
                .findFirst()
                .orElse(
                        areSymbols(at, tokens.size())
                                        && token(tokens.size() - 1).matches(".*\\p{Lu}.*|\\)")
                                ? tokens.size()
                                : at);
        at = caption.quantity() == Quantity.ANGLE && (token(colon - 1).equals(")") || areSymbols(at, colon))
                ? colon
                : at;
        at = at < tokens.size()
                        && (!numeric
                                || (text.substring(tokens.get(at).start()).contains(" ")
                                        && !token(at + 1).matches("(?iu)[uvу]")))
                        && (numeric ? REMARK : REMARK_OR_ANGLE)
                                .matcher(text.substring(tokens.get(at).start()))
                                .matches()
                ? tokens.size()
                : at;
        boolean marked = token(at).matches("[:=]");
        at += marked ? 1 : 0;
        if (at == tokens.size()) {
            return new Statement("");
        }
        int end = numeric ? endOfNumber(at) : endOfName(at, marked);
        // In prose, as in visine repera 1, 2 i 3, a whole number is a name.
        boolean counted = caption.quantity().isLength()
                && !marked
                && end == at + 1
                && token(at).matches("\\d+\\.?");
        return end == at || counted
                ? null
                : new Statement(text.substring(
                                tokens.get(at).start(), tokens.get(end - 1).end())
                        .replaceFirst("(?<=\\d[ ]?[mм])\\.$", ""));
    }

    private boolean areSymbols(int from, int to) {
        return IntStream.range(from, to)
                        .noneMatch(at ->
                                token(at).matches(".*\\p{Ll}{3}.*") || token(at).matches("[,;]"))
                && IntStream.range(from, to).anyMatch(at -> token(at).matches(".*[-–—→].*"))
                && !token(from).matches("\\d+-\\d+-.*");
    }

    /** With its groups of thousands and its unit. */
    private int endOfNumber(int at) {
        int end = at;
        while (token(end).matches("[-−]?\\d.*")) {
            end++;
        }
        return end > at && Quantity.LENGTH.unitNamed(token(end)).isPresent() ? end + 1 : end;
    }

    /** A name has a digit or is a capital or two, unless a colon announces it. Its letters may stand apart, as in R 5512. The first of several names nothing, and neither does an area. */
    private int endOfName(int at, boolean marked) {
        String first = token(at);
        boolean capitals = first.matches("\\p{Lu}{1,3}")
                || (token(at + 1).matches("\\d+\\p{L}?")
                        && LETTERS_OF_NAME.matcher(first).matches());
        if (isMark(at)
                || first.contains("°")
                || !(marked || capitals || first.chars().anyMatch(Character::isDigit))) {
            return at;
        }
        int end = capitals && token(at + 1).matches("\\d.*") ? at + 2 : at + 1;
        boolean listed = token(end).matches("[,iи]|in")
                && token(end + 1).matches("\\d+(/\\d+)?\\.?")
                && token(end + 2).matches("[,iи)]?|in|(?iu)[kк]\\.? ?[oо]\\.?");
        return listed || CaptionReader.SQUARE_METRES.matcher(token(end)).matches() ? at : end;
    }
}
