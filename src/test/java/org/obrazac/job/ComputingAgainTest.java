package org.obrazac.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.obrazac.testing.Workbooks.cell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.obrazac.testing.Workbooks;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellFormula;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCalcMode;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;

/** A filled workbook is edited and computed again. The tests in src/test/resources/calc make such edits in real Calc. */
class ComputingAgainTest {
    /** A is a rectangle of 30 m by 20 m, whose corners are looked up. B is a right triangle with sides of 10 m and G!C3. */
    private static final String BOOK = """
            == L
            Point|Y|X
            a|0|0
            b|0|20
            c|30|20
            d|30|0
            == F
            Parcel|Point|Y|X|Area
            A|a
            |b
            |c
            |d
            == G
            Parcel|Point|Y|X|Area
            B|p|0|100
            |q|30|100
            |r|0|110
            == Mine
            notes
            """;

    /** Makes the rectangle 40 m wide. */
    private static final Consumer<Workbook> WIDEN = book -> {
        cell(book, "L!B4").setCellValue(40);
        cell(book, "L!B5").setCellValue(40);
    };

    @TempDir
    Path folder;

    private Result compute(Path input) {
        return new Obrazac(Options.defaults().withPdf(false)).compute(input);
    }

    private Path input() throws IOException {
        return Workbooks.write(folder.resolve("in.xlsx"), BOOK);
    }

    private Path filled(Consumer<Workbook> edit) throws IOException {
        return Workbooks.edit(compute(input()).files().get(0), edit);
    }

    private static List<String> findings(Result result) {
        return Outcome.of(result).findings();
    }

    private static double number(Result result, String address) throws IOException {
        assertThat(result.files()).as("%s", result.summary()).isNotEmpty();
        try (Workbook book = Workbooks.open(result.files().get(0))) {
            return cell(book, address).getNumericCellValue();
        }
    }

    /** As a spreadsheet saves it: with its result, and with no request to calculate again. */
    private static void formula(Workbook book, String address, String text, double saved) {
        ((XSSFCell) cell(book, address)).getCTCell().addNewF().setStringValue(text);
        cell(book, address).setCellValue(saved);
        ((XSSFWorkbook) book).getCTWorkbook().getCalcPr().setFullCalcOnLoad(false);
    }

