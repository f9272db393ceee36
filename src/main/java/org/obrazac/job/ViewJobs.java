package org.obrazac.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.obrazac.engine.Computation;
import org.obrazac.engine.WordedFindings;
import org.obrazac.input.InputFile;
import org.obrazac.protocol.Protocol;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.ComputedCell;
import org.obrazac.table.account.Account;
import org.obrazac.table.layout.LayoutJson;
import org.obrazac.text.Language;
import org.obrazac.text.Problem;

/** Computes or audits for the screen. It makes no file, so its answer comes soonest. */
final class ViewJobs {
    /**
     * A workbook's cells, and what was read as what.
     *
     * @param reading is there even if the job is refused
     * @param layout a layout to start from, in the terms of its file; null unless a draft was asked for
     */
    record View(
            List<SheetView> sheets,
            Account reading,
            @Nullable Map<String, Object> layout) {}

    private final Options options;
    private final WorkbookJobs jobs;

    ViewJobs(Options options, WorkbookJobs jobs) {
        this.options = options;
        this.jobs = jobs;
    }

    Made view(Protocol.Input source, boolean audit) {
        AtomicReference<View> view = new AtomicReference<>();
        Made made = jobs.withoutFiles(source, audit, run -> {
            Computation computation = run.computation();
            List<ComputedCell> computed = computation.findings().refused() ? List.of() : computation.cells();
            view.set(new View(
                    SheetView.of(run.book(), audit ? null : computed, computation.language()),
                    computation.account(),
                    null));
        });
        return view.get() == null ? made : made.showing(view.get());
    }

    /** The saved layout that applies, or else a draft; with the cells as they are numbered for a layout. */
    Made draft(Protocol.Input source) {
        Language language = options.languageOr(Language.ENGLISH);
        try {
            Book book = InputFile.open(source.content(), options.forLayouts()).book();
            Map<String, Object> layout = new Layouts(options)
                    .forBook(book, new ArrayList<>())
                    .map(LayoutJson::write)
                    .orElseGet(() -> new LayoutJobs(options).draftFor(book));
            return new Made(new Result(new WordedFindings(language), List.of(), List.of()))
                    .showing(new View(SheetView.of(book, List.of(), language), Account.NONE, layout));
        } catch (Problem problem) {
            return Made.refused(problem, language);
        }
    }

    /** Keeps the options' layout in place of the saved one that applied to this workbook, which would be its rival. */
    Result saveLayout(Protocol.Input source) {
        Layouts layouts = new Layouts(options);
        try {
            InputFile file = InputFile.open(source.content(), options.forLayouts());
            Optional<String> replaced = layouts.nameFor(file.book());
            new LayoutJobs(options).requireSameEnds(file);
            Made made = new LayoutJobs(options).save(source);
            Result result = made.written(layouts.folder(), Obrazac.stem(source.name()));
            if (replaced.isPresent() && result.status() != Result.Status.REFUSED) {
                layouts.withdraw(replaced.get());
            }
            return result;
        } catch (Problem problem) {
            return Result.refused(problem, options.languageOr(Language.ENGLISH));
        }
    }
}
