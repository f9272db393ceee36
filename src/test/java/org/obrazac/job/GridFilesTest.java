package org.obrazac.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.obrazac.engine.Choices;
import org.obrazac.engine.Computation;
import org.obrazac.engine.limits.Limits;
import org.obrazac.engine.points.GridFiles;
import org.obrazac.forms.Forms;
import org.obrazac.input.InputFile;
import org.obrazac.protocol.Protocol;
import org.obrazac.sheet.Book;
import org.obrazac.testing.Ntv2Files;
import org.obrazac.testing.Workbooks;
import org.obrazac.text.Json;
import org.obrazac.text.Language;

/** Where a workbook's NTv2 file is looked for, and how its protocol is verified without it. */
class GridFilesTest {
    private static final byte[] GRID = Ntv2Files.belgrade(ByteOrder.LITTLE_ENDIAN);

    @TempDir
    Path folder;

    private Options options(String home) {
        return Options.defaults()
                .withHome(folder.resolve(home))
                .withOutputFolder(folder.resolve("out"))
                .withLanguage("en");
    }

    private Path put(String file, byte[] content) throws IOException {
        Files.createDirectories(folder.resolve(file).getParent());
        return Files.write(folder.resolve(file), content);
    }

    private Path workbook(String parameters, String rows) throws IOException {
        return Workbooks.write(
                Files.createDirectories(folder.resolve("job")).resolve("points.xlsx"),
                "Iz sistema|EPSG:6316\nU sistem|EPSG:8682\nParametri|" + parameters
                        + "\nTačnost parametara|0.05\nTačka|Polazno Y|Polazno X\n1|7456000|4962000\n" + rows);
    }

    private List<String> findings(String parameters) throws IOException {
        return Outcome.of(new Obrazac(options("home").withPdf(false)).compute(workbook(parameters, "")))
                .findings();
    }

    @Test
    void aProtocolIsVerifiedWithTheFileOrFromItsExcerpt() throws IOException {
        put("home/grids/City.gsb", GRID);
        Path pdf = new Obrazac(options("home"))
                .compute(workbook("city.gsb", "2|7480000|4900000"))
                .files()
                .get(1);
        Result withFile = new Obrazac(options("home")).verify(pdf);
        assertThat(withFile.status()).as(withFile.summary()).isEqualTo(Result.Status.PASSED);
        assertThat(withFile.json()).doesNotContain("grid-file-not-compared");

        byte[] newer = GRID.clone();
        Arrays.fill(newer, 22 * 16, 40 * 16, (byte) 0);
        put("newer/grids/city.gsb", newer);
        for (String home : List.of("archive", "newer")) {
            Result without = new Obrazac(options(home)).verify(pdf);
            assertThat(without.status()).as(without.summary()).isEqualTo(Result.Status.PASSED);
            assertThat(without.json()).contains("grid-file-not-compared");
        }
    }

    /** A result that other values gave, under the hash of the true file, agrees with its excerpt and not with that file. */
    @Test
    void theFileOverridesAChangedExcerpt() throws Exception {
        Path grids = put("home/grids/city.gsb", GRID).getParent();
        Book book = InputFile.open(Files.readAllBytes(workbook("city.gsb", ""))).book();
        Choices choices = new Choices(
                Language.ENGLISH, null, any -> true, Limits.NONE, null, new GridFiles(List.of(grids)), null);
        String honest = Computation.run(book, Forms.ALL, choices).json();
        Map<String, Object> changed = Json.read(Json.write(choices.recorded())
                .replaceAll("\"(\\w{8})\\w{4}9(\\w{3}0{16})\"", "\"$1000099410000000000000000\""));
        assertThat(Computation.run(
                                book, Forms.ALL, Choices.fromRecord(changed, Language.ENGLISH, any -> true, List.of()))
                        .json())
                .isNotEqualTo(honest)
                .contains("\"passed\": true");
        assertThat(Computation.run(
                                book,
                                Forms.ALL,
                                Choices.fromRecord(changed, Language.ENGLISH, any -> true, List.of(grids)))
                        .json())
                .isEqualTo(honest);
    }

    @Test
    void aNameIsNeverAPath() throws IOException {
        Path elsewhere = put("elsewhere/city.gsb", GRID);
        put("job/sub/city.gsb", GRID);
        Files.createSymbolicLink(folder.resolve("job/link.gsb"), elsewhere);
        for (String name :
                List.of("../elsewhere/city.gsb", elsewhere.toString(), "sub/city.gsb", "link.gsb", "city.gsb")) {
            assertThat(findings(name)).as(name).containsExactly("grid-file-missing S!B3");
        }
    }

    @Test
    void aFileBesideTheWorkbookServesOnlyAJobOnThatFile() throws IOException {
        put("job/city.gsb", GRID);
        assertThat(findings("city.gsb")).isEmpty();
        Options options = options("home").withPdf(false);
        JobOutput ofBytes = new WorkbookJobs(options, new ProtocolMaker(options, new Signatory(options)))
                .compute(new Protocol.Input("points.xlsx", Files.readAllBytes(workbook("city.gsb", ""))));
        assertThat(Outcome.of(ofBytes.result()).findings()).containsExactly("grid-file-missing S!B3");
    }

    @Test
    void anUnsuitedFileAndAPointOutsideAreRefused() throws IOException {
        put("job/text.gsb", "not a grid, but long enough to have records".getBytes(StandardCharsets.UTF_8));
        assertThat(findings("text.gsb")).containsExactly("grid-file-unreadable S!B3");
        byte[] zeros = GRID.clone();
        Arrays.fill(zeros, zeros.length - 37 * 16, zeros.length - 16, (byte) 0);
        put("job/zeros.gsb", zeros);
        assertThat(findings("zeros.gsb")).containsExactly("shift.file-unsuited S!B3");
        put("job/city.gsb", GRID);
        assertThat(Outcome.of(new Obrazac(options("home")).compute(workbook("city.gsb", "2|7560000|4800000")))
                        .findings())
                .containsExactly("shift.point-outside S!B7");
    }
}
