package org.obrazac.input.instrument;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.obrazac.input.instrument.InstrumentFormatTest.GIVEN;
import static org.obrazac.input.instrument.InstrumentFormatTest.SHOT;
import static org.obrazac.input.instrument.InstrumentFormatTest.STATION;
import static org.obrazac.input.instrument.InstrumentFormatTest.assertPoint;
import static org.obrazac.input.instrument.InstrumentFormatTest.assertSurvey;
import static org.obrazac.input.instrument.InstrumentFormatTest.book;
import static org.obrazac.input.instrument.InstrumentFormatTest.codes;
import static org.obrazac.input.instrument.InstrumentFormatTest.compute;
import static org.obrazac.input.instrument.InstrumentFormatTest.text;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.obrazac.job.Outcome;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.CellRef;
import org.obrazac.text.Language;
import org.obrazac.text.Problem;

/** Fields that change a result, each put into the survey of {@link InstrumentFormatTest}. The expected figures are worked by hand. */
class SpecificationsTest {
    private static Outcome changed(String name, String sound, String other) throws Problem {
        assertThat(text(name)).contains(sound);
        return compute(text(name).replace(sound, other.replace("\\n", "\n")));
    }

    private static String sdr(String head, Object... values) {
        return head + Stream.of(values).map("%-16s"::formatted).collect(Collectors.joining()) + "\n";
    }

