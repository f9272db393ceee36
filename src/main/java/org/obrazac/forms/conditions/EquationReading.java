package org.obrazac.forms.conditions;

import static org.obrazac.forms.conditions.EquationTables.CORRECTION;
import static org.obrazac.forms.conditions.EquationTables.EQUATION;
import static org.obrazac.forms.conditions.EquationTables.FREE;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.Grid;
import org.obrazac.table.Column;
import org.obrazac.table.read.Decider;
import org.obrazac.table.read.Heading;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Table;
import org.obrazac.table.recognition.ColumnValues;
import org.obrazac.table.recognition.SheetTable;
import org.obrazac.table.values.CellShapes;
import org.obrazac.table.values.Field;

/** Tells tables of equations by their shape, whatever heads the names of their rows, and decides what their rows and empty cells are. */
final class EquationReading {
    /** The free terms stand at most so many rows under the heading. */
    private static final int MOST_ROWS = 200;

    /** With fewer empty cells than this share, one may have been forgotten. */
    private static final double LEAST_EMPTY = 0.2;

    private EquationReading() {}

    /** A row w with numbers under its other columns makes a table one of conditions. Its label stands under the observations' names. */
    static Map<Column, Integer> pinObservations(Grid grid, Heading heading) {
        if (heading.has(FREE) || heading.captions().size() < 3) {
            return Map.of();
        }
        for (int row = heading.lastRow() + 1;
                row < Math.min(grid.height(), heading.lastRow() + MOST_ROWS)
                        && grid.width(row) + grid.width(row - 1) > 0;
                row++) {
            for (Heading.Caption caption : heading.captions().subList(0, 2)) {
                Cell label = grid.at(row, caption.first());
                if (label.isText()
                        && (row > heading.lastRow() + 1 || label.text().length() == 1)
                        && labelsFreeTerms(grid, row, caption.first())
                        && ColumnValues.filled(grid, row, caption.last() + 1, heading.lastColumn()).stream()
                                        .filter(CellShapes::isValue)
                                        .count()
                                > 1
                        && (label.text().matches("(.{1,2}|.* w)( ?[(\\[].*)?")
                                || heading.captions().stream()
                                                .filter(Heading.Caption::isKnownWord)
                                                .count()
                                        < 3)) {
                    return withWaitingColumn(grid, heading, row, caption.first());
                }
            }
        }
        return Map.of();
    }

    /** The letter f labels them too, among observations that have numbers and no letters. */
    private static boolean labelsFreeTerms(Grid grid, int row, int column) {
        String label = grid.at(row, column).text();
        return FREE.term().labels(label)
                || (label.equals("f")
                        && Stream.of(row - 1, row + 1)
                                .anyMatch(next -> grid.at(next, column).text().matches("[(vв]? ?\\d+[.)]?")));
    }

    /** A column v has no free term, and so is not the condition V. */
    private static Map<Column, Integer> withWaitingColumn(Grid grid, Heading heading, int freeRow, int names) {
        Map<Column, Integer> pins = new HashMap<>(Map.of(CORRECTION, names));
        heading.captions().stream()
                .filter(caption -> caption.first() > names
                        && !caption.text().equals("V")
                        && EquationTables.CORRECTIONS.labels(caption.text())
                        && grid.at(freeRow, caption.first()).isEmpty())
                .findFirst()
                .ifPresent(caption -> pins.put(EquationTables.SOLVED_CORRECTION, caption.first()));
        // A heading may go on to say what a cofactor is, as 1/p = s does.
        heading.captions().stream()
                .filter(caption -> caption.text().matches(".+[=(].*")
                        && grid.at(freeRow, caption.first()).isEmpty()
                        && EquationTables.COFACTOR.term().matches(caption.text().replaceFirst(" ?[=(].*", "")))
                .findFirst()
                .ifPresent(caption -> pins.put(EquationTables.COFACTOR, caption.first()));
        return pins;
    }

    /** Beside a column of free terms, the first column names the equations unless it holds coefficients itself. */
    static Map<Column, Integer> pinEquations(Grid grid, Heading heading) {
        Heading.Caption first = heading.captions().get(0);
        boolean coefficients = Stream.of(EquationTables.BY_ROWS, EquationTables.NORMALS)
                .anyMatch(type -> type.series()
                        .orElseThrow()
                        .heading()
                        .matcher(first.text())
                        .matches());
        return heading.has(FREE) && !heading.has(EQUATION) && !first.is(FREE) && !coefficients
                ? Map.of(EQUATION, first.first())
                : pinMisclosures(heading);
    }

