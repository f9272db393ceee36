package org.obrazac.engine.audit;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.engine.columns.Precision;
import org.obrazac.engine.trace.Figure;
import org.obrazac.engine.trace.TypedValue;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Finding;
import org.obrazac.sheet.Finding.Severity;
import org.obrazac.sheet.Findings;
import org.obrazac.text.Message;
import org.obrazac.text.Records;
import org.obrazac.text.Text;
import org.obrazac.text.messages.AuditMessages;
import org.obrazac.workbook.formula.Formula;
import org.obrazac.workbook.formula.FormulaText;
import org.obrazac.workbook.formula.FormulaTrials;
import org.obrazac.workbook.formula.Formulas;
import org.obrazac.workbook.formula.Repair;

/** Says what is wrong with the office's own formulas, and what they should be. A repair is named only if it gives the right figure. */
final class FormulaFaults {
    /** So many formulas of its kind, before and after a figure, are its neighbours. */
    private static final int REACH = 6;

    private final Comparison comparison;
    private final Book book;
    private final FormulaTrials trials;
    private final IdentityHashMap<Figure, List<Formula>> neighbours = new IdentityHashMap<>();

    /** The last faulty formula of each column, which may have been copied down from there. */
    private final Map<CellRef, Repair> lastInColumn = new HashMap<>();

    FormulaFaults(Comparison comparison, Book book, Formulas formulas) {
        this.comparison = comparison;
        this.book = book;
        this.trials = new FormulaTrials(formulas, book);
        for (List<Figure> kind :
                trials.isEmpty() ? List.<List<Figure>>of() : comparison.typed().kinds()) {
            List<Entry> entries = entriesOf(kind);
            for (int i = 0; i < entries.size(); i++) {
                if (comparison.isSlip(entries.get(i).ref())) {
                    neighbours.put(entries.get(i).figure(), neighboursOf(entries, i));
                }
            }
        }
    }

    private List<Entry> entriesOf(List<Figure> kind) {
        return kind.stream()
                .map(comparison.typed().entries()::get)
                .filter(Objects::nonNull)
                .toList();
    }

    /** Those of its kind, and then those beside it, as one sum stands beside another. */
    private List<Formula> neighboursOf(List<Entry> kind, int index) {
        CellRef cell = kind.get(index).cell();
        Stream<CellRef> alike = IntStream.rangeClosed(1, REACH)
                .flatMap(apart -> IntStream.of(index - apart, index + apart))
                .filter(i -> i >= 0 && i < kind.size())
                .mapToObj(i -> kind.get(i).cell());
        return Stream.concat(
                        alike,
                        IntStream.of(-1, 1, -2, 2)
                                .filter(any -> kind.size() == 1
                                        || kind.get(index).figure().byHand().total())
                                .mapToObj(cell::right))
                .flatMap(other -> trials.at(other).stream())
                .toList();
    }

    /** For a slip that is a formula's, or that is typed over one; empty for any other. The first finding is the error. */
    List<Finding> of(Fault slip) {
        Entry entry = slip.entry();
        if (trials.isEmpty()) {
            return List.of();
        }
        double meant = comparison.finder().meant(entry.figure());
        Optional<FormulaTrials.Found> found = trials.repair(
                entry.cell(),
                neighbours.getOrDefault(entry.figure(), List.of()),
                cell -> comparison.entryAt(cell).isEmpty(),
                value -> gives(entry, value, meant));
        Text wrong = entry.typedText();
        Text right = entry.notation().text(slip.right());
        BigDecimal typed = entry.notation().reported(entry.typed());
        BigDecimal suggested = entry.notation().reported(slip.right());
        if (found.isEmpty()) {
            return trials
                    .at(entry.cell())
                    .map(formula -> new Finding(
                            Severity.ERROR,
                            Message.of(AuditMessages.FORMULA_WRONG, wrong, right, "=" + formula.text()),
                            entry.cell(),
                            new Finding.Amendment(typed, suggested)))
                    .stream()
                    .toList();
        }
        Repair repair = found.get().repair();
        if (repair.cell().equals(entry.cell())) {
            return List.of(finding(repair, wrong, right, typed, suggested));
        }
        BigDecimal ofHelper = Decimals.round(
                        Objects.requireNonNullElse(found.get().value().number(), BigDecimal.ZERO), Precision.FULL)
                .stripTrailingZeros();
        Cell standing = book.stored(repair.cell());
        return List.of(
                finding(repair, standing.text(), ofHelper, standing.number(), ofHelper),
                new Finding(
                        Severity.NOTE,
                        Message.of(AuditMessages.FORMULA_FOLLOWS, wrong, right, repair.cell()),
                        entry.cell(),
                        new Finding.Amendment(typed, suggested)));
    }

