package org.obrazac.engine.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.obrazac.clerk.Trial;
import org.obrazac.engine.Computation;
import org.obrazac.engine.FindingResult;
import org.obrazac.job.Audits;
import org.obrazac.job.Outcome;
import org.obrazac.testing.Samples;
import org.obrazac.testing.Workbooks;

class AuditTest {
    /** A rectangle of 30 by 40 from (10, 20), worked by hand. */
    private static final String RECTANGLE = """
            Grupa|Tačka|Y|X|Yn+1 − Yn−1|Xn+1 − Xn−1|Yn(Xn+1 − Xn−1)|Xn(Yn−1 − Yn+1)|2P|P
            A|1|10|20|30|-40|-400|-600|2400|1200
            |2|40|20|30|40|1600|-600
            |3|40|60|-30|40|1600|1800
            |4|10|60|-30|-40|-400|1800
            |Σ|||||2400|2400
            """;

    private static final String TRAVERSE = """
            Tačka|Prelomni ugao|Nagib|Dužina|Δy|Δx|Y|X
            A||||||0|-100
            B|270 00 03|90 00 00|100.02|100.02|0.00|0|0
            1|90 00 03|0 00 00|100.00|0.00|100.00|100.00|0.00
            2|270 00 03|90 00 00|100.05|100.05|0.00|99.98|100.00
            C|90 00 03|0 00 00||||200|100
            D||||||200|300
            """;

    private static Computation audit(String text) {
        return Audits.audit(Workbooks.book(text));
    }

    private static List<String> errors(String text) {
        return Audits.findings(audit(text), "error");
    }

    static List<String> samples() throws IOException {
        return Samples.names();
    }

    @ParameterizedTest
    @MethodSource("samples")
    void everyFilledSampleAuditsClean(String name) {
        Computation audit = Audits.audit(Audits.filled(Workbooks.book(Workbooks.sample(name))));
        assertThat(Audits.findings(audit, "error")).isEmpty();
        assertThat(Audits.findings(audit, "note")).noneMatch(note -> note.contains("slip"));
    }

    /** Sirke's printed sums, with the two digits and the sum that the scan of his article has wrong. */
    @Test
    void theScanOfSirkesExampleHoldsExactlyThreeErrors() {
        String[][] sums = {
            {"×812 973,8964", "6 813 659,3944", "3 073 868,1111"},
            {"315 473,1723", "×767 438,3535", "425 336,4611"},
            {"3 183 437,1081", "×006 681,5147", "×38 654,1725"},
            {"1 488 261,2942", "×212 366,2084", "×7 733,5683"}
        };
        String text = Workbooks.sample("control-group-paged").replace("1\n2\n3\n4\nΣ\n", "");
        for (int p = 0; p < 4; p++) {
            text = text.replaceFirst(
                            "\n\\|\\|\\|Васпостављени број\n\\|\\|\\|'2P",
                            "\n%s|||Васпостављени број|||%s\n%s|||'2P|||%3$s".formatted((Object[]) sums[p]))
                    + (p + 1) + "|" + String.join("|", sums[p]) + "\n";
        }
        text += "Σ|4 800 145,4710|4 800 145,4710|3 435 592,3130";
        assertThat(audit(text).findings().all()).isEmpty();
        assertThat(errors(text.replace("1346.47", "1346.77")
                        .replace("1061.69", "1064.69")
                        .replace("435 592", "435 591")))
                .containsExactlyInAnyOrder(
                        "input-slip Површине!E22>1346.47",
                        "input-slip Површине!B62>1061.69",
                        "figure-slip Рекапитулација!D7>3435592.3130");
    }

