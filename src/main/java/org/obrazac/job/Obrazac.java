package org.obrazac.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.obrazac.forms.Forms;
import org.obrazac.job.files.FileNames;
import org.obrazac.protocol.Protocol;
import org.obrazac.text.Language;
import org.obrazac.text.Problem;
import org.obrazac.text.Release;
import org.obrazac.text.Technical;
import org.obrazac.text.messages.JobMessages;
import org.obrazac.workbook.Bounds;
import org.obrazac.workbook.Spreadsheets;
import org.obrazac.workbook.blank.Blank;

/**
 * Runs jobs. It prints nothing, changes no input and overwrites no file. One instance may serve many threads, and loads
 * its templates and its key once.
 *
 * <pre>{@code
 * Result result = new Obrazac(Options.defaults().withLanguage("en")).compute(Path.of("parcels.xlsx"));
 * }</pre>
 */
public final class Obrazac {
    private final Options options;
    private final VerifyJobs verifier;
    private final WorkbookJobs jobs;
    private final Signatory signatory;

    public Obrazac(Options options) {
        this.options = options;
        this.verifier = new VerifyJobs(options);
        this.signatory = new Signatory(options);
        this.jobs = new WorkbookJobs(options, new ProtocolMaker(options, signatory));
    }

    public static String version() {
        return Release.version();
    }

    /** Begins to load, on another core, what reading a workbook needs. A program that is about to run a job may call it first. */
    public static void prepare() {
        Thread loading = new Thread(Spreadsheets::prepare, "prepare");
        loading.setDaemon(true);
        loading.start();
    }

    /** The names that {@link #blank} takes. */
    public static List<String> forms() {
        return Forms.blanks().stream().map(Blank::name).toList();
    }

    /** Computes a workbook, and writes its filled copy and its protocol. */
    public Result compute(Path input) {
        return onFile(input, jobs.on(input)::compute);
    }

    /** Compares the figures typed in a workbook with computed ones, and writes a marked copy and the report. */
    public Result audit(Path input) {
        return onFile(input, jobs.on(input)::audit);
    }

    /** Writes NAME.layout: the tables that are recognised in a workbook, and what is left to decide. */
    public Result draftLayout(Path input) {
        return onFile(input, new LayoutJobs(options)::draft);
    }

    /** Writes NAME.layout with the likeliest reading of a workbook whose headings are not all known, and says what speaks for it. */
    public Result proposeLayout(Path input) {
        return onFile(input, new LayoutJobs(options)::propose);
    }

    /**
     * Saves the options' layout, or else the draft, in the user's folder, if it reads this workbook. It then applies by
     * itself to workbooks with the same headings.
     */
    public Result saveLayout(Path input) {
        return onFile(
                input,
                new LayoutJobs(options.withInput(input))::save,
                options.savedLayouts().folder());
    }

    /** Writes one table over these audits, by default beside the first of their files. */
    public Result summarise(Map<Path, Result> audits) {
        return AuditSummary.of(audits, file -> String.valueOf(file.getFileName()), options.language)
                .written(folderFor(audits.keySet().stream().findFirst().orElse(Path.of("."))), AuditSummary.NAME);
    }

    private Result onFile(Path input, Function<Protocol.Input, JobOutput> job) {
        return onFile(input, job, folderFor(input));
    }

    private Result onFile(Path input, Function<Protocol.Input, JobOutput> job, Path folder) {
        try {
            Bounds.checkFile(input.toFile().length());
            Protocol.Input source = read(input);
            return job.apply(source).written(folder, FileNames.stem(source.name()));
        } catch (Problem problem) {
            return Result.refused(problem, options.languageOr(Language.ENGLISH));
        }
    }

    private Path folderFor(Path input) {
        return Objects.requireNonNullElseGet(options.outputFolder, () -> input.resolveSibling(""));
    }

    /** Checks a protocol's signatures, computes its input again, and compares its pages with it. It uses the network only if told to. */
    public Result verify(Path pdf) {
        return verifier.verify(pdf);
    }

    /** Verifies a protocol, and writes a copy with one more signature as NAME.signed.pdf. */
    public Result sign(Path pdf) {
        return new Countersigner(options, verifier, signatory).sign(pdf);
    }

    /** Verifies a protocol, and writes a copy with validation data and a time stamp on all of it as NAME.extended.pdf. */
    public Result extend(Path pdf) {
        return new Extender(options, verifier, signatory).extend(pdf);
    }

    /** Writes a workbook with a row for each result of {@link #verify}, into the output folder or else into this one. */
    public Result register(Map<Path, Result> verified, Path folder) {
        return Register.of(verified, folder, options)
                .written(Objects.requireNonNullElse(options.outputFolder, folder), Register.NAME);
    }

    /** Writes the certificate of the key that would sign, as {@code certificate.pem}, for others to trust. */
    public Result certificate() {
        return CertificateExport.of(signatory, options)
                .written(Objects.requireNonNullElse(options.outputFolder, Path.of("")), CertificateExport.NAME);
    }

    static Protocol.Input read(Path input) throws Problem {
        try {
            return new Protocol.Input(String.valueOf(input.getFileName()), Files.readAllBytes(input));
        } catch (NoSuchFileException e) {
            throw new Problem(e, JobMessages.FILE_MISSING);
        } catch (IOException e) {
            throw new Problem(e, JobMessages.FILE_LOCKED, Technical.of(e));
        }
    }

    /**
     * Writes one workbook with a cover and a blank sheet for each form, named after the first of them. Its language is
     * Serbian Latin unless the options name another.
     */
    public Result blank(List<String> forms) {
        List<String> named = forms.isEmpty() ? List.of("") : forms;
        return jobs.blank(named, true)
                .written(Objects.requireNonNullElse(options.outputFolder, Path.of("")), named.get(0));
    }
}
