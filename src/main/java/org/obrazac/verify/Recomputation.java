package org.obrazac.verify;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.engine.Computation;
import org.obrazac.protocol.Protocol;
import org.obrazac.protocol.data.Datum;
import org.obrazac.protocol.reading.Attachments;
import org.obrazac.report.Control;
import org.obrazac.report.Report;
import org.obrazac.sheet.Finding;
import org.obrazac.text.Json;
import org.obrazac.text.Message;
import org.obrazac.text.MessageKey;
import org.obrazac.text.Problem;
import org.obrazac.text.Records;
import org.obrazac.text.Release;
import org.obrazac.text.Technical;
import org.obrazac.text.Text;
import org.obrazac.text.messages.TableMessages;
import org.obrazac.text.messages.TransformationMessages;
import org.obrazac.text.messages.VerifyMessages;

/**
 * Computes a protocol's input again, and tells a result that was changed from one that another release came to.
 *
 * <p>The release's name is only what the file says. So it chooses the wording, and never excuses a value that differs or
 * an error that the named release would have found too.
 */
final class Recomputation {
    /** So many places are named where the tables differ from the input, which leaves room for what follows from them. */
    private static final int MOST_MISMATCHES = 5;

    private final Attachments stored;
    private final Verification verification;
    private @Nullable Computation today;
    private @Nullable Report report;
    private Map<String, Object> confirmed = Map.of();
    private boolean lacksJudgements;

    /** Runs at once, and settles the check {@code recomputed}. */
    Recomputation(Attachments stored, Verification verification, List<Path> gridFolders) throws Problem {
        this.stored = stored;
        this.verification = verification;
        if (!List.of(Protocol.AUDIT, Protocol.COMPUTATION).contains(stored.template())) {
            throw new Problem(Attachments.LATER, "template " + stored.template(), stored.program());
        }
        List<Message> faults = new ArrayList<>();
        if (!stored.input().sha256().equals(stored.sha256())) {
            faults.add(Message.of(VerifyMessages.INPUT_SWAPPED, stored.input().sha256(), stored.sha256()));
        }
        boolean reportsErrors = !Boolean.TRUE.equals(stored.result().get("passed"));
        if (reportsErrors && stored.template().equals(Protocol.COMPUTATION)) {
            faults.add(Message.of(VerifyMessages.COMPUTATION_FAILED));
        }
        try {
            Rereading reread = Rereading.of(stored, gridFolders);
            reread.faults().stream()
                    .limit(MOST_MISMATCHES)
                    .forEach(fault -> faults.add(Message.of(VerifyMessages.TABLES_DIFFER, fault)));
            faults.addAll(compare(reread.computation()));
            if (faults.isEmpty() && !reread.otherwise().isEmpty()) {
                verification.note(
                        betweenReleases(VerifyMessages.READ_DIFFERENTLY, Verification.firstOf(reread.otherwise())));
            }
        } catch (Problem problem) {
            boolean ofTables = problem.reason().is(TableMessages.TABLES_UNREADABLE)
                    || problem.reason().is(TableMessages.TABLES_OF_AUDIT);
            faults.add(
                    ofTables ? Message.of(VerifyMessages.TABLES_DIFFER, problem.reason()) : unusable(problem.reason()));
        } catch (IOException | RuntimeException e) {
            faults.add(unusable(Technical.of(e)));
        }
        verification.settle(Check.RECOMPUTED, faults, Message.of(VerifyMessages.VERIFY_RECOMPUTED));
        if (stored.marksAll() && faults.isEmpty()) {
            verification.tell(Message.of(VerifyMessages.VERIFY_TABLES));
        }
        if (reportsErrors) {
            verification.warn(Message.of(VerifyMessages.PROTOCOL_REPORTS_ERRORS));
        }
    }

    /** Null if this release refuses the input. */
    @Nullable
    Computation today() {
        return today;
    }

    /** Today's report; null if this release refuses the input. */
    @Nullable
    Report report() {
        return report;
    }

    /** Today's result, if it has the attached one's values; otherwise empty. */
    Map<String, Object> confirmed() {
        return confirmed;
    }

    /** Whether the protocol lacks a warning or a check of today's that its release may have had, and that may thus have been struck out. */
    boolean lacksJudgements() {
        return lacksJudgements;
    }

    /** The error for a value that this release computes, where the named one computed none at all. */
    Message addedSince(String ref) {
        String value = ResultDifferences.shown(PrintedValues.at(confirmed, ref));
        return betweenReleases(
                VerifyMessages.RELEASE_READS_DIFFERENTLY,
                worded(new ResultDifferences.Difference(ref, ResultDifferences.shown(null), value)));
    }

