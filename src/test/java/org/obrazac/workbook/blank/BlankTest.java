package org.obrazac.workbook.blank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.obrazac.engine.Cover;
import org.obrazac.forms.Forms;
import org.obrazac.job.Outcome;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Grid;
import org.obrazac.testing.SampleForms;
import org.obrazac.testing.Samples;
import org.obrazac.testing.Workbooks;
import org.obrazac.text.AngleUnit;
import org.obrazac.text.Json;
import org.obrazac.text.Language;
import org.obrazac.workbook.xlsx.Paper;

/** Our own layout must change no result and cause no finding. */
class BlankTest {
    private static final String POINTS = """
            == Points
            Point|Y|X
            A|1000|1000
            B|1000|1100
            """;

    static List<String> samples() throws IOException {
        return Samples.names();
    }

    private static Stream<Grid> blanks(Language language) {
        return Forms.blanks().stream()
                .map(blank -> blank.sheet(Cover.inHead(), language, null).grid());
    }

    private static Outcome compute(Stream<Grid> grids) {
        return Outcome.of(new Book(grids.toList(), List.of()));
    }

    /** The result without what names a cell. */
    private static String figures(Outcome outcome) throws IOException {
        Map<String, Object> json = Json.read(outcome.computation().json());
        json.remove("reading");
        json.put(
                "findings",
                outcome.list("/findings").stream()
                        .map(finding -> finding.get("code"))
                        .toList());
        return Json.write(json).replaceAll("![A-Z]+\\d+", "");
    }

    @ParameterizedTest
    @MethodSource("samples")
    void aSampleTypedIntoTheFormsGivesWhatItsBareTablesGive(String name) throws IOException {
        String text = Workbooks.sample(name);
        String bare = figures(Outcome.of(text));
        for (Language language : Language.values()) {
            List<FormSheet> forms = SampleForms.of(text, language);
            Outcome dressed = compute(forms.stream().map(FormSheet::grid));
            assertThat(figures(dressed))
                    .as("%s %s", language, dressed.findings())
                    .isEqualTo(bare);
            for (FormSheet form : forms) {
                assertThat(dressed.computation().edits().cells())
                        .as("columns added to %s", form.name())
                        .filteredOn(cell -> cell.ref().sheet().equals(form.name())
                                && cell.ref().column() >= form.widths().size())
                        .isEmpty();
            }
        }
    }

    /** As when a form is filled by hand, or a filled one is copied to another workbook. */
    @ParameterizedTest
    @MethodSource("samples")
    void resultsThatAreTypedIntoTheirColumnsStopNothing(String name) {
        Language language = List.of(Language.values()).get(Math.floorMod(name.hashCode(), Language.values().length));
        List<Grid> grids = SampleForms.of(Workbooks.sample(name), language).stream()
                .map(FormSheet::grid)
                .toList();
        Map<CellRef, Cell> results = new HashMap<>();
        compute(grids.stream())
                .computation()
                .cells()
                .forEach(cell -> results.put(cell.ref(), cell.content().asCell()));
        assertThat(compute(grids.stream().map(grid -> grid.with(results))).findings())
                .noneMatch(finding -> finding.startsWith("heading") || finding.startsWith("column"));
    }

    @ParameterizedTest
    @EnumSource
    void formsThatAreLeftEmptyChangeNothing(Language language) {
        Outcome outcome = compute(Stream.concat(blanks(language), Workbooks.book(POINTS).grids().stream()));
        assertThat(outcome.findings()).isEmpty();
        assertThat(outcome.passed()).isTrue();
    }

    @ParameterizedTest
    @EnumSource
    void everyFormFitsOnePageAcrossAtSevenTenthsOfItsSize(Language language) {
        assertThat(Forms.blanks())
                .allSatisfy(blank -> assertThat(
                                blank.sheet(Cover.inHead(), language, null).width())
                        .as(blank.name())
                        .isBetween(Paper.UPRIGHT, Paper.SIDEWAYS * 10 / 7));
    }

