package org.obrazac.forms.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.obrazac.core.book.Position;
import org.obrazac.job.Outcome;

/** Stations and points from their sights, with the controls and with what is said where they cannot be computed. */
class PlacingTest {
    private final Survey survey = Survey.site();

    @Test
    void stationsAreComputedInAnyOrder() {
        Random random = new Random(15);
        for (int round = 0; round < 40; round++) {
            Survey site = Survey.site();
            List<Runnable> setUps = new ArrayList<>(List.of(
                    () -> site.at("B", 360 * random.nextDouble()).sight("A", "P"),
                    () -> site.at("P", 360 * random.nextDouble()).sight("B", "M", "Q"),
                    () -> site.at("Q", 360 * random.nextDouble()).sight("N", "P"),
                    () -> site.at("R", 360 * random.nextDouble()).sight("M", "N", "D")));
            Collections.shuffle(setUps, random);
            setUps.forEach(Runnable::run);
            Outcome outcome = Outcome.of(site.given("A", "B"));
            site.assertFinds(outcome, "P", "Q", "M");
            assertThat(((BigDecimal) Survey.pointOf(outcome, "D").get("h")).doubleValue())
                    .isCloseTo(99, within(0.003));
        }
    }

    @Test
    void eachKindOfSectionFindsItsPoint() {
        survey.at("P", 33)
                .sight("A", "B", "C")
                .at("Q", 250)
                .direction("B", "C", "D")
                .at("A", 0)
                .direction("B", "R")
                .length("M")
                .at("D", 9)
                .direction("C", "R")
                .length("M")
                .at("C", 0)
                .length("M");
        Outcome outcome = Outcome.of(survey.given("A", "B", "C", "D"));
        survey.assertFinds(outcome, "P", "Q", "R", "M");
        assertThat(outcome.list("/stations").stream().limit(2).map(station -> (String) station.get("method")))
                .containsExactly("freeStation", "resection");
        assertThat(outcome.at("/uncontrolledPoints")).isEqualTo(List.of("Q", "R"));
    }

    /** E. Baumann, Vermessungskunde 2, example 23.3.4. His weights differ from ours, and his Earth is flat. */
    @Test
    void aFreeStationAgreesWithBaumann() {
        Outcome outcome = Outcome.of("""
                Angle unit|gon
                Station|Instrument height|Target|Direction|Zenith angle|Slope length|Target height
                N|1.6|1|0|95.9015|223.6428|1.572
                ||2|160.1838|94.045|190.2878|1.65
                ||3|320.7884|92.839|205.1894|1.588
                == Given
                Point|Y|X|H
                1|1000|1201.171|108.68
                2|1371.217|1072.895|111.974
                3|1016.437|952.352|117.312""");
        assertThat(outcome.number("/points/0/y").doubleValue()).isCloseTo(1181.7645, within(0.008));
        assertThat(outcome.number("/points/0/x").doubleValue()).isCloseTo(1071.6795, within(0.008));
        assertThat(outcome.number("/points/0/h").doubleValue()).isCloseTo(94.2598, within(0.008));
    }

    @ParameterizedTest
    @CsvSource({"D2, 0.1", "D4, 1", "F3, 0.3", "F5, -1"})
    void aFreeStationsBlunderIsNamed(String cell, double by) {
        Outcome outcome = Outcome.of(
                survey.at("P", 33).sight("A", "B", "C", "D").slip(cell, by).given("A", "B", "C", "D"));
        assertThat(outcome.findings()).containsExactly("fix-out-of-limit Book!" + cell);
    }

    @ParameterizedTest
    @CsvSource({
        "D2, 0.05, orientation-out-of-limit Book!D2",
        "F3, 0.4, length-against-coordinates Book!F3",
        "G4, 0.5, heights-disagree Book!E4"
    })
    void aSightToAKnownPointIsAControl(String cell, double by, String finding) {
        Outcome outcome = Outcome.of(
                survey.at("B", 5).sight("A", "C", "D", "M").slip(cell, by).given("A", "B", "C", "D"));
        assertThat(outcome.findings()).containsExactly(finding);
    }

    @Test
    void twoArcsNeedRoughCoordinates() {
        String book = survey.at("A", 0).length("R").at("D", 0).length("R").given("A", "D");
        assertThat(Outcome.of(book).findings()).containsExactly("fix-ambiguous Book!C2");
        survey.assertFinds(
                Outcome.of(book.replace("|Set\n", "|Set|Approximate Y|Approximate X\n")
                        .replaceFirst("\\|1.3\\|\n", "|1.3||1400|5300\n")),
                "R");
    }

    @Test
    void weakGeometryIsToldAndTheDangerCircleFails() {
        Survey circle = new Survey()
                .point("A", 0, 300, 0)
                .point("B", 300, 0, 0)
                .point("C", -300, 0, 0)
                .point("P", 0, -280, 0)
                .point("Q", 0, -300.2, 0);
        assertThat(Outcome.of(circle.at("P", 7).direction("A", "B", "C").given("A", "B", "C"))
                        .findings())
                .containsExactly("fix-weak Book!A2");
        assertThat(Outcome.of(circle.at("Q", 7).direction("A", "B", "C").given("A", "B", "C"))
                        .passed())
                .isFalse();
    }

