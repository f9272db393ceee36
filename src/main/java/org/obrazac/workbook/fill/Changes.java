package org.obrazac.workbook.fill;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.ComputedCell;
import org.obrazac.sheet.Content;
import org.obrazac.sheet.Grid;
import org.obrazac.sheet.NewSheet;
import org.obrazac.sheet.Watch;
import org.obrazac.workbook.formula.FormulaText;
import org.obrazac.workbook.formula.Formulas;
import org.obrazac.workbook.ledger.Ledger;
import org.obrazac.workbook.ledger.LedgerRow;
import org.obrazac.workbook.xlsx.SheetWriter;

/** A filling as it is to be written: under the names that the generated sheets get, and with the ledger and the guard that follow from it. */
final class Changes {
    private final Filling filling;
    private final Renewal renewal;
    private final List<Renewal.Target> targets;
    private final Map<String, List<ComputedCell>> computed;
    private final CompletableFuture<List<Grid>> filled;

    /** The user's sheets as filling leaves them are worked out on another thread, beside the writing. */
    Changes(Filling filling, Renewal renewal) {
        this.filling = filling;
        this.renewal = renewal;
        Map<String, String> names = new HashMap<>();
        renewal.targets().stream()
                .filter(target -> !target.name().equals(target.sheet().name()))
                .forEach(target -> names.put(target.sheet().name().toLowerCase(Locale.ROOT), target.name()));
        UnaryOperator<Content> renamed = content ->
                content.formula() == null ? content : content.byFormula(FormulaText.renamed(content.formula(), names));
        targets = renewal.targets().stream()
                .map(target -> names.isEmpty()
                        ? target
                        : new Renewal.Target(
                                target.sheet().with(renamed), target.name(), target.renews(), target.obsolete()))
                .toList();
        computed = filling.edits().cells().stream()
                .map(cell -> names.isEmpty()
                        ? cell
                        : new ComputedCell(cell.ref(), renamed.apply(cell.content()), cell.role()))
                .collect(Collectors.groupingBy(cell -> cell.ref().sheet()));
        filled = CompletableFuture.supplyAsync(
                () -> filling.book().grids().stream().map(this::filled).toList());
    }

    List<Renewal.Target> targets() {
        return targets;
    }

    List<ComputedCell> computedOn(Grid grid) {
        return computed.getOrDefault(grid.name(), List.of());
    }

    private Grid filled(Grid grid) {
        Map<CellRef, Cell> changes = new HashMap<>(filling.formulas().values());
        filling.formulas().lost().keySet().forEach(ref -> changes.put(ref, Cell.EMPTY.from(Cell.Origin.FORMULA)));
        Filling.stale(grid, computedOn(grid)).forEach(ref -> changes.put(ref, Cell.EMPTY));
        Filling.written(grid, computedOn(grid))
                .forEach(cell -> changes.put(cell.ref(), cell.content().asCell().from(Cell.Origin.COMPUTED)));
        return changes.isEmpty() ? grid : grid.with(changes);
    }

    /** The cells of the ledger's sheet, by rows and in a row by columns: the ledger in its first column, and the guard beside it. */
    List<StaleGuard.Placed> ledgerSheet(Formulas formulas) {
        List<String> lines = ledger();
        List<StaleGuard.Placed> cells =
                new ArrayList<>(new StaleGuard(filled.join(), filling.edits().watch(), formulas).cells());
        IntStream.range(0, lines.size())
                .forEach(row -> cells.add(new StaleGuard.Placed(row, 0, Content.of(lines.get(row)))));
        cells.sort(Comparator.comparingLong(cell -> ((long) cell.row() << Integer.SIZE) + cell.column()));
        return cells;
    }

    List<StaleLook> looks() {
        Watch watch = filling.edits().watch();
        return Stream.concat(
                        filled.join().stream()
                                .flatMap(grid -> StaleLook.of(
                                        grid,
                                        Filling.written(filling.book().grid(grid.name()), computedOn(grid)),
                                        watch)
                                        .stream()),
                        targets.stream().flatMap(target -> StaleLook.of(target, watch).stream()))
                .toList();
    }

    private List<String> ledger() {
        List<long[]> rows = new ArrayList<>();
        filled.join().stream()
                .filter(grid -> computed.containsKey(grid.name()))
                .forEach(grid -> LedgerRow.of(grid, filling.places()).forEach(row -> rows.add(row.entries())));
        for (Renewal.Target target : renewal.targets()) {
            List<NewSheet.Line> lines = target.sheet().lines();
            lines.forEach(line -> rows.add(LedgerRow.entriesOf(line)));
            Grid top = new NewSheet(target.name(), lines.subList(0, Math.min(2, lines.size()))).grid();
            rows.add(new long[] {
                Ledger.entry(Renewal.signature(target.sheet(), top).text(), Ledger.SHEET, true)
            });
            if (SheetWriter.isNamedAfter(target.sheet().name(), target.name())) {
                rows.add(new long[] {Ledger.entry(Cell.of(target.name()).text(), Ledger.SHEET, true)});
            }
        }
        return Ledger.lines(rows);
    }
}
