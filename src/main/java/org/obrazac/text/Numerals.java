package org.obrazac.text;

import java.math.BigDecimal;

/** Writes decimals as each language does, whatever the machine's locale. Nothing here rounds. */
public final class Numerals {
    private static final int LONGEST_UNGROUPED = 4;

    private Numerals() {}

    /**
     * 4,800,145.4710 in English and 4 800 145,4710 in the other languages, with the value's own decimals. Croatian and Slovene get the
     * space too, since a point could be taken for the decimal mark.
     */
    public static String plain(BigDecimal value, Language language) {
        return grouped(value.signum() < 0 ? "−" : "", value.abs().toPlainString(), language);
    }

    /** With a plus before a positive value. */
    public static String signed(BigDecimal value, Language language) {
        return value.signum() > 0 ? "+" + plain(value, language) : plain(value, language);
    }

    /** A negative value as a calculating machine shows it: × is a leading digit worth −1. */
    public static String complement(BigDecimal value, Language language) {
        if (value.signum() >= 0) {
            return plain(value, language);
        }
        int digits = Math.max(1, value.precision() - value.scale());
        BigDecimal power = BigDecimal.TEN.pow(digits);
        // A second power of ten keeps the complement's leading zeros; its digit is then cut off.
        return grouped("×", value.add(power).add(power).toPlainString().substring(1), language);
    }

    private static String grouped(String sign, String digits, Language language) {
        boolean english = language == Language.ENGLISH;
        int point = digits.indexOf('.');
        int whole = point < 0 ? digits.length() : point;
        StringBuilder out = new StringBuilder(digits.length() + 5).append(sign);
        for (int i = 0; i < whole; i++) {
            if (i > 0 && whole > LONGEST_UNGROUPED && (whole - i) % 3 == 0) {
                out.append(english ? ',' : '\u00a0');
            }
            out.append(digits.charAt(i));
        }
        if (point >= 0) {
            out.append(english ? '.' : ',').append(digits, point + 1, digits.length());
        }
        return out.toString();
    }
}
