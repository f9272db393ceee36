package org.obrazac.engine.audit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.engine.trace.Trace;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Finding;
import org.obrazac.sheet.Finding.Severity;
import org.obrazac.sheet.Findings;
import org.obrazac.table.read.Row;
import org.obrazac.text.Message;
import org.obrazac.text.MessageKey;
import org.obrazac.text.Text;
import org.obrazac.text.messages.AreaMessages;
import org.obrazac.text.messages.AuditMessages;
import org.obrazac.text.messages.JobMessages;
import org.obrazac.text.messages.TraverseMessages;

/** Words what an audit found: one slip gives one error, and what follows from it gives notes that point to it. */
final class AuditFindings {
    private static final int MOST_RIVALS = 5;

    /** Of the figures that follow from one slip, so many are named. */
    private static final int MOST_CONSEQUENCES = 200;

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

    private final Map<CellRef, Integer> consequences = new LinkedHashMap<>();

    private AuditFindings(Comparison first) {
        this.first = first;
    }

    static Findings of(Comparison first, Explanation explanation, FormulaFaults formulas) {
        AuditFindings told = new AuditFindings(first);
        explanation.steps().forEach(step -> told.tellInputs(step, explanation));
        told.tellFigures(explanation.last(), formulas);
        told.tellRivals(explanation.unproved());
        told.consequences.forEach((cause, count) -> {
            if (count > MOST_CONSEQUENCES) {
                told.findings.note(null, AuditMessages.MORE_FOLLOW, count - MOST_CONSEQUENCES, cause);
            }
        });
        told.tellTheRest(explanation.last());
        formulas.warnOfOddOnes(told.findings);
        if (explanation.isIncomplete()) {
            told.findings.note(null, AuditMessages.SEARCH_INCOMPLETE);
        }
        return told.findings;
    }

    private boolean isNamed(CellRef cause) {
        return consequences.merge(cause, 1, Integer::sum) <= MOST_CONSEQUENCES;
    }

    private void tellInputs(Explanation.Step step, Explanation explanation) {
        Map<CellRef, CellRef> causes = new HashMap<>();
        for (Suspicion found : step.corrected()) {
            if (corrected.contains(found.input().ref())) {
                continue;
            }
            Suspicion suspicion = explanation.refined(found);
            TypedInput input = suspicion.input();
            BigDecimal right = suspicion.right();
            List<Suspicion> rivals = step.others().stream()
                    .filter(other -> other.isRivalOf(suspicion))
                    .toList();
            findings.add(new Finding(
                    Severity.ERROR,
                    rivals.isEmpty()
                            ? Message.of(AuditMessages.INPUT_SLIP, suspicion.words())
                            : Message.of(AuditMessages.INPUT_SLIP_UNCERTAIN, suspicion.words(), rivals.size()),
                    input.ref(),
                    right == null
                            ? null
                            : new Finding.Amendment(
                                    input.notation().reported(input.value()),
                                    input.notation().reported(right))));
            tellRivals(rivals);
            suspicion
                    .mended()
                    .forEach(ref ->
                            step.before().entryAt(ref).ifPresent(entry -> causes.put(entry.cell(), input.ref())));
            corrected.add(input.ref());
        }
        CellRef likeliest = step.corrected().get(0).input().ref();
        step.before().faults().forEach((ref, fault) -> {
            Entry entry = fault.entry();
            CellRef input = causes.getOrDefault(Objects.requireNonNullElse(fault.cause(), entry.cell()), likeliest);
            if (!step.after().faults().containsKey(ref) && fault.slip() != Slip.LEFT_OUT && isNamed(input)) {
                findings.note(
                        entry.cell(),
                        AuditMessages.DIFFERS_BY_INPUT,
                        entry.notation().text(entry.typed()),
                        input);
            }
        });
        Set<List<?>> staying =
                step.after().failures().stream().map(AuditFindings::identityOf).collect(Collectors.toSet());
        for (Finding failure : first.failures()) {
            if (!staying.contains(identityOf(failure)) && explained.add(failure)) {
                findings.note(
                        failure.cell(), AuditMessages.FAILS_BY_INPUT, failure.message(), nearest(step, failure.cell()));
            }
        }
    }

    private static List<?> identityOf(Finding failure) {
        return List.of(failure.message().key(), Optional.ofNullable(failure.cell()));
    }

