package org.obrazac.table.read;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.Finding;
import org.obrazac.sheet.Findings;
import org.obrazac.table.Column;
import org.obrazac.table.TableType;
import org.obrazac.table.values.Field;

/**
 * A table that has been read: the rows under one heading with their roles and values, the settings that hold for them, and
 * what was decided about them. It is a copy that knows nothing of its sheet, and does not change once a form has it.
 */
public final class Table extends HeadedTable {
    /**
     * Where a table's cells stand, besides what its bindings say. Columns are the sheet's.
     *
     * @param kept those whose cells its rows keep, from left to right
     * @param decimalMarks for those in which a number needed one
     * @param spare by the keys of their words, the columns that are not read and wait for our results
     * @param added by the same keys, the columns that an earlier run added beside a series
     */
    public record Places(
            List<Integer> kept,
            Map<Integer, Character> decimalMarks,
            Map<String, Integer> spare,
            Map<String, Integer> added) {
        public Places {
            kept = List.copyOf(kept);
            decimalMarks = Collections.unmodifiableMap(new TreeMap<>(decimalMarks));
            spare = Map.copyOf(spare);
            added = Map.copyOf(added);
        }
    }

    /** A binding with its position among the table's. */
    public record Slot(Binding binding, int position) {}

    private final Settings inherited;
    private final Places places;
    private final TableContext context;
    private final Map<Column, Slot> slots = new HashMap<>();
    private final int[] positions;
    private final List<Supplier<Optional<Character>>> marks = new ArrayList<>();
    private final List<Row> all = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private final List<Row> totals = new ArrayList<>();
    private final Set<Decision> decisions = new HashSet<>();
    private final List<Finding> remarks = new ArrayList<>();

    public Table(
            String sheet,
            TableType type,
            Heading heading,
            Map<Column, Binding> bindings,
            Settings own,
            Settings inherited,
            Places places,
            TableContext context) {
        super(sheet, type, heading, bindings, own);
        this.inherited = inherited;
        this.places = places;
        this.context = context;
        bindings.forEach((column, binding) -> slots.put(column, new Slot(binding, slots.size())));
        positions = new int
                [places.kept().stream().mapToInt(column -> column + 1).max().orElse(0)];
        Arrays.fill(positions, -1);
        for (int column : places.kept()) {
            Optional<Character> mark = Optional.ofNullable(places.decimalMarks().get(column));
            positions[column] = marks.size();
            marks.add(() -> mark);
        }
    }

    @Override
    public Settings inherited() {
        return inherited;
    }

    /** The rows of data, with the form's own labelled rows, and without notes and totals. */
    public List<Row> rows() {
        return Collections.unmodifiableList(rows);
    }

    /** The rows labelled Σ, Ukupno and the like. */
    public List<Row> totals() {
        return Collections.unmodifiableList(totals);
    }

    /** Both, in the sheet's order. */
    public List<Row> rowsAndTotals() {
        return all.stream().filter(row -> row.role().reason().isEmpty()).toList();
    }

    /** The rows that were left out as notes, such as fβ = 17″ under a traverse. */
    public List<Row> notes() {
        return all.stream().filter(row -> row.role() == RowRole.NOTE).toList();
    }

    /** Its rows of every role, in the sheet's order. */
    public List<Row> allRows() {
        return Collections.unmodifiableList(all);
    }

    /** Its row at an index of the sheet. Any other row of the sheet comes back empty, and serves for its addresses. */
    public Row row(int index) {
        Row none = new Row(this, index, RowRole.NONE, null, Set.of(), Row.Content.NONE);
        int found = Collections.binarySearch(all, none, Comparator.comparingInt(Row::index));
        return found < 0 ? none : all.get(found);
    }

    /** The index of its last row, or of its heading's where it has none. */
    public int lastRow() {
        return Math.max(lastOf(rows), lastOf(totals));
    }

    private int lastOf(List<Row> some) {
        return some.isEmpty() ? heading().lastRow() : some.get(some.size() - 1).index();
    }

    /**
     * The place that is kept for a computed column which its type does not read: one under that very heading, which is empty
     * or holds an earlier run's results.
     */
    public Optional<Integer> placeKeptFor(Column column) {
        return Optional.ofNullable(places.spare().get(column.term().key()));
    }

    /** Where an earlier run added a computed column beside a series. What the user has typed there since is kept. */
    public Optional<Integer> placeAddedFor(Column column) {
        return Optional.ofNullable(places.added().get(column.term().key()));
    }

    /** A cell of its heading, or of a column that it reads, as it is typed. Any other comes back empty. */
    public Field field(int row, int column) {
        return field(typedAt(row, column), row, column, null);
    }

    Field field(Cell cell, int row, int column, @Nullable BigDecimal readAs) {
        int position = positionOf(column);
        return new Field(
                cell,
                ref(row, column),
                context.findings(),
                context.glossary(),
                position < 0 ? Optional::empty : marks.get(position),
                readAs);
    }

    @Override
    public Cell typedAt(int row, int column) {
        return row <= heading().lastRow() ? context.textAt(ref(row, column)) : row(row).typedAt(column);
    }

    /** The words of one of its settings' labels. */
    public String labelOf(Setting setting) {
        return context.textAt(setting.label()).text();
    }

    /** Whether the form's reading step decided this about it. */
    public boolean is(Decision decision) {
        return decisions.contains(decision);
    }

    /** Reports what the form's reading step had to say of it. The form calls this where those findings belong among its own. */
    public void reportRemarks() {
        remarks.forEach(context.findings()::add);
    }

    public ConfirmableFindings doubts() {
        return context.doubts();
    }

    Findings findings() {
        return context.findings();
    }

    public @Nullable Slot slotOf(Column column) {
        return slots.get(column);
    }

    /** The sheet's columns whose cells its rows keep. */
    public List<Integer> keptColumns() {
        return places.kept();
    }

    /** Where a column of the sheet is among those; negative where it is not. */
    public int positionOf(int column) {
        return column >= 0 && column < positions.length ? positions[column] : -1;
    }

    public Places places() {
        return places;
    }

    public Set<Decision> decisions() {
        return Collections.unmodifiableSet(decisions);
    }

    public List<Finding> remarks() {
        return Collections.unmodifiableList(remarks);
    }

    /** This and the next two fail once the tables have become {@link Contents}. Rows come from the top down. */
    public void add(Row row) {
        checkOpen();
        all.add(row);
        if (row.role() == RowRole.DATA) {
            rows.add(row);
        } else if (row.role() == RowRole.TOTAL) {
            totals.add(row);
        }
    }

    public void decide(Decision decision) {
        checkOpen();
        decisions.add(decision);
    }

    public void remark(List<Finding> findings) {
        checkOpen();
        remarks.addAll(findings);
    }

    void checkOpen() {
        context.checkOpen();
    }
}
