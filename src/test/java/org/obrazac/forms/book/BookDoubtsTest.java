package org.obrazac.forms.book;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.obrazac.job.Outcome;

/** Books that would give an unintended figure if they were read without a word. */
class BookDoubtsTest {
    private static final String HEADING = "Stanica|Vizura|Pravac|Zenit|Kosa dužina\n";
    private static final String GIVEN = "\n== K\nTačka|Y|X\nS|1000|1000\n12|1000|1100";
    private static final String FIRST = "S|12|0 00 00\n|1|90 00 00|90 00 00|50\n";

    private static List<String> findings(String book) {
        return Outcome.of(book + GIVEN).findings();
    }

    @Test
    void aNoteOrAGapMayBeMeantToBeginASetUp() {
        assertThat(findings(HEADING + FIRST + "Nova stanica: B\n|2|10 00 00|90 00 00|20"))
                .contains("note-among-sights S!A4");
        assertThat(findings(HEADING + FIRST + "\n|2|10 00 00|90 00 00|20")).containsExactly("sights-after-gap S!A5");
    }

    @Test
    void aLengthBesideAZenithMayBeASlopeLength() {
        String book = HEADING + FIRST.replace("|90 00 00|50", "|80 00 00|50");
        assertThat(findings(book.replace("Kosa d", "D"))).containsExactly("lengths-slope-or-horizontal S!E1");
        // 50 m at 88° 30′ differ by 17 mm, which is within a point's limit.
        assertThat(findings(book.replace("Kosa d", "D").replace("80 00 00", "88 30 00")))
                .containsExactly("lengths-taken-as-horizontal S!E1");
        assertThat(findings(book.replace("Kosa", "Horizontalna"))).isEmpty();
    }

    @Test
    void aZenithOfZeroMayStandForNone() {
        assertThat(findings(HEADING + FIRST + "|2|10 00 00|0|20")).containsExactly("zenith-zero S!D4");
    }

    @Test
    void aPrismConstantInTheHeadIsNotApplied() {
        for (String head : List.of("Konstanta prizme|-0.030", "Atmosferska popravka: 25 ppm")) {
            Outcome outcome = Outcome.of(head + "\n" + HEADING + FIRST + GIVEN);
            assertThat(outcome.findings()).containsExactly("correction-not-applied S!A1");
            assertThat(outcome.number("/points/0/y")).isEqualByComparingTo("1050");
        }
    }

    @Test
    void anInstrumentsOwnHeadingsAreRead() {
        Outcome outcome =
                Outcome.of("Stanica|Tačka|HA|ZA|SD\n" + FIRST.replace("00|90 00 00|50", "00|120 00 00|50") + GIVEN);
        assertThat(outcome.number("/points/0/y")).isEqualByComparingTo("1043.301");
    }

    @Test
    void theReductionDoesNotReachATypedTraverse() {
        String traverse = "== V\nTačka|Prelomni ugao|Dužina\n12\nS|90 00 00|100\nT";
        assertThat(findings("== C\nPredmet|1\nRedukcija dužina|da\n" + traverse))
                .contains("typed-lengths-not-reduced V!C3");
        assertThat(findings("Faktor razmere|0.9996\n" + HEADING + FIRST + traverse))
                .contains("typed-lengths-not-reduced V!C3");
        assertThat(findings("== C\nPredmet|1\nRedukcija dužina|ne\n" + traverse))
                .containsExactly("traverse-open V!A4");
    }

    @Test
    void aRemarkCancelsNoRowButIsWarnedOf() {
        assertThat(findings(HEADING + FIRST + "|2|10 00 00|90 00 00|20|ne važi"))
                .containsExactly("row-called-cancelled S!F4");
    }

    @Test
    void aColumnMayTellTheFace() {
        String book = "Stanica|Vizura|Položaj|Pravac|Dužina|Zenit\nS|12|I|0 00 00\n|1|%s|270 00 00|50|%s";
        for (String face : List.of("II", "2", "KD")) {
            assertThat(Outcome.of(book.formatted(face, "") + GIVEN).number("/points/0/y"))
                    .isEqualByComparingTo("1050");
        }
        assertThat(Outcome.of(book.formatted("1", "") + GIVEN).number("/points/0/y"))
                .isEqualByComparingTo("950");
        assertThat(findings(book.formatted("", ""))).containsExactly("face-unreadable S!C3");
        assertThat(findings(book.formatted("II", "90 00 00"))).containsExactly("face-contradicts S!C3");
    }

    @Test
    void lengthsMayAllBeInMillimetres() {
        assertThat(findings(HEADING + FIRST.replace("|50", "|50120"))).containsExactly("sight-too-long S!E3");
    }

    @Test
    void aCorrectionThatIsNotReadIsWarnedOf() {
        assertThat(findings(HEADING.replace("\n", "|Popravka dužine\n") + FIRST.replace("|50", "|50|0.3")))
                .containsExactly("column-not-read S!F1");
    }

    @Test
    void anOrientationMayNameAPoint() {
        assertThat(findings("Jedinica ugla|gon\nStanica|Orijentacija|Vizura|Pravac|Dužina\nS|12|1|50|20"))
                .containsExactly("orientation-names-point S!B3");
        assertThat(Outcome.of("Stanica|Orijentacija|Tačka|Pravac|Dužina\nS|12|12" + GIVEN)
                        .number("/settingOut/0/length"))
                .isEqualByComparingTo("100");
    }

    @Test
    void aDirectionAloneAmongTheSecondFaceHasNoFace() {
        assertThat(findings(HEADING + FIRST.replace("|90 00 00|50", "|270 00 00|50")))
                .containsExactly("face-unknown S!D2");
    }

    @Test
    void aStationsOwnRowMayGiveItsCoordinates() {
        Outcome outcome =
                Outcome.of("Stanica|Orijentacija|Vizura|Pravac|Dužina|Y|X\nS|0 00 00||||200|300\n||1|90 00 00|10");
        assertThat(outcome.number("/points/0/y")).isEqualByComparingTo("210");
    }

    @Test
    void aTypedScaleFactorIsApplied() {
        assertThat(Outcome.of("Faktor razmere|0.9996\n" + HEADING + FIRST + GIVEN)
                        .number("/points/0/y"))
                .isEqualByComparingTo("1049.98");
        assertThat(findings("Faktor razmere|400\n" + HEADING + FIRST)).containsExactly("scale-unusable S!B1");
    }
}
