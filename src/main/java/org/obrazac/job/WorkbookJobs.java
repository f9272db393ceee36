package org.obrazac.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import org.obrazac.engine.Choices;
import org.obrazac.engine.Computation;
import org.obrazac.engine.Cover;
import org.obrazac.engine.Form;
import org.obrazac.engine.WordedFindings;
import org.obrazac.engine.audit.AuditVerdict;
import org.obrazac.engine.run.Engine;
import org.obrazac.engine.run.GivenPoints;
import org.obrazac.engine.run.WorkbookRun;
import org.obrazac.forms.Forms;
import org.obrazac.input.InputFile;
import org.obrazac.input.PointList;
import org.obrazac.job.files.OutputFiles;
import org.obrazac.protocol.Fonts;
import org.obrazac.protocol.Protocol;
import org.obrazac.report.Plan;
import org.obrazac.sheet.Finding;
import org.obrazac.sheet.Layout;
import org.obrazac.table.recognition.WorkbookScan;
import org.obrazac.text.Language;
import org.obrazac.text.Message;
import org.obrazac.text.Problem;
import org.obrazac.text.Technical;
import org.obrazac.text.Text;
import org.obrazac.text.messages.DetailMessages;
import org.obrazac.text.messages.InstrumentMessages;
import org.obrazac.text.messages.JobMessages;
import org.obrazac.text.messages.SheetMessages;
import org.obrazac.workbook.WorkbookFile;
import org.obrazac.workbook.blank.Blank;
import org.obrazac.workbook.blank.FormSheet;
import org.obrazac.workbook.blank.FormWriter;

/** Computing and auditing, from a workbook's bytes to those of the outputs. Nothing here writes to the disk. */
final class WorkbookJobs {
    private interface Body {
        JobOutput run(WorkbookRun run) throws Problem;
    }

    /** One of the engine's methods. */
    private interface Method {
        WorkbookRun apply(Engine engine, InputFile file) throws Problem;
    }

    private final Options options;
    private final ProtocolMaker protocols;

    WorkbookJobs(Options options, ProtocolMaker protocols) {
        this.options = options;
        this.protocols = protocols;
    }

    /** The same jobs for a workbook that is a file, and may have others beside it. */
    WorkbookJobs on(Path input) {
        return new WorkbookJobs(options.withInput(input), protocols);
    }

    JobOutput compute(Protocol.Input source) {
        protocols.prepare(options, Protocol.COMPUTATION, source);
        return run(source, Engine::run, run -> {
            Computation computation = run.computation();
            OutputFiles outputs = new OutputFiles();
            List<Text> remarks = new ArrayList<>();
            // The pages take longest, so the workbook is filled beside them as soon as they leave a core free.
            CompletableFuture<Boolean> coreIsFree = new CompletableFuture<>();
            CompletableFuture<byte[]> filled = coreIsFree.thenApplyAsync(any -> run.filledCopy(options.formulas));
            if (!options.pdf) {
                coreIsFree.complete(true);
            }
            // The protocol and most callers need the result.
            computation.json();
            byte[] pdf = options.pdf
                    ? protocols.render(
                            options,
                            Protocol.COMPUTATION,
                            computation,
                            source,
                            remarks,
                            () -> coreIsFree.complete(true))
                    : null;
            outputs.add(".filled." + run.file().extension(), filled.join());
            if (pdf != null) {
                outputs.add(".pdf", pdf);
            }
            export(computation, outputs, remarks);
            return new JobOutput(new Result(computation, List.of(), remarks), outputs);
        });
    }

    /** The exports alone, for a job whose protocol has been made. */
    JobOutput exports(Protocol.Input source) {
        return run(source, Engine::run, run -> {
            OutputFiles outputs = new OutputFiles();
            List<Text> remarks = new ArrayList<>();
            export(run.computation(), outputs, remarks);
            return new JobOutput(new Result(run.computation(), List.of(), remarks), outputs);
        });
    }

