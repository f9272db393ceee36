package org.obrazac.engine.audit;

import static org.obrazac.result.ResultColumn.named;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.obrazac.engine.Choices;
import org.obrazac.engine.Computation;
import org.obrazac.engine.Form;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.engine.output.Results;
import org.obrazac.result.ResultColumn;
import org.obrazac.result.ResultRow;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.Finding.Severity;
import org.obrazac.sheet.Findings;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Table;
import org.obrazac.text.Message;
import org.obrazac.text.messages.AuditMessages;
import org.obrazac.workbook.formula.Formulas;

/** Audits a workbook: compares its figures with ours, explains the wrong ones, and says how much it has checked. */
public final class Audit {
    private static final ResultColumn COMPARED = named("compared").inJson().cited();
    private static final ResultColumn AGREEING = named("agreeing").inJson().cited();
    private static final ResultColumn ERRORS = named("errors").inJson().cited();
    private static final ResultColumn OWN_CONTROLS = named("ownControls").inJson();
    private static final ResultColumn NOT_COMPARED = named("notCompared").inJson();

    private Audit() {}

    /** For a workbook without formulas. */
    public static Computation run(Book book, List<Form> forms, Choices choices) {
        return run(book, new Formulas(), forms, choices);
    }

    /** The audit's findings and result, in the shape of a computation's. */
    public static Computation run(Book book, Formulas formulas, List<Form> forms, Choices choices) {
        Function<Book, Computation> compute = changed -> Computation.traced(changed, forms, choices);
        Computation computation = compute.apply(book);
        Book inputs = withoutOvertyped(book, computation);
        computation = inputs.equals(book) ? computation : compute.apply(inputs);
        if (computation.findings().refused()) {
            return computation;
        }
        Comparison first = new Comparison(computation, book);
        Explanation explanation = new Explanation(first, inputs, new Recomputing(book, compute));
        Findings findings = AuditFindings.of(first, explanation, new FormulaFaults(explanation.last(), book, formulas));
        if (first.typed().entries().isEmpty()) {
            findings.warn(null, AuditMessages.NOTHING_TO_AUDIT);
        }
        List<String> notCompared = UncomparedColumns.warn(first, book, findings);
        return computation.retold(
                findings,
                results -> report(first, book, findings, results)
                        .put(NOT_COMPARED, notCompared.isEmpty() ? null : notCompared));
    }

    /** One coordinate typed over, beside another that was filled in, is a value to be compared and no given point. */
    private static Book withoutOvertyped(Book book, Computation computation) {
        Book inputs = book;
        for (Table table : computation.tables()) {
            for (Row row : computation.findings().refused() && table.has(CommonColumns.Y) && table.has(CommonColumns.X)
                    ? table.rows()
                    : List.<Row>of()) {
                if (Stream.of(CommonColumns.Y, CommonColumns.X)
                                .filter(axis -> book.stored(row.ref(axis)).origin() == Cell.Origin.COMPUTED)
                                .count()
                        == 1) {
                    inputs = inputs.with(row.ref(CommonColumns.Y), Cell.EMPTY)
                            .with(row.ref(CommonColumns.X), Cell.EMPTY);
                }
            }
        }
        return inputs;
    }

    private static ResultRow report(Comparison first, Book typed, Findings findings, Results results) {
        int entries = first.typed().entries().size();
        long wrong = first.faults().values().stream()
                .filter(fault -> fault.slip() != Slip.LEFT_OUT)
                .count();
        OwnControlReport own = new OwnControlReport(first, typed);
        List<ResultRow> ownControls = own.rows(results.language());
        ResultRow audit = results.set("audit", new ResultRow());
        results.addHeadline(
                Message.of(AuditMessages.AUDIT_COMPARED),
                audit.put(
                        COMPARED,
                        BigDecimal.valueOf(
                                entries + (long) first.typed().unreadable().size())));
        results.addHeadline(
                Message.of(AuditMessages.AUDIT_AGREEING), audit.put(AGREEING, BigDecimal.valueOf(entries - wrong)));
        results.addHeadline(
                Message.of(AuditMessages.AUDIT_ERRORS),
                audit.put(ERRORS, BigDecimal.valueOf(findings.count(Severity.ERROR))));
        own.addSection(ownControls, results);
        first.computation().report().controls().forEach(results::repeat);
        return audit.with(OWN_CONTROLS, ownControls);
    }
}
