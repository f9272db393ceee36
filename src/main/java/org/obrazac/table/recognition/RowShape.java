package org.obrazac.table.recognition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.table.Column;
import org.obrazac.table.Quantity;
import org.obrazac.table.TableType;
import org.obrazac.table.Term;
import org.obrazac.table.read.Binding;
import org.obrazac.table.read.Span;
import org.obrazac.table.values.AngleText;
import org.obrazac.table.values.CellShapes;
import org.obrazac.table.values.Numbers;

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
    private @Nullable List<Integer> filledColumns;
    private @Nullable List<String> labels;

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
        for (Column column : filled) {
            if (column.isGroup()) {
                return true;
            }
        }
        return row.table().bandAt(row.index()) != null;
    }

    /** The columns of all its filled cells under the table's heading, read or not. */
    public List<Integer> filledColumns() {
        if (filledColumns == null) {
            SheetTable table = row.table();
            List<Integer> columns = new ArrayList<>();
            int last = Math.min(table.heading().lastColumn(), table.grid().width(row.index()));
            for (int at = table.heading().firstColumn(); at <= last; at++) {
                if (!cell(at).isEmpty() && !CellShapes.isDash(cell(at))) {
                    columns.add(at);
                }
            }
            filledColumns = List.copyOf(columns);
        }
        return filledColumns;
    }

    CellRef firstCell() {
        return row.table().grid().ref(row.index(), filledColumns().get(0));
    }

    public Cell cell(int column) {
        return row.table().grid().at(row.index(), column);
    }

    /**
     * The texts that may say what sort of row it is: its names, and where it has none, a text before all its values. A
     * remark after a row's data says nothing of the row.
     */
    public List<String> labels() {
        if (labels == null) {
            List<String> texts = new ArrayList<>();
            for (Cell cell : names.isEmpty() ? firstTelling() : names) {
                if (cell.isText()) {
                    texts.add(cell.text());
                }
            }
            labels = List.copyOf(texts);
        }
        return labels;
    }

    /** Its first cell, or in a row without values the first that could be a label. A total's label may stand just before the table. */
    private List<Cell> firstTelling() {
        Cell before = cell(row.table().heading().firstColumn() - 1);
        return before.isText() && NonDataRows.isTotal(before.text())
                ? List.of(before)
                : filledColumns().stream()
                        .map(this::cell)
                        .filter(cell -> !valued.isEmpty()
                                || CellShapes.isWords(cell)
                                || cell.text().length() == 2)
                        .limit(1)
                        .toList();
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
        if (valued.isEmpty() || coordinates == 1 || isLabelledAngle() || endsWithUnit() || isCorrelateAlone()) {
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

    /** The reading on a backsight may stand under the list of a station's points, in three cells after its label. */
    private boolean isLabelledAngle() {
        int first = row.table().heading().firstColumn();
        return row.table().type().isList()
                && cell(first - 1).isText()
                && (cell(first - 1).text().matches(".*\\p{L} .*[:=]")
                        || Titles.mentions(cell(first - 1).text(), Term.named("same.direction")))
                && AngleText.ofParts(List.of(cell(first), cell(first + 1), cell(first + 2)))
                        .isPresent();
    }

    /** Whether it is complete, and its values are really numbers or angles, not names such as P101. */
    boolean holdsNumbers() {
        return isComplete()
                && inputs.stream()
                        .filter(cell -> !names.contains(cell))
                        .noneMatch(
                                cell -> cell.isText() && Numbers.beginsAsName(cell.text()) && CellShapes.isValue(cell));
    }

    /** Whether its last value is the unit of an area, or an area in place of a coordinate, as in Po listu nepokretnosti, 809, m2. */
    boolean endsWithUnit() {
        if (inputs.size() < 2 || inputs.stream().noneMatch(RowShape::endsInSquareMetres)) {
            return false;
        }
        Cell last = filledColumns().stream()
                .map(this::cell)
                .filter(inputs::contains)
                .reduce(Cell.EMPTY, (earlier, later) -> later);
        return endsInSquareMetres(last)
                && (!names.contains(last) || last.text().endsWith("²"))
                && (last.text().length() == 2
                        || valued.stream().allMatch(column -> column.quantity() == Quantity.COORDINATE));
    }

    private static boolean endsInSquareMetres(Cell cell) {
        String text = cell.isText() ? cell.text() : "";
        return text.length() > 1
                && "mм".indexOf(text.charAt(text.length() - 2)) >= 0
                && "2²".indexOf(text.charAt(text.length() - 1)) >= 0;
    }

    /** Under equations, k1 with at most one value is the solution, and no further equation. */
    boolean isCorrelateAlone() {
        return row.table().type().series().isPresent()
                && names.size() == 1
                && inputs.size() <= 2
                && row.table().series().size() > 1
                && valued.stream()
                        .allMatch(column -> column.equals(
                                row.table().type().series().orElseThrow().column()))
                && names.get(0).text().matches("(?iu)[kк] ?\\d+")
                && row.table().type().requirements().get(0).get(0).id().equals("equation");
    }

    /** Most rows: values, and names that are no words. */
    public boolean isPlainData() {
        if (!isComplete()) {
            return false;
        }
        for (Cell name : names) {
            if (name.isText()
                    && (CellShapes.isWords(name)
                            || name.text().contains("=")
                            || name.text().startsWith("["))) {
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
                if (term.labels(label)
                        && (label.length() > LONGEST_SYMBOL
                                || row.table().type().series().isPresent()
                                || !(isComplete() || row.table().isKnownName(label)))) {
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
        return IntStream.range(0, columns.size())
                .allMatch(n -> cell(columns.get(n)).text().matches("\\(?" + (n + 1) + "[.)]?"));
    }

    /** Whether any of its inputs is struck through. */
    public boolean isStruck() {
        for (Cell input : inputs) {
            if (input.struck()) {
                return true;
            }
        }
        return false;
    }

    /**
     * Whether it holds just the number of a point whose coordinates stand elsewhere, as most rows of a large parcel do. No word
     * can make that a note, a total or a band.
     */
    boolean isKnownNumberAlone() {
        if (names.size() != 1
                || filledColumns().size() != 1
                || row.table().grid().hasMerges()) {
            return false;
        }
        String name = names.get(0).shown();
        for (int i = 0; i < name.length(); i++) {
            if (!Character.isDigit(name.charAt(i))) {
                return false;
            }
        }
        return row.table().isKnownName(name)
                && row.table().labelsAt(row.index()).isEmpty();
    }
}
