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
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.obrazac.testing.TestKeys;
import org.obrazac.testing.Workbooks;
import org.obrazac.text.Json;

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
        Path store = TestKeys.byOpenssl(folder, cipher, "šifraČ1");
        Path certificate = folder.resolve("certificate.pem");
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

    /** The one finding of a job in Serbian, whose message must have no Latin letter beyond the names that it quotes. */
    private Map<?, ?> refusalInCyrillic(Options options, String names) throws IOException {
        Result result = new Obrazac(options.withLanguage("sr-Cyrl").withSignature(false))
                .compute(Workbooks.write(folder.resolve("a.xlsx"), "Parcel|Point|Y|X\nA|1|0|0\n|2|0|10\n|3|12|0\n"));
        assertThat(result.findings()).hasSize(1);
        assertThat(result.findings()
                        .get(0)
                        .message()
                        .replace(folder.toString(), "")
                        .replaceAll(names, ""))
                .doesNotContainPattern("[A-Za-z]");
        return (Map<?, ?>) ((List<?>) Json.read(result.json()).get("findings")).get(0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "letterhead | ${nothing} | у реду 2 датотеке letterhead.ftlx израз „nothing“ није познат | evaluated to null or missing",
                "letterhead | <#iff passed> | у реду 2 датотеке letterhead.ftlx наредба или израз је погрешно написан | Unknown directive",
                "protocol | <#iff passed> | у реду 2 датотеке protocol.ftlx наредба или израз је погрешно написан | Unknown directive",
                "letterhead | ${passed + 1} | у реду 2 датотеке letterhead.ftlx вредност је погрешне врсте | boolean",
                "letterhead | ${names(1)} | у реду 2 датотеке letterhead.ftlx вредност је погрешне врсте | Expected a list",
                "letterhead | <#include \"logo.ftlx\"> | у реду 2 датотеке letterhead.ftlx укључује се датотека које нема | logo.ftlx",
                "letterhead | <p>open | елемент није затворен | ParseError",
                "letterhead | <p>Geo & Co</p> | није написан као &amp; | ParseError",
                "letterhead | <keep gap=\"9,5\"/> | није написана у облику 9.5 | 9,5",
                "letterhead | <video/> | елемент <video> није познат |",
                "letterhead | <columns/> | елементу <columns> недостаје атрибут „of“ |",
                "letterhead | <table widths=\"1\"><tr><td/><td/></tr></table> | више ћелија |",
                "signatures | <table widths=\"1\" columns=\"a b\"/> | немају исти број ставки |",
                "letterhead | <p><sketch of=\"99\" height=\"9\"/></p> | скицу које у предмету нема |",
                "protocol | <protocol/> | ништа не исписује |"
            })
    void aFaultyTemplateIsToldByItsCause(String name, String secondLine, String cause, String detail)
            throws IOException {
        Path templates = Files.createDirectory(folder.resolve("templates"));
        Files.writeString(templates.resolve(name + ".ftlx"), "\n" + secondLine);
        Map<?, ?> finding = refusalInCyrillic(
                options().withTemplates(templates), "\\w+\\.ftlx|--\\w+|„\\w+“|<\\w+>|&\\w+;|#c00000");
        assertThat(finding.get("code")).isEqualTo("template-faulty");
        assertThat(finding.get("message")).asString().contains(cause, "Исправите");
        if (detail == null) {
            assertThat(finding.get("detail")).isNull();
        } else {
            assertThat(finding.get("detail")).asString().contains(detail);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{\"format\": 1~~\"tables\": []} | у реду 3 | expecting comma",
                "{\"format\": 1,~\"tables\": [ | у реду 2 | end-of-input",
                "Tačka;Y;X | у реду 1 | Unrecognized token",
                "[] | прочитати. То мора бити датотека JSON | Not a JSON object"
            })
    void aLayoutThatIsNoJsonIsToldByItsLine(String lines, String cause, String detail) throws IOException {
        Path saved = Files.createDirectories(folder.resolve("home/layouts"));
        Files.writeString(saved.resolve("ours.layout"), lines.replace('~', '\n'));
        Map<?, ?> finding = refusalInCyrillic(options(), "home.layouts.ours.layout|JSON|obrazac layout");
        assertThat(finding.get("message")).asString().contains(cause);
        assertThat(finding.get("detail")).asString().contains(detail);
    }

    @Test
    void aLayoutThatCannotBeOpenedIsNamed() throws IOException {
        Files.createDirectories(folder.resolve("home/layouts/ours.layout"));
        Map<?, ?> finding = refusalInCyrillic(options(), "home.layouts.ours.layout|JSON|obrazac layout");
        assertThat(finding.get("message")).asString().contains("ours.layout се не може отворити");
        assertThat(finding.get("detail")).isNotNull();
    }
}
