package org.obrazac.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.obrazac.testing.Workbooks.cell;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.obrazac.testing.Samples;
import org.obrazac.testing.Workbooks;

class FilledWorkbookTest {
    private static final String BOOK = "== F\n#Parcel|Point\nA|1\n|2\n|3\n== L\n#Point|Y|X\n1|0|0\n2|8|0\n3|8|10\n";

    @TempDir
    Path folder;

    private Result compute(Path input) {
        return new Obrazac(Options.defaults().withPdf(false)).compute(input);
    }

    private Path input(String text) throws IOException {
        return Workbooks.write(folder.resolve("in.xlsx"), text);
    }

    @Test
    void theUsersWorkSurvivesAndComputedCellsAreMarkedNumbers() throws IOException {
        Path input = Workbooks.edit(input(BOOK + "== Notes\nmine"), book -> {
            cell(book, "Notes!B1").setCellFormula("L!B3*2");
            cell(book, "F!C3").setCellValue("a remark in the way");
            book.getSheet("F").getPrintSetup().setLandscape(true);
            book.setPrintArea(0, "$A$1:$B$4");
        });
        byte[] before = Files.readAllBytes(input);
        try (Workbook filled = Workbooks.open(compute(input).files().get(0))) {
            assertThat(cell(filled, "Notes!B1").getCellFormula()).isEqualTo("L!B3*2");
            assertThat(cell(filled, "F!C3").getStringCellValue()).isEqualTo("a remark in the way");
            assertThat(filled.getSheet("F").getPrintSetup().getLandscape()).isTrue();
            assertThat(filled.getPrintArea(0)).isEqualTo("F!$A$1:$B$4");
            assertThat(cell(filled, "F!B2").getCellStyle().getBorderTop()).isEqualTo(BorderStyle.THIN);
            assertThat(cell(filled, "F!B2").getCellStyle().getFillPattern()).isEqualTo(FillPatternType.NO_FILL);
            assertThat(cell(filled, "F!M1").getStringCellValue()).isEqualTo("Area [m²]");
            assertThat(cell(filled, "F!M2").getNumericCellValue()).isEqualTo(40);
            assertThat(cell(filled, "F!M2").getCellStyle().getFillPattern())
                    .isEqualTo(FillPatternType.SOLID_FOREGROUND);
        }
        assertThat(input).hasBinaryContent(before);
    }

    @Test
    void aChangedInputChangesAllThatDependsOnIt() throws IOException {
        Path filled = Workbooks.edit(compute(input(BOOK)).files().get(0), book -> {
            cell(book, "L!C4").setCellValue(20);
            book.getSheet("F").shiftRows(0, 3, 2);
            book.setSheetName(0, "Renamed");
        });
        Result second = compute(filled);
        assertThat(second.findings()).isEmpty();
        try (Workbook book = Workbooks.open(second.files().get(0))) {
            assertThat(cell(book, "Renamed!D6").getNumericCellValue()).isEqualTo(20);
            assertThat(cell(book, "Renamed!L4").getNumericCellValue()).isEqualTo(80);
            assertThat(book.getNumberOfSheets()).isEqualTo(5);
        }
    }

    @Test
    void whatIsNoLongerComputedIsCleared() throws IOException {
        Path filled = Workbooks.edit(
                compute(input(BOOK.replace("|3\n== L", "|3\n|4\n== L") + "4|0|10"))
                        .files()
                        .get(0),
                book -> cell(book, "F!B5").setBlank());
        try (Workbook book = Workbooks.open(compute(filled).files().get(0))) {
            assertThat(cell(book, "F!D5").getCellType()).isEqualTo(CellType.BLANK);
            assertThat(cell(book, "F!L2").getNumericCellValue()).isEqualTo(40);
        }
    }

    @Test
    void nothingTypedIsReplacedWithoutAWarning() throws IOException {
        Path filled = Workbooks.edit(compute(input(BOOK)).files().get(0), book -> {
            cell(book, "F!L2").setCellValue(41);
            cell(book, "F!K2").setCellFormula("9*9");
            cell(book, "List of areas!G3").setCellValue("mine");
            book.getCreationHelper().createFormulaEvaluator().evaluateAll();
        });
        Result second = compute(filled);
        assertThat(Outcome.of(second).findings())
                .containsExactly(
                        "formula-differs F!K2", "typed-replaced F!L2", "generated-sheet-edited List of areas!G3");
        try (Workbook book = Workbooks.open(second.files().get(0))) {
            assertThat(cell(book, "F!L2").getNumericCellValue()).isEqualTo(40);
            assertThat(cell(book, "F!K2").getCellFormula()).isEqualTo("9*9");
        }
    }

    @Test
    void aPlainListGetsItsPagesOnA4() throws IOException {
        try (Workbook book = Workbooks.open(
                compute(input(Workbooks.sample("control-group"))).files().get(0))) {
            Sheet pages = book.getSheet("K1 strane");
            assertThat(pages.getRowBreaks()).hasSize(3);
            assertThat(pages.getPrintSetup().getPaperSize()).isEqualTo(PrintSetup.A4_PAPERSIZE);
            assertThat(pages.getPrintSetup().getLandscape()).isFalse();
            assertThat(cell(book, "K1 rekapitulacija!B8").getNumericCellValue()).isEqualTo(4800145.471);
        }
    }

    @Test
    void eachPrintedPageNamesTheJob() throws IOException {
        try (Workbook book = filledCadastralJob(0)) {
            Sheet state = book.getSheet("Staro stanje");
            assertThat(state.getPrintSetup().getFitWidth()).isEqualTo((short) 1);
            assertThat(Stream.of(state, book.getSheet("Kontrole")))
                    .allMatch(sheet -> sheet.getHeader().getRight().contains("parcele 1234"));
        }
    }

    @Test
    void aSheetOfSeveralPagesAcrossRepeatsItsPointsNames() throws IOException {
        try (Workbook book = filledCadastralJob(30)) {
            Sheet wide = book.getSheet("Staro stanje");
            assertThat(wide.getPrintSetup().getFitWidth()).isGreaterThan((short) 1);
            assertThat(wide.getRepeatingColumns().formatAsString()).isEqualTo("A:D");
        }
    }

    /** The sample of a whole job, filled after the first column of its old state was made wider by so many letters. */
    private Workbook filledCadastralJob(int widerBy) throws IOException {
        Path job = folder.resolve("job.xlsx");
        try (Workbook book = Workbooks.open(Samples.file("cadastral-job"));
                OutputStream out = Files.newOutputStream(job)) {
            Sheet state = book.getSheet("Staro stanje");
            state.setColumnWidth(0, state.getColumnWidth(0) + 256 * widerBy);
            book.write(out);
        }
        return Workbooks.open(compute(job).files().get(0));
    }

    @Test
    void aFailedWorkbookOpensOnItsVerdictAndNamesStayText() throws IOException {
        Result result = compute(input("Parcel|Point|Y|X\n=1+1|1|0|0\n|2|0|10\n|3|12|0\n|4|9|11"));
        try (Workbook book = Workbooks.open(result.files().get(0))) {
            assertThat(book.getSheetName(book.getActiveSheetIndex())).isEqualTo("Controls");
            assertThat(cell(book, "Controls!A2").getStringCellValue()).startsWith("A CONTROL FAILS");
            assertThat(cell(book, "List of areas!A4").getStringCellValue()).isEqualTo("=1+1");
        }
    }
}
