package org.obrazac.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.obrazac.engine.Choices;
import org.obrazac.engine.Computation;
import org.obrazac.engine.limits.Limits;
import org.obrazac.forms.Forms;
import org.obrazac.job.Obrazac;
import org.obrazac.job.Options;
import org.obrazac.job.Outcome;
import org.obrazac.job.Result;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Layout;
import org.obrazac.table.layout.LayoutJson;
import org.obrazac.testing.Judges;
import org.obrazac.testing.Samples;
import org.obrazac.testing.Workbooks;
import org.obrazac.text.Json;
import org.obrazac.text.Language;
import org.obrazac.text.Problem;
import org.obrazac.text.Text;

/** The parcels, the traverse and their results are those of habits/parts.txt. In a layout here, ' stands for ". */
class LayoutsTest {
    private static final String GERMAN = """
            Festpunkte
            T12|7455702.41|4962388.15
            T101|7456010.26|4962004.73
            T102|7456558.54|4962025.12
            T15|7457214.08|4961820.66

            Lfd.|Punkt|Winkel|||Strecke
            1|T12
            2|T101|215|52|25|14503
            3|1|219|55|33|14998
            4|2|132|24|45|14587
            5|3|224|15|50|14781
            6|T102|141|26|26
            7|T15

            Anzahl|geprüft
            5|ja
            """;

    private static final String GERMAN_TABLES = """
            {'form': 'coordinates', 'sheet': 'S', 'rows': '2:5', 'columns': {'point': 'A', 'y': 'B', 'x': 'C'}},
            {'form': 'traverse', 'sheet': 'S', 'rows': '8:', 'settings': {'traverse': 'Z1', 'linearLimit': [0.004, 0.0003, 0.05]},
             'columns': {'point': 'B', 'angle': {'at': 'C:E', 'unit': 'dms', 'side': 'right'}, 'length': {'at': 'F', 'unit': 'cm'}}}
            """;

    private static final String FOREIGN = "Obj|Nr|Rechts|Hoch\n{FIRST}\n{REST}";
    private static final String FOREIGN_TABLE =
            "{'form': 'areas', 'sheet': 'S', 'rows': '2:6', 'columns': {'parcel': 'A', 'point': 'B', 'y': 'C', 'x': 'D'}}";

    @TempDir
    Path folder;

    private Options options;
    private int files;

    @BeforeEach
    void setUp() {
        options = Options.defaults()
                .withHome(folder.resolve("home"))
                .withOutputFolder(folder.resolve("out"))
                .withLanguage("en")
                .withPdf(false);
    }

    private Path workbook(String text) throws IOException {
        return Workbooks.write(folder.resolve("w" + files++ + ".xlsx"), HabitsTest.expanded(text));
    }

    private Options withLayout(String tables) throws IOException {
        return options.withLayout(Files.writeString(
                folder.resolve("l" + files++ + ".layout"),
                ("{'format': 1, 'tables': [" + tables + "]}").replace('\'', '"')));
    }

    private static Outcome expect(Result result, String expected) {
        assertThat(result.status()).as(result.summary()).isEqualTo(Result.Status.PASSED);
        Outcome outcome = Outcome.of(result);
        Stream.of(HabitsTest.expanded(expected).split(" ", -1))
                .forEach(word -> HabitsTest.check(outcome, word.split("=", 2)[0], word.split("=", 2)[1]));
        return outcome;
    }

    @Test
    void aLayoutReadsForeignHeadingsAndItsFilledCopyAgain() throws IOException {
        Obrazac obrazac = new Obrazac(withLayout(GERMAN_TABLES));
        Result first = obrazac.compute(workbook(GERMAN));
        expect(
                first,
                "{POINTS} traverses/0/name=Z1 reading/tables/1/range=B7:F14 reading/tables/1/columns/1/side=right reading/tables/1/columns/2/unit=cm");
        assertThat(obrazac.compute(first.files().get(0)).json()).isEqualTo(first.json());
    }

