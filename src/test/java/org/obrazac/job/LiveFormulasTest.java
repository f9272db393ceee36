package org.obrazac.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Workbook;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.obrazac.clerk.Trial;
import org.obrazac.engine.Choices;
import org.obrazac.engine.formulas.LiveFormulas;
import org.obrazac.engine.run.Engine;
import org.obrazac.engine.run.WorkbookRun;
import org.obrazac.forms.Forms;
import org.obrazac.input.InputFile;
import org.obrazac.protocol.Fonts;
import org.obrazac.sheet.CellRef;
import org.obrazac.testing.Calc;
import org.obrazac.testing.Samples;
import org.obrazac.testing.Workbooks;
import org.obrazac.text.Language;
import org.obrazac.text.Problem;

/** LibreOffice works out the formulas of filled workbooks whose inputs were edited, and must give what a new computation gives. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class LiveFormulasTest {
    /** Others can be tried with {@code -Dseed}. */
    private static final long SEED = Long.getLong("seed", 27);

    private static final String WORKINGS = "Međurezultati!";

    /** The core solves these, so that only their checks are formulas. */
    private static final Set<String> SOLVED =
            Set.of("height network", "conditions", "normal equations", "triangulation", "Helmert");

    /** @param followed whether all of its results must follow the edit */
    private record Job(String name, boolean followed, Path filled, Path edited, Path computedAgain) {
        @Override
        public String toString() {
            return name;
        }
    }

    private final List<Job> jobs = new ArrayList<>();
    private Path recalculated;

    private static Path fill(Path file, Path folder) {
        Result result = new Obrazac(
                        Options.defaults().withPdf(false).withFormulas(true).withOutputFolder(folder))
                .compute(file);
        assertThat(result.files()).as(file + " " + result.json()).isNotEmpty();
        return result.files().get(0);
    }

    @BeforeAll
    void fillEditAndRecalculate(@TempDir Path folder) throws Exception {
        Map<String, String> texts = new LinkedHashMap<>();
        for (String name : Samples.names()) {
            texts.put("sample " + name, Workbooks.sample(name));
        }
        texts.putAll(Trial.unworked(SEED));
        texts.putAll(officesWays());
        for (Map.Entry<String, String> text : texts.entrySet()) {
            String name = text.getKey();
            Path filled = fill(Workbooks.write(folder.resolve(name + ".xlsx"), text.getValue()), folder);
            Set<CellRef> inputs = inputsFollowed(filled);
            Path edited = Workbooks.edit(
                    Files.copy(filled, folder.resolve(name + " edited.xlsx")),
                    workbook -> edit(workbook, inputs, new Random(SEED)));
            jobs.add(new Job(
                    name, !name.startsWith("sample") && !SOLVED.contains(name), filled, edited, fill(edited, folder)));
        }
        recalculated = Calc.recalculate(
                jobs.stream().flatMap(job -> Stream.of(job.filled, job.edited)).toList(), "xlsx", "sr-Latn-RS", folder);
    }

    /** A traverse whose angles are typed in one cell each, as a function writes their degrees, minutes and seconds. */
    private static String traverse(String unit, String headings, Function<int[], String> angle) {
        Object[] angles = Stream.of(
                        new int[] {145, 48, 56},
                        new int[] {143, 37, 40},
                        new int[] {225, 7, 43},
                        new int[] {137, 12, 38},
                        new int[] {157, 49, 27},
                        new int[] {246, 43, 59})
                .map(angle)
                .toArray();
        return ("#Tačka|Prelomni ugao" + unit + "|Dužina|Y|X|" + headings + """

                'T12|||7455702.41|4962388.15
                'T101|%s|145.04|7456010.26|4962004.73
                '1|%s|149.96
                '2|%s|145.87
                '3|%s|144.81
                '4|%s|165.51
                'T102|%s||7456688.54|4962095.12
                'T15|||7457214.08|4961820.66
                """).formatted(angles);
    }

    private static Map<String, String> officesWays() {
        return Map.of(
                "angles as texts",
                traverse("", "Direkcioni ugao|Δy|Δx", dms -> dms[0] + "°" + dms[1] + "'" + dms[2] + "\""),
                "packed angles",
                traverse(
                        " [d.mmss]",
                        "Direkcioni ugao [d.mmss]|Δy +|Δy −|Δx +|Δx −",
                        dms -> BigDecimal.valueOf(dms[0] * 10_000L + dms[1] * 100L + dms[2], 4)
                                .toPlainString()),
                "gons",
                traverse(
                        " [gon]",
                        "Direkcioni ugao [gon]|Δy|Δx",
                        dms -> BigDecimal.valueOf(Math.round((dms[0] * 3600 + dms[1] * 60 + dms[2]) / 0.324), 4)
                                .toPlainString()),
                "millimetres of state coordinates",
                """
                        #Parcela|Tačka|Y|X|2P|ha|a|m²
                        12|1|7456010.713|4958020.361
                        |2|7456321.457|4958101.879
                        |3|7456288.132|4958520.374
                        |4|7455980.999|4958444.008
                        """,
                "sample with a blunder in an angle",
                traverse(
                        "",
                        "Direkcioni ugao [°]|′|″",
                        dms -> (dms[0] == 225 ? 227 : dms[0]) + " " + dms[1] + " " + dms[2]),
                "hvats",
                """
                        Jedinica dužine|hvat
                        #Parcela|Tačka|Y|X|Površina
                        12|1|-1010.71|8020.36
                        |2|-1021.45|8101.87
                        |3|-988.13|8120.37
                        """);
    }

    static Set<CellRef> inputsFollowed(Path file) throws IOException, Problem {
        WorkbookRun run = new Engine(Forms.ALL, new Choices(Language.ENGLISH, null, Fonts::canPrint))
                .run(InputFile.open(Files.readAllBytes(file)));
        return LiveFormulas.of(run.computation(), run.values()).watch().followed().stream()
                .sorted(Comparator.comparing(CellRef::sheet)
                        .thenComparing(CellRef::row)
                        .thenComparing(CellRef::column))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Moves a third of the inputs by a unit of their last digit, as a corrected reading does. Equal numbers stay equal, as a shared corner must. */
    static void edit(Workbook workbook, Set<CellRef> inputs, Random random) {
        Map<Object, Boolean> chosen = new HashMap<>();
        for (CellRef ref : inputs) {
            Cell cell = Workbooks.cell(workbook, ref.sheet() + "!" + ref.a1());
            if (cell.getCellType() == CellType.STRING) {
                if (random.nextInt(3) == 0) {
                    cell.setCellValue(Pattern.compile("\\d(?=\\D*$)")
                            .matcher(cell.getStringCellValue())
                            .replaceFirst(digit -> digit.group().equals("1") ? "2" : "1"));
                }
            } else if (cell.getCellType() == CellType.NUMERIC) {
                BigDecimal number =
                        BigDecimal.valueOf(cell.getNumericCellValue()).stripTrailingZeros();
                boolean seconds = inputs.contains(ref.right(-1))
                        && inputs.contains(ref.right(-2))
                        && number.doubleValue() < 59
                        && !inputs.contains(ref.right(1));
                if ((number.scale() > 1 || seconds)
                        && chosen.computeIfAbsent(number, any -> chosen.isEmpty() || random.nextInt(3) == 0)) {
                    BigDecimal unit = BigDecimal.ONE.movePointLeft(Math.max(0, number.scale()));
                    cell.setCellValue(
                            (number.toPlainString().matches(".*[59]") ? number.subtract(unit) : number.add(unit))
                                    .doubleValue());
                }
            }
        }
    }

    private List<Job> jobs() {
        return jobs;
    }

    @ParameterizedTest
    @CsvSource({"balancing, Spisak površina!F7", "control-group, K1 rekapitulacija!D11", "traverse, Sve tačke!B8"})
    void theGeneratedSheetsFollowToo(String sample, String cell) throws IOException {
        FilledWorkbook edited = FilledWorkbook.read(recalculated.resolve("sample " + sample + " edited.xlsx"));
        assertThat(edited.changed()).isTrue();
        assertThat(edited.formulas()).containsKey(cell);
        assertThat(edited.struck()).doesNotContain(cell);
    }

    @Test
    void aControlFailsByItsFormulasAfterABlunder(@TempDir Path folder) throws Exception {
        Path filled =
                fill(Workbooks.write(folder.resolve("job.xlsx"), officesWays().get("gons")), folder);
        assertThat(FilledWorkbook.read(filled).values()).containsEntry(WORKINGS + "E5", "slaže se");
        Workbooks.edit(filled, workbook -> Workbooks.cell(workbook, "S!C4").setCellValue(159.96));
        FilledWorkbook edited = FilledWorkbook.read(
                Calc.recalculate(List.of(filled), "xlsx", "en-US", folder).resolve(filled.getFileName()));
        assertThat(edited.values())
                .containsEntry(WORKINGS + "E4", "slaže se")
                .containsEntry(WORKINGS + "E5", "NE SLAŽE SE");
    }

    @ParameterizedTest
    @MethodSource("jobs")
    void anUntouchedWorkbookKeepsEveryFigure(Job job) throws IOException {
        FilledWorkbook again = FilledWorkbook.read(recalculated.resolve(job.filled.getFileName()));
        assertThat(again.changed()).isFalse();
        assertThat(again.differences(FilledWorkbook.read(job.filled), cell -> true))
                .isEmpty();
        assertThat(FilledWorkbook.read(job.filled).formulas().values())
                .filteredOn(formula -> formula.length() > 400)
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("jobs")
    void afterAnEditEachFigureIsRightOrLooksOutOfDate(Job job) throws IOException {
        FilledWorkbook edited = FilledWorkbook.read(recalculated.resolve(job.edited.getFileName()));
        FilledWorkbook expected = FilledWorkbook.read(job.computedAgain);
        assertThat(edited.reshaped()).isFalse();
        // A new computation may need other workings, in other rows.
        boolean sameWorkings =
                edited.formulas().keySet().equals(expected.formulas().keySet());
        assertThat(edited.differences(
                        expected,
                        cell -> edited.values().containsKey(cell)
                                && !edited.struck().contains(cell)
                                && (!cell.startsWith(WORKINGS) || sameWorkings)))
                .isEmpty();
        if (job.followed) {
            assertThat(edited.changed()).isTrue();
            assertThat(edited.struck())
                    .filteredOn(cell -> cell.startsWith("S!"))
                    .isEmpty();
            assertThat(edited.differences(FilledWorkbook.read(job.filled), edited.formulas()::containsKey))
                    .hasSizeGreaterThan(2);
        }
    }
}
