package org.obrazac.engine.run;

import java.util.List;
import java.util.Optional;
import org.obrazac.engine.Choices;
import org.obrazac.engine.Computation;
import org.obrazac.engine.Form;
import org.obrazac.engine.audit.Audit;
import org.obrazac.input.InputFile;
import org.obrazac.sheet.Book;
import org.obrazac.table.evidence.UndoneWork;
import org.obrazac.text.Message;
import org.obrazac.text.Problem;
import org.obrazac.workbook.WorkbookFile;

/** Computes or audits a file. Jobs and verifying both start here, so the same file and choices give the same result. */
public record Engine(List<Form> forms, Choices choices) {
    public Computation compute(InputFile file) throws Problem {
        return run(file).computation();
    }

    public Computation audit(InputFile file) throws Problem {
        return runAudit(file).computation();
    }

    /** Computes, and keeps what is needed to fill the workbook. */
    public WorkbookRun run(InputFile input) throws Problem {
        return withEvidence(input, Engine::computeAsChosen);
    }

    /** Audits. A formula that reads a computed cell is followed here too, unless a typed value stands in that cell. */
    public WorkbookRun runAudit(InputFile input) throws Problem {
        return withEvidence(input, Engine::auditAsChosen);
    }

    /** The likeliest reading of a file whose headings leave a table unclear; empty where they do not, or no reading is likely. */
    public Optional<Proposal> propose(InputFile input) {
        return proposalFor(input.book(), computeValues(input.book()));
    }

    private Optional<Proposal> proposalFor(Book book, Computation computed) {
        boolean open = choices.search(forms, false).recognises() && choices.readAs() == null && book.layout() == null;
        return open && computed.findings().refused()
                ? new ReadingTrials(book, forms, choices).propose(computed)
                : Optional.empty();
    }

    /** A reading that is proved just runs. One that is only likely is proposed, in place of the refusals that it would settle. */
    private WorkbookRun withEvidence(InputFile input, Job job) throws Problem {
        WorkbookRun run = job.run(this, input);
        Computation first = run.computation();
        Proposal proposal = proposalFor(input.book(), first)
                .or(() -> provedAfresh(input.book(), first))
                .orElse(null);
        if (proposal != null && proposal.proved()) {
            run = job.run(new Engine(forms, choices.assuming(proposal.places())), input);
        } else if (proposal != null) {
            run.computation().findings().drain();
        }
        if (proposal != null) {
            proposal.findings().forEach(run.computation()::addOfWorkbook);
        }
        return run;
    }

    /** Work left undone only warns in a workbook that was filled before. A reading that does the work, and is proved, is taken there too. */
    private Optional<Proposal> provedAfresh(Book book, Computation computed) {
        if (book.generated().isEmpty()
                || choices.search(forms, false).ofEarlierRelease()
                || computed.findings().all().stream().noneMatch(UndoneWork::isToldBy)) {
            return Optional.empty();
        }
        Book fresh = new Book(book.grids(), List.of(), book.remarks(), book.layout());
        return proposalFor(fresh, computeValues(fresh)).filter(Proposal::proved);
    }

    private interface Job {
        WorkbookRun run(Engine engine, InputFile input) throws Problem;
    }

    private WorkbookRun computeAsChosen(InputFile input) throws Problem {
        WorkbookFile file = input.workbook();
        TypedResults typed = TypedResults.find(input, this::computeValues);
        FormulaLinks links = new FormulaLinks(file, typed.book(), typed.computation(), this::computeValues, false);
        Computation computation = links.computation();
        links.findings().forEach(computation::addOfWorkbook);
        if (!computation.findings().refused()) {
            file.unseen(computation::edits).forEach(computation::addOfWorkbook);
            typed.note(computation);
        }
        return new WorkbookRun(file, typed.book(), links.values(), computation);
    }

    private WorkbookRun auditAsChosen(InputFile input) throws Problem {
        WorkbookFile file = input.workbook();
        Book book = input.book();
        if (file.isPlain()) {
            return new WorkbookRun(file, book, book, Audit.run(book, forms, choices));
        }
        TypedResults typed = TypedResults.find(input, this::computeValues);
        FormulaLinks links = new FormulaLinks(file, typed.book(), typed.computation(), this::computeValues, true);
        Computation audit = Audit.run(links.values(), file.formulas(), forms, choices);
        links.findings().forEach(audit::addOfWorkbook);
        return new WorkbookRun(file, book, links.values(), audit);
    }

    /**
     * Computes from the tables that {@link Computation#readTables} gave, without their workbook. The JSON result and the report are
     * those of the original run, if the limits and the grid files are. No cells are placed. Only {@link #mismatches} tells whether
     * the tables are true.
     *
     * @throws Problem if they cannot be read, or are those of an audit, for which there is {@link #auditFrom}
     */
    public Computation computeFrom(byte[] tables) throws Problem {
        return new StoredRun(this, tables).compute();
    }

    /** Audits a file, and reads it in the way that its stored tables say, whatever this release makes of its headings. */
    public Computation auditFrom(byte[] tables, InputFile input) throws Problem {
        return new StoredRun(this, tables).audit(input);
    }

    /**
     * Whatever in stored tables does not match the input that they claim to be of; nothing if all does. The choices, and the way
     * in which the input was opened, must be those of the original run.
     *
     * <p>Tables that name this very release must be just what it reads. Those of another are held against the input's cells by
     * rules that need no heading to be understood. What that release may honestly have read otherwise is no mismatch, and is left
     * to {@link #otherReadings}.
     */
    public List<Message> mismatches(byte[] tables, InputFile input) {
        try {
            return new StoredRun(this, tables).mismatches(input);
        } catch (Problem problem) {
            return List.of(problem.reason());
        }
    }

    /**
     * Where this release reads the input otherwise than another release's stored tables say. That is no fault of the tables, but
     * whoever relies on them should be told: a column, a setting or a table that they leave out shows only here.
     */
    public List<Message> otherReadings(byte[] tables, InputFile input) throws Problem {
        return new StoredRun(this, tables).otherReadings(input);
    }

    private Computation computeValues(Book book) {
        return Computation.run(book, forms, choices);
    }
}