    /** 100 m at 30° below the horizon are 86.60 m, and 50 gon are 45°. */
    @ParameterizedTest
    @CsvSource({
        ", °|′|″, -30|0|0, 86.60",
        ", °|′|″, -30 00 00, 86.60",
        ", °|′|″, 50 gon, 70.71",
        ", g|c|cc, 50|0|0, 70.71",
        ", g|c|cc, 33.3333, 86.60",
        "GON, , 50, 70.71",
        "DMMSS, , 29.5960001, ",
        "DMMSS, , 29.5959, 86.60",
        ", g|′|″, 50|0|0, "
    })
    void anAngleIsTypedInItsPartsOrWhole(AngleUnit unit, String heading, String angle, String length) {
        Blank blank = Forms.blanks().stream()
                .filter(each -> each.name().equals("slopes"))
                .findFirst()
                .orElseThrow();
        FormSheet form = blank.sheet(Cover.inHead(), Language.ENGLISH, unit);
        int numbers = form.repeatedRows().orElseThrow().getLastRow();
        Grid grid = form.grid();
        type(grid, numbers + 1, 0, "A|B|100.01||" + angle);
        if (heading != null) {
            type(grid, numbers - 1, 4, heading);
        }
        Outcome outcome = compute(Stream.of(grid));
        assertThat(outcome.refused()).as("%s", outcome.findings()).isEqualTo(length == null);
        if (length != null) {
            assertThat(outcome.findings()).isEmpty();
            assertThat(outcome.number("/slopes/0/length").doubleValue())
                    .isCloseTo(Double.parseDouble(length) + 0.01, within(0.006));
        }
    }

    /** Rows are typed from the top, and a row after ^ into the last row of the footer. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        conditions     # (1)|1;(2)|1;(3)|1;^|-6                               # /conditionTables/0/pvv  # 12
        conditions     # (1)|1;(2)|1;(3)|1                               # /conditionTables/0/normals/0/0  # 3
        normals        # I|2|1|||||||||-4;II|1|2|||||||||-5                   # /conditionTables/0/correlates/1 # 2
        recapitulation # 1|100|100;2|300|300                                  # /controlGroups/0/doubleArea # 400
        control-group  # 1|7456000|4962000;2|7456000|4962030;3|7456040|4962000 # /controlGroups/0/area # 600
        levelling-line # R1|||||100;R2|1.5|1;R3|-0.5|1|||101                  # /levellingLines/0/misclosure # 0
        traverse       # 1|||||90|0|0|50|||||0|0;2;;Traverse|2;2|||||0|0|0|20;3 # /traverses/1/length # 20
        """)
    void aFormComputesAboveItsFooterAndAmongEmptyOnes(String name, String rows, String pointer, BigDecimal expected) {
        for (Language language : Language.values()) {
            Stream<Blank> forms = Forms.blanks().stream()
                    .filter(blank ->
                            language == Language.ENGLISH || blank.name().equals(name));
            Outcome outcome = compute(forms.map(blank -> {
                FormSheet form = blank.sheet(Cover.inHead(), language, null);
                Grid grid = form.grid();
                int row = form.repeatedRows().orElseThrow().getLastRow();
                for (String cells : blank.name().equals(name) ? rows.split(";", -1) : new String[0]) {
                    boolean last = cells.startsWith("^");
                    type(grid, last ? grid.height() - 1 : ++row, last ? 1 : 0, cells.substring(last ? 2 : 0));
                }
                return grid;
            }));
            assertThat(outcome.findings())
                    .filteredOn(finding -> !finding.startsWith("traverse-open"))
                    .isEmpty();
            assertThat(outcome.number(pointer))
                    .as(outcome.computation().json().replaceAll("(?s)\"controls.*?]", ""))
                    .isEqualByComparingTo(expected);
        }
    }

    private static void type(Grid grid, int row, int column, String cells) {
        String[] texts = cells.split("\\|", -1);
        IntStream.range(0, texts.length).forEach(i -> grid.put(row, column + i, Cell.of(texts[i])));
    }
}
