package org.obrazac.engine.audit;

import static org.obrazac.result.ResultColumn.named;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.obrazac.engine.Choices;
import org.obrazac.engine.Computation;
import org.obrazac.engine.Form;
import org.obrazac.engine.audit.Comparison.Entry;
import org.obrazac.engine.audit.Comparison.Fault;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.engine.output.Results;
import org.obrazac.result.ResultColumn;
import org.obrazac.result.ResultRow;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Finding;
import org.obrazac.sheet.Finding.Severity;
import org.obrazac.sheet.Findings;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Table;
import org.obrazac.text.Message;
import org.obrazac.text.MessageKey;
import org.obrazac.text.Text;
import org.obrazac.text.messages.AreaMessages;
import org.obrazac.text.messages.AuditMessages;
import org.obrazac.text.messages.JobMessages;
import org.obrazac.text.messages.TraverseMessages;

/** Audits a workbook: one slip gives one error, and what follows from it gives notes that point to it. */
public final class Audit {
    /** An explanation that costs only this much more than the best is named as its rival. */
    private static final double RIVAL = 0.55;

    private static final int MOST_RIVALS = 5;

    /** These say what filling would do, which an audit does not. */
    private static final Set<MessageKey> OF_FILLING = Set.of(
            JobMessages.TYPED_REPLACED,
            JobMessages.FORMULA_DIFFERS,
            JobMessages.GENERATED_SHEET_EDITED,
            AreaMessages.PRODUCT_SIGN,
            TraverseMessages.ANGLE_CORRECTION_LEFT_OUT);

    private final Findings findings = new Findings();

    private final Comparison first;

    /** The inputs that were found wrong. Whatever is computed with them corrected is only a trial. */
    private final List<CellRef> corrected = new ArrayList<>();

    /** The failed controls that one of those inputs explains. */
    private final Set<Finding> explained = new HashSet<>();

    private static final ResultColumn COMPARED = named("compared").inJson().cited();
    private static final ResultColumn AGREEING = named("agreeing").inJson().cited();
    private static final ResultColumn ERRORS = named("errors").inJson().cited();
    private static final ResultColumn OWN_CONTROLS = named("ownControls").inJson();

    private final Book typed;

    private Audit(Comparison first, Book typed) {
        this.typed = typed;
        this.first = first;
    }

