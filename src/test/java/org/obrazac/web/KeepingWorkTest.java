package org.obrazac.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.obrazac.job.Obrazac;
import org.obrazac.job.Result;
import org.obrazac.testing.Samples;
import org.obrazac.testing.Workbooks;

/** The page loses nothing that was done, and says nothing that is no longer so. */
class KeepingWorkTest extends InBrowser {
    @BeforeEach
    void reset() throws IOException {
        browser.reset(folder.resolve("downloads"), 1440, 1000);
    }

    private Path job(String text) throws IOException {
        return Workbooks.write(folder.resolve("job.xlsx"), text);
    }

    @Test
    void aDroppedFilesSignatureOutlivesAnotherLanguageAndAReload() throws IOException {
        browser.open(server.page());
        choose("file", job(PARCEL));
        browser.click("#sign");
        assertThat(browser.text("#status")).contains("Signed: job.pdf.");
        browser.click("#language [value=hr]");
        browser.reload();
        assertThat(browser.text("#outputs")).contains("Potpisano.").doesNotContain("nije potpisan");

        browser.click("#export-csv");
        browser.click("#add-exports");
        assertThat(browser.texts("#downloads a")).containsExactly("job.filled.xlsx", "job.pdf", "job.points.csv");
        browser.click("#downloads a[download='job.pdf']");
        assertThat(new Obrazac(options).verify(browser.downloaded("job.pdf")).status())
                .isEqualTo(Result.Status.PASSED);
    }

    @Test
    void anExportIsAddedBesideASignedProtocolUntilTheWorkbookChanges() throws IOException {
        Files.writeString(folder.resolve("job.pdf"), "an older one");
        openFromDesktop("compute", job(PARCEL));
        browser.click("#sign");
        browser.reload();
        browser.click("#export-dxf");
        browser.click("#add-exports");
        assertThat(browser.texts("#saved li")).containsExactly("job-2.filled.xlsx", "job-2.pdf", "job-2.dxf");
        assertThat(folder.resolve("job-2.dxf")).isNotEmptyFile();

        job(PARCEL.replace("130.00", "150.00"));
        browser.awaitText("#signer", "not signed yet");
        assertThat(browser.text("#status")).doesNotContain("Signed");
    }

    @Test
    void tickingAnExportAndSigningAtOnceSignsAndShowsThatItIsUnderWay() throws IOException {
        openFromDesktop("compute", job(PARCEL));
        browser.script("""
            new MutationObserver(() => window.told ??= document.getElementById('under-way')?.textContent).observe(document.body, {childList: true, subtree: true});
            document.getElementById('export-dxf').click();
            document.getElementById('sign').click();
            """);
        browser.settle();
        assertThat(browser.text("#trouble")).isEmpty();
        assertThat(browser.texts("#saved li")).containsExactly("job.filled.xlsx", "job.pdf", "job.dxf");
        assertThat(browser.script("return window.told")).asString().contains("Signing…");
    }

    @Test
    void namesDoNotPileUp() throws IOException {
        openFromDesktop(
                "compute",
                new Obrazac(options.withPdf(false)).compute(job(PARCEL)).files().get(0));
        browser.click("#sign");
        assertThat(browser.texts("#saved li")).containsExactly("job-2.filled.xlsx", "job-2.pdf");
    }

    @Test
    void aUnitOfAnglesIsSeenWhileItHoldsAndEndsWithItsFile() throws IOException {
        browser.open(server.page());
        choose("file", job(PARCEL));
        browser.click("#options");
        browser.click("#angles [value=gon]");
        browser.reload();
        assertThat(browser.text("#options")).isEqualTo("Options: Gons");
        assertThat(browser.text("#status")).contains("Gons");

        choose("file", Samples.file("traverse"));
        assertThat(browser.text("#options")).isEqualTo("Options");
        assertThat(browser.requests()).last().asString().doesNotContain("gon");
    }

    @Test
    void theReminderFollowsTheLock() throws IOException {
        openFromDesktop("compute", job(PARCEL));
        Path lock = Files.writeString(folder.resolve("~$job.xlsx"), "held");
        browser.awaitText("#followed", "open in another program");
        Files.delete(lock);
        browser.awaitText("#followed", "Save the workbook again");
    }

