package org.obrazac.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Findings;
import org.obrazac.sheet.Grid;

/** The rows under one heading row, and the settings above it. */
public final class Table {
    private final Grid grid;
    private final TableType layout;
    private final Heading heading;
    private final Map<Term, Column> columns;
    private final Findings findings;
    private final List<Row> rows = new ArrayList<>();
    private final List<Row> totals = new ArrayList<>();
    private final Map<Integer, Optional<Character>> marks = new HashMap<>();
    private final Settings own;
    private Settings inherited = Settings.NONE;

    Table(Grid grid, TableType layout, Heading heading, Map<Term, Column> columns, Settings own, Findings findings) {
        this.grid = grid;
        this.layout = layout;
        this.heading = heading;
        this.columns = columns;
        this.own = own;
        this.findings = findings;
    }

    public Grid grid() {
        return grid;
    }

    public TableType layout() {
        return layout;
    }

    public Heading heading() {
        return heading;
    }

    /** The first heading cell, for findings about the whole table. */
    public CellRef ref() {
        return grid.ref(heading.row(), heading.firstColumn());
    }

    public boolean has(Term term) {
        return columns.containsKey(term);
    }

    public Optional<Column> column(Term term) {
        return Optional.ofNullable(columns.get(term));
    }

    /** The columns under headings that its layout does not name, from left to right. */
    public List<Column> otherColumns() {
        return heading.captions().stream()
                .map(Heading.Caption::column)
                .filter(other -> columns.values().stream().noneMatch(c -> c.covers(other.index())))
                .toList();
    }

    /** The rows that hold something, without notes and totals. */
    public List<Row> rows() {
        return Collections.unmodifiableList(rows);
    }

    /** The rows labelled Σ, Ukupno and the like. */
    public List<Row> totals() {
        return Collections.unmodifiableList(totals);
    }

    /** Any row of the sheet, read by this table's columns. */
    public Row row(int index) {
        return new Row(this, index);
    }

    /** The index of its last row, or of its heading's where it has none. */
    public int lastRow() {
        return Stream.concat(rows.stream(), totals.stream())
                .mapToInt(Row::index)
                .max()
                .orElse(heading.lastRow());
    }

    /** The settings between this table and the one before. Names are looked up here. */
    public Settings own() {
        return own;
    }

    /** The nearest setting: its own, an earlier one on its sheet, or the cover's. Limits and units are looked up here. */
    public Optional<Setting> setting(Term term) {
        return own.get(term).or(() -> inherited.get(term));
    }

    /** Whether this is the previous table's heading again, as on a new printed page, with none of its labels above. */
    public boolean continues(Table previous) {
        return previous.grid == grid
                && previous.layout.equals(layout)
                && previous.columns.equals(columns)
                && layout.settings().stream().noneMatch(own::hasLabel);
    }

    public Field field(int row, int column) {
        return new Field(grid.at(row, column), grid.ref(row, column), findings, () -> markOf(column));
    }

    /** The decimal mark on which all of a column's telling numbers agree. */
    private Optional<Character> markOf(int column) {
        return marks.computeIfAbsent(column, c -> {
            Set<Character> proven = new HashSet<>();
            for (Row row : rows) {
                Cell cell = grid.at(row.index(), c);
                if (cell.isText()) {
                    Numbers.provenMark(cell.text()).ifPresent(proven::add);
                }
            }
            return proven.size() == 1 ? proven.stream().findFirst() : Optional.empty();
        });
    }

    Findings findings() {
        return findings;
    }

    Map<Term, Column> columns() {
        return columns;
    }

    void add(int row, boolean total) {
        (total ? totals : rows).add(row(row));
    }

    void inherit(Settings outer) {
        inherited = outer.then(inherited);
    }
}
