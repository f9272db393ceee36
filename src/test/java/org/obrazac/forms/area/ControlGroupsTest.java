package org.obrazac.forms.area;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.obrazac.core.Decimals;
import org.obrazac.job.Outcome;
import org.obrazac.sheet.NewSheet;
import org.obrazac.table.HabitsTest;
import org.obrazac.testing.Workbooks;

class ControlGroupsTest {
    /** Four squares of 10 by 10 around point 5, numbered by rows from the south-west. */
    private static final String MEMBERS = """
            == F
            Grupa|Tačka|Y|X
            A|1|0|0
            |2|10|0
            |5|10|10
            |4|0|10
            B|2|10|0
            |3|20|0
            |6|20|10
            |5|10|10
            C|4|0|10
            |5|10|10
            |8|10|20
            |7|0|20
            D|5|10|10
            |6|20|10
            |9|20|20
            |8|10|20
            == K
            Kontrolna grupa|K
            Grupe|A; B; C; D
            """;

    private static final String OUTLINE =
            "Tačka|Y|X\n1|0|0\n2|10|0\n3|20|0\n6|20|10\n9|20|20\n8|10|20\n7|0|20\n4|0|10\n";
    private static final String FOURTH = "4. The members' sum is the group's 2P";

    /** Sirke's printed sums. Points p1 to p21 stand in for his lost third page, and are constructed to give its sums. */
    @ParameterizedTest
    @ValueSource(strings = {"control-group", "control-group-paged"})
    void sirkesExampleComesOutToTheLastDigit(String sample) {
        Outcome outcome = Outcome.of(Workbooks.sample(sample));
        assertThat(outcome.findings()).isEmpty();
        assertThat(outcome.number("/controlGroups/0/doubleArea")).isEqualTo("4800145.4710");
        assertThat(outcome.number("/controlGroups/0/centralDoubleArea"))
                .isEqualByComparingTo(new BigDecimal("4800145.4710").subtract(new BigDecimal("3435592.3130")));
        assertThat(outcome.list("/controlGroups/0/pages"))
                .extracting(page ->
                        page.get("restoredY") + " " + page.get("restoredX") + " " + page.get("subgroupDoubleArea"))
                .containsExactly(
                        "-187026.1036 6813659.3944 3073868.1111",
                        "315473.1723 -232561.6465 425336.4611",
                        "3183437.1081 -993318.4853 -61345.8275",
                        "1488261.2942 -787633.7916 -2266.4317");
    }

    @Test
    void aPagedFormAndItsRecapitulationAreFilledInPlace() {
        Outcome outcome = Outcome.of(Workbooks.sample("control-group-paged"));
        assertThat(Stream.of("Површине!C106", "Површине!F113", "Површине!A33", "Површине!G34", "Рекапитулација!C7")
                        .map(outcome::cell))
                .containsExactly("-209.13", "-474.59", "-187026.1036", "3073868.1111", "4800145.4710");
        assertThat(outcome.computation().edits().sheets())
                .extracting(NewSheet::name)
                .containsExactly("Controls");
    }

    @Test
    void aMiscopiedCarriedRowIsNamedAndFailsTheThirdControl() {
        Outcome outcome = Outcome.of(Workbooks.sample("control-group-paged")
                .replace(
                        "|59.38||'793|365.09\n|69.80||'86|200.00\n|103.09",
                        "|59.83||'793|365.09\n|69.80||'86|200.00\n|103.09"));
        assertThat(outcome.findings()).containsExactly("carried-row-differs Површине!B40");
        assertThat(outcome.message(0)).contains("59.83", "59.38", "Површине!B30");
        assertThat(outcome.controls("fails"))
                .contains("2. Each subgroup's 2P, by y and by x", "3. The restored numbers, by y and by x");
    }

    @Test
    void aGroupAmongItsParcelsFailsWhereOneLacksACorner() {
        Outcome outcome = Outcome.of(HabitsTest.expanded(
                "Oznaka|Tačke po obodu|P [m²]\nKontrolna grupa 3|1-2-3-4-5-6\n144|1-2-5-6\n145|2-3-4\n{SIX}"));
        assertThat(outcome.refused()).isFalse();
        assertThat(outcome.passed()).isFalse();
    }