    private static double height(Outcome outcome, String name) {
        return outcome.list("/heights").stream()
                .filter(point -> point.get("name").equals(name))
                .mapToDouble(point -> ((BigDecimal) point.get("h")).doubleValue())
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "survey.sdr; WALL            ; WALL            0.25; instrument-field-unapplied",
                "survey.sdr; 13NMa note; 13OS0.25 OS right; instrument-field-unapplied",
                "survey.sdr; 13NMa note; 04CL0.0100          0.0000; instrument-field-unapplied",
                "survey.sdr; 13NMa note; 77NM1; instrument-record-unread",
                "survey.raw; WALL; WALL,0.25; instrument-field-unapplied",
                "survey.raw; MP,S1; CO,Offset=0.25\\nMP,S1; instrument-field-unapplied",
                "survey.m5; TI  POLAR                      |    ; TI  POLAR                      |Zz 1; instrument-field-unapplied",
                "survey.jxl; <PPM>; <Bias>3</Bias><PPM>; instrument-field-unapplied",
                "survey.jxl; <FieldBook>; <FieldBook><FutureRecord/>; instrument-record-unread",
                "survey.rw5; SD50.000; SD50.000,QQ1; instrument-field-unapplied",
                "survey.rw5; --An invented survey; OF,HD0.25; instrument-record-unread"
            })
    void whatIsNotDeclaredAsHarmlessIsReportedWithItsLine(String name, String sound, String other, String code)
            throws Problem {
        Outcome outcome = changed(name, sound, other);
        assertSurvey(outcome);
        assertThat(codes(outcome)).containsExactly(code);
        assertThat(outcome.message(0)).containsPattern("line \\d");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "survey.rw5; EO0.0; EO0.5",
                "survey.rw5; BC0.0000; BC0.OO00",
                "survey.sdr; 111111; 111112",
                "survey.jxl; <FieldBook>; <FieldBook><CorrectionsRecord><SouthAzimuth>true</SouthAzimuth></CorrectionsRecord>"
            })
    void aSettingThatIsNotAppliedAndMovesPointsFailsTheJob(String name, String sound, String other) throws Problem {
        Outcome outcome = changed(name, sound, other);
        assertThat(codes(outcome)).contains("instrument-record-needed");
        assertThat(outcome.passed()).isFalse();
    }

    @Test
    void manyRecordsOfOneKindGiveOneFinding() throws Problem {
        Outcome unread = compute(text("survey.sdr") + "77NM1\n".repeat(311));
        assertThat(codes(unread)).containsExactly("instrument-record-unread");
        assertThat(unread.message(0)).contains("line 11, and 310 more");
        assertThat(codes(compute(text("survey.sdr")
                        + sdr("09MC", "S1", "P1", 50, 90, 135).repeat(30))))
                .containsExactly("instrument-not-raw");
    }

    @Test
    void anOddWordCostsOnlyItsValue() throws Problem {
        for (String odd : List.of(" 55..00+00000012", " x7z", " 81..00+0103", " 32..00+0005O000")) {
            Book book = book(STATION + SHOT.strip() + odd, Language.ENGLISH, null, Map.of());
            Outcome outcome = Outcome.of(book);
            assertPoint(outcome, "P1", 1035.355, 1964.645, 100.2);
            assertThat(outcome.findings()).hasSize(1);
            assertThat(Outcome.of(new Book(book.grids(), List.of())).findings()).isEmpty();
        }
    }

    @Test
    void aDamagedTargetHeightIsNotReplacedByTheOneBefore() throws Problem {
        Outcome outcome = compute(STATION + SHOT + SHOT.replace("P1", "P3").replace("00001300", "0000170"));
        assertThat(codes(outcome)).contains("instrument-value-unread");
        assertThat(outcome.list("/points"))
                .filteredOn(point -> point.get("name").equals("P3"))
                .singleElement()
                .matches(point -> point.get("h") == null);
    }

    @Test
    void gsiWordsOfOtherHabits() throws Problem {
        String shortWord = SHOT.replace("00001300", "0001300");
        for (String sights : List.of(
                shortWord + shortWord.replace("P1", "P3"),
                SHOT.strip() + " 41....+0000WALL",
                "110002+000000P1 21.322+15000000 32..00+00050000 33..00+00000200 87..10+00001300")) {
            assertPoint(compute(STATION + sights), "P1", 1035.355, 1964.645, 100.2);
        }
        assertPoint(compute("""
            410001+00000002 42....+000000S1 43....+00001500 44....+00001300
            110002+000000B1 21.322+10000000
            110003+000000P1 21.322+15000000 22.322+10000000 31..00+00050000
            """, GIVEN), "P1", 1035.355, 1964.645, 100.2);
    }

    @Test
    void aKnownBacksightThatIsMeasuredOffFailsHoweverItCame() throws Problem {
        String grid = "<North>2000</North><East>1100</East>";
        String jobXml = text("survey.jxl")
                .replace("<Name>P2<", "<Name>B1<")
                .replace("139.5", "0")
                .replace("85.5", "90")
                .replace("20.028", "%s");
        List<String> files = List.of(
                jobXml.replace(
                        "<FieldBook>",
                        "<FieldBook><PointRecord><Name>B1</Name><Method>CopiedPoint</Method><SurveyMethod>Copied</SurveyMethod><Grid>"
                                + grid + "</Grid></PointRecord>"),
                jobXml.replace(
                        "<FieldBook>",
                        "<FieldBook><PointRecord><Name>B1</Name><Method>GpsRTKQuickMark</Method><SurveyMethod>Fix</SurveyMethod><ComputedGrid>"
                                + grid + "</ComputedGrid></PointRecord>"),
                jobXml.replace(
                        "</FieldBook>",
                        "</FieldBook><Reductions><Point><Name>B1</Name><SurveyMethod>KeyedIn</SurveyMethod><Grid>"
                                + grid + "</Grid></Point></Reductions>"),
                text("survey.rw5") + "BD,OPS1,FPB1,AR0.0000,ZE90.0000,SD%s\n",
                "UNITS M,D\nSTN S1,1.5\nXYZ 4962000,457000,100\nBKB B1,90,0\nXYZ 4962000,457100,100\nBS B1,1.5\nSD 0,90,%s\n");
        for (String file : files) {
            assertThat(compute(file.formatted("100.02")).passed()).as(file).isTrue();
            assertThat(codes(compute(file.formatted("100.6")))).as(file).contains("length-against-coordinates");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "survey.sdr; 06NM1.00000000; 06NM0.99960000",
                "survey.rw5; SF1.00000000; SF0.9996",
                "survey.rw5; --An invented survey; --TS Scale: 0.9996",
                "survey.jxl; <FieldBook>; <FieldBook><ProjectionRecord><Projection><Type>ScaleOnly</Type><Scale>0.9996</Scale></Projection></ProjectionRecord>",
                // 0.9995 · (1 + 90² / (2 · 6377²)) is 0.9995996.
                "survey.jxl; <FieldBook>; <FieldBook><ProjectionRecord><Projection><Type>TransverseMercator</Type><Scale>0.9995</Scale><FalseEasting>91000</FalseEasting></Projection></ProjectionRecord>"
            })
    void theJobsScaleIsApplied(String name, String sound, String other) throws Problem {
        for (Language language : Language.values()) {
            Book book = book(text(name).replace(sound, other), language, null, Map.of());
            assertThat(codes(Outcome.of(book))).containsExactly("instrument-scale-applied");
            assertPoint(Outcome.of(book), "P1", 1035.341, 1964.659, 100.2);
            assertPoint(Outcome.of(new Book(book.grids(), List.of())), "P1", 1035.341, 1964.659, 100.2);
        }
    }

    @Test
    void aScaleThatCannotBeAppliedIsTold() throws Problem {
        assertThat(codes(changed("survey.sdr", "13NMa note", "06NM0.9996"))).containsExactly("instrument-scale");
        assertThat(
                        codes(
                                changed(
                                        "survey.jxl",
                                        "<FieldBook>",
                                        "<FieldBook><ProjectionRecord><Projection><Type>Krovak</Type></Projection></ProjectionRecord>")))
                .containsExactly("instrument-projection");
    }

    @Test
    void recordedCoordinatesAreComparedWithTheScaledLength() throws Problem {
        String far = text("survey.sdr").replace("06NM1.00000000", "06NM0.9996")
                + sdr("09F1", "S1", "Q", 1000, 90, 0)
                + sdr("08TP", "Q", 2000, "%s");
        assertThat(compute(far.formatted("1999.6")).passed()).isTrue();
        assertThat(codes(compute(far.formatted("1999.2")))).contains("recorded-differs");
    }

    @Test
    void sdrRecordsAndOptions() throws Problem {
        String bad = "12SC%16s002001211\n".formatted("S1")
                + sdr("09F1", "S1", "P1", 50.02, 90, 45)
                + sdr("09F2", "S1", "P1", 50.02, 270, 225);
        assertSurvey(changed("survey.sdr", "03NM1.300\n", "03NM1.300\n" + bad));
        assertSurvey(compute(text("survey.sdr").replaceFirst("07TP.*\n", sdr("11KI", "S1", "P1", 135))));
        assertSurvey(changed(
                "survey.sdr",
                "06NM",
                "01KI1Nikon FOCUS 6W 5\"900412Nikon FOCUS 6W 5\"90041211     0.000     0.000     0.000\n06NM"));
        assertSurvey(compute(
                text("survey.sdr").replace("111111", "111131").replaceAll("(2000.000 +)(1[01]00.000 {8})", "$2$1")));

        String constant = "01NM:%-44s31%32s-30.000\n".formatted("SET", "");
        Outcome corrected = changed("survey.sdr", "06NM", constant + "06NM");
        assertPoint(corrected, "P1", 1035.334, 1964.666, 100.2);
        assertThat(codes(corrected)).containsOnly("instrument-prism-constant");
        assertSurvey(changed("survey.sdr", "06NM", constant + "13PCP.C. mm Applied:-30.000\n06NM"));

        // 2 000 000 US feet are 609 601.219 m.
        String feet = text("survey.sdr")
                .replace("111111\n", "121111\n13DU3:US Feet:\n")
                .replace("2000.000 ", "2000000.0");
        assertPoint(compute(feet), "P1", 315.577, 609590.443, 30.541);
    }

    @Test
    void aDirectionAloneKeepsItsFace() throws Problem {
        for (Language language : Language.values()) {
            Book book = book(text("survey.sdr") + sdr("09F2", "S1", "B1", "", "", 180), language, null, Map.of());
            assertSurvey(Outcome.of(book));
            assertSurvey(Outcome.of(new Book(book.grids(), List.of())));
        }
        assertThat(compute(text("survey.sdr") + sdr("09F2", "S1", "B1", "", "", 0))
                        .passed())
                .isFalse();
    }

    @Test
    void stationsAreJoinedOnlyWhereTheFileShowsOneSystem() throws Problem {
        String second = sdr("07TP", "T", "", 0, 0) + sdr("09F1", "T", "Q", 10, 90, 0);
        for (String station : List.of(sdr("02TP", "T", 2000, 1000, 100, 1.3), sdr("02TP", "T", 0, 0, 0, 1.3))) {
            Outcome outcome = compute(text("survey.sdr").replaceFirst("08KI.*\n", "") + station + second);
            assertThat(codes(outcome))
                    .containsExactlyInAnyOrder("instrument-position-arbitrary", "station-without-position");
        }
        assertThat(codes(compute(text("survey.sdr") + sdr("02TP", "T", 4962000.5, 7456000.5, 100, 1.3) + second)))
                .doesNotContain("instrument-position-arbitrary");
        assertThat(codes(compute(text("survey.sdr").replaceFirst("08KI.*\n", "")
                        + sdr("02TP", "T", 4962000.5, 7456000.5, 100, 1.3)
                        + second)))
                .contains("instrument-position-arbitrary");
        assertPoint(
                compute(text("survey.sdr") + sdr("02TP", "T", 2071.5, 1033.2, 100, 1.3) + second),
                "Q",
                1033.2,
                2081.5,
                100);
    }

    @Test
    void m5HeaderAndFlag() throws Problem {
        String header =
                "For M5|Adr 00001|TI                             |05              2     |                      |                      |\n";
        Outcome turned = compute(header
                + text("survey.m5").replace("|Y ", "|Q ").replace("|X ", "|Y ").replace("|Q ", "|X "));
        assertSurvey(turned);
        assertThat(codes(turned)).containsExactly("instrument-y-north");
        Outcome flagged =
                changed("survey.m5", "150.0000 gon |V1       100.0000 gon |", "150.0000 gon |V1       100.0000 gon |e");
        assertThat(codes(flagged)).containsExactly("instrument-flagged");
        assertThat(flagged.list("/points")).noneMatch(point -> point.get("name").equals("P1"));
    }

    @Test
    void nikonCommentsThatChangeHeights() throws Problem {
        assertPoint(
                changed("survey.raw", "SS,P1", "CO,Remote BM Calc.Z=112.340 -Stn Point Updated\nSS,P1"),
                "P1",
                1035.355,
                1964.645,
                112.54);
        assertPoint(
                changed("survey.raw", "SS,P1", "CO,TI  INPUT   th   1.300 m   ih   1.600 m\nSS,P1"),
                "P1",
                1035.355,
                1964.645,
                100.3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "AL315.0000,ZE90.0000,SD50",
                "AZ135.0000,VA0.0000,SD50",
                "BRS45.0000E,ZE90.0000,HD50",
                "DL135.0000,CE0.2,HD50",
                "DR225.0000,CE0.2,SD50",
                "AR225.0000,ZE270.0000,SD50"
            })
    void anRw5SightInEachSpelling(String values) throws Problem {
        assertSurvey(changed("survey.rw5", "AR45.0000,ZE90.0000,SD50.000", values));
    }

    @Test
    void rw5ModesAndSets() throws Problem {
        String file = text("survey.rw5");
        assertSurvey(compute(file.replace("AD0", "AD1").replace("BS90", "BS270")));
        assertSurvey(compute(file.replace("MO,", "--MO,").replace("BS90.0000", "BS")));
        assertSurvey(compute(file.replace("AU0", "AU1")
                .replace("BS90", "BS100")
                .replace("AR45.0000,ZE90", "AR50.0000,ZE100")
                .replace("AR139.3000,ZE85.3", "AR155.0000,ZE95.0")));
        assertSurvey(compute(file + "BD,OPS1,FPB1,AR0.0000,ZE90.0000,SD0.000\n"));
        // The circle was set to 0, and the set reads the backsight at 10°.
        assertPoint(compute(file.replaceAll("SS,.*\n", "") + """
            BD,OPS1,FPB1,AR10.0000,ZE90.0000,SD100
            FD,OPS1,FPP1,AR54.5950,ZE90.0000,SD50
            FR,OPS1,FPP1,AR235.0010,ZE270.0000,SD50
            BR,OPS1,FPB1,AR190.0000,ZE270.0000,SD100
            """), "P1", 1035.355, 1964.645, 100.2);
        Outcome replaced = changed("survey.rw5", "SP,PNB1", "SP,PNB1,N 5,E 5,EL5\nSP,PNB1");
        assertSurvey(replaced);
        assertThat(codes(replaced)).containsExactly("instrument-point-replaced");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gnss.rw5", "gnss.jxl"})
    void gnssPositionsAreAveragedInEveryLanguage(String name) throws Problem {
        for (Language language : Language.values()) {
            Book book = book(text(name), language, null, Map.of());
            for (Outcome outcome : List.of(Outcome.of(book), Outcome.of(new Book(book.grids(), List.of())))) {
                assertThat(outcome.findings()).isEmpty();
                assertPoint(outcome, "G1", 457000.002, 4962000.020, 100.010);
                assertPoint(outcome, "G2", 457000, 4962050, 101);
            }
        }
        Book english = book(text(name), Language.ENGLISH, null, Map.of());
        assertThat(IntStream.rangeClosed(5, 9)
                        .mapToObj(column -> english.stored(new CellRef("GNSS positions", 1, column))
                                .text()))
                .containsExactly("fixed", "1.6", "15", "0.011", "0.024");
    }

    @ParameterizedTest
    @CsvSource({
        "gnss.rw5, STATUS:FIXED, STATUS:FLOAT",
        "gnss.rw5, STATUS:FIXED, STATUS:DGPS",
        "gnss.rw5, Fixed Readings: 10, Fixed Readings: 7",
        "gnss.jxl, NetworkFix, NetworkFloat",
        "gnss.jxl, NetworkFix, Autonomous"
    })
    void aSolutionThatIsNotFixedFails(String name, String sound, String other) throws Problem {
        assertThat(codes(changed(name, sound, other))).containsOnly("occupation-not-fixed");
    }

    @Test
    void positionsThatDisagree() throws Problem {
        assertThat(changed("gnss.jxl", "4962000.030", "4962000.330").passed()).isFalse();
        Outcome overwritten = changed("gnss.rw5", "4962000.030", "4962000.330");
        assertThat(codes(overwritten)).contains("instrument-overwritten");
        assertPoint(overwritten, "G1", 457000.004, 4962000.330, 100.020);
        assertThat(codes(changed("gnss.rw5", "GPS,PNG2", "--Localization File: C:\\site.loc\nGPS,PNG2")))
                .containsExactly("instrument-localisation-changed");
        assertThat(codes(changed("gnss.rw5", "--GS,PNG2", "--"))).containsExactly("instrument-record-unread");
        assertThat(codes(changed("gnss.rw5", "STATUS:FIXED, ", ""))).containsOnly("instrument-solution-unstated");
    }

    @Test
    void theClassCheckMovesNoPoint() throws Problem {
        Outcome keyed = changed(
                "survey.jxl",
                "</FieldBook>",
                "<PointRecord><Name>S1</Name><SurveyMethod>KeyedIn</SurveyMethod><Classification>Check</Classification><Grid><North>2040</North><East>1000</East></Grid></PointRecord></FieldBook>");
        assertSurvey(keyed);
        assertThat(codes(keyed)).containsExactly("instrument-check-point");

        String computed = "<ComputedGrid><North>%s</North><East>1035.355</East></ComputedGrid>";
        String file = text("survey.jxl")
                .replace(
                        "50.025</EDMDistance></Circle>",
                        "50.025</EDMDistance></Circle>" + computed.formatted("1964.645"))
                .replace("</FieldBook>", """
            <PointRecord><Name>T</Name><SurveyMethod>KeyedIn</SurveyMethod><Grid><North>1944.645</North><East>1035.355</East></Grid></PointRecord>
            <StationRecord ID="9"><StationName>T</StationName></StationRecord>
            <BackBearingRecord ID="10"><OrientationCorrection>0</OrientationCorrection></BackBearingRecord>
            <PointRecord><Name>P1</Name><Method>DirectReading</Method><Classification>Check</Classification><Circle><HorizontalCircle>0</HorizontalCircle>
            <VerticalCircle>90</VerticalCircle><EDMDistance>%s</EDMDistance></Circle><StationID>9</StationID><BackBearingID>10</BackBearingID>
            """ + computed + "</PointRecord></FieldBook>");
        assertSurvey(compute(file.formatted("20.03", "1964.675")));
        assertThat(codes(compute(file.formatted("20.3", "1964.945")))).contains("point-in-two-places");
    }

    @Test
    void aDiniLineClosesOnItsGivenHeight() throws Problem {
        String english = text("level.m5");
        String german = english.replace("|Rb", "|Lr")
                .replace("|Rf", "|Lv")
                .replace("|Rz", "|Lz")
                .replace("|HD", "|E ")
                .replace("Start-Line       BFFB", "Zugbeginn        RVVR");
        for (String file : List.of(english, german, english.replace("#####", "     "))) {
            Outcome outcome = compute(file);
            assertThat(outcome.passed()).as("%s", outcome.findings()).isTrue();
            assertThat(outcome.number("/levellingLines/0/misclosure").abs()).isEqualByComparingTo("1");
            assertThat(height(outcome, "V 1")).isCloseTo(100.3004, within(1e-5));
            assertThat(height(outcome, "D1")).isCloseTo(100.5, within(1e-5));
        }
        assertThat(codes(compute(english))).isEmpty();
        assertThat(codes(changed("level.m5", "1.10020", "1.11020"))).contains("instrument-height-differs");
        assertThat(changed("level.m5", "99.80100", "99.85100").passed()).isFalse();
    }
}
