package org.obrazac.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.obrazac.engine.Choices;
import org.obrazac.engine.Computation;
import org.obrazac.forms.Forms;
import org.obrazac.input.InputFile;
import org.obrazac.protocol.Fonts;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Cell;
import org.obrazac.table.values.AngleText;
import org.obrazac.table.values.Numbers;
import org.obrazac.testing.Workbooks;
import org.obrazac.text.Language;
import org.obrazac.text.Problem;
import org.obrazac.text.Script;

/** Any input ends in a value or a finding. The seeds are fixed; -Dfuzz=N multiplies the rounds. */
class FuzzTest {
    private static final int TIMES = Integer.getInteger("fuzz", 1);
    private static final List<String> PIECES = List.of(
            "0",
            "1",
            "59",
            "60",
            "360",
            "999999999999",
            "1e+99",
            "1E-9",
            ".",
            ",",
            " ",
            "-",
            "−",
            "+",
            "×",
            "°",
            "′",
            "″",
            "'",
            "\"",
            ";",
            "gon",
            "[",
            "]",
            "(",
            ")",
            "Y",
            "X",
            "Σ",
            "č",
            "Ђ",
            "\u00a0",
            "<",
            ">",
            "&",
            "=",
            "/",
            "NaN",
            "٣",
            "\ud83d\ude00");
    private static final String GAMA = """
            <?xml version="1.0"?><gama-local><network axes-xy="ne" angles="left-handed"><parameters sigma-apr="10"/>
            <points-observations direction-stdev="10" distance-stdev="5 3 1">
            <point id="A" y="0" x="0" fix="xy"/><point id="B" y="100" x="0" fix="xy"/><point id="C" adj="xy"/>
            <obs from="A"><direction to="B" val="100"/><direction to="C" val="50"/><distance to="C" val="70.711"/></obs>
            <obs from="B"><angle bs="A" fs="C" val="45-00-01" stdev="3"/></obs></points-observations></network></gama-local>
            """;

    private static String noise(Random random) {
        return random.ints(random.nextInt(5), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(Collectors.joining());
    }

    /** Replaces a few words or numbers by noise, or by another of them. */
    private static String mutated(String text, Random random) {
        String changed = text;
        for (int n = random.nextInt(3); n >= 0; n--) {
            List<MatchResult> words =
                    Pattern.compile("[\\p{L}\\d.-]+").matcher(changed).results().toList();
            MatchResult word = words.get(random.nextInt(words.size()));
            changed = changed.substring(0, word.start())
                    + (random.nextBoolean()
                            ? noise(random)
                            : words.get(random.nextInt(words.size())).group())
                    + changed.substring(word.end());
        }
        return changed;
    }

    private static void endsWell(Book book) {
        Computation computation =
                Computation.run(book, Forms.ALL, new Choices(Language.ENGLISH, null, Fonts::canPrint));
        assertThat(computation.json()).contains(computation.findings().passed() ? "\"controls\"" : "\"error\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"areas", "control-group", "traverse", "detail", "network-lengths", "conditions-drahany"})
    void aMistypedSheet(String sample) {
        Random random = new Random(1);
        for (int round = 0; round < 60 * TIMES; round++) {
            String text = mutated(Workbooks.sample(sample), random);
            assertThatCode(() -> endsWell(Workbooks.book(text))).as(text).doesNotThrowAnyException();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                GAMA,
                "Parcela;Tačka;Y;X\n1;1;0,5;0\n;2;0;10\n;3;\"10\";10\n",
                "Br Y X\n1 0.5 2\n2 3 4\n3 5,5 6\n"
            })
    void aDamagedTextFile(String sound) {
        Random random = new Random(2);
        int read = 0;
        for (int round = 0; round < 150 * TIMES; round++) {
            String text = mutated(sound, random);
            try {
                Book book =
                        InputFile.open(text.getBytes(StandardCharsets.UTF_8)).book();
                assertThatCode(() -> endsWell(book)).as(text).doesNotThrowAnyException();
                read++;
            } catch (Problem problem) {
                assertThat(problem.reason().key()).as(text).isNotEqualTo("file-unreadable");
            }
        }
        assertThat(read).isPositive();
    }

    @Test
    void noiseIsANumberAnAngleOrNothing() {
        Random random = new Random(3);
        for (int round = 0; round < 20_000 * TIMES; round++) {
            String text = noise(random);
            if (Numbers.parse(text).isPresent() || AngleText.parse(text).isPresent()) {
                assertThat(text).containsPattern("\\d");
            }
        }
    }

    @Test
    void aNumberInAnyLocaleIsItselfOrDoubtful() {
        Random random = new Random(4);
        List<String> locales = List.of("sr", "hr", "sl", "en", "fr", "de-CH");
        for (int round = 0; round < 5000; round++) {
            BigDecimal value = BigDecimal.valueOf(random.nextLong() >> (24 + random.nextInt(38)), random.nextInt(6));
            String text = Cell.of(String.format(
                            Locale.forLanguageTag(locales.get(round % locales.size())),
                            (random.nextBoolean() ? "%,." : "%.") + value.scale() + "f",
                            value))
                    .text();
            if (!Numbers.isDoubtful(text)) {
                assertThat(Numbers.parse(text)).as(text).hasValue(value);
            }
        }
    }

    @Test
    void aHeadingInAnyCaseScriptAndSpacingIsFound() {
        Random random = new Random(5);
        List<UnaryOperator<String>> changes = List.of(
                text -> text.toUpperCase(Locale.ROOT),
                text -> text.toLowerCase(Locale.ROOT),
                Script::toLatin,
                text -> text.replace("č", "c"),
                text -> Normalizer.normalize(text, Normalizer.Form.NFD),
                text -> " " + text.replace(" ", "\u00a0 "),
                text -> text + ":");
        for (int round = 0; round < 200; round++) {
            String heading = Stream.of("Парцела", "Број тачке", "Y [m]", "X (m)")
                    .map(word -> changes.get(random.nextInt(changes.size()))
                            .apply(changes.get(random.nextInt(changes.size())).apply(word)))
                    .collect(Collectors.joining("|"));
            assertThat(Outcome.of(heading + "\n1|a|0|0\n1|b|0|10\n1|c|30|10").number("/figures/0/area"))
                    .as(heading)
                    .isEqualByComparingTo("150");
        }
    }
}
