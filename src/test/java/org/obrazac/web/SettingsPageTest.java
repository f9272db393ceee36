package org.obrazac.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.apache.poi.ss.usermodel.CellType;
import org.bouncycastle.asn1.x509.ExtendedKeyUsage;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.KeyPurposeId;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.obrazac.job.Obrazac;
import org.obrazac.signature.Certificates;
import org.obrazac.signature.SigningKey;
import org.obrazac.testing.Judges;
import org.obrazac.testing.TestKeys;
import org.obrazac.testing.TimeStampServer;
import org.obrazac.testing.Workbooks;
import org.obrazac.text.Json;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WindowType;

/** The settings are made on the page, and hold for the next job. */
class SettingsPageTest extends InBrowser {
    @BeforeEach
    void reset() throws IOException {
        browser.reset(folder.resolve("downloads"), 1440, 1000);
    }

    private void openSettingsOver(String workbook) throws IOException {
        openFromDesktop("compute", Workbooks.write(folder.resolve("job.xlsx"), workbook));
        browser.click("#settings");
    }

    private void type(String field, String text) {
        browser.find("[id='set-" + field + "']").sendKeys(Keys.chord(Keys.CONTROL, "a"), text);
    }

    private void upload(String field, Path file, String shownOnceTaken) {
        browser.find("#" + field + "-file").sendKeys(file.toString());
        Browser.await(() -> String.valueOf(browser.script("return document.querySelector('dialog').innerHTML"))
                .contains(shownOnceTaken));
    }

    private void save() {
        browser.click("#save-settings");
        Browser.await(() -> browser.texts("dialog").isEmpty());
        browser.settle();
    }

    @Test
    void aKeyFileATimeStampTrustAndALetterheadNeedNoTextEditor() throws Exception {
        SigningKey key = TestKeys.rsa("Geobiro", 30);
        String name = "Biro ${1+1} <b> & <#if x> Đurđević";
        Path logo = folder.resolve("logo.jpg");
        ImageIO.write(new BufferedImage(3000, 300, BufferedImage.TYPE_INT_RGB), "jpg", logo.toFile());
        try (TimeStampServer stamps = new TimeStampServer()) {
            openSettingsOver(PARCEL);
            type("letterhead", name + "\nKneza Miloša 1");
            upload("logo", logo, "<img");
            browser.click("#set-place [value=keystore]");
            upload("keystore", TestKeys.store(folder.resolve("biro.p12"), key), "biro.p12");
            upload(
                    "trust",
                    Files.write(folder.resolve("biro.cer"), key.certificate().getEncoded()),
                    "biro.cer");
            type("tsa", stamps.url("good"));
            browser.photograph("settings");
            save();

            browser.find("#sign").click();
            browser.awaitWhileAsking("dialog", "password");
            browser.find("#password").sendKeys("wrong", Keys.ENTER);
            browser.awaitWhileAsking("dialog .error", "is wrong");
            assertThat(folder.resolve("job.pdf")).doesNotExist();
            browser.find("#password").sendKeys(TestKeys.PASSWORD, Keys.ENTER);
            browser.awaitText("#saved", "job.pdf");
        }

        byte[] pdf = Files.readAllBytes(folder.resolve("job.pdf"));
        assertThat(Judges.text(pdf)).contains(name, "Kneza Miloša 1");
        assertThat(Judges.archiveFaults(pdf)).isEmpty();
        assertThat(home.resolve("settings.properties")).content().doesNotContain(TestKeys.PASSWORD);
        // The command line reads the same settings.
        Map<String, Object> verified = Json.read(new Obrazac(options.withSettings(() -> new char[0], () -> new char[0]))
                .verify(folder.resolve("job.pdf"))
                .json());
        assertThat(verified).containsEntry("verdict", "verified");
        assertThat(verified.get("checks").toString()).contains("identity=holds");
        assertThat(verified.get("signatures").toString()).contains("Geobiro").containsIgnoringCase("stamp");
        Files.write(Path.of("target", "screenshots", "letterhead.pdf"), pdf);
    }

