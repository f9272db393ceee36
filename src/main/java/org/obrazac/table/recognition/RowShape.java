package org.obrazac.table.recognition;

import org.obrazac.table.Column;
import org.obrazac.table.Quantity;
import org.obrazac.table.TableType;
import org.obrazac.table.Term;
import org.obrazac.table.read.Binding;
import org.obrazac.table.read.Span;
import org.obrazac.table.values.CellShapes;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Cell;

/** Which of its table's columns a row fills, and with what sort of content. */
public final class RowShape {
    /** A label as short as 2P or f is also a likely name. */
    private static final int LONGEST_SYMBOL = 2;

    private final SheetRow row;
    private final List<Cell> names = new ArrayList<>();
    private final List<Cell> inputs = new ArrayList<>();
    // Lists, since a row has few columns and a sheet may have very many rows.
    private final List<Column> filled = new ArrayList<>();
    private final List<Column> valued = new ArrayList<>(4);
    private boolean touchesForm;
    private @Nullable Boolean complete;

    public RowShape(SheetRow row) {
        this.row = row;
        for (Binding binding : row.table().bindings().values()) {
            for (Span span : binding.spans()) {
                for (int at = span.first(); at <= span.last(); at++) {
                    note(binding.column(), row.table().grid().at(row.index(), at));
                }
            }
        }
    }

    private void note(Column column, Cell cell) {
        if (cell.isEmpty() || (CellShapes.isDash(cell) && column.quantity() != Quantity.COEFFICIENT)) {
            return;
        }
        touchesForm = true;
        if (!column.bearsOnResult()) {
            return;
        }
        addOnce(filled, column);
        inputs.add(cell);
        if (column.quantity().namesItsRow()) {
            names.add(cell);
        } else if (column.isNumericInput() && (CellShapes.isValue(cell) || CellShapes.isDitto(cell))) {
            addOnce(valued, column);
        }
    }

    private static void addOnce(List<Column> columns, Column column) {
        if (!columns.contains(column)) {
            columns.add(column);
        }
    }

    public SheetRow row() {
        return row;
    }

    /** Whether any column of the form is filled, a computed one too. */
    boolean touchesForm() {
        return touchesForm;
    }

    /** The filled cells from which something is computed. */
    public List<Cell> inputs() {
        return inputs;
    }

    List<Cell> names() {
        return names;
    }

    /** The numeric inputs that hold a value. */
    List<Column> valued() {
        return valued;
    }

    boolean startsGroup() {
        return row.table().bandAt(row.index()) != null || filled.stream().anyMatch(Column::isGroup);
    }

    /** The columns of all its filled cells under the table's heading, read or not. */
    public List<Integer> filledColumns() {
        SheetTable table = row.table();
        return IntStream.rangeClosed(
                        table.heading().firstColumn(),
                        Math.min(table.heading().lastColumn(), table.grid().width(row.index())))
                .filter(at -> !cell(at).isEmpty() && !CellShapes.isDash(cell(at)))
                .boxed()
                .toList();
    }

    public Cell cell(int column) {
        return row.table().grid().at(row.index(), column);
    }

    /**
     * The texts that may say what sort of row it is: its names, and where it has none, a text before all its values. A
     * remark after a row's data says nothing of the row.
     */
    public List<String> labels() {
        Stream<Cell> cells = names.isEmpty()
                ? filledColumns().stream()
                        .map(this::cell)
                        .filter(cell -> valued.isEmpty()
                                ? CellShapes.isWords(cell) || cell.text().length() == 2
                                : true)
                        .limit(1)
                : names.stream();
        return cells.filter(Cell::isText).map(Cell::text).toList();
    }

    /** Whether it has a row's names and values, and so could be data whatever its words say. */
    boolean isComplete() {
        if (complete == null) {
            complete = hasRequired();
        }
        return complete;
    }

    private boolean hasRequired() {
        TableType type = row.table().type();
        int coordinates = 0;
        for (Column column : valued) {
            coordinates += column.quantity() == Quantity.COORDINATE ? 1 : 0;
        }
        if (valued.isEmpty() || coordinates == 1) {
            return false;
        }
        for (List<Column> alternatives : type.requirements()) {
            Column column = alternatives.get(0);
            boolean needed =
                    column.quantity().namesItsRow() ? !column.isGroup() : column.isRead() && !type.isSequence();
            if (needed && Collections.disjoint(column.quantity().namesItsRow() ? filled : valued, alternatives)) {
                return false;
            }
        }
        return true;
    }

    /** Most rows: values, and names that are no words. */
    public boolean isPlainData() {
        if (!isComplete()) {
            return false;
        }
        for (Cell name : names) {
            if (name.isText() && (CellShapes.isWords(name) || name.text().contains("="))) {
                return false;
            }
        }
        return true;
    }

    /** Those of these words that label it. A remark labels no row, and a point may be named 2P. */
    Set<Term> labelsAmong(List<Term> terms) {
        Set<Term> found = Set.of();
        for (String label : terms.isEmpty() ? List.<String>of() : labels()) {
            for (Term term : terms) {
                if (term.matches(label) && (label.length() > LONGEST_SYMBOL || !(isComplete() || row.table().isKnownName(label)))) {
                    found = new LinkedHashSet<>(found);
                    found.add(term);
                }
            }
        }
        return found;
    }

    /** Whether its cells are 1, 2, 3 and so on, as the paper forms number their columns. */
    public boolean countsColumns() {
        List<Integer> columns = filledColumns();
        return IntStream.range(0, columns.size()).allMatch(n -> cell(columns.get(n)).text().matches("\\(?" + (n + 1) + "[.)]?"));
    }
}
