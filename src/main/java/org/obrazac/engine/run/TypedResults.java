package org.obrazac.engine.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.obrazac.engine.Computation;
import org.obrazac.input.InputFile;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.ComputedCell;
import org.obrazac.sheet.Finding;
import org.obrazac.sheet.Grid;
import org.obrazac.text.Message;
import org.obrazac.text.messages.FillingMessages;
import org.obrazac.workbook.WorkbookFile;
import org.obrazac.workbook.ledger.Places;

/**
 * The results of an earlier run that the user pasted or typed elsewhere. They look computed, and are read as typed.
 *
 * @param untinted its other results whose background was cleared. They look typed, and are computed again
 * @param book the workbook's values, with those cells marked as typed
 * @param computation that of this book
 */
record TypedResults(List<CellRef> cells, List<CellRef> untinted, Book book, Computation computation) {
    /** The ledger knows a cell's place by its table, so a first computation must find the tables. */
    static TypedResults find(InputFile input, Function<Book, Computation> compute) {
        WorkbookFile file = input.workbook();
        Book book = input.book();
        TypedResults none = new TypedResults(List.of(), List.of(), book, compute.apply(book));
        if (!file.knowsPlaces()) {
            return none.withMissingInputs(compute);
        }
        WorkbookFile.Misleading misleading = file.misleadingCells(none.places());
        return none.withUntinted(misleading.untinted(), compute).with(misleading.misplaced(), compute);
    }

    private TypedResults withUntinted(List<CellRef> found, Function<Book, Computation> compute) {
        if (found.isEmpty()) {
            return this;
        }
        Book restored = book.with(found.stream()
                .collect(Collectors.toMap(ref -> ref, ref -> book.stored(ref).from(Cell.Origin.COMPUTED))));
        return new TypedResults(cells, found, restored, compute.apply(restored));
    }

    private Places places() {
        return new TablePlaces(book, computation.tables(), List.of());
    }

    private TypedResults with(List<CellRef> more, Function<Book, Computation> compute) {
        if (more.isEmpty()) {
            return this;
        }
        Map<String, Grid> grids = Stream.concat(book.grids().stream(), book.generated().stream())
                .collect(Collectors.toMap(Grid::name, grid -> grid));
        Map<CellRef, Cell> typed = new HashMap<>();
        for (CellRef ref : more) {
            Grid grid = Objects.requireNonNull(grids.get(ref.sheet()));
            typed.put(ref, grid.stored(ref.row(), ref.column()).from(Cell.Origin.TYPED));
        }
        List<CellRef> all = new ArrayList<>(cells);
        all.addAll(more);
        Book corrected = book.with(typed);
        return new TypedResults(all, untinted, corrected, compute.apply(corrected));
    }

    /** The first ledger has no places. A result is known to be pasted where a form misses it, in a column that is not filled. */
    private TypedResults withMissingInputs(Function<Book, Computation> compute) {
        TypedResults found = this;
        for (List<CellRef> missed = missed(); !missed.isEmpty(); missed = found.missed()) {
            found = found.with(missed, compute);
        }
        if (found.cells.isEmpty() || found.computation.findings().refused()) {
            return this;
        }
        Places places = found.places();
        Set<String> filled = found.computation.edits().cells().stream()
                .map(cell -> places.of(cell.ref()))
                .filter(place -> !place.isEmpty())
                .collect(Collectors.toSet());
        return found.cells.stream().map(places::of).anyMatch(filled::contains) ? this : found;
    }

    private List<CellRef> missed() {
        return FormulaLinks.cellsWithRefusals(computation).stream()
                .filter(ref -> book.stored(ref).origin() == Cell.Origin.COMPUTED)
                .toList();
    }

    /** A pasted result keeps the background of computed cells, and no longer follows its inputs. Once a sheet tells enough. */
    void note(Computation last) {
        untinted.stream()
                .collect(Collectors.groupingBy(CellRef::sheet, LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(ofSheet -> last.addOfWorkbook(new Finding(
                        Finding.Severity.WARNING,
                        Message.of(FillingMessages.RESULTS_WITHOUT_TINT, ofSheet.size()),
                        ofSheet.get(0))));
        if (cells.isEmpty()) {
            return;
        }
        Set<CellRef> replaced =
                last.edits().cells().stream().map(ComputedCell::ref).collect(Collectors.toSet());
        Places places = places();
        Set<String> sheets = new HashSet<>();
        for (CellRef ref : cells) {
            if (!replaced.contains(ref) && !places.of(ref).isEmpty() && sheets.add(ref.sheet())) {
                last.addOfWorkbook(
                        new Finding(Finding.Severity.NOTE, Message.of(FillingMessages.RESULT_READ_AS_TYPED), ref));
            }
        }
    }
}
