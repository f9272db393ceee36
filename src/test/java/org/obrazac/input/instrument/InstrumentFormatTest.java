package org.obrazac.input.instrument;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.obrazac.job.Outcome;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Grid;
import org.obrazac.sheet.NewSheet;
import org.obrazac.testing.Workbooks;
import org.obrazac.text.AngleUnit;
import org.obrazac.text.Language;
import org.obrazac.text.Problem;
import org.obrazac.text.Resources;

/**
 * The files hold one invented survey. From S1 (1000, 2000, 100), with i = 1.5 and l = 1.3, P1 lies 50 m away at 135°, level, and P2
 * 20 m at 229° 30′ and a zenith angle of 85° 30′. Their coordinates are worked by hand.
 */
class InstrumentFormatTest {
    static final Map<String, Coordinates> GIVEN =
            Map.of("S1", at("1000", "2000", "100"), "B1", at("1100", "2000", "100"));
    static final String STATION = "110001+000000S1 84..10+01000000 85..10+02000000 86..10+00100000 88..10+00001500\n";
    static final String SHOT = "110002+000000P1 21.322+15000000 22.322+10000000 31..00+00050000 87..10+00001300\n";

    static List<String> surveys() {
        return Stream.of("gsi", "sdr", "raw", "gt7", "210", "m5", "jxl", "rw5")
                .map(extension -> "survey." + extension)
                .toList();
    }

    static List<String> files() {
        return Stream.concat(surveys().stream(), Stream.of("level.gsi", "level.m5", "gnss.rw5", "gnss.jxl"))
                .toList();
    }

    private static Coordinates at(String y, String x, String h) {
        return new Coordinates(new BigDecimal(y), new BigDecimal(x), new BigDecimal(h));
    }

    static String text(String name) {
        return new String(Resources.bytes("/instruments/" + name), StandardCharsets.UTF_8);
    }

    /** Without a workbook file, which would take most of the time. */
    static Book book(String text, Language language, AngleUnit angles, Map<String, Coordinates> given) throws Problem {
        InstrumentFormat format =
                InstrumentFormat.of(text.getBytes(StandardCharsets.UTF_8)).orElseThrow();
        return book(format.read(format.cleaned(text), language, angles, given), given);
    }

    private static Book book(Sheets sheets, Map<String, Coordinates> given) {
        String list = given.entrySet().stream()
                .map(point -> point.getKey() + "|"
                        + point.getValue().cells().stream().map(String::valueOf).collect(Collectors.joining("|")))
                .collect(Collectors.joining("\n", "Pt|Y|X|H\n", ""));
        List<Grid> grids =
                new ArrayList<>(sheets.sheets().stream().map(NewSheet::grid).toList());
        grids.addAll(given.isEmpty() ? List.of() : Workbooks.book(list).grids());
        return new Book(grids, List.of(), sheets.findings(), sheets.layout());
    }

    static Outcome compute(String text) throws Problem {
        return compute(text, Map.of());
    }

    static Outcome compute(String text, Map<String, Coordinates> given) throws Problem {
        return Outcome.of(book(text, Language.ENGLISH, null, given));
    }

    static List<String> codes(Outcome outcome) {
        return outcome.list("/findings").stream()
                .map(finding -> (String) finding.get("code"))
                .toList();
    }

    static void assertPoint(Outcome outcome, String name, double... expected) {
        Map<?, ?> point = outcome.list("/points").stream()
                .filter(each -> each.get("name").equals(name))
                .findFirst()
                .orElseThrow();
        assertThat(Stream.of("y", "x", "h")
                        .mapToDouble(axis -> ((BigDecimal) point.get(axis)).doubleValue())
                        .toArray())
                .containsExactly(expected, within(0.0011));
    }

