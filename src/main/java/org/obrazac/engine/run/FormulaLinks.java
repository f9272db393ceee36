package org.obrazac.engine.run;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.obrazac.engine.Computation;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.ComputedCell;
import org.obrazac.sheet.Edits;
import org.obrazac.sheet.Finding;
import org.obrazac.sheet.Finding.Severity;
import org.obrazac.sheet.NewSheet;
import org.obrazac.table.read.Table;
import org.obrazac.text.Message;
import org.obrazac.text.messages.FillingMessages;
import org.obrazac.workbook.WorkbookFile;
import org.obrazac.workbook.formula.Recalculation;

/**
 * Follows the user's formulas that read computed cells. Such a formula is saved with the last run's value, and may be an
 * input of this one. So the forms and the formulas are computed in turns, until neither changes the other.
 */
final class FormulaLinks {
    /** Each turn carries the values across one more link of a chain. */
    private static final int MOST_TURNS = 100;

    private final WorkbookFile file;
    private final Book book;
    private final Function<Book, Computation> compute;
    private final boolean keepsTyped;
    private final List<Finding> findings = new ArrayList<>();
    private final Turn last;

    /**
     * The state after a turn.
     *
     * @param values the workbook's values, with the formulas' results that the computation read
     * @param next what the formulas give from that computation's results
     */
    private record Turn(Book values, Computation computation, Recalculation next) {
        /** The first formula that now gives something else than what was read. */
        Optional<CellRef> unsettled() {
            return next.values().entrySet().stream()
                    .filter(result -> !values.stored(result.getKey())
                            .text()
                            .equals(result.getValue().text()))
                    .map(Map.Entry::getKey)
                    .findFirst();
        }

        boolean refused() {
            return computation.findings().refused();
        }
    }

    /**
     * Computes until the formulas are settled.
     *
     * @param first the computation of the book as it is
     * @param keepsTyped whether typed values stay in the computed columns, as in an audit
     */
    FormulaLinks(
            WorkbookFile file, Book book, Computation first, Function<Book, Computation> compute, boolean keepsTyped) {
        this.file = file;
        this.book = book;
        this.compute = compute;
        this.keepsTyped = keepsTyped;
        last = settle(turn(book, first));
        if (!last.next().lost().isEmpty()) {
            reportLost();
        }
        if (!last.refused() && !last.next().values().isEmpty()) {
            last.unsettled()
                    .or(this::feedingItself)
                    .ifPresent(cell -> findings.add(
                            new Finding(Severity.REFUSAL, Message.of(FillingMessages.FORMULA_LINK_CIRCULAR), cell)));
        }
    }

    Computation computation() {
        return last.computation();
    }

    /** The workbook's values, with each formula's new result. */
    Book values() {
        return last.values();
    }

    /** What must be told of the links that could not be followed. */
    List<Finding> findings() {
        return findings;
    }

    private Turn settle(Turn first) {
        Turn turn = first;
        for (int count = 0; count < MOST_TURNS && turn.unsettled().isPresent(); count++) {
            turn = turn(turn.values().with(turn.next().values()));
        }
        return turn;
    }

    private Turn turn(Book values) {
        return turn(values, compute.apply(values));
    }

    private Turn turn(Book values, Computation computation) {
        boolean complete = !computation.findings().refused();
        return new Turn(
                values,
                computation,
                file.recalculate(book, () -> editsOf(values, computation), complete && !keepsTyped));
    }

    /**
     * A form may be refused only because its formulas read cells that are not filled yet. The tables with a refusal are then
     * left out, so that the others give their results.
     */
    private Edits editsOf(Book values, Computation computation) {
        Book rest = values;
        Computation partial = computation;
        while (partial.findings().refused()) {
            Map<CellRef, Cell> emptied = cellsOfRefusedTables(rest, partial);
            if (emptied.isEmpty()) {
                return new Edits(List.of(), List.of(), false);
            }
            rest = rest.with(emptied);
            partial = compute.apply(rest);
        }
        Edits edits = partial.edits();
        List<ComputedCell> cells = edits.cells().stream()
                .filter(cell -> !keepsTyped
                        || book.stored(cell.ref()).isEmpty()
                        || book.stored(cell.ref()).origin() == Cell.Origin.COMPUTED)
                .toList();
        return edits.with(cells, edits.sheets(), edits.watch());
    }

