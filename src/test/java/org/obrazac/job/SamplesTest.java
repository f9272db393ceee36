package org.obrazac.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.obrazac.forms.Forms;
import org.obrazac.sheet.Book;
import org.obrazac.testing.Judges;
import org.obrazac.testing.SampleForms;
import org.obrazac.testing.Samples;
import org.obrazac.testing.Workbooks;
import org.obrazac.text.Language;
import org.obrazac.workbook.blank.FormSheet;

/** What must hold of every sample and every blank, whatever its form. */
class SamplesTest {
    @TempDir
    Path folder;

    static List<String> samples() throws IOException {
        return Samples.names();
    }

    static List<String> blanks() {
        return Obrazac.forms();
    }

    private Options options() {
        return Options.defaults().withOutputFolder(folder).withHome(folder.resolve("home"));
    }

    @ParameterizedTest
    @MethodSource("samples")
    void aSamplePassesAndItsFilledCopyGivesTheSameResult(String name) {
        Obrazac obrazac = new Obrazac(options().withPdf(false).withLanguage("en"));
        Result first = obrazac.compute(Samples.file(name));
        assertThat(first.status()).as(first.summary()).isEqualTo(Result.Status.PASSED);
        assertThat(first.json())
                .isEqualTo(Outcome.of(new Book(
                                SampleForms.of(Workbooks.sample(name), null).stream()
                                        .map(FormSheet::grid)
                                        .toList(),
                                List.of()))
                        .computation()
                        .json());
        Result second = obrazac.compute(first.files().get(0));
        assertThat(second.json()).isEqualTo(first.json());
        assertThat(obrazac.compute(second.files().get(0)).json()).isEqualTo(first.json());
    }

    @ParameterizedTest
    @MethodSource("samples")
    void aSampleGivesAnArchivalProtocol(String name) throws Exception {
        // The samples take the other languages in turn.
        Language other = List.of(Language.values()).get(samples().indexOf(name) % Language.values().length);
        for (Language language : EnumSet.of(Language.SERBIAN_CYRILLIC, other)) {
            Result result = new Obrazac(options().withLanguage(language.tag())).compute(Samples.file(name));
            assertThat(result.files()).as(result.summary()).hasSize(2);
            byte[] pdf = Files.readAllBytes(result.files().get(1));
            assertThat(Judges.text(pdf)).doesNotContain("[U+");
            if (language == Language.SERBIAN_CYRILLIC) {
                assertThat(Judges.archiveFaults(pdf)).isEmpty();
            }
        }
    }

    @Test
    void everyBlankHasATitleOfItsOwn() {
        for (Language language : Language.values()) {
            assertThat(Forms.blanks().stream().map(blank -> blank.title().in(language)))
                    .doesNotHaveDuplicates();
        }
    }

    @ParameterizedTest
    @MethodSource("blanks")
    void aBlankIsRecognisedInEveryLanguageAndHasItsHints(String form) throws IOException {
        for (Language language : Language.values()) {
            Obrazac obrazac = new Obrazac(options().withLanguage(language.tag()));
            Path blank = obrazac.blank(List.of(form)).files().get(0);
            assertThat(Outcome.of(obrazac.compute(blank)).findings()).containsExactly("no-rows");
            try (org.apache.poi.ss.usermodel.Workbook book = Workbooks.open(blank)) {
                // Excel refuses a workbook with a longer hint.
                assertThat(book.getSheetAt(0).getDataValidations())
                        .isNotEmpty()
                        .allMatch(check -> check.getPromptBoxText().length() <= 225);
            }
        }
    }
}
