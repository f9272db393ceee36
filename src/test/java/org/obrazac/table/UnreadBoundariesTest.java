package org.obrazac.table;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.obrazac.job.Outcome;

class UnreadBoundariesTest {

    private static Outcome beside(String corners) {
        return Outcome.of(HabitsTest.expanded("{LIST}") + "\n== Iskaz\nOpis|Vlasnik|Redom\nkuća|Perić|" + corners);
    }

    @Test
    void listedPointsUnderHeadingsThatAreNotUnderstoodStopTheJob() {
        assertThat(beside("1, 2, 3, 4").findings()).containsExactly("boundary-not-read Iskaz!C2");
    }

    @Test
    void otherNumbersAreNoBoundary() {
        assertThat(beside("11, 12, 13, 14").passed()).isTrue();
    }
}
