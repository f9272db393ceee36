package org.obrazac.engine.limits;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An office's limits, which hold where a workbook states none. Each is null where the office has none either.
 *
 * @param angular k of k″·√n
 * @param triangle in arc seconds
 */
public record Limits(
        @Nullable BigDecimal angular,
        @Nullable LinearLimit linear,
        @Nullable BigDecimal triangle) {
    public static final Limits NONE = new Limits(null, null, null);

    private static final String ANGULAR = "limit.angular";
    private static final String LINEAR = "limit.linear";
    private static final String TRIANGLE = "limit.triangle";

    /** Their names, in the settings file and among a protocol's recorded options. */
    public static final List<String> KEYS = List.of(ANGULAR, LINEAR, TRIANGLE);

    private static final Pattern NUMBER = Pattern.compile("\\d{1,6}([.,]\\d{1,9})?");

    /**
     * These, with one more.
     *
     * @throws IllegalArgumentException with the remedy, if the text is no such limit
     */
    public Limits with(String key, String text) {
        return switch (key) {
            case ANGULAR -> new Limits(positive(text), linear, triangle);
            case TRIANGLE -> new Limits(angular, linear, positive(text));
            case LINEAR -> {
                List<BigDecimal> terms = numbers(text);
                if (terms.size() != 3) {
                    throw new IllegalArgumentException(
                            "Give three numbers, none negative, with spaces between them, as in 0.0045 0.0003 0.05.");
                }
                yield new Limits(angular, new LinearLimit(terms.get(0), terms.get(1), terms.get(2)), triangle);
            }
            default -> throw new IllegalArgumentException("There is no limit " + key + ".");
        };
    }

    /** As a protocol records them. */
    public Map<String, String> recorded() {
        Map<String, String> recorded = new TreeMap<>();
        if (angular != null) {
            recorded.put(ANGULAR, angular.toPlainString());
        }
        if (linear != null) {
            recorded.put(
                    LINEAR,
                    String.join(
                            " ",
                            linear.a().toPlainString(),
                            linear.b().toPlainString(),
                            linear.c().toPlainString()));
        }
        if (triangle != null) {
            recorded.put(TRIANGLE, triangle.toPlainString());
        }
        return recorded;
    }

    /**
     * Those among a protocol's recorded options.
     *
     * @throws IllegalArgumentException if one cannot be read
     */
    public static Limits from(Map<?, ?> options) {
        Limits limits = NONE;
        for (String key : KEYS) {
            Object text = options.get(key);
            limits = text == null ? limits : limits.with(key, text.toString());
        }
        return limits;
    }

    private static BigDecimal positive(String text) {
        List<BigDecimal> numbers = numbers(text);
        if (numbers.size() != 1 || numbers.get(0).signum() == 0) {
            throw new IllegalArgumentException("Give one number above zero, in seconds of arc.");
        }
        return numbers.get(0);
    }

    /** Empty if any word is not a number. */
    private static List<BigDecimal> numbers(String text) {
        List<String> words = List.of(text.strip().split("\\s+", -1));
        return words.stream().allMatch(NUMBER.asMatchPredicate())
                ? words.stream()
                        .map(word -> new BigDecimal(word.replace(',', '.')))
                        .toList()
                : List.of();
    }
}
