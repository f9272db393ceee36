package org.obrazac.forms.conditions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.obrazac.core.conditions.Agreement;
import org.obrazac.core.conditions.Boltz;
import org.obrazac.core.conditions.ConditionSystem;
import org.obrazac.core.conditions.Gauss;
import org.obrazac.core.conditions.Krovak;
import org.obrazac.core.conditions.NormalEquations;
import org.obrazac.core.conditions.RingFractions;
import org.obrazac.core.conditions.SumControls;
import org.obrazac.core.linear.SparseRow;
import org.obrazac.engine.adjustment.Solutions;
import org.obrazac.report.Control;
import org.obrazac.report.Listing;
import org.obrazac.result.Check;
import org.obrazac.text.Message;

class SolutionsTest {
    /** A central system's directions: per triangle one from the centre, and three at a point of the rim. */
    private static ConditionSystem central(int n, int poles, Random random, boolean weighted) {
        List<SparseRow> rows = new ArrayList<>();
        for (int t = 0; t < n; t++) {
            int a = 4 * t;
            int b = 4 * ((t + 1) % n);
            int sign = random.nextInt(4) == 0 ? -1 : 1;
            rows.add(new SparseRow.Builder()
                    .add(a, -sign)
                    .add(b, sign)
                    .add(a + 1, -sign)
                    .add(a + 2, sign)
                    .add(b + 2, -sign)
                    .add(b + 3, sign)
                    .build());
        }
        for (int p = 0; p < poles; p++) {
            SparseRow.Builder pole = new SparseRow.Builder();
            random.ints(9, 0, 4 * n).forEach(i -> pole.add(i, 3 * random.nextGaussian()));
            rows.add(pole.build());
        }
        Collections.shuffle(rows, random);
        double unit = Math.pow(10, random.nextInt(9) - 4);
        return new ConditionSystem(
                rows,
                random.doubles(rows.size(), -3 * unit, 3 * unit).boxed().toList(),
                random.doubles(4L * n, -3, 3)
                        .mapToObj(e -> weighted ? Math.pow(10, e) : unit)
                        .toList());
    }

    private static ConditionSystem.Solution solved(ConditionSystem system) {
        return system.solve(system.factorised().orElseThrow());
    }

    private static Solutions of(ConditionSystem system, ConditionSystem.Solution solution) {
        return Solutions.of(
                system,
                solution,
                IntStream.range(0, system.weights().size())
                        .mapToObj(i -> "(" + i + ")")
                        .toList(),
                IntStream.rangeClosed(1, system.rows().size())
                        .mapToObj(Solutions::roman)
                        .toList(),
                language -> "test");
    }

    private static List<String> names(Solutions solutions, Control.Verdict verdict) {
        return solutions.checks().stream()
                .map(Check::control)
                .filter(control -> control.verdict() == verdict)
                .map(control -> ((Message) control.name()).key().replace("conditions.", ""))
                .toList();
    }

    /** As A. Štvan prints them, ending with the triangle's own. */
    @ParameterizedTest
    @CsvSource({
        "4, 3 2 3 7, 15",
        "5, 2 1 1 2 5, 11",
        "6, 7 3 2 3 7 18, 40",
        "7, 5 2 1 1 2 5 13, 29",
        "8, 18 7 3 2 3 7 18 47, 105"
    })
    void theGeneralRuleGivesKrovaksFractions(int n, String numerators, int denominator) {
        RingFractions fractions = RingFractions.of(n);
        assertThat(IntStream.rangeClosed(1, n)
                        .mapToObj(j -> fractions.numerators().get(j % n).toString()))
                .containsExactly(numerators.split(" ", -1));
        assertThat(fractions.denominator()).isEqualTo(denominator);
    }

    @Test
    void allRoutesAgreeInAnyOrderSignAndUnit() {
        Random random = new Random(4);
        for (int run = 0; run < 200; run++) {
            boolean one = run % 2 == 0;
            ConditionSystem system = central(3 + random.nextInt(run < 20 ? 150 : 14), one ? 1 : 3, random, !one);
            Solutions solutions = of(system, solved(system));
            assertThat(names(solutions, Control.Verdict.FAILS))
                    .as("run %d", run)
                    .isEmpty();
            List<String> held = names(solutions, Control.Verdict.HOLDS);
            assertThat(held).contains("boltz-correlates");
            assertThat(held.contains("krovak-correlates")).isEqualTo(one);
            for (Listing listing : solutions.listings()) {
                assertThat(listing.rows())
                        .allMatch(
                                row -> row.cells().size() == listing.headings().size());
            }
        }
    }

    @Test
    void aWrongSolutionFailsEveryComparison() {
        ConditionSystem system = central(6, 1, new Random(1), false);
        double[] k = solved(system).correlates().stream()
                .mapToDouble(c -> c * 1.00001)
                .toArray();
        assertThat(names(of(system, system.solutionOf(k)), Control.Verdict.FAILS))
                .containsExactly(
                        "closure",
                        "pvv-by-correlates",
                        "pvv-by-gauss",
                        "gauss-correlates",
                        "krovak-correlates",
                        "boltz-correlates");
        assertThat(Agreement.ofSubstitution(
                                NormalEquations.of(system),
                                Arrays.stream(k).boxed().toList())
                        .holds())
                .isFalse();
    }

    @Test
    void aWrongCoefficientFailsTheSums() {
        ConditionSystem system = central(5, 1, new Random(2), false);
        NormalEquations right = NormalEquations.of(system);
        List<SparseRow> rows = new ArrayList<>(right.rows());
        rows.set(
                1,
                new SparseRow.Builder()
                        .add(rows.get(1), 1)
                        .add(3, right.square(1) * 1e-6)
                        .build());
        NormalEquations wrong = new NormalEquations(rows, right.free());
        SumControls sums = SumControls.of(system, wrong);
        assertThat(sums.byProducts().holds()).isFalse();
        assertThat(sums.byColumns().holds()).isFalse();
        assertThat(new Gauss(wrong, sums.p()).control().holds()).isFalse();
        Krovak k = Krovak.of(right).orElseThrow();
        assertThat(new Krovak(k.system(), k.u(), k.omega(), k.kDoublePrime(), k.kPrime(), k.d(), k.s(), k.omegaD())
                        .control()
                        .holds())
                .isFalse();
    }

    @Test
    void boltzsGroupsShareThePvv() {
        ConditionSystem system = central(7, 3, new Random(3), true);
        Boltz boltz = Boltz.of(system).orElseThrow();
        assertThat((boltz.firstPvv() + boltz.secondPvv()) / solved(system).pvv())
                .isCloseTo(1, within(1e-9));
    }

    @Test
    void aLargeSystemKeepsItsSparseControlsAndSaysWhatIsLeftOut() {
        ConditionSystem system = central(14_000, 1, new Random(5), false);
        Solutions solutions = of(system, solved(system));
        assertThat(solutions.listings()).isEmpty();
        assertThat(names(solutions, Control.Verdict.UNCHECKED)).containsExactly("tables", "gauss", "boltz-correlates");
        assertThat(names(solutions, Control.Verdict.HOLDS))
                .containsExactly(
                        "by-products",
                        "by-columns",
                        "closure",
                        "pvv-by-correlates",
                        "krovak-sums",
                        "krovak-correlates");
    }

    @Test
    void conditionsHaveRomanNumbers() {
        assertThat(IntStream.of(1, 9, 49, 1994, 4000).mapToObj(Solutions::roman))
                .containsExactly("I", "IX", "XLIX", "MCMXCIV", "4000");
    }
}
