package org.obrazac.job;

import static org.assertj.core.api.Assertions.assertThat;

import com.lowagie.text.pdf.PdfAppearance;
import com.lowagie.text.pdf.PdfArray;
import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfFormField;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfStream;
import com.lowagie.text.pdf.PdfWriter;
import eu.europa.esig.dss.pades.SignatureFieldParameters;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import javax.imageio.ImageIO;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.interactive.action.PDActionJavaScript;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationFreeText;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.obrazac.signature.Signer;
import org.obrazac.signature.SigningKey;
import org.obrazac.testing.Judges;
import org.obrazac.testing.TestKeys;
import org.obrazac.testing.Workbooks;
import org.obrazac.text.Language;
import org.obrazac.text.Message;
import org.obrazac.text.Problem;

/** Pages that mislead under a sound signature, and honest ones that merely differ. */
class FalsePagesTest {
    private static final String PARCELS =
            "Parcel|Point|Y|X\n7/1|1|0|0\n|2|0|10\n|3|12|0\n7/2|2|0|10\n|4|30|40\n|3|12|0\n";
    private static final String FAILING = "Parcel|Point|Y|X\nA|1|0|0\n|2|0|10\n|3|12|0\n|4|9|11";
    private static final Options ENGLISH = Options.defaults().withLanguage("en");
    private static final String LETTERHEAD = """
            <style name="office" size="11" color="#336633"/>
            <table widths="1 4" class="plain"><tr><td><img src="logo.png" height="40"/></td>
            <td class="right office">Геодетски биро <b>Меридијан</b><br/>Licence 12.345</td></tr></table>""";

    @TempDir
    Path folder;

    private static SigningKey key;

    @BeforeAll
    static void makeKey() throws Exception {
        key = TestKeys.ec("Surveyor");
    }

    /** Unsigned, with some templates replaced. */
    private byte[] protocol(String workbook, Map<String, String> templates) throws IOException {
        return made(workbook, templates, Obrazac::compute);
    }

    private byte[] made(String workbook, Map<String, String> templates, BiFunction<Obrazac, Path, Result> job)
            throws IOException {
        Path own = Files.createTempDirectory(folder, "templates");
        ImageIO.write(
                new BufferedImage(8, 8, BufferedImage.TYPE_INT_ARGB),
                "png",
                own.resolve("logo.png").toFile());
        for (Map.Entry<String, String> template : templates.entrySet()) {
            Files.writeString(own.resolve(template.getKey() + ".ftlx"), template.getValue());
        }
        Result result = job.apply(
                new Obrazac(ENGLISH.withSignature(false).withTemplates(own)),
                Workbooks.write(own.resolve("a.xlsx"), workbook));
        assertThat(result.files()).as(result.summary()).hasSize(2);
        return Files.readAllBytes(result.files().get(1));
    }

    /** A built-in template with a piece replaced. */
    private static Map<String, String> changed(String template, String piece, String replacement) throws IOException {
        String text = Files.readString(Path.of("templates", template + ".ftlx"));
        assertThat(text).contains(piece);
        return Map.of(template, text.replace(piece, replacement));
    }

    private static byte[] signed(byte[] pdf) throws Problem {
        return Signer.sign(pdf, "computed", key, Language.ENGLISH, ZonedDateTime.now(ZoneOffset.UTC));
    }

    private static Result verify(byte[] signed) {
        return new VerifyJobs(ENGLISH).verify(signed);
    }

    private static List<String> codes(byte[] unsigned) throws Problem {
        return Outcome.of(verify(signed(unsigned))).findings().stream()
                .distinct()
                .toList();
    }

    private static byte[] edited(byte[] pdf, String attachment, UnaryOperator<String> edit) throws Exception {
        return Forgeries.edited(pdf, attachment, edit);
    }