    private boolean gives(Entry entry, Cell value, double deviation) {
        return TypedValue.of(entry.computed(), ref -> ref.equals(entry.cell()) ? value : book.stored(ref))
                .filter(typed -> entry.holding(typed.value()).readings().stream()
                        .anyMatch(reading -> reading.agrees(deviation, 0.5)))
                .isPresent();
    }

    private static boolean isSame(Cell one, Cell other) {
        BigDecimal first = one.number();
        BigDecimal second = other.number();
        return first != null
                && second != null
                && Math.abs(first.subtract(second).doubleValue()) < Math.pow(10, -Precision.FULL);
    }

    /** One faulty formula that was copied down its column is one error. */
    private Finding finding(
            Repair repair, Object wrong, Object right, @Nullable BigDecimal typed, BigDecimal suggested) {
        CellRef cell = repair.cell();
        CellRef column = new CellRef(cell.sheet(), 0, cell.column());
        Repair first = lastInColumn.get(column);
        Finding.Amendment amendment = amendment(repair, typed, suggested);
        if (first != null
                && !first.cell().equals(cell)
                && first.kind() == repair.kind()
                && repair.kind() != Repair.Kind.TEXT
                && trials.at(first.cell())
                        .filter(formula -> isCopyOf(formula, cell))
                        .isPresent()) {
            return new Finding(
                    Severity.NOTE,
                    Message.of(AuditMessages.FORMULA_COPIED, wrong, right, first.cell(), "=" + repair.text()),
                    cell,
                    amendment);
        }
        lastInColumn.put(column, repair);
        return new Finding(
                Severity.ERROR, Message.of(AuditMessages.FORMULA_SLIP, wrong, right, words(repair)), cell, amendment);
    }

    private static Finding.Amendment amendment(Repair repair, @Nullable BigDecimal typed, BigDecimal suggested) {
        return new Finding.Amendment(typed, suggested, Records.nameOf(repair.kind()), "=" + repair.text());
    }

    private static Text words(Repair repair) {
        return Message.named(
                "formula." + Records.nameOf(repair.kind()), repair.was(), repair.meant(), "=" + repair.text());
    }

    private boolean isCopyOf(Formula model, CellRef cell) {
        return trials.at(cell)
                .filter(own -> FormulaText.unanchored(own.text()).equals(FormulaText.unanchored(model.copiedTo(cell))))
                .isPresent();
    }

    /**
     * Warns of each cell that is right today and breaks the run of its neighbours. A row that has to differ, as a ring's last does, would
     * not be right with their formula.
     */
    void warnOfOddOnes(Findings findings) {
        for (List<Figure> kind :
                trials.isEmpty() ? List.<List<Figure>>of() : comparison.typed().kinds()) {
            List<Entry> entries = entriesOf(kind);
            int last = entries.size() - 1;
            for (int i = 0; i <= last && last >= 2; i++) {
                Entry entry = entries.get(i);
                CellRef other =
                        entries.get(i == 0 ? 2 : i == last ? last - 2 : i + 1).cell();
                trials.at(entries.get(i == 0 ? 1 : i - 1).cell())
                        .filter(model -> !comparison.faults().containsKey(entry.ref())
                                && book.stored(entry.cell()).origin() != Cell.Origin.COMPUTED
                                && !isCopyOf(model, entry.cell())
                                && isCopyOf(model, other))
                        .flatMap(model -> trials.like(
                                entry.cell(),
                                model,
                                value -> entry.byFormula()
                                        ? isSame(value, book.stored(entry.cell()))
                                        : gives(entry, value, entry.deviation())))
                        .map(FormulaTrials.Found::repair)
                        .ifPresent(repair -> findings.add(new Finding(
                                Severity.WARNING,
                                Message.of(AuditMessages.FORMULA_ODD, words(repair)),
                                entry.cell(),
                                amendment(
                                        repair,
                                        entry.notation().reported(entry.typed()),
                                        entry.notation().reported(entry.offBy(entry.deviation()))))));
            }
        }
    }
}
