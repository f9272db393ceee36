package org.obrazac.verify.marks;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.obrazac.text.Language;

/** Reads the numbers in a page's text. */
public final class Figures {
    private static final Pattern ENGLISH = Pattern.compile("([+−×]?)(\\d+|\\d{1,3}(?:,\\d{3})+)(?:\\.(\\d+))?");
    private static final Pattern SERBIAN = Pattern.compile("([+−×]?)(\\d+|\\d{1,3}(?:[\\u00a0 ]\\d{3})+)(?:,(\\d+))?");
    private static final Pattern NUMERAL = Pattern.compile("−?\\p{Nd}+(?:[.,]\\p{Nd}+)*");

    /** A digit, a sign or a decimal mark that touches a value becomes a part of it. */
    private static final Pattern JOINS_BEFORE = Pattern.compile("(?:\\d[.,]?|(?<![\\p{L}\\d])[−×.,-])$");

    private static final Pattern JOINS_AFTER = Pattern.compile("^[.,]?\\d");

    /** In Serbian a space separates the thousands, so a group of digits joins across one. */
    private static final Pattern GROUP_BEFORE = Pattern.compile("(?<!\\S)\\d{1,3} $");

    private static final Pattern STARTS_WITH_GROUP = Pattern.compile("^\\d{3}(?!\\d)");

    private Figures() {}

    /** Reads a plain or signed number, or a decadic complement, as a language writes it. */
    public static Optional<BigDecimal> number(String text, Language language) {
        Matcher parts = (language == Language.ENGLISH ? ENGLISH : SERBIAN).matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String whole = parts.group(2).replaceAll("\\D", "");
        BigDecimal digits = new BigDecimal(parts.group(3) == null ? whole : whole + "." + parts.group(3));
        return Optional.of(
                switch (parts.group(1)) {
                    case "−" -> digits.negate();
                    case "×" -> digits.subtract(BigDecimal.TEN.pow(whole.length()));
                    default -> digits;
                });
    }

    /** Whether a text is the value rounded to the text's decimals. */
    public static boolean shows(String text, BigDecimal value, Language language) {
        return number(text, language)
                .filter(printed -> isRounded(printed, value))
                .isPresent();
    }

    /**
     * Whether a number is another one rounded to the first's decimals. A value that ends in exactly a half may have been
     * rounded itself, up from just below it, so there either neighbour is right.
     */
    public static boolean isRounded(BigDecimal rounded, BigDecimal value) {
        if (rounded.scale() < 0 || rounded.scale() > 100) {
            return rounded.compareTo(value) == 0;
        }
        BigDecimal half = BigDecimal.valueOf(5, rounded.scale() + 1);
        return value.compareTo(rounded.subtract(half)) >= 0 && value.compareTo(rounded.add(half)) <= 0;
    }

    /** Whether the text before or after a value makes another number of it. */
    public static boolean joins(String before, String value, String after, Language language) {
        return JOINS_BEFORE.matcher(before).find()
                || JOINS_AFTER.matcher(after).find()
                || (language != Language.ENGLISH
                        && GROUP_BEFORE.matcher(before).find()
                        && STARTS_WITH_GROUP.matcher(value).find());
    }

    /** Each run of digits, with its minus and its decimals. */
    public static List<String> numerals(String text) {
        return NUMERAL.matcher(text).results().map(MatchResult::group).toList();
    }

    static String withoutNumerals(String text) {
        return NUMERAL.matcher(text).replaceAll("");
    }

    static boolean hasDigit(String text) {
        return text.chars().anyMatch(Character::isDigit);
    }

    /** Wrapping changes a text's spaces, and nothing else. */
    static String unspaced(String text) {
        return text.replaceAll("[\\s\\u00a0]", "");
    }
}
