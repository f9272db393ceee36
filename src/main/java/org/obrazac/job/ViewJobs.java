package org.obrazac.job;

import java.util.ArrayList;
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
import org.obrazac.sheet.Book;
import org.obrazac.sheet.ComputedCell;
import org.obrazac.table.account.Account;
import org.obrazac.table.layout.LayoutJson;
import org.obrazac.text.Language;
import org.obrazac.text.Problem;

/** Computes or audits for the screen. It makes no file, so its answer comes soonest. */
final class ViewJobs {
    private final Options options;
    private final WorkbookJobs jobs;

    ViewJobs(Options options, WorkbookJobs jobs) {
        this.options = options;
        this.jobs = jobs;
    }

    JobOutput view(Protocol.Input source, boolean audit) {
        AtomicReference<WorkbookView> view = new AtomicReference<>();
        JobOutput output = jobs.withoutFiles(source, audit, run -> {
            Computation computation = run.computation();
            List<ComputedCell> computed = computation.findings().refused() ? List.of() : computation.cells();
            view.set(new WorkbookView(
                    SheetView.of(run.book(), audit ? null : computed, computation.language()),
                    computation.account(),
                    null));
        });
        return view.get() == null ? output : output.showing(view.get());
    }

    /** The saved layout that applies, or else a draft; with the cells as they are numbered for a layout. */
    JobOutput draft(Protocol.Input source) {
        Language language = options.languageOr(Language.ENGLISH);
        try {
            Book book = InputFile.open(source.content(), options.forLayouts()).book();
            Map<String, Object> layout = options.layoutFor(book, new ArrayList<>())
                    .map(LayoutJson::write)
                    .orElseGet(() -> new LayoutJobs(options).draftFor(book));
            return new JobOutput(new Result(new WordedFindings(language), List.of(), List.of()))
                    .showing(new WorkbookView(SheetView.of(book, List.of(), language), Account.NONE, layout));
        } catch (Problem problem) {
            return JobOutput.refused(problem, language);
        }
    }

    /** Keeps the options' layout in place of the saved one that applied to this workbook, which would be its rival. */
    Result saveLayout(Protocol.Input source) {
        LayoutFolder layouts = options.savedLayouts();
        try {
            InputFile file = InputFile.open(source.content(), options.forLayouts());
            Optional<String> replaced = layouts.nameFor(file.book());
            new LayoutJobs(options).requireSameEnds(file);
            JobOutput output = new LayoutJobs(options).save(source);
            Result result = output.written(layouts.folder(), FileNames.stem(source.name()));
            if (replaced.isPresent() && result.status() != Result.Status.REFUSED) {
                layouts.withdraw(replaced.get());
            }
            return result;
        } catch (Problem problem) {
            return Result.refused(problem, options.languageOr(Language.ENGLISH));
        }
    }
}