    /** Computes for a workbook that is open in another program. */
    JobOutput edits(Protocol.Input source) {
        return run(
                source,
                Engine::run,
                run -> new JobOutput(
                        new Result(run.computation(), List.of(), List.of()),
                        new OutputFiles(),
                        run.editList(options.formulas),
                        null));
    }

    /** Gives the result alone. The onlooker sees the run even if it is refused. */
    JobOutput withoutFiles(Protocol.Input source, boolean audit, Consumer<WorkbookRun> onlooker) {
        Method watched = (engine, file) -> {
            WorkbookRun run = audit ? engine.runAudit(file) : engine.run(file);
            onlooker.accept(run);
            return run;
        };
        return run(
                source,
                watched,
                run -> new JobOutput(
                        audit
                                ? audited(run.computation(), List.of())
                                : new Result(run.computation(), List.of(), List.of())));
    }

    /** Whether a workbook that is to get a blank form has a cover sheet already. */
    boolean hasCover(byte[] workbook) {
        Choices choices = new Choices(options.language, options.angles, Fonts::canPrint);
        try {
            return Cover.isIn(InputFile.open(workbook).book(), Forms.ALL, choices);
        } catch (Problem noWorkbook) {
            return false;
        }
    }

    JobOutput blank(List<String> forms, boolean withCover) {
        Language language = options.languageOr(Language.SERBIAN_LATIN);
        OutputFiles outputs = new OutputFiles();
        List<FormSheet> sheets = new ArrayList<>();
        for (String form : forms) {
            Optional<Blank> blank =
                    Forms.blanks().stream().filter(b -> b.name().equals(form)).findFirst();
            if (blank.isEmpty()) {
                return new JobOutput(
                        Result.refused(new Problem(JobMessages.FORM_UNKNOWN, form, Obrazac.forms()), language),
                        outputs);
            }
            sheets.add(blank.get().sheet(Cover.inHead(), language, options.angles));
        }
        if (withCover) {
            sheets.add(Cover.blank().sheet(List.of(), language, null));
        }
        outputs.add(".xlsx", FormWriter.write(sheets));
        return new JobOutput(new Result(new WordedFindings(language), List.of(), List.of()), outputs);
    }

    JobOutput audit(Protocol.Input source) {
        protocols.prepare(options, Protocol.AUDIT, source);
        return run(source, Engine::runAudit, run -> {
            WorkbookFile file = run.file();
            Computation audit = run.computation();
            OutputFiles outputs = new OutputFiles();
            List<Text> remarks = new ArrayList<>();
            outputs.add(".audit." + file.extension(), file.mark(audit.findings().all(), audit.language()));
            if (options.pdf) {
                outputs.add(".audit.pdf", protocols.render(options, Protocol.AUDIT, audit, source, remarks, () -> {}));
            }
            return new JobOutput(audited(audit, remarks), outputs);
        });
    }

    private static Result audited(Computation audit, List<Text> remarks) {
        return new Result(audit, List.of(), remarks)
                .worded(
                        AuditVerdict.of(
                                        audit.findings().passed(),
                                        audit.findings().all().stream()
                                                .map(finding ->
                                                        finding.message().key())
                                                .toList())
                                .sentence(),
                        audit.json());
    }

