package org.obrazac.forms.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.obrazac.core.network.coordinates.Cofactors;
import org.obrazac.core.network.coordinates.FinalCheck;
import org.obrazac.core.network.statistics.Ellipse;
import org.obrazac.core.network.statistics.GlobalTest;
import org.obrazac.engine.adjustment.AdjustmentTests;
import org.obrazac.job.Outcome;
import org.obrazac.report.Control;
import org.obrazac.report.Sketch;
import org.obrazac.testing.Workbooks;

class NetworkTestsTest {
    private static final String SAMPLE = Workbooks.sample("network-lengths");

    /** A 3–4–5 rectangle, whose last diagonal is 4 mm too long. */
    private static final String RECTANGLE = "Od|Do|Dužina\nA|B|400\nB|C|300\nC|D|400\nD|A|300\nA|C|500\nB|D|500.004\n";

    private static final String NEAR =
            "== P\nPoint|Approximate Y|Approximate X|Datum\nA|0|0\nB|400|0\nC|400|%1$d\nD|0|%1$d\n";

    private static List<String> codes(Outcome outcome) {
        return outcome.findings().stream()
                .map(finding -> finding.split(" ", -1)[0])
                .toList();
    }

    /** The one condition has the coefficients 0.8, 0.6, 0.8, 0.6, −1, −1, whose squares add up to 4. */
    @Test
    void approximateCoordinatesChooseTheMirrorImageOfAFreeTrilateration() {
        for (int side : new int[] {300, -300}) {
            Outcome outcome = Outcome.of(RECTANGLE + NEAR.formatted(side));
            assertThat(outcome.passed()).isTrue();
            assertThat(codes(outcome)).containsExactly("adjusted-by-coordinates");
            assertThat(outcome.number("/points/2/x").doubleValue()).isCloseTo(side, within(0.003));
            assertThat(outcome.number("/points/2/sigmaX")).isPositive();
            assertThat(outcome.at("/network/observations/5/from")).isEqualTo("B");
            assertThat(outcome.number("/network/observations/5/correction").doubleValue())
                    .isCloseTo(-1, within(1e-4));
            assertThat(outcome.number("/network/observations/0/redundancy").doubleValue())
                    .isCloseTo(0.16, within(1e-4));
            assertThat(outcome.number("/network/observations/0/studentized").doubleValue())
                    .isCloseTo(1, within(1e-3));
        }
    }

    @Test
    void approximateCoordinatesThatCannotServeAreNamed() {
        String near = NEAR.formatted(300);
        assertThat(Outcome.of(RECTANGLE + near.replace("A|0|0", "A|0|0|da") + "Z|1|1")
                        .findings())
                .contains("datum-too-small P!A2", "approximate-unobserved P!A6");
        assertThat(Outcome.of(RECTANGLE + near.replace("D|0|", "D|90|")).findings())
                .contains("datum-point-far P!A5");
        assertThat(Outcome.of(RECTANGLE + near + "A|1|1").findings()).contains("approximate-repeated P!A6");
        assertThat(Outcome.of(RECTANGLE + near.replace("D|0|300", "D|0|300|yes") + "== T\nTačka|Y|X\nA|0|0\nB|400|0")
                        .findings())
                .contains("datum-not-needed P!A5");
    }

    @Test
    void wrongApproximateCoordinatesDoNotChangeAFixedNetwork() {
        Outcome misled =
                Outcome.of(SAMPLE + "== P\nTačka|Približno Y|Približno X\n3|4960900|7451300\n4|7449000|4959000\n");
        assertThat(misled.at("/points")).isEqualTo(Outcome.of(SAMPLE).at("/points"));
    }

