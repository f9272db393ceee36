package org.obrazac.engine;

import java.util.List;
import org.obrazac.report.Report;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Finding;
import org.obrazac.sheet.Findings;
import org.obrazac.text.Language;
import org.obrazac.text.Message;

/** Findings with the language in which they are told. This is all that a job has which computes nothing, or cannot. */
public record WordedFindings(Findings findings, Language language) {
    /** With none yet. */
    public WordedFindings(Language language) {
        this(new Findings(), language);
    }

    /** Those of a job that ends before any cell is read, or whose outputs cannot be made. */
    public static WordedFindings refusing(Message reason, Language language) {
        WordedFindings refused = new WordedFindings(language);
        refused.findings.add(new Finding(Finding.Severity.REFUSAL, reason, null));
        return refused;
    }

    /** As the JSON result lists them. */
    public List<FindingResult> results() {
        return findings.all().stream().map(this::resultOf).toList();
    }

    private FindingResult resultOf(Finding finding) {
        CellRef cell = finding.cell();
        Finding.Amendment amendment = finding.amendment();
        return new FindingResult(
                finding.severity().label(),
                finding.message().key(),
                finding.message().in(language),
                cell == null ? null : cell.sheet(),
                cell == null ? null : cell.a1(),
                amendment == null ? null : amendment.typed(),
                amendment == null ? null : amendment.suggested(),
                amendment == null ? null : amendment.kind(),
                amendment == null ? null : amendment.formula(),
                finding.message().technical());
    }

    /** As a protocol and a summary list them. */
    public List<Report.Remark> remarks() {
        return findings.all().stream()
                .map(finding -> new Report.Remark(
                        finding.severity().label(),
                        finding.message().key(),
                        finding.cell() == null ? "" : finding.cell().in(language),
                        finding.message()))
                .toList();
    }

    /** The JSON result that holds these and nothing else. */
    public String json() {
        return ResultJson.of(this);
    }
}
