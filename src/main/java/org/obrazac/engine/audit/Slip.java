package org.obrazac.engine.audit;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.core.Decimals;
import org.obrazac.text.Message;
import org.obrazac.text.Records;
import org.obrazac.text.Text;

/** The kinds of slip by which one figure comes from another. */
enum Slip {
    LOST_SIGN,
    COMPLEMENT,
    COMMA,
    SWAPPED_DIGITS,
    ONE_DIGIT,
    DROPPED_DIGIT,
    EXCHANGED,
    SKIPPED_ROW,
    LEFT_OUT,
    UNKNOWN;

    private static final int MOST_SHIFT = 4;

    /** How the right figure became the typed one. */
    static Slip between(BigDecimal typed, BigDecimal right) {
        if (typed.signum() != 0 && Decimals.same(typed, right.negate())) {
            return LOST_SIGN;
        }
        BigDecimal power = BigDecimal.TEN.pow(Math.max(1, right.precision() - right.scale()));
        if (right.signum() < 0 && Stream.of(typed, typed.negate()).anyMatch(t -> Decimals.same(t, power.add(right)))) {
            return COMPLEMENT;
        }
        if (typed.signum() != 0
                && IntStream.rangeClosed(-MOST_SHIFT, MOST_SHIFT)
                        .anyMatch(k -> Decimals.same(typed.scaleByPowerOfTen(k), right))) {
            return COMMA;
        }
        if (typed.signum() * right.signum() < 0) {
            return UNKNOWN;
        }
        int scale = Math.max(typed.scale(), right.scale());
        Slip slip = inDigits(digits(typed, scale), digits(right, scale));
        if (slip == UNKNOWN && right.signum() < 0) {
            // The person may have written the complement, and slipped in its digits.
            slip = inDigits(digits(power.add(typed), scale), digits(power.add(right), scale));
        }
        return slip == UNKNOWN && (drops(typed, right) || drops(right, typed)) ? DROPPED_DIGIT : slip;
    }

    private static String digits(BigDecimal value, int scale) {
        return Decimals.padded(value.abs(), scale).unscaledValue().toString();
    }

    private static Slip inDigits(String typed, String right) {
        int length = Math.max(typed.length(), right.length());
        String a = "0".repeat(length - typed.length()) + typed;
        String b = "0".repeat(length - right.length()) + right;
        int[] places = IntStream.range(0, length)
                .filter(i -> a.charAt(i) != b.charAt(i))
                .toArray();
        if (places.length == 1) {
            return ONE_DIGIT;
        }
        boolean swapped = places.length == 2
                && places[1] == places[0] + 1
                && a.charAt(places[0]) == b.charAt(places[1])
                && a.charAt(places[1]) == b.charAt(places[0]);
        return swapped ? SWAPPED_DIGITS : UNKNOWN;
    }

    private static boolean drops(BigDecimal longer, BigDecimal shorter) {
        String text = longer.abs().toPlainString();
        String other = shorter.abs().toPlainString();
        return other.length() > 2
                && IntStream.range(0, text.length())
                        .anyMatch(i -> (text.substring(0, i) + text.substring(i + 1)).equals(other));
    }

    /** Every figure that one slip of the common kinds could have turned into the typed one. */
    static List<BigDecimal> origins(BigDecimal typed, int decimals) {
        int scale = Math.max(typed.scale(), decimals);
        String digits = "0" + digits(typed, scale);
        List<String> variants = new ArrayList<>();
        for (int i = 0; i < digits.length(); i++) {
            for (char digit = '0'; digit <= '9'; digit++) {
                variants.add(digits.substring(0, i) + digit + digits.substring(i + 1));
            }
            if (i > 0) {
                variants.add(
                        digits.substring(0, i - 1) + digits.charAt(i) + digits.charAt(i - 1) + digits.substring(i + 1));
            }
        }
        return Stream.of(
                        variants.stream()
                                .map(v -> new BigDecimal(new BigInteger(v), scale))
                                .map(v -> typed.signum() < 0 ? v.negate() : v),
                        IntStream.rangeClosed(-MOST_SHIFT, MOST_SHIFT).mapToObj(typed::scaleByPowerOfTen),
                        Stream.of(typed.negate()))
                .flatMap(values -> values)
                .filter(value -> !Decimals.same(value, typed))
                .toList();
    }

    /** How hard it is to believe. */
    double cost() {
        return this == UNKNOWN ? 1.6 : 1;
    }

    Text words() {
        return Message.named("slip." + Records.nameOf(this));
    }
}
