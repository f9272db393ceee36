package org.obrazac.forms.levelling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.obrazac.core.levelling.StaffReadings;
import org.obrazac.engine.Computation;
import org.obrazac.engine.adjustment.AdjustmentTests;
import org.obrazac.export.Export;
import org.obrazac.input.InputFile;
import org.obrazac.job.Audits;
import org.obrazac.job.Outcome;
import org.obrazac.report.Control;
import org.obrazac.result.Check;
import org.obrazac.testing.Workbooks;
import org.obrazac.text.Problem;

/**
 * The expected values are worked by hand; docs/levelling.md shows the sample's book. Its line R2–R4–R5 has 2.415 − 1.109 = 1.306 for
 * 1.315, so R4 is 100.715 + 2.415 + 0.004.
 *
 * <p>In the sample network, N is reached at 102.004 over 1 km, and at 101.998 and 101.997 over 2 km each, whose weighted mean is
 * 102.0008. With the two differences to M, [vv/S] = 25.375 over 3 redundant observations: 2.91 mm for a kilometre, and m₀ = 0.969
 * against the stated 3 mm. σH of N is 2.91/√2 = 2.06 mm.
 */
class LevellingTest {
    private static final String BOOK = "Tačka|Zadnja letva|Međučitanje|Prednja letva|H\n";
    private static final String DIFFERENCES = "Od|Do|Visinska razlika|Dužina [km]\n";
    private static final String SECTIONS = "Od|Do|Δh napred|Δh nazad|Dužina [km]\n";
    private static final String BENCHMARKS = "== R\nReper|H\nA|100\nB|101\n";

    private static Map<Object, Double> heights(Outcome outcome) {
        return outcome.list("/heights").stream()
                .collect(Collectors.toMap(
                        point -> point.get("name"), point -> ((BigDecimal) point.get("h")).doubleValue()));
    }

    private static List<Double> misclosures(Outcome outcome) {
        return outcome.list("/levellingLines").stream()
                .flatMap(line -> Stream.ofNullable((BigDecimal) line.get("misclosure")))
                .map(BigDecimal::doubleValue)
                .toList();
    }

    @Test
    void theSampleGivesTheManualsFigures() {
        Outcome outcome = Outcome.of(Workbooks.sample("levelling"));
        assertThat(outcome.findings()).isEmpty();
        assertThat(heights(outcome))
                .containsAllEntriesOf(Map.of(
                        "V1", 100.613, "V2", 101.177, "15", 100.418, "R3", 101.5881, "R4", 103.134, "R6", 98.827, "R7",
                        99.696));
        assertThat(misclosures(outcome)).containsExactly(6.0, 6.0, 9.0);
        assertThat(outcome.at("/uncontrolledPoints")).isEqualTo(List.of("15"));
        assertThat(Stream.of("B7", "D7", "H7", "I7").map(cell -> outcome.cell("Nivelman!" + cell)))
                .containsExactly("4.358", "3.649", "0.709", "6");
        assertThat(outcome.cell("Reperi!B3")).startsWith("101.5881");
    }

    @Test
    void aNodeIsTheWeightedMean() {
        Outcome outcome = Outcome.of(Workbooks.sample("levelling-network"));
        assertThat(outcome.findings()).isEmpty();
        assertThat(heights(outcome)).containsEntry("N", 102.0008).containsEntry("M", 103.2518);
        assertThat(outcome.number("/levelling/m0").doubleValue()).isCloseTo(Math.sqrt(25.375 / 9 / 3), within(1e-6));
        assertThat(outcome.list("/heights"))
                .filteredOn(point -> point.get("name").equals("N"))
                .extracting(point -> point.get("sigmaH").toString())
                .containsExactly("2.06");
    }

    @Test
    void aLineBeyondItsLimitFailsAndTheLimitIsASetting() {
        String line = BOOK + "A|1.500|||100\na|1.500||1.000\nB|||1.010|101";
        assertThat(Outcome.of(line).findings()).isEmpty();
        assertThat(heights(Outcome.of(line))).containsEntry("a", 100.505);
        Outcome strict = Outcome.of("Dozvoljeno odstupanje nivelmana|15\n" + line);
        assertThat(strict.findings()).containsExactly("levelling-line-over-limit S!D5");
        assertThat(strict.controls("fails")).containsExactly("The line closes on a known height");
    }

