package org.obrazac.workbook.formula;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Grid;
import org.obrazac.table.values.Numbers;

/** Tries what a cell would give with another formula, while all other cells keep their values. */
public final class FormulaTrials {
    /** A fault is looked for through so many of the office's helper cells, one behind the other. */
    private static final int MOST_HELPERS = 3;

    /**
     * A repair that gives the wanted result.
     *
     * @param value what its own cell then gives
     */
    public record Found(Repair repair, Cell value) {}

    private final Formulas formulas;
    private final Book book;
    private final Map<CellRef, Formula> byCell = new HashMap<>();
    private @Nullable ScratchWorkbook scratch;

    public FormulaTrials(Formulas formulas, Book book) {
        this.formulas = formulas;
        this.book = book;
        formulas.all().stream()
                .filter(formula -> !formula.array())
                .forEach(formula -> byCell.put(formula.firstCell(), formula));
    }

    public boolean isEmpty() {
        return byCell.isEmpty();
    }

    public Optional<Formula> at(CellRef cell) {
        return Optional.ofNullable(byCell.get(cell));
    }

    /** A neighbour's formula in the place of what stands in a cell, if it gives the wanted result there. */
    public Optional<Found> like(CellRef cell, Formula neighbour, Predicate<Cell> wanted) {
        return tried(repairsOf(cell).like(neighbour), wanted);
    }

    /**
     * The likeliest repair after which a cell gives the wanted result.
     *
     * @param neighbours formulas that do the same work in other rows or columns, the nearest first
     * @param isHelper whether a cell that it reads is one of the office's own, whose formula may be the faulty one
     */
    public Optional<Found> repair(
            CellRef cell, List<Formula> neighbours, Predicate<CellRef> isHelper, Predicate<Cell> wanted) {
        return repair(cell, neighbours, isHelper, wanted, MOST_HELPERS);
    }

    private Optional<Found> repair(
            CellRef cell, List<Formula> neighbours, Predicate<CellRef> isHelper, Predicate<Cell> wanted, int depth) {
        Repairs repairs = repairsOf(cell);
        Function<Stream<Repair>, Optional<Found>> first = candidates -> candidates.toList().stream()
                .flatMap(each -> tried(each, wanted).stream())
                .findFirst();
        return withNumbersForTexts(cell, wanted)
                .or(() -> first.apply(
                        neighbours.stream().map(repairs::like).filter(each -> each.kind() != Repair.Kind.OTHER)))
                .or(() -> first.apply(neighbours.stream()
                        .filter(above -> above.firstCell().row() < cell.row())
                        .flatMap(repairs::anchoredAs)))
                .or(() -> depth == 0 ? Optional.empty() : inHelpers(cell, isHelper, wanted, depth))
                .or(() -> first.apply(
                        Stream.concat(repairs.ofItsOwn(), neighbours.stream().map(repairs::like))));
    }

    private Optional<Found> inHelpers(CellRef cell, Predicate<CellRef> isHelper, Predicate<Cell> wanted, int depth) {
        for (CellRef helper : readBy(cell)
                .filter(FormulaText.Area::isOneCell)
                .flatMap(this::cellsIn)
                .filter(isHelper)
                .filter(byCell::containsKey)
                .toList()) {
            List<Formula> beside = IntStream.of(-1, 1, -2, 2)
                    .mapToObj(rows -> byCell.get(new CellRef(helper.sheet(), helper.row() + rows, helper.column())))
                    .filter(Objects::nonNull)
                    .toList();
            Optional<Found> found = repair(
                    helper,
                    beside,
                    isHelper,
                    value -> result(cell, textOf(cell), Map.of(helper, value))
                            .filter(wanted)
                            .isPresent(),
                    depth - 1);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private Optional<Found> withNumbersForTexts(CellRef cell, Predicate<Cell> wanted) {
        Map<CellRef, Cell> numbers = new LinkedHashMap<>();
        readBy(cell)
                .flatMap(this::cellsIn)
                .filter(ref -> book.stored(ref).isText())
                .forEach(ref -> Numbers.parse(book.stored(ref).text())
                        .or(() -> Numbers.parse(book.stored(ref).text(), ','))
                        .ifPresent(number -> numbers.put(ref, Cell.of(number))));
        String named = numbers.keySet().stream().limit(5).map(CellRef::a1).collect(Collectors.joining(", "));
        return numbers.isEmpty()
                ? Optional.empty()
                : result(cell, textOf(cell), numbers)
                        .filter(wanted)
                        .map(value -> new Found(new Repair(cell, Repair.Kind.TEXT, named, "", textOf(cell)), value));
    }

    private Stream<FormulaText.Area> readBy(CellRef cell) {
        return at(cell).stream().flatMap(formula -> formulas.referencesOf(formula).areas().stream());
    }

    private Stream<CellRef> cellsIn(FormulaText.Area area) {
        return area.cellsOn(book.grid(area.sheet()));
    }

    private String textOf(CellRef cell) {
        return at(cell).map(Formula::text).orElse("");
    }

    private Repairs repairsOf(CellRef cell) {
        return new Repairs(cell, textOf(cell));
    }

    private Optional<Found> tried(Repair repair, Predicate<Cell> wanted) {
        return result(repair.cell(), repair.text(), Map.of()).filter(wanted).map(value -> new Found(repair, value));
    }

    private Optional<Cell> result(CellRef cell, String text, Map<CellRef, Cell> others) {
        if (scratch == null) {
            scratch = new ScratchWorkbook(
                    Stream.concat(book.grids().stream(), book.generated().stream())
                            .collect(Collectors.toMap(Grid::name, grid -> grid)),
                    formulas,
                    List.of());
        }
        Formula formula = new Formula(
                cell.sheet(),
                new CellRangeAddress(cell.row(), cell.row(), cell.column(), cell.column()),
                false,
                text,
                Cell::of);
        return scratch.evaluateAlone(formula, formulas.referencesOf(formula).areas(), others);
    }
}
