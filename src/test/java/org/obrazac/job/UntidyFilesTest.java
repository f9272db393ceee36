package org.obrazac.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.Encryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.obrazac.testing.Samples;
import org.obrazac.testing.Tools;
import org.obrazac.testing.Workbooks;

class UntidyFilesTest {
    private static final String PARCEL = "#Parcel|Point|Y|X|P\n1|a|0|0\n1|b|0|10\n1|c|30|10\n1|d|30|0";

    @TempDir
    private Path folder;

    private static Result compute(Path file) {
        return new Obrazac(Options.defaults().withPdf(false)).compute(file);
    }

    private Path parcel(Consumer<Workbook> change) throws IOException {
        return Workbooks.edit(Workbooks.write(folder.resolve("job.xlsx"), PARCEL), change);
    }

    private Path zip(Map<String, String> parts, int times) throws IOException {
        Path file = folder.resolve("packed.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.setLevel(1);
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                byte[] content = part.getValue().getBytes(StandardCharsets.UTF_8);
                for (int i = 0; i < times; i++) {
                    zip.write(content);
                }
            }
        }
        return file;
    }

    @Test
    void macrosAndProtectionAreKept() throws IOException {
        byte[] macros = "not a program that anything could run".getBytes(StandardCharsets.UTF_8);
        Path file = parcel(workbook -> {
            workbook.getSheetAt(0).protectSheet("secret");
            try {
                ((XSSFWorkbook) workbook).setVBAProject(new ByteArrayInputStream(macros));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        Result result = compute(file);
        assertThat(Outcome.of(result).number("/figures/0/area")).isEqualByComparingTo("300");
        assertThat(result.files().get(0)).hasFileName("job.filled.xlsm");
        try (ZipFile filled = new ZipFile(result.files().get(0).toFile());
                Workbook workbook = Workbooks.open(result.files().get(0))) {
            assertThat(filled.getInputStream(filled.getEntry("xl/vbaProject.bin")))
                    .hasBinaryContent(macros);
            assertThat(workbook.getSheetAt(0).getProtect()).isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"xls", "xlsx"})
    void aFilledCopySavedByLibreOfficeGivesTheSameResult(String format) throws Exception {
        Result clean = compute(Files.copy(Samples.file("traverse"), folder.resolve("t.xlsx")));
        Path saved = folder.resolve("saved");
        Tools.run(
                Map.of(),
                List.of(
                        Tools.program("soffice"),
                        "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                        "--headless",
                        "--convert-to",
                        format,
                        "--outdir",
                        saved,
                        clean.files().get(0)));
        Result result = compute(saved.resolve("t.filled." + format));
        assertThat(result.json()).isEqualTo(clean.json());
        try (Workbook filled = Workbooks.open(result.files().get(0))) {
            assertThat(filled instanceof HSSFWorkbook).isEqualTo(format.equals("xls"));
        }
    }

    @Test
    void rowsThatAreOnlyFormattedKeepTheirFormat() throws IOException {
        Result result = compute(parcel(workbook -> IntStream.range(6, 1000).forEach(row -> {
            Workbooks.cell(workbook, "S!B" + row)
                    .setCellStyle(Workbooks.cell(workbook, "S!B1").getCellStyle());
            workbook.getSheetAt(0).getRow(row - 1).setHeightInPoints(30);
        })));
        assertThat(Outcome.of(result).number("/figures/0/area")).isEqualByComparingTo("300");
        try (Workbook filled = Workbooks.open(result.files().get(0))) {
            assertThat(IntStream.range(5, 999))
                    .allMatch(row -> filled.getSheetAt(0).getRow(row).getHeightInPoints() == 30);
            assertThat(Workbooks.cell(filled, "S!B999").getCellStyle())
                    .isEqualTo(Workbooks.cell(filled, "S!B1").getCellStyle());
        }
    }

    @Test
    void aHiddenSheetCountsAndANameThatBecameAMonthIsReadBack() throws IOException {
        Outcome outcome = Outcome.of(compute(parcel(workbook -> {
            workbook.createSheet("shown");
            workbook.setSheetHidden(0, true);
            CellStyle month = workbook.createCellStyle();
            month.setDataFormat(workbook.createDataFormat().getFormat("mmm-yy"));
            for (int row = 2; row <= 5; row++) {
                Workbooks.cell(workbook, "S!A" + row).setCellValue(LocalDate.of(1945, 3, 1));
                Workbooks.cell(workbook, "S!A" + row).setCellStyle(month);
            }
        })));
        assertThat(outcome.findings()).contains("sheet-hidden S!A1", "name-is-date S!A2");
        assertThat(outcome.at("/figures/0/name")).isEqualTo("3/45");
    }

    @Test
    void aLinkToAnotherFileGivesItsSavedValueWithAWarning() throws IOException {
        Outcome outcome = Outcome.of(compute(parcel(workbook -> ((XSSFCell) Workbooks.cell(workbook, "S!C4"))
                .getCTCell()
                .addNewF()
                .setStringValue("[1]Points!$B$2"))));
        assertThat(outcome.findings()).containsExactly("cell-linked S!C4");
        assertThat(outcome.number("/figures/0/area")).isEqualByComparingTo("300");
    }

    @Test
    void aFigureThatAMergeWouldHideIsReported() throws IOException {
        Path file = parcel(workbook -> {
            Workbooks.cell(workbook, "S!E1").setCellValue("Yn+1 − Yn−1");
            workbook.getSheetAt(0).addMergedRegion(CellRangeAddress.valueOf("E2:E5"));
        });
        assertThat(Outcome.of(compute(file)).findings()).containsExactly("computed-cell-merged S!E3");
    }

    @Test
    void aPasswordIsNamed() throws Exception {
        Path locked = folder.resolve("locked.xlsx");
        try (POIFSFileSystem container = new POIFSFileSystem();
                OutputStream file = Files.newOutputStream(locked)) {
            Encryptor encryptor = new EncryptionInfo(EncryptionMode.standard).getEncryptor();
            encryptor.confirmPassword("secret");
            try (OutputStream out = encryptor.getDataStream(container)) {
                Files.copy(Samples.file("areas"), out);
            }
            container.writeFilesystem(file);
        }
        assertThat(Outcome.of(compute(locked)).findings()).containsExactly("file-has-password");
    }

    @Test
    void whatIsPastALimitIsRefused() throws IOException {
        assertThat(Outcome.of(compute(zip(Map.of("a.xml", "<row><c><v>1</v></c></row>".repeat(1000)), 501)))
                        .findings())
                .containsExactly("too-many-rows");
        assertThat(Outcome.of(compute(zip(Map.of("a.bin", " ".repeat(1 << 20)), 513)))
                        .findings())
                .containsExactly("file-unpacks-too-large");
        assertThat(Outcome.of(compute(Files.writeString(folder.resolve("a.txt"), "1 2 3\n".repeat(500_001))))
                        .findings())
                .containsExactly("too-many-rows");
        Path large = folder.resolve("large.xlsx");
        try (RandomAccessFile file = new RandomAccessFile(large.toFile(), "rw")) {
            file.setLength((64 << 20) + 1);
        }
        assertThat(Outcome.of(compute(large)).findings()).containsExactly("file-too-large");
        String star =
                IntStream.range(0, 10_001).mapToObj(i -> "A|p" + i + "|0 0 0").collect(Collectors.joining("\n"));
        assertThat(Outcome.of("#Station|Target|Direction\n" + star).findings()).containsExactly("network-too-large");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "1|4962000|7456000/2|4962010|7456020;axes-exchanged S!B2",
                "1|5070000|458000;axes-exchanged S!B2",
                "1|7456000|4962000/2|4962010|7456020;point-axes-exchanged S!B3",
                "1|100|9000/2|110|9020/3|9010|130/4|90|9015;point-axes-exchanged S!B4",
                "1|7456000|4962000/2|5462000|5101000;''",
                "1|0|100/2|100|0/3|0|0/4|100|100;''"
            })
    void exchangedAxesGetAWarning(String points, String findings) {
        assertThat(String.join(
                        ",",
                        Outcome.of("#Point|Y|X\n" + points.replace('/', '\n')).findings()))
                .isEqualTo(findings);
    }
}
