package org.obrazac.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.obrazac.text.Script;

/** Reduces words to a key that is the same in any case, script, accents, spacing and punctuation. */
public final class Folding {
    /** Cyrillic у and х, alone or with an index, are typed for y and x; a lone Н for H, and Р for P. */
    private static final Pattern LOOKALIKE = Pattern.compile("(?<![а-џ])[ух](?=н?(?![а-џ]))|^н$|(?<=^2 ?)р(?![а-џ])");

    private static final Pattern SECONDS = Pattern.compile("[\"”“]|['’´′]{2}");

    private static final Memo<String, String> KEYS = new Memo<>(Folding::fold);

    private Folding() {}

    /**
     * Letters and digits alone. Signs are kept in formulas such as Yn+1 − Yn−1, where they carry the meaning, and in a
     * text that has nothing else, such as ° or ±.
     */
    public static String key(String text) {
        return isPlainWord(text) ? text.toLowerCase(Locale.ROOT).replace("dj", "d") : KEYS.get(text);
    }

    /** Whether it has only ASCII letters and digits, as most names of points do. There are too many of those to remember. */
    public static boolean isPlainWord(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c > 'z' || !Character.isLetterOrDigit(c)) {
                return false;
            }
        }
        return !text.isEmpty();
    }

    private static String fold(String text) {
        // Lower case would make the sum's Σ into the σ of a standard deviation.
        String words =
                text.replace('Σ', '∑').replace('∆', 'Δ').replace('º', '°').toLowerCase(Locale.ROOT);
        if (words.chars().anyMatch(c -> c > '~')) {
            words = LOOKALIKE.matcher(words).replaceAll(m -> String.valueOf("yxhp".charAt("ухнр".indexOf(m.group()))));
            words = Normalizer.normalize(Script.toLatin(words), Normalizer.Form.NFKD);
        }
        // dj is typed for đ.
        words = words.replace("dj", "đ");
        boolean formula = words.indexOf('+') >= 0;
        boolean worded = false;
        StringBuilder key = new StringBuilder();
        for (int i = 0; i < words.length(); i++) {
            char c = words.charAt(i);
            if (Character.isLetterOrDigit(c) || c == '∑') {
                key.append(c == 'đ' ? 'd' : c);
                worded = true;
            } else if (formula && (c == '+' || ("-−–".indexOf(c) >= 0 && key.length() > 0))) {
                key.append(c == '+' ? c : '-');
            }
        }
        return worded ? key.toString() : signs(text);
    }

    private static String signs(String text) {
        return SECONDS.matcher(text)
                .replaceAll("″")
                .replaceAll("['’´`]", "′")
                .replaceAll("[º˚]", "°")
                .replaceAll("[−–—]", "-")
                .replace(" ", "");
    }

    /** Whether one letter more, less or other, or two exchanged, is all that separates two keys. */
    static boolean differBySlip(String a, String b) {
        int shorter = Math.min(a.length(), b.length());
        int start = 0;
        int end = 0;
        while (start < shorter && a.charAt(start) == b.charAt(start)) {
            start++;
        }
        while (start + end < shorter && a.charAt(a.length() - 1 - end) == b.charAt(b.length() - 1 - end)) {
            end++;
        }
        int differing = Math.max(a.length(), b.length()) - start - end;
        return differing <= 1
                || (differing == 2
                        && a.length() == b.length()
                        && a.charAt(start) == b.charAt(start + 1)
                        && a.charAt(start + 1) == b.charAt(start));
    }
}
