package org.obrazac.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A finding that names an option of the command line gets, on the page, a pointer to the control that stands for it. */
class CounterpartsTest {
    @ParameterizedTest
    @CsvSource({
        "settings, --(key|pkcs11|slot|trust|tsa)",
        "point, --layout|obrazac layout",
        "options, --angles",
        "role, --as\\b"
    })
    void thePageListsEachFindingThatNamesTheOptions(String control, String options) throws IOException {
        List<String> naming = new ArrayList<>();
        try (DirectoryStream<Path> files =
                Files.newDirectoryStream(Path.of("src/main/resources/org/obrazac/messages"), "*_en.properties")) {
            for (Path file : files) {
                Pattern.compile("(?m)^([\\w-]+)=.*(?:" + options + ")")
                        .matcher(Files.readString(file))
                        .results()
                        .forEach(line -> naming.add(line.group(1)));
            }
        }
        Matcher listed = Pattern.compile("\"" + control + "\",\\s*\\[([^]]*)]")
                .matcher(Files.readString(Path.of("src/main/resources/org/obrazac/web/answer.js")));
        assertThat(listed.find()).isTrue();
        assertThat(listed.group(1).replaceAll("[\\s\"]|,\\s*$", "").split(",", -1))
                .containsExactlyInAnyOrderElementsOf(naming);
    }
}
