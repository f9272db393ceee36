package org.obrazac.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.obrazac.job.Obrazac;
import org.obrazac.job.Result;
import org.obrazac.testing.Samples;
import org.obrazac.testing.UnclearSheets;
import org.obrazac.testing.Workbooks;
import org.openqa.selenium.Keys;

/** Whole jobs as a Serbian office does them, from the empty page to what is signed. {@link ArchiveTest} has a folder's. */
class JourneyTest extends InBrowser {
    @BeforeEach
    void open() throws IOException {
        browser.reset(folder.resolve("downloads"), 1440, 1000);
        browser.open(server.page());
        browser.click("#language [value=sr-Latn]");
    }

    private void assertSignedAs(String name) {
        assertThat(browser.text("#trouble")).isEmpty();
        browser.click("#downloads a[download='" + name + "']");
        assertThat(new Obrazac(options).verify(browser.downloaded(name)).status())
                .isEqualTo(Result.Status.PASSED);
    }

    @Test
    void aCadastralJobIsSignedWithItsDrawing() throws IOException {
        browser.photograph("welcome");
        choose("file", Samples.file("cadastral-job"));
        assertThat(browser.texts("#status .passed")).hasSize(1);
        browser.click("#export-dxf");
        browser.click("#sign");
        browser.photograph("cadastral-job");
        assertThat(browser.texts("#downloads a"))
                .containsExactly("cadastral-job.filled.xlsx", "cadastral-job.pdf", "cadastral-job.dxf");
        assertSignedAs("cadastral-job.pdf");
        browser.script("document.getElementById('sketch').scrollIntoView()");
        browser.photograph("cadastral-sketch");
    }

    @Test
    void anOfficesOwnSheetIsAcceptedAndSigned() throws IOException {
        choose("file", Workbooks.write(folder.resolve("nivelman.xlsx"), UnclearSheets.LOOP));
        browser.photograph("predlog");
        browser.click("#accept-reading");
        browser.click("#sign");
        assertSignedAs("nivelman.pdf");
    }

    /** A square of 20 m on a layer whose name says nothing. */
    @Test
    void aDrawingsLayerIsNamedAmongTheOptions() throws IOException {
        String square = "0 LWPOLYLINE 8 %s 90 4 70 1 10 100 20 200 10 120 20 200 10 120 20 220 10 100 20 220 ";
        String entities =
                square.formatted("A") + square.formatted("B").replace("120", "150") + "0 TEXT 8 A 10 110 20 210 1 7/1 ";
        choose(
                "file",
                Files.writeString(
                        folder.resolve("plan.dxf"),
                        ("0 SECTION 2 ENTITIES " + entities + "0 ENDSEC 0 EOF ").replace(' ', '\n')));
        assertThat(browser.text("main")).doesNotContain("--");
        browser.click("#options");
        browser.find("#layers").sendKeys("A", Keys.ENTER);
        browser.settle();
        assertThat(browser.texts("#figures td")).containsExactly("7/1", "400,00", "80,00");
        browser.click("#reset-layers");
        assertThat(browser.find("#layers").getDomProperty("value")).isEmpty();
        if (!browser.find("#layer-list").isDisplayed()) {
            browser.click("#layer-choice summary");
        }
        assertThat(browser.texts("#layer-list label"))
                .containsExactly("A linija: 1, tekstova: 1", "B linija: 1, tekstova: 0");
        browser.click("#layer-list [value=B]");
        browser.click("#read-layers");
        assertThat(browser.find("#layers").getDomProperty("value")).isEqualTo("A");
        assertThat(browser.texts("#figures td")).containsExactly("7/1", "400,00", "80,00");
        browser.click("#sign");
        assertSignedAs("plan.pdf");
    }
}
