package org.obrazac.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.obrazac.testing.UnclearSheets;
import org.obrazac.testing.Workbooks;
import org.obrazac.text.Json;

class MainTest {
    private static final String GOOD = "Parcel|Point|Y|X\nA|1|0|0\n|2|0|10\n|3|12|0\n";

    @TempDir
    Path folder;

    private record Call(int status, String out, String err) {}

    private static Call call(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(
                Arrays.stream(arguments).map(Object::toString).toArray(String[]::new),
                new PrintWriter(out),
                new PrintWriter(err));
        return new Call(status, out.toString(), err.toString());
    }

    private List<String> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    @Test
    void aSecondRunTakesTheNextFreeName() throws IOException {
        Path input = Workbooks.write(folder.resolve("a.xlsx"), GOOD);
        Call first = call("compute", input);
        assertThat(first.status()).isZero();
        assertThat(first.out()).contains("Area of A: 60 m²", "proves integrity and not identity");
        assertThat(call("compute", folder, "--no-sign").out()).contains("not signed");
        assertThat(files()).containsExactly("a-2.filled.xlsx", "a-2.pdf", "a.filled.xlsx", "a.pdf", "a.xlsx");
    }

    @ParameterizedTest
    @CsvSource({"'', 0, 2", "|4|9|11, 1, 2", "|4|9|l1, 2, 1"})
    void theStatusTellsTheOutcomeAndJsonIsPrintedAlone(String row, int status, int files) throws IOException {
        Call call = call("compute", Workbooks.write(folder.resolve("a.xlsx"), GOOD + row), "--json", "--no-pdf");
        assertThat(call.status()).isEqualTo(status);
        assertThat(Json.read(call.out())).containsEntry("passed", status == 0).containsEntry("format", BigDecimal.ONE);
        assertThat(call.out()).endsWith("}\n").doesNotContain("a.xlsx");
        assertThat(files()).hasSize(files);
    }

    @ParameterizedTest
    @CsvSource({"compute", "audit"})
    void aReadMeIsSkippedInAFolderAndRefusedOnItsOwn(String command) throws IOException {
        Path readMe = Files.writeString(
                folder.resolve("read-me.txt"),
                "Survey of 12 May 2024\n\nAsk the office, if \"A\" is unclear, by 3 June.\nThanks\n");
        assertThat(call(command, folder).status()).isEqualTo(2);
        Workbooks.write(folder.resolve("a.xlsx"), GOOD);
        Call call = call(command, folder, "--no-pdf");
        assertThat(call.err()).isEmpty();
        assertThat(call.status()).isZero();
        assertThat(call.out()).containsOnlyOnce("read-me.txt").contains("read-me.txt: skipped");
        assertThat(call(command, folder, "--no-pdf", "--json").out())
                .contains("file-skipped")
                .doesNotContain("no-form");
        assertThat(call(command, readMe).status()).isEqualTo(2);
    }

    @Test
    void aFaultyListInAFolderIsNotSkipped() throws IOException {
        Workbooks.write(folder.resolve("a.xlsx"), GOOD);
        Files.writeString(folder.resolve("b.csv"), GOOD.replace('|', ';') + ";4;9;l1");
        assertThat(call("compute", folder, "--no-pdf").status()).isEqualTo(2);
    }

    @Test
    void oneBadFileDoesNotStopTheOthers() throws IOException {
        Files.write(folder.resolve("a.xlsx"), new byte[] {'P', 'K', 3, 4, 0});
        Workbooks.write(folder.resolve("b.xlsx"), GOOD);
        Call call = call("compute", folder, "--no-pdf", "--json");
        assertThat(call.status()).isEqualTo(2);
        assertThat((List<?>) Json.read(call.out()).get("results")).hasSize(2);
        assertThat(files()).contains("b.filled.xlsx");
    }

    @Test
    void aBadCallIsExplainedWithoutAStackTrace() throws IOException {
        for (Call call : List.of(
                call("compute", folder.resolve("none.xlsx")),
                call("compute", "x", "--lang", "de"),
                call("new", "nothing"),
                call())) {
            assertThat(call.status()).isEqualTo(2);
            assertThat(call.err()).isNotBlank().doesNotContain("\tat ", "Exception");
        }
        assertThat(Json.read(call("compute", "--json").out())).containsEntry("passed", false);
    }

    @Test
    void anUnwritableFolderIsRefused() throws IOException {
        Path input = Workbooks.write(folder.resolve("a.xlsx"), GOOD);
        assertThat(call("compute", input, "--no-pdf", "--out", input).err()).contains("cannot be written");
        assertThat(files()).containsExactly("a.xlsx");
    }

    @Test
    void helpNamesTheFormsAndNewWritesThem() throws IOException {
        assertThat(call("new", "--help").out()).contains("control-group");
        assertThat(call("new", "areas", "coordinates", "--out", folder).status())
                .isZero();
        assertThat(files()).containsExactly("areas.xlsx");
    }

    @Test
    void verifyTakesAFoldersPdfsAndGivesTheGravestStatus() throws IOException {
        Path input = Workbooks.write(folder.resolve("a.xlsx"), GOOD);
        assertThat(call("verify", folder).err()).contains("There is no PDF");
        call("compute", input);
        Call good = call("verify", folder, "--extract");
        assertThat(good.status()).isZero();
        assertThat(good.out()).contains("is verified", "Identity was not checked", "a-2.xlsx");
        call("compute", input, "--no-sign");
        assertThat(call("verify", folder).status()).isEqualTo(1);
        Files.writeString(folder.resolve("b.PDF"), "text");
        Call all = call("verify", folder, "--json");
        assertThat(all.status()).isEqualTo(2);
        assertThat((List<?>) Json.read(all.out()).get("results")).hasSize(3);
        assertThat(all.out()).contains("signature-missing", "pdf-unreadable");
    }

    @Test
    void aProposedReadingEndsWithTheCommandThatWritesIt() throws IOException {
        Call call = call("compute", Workbooks.write(folder.resolve("a.xlsx"), UnclearSheets.LOOP));
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err().lines().toList()).last().asString().contains("obrazac layout FILE --propose");
    }
}
