package org.obrazac.workbook.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.ComputedCell;
import org.obrazac.sheet.Edits;
import org.obrazac.sheet.Grid;
import org.obrazac.text.Message;
import org.obrazac.text.messages.FillingMessages;
import org.obrazac.workbook.fill.Filling;
import org.obrazac.workbook.fill.Renewal;
import org.obrazac.workbook.ledger.Ledger;

/** What the user's formulas will give once a run's results stand in the workbook. */
public final class Recalculation {
    private final Map<CellRef, Cell> values = new LinkedHashMap<>();
    private final Map<CellRef, Message> lost = new LinkedHashMap<>();
    private final Formulas formulas;
    private final Book book;

    /** The sheets before and after filling, under the names that they have before it. */
    private final Map<String, Grid> before = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    private final Map<String, Grid> after = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<Grid, Set<String>> rowNames = new HashMap<>();

    /** The cells that this run or the last one writes, and those of them whose value changes. */
    private final CellSet ours = new CellSet();

    private final CellSet changed = new CellSet();

    /**
     * Evaluates the formulas that depend on a computed cell or on a generated sheet.
     *
     * @param complete false where the edits are those of some forms only, so that what they leave out stays as it is
     */
    public Recalculation(Formulas formulas, Ledger ledger, Book book, Supplier<Edits> run, boolean complete) {
        this.formulas = formulas;
        this.book = book;
        if (formulas.all().isEmpty()) {
            return;
        }
        Edits edits = run.get();
        Map<CellRef, Cell> written = fillCopy(edits, complete);
        renewCopy(new Renewal(book, edits, ledger, formulas), complete);
        List<Formula> dependent = formulas.dependingOn(
                ours,
                formulas.all().stream()
                        .filter(formula -> !written.containsKey(formula.firstCell()))
                        .toList());
        if (!dependent.isEmpty()) {
            evaluate(dependent, ledger.vouchesForFormulas());
        }
    }

    /** The new result in each cell whose formula depends on computed cells. */
    public Map<CellRef, Cell> values() {
        return values;
    }

    /** The cells whose formulas depend on computed cells and cannot be followed, each with the reason. */
    public Map<CellRef, Message> lost() {
        return lost;
    }

    private Map<CellRef, Cell> fillCopy(Edits edits, boolean complete) {
        Map<String, List<ComputedCell>> bySheet = Filling.bySheet(edits);
        Map<CellRef, Cell> written = new HashMap<>();
        for (Grid grid : book.grids()) {
            List<ComputedCell> cells = bySheet.getOrDefault(grid.name(), List.of());
            Filling.written(grid, cells)
                    .forEach(cell ->
                            written.put(cell.ref(), cell.content().asCell().from(Cell.Origin.COMPUTED)));
            if (complete) {
                Filling.stale(grid, cells).forEach(ref -> written.put(ref, Cell.EMPTY));
            }
            before.put(grid.name(), grid);
        }
        written.forEach((ref, cell) -> note(ref, book.stored(ref), cell));
        book.with(written).grids().forEach(grid -> after.put(grid.name(), grid));
        return written;
    }

    private void renewCopy(Renewal renewal, boolean complete) {
        for (Grid old : book.generated()) {
            Grid renewed = renewal.successorOf(old.name()).orElse(complete ? new Grid(old.name()) : old);
            before.put(old.name(), old);
            after.put(old.name(), renewed);
            for (int row = 0; row < Math.max(old.height(), renewed.height()); row++) {
                for (int column = 0; column < Math.max(old.width(row), renewed.width(row)); column++) {
                    note(old.ref(row, column), old.stored(row, column), renewed.stored(row, column));
                }
            }
        }
    }

    private void note(CellRef ref, Cell old, Cell renewed) {
        ours.add(ref);
        if (!old.text().equals(renewed.text())) {
            changed.add(ref);
        }
    }

    /** A formula that cannot be evaluated keeps its saved result as long as nothing that it reads changes. */
    private void evaluate(List<Formula> dependent, boolean savedResultsHold) {
        ScratchWorkbook scratch = new ScratchWorkbook(after, formulas, dependent);
        List<Formula> failed = new ArrayList<>();
        for (Formula formula : dependent) {
            scratch.evaluate(formula)
                    .ifPresentOrElse(
                            results -> results.forEach((ref, result) -> {
                                values.put(ref, result.from(book.stored(ref).origin()));
                                note(ref, book.stored(ref), result);
                            }),
                            () -> failed.add(formula));
        }
        // Such a formula has no saved result where an earlier run changed what it reads.
        failed.stream()
                .flatMap(formula -> formula.cells().stream())
                .filter(ref -> book.stored(ref).kind() == Cell.Kind.BROKEN)
                .forEach(changed::add);
        Message unknown = Message.of(FillingMessages.FORMULA_LINK_NOT_EVALUATED);
        (savedResultsHold ? formulas.dependingOn(changed, failed) : failed).forEach(formula -> lose(formula, unknown));
        dependent.forEach(formula -> brokenReference(formula).ifPresent(reason -> lose(formula, reason)));
        CellSet causes = new CellSet();
        lost.keySet().forEach(causes::add);
        formulas.dependingOn(causes, dependent)
                .forEach(formula -> lose(formula, Message.of(FillingMessages.FORMULA_LINK_THROUGH_ANOTHER)));
        values.keySet().removeAll(lost.keySet());
    }

    private void lose(Formula formula, Message reason) {
        formula.cells().forEach(ref -> lost.putIfAbsent(ref, reason));
    }

    /** A reference to one cell means the result that stood there. It is broken when that result has gone or moved. */
    private Optional<Message> brokenReference(Formula formula) {
        if (values.getOrDefault(formula.firstCell(), Cell.EMPTY).isEmpty()) {
            return Optional.empty();
        }
        for (FormulaText.Area area : formulas.referencesOf(formula).areas()) {
            Grid old = before.get(area.sheet());
            Grid renewed = after.get(area.sheet());
            int row = area.range().getFirstRow();
            int column = area.range().getFirstColumn();
            if (old == null
                    || renewed == null
                    || !area.isOneCell()
                    || old.stored(row, column).origin() != Cell.Origin.COMPUTED) {
                continue;
            }
            boolean generated = book.generated().contains(old);
            boolean gone = generated
                    ? renewed.width(row) == 0
                    : IntStream.range(0, renewed.width(row))
                            .noneMatch(c -> renewed.stored(row, c).origin() == Cell.Origin.COMPUTED);
            if (gone) {
                return Optional.of(Message.of(FillingMessages.FORMULA_LINK_GONE, old.ref(row, column)));
            }
            String was = nameOf(old, row);
            String now = nameOf(renewed, row);
            if (generated
                    && !was.equals(now)
                    && (namesIn(renewed).contains(was) || namesIn(old).contains(now))) {
                return Optional.of(Message.of(FillingMessages.FORMULA_LINK_MOVED, old.ref(row, column), was, now));
            }
        }
        return Optional.empty();
    }

    /** A row of a generated sheet begins with the name of its point or parcel. */
    private static String nameOf(Grid grid, int row) {
        return IntStream.range(0, grid.width(row))
                .mapToObj(column -> grid.stored(row, column).text())
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    private Set<String> namesIn(Grid grid) {
        return rowNames.computeIfAbsent(
                grid,
                any -> IntStream.range(0, grid.height())
                        .mapToObj(row -> nameOf(grid, row))
                        .collect(Collectors.toSet()));
    }
}
