package org.obrazac.engine.output;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Grid;
import org.obrazac.table.Quantity;
import org.obrazac.table.Unit;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.RowRole;
import org.obrazac.table.read.Table;
import org.obrazac.table.values.CellShapes;

/** Finds the cell in which an office's own label waits for a result. A number that is typed there stays, since it may be a given one. */
final class WaitingCells {
    /** So many rows under a table, or over it, may be its foot or its head. */
    private static final int MOST_ROWS = 12;

    /** So many cells after a label may hold its value and its unit. */
    private static final int MOST_CELLS = 6;

    /** A label with its unit and its sign, as in P [m²] =. */
    private static final Pattern LABEL = Pattern.compile("(.+?) ?(?:[(\\[](.+)[)\\]])? ?[:=]?");

    /**
     * Cells, each with the unit of the part of a value that belongs in it.
     *
     * @param taken whether the office has written a value or a formula there
     */
    record Place(List<CellRef> cells, List<Unit> units, boolean taken) {}

    private static final int LONGEST_SYMBOL = 8;

    private final Book book;
    private @Nullable List<CellRef> outsideTables;
    private final Map<String, List<Table>> bySheet;

    WaitingCells(Book book, List<Table> tables) {
        this.book = book;
        this.bySheet = tables.stream().collect(Collectors.groupingBy(Table::sheet));
    }

    /** Under its table; and over it where the sheet has no other table of its kind, whose foot that could be. */
    Stream<Place> find(Answer answer) {
        if (!answer.lastRows().isEmpty()) {
            return under(answer.lastRows().get(0), answer).findAny().stream()
                    .flatMap(any -> under(answer.lastRows().get(1), answer).limit(1));
        }
        return answer.anywhere()
                ? Stream.concat(
                        near(answer),
                        outsideTables().stream()
                                .flatMap(label ->
                                        afterLabel(book.grid(label.sheet()), label.row(), label.column(), answer)
                                                .stream()))
                : near(answer);
    }

    /** In the notes that directly follow a row. */
    private Stream<Place> under(Row last, Answer answer) {
        Table table = last.table();
        Grid grid = book.grid(table.sheet());
        return IntStream.rangeClosed(last.index() + 1, last.index() + MOST_ROWS)
                .takeWhile(row -> grid.width(row) > 0 && table.row(row).role() == RowRole.NOTE)
                .boxed()
                .flatMap(row -> IntStream.rangeClosed(
                                table.heading().firstColumn(), table.heading().lastColumn())
                        .mapToObj(column -> afterLabel(grid, row, column, answer)))
                .flatMap(Optional::stream);
    }

    /** The short texts in the rows that no table takes. */
    private List<CellRef> outsideTables() {
        if (outsideTables == null) {
            outsideTables = book.grids().stream()
                    .flatMap(grid -> IntStream.range(0, grid.height())
                            .filter(row -> bySheet.getOrDefault(grid.name(), List.of()).stream()
                                    .noneMatch(table -> table.heading().row() <= row && row <= table.lastRow()))
                            .boxed()
                            .flatMap(row -> IntStream.range(0, grid.width(row))
                                    .filter(column -> grid.at(row, column).isText()
                                            && grid.at(row, column).text().length() <= LONGEST_SYMBOL)
                                    .mapToObj(column -> grid.ref(row, column))))
                    .toList();
        }
        return outsideTables;
    }

    private Stream<Place> near(Answer answer) {
        Table table = answer.table();
        Grid grid = book.grid(table.sheet());
        List<Table> others = bySheet.getOrDefault(table.sheet(), List.of()).stream()
                .filter(other -> !other.equals(table))
                .toList();
        boolean alone = others.stream().noneMatch(other -> other.type().equals(table.type()));
        int last = table.rows().stream()
                .filter(row -> row.labels().isEmpty())
                .mapToInt(Row::index)
                .max()
                .orElse(table.lastRow());
        int end = others.stream()
                .filter(other -> (alone || other.heading().overlaps(table.heading()))
                        && !other.isStated()
                        && !other.allRows().isEmpty())
                .mapToInt(other -> other.heading().row() > last
                        ? other.heading().row()
                        : other.allRows().get(0).index())
                .filter(row -> row > last)
                .reduce(last + MOST_ROWS + 1, Math::min);
        return IntStream.concat(
                        IntStream.range(last + 1, end),
                        IntStream.range(
                                Math.max(0, table.heading().row() - (alone ? MOST_ROWS : 0)),
                                table.heading().row()))
                .filter(row -> table.row(row).role() != RowRole.DATA
                        || !table.row(row).labels().isEmpty())
                .boxed()
                .flatMap(row -> IntStream.range(
                                alone ? 0 : table.heading().firstColumn(),
                                alone ? grid.width(row) : table.heading().lastColumn() + 1)
                        .filter(column -> grid.at(row, column).isText())
                        .mapToObj(column -> afterLabel(grid, row, column, answer)))
                .flatMap(Optional::stream);
    }

    private static Optional<Place> afterLabel(Grid grid, int row, int column, Answer answer) {
        Matcher label = LABEL.matcher(grid.at(row, column).text());
        if (!label.matches() || !answer.label().test(label.group(1))) {
            return Optional.empty();
        }
        Quantity quantity = Stream.of(Quantity.values())
                .filter(each -> each.units().contains(answer.unit()))
                .findFirst()
                .orElse(Quantity.NUMBER);
        Optional<Unit> unit = label.group(2) == null || answer.label().test(label.group(2))
                ? Optional.of(answer.unit())
                : quantity.unitNamed(label.group(2));
        int first = grid.mergeAt(row, column).lastColumn() + 1;
        int next = grid.at(row, first).text().matches("[:=]") ? first + 1 : first;
        // A long label runs on over plain cells, and its value has the ruled one after them.
        int from = IntStream.range(next, next + MOST_CELLS)
                .takeWhile(at -> grid.at(row, at).isEmpty())
                .filter(at -> grid.isFramed(row, at))
                .findFirst()
                .orElse(next);
        List<Integer> filled = IntStream.range(from, from + MOST_CELLS)
                .filter(at -> !grid.at(row, at).isEmpty())
                .boxed()
                .toList();
        List<Integer> units = filled.stream()
                .takeWhile(at -> at > from
                        && grid.at(row, at - 1).isEmpty()
                        && quantity.unitNamed(grid.at(row, at).text()).isPresent())
                .toList();
        List<Unit> parts = quantity.partsNamed(
                units.stream().map(at -> grid.at(row, at).text()).toList());
        if (!parts.isEmpty()) {
            return Optional.of(new Place(
                    units.stream()
                            .map(at -> grid.ref(
                                    row,
                                    Math.max(from, grid.mergeAt(row, at - 1).firstColumn())))
                            .toList(),
                    parts,
                    false));
        }
        boolean answered =
                !filled.isEmpty() && (filled.get(0) == from || !CellShapes.isWords(grid.at(row, filled.get(0))));
        boolean taken = answered || grid.stored(row, from).origin() == Cell.Origin.FORMULA;
        return unit.filter(any -> !grid.isCovered(row, from))
                .map(wanted ->
                        new Place(List.of(grid.ref(row, answered ? filled.get(0) : from)), List.of(wanted), taken));
    }
}