    @Test
    void twoReadingsThatDisagreeNameTheirSetUp() {
        String book =
                "Tačka|Zadnja letva I|Prednja letva I|Zadnja letva II|Prednja letva II\nA|1.500||4.515\nB||0.498||3.517\n"
                        + BENCHMARKS;
        assertThat(Outcome.of(book).findings()).containsExactly("levelling-set-up-over-limit S!E3");
        assertThat(Outcome.of(book).controls("fails")).hasSize(1);
        assertThat(misclosures(Outcome.of("Dozvoljena razlika na stanici|5\n" + book)))
                .containsExactly(0.0);
    }

    @Test
    void forwardAndBackAreComparedAtEveryNamedPoint() {
        Outcome outcome = Outcome.of(BOOK + "A|1.5|||100\nR10|1.5||1.0\nR11|||1.0\nR11|1.0\nR10|1.0||1.504\nA|||1.55");
        assertThat(outcome.findings()).containsExactly("levelling-section-over-limit S!D7");
        assertThat(outcome.list("/levellingSections"))
                .extracting(section -> section.get("discrepancy").toString())
                .containsExactly("-50", "-4");
        assertThat(outcome.controls("fails")).containsExactly("Forward and back agree");
    }

    @Test
    void theWayBackMayHaveEitherSignButNotBoth() {
        Outcome same = Outcome.of(SECTIONS + "A|N|2.002|2.000|1\nN|B|-1.002|-1.000|1\n" + BENCHMARKS);
        assertThat(same.findings()).containsExactly("levelling-same-signs S!D2");
        assertThat(heights(same)).containsEntry("N", 102.001);
        assertThat(Outcome.of(SECTIONS + "A|N|2.002|-2.000|1\nN|B|-1.002|-1.000|1\n" + BENCHMARKS)
                        .findings())
                .contains("levelling-section-over-limit S!D3");
        assertThat(Outcome.of("Dozvoljena razlika napred-nazad|1|0\n" + SECTIONS + "A|B|1.002|-1.000|1\n" + BENCHMARKS)
                        .number("/levellingSections/0/limit"))
                .isEqualByComparingTo("1");
    }

    @Test
    void aBookMayGiveEveryReadingARow() {
        Outcome outcome = Outcome.of(
                "Stanica|Tačka|Dužina|Zadnja letva [mm]|Prednja letva [mm]\n1|A|10|1500\n|a|10||1000\n2|a|30|1500\n|B|30||1008\n"
                        + BENCHMARKS);
        assertThat(outcome.findings()).isEmpty();
        assertThat(heights(outcome)).containsEntry("a", 100.502);
    }

    @Test
    void aLineMayStartOnAPointOfALaterOneOrOnAnIntermediateSight() {
        Outcome outcome = Outcome.of(BOOK + "T1|1.0\nB|||0.5\nD1|1.0\nB|||0.303\n== S2\n" + BOOK
                + "A|1.5\nD1||1.2\nT1|1.5||1.0\nB|||1.004\n" + BENCHMARKS);
        assertThat(outcome.passed()).isTrue();
        assertThat(heights(outcome)).containsEntry("D1", 100.3);
        assertThat(misclosures(outcome)).contains(3.0);
    }

    @Test
    void runsThatMeetInANodeAreANetwork() {
        Outcome outcome = Outcome.of(
                BOOK + "A|1.5\n|1.0||1.0\nN1|||1.0\nB|1.0\n|1.0||1.0\nN1|||1.497\nC|1.0|||99.5\n|2.0||1.0\nN1|||0.994\n"
                        + BENCHMARKS);
        assertThat(outcome.findings()).isEmpty();
        assertThat(heights(outcome)).containsEntry("N1", 100.503);
        assertThat(outcome.number("/levelling/redundancy")).isEqualByComparingTo("2");
    }

