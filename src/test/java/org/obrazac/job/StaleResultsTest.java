package org.obrazac.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.obrazac.testing.Calc;
import org.obrazac.testing.Workbooks;

/** A filled workbook says by itself that its inputs have changed. LibreOffice works out its formulas. */
class StaleResultsTest {
    private static final String PARCEL = """
            == Površine
            #Parcela|Tačka|Y|X|Površina|Napomena
            12/1|a|7456010.71|4958020.36||"prva" tačka
            |b|7456040.71|4958020.36
            |'007|7456040.71|4958040.36
            |d|7456010.71|4958040.36
            """;

    private static final String AREA = "Površine!E2";

    @TempDir
    Path folder;

    private Result compute(Path file, boolean formulas) {
        return new Obrazac(Options.defaults().withPdf(false).withFormulas(formulas)).compute(file);
    }

    private Path filled(String name, boolean formulas) throws IOException {
        return compute(Workbooks.write(folder.resolve(name + ".xlsx"), PARCEL), formulas)
                .files()
                .get(0);
    }

    private static Consumer<Workbook> typing(String address, double number) {
        return workbook -> Workbooks.cell(workbook, address).setCellValue(number);
    }

    private static Consumer<Workbook> typing(String address, String text) {
        return workbook -> Workbooks.cell(workbook, address).setCellValue(text);
    }

