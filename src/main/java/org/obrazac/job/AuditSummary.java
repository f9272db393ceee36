package org.obrazac.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.engine.WordedFindings;
import org.obrazac.engine.audit.AuditVerdict;
import org.obrazac.job.files.OutputFiles;
import org.obrazac.report.Listing;
import org.obrazac.text.Language;
import org.obrazac.text.Message;
import org.obrazac.text.Text;
import org.obrazac.text.messages.AuditMessages;
import org.obrazac.text.messages.ProtocolMessages;

/** One table over several audits. */
final class AuditSummary {
    static final String NAME = "audit-summary";

    private AuditSummary() {}

    /** As a workbook, and as the summary's lines. */
    static JobOutput of(Map<Path, Result> audits, Function<Path, String> naming, @Nullable Language chosen) {
        Language language = chosen != null
                ? chosen
                : audits.values().stream().findFirst().map(Result::language).orElse(Language.ENGLISH);
        List<Listing.Entry> rows = new ArrayList<>();
        audits.forEach((file, audit) -> rows.add(Listing.Entry.of(
                        naming.apply(file),
                        audit.status() == Result.Status.REFUSED
                                ? Message.of(AuditMessages.AUDIT_VERDICT_REFUSED)
                                : verdictOf(audit).words(),
                        count(audit, "error"),
                        count(audit, "warning"),
                        audit.findings().stream()
                                .filter(finding -> finding.severity().equals("error") && finding.cell() != null)
                                .limit(5)
                                .map(finding -> finding.sheet() + "!" + finding.cell())
                                .collect(Collectors.joining(", ")))
                .failedIf(List.of(AuditVerdict.FAILED, AuditVerdict.NOT_AUDITED).contains(verdictOf(audit)))));
        Listing listing = new Listing(
                Message.of(AuditMessages.AUDIT_SUMMARY),
                Stream.of(
                                AuditMessages.AUDIT_FILE,
                                ProtocolMessages.PROTOCOL_VERDICT,
                                AuditMessages.AUDIT_ERRORS,
                                AuditMessages.AUDIT_WARNINGS,
                                AuditMessages.AUDIT_FIRST_CELLS)
                        .<Object>map(Message::of)
                        .toList(),
                rows);
        OutputFiles outputs = OutputFiles.workbookOf(listing, language);
        WordedFindings none = new WordedFindings(language);
        return new JobOutput(
                new Result(none, List.of(), aligned(listing, language)).worded(listing.title(), none.json()), outputs);
    }

    private static AuditVerdict verdictOf(Result audit) {
        return AuditVerdict.of(
                audit.status() == Result.Status.PASSED,
                audit.findings().stream().map(Result.Notice::code).toList());
    }

    private static int count(Result audit, String severity) {
        return (int) audit.findings().stream()
                .filter(finding -> finding.severity().equals(severity))
                .count();
    }

    private static List<Text> aligned(Listing listing, Language language) {
        List<List<String>> rows = Stream.concat(
                        Stream.of(listing.headings()), listing.rows().stream().map(Listing.Entry::cells))
                .map(cells ->
                        cells.stream().map(cell -> Text.of(cell, language)).toList())
                .toList();
        int[] widths = IntStream.range(0, listing.headings().size())
                .map(c ->
                        rows.stream().mapToInt(row -> row.get(c).length()).max().orElse(0))
                .toArray();
        return rows.stream()
                .<Text>map(row -> any -> IntStream.range(0, widths.length)
                        .mapToObj(c ->
                                row.get(c) + " ".repeat(widths[c] - row.get(c).length()))
                        .collect(Collectors.joining("  ")))
                .toList();
    }
}