    @Test
    void aPointMeasuredTwiceGetsTheMeanAndTwoPlacesDoNot() {
        survey.point("M", 1260, 5160, 100)
                .at("B", 0)
                .sight("A", "M")
                .point("M", 1260.04, 5160, 100.02)
                .at("C", 0)
                .sight("D", "M");
        survey.point("M", 1260.02, 5160, 100.006).assertFinds(Outcome.of(survey.given("A", "B", "C", "D")), "M");

        Outcome outcome = Outcome.of(survey.slip("F5", 3).given("A", "B", "C", "D"));
        assertThat(outcome.findings()).containsExactly("point-in-two-places Book!C5");
        assertThat(Survey.pointOf(outcome, "M").get("y")).isEqualTo(new BigDecimal("1260.000"));
    }

    @Test
    void aStationSaysWhatItLacksAndItsPointsStayLocal() {
        Outcome outcome = Outcome.of(
                survey.at("B", 0).sight("M").at("Q", 0).sight("C", "N").given("B", "C"));
        assertThat(outcome.findings())
                .containsExactly("station-without-orientation Book!A2", "station-without-position Book!A3");
        assertThat(outcome.at("/points")).isNull();
        assertThat(outcome.number("/localPoints/0/y")).isEqualTo("160.111");
    }

    @Test
    void noHeightOfTheTargetIsAssumed() {
        Outcome outcome =
                Outcome.of(survey.at("B", 0).sight("A", "M").last(6, "").given("A", "B"));
        assertThat(outcome.findings()).containsExactly("sights-without-height Book!G3");
        assertThat(outcome.at("/points/0/h")).isNull();
    }

    private static final String RECORDED = """
            == Book
            Station|Instrument height|Orientation|Target|Direction|Zenith angle|Slope length|Target height|Recorded Y|Recorded X|Recorded H|Offset across
            S|1.5|30 00 00||||||100|200|10
            |||1|60 00 00|90 00 00|40|1.5|140|200|10
            |||2|330 00 00|90 00 00|40|1.5||||3
            """;

    @Test
    void aSetUpsOwnRowPlacesItAndTheRecordedPointsAreAControl() {
        Outcome outcome = Outcome.of(RECORDED);
        assertThat(outcome.findings()).isEmpty();
        assertThat(Stream.of("y", "x", "h")
                        .map(key -> outcome.number("/points/1/" + key).toString()))
                .containsExactly("103.000", "240.000", "10.000");
        assertThat(Outcome.of(RECORDED.replace("|140|", "|140.2|")).findings())
                .containsExactly("recorded-differs Book!I3");
        assertThat(Outcome.of(RECORDED + "S|1.5|0 00 00||||||107|200|10\n|||3|0 00 00|90 00 00|5|1.5")
                        .findings())
                .containsExactly("station-in-two-places Book!I5");
    }

    @Test
    void aStationThatIsGivenElsewhereLosesItsRecordedOrientation() {
        assertThat(Outcome.of(RECORDED + "== Given\nPoint|Y|X\nS|5000|6000").findings())
                .containsExactly("station-without-orientation Book!A2", "station-given-elsewhere Book!I2");
    }

    @Test
    void theWayBackShowsAPointThatIsOff() {
        assertThat(new Position(0, 0).misfitOf(new Position(30, 40.01), Math.toDegrees(Math.atan2(3, 4)) * 3600, 50))
                .isCloseTo(0.01, within(1e-5));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "B|155|A|10 00 00|90 00 00|20.5|1.3; height-implausible S!B2",
                "B|1.55|A|10 00 00|1 10 00|20.5|1.3; zeniths-steep S!E2",
                "B|1.55|A|10 00 00||20.5|1.3; slope-without-zenith S!F2",
                "B|1.55|B|10 00 00|90 00 00|20.5|1.3; sight-to-itself S!C2",
                "B|1.55|A||||1.3; sight-without-reading S!C2"
            })
    void whatCannotBeMeantIsRefused(String row, String finding) {
        assertThat(Outcome.of("Station|Instrument height|Target|Direction|Zenith angle|Slope length|Target height\n"
                                + row)
                        .findings())
                .containsExactly(finding);
    }

    /** Each station sights one given point. */
    private Survey chained() {
        return survey.at("P", 10)
                .sight("A", "M", "N")
                .at("Q", 200)
                .sight("C", "M", "N")
                .at("R", 300)
                .sight("D", "M", "N");
    }

    @Test
    void freeStationsThatShareTheirTargetsAreSolvedTogether() {
        Outcome outcome = Outcome.of(chained().given("A", "C", "D"));
        survey.assertFinds(outcome, "P", "Q", "R", "M", "N");
        assertThat(outcome.list("/stations"))
                .extracting(station -> (String) station.get("method"))
                .containsOnly("joint");
        assertThat(outcome.at("/uncontrolledPoints")).isEqualTo(List.of());
    }

    @Test
    void aBlunderAmongJointStationsFails() {
        Outcome outcome = Outcome.of(chained().slip("F3", 0.3).given("A", "C", "D"));
        assertThat(outcome.findings()).contains("fix-out-of-limit Book!F3");
    }

    @Test
    void aLooseStationLeavesTheOthersSolved() {
        Outcome outcome = Outcome.of(chained().at("B", 0).sight("M").given("A", "C", "D"));
        assertThat(outcome.findings()).containsExactly("station-without-position Book!A11");
        assertThat(((BigDecimal) Survey.pointOf(outcome, "P").get("y")).doubleValue())
                .isCloseTo(1230.123, within(0.002));
    }

    @Test
    void oneGivenPointHoldsNoJointStations() {
        Outcome outcome = Outcome.of(chained().given("A"));
        assertThat(outcome.findings()).hasSize(3).allMatch(finding -> finding.startsWith("station-without-position"));
    }
}
