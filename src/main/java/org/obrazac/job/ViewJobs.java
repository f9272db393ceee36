package org.obrazac.job;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.obrazac.engine.Computation;
import org.obrazac.engine.WordedFindings;
import org.obrazac.input.InputFile;
import org.obrazac.job.files.FileNames;
import org.obrazac.job.requests.SheetView;
import org.obrazac.job.requests.WorkbookView;
import org.obrazac.job.settings.LayoutFolder;
import org.obrazac.protocol.Protocol;
import org.obrazac.sheet.ComputedCell;
import org.obrazac.table.account.Account;
import org.obrazac.text.Language;
import org.obrazac.text.Problem;
import org.obrazac.text.messages.ServerMessages;

/** Computes or audits for the screen. It makes no file, so its answer comes soonest. */
final class ViewJobs {
    private final Options options;
    private final WorkbookJobs jobs;

    ViewJobs(Options options, WorkbookJobs jobs) {
        this.options = options;
        this.jobs = jobs;
    }

    /** Where a reading is proposed, the sheet shows that one, so that it can be judged. */
    JobOutput view(Protocol.Input source, boolean audit) throws Problem {
        AtomicReference<WorkbookView> view = new AtomicReference<>();
        JobOutput output = jobs.withoutFiles(source, audit, run -> {
            Computation computation = run.computation();
            List<ComputedCell> computed = computation.findings().refused() ? List.of() : computation.cells();
            view.set(new WorkbookView(
                    SheetView.of(run.book(), audit ? null : computed, computation.language()),
                    computation.account(),
                    null));
        });
        WorkbookView seen = view.get();
        if (seen == null) {
            return output;
        }
        Optional<Account> proposed =
                output.result().proposesReading() ? new LayoutJobs(options).proposedAccount(source) : Optional.empty();
        return output.showing(new WorkbookView(seen.sheets(), proposed.orElse(seen.reading()), null));
    }

    /** Remembers the proposed reading, and runs the job again. Where none is proposed, as after a second press, it only runs the job. */
    JobOutput accept(Protocol.Input source, boolean audit) throws Problem {
        new LayoutJobs(options).accept(source);
        JobOutput output = jobs.withoutFiles(source, audit, unseen -> {});
        if (output.result().proposesReading()) {
            throw new Problem(ServerMessages.SERVER_READING_NOT_KEPT);
        }
        return output;
    }

    /** A layout to start from, with the cells as they are numbered for a layout. */
    JobOutput draft(Protocol.Input source) {
        Language language = options.languageOr(Language.ENGLISH);
        try {
            InputFile file = InputFile.open(source.content(), options.forLayouts());
            Map<String, Object> layout = new LayoutJobs(options).startFor(file);
            return new JobOutput(new Result(new WordedFindings(language), List.of(), List.of()))
                    .showing(new WorkbookView(SheetView.of(file.book(), List.of(), language), Account.NONE, layout));
        } catch (Problem problem) {
            return JobOutput.refused(problem, language);
        }
    }

    /** Keeps the options' layout in place of what it changes in the saved ones that applied to this workbook, which would be its rivals. */
    Result saveLayout(Protocol.Input source) {
        LayoutFolder layouts = options.savedLayouts();
        try {
            InputFile file = InputFile.open(source.content(), options.forLayouts());
            List<String> older = layouts.namesFor(file.book());
            new LayoutJobs(options).requireSameEnds(file);
            JobOutput output = new LayoutJobs(options).save(source);
            Result result = output.written(layouts.folder(), FileNames.stem(source.name()));
            for (Path saved : result.files()) {
                for (String name : older) {
                    layouts.supersede(name, file.book(), LayoutFolder.read(saved));
                }
            }
            return result;
        } catch (Problem problem) {
            return Result.refused(problem, options.languageOr(Language.ENGLISH));
        }
    }
}
