package org.obrazac.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.obrazac.testing.Tools;
import org.obrazac.testing.Workbooks;

/** A failure is told by its cause, in the user's words. */
class FailuresTest {
    @TempDir
    Path folder;

    private Options options() {
        return Options.defaults().withHome(folder.resolve("home")).withLanguage("en");
    }

    @Test
    void aFileThatIsCutOffAnywhereIsToldWithoutJava() throws IOException {
        Obrazac obrazac = new Obrazac(options());
        Path workbook = Workbooks.write(folder.resolve("a.xlsx"), "Parcel|Point|Y|X\nA|1|0|0\n|2|0|10\n|3|12|0\n");
        Path pdf = obrazac.compute(workbook).files().get(1);
        for (Path whole : List.of(workbook, pdf)) {
            byte[] content = Files.readAllBytes(whole);
            for (int length : new int[] {12, 60, content.length / 3, content.length / 2}) {
                Path cut = Files.write(folder.resolve("cut-" + whole.getFileName()), Arrays.copyOf(content, length));
                Result result = whole.equals(pdf) ? obrazac.verify(cut) : obrazac.compute(cut);
                assertThat(result.findings())
                        .extracting(Result.Notice::message)
                        .containsExactly(
                                whole.equals(pdf)
                                        ? "This is no readable PDF. Give the protocol as it was written, whole and without a password."
                                        : "The file is not a workbook, or it is damaged. Open it in Excel or LibreOffice and save it again as .xlsx.");
                assertThat(result.json()).contains("\"detail\"");
            }
        }
    }

    @Test
    void anErrorThatRestsOnAnotherSaysSo() throws IOException {
        Obrazac obrazac = new Obrazac(options().withPdf(false));
        String sample = Workbooks.sample("traverse");
        Result first = obrazac.compute(Workbooks.write(folder.resolve("a.xlsx"), sample.replace("145.04", "154.04")));
        assertThat(first.findings())
                .extracting(Result.Notice::code)
                .containsExactly("traverse-blunder", "traverse-after-failure");
        assertThat(first.findings().get(1).message()).contains("Traverse 2", "failure of traverse 1");

        assertThat(obrazac.compute(Workbooks.write(
                                folder.resolve("c.xlsx"),
                                Workbooks.sample("cadastral-job").replace("455591.799", "455593.799")))
                        .summary())
                .containsPattern("Correct the error at GNSS!B\\d+ first");

        Result second = obrazac.compute(Workbooks.write(folder.resolve("b.xlsx"), sample.replace("130.48", "103.48")));
        assertThat(second.findings())
                .extracting(Result.Notice::code)
                .isNotEmpty()
                .doesNotContain("traverse-after-failure");
    }

    /** OpenSSL 3 derives the key from the password's UTF-8, and its older formats from UTF-16. */
    @ParameterizedTest
    @ValueSource(strings = {"AES-256-CBC", "PBE-SHA1-3DES"})
    void aPasswordMayHaveAnyLetters(String cipher) throws Exception {
        Path openssl = Tools.program("openssl");
        Path pem = folder.resolve("key.pem");
        Path certificate = folder.resolve("certificate.pem");
        Path store = folder.resolve("key.p12");
        Path password = Files.writeString(folder.resolve("password"), "šifraČ1\n");
        Tools.run(
                Map.of(),
                List.of(
                        openssl,
                        "req",
                        "-x509",
                        "-newkey",
                        "rsa:2048",
                        "-nodes",
                        "-subj",
                        "/CN=Ana",
                        "-keyout",
                        pem,
                        "-out",
                        certificate));
        Tools.run(
                Map.of(),
                List.of(
                        openssl,
                        "pkcs12",
                        "-export",
                        "-inkey",
                        pem,
                        "-in",
                        certificate,
                        "-keypbe",
                        cipher,
                        "-certpbe",
                        cipher,
                        "-passout",
                        "file:" + password,
                        "-out",
                        store));
        Path input = Workbooks.write(folder.resolve("a.xlsx"), "Parcel|Point|Y|X\nA|1|0|0\n|2|0|10\n|3|12|0\n");

        Result signed = new Obrazac(options().withKeystore(store, "šifraČ1"::toCharArray)).compute(input);
        assertThat(signed.summary()).contains("Ana");
        assertThat(new Obrazac(options().withTrust(certificate))
                        .verify(signed.files().get(1))
                        .status())
                .isEqualTo(Result.Status.PASSED);
        for (String wrong : List.of("šifraĆ1", "sifraC1")) {
            assertThat(new Obrazac(options().withKeystore(store, wrong::toCharArray))
                            .compute(input)
                            .findings())
                    .extracting(Result.Notice::code)
                    .containsExactly("keystore-password-wrong");
        }
    }
}
