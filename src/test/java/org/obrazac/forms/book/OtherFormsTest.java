package org.obrazac.forms.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.obrazac.job.Outcome;

/** What the book gives to traverses, networks and setting out, and the reduction of its lengths. */
class OtherFormsTest {
    private final Survey survey = Survey.site();

    private static String list(String... points) {
        return "== Traverse\nPoint|Angle|Length\n" + String.join("\n", points) + "\n";
    }

    /** The row of the sight from P to Q is 5. */
    private Survey traverse() {
        return survey.at("B", 10)
                .sight("A", "P")
                .at("P", 200)
                .sight("B", "Q", "M")
                .at("Q", 300)
                .sight("P", "C")
                .at("C", 77)
                .sight("Q", "D");
    }

    @Test
    void aBareTraverseTakesItsAnglesLengthsAndHeightsFromTheBook() {
        Outcome outcome = Outcome.of(traverse().given("A", "B", "C", "D") + list("A", "B", "P", "Q", "C", "D"));
        survey.assertFinds(outcome, "P", "Q", "M");
        assertThat(outcome.list("/traverses/0/legs")).hasSize(3);
        assertThat(outcome.cell("Traverse!C3")).isEqualTo("157.956");
        assertThat(outcome.cell("Traverse!B3")).startsWith("151°");
        assertThat(outcome.at("/uncontrolledPoints")).isEqualTo(List.of("M"));
    }

    @Test
    void aHeightTraverseSharesItsMisclosureByLengthUpToItsLimit() {
        String book = traverse().given("A", "B", "C", "D") + list("A", "B", "P", "Q", "C", "D");
        Outcome outcome = Outcome.of(book.replace("|96.000", "|96.052"));
        // The first side is 158 m of 519 m.
        assertThat(((BigDecimal) Survey.pointOf(outcome, "P").get("h")).doubleValue())
                .isCloseTo(99.5 + 0.052 * 158 / 519, within(0.0011));
        assertThat(outcome.number("/heightTraverses/0/misclosure")).isEqualTo("52");
        assertThat(Outcome.of(book.replace("|96.000", "|96.3")).findings())
                .contains("height-traverse-out-of-limit Book!C3");
    }

    @Test
    void theHeightsOfANodeAreAdjustedTogetherAndASlipIsNamed() {
        Function<Survey, String> asNetwork =
                measured -> measured.given("A", "B", "C", "D") + "== Cover\nKao jedna mreža|da";
        survey.at("P", 200).sight("A", "B", "C", "D", "M");
        Outcome outcome = Outcome.of(asNetwork.apply(survey).replace("|101.000", "|101.060"));
        // A node's height is the weighted mean of those that its sides give it.
        double[] node = survey.truth("P");
        ToDoubleFunction<String> weight = name -> Math.pow(
                0.02 + 0.0004 * Math.hypot(survey.truth(name)[0] - node[0], survey.truth(name)[1] - node[1]), -2);
        double share = weight.applyAsDouble("B")
                / Stream.of("A", "B", "C", "D").mapToDouble(weight).sum();
        assertThat(outcome.passed()).as("%s", outcome.findings()).isTrue();
        assertThat(((BigDecimal) Survey.pointOf(outcome, "P").get("h")).doubleValue())
                .isCloseTo(99.5 + 0.06 * share, within(0.0011));
        assertThat(((BigDecimal) Survey.pointOf(outcome, "M").get("h")).doubleValue())
                .isCloseTo(100.333 + 0.06 * share, within(0.0016));
        assertThat(Outcome.of(asNetwork.apply(survey.slip("G4", 1))).findings())
                .filteredOn(finding -> finding.startsWith("height"))
                .containsExactly("height-network-out-of-limit Book!E4");
    }

    @Test
    void aTraverseInTheNetworkIsHeldToTheLimitOfFormK() {
        String book = traverse().given("A", "B", "C", "D") + "== Cover\nKao jedna mreža|da";
        // The sides of 158, 184 and 176 m allow 0.083, 0.094 and 0.090 m, and together 0.155 m.
        Function<String, List<String>> findings =
                height -> Outcome.of(book.replace("|96.000", height)).findings();
        assertThat(findings.apply("|96.150")).noneMatch(finding -> finding.startsWith("height-network"));
        assertThat(findings.apply("|96.160")).anyMatch(finding -> finding.startsWith("height-network-out-of-limit"));
    }

    @Test
    void aTraversesBlunderIsNamedInTheBook() {
        Outcome outcome =
                Outcome.of(traverse().slip("D5", 0.5).given("A", "B", "C", "D") + list("A", "B", "P", "Q", "C", "D"));
        assertThat(outcome.findings()).contains("traverse-blunder Book!D5");
    }

    @Test
    void theLengthToATraversesOrientationPointIsStillAControl() {
        Outcome outcome =
                Outcome.of(traverse().slip("F2", 1).given("A", "B", "C", "D") + list("A", "B", "P", "Q", "C", "D"));
        assertThat(outcome.findings()).containsExactly("length-against-coordinates Book!F2");
    }

    @Test
    void whatTheBookLacksOfATraverseIsSaid() {
        assertThat(Outcome.of(traverse().given("A", "B", "C", "D") + list("A", "B", "Q", "C", "D"))
                        .findings())
                .contains("book-lacks-angle Traverse!A3", "book-lacks-length Traverse!A3");
    }

