package org.obrazac.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.obrazac.signature.DefaultKey;
import org.obrazac.testing.Judges;
import org.obrazac.testing.Workbooks;

class AuditFilesTest {
    private static final String SLIPPED = "Parcel|Point|Y|X|Area\nA|1|0|0|69\n|2|0|10\n|3|12|0";

    @TempDir
    Path folder;

    private Obrazac obrazac() {
        return new Obrazac(Options.defaults().withHome(folder.resolve("home")));
    }

    @Test
    void theCopyIsMarkedAndTheReportIsSignedAndVerifies() throws Exception {
        Result result = obrazac().audit(Workbooks.write(folder.resolve("a.xlsx"), SLIPPED));
        assertThat(result.status()).isEqualTo(Result.Status.FAILED);
        assertThat(result.files()).containsExactly(folder.resolve("a.audit.xlsx"), folder.resolve("a.audit.pdf"));
        try (Workbook copy = Workbooks.open(result.files().get(0))) {
            assertThat(Workbooks.cell(copy, "S!E2").getNumericCellValue()).isEqualTo(69);
            assertThat(Workbooks.cell(copy, "S!E2").getCellStyle().getFillPattern())
                    .isEqualTo(FillPatternType.SOLID_FOREGROUND);
            assertThat(Workbooks.cell(copy, "S!E2").getCellComment().getString().getString())
                    .contains("should be 60");
        }
        byte[] pdf = Files.readAllBytes(result.files().get(1));
        assertThat(Judges.pages(pdf).get(0))
                .contains("THE AUDIT FOUND ERRORS", "S!E2")
                .doesNotContain("NOT FOR USE");
        assertThat(Judges.archiveFaults(pdf)).isEmpty();
        assertThat(Judges.signatures(pdf, DefaultKey.in(folder.resolve("home")).certificate()))
                .containsExactly("PAdES-BASELINE-B TOTAL_PASSED");
        assertThat(obrazac().verify(result.files().get(1)).status()).isEqualTo(Result.Status.PASSED);
    }

    /** Sirke's first restored number by y is −187 026.1036. */
    @Test
    void theReportSetsEachPagesRestoredNumbersBesideTheComputedOnes() throws IOException {
        String text = Workbooks.sample("control-group-paged")
                .replace("1\n2\n3\n4\nΣ\n", "1|-187062.1036|6813659.3944\n2|315473.1723|-232561.6465\n3\n4\nΣ\n");
        Result result = new Obrazac(Options.defaults().withLanguage("en").withSignature(false))
                .audit(Workbooks.write(folder.resolve("r.xlsx"), text));
        assertThat(Judges.text(Files.readAllBytes(result.files().get(1))))
                .containsPattern("as typed and as computed(?s:.*)1 +−187,062.1036 +−187,026.1036");
    }

    @Test
    void aChangedFigureOnAGeneratedSheetIsAnError() throws IOException {
        Obrazac obrazac = new Obrazac(Options.defaults().withPdf(false));
        Path filled = obrazac.compute(Workbooks.write(folder.resolve("a.xlsx"), SLIPPED.replace("|69", "")))
                .files()
                .get(0);
        assertThat(obrazac.audit(filled).findings()).isEmpty();
        Workbooks.edit(filled, book -> Workbooks.cell(book, "List of areas!B4").setCellValue(61));
        assertThat(Outcome.of(obrazac.audit(filled)).findings())
                .containsExactly("generated-figure-changed List of areas!B4");
    }

    @Test
    void aReportThatComparedNothingSaysSoAndIsNotCleanInAList() throws IOException {
        Path file = Workbooks.write(folder.resolve("e.xlsx"), SLIPPED.replace("|69", ""));
        Result result = obrazac().audit(file);
        assertThat(Judges.pages(Files.readAllBytes(result.files().get(1))).get(0))
                .contains("NOT AUDITED")
                .doesNotContain("found no error");
        assertThat(result.summary()).startsWith("NOT AUDITED");
        assertThat(obrazac().summarise(Map.of(file, result)).summary()).containsPattern("e.xlsx +not audited");
    }

    @Test
    void severalAuditsGetOneTable() throws IOException {
        Obrazac obrazac = new Obrazac(Options.defaults().withPdf(false));
        Map<Path, Result> audits = new TreeMap<>();
        for (String area : List.of("60", "69")) {
            Path file = Workbooks.write(folder.resolve(area + ".xlsx"), SLIPPED.replace("69", area));
            audits.put(file, obrazac.audit(file));
        }
        Result summary = obrazac.summarise(audits);
        assertThat(summary.summary())
                .containsPattern("60.xlsx +no error +0")
                .containsPattern("69.xlsx +errors +1 +0 +S!E2");
        assertThat(summary.files()).containsExactly(folder.resolve("audit-summary.xlsx"));
    }
}