    @Test
    void aLabelThatComesAgainAtAnotherHeightGetsNone() {
        Outcome outcome = Outcome.of(BOOK + "A|1.5\na|1.5||1.0\nB|||1.0\nB|1.0\na|1.0||1.8\nA|||1.2\n" + BENCHMARKS);
        assertThat(outcome.findings()).containsExactly("levelling-label-reused S!A6");
        assertThat(heights(outcome)).containsOnlyKeys("A", "B");
    }

    @Test
    void aPointSightedTwiceGetsTheMeanOrFails() {
        String book = BOOK + "A|1.5\nD||1.2\na|1.5||1.0\nD||%s\nB|||1.0\n" + BENCHMARKS;
        assertThat(heights(Outcome.of(book.formatted("1.704")))).containsEntry("D", 100.298);
        assertThat(Outcome.of(book.formatted("1.704")).at("/controlled")).isEqualTo(true);
        assertThat(Outcome.of(book.formatted("1.804")).findings()).containsExactly("levelling-two-heights S!C5");
        assertThat(Outcome.of(book.formatted("1.804")).controls("fails"))
                .containsExactly("Heights of the same point agree");
    }

    @Test
    void aFewHeightsInTheMiddleAreGivenAndAFullColumnIsComputed() {
        String book = BOOK + "A|1.5|||100\na|1.5||1.0|%s\nR5|1.5||1.0|101.004\nb|1.5||1.0|%s\nC|||1.0|102";
        assertThat(misclosures(Outcome.of(book.formatted("", "")))).containsExactly(4.0, -4.0);
        assertThat(heights(Outcome.of(book.formatted("100.5", "101.5")))).containsEntry("R5", 101.0);
    }