    @Test
    void aSlipThatWasCarriedOnIsOneErrorWithNotes() {
        Computation audit = audit(RECTANGLE
                .replace("30|40|1600|-600", "30|50|2000|-600")
                .replace("2400|1200", "2800|1400")
                .replace("|2400|2400", "|2800|2400"));
        assertThat(Audits.findings(audit, "error")).containsExactly("figure-slip S!F3>40");
        assertThat(Audits.findings(audit, "note"))
                .containsExactlyInAnyOrder(
                        "follows-from-slip S!G3>1600",
                        "follows-from-slip S!G6>2400",
                        "follows-from-slip S!I2>2400",
                        "follows-from-slip S!J2>1200");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            value = {
                "|2400|2400> |2400|600> S!H6> left out of the sum",
                "-30|-40|-400> -30|-40|400> S!G5> a wrong sign",
                "-30|-40|-400> -30|-40|600> S!G5> complement",
                "2400|1200> 2400|120> S!J2> decimal mark",
                "2400|1200> 2400|2100> S!J2> swapped",
                "2400|1200> 2400|1777> S!J2> no usual kind",
                "|2|40|20|> |2|20|40|> S!C3> exchanged",
                "|3|40|60|-30|40> |3|40|60|40|-30> S!E4> exchanged",
                "|4|10|60> |x|25|70\\n|4|10|60> S!C5> left out of the computation",
                "2400|1200> 2400|12OO> S!J2> cannot be read"
            })
    void theKindOfSlipIsNamed(String right, String wrong, String cell, String words) {
        List<FindingResult> errors =
                audit(RECTANGLE.replace(right, wrong.replace("\\n", "\n"))).worded().results().stream()
                        .filter(finding -> finding.severity().equals("error"))
                        .toList();
        assertThat(errors)
                .extracting(error -> error.sheet() + "!" + error.cell())
                .containsExactly(cell);
        assertThat(errors.get(0).message()).contains(words);
    }

    @Test
    void productsUnderSirkesHeadingMayHaveItsSign() {
        String opposite = RECTANGLE
                .replace("Xn(Yn−1 − Yn+1)", "Xn(Yn+1 − Yn−1)")
                .replace("|-600", "|600")
                .replace("|1800", "|-1800");
        assertThat(errors(opposite)).isEmpty();
        assertThat(errors(opposite.replaceFirst("\\|-1800", "|1800"))).containsExactly("figure-slip S!H4>-1800");
    }

    @Test
    void anotherSideMayGetTheOddCentimetre() {
        assertThat(errors(TRAVERSE)).isEmpty();
        assertThat(errors(TRAVERSE.replace("|100.00|0.00\n", "|99.99|0.00\n").replace("99.98", "99.97")))
                .isEmpty();
        assertThat(errors(TRAVERSE.replace("99.98", "99.89"))).containsExactly("figure-slip S!G5>99.98");
    }

    @Test
    void aMiscopiedLengthExplainsAFailedLimitToo() {
        Computation audit = audit(TRAVERSE.replace("90 00 00|100.05", "90 00 00|160.05"));
        assertThat(Audits.findings(audit, "error")).containsExactly("input-slip S!D5>100.05");
        assertThat(Audits.findings(audit, "note")).anyMatch(note -> note.startsWith("fails-by-input"));
    }

    @Test
    void anUnfilledWorkbookSaysSo() {
        assertThat(Audits.findings(audit("Grupa|Tačka|Y|X\nA|1|0|0\n|2|0|5\n|3|5|5"), "warning"))
                .containsExactly("nothing-to-audit null!null");
    }

    /** fβ is −12″ and fy −0.07 m. The rows are the start, two new points and the end. */
    private static String traverse(String heading, String start, String first, String second, String below) {
        return """
Tačka|Prelomni ugao|Nagib|Dužina|Y|X|%s
A||0 00 00||0|-1000
B|270 00 03|90 00 00|100.02|0|0|%s
1|90 00 03|0 00 00|100.00|100.02|0.00|%s
2|270 00 03|90 00 00|100.05|100.02|100.00|%s
C|90 00 03|0 00 00||200|100
D||||200|1100
%s""".formatted(heading, start, first, second, below);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            value = {
                "Δy> 100.02> 0> 100.05> 100.50> G5:100.05",
                "Δy|Δy′> 100.02|100.02> 0|0> 99.98|100.05> 99.89|100.05> G5:99.98",
                "Δy|Δy popravljeno> 100.02|100.02> 0|0> 100.05|99.98> 100.05|99.89> H5:99.98",
                "Δy|vy [cm]> 100.02|0> 0|0> 100.05|-7> 100.05|7> H5:-7",
                "Δy|vy> 100.02|0> 0|0> 100.05|-7> 100.05|-17> H5:-7"
            })
    void oneSideMayTakeTheWholeMisclosureInAnyStyleAndASlipIsQuotedAsTyped(
            String heading, String start, String first, String second, String slipped, String expected) {
        assertThat(errors(traverse(heading, start, first, second, ""))).isEmpty();
        assertThat(errors(traverse(heading, start, first, slipped, "")))
                .containsExactly("figure-slip S!" + expected.replace(':', '>'));
    }

