package org.obrazac.engine.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.obrazac.engine.run.StoredJobs.CHOICES;
import static org.obrazac.engine.run.StoredJobs.ENGINE;
import static org.obrazac.engine.run.StoredJobs.bytes;
import static org.obrazac.engine.run.StoredJobs.codes;
import static org.obrazac.engine.run.StoredJobs.input;
import static org.obrazac.engine.run.StoredJobs.ofOtherRelease;
import static org.obrazac.engine.run.StoredJobs.replaced;
import static org.obrazac.engine.run.StoredJobs.tablesOf;
import static org.obrazac.engine.run.StoredJobs.worded;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.obrazac.engine.Choices;
import org.obrazac.engine.Computation;
import org.obrazac.engine.limits.Limits;
import org.obrazac.engine.points.GridFiles;
import org.obrazac.forms.Forms;
import org.obrazac.input.InputFile;
import org.obrazac.input.PointList;
import org.obrazac.job.OfficeSheetsTest;
import org.obrazac.protocol.Fonts;
import org.obrazac.protocol.Protocol;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Layout;
import org.obrazac.table.HabitsTest;
import org.obrazac.table.layout.LayoutJson;
import org.obrazac.table.read.Contents;
import org.obrazac.table.read.Decision;
import org.obrazac.table.read.Rereader;
import org.obrazac.table.read.Table;
import org.obrazac.table.recognition.Search;
import org.obrazac.table.stored.ReadingClaims;
import org.obrazac.table.stored.ReadingDifferences;
import org.obrazac.table.stored.StoredTables;
import org.obrazac.testing.Rendered;
import org.obrazac.testing.Samples;
import org.obrazac.testing.Workbooks;
import org.obrazac.text.Json;
import org.obrazac.text.Language;
import org.obrazac.text.Problem;
import org.obrazac.text.Resources;
import org.obrazac.workbook.WorkbookFile;

/** Stored tables give their run's result again, and match their input, in this release and in one with other words. */
class StoredTablesTest {
    /** That of the parcel FIRST and REST in habits/parts.txt. */
    private static final String AREA = "3460.61325";

    @TempDir
    Path folder;

    private static Computation roundTrip(Engine engine, InputFile input) throws Problem {
        Computation original = engine.compute(input);
        assertThat(original.findings().refused()).as(original.json()).isFalse();
        byte[] tables = original.readTables();
        assertGivesAgain(original, engine.computeFrom(tables));
        assertThat(worded(engine.mismatches(tables, input))).isEmpty();
        byte[] other = bytes(ofOtherRelease(new String(tables, StandardCharsets.UTF_8)));
        assertThat(worded(engine.mismatches(other, input))).isEmpty();
        assertThat(worded(engine.otherReadings(other, input))).isEmpty();
        return original;
    }

    private static void assertGivesAgain(Computation original, Computation again) throws Problem {
        assertThat(again.json()).isEqualTo(original.json());
        assertThat(again.readTables()).isEqualTo(original.readTables());
        assertThat(again.cells()).isEmpty();
        assertThat(pagesOf(again)).isEqualTo(pagesOf(original));
    }

    private static String pagesOf(Computation computation) throws Problem {
        return Rendered.of(computation.report(), Protocol.COMPUTATION, null).text();
    }

    private static List<String> findingsOf(Computation computation) {
        return computation.findings().all().stream()
                .map(finding -> finding.message().key())
                .toList();
    }

    private static BigDecimal areaOf(Computation computation) throws IOException {
        Map<?, ?> parcel = (Map<?, ?>) ((List<?>) Json.read(computation.json()).get("figures")).get(0);
        return (BigDecimal) parcel.get("area");
    }

    @ParameterizedTest
    @MethodSource("org.obrazac.testing.Samples#names")
    void aSampleAndItsFilledCopy(String sample) throws Exception {
        byte[] file = Files.readAllBytes(Samples.file(sample));
        Engine engine = new Engine(Forms.ALL, new Choices(null, null, Fonts::canPrint));
        roundTrip(engine, InputFile.open(file));
        roundTrip(engine, InputFile.open(engine.run(InputFile.open(file)).filledCopy(false)));
    }

    /** Captions, stated points and readings that were proved are stored too. */
    @ParameterizedTest
    @MethodSource("org.obrazac.job.OfficeSheetsTest#names")
    void anOfficesSheet(String name) throws Exception {
        InputFile input = InputFile.open(Files.readAllBytes(OfficeSheetsTest.inputOf(name)));
        Engine engine = new Engine(Forms.ALL, new Choices(null, null, Fonts::canPrint));
        if (!engine.compute(input).findings().refused()) {
            roundTrip(engine, input);
        }
    }

    static Stream<Arguments> habitsThatRun() {
        return HabitsTest.habits().filter(habit -> !habit.get()[1].toString().startsWith("stop"));
    }

