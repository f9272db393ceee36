package org.obrazac.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.obrazac.job.Obrazac;
import org.obrazac.job.Result;
import org.obrazac.server.Server;
import org.obrazac.testing.Judges;
import org.obrazac.testing.Samples;
import org.obrazac.testing.Workbooks;
import org.obrazac.text.Json;
import org.openqa.selenium.Keys;

/** Files that are opened from the file manager. */
class DesktopTest extends InBrowser {
    private Path office;

    @BeforeEach
    void reset() throws IOException {
        browser.reset(folder.resolve("downloads"), 1440, 1000);
        office = Files.createDirectory(folder.resolve("office"));
    }

    private Path write(String name, String text) throws IOException {
        return Workbooks.write(office.resolve(name), text);
    }

    private List<String> filesInOffice() throws IOException {
        try (Stream<Path> files = Files.list(office)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    private Path signed(String name) throws IOException {
        return new Obrazac(options)
                .compute(write(name + ".xlsx", PARCEL))
                .files()
                .get(1);
    }

    @Test
    void looksAndSignsByKeyboardAndTheFilesGoBesideTheWorkbook() throws Exception {
        openFromDesktop("compute", write("job.xlsx", PARCEL));
        assertThat(browser.find("#document a").getDomAttribute("href")).startsWith("blob:");
        assertThat(filesInOffice()).containsExactly("job.xlsx");

        browser.tabTo("export-dxf");
        browser.press(Keys.SPACE);
        browser.tabTo("sign");
        browser.press(Keys.ENTER);

        assertThat(filesInOffice()).containsExactly("job.dxf", "job.filled.xlsx", "job.pdf", "job.xlsx");
        assertThat(new Obrazac(options).verify(office.resolve("job.pdf")).status())
                .isEqualTo(Result.Status.PASSED);
        assertThat(browser.text("#outputs")).contains("Signed.", "job.pdf").doesNotContain("Potpisano");
        browser.press(Keys.ENTER);
        assertThat(shown).endsWith(office);
    }

    @Test
    void followsEverySaveAndSignsWhatIsShown() throws Exception {
        Path file = write("job.xlsx", PARCEL);
        openFromDesktop("compute", file);
        assertThat(browser.texts("#figures td")).contains("1200.00");

        // Excel marks the file as held, writes a new one, takes the old one away, and gives the new one its name.
        Files.writeString(office.resolve("~$job.xlsx"), "held");
        Path saved = write("8F3A1000", PARCEL.replace("130.00", "150.00"));
        Files.delete(file);
        Files.move(saved, file);
        browser.awaitText("#figures td", "2000.00");
        assertThat(browser.text("#status")).contains("open in another program");

        Files.delete(file);
        browser.awaitText("#trouble", "moved or deleted");
        assertThat(browser.texts("#status *, #answer *, #cells *, #papers *")).isEmpty();

        write("job.xlsx", PARCEL.replace("130.00", "125.00"));
        browser.awaitText("#figures td", "1000.00");
        browser.driver.navigate().refresh();
        browser.awaitText("#figures td", "1000.00");
        browser.click("#sign");
        assertThat(Judges.attachment(Files.readAllBytes(office.resolve("job.pdf")), "job.xlsx"))
                .isEqualTo(Files.readAllBytes(file));
    }

    @Test
    void signsNothingThatHasChangedUnseen() throws Exception {
        openFromDesktop("compute", write("job.xlsx", PARCEL));
        // As in a tab that the browser has put to sleep.
        browser.script("return import('./sources.js').then(sources => sources.stopFollowing())");
        write("job.xlsx", PARCEL.replace("130.00", "150.00"));

        browser.click("#sign");

        assertThat(browser.text("#trouble")).contains("Nothing was signed");
        assertThat(filesInOffice()).containsExactly("job.xlsx");
        assertThat(browser.texts("#figures td")).contains("2000.00");
    }

    @Test
    void anUnsignedProtocolHasAnotherNameAndNoFileIsReplaced() throws Exception {
        Files.writeString(office.resolve("job.filled.xlsx"), "open in Excel");
        openFromDesktop(
                "compute", write("job.xlsx", Workbooks.sample("traverse").replace("145.04", "154.04")));
        assertThat(browser.texts("#sign")).isEmpty();

        browser.click("#keep");

        assertThat(browser.texts("#saved li")).containsExactly("job-2.filled.xlsx", "job-2.unsigned.pdf");
        assertThat(office.resolve("job.filled.xlsx")).hasContent("open in Excel");
    }

    @Test
    void theGridShowsWhatWasReadAsWhatAndEachFindingAtItsCell() throws Exception {
        openFromDesktop(
                "compute",
                write(
                        "job.xlsx",
                        PARCEL.replace("|Y|X", "|Y|X|Napomena")
                                .replace("'7|A|100.00|200.00", "'7|A|100.00|200.00|njiva")));
        assertThat(browser.texts(".grid .meaning td")).contains("Parcel", "Point", "Y · m", "X · m");
        assertThat(browser.texts(".grid td.read")).contains("7", "130");
        assertThat(browser.texts(".grid td.omitted")).contains("njiva");
        assertThat(browser.texts(".grid td.computed")).anyMatch(text -> text.matches("1200(\\.0+)?"));

        openFromDesktop("compute", write("bad.xlsx", PARCEL.replace("|B|100.00", "|B|1OO")));
        assertThat(browser.texts(".grid .has-error")).containsExactly("1OO");
        assertThat(browser.text(".grid .told")).contains("C3", "1OO");
        assertThat(browser.texts(".grid td.computed")).isEmpty();
        browser.click("#findings button");
        assertThat(browser.script("return document.activeElement.textContent")).isEqualTo("1OO");
    }

    @Test
    void countersignsAProtocolButNotAChangedOne() throws Exception {
        Path pdf = signed("job");
        openFromDesktop("verify", pdf);
        browser.click("#role [value=certified]");
        browser.click("#countersign");

        Result verified = new Obrazac(options).verify(office.resolve("job.signed.pdf"));
        assertThat(verified.status()).isEqualTo(Result.Status.PASSED);
        assertThat((List<?>) Json.read(verified.json()).get("signatures")).hasSize(2);
        assertThat(verified.json()).containsIgnoringCase("certified");

        byte[] changed = Files.readAllBytes(pdf);
        changed[12] ^= 1;
        openFromDesktop("verify", Files.write(office.resolve("changed.pdf"), changed));
        assertThat(browser.texts("#status .passed, #countersign")).isEmpty();
    }

    @Test
    void auditsAndVerifiesManyFilesAndOpensEach() throws Exception {
        Path pdf = signed("good");
        Path wrong = write(
                "wrong.xlsx", PARCEL.replace("|Y|X", "|Y|X|P").replace("|A|100.00|200.00", "|A|100.00|200.00|1300"));
        openFromDesktop("audit", office.resolve("good.filled.xlsx"), wrong, office.resolve("gone.xlsx"), pdf);

        assertThat(browser.text("#status")).contains("Files: 4. With errors: 2.");
        assertThat(browser.texts("#batch tr:has(.fails) th")).containsExactly("wrong.xlsx", "gone.xlsx");
        browser.click("#audit-summary");
        browser.click("#protocol-register");
        try (var summary = Workbooks.open(office.resolve("audit-summary.xlsx"))) {
            assertThat(summary.getSheetAt(0))
                    .flatExtracting(row -> List.of(String.valueOf(row.getCell(0))))
                    .contains("good.filled.xlsx", "wrong.xlsx", "gone.xlsx")
                    .doesNotContain("good.pdf");
        }
        assertThat(office.resolve("protocol-register.xlsx")).isNotEmptyFile();

        browser.click("#batch tr:has(.fails) button");
        assertThat(browser.texts(".grid .has-error")).contains("1300");
        browser.click("#back");
        browser.awaitText("#status", "Files: 4");
        assertThat(browser.texts("#batch tbody tr")).hasSize(4);
    }

    @Test
    void quitsFromThePage() throws Exception {
        try (Server own = Server.start(options, 0, 0)) {
            browser.open(own.page());
            browser.click("#quit");
            own.awaitQuit();
        }
        assertThat(browser.text("#status")).contains("Obrazac has stopped");
    }

    /** Also leaves the pictures of the manual. */
    @Test
    void speaksTheUsersLanguageWhateverTheWorkbooks() throws Exception {
        openFromDesktop("compute", Files.copy(Samples.file("traverse"), office.resolve("vlak.xlsx")));
        assertThat(browser.text("#status .passed")).contains("control");
        browser.photograph("page");

        browser.click("#language [value=sr-Latn]");
        assertThat(browser.text("#status")).containsIgnoringCase("kontrol").doesNotContain("control");
        browser.photograph("pregled");
        browser.click("#sign");
        assertThat(browser.text("#outputs")).contains("Potpisano", "Otvori fasciklu");
        browser.photograph("potpis");
    }
}