    @Test
    void aProtocolCarriesItsLayout() throws IOException {
        Options chosen = withLayout(GERMAN_TABLES);
        Path pdf = new Obrazac(chosen.withPdf(true))
                .compute(workbook(GERMAN))
                .files()
                .get(1);
        Result verified = new Obrazac(options.withHome(folder.resolve("elsewhere"))).verify(pdf);
        assertThat(verified.status()).as(verified.summary()).isEqualTo(Result.Status.PASSED);
        assertThat(Judges.text(Files.readAllBytes(pdf)))
                .contains("How the workbook was read, by a layout", "F = Length [cm]");
    }

    @Test
    void headingsCountForNothingAndTheRestIsListed() throws IOException {
        Path file = workbook("Parcela|Tačka|X|Y\n{FIRST}\n{REST}\n== Staro\n{HEAD}\n{SECOND}");
        Outcome outcome = expect(
                new Obrazac(withLayout(FOREIGN_TABLE)).compute(file),
                "{ONE} reading/tables/0/columns/2/id=y reading/leftOut/0/range=A1:D5");
        assertThat(outcome.findings()).containsExactly("table-not-in-layout Staro!A1");
    }

    @Test
    void rowsMayNameEachSidesFarEnd() throws IOException {
        String tables =
                "{'form': 'traverse', 'rows': '1:', 'columns': {'point': 'A', 'to': 'B', 'bearing': {'at': 'C', 'unit': 'gon'}, 'length': 'D', 'y': 'E', 'x': 'F'}}";
        Obrazac obrazac = new Obrazac(withLayout(tables));
        String square = "points=3 points/0/x=1100 points/1/y=1050 points/2/x=1000 traverses/0/fd=0";
        expect(obrazac.compute(workbook("A|B|0|100|1000|1000\nB|C|100|50\nC|D|200|100\nD|A|300|50")), square);
        expect(obrazac.compute(workbook("A||||1000|1000\n|B|0|100\n|C|100|50\n|D|200|100\n|A|300|50")), square);
        assertThat(Outcome.of(obrazac.compute(workbook("A|B|0|100|1000|1000\nC|D|100|50")))
                        .findings())
                .contains("side-ends-elsewhere S!B1");
    }

    @Test
    void aRowBeyondTheLayoutIsPointedOut() throws IOException {
        Result result = new Obrazac(withLayout(FOREIGN_TABLE.replace("2:6", "2:5"))).compute(workbook(FOREIGN));
        assertThat(Outcome.of(result).findings()).containsExactly("row-beyond-layout S!A6");
    }

