package org.obrazac.engine.audit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Findings;
import org.obrazac.sheet.Grid;
import org.obrazac.table.account.Account;
import org.obrazac.table.read.Table;
import org.obrazac.table.values.CellShapes;
import org.obrazac.text.messages.AuditMessages;
import org.obrazac.workbook.formula.FormulaText;

/** Finds the columns of figures that an audit neither read as inputs nor compared, so that its report does not vouch for them. */
final class UncomparedColumns {
    /** One number alone is a date, a scale or a sheet's number. */
    private static final int LEAST_FIGURES = 2;

    private static final int MOST_NAMED = 20;

    private final Book book;
    private final Set<CellRef> compared = new HashSet<>();

    /** By a column's first row, the cells in it that were not compared. */
    private final Map<CellRef, List<CellRef>> columns = new LinkedHashMap<>();

    private UncomparedColumns(Comparison comparison, Book book) {
        this.book = book;
        comparison.computation().trace().values().values().forEach(value -> compared.addAll(value.allCells()));
    }

    /** Each as its sheet, its cells and the words over them. */
    static List<String> warn(Comparison comparison, Book book, Findings findings) {
        UncomparedColumns search = new UncomparedColumns(comparison, book);
        Account account = comparison.computation().account();
        Stream.concat(account.tables().stream().flatMap(table -> table.leftOut().stream()), account.leftOut().stream())
                .filter(omission -> List.of(Account.Reason.UNREAD, Account.Reason.OUTSIDE, Account.Reason.BELOW)
                        .contains(omission.reason()))
                .forEach(search::addBlock);
        comparison.computation().tables().forEach(search::addComputedColumns);
        List<String> names = new ArrayList<>();
        for (List<CellRef> cells : search.columns.values()) {
            if (cells.size() >= LEAST_FIGURES && !search.areSerialNumbers(cells)) {
                CellRef first = cells.get(0);
                String heading = search.wordsOver(first);
                names.add(first.sheet() + "!" + first.a1() + ":"
                        + cells.get(cells.size() - 1).a1() + (heading.isEmpty() ? "" : " (" + heading + ")"));
                if (names.size() <= MOST_NAMED) {
                    findings.warn(first, AuditMessages.FIGURES_NOT_COMPARED, names.get(names.size() - 1), cells.size());
                }
            }
        }
        if (names.size() > MOST_NAMED) {
            findings.warn(null, AuditMessages.MORE_NOT_COMPARED, names.size() - MOST_NAMED);
        }
        return names;
    }

    private void addBlock(Account.Omission omission) {
        Grid grid = book.grid(omission.sheet());
        FormulaText.references(omission.range(), omission.sheet())
                .areas()
                .forEach(area -> area.cellsOn(grid).forEach(cell -> add(cell, area.firstRow())));
    }

    /** A form may know a computed column, and have no result for these rows of it. */
    private void addComputedColumns(Table table) {
        table.bindings().values().stream()
                .filter(binding -> !binding.column().isRead()
                        && binding.column().quantity().isNumeric()
                        && !binding.spans().isEmpty())
                .map(binding -> table.rows().stream()
                        .map(row -> table.ref(row.index(), binding.main().first()))
                        .toList())
                .filter(cells -> cells.stream().noneMatch(compared::contains))
                .forEach(
                        cells -> cells.forEach(cell -> add(cell, table.heading().row())));
    }

    private void add(CellRef cell, int firstRow) {
        if (!compared.contains(cell)
                && book.stored(cell).origin() != Cell.Origin.COMPUTED
                && CellShapes.isValue(book.stored(cell))) {
            columns.computeIfAbsent(new CellRef(cell.sheet(), firstRow, cell.column()), any -> new ArrayList<>())
                    .add(cell);
        }
    }

    private boolean areSerialNumbers(List<CellRef> cells) {
        return IntStream.range(0, cells.size())
                .allMatch(i -> book.stored(cells.get(i)).text().matches((i + 1) + "\\.?"));
    }

    private String wordsOver(CellRef cell) {
        Grid grid = book.grid(cell.sheet());
        return IntStream.rangeClosed(1, cell.row())
                .mapToObj(up -> grid.at(cell.row() - up, cell.column()))
                .filter(CellShapes::isWords)
                .findFirst()
                .map(Cell::text)
                .orElse("");
    }
}
