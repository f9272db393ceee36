package org.obrazac.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.obrazac.job.Obrazac;
import org.obrazac.job.Result;
import org.obrazac.server.Server;
import org.obrazac.testing.Samples;
import org.obrazac.testing.Workbooks;
import org.openqa.selenium.Keys;

class PageTest extends InBrowser {
    @Override
    boolean drawsPdfs() {
        return true;
    }

    @BeforeEach
    void open() throws IOException {
        browser.reset(folder.resolve("downloads"), 1200, 1300);
        browser.open(server.page());
    }

    private void choose(Path file) {
        choose("file", file);
    }

    private Path workbook(String text) throws IOException {
        return Workbooks.write(folder.resolve("job.xlsx"), text);
    }

    @Test
    void computesSignsOnlyByItsButtonAndVerifies() throws IOException {
        browser.click("#language [value=en]");
        choose(Samples.file("areas"));
        assertThat(browser.text("#status .passed")).contains("The arithmetic checks hold");
        assertThat(browser.texts("#sketch .label")).contains("211/1", "212");
        assertThat(browser.texts("#sketch .north, #sketch .scale")).hasSize(2);
        assertThat(browser.requests()).noneMatch(url -> url.contains("/api/protocol"));

        browser.click("#downloads a[download$='.xlsx']");
        try (var filled = Workbooks.open(browser.downloaded("areas.filled.xlsx"))) {
            assertThat(filled.getSheet("_obrazac")).isNotNull();
        }

        browser.find("#sign").sendKeys(Keys.ENTER);
        browser.settle();
        browser.driver.switchTo().activeElement().sendKeys(Keys.ENTER);
        Path pdf = browser.downloaded("areas.pdf");
        assertThat(new Obrazac(options).verify(pdf).status()).isEqualTo(Result.Status.PASSED);

        choose(pdf);
        assertThat(browser.texts("#status .passed")).hasSize(1);
        assertThat(browser.requests()).anyMatch(url -> url.contains("/api/verify"));
        assertThat(browser.find("#document iframe").getDomAttribute("src")).startsWith("blob:");
        assertThat(browser.texts("#sign")).isEmpty();
    }

    @Test
    void takesADroppedFileAndDrawsItNorthUpAndToScale() throws IOException {
        browser.script("""
                const dataTransfer = new DataTransfer();
                dataTransfer.items.add(new File([Uint8Array.from(atob(arguments[0]), c => c.charCodeAt(0))], 'job.xlsx'));
                document.body.dispatchEvent(new DragEvent('drop', {dataTransfer, bubbles: true}));
                """, Base64.getEncoder().encodeToString(Files.readAllBytes(workbook(PARCEL))));
        browser.settle();
        assertThat(browser.texts("#figures td"))
                .map(cell -> cell.replace(',', '.'))
                .containsExactly("7", "1200.00", "140.00");
        assertThat(browser.script("""
                const at = name => [...document.querySelectorAll('.sketch title')].find(t => t.textContent === name).parentNode.getBBox();
                const bar = document.querySelector('.scale');
                const metre = bar.firstChild.getBBox().width / parseFloat(bar.textContent);
                return [at('A').y - at('B').y, at('C').x - at('B').x].map(pixels => Math.round(pixels / metre)).join();
                """)).isEqualTo("40,30");
    }

    @Test
    void showsCellTextAsTextAndNamesTheCell() throws IOException {
        choose(workbook(PARCEL.replace("|B|100.00", "|B|" + MARKUP)));
        assertThat(browser.texts("#status .refused")).hasSize(1);
        assertThat(browser.text("#findings")).contains("Parcels!C3", "<img src=x");
        assertThat(browser.texts("#answer img, #sign, #downloads")).isEmpty();

        choose(workbook(PARCEL.replace("'7", MARKUP)));
        assertThat(browser.texts(".grid td")).contains(MARKUP);
        assertThat(browser.texts("#sketch .label")).containsExactly(MARKUP);
        assertThat(browser.texts("main img")).isEmpty();
    }

