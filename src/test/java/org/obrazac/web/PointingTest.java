package org.obrazac.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.obrazac.testing.UnclearSheets;
import org.obrazac.testing.Workbooks;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** A sheet that is not understood is pointed out on the page, or its proposed reading is accepted. */
class PointingTest extends InBrowser {
    /** A rectangle of 30.5 m by 40 m, with its Y in metres and centimetres. */
    private static final String FOREIGN = """
            == Lap
            Terület számítás
            #Hrsz|Pont|Kelet|Töredék|Észak
            '7|A|100|0|200
            |B|100|0|240
            |C|130|50|240
            |D|130|50|200
            """;

    @BeforeEach
    void reset() throws IOException {
        browser.reset(folder.resolve("downloads"), 1440, 1000);
    }

    private void open(String name, String text) throws IOException {
        openFromDesktop("compute", Workbooks.write(folder.resolve(name), text));
    }

    private void pick(String control, String value) {
        browser.click("#" + control + " [value='" + value + "']");
    }

    @Test
    void rowsAndColumnsArePointedOutAndTheLayoutServesNextTime() throws IOException {
        open("first.xlsx", FOREIGN);
        assertThat(browser.text("#findings")).contains("No form was found", "Point out the rows and columns");

        browser.click("#point");
        pick("table-form", "areas");
        browser.click("[data-row='3']");
        pick("id-A", "parcel");
        pick("id-B", "point");
        assertThat(browser.find("#save-layout").isEnabled()).isFalse();
        pick("id-C", "y");
        pick("id-D", "y");
        pick("unit-C", "m cm");
        pick("id-E", "x");
        assertThat(browser.texts("#figures td")).contains("1220.00");
        assertThat(browser.texts("#sign")).isEmpty();
        browser.photograph("pointing");

        new Actions(browser.driver)
                .keyDown(Keys.SHIFT)
                .click(browser.find("[data-row='5']"))
                .keyUp(Keys.SHIFT)
                .perform();
        browser.settle();
        assertThat(browser.texts("#figures td")).contains("610.00");
        browser.click("#save-layout");
        assertThat(browser.text("#trouble")).contains("Lap!A2:E5 has further rows");
        browser.tabTo("row-last");
        browser.press(Keys.ARROW_UP);
        assertThat(browser.script("return document.activeElement.id")).isEqualTo("row-last");
        browser.tabTo("save-layout");
        browser.press(Keys.ENTER);
        assertThat(browser.texts("#figures td")).contains("1220.00");
        assertThat(browser.texts("#sign")).hasSize(1);

        open("second.xlsx", FOREIGN.replace("240", "220"));
        assertThat(browser.texts("#figures td")).contains("610.00");

        // Pointing again starts from the saved layout, and takes its place.
        browser.click("#point");
        pick("unit-C", "m mm");
        browser.click("#save-layout");
        assertThat(browser.texts("#figures td")).contains("601.00");
        assertThat(home.resolve("layouts/withdrawn/first.layout")).exists();

        browser.click("#settings");
        browser.find("[aria-label='Remove: second.layout']").sendKeys(Keys.ENTER);
        browser.click("#save-settings");
        browser.awaitText("#status .refused", "second.xlsx");
    }

    @Test
    void whatStoppedTheReadingMustBeSettledAndIsNotDropped() throws IOException {
        open("job.xlsx", PARCEL.replace("|Y|X", "|Y (km)|X"));
        assertThat(browser.texts("#status .refused")).hasSize(1);

        browser.click("#point");
        assertThat(browser.text(".undecided")).contains("km");
        assertThat(browser.texts("#figures td")).isEmpty();
        pick("unit-C", "m");
        assertThat(browser.texts("#figures td")).contains("1200.00");

        browser.click("#cancel-layout");
        assertThat(browser.texts("#status .refused")).hasSize(1);
    }

    @Test
    void theRowsOfAListWithoutHeadingsAreItsLines() throws IOException {
        openFromDesktop("compute", Files.writeString(folder.resolve("list.csv"), "A;200.00;100.00\nB;240.00;100.00\n"));
        browser.click("#point");
        pick("table-form", "coordinates");
        browser.click("[data-row='1']");
        pick("id-A", "point");
        pick("id-B", "x");
        pick("id-C", "y");

        assertThat(browser.texts(".grid td.read[title*='Y ·']")).containsExactly("100.00", "100.00");
    }