    @Test
    void aListWithoutHeadingsKeepsItsLineNumbers() throws IOException {
        Path list = Files.writeString(folder.resolve("list.txt"), "a 0 0 p\nb 0 10 p\nc 30 10 p\nd 30 0 p\n");
        expect(
                new Obrazac(
                                withLayout(
                                        "{'form': 'areas', 'rows': '1:4', 'columns': {'point': 'A', 'y': 'B', 'x': 'C', 'parcel': 'D'}}"))
                        .compute(list),
                "figures/0/area=300");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "'areas';'parcels';layout-word-unknown",
                "'S';'T';layout-word-unknown",
                "'y': 'C';'east': 'C';layout-word-unknown",
                "'y': 'C';'y': {'at': 'C', 'units': 'cm'};layout-word-unknown",
                "'y': 'C';'y': {'at': 'C', 'unit': 'gon'};layout-word-unknown",
                "'y': 'C';'y': {'at': 'C', 'side': 'right'};layout-word-unknown",
                "'y': 'C';'y': 'D';layout-column-twice",
                "'y': 'C';'y': 3;layout-faulty",
                "'point': 'B', ;``;layout-column-missing",
                "2:6;6:2;layout-faulty",
                "2:6;60:;layout-rows-empty",
                "'rows';rows;layout-unreadable"
            })
    void aFaultyLayoutIsRefused(String right, String wrong, String code) throws IOException {
        Result result = new Obrazac(withLayout(FOREIGN_TABLE.replace(right, wrong))).compute(workbook(FOREIGN));
        assertThat(Outcome.of(result).findings()).containsExactly(code);
    }

    @Test
    void aSavedLayoutAppliesToTheSameHeadingsAnywhere() throws IOException {
        assertThat(new Obrazac(withLayout(FOREIGN_TABLE))
                        .saveLayout(workbook(FOREIGN))
                        .files())
                .singleElement()
                .matches(file -> file.startsWith(folder.resolve("home/layouts")));
        Obrazac obrazac = new Obrazac(options);
        Result later = obrazac.compute(workbook("== Neu\nAuftrag 17\n\n" + FOREIGN + "\n{SECOND}"));
        expect(later, "{TWO}");
        assertThat(later.summary()).contains("The saved layout");
        assertThat(obrazac.compute(workbook(FOREIGN.replace("Rechts|Hoch", "Hoch|Rechts")))
                        .status())
                .isEqualTo(Result.Status.REFUSED);
        expect(obrazac.compute(workbook("{HEAD}\n{FIRST}\n{REST}")), "{ONE}");

        new Obrazac(withLayout(FOREIGN_TABLE.replace("'y': 'C', 'x': 'D'", "'y': 'D', 'x': 'C'")))
                .saveLayout(workbook(FOREIGN));
        assertThat(Outcome.of(obrazac.compute(workbook(FOREIGN))).findings()).containsExactly("layouts-rival");
    }

    @Test
    void aSavedLayoutFollowsALongerListAboveItsTraverse() throws IOException {
        new Obrazac(withLayout(GERMAN_TABLES)).saveLayout(workbook(GERMAN));
        expect(
                new Obrazac(options)
                        .compute(workbook(GERMAN.replace(
                                "Festpunkte\n", "Festpunkte\nT1|7455000.10|4962000.20\nT2|7455100.10|4962100.20\n"))),
                "{POINTS}");
    }

    static List<String> samples() throws IOException {
        return Samples.names();
    }

    /** Every form can be placed by a layout. */
    @ParameterizedTest
    @MethodSource("samples")
    void aSamplesDraftReadsAsItsHeadingsDo(String name) throws IOException {
        Path draft =
                new Obrazac(options).draftLayout(Samples.file(name)).files().get(0);
        assertThat(withoutReading(new Obrazac(options.withLayout(draft)).compute(Samples.file(name))))
                .isEqualTo(withoutReading(new Obrazac(options).compute(Samples.file(name))));
    }

    private static String withoutReading(Result result) throws IOException {
        Map<String, Object> json = Json.read(result.json());
        json.remove("reading");
        return Json.write(json);
    }

    /** The message for a sheet that is not understood leads to the draft, so the draft must not misread it. */
    @ParameterizedTest(name = "{0}")
    @MethodSource("org.obrazac.table.HabitsTest#habits")
    void aDraftReadsAsTheHeadingsDoOrIsRefused(String about, String expected, String sheet) {
        Book book = Workbooks.book(sheet);
        Choices choices = new Choices(Language.ENGLISH, null, any -> true);
        Layout layout;
        try {
            layout = LayoutJson.read(Computation.draftLayout(book, Forms.ALL, choices));
        } catch (Problem undecided) {
            assertThat(expected).as(about).startsWith("stop");
            return;
        }
        Computation placed =
                Computation.run(book, Forms.ALL, new Choices(Language.ENGLISH, null, any -> true, Limits.NONE, layout));
        assertThat(placed.findings().refused())
                .as("%s: %s", about, placed.worded().results())
                .isEqualTo(expected.startsWith("stop"));
        assertThat(placed.headlines().stream().map(line -> Text.of(line.value(), Language.ENGLISH)))
                .containsExactlyElementsOf(Computation.run(book, Forms.ALL, choices).headlines().stream()
                        .map(line -> Text.of(line.value(), Language.ENGLISH))
                        .toList());
    }

    @Test
    void aDraftOfAnUnknownSheetListsItsHeadings() throws IOException {
        Result draft = new Obrazac(options).draftLayout(workbook(FOREIGN));
        expect(draft, "tables/0/rows=2: tables/0/undecided/C=Rechts");
        assertThat(Outcome.of(new Obrazac(options.withLayout(draft.files().get(0))).compute(workbook(FOREIGN)))
                        .findings())
                .containsExactly("layout-undecided");
    }
}