    @Test
    void offersNoSignatureWhereAControlFails() throws IOException {
        choose(workbook(Workbooks.sample("traverse").replace("145.04", "154.04")));
        assertThat(browser.texts("#status .failed")).hasSize(1);
        assertThat(browser.texts("#findings .error")).isNotEmpty();
        assertThat(browser.texts("#sign")).isEmpty();
    }

    @Test
    void auditsAndSignsTheReportOnRequest() throws IOException {
        choose(workbook(PARCEL));
        browser.click("#audit");
        assertThat(browser.texts("#downloads a")).containsExactly("job.audit.xlsx", "job.audit.unsigned.pdf");
        assertThat(browser.requests()).noneMatch(url -> url.contains("/api/audit-report"));
        browser.click("#sign");
        browser.click("#downloads a[download$='.pdf']");
        assertThat(new Obrazac(options)
                        .verify(browser.downloaded("job.audit.pdf"))
                        .json())
                .containsPattern("\"intact\" ?: ?true");
    }

    @Test
    void speaksThreeLanguages() {
        browser.click("#language [value=sr-Cyrl]");
        assertThat(browser.text("#new")).isEqualTo("Празни обрасци…");
        browser.click("#language [value=sr-Latn]");
        assertThat(browser.text("#choose")).isEqualTo("Izaberite datoteku…");
        assertThat(browser.find("html").getDomAttribute("lang")).isEqualTo("sr-Latn");
        assertThat(browser.texts("[data-text]"))
                .noneMatch(text -> text.isBlank() || text.matches(".*\\p{IsCyrillic}.*"));
        browser.click("#language [value='']");
        assertThat(browser.text("#new")).isEqualTo("Blank forms…");
    }

    @Test
    void givesBlanksTogetherInTheChosenUnitUnderANameInTheUsersLanguage() throws IOException {
        browser.click("#language [value=hr]");
        browser.click("#new");
        assertThat(browser.texts("#blanks label")).hasSameSizeAs(Obrazac.forms());
        assertThat(
                        browser.script(
                                "return [...document.querySelectorAll('#blanks label')].some(each => each.scrollWidth > each.clientWidth)"))
                .isEqualTo(false);
        browser.click("#blanks [value=coordinates]");
        browser.click("#blanks [value=traverse]");
        browser.click("#blank-unit [value=gon]");
        browser.photograph("blanks");
        browser.click("#download-blanks");
        try (var blank = Workbooks.open(browser.downloaded("Prazni obrasci.xlsx"))) {
            List<String> texts = new ArrayList<>();
            blank.forEach(sheet -> sheet.forEach(row -> row.forEach(cell -> texts.add(cell.toString()))));
            assertThat(blank.getNumberOfSheets()).isEqualTo(3);
            assertThat(texts).contains("gon", "Računanje koordinata poligonskih točaka");
        }

        browser.click("#new");
        browser.click("#blanks [value=traverse]");
        String title = browser.text("#blanks label:has(:checked)");
        browser.click("#download-blanks");
        assertThat(browser.downloaded(title.substring(0, 6) + "*.xlsx")).isNotEmptyFile();
    }

    @Test
    void keepsTheSecretOutOfTheAddressAndHelpsWithoutIt() {
        assertThat(browser.driver.getCurrentUrl()).doesNotContain("#");
        browser.driver.navigate().refresh();
        browser.settle();
        assertThat(browser.text("#trouble")).isEmpty();

        browser.open(server.page().resolve("/#wrong"));
        assertThat(browser.text("#trouble")).contains("access code", "Start menu");
        browser.script("sessionStorage.clear()");
        browser.open(server.page().resolve("/"));
        assertThat(browser.text("#trouble")).contains("access code");
        browser.driver.get(server.page().toString());
        Browser.await(() -> !browser.driver.getCurrentUrl().contains("#"));
        browser.settle();
        assertThat(browser.text("#trouble")).isEmpty();
    }

    @Test
    void leavesNoOldVerdictWhenTheServerHasStopped() throws Exception {
        try (Server brief = Server.start(options, 0, 0)) {
            browser.open(brief.page());
            choose(workbook(PARCEL));
        }
        choose(Samples.file("areas"));
        assertThat(browser.text("#trouble")).contains("not running", "Start menu");
        assertThat(browser.texts("#status *, #answer *")).isEmpty();
    }
}
