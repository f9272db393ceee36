package org.obrazac.engine;

import java.util.ArrayList;
import java.util.List;
import org.obrazac.engine.output.ReadingListing;
import org.obrazac.engine.output.Results;
import org.obrazac.report.Conclusion;
import org.obrazac.report.Report;
import org.obrazac.report.Section;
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
            sections.add(ReadingListing.section(computation.readingListing()));
        }
        return new Report(
                language,
                computation.findings().passed(),
                conclusion.uncontrolled().isEmpty(),
                conclusion.uncontrolled(),
                conclusion.warnings(),
                conclusion.sentence(),
                Cover.facts(computation.contents(), language),
                results.headlines(),
                results.controls(),
                computation.worded().remarks(),
                sections,
                Cover.xQuarters(computation.contents()),
                results.anyInHvats());
    }
}