    /** The audit's findings and result, in the shape of a computation's. */
    public static Computation run(Book book, List<Form> forms, Choices choices) {
        Function<Book, Computation> compute = changed -> Computation.traced(changed, forms, choices);
        Computation computation = compute.apply(book);
        Book inputs = withoutOvertyped(book, computation);
        computation = inputs.equals(book) ? computation : compute.apply(inputs);
        if (computation.findings().refused()) {
            return computation;
        }
        Audit audit = new Audit(new Comparison(computation, book), book);
        audit.explain(inputs, new InputSearch(book, compute));
        return computation.retold(audit.findings, audit::report);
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

    private void explain(Book inputs, InputSearch search) {
        Book book = inputs;
        Comparison now = first;
        List<Explanation> rivals = List.of();
        while (!now.faults().isEmpty()) {
            List<Explanation> found = search.explain(book, now);
            double cost = now.cost();
            if (found.isEmpty() || found.get(0).cost() >= cost) {
                rivals = found.stream()
                        .filter(explanation -> explanation.cost() <= cost + RIVAL)
                        .toList();
                break;
            }
            Explanation best = found.get(0);
            report(
                    best,
                    found.stream().skip(1).filter(other -> isRival(other, best)).toList(),
                    now);
            book = best.book();
            now = best.after();
        }
        now.faults().values().forEach(this::report);
        rivals.stream()
                .limit(MOST_RIVALS)
                .forEach(rival -> findings.note(rival.input().ref(), AuditMessages.SLIP_RIVAL, rival.words()));
        reportTheRest(now);
        if (search.isSpent() && !now.faults().isEmpty()) {
            findings.note(null, AuditMessages.SEARCH_INCOMPLETE);
        }
    }

    /** One that fixes other values is a further slip, and is found in its turn. */
    private static boolean isRival(Explanation other, Explanation best) {
        return other.cost() <= best.cost() + RIVAL
                && other.after().faults().keySet().equals(best.after().faults().keySet());
    }

    private void report(Explanation best, List<Explanation> rivals, Comparison before) {
        Input input = best.input();
        BigDecimal right = best.right();
        Message message = rivals.isEmpty()
                ? Message.of(AuditMessages.INPUT_SLIP, best.words())
                : Message.of(AuditMessages.INPUT_SLIP_UNCERTAIN, best.words(), rivals.size());
        findings.add(new Finding(
                Severity.ERROR,
                message,
                input.ref(),
                right == null
                        ? null
                        : new Finding.Amendment(
                                input.notation().reported(input.value()),
                                input.notation().reported(right))));
        rivals.stream()
                .limit(MOST_RIVALS)
                .forEach(rival -> findings.note(rival.input().ref(), AuditMessages.SLIP_RIVAL, rival.words()));
        before.faults().forEach((ref, fault) -> {
            if (!best.after().faults().containsKey(ref)) {
                findings.note(
                        fault.entry().cell(),
                        AuditMessages.DIFFERS_BY_INPUT,
                        fault.entry().notation().text(fault.entry().typed()),
                        input.ref());
            }
        });
        corrected.add(input.ref());
        for (Finding failure : first.failures()) {
            boolean stays = best.after().failures().stream()
                    .anyMatch(other ->
                            other.message().key().equals(failure.message().key())
                                    && Objects.equals(other.cell(), failure.cell()));
            if (!stays && explained.add(failure)) {
                findings.note(failure.cell(), AuditMessages.FAILS_BY_INPUT, failure.message(), input.ref());
            }
        }
    }

    /** Adds to a message's last words that its value rests on a trial, unless the inputs as they stand give the same. */
    private Object assuming(Object words, Entry entry) {
        Entry standing = first.entries().get(entry.computed().ref());
        return standing != null
                        && standing.computed()
                                        .value()
                                        .compareTo(entry.computed().value())
                                == 0
                ? words
                : Message.of(AuditMessages.AUDIT_ASSUMING, words, List.copyOf(corrected));
    }

    private void report(Fault fault) {
        Entry entry = fault.entry();
        Notation notation = entry.notation();
        BigDecimal right = fault.right();
        Text wrong = notation.text(entry.typed());
        CellRef cause = fault.cause();
        CellRef skipped = fault.skipped();
        Message message = cause != null
                ? Message.of(AuditMessages.FOLLOWS_FROM_SLIP, wrong, notation.text(right), assuming(cause, entry))
                : Message.of(
                        AuditMessages.FIGURE_SLIP,
                        wrong,
                        notation.text(right),
                        assuming(
                                skipped == null
                                        ? fault.slip().words()
                                        : Message.of(AuditMessages.SLIP_SKIPPED_CELL, skipped),
                                entry));
        findings.add(new Finding(
                cause == null ? Severity.ERROR : Severity.NOTE,
                message,
                entry.cell(),
                new Finding.Amendment(notation.reported(entry.typed()), notation.reported(right))));
    }

    /** The findings of the workbook as it stands. Of a trial, only a failure that it uncovers is told, and as a trial's. */
    private void reportTheRest(Comparison last) {
        last.failures().stream()
                .filter(failure -> first.failures().stream()
                        .noneMatch(known -> !explained.contains(known) && Objects.equals(known.cell(), failure.cell())))
                .forEach(failure -> findings.error(
                        failure.cell(),
                        AuditMessages.FAILS_AFTER_CORRECTION,
                        List.copyOf(corrected),
                        failure.message()));
        first.unreadable().forEach((ref, text) -> findings.error(ref, AuditMessages.FIGURE_UNREADABLE, text));
        for (Finding finding : first.computation().findings().all()) {
            CellRef cell = finding.cell();
            if (finding.message().is(JobMessages.GENERATED_SHEET_EDITED)) {
                findings.error(
                        cell,
                        AuditMessages.GENERATED_FIGURE_CHANGED,
                        finding.message().arguments().get(0));
            } else if (!explained.contains(finding) && OF_FILLING.stream().noneMatch(finding.message()::is)) {
                findings.add(finding);
            }
        }
        if (first.entries().isEmpty()) {
            findings.warn(null, AuditMessages.NOTHING_TO_AUDIT);
        }
    }

    private void report(Results results) {
        int compared = first.entries().size() + first.unreadable().size();
        int agreeing = first.entries().size() - first.faults().size();
        int errors = findings.count(Severity.ERROR);
        OwnControlReport own = new OwnControlReport(first, typed);
        List<ResultRow> ownControls = own.rows(results.language());
        ResultRow audit = results.set("audit", new ResultRow());
        results.addHeadline(
                Message.of(AuditMessages.AUDIT_COMPARED), audit.put(COMPARED, BigDecimal.valueOf(compared)));
        results.addHeadline(
                Message.of(AuditMessages.AUDIT_AGREEING), audit.put(AGREEING, BigDecimal.valueOf(agreeing)));
        results.addHeadline(Message.of(AuditMessages.AUDIT_ERRORS), audit.put(ERRORS, BigDecimal.valueOf(errors)));
        audit.put(OWN_CONTROLS, ownControls);
        own.addSection(ownControls, results);
        first.computation().report().controls().forEach(results::repeat);
    }
}