    @Test
    void anOpenLineIsUncontrolledAndOneWithoutHeightsGivesNone() {
        Outcome open = Outcome.of(BOOK + "A|1.5|||100\nC|||1.0");
        assertThat(open.findings()).containsExactly("levelling-line-open S!D3");
        assertThat(open.at("/uncontrolledPoints")).isEqualTo(List.of("C"));
        Outcome loop = Outcome.of(BOOK + "A|1.5\na|1.0||1.0\nA|||1.6");
        assertThat(loop.findings()).containsExactly("levelling-line-over-limit S!D4", "levelling-no-height S!A2");
        assertThat(loop.at("/heights")).isNull();
        assertThat(loop.cell("S!E3")).isNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"A\nN|0.5|1\nB|0.508|3", "A|0.5|1\nN|0.508|3\nB", "A\n|0.5|1\nN\n|0.508|3\nB"})
    void formThreeTakesItsDifferencesInAnyOfThreePlaces(String rows) {
        assertThat(heights(Outcome.of("Reper|Δh|Dužina [km]\n" + rows + "\n" + BENCHMARKS)))
                .containsEntry("N", 100.498);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "A|1.5/a|||1.0/B|||1.0; levelling-no-backsight S!D4",
                "A|1.5/a|1.0/B|||1.0; levelling-no-foresight S!B2",
                "A|1.5/B|1.2||1.0; levelling-no-foresight S!B3",
                "A|1.5/a|1.0|1.1|1.0/B|||1.0; levelling-two-kinds S!C3",
                "A|1.5/a/B|||1.0; levelling-no-reading S!D3",
                "A|1500/C|||1.0; levelling-reading-too-long S!B2",
                "A|1.5|||100.1/B|||0.6; height-given-twice S!E2"
            })
    void aFaultyBookIsToldAtItsCell(String rows, String finding) {
        Outcome outcome = Outcome.of(BOOK + rows.replace('/', '\n') + "\n" + BENCHMARKS);
        assertThat(outcome.findings()).contains(finding);
        assertThat(outcome.passed()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Od|Do|Visinska razlika|Dužina [km]/A|N|0.5|800/N|B|0.7|0.9; levelling-section-too-long S!D2",
                "Tačka|Zadnja letva|Prednja letva|Dužina [km]/A|1.5/B||0.3|80; levelling-sight-too-long S!D3",
                "Tačka|Zadnja letva [mm]|Prednja letva [mm]/A|1.5/N||0.3; levelling-readings-too-short S!B2"
            })
    void aWrongUnitOrLayoutWhichNoControlWouldShowStopsTheJob(String rows, String finding) {
        Outcome outcome = Outcome.of(rows.replace('/', '\n') + "\n" + BENCHMARKS);
        assertThat(outcome.findings()).containsExactly(finding);
        assertThat(outcome.refused()).isTrue();
    }

    @Test
    void aDifferenceInMillimetresMakesASteepSection() {
        assertThat(Outcome.of(DIFFERENCES + "A|N|500|0.8\n" + BENCHMARKS).findings())
                .contains("levelling-section-steep S!D2");
    }

    /** With one redundant difference no suspect can be named. 400 mm over two differences of σ = 2 mm is an m₀ of 141. */
    @Test
    void anErrorFarBeyondTheStatedSigmaFailsEvenWithoutASuspect() {
        String line = "Od|Do|Visinska razlika|σ [mm]\nA|N|0.5|2\nN|B|%s|2\n" + BENCHMARKS;
        assertThat(Outcome.of(line.formatted("0.9")).passed()).isFalse();
        assertThat(Outcome.of(line.formatted("0.52")).passed()).isTrue();
    }

    @Test
    void aTurningPointCanBeSwitchedOffOnlyWhereItIsWrittenAgain() {
        String book = "Tačka|Zadnja letva|Prednja letva|Isključeno\nA|1.5\na|1.6|1.0|x\n%sB||1.0\n" + BENCHMARKS;
        assertThat(Outcome.of(book.formatted("")).findings()).contains("levelling-turning-point-off S!D3");
        assertThat(misclosures(Outcome.of(book.formatted("a|1.5|1.0\n")))).containsExactly(0.0);
    }

    @Test
    void differencesNeedAWeightAndTheirLengthsAUnit() {
        assertThat(Outcome.of("Od|Do|Visinska razlika\nA|N|1\n" + BENCHMARKS).findings())
                .containsExactly("levelling-needs-weight S!A1");
        assertThat(Outcome.of("Od|Do|Visinska razlika|Dužina\nA|N|1|2\n" + BENCHMARKS)
                        .findings())
                .containsExactly("levelling-length-unit S!D1");
        assertThat(heights(Outcome.of("Od|Do|Visinska razlika|Dužina [m]\nA|N|0.5|100\nN|B|0.504|300\n" + BENCHMARKS)))
                .containsEntry("N", 100.499);
    }

    @Test
    void aBlunderInASingleLineOfDifferencesFails() {
        Outcome outcome = Outcome.of(DIFFERENCES + "A|N|0.5|1\nN|B|0.6|3\n" + BENCHMARKS);
        assertThat(outcome.findings()).containsExactly("levelling-loop-over-limit S!C2");
        assertThat(outcome.message(0)).contains("100.0 mm, and 64.0 mm");
    }

    @Test
    void aGrossErrorIsNamedAndCanBeSwitchedOff() {
        String network = "Od|Do|Δh|σ [mm]|Isključeno\nA|N|0.501|1\nB|N|-0.5|1\nA|N|0.499|1\nB|N|-0.4|1|%s\nB|N|-0.5|1\n"
                + BENCHMARKS;
        Outcome outcome = Outcome.of(network.formatted(""));
        assertThat(outcome.findings())
                .containsExactly("gross-error S!C5", "m0-too-large S!A1", "observation-suspect S!C5");
        assertThat(outcome.message(2)).contains("+100.0");
        assertThat(heights(Outcome.of(network.formatted("x")))).containsEntry("N", 100.5);
    }

    @Test
    void aFreeNetworkKeepsTheMeanOfItsDatum() {
        String loop = DIFFERENCES + "A|B|1.003|1\nB|C|1|1\nC|A|-2|1\n";
        assertThat(heights(Outcome.of(loop + "== R\nReper|Približno H|Datum\nA|10|da\nB|11|da\nC|50")))
                .isEqualTo(Map.of("A", 9.999, "B", 11.001, "C", 12.0));
        assertThat(Outcome.of(loop).findings()).containsExactly("levelling-no-height S!A2");
    }

    @Test
    void heightsComeFromForm25AndGoIntoItAndTheCsv() {
        Outcome outcome = Outcome.of(
                DIFFERENCES + "A|N|0.5|1\nN|M|0.25|1\nM|B|0.25|1\n== P\nTačka|Y|X|H\nA|10|20|100\nB|||101\nN|30|40");
        String csv = new String(
                Export.CSV.write(
                        outcome.computation().plan(), outcome.computation().report(), new ArrayList<>()),
                StandardCharsets.UTF_8);
        assertThat(csv).contains("N,30.00,40.00,100.5000,", "M,,,100.7500,computed height", "B,,,101,");
    }

    @Test
    void theArithmeticControlsCanFail() {
        StaffReadings setUp = new StaffReadings(List.of(new BigDecimal("1.5")), List.of(BigDecimal.ONE));
        assertThat(RunResults.sums(language -> "", List.of(setUp), new BigDecimal("0.501"))
                        .verdict())
                .isEqualTo(Control.Verdict.FAILS);
        assertThat(List.of(HeightNetworkTests.balance(0.1), AdjustmentTests.sumOfNumbers(language -> "", 2.1, 2)))
                .allMatch(Check::fails);
    }

    @Test
    void anAuditTellsASlipFromWhatFollows() {
        String book =
                "Tačka|Zadnja letva|Prednja letva|Δh|Popravka [mm]|H\nA|1.523||||100\na|1.871|0.912|0.611|2|100.613\nb|0.964|1.310|0.561|2|%s\nc|1.2|1.427|-0.463|1|%s\nB||1.1|0.1|2|100.816";
        assertThat(Audits.findings(Audits.audit(Workbooks.book(book.formatted("101.176", "100.714"))), "error"))
                .isEmpty();
        Computation audit = Audits.audit(Workbooks.book(book.formatted("101.167", "100.705")));
        assertThat(Audits.findings(audit, "error")).containsExactly("figure-slip S!F4>101.176");
        assertThat(Audits.findings(audit, "note")).containsExactly("follows-from-slip S!F5>100.714");
    }

    @ParameterizedTest
    @ValueSource(strings = {"levelling", "levelling-network"})
    void aFilledSamplePassesItsAudit(String name) {
        assertThat(Audits.audit(Audits.filled(Workbooks.book(Workbooks.sample(name))))
                        .worded()
                        .results())
                .isEmpty();
    }

    @Test
    void gamaWeighsALengthByItsReferenceDeviation() throws Problem {
        String file = """
                <gama-local><network><parameters sigma-apr="2"/><points-observations>
                <point id="A" z="100" fix="z"/><point id="N" adj="z"/>
                <height-differences><dh from="A" to="N" val="1.000" dist="4"/><dh from="N" to="A" val="-1.005" stdev="2"/></height-differences>
                </points-observations></network></gama-local>""";
        Computation computation = Audits.compute(
                InputFile.open(file.getBytes(StandardCharsets.UTF_8)).book());
        assertThat(computation.json().replaceAll("\\s", "")).contains("\"h\":101.0040", "\"pvv\":1.250000");
    }

    @Test
    void backAndForwardAreStaffReadingsUnlessTheyStandBesideAnAngle() {
        Outcome levelled = Outcome.of("Tačka|Nazad|Napred|H\nR1|1.523||100.000\nN|1.871|0.912|\nR2||1.767|100.715");
        assertThat(levelled.number("/heights/1/h")).isEqualByComparingTo("100.611");
        Outcome traverse = Outcome.of(
                "== A\nTačka|Prelomni ugao|Napred|Nazad|Dužina\nA\nS|90 00 00|50.00|50.02|50.01\n1\n== B\nTačka|Y|X\nS|0|0\nA|0|100");
        assertThat(traverse.list("/traverses")).hasSize(1);
    }
}
