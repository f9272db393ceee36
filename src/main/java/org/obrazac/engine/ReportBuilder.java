package org.obrazac.engine;

import java.util.ArrayList;
import java.util.List;
import org.obrazac.report.Conclusion;
import org.obrazac.report.Report;
import org.obrazac.report.Section;
import org.obrazac.sheet.Findings;
import org.obrazac.text.Language;

/** Gathers what a computation hands to the protocol. */
final class ReportBuilder {
    private ReportBuilder() {}

    static Report of(Computation computation) {
        Conclusion conclusion = computation.conclusion();
        Results results = computation.results();
        Language language = computation.language();
        List<Section> sections = new ArrayList<>();
        results.sketch().section().ifPresent(sections::add);
        sections.addAll(results.sections());
        if (!computation.findings().refused()) {
            computation.readingListing().map(ReadingListing::section).ifPresent(sections::add);
        }
        return new Report(
                language,
                computation.findings().passed(),
                conclusion.uncontrolled().isEmpty(),
                conclusion.uncontrolled(),
                conclusion.warnings(),
                conclusion.sentence(),
                computation
                        .contents()
                        .map(contents -> Cover.facts(contents, language))
                        .orElse(List.of()),
                results.headlines(),
                results.controls(),
                remarks(computation.findings(), language),
                sections,
                computation.contents().map(Cover::xQuarters).orElse(0));
    }

    static List<Report.Remark> remarks(Findings findings, Language language) {
        return findings.all().stream()
                .map(finding -> new Report.Remark(
                        finding.severity().label(),
                        finding.cell() == null ? "" : finding.cell().in(language),
                        finding.message()))
                .toList();
    }
}
