package org.obrazac.job;

import static org.assertj.core.api.Assertions.assertThat;

import com.lowagie.text.pdf.PRStream;
import com.lowagie.text.pdf.PdfArray;
import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfString;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.obrazac.job.files.FileNames;
import org.obrazac.protocol.Protocol;
import org.obrazac.protocol.reading.Revisions;
import org.obrazac.signature.Signer;
import org.obrazac.signature.SigningKey;
import org.obrazac.signature.check.Concern;
import org.obrazac.signature.check.Inspection;
import org.obrazac.signature.check.Trust;
import org.obrazac.testing.Judges;
import org.obrazac.testing.Samples;
import org.obrazac.testing.TestKeys;
import org.obrazac.testing.Workbooks;
import org.obrazac.text.Language;
import org.obrazac.text.Problem;
import org.obrazac.verify.marks.Figures;

class VerifierTest {
    private static final String INPUT = "traverse.xlsx";
    private static final String FIRST_FIGURE = "(?s)(/ObrazacResult .*?EMC)";
    private static final Options ENGLISH = Options.defaults().withLanguage("en");

    @TempDir
    static Path folder;

    private static SigningKey key;
    private static SigningKey second;
    private static byte[] unsigned;
    private static byte[] signed;

    @BeforeAll
    static void compute() throws Exception {
        key = TestKeys.rsa("Computed", 30);
        second = TestKeys.rsa("Checked", 30);
        unsigned = protocol(Samples.file("traverse"), Options.defaults());
        signed = sign(unsigned, "computed", key);
    }

    private static byte[] protocol(Path input, Options options) throws IOException {
        Result result = new Obrazac(options.withSignature(false).withOutputFolder(folder)).compute(input);
        return Files.readAllBytes(result.files().get(1));
    }

    private static byte[] sign(byte[] pdf, String field, SigningKey by) throws Problem {
        return Signer.sign(pdf, field, by, Language.ENGLISH, ZonedDateTime.now(ZoneOffset.UTC));
    }

    private static Result verify(byte[] pdf) {
        return new VerifyJobs(ENGLISH).verify(pdf);
    }

    private static List<String> codes(Result result) {
        return result.findings().stream().map(Result.Notice::code).distinct().toList();
    }

    /** The signature on it is sound, so that only our own checks can tell. */
    private static Result forged(Forgeries.Rewrite rewrite) throws Exception {
        return verify(sign(Forgeries.rewritten(unsigned, rewrite), "computed", key));
    }

    static List<String> samples() throws IOException {
        return Samples.names();
    }

    @ParameterizedTest
    @MethodSource("samples")
    void everySampleVerifiesInBothNumberFormats(String name) throws Exception {
        for (Options options :
                List.of(ENGLISH, Options.defaults().withLanguage("sr-Cyrl").withComplements(true))) {
            Result result = verify(sign(protocol(Samples.file(name), options), "computed", key));
            assertThat(result.findings()).isEmpty();
            assertThat(result.json()).contains("\"printed\": \"holds\"", "\"whole\": true");
        }
    }

    @Test
    void threeSignaturesAreToldApartAndTrustedOnlyByTheirCertificates() throws Exception {
        byte[] pdf = sign(sign(signed, "certified", second), "checked", key);
        assertThat(Judges.signatures(pdf, key.certificate(), second.certificate()))
                .hasSize(3)
                .allMatch(verdict -> verdict.endsWith("TOTAL_PASSED"));
        Result unknown = new VerifyJobs(Options.defaults()).verify(pdf);
        assertThat(codes(unknown)).containsExactly("signer-in-several-roles");
        assertThat(unknown.summary()).contains("Identitet nije proveravan", "(certified): potpis je ispravan; Checked");
        assertThat(unknown.json()).contains("\"identity\": \"unchecked\"");

        Path der = Files.write(folder.resolve("a.der"), key.certificate().getEncoded());
        Path pem = Files.writeString(
                folder.resolve("b.pem"),
                "-----BEGIN CERTIFICATE-----\n"
                        + Base64.getMimeEncoder()
                                .encodeToString(second.certificate().getEncoded()) + "\n-----END CERTIFICATE-----\n");
        assertThat(new VerifyJobs(ENGLISH.withTrust(der, pem)).verify(pdf).json())
                .contains("\"identity\": \"holds\"", "\"passed\": true");
        assertThat(new VerifyJobs(ENGLISH.withTrust(der)).verify(pdf).findings())
                .filteredOn(f -> f.severity().equals("error"))
                .singleElement()
                .matches(f -> f.code().equals("signer-untrusted") && f.message().contains("certified"));
        assertThat(codes(new VerifyJobs(ENGLISH.withTrust(Samples.file("traverse"))).verify(pdf)))
                .containsExactly("trust-unreadable");
    }

