package org.obrazac.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.engine.Computation;
import org.obrazac.engine.LikelyConsequences;
import org.obrazac.engine.WordedFindings;
import org.obrazac.job.files.OutputFiles;
import org.obrazac.job.requests.PageNotes;
import org.obrazac.report.Report;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Finding;
import org.obrazac.sheet.Findings;
import org.obrazac.text.Language;
import org.obrazac.text.Message;
import org.obrazac.text.Problem;
import org.obrazac.text.Records;
import org.obrazac.text.Text;
import org.obrazac.text.messages.JobMessages;
import org.obrazac.text.messages.TableMessages;

/** What a job came to. Bad input is a result too, never an exception. */
public final class Result {
    /** How it ended. */
    public enum Status {
        /** Every control holds. */
        PASSED,
        /** A control or a limit fails. The outputs are marked as failed. */
        FAILED,
        /** The input or the call cannot be used. Nothing was written. */
        REFUSED;

        /** The command line's exit status: 0, 1 or 2. */
        public int exitCode() {
            return switch (this) {
                case PASSED -> 0;
                case FAILED -> 1;
                case REFUSED -> 2;
            };
        }
    }

    /**
     * Something that the user must be told.
     *
     * @param severity {@code error}, {@code warning} or {@code note}
     * @param code stays the same in every language and release
     * @param sheet null, as the cell is, where it concerns no one cell
     */
    public record Notice(
            String severity,
            String code,
            String message,
            @Nullable String sheet,
            @Nullable String cell) {}

    private final WordedFindings told;

    /** Null for a job that has only findings. */
    private final @Nullable Computation computation;

    private final List<Path> files;
    private final List<Text> remarks;
    private final @Nullable Text verdict;
    private final @Nullable String json;

    Result(Computation computation, List<Path> files, List<Text> remarks) {
        this(computation.worded(), computation, files, remarks, null, null);
    }

    Result(WordedFindings told, List<Path> files, List<Text> remarks) {
        this(told, null, files, remarks, null, null);
    }

    private Result(
            WordedFindings told,
            @Nullable Computation computation,
            List<Path> files,
            List<Text> remarks,
            @Nullable Text verdict,
            @Nullable String json) {
        this.told = told;
        this.verdict = verdict;
        this.json = json;
        this.computation = computation;
        this.files = List.copyOf(files);
        this.remarks = List.copyOf(remarks);
    }

    /** The same, for a job that has a first line and a JSON of its own. */
    Result worded(Text ownVerdict, String ownJson) {
        return new Result(told, computation, files, remarks, ownVerdict, ownJson);
    }

    /** The same, with further remarks before its own. */
    Result remarking(List<Text> further) {
        return new Result(
                told,
                computation,
                files,
                Stream.concat(further.stream(), remarks.stream()).toList(),
                verdict,
                json);
    }

    /** Its findings and remarks in another language than that of its documents, without the figures. */
    Result spokenIn(Language other) {
        return new Result(new WordedFindings(told.findings(), other), null, files, remarks, verdictText(), null);
    }

    /** With its remarks as the page words them. */
    Result onPage() {
        return new Result(
                told,
                computation,
                files,
                remarks.stream()
                        .map(remark -> remark instanceof Message message ? message.onPage() : remark)
                        .toList(),
                verdict,
                json);
    }

    List<PageNotes.Notice> findingsOnPage() {
        Map<Finding, CellRef> origins = following();
        return told.findings().all().stream()
                .map(finding -> PageNotes.Notice.of(finding, origins.get(finding), language()))
                .toList();
    }

    private Map<Finding, CellRef> following() {
        return computation == null ? Map.of() : LikelyConsequences.of(computation);
    }

    static Result refused(Problem problem, Language language) {
        return new Result(WordedFindings.refusing(problem.reason(), language), List.of(), List.of());
    }

    /** The same once its outputs are on the disk, or the reason why they could not be. A refused job writes nothing. */
    Result written(OutputFiles outputs, Path folder, String name) {
        try {
            return status() == Status.REFUSED
                    ? this
                    : new Result(told, computation, outputs.write(folder, name), remarks, verdict, json);
        } catch (Problem problem) {
            return refused(problem, language());
        }
    }

    Language language() {
        return told.language();
    }

    public Status status() {
        Findings findings = told.findings();
        return findings.refused() ? Status.REFUSED : findings.passed() ? Status.PASSED : Status.FAILED;
    }

    /** The gravest first. */
    public List<Notice> findings() {
        return told.results().stream()
                .map(f -> new Notice(f.severity(), f.code(), f.message(), f.sheet(), f.cell()))
                .toList();
    }

    /** The result that docs/json.md describes. */
    public String json() {
        if (json != null) {
            return json;
        }
        return computation == null ? told.json() : computation.json();
    }

    /** The files that were written. */
    public List<Path> files() {
        return files;
    }

    /** A few lines for a person, in the job's language. Their wording may change. */
    public String summary() {
        List<Text> details = new ArrayList<>();
        told.remarks().forEach(remark -> details.add(remark.line()));
        Map<CellRef, Integer> origins = new LinkedHashMap<>();
        following().values().forEach(origin -> origins.merge(origin, 1, Integer::sum));
        origins.forEach((origin, count) -> details.add(Message.of(JobMessages.SUMMARY_FOLLOWING, origin, count)));
        files.forEach(file -> details.add(Message.of(JobMessages.SUMMARY_WRITTEN, file.toString())));
        List<String> lines = new ArrayList<>(lines(details));
        // The page and the add-ins have a button for this, and show no summary.
        if (proposesReading()) {
            lines.add(printable(Message.of(JobMessages.SUMMARY_PROPOSED)));
        }
        return verdict() + lines.stream().map(line -> "\n  " + line).collect(Collectors.joining());
    }

    boolean proposesReading() {
        return status() == Status.REFUSED
                && findings().stream().anyMatch(finding -> finding.code().equals(TableMessages.READING_PROPOSED.key()));
    }

    String verdict() {
        return printable(verdictText());
    }

    private Text verdictText() {
        if (verdict != null) {
            return verdict;
        }
        return status() == Status.PASSED
                        && computation != null
                        && !computation.tables().isEmpty()
                ? computation.conclusion()
                : Message.named("summary." + Records.nameOf(status()));
    }

    /** The main results and the remarks. */
    List<String> lines() {
        return lines(List.of());
    }

    private List<String> lines(List<Text> details) {
        List<Text> lines = new ArrayList<>();
        if (computation != null) {
            computation
                    .headlines()
                    .forEach(h -> lines.add(Message.of(JobMessages.SUMMARY_HEADLINE, h.what(), h.value(), h.unit())));
        }
        lines.addAll(details);
        lines.addAll(remarks);
        return lines.stream().map(this::printable).toList();
    }

    private String printable(Text line) {
        return line.in(language()).strip().replaceAll("\\p{Cc}", "?");
    }

    /** Empty for a job that computed nothing. */
    Optional<Report> report() {
        return Optional.ofNullable(computation).map(Computation::report);
    }
}