    @Test
    void pagesMustFollowEachOtherUnderOneReduction() {
        String paged = Workbooks.sample("control-group-paged");
        assertThat(Outcome.of(paged.replace("Страна|4", "Страна|5")).findings())
                .containsExactly("page-out-of-order Површине!B102");
        assertThat(Outcome.of(paged.replace("Редукција|150000\n|1092.16", "Редукција|150500\n|1092.16"))
                        .findings())
                .containsExactly("reduction-differs Површине!E38");
        assertThat(Outcome.of(paged.replace("3\n4\nΣ", "3\nΣ")).findings())
                .containsExactly("recapitulation-lacks-pages Рекапитулација!A2");
    }

    /** The expected area is a sum of triangles about the centre, in whole centimetres. */
    @Test
    void anyPageSizeStartDirectionAndReductionGiveTheSameArea() {
        Random random = new Random(23);
        for (int trial = 0; trial < 200; trial++) {
            int n = 4 + random.nextInt(60);
            long[][] around = new long[n][];
            for (int i = 0; i < n; i++) {
                double angle = 2 * Math.PI * (i + 0.8 * random.nextDouble()) / n;
                double radius = 20_000 + random.nextInt(60_000);
                around[i] = new long[] {Math.round(radius * Math.cos(angle)), Math.round(radius * Math.sin(angle))};
            }
            long expected = IntStream.range(0, n)
                    .mapToLong(i -> around[i][0] * around[(i + 1) % n][1] - around[i][1] * around[(i + 1) % n][0])
                    .sum();
            long[] centre = {
                random.nextLong(-800_000_000, 800_000_000),
                trial % 5 == 0 ? 0 : random.nextLong(-500_000_000, 500_000_000)
            };
            boolean reduced = random.nextBoolean();
            long[] reduction = {reduced ? centre[0] / 100_000 * 1000 : 0, reduced ? centre[1] / 10_000 * 100 : 0};
            StringBuilder sheet = new StringBuilder(
                    "Kontrolna grupa|K\nTačaka po strani|" + (1 + random.nextInt(n + 2)) + "\nTačka|Y|X\n");
            sheet.append(reduced ? "Redukcija|" + reduction[0] + "|" + reduction[1] + "\n" : "");
            int start = random.nextInt(n);
            int step = random.nextBoolean() ? 1 : n - 1;
            for (int k = 0; k < n; k++) {
                int i = (start + k * step) % n;
                sheet.append("p").append(i);
                for (int axis = 0; axis < 2; axis++) {
                    long written =
                            (centre[axis] + around[i][axis] - 100 * reduction[axis]) * (reduction[axis] < 0 ? -1 : 1);
                    sheet.append('|').append(BigDecimal.valueOf(written, 2));
                }
                sheet.append('\n');
            }
            Outcome outcome = Outcome.of(sheet.toString());
            assertThat(outcome.findings()).as(sheet.toString()).isEmpty();
            for (String axis : List.of("restoredY", "restoredX")) {
                assertThat(Decimals.sum(outcome.list("/controlGroups/0/pages"), page -> (BigDecimal) page.get(axis))
                                .abs())
                        .isEqualByComparingTo(BigDecimal.valueOf(expected, 4));
            }
            assertThat(outcome.number("/controlGroups/0/doubleArea"))
                    .isEqualByComparingTo(BigDecimal.valueOf(expected, 4));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"a b c d", "a b c d a", "a b c d a b", "b a b c d a b a"})
    void oneTableMayBeAListOrASinglePage(String order) {
        Map<String, String> at = Map.of("a", "0|0", "b", "4|0", "c", "4|5", "d", "0|5");
        Outcome outcome = Outcome.of("Kontrolna grupa|K\nTačka|Y|X\n"
                + Arrays.stream(order.split(" ")).map(p -> p + "|" + at.get(p)).collect(Collectors.joining("\n")));
        assertThat(outcome.findings()).isEmpty();
        assertThat(outcome.number("/controlGroups/0/pages/0/restoredY")).isEqualByComparingTo("40");
    }