    @Test
    void whatIsUnsignedFailsAndWhatIsNoPdfIsRefused() throws Exception {
        assertThat(codes(verify(unsigned))).containsExactly("signature-missing");
        assertThat(verify(unsigned).status()).isEqualTo(Result.Status.FAILED);
        assertThat(verify(new byte[0]).status()).isEqualTo(Result.Status.REFUSED);
        assertThat(codes(verify(Files.readAllBytes(Samples.file("traverse"))))).containsExactly("pdf-unreadable");
        assertThat(codes(forged(d -> d.getDocumentCatalog().setNames(null)))).containsExactly("protocol-missing");
    }

    @Test
    void aChangedByteBreaksTheSignature() {
        byte[] changed = Forgeries.replaced(signed, text -> text.replaceFirst("595 842", "596 842"));
        assertThat(Judges.signatures(changed, key.certificate())).allMatch(verdict -> verdict.endsWith("TOTAL_FAILED"));
        assertThat(codes(verify(changed))).contains("signature-broken");
        assertThat(codes(verify(Forgeries.replaced(signed, text -> text.replace("00000000>", "00000001>")))))
                .containsExactly("signature-broken");
    }

    @Test
    void noChangedByteGoesUnnoticed() {
        Random random = new Random(6);
        for (int i = 0; i < 25; i++) {
            byte[] changed = signed.clone();
            int at = random.nextInt(changed.length);
            changed[at] ^= 1;
            assertThat(verify(changed).status()).as("byte " + at).isNotEqualTo(Result.Status.PASSED);
        }
    }

    /** The digits of a signature are the only bytes that it does not cover, so each of them is tried. */
    @ParameterizedTest
    @CsvSource({"RSA, 1", "RSA, 8", "EC, 2", "EC, 8"})
    void noChangedByteOfTheSignatureItselfGoesUnnoticed(String kind, int bit) throws Exception {
        byte[] pdf = sign(Forgeries.onlyAField(), "computed", kind.equals("EC") ? TestKeys.ec("Computed") : key);
        Matcher digits = Pattern.compile("/Contents ?<(\\p{XDigit}+?)0{40}")
                .matcher(new String(pdf, StandardCharsets.ISO_8859_1));
        assertThat(digits.find()).isTrue();
        assertThat(isSound(pdf)).isTrue();
        List<String> unnoticed = new ArrayList<>();
        for (int at = digits.start(1); at < digits.end(1); at++) {
            byte[] changed = pdf.clone();
            changed[at] = (byte) Character.forDigit(Character.digit(pdf[at], 16) ^ bit, 16);
            if (isSound(changed)) {
                unnoticed.add(
                        new String(changed, at - 8, 16, StandardCharsets.ISO_8859_1) + " at " + (at - digits.start(1)));
            }
        }
        assertThat(unnoticed).isEmpty();
    }

    private static boolean isSound(byte[] pdf) throws Problem {
        return Inspection.of(new Revisions(pdf), Trust.inEveryStamp())
                .told(Concern.BROKEN)
                .isEmpty();
    }

    @Test
    void aRangeThatLeavesSomethingOutAndTrailingBytesFail() {
        Matcher range = Pattern.compile("(/ByteRange \\[0 \\d+ \\d+ )(\\d+)")
                .matcher(new String(signed, StandardCharsets.ISO_8859_1));
        String shorter = range.replaceFirst(m -> m.group(1) + (Integer.parseInt(m.group(2)) - 20));
        assertThat(codes(verify(shorter.getBytes(StandardCharsets.ISO_8859_1)))).containsExactly("signature-partial");
        for (String tail : List.of("\n", "% note", "x".repeat(5000))) {
            assertThat(codes(verify(Forgeries.replaced(signed, text -> text + tail))))
                    .containsExactly("added-after-signing");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"page", "attachment", "annotation", "rectangle", "catalogue", "resource", "title", "unsigning"})
    void anUpdateFailsEvenUnderAFurtherSignature(String part) throws Exception {
        byte[] changed = Forgeries.updated(signed, (reader, stamper) -> {
            PdfDictionary page = reader.getPageN(1);
            PdfDictionary field = page.getAsArray(PdfName.ANNOTS).getAsDict(part.equals("unsigning") ? 0 : 1);
            switch (part) {
                case "page" -> {
                    stamper.getOverContent(2).rectangle(5, 5, 9, 9);
                    stamper.getOverContent(2).fill();
                }
                case "attachment" -> {
                    PRStream input = (PRStream) reader.getCatalog()
                            .getAsArray(new PdfName("AF"))
                            .getAsDict(0)
                            .getAsDict(PdfName.EF)
                            .getAsStream(PdfName.F);
                    input.setData(Files.readAllBytes(Samples.file("areas")));
                    stamper.markUsed(input);
                }
                case "annotation" ->
                    stamper.addAnnotation(
                            com.lowagie.text.pdf.PdfAnnotation.createText(
                                    stamper.getWriter(),
                                    new com.lowagie.text.Rectangle(1, 1, 9, 9),
                                    "",
                                    "Void",
                                    true,
                                    null),
                            1);
                case "rectangle" -> field.put(PdfName.RECT, new PdfArray(new float[] {1, 1, 90, 20}));
                case "catalogue" -> reader.getCatalog().put(PdfName.PAGELAYOUT, PdfName.TWOPAGELEFT);
                case "resource" -> page.getAsDict(PdfName.RESOURCES).put(PdfName.PROPERTIES, new PdfDictionary());
                case "title" -> stamper.setInfoDictionary(Map.of("Title", "Another"));
                default -> {
                    field.remove(PdfName.V);
                    field.put(PdfName.TU, new PdfString("Empty"));
                }
            }
            stamper.markUsed(page);
            stamper.markUsed(field);
            stamper.markUsed(reader.getCatalog());
        });
        assertThat(codes(verify(changed))).contains("changed-after-signing").doesNotContain("signature-broken");
        assertThat(codes(verify(sign(changed, "checked", second))))
                .contains("changed-after-signing")
                .doesNotContain("signature-broken");
    }

