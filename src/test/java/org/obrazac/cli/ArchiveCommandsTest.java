package org.obrazac.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.obrazac.testing.TimeStampServer;
import org.obrazac.testing.Workbooks;

/** The commands that an archive runs over its folders. */
class ArchiveCommandsTest {
    @TempDir
    Path folder;

    private static int call(Object... arguments) {
        PrintWriter nowhere = new PrintWriter(new StringWriter());
        return Main.run(Arrays.stream(arguments).map(Object::toString).toArray(String[]::new), nowhere, nowhere);
    }

    private void compute(Path into) throws IOException {
        String job =
                "Job|952-1/26\nCadastral municipality|Vračar\nDate|1. 3. 2026\n\nParcel|Point|Y|X\nA|1|0|0\n|2|0|10\n|3|12|0\n";
        assertThat(call("compute", Workbooks.write(folder.resolve("a.xlsx"), job), "--out", into))
                .isZero();
    }

    /** The rows below the headings, each as its cells' texts. */
    private static List<List<String>> rows(Path register) throws IOException {
        List<List<String>> rows = new ArrayList<>();
        try (XSSFWorkbook book = new XSSFWorkbook(Files.newInputStream(register))) {
            book.getSheetAt(0).forEach(row -> {
                List<String> cells = new ArrayList<>();
                row.forEach(cell -> cells.add(cell.toString()));
                rows.add(cells);
            });
        }
        return rows.stream()
                .filter(row -> !row.isEmpty() && row.get(0).endsWith(".pdf"))
                .toList();
    }

    @Test
    void theRegisterHasARowForEachProtocolAndSubfoldersOnRequest() throws Exception {
        Path archive = folder.resolve("archive");
        compute(archive);
        compute(archive.resolve("2026"));
        Files.writeString(archive.resolve("2026/b.pdf"), "no PDF");
        assertThat(call("verify", archive)).isZero();
        assertThat(rows(archive.resolve("protocol-register.xlsx"))).hasSize(1);

        assertThat(call("verify", archive, "--recursive", "--out", folder)).isEqualTo(2);
        List<List<String>> rows = rows(folder.resolve("protocol-register.xlsx"));
        assertThat(rows).hasSize(3);
        assertThat(rows.get(0))
                .contains(Path.of("2026", "a.pdf").toString(), "952-1/26", "Vračar", "1. 3. 2026", "verified")
                .anyMatch(cell -> cell.endsWith("(Computed by)"));
        assertThat(rows.get(1)).contains("CANNOT BE CHECKED");
    }

    @Test
    void aFolderIsExtendedFromTheNewestCopyOfEachProtocol() throws Exception {
        Path archive = folder.resolve("archive");
        compute(archive);
        try (TimeStampServer server = new TimeStampServer()) {
            for (int year = 0; year < 2; year++) {
                assertThat(call("extend", archive, "--tsa", server.url("good"))).isZero();
            }
        }
        assertThat(call("verify", archive)).isZero();
        List<List<String>> rows = rows(archive.resolve("protocol-register.xlsx"));
        assertThat(rows.stream().map(row -> row.get(0))).containsExactly("a-2.extended.pdf", "a.extended.pdf", "a.pdf");
        assertThat(rows.get(0))
                .contains(LocalDate.now(ZoneOffset.UTC).plusDays(30).toString());
    }
}
