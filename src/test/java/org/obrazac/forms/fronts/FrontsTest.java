package org.obrazac.forms.fronts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.obrazac.job.Audits;
import org.obrazac.job.Outcome;
import org.obrazac.testing.Rendered;
import org.obrazac.testing.Workbooks;
import org.obrazac.text.Problem;

/** A, B and C are a right triangle with sides of 30, 40 and 50 m. */
class FrontsTest {
    private static final String POINTS = "== K\nTačka|Y|X\nA|100|200\nB|130|200\nC|130|240\n";
    private static final String POLAR =
            POINTS + "== Z\nStanica|Vizura|Pravac|Dužina\nA|B|0 00 00\n|1|270 00 00|40\n|2|180 00 00|10\n";

    @Test
    void aFrontIsHeldAgainstItsCoordinates() {
        Outcome outcome = Outcome.of(POINTS + "== F\nOd|Do|Mereno\nA|B|30.02\nC|A|49.9");
        assertThat(outcome.findings()).isEmpty();
        assertThat(outcome.number("/fronts/1/length")).isEqualByComparingTo("50");
        assertThat(outcome.number("/fronts/1/difference")).isEqualByComparingTo("-0.10");
        assertThat(outcome.number("/fronts/1/limit")).isEqualByComparingTo("0.10");
        assertThat(outcome.cell("F!E2")).isEqualTo("0.02");
    }

    @Test
    void aFrontBeyondItsLimitFails() {
        assertThat(Outcome.of(POINTS + "== F\nOd|Do|Mereno\nA|B|30.02\nC|A|49.89")
                        .findings())
                .containsExactly("front-beyond-limit F!C3");
        assertThat(Outcome.of(POINTS + "== F\nDozvoljeno odstupanje fronta|1 cm\nOd|Do|Mereno\nA|B|30.02")
                        .findings())
                .containsExactly("front-beyond-limit F!C3");
        // 0.01·√50 + 0.001·50 + 0.02 = 0.14
        assertThat(Outcome.of(POINTS + "== F\nDozvoljeno odstupanje fronta|0.01|0.001|0.02\nOd|Do|Mereno\nA|C|50.14")
                        .number("/fronts/0/limit"))
                .isEqualByComparingTo("0.14");
    }

    @Test
    void aTapedLengthMayBeBroughtIntoTheGrid() {
        String rows = "\nOd|Do|Mereno\nA|C|50.02";
        assertThat(Outcome.of(POINTS + "== F\nFaktor razmere frontova|0.9996" + rows)
                        .number("/fronts/0/difference"))
                .isZero();
        assertThat(Outcome.of(POINTS + "== F\nFaktor razmere frontova|400" + rows)
                        .findings())
                .containsExactly("front-scale-implausible F!B1");
    }

    @Test
    void bothEndsMayStandInOneCell() {
        assertThat(Outcome.of(POINTS + "== Frontovi\nFront|Mereno\nA-B|30.02\nB-C|40")
                        .number("/fronts/0/difference"))
                .isEqualByComparingTo("0.02");
    }

    @Test
    void anAuditTellsASlipInALengthFromItsDifference() {
        assertThat(Audits.findings(
                        Audits.audit(
                                Workbooks.book(
                                        POINTS
                                                + "== F\nOd|Do|Mereno|Iz koordinata|Razlika\nA|B|30.02|30|0.02\nA|C|50.01|50.10|-0.09")),
                        "error"))
                .singleElement()
                .asString()
                .contains("D3");
    }

    @Test
    void aFrontControlsItsOwnTwoPoints() {
        assertThat(Outcome.of(POLAR).at("/uncontrolledPoints")).isEqualTo(List.of("1", "2"));
        Outcome outcome = Outcome.of(POLAR + "== Frontovi\nOd|Do|Dužina\n1|C|30.01");
        assertThat(outcome.at("/uncontrolledPoints")).isEqualTo(List.of("2"));
        assertThat(outcome.number("/fronts/0/difference")).isEqualByComparingTo("0.01");
    }

    @Test
    void itsEndsMayBeTypedBesideTheirParcel() {
        String parcel = "== P\nParcela|Tačka|Y [hv]|X [hv]\n7|A|100|200\n|B|130|200\n|C|130|240\n";
        Outcome outcome = Outcome.of(parcel + "== F\nOd|Do|Mereno [m]\nA|C|94.80");
        assertThat(outcome.number("/fronts/0/length")).isEqualByComparingTo("94.82");
        assertThat(Outcome.of(parcel + "== F\nOd|Do|Mereno\nA|D|94.80").findings())
                .containsExactly("point-unknown F!B2");
    }

    @Test
    void everyFrontStandsOnTheSketch() throws Problem {
        assertThat(Rendered.of(POINTS + "D|130.4|240.3\n== F\nOd|Do|Mereno\nA|B|30.02\nC|D|0.51")
                        .text())
                .contains("-30.02-", "-0.51-");
    }

    @Test
    void cadastralCoordinatesAreOnlyCompared() {
        String table = "Tačka|Y iz katastra|X iz katastra|Δy|Δx\nB|130.03|199.96";
        Outcome outcome = Outcome.of(POINTS + "== R\n" + table);
        assertThat(outcome.findings()).isEmpty();
        assertThat(outcome.number("/differences/0/dy")).isEqualByComparingTo("-0.03");
        assertThat(outcome.number("/differences/0/distance")).isEqualByComparingTo("0.05");
        assertThat(outcome.controls("unchecked")).hasSize(1);
        assertThat(Outcome.of(POINTS + "== R\nDozvoljeno odstupanje od katastra|0.04\n" + table)
                        .findings())
                .containsExactly("difference-beyond-limit R!C3");
        assertThat(Outcome.of(POINTS + "== R\n" + table + "\nD|1|2").findings()).contains("point-unknown R!A3");
    }

    @Test
    void cadastralCoordinatesAloneAreGivenPoints() {
        assertThat(Outcome.of("Tačka|Katastarske koordinate Y|Katastarske koordinate X\nA|100|200\nB|130|200")
                        .at("/reading/tables/0/form"))
                .isEqualTo("coordinates");
    }
}
