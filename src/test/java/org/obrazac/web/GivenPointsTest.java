package org.obrazac.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.obrazac.job.Obrazac;
import org.obrazac.job.Result;
import org.obrazac.server.Handover;
import org.obrazac.testing.Judges;
import org.obrazac.testing.Workbooks;

/** An instrument's file and its list of points make one job. */
class GivenPointsTest extends InBrowser {
    private Path survey;
    private Path list;

    /** The file sights P1 at 50 m, and its backsight B1 lies due east of the station. */
    @BeforeEach
    void reset() throws IOException {
        browser.reset(folder.resolve("downloads"), 1440, 1000);
        survey = Files.writeString(
                folder.resolve("survey.gt7"),
                "JOB     TEST\nUNITS   M,D\nSTN     S1,1.500,\nXYZ     1000.000,1000.000,100.000\nBKB     B1,90.0000,0.0000\nSS      P1,1.300,WALL\nSD      0.0000,90.0000,50.000\n");
        list = Files.writeString(
                folder.resolve("given.txt"), "S1 7455000.00 4962000.00 100.00\nB1 7455100.00 4962000.00\n");
    }

    private void assertInTheGrid() {
        assertThat(browser.text("#given")).contains("given.txt");
        assertThat(browser.texts("#points td")).anyMatch(text -> text.startsWith("74550"));
        assertThat(browser.texts("#batch, #local")).isEmpty();
    }

    @Test
    void localCoordinatesAreNotSignedUnaskedAndTheListIsChosen() throws Exception {
        openFromDesktop("compute", survey);
        assertThat(browser.text("#local")).contains("may be local");
        assertThat(browser.find("#sign").isEnabled()).isFalse();
        browser.photograph("instrument");
        browser.click("#own-coordinates");
        assertThat(browser.find("#sign").isEnabled()).isTrue();

        choose("points-file", list);
        assertInTheGrid();
        browser.reload();
        assertInTheGrid();
        browser.click("#sign");
        assertThat(new Obrazac(options).verify(folder.resolve("survey.pdf")).status())
                .isEqualTo(Result.Status.PASSED);
        assertThat(Judges.attachment(Files.readAllBytes(folder.resolve("survey.pdf")), "survey.gt7"))
                .isEqualTo(Files.readAllBytes(survey));

        browser.click("#remove-points");
        assertThat(browser.texts("#local")).hasSize(1);
    }

    @Test
    void twoFilesThatComeTogetherAreOneJobAndTheListDoesNotOutliveIt() throws IOException {
        browser.open(server.page());
        browser.drop(list, survey);
        assertInTheGrid();

        choose("file", Workbooks.write(folder.resolve("job.xlsx"), PARCEL));
        assertThat(browser.text("#given")).doesNotContain("given.txt");
        choose("file", list, folder.resolve("job.xlsx"));
        assertThat(browser.texts("#batch tbody tr")).hasSize(2);
    }

    @Test
    void aListFromTheDesktopIsFollowedToo() throws IOException {
        browser.open(Handover.leave(home, server.page(), "compute", List.of(survey), list)
                .toUri());
        browser.awaitText("#points td", "74550");
        assertInTheGrid();
        Files.writeString(list, Files.readString(list).replace("7455", "7466"));
        browser.awaitText("#points td", "74660");
    }

    @Test
    void aFileOfNoLanguageIsSignedInThePages() throws IOException {
        Path symbols = Workbooks.write(folder.resolve("symbols.xlsx"), "#Nr|Y|X\nA|100|200\nB|130|240");
        Path english = Workbooks.write(folder.resolve("english.xlsx"), PARCEL.replace("Parcela|Tačka", "Parcel|Point"));
        browser.speak("hr");
        try {
            for (Path file : List.of(survey, list, symbols, english)) {
                openFromDesktop("compute", file);
                if (file.equals(survey)) {
                    browser.click("#own-coordinates");
                }
                browser.click("#sign");
                Path pdf = folder.resolve(browser.text("#saved li:last-child"));
                assertThat(new Obrazac(options).verify(pdf).json())
                        .as("%s", file)
                        .contains("\"language\": \"" + (file.equals(english) ? "en" : "hr"));
            }
        } finally {
            browser.speak("en-US");
        }
    }
}