    private static void insertCorner(Workbook workbook) {
        workbook.getSheetAt(0).shiftRows(3, 4, 1);
        typing("Površine!B4", "c")
                .andThen(typing("Površine!C4", 7456050.71))
                .andThen(typing("Površine!D4", 4958030.36))
                .accept(workbook);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void eachKindOfChangeIsNoticed(boolean formulas) throws Exception {
        Map<String, Consumer<Workbook>> changes = Map.of(
                "number", typing("Površine!C3", 7456040.72),
                "name", typing("Površine!B3", "c"),
                "number as text", typing("Površine!C3", "7456040.71"),
                "emptied", workbook -> Workbooks.cell(workbook, "Površine!D4").setBlank(),
                "typed into a gap", typing("Površine!A4", "12/2"),
                "row added", typing("Površine!B6", "e"),
                "row inserted", StaleResultsTest::insertCorner,
                "empty row inserted", workbook -> workbook.getSheetAt(0).shiftRows(3, 5, 1),
                "row removed", workbook -> workbook.getSheetAt(0).shiftRows(4, 5, -1));
        List<Path> files = new ArrayList<>();
        for (Map.Entry<String, Consumer<Workbook>> change : changes.entrySet()) {
            files.add(Workbooks.edit(filled(change.getKey(), formulas), change.getValue()));
        }
        Path saved = Calc.recalculate(files, "xlsx", "en-US", folder);
        for (Path file : files) {
            FilledWorkbook read = FilledWorkbook.read(saved.resolve(file.getFileName()));
            assertThat(List.of("Kontrole!A1", "Kontrole!A2", "Spisak površina!A1"))
                    .as("%s", file)
                    .allSatisfy(cell ->
                            assertThat(read.values().get(cell)).asString().contains("PROMENJENI"));
            boolean followed = formulas && file.endsWith("number.filled.xlsx");
            assertThat(read.struck().contains(AREA)).as("%s", file).isEqualTo(!followed);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR"})
    void anUntouchedWorkbookNeverSaysSo(String locale) throws Exception {
        List<Path> files = List.of(filled("values", false), filled("formulas", true));
        Path saved = Calc.recalculate(files, "xlsx", locale, folder);
        for (Path file : files) {
            FilledWorkbook read = FilledWorkbook.read(saved.resolve(file.getFileName()));
            assertThat(read.struck()).isEmpty();
            assertThat(read.differences(FilledWorkbook.read(file), cell -> true))
                    .isEmpty();
        }
    }

    @Test
    void theBinaryFormatIsGuardedToo() throws Exception {
        Path binary = Calc.recalculate(List.of(filled("job", true)), "xls", "en-US", folder)
                .resolve("job.filled.xls");
        Result again = compute(binary, true);
        assertThat(again.findings()).isEmpty();
        Path untouched = again.files().get(0);
        Path edited =
                Workbooks.edit(Files.copy(untouched, folder.resolve("edited.xls")), typing("Površine!D4", 4958041.36));
        Path saved = Calc.recalculate(List.of(untouched, edited), "xlsx", "en-US", folder);
        assertThat(FilledWorkbook.read(saved.resolve(untouched.getFileName() + "x"))
                        .changed())
                .isFalse();
        FilledWorkbook read = FilledWorkbook.read(saved.resolve("edited.xlsx"));
        assertThat(read.changed()).isTrue();
        assertThat(read.values()).containsEntry(AREA, 615.0);
    }

    @Test
    void ourFormulasAreRenewedAfterARowIsInserted() throws Exception {
        Path edited = Workbooks.edit(filled("job", true), StaleResultsTest::insertCorner);
        Result again = compute(
                Calc.recalculate(List.of(edited), "xlsx", "en-US", folder).resolve(edited.getFileName()), true);
        assertThat(again.findings()).isEmpty();
        Path renewed = again.files().get(0);
        FilledWorkbook read = FilledWorkbook.read(
                Calc.recalculate(List.of(renewed), "xlsx", "en-US", folder).resolve(renewed.getFileName()));
        assertThat(read.changed()).isFalse();
        assertThat(read.values()).containsEntry(AREA, 700.0);
        assertThat(read.formulas()).containsKey(AREA);
    }

    @Test
    void withoutFormulasTheNextRunWritesValuesAgain() throws IOException {
        FilledWorkbook read =
                FilledWorkbook.read(compute(filled("job", true), false).files().get(0));
        assertThat(read.values()).containsEntry(AREA, 600.0);
        assertThat(read.values().keySet()).noneMatch(cell -> cell.startsWith("Međurezultati"));
        assertThat(read.formulas().keySet()).noneMatch(cell -> cell.startsWith("Površine"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theOfficesFormulaOverOneOfOursIsKept(boolean formulas) throws IOException {
        Path edited = Workbooks.edit(
                filled("job", true), workbook -> Workbooks.cell(workbook, AREA).setCellFormula("(C3-C2)*(D4-D3)"));
        assertThat(FilledWorkbook.read(compute(edited, formulas).files().get(0)).formulas())
                .containsEntry(AREA, "(C3-C2)*(D4-D3)");
    }

    @Test
    void theResultNeverComesFromAFormulasSavedValue() throws IOException {
        Path filled = filled("job", true);
        String clean = compute(filled, true).json();
        assertThat(compute(Workbooks.edit(filled, typing(AREA, 999)), true).json())
                .isEqualTo(clean);
    }

    @Test
    void resultsWhoseTintWasClearedAreNotTakenForTypedOnesInSilence() throws IOException {
        Path file = Workbooks.write(
                folder.resolve("job.xlsx"),
                "== Spisak\n#Tačka|Y|X\na|0|0\nb|30|0\nc|30|20\n== Površine\n#Parcela|Tačka|Y|X\n1|a\n|b\n|c");
        Path cleared = Workbooks.edit(compute(file, false).files().get(0), workbook -> {
            for (Row row : workbook.getSheet("Površine")) {
                for (Cell cell : row) {
                    cell.setCellStyle(workbook.getCellStyleAt(0));
                }
            }
        });
        Workbooks.edit(cleared, typing("Spisak!B3", 40));
        Result again = compute(cleared, false);
        assertThat(FilledWorkbook.read(again.files().get(0)).values()).containsEntry("Površine!C3", 40.0);
        assertThat(again.findings()).anySatisfy(finding -> {
            assertThat(finding.sheet()).contains("Površine");
            assertThat(finding.code()).isEqualTo("results-without-tint");
        });
    }
}
