package org.obrazac.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Findings;
import org.obrazac.sheet.Grid;

/** The rows under one heading, where each of the form's columns stands in them, and the settings that hold for them. */
public final class Table {
    private final Grid grid;
    private final TableType type;
    private final Heading heading;
    private final Map<Column, Binding> bindings;
    private final Settings own;
    private final ReadingContext context;
    private final List<Row> rows = new ArrayList<>();
    private final List<Row> totals = new ArrayList<>();
    private final List<LeftOut> leftOut = new ArrayList<>();
    private final BitSet dataRows = new BitSet();
    private final Map<Integer, String> bands = new HashMap<>();
    private final Map<Integer, Optional<Character>> marks = new HashMap<>();
    private final Map<Quantity, Unit> usualUnits = new EnumMap<>(Quantity.class);
    private Settings inherited = Settings.NONE;

    /** A row under the heading that is no data. */
    record LeftOut(Row row, Account.Reason reason) {}

    Table(
            Grid grid,
            TableType type,
            Heading heading,
            Map<Column, Binding> bindings,
            Settings own,
            ReadingContext context) {
        this.grid = grid;
        this.type = type;
        this.heading = heading;
        this.bindings = bindings;
        this.own = own;
        this.context = context;
    }

    /** A further table under the same heading, which begins at these settings. */
    Table next(Settings settings) {
        return new Table(grid, type, heading, bindings, settings, context);
    }

    public Grid grid() {
        return grid;
    }

    public TableType type() {
        return type;
    }

    public Heading heading() {
        return heading;
    }

    /** The first heading cell, for findings about the whole table. */
    public CellRef ref() {
        return headingRef(heading.firstColumn());
    }

    /** The topmost filled cell of the heading over a column. */
    public CellRef headingRef(int column) {
        for (int row = heading.row(); row <= heading.lastRow(); row++) {
            if (!grid.at(row, column).isEmpty()) {
                return grid.ref(row, column);
            }
        }
        return grid.ref(Math.max(0, heading.row()), column);
    }

    public boolean has(Column column) {
        return bindings.containsKey(column);
    }

    public Optional<Binding> binding(Column column) {
        return Optional.ofNullable(bindings.get(column));
    }

    public Map<Column, Binding> bindings() {
        return bindings;
    }

    /** The cells that hold a column's value; see {@link Binding#main}. */
    public Optional<Span> span(Column column) {
        return binding(column).filter(binding -> !binding.spans().isEmpty()).map(Binding::main);
    }

    /**
     * The place that is kept for a computed column which its type does not read: one under that very heading, which is empty
     * or holds an earlier run's results.
     */
    public Optional<Integer> placeKeptFor(Column column) {
        return heading.captions().stream()
                .filter(caption -> !reads(caption.first()) && column.term().isWrittenAs(caption.text()))
                .map(Heading.Caption::first)
                .filter(at -> rows.stream()
                                .allMatch(row -> grid.at(row.index(), at).isEmpty())
                        || rows.stream()
                                .anyMatch(row -> grid.stored(row.index(), at).origin() == Cell.Origin.COMPUTED))
                .findFirst();
    }

    /** The columns of its series, and any among them that lacks a heading. */
    public List<Integer> series() {
        Optional<Binding> series = type.series().flatMap(own -> binding(own.column()));
        return IntStream.rangeClosed(heading.firstColumn(), heading.lastColumn())
                .filter(column -> heading.over(column).isEmpty()
                        || series.filter(own -> own.covers(column)).isPresent())
                .boxed()
                .toList();
    }

    public boolean reads(int column) {
        return bindings.values().stream().anyMatch(binding -> binding.covers(column));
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
        return Stream.concat(rows.stream(), totals.stream())
                .sorted(Comparator.comparingInt(Row::index))
                .toList();
    }

    /** The rows that were left out as notes, such as fβ = 17″ under a traverse. */
    public List<Row> notes() {
        return leftOut.stream()
                .filter(left -> left.reason() == Account.Reason.NOTE)
                .map(LeftOut::row)
                .toList();
    }

    List<LeftOut> leftOut() {
        return leftOut;
    }

    /** Any row of the sheet, read by this table's columns. */
    public Row row(int index) {
        return new Row(this, index);
    }

    /** The index of its last row, or of its heading's where it has none. */
    public int lastRow() {
        return Math.max(
                heading.lastRow(),
                Math.max(
                        dataRows.length() - 1,
                        totals.isEmpty() ? -1 : totals.get(totals.size() - 1).index()));
    }

    /** The settings between this table and the one before. Names are looked up here. */
    public Settings own() {
        return own;
    }