    @Test
    void aSoundSignatureDoesNotSaveAResultThatDoesNotFollow() throws Exception {
        byte[] pdf = sign(
                Forgeries.rewritten(
                        unsigned,
                        d -> Forgeries.edit(
                                Forgeries.attachment(d, "result.json"),
                                json -> json.replaceFirst("\"doubleArea\": ", "$01"))),
                "computed",
                key);
        assertThat(Judges.signatures(pdf, key.certificate())).containsExactly("PAdES-BASELINE-B TOTAL_PASSED");
        assertThat(verify(pdf).findings())
                .singleElement()
                .matches(f -> f.code().equals("result-differs") && f.message().contains("/figures/0/doubleArea"));
    }

    @Test
    void aSwappedInputIsFoundEvenIfItsHashIsRecorded() throws Exception {
        byte[] other = Files.readAllBytes(Samples.file("areas"));
        Forgeries.Rewrite swap = d ->
                Forgeries.edit(Forgeries.attachment(d, INPUT), old -> new String(other, StandardCharsets.ISO_8859_1));
        assertThat(codes(forged(swap))).contains("input-swapped", "result-differs", "printed-hash-differs");
        assertThat(codes(forged(d -> {
                    swap.apply(d);
                    Forgeries.edit(
                            Forgeries.attachment(d, "protocol.json"),
                            json -> json.replaceFirst("[0-9a-f]{64}", new Protocol.Input("", other).sha256()));
                })))
                .contains("result-differs", "printed-hash-differs")
                .doesNotContain("input-swapped");
    }

