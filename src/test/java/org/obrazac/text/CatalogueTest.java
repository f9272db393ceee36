package org.obrazac.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.obrazac.text.messages.AreaMessages;

class CatalogueTest {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\d}");

    /** A key in a template. */
    private static final Pattern USE = Pattern.compile("\\bt\\(\"([a-z][\\w.-]*\\w)\"[,)]");

    /** Every message of a language. It fails where two parts have the same key. */
    static Map<String, String> patterns(Language language) {
        return Catalogue.PARTS.stream()
                .flatMap(part -> Catalogue.file(part, language).stringPropertyNames().stream())
                .collect(Collectors.toMap(key -> key, key -> Catalogue.pattern(key, language)));
    }

    @Test
    void everyLanguageHasEveryKeyAndPlaceholder() {
        Map<String, String> english = patterns(Language.ENGLISH);
        for (Language language : Language.values()) {
            Map<String, String> other = patterns(language);
            assertThat(other.keySet()).containsExactlyInAnyOrderElementsOf(english.keySet());
            english.forEach((key, pattern) ->
                    assertThat(placeholders(other.get(key))).as(key).isEqualTo(placeholders(pattern)));
        }
    }

    private static Set<String> placeholders(String pattern) {
        return PLACEHOLDER
                .matcher(pattern)
                .results()
                .map(match -> match.group())
                .collect(Collectors.toSet());
    }

    @Test
    void everyKeyInTheTemplatesIsInTheCatalogue() throws IOException {
        Set<String> used = new TreeSet<>();

        try (Stream<Path> files = Files.walk(Path.of("templates"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                USE.matcher(Files.readString(file)).results().forEach(match -> used.add(match.group(1)));
            }
        }
        assertThat(used)
                .hasSizeGreaterThan(50)
                .isSubsetOf(patterns(Language.ENGLISH).keySet());
    }

    @Test
    void latinHasNoCyrillicAndArgumentsAreLeftAlone() {
        assertThat(patterns(Language.SERBIAN_LATIN).values())
                .noneMatch(text -> text.chars().anyMatch(Script::isCyrillic));
        assertThat(Message.of(AreaMessages.GROUP_TITLE, "Њ {0} $1").in(Language.SERBIAN_LATIN))
                .isEqualTo("Kontrolna grupa Њ {0} $1");
        assertThat(Script.toLatin("Љубав ЊЕГОШ џеп")).isEqualTo("Ljubav NJEGOŠ džep");
    }

    /** The complements are Sirke's. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "-187026.1036; −187 026,1036; −187,026.1036; ×812 973,8964",
                "-993318.4853; −993 318,4853; −993,318.4853; ×006 681,5147",
                "-61345.8275; −61 345,8275; −61,345.8275; ×38 654,1725",
                "4800145.4710; 4 800 145,4710; 4,800,145.4710; 4 800 145,4710",
                "-0.25; −0,25; −0.25; ×9,75"
            })
    void numbersFollowTheLanguage(BigDecimal value, String serbian, String english, String complement) {
        assertThat(Numerals.plain(value, Language.SERBIAN_CYRILLIC).replace('\u00a0', ' '))
                .isEqualTo(serbian);
        assertThat(Numerals.plain(value, Language.ENGLISH)).isEqualTo(english);
        assertThat(Numerals.complement(value, Language.SERBIAN_LATIN).replace('\u00a0', ' '))
                .isEqualTo(complement);
    }
}