    /** After k1, k2 or v1, v2 and so on, the letter f heads the misclosures, and no sixth correlate. */
    private static Map<Column, Integer> pinMisclosures(Heading heading) {
        List<Heading.Caption> captions = heading.captions();
        return IntStream.range(1, captions.size())
                .filter(i -> captions.get(i).text().startsWith("f")
                        && captions.get(i).text().matches("f( ?[(\\[].*)?")
                        && captions.get(i - 1).text().matches("(?iu)(.* )?[kкvв] ?\\d+")
                        && !heading.has(FREE))
                .boxed()
                .limit(1)
                .collect(Collectors.toMap(i -> FREE, i -> captions.get(i).first()));
    }

    static boolean isOfConditions(SheetTable table) {
        List<Heading.Caption> captions = table.heading().captions();
        boolean labelWithValue = captions.size() == 2
                && table.grid()
                                .at(table.heading().row(), table.heading().lastColumn())
                                .number()
                        != null;
        List<Integer> series = table.series();
        boolean wordsBelow = IntStream.rangeClosed(
                        table.heading().lastRow() + 1, table.heading().lastRow() + 2)
                .anyMatch(row -> series.stream()
                                .filter(column ->
                                        CellShapes.isWords(table.grid().at(row, column)))
                                .count()
                        > 1);
        boolean byShape = !pinObservations(table.grid(), table.heading()).isEmpty();
        return !labelWithValue
                && !wordsBelow
                && captions.stream()
                        .noneMatch(caption -> series.contains(caption.first()) && caption.isKnownWord() && !byShape);
    }

    static void decide(List<Table> tables, Decider decider) {
        for (Table table : tables) {
            table.rows().stream()
                    .filter(row -> row.has(CORRECTION)
                            && labelsFreeTerms(
                                    decider.onSheet(table).grid(),
                                    row.index(),
                                    row.ref(CORRECTION).column()))
                    .forEach(row -> decider.decide(row, EquationTables.FREE_TERMS));
            decideOwnRows(table, decider);
            decideSums(table, decider);
            List<Field> cells = table.series().stream()
                    .map(column -> table.rows().stream()
                            .filter(EquationTables::holdsEquationOrObservation)
                            .map(row -> table.field(row.index(), column))
                            .toList())
                    .filter(column -> !column.stream().allMatch(Field::isEmpty))
                    .flatMap(List::stream)
                    .toList();
            boolean writesZeros = cells.stream()
                    .anyMatch(cell -> Coefficients.isDot(cell)
                            || cell.peek().filter(value -> value.signum() == 0).isPresent());
            if (!writesZeros
                    && cells.stream().filter(Field::isEmpty).count() > Math.max(1, LEAST_EMPTY * cells.size())) {
                decider.decide(table, EquationTables.EMPTY_IS_ZERO);
            }
        }
    }

    /** An observation may be named k, and a condition V. A label stands after the free terms, or in a row that has none. */
    private static void decideOwnRows(Table table, Decider decider) {
        boolean afterFreeTerms = false;
        for (Row row : table.rows()) {
            boolean empty = table.series().stream()
                    .allMatch(column -> row.typedAt(column).isEmpty());
            if (!row.labels().isEmpty()
                    && !row.is(EquationTables.FREE_TERMS)
                    && (empty || afterFreeTerms || (table.has(FREE) && !row.has(FREE)))) {
                decider.decide(row, EquationTables.OWN_ROW);
            }
            afterFreeTerms |= row.is(EquationTables.FREE_TERMS);
        }
    }

    /** Offices add w to a row's sum, or leave it out. Most rows tell which, so that one slip stays a slip. */
    private static void decideSums(Table table, Decider decider) {
        List<Row> summed = table.rows().stream()
                .filter(row -> row.has(EquationTables.SUM) && row.has(FREE))
                .toList();
        long withFree = summed.stream()
                .filter(row -> {
                    double terms = IntStream.range(0, table.series().size())
                            .mapToDouble(column -> coefficient(table, row, column))
                            .sum();
                    double free = valueOf(row.field(FREE));
                    return Math.abs(terms + free - valueOf(row.field(EquationTables.SUM))) < Math.abs(free) / 10;
                })
                .count();
        if (2 * withFree > summed.size()) {
            decider.decide(table, EquationTables.SUMS_WITH_FREE_TERM);
        }
    }

    /** In a triangle, an empty cell stands for its mirror image across the diagonal. */
    private static double coefficient(Table table, Row row, int column) {
        Field own = table.field(row.index(), table.series().get(column));
        int line = table.rows().indexOf(row);
        boolean mirrored = own.isEmpty()
                && table.type().equals(EquationTables.NORMALS)
                && line < table.series().size()
                && column < table.rows().size();
        return valueOf(
                mirrored
                        ? table.field(
                                table.rows().get(column).index(), table.series().get(line))
                        : own);
    }

    private static double valueOf(Field field) {
        return field.peek().map(BigDecimal::doubleValue).orElse(0.0);
    }
}
