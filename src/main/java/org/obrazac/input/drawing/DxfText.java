package org.obrazac.input.drawing;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The plain words of a drawing's texts. */
final class DxfText {
    private static final int LONGEST = 200;

    private static final Pattern LETTER = Pattern.compile("\\\\U\\+(\\p{XDigit}{4})");
    private static final Pattern CONTROL = Pattern.compile("(?i)%%([%uodpc])");

    /** In turn: an escaped sign, a letter, a stacked fraction, a break, a code with a value, and a switch or a brace. */
    private static final Pattern MARKUP = Pattern.compile(
            "\\\\([\\\\{}])|(\\\\U\\+\\p{XDigit}{4})|\\\\S([^;]*?)[/#^] ?([^;]*);|\\\\([P~N])|\\\\[AaCcFfHhQqTtWwp][^;]*;|\\\\[LlOoKk]|[{}]");

    private DxfText() {}

    static String unescaped(String text) {
        return LETTER.matcher(text)
                .replaceAll(
                        letter -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(letter.group(1), 16))));
    }

    static String ofLine(String text) {
        return withoutControls(unescaped(text));
    }

    /** Cadastral maps write 12/3 as a stacked fraction, and a parcel's area on a line under its number. Only the first line counts. */
    static String ofMultiline(String text) {
        String plain = MARKUP.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(
                        code.group(1) != null
                                ? code.group(1)
                                : code.group(2) != null
                                        ? unescaped(code.group(2))
                                        : code.group(3) != null
                                                ? code.group(3) + "/" + code.group(4)
                                                : code.group(5) != null
                                                        ? (code.group(5).equals("~") ? " " : "\n")
                                                        : ""));
        return withoutControls(plain.strip().lines().findFirst().orElse(""));
    }

    private static String withoutControls(String text) {
        String plain = CONTROL.matcher(text)
                .replaceAll(code -> switch (code.group(1).toLowerCase(Locale.ROOT)) {
                    case "%" -> "%";
                    case "d" -> "°";
                    case "p" -> "±";
                    case "c" -> "⌀";
                    default -> "";
                })
                .replace("^ ", "^")
                .replaceAll("\\p{Cc}", " ")
                .strip();
        return plain.substring(0, Math.min(plain.length(), LONGEST));
    }
}