    private static void paste(Workbook book, String from, String to) {
        cell(book, to).setCellValue(cell(book, from).getNumericCellValue());
        cell(book, to).setCellStyle(cell(book, from).getCellStyle());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "F!C4",
                "Mine!B1",
                "width",
                "MAX(F!$C:$C)",
                "SUM(F!C4:C3)",
                "VLOOKUP(\"c\",F!B2:D5,2,FALSE)",
                "INDIRECT(\"F!C\"&4)",
                "OFFSET(F!A1,3,2)",
                "'List of areas'!C4/20",
                "F!C4+Mine!C1",
                "MAX(Corners[Y])"
            })
    void aFormulaFollowsTheComputedCellInOneRun(String text) throws IOException {
        Result result = compute(filled(WIDEN.andThen(book -> {
            Name width = book.createName();
            width.setNameName("width");
            width.setRefersToFormula("F!$C$4");
            ((XSSFSheet) book.getSheet("F"))
                    .createTable(new AreaReference("A1:E5", book.getSpreadsheetVersion()))
                    .setName("Corners");
            formula(book, "Mine!B1", "f!C5", 30);
            formula(book, "Mine!C1", "_xlfn.UNKNOWN(L!B2)", 0);
            formula(book, "G!C3", text, 30);
        })));
        assertThat(findings(result)).isEmpty();
        assertThat(number(result, "G!E2")).isEqualTo(200);
        assertThat(number(result, "G!C3")).isEqualTo(40);
    }

    @Test
    void sharedAndArrayFormulasAreFollowed() throws IOException {
        Result result = compute(filled(WIDEN.andThen(book -> {
            for (String address : List.of("Mine!B2", "Mine!B3")) {
                formula(book, address, address.endsWith("2") ? "F!$C3" : "", 0);
                CTCellFormula shared =
                        ((XSSFCell) cell(book, address)).getCTCell().getF();
                shared.setT(STCellFormulaType.SHARED);
                shared.setSi(0);
            }
            ((XSSFCell) cell(book, "Mine!B2")).getCTCell().getF().setRef("B2:B3");
            book.getSheet("G").setArrayFormula("Mine!B2:B3", CellRangeAddress.valueOf("C2:C3"));
        })));
        assertThat(number(result, "G!E2")).isEqualTo(200);
    }

    @Test
    void linksWorkInAWorkbookThatWasNeverFilled() throws IOException {
        Result result =
                compute(Workbooks.edit(input(), book -> cell(book, "G!C3").setCellFormula("F!C4/F!D4*20")));
        assertThat(findings(result)).isEmpty();
        assertThat(number(result, "G!E2")).isEqualTo(150);
    }

    @Test
    void aFormulaThatCannotBeEvaluatedStopsTheJobOnlyAsAnInputThatIsOutOfDate() throws IOException {
        Result unchanged = compute(filled(book -> formula(book, "G!C3", "_xlfn.UNKNOWN(F!C4)", 30)));
        assertThat(number(compute(unchanged.files().get(0)), "G!E2")).isEqualTo(150);
        assertThat(findings(compute(Workbooks.edit(unchanged.files().get(0), WIDEN))))
                .containsExactly("formula-link-not-evaluated G!C3");

        Result aside = compute(filled(WIDEN.andThen(book -> formula(book, "Mine!B1", "_xlfn.UNKNOWN(F!C4)", 30))));
        assertThat(findings(aside)).isEmpty();
        Path linked = Workbooks.edit(aside.files().get(0), book -> formula(book, "G!C3", "Mine!B1", 30));
        assertThat(compute(linked).status()).isEqualTo(Result.Status.REFUSED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"F!C4", "F!C4+1"})
    void aFormulaThatFeedsItselfIsRefused(String text) throws IOException {
        assertThat(findings(compute(filled(book -> formula(book, "L!B4", text, 30)))))
                .contains("formula-link-circular L!B4");
    }

    @Test
    void aReferenceToAResultThatHasMovedOrGoneIsRefused() throws IOException {
        assertThat(findings(compute(filled(book -> {
                    formula(book, "G!C3", "'List of areas'!C4/20", 30);
                    book.setSheetOrder("G", 0);
                }))))
                .contains("formula-link-moved G!C3");
        assertThat(findings(compute(filled(book -> {
                    formula(book, "G!C3", "F!C5+5", 35);
                    cell(book, "F!B5").setBlank();
                }))))
                .contains("formula-link-gone G!C3");
    }

    @Test
    void verifyingAndAuditingFollowLinksToo() throws IOException {
        Path edited = filled(WIDEN.andThen(book -> formula(book, "G!C3", "F!C4", 30)));
        Obrazac obrazac = new Obrazac(Options.defaults().withHome(folder.resolve("home")));
        assertThat(obrazac.verify(obrazac.compute(edited).files().get(1)).status())
                .isEqualTo(Result.Status.PASSED);
        Path typed = Workbooks.edit(input(), book -> {
            cell(book, "G!C3").setCellFormula("F!C4");
            cell(book, "G!E2").setCellValue(150);
        });
        assertThat(new Obrazac(Options.defaults().withPdf(false)).audit(typed).status())
                .isEqualTo(Result.Status.PASSED);
    }

    @Test
    void aPastedResultIsAnInputInEveryLaterRun() throws IOException {
        Result result = compute(filled(WIDEN.andThen(book -> {
            paste(book, "F!D4", "G!C3");
            cell(book, "L!A6").setCellValue("e");
            paste(book, "F!C4", "L!B6");
            paste(book, "F!D4", "L!C6");
            paste(book, "F!E2", "Mine!B1");
        })));
        for (Result run : List.of(result, compute(result.files().get(0)))) {
            assertThat(findings(run)).hasSize(2).contains("result-read-as-typed G!C3");
            assertThat(number(run, "G!E2")).isEqualTo(100);
            assertThat(number(run, "L!B6")).isEqualTo(30);
            assertThat(number(run, "Mine!B1")).isEqualTo(600);
        }
    }

    @Test
    void aResultIsPastedInAWorkbookOfTheFirstLedger() throws IOException {
        Path released = Files.copy(
                Path.of("src/test/resources/releases/1.0.0/traverse.filled.xlsx"), folder.resolve("old.xlsx"));
        Result result = compute(Workbooks.edit(released, book -> {
            cell(book, "Obrazac 25!A6").setCellValue("N1");
            paste(book, "Obrazac 19!K6", "Obrazac 25!B6");
            paste(book, "Obrazac 19!L6", "Obrazac 25!C6");
        }));
        assertThat(number(result, "Obrazac 25!B6")).isEqualTo(number(result, "Obrazac 19!K6"));
    }

    @Test
    void typingAValueThatWasWrittenElsewhereIsNotUndoneSilently() throws IOException {
        assertThat(findings(compute(filled(book -> {
                    cell(book, "F!E2").setCellValue(150);
                    cell(book, "G!E2").setCellValue(600);
                    cell(book, "List of areas!C4").setCellValue(150);
                }))))
                .containsExactly(
                        "typed-replaced F!E2", "typed-replaced G!E2", "generated-sheet-edited List of areas!C4");
    }

    @Test
    void copiedRowsAndSheetsAndAChangedPointStayComputed() throws IOException {
        Result result = compute(filled(WIDEN.andThen(book -> {
            book.setSheetName(book.getSheetIndex(book.cloneSheet(1)), "Copy");
            cell(book, "Copy!A2").setCellValue("C");
            cell(book, "Copy!B2").setCellValue("d");
            cell(book, "Copy!B3").setCellValue("c");
            cell(book, "Copy!B4").setCellValue("q");
            cell(book, "Copy!B5").setBlank();
            cell(book, "L!A6").setCellValue("q");
            cell(book, "L!B6").setCellValue(30);
            cell(book, "L!C6").setCellValue(100);
            cell(book, "F!C1").setCellValue("E [m]");
        })));
        assertThat(findings(result)).containsExactly("parcels-overlap-not-summed Copy!A2");
        assertThat(number(result, "F!E2")).isEqualTo(800);
        assertThat(number(result, "Copy!E2")).isEqualTo(100);
    }

    @Test
    void aGeneratedSheetKeepsItsReferencesWhenItIsTranslatedOrRenamedOrNoLongerMade() throws IOException {
        Path edited = filled(WIDEN.andThen(book -> {
            formula(book, "Mine!B1", "'List of areas'!C4&\"'List of areas'!\"", 0);
            book.setSheetName(book.getSheetIndex("Controls"), "My checks");
            formula(book, "Mine!B2", "'My checks'!A2", 0);
        }));
        Result serbian = new Obrazac(Options.defaults().withPdf(false).withLanguage("sr-Latn")).compute(edited);
        Path copy = Workbooks.edit(serbian.files().get(0), book -> {
            assertThat(cell(book, "Mine!B1").getCellFormula()).isEqualTo("'Spisak površina'!C4&\"'List of areas'!\"");
            assertThat(cell(book, "Mine!B1").getStringCellValue()).startsWith("800");
            assertThat(cell(book, "Mine!B2").getStringCellValue()).containsIgnoringCase("kontrole");
            book.removeSheetAt(book.getSheetIndex("F"));
            book.removeSheetAt(book.getSheetIndex("G"));
        });
        Result last = compute(copy);
        assertThat(findings(last)).containsExactly("formula-link-gone Mine!B1");
        try (Workbook book = Workbooks.open(last.files().get(0))) {
            assertThat(book.getSheet("Spisak površina").getLastRowNum()).isZero();
        }
    }

    @Test
    void manualCalculationStays() throws IOException {
        Result result = compute(filled(book -> {
            ((XSSFWorkbook) book).getCTWorkbook().getCalcPr().setCalcMode(STCalcMode.MANUAL);
            ((XSSFWorkbook) book).getCTWorkbook().getCalcPr().unsetFullCalcOnLoad();
        }));
        try (XSSFWorkbook book = (XSSFWorkbook) Workbooks.open(result.files().get(0))) {
            assertThat(book.getCTWorkbook().getCalcPr().getCalcMode()).isEqualTo(STCalcMode.MANUAL);
            assertThat(book.getCTWorkbook().getCalcPr().getFullCalcOnLoad()).isFalse();
        }
    }
}
