package org.obrazac.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.obrazac.job.Obrazac;
import org.obrazac.job.Options;
import org.obrazac.job.Outcome;
import org.obrazac.job.Result;
import org.obrazac.sheet.Grid;
import org.obrazac.testing.Workbooks;
import org.obrazac.workbook.xlsx.Zip;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCalcMode;

/** What a file holds besides plain values. The parcel is 30 m by 10 m, and the slope of 100 m at 60° is 50 m long. */
class FormatsTest {
    private static final String PARCEL =
            "Parcela|Tačka|Y|X|Lokalno\n1|1|100|100\n|2|100|110\n|3|130|110|30\n|4|130|100";
    private static final String SLOPE = "Od|Do|Kosa dužina|Vertikalni ugao\na|b|100|0";

    @TempDir
    Path folder;

    private Result compute(Path file) {
        return new Obrazac(Options.defaults()
                        .withPdf(false)
                        .withLanguage("en")
                        .withHome(folder)
                        .withOutputFolder(folder.resolve("out")))
                .compute(file);
    }

    private Path edited(String text, Consumer<Workbook> change) throws IOException {
        return Workbooks.edit(Workbooks.write(folder.resolve("in.xlsx"), text), change);
    }

    private static void show(Workbook book, String address, double value, String format) {
        CellStyle style = book.createCellStyle();
        style.setDataFormat(book.createDataFormat().getFormat(format));
        Workbooks.cell(book, address).setCellValue(value);
        Workbooks.cell(book, address).setCellStyle(style);
    }