    /** Releases that wrote stored format 1 are claimed with that format, whose pages mark no version. */
    private static byte[] claiming(String release, byte[] pdf) throws Exception {
        return edited(
                pdf,
                "protocol.json",
                json -> json.replace(Obrazac.version(), release).replaceFirst("\"format\": 2", "\"format\": 1"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1${headline.value}", "${headline.value}<span>9</span>", "−${headline.value}"})
    void aValueWithAnotherDigitFailsWhateverTheFileClaims(String replacement) throws Exception {
        byte[] pdf = protocol(PARCELS, changed("job", "${headline.value}", replacement));
        assertThat(codes(pdf)).startsWith("printed-differs");
        assertThat(codes(claiming("1.0.0", pdf))).containsExactly("printed-differs", "printed-in-part");
        assertThat(codes(edited(pdf, "protocol.json", json -> json.replace("\"own\"", "\"builtIn\""))))
                .startsWith("printed-text-differs", "printed-differs");
    }

    @Test
    void aPageThatIsLeftOutFails() throws Exception {
        assertThat(codes(Forgeries.rewritten(
                        protocol(PARCELS, Map.of()), document -> document.removePage(document.getNumberOfPages() - 1))))
                .contains("printed-page-count", "printed-differs");
    }

    @Test
    void aFailedComputationWithAGreenPageIsNeitherSignedNorVerified() throws Exception {
        byte[] green = protocol(
                FAILING,
                changed("protocol", "<#include \"styles", "<#assign passed = true findings = []><#include \"styles"));
        assertThat(Judges.text(green)).doesNotContain("NOT FOR USE");
        assertThat(codes(green)).contains("computation-failed");
        byte[] whitewashed =
                edited(green, "result.json", json -> json.replace("\"passed\": false", "\"passed\": true"));
        assertThat(codes(whitewashed)).contains("result-differs");
        assertThat(codes(claiming("1.0.0", whitewashed))).contains("release-finds-error");
        assertThat(codes(claiming("0.1", whitewashed))).contains("release-finds-error");
        for (byte[] pdf : List.of(green, claiming("1.0.0", whitewashed))) {
            Result signing = new Obrazac(ENGLISH.withHome(folder)).sign(Files.write(folder.resolve("p.pdf"), pdf));
            assertThat(Outcome.of(signing).findings()).containsExactly("sign-protocol-failed");
        }
    }

    @Test
    void anAuditWithErrorsVerifiesUnlessItsPageDeniesThem() throws Exception {
        String typed = "Parcel|Point|Y|X|P\nA|1|0|0|61\n|2|0|10\n|3|12|0\n";
        assertThat(codes(made(typed, Map.of(), Obrazac::audit))).containsExactly("protocol-reports-errors");
        byte[] green = made(typed, changed("audit", "<#if !passed>", "<#if false>"), Obrazac::audit);
        assertThat(Judges.pages(green))
                .allMatch(page -> page.contains(Message.named("audit.failed").in(Language.ENGLISH)));
        assertThat(codes(green)).contains("printed-verdict-false");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "0; \\x00\\x1a\\x00\\x12\\x00\\x14; \\\\000\\\\033\\\\000\\\\022\\\\000\\\\024; printed-text-differs",
                "0; 0.35 w; 3 w; printed-drawing-differs",
                "1; (?m)^\\d+(\\.\\d+)? (\\S+ l)$; 100 $2; printed-drawing-differs",
                "1; (?m)^\\S+ \\S+ \\S+ rg$; 1 0 0 rg; printed-drawing-differs"
            })
    void aChangedNameRuleSketchOrColourFails(int page, String pattern, String replacement, String code)
            throws Exception {
        assertThat(codes(Forgeries.rewritten(
                        protocol(PARCELS, Map.of("letterhead", LETTERHEAD)),
                        document -> Forgeries.edit(
                                Forgeries.content(document, page), text -> text.replaceFirst(pattern, replacement)))))
                .contains(code);
    }

    @Test
    void whatAViewerAddsToAPageFails() throws Exception {
        byte[] pdf = protocol(PARCELS, Map.of());
        assertThat(codes(
                        Forgeries.rewritten(pdf, document -> document.getPage(1).setRotation(180))))
                .containsExactly("printed-drawing-differs");
        assertThat(codes(Forgeries.rewritten(pdf, document -> {
                    PDAnnotationFreeText note = new PDAnnotationFreeText();
                    note.setRectangle(new PDRectangle(60, 60, 100, 20));
                    document.getPage(0).getAnnotations().add(note);
                })))
                .contains("printed-annotated");
        assertThat(codes(Forgeries.rewritten(
                        pdf, document -> document.getDocumentCatalog().setOpenAction(new PDActionJavaScript("1")))))
                .containsExactly("page-unreadable");
    }

    /** Validation data needs no signature, so anyone can append a revision that has some. */
    @ParameterizedTest
    @CsvSource({"nothing, ''", "text, changed-after-signing", "field, printed-annotated", "tail, added-after-signing"})
    void validationDataIsNoCoverForAChange(String change, String code) throws Exception {
        byte[] pdf = Forgeries.updated(signed(claiming("1.0.0", protocol(PARCELS, Map.of()))), (reader, stamper) -> {
            PdfWriter writer = stamper.getWriter();
            PdfDictionary store = new PdfDictionary();
            store.put(
                    new PdfName("Certs"),
                    new PdfArray(
                            writer.addToBody(new PdfStream(key.certificate().getEncoded()))
                                    .getIndirectReference()));
            reader.getCatalog().put(new PdfName("DSS"), store);
            stamper.markUsed(reader.getCatalog());
            if (change.equals("text")) {
                stamper.getOverContent(1).rectangle(5, 5, 9, 9);
                stamper.getOverContent(1).fill();
            } else if (change.equals("field")) {
                PdfFormField field = PdfFormField.createSignature(writer);
                field.setWidget(new com.lowagie.text.Rectangle(60, 60, 200, 90), null);
                field.setFieldName("empty");
                PdfAppearance look = PdfAppearance.createAppearance(writer, 140, 30);
                look.rectangle(0, 0, 140, 30);
                look.fill();
                field.setAppearance(PdfName.N, look);
                stamper.addAnnotation(field, 1);
            }
        });
        Outcome outcome =
                Outcome.of(verify(change.equals("tail") ? Forgeries.replaced(pdf, text -> text + "1 0 obj") : pdf));
        assertThat(outcome.passed()).as(outcome.findings().toString()).isEqualTo(code.isEmpty());
        assertThat(outcome.findings()).contains(code.isEmpty() ? "printed-in-part" : code);
    }

    @Test
    void aLetterheadWithALogoLeavesAllElseCompared() throws Exception {
        byte[] pdf = signed(protocol(Workbooks.sample("control-group"), Map.of("letterhead", LETTERHEAD)));
        Result result = verify(pdf);
        assertThat(result.findings()).isEmpty();
        assertThat(Outcome.of(result).at("/pages/whole")).isEqualTo(true);
        assertThat(result.summary()).contains("Геодетски биро Меридијан");
        assertThat(Judges.archiveFaults(pdf)).isEmpty();
        assertThat(codes(protocol(PARCELS, Map.of("letterhead", "<p>Area of 7/1: 9999.99</p>"))))
                .containsExactly("letterhead-like-results");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<style name='table' border='3'/>",
                "<#assign time = 'yesterday'>",
                "<p><img src='logo.png' height='300'/></p>",
                "<p>Cover</p><section/>"
            })
    void aLetterheadThatReachesOutOfItsBoxIsAnotherDesign(String letterhead) throws Exception {
        assertThat(codes(protocol(PARCELS, Map.of("letterhead", letterhead))))
                .startsWith("printed-in-part")
                .isSubsetOf("printed-in-part", "printed-left-out", "printed-drawings-unmarked");
    }

    /** Larger type wraps the lines anew. */
    @ParameterizedTest
    @ValueSource(strings = {"areas", "traverse", "detail", "network-lengths"})
    void anHonestDesignIsOnlyWarnedOf(String sample) throws Exception {
        assertThat(codes(protocol(
                        Workbooks.sample(sample),
                        Map.of(
                                "styles",
                                Files.readString(Path.of("templates/styles.ftlx"))
                                        .replace("size=\"8", "size=\"9")))))
                .containsExactly("printed-in-part");
    }

    @Test
    void anotherReleaseIsToldFromAChange() throws Exception {
        byte[] pdf = protocol(PARCELS, Map.of());
        UnaryOperator<String> fewerDecimals = json -> json.replaceFirst("(\"perimeter\": 37\\.62)\\d*", "$1");
        assertThat(codes(claiming("1.0.0", edited(pdf, "result.json", fewerDecimals))))
                .containsExactly("printed-in-part");

        UnaryOperator<String> lostWarning = json -> json.replaceFirst(
                "\"findings\": \\[( ])?",
                "\"findings\": [{\"code\": \"gone\"}" + (json.contains("\"findings\": [ ]") ? "]" : ","));
        assertThat(codes(edited(pdf, "result.json", lostWarning))).containsExactly("result-differs");
        Result judged = verify(signed(claiming("1.0.0", edited(pdf, "result.json", lostWarning))));
        assertThat(judged.status()).isEqualTo(Result.Status.PASSED);
        assertThat(Outcome.of(judged).findings()).contains("release-judges-differently");

        byte[] other = edited(pdf, "result.json", json -> json.replaceFirst("\"doubleArea\": ", "$01"));
        assertThat(verify(signed(other)).summary()).contains("was changed", "Do not use");
        Result read = verify(signed(claiming("1.0.0", other)));
        assertThat(read.status()).isEqualTo(Result.Status.FAILED);
        assertThat(Outcome.of(read).at("/verdict")).isEqualTo("unconfirmed");
        assertThat(Outcome.of(read).message(0)).contains("Obrazac 1.0.0", "Obrazac " + Obrazac.version());
        assertThat(read.summary()).doesNotContain("Do not use");
    }

    /** Release 1.0.0 had no check for a point that a failed lookup has left at 0, 0. */
    @Test
    void aCheckThatIsNewerThanTheProtocolOnlyWarns() throws Exception {
        String zero =
                "Parcel|Point|Y|X\nA|1|0|0\n|2|7456000|4958010\n|3|7456012|4958010\n|4|7456020|4958000\n|5|7456020|4957980";
        byte[] pdf = edited(made(zero, Map.of(), Obrazac::audit), "result.json", json -> {
            assertThat(json).contains("\"passed\": false");
            return json.replace("\"passed\": false", "\"passed\": true");
        });
        assertThat(codes(claiming("1.0.0", pdf))).containsExactly("release-judges-differently", "printed-in-part");
        assertThat(codes(claiming("1.0.1", pdf))).contains("release-finds-error");
    }

    @Test
    void theAuditorsOwnRenderingShowsWhatTheInputGives() throws Exception {
        Path forged = Files.write(
                folder.resolve("p.pdf"),
                signed(protocol(PARCELS, changed("job", "${headline.value}", "1${headline.value}"))));
        Result result = new Obrazac(ENGLISH.withRendering(true)).verify(forged);
        assertThat(result.files()).containsExactly(folder.resolve("p.rendered.pdf"));
        byte[] own = Files.readAllBytes(result.files().get(0));
        assertThat(Judges.text(own)).contains("Area of 7/1 60 m²").doesNotContain("160 m²");
        assertThat(codes(own)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "checked, 0, 0, Checked, ''",
        "checked, 0, 0, , ''",
        ", 0, 0, , ''",
        ", 300, 760, Checked, signature-outside-fields",
        ", 60, 48, Void, signature-covers-page"
    })
    void anotherProgramMaySignWhereItCoversNothing(String prepared, float x, float y, String text, String code)
            throws Exception {
        SignatureFieldParameters field = new SignatureFieldParameters();
        field.setFieldId(prepared);
        field.setOriginX(x);
        field.setOriginY(y);
        SigningKey checker = TestKeys.ec("Checker");
        byte[] pdf = OtherSigners.signed(signed(protocol(PARCELS, Map.of())), checker, field, text);
        Result result = verify(pdf);
        assertThat(String.join("", Outcome.of(result).findings()))
                .as(result.summary())
                .isEqualTo(code);
        assertThat(Outcome.of(result).at("/signatures/1/intact")).isEqualTo(true);
        assertThat(Outcome.of(result).at("/pages/whole")).isEqualTo(true);
    }
}