    @Test
    void aLimitAndTheLanguageHoldAtOnceAndAFaultyValueSavesNothing() throws Exception {
        Files.writeString(home.resolve("settings.properties"), "# Ours\nformat = 1\n");
        openSettingsOver(Workbooks.sample("traverse").replaceAll("(?m)^.*Dozvoljeno (uglovno|linearno).*\n", ""));
        assertThat(browser.texts("#status .passed")).hasSize(1);

        type("limit.angular", "1");
        type("limit.linear", "0,0045 0,0003");
        browser.click("#set-language [value=sr-Cyrl]");
        browser.click("#save-settings");
        browser.awaitText("#settings-told", "three numbers");
        assertThat(home.resolve("settings.properties")).hasContent("# Ours\nformat = 1\n");

        type("limit.linear", "0,0045 0,0003 0,05");
        save();
        browser.awaitText("#settings", "Подешавања");
        assertThat(browser.texts("#status .failed")).hasSize(1);
        assertThat(home.resolve("settings.properties")).content().startsWith("# Ours");
    }

    @Test
    void faultySettingsStopEveryJobAndAreMendedOnThePage() throws Exception {
        Files.writeString(home.resolve("settings.properties"), "format = 1\nlimit.anglar = 20\n");
        openSettingsOver(PARCEL);
        assertThat(browser.texts("#status .refused")).hasSize(1);
        assertThat(browser.text("dialog .warning")).contains("limit.anglar");

        save();

        browser.awaitText("#status .passed", "job.xlsx");
        assertThat(home.resolve("settings.properties")).content().contains("# limit.anglar = 20");
    }

    @Test
    void aSecondTabUndoesNothingThatTheFirstSaved() throws Exception {
        Path first = Files.write(
                folder.resolve("first.cer"), TestKeys.ec("First").certificate().getEncoded());
        Path second = Files.write(
                folder.resolve("second.cer"),
                TestKeys.ec("Second").certificate().getEncoded());
        openSettingsOver(PARCEL);
        String older = browser.driver.getWindowHandle();
        browser.driver.switchTo().newWindow(WindowType.TAB);
        browser.open(server.page());
        browser.click("#settings");
        type("letterhead", "Geobiro");
        upload("trust", first, "first.cer");
        browser.click("#set-place [value=keystore]");
        upload("keystore", TestKeys.store(folder.resolve("biro.p12"), TestKeys.ec("Biro")), "biro.p12");
        save();
        browser.driver.close();
        browser.driver.switchTo().window(older);

        type("limit.angular", "40");
        upload("trust", second, "second.cer");
        save();
        browser.click("#settings");
        assertThat(browser.text("#set-letterhead")).isEqualTo("Geobiro");
        assertThat(browser.text("dialog")).contains("First", "Second", "biro.p12");
        browser.find("[aria-label^='Remove: First']").sendKeys(Keys.ENTER);
        save();
        browser.click("#settings");
        assertThat(browser.text("dialog")).contains("Second").doesNotContain("First");
    }

    @Test
    void theKeyThatIsShownIsTheOneThatActs() throws Exception {
        SigningKey key = TestKeys.ec("Ana Anić");
        openSettingsOver(PARCEL);
        browser.click("#set-place [value=keystore]");
        upload("keystore", TestKeys.store(folder.resolve("ana.p12"), key), "ana.p12");
        browser.find("#certificate").click();
        browser.awaitWhileAsking("dialog p", "You sign with the key in the file ana.p12");
        browser.find("#password").sendKeys(TestKeys.PASSWORD, Keys.ENTER);
        assertThat(Certificates.read(List.of(browser.downloaded("*.pem")))).containsExactly(key.certificate());
        browser.press(Keys.ESCAPE);
        browser.awaitText("#signer", "You sign as Ana Anić");

        // As when another tab goes back to the self-signed key.
        Files.delete(home.resolve("settings.properties"));
        browser.click("#sign");
        assertThat(browser.text("#trouble")).contains("Nothing was signed");
        assertThat(browser.text("#signer")).contains("You sign as Obrazac (");
        assertThat(folder.resolve("job.pdf")).doesNotExist();
    }