    @Test
    void otherWordingAndFewerKeysVerifyButALaterFormatIsRefused() throws Exception {
        assertThat(forged(d -> Forgeries.edit(
                                Forgeries.attachment(d, "result.json"),
                                json -> json.replace("\"subject\": \"", "\"subject\": \"Once ")
                                        .replaceAll("\"doubleArea\": .*", "")))
                        .findings())
                .isEmpty();
        assertThat(codes(forged(d -> Forgeries.edit(
                        Forgeries.attachment(d, "result.json"), json -> json.replaceFirst("holds", "fails")))))
                .containsExactly("result-differs");
        Result later = forged(d -> Forgeries.edit(
                Forgeries.attachment(d, "protocol.json"), json -> json.replace("\"format\": 2", "\"format\": 7")));
        assertThat(later.status()).isEqualTo(Result.Status.REFUSED);
        assertThat(later.summary()).contains("format 7");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "q 1 1 1 rg $1 Q; printed-hidden",
                "q /F1 0.1 Tf $1 Q; printed-hidden",
                "q 1 0 0 1 900 0 cm $1 Q; printed-hidden",
                "q 1 0 0 1 0 1 cm (\\\\000\\\\034) Tj Q 0 0 Td $1; printed-hidden",
                "$1 q 1 1 1 rg 0 0 595 842 re f Q; printed-hidden",
                "$1 q 900 w 0 400 m 595 400 l S Q; printed-hidden",
                "3 Tr $1; page-unreadable",
                "0 0 1 1 re W n $1; page-unreadable",
                "/ObrazacResult <</Ref(/traverses/0/fd)>> BDC <0013000f0013001b> Tj EMC; printed-differs",
                "/ObrazacResult <</Ref(/traverses/9/fd)>> BDC <0013> Tj EMC; printed-differs"
            })
    void aPageThatShowsAnotherFigureOrHidesItFails(String replacement, String code) throws Exception {
        assertThat(codes(forged(d ->
                        Forgeries.edit(Forgeries.content(d, 0), page -> page.replaceFirst(FIRST_FIGURE, replacement)))))
                .contains(code)
                .doesNotContain("signature-broken", "result-differs");
    }

    @Test
    void pagesThatMarkNoFigureDoNotPass() throws Exception {
        assertThat(codes(forged(d -> {
                    for (int page = 0; page < d.getNumberOfPages(); page++) {
                        Forgeries.edit(Forgeries.content(d, page), text -> text.replaceAll("/Obrazac.*BDC|EMC\n", ""));
                    }
                })))
                .contains("printed-unmarked");
    }

    private static COSDictionary bold(PDDocument document) {
        return document.getPage(0)
                .getResources()
                .getCOSObject()
                .getCOSDictionary(COSName.FONT)
                .getCOSDictionary(COSName.getPDFName("F1"));
    }

    @Test
    void aFontThatDrawsOtherDigitsThanItNamesFails() throws Exception {
        // The page draws 0,08 where the result has 0.07, and the map calls the glyph of 8 a 7.
        assertThat(codes(forged(d -> {
                    Forgeries.edit(
                            Forgeries.content(d, 0), page -> page.replaceFirst("\u001a(\\)Tj\nEMC)", "\u001b$1"));
                    Forgeries.edit(
                            bold(d).getCOSStream(COSName.TO_UNICODE),
                            map -> map.replace("<001b><0038>", "<001b><0037>"));
                })))
                .contains("printed-glyphs-false");
        assertThat(codes(forged(d -> Forgeries.edit(
                        ((COSDictionary) bold(d).getCOSArray(COSName.DESCENDANT_FONTS)
                                        .getObject(0))
                                .getCOSDictionary(COSName.FONT_DESC)
                                .getCOSStream(COSName.FONT_FILE2),
                        font -> {
                            byte[] bytes = font.getBytes(StandardCharsets.ISO_8859_1);
                            bytes[ByteBuffer.wrap(bytes).getInt(font.indexOf("glyf") + 8) + 40]++;
                            return new String(bytes, StandardCharsets.ISO_8859_1);
                        }))))
                .contains("printed-glyphs-false");
    }

    /** The complement is Sirke's. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "×006\u00a0681,5147; -993318.4853; sr-Latn; true",
                "12,345; 12345; en; true",
                "12,345; 12345; sr-Latn; false",
                "+0,13; 0.1251; sr-Cyrl; true",
                "0,12; 0.1251; sr-Cyrl; false",
                "1.23; 1.235000; en; true",
                "0.07; -0.07; en; false",
                "1,23,4; 1234; en; false"
            })
    void aFigureIsReadInItsLanguage(String text, BigDecimal value, String language, boolean agrees) {
        assertThat(Figures.shows(text, value, Language.ofTag(language).orElseThrow()))
                .isEqualTo(agrees);
    }

    @Test
    void theInputIsExtractedUnderAHarmlessNameAndOverwritesNothing(@TempDir Path out) throws Exception {
        byte[] pdf = Forgeries.rewritten(
                unsigned,
                d -> Forgeries.edit(
                        Forgeries.attachment(d, "protocol.json"), json -> json.replace(INPUT, "../a\\\\.." + INPUT)));
        Path file = Files.write(out.resolve("p.pdf"), sign(pdf, "computed", key));
        Obrazac obrazac = new Obrazac(ENGLISH.withExtraction(true));
        assertThat(new Obrazac(ENGLISH).verify(file).files()).isEmpty();
        assertThat(obrazac.verify(file).files()).containsExactly(out.resolve(INPUT));
        assertThat(obrazac.verify(file).files()).containsExactly(out.resolve("traverse-2.xlsx"));
        assertThat(out.resolve(INPUT)).hasSameBinaryContentAs(Samples.file("traverse"));
        assertThat(Stream.of("..", "C:x\n.xls", "nul.xlsx").map(FileNames::harmless))
                .containsExactly("input", "C_x_.xls", "_nul.xlsx");
    }

    @Test
    void theRecordedLimitsAreUsedAndAFailedProtocolIsTrueToItsInput(@TempDir Path home) throws Exception {
        Files.writeString(home.resolve("settings.properties"), "format = 1\nlimit.triangle = 0.1");
        Path input = Workbooks.write(
                home.resolve("n.xlsx"),
                Workbooks.sample("network-sopocko").replaceAll("Dozvoljeno odstupanje trougla.*\n", ""));
        byte[] pdf = protocol(input, ENGLISH.withHome(home).withSettings(() -> new char[0], () -> new char[0]));
        assertThat(codes(verify(pdf)))
                .containsExactly("signature-missing", "computation-failed", "protocol-reports-errors");
    }
}
