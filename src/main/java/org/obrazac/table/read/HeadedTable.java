package org.obrazac.table.read;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.table.Column;
import org.obrazac.table.Quantity;
import org.obrazac.table.SettingType;
import org.obrazac.table.TableType;
import org.obrazac.table.Unit;
import org.obrazac.table.values.Field;

/**
 * What a table's heading and settings say: where each of the form's columns stands, and in which unit. A table has this both
 * while it is found on its sheet and once it has been read.
 */
public abstract class HeadedTable {
    private final String sheet;
    private final TableType type;
    private final Heading heading;
    private final Map<Column, Binding> bindings;
    private final Settings own;
    private final Map<Column, Field> captions = new HashMap<>();
    private final Optional<Unit> unitOfCoordinates;
    private final Map<Quantity, Unit> usualUnits = new EnumMap<>(Quantity.class);

    public HeadedTable(String sheet, TableType type, Heading heading, Map<Column, Binding> bindings, Settings own) {
        this.sheet = sheet;
        this.type = type;
        this.heading = heading;
        this.bindings = Collections.unmodifiableMap(bindings);
        this.own = own;
        Stream.concat(type.captionedColumns().keySet().stream(), type.statedColumns().stream())
                .filter(column -> !own.all().isEmpty()
                        && (!bindings.containsKey(column)
                                || bindings.get(column).spans().isEmpty()))
                .forEach(column -> own.get(SettingType.captionOf(column))
                        .ifPresent(caption -> captions.put(column, caption.value())));
        this.unitOfCoordinates = bindings.values().stream()
                .filter(binding -> binding.column().quantity() == Quantity.COORDINATE
                        && binding.column().isRead())
                .flatMap(binding -> binding.main().unit().stream())
                .findFirst();
    }

    /** What was typed in a cell of the table or of its heading. */
    protected abstract Cell typedAt(int row, int column);

    /** The settings that reach it from earlier tables on its sheet, and from the cover. */
    public abstract Settings inherited();

    /** The name of its sheet. */
    public String sheet() {
        return sheet;
    }

    /** The address of any cell of its sheet. */
    public CellRef ref(int row, int column) {
        return new CellRef(sheet, row, column);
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
            if (!typedAt(row, column).isEmpty()) {
                return ref(row, column);
            }
        }
        return ref(Math.max(0, heading.row()), column);
    }

    /** Whether it has the column, or a caption for it. */
    public boolean has(Column column) {
        return bindings.containsKey(column) || caption(column).isPresent();
    }

    /** The value of a column that is stated once for all rows; see {@link TableType#captioned}. */
    public Optional<Field> caption(Column column) {
        return Optional.ofNullable(captions.get(column));
    }

    /** Whether it is one row outside any table, with a label before each value and no heading. */
    public boolean isStated() {
        return bindings.isEmpty();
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

    /** The settings between this table and the one before. Names are looked up here. */
    public Settings own() {
        return own;
    }

    /** The nearest setting: its own, an earlier one on its sheet, or the cover's. Limits and units are looked up here. */
    public Optional<Setting> setting(SettingType setting) {
        return own.get(setting).or(() -> inherited().get(setting));
    }

    /** Whether this is the previous table's heading again, as on a new printed page, with none of its labels above. */
    public boolean continues(HeadedTable previous) {
        return previous.sheet.equals(sheet)
                && previous.type.equals(type)
                && (previous.bindings.equals(bindings) || standsBeside(previous))
                && captions.entrySet().stream()
                        .allMatch(caption -> previous.caption(caption.getKey())
                                .filter(same -> same.cell()
                                        .text()
                                        .equals(caption.getValue().cell().text()))
                                .isPresent())
                && type.blankSettings().stream()
                        .noneMatch(setting -> own.hasLabel(setting) && !setting.equals(SettingType.ANGLE_UNIT));
    }

    /** Whether one caption serves it and the table to its left. */
    private boolean standsBeside(HeadedTable left) {
        return left.heading.row() == heading.row()
                && type.allCaptions().stream()
                        .anyMatch(caption -> own.get(caption).isPresent()
                                && own.get(caption)
                                        .map(Setting::label)
                                        .equals(left.own.get(caption).map(Setting::label)));
    }

    /** The unit in which the form gets lengths: metres, or hvats where they are typed and the form keeps them. */
    public Unit lengthUnit() {
        return type.keepsHvats() && usualUnit(Quantity.COORDINATE) == Unit.HVAT ? Unit.HVAT : Unit.M;
    }

    /** Whether a heading or a setting says in which unit its coordinates are. */
    public boolean statesLengthUnit() {
        return unitOfCoordinates.isPresent() || setting(SettingType.LENGTH_UNIT).isPresent();
    }

    /** Y and X share their unit. Other lengths follow them from one system to the other, but not into centimetres. */
    private Unit usualUnit(Quantity quantity) {
        Unit usual = usualUnits.get(quantity);
        if (usual == null) {
            Optional<Setting> setting = setting(SettingType.LENGTH_UNIT);
            Optional<Unit> named = setting.flatMap(Setting::unit);
            Unit set = named.orElse(Unit.M);
            Unit headed = unitOfCoordinates.orElse(set);
            usual = quantity == Quantity.COORDINATE || headed == Unit.HVAT ? headed : set == Unit.HVAT ? Unit.M : set;
            // A word that names no unit is refused with every value that depends on it.
            if (setting.isEmpty() || named.isPresent()) {
                usualUnits.put(quantity, usual);
            }
        }
        return usual;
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
}
