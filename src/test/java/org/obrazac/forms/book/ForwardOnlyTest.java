package org.obrazac.forms.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.obrazac.job.Outcome;

/** Stations that are carried as a controller does it. The line runs due east, and is level but for the heights of the targets. */
class ForwardOnlyTest {
    private static final String BOOK = """
            == Book
            Station|Instrument height|Target|Direction [°]|Zenith angle [°]|Length|Target height
            B|1.5|A|0|||
            ||P|180|90|100.0004|1.4996
            P|1.5|B|0|90|100.0100|1.5104
            ||Q|180|90|100.0004|1.4996
            Q|1.5|P|0|90|%s|1.5104
            ||R|180|90|100.0004|1.4996
            == Given
            Point|Y|X|H
            A|900|5000|
            B|1000|5000|100
            == Cover
            Refraction|1
            Forward only|%s
            """;

    private static void assertEnd(Outcome outcome, double y, double h) {
        assertThat(outcome.passed()).as("%s", outcome.findings()).isTrue();
        assertThat(((BigDecimal) Survey.pointOf(outcome, "R").get("y")).doubleValue())
                .isCloseTo(y, within(1e-6));
        assertThat(((BigDecimal) Survey.pointOf(outcome, "R").get("h")).doubleValue())
                .isCloseTo(h, within(1e-6));
    }

    /** Three sides each add 0.4 mm in length and in height, which rounding at every station would lose. */
    @Test
    void theSightsBackMoveNothingAndNothingIsRoundedOnTheWay() {
        Outcome outcome = Outcome.of(BOOK.formatted("100.0100", "yes"));
        assertEnd(outcome, 1300.001, 100.001);
        assertThat(outcome.findings().toString()).contains("book-forward-only");
    }

    @Test
    void otherwiseBothWaysAreAveraged() {
        assertEnd(Outcome.of(BOOK.formatted("100.0100", "no")), 1300.010, 100.010);
    }

    @Test
    void aSightBackStillChecks() {
        assertThat(Outcome.of(BOOK.formatted("100.1000", "yes")).passed()).isFalse();
    }

    @Test
    void aNetworkCannotBeCarriedForward() {
        assertThat(Outcome.of(BOOK.formatted("100.0100", "yes") + "As one network|yes")
                        .findings()
                        .toString())
                .contains("book-forward-and-network");
    }
}
