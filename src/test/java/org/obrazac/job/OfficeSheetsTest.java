package org.obrazac.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellAddress;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.obrazac.testing.Workbooks;
import org.obrazac.text.Json;

/**
 * Simulated sheets in {@code src/test/resources/offices}, model-written without a look at our headings. Beside each stands what an
 * independent computation gave: {@code expect} is a part of the JSON result, {@code within} has the tolerances by key, {@code filled} the
 * numbers that cells of the first sheet must get, and {@code otherwise} allows a stop or a warning at a cell instead.
 */
public class OfficeSheetsTest {
    private static final Path FOLDER = Path.of("src/test/resources/offices");

    @TempDir
    Path folder;

    public static List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".json"))
                    .map(name -> name.replace(".json", ""))
                    .sorted()
                    .toList();
        }
    }

    private static Map<String, Object> expectationOf(String name) throws IOException {
        return Json.read(Files.readString(FOLDER.resolve(name + ".json")));
    }

    public static Path inputOf(String name) throws IOException {
        return FOLDER.resolve((String) expectationOf(name).get("input"));
    }

    @ParameterizedTest
    @MethodSource("names")
    void givesItsFiguresAndSoDoesItsFilledCopy(String name) throws IOException {
        Map<String, Object> expectation = expectationOf(name);
        Options options = Options.defaults()
                .withOutputFolder(folder)
                .withHome(folder.resolve("home"))
                .withPdf(false);
        if (expectation.get("points") instanceof String points) {
            options = options.withPoints(FOLDER.resolve(points));
        }
        Result result = new Obrazac(options).compute(inputOf(name));
        if (isExcused(expectation, result)) {
            return;
        }
        if (expectation.containsKey("proposed")) {
            assertThat(result.findings()).extracting(Result.Notice::code).contains("reading-proposed");
            options = options.withLayout(
                    new Obrazac(options).proposeLayout(inputOf(name)).files().get(0));
            result = new Obrazac(options).compute(inputOf(name));
        }
        assertFigures(expectation, result);
        Path filled = result.files().get(0);
        assertCells(expectation, filled);
        assertFigures(expectation, new Obrazac(options).compute(filled));
    }

    private static boolean isExcused(Map<String, Object> expectation, Result result) {
        List<String> allowed =
                "warn".equals(expectation.get("otherwise")) ? List.of("error", "warning") : List.of("error");
        return expectation.containsKey("otherwise")
                && result.findings().stream()
                        .anyMatch(finding -> finding.cell() != null && allowed.contains(finding.severity()));
    }

    private static void assertFigures(Map<String, Object> expectation, Result result) throws IOException {
        assertThat(BigDecimal.valueOf(result.status().exitCode()))
                .as(result.summary())
                .isEqualTo(expectation.get("exit"));
        assertThat(holds(expectation.get("expect"), Json.read(result.json()), "", expectation))
                .as(result.json())
                .isTrue();
    }

    private static void assertCells(Map<String, Object> expectation, Path filled) throws IOException {
        if (expectation.get("filled") instanceof Map<?, ?> cells) {
            try (Workbook workbook = Workbooks.open(filled)) {
                cells.forEach((address, number) -> {
                    CellAddress at = new CellAddress((String) address);
                    double written = workbook.getSheetAt(0)
                            .getRow(at.getRow())
                            .getCell(at.getColumn())
                            .getNumericCellValue();
                    assertThat(holds(number, BigDecimal.valueOf(written), "filled", expectation))
                            .as("%s = %s", address, written)
                            .isTrue();
                });
            }
        }
    }

    /** Objects in a list may stand in any order. */
    private static boolean holds(Object wanted, Object found, String key, Map<String, Object> expectation) {
        if (wanted instanceof Map<?, ?> members) {
            return found instanceof Map<?, ?> object
                    && members.entrySet().stream()
                            .allMatch(member -> holds(
                                    member.getValue(),
                                    object.get(member.getKey()),
                                    (String) member.getKey(),
                                    expectation));
        }
        if (wanted instanceof List<?> items) {
            return found instanceof List<?> list
                    && IntStream.range(0, items.size())
                            .allMatch(i -> items.get(i) instanceof Map
                                    ? list.stream().anyMatch(item -> holds(items.get(i), item, key, expectation))
                                    : list.size() == items.size()
                                            && holds(items.get(i), list.get(i), key, expectation));
        }
        if (wanted instanceof BigDecimal number && found instanceof BigDecimal other) {
            BigDecimal tolerance = expectation.get("within") instanceof Map<?, ?> within
                            && within.get(key) instanceof BigDecimal allowed
                    ? allowed
                    : BigDecimal.ZERO;
            return number.subtract(other).abs().compareTo(tolerance) <= 0;
        }
        return wanted.equals(found);
    }
}
