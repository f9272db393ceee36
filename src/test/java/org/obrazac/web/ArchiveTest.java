package org.obrazac.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.obrazac.job.Obrazac;
import org.obrazac.signature.SigningKey;
import org.obrazac.testing.Judges;
import org.obrazac.testing.TestIssuer;
import org.obrazac.testing.TestKeys;
import org.obrazac.testing.TimeStampServer;
import org.obrazac.testing.Workbooks;
import org.openqa.selenium.Keys;

/** A clerk's work: a folder, the answer on a protocol, and what can be done with one. */
class ArchiveTest extends InBrowser {
    private static final Path RELEASE = Path.of("src/test/resources/releases/1.1.0");

    private Path archive;

    @BeforeEach
    void reset() throws IOException {
        browser.reset(folder.resolve("downloads"), 1440, 1000);
        archive = Files.createDirectory(folder.resolve("archive"));
    }

    private Path workbook(String name, String text) throws IOException {
        return Workbooks.write(archive.resolve(name), text);
    }

    private void settings(String lines) throws IOException {
        Files.writeString(home.resolve("settings.properties"), "format = 1\n" + lines);
    }

    private List<String> lineOf(String name) {
        return browser.texts(
                "#batch tbody tr:nth-child(" + (browser.texts("#batch tbody th").indexOf(name) + 1) + ") td");
    }

    /** A job with its outputs, of which the filled copy and the protocol were then changed, and files that are no jobs. */
    private void fillArchive() throws IOException {
        List<Path> outputs = new Obrazac(options.withExports("csv"))
                .compute(workbook("job.xlsx", PARCEL.replace("|Y|X", "|Y|X|P")))
                .files();
        Workbooks.edit(
                outputs.get(0), book -> Workbooks.cell(book, "Parcels!E2").setCellValue(1300));
        byte[] pdf = Files.readAllBytes(outputs.get(1));
        Files.write(Files.createDirectory(archive.resolve("2023")).resolve("sound.pdf"), pdf);
        pdf[12] ^= 1;
        Files.write(outputs.get(1), pdf);
        Files.writeString(archive.resolve("readme.txt"), "Predmet je zaveden.\n");
        Files.writeString(archive.resolve("photo.jpg"), "a picture");
    }

