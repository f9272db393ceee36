package org.obrazac.forms.example;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.obrazac.engine.Choices;
import org.obrazac.engine.Computation;
import org.obrazac.engine.Form;
import org.obrazac.engine.audit.Audit;
import org.obrazac.job.Audits;
import org.obrazac.protocol.Protocol;
import org.obrazac.report.Control;
import org.obrazac.testing.Rendered;
import org.obrazac.testing.Workbooks;
import org.obrazac.text.Language;

/** The example under "Adding a form" in docs/development.md gets all that the manual says it does. */
class HeightLoopTest {
    private static final Choices CHOICES = new Choices(Language.ENGLISH, null, any -> true);
    private static final List<Form> FORMS = List.of(new HeightLoop());

    /** It misses by 3 mm, so each difference gets −1 mm. */
    private static final String LOOP = "Tačka|Δh|H\nA||100\nb|1.201|%s\nc|-0.499|%s\nA|%s|";

    private static Computation compute(String lastRise) {
        return Computation.run(Workbooks.book(LOOP.formatted("", "", lastRise)), FORMS, CHOICES);
    }

    @Test
    void theManualShowsThisVeryFile() throws IOException {
        String source = Files.readString(Path.of("src/test/java/org/obrazac/forms/example/HeightLoop.java"));
        assertThat(Files.readString(Path.of("docs/development.md"))).contains(source.substring(source.indexOf("/**")));
    }

    @Test
    void oneStatementGivesTheCellTheJsonAndThePage() throws Exception {
        Computation computation = compute("-0.699");
        assertThat(computation.cells().stream()
                        .filter(cell -> cell.content().number() != null)
                        .map(cell -> cell.ref().a1() + "=" + cell.content().number()))
                .containsExactly("D3=-0.001", "C3=101.200", "D4=-0.001", "C4=100.700", "D5=-0.001", "C5=100.000");
        assertThat(computation.json().replaceAll("\\s", ""))
                .contains("{\"name\":\"c\",\"correction\":-0.001,\"h\":100.700}");
        Rendered page = Rendered.of(computation.report(), Protocol.COMPUTATION, null);
        assertThat(page.text()).contains("c | −0.499 | −0.001 | 100.700");
        assertThat(page.refs()).contains("/loop/2/h");
    }

    @Test
    void oneCheckGivesTheVerdictAndTheFinding() {
        Computation computation = compute("-0.679");
        assertThat(computation.report().controls()).extracting(Control::verdict).containsExactly(Control.Verdict.FAILS);
        assertThat(Audits.findings(computation, "error")).containsExactly("levelling-line-over-limit S!A2");
    }

    @Test
    void theAuditTellsASlipFromWhatFollowsWithNoRuleOfTheForm() {
        Computation audit = Audit.run(Workbooks.book(LOOP.formatted("102.100", "101.600", "-0.699")), FORMS, CHOICES);
        assertThat(Audits.findings(audit, "error"))
                .containsExactly("figure-slip S!C3>101.2", "figure-left-out S!C5>100.0");
        assertThat(Audits.findings(audit, "note")).containsExactly("follows-from-slip S!C4>100.7", "slip-rival S!B3");
    }
}
