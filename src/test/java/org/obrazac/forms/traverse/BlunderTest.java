package org.obrazac.forms.traverse;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.obrazac.core.Decimals;
import org.obrazac.job.Outcome;

class BlunderTest {
    private static List<String> cells(Outcome outcome) {
        return outcome.findings().stream()
                .map(finding -> finding.substring(finding.indexOf('!') + 1))
                .toList();
    }

    /** The trial that docs/trials.md reports. */
    @Test
    void twoHundredPlantedBlunders() {
        Random random = new Random(1949);
        double[] angles = {600, 1800, 3600, 9 * 3600, 10 * 3600};
        double[] lengths = {1, 2, 9, 10, 50};
        int first = 0;
        int listed = 0;
        for (int trial = 0; trial < 200; trial++) {
            int sides = 4 + random.nextInt(7);
            Simulated simulated = new Simulated(random, sides, 1);
            boolean angle = trial % 2 == 0;
            int row = 1 + random.nextInt(angle ? sides + 1 : sides);
            int sign = random.nextBoolean() ? 1 : -1;
            if (angle) {
                simulated.turn(row, sign * angles[random.nextInt(5)]);
            } else {
                simulated.stretch(row, sign * lengths[random.nextInt(5)]);
            }
            List<String> cells = cells(Outcome.of(simulated.sheet()));
            int rank = cells.indexOf((angle ? "B" : "D") + (row + 2));
            first += rank == 0 ? 1 : 0;
            listed += rank >= 0 ? 1 : 0;
        }
        System.out.println("Planted blunders: " + first + " first and " + listed + " listed, of 200");
        assertThat(first).isGreaterThanOrEqualTo(180);
        assertThat(listed).isGreaterThanOrEqualTo(198);
    }

    @Test
    void theLikelySizeIsNamed() {
        Simulated simulated = new Simulated(new Random(3), 6, 0);
        String right = simulated.rows.get(3)[3];
        simulated.stretch(3, 10);
        assertThat(Outcome.of(simulated.sheet()).message(0))
                .contains("P2–P3", "about 10.00 m", "about " + Decimals.round(new BigDecimal(right), 2));
    }

    @Test
    void parallelSidesAreAllListed() {
        Outcome outcome = Outcome.of(Simulated.HEADING
                + "A||||||-30|-40\nB|180 00 00||110|||0|0\n1|180 00 00||100\nC|180 00 00|||||120|160\nD||||||150|200");
        assertThat(cells(outcome)).containsExactlyInAnyOrder("D3", "D4");
        assertThat(outcome.message(0)).contains("cannot tell which");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aWrongAngleIsFoundWithOneOrientation(boolean atStart) {
        Simulated simulated = new Simulated(new Random(5), 6, 0);
        simulated.turn(4, 5 * 3600);
        if (atStart) {
            simulated.dropEndOrientation();
        } else {
            simulated.dropStartOrientation();
        }
        Outcome outcome = Outcome.of(simulated.sheet());
        assertThat(cells(outcome).get(0)).isEqualTo("B6");
        assertThat(outcome.message(0).replace('\u00a0', ' ')).containsPattern("about (5° 00′ 0|4° 59′ 5)");
    }

    @Test
    void aMiscopiedCoordinateIsNamed() {
        Simulated simulated = new Simulated(new Random(6), 4, 0);
        simulated.dropEndOrientation();
        simulated.rows.get(5)[7] = Simulated.millimetres(simulated.truth.get(5)[1] + 30);
        assertThat(cells(Outcome.of(simulated.sheet())).get(0)).isEqualTo("H7");
    }

    @Test
    void twoSlipsAreNotPassedOffAsOne() {
        Simulated simulated = new Simulated(new Random(7), 6, 0);
        simulated.turn(3, 3600);
        simulated.stretch(5, 40);
        assertThat(Outcome.of(simulated.sheet()).findings()).containsExactly("traverse-out-of-limit S!A3");
    }
}