    @Test
    void aFindingFarToTheRightKeepsItsRowsNumberAndNameInViewOverAReload() throws IOException {
        String wide = "|Napomena uz tačku na terenu".repeat(14);
        String rows = IntStream.range(0, 300)
                .mapToObj(at -> "T" + at + wide + "|100|" + (at == 250 ? "2OO" : at))
                .collect(Collectors.joining("\n"));
        openFromDesktop("compute", job("#Tačka" + "|Napomena".repeat(14) + "|Y|X\n" + rows));
        browser.click("#findings button");
        String seen = """
            const cell = document.querySelector('.has-error');
            const isSeen = box => {
              const {x, y, width, height} = box.getBoundingClientRect();
              return document.elementFromPoint(x + width / 2, y + height / 2) === box;
            };
            return [...[...cell.parentNode.children].slice(0, 3), cell].filter(isSeen).map(box => box.textContent);
            """;
        assertThat(browser.script(seen)).isEqualTo(List.of("252", "T250", "2OO"));
        browser.photograph("finding");
        browser.reload();
        assertThat(browser.script(seen)).isEqualTo(List.of("252", "T250", "2OO"));
    }

    @Test
    void aDamagedFileIsToldInTheUsersLanguageWithJavaFoldedAway() throws IOException {
        Path cut = Files.write(folder.resolve("cut.xlsx"), Arrays.copyOf(Files.readAllBytes(job(PARCEL)), 700));
        openFromDesktop("compute", cut);
        browser.click("#language [value=sr-Cyrl]");
        assertThat(browser.text("#findings").replaceAll("Excel|LibreOffice|xlsx", ""))
                .contains("оштећена")
                .doesNotContainPattern("[a-z]");
        browser.click("#findings summary");
        assertThat(browser.text("#findings code")).containsPattern("[a-z]");
    }

    @Test
    void errorsThatMayOnlyFollowFromAnotherSaySo() throws IOException {
        String sample = Workbooks.sample("cadastral-job");
        openFromDesktop("compute", job(sample.replace("455591.799", "455593.799")));
        List<String> errors = browser.texts("#findings li:has(.error)");
        assertThat(errors.get(0)).contains("GNSS!B", "occupations of P1").doesNotContain("may only follow");
        assertThat(errors.subList(1, errors.size()))
                .anyMatch(error -> error.contains("Frontovi!"))
                .allMatch(error -> error.contains("may only follow from the error at GNSS!B"));
        browser.photograph("following");

        // Nothing before them is wrong, so two false fronts are two errors of their own.
        openFromDesktop("compute", job(sample.replace("27.98", "29.78").replace("58.82", "52.88")));
        assertThat(browser.texts("#findings li:has(.error)")).hasSize(2);
        assertThat(browser.texts(".follows")).isEmpty();
    }

    @Test
    void aFaultyTemplateOrLayoutIsToldInTheUsersLanguageWithJavaFoldedAway() throws IOException {
        Path templates = Files.createDirectory(folder.resolve("templates"));
        Files.writeString(templates.resolve("letterhead.ftlx"), "<p>${biro}</p>");
        Files.writeString(home.resolve("settings.properties"), "format = 1\ntemplates = " + templates);
        openFromDesktop("compute", job(PARCEL));
        browser.click("#language [value=hr]");
        assertThat(browser.text("main"))
                .contains("u retku 1 datoteke letterhead.ftlx izraz „biro” nije poznat")
                .doesNotContain("--", "null");
        browser.click(".technical summary");
        assertThat(browser.text(".technical code")).contains("null or missing");

        Files.writeString(
                Files.createDirectories(home.resolve("layouts")).resolve("ours.layout"),
                "{\"format\": 1\n\"tables\": []}");
        browser.reload();
        assertThat(browser.text("main"))
                .contains("ours.layout", "u retku 2", "Uklonite spremljeni raspored")
                .doesNotContain("Unexpected");
        browser.click("#findings summary");
        assertThat(browser.text("#findings code")).contains("Unexpected");
    }
}
