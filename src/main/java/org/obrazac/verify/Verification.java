package org.obrazac.verify;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.engine.Computation;
import org.obrazac.engine.FindingResult;
import org.obrazac.engine.ResultJson;
import org.obrazac.engine.WordedFindings;
import org.obrazac.protocol.Protocol;
import org.obrazac.protocol.reading.Attachments;
import org.obrazac.report.Control;
import org.obrazac.report.Report;
import org.obrazac.sheet.Finding;
import org.obrazac.signature.check.CheckedSignature;
import org.obrazac.signature.check.Inspection;
import org.obrazac.text.Json;
import org.obrazac.text.Language;
import org.obrazac.text.Message;
import org.obrazac.text.MessageKey;
import org.obrazac.text.Records;
import org.obrazac.text.Release;
import org.obrazac.text.Text;
import org.obrazac.text.messages.VerifyMessages;

/** Gathers the verdicts on one protocol, and words them for people and for scripts. */
public final class Verification {
    private static final int MOST_NAMED = 10;

    private static final List<MessageKey> BETWEEN_RELEASES = List.of(
            VerifyMessages.RELEASE_READS_DIFFERENTLY,
            VerifyMessages.RELEASE_FINDS_ERROR,
            VerifyMessages.RELEASE_REFUSES_INPUT);

    /** What it all comes to. */
    public enum Verdict {
        VERIFIED,
        /** Every check holds, but only a part of the pages could be compared. */
        VERIFIED_IN_PART,
        /** The file is as it was signed, but this release does not come to its result. */
        UNCONFIRMED,
        FAILED
    }

    /**
     * What verifying came to.
     *
     * @param findings with their language
     * @param stored the attachments; null where they could not be read
     * @param today the attached input as this release computes it; null where it does not
     */
    public record Outcome(
            WordedFindings findings,
            Verdict verdict,
            List<Text> lines,
            String json,
            Inspection inspection,
            @Nullable Attachments stored,
            @Nullable Computation today) {
        /** The first line of the summary. */
        public Text headline() {
            return Message.of(
                    switch (verdict) {
                        case VERIFIED -> VerifyMessages.VERIFY_PASSED;
                        case VERIFIED_IN_PART -> VerifyMessages.VERIFY_PASSED_IN_PART;
                        case UNCONFIRMED -> VerifyMessages.VERIFY_UNCONFIRMED;
                        case FAILED -> VerifyMessages.VERIFY_FAILED;
                    });
        }

        public List<Message> errors() {
            return messagesOf(findings, Finding.Severity.ERROR);
        }

        public List<Message> warnings() {
            return messagesOf(findings, Finding.Severity.WARNING);
        }

        /** Whether the attached result or today's has errors. An audit's report is none such, since errors are its content. */
        public boolean isOfFailedComputation() {
            return stored != null
                    && stored.template().equals(Protocol.COMPUTATION)
                    && (!Boolean.TRUE.equals(stored.result().get("passed"))
                            || (today != null && !today.findings().passed()));
        }
    }

    /** Whether the pages' fixed words, layout and drawings were found to be this release's own. */
    private enum Wording {
        COMPARED,
        NOT_COMPARED
    }

    private record Input(String name, String sha256) {}

    private record Facts(
            int format,
            String program,
            String template,
            String language,
            Input input,
            @Nullable Object passed,
            @Nullable String job,
            @Nullable String municipality,
            @Nullable String date,
            String computed) {}

    private record Reply(
            int format,
            boolean passed,
            Verdict verdict,
            String program,
            List<FindingResult> findings,
            Map<String, Control.Verdict> checks,
            List<CheckedSignature> signatures,
            List<CheckedSignature.Stamp> documentStamps,
            @Nullable String stampAgainBy,
            @Nullable Facts protocol,
            int printedFigures,
            Wording wording,
            PageComparison.@Nullable Coverage pages) {}

    private final WordedFindings outcome;
    private final Map<String, Control.Verdict> checks = new LinkedHashMap<>();
    private final List<Text> lines = new ArrayList<>();
    private int printedValues;
    private boolean comparedEnough;
    private PageComparison.@Nullable Coverage coverage;