    @Test
    void onePressAcceptsAProposedReadingUntilItIsWithdrawn() throws IOException {
        open("loop.xlsx", UnclearSheets.LOOP);
        assertThat(browser.text("#proposal")).contains("Nivelman!A5", "Prvo", "Drugo");
        assertThat(browser.text("main")).doesNotContain("--");
        assertThat(browser.text("#status .wary")).contains("until you confirm");
        assertThat(browser.texts("#sign")).isEmpty();
        assertThat(browser.texts(".grid tr.meaning td")).contains("Backsight · m", "Foresight · m");
        browser.photograph("proposal");

        browser.tabTo("accept-reading");
        browser.press(Keys.ENTER);
        assertThat(browser.texts("#proposal")).isEmpty();
        assertThat(browser.texts(".grid td.computed")).contains("100.308");
        assertThat(browser.texts("#sign")).hasSize(1);
        browser.photograph("accepted");

        open("next.xlsx", UnclearSheets.NEXT_LOOP);
        assertThat(browser.texts(".grid td.computed")).contains("200.308");

        browser.click("#settings");
        browser.find("[aria-label='Remove: loop.layout']").sendKeys(Keys.ENTER);
        browser.click("#save-settings");
        browser.awaitText("#proposal", "Drugi dan!A6");
    }

    @Test
    void aProposedReadingIsCorrectedByPointing() throws IOException {
        open("loop.xlsx", UnclearSheets.LOOP);
        browser.click("#point");
        assertThat(browser.texts("#accept-reading")).isEmpty();
        assertThat(browser.find("#table-form").getDomProperty("value")).isEqualTo("levelling-set-ups");
        pick("id-C", "foreReading");
        pick("id-D", "backReading");
        browser.click("#save-layout");
        assertThat(browser.texts(".grid td.computed")).contains("99.692");
    }

    @Test
    void aCaptionStandsForAColumnAndAStatedPointIsShownAsRead() throws IOException {
        open("job.xlsx", """
                Tačka: A|Y =|100.00|X =|200.00

                Parcela 7
                Pont|Kelet|Észak
                A
                B|100|240
                C|130|240
                """);
        browser.click("#point");
        assertThat(browser.texts("#table-form [value='brackets']")).isEmpty();
        pick("table-form", "areas");
        browser.click("[data-row='5']");
        pick("id-A", "point");
        pick("id-B", "y");
        pick("id-C", "x");
        assertThat(browser.text("#captioned")).contains("Parcel");
        browser.photograph("captioned");
        browser.click("#save-layout");
        assertThat(browser.texts("#figures td")).contains("7", "600.00");
        assertThat(browser.texts(".grid td.read")).contains("100", "200");
        assertThat(browser.texts(".grid tr.meaning")).hasSize(3);
    }

    /** The page takes a draft apart into its columns, and must put the same layout together again. */
    @ParameterizedTest
    @CsvSource({
        "levelling-set-ups, level-row-per-set-up",
        "levelling-sections, level-hr-dvostruki",
        "named-angles, network-me-central-named-angles",
        "triangles, network-ba-chain-by-triangles",
        "conditions-by-rows, conditions-rs-quadrilateral"
    })
    void anOfficesShapeSurvivesPointing(String form, String sheet) throws IOException {
        openFromDesktop(
                "compute",
                Path.of("src/test/resources/offices", sheet + ".xlsx").toAbsolutePath());
        List<String> computed = browser.texts(".grid td.computed");
        String verdict = browser.text("#status strong");
        browser.click("#point");
        assertThat(browser.text("#trouble")).isEmpty();
        assertThat(browser.texts(".grid tr.meaning b"))
                .contains("Read as: " + browser.text("#table-form [value='" + form + "']"));
        assertThat(browser.text("#status")).contains(verdict);
        assertThat(browser.texts(".grid td.computed")).isEqualTo(computed);
        assertThat(browser.find("#save-layout").isEnabled()).isTrue();
    }

    @Test
    void aTableOnTheSecondSheetIsPointedOutOverAReload() throws IOException {
        open("job.xlsx", "== Uvod\nGeodetski biro\n" + FOREIGN + "== Treći\n'7|A|100|200\n");
        browser.click("#point");
        assertThat(browser.text("#trouble")).isEmpty();
        assertThat(browser.texts("#table-form")).hasSize(1);
        browser.click("#cancel-layout");

        browser.click("#sheet-1");
        browser.click("#point");
        pick("table-form", "areas");
        browser.click("[data-row='3']");
        pick("id-A", "parcel");
        pick("id-B", "point");
        pick("id-C", "y");
        browser.reload();
        pick("id-E", "x");
        browser.click("#save-layout");
        assertThat(browser.texts("#figures td")).contains("1200.00");

        browser.click("#sheet-0");
        browser.click("#point");
        assertThat(browser.texts(".tabs [aria-pressed=true]")).containsExactly("Uvod");
        assertThat(browser.texts("#table-form")).hasSize(1);
    }
}