    @Test
    void aTraverseMayStartOnAFreeStationAndEndOpen() {
        survey.at("P", 3)
                .sight("A", "B", "N")
                .at("N", 100)
                .sight("P", "Q")
                .at("Q", 0)
                .sight("N", "C");
        survey.assertFinds(Outcome.of(survey.given("A", "B", "C") + list("P", "N", "Q", "C")), "P", "N", "Q");
        survey.assertFinds(
                Outcome.of(Survey.site()
                                .at("B", 0)
                                .sight("A", "P")
                                .at("P", 0)
                                .sight("B", "Q")
                                .given("A", "B")
                        + list("A", "B", "P", "Q")),
                "P",
                "Q");
    }

    @Test
    void asOneNetworkTraversesMeetInANode() {
        survey.at("B", 10)
                .sight("A", "P")
                .at("P", 200)
                .sight("B", "Q", "M")
                .at("Q", 300)
                .sight("P", "C", "R")
                .at("C", 77)
                .sight("Q", "D")
                .at("R", 5)
                .sight("Q", "D")
                .at("D", 5)
                .sight("R", "C");
        String asked = "== Cover\nAs one network|yes\n";
        Outcome outcome = Outcome.of(survey.given("A", "B", "C", "D") + asked);
        survey.assertFinds(outcome, "P", "Q", "R", "M");
        // 13 directions and as many lengths, less 6 orientations and 6 coordinates.
        assertThat(outcome.number("/network/redundancy")).isEqualTo("14");
        assertThat(Outcome.of(survey.slip("D9", 0.2).given("A", "B", "C", "D") + asked)
                        .passed())
                .isFalse();
    }

    /** In UTM the scale is 0.9996·(1 + y²/2R²), with y from the meridian. */
    @Test
    void lengthsAreReducedToTheGridAndSetOutOnTheGround() {
        double factor = 0.9996 * (1 + Math.pow(100_000 / 0.9996 / 6_378_000, 2) / 2) * 6_377_000 / 6_377_800;
        Survey high = new Survey()
                .point("A", 400_000, 4_900_000, 800)
                .point("B", 400_000, 4_900_700, 800)
                .point("M", 400_030, 4_900_400, 800)
                .grid(factor);
        String book = high.at("A", 0).sight("B", "M").given("A", "B") + "== Stake\nStation|Oriented on|Point\nB|A|M\n";
        String cover = "== Cover\nLength reduction|yes\nCoordinate system|EPSG:25834\n";
        Outcome outcome = Outcome.of(book + cover);
        high.assertFinds(outcome, "M");
        assertThat(outcome.number("/settingOut/0/direction").doubleValue())
                .isCloseTo(360 - Math.toDegrees(Math.atan(0.1)), within(2e-4));
        assertThat(outcome.number("/settingOut/0/length").doubleValue())
                .isCloseTo(Math.hypot(30, 300) / factor, within(0.001));

        assertThat(Outcome.of(book).findings()).containsExactly("length-against-coordinates Book!F2");
        assertThat(Outcome.of(book + cover.replace("25834", "6316")).findings())
                .containsExactly("reduction-outside-grid Cover!B1");
        assertThat(Outcome.of(book + cover.replace("EPSG:25834", "UTM")).findings())
                .containsExactly("reduction-without-grid Cover!B2");
        assertThat(Outcome.of(book.replace("|800.000", "") + cover).findings())
                .containsExactly("reduction-without-height Cover!B1");
    }

    /** The sight is simulated on a sphere, with a ray that is an arc. The grid's scale on its meridian is 0.9996. */
    @Test
    void aSteepLengthMeasuredOneWayIsReducedExactly() {
        double radius = 6_377_000;
        double angle = 500 / radius;
        for (double height : new double[] {600, 400}) {
            double across = (radius + height) * Math.sin(angle);
            double up = (radius + height) * Math.cos(angle) - (radius + 500);
            double slope = Math.hypot(across, up);
            double zenith = Math.toDegrees(Math.atan2(across, up) - 0.13 * slope / (2 * radius));
            Outcome outcome = Outcome.of(String.format(Locale.ROOT, """
   == Book
   Station|Instrument height|Orientation [°]|Target|Direction [°]|Zenith angle [°]|Slope length|Target height
   S|0|0|P|0|%.8f|%.5f|0
   == Given
   Point|Y|X|H
   S|500000|4900000|500
   == Cover
   Length reduction|yes
   Coordinate system|EPSG:25834
   """, zenith, slope));
            assertThat((BigDecimal) Survey.pointOf(outcome, "P").get("x")).isEqualByComparingTo("4900499.800");
        }
    }

    /** The traverse waits for the book's point B. The stations could be solved together before it, but each can be alone after it. */
    @Test
    void freeStationsWaitForTheTraversesPoints() {
        survey.point("S", 1300, 5200, 100)
                .point("T", 1450, 5150, 100)
                .at("A", 0)
                .sight("D", "B");
        traverse().at("S", 5).sight("A", "P", "N", "R").at("T", 50).sight("D", "Q", "N", "R");
        Outcome outcome = Outcome.of(survey.given("A", "C", "D") + list("A", "B", "P", "Q", "C", "D"));
        assertThat(outcome.passed()).as("%s", outcome.findings()).isTrue();
        assertThat(outcome.list("/stations"))
                .extracting(station -> (String) station.get("method"))
                .contains("freeStation")
                .doesNotContain("joint");
    }
}