    Verification(Language language) {
        outcome = new WordedFindings(language);
        Stream.of(Check.values()).forEach(check -> checks.put(Records.nameOf(check), Control.Verdict.UNCHECKED));
    }

    /** As many of a list as a message names. */
    static <T> List<T> firstOf(List<T> all) {
        return all.subList(0, Math.min(all.size(), MOST_NAMED));
    }

    private static List<Message> messagesOf(WordedFindings outcome, Finding.Severity severity) {
        return outcome.findings().all().stream()
                .filter(finding -> finding.severity() == severity)
                .map(Finding::message)
                .toList();
    }

    /** Whether an error says nothing against the file, only that this release cannot confirm another's result. */
    public static boolean isBetweenReleases(Message error) {
        return BETWEEN_RELEASES.stream().anyMatch(error::is);
    }

    /** Gives a check its verdict, with the line for the summary in case that it holds. */
    void settle(Check check, List<Message> faults, Text... ifNone) {
        checks.put(Records.nameOf(check), faults.isEmpty() ? Control.Verdict.HOLDS : Control.Verdict.FAILS);
        if (faults.isEmpty()) {
            lines.addAll(List.of(ifNone));
        }
        firstOf(faults).forEach(fault -> add(Finding.Severity.ERROR, fault));
        if (faults.size() > MOST_NAMED) {
            note(Message.of(VerifyMessages.MORE_DIFFERENCES, faults.size() - MOST_NAMED));
        }
    }

    void warn(Message warning) {
        add(Finding.Severity.WARNING, warning);
    }

    void note(Message note) {
        add(Finding.Severity.NOTE, note);
    }

    private void add(Finding.Severity severity, Message message) {
        outcome.findings().add(new Finding(severity, message, null));
    }

    /** Adds a line to the summary. */
    void tell(Text line) {
        lines.add(line);
    }

    /** @param enough whether so much was compared that the protocol is verified, and not only in part */
    void compared(int values, PageComparison.Coverage pages, boolean enough) {
        comparedEnough = enough;
        printedValues = values;
        coverage = pages;
    }

    Outcome outcome(Inspection inspection, @Nullable Attachments stored, @Nullable Recomputation again) {
        Computation today = again == null ? null : again.today();
        Report report = again == null ? null : again.report();
        if (stored != null) {
            lines.add(Message.of(VerifyMessages.VERIFY_INPUT, stored.input().name(), stored.program()));
        }
        Verdict verdict = verdict();
        String json = Json.write(new Reply(
                ResultJson.FORMAT,
                outcome.findings().passed(),
                verdict,
                Release.version(),
                outcome.results(),
                checks,
                inspection.signatures(),
                inspection.documentStamps(),
                inspection.stampAgainBy().map(LocalDate::toString).orElse(null),
                stored == null ? null : facts(stored, report == null ? List.of() : report.cover()),
                printedValues,
                coverage != null && coverage.whole() ? Wording.COMPARED : Wording.NOT_COMPARED,
                coverage));
        return new Outcome(outcome, verdict, lines, json, inspection, stored, today);
    }

    private Verdict verdict() {
        if (outcome.findings().passed()) {
            return comparedEnough ? Verdict.VERIFIED : Verdict.VERIFIED_IN_PART;
        }
        return messagesOf(outcome, Finding.Severity.ERROR).stream().allMatch(Verification::isBetweenReleases)
                ? Verdict.UNCONFIRMED
                : Verdict.FAILED;
    }

    private static Facts facts(Attachments stored, List<Report.Fact> cover) {
        Map<String, String> job = cover.stream()
                .collect(Collectors.toMap(Report.Fact::key, Report.Fact::value, (one, other) -> one + ", " + other));
        return new Facts(
                stored.format(),
                stored.program(),
                stored.template(),
                stored.language().tag(),
                new Input(stored.input().name(), stored.input().sha256()),
                stored.result().get("passed") instanceof Boolean passed ? passed : null,
                job.get("job"),
                job.get("municipality"),
                job.get("date"),
                stored.time().toLocalDate().toString());
    }
}
