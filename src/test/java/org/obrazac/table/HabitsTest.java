package org.obrazac.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.obrazac.job.Outcome;
import org.obrazac.text.Resources;

/**
 * Sheets as offices type them, in {@code src/test/resources/habits}. Each begins {@code ### What it shows => expected}.
 * Expected is {@code stop CODE CELL}, or else a passed job with each of these: {@code pointer=value} in the JSON result,
 * where a list's value is its size; {@code cell:A1=value}; and {@code finding=CODE}.
 */
public class HabitsTest {
    private static final Pattern PART = Pattern.compile("\\{([A-Z]+)}");

    private static Map<String, String> blocks(String file) {
        Map<String, String> blocks = new LinkedHashMap<>();
        String text = new String(Resources.bytes("/habits/" + file + ".txt"), StandardCharsets.UTF_8);
        Stream.of(text.split("(?m)^### ", -1))
                .skip(1)
                .map(block -> block.stripTrailing().split("\n", 2))
                .forEach(block -> blocks.put(block[0], block[1]));
        return blocks;
    }

    /** With the pieces of parts.txt in the place of their names. */
    public static String expanded(String text) {
        Map<String, String> parts = blocks("parts");
        return PART.matcher(text).replaceAll(name -> Matcher.quoteReplacement(parts.get(name.group(1))));
    }

    public static Stream<Arguments> habits() {
        return Stream.of("rows", "headings", "settings", "values", "requests")
                .flatMap(file -> blocks(file).entrySet().stream())
                .map(habit -> Arguments.of(
                        habit.getKey().split(" => ", 2)[0],
                        expanded(habit.getKey().split(" => ", 2)[1]),
                        expanded(habit.getValue())));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("habits")
    void isReadRightlyOrStops(String about, String expected, String sheet) {
        Outcome outcome = Outcome.of(sheet);
        List<String> words = List.of(expected.split(" ", -1));
        if (words.get(0).equals("stop")) {
            assertThat(outcome.findings())
                    .as(about)
                    .contains(words.get(1) + " " + (words.get(2).contains("!") ? "" : "S!") + words.get(2));
            assertThat(outcome.refused()).as(about).isTrue();
        } else {
            assertThat(outcome.passed()).as("%s: %s", about, outcome.findings()).isTrue();
            words.forEach(word -> check(outcome, word.split("=", 2)[0], word.split("=", 2)[1]));
        }
    }

    /** A number is compared to the decimals that are expected. */
    static void check(Outcome outcome, String place, String expected) {
        if (place.equals("finding")) {
            assertThat(outcome.findings()).anyMatch(finding -> finding.startsWith(expected + " "));
            return;
        }
        Object found = place.startsWith("cell:")
                ? new BigDecimal(String.valueOf(outcome.cell("S!" + place.substring(5))))
                : outcome.at("/" + place);
        if (found instanceof BigDecimal number) {
            BigDecimal wanted = new BigDecimal(expected);
            assertThat(number)
                    .as(place)
                    .isCloseTo(
                            wanted,
                            Offset.offset(
                                    wanted.scale() == 0
                                            ? new BigDecimal("0.0001")
                                            : wanted.ulp().divide(BigDecimal.valueOf(2))));
        } else {
            assertThat(String.valueOf(found instanceof List<?> list ? list.size() : found))
                    .as(place)
                    .isEqualTo(expected);
        }
    }
}
