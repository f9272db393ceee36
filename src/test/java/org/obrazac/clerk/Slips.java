package org.obrazac.clerk;

import java.util.Random;

/** The slips of a hand: a wrong digit in any place, two digits swapped, a lost minus, and a misplaced decimal mark. */
final class Slips {
    private Slips() {}

    static long in(long value, int decimals, long seed) {
        Random random = new Random(seed);
        if (decimals == Paper.TENTHS) {
            return random.nextInt(8) == 0
                    ? value - value % 10 + (value + 1 + random.nextInt(9)) % 10
                    : 10 * in(value / 10, Paper.ANGLE, random.nextLong()) + value % 10;
        }
        boolean angle = decimals == Paper.ANGLE;
        long digits = angle ? value / 3600 * 10_000 + value / 60 % 60 * 100 + value % 60 : value;
        while (true) {
            long wrong = slipped(digits, decimals, random);
            boolean possible = !angle
                    || (wrong % 100 < 60 && wrong / 100 % 100 < 60 && (wrong < 3_600_000 || digits >= 3_600_000));
            if (wrong != digits && possible) {
                return angle ? wrong / 10_000 * 3600 + wrong / 100 % 100 * 60 + wrong % 100 : wrong;
            }
        }
    }

    private static long slipped(long value, int decimals, Random random) {
        char[] digits = Long.toString(Math.abs(value)).toCharArray();
        int at = random.nextInt(digits.length);
        int kind = random.nextInt(10);
        if (kind < 5) {
            digits[at] = (char) ('0' + random.nextInt(10));
        } else if (kind < 8 && at > 0) {
            char digit = digits[at];
            digits[at] = digits[at - 1];
            digits[at - 1] = digit;
        } else if (kind == 8) {
            return Math.abs(value);
        } else if (kind == 9 && decimals > 0) {
            return value * 10;
        }
        return (value < 0 ? -1 : 1) * Long.parseLong(new String(digits));
    }
}