    @Test
    void aTimeStampServerGetsTheClientCertificateThatItWants() throws Exception {
        SigningKey site = TestKeys.forServers("localhost");
        SigningKey client = TestKeys.forServers("Geobiro");
        SigningKey clock = TestKeys.make(
                "EC",
                "Clock",
                30,
                Extension.create(
                        Extension.extendedKeyUsage, true, new ExtendedKeyUsage(KeyPurposeId.id_kp_timeStamping)));
        try (TimeStampServer stamps = TimeStampServer.forClient(clock, site, client.certificate())) {
            openSettingsOver(PARCEL);
            type("tsa", stamps.url("good"));
            upload(
                    "trust-tsa",
                    Files.write(folder.resolve("site.cer"), site.certificate().getEncoded()),
                    "site.cer");
            upload(
                    "tsa-keystore",
                    TestKeys.store(folder.resolve("other.p12"), TestKeys.forServers("Other")),
                    "other.p12");
            save();
            signWithClientKey();
            browser.awaitText("#outputs .error", "No time stamp came");
            assertThat(stamps.requests).hasValue(0);

            browser.click("#settings");
            upload("tsa-keystore", TestKeys.store(folder.resolve("client.p12"), client), "client.p12");
            save();
            signWithClientKey();
            browser.awaitText("#saved", "job.pdf");
        }
        assertThat(new Obrazac(options).verify(folder.resolve("job.pdf")).json())
                .contains("\"authority\": \"Clock\"");
    }

    private void signWithClientKey() {
        browser.awaitText("#sign", "Sign");
        browser.find("#sign").click();
        browser.awaitWhileAsking("dialog", "time-stamp server’s key file");
        browser.find("#tsaKeystorePassword").sendKeys(TestKeys.PASSWORD, Keys.ENTER);
    }

    @Test
    void formulasFollowTheSettingsUnlessThePageChoosesOtherwise() throws IOException {
        openSettingsOver(PARCEL);
        browser.click("#set-formulas");
        save();
        browser.awaitText("#options", "Options: Formulas");
        assertThat(home.resolve("settings.properties")).content().contains("formulas = true");
        assertThat(savedProduct()).isEqualTo(CellType.FORMULA);

        browser.click("#options");
        browser.click("#formulas");
        browser.photograph("options");
        browser.reload();
        assertThat(browser.text("#options")).isEqualTo("Options");
        assertThat(savedProduct()).isEqualTo(CellType.NUMERIC);

        Files.delete(home.resolve("settings.properties"));
        browser.click("#options");
        browser.click("#formulas");
        assertThat(savedProduct()).isEqualTo(CellType.FORMULA);
    }

    /** Saves the filled copy, and tells what one of its computed cells holds. */
    private CellType savedProduct() throws IOException {
        browser.click("#keep");
        try (var filled = Workbooks.open(folder.resolve(browser.text("#saved li")))) {
            return Workbooks.cell(filled, "Parcels!G3").getCellType();
        }
    }

    @Test
    void aPasswordMayHaveAnyLetters() throws Exception {
        openSettingsOver(PARCEL);
        browser.click("#set-place [value=keystore]");
        upload("keystore", TestKeys.byOpenssl(folder, "AES-256-CBC", "šifraČ1"), "key.p12");
        save();
        browser.awaitText("#signer", "key.p12");
        browser.find("#sign").click();
        browser.awaitWhileAsking("dialog", "password");
        browser.find("#password").sendKeys("šifraČ1", Keys.ENTER);
        browser.awaitText("#saved", "job.pdf");
        assertThat(new Obrazac(options).verify(folder.resolve("job.pdf")).json())
                .contains("\"signer\": \"Ana\"");
    }

    @Test
    void whatALibrarySaysOfAKeyIsFoldedAwayWhereThePasswordIsAsked() throws IOException {
        Files.writeString(
                home.resolve("settings.properties"),
                "format = 1\nkeystore = " + Files.writeString(folder.resolve("cut.p12"), "no key"));
        openFromDesktop("compute", Workbooks.write(folder.resolve("job.xlsx"), PARCEL));
        browser.find("#sign").click();
        browser.awaitWhileAsking("dialog", "password");
        browser.find("#password").sendKeys("any", Keys.ENTER);
        browser.awaitWhileAsking("dialog .error", "cut.p12 cannot be read. Give");
        assertThat(browser.texts("dialog .technical summary")).containsExactly("Technical details");
        browser.press(Keys.ESCAPE);
    }
}