    @Test
    void aListGoesOnUnderARepeatedHeading() {
        Outcome outcome = Outcome.of(MEMBERS + OUTLINE.replace("9|", "\nTačka|Y|X\n9|"));
        assertThat(outcome.findings()).isEmpty();
        assertThat(outcome.controls("holds")).contains(FOURTH);
    }

    @Test
    void pointsOnAStraightSideMayBeLeftOutOfTheOutline() {
        assertThat(Outcome.of(MEMBERS + OUTLINE.replace("2|10|0\n", "")).controls("holds"))
                .contains(FOURTH);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            value = {
                "6|20|10/9> 6|20.1|10/9> point-two-positions K!B7",
                "/2|10|0/3> /2|10.5|0/3> point-two-positions K!B5",
                "/6|20|10/9> /m|21|10/9> point-two-positions K!B7",
                "B|2|10|0> B|2|10|0.3> point-two-positions F!D6",
                "/9|20|20/8> /8> outline-parts K!A7",
                "A; B; C; D> A; B; C> outline-parts K!A7",
                "D|5|10|10> D|x|9|9> members-overlap F!A14",
                "D|5|10|10> D|x|11|11> members-gap K!B2"
            })
    void theFourthControlSaysWhereToLook(String right, String wrong, String finding) {
        Outcome outcome = Outcome.of((MEMBERS + OUTLINE).replace(right.replace('/', '\n'), wrong.replace('/', '\n')));
        assertThat(outcome.findings()).containsOnly(finding);
        assertThat(outcome.controls("fails")).containsExactly(FOURTH);
    }

    @Test
    void aMemberOutsideTheOutlineShowsInTheSum() {
        String book = MEMBERS.replace("== K", "E|e1|50|50\n|e2|60|50\n|e3|60|60\n== K")
                .replace("; D", "; D; E");
        assertThat(Outcome.of(book + OUTLINE).findings()).containsExactly("members-sum-differs K!B2");
        assertThat(Outcome.of(book).findings()).contains("members-apart K!B2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Tačka|Y|X"})
    void anOutlineFromTheMembersIsNoIndependentControl(String heading) {
        Outcome outcome = Outcome.of(MEMBERS + heading);
        assertThat(outcome.findings()).containsExactly("outline-derived K!B2");
        assertThat(outcome.number("/controlGroups/0/doubleArea")).isEqualByComparingTo("800");
        assertThat(outcome.controls("unchecked")).containsExactly(FOURTH);
    }

    @Test
    void severalGroupsMayStandOnOneSheet() {
        Outcome outcome =
                Outcome.of(MEMBERS.replace("Kontrolna", "Kontrolna grupa|South\nGrupe|A; B\n\nKontrolna") + OUTLINE);
        assertThat(outcome.list("/controlGroups"))
                .extracting(g -> g.get("name") + " " + g.get("area"))
                .containsExactly("K 400.0000", "South 200.0000");
    }

    @Test
    void unknownAndRepeatedMembersAreRefused() {
        assertThat(Outcome.of(MEMBERS.replace("C; D", "B; Z") + OUTLINE).findings())
                .containsExactly("member-twice K!B2", "member-unknown K!B2");
    }

    @Test
    void aRecapitulationAloneIsSummedAndControlled() {
        String sheet =
                "Strana|po osovini y|po osovini x\n1|×812 973,8964|6 813 659,3944\n2|315 473,1723|×767 438,3535\n"
                        + "3|3 183 437,1081|×006 681,5147\n4|1 488 261,2942|×212 366,2084\nΣ";
        assertThat(Outcome.of(sheet).cell("S!B6")).isEqualTo("4800145.4710");
        assertThat(Outcome.of(sheet).passed()).isTrue();
        assertThat(Outcome.of(sheet.replace("315 473", "351 473")).findings())
                .containsExactly("restored-sums-differ S!C6");
    }
}