    static void assertSurvey(Outcome outcome) {
        assertThat(outcome.passed()).as("%s", outcome.findings()).isTrue();
        assertPoint(outcome, "P1", 1035.355, 1964.645, 100.200);
        assertPoint(outcome, "P2", 984.839, 1987.051, 101.769);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gsi", "sdr", "raw", "m5", "jxl", "rw5"})
    void aFileWithItsStationNeedsNothingElse(String extension) throws Problem {
        Outcome outcome = compute(text("survey." + extension));
        assertSurvey(outcome);
        assertThat(codes(outcome)).isSubsetOf("instrument-feet");
    }

    @ParameterizedTest
    @MethodSource("surveys")
    void theSheetsAreReadAgainByTheirHeadingsInEveryLanguage(String name) throws Problem {
        for (Language language : Language.values()) {
            Book book = book(text(name), language, null, GIVEN);
            assertSurvey(Outcome.of(book));
            assertSurvey(Outcome.of(new Book(book.grids(), List.of())));
        }
    }

    @ParameterizedTest
    @MethodSource("surveys")
    void lineEndsAndMarksOfTransferChangeNothing(String name) throws Problem {
        for (String end : List.of("\r", "\r\n", "\r\r\n")) {
            assertSurvey(compute("\002" + text(name).replace("\n", end) + "\003\032\0\0", GIVEN));
        }
    }

    @Test
    void aCaptureInBlocksIsJoinedEvenInsideANumber() throws Problem {
        assertSurvey(compute(text("survey.210").strip().replaceAll(".{1,37}", "\002$0\\0123\003\r\n"), GIVEN));
        assertSurvey(compute(text("survey.210").strip().replaceAll(".{1,128}", "$0\\0123\r\n"), GIVEN));
    }

    @Test
    void aZenithOfZeroWithoutALengthGivesNoHeight() throws Problem {
        assertSurvey(compute(text("survey.raw").replace(",,0.0000,0.0000,", ",,0.0000,90.0000,"), GIVEN));
    }

    @Test
    void aCodeBlockOfTheOfficesOwnMayBeginAStation() throws Problem {
        String file = text("survey.gsi").strip() + "\n410090+0000STAN 42....+%s 43....+00001450\n"
                + "110091+0000000Q 21.322+10000000 22.322+10000000 31..00+00030000\n";
        Outcome onKnownPoint = compute(file.formatted("000000P1"));
        assertThat(codes(onKnownPoint)).contains("instrument-code-like-station");
        assertThat(onKnownPoint.passed()).isFalse();

        Outcome other = compute(file.formatted("00000OAK"));
        assertThat(codes(other)).contains("instrument-code-with-values");
        assertSurvey(other);
    }

    @Test
    void aNameMayHoldASpace() throws Problem {
        assertPoint(compute(text("survey.m5").replace("  P1|", "TR 1|")), "TR 1", 1035.355, 1964.645, 100.2);
    }

    @Test
    void anglesWithoutAUnitAreAskedFor() throws Problem {
        String text = text("survey.gt7").replace("UNITS   M,D\n", "");
        assertThatThrownBy(() -> compute(text)).hasMessage("instrument-angles-unstated");
        Outcome outcome = Outcome.of(book(text, Language.ENGLISH, AngleUnit.DMMSS, GIVEN));
        assertThat(outcome.passed()).isFalse();
        assertPoint(outcome, "P1", 1035.355, 1964.645, 100.200);
        assertThat(codes(outcome)).containsExactly("instrument-lengths-unstated");
    }

    @Test
    void anOrderOfAxesThatNothingTellsFailsTheJob() throws Problem {
        String text = text("survey.gt7").replace("BKB", "XYZ     %s,100\nBKB");
        assertThat(compute(text.formatted("1000,2000")).list("/findings"))
                .anyMatch(finding -> finding.get("code").equals("instrument-axes-unstated")
                        && finding.get("severity").equals("error"));
        assertPoint(compute(text.formatted("4962000,7456000")), "P1", 7456035.355, 4961964.645, 100.2);
    }

    @Test
    void aRecordThatIsNotUnderstoodIsNamedAndKept() throws Problem {
        Book book = book(STATION + SHOT + "110003+000000P3 0005O000", Language.ENGLISH, null, Map.of());
        Outcome outcome = Outcome.of(book);
        assertThat(outcome.findings()).containsExactly("instrument-record-unread Not read!A1");
        assertThat(outcome.message(0)).contains("line 3", "0005O000");
        assertThat(book.stored(new CellRef("Not read", 0, 0)).text()).contains("line 3", "0005O000");
        assertThat(Outcome.of(new Book(book.grids(), List.of())).findings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "survey.sdr, 03NM1.300, 03NM1.3O0",
        "survey.raw, azimuth: North, azimuth: South",
        "survey.m5, 1.300, 1.3x0",
        "survey.gt7, 90.0000, 90.7000",
        "survey.210, )1.500, )1.5x0"
    })
    void aDamagedRecordThatOthersDependOnFailsTheJob(String name, String sound, String damaged) throws Problem {
        Outcome outcome = compute(text(name).replace(sound, damaged), GIVEN);
        assertThat(codes(outcome)).contains("instrument-record-needed");
        assertThat(outcome.passed()).isFalse();
    }

    @Test
    void aReadingAfterADamagedNameGoesToNoOtherPoint() throws Problem {
        Outcome outcome = compute(text("survey.gt7").replace("SS      P2", "S?      P2"), GIVEN);
        assertThat(codes(outcome)).containsExactly("instrument-record-unread", "instrument-record-unread");
    }

    @Test
    void aCorrectedHeightAndAReusedNameAreSettledOpenly() throws Problem {
        Outcome outcome = compute(STATION
                + SHOT.replace("00001300", "00000000")
                + SHOT
                + SHOT.replace("P1", "S1").replace("15000000", "10000000"));
        assertThat(codes(outcome)).containsExactly("instrument-height-corrected", "instrument-target-is-station");
        assertPoint(outcome, "P1", 1035.355, 1964.645, 100.2);
        assertPoint(outcome, "S1*", 1050, 2000, 100.2);
        // A pole that was really raised by 0.785 m gives a second measurement.
        assertThat(codes(compute(STATION
                        + SHOT
                        + SHOT.replace("00001300", "00002085")
                                .replace("10000000 31..00+00050000", "09900000 31..00+00050006"))))
                .isEmpty();
    }

    @Test
    void anAbandonedSetUpIsSwitchedOff() throws Problem {
        String first = "ST,S1,,B1,,0.000,90.0000,0.0000\nF1,B1,1.300,100.000,0.0000,0.0000,07:59:00\n";
        Outcome outcome = compute(text("survey.raw").replace("ST,S1", first + "ST,S1"));
        assertSurvey(outcome);
        assertThat(codes(outcome)).contains("instrument-set-up-abandoned");
    }

    @Test
    void aStationThatKeptTheLastCoordinatesIsPlacedByItsSight() throws Problem {
        String next = "02TP%16s%-16s%-16s%-16s%-16s\n07TP%16s%16s%-16s%-16s\n09F1%16s%16s%-16s%-16s%-16s\n"
                .formatted("P1", 2000, 1000, 100, 1.3, "P1", "S1", 0, 0, "P1", "Q", 10, 90, 45);
        Outcome outcome = compute(text("survey.sdr") + next);
        assertThat(codes(outcome)).containsExactly("instrument-position-stale");
        assertPoint(outcome, "Q", 1035.355, 1974.645, 100.2);
    }

    @Test
    void stationsAreWorkedBackFromRecordedTargetsWhichStayAControl() throws Problem {
        String shot =
                "110001+0000000%s 21.322+%d0000000 22.322+10000000 31..00+00010000 87..10+00001000 81..00+%08d 82..00+%08d 83..00+00005000\n";
        String first = shot.formatted("A", 0, 100_000, 210_000) + shot.formatted("B", 1, 110_000, 200_000);
        Outcome outcome =
                compute(first + shot.formatted("C", 0, 150_000, 210_000) + shot.formatted("D", 1, 160_000, 200_000));
        assertThat(outcome.passed()).isTrue();
        assertThat(codes(outcome))
                .filteredOn("instrument-station-implied"::equals)
                .hasSize(2);
        assertPoint(outcome, "D", 160, 200, 5);
        assertThat(codes(compute(first + shot.formatted("C", 2, 100_300, 190_000))))
                .contains("recorded-differs");
    }

    @Test
    void givenPointsInAnotherSystemReplaceTheInstrumentsOwn() throws Problem {
        Outcome turned =
                compute(text("survey.raw"), Map.of("S1", at("5000", "7000", "50"), "B1", at("5000", "7100", "50")));
        assertThat(codes(turned)).containsExactly("instrument-other-system");
        assertPoint(turned, "P1", 5035.355, 7035.355, 50.2);
        Outcome free = compute(
                text("survey.gsi"),
                Map.of("P1", at("5035.355", "1964.645", "100.2"), "P2", at("4984.839", "1987.051", "101.769")));
        assertThat(free.passed()).isTrue();
        assertPoint(free, "S1", 5000, 2000, 100);
    }

    @Test
    void aLevelsLineAlternatesRepeatsAndCloses() throws Problem {
        Map<String, Coordinates> end = Map.of("R2", new Coordinates(null, null, new BigDecimal("101.0021")));
        Book book = book(text("level.gsi"), Language.SERBIAN_CYRILLIC, null, end);
        Outcome outcome = Outcome.of(book);
        assertThat(codes(outcome)).containsExactly("instrument-reading-repeated");
        assertThat(outcome.number("/levellingLines/0/misclosure")).isEqualByComparingTo("2");
        assertThat(outcome.list("/heights"))
                .extracting(point -> point.get("name") + " " + ((BigDecimal) point.get("h")).doubleValue())
                .contains("V1 100.5011", "D1 100.3");
        assertThat(Outcome.of(new Book(book.grids(), List.of())).at("/heights")).isEqualTo(outcome.at("/heights"));
    }

    @Test
    void aReadingThatContradictsTheLevelsHeightFails() throws Problem {
        assertThat(codes(compute(text("level.gsi").replace("333.06+00012000", "333.06+00012100"))))
                .contains("instrument-height-differs");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "110001 7456000.00 4962000.00\n110002 7456010.00 4962010.00",
                "SS,1000.00,2000.00\nST,1010.00,2000.00",
                "SD 1000,5 2000,5\nHV 1010,5 2000,5",
                "08KI 1000.0 2000.0"
            })
    void aListOfPointsIsNoInstrumentsFile(String list) {
        assertThat(InstrumentFormat.of(list.getBytes(StandardCharsets.UTF_8))).isEmpty();
    }

