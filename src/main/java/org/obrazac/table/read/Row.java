package org.obrazac.table.read;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.table.Column;
import org.obrazac.table.TableType;
import org.obrazac.table.Term;
import org.obrazac.table.values.Field;
import org.obrazac.table.values.TypedAngle;

/** One row of a table that has been read. A column that the table lacks reads as empty. */
public final class Row {
    /**
     * The cells of a row. The arrays are never changed.
     *
     * @param typed one for each of the table's {@linkplain Table#keptColumns kept columns}
     * @param meant the same, with a dash as nothing and a ditto mark as the value above
     * @param values one for each of the table's bindings, or none at all; null where the value is simply its first cell
     */
    @SuppressWarnings("ArrayRecordComponent") // A list for each would double the size of a large table.
    public record Content(
            Cell[] typed, Cell[] meant, @Nullable Value[] values) {
        public static final @Nullable Value[] PLAIN = {};
        static final Content NONE = new Content(new Cell[0], new Cell[0], PLAIN);
    }

    private final Table table;
    private final int index;
    private final RowRole role;
    private final @Nullable String band;
    private final Set<String> labels;
    private final Content content;
    private Set<Decision> decisions = Set.of();
    private Set<Column> hidden = Set.of();
    private Map<Column, Field> borrowed = Map.of();

    /**
     * Only reading makes rows.
     *
     * @param band the name of the group that it announces across the table, if it does
     * @param labels the keys of the form's row labels that it bears
     */
    public Row(Table table, int index, RowRole role, @Nullable String band, Set<String> labels, Content content) {
        this.table = table;
        this.index = index;
        this.role = role;
        this.band = band;
        this.labels = labels;
        this.content = content;
    }

    /** The same row with these columns empty, for a row that holds two things. Nothing is filled into them through it. */
    public Row without(Column... columns) {
        Row part = view();
        part.hidden = Set.of(columns);
        return part;
    }

    /** The same row with a name or a number that stands elsewhere: in another of its columns, in another row, or within a text. */
    public Row with(Column column, Field value) {
        Row whole = view();
        Map<Column, Field> all = new HashMap<>(borrowed);
        all.put(column, value);
        whole.borrowed = all;
        return whole;
    }

    private Row view() {
        Row view = new Row(table, index, role, band, labels, content);
        view.decisions = decisions;
        view.hidden = hidden;
        view.borrowed = borrowed;
        return view;
    }

    public boolean hides(Column column) {
        return !hidden.isEmpty() && hidden.contains(column);
    }

    public Table table() {
        return table;
    }

    /** Its row on the sheet, counted from zero. */
    public int index() {
        return index;
    }

    public RowRole role() {
        return role;
    }

    /** The value in a column. A number is in the unit in which the form wants it, and has its sign. */
    public Field field(Column column) {
        if (!borrowed.isEmpty() && borrowed.containsKey(column)) {
            return borrowed.get(column);
        }
        Table.Slot slot = table.slotOf(column);
        if (isCaptioned(column, slot)) {
            return table.caption(column).orElseThrow();
        }
        if (slot == null
                || hides(column)
                || (band == null
                        ? slot.binding().spans().isEmpty()
                        : !slot.binding().column().isGroup())) {
            return table.field(Cell.EMPTY, index, table.heading().firstColumn(), null);
        }
        if (band != null) {
            return table.field(Cell.of(band), index, table.heading().firstColumn(), null);
        }
        Value value = valueIn(slot);
        if (value == null) {
            int first = slot.binding().spans().get(0).first();
            return table.field(meantAt(first), index, first, null);
        }
        value.findings().forEach(table.findings()::add);
        return table.field(value.cell(), index, value.column(), value.number());
    }

    /** The angle in a column, as it is typed. Null where the cells are empty or refused. */
    @Nullable
    TypedAngle angle(Column column) {
        Value value = valueOf(column);
        if (value == null) {
            return null;
        }
        value.angleFindings().forEach(table.findings()::add);
        return value.angle();
    }