    private JobOutput run(Protocol.Input source, Method method, Body body) {
        Language language = options.languageOr(Language.ENGLISH);
        try {
            // The forms are loaded first, while another core still loads what opening a workbook needs.
            List<Form> forms = Forms.ALL;
            List<Text> remarks = new ArrayList<>();
            PointList points = options.points == null ? null : givenPoints(options.points.make(), remarks);
            InputFile file = InputFile.open(
                    source.content(),
                    new InputFile.Request(
                            options.layout != null, options.language, options.angles, points, options.layers));
            Language fallback = options.language == null ? options.fallbackLanguage : null;
            // The headings of a file whose format gives its layout are ours, and tell nothing of its user.
            if (fallback != null && file.layout() != null) {
                return new WorkbookJobs(options.in(fallback), protocols).run(source, method, body);
            }
            Layout layout = options.layoutFor(file.book(), remarks).orElse(null);
            if (layout != null && points != null) {
                layout = points.addedTo(layout, file.book());
            }
            Choices choices = options.choices(layout, points);
            WorkbookRun run = method.apply(new Engine(forms, choices), file);
            Computation computation = run.computation();
            // English is also what a workbook gets whose headings tell nothing.
            if (fallback != null
                    && fallback != Language.ENGLISH
                    && computation.language() == Language.ENGLISH
                    && WorkbookScan.of(file.book(), choices.search(forms, false))
                            .statedLanguage()
                            .isEmpty()) {
                return new WorkbookJobs(options.in(fallback), protocols).run(source, method, body);
            }
            language = computation.language();
            JobOutput output = computation.findings().refused() ? refused(run, file) : body.run(run);
            return new JobOutput(output.result().remarking(remarks), output.outputs(), output.edits(), null);
        } catch (Problem problem) {
            return JobOutput.refused(problem, language);
        } catch (RuntimeException | OutOfMemoryError e) {
            Throwable fault = e instanceof CompletionException && e.getCause() != null ? e.getCause() : e;
            if (fault instanceof OutOfMemoryError) {
                int megabytes = (int) (Runtime.getRuntime().maxMemory() >> 20);
                return JobOutput.refused(new Problem(SheetMessages.OUT_OF_MEMORY, megabytes), language);
            }
            String where = Arrays.stream(fault.getStackTrace())
                    .findFirst()
                    .map(String::valueOf)
                    .orElse("");
            return JobOutput.refused(
                    new Problem(e, JobMessages.INTERNAL_FAULT, new Technical(fault + " (" + where + ")")), language);
        }
    }

    private PointList givenPoints(Protocol.Input list, List<Text> remarks) throws Problem {
        return GivenPoints.read(
                list.name(), list.content(), new Engine(Forms.ALL, options.choices(null, null)), remarks);
    }

    /** The cells at which an instrument's file is refused exist nowhere yet. So that job only fails, and gives them to be corrected. */
    private static JobOutput refused(WorkbookRun run, InputFile file) {
        Computation computation = run.computation();
        if (!file.ofInstrument() || computation.findings().all().get(0).cell() == null) {
            return new JobOutput(new Result(computation, List.of(), List.of()));
        }
        WordedFindings failed = new WordedFindings(computation.language());
        for (Finding finding : computation.findings().all()) {
            boolean refusal = finding.severity() == Finding.Severity.REFUSAL;
            failed.findings()
                    .add(refusal ? new Finding(Finding.Severity.ERROR, finding.message(), finding.cell()) : finding);
        }
        OutputFiles outputs = new OutputFiles();
        outputs.add(".readings.xlsx", run.file().mark(failed.findings().all(), failed.language()));
        return new JobOutput(
                new Result(failed, List.of(), List.of())
                        .worded(Message.of(InstrumentMessages.INSTRUMENT_NOT_COMPUTED), failed.json()),
                outputs);
    }

    /** These formats cannot carry a mark of failure, so a failed job gives none. */
    private void export(Computation computation, OutputFiles outputs, List<Text> remarks) {
        if (options.exports.isEmpty()) {
            return;
        }
        Plan plan = computation.plan();
        if (!computation.findings().passed()) {
            remarks.add(Message.of(DetailMessages.EXPORT_FAILED));
        } else if (plan.isEmpty()) {
            remarks.add(Message.of(DetailMessages.EXPORT_EMPTY));
        } else {
            options.exports.forEach(
                    format -> outputs.add(format.suffix(), format.write(plan, computation.report(), remarks)));
        }
    }
}