    @Test
    void correctedDifferencesMayStandAlone() {
        assertThat(errors(traverse("Δy", "100.02", "0", "99.98", ""))).isEmpty();
        assertThat(errors(traverse("Δy", "100.20", "0", "99.98", ""))).containsExactly("figure-slip S!G3>100.02");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "fβ = -12″",
                "fβ = +12\"",
                "|fβ=-12",
                "fβ|-12″",
                "Odstupanje|-12",
                "Odstupanje|fβ = -12″",
                "Odstupanje|-0 00 12",
                "Ima|720 00 12\nOdstupanje|-12″\nDozvoljeno|40″||0.25"
            })
    void theAngularMisclosureIsCheckedHoweverItIsWritten(String below) {
        assertThat(errors(traverse("Δy", "100.02", "0", "100.05", below))).isEmpty();
        assertThat(errors(traverse("Δy", "100.02", "0", "100.05", below.replaceFirst("(?s)(.*)12", "$121"))))
                .singleElement()
                .asString()
                .startsWith("figure-slip");
    }

    @Test
    void aFirstBearingThatItsPointsContradictIsASlipAndNoTrialIsQuoted() {
        Computation audit = audit(traverse("Δy", "100.02", "0", "100.05", "").replace("A||0 00 00", "A||90 00 00"));
        assertThat(Audits.findings(audit, "error")).containsExactly("figure-slip S!C2>0.000000000");
        assertThat(Audits.findings(audit, "warning")).isEmpty();
    }

    @Test
    void aValueThatRestsOnASuggestedCorrectionSaysSo() {
        Computation audit = audit(RECTANGLE.replace("|2|40|20|", "|2|49|20|").replace("2400|1200", "2400|1280"));
        assertThat(Audits.findings(audit, "error")).containsExactly("input-slip S!C3>40", "figure-slip S!J2>1200");
        assertThat(audit.worded().results().get(1).message()).contains("assumes the suggested correction of S!C3");
    }

    @Test
    void productsMayComeFromReducedCoordinates() {
        String full = RECTANGLE.replaceAll("(?m)^(A?\\|\\d)\\|(\\d\\d)\\|(\\d\\d)", "$1|74560$2|49620$3");
        assertThat(errors(full)).isEmpty();
        assertThat(errors(full.replace("1600|1800", "1600|1300"))).containsExactly("figure-slip S!H4>1800");
    }

    @Test
    void aSlipThatTurnsTheSignOfASumIsOneError() {
        assertThat(errors(RECTANGLE
                        .replace("-400|-600", "-4000|-600")
                        .replace("|2400|2400", "|-1200|2400")
                        .replace("2400|1200", "1200|600")))
                .containsExactly("figure-slip S!G2>-400");
    }

    @Test
    void theReportMakesThePersonsOwnControls() {
        String sums = "Strana|po osovini y|po osovini x\n1|100.5|70.5\n2|200|230\nΣ|300.5|300.5";
        assertThat(audit(sums).json()).contains("the column against its total").doesNotContain("fails");
        Computation slipped = audit(sums.replace("Σ|300.5", "Σ|390.5"));
        assertThat(slipped.json())
                .containsPattern("(?s)\"left\": ?300.5,\\s*\"right\": ?390.5,\\s*\"verdict\": ?\"fails\"");
    }

    @Test
    void aFigureLeftOutOfAFilledColumnIsAnErrorAndAnEmptyColumnIsNone() {
        assertThat(errors(RECTANGLE.replace("30|40|1600|-600", "30|40||-600")))
                .containsExactly("figure-left-out S!G3>1600");
        assertThat(errors(RECTANGLE
                        .replace("30|40|1600|-600", "30|40||-600")
                        .replace("|2400|2400", "|800|2400")
                        .replace("2400|1200", "800|400")))
                .containsExactly("figure-left-out S!G3>1600");
        assertThat(errors(RECTANGLE.replaceAll("\\|-?[34]0\\|-?40\\|(?=-400|1600)", "|||")))
                .isEmpty();
    }

    @Test
    void aColumnThatWasNotComparedIsNamed() {
        Computation audit = audit(
                "Parcela|Tačka|Y|X|P|Vrednost zemljišta\nA|1|0|0|60|7200\n|2|0|10\n|3|12|0\nB|4|20|0|50|6100\n|5|20|10\n|6|30|0");
        assertThat(Audits.findings(audit, "warning")).contains("figures-not-compared S!F2");
        assertThat(audit.json()).contains("S!F2:F5 (Vrednost zemljišta)");
        assertThat(Audits.findings(audit(RECTANGLE), "warning")).isEmpty();
    }

    /** Some slip in one of a parcel's coordinates fits nearly any area. */
    @Test
    void aWrongAreaAloneIsNotBlamedOnACoordinate() {
        for (int area = 1203; area < 1300; area += 7) {
            assertThat(errors("Parcela|Tačka|Y|X|P\nA|1|10.13|20.27|%d\n|2|40.13|20.27\n|3|40.13|60.27\n|4|10.13|60.27"
                            .formatted(area)))
                    .containsExactly("figure-slip S!E2>1200");
        }
    }

    @Test
    void aGrossSlipInAGivenCoordinateIsFoundBesideASecondSlip() {
        String full = """
   Tačka|Prelomni ugao|Nagib|Dužina|Δy|Δx|Y|X
   A||0 00 00||||7456000|4961900
   B|270 00 03|90 00 00|100.02|100.02|0.00|7456000|4962000
   1|90 00 03|0 00 00|100.00|0.00|100.00|7456100.00|4962000.00
   2|270 00 03|90 00 00|100.05|100.05|0.00|7456099.98|4962100.00
   C|90 00 03|0 00 00||||7456200|4962100
   D||||||7456200|4962300
   """;
        assertThat(errors(full)).isEmpty();
        assertThat(errors(full.replace("7456000|4962000", "7546000|4962000")
                        .replace("0.00|100.00|7456100", "0.00|160.00|7456100")))
                .containsExactly("input-slip S!G3>7456000", "figure-slip S!F4>100");
    }

    /** 3k₁ + k₂ − 5 = 0 and k₁ + 2k₂ − 5 = 0 give k₁ = 1 and k₂ = 2. */
    @Test
    void correlatesAndCorrectionsOnASheetOfTheirOwnAreFilledAndCompared() {
        String sheets =
                "Popravka|I|II\n(1)|1|.\n(2)|1|.\n(3)|1|1\n(4)|.|1\nw|-5|-5\n== R\nKorelata|Vrednost\nk1|%s\nk2|%s\n\n\nPopravka|v\n(1)|%s\n(2)|%s\n(3)|%s\n(4)|%s";
        Outcome filled = Outcome.of(sheets.formatted("", "", "", "", "", ""));
        assertThat(Stream.of("B2", "B3", "B7", "B8", "B9", "B10").map(cell -> filled.cell("R!" + cell)))
                .containsExactly("1.0000", "2.0000", "1.0000", "1.0000", "3.0000", "2.0000");
        assertThat(errors(sheets.formatted("'1.00", "'2.00", "'1.00", "'1.00", "'3.00", "'2.00")))
                .isEmpty();
        assertThat(errors(sheets.formatted("'1.70", "'2.00", "'1.70", "'1.70", "'3.70", "'2.00")))
                .containsExactly("figure-slip R!B2>1.00");
    }

    /** The first sheets of the trial's seeds for development. */
    @Test
    void simulatedClerksRaiseNoFalseAlarmAndTheirSlipsAreNamed() {
        assertThat(Trial.run(Trial.Mishap.NONE, 0, 10))
                .filteredOn(sheet -> !sheet.right())
                .isEmpty();
        for (Trial.Mishap mishap : List.of(Trial.Mishap.ONE_SLIP, Trial.Mishap.ONE_GAP)) {
            List<Trial.Sheet> pinnable = Trial.run(mishap, 0, 6).stream()
                    .filter(Trial.Sheet::pinnable)
                    .toList();
            assertThat(pinnable).filteredOn(sheet -> !sheet.right()).hasSizeLessThanOrEqualTo(pinnable.size() / 25);
        }
    }
}
