package org.obrazac.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.obrazac.text.Script;

/** Reduces a heading to a key that is the same in any case, script, accents, spacing and units. */
final class Folding {
    private static final Pattern UNIT =
            Pattern.compile("(?iu)\\[[^\\]]*]|\\((?:[^()+−–-]{0,12})\\)|(?<=.)[ ,]+(?:u |in |у )?(?:m|м|mm|m2|m²|м²)$");

    /** Cyrillic у and х, alone or with an index, are typed for y and x; a lone Н for H, and Р for P. */
    private static final Pattern LOOKALIKE = Pattern.compile("(?<![а-џ])[ух](?![а-мо-џ])|^н$|(?<=^2 ?)р(?![а-џ])");

    private Folding() {}

    /** Letters and digits alone. Signs are kept only in formulas such as Yn+1 − Yn−1, where they carry the meaning. */
    static String key(String text) {
        String bare = bare(text, true);
        return bare.isEmpty() ? bare(text, false) : bare;
    }

    /** The key with what stands in brackets kept, as in [d] or [D.MMSS]. */
    static String keyWithUnit(String text) {
        return bare(text, false);
    }

    private static String bare(String text, boolean dropUnit) {
        String words = dropUnit && text.length() > 2 ? UNIT.matcher(text).replaceAll("") : text;
        // Lower case would make the sum's Σ into the σ of a standard deviation.
        words = words.replace('Σ', '∑').replace('∆', 'Δ').toLowerCase(Locale.ROOT);
        if (words.chars().anyMatch(c -> c > '~')) {
            words = LOOKALIKE.matcher(words).replaceAll(m -> String.valueOf("yxhp".charAt("ухнр".indexOf(m.group()))));
            words = Normalizer.normalize(Script.toLatin(words), Normalizer.Form.NFKD);
        }
        // dj is typed for đ.
        words = words.replace("dj", "đ");
        boolean formula = words.indexOf('+') >= 0;
        StringBuilder key = new StringBuilder();
        for (int i = 0; i < words.length(); i++) {
            char c = words.charAt(i);
            if (c == 'đ') {
                key.append('d');
            } else if (Character.isLetterOrDigit(c) || c == '∑' || (formula && c == '+')) {
                key.append(c);
            } else if (formula && "-−–".indexOf(c) >= 0 && key.length() > 0) {
                key.append('-');
            }
        }
        return key.toString();
    }
}