    /** A length measured five times; the values are those of a plain mean. */
    @Test
    void aBlunderIsNamedAndCanBeSwitchedOff() {
        String lengths =
                "From|To|Length|σ [cm]|Off\nA|B|100.001|0.1|no\nA|B|99.999|0.1|0\nB|A|100.030|0.1|%s\nA|B|100.001|0.1\nA|B|99.999|0.1";
        Outcome spoilt = Outcome.of(lengths.formatted("ne"));
        assertThat(spoilt.passed()).isTrue();
        assertThat(spoilt.findings()).contains("m0-too-large S!A1", "observation-suspect S!C4");
        assertThat(spoilt.message(codes(spoilt).indexOf("observation-suspect")))
                .containsPattern("\\+30[.,]0.mm.*1[.,]155");
        Outcome off = Outcome.of(lengths.formatted("x"));
        assertThat(codes(off)).containsExactly("adjusted-by-coordinates");
        assertThat(off.number("/network/m0").doubleValue()).isCloseTo(Math.sqrt(4.0 / 3), within(1e-5));
    }

    /** The two directions of a set have corrections of the same size. */
    @Test
    void rivalsAreNamedTogether() {
        String sets =
                "Station|Set|Target|Direction [gon]|Off\nA|1|B|0\n||C|50.0001\n|2|B|100\n||C|150\n|3|B|200\n||C|250.0100\n"
                        + "|4|B|300\n||C|349.9999\n|5|B|10\n||C|60\nB||Z|1|x\n||C|0\n||A|50";
        Outcome outcome = Outcome.of(sets);
        assertThat(outcome.passed()).isFalse();
        assertThat(outcome.number("/network/redundancy")).isEqualByComparingTo("4");
        assertThat(outcome.message(codes(outcome).indexOf("observations-suspect")))
                .contains("D6", "D7")
                .doesNotContain("D5");
    }

    @Test
    void trianglesAreJudgedBesideLengths() {
        assertThat(Outcome.of(SAMPLE).controls("holds")).contains("Triangle misclosures");
        assertThat(Outcome.of(SAMPLE.replace("trougla|15", "trougla|0.1")).controls("fails"))
                .containsExactly("Triangle misclosures");
    }

    @Test
    void aSigmaInTheWrongUnitAndANetworkThatIsAllOffAreRefused() {
        assertThat(Outcome.of("Od|Do|Dužina|σ [cc]\nA|B|1|1").findings()).containsExactly("sigma-unit-wrong S!D1");
        assertThat(Outcome.of("Od|Do|Dužina|Isključeno\nA|B|1|da").findings()).contains("observations-all-off S!C2");
    }

    /** The tables of χ² give 3.247 and 20.483 for ten degrees of freedom. */
    @Test
    void theGlobalTestHasTheTabulatedBounds() {
        GlobalTest test = GlobalTest.of(3, 10);
        assertThat(10 * test.lower() * test.lower()).isCloseTo(3.247, within(1e-3));
        assertThat(10 * test.upper() * test.upper()).isCloseTo(20.483, within(1e-3));
        assertThat(test.passed()).isFalse();
    }

    /** The eigenvalues are 9 and 1, and the major axis points south-east. */
    @Test
    void anEllipseLiesAlongItsEigenvector() {
        Ellipse ellipse = Ellipse.of(new Cofactors.Block(5, -4, 5), 2);
        assertThat(ellipse.bearing()).isCloseTo(135 * 3600, within(1e-6));
        List<Sketch.Spot> spots = EllipseSketch.outline(new Sketch.Spot(0, 0), ellipse, Math.sqrt(2), 4);
        assertThat(new double[] {
                    spots.get(0).y(),
                    spots.get(0).x(),
                    spots.get(1).y(),
                    spots.get(1).x()
                })
                .containsExactly(new double[] {6, -6, -2, -2}, within(1e-9));
    }

    @Test
    void theControlsFailOnWrongFigures() {
        assertThat(AdjustmentTests.sumOfNumbers(NetworkControls.SUBJECT, 6.99, 7)
                        .verdict())
                .isEqualTo(Control.Verdict.FAILS);
        assertThat(NetworkControls.byCoordinates(new FinalCheck(0.002, 0.002)))
                .allMatch(control -> control.verdict() == Control.Verdict.FAILS);
    }
}
