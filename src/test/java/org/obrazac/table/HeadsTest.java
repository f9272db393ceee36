package org.obrazac.table;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.obrazac.job.Outcome;

/** What the head over a table states, and where it says too little. The backsight lies due east of the station, so figures can be seen at once. */
class HeadsTest {
    private static final String POLAR =
            "Polarna metoda\n\n|Tačka|Y|X\nStanica|S1|1000.00|2000.00\nOrijentacija|S2|1100.00|2000.00\n%s\n\n"
                    + "Tačka|st|min|sek|Dužina|Y|X\n11|90|30|36|50.00\n12|180|30|36|20.00";

    private static final String TRAVERSE =
            "%s\n\nTačka|Prelomni ugao|Dužina|Y|X\nA\nB|180 00 00|100.00|1000.00|2000.00\n7";

    @ParameterizedTest
    @ValueSource(strings = {"Limb je nuliran na orijentaciju", "Limb postavljen na nulu prema S2."})
    void aNoteMaySayThatTheCircleWasZeroedOnTheBacksight(String note) {
        // 20 m at the bearing 270° 30′ 36″.
        assertThat(Outcome.of(POLAR.formatted(note)).number("/points/1/x")).isEqualByComparingTo("2000.178");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Nula limba prema severu", "Vreme je bilo vedro"})
    void aZeroElsewhereOrNoneStopsTheJob(String note) {
        Outcome outcome = Outcome.of(POLAR.formatted(note));
        assertThat(outcome.refused()).isTrue();
        assertThat(outcome.findings()).contains("backsight-without-reading S!B5");
    }

    @Test
    void theReadingOnTheBacksightMayTakeThreeCells() {
        Outcome outcome = Outcome.of(POLAR.formatted("Čitanje na orijentaciju:|90|30|36"));
        assertThat(outcome.number("/points/0/y")).isEqualByComparingTo("1050");
        assertThat(outcome.number("/points/0/x")).isEqualByComparingTo("2000");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Početni direkcioni ugao A–B:|90 00 00",
                "Početni direkcioni ugao B - A:|270 00 00",
                "Početni direkcioni ugao ν(B-A):|270|0|0"
            })
    void aStatedBearingRunsAsItsLabelSays(String head) {
        Outcome outcome = Outcome.of(TRAVERSE.formatted(head));
        assertThat(outcome.number("/points/0/y")).isEqualByComparingTo("1100");
        assertThat(outcome.number("/points/0/x")).isEqualByComparingTo("2000");
    }

    @Test
    void anOrientationPointThatIsGivenComesBeforeAStatedBearing() {
        String given = "\n== K\nTačka|Y|X\nA|1000.00|1900.00";
        Outcome outcome = Outcome.of(TRAVERSE.formatted("Početni direkcioni ugao A–B:|0 00 30") + given);
        assertThat(outcome.number("/points/0/y")).isEqualByComparingTo("1000");
    }

    @Test
    void aWordOverAllCoefficientsLosesNoCondition() {
        // Two conditions that share no correction: k = −w / [aa].
        Outcome outcome = Outcome.of("i|Koeficijenti a|Koeficijenti b\n1|1|0\n2|1|0\n3|0|1\nw|-8|6");
        assertThat(outcome.number("/conditionTables/0/correlates/0")).isEqualByComparingTo("4");
        assertThat(outcome.number("/conditionTables/0/correlates/1")).isEqualByComparingTo("-6");
    }

    @Test
    void aTitleGivesTheOrientationPointsOnlyOfTheCourseThatItLists() {
        String lists =
                "Vlak %s\n\nStanica|Ugao||Od|Do|Dužina\nB|180 00 00||B|7|100.00\n7|180 00 00||7|C|50.00\nC|180 00 00\n== K\nTačka|Y|X\nA|900.00|2000.00\nB|1000.00|2000.00\nC|1150.00|2000.00\nD|1300.00|2000.00";
        assertThat(Outcome.of(lists.formatted("ide ovako: A - B - 7 - C - D")).number("/points/0/y"))
                .isEqualByComparingTo("1100");
        assertThat(Outcome.of(lists.formatted("ide ovako: D - C - 7 - B - A")).findings())
                .contains("angle-without-orientation S!B4");
    }

    @Test
    void sidesThatAreNamedBesideAListLeaveItAList() {
        Outcome outcome = Outcome.of(
                "Tačka|Y|X|Front|Dužina fronta (m)\nA|100.10|100.20|A-B|20.00\nB|120.10|100.20|B-C|30.00\nC|120.10|130.20|C-A|36.06");
        assertThat(outcome.passed()).isTrue();
    }
}