    private static CellRef nearest(Explanation.Step step, @Nullable CellRef cell) {
        return Collections.min(
                step.corrected().stream()
                        .map(suspicion -> suspicion.input().ref())
                        .toList(),
                Comparator.comparingInt(input -> cell != null && cell.sheet().equals(input.sheet())
                        ? Math.abs(cell.row() - input.row())
                        : Integer.MAX_VALUE));
    }

    private void tellRivals(List<Suspicion> rivals) {
        rivals.stream()
                .limit(MOST_RIVALS)
                .forEach(rival -> findings.note(rival.input().ref(), AuditMessages.SLIP_RIVAL, rival.words()));
    }

    private void tellFigures(Comparison last, FormulaFaults formulas) {
        Set<Optional<Row>> rowsWithBlanks = new HashSet<>();
        for (Fault fault : last.faults().values()) {
            Entry entry = fault.entry();
            Notation notation = entry.notation();
            Text wrong = entry.typedText();
            Text right = notation.text(fault.right());
            CellRef cause = fault.cause();
            CellRef skipped = fault.skipped();
            boolean blank = fault.slip() == Slip.LEFT_OUT;
            Finding.Amendment amendment = new Finding.Amendment(
                    blank ? null : notation.reported(entry.typed()), notation.reported(fault.right()));
            if (blank) {
                // The further gaps of a row are mended together with its first.
                Severity severity =
                        rowsWithBlanks.add(TypedFigures.rowOf(entry.figure())) ? Severity.ERROR : Severity.NOTE;
                findings.add(new Finding(
                        severity,
                        Message.of(AuditMessages.FIGURE_LEFT_OUT, assuming(right, entry)),
                        entry.cell(),
                        amendment));
            } else if (cause == null) {
                Object how =
                        skipped == null ? fault.slip().words() : Message.of(AuditMessages.SLIP_SKIPPED_CELL, skipped);
                List<Finding> ofFormula = formulas.of(fault);
                (ofFormula.isEmpty()
                                ? List.of(new Finding(
                                        Severity.ERROR,
                                        Message.of(AuditMessages.FIGURE_SLIP, wrong, right, assuming(how, entry)),
                                        entry.cell(),
                                        amendment))
                                : ofFormula)
                        .forEach(findings::add);
            } else if (isNamed(cause)) {
                findings.add(new Finding(
                        Severity.NOTE,
                        Message.of(
                                entry.byFormula() ? AuditMessages.FORMULA_FOLLOWS : AuditMessages.FOLLOWS_FROM_SLIP,
                                wrong,
                                right,
                                assuming(cause, entry)),
                        entry.cell(),
                        amendment));
            }
        }
    }

    /** Adds to a message's last words that its value rests on a trial, unless the inputs as they stand give the same. */
    private Object assuming(Object words, Entry entry) {
        Trace.Value standing = first.computation().trace().values().get(entry.ref());
        return standing != null
                        && Decimals.same(standing.value(), entry.computed().value())
                ? words
                : Message.of(AuditMessages.AUDIT_ASSUMING, words, List.copyOf(corrected));
    }

    /** The findings of the workbook as it stands. Of a trial, only a failure that it uncovers is told, and as a trial's. */
    private void tellTheRest(Comparison last) {
        Set<Optional<CellRef>> known = first.failures().stream()
                .filter(failure -> !explained.contains(failure))
                .map(failure -> Optional.ofNullable(failure.cell()))
                .collect(Collectors.toSet());
        Set<CellRef> wrongFigures = last.faults().values().stream()
                .map(fault -> fault.entry().cell())
                .collect(Collectors.toSet());
        last.failures().stream()
                .filter(failure ->
                        !known.contains(Optional.ofNullable(failure.cell())) && !wrongFigures.contains(failure.cell()))
                .forEach(failure -> findings.error(
                        failure.cell(),
                        AuditMessages.FAILS_AFTER_CORRECTION,
                        List.copyOf(corrected),
                        failure.message()));
        first.typed().unreadable().forEach((ref, text) -> findings.error(ref, AuditMessages.FIGURE_UNREADABLE, text));
        for (Finding finding : first.computation().findings().all()) {
            boolean toldAsFigure = finding.severity() == Severity.ERROR && wrongFigures.contains(finding.cell());
            if (finding.message().is(JobMessages.GENERATED_SHEET_EDITED)) {
                findings.error(
                        finding.cell(),
                        AuditMessages.GENERATED_FIGURE_CHANGED,
                        finding.message().arguments().get(0));
            } else if (!explained.contains(finding)
                    && !toldAsFigure
                    && OF_FILLING.stream().noneMatch(finding.message()::is)) {
                findings.add(finding);
            }
        }
    }
}