    /** Their merged and struck cells exist only in memory, so they do not pass through a file. */
    @ParameterizedTest(name = "{0}")
    @MethodSource("habitsThatRun")
    void aHabit(String about, String expected, String sheet) throws Problem {
        Book book = Workbooks.book(sheet);
        Computation original = Computation.run(book, Forms.ALL, CHOICES);
        assertGivesAgain(original, ENGINE.computeFrom(original.readTables()));
        Search search = CHOICES.search(Forms.ALL, false);
        Contents stored = StoredTables.parse(original.readTables(), search).contents();
        assertThat(worded(ReadingDifferences.between(stored, new Rereader(stored, book, search).read(), false)))
                .isEmpty();
        assertThat(worded(ReadingClaims.faults(stored, book, search))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "level.gsi",
                "survey.210",
                "survey.gsi",
                "survey.gt7",
                "survey.jxl",
                "survey.m5",
                "survey.raw",
                "survey.sdr"
            })
    void anInstrumentsFileMatchesUnderOtherHeadingsAndNamesOfSheets(String name) throws Problem {
        byte[] file = Resources.bytes("/instruments/" + name);
        Computation original = roundTrip(
                ENGINE, InputFile.open(file, new InputFile.Request(false, Language.SERBIAN_CYRILLIC, null, null)));
        InputFile reworded = InputFile.open(file, new InputFile.Request(false, Language.SLOVENE, null, null));
        String tables = ofOtherRelease(new String(original.readTables(), StandardCharsets.UTF_8));
        assertThat(worded(ENGINE.mismatches(bytes(tables), reworded))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Parcela;Tačka;Y;X\nŠid;1;1.550;0,5\n;2;10,25;0\n;3;10;20,75\n",
                "1 7456000.25 4962000.75\n2 7456003.15 4962048.60\n3 7456030.40 4962066.20\n"
            })
    void aTextFile(String text) throws Problem {
        roundTrip(ENGINE, InputFile.open(text.getBytes(Charset.forName("windows-1250"))));
    }

    @Test
    void aLayoutWithPointsFromAnotherFile() throws Exception {
        byte[] list = WorkbookFile.create(Workbooks.sheets(HabitsTest.expanded("{CORNERS}")));
        PointList points = GivenPoints.read("given.xlsx", list, ENGINE, new ArrayList<>());
        byte[] file = WorkbookFile.create(Workbooks.sheets("Obj|Nr\n211/1|1\n|2\n|3\n|4\n|5"));
        InputFile input = InputFile.open(file, new InputFile.Request(true, null, null, points));
        Layout layout = LayoutJson.parse(bytes(
                "{'format': 1, 'tables': [{'form': 'areas', 'rows': '2:6', 'columns': {'parcel': 'A', 'point': 'B'}, 'settings': {'job': 'J1'}}]}"
                        .replace('\'', '"')));
        Engine engine = new Engine(
                Forms.ALL,
                new Choices(
                        Language.ENGLISH,
                        null,
                        Fonts::canPrint,
                        Limits.NONE,
                        points.addedTo(layout, input.book()),
                        new GridFiles(List.of()),
                        points));
        assertThat(areaOf(engine.computeFrom(roundTrip(engine, input).readTables())))
                .isEqualByComparingTo(AREA);

        String tables = ofOtherRelease(tablesOf(engine, input));
        assertThat(codes(engine.mismatches(bytes(replaced(tables, "J1", "J2")), input)))
                .contains("tables-setting-differs");
        assertThat(codes(engine.mismatches(bytes(replaced(tables, "7456003.15", "7456003.16")), input)))
                .contains("tables-cell-differs");
        assertThat(codes(ENGINE.mismatches(bytes(tables), input))).contains("tables-options-differ");
    }

    /** The point 10 m along the line from 101 to 102 is at 7456008, 4962006, and the parcel takes it by a formula. */
    @Test
    void aFormulaThatReadsAResultIsStoredWithItsNewValue() throws Exception {
        Path file = Workbooks.write(folder.resolve("linked.xlsx"), HabitsTest.expanded("""
                == L
                Tačka|Apscisa|Ordinata|Y|X
                101|0|0
                7|10|0
                102|120|0
                == P
                Parcela|Tačka|Y|X
                1|a|7456000|4962000
                |b|7456000|4962010
                |c|1|1
                {GIVEN}"""));
        Workbooks.edit(file, book -> {
            Workbooks.cell(book, "P!C4").setCellFormula("L!D3");
            Workbooks.cell(book, "P!D4").setCellFormula("L!E3");
        });
        InputFile input = InputFile.open(Files.readAllBytes(file));
        Computation original = roundTrip(ENGINE, input);
        assertThat(areaOf(ENGINE.computeFrom(original.readTables()))).isEqualByComparingTo("40");

        String forged = replaced(tablesOf(ENGINE, input), "'number':7456008", "'number':7456009");
        assertThat(codes(ENGINE.mismatches(bytes(forged), input))).contains("tables-cell-differs");
        assertThat(codes(ENGINE.mismatches(bytes(ofOtherRelease(forged)), input)))
                .contains("tables-cell-differs");
    }

