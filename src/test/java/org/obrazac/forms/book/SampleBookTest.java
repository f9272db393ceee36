package org.obrazac.forms.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.obrazac.engine.Choices;
import org.obrazac.engine.Computation;
import org.obrazac.engine.FindingResult;
import org.obrazac.engine.audit.Audit;
import org.obrazac.forms.Forms;
import org.obrazac.job.Outcome;
import org.obrazac.report.Plan;
import org.obrazac.testing.Workbooks;
import org.obrazac.text.Language;

/** The sample, which was simulated from known positions with noise, as it is and after it was handled roughly. */
class SampleBookTest {
    private static final String SAMPLE = Workbooks.sample("field-book");

    @Test
    void itGivesThePositionsThatItWasSimulatedFrom() {
        Map<?, ?> point = Survey.pointOf(Outcome.of(SAMPLE), "4");
        Map.of("y", 7456180.95, "x", 4962065.12, "h", 121.17)
                .forEach((key, truth) ->
                        assertThat(((BigDecimal) point.get(key)).doubleValue()).isCloseTo(truth, within(0.004)));
    }

    @Test
    void anAuditNamesACoordinateThatWasWorkedWrongly() {
        String worked = SAMPLE.replaceFirst("(?m)^(\\|\\|'4\\|.*)$", "$1|56.39|7456180.95|4962065.21|121.17");
        Computation audit =
                Audit.run(Workbooks.book(worked), Forms.ALL, new Choices(Language.ENGLISH, null, any -> true));
        assertThat(audit.worded().results())
                .filteredOn(finding -> finding.severity().equals("error"))
                .extracting(FindingResult::cell)
                .containsExactly("L48");
    }

    @Test
    void aPointKeepsItsCodeAndAStationGetsNone() {
        Outcome outcome = Outcome.of(SAMPLE.replaceFirst("(?m)^(S1\\|.*\\|)$", "$1bolcna"));
        assertThat(Survey.pointOf(outcome, "4").get("code")).isEqualTo("međa");
        assertThat(Survey.pointOf(outcome, "S1").get("code")).isNull();
        assertThat(outcome.computation().plan().places())
                .filteredOn(place -> place.name().equals("Stub"))
                .extracting(Plan.Place::code)
                .containsExactly("stub");
    }

    @Test
    void aGivenPointWithTwoHeightsFails() {
        assertThat(Outcome.of("Tačka|Y|X|H\nA|10|20|100.5\nA|10|20|105.0").findings())
                .containsExactly("height-given-twice S!D3");
    }

    @Test
    void anyBookEndsInAResultOrAFinding() {
        Random random = new Random(15);
        List<String> values =
                List.of("", "", "0", "P1", "T20", "S1", "'2", "0 00 00", "180 00 00", "90 00 00", "0.001", "99999");
        for (int round = 0; round < 150 * Integer.getInteger("fuzz", 1); round++) {
            List<String> lines = new ArrayList<>(SAMPLE.lines().toList());
            for (int change = random.nextInt(4); change >= 0; change--) {
                int row = 2 + random.nextInt(47);
                String[] cells = lines.get(row).split("\\|", -1);
                cells[random.nextInt(8)] = values.get(random.nextInt(values.size()));
                lines.set(row, String.join("|", cells));
            }
            String book = String.join("\n", lines)
                    + List.of("", "\nKao jedna mreža|da", "\nRedukcija dužina|da\nKoordinatni sistem|EPSG:6316")
                            .get(round % 3);
            Outcome outcome = Outcome.of(book);
            assertThat(outcome.passed() ? outcome.list("/points") : outcome.findings())
                    .as(book)
                    .isNotEmpty();
        }
    }
}