    /** Null where the value is simply the column's first cell. */
    public @Nullable Value valueOf(Column column) {
        Table.Slot slot = table.slotOf(column);
        return slot == null ? null : valueIn(slot);
    }

    /** Whether it is data, and says no more than its cells do. */
    public boolean isPlain() {
        return role == RowRole.DATA
                && band == null
                && labels.isEmpty()
                && decisions.isEmpty()
                && content.values().length == 0
                && Arrays.equals(content.typed(), content.meant());
    }

    private @Nullable Value valueIn(Table.Slot slot) {
        return content.values().length == 0 ? null : content.values()[slot.position()];
    }

    /** The cells of a value one by one, as they are meant: a dash is nothing, and a ditto mark is the value above. */
    public List<Field> cells(Column column) {
        return table.span(column).stream()
                .flatMap(
                        span -> IntStream.rangeClosed(span.first(), span.last()).boxed())
                .map(at -> table.field(meantAt(at), index, at, null))
                .toList();
    }

    /** What is typed in one of the sheet's columns, if the table reads that. */
    public Cell typedAt(int column) {
        return cellAt(content.typed(), column);
    }

    public Cell meantAt(int column) {
        return cellAt(content.meant(), column);
    }

    private Cell cellAt(Cell[] cells, int column) {
        int position = table.positionOf(column);
        return position < 0 || cells.length == 0 ? Cell.EMPTY : cells[position];
    }

    /** The row's first cell. */
    public CellRef ref() {
        return table.ref(index, table.heading().firstColumn());
    }

    public CellRef ref(Column column) {
        return field(column).ref();
    }

    /** A caption holds for each row of data. */
    private boolean isCaptioned(Column column, Table.@Nullable Slot slot) {
        return (slot == null || slot.binding().spans().isEmpty())
                && role == RowRole.DATA
                && band == null
                && table.caption(column).isPresent();
    }

    public boolean has(Column column) {
        if (!borrowed.isEmpty() && borrowed.containsKey(column)) {
            return !borrowed.get(column).isEmpty();
        }
        Table.Slot slot = table.slotOf(column);
        if (isCaptioned(column, slot)) {
            return true;
        }
        if (hides(column)) {
            return false;
        }
        if (slot == null || band != null) {
            return slot != null && slot.binding().column().isGroup();
        }
        for (Span span : slot.binding().spans()) {
            for (int at = span.first(); at <= span.last(); at++) {
                if (!meantAt(at).isEmpty()) {
                    return true;
                }
            }
        }
        return false;
    }

    public @Nullable String name(Column column) {
        return field(column).name();
    }

    public @Nullable String requiredName(Column column) {
        return field(column).requiredName(column);
    }

    /** Null where the cell is empty or refused. */
    public @Nullable BigDecimal number(Column column) {
        return has(column) ? requiredNumber(column) : null;
    }

    /** An empty cell is refused too, and so is a number that is not above zero in a column declared positive. */
    public @Nullable BigDecimal requiredNumber(Column column) {
        return table.type().declared(column).isPositive()
                ? field(column).positive(column)
                : field(column).requiredNumber(column);
    }

    /** Which of the column's keywords it holds; any other word is refused. */
    public @Nullable Term choice(Column column) {
        return field(column).choice(column.choices());
    }

    /** Whether it bears one of its type's {@linkplain TableType#rowLabels() row labels}, such as Redukcija. */
    public boolean isLabelled(Term term) {
        return labels.contains(term.key());
    }

    /** Whether the form's reading step decided this about it. */
    public boolean is(Decision decision) {
        return decisions.contains(decision);
    }

    public @Nullable String band() {
        return band;
    }

    public Set<String> labels() {
        return labels;
    }

    public Set<Decision> decisions() {
        return decisions;
    }

    /** Fails once the tables have become {@link Contents}. */
    public void decide(Decision decision) {
        table.checkOpen();
        Set<Decision> more = new HashSet<>(decisions);
        more.add(decision);
        decisions = Set.copyOf(more);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Row row && index == row.index && table.equals(row.table) && hidden.equals(row.hidden);
    }

    @Override
    public int hashCode() {
        return table.hashCode() * 31 + index;
    }
}