    private static Map<CellRef, Cell> cellsOfRefusedTables(Book values, Computation computation) {
        Set<CellRef> refused = cellsWithRefusals(computation);
        Map<CellRef, Cell> emptied = new HashMap<>();
        for (Table table : computation.tables()) {
            boolean hit = refused.stream()
                    .anyMatch(cell -> cell.sheet().equals(table.sheet())
                            && table.heading().row() <= cell.row()
                            && cell.row() <= table.lastRow()
                            && table.heading().firstColumn() <= cell.column()
                            && cell.column() <= table.heading().lastColumn());
            for (int row = table.heading().lastRow() + 1; hit && row <= table.lastRow(); row++) {
                for (int column = table.heading().firstColumn();
                        column <= table.heading().lastColumn();
                        column++) {
                    if (!values.grid(table.sheet()).at(row, column).isEmpty()) {
                        emptied.put(table.ref(row, column), Cell.EMPTY);
                    }
                }
            }
        }
        return emptied;
    }

    static Set<CellRef> cellsWithRefusals(Computation computation) {
        return computation.findings().all().stream()
                .filter(finding -> finding.severity() == Severity.REFUSAL)
                .map(Finding::cell)
                .filter(Objects::nonNull)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** The cells in computed columns. A formula there is compared with our result, and is no input. */
    private Set<CellRef> computedCells() {
        return last.refused()
                ? Set.of()
                : last.computation().edits().cells().stream()
                        .map(ComputedCell::ref)
                        .collect(Collectors.toSet());
    }

    /**
     * A formula that is an input of the very result that it reads is settled at any value. To find one, every formula's
     * result is disturbed: all others return to what they were.
     */
    private Optional<CellRef> feedingItself() {
        Set<CellRef> computed = computedCells();
        Map<CellRef, Cell> disturbed = new LinkedHashMap<>();
        last.next().values().forEach((ref, cell) -> {
            BigDecimal number = cell.number();
            if (number != null && cell.kind() == Cell.Kind.NUMBER && !computed.contains(ref)) {
                disturbed.put(ref, Cell.of(number.add(BigDecimal.ONE)).from(cell.origin()));
            }
        });
        if (disturbed.isEmpty()) {
            return Optional.empty();
        }
        Turn again = settle(turn(last.values().with(disturbed)));
        return disturbed.keySet().stream()
                .filter(ref -> !again.refused()
                        && !again.values()
                                .stored(ref)
                                .text()
                                .equals(last.values().stored(ref).text()))
                .findFirst();
    }

    /** A lost link stops the job if a form or the cover reads it. That shows when it is given a value that nothing accepts. */
    private void reportLost() {
        Map<CellRef, Message> lost = new LinkedHashMap<>(last.next().lost());
        lost.keySet().removeAll(computedCells());
        if (lost.isEmpty()) {
            return;
        }
        Map<CellRef, Cell> unusable = new HashMap<>();
        lost.keySet().forEach(ref -> unusable.put(ref, new Cell(Cell.Kind.BROKEN, "#N/A", null, Cell.Origin.FORMULA)));
        Computation trial = compute.apply(last.values().with(unusable));
        Set<CellRef> read = cellsWithRefusals(trial);
        boolean unexplained = read.stream().noneMatch(lost::containsKey) && !last.refused() && differs(trial);
        lost.forEach((ref, reason) -> {
            if (read.contains(ref) || unexplained) {
                findings.add(new Finding(Severity.REFUSAL, reason, ref));
            } else if (reason.is(FillingMessages.FORMULA_LINK_GONE) || reason.is(FillingMessages.FORMULA_LINK_MOVED)) {
                findings.add(new Finding(Severity.WARNING, reason, ref));
            }
        });
    }

    private boolean differs(Computation trial) {
        return trial.findings().refused()
                || !coverOf(trial).equals(coverOf(last.computation()))
                || !listingsOf(trial).equals(listingsOf(last.computation()));
    }

    private static List<String> coverOf(Computation computation) {
        return computation.report().cover().stream().map(fact -> fact.value()).toList();
    }

    /** The generated sheets without the last, which has the findings. */
    private static List<NewSheet> listingsOf(Computation computation) {
        List<NewSheet> sheets = computation.edits().sheets();
        return sheets.subList(0, sheets.size() - 1);
    }
}