    private void assertEveryFileIsListed() {
        assertThat(browser.texts("#batch tbody th"))
                .containsExactlyInAnyOrder(
                        "2023/sound.pdf",
                        "job.filled.xlsx",
                        "job.pdf",
                        "job.points.csv",
                        "job.xlsx",
                        "photo.jpg",
                        "readme.txt");
        assertThat(browser.text("#status .failed")).contains("Files: 7. With errors: 2.", "Left out: 3.");
        assertThat(browser.texts("#batch tr:has(.fails) th")).containsExactly("job.filled.xlsx", "job.pdf");
        assertThat(lineOf("job.filled.xlsx")).startsWith("Audited");
        assertThat(lineOf("job.pdf")).startsWith("Checked", "Reject.");
        assertThat(lineOf("readme.txt")).startsWith("Left out", "No form was found in it.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"compute", "audit", "verify"})
    void everyFileOfAFolderIsListedAndBothTablesAreSaved(String action) throws IOException {
        fillArchive();
        openFromDesktop(action, archive);
        assertEveryFileIsListed();
        browser.photograph("archive");
        browser.click("#audit-summary");
        browser.click("#protocol-register");
        assertThat(firstColumn("audit-summary.xlsx"))
                .contains("job.filled.xlsx")
                .doesNotContain("readme.txt");
        assertThat(firstColumn("protocol-register.xlsx"))
                .contains("job.pdf", Path.of("2023", "sound.pdf").toString());
    }

    private List<String> firstColumn(String name) throws IOException {
        try (var table = Workbooks.open(archive.resolve(name))) {
            List<String> cells = new ArrayList<>();
            table.getSheetAt(0).forEach(row -> cells.add(String.valueOf(row.getCell(0))));
            return cells;
        }
    }

    @Test
    void aFolderIsChosenOnThePageAndBackReturnsToItsLine() throws IOException {
        fillArchive();
        browser.open(server.page());
        choose("folder", archive);
        assertEveryFileIsListed();

        browser.click("#batch tr:has(.fails) button");
        assertThat(browser.texts(".grid .has-error")).contains("1300");
        int asked = browser.requests().size();
        browser.back();
        assertEveryFileIsListed();
        assertThat(browser.requests().stream().skip(asked)).noneMatch(url -> url.contains("/api/verify"));
        assertThat(browser.script("return document.activeElement.textContent")).isEqualTo("job.filled.xlsx");

        browser.press(Keys.ENTER);
        browser.reload();
        assertThat(browser.texts(".grid .has-error")).contains("1300");
        browser.click("#back");
        browser.awaitText("#status", "Files: 7");
        assertEveryFileIsListed();
    }

    @Test
    void aFolderIsDropped() throws IOException {
        fillArchive();
        browser.open(server.page());
        browser.drop(archive);
        assertEveryFileIsListed();
    }

    @Test
    void greenIsOnlyForWhatWasCheckedInFull() throws IOException {
        Path nothing = workbook("nothing.xlsx", PARCEL);
        Path sound = new Obrazac(options).compute(nothing).files().get(1);
        Path report = new Obrazac(options)
                .audit(workbook(
                        "wrong.xlsx",
                        PARCEL.replace("|Y|X", "|Y|X|P").replace("|A|100.00|200.00", "|A|100.00|200.00|1300")))
                .files()
                .get(1);
        Path certificate = new Obrazac(options.withOutputFolder(folder))
                .certificate()
                .files()
                .get(0);
        Path old = Files.copy(Path.of("src/test/resources/releases/1.0.0/traverse.pdf"), archive.resolve("old.pdf"));
        settings("trust = " + certificate + "; "
                + Path.of("src/test/resources/releases/1.0.0/signer.pem").toAbsolutePath());

        openFromDesktop("audit", nothing, sound, report, old);
        assertThat(browser.texts("#batch tr:has(.holds) th")).containsExactly("nothing.pdf");
        assertThat(browser.texts("#batch tr:has(.warning) th"))
                .containsExactly("nothing.xlsx", "wrong.audit.pdf", "old.pdf");
        assertThat(lineOf("wrong.audit.pdf").get(1)).contains("reports errors");
        assertThat(lineOf("old.pdf").get(1)).contains("only in part");
        assertThat(browser.text("#status .wary")).contains("To look at: 3.");
    }

    @Test
    void aClerkGetsOneOfThreeAnswersAndNoFlag() throws IOException {
        Path pdf = Files.copy(RELEASE.resolve("traverse.pdf"), archive.resolve("old.pdf"));
        openFromDesktop("verify", pdf);
        assertThat(browser.text("#status strong")).isEqualTo("Intact, but the signer is not trusted");
        assertThat(browser.text("main")).doesNotContain("--", "obrazac ");
        browser.photograph("verdict");
        browser.click("#render");
        browser.click("#rendered #downloads a");
        assertThat(Judges.text(Files.readAllBytes(browser.downloaded("old.rendered.pdf"))))
                .contains("T101");

        settings("trust = "
                + new Obrazac(options.withOutputFolder(folder))
                        .certificate()
                        .files()
                        .get(0));
        browser.reload();
        assertThat(browser.text("#status strong")).isEqualTo("Intact, but the signer is not trusted");
        assertThat(browser.text("main")).doesNotContain("--");

        settings("trust = " + RELEASE.resolve("signer.pem").toAbsolutePath());
        browser.reload();
        assertThat(browser.text("#status strong")).isEqualTo("Accept");

        byte[] changed = Files.readAllBytes(pdf);
        changed[12] ^= 1;
        Files.write(pdf, changed);
        browser.awaitText("#status strong", "Reject");
    }

    @Test
    void theVerdictFollowsEachSignatureAndTakenFieldsAreNotOffered() throws IOException {
        Path unsigned = new Obrazac(options.withSignature(false))
                .compute(workbook("job.xlsx", PARCEL))
                .files()
                .get(1);
        openFromDesktop("verify", unsigned);
        assertThat(browser.text("#status")).contains("Reject", "Nobody has signed");
        assertThat(browser.text("#signer")).contains("You sign as Obrazac (");
        browser.click("#countersign");
        assertThat(browser.text("#status")).contains("job.signed.pdf", "Intact", "Signed by: Obrazac (");
        assertThat(browser.texts("#role option")).containsExactly("Checked by", "Certified by");

        browser.reload();
        browser.click("#countersign");
        browser.click("#countersign");
        assertThat(browser.texts("#saved li")).containsExactly("job-3.signed.pdf");
        assertThat(browser.text("#outputs")).contains("Every signature field is signed");
    }

    @Test
    void aProtocolIsCheckedOnlineAndExtended() throws Exception {
        try (TestIssuer issuer = new TestIssuer("People");
                TimeStampServer stamps = new TimeStampServer(issuer.stamper("Clock", -400, 1000))) {
            SigningKey key = issuer.person("Surveyor", -10, 300);
            Path pdf = new Obrazac(options.withKeystore(
                            TestKeys.store(folder.resolve("key.p12"), key), TestKeys.PASSWORD::toCharArray))
                    .compute(workbook("job.xlsx", PARCEL))
                    .files()
                    .get(1);
            Path root =
                    Files.write(folder.resolve("root.cer"), issuer.certificate().getEncoded());
            settings("trust = " + root);
            openFromDesktop("verify", pdf);
            assertThat(browser.text("#checked")).contains("Revocation is not confirmed", "Ask the issuers online");
            assertThat(issuer.requests).hasValue(0);
            browser.click("#online");
            assertThat(browser.text("#checked")).contains("no signer's certificate had been revoked");

            browser.click("#extend");
            assertThat(browser.text("#complaint")).contains("time-stamp server’s address in Settings");
            settings("trust = " + root + "\ntrust-tsa = " + root + "\ntsa = " + stamps.url("good"));
            browser.click("#extend");
            assertThat(browser.text("#status")).contains("job.extended.pdf", "Accept");
            assertThat(new Obrazac(options)
                            .verify(archive.resolve("job.extended.pdf"))
                            .json())
                    .contains("stampAgainBy");
        }
    }
}
