package org.obrazac.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.obrazac.testing.Judges;
import org.obrazac.testing.Workbooks;

/** A job in hvats has no page on which metres could be taken for them. */
class HvatsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Stanica|Vizura|Pravac|Dužina|Kod\nA|B|0 00 00|100\n|1|90 00 00|20|kamen",
                "Tačka|Prelomni ugao|Dužina\nB\nA|90 00 00|50\n1",
                "Od|Do|Direkcioni ugao|Dužina\nA|B"
            })
    void aFormThatComputesInMetresSaysSoOnlyAmongHvats(String table, @TempDir Path folder) throws IOException {
        for (String unit : List.of("hvat", "m")) {
            Obrazac obrazac = new Obrazac(Options.defaults().withHome(folder).withLanguage("en"));
            Result result = obrazac.compute(Workbooks.write(
                    folder.resolve(unit + ".xlsx"),
                    "== Naslov\nJedinica dužine|" + unit + "\n== K\nTačka|Y|X\nA|1000|2000\nB|1000|2100\n== S\n"
                            + table));
            assertThat(result.status()).as(result.summary()).isEqualTo(Result.Status.PASSED);
            Path pdf = result.files().get(1);
            assertThat(Judges.text(Files.readAllBytes(pdf)).contains("of this form are in metres"))
                    .isEqualTo(unit.equals("hvat"));
            assertThat(Outcome.of(obrazac.verify(pdf)).at("/verdict")).isEqualTo("verified");
        }
    }
}
