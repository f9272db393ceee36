package org.obrazac.forms.area;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.obrazac.job.Outcome;
import org.obrazac.text.Language;

class ParcelsTest {
    private static final String HEAD = "Grupa|Deo|Tačka|Y|X|R\n";
    private static final String SQUARE = HEAD + "A||1|0|0\n||2|0|10\n||3|10|10\n||4|10|0\n";

    @Test
    void partsAreAddedAndSubtractedWhicheverWayTheyRun() {
        Outcome outcome = Outcome.of(SQUARE
                + "||1|0|0\n|otvor|h1|1|1\n||h2|3|1\n||h3|3|3\n||h4|1|3\n|otvor|k1|5|5\n||k2|5|8\n||k3|8|8\n"
                + "|pripadak|1|0|0\n||e|-2|5\n||2|0|10\n|otpadak|2|0|0\n||f|1|2\n||g|0|4\n||i|1|8\n||3|0|10");
        assertThat(outcome.findings()).isEmpty();
        // 100 − 4 − 4.5 + 10 − (2 + 3)
        assertThat(outcome.number("/figures/0/area")).isEqualByComparingTo("96.5");
        assertThat(outcome.number("/figures/0/roundedArea")).isEqualByComparingTo("97");
        assertThat(outcome.number("/figures/0/perimeter").doubleValue())
                .isCloseTo(40 + 8 + 6 + Math.sqrt(18), within(1e-6));
    }

    @Test
    void aTinyFigureFarFromTheOriginIsExact() {
        Outcome outcome = Outcome.of(
                HEAD + "C||1|7500000|4900000\n||2|7500000|4900000.1\n||3|7500000.1|4900000.1\n||4|7500000.1|4900000");
        assertThat(outcome.number("/figures/0/area")).isEqualByComparingTo("0.01");
    }

    /** A radius equal to the chord cuts off a sixth of the circle less an equilateral triangle. */
    @ParameterizedTest
    @CsvSource({"10, 1, 10", "-10, 1, 10", "10, -1, 10"})
    void anArcBulgesByItsSignInEitherDirection(int radius, int mirror, int side) {
        Outcome outcome =
                Outcome.of(HEAD + "A||1|0|0|%s\n||2|0|10\n||3|%s|10\n||4|%2$s|0".formatted(radius, mirror * side));
        double segment = 100 * (Math.PI / 6 - Math.sqrt(3) / 4);
        assertThat(outcome.findings()).isEmpty();
        assertThat(outcome.number("/figures/0/area").doubleValue())
                .isCloseTo(100 + Math.signum((double) radius) * segment, within(1e-4));
        assertThat(outcome.number("/figures/0/perimeter").doubleValue()).isCloseTo(30 + 10 * Math.PI / 3, within(1e-6));
    }