    @Test
    void aPastedResultAndAnOvertypedOneKeepTheirFindings() throws Exception {
        String text = "Od|Do|Kosa dužina|Visinska razlika|Dužina\nA|B|5|3\nB|C|13|5";
        Path file = Files.write(
                folder.resolve("pasted.xlsx"), ENGINE.run(input(text)).filledCopy(false));
        Workbooks.edit(file, book -> {
            Workbooks.cell(book, "S!C2").setCellValue(12);
            Workbooks.cell(book, "S!C2")
                    .setCellStyle(Workbooks.cell(book, "S!E3").getCellStyle());
            Workbooks.cell(book, "S!E2").setCellValue(77);
        });
        Computation original = roundTrip(ENGINE, InputFile.open(Files.readAllBytes(file)));
        assertThat(findingsOf(ENGINE.computeFrom(original.readTables())))
                .contains("result-read-as-typed", "typed-replaced");
    }

    @Test
    void anAuditIsMadeAgainFromItsTablesAndItsWorkbook() throws Exception {
        InputFile input = input("Od|Do|Kosa dužina|Visinska razlika|Dužina\nA|B|5|3|4\nB|C|13|5|21");
        Computation audit = ENGINE.audit(input);
        assertThat(audit.findings().passed()).isFalse();
        byte[] tables = bytes(ofOtherRelease(new String(audit.readTables(), StandardCharsets.UTF_8)));
        assertThat(ENGINE.auditFrom(tables, input).json()).isEqualTo(audit.json());
        assertThat(ENGINE.mismatches(audit.readTables(), input)).isEmpty();
        assertThat(ENGINE.mismatches(tables, input)).isEmpty();
        assertThatThrownBy(() -> ENGINE.computeFrom(tables)).hasMessage("tables-of-audit");
    }

    /** The square has 100 square hvats and its hole 2; a hvat is 1.896484 m. */
    @Test
    void wordsThatThisReleaseDoesNotKnowStillComputeAndMatch() throws Exception {
        String text =
                "Jedinica dužine|hvat\n\nParcela|Deo|Tačka|Y|X\n1||a|0|0\n||b|0|10\n||c|10|10\n||d|10|0\n|rupa|e|1|1\n||f|1|3\n||g|3|1";
        String tables = ofOtherRelease(tablesOf(ENGINE, input(text)));
        for (String[] word : new String[][] {
            {"Jedinica dužine", "Längenmaß"},
            {"Parcela", "Flurstück"},
            {"Deo", "Teil"},
            {"Tačka", "Ecke"},
            {"rupa", "Loch"}
        }) {
            text = text.replace(word[0], word[1]);
            tables = replaced(tables, "'" + word[0] + "'", "'" + word[1] + "'");
        }
        text = text.replace("hvat", "Klafter");
        for (String place : List.of("'B1':'%s'", "'%s':[", "'typed':['%s']", "'value':'%s'")) {
            tables = replaced(tables, place.formatted("hvat"), place.formatted("Klafter"));
        }
        assertThat(ENGINE.compute(input(text)).findings().refused()).isTrue();
        assertThat(areaOf(ENGINE.computeFrom(bytes(tables))))
                .isCloseTo(new BigDecimal("352.4719"), Offset.offset(new BigDecimal("0.0001")));
        assertThat(worded(ENGINE.mismatches(bytes(tables), input(text)))).isEmpty();
        assertThat(codes(ENGINE.otherReadings(bytes(tables), input(text))))
                .contains("tables-table-differs", "tables-setting-differs");
    }

    /** The example was written by hand, and so holds the format to its description. Its triangle has sides of 30 and 40 m. */
    @Test
    void theManualsExampleComputesAndMatchesItsSheet() throws Exception {
        String page = Files.readString(Path.of("docs", "read-tables.md"));
        byte[] tables = bytes(page.split("```json", 2)[1].split("```", 2)[0]);
        assertThat(areaOf(ENGINE.computeFrom(tables))).isEqualByComparingTo("600");
        InputFile input = input("Parcela|Tačka|Y [m]|X [m]\n12|1|0|0\n|2|0|30,0\n|3|40|0\nNapomena: ograda");
        assertThat(worded(ENGINE.mismatches(tables, input))).isEmpty();
    }

    @Test
    void tablesCannotBeChangedOnceTheyAreRead() throws Problem {
        Table table = ENGINE.compute(input("{HEAD}\n{FIRST}\n{REST}")).tables().get(0);
        Decision any = new Decision("any");
        assertThatThrownBy(() -> table.add(table.row(20))).isInstanceOf(IllegalStateException.class);
        assertThatThrownBy(() -> table.decide(any)).isInstanceOf(IllegalStateException.class);
        assertThatThrownBy(() -> table.rows().get(0).decide(any)).isInstanceOf(IllegalStateException.class);
    }
}
