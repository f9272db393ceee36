package org.obrazac.table.values;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.sheet.Cell;
import org.obrazac.text.AngleUnit;

/** Angles that were typed as text: 76° 25′ 36″, 76-25-36, 76.25.36, 76 25 36,0, 76° 25,6′, or a number with ° or gon after it. */
public final class AngleText {
    private static final String NUMBER = "(\\d{1,5}(?:[.,]\\d{1,15})?)";
    private static final String SIGN = "([-−–+]?) ?";
    private static final Pattern PARTS = Pattern.compile(SIGN + NUMBER + "(?: ?[°º˚oо] ?| ?[-–:] ?| )" + NUMBER
            + "(?:(?: ?[′'’´`] ?| ?[-–:] ?| )" + NUMBER + " ?(?:[″\"”“]|[′'’´]{2})?| ?[′'’´`])?");
    private static final Pattern DOTTED =
            Pattern.compile(SIGN + "(\\d{1,3})\\.(\\d{1,2})\\.(\\d{1,2}(?:[.,]\\d{1,15})?)\\.?");

    /** A mask for D.MMSS has to show the decimal mark, as in 36°.52′12″. */
    private static final Pattern MARK_AFTER_DEGREES = Pattern.compile("°[.,](?=\\d\\d ?[′'’])");

    private static final Pattern WITH_UNIT = Pattern.compile("(?iu)" + SIGN + NUMBER + " ?([°º˚]|g|gon|гон)");

    /** The numbers of an angle, none of them negative. */
    public record Parts(boolean negative, List<BigDecimal> numbers, AngleUnit unit) {
        /** The index of the first part that cannot be one: 60 or more, or with decimals although another follows. */
        public OptionalInt fault() {
            return IntStream.range(0, numbers.size())
                    .filter(i -> numbers.get(i).signum() < 0
                            || (i > 0 && numbers.get(i).compareTo(BigDecimal.valueOf(60)) >= 0)
                            || (i < numbers.size() - 1
                                    && numbers.get(i).stripTrailingZeros().scale() > 0))
                    .findFirst();
        }

        public BigDecimal seconds() {
            BigDecimal seconds = BigDecimal.ZERO;
            for (int i = 0; i < numbers.size(); i++) {
                seconds = seconds.add(numbers.get(i)
                        .multiply(BigDecimal.valueOf(unit == AngleUnit.GON ? 3240 : i == 0 ? 3600 : i == 1 ? 60 : 1)));
            }
            return negative ? seconds.negate() : seconds;
        }
    }

    private AngleText() {}

    /** Empty where the text is not an angle that tells its own unit. */
    public static Optional<Parts> parse(String text) {
        Matcher single = WITH_UNIT.matcher(text);
        if (single.matches()) {
            AngleUnit unit = "°º˚".contains(single.group(3)) ? AngleUnit.DEG : AngleUnit.GON;
            return Optional.of(new Parts(isMinus(single.group(1)), List.of(decimal(single.group(2))), unit));
        }
        Matcher dotted = DOTTED.matcher(text);
        Matcher parts = dotted.matches()
                ? dotted
                : PARTS.matcher(MARK_AFTER_DEGREES.matcher(text).replaceFirst("°"));
        if (!parts.matches()) {
            return Optional.empty();
        }
        List<BigDecimal> numbers = Stream.of(parts.group(2), parts.group(3), parts.group(4))
                .filter(Objects::nonNull)
                .map(AngleText::decimal)
                .toList();
        return Optional.of(new Parts(isMinus(parts.group(1)), numbers, AngleUnit.SEXAGESIMAL));
    }

    /** One number in a stated unit. A packed one has lost its trailing zeros: 20.2 is 20° 20′. */
    public static Parts of(BigDecimal number, AngleUnit unit) {
        BigDecimal size = number.abs();
        if (unit.isDecimal()) {
            return new Parts(number.signum() < 0, List.of(size), unit);
        }
        BigDecimal degrees = size.setScale(0, RoundingMode.DOWN);
        BigDecimal rest = size.subtract(degrees).movePointRight(2);
        BigDecimal minutes = rest.setScale(0, RoundingMode.DOWN);
        return new Parts(
                number.signum() < 0,
                List.of(degrees, minutes, rest.subtract(minutes).movePointRight(2)),
                unit);
    }

    static boolean isMinus(String sign) {
        return !sign.isEmpty() && CellShapes.isMinus(sign.substring(0, 1));
    }

    private static BigDecimal decimal(String digits) {
        return new BigDecimal(digits.replace(',', '.'));
    }

    /** Three cells of whole degrees, whole minutes and seconds, as one text. */
    public static Optional<String> ofParts(List<Cell> cells) {
        List<BigDecimal> parts =
                cells.stream().map(CellShapes::number).flatMap(Optional::stream).toList();
        boolean angle = parts.size() == 3
                && IntStream.range(0, 3)
                        .allMatch(i -> parts.get(i).signum() >= 0
                                && parts.get(i).doubleValue() < (i == 0 ? 360 : 60)
                                && (i == 2 || CellShapes.isWhole(parts.get(i))));
        return angle
                ? Optional.of(parts.get(0).intValue() + "°" + parts.get(1).intValue() + "′"
                        + parts.get(2).toPlainString() + "″")
                : Optional.empty();
    }
}