    /** An exception other than a problem for the user fails the test. */
    @ParameterizedTest
    @MethodSource("files")
    void anyDamageEndsInAValueOrAFinding(String name) {
        String sound = text(name);
        InstrumentFormat format =
                InstrumentFormat.of(sound.getBytes(StandardCharsets.UTF_8)).orElseThrow();
        Random random = new Random(name.hashCode());
        int computed = 0;
        for (int round = 0; round < 150 * Integer.getInteger("fuzz", 1); round++) {
            String text = damaged(sound, random);
            Map<String, Coordinates> given = random.nextBoolean() ? GIVEN : Map.of();
            try {
                Outcome outcome = Outcome.of(
                        book(format.read(format.cleaned(text), Language.ENGLISH, AngleUnit.GON, given), given));
                assertThat(outcome.passed() || !outcome.findings().isEmpty()).isTrue();
                computed++;
            } catch (Problem problem) {
                assertThat(problem.reason().in(Language.SERBIAN_LATIN)).isNotBlank();
            } catch (RuntimeException e) {
                throw new AssertionError(text, e);
            }
        }
        assertThat(computed).isPositive();
    }

    private static String damaged(String sound, Random random) {
        String marks = "0123456789000999-+.,*_| \n\003eč?";
        StringBuilder text = new StringBuilder(sound);
        for (int changes = 1 + random.nextInt(4); changes > 0 && text.length() > 1; changes--) {
            int at = random.nextInt(text.length());
            int lineStart = text.lastIndexOf("\n", at - 1) + 1;
            int lineEnd = Math.max(at + 1, text.indexOf("\n", at) + 1);
            switch (random.nextInt(7)) {
                case 0 -> text.delete(lineStart, lineEnd);
                case 1 ->
                    text.insert(
                            text.lastIndexOf("\n", random.nextInt(text.length())) + 1,
                            text.substring(lineStart, lineEnd));
                case 2 -> text.delete(at, at + 1 + random.nextInt(20));
                case 3 -> text.insert(at, "9".repeat(1 + random.nextInt(12)));
                default -> text.setCharAt(at, marks.charAt(random.nextInt(marks.length())));
            }
        }
        return text.toString();
    }
}
