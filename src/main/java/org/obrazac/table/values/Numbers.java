package org.obrazac.table.values;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.obrazac.table.UsualRange;

/** Numbers that were typed as text: decimal comma or point, grouped thousands, any minus, or the decadic complement. */
public final class Numbers {
    private static final int LONGEST = 60;
    private static final Pattern SIGN = Pattern.compile("([-−–—+×xXхХ]?) ?([0-9.,][0-9., '’]*)");
    private static final Pattern DOUBTFUL = Pattern.compile("[-−–—+×xXхХ]? ?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern WHOLE = Pattern.compile("\\d*|\\d{1,3}(?:([ .,'’])\\d{3})(?:\\1\\d{3})*");
    private static final Pattern FRACTION = Pattern.compile("\\d+|(?:\\d{3} )+\\d{1,3}");
    private static final Pattern EXPONENT = Pattern.compile("-?\\d(?:[.,]\\d+)?[eE][-+]\\d{1,2}");

    private static final Pattern NO_DIGIT = Pattern.compile("\\D");

    private Numbers() {}

    /** Most texts that are no numbers show it by their first letter, which spares the patterns. */
    public static boolean beginsAsName(String text) {
        return !text.isEmpty() && Character.isLetter(text.charAt(0)) && "xXхХ".indexOf(text.charAt(0)) < 0;
    }

    /** Whether the one separator could be either mark, as in 1.234 and 1,234. */
    public static boolean isDoubtful(String text) {
        char mark = text.length() < 5 ? ' ' : text.charAt(text.length() - 4);
        return (mark == '.' || mark == ',') && DOUBTFUL.matcher(text).matches();
    }

    /** The decimal mark that a text proves, if it is a number that proves one. */
    public static Optional<Character> provenMark(String text) {
        if (isDoubtful(text)) {
            return Optional.empty();
        }
        boolean point = parse(text, '.').isPresent();
        boolean comma = parse(text, ',').isPresent();
        return point == comma ? Optional.empty() : Optional.of(point ? '.' : ',');
    }

    /** The decimal mark under which alone a doubtful text has a usual size: an instrument's height of 1.550 is not 1550 m. */
    public static Optional<Character> markBySize(String text, UsualRange usual) {
        List<Character> marks = Stream.of('.', ',')
                .filter(mark -> isDoubtful(text)
                        && parse(text, mark).filter(usual::holds).isPresent())
                .toList();
        return marks.size() == 1 ? Optional.of(marks.get(0)) : Optional.empty();
    }

    /** The one value that a text can have; empty also where it is doubtful. */
    public static Optional<BigDecimal> parse(String text) {
        return isDoubtful(text) ? Optional.empty() : parse(text, '.').or(() -> parse(text, ','));
    }

    /** The value under the given decimal mark, with as many decimals as were typed. */
    public static Optional<BigDecimal> parse(String text, char mark) {
        if (text.length() > LONGEST || beginsAsName(text)) {
            return Optional.empty();
        }
        if ((text.indexOf('e') > 0 || text.indexOf('E') > 0)
                && EXPONENT.matcher(text).matches()) {
            return text.indexOf(mark == '.' ? ',' : '.') >= 0
                    ? Optional.empty()
                    : Optional.of(new BigDecimal(text.replace(',', '.')));
        }
        Matcher signed = SIGN.matcher(text);
        if (!signed.matches()) {
            return Optional.empty();
        }
        String sign = signed.group(1);
        boolean complement = !sign.isEmpty() && "×xXхХ".contains(sign);
        String body = signed.group(2);
        int at = body.indexOf(mark);
        String whole = at < 0 ? body : body.substring(0, at);
        String fraction = at < 0 ? "" : body.substring(at + 1);
        if (!WHOLE.matcher(whole).matches()) {
            return Optional.empty();
        }
        String digits = NO_DIGIT.matcher(whole).replaceAll("");
        boolean zeroLeadsGroups = !complement && whole.startsWith("0") && digits.length() < whole.length();
        if (zeroLeadsGroups || (at >= 0 && !FRACTION.matcher(fraction).matches())) {
            return Optional.empty();
        }
        BigDecimal value = new BigDecimal("0" + digits + "." + fraction.replace(" ", ""));
        if (complement) {
            return Optional.of(value.subtract(BigDecimal.TEN.pow(digits.length())));
        }
        return Optional.of(sign.isEmpty() || sign.equals("+") ? value : value.negate());
    }
}
