package org.obrazac.engine.run;

import java.util.List;
import org.obrazac.engine.Choices;
import org.obrazac.engine.Computation;
import org.obrazac.engine.Form;
import org.obrazac.engine.audit.Audit;
import org.obrazac.input.InputFile;
import org.obrazac.sheet.Book;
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
    public Run run(InputFile input) throws Problem {
        WorkbookFile file = input.workbook();
        TypedResults typed = TypedResults.find(input, this::computeValues);
        FormulaLinks links = new FormulaLinks(file, typed.book(), typed.computation(), this::computeValues, false);
        Computation computation = links.computation();
        links.findings().forEach(computation.findings()::add);
        if (!computation.findings().refused()) {
            file.unseen(computation::edits).forEach(computation.findings()::add);
            typed.note(computation);
        }
        return new Run(file, typed.book(), computation);
    }

    /** Audits. A formula that reads a computed cell is followed here too, unless a typed value stands in that cell. */
    public Run runAudit(InputFile input) throws Problem {
        WorkbookFile file = input.workbook();
        Book book = input.book();
        if (file.isPlain()) {
            return new Run(file, book, Audit.run(book, forms, choices));
        }
        TypedResults typed = TypedResults.find(input, this::computeValues);
        FormulaLinks links = new FormulaLinks(file, typed.book(), typed.computation(), this::computeValues, true);
        Computation audit = Audit.run(links.values(), forms, choices);
        links.findings().forEach(audit.findings()::add);
        return new Run(file, book, audit);
    }

    private Computation computeValues(Book book) {
        return Computation.run(book, forms, choices);
    }
}