    private List<Message> compare(Computation computed) throws IOException {
        if (computed.findings().refused()) {
            return List.of(unusable(computed.findings().all().get(0).message()));
        }
        today = computed;
        report = computed.report();
        computed.choices()
                .grids()
                .takenFromExcerpts()
                .forEach(name -> verification.warn(Message.of(TransformationMessages.GRID_FILE_NOT_COMPARED, name)));
        Map<String, Object> result = Json.read(computed.json());
        ResultDifferences differences = new ResultDifferences(stored.result(), result);
        confirmed = differences.values().isEmpty() ? result : Map.of();
        List<String> added = Verification.firstOf(differences.newFindings());
        if (!added.isEmpty()) {
            verification.warn(Message.of(VerifyMessages.FINDINGS_NEW, added, stored.program(), Release.version()));
        }
        lacksJudgements = differences.newFindings().stream()
                .map(finding -> finding.split(" ", 3))
                .anyMatch(finding ->
                        finding[0].equals("warning") && !EarlierReleases.lacked(stored.program(), finding[1]));
        List<ResultDifferences.Difference> checks = stored.marksAll() ? compareChecks(report.controls()) : List.of();
        if (stored.isOfThisRelease()) {
            return Stream.of(differences.judgements(), differences.values(), checks)
                    .flatMap(List::stream)
                    .map(one -> Message.of(VerifyMessages.RESULT_DIFFERS, one.at(), one.attached(), one.computed()))
                    .toList();
        }
        List<Message> faults = new ArrayList<>(knownErrors(computed));
        differences
                .values()
                .forEach(one -> faults.add(betweenReleases(VerifyMessages.RELEASE_READS_DIFFERENTLY, worded(one))));
        List<ResultDifferences.Difference> judgements =
                differences.judgements().isEmpty() ? checks : differences.judgements();
        if (faults.isEmpty() && !judgements.isEmpty()) {
            verification.warn(betweenReleases(
                    VerifyMessages.RELEASE_JUDGES_DIFFERENTLY,
                    Verification.firstOf(judgements).stream()
                            .map(Recomputation::worded)
                            .toList()));
        }
        return faults;
    }

    /** Holds the list of the checks that were made against today's. Those that another release did not make are only told. */
    private List<ResultDifferences.Difference> compareChecks(List<Control> controls) {
        Map<String, String> left = new LinkedHashMap<>(stored.checks());
        List<String> ids = Datum.stepsByIds(controls);
        List<ResultDifferences.Difference> differences = new ArrayList<>();
        List<Text> added = new ArrayList<>();
        for (int i = 0; i < ids.size(); i++) {
            String recorded = left.remove(ids.get(i));
            String verdict = Records.nameOf(controls.get(i).verdict());
            if (recorded == null && !stored.isOfThisRelease()) {
                added.add(controls.get(i).name());
                lacksJudgements |= !EarlierReleases.lacked(
                        stored.program(), ids.get(i).substring(0, ids.get(i).lastIndexOf('@')));
            } else if (!verdict.equals(recorded)) {
                differences.add(new ResultDifferences.Difference(
                        "/checks/" + ids.get(i), ResultDifferences.shown(recorded), verdict));
            }
        }
        left.forEach((id, verdict) -> differences.add(
                new ResultDifferences.Difference("/checks/" + id, verdict, ResultDifferences.shown(null))));
        if (!added.isEmpty()) {
            verification.note(betweenReleases(VerifyMessages.CHECKS_NEW, Verification.firstOf(added)));
        }
        return differences;
    }

    /** Today's errors in a protocol that claims to have none, unless they come from checks that its release lacked. */
    private List<Message> knownErrors(Computation computed) {
        if (!Boolean.TRUE.equals(stored.result().get("passed"))) {
            return List.of();
        }
        return computed.findings().all().stream()
                .filter(finding -> finding.severity() == Finding.Severity.ERROR)
                .map(Finding::message)
                .filter(error -> !EarlierReleases.lacked(stored.program(), error.key()))
                .map(error -> betweenReleases(VerifyMessages.RELEASE_FINDS_ERROR, error))
                .toList();
    }

    private Message unusable(Object reason) {
        return stored.isOfThisRelease()
                ? Message.of(VerifyMessages.INPUT_UNUSABLE, reason)
                : betweenReleases(VerifyMessages.RELEASE_REFUSES_INPUT, reason);
    }

    private Message betweenReleases(MessageKey code, Object detail) {
        return Message.of(code, stored.program(), Release.version(), detail);
    }

    private static Message worded(ResultDifferences.Difference one) {
        return Message.of(VerifyMessages.VERIFY_DIFFERENCE, one.at(), one.attached(), one.computed());
    }
}