    @Test
    void twoSemicirclesMakeACircle() {
        assertThat(Outcome.of(HEAD + "A||1|0|0|5\n||2|0|10|5")
                        .number("/figures/0/area")
                        .doubleValue())
                .isCloseTo(25 * Math.PI, within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(ints = {10, -10})
    void anInwardArcMayCrossTheFarSide(int width) {
        String rows = HEAD + "A||1|0|0|%s\n||2|0|100\n||3|" + width + "|100\n||4|" + width + "|0";
        assertThat(Outcome.of(rows.formatted(60)).findings()).isEmpty();
        assertThat(Outcome.of(rows.formatted(-60)).passed()).isFalse();
    }

    /** A jutro of 1600 square hvats is 5754.64 m². */
    @Test
    void hvatsGiveJutrosAndSquareMetres() {
        Outcome outcome = Outcome.of("Jedinica dužine|hvat\n" + SQUARE.replace("10", "40"));
        assertThat(outcome.number("/figures/0/squareHvats")).isEqualByComparingTo("1600");
        assertThat(outcome.number("/figures/0/area").doubleValue()).isCloseTo(5754.64, within(0.005));
        assertThat(outcome.computation().headlines().get(0).unit().in(Language.ENGLISH))
                .isEqualTo("m² (0 ha 57 a 55 m²; 1 j 0.00 hv²)");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "B||5|20|0/||6|20|10/||7|32|0/||8|29|11; outline-crosses S!C7",
                "B||5|20|0/||6|20|10/||7|30|0/||8|30|10; outline-crosses S!C7",
                "B||5|20|0/||6|21|1/||7|25|5; figure-without-area S!C6",
                "|otvor|5|8|8/||6|12|8/||7|8|9; hole-outside S!C6",
                "|otvor|5|1|1/||6|5|1/||7|1|5/|otvor|8|2|2/||9|6|2/||10|2|6; holes-overlap S!C9",
                "||1|0|0.01; point-two-positions S!E6",
                "B||4|10|0/||3|10.1|10/||5|20|5; point-two-positions S!D7"
            })
    void aFaultyFigureFails(String rows, String finding) {
        Outcome outcome = Outcome.of(SQUARE + rows.replace('/', '\n'));
        assertThat(outcome.findings()).containsExactly(finding);
        assertThat(outcome.passed()).isFalse();
        assertThat(outcome.refused()).isFalse();
    }

    @Test
    void parcelsNumberedEachOnItsOwnOnlyWarn() {
        Outcome outcome = Outcome.of(SQUARE + "B||1|20|0\n||2|20|10\n||3|30|10\n||4|30|0");
        assertThat(outcome.findings()).containsExactly("figure-numbered-apart S!A6");
        assertThat(outcome.passed()).isTrue();
    }

    @Test
    void aPartsWordOnEveryRowIsOneRing() {
        Outcome outcome = Outcome.of(SQUARE + "|otvor|5|1|1\n|otvor|6|5|1\n|otvor|7|1|5");
        assertThat(outcome.findings()).containsExactly("part-repeated S!B7");
        assertThat(outcome.number("/figures/0/area")).isEqualByComparingTo("92");
    }

    @Test
    void everyBadCellIsReportedInOneRun() {
        Outcome outcome = Outcome.of(HEAD + "A||1|0|1O,5\n||2|0\n|||3|3\n||nowhere\n|bara|5|1|1\nB||6|0|0\n||7|1|1");
        assertThat(outcome.refused()).isTrue();
        assertThat(outcome.findings())
                .containsExactlyInAnyOrder(
                        "number-unreadable S!E2",
                        "value-missing S!E3",
                        "name-missing S!C4",
                        "point-unknown S!C5",
                        "word-unknown S!B6",
                        "ring-too-short S!C7");
    }

    @Test
    void everyImpossibleArcIsRefused() {
        assertThat(Outcome.of(HEAD + "A||1|0|0|4\n||2|0|10\n||3|10|10|1\n||4|10|0\n||1|0|0|50")
                        .findings())
                .containsExactly("radius-too-short S!F2", "radius-too-short S!F4", "radius-on-closing-row S!F6");
    }

    @Test
    void form25GivesThePointsAndIsCheckedAgainstTypedOnes() {
        String list = "== L\nTačka|Y|X\n1|0|0\n2|0|10\n3|10|10\n";
        Outcome named = Outcome.of("== F\nGrupa|Tačka\nA|1\n|2\n|3\n" + list);
        assertThat(named.number("/figures/0/area")).isEqualByComparingTo("50");
        assertThat(List.of(named.cell("F!C1"), named.cell("F!D3"))).containsExactly("Y", "10.00");
        assertThat(Outcome.of("== F\nGrupa|Tačka|Y|X\nA|1\n|2|0|11\n|3\n" + list)
                        .findings())
                .containsExactly("point-two-positions F!D3");
        assertThat(Outcome.of(list + "2|1|10").findings()).containsExactly("point-two-positions L!B5");
    }

    @Test
    void aWordUnderAParcelsNumberMayOnlyDescribeIt() {
        String parcels = "Parcela|Tačka|Y|X\n7|1|0|0\n|2|0|20\n|3|10|30\n%s|4|30|30\n|5|30|10\n|6|20|0";
        assertThat(Outcome.of(parcels.formatted("njiva")).findings()).containsExactly("parcel-named-by-word S!A5");
        assertThat(Outcome.of(parcels.formatted("8")).findings()).isEmpty();
    }
}