    /** 100·cos 36°52′12″ is 80.000. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "D2;365212;0\"°\"00\"'\"00\\\"",
                "D2;365212;00\\ 00\\ 00",
                "D2;365212;0\\-00\\-00",
                "D2;36.5212;0\\°.00\\'00\\\"",
                "D2;1.53625;[h]\\°mm\\'ss\\\"",
                "D2;1.53625;[h]\"° \"mm\"′ \"ss\"″\"",
                "D2;1.53625;[h]:mm:ss",
                "D2;36.87;0.0\\°",
                "D2;40.96667;0.00\" gon\""
            })
    void anAngleMeansWhatItShows(String cell, double value, String format) throws IOException {
        Outcome outcome = Outcome.of(compute(edited(SLOPE, book -> show(book, "S!" + cell, value, format))));
        assertThat(outcome.number("/slopes/0/length").doubleValue()).isCloseTo(80, within(0.001));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "130;#,##0.00",
                "130;0.00\" m\"",
                "13000;0\" cm\"",
                "13000;0\\.00",
                "130;0\\ 000.00",
                "130;_-* #,##0.00_-",
                "130;[Red]0.0",
                "130;0.00E+00"
            })
    void aLengthMeansWhatItShows(double value, String format) throws IOException {
        assertThat(Outcome.of(compute(edited(PARCEL, book -> show(book, "S!C4", value, format))))
                        .number("/figures/0/area"))
                .isEqualByComparingTo("300");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {"1;000;001", "2111;0\\/0;211/1", "7;\"K\"0;K7", "1;0.00;1"})
    void aNameIsWhatItShows(double value, String format, String name) throws IOException {
        assertThat(Outcome.of(compute(edited(PARCEL, book -> show(book, "S!A2", value, format))))
                        .at("/figures/0/name"))
                .isEqualTo(name);
    }

    @Test
    void aTimeWithoutHoursIsNoAngle() throws IOException {
        assertThat(Outcome.of(compute(edited(SLOPE, book -> show(book, "S!D2", 0.0023, "mm:ss.0"))))
                        .findings())
                .containsExactly("angle-unreadable S!D2");
    }

    private static void strike(Workbook book, String... addresses) {
        Font font = book.createFont();
        font.setStrikeout(true);
        CellStyle style = book.createCellStyle();
        style.setFont(font);
        Stream.of(addresses).forEach(address -> Workbooks.cell(book, address).setCellStyle(style));
    }

    @Test
    void aStruckRowIsLeftOutAndAStruckWordStops() throws IOException {
        Outcome without = Outcome.of(compute(edited(PARCEL, book -> strike(book, "S!B4", "S!C4", "S!D4"))));
        assertThat(without.findings()).containsExactly("row-struck S!B4");
        assertThat(without.number("/figures/0/area")).isEqualByComparingTo("150");
        assertThat(Outcome.of(compute(edited(PARCEL, book -> {
                            Font font = book.createFont();
                            font.setStrikeout(true);
                            var text = book.getCreationHelper().createRichTextString("3 3a");
                            text.applyFont(0, 1, font);
                            Workbooks.cell(book, "S!B4").setBlank();
                            Workbooks.cell(book, "S!B4").setCellValue(text);
                        })))
                        .findings())
                .contains("cell-struck S!B4");
    }

    private Outcome withSavedResult(String formula, double saved, Consumer<XSSFWorkbook> flags) throws IOException {
        return Outcome.of(compute(edited(PARCEL, book -> {
            Workbooks.cell(book, "S!C4").setCellFormula(formula);
            Workbooks.cell(book, "S!C4").setCellValue(saved);
            flags.accept((XSSFWorkbook) book);
        })));
    }

    @Test
    void aSavedResultIsNotTrustedAgainstTheFilesOwnWord() throws IOException {
        Consumer<XSSFWorkbook> manual = book -> {
            book.getCTWorkbook().addNewCalcPr().setCalcMode(STCalcMode.MANUAL);
            book.getCTWorkbook().getCalcPr().setCalcOnSave(false);
        };
        assertThat(withSavedResult("100+E4", 110, manual).number("/figures/0/area"))
                .isEqualByComparingTo("300");
        assertThat(withSavedResult("100+E4", 110, book -> book.setForceFormulaRecalculation(true))
                        .number("/figures/0/area"))
                .isEqualByComparingTo("300");
        assertThat(withSavedResult("100+E4", 0, book -> {}).number("/figures/0/area"))
                .isEqualByComparingTo("300");
        assertThat(withSavedResult("INFO(\"numfile\")", 110, manual).findings()).containsExactly("formula-stale S!C4");
        assertThat(withSavedResult(
                                "INFO(\"numfile\")",
                                130,
                                book -> book.getCTWorkbook().addNewCalcPr().setCalcId(191029))
                        .number("/figures/0/area"))
                .isEqualByComparingTo("300");
    }

    @Test
    void theBinaryFormatHasMasksStrikesAndStaleResultsToo() throws IOException {
        Path file = folder.resolve("old.xls");
        try (Workbook book = new HSSFWorkbook()) {
            book.createSheet("S");
            Grid grid = Workbooks.book(PARCEL + "\n|5|120|90").grids().get(0);
            for (int row = 0; row < grid.height(); row++) {
                for (int column = 0; column < grid.width(row); column++) {
                    Workbooks.cell(book, "S!" + grid.ref(row, column).a1())
                            .setCellValue(grid.at(row, column).text());
                }
            }
            show(book, "S!A2", 7, "000");
            strike(book, "S!B6", "S!C6", "S!D6");
            Workbooks.cell(book, "S!C4").setCellFormula("100+30");
            Workbooks.cell(book, "S!C4").setCellValue(110);
            book.getSheet("S").setForceFormulaRecalculation(true);
            try (var out = Files.newOutputStream(file)) {
                book.write(out);
            }
        }
        Outcome outcome = Outcome.of(compute(file));
        assertThat(outcome.at("/figures/0/name")).isEqualTo("007");
        assertThat(outcome.number("/figures/0/area")).isEqualByComparingTo("300");
    }

    private Path zip(String name, Map<String, byte[]> parts) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            for (Map.Entry<String, byte[]> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue());
            }
        }
        return folder.resolve(name);
    }

    @Test
    void aStrictWorkbookIsReadAndFilled() throws IOException {
        Map<String, byte[]> parts = Zip.unpack(Files.readAllBytes(edited(PARCEL, book -> {})));
        parts.replaceAll((name, part) -> new String(part, StandardCharsets.UTF_8)
                .replaceAll(
                        "http://schemas.openxmlformats.org/(spreadsheetml|officeDocument)/2006/",
                        "http://purl.oclc.org/ooxml/$1/")
                .replace("/extended-properties", "/extendedProperties")
                .replace("<workbook ", "<workbook conformance=\"strict\" ")
                .getBytes(StandardCharsets.UTF_8));
        Result first = compute(zip("strict.xlsx", parts));
        assertThat(Outcome.of(first).number("/figures/0/area")).isEqualByComparingTo("300");
        assertThat(compute(first.files().get(0)).json()).isEqualTo(first.json());
    }

    private Path openDocument(String rows) throws IOException {
        String content = """
                <o:document-content xmlns:o="urn:oasis:names:tc:opendocument:xmlns:office:1.0" xmlns:t="urn:oasis:names:tc:opendocument:xmlns:table:1.0"
                    xmlns:x="urn:oasis:names:tc:opendocument:xmlns:text:1.0" xmlns:s="urn:oasis:names:tc:opendocument:xmlns:style:1.0">
                <o:automatic-styles><s:style s:name="struck"><s:text-properties s:text-line-through-style="solid"/></s:style></o:automatic-styles>
                <o:body><o:spreadsheet><t:table t:name="S">%s</t:table></o:spreadsheet></o:body></o:document-content>""".formatted(rows)
                .replaceAll("\\[(\\w+)]", "<t:table-cell o:value-type=\"string\"><x:p>$1</x:p></t:table-cell>")
                .replaceAll(
                        "\\{([\\d.]+) ([^}]*)}",
                        "<t:table-cell o:value-type=\"float\" o:value=\"$1\"><x:p>$2</x:p></t:table-cell>")
                .replace("_", "<t:table-cell/>");
        return zip(
                "in.ods",
                Map.of(
                        "mimetype",
                        "application/vnd.oasis.opendocument.spreadsheet".getBytes(StandardCharsets.UTF_8),
                        "content.xml",
                        content.getBytes(StandardCharsets.UTF_8)));
    }

    @Test
    void anOpenDocumentKeepsWhatBearsOnTheReading() throws IOException {
        Outcome outcome = Outcome.of(compute(openDocument("""
                <t:table-header-rows><t:table-row>[Parcela][Tacka][Y][X]<t:table-cell t:number-columns-repeated="16380"/></t:table-row></t:table-header-rows>
                <t:table-row>{7 007}[a]<t:table-cell t:number-columns-repeated="2" o:value-type="float" o:value="100"><x:p>100,0</x:p></t:table-cell></t:table-row>
                <t:table-row t:visibility="collapse">_[b]{100 100}{110.004 110,00}</t:table-row>
                <t:table-row t:default-cell-style-name="struck">_[old]{120 120}{150 150}</t:table-row>
                <t:table-row>_[c]{13000 13.000 cm}<t:table-cell o:value-type="float" o:value="110.004"><o:annotation><x:p>9</x:p></o:annotation><x:p>110</x:p></t:table-cell></t:table-row>
                <t:table-row>_[d]{130 130}{100 100}</t:table-row>
                <t:table-row t:number-rows-repeated="1048570"><t:table-cell t:number-columns-repeated="16384"/></t:table-row>""")));
        assertThat(outcome.findings())
                .containsExactlyInAnyOrder("ods-carried-over", "row-hidden S!B3", "row-struck S!B4");
        assertThat(outcome.at("/figures/0/name")).isEqualTo("007");
        assertThat(outcome.number("/figures/0/area")).isEqualByComparingTo("300.12");
    }

    @Test
    void anOpenDocumentCannotRepeatItselfPastTheLimits() throws IOException {
        assertThat(Outcome.of(compute(openDocument("<t:table-row t:number-rows-repeated=\"900000\">[a]</t:table-row>")))
                        .findings())
                .containsExactly("too-many-rows");
    }
}