    /** The nearest setting: its own, an earlier one on its sheet, or the cover's. Limits and units are looked up here. */
    public Optional<Setting> setting(SettingType setting) {
        return own.get(setting).or(() -> inherited.get(setting));
    }

    /** Whether this is the previous table's heading again, as on a new printed page, with none of its labels above. */
    public boolean continues(Table previous) {
        return previous.grid == grid
                && previous.type.equals(type)
                && previous.bindings.equals(bindings)
                && type.blankSettings().stream()
                        .noneMatch(setting -> own.hasLabel(setting) && !setting.equals(SettingType.ANGLE_UNIT));
    }

    /** The unit in which the form gets lengths: metres, or hvats where they are typed and the form keeps them. */
    public Unit lengthUnit() {
        return type.keepsHvats() && usualUnit(Quantity.COORDINATE) == Unit.HVAT ? Unit.HVAT : Unit.M;
    }

    /** Whether a heading or a setting says in which unit its coordinates are. */
    public boolean statesLengthUnit() {
        return unitOfCoordinates().isPresent()
                || setting(SettingType.LENGTH_UNIT).isPresent();
    }

    private Optional<Unit> unitOfCoordinates() {
        return bindings.values().stream()
                .filter(binding -> binding.column().quantity() == Quantity.COORDINATE
                        && binding.column().isRead())
                .flatMap(binding -> binding.main().unit().stream())
                .findFirst();
    }

    /** Y and X share their unit. Other lengths follow them from one system to the other, but not into centimetres. */
    private Unit usualUnit(Quantity quantity) {
        return usualUnits.computeIfAbsent(quantity, any -> {
            Unit set = setting(SettingType.LENGTH_UNIT).flatMap(Setting::unit).orElse(Unit.M);
            Unit headed = unitOfCoordinates().orElse(set);
            return quantity == Quantity.COORDINATE || headed == Unit.HVAT ? headed : set == Unit.HVAT ? Unit.M : set;
        });
    }

    /** The unit in which the form gets and gives a column's numbers. A number without a unit counts as metres. */
    public Unit wantedUnit(Column column) {
        Optional<Unit> declared = type.declared(column).ownUnit();
        return declared.orElseGet(() -> switch (column.quantity()) {
            case LENGTH, COORDINATE -> lengthUnit();
            case AREA -> lengthUnit() == Unit.HVAT ? Unit.HVAT2 : Unit.M2;
            case SMALL_ANGLE -> Unit.SEC;
            default -> Unit.M;
        });
    }

    /**
     * The unit of the numbers in a column's cells.
     *
     * @param span null for a computed column that is to be added
     */
    public Unit typedUnit(Column column, @Nullable Span span) {
        if (span != null && !span.units().isEmpty()) {
            return span.units().get(0);
        }
        Column declared = type.declared(column);
        if (!column.quantity().isLength() || declared.ownUnit().isPresent()) {
            return wantedUnit(column);
        }
        Unit usual = usualUnit(column.quantity());
        return usual == Unit.HVAT && declared.isMetric() ? Unit.M : usual;
    }

    /** A cell as it is typed. */
    public Field field(int row, int column) {
        return new Field(grid.at(row, column), grid.ref(row, column), findings(), () -> markOf(column));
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

    /** What a ditto mark repeats: the cell of the data row above, which must be filled. */
    Optional<Cell> repeatedAt(int row, int column) {
        int above = dataRows.previousSetBit(row - 1);
        while (above >= 0 && CellShapes.isDitto(grid.at(above, column))) {
            above = dataRows.previousSetBit(above - 1);
        }
        Cell cell = grid.at(above, column);
        return above < 0 ? Optional.empty() : Optional.of(CellShapes.isDash(cell) ? Cell.EMPTY : cell);
    }

    @Nullable
    String bandAt(int row) {
        return bands.isEmpty() ? null : bands.get(row);
    }

    boolean isKnownName(String name) {
        return context.knownNames().contains(name);
    }

    public Doubts doubts() {
        return context.doubts();
    }

    ReadingContext context() {
        return context;
    }

    Findings findings() {
        return context.findings();
    }

    void addData(Row row) {
        rows.add(row);
        dataRows.set(row.index());
    }

    void addBand(Row row, String name) {
        bands.put(row.index(), name);
        addData(row);
    }

    void addTotal(Row row) {
        totals.add(row);
    }

    void leaveOut(Row row, Account.Reason reason) {
        leftOut.add(new LeftOut(row, reason));
    }

    void inherit(Settings outer) {
        inherited = outer.then(inherited);
    }
}
