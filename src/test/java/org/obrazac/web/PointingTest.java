package org.obrazac.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.obrazac.testing.Workbooks;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** A sheet that is not understood is pointed out on the page. */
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

    @AfterEach
    void forgetLayouts() {
        Stream.ofNullable(home.resolve("layouts").toFile().listFiles())
                .flatMap(Stream::of)
                .forEach(java.io.File::delete);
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
        assertThat(browser.text("#findings")).contains("No form was found", browser.text("#point"));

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
        open("job.xlsx", PARCEL.replace("|Y|X", "|Y staro|X"));
        assertThat(browser.texts("#status .refused")).hasSize(1);

        browser.click("#point");
        assertThat(browser.text(".undecided")).contains("Y staro");
        assertThat(browser.texts("#figures td")).isEmpty();
        pick("id-C", "y");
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
}
