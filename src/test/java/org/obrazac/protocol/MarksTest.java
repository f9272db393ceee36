package org.obrazac.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.obrazac.report.Report;
import org.obrazac.report.Section;
import org.obrazac.testing.Rendered;
import org.obrazac.testing.Workbooks;
import org.obrazac.text.Language;

/** What the pages mark, and that templates do not feel it. */
class MarksTest {
    private static final String PARCEL = "Parcel|Point|Y|X\n7/1|1|0|0\n|2|0|10\n|3|12|0\n";

    /** The formulas in the heads of tables, and the name of the hash. */
    private static final Set<String> TEMPLATES_OWN =
            Set.of("(14)", "(15)", "2P", "45°", "d·√2·cos", "n+1", "n−1", "SHA-256");

    @ParameterizedTest
    @MethodSource("org.obrazac.testing.Samples#names")
    void noNumberOnASamplesPagesIsUnmarked(String sample) throws Exception {
        List<String> unmarked = Rendered.of(Workbooks.sample(sample)).pages().stream()
                .flatMap(page -> Stream.concat(page.rows().stream(), page.marginRows().stream()))
                .flatMap(row -> row.pieces().stream())
                .filter(piece -> piece.marked() == null)
                .flatMap(piece -> Stream.of(piece.text().split(" ", -1)))
                .filter(word -> word.matches(".*\\d.*"))
                .toList();
        assertThat(unmarked).contains("SHA-256").isSubsetOf(TEMPLATES_OWN);
    }

    private static List<String> marksOf(Rendered rendered) {
        return rendered.pages().stream()
                .flatMap(page -> page.markedTexts().stream())
                .map(marked -> marked.mark().place() + " " + marked.text())
                .toList();
    }

    @Test
    void aMarkIsTheValuesPlace() throws Exception {
        assertThat(marksOf(Rendered.of(PARCEL)))
                .contains(
                        "/headlines/area.of-figure@0/what/area.of-figure:0 7/1",
                        "/headlines/area.of-figure@0/value 60",
                        "/sections/areas@0/data/list/rows/0/cells/parcel 7/1",
                        "/sections/areas@0/data/figures/0/name 7/1",
                        "/input/name a.xlsx",
                        "/page 1");
    }

    private static Rendered shown(Object data, String template, Path folder) throws Exception {
        Files.writeString(folder.resolve("own.ftlx"), "<section><p>" + template + "</p></section>");
        Report report = new Report(
                Language.ENGLISH,
                true,
                true,
                List.of(),
                0,
                any -> "",
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(new Section("own", data)),
                0,
                false);
        return Rendered.of(report, Protocol.COMPUTATION, folder);
    }

    private record Row(String name, BigDecimal y, String remark) {}

    private record Data(List<Row> rows) {}

    @Test
    void textsAndNumbersKeepTheirTypesInRecordsAndMapsAlike(@TempDir Path folder) throws Exception {
        Map<String, Object> row = new HashMap<>(Map.of("name", "stub", "y", new BigDecimal("2.50")));
        row.put("remark", null);
        String template = """
                <#list data.rows as r>${r.name?is_string?c} ${r.y?is_number?c} ${(r.name == "stub")?c} ${r.name?length}
                ${r.y * 2} ${r.remark!"none"} ${r?has_content?c} ${r.name + "s"} <span class="${r.name}">${r.name?cap_first}</span>
                ${signed(r.y)} ${data.rows?size}</#list>""";
        for (Object data : List.of(
                new Data(List.of(new Row("stub", new BigDecimal("2.50"), null))), Map.of("rows", List.of(row)))) {
            Rendered rendered = shown(data, template, folder);
            assertThat(rendered.lines()).contains("true true true 4 5.00 none true stubs Stub +2.50 1");
            assertThat(marksOf(rendered))
                    .filteredOn(mark -> mark.startsWith("/sections"))
                    .containsExactly(
                            "/sections/own@0/data/rows/0/name Stub",
                            "/sections/own@0/data/rows/0/y +2.50",
                            "/sections/own@0/data/rows/size 1");
        }
    }
}
