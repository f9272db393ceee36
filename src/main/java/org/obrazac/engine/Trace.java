package org.obrazac.engine;

import org.obrazac.sheet.Book;
import org.obrazac.table.read.Table;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Grid;
import org.obrazac.table.read.Binding;
import org.obrazac.table.Column;
import org.obrazac.table.read.Row;
import org.obrazac.table.values.TypedAngle;
import org.obrazac.table.Unit;
import org.obrazac.text.AngleUnit;

/**
 * What an audit needs to know of the computed values besides their values: how each follows from earlier ones, and how
 * far careful rounding can take it. It records nothing unless the run is an audit's.
 */
public final class Trace {
    /**
     * A computed value, which may take several cells.
     *
     * @param ref its first cell
     * @param value an angle's is in arc seconds
     * @param cells null where it has one cell, in the unit of the value
     * @param unit null unless it is an angle; then the unit of a bare number in its cell
     * @param step of our own rounding
     */
    public record Value(
            CellRef ref,
            BigDecimal value,
            @Nullable Placement cells,
            @Nullable AngleUnit unit,
            double step) {
        /** The same cells, meant to hold another value. */
        public Value holding(BigDecimal other) {
            return new Value(ref, other, cells, unit, step);
        }

        /** What the person wrote there; empty where that is nothing, or no value. */
        public Optional<TypedValue> typedIn(Grid grid) {
            return TypedValue.of(this, cell -> grid.stored(cell.row(), cell.column()));
        }
    }

    /**
     * The cells of a value in one of the user's own columns.
     *
     * @param typed the unit of the number in them, or of its first part
     * @param own the unit of the computed value
     */
    public record Placement(Binding binding, Unit typed, Unit own) {}

    /** By how much the person's earlier values are off: theirs minus ours. */
    public interface Deviations {
        double of(CellRef value);

        /** Zero where nothing is computed in that column. */
        double of(Row row, Column column);
    }

    /** By how much a value is off if it was worked correctly from the person's earlier ones. */
    public interface Rule {
        double deviation(Deviations off);
    }

    /** So many units of the last typed place, and so much besides, are no error. */
    public record Slack(double units, double absolute) {}

    private record Place(Row row, Column column) {}

    private final boolean on;
 private final Book book;
    private final Map<CellRef, Value> values = new LinkedHashMap<>();
    private final Map<Place, CellRef> refs = new HashMap<>();
    private final Map<CellRef, Rule> rules = new LinkedHashMap<>();
    private final Map<CellRef, Rule> otherRules = new HashMap<>();
    private final Set<CellRef> choices = new HashSet<>();
    private final Set<CellRef> totals = new HashSet<>();
    private final Map<CellRef, Slack> slacks = new HashMap<>();
    private final Map<CellRef, Object> signGroups = new HashMap<>();
    private final Map<CellRef, TypedAngle> angles = new HashMap<>();
    private final OwnControls ownControls = new OwnControls();
    private int unwritten;

    Trace(boolean on, Book book) {
        this.on = on;
        this.book = book;
    }

    /** A table's sheet, with the figures that the person typed. */
    public Grid gridOf(Table table) {
        return book.grid(table.sheet());
    }

    public boolean isOn() {
        return on;
    }

    void add(Row row, Column column, Value value) {
        refs.put(new Place(row, column), add(value));
    }

    void add(CellRef ref, BigDecimal value) {
        add(new Value(ref, value, null, null, Math.pow(10, -value.scale())));
    }

    /** A value that a person writes where we do not, or that takes the place of ours in their style of work. */
    public CellRef add(Value value) {
        values.put(value.ref(), value);
        return value.ref();
    }

    /** Stands for a value that the person worked with, and did not write down. It is no cell of any sheet. */
    public CellRef unwritten() {
        return new CellRef("", -1, unwritten++);
    }

    /** Whatever stands in this cell is not compared. */
    public void ignore(Row row, Column column) {
        refOf(row, column).ifPresent(values::remove);
    }

    void read(TypedAngle angle) {
        if (on) {
            angles.put(angle.ref(), angle);
        }
    }

    /** The angles that were read, by their first cells. */
    public Map<CellRef, TypedAngle> angles() {
        return Collections.unmodifiableMap(angles);
    }

    /** Says how a value follows from earlier ones. Without a value in that cell there is nothing to say. */
    public void follows(Row row, Column column, Rule rule) {
        refOf(row, column).ifPresent(ref -> follows(ref, rule));
    }

    public void follows(CellRef ref, Rule rule) {
        rules.put(ref, rule);
    }

    /** The same for a value in which the person has some freedom, as in the share of a misclosure. */
    public void chooses(CellRef ref, Rule rule) {
        follows(ref, rule);
        choices.add(ref);
    }

    /** Another honest way to the same value. It may use later values, since it is tried last. */
    public void orFollows(CellRef ref, Rule rule) {
        otherRules.put(ref, rule);
    }

    /** A total under its column, which may be written with fewer decimals than the values above it. */
    public void sums(Row row, Column column, Rule rule) {
        follows(row, column, rule);
        refOf(row, column).ifPresent(totals::add);
    }

    /** Allows a careful person so many units of the last place, and so much besides. */
    public void allow(Row row, Column column, double units, double absolute) {
        refOf(row, column).ifPresent(ref -> allow(ref, units, absolute));
    }

    public void allow(CellRef ref, double units, double absolute) {
        slacks.put(ref, new Slack(units, absolute));
    }

    /** The values of one group may all have the other sign, which is a convention and no slip. */
    public void eitherSign(Row row, Column column, Object group) {
        refOf(row, column).ifPresent(ref -> eitherSign(ref, group));
    }

    public void eitherSign(CellRef ref, Object group) {
        signGroups.put(ref, group);
    }

    public OwnControls ownControls() {
        return ownControls;
    }

    public Optional<CellRef> refOf(Row row, Column column) {
        return on ? Optional.ofNullable(refs.get(new Place(row, column))) : Optional.empty();
    }

    public Optional<Value> valueOf(Row row, Column column) {
        return refOf(row, column).map(values::get);
    }

    public Map<CellRef, Value> values() {
        return Collections.unmodifiableMap(values);
    }

    /** In the order in which they were stated. */
    public Map<CellRef, Rule> rules() {
        return Collections.unmodifiableMap(rules);
    }

    public Optional<Rule> otherRuleOf(CellRef ref) {
        return Optional.ofNullable(otherRules.get(ref));
    }

    public boolean isChoice(CellRef ref) {
        return choices.contains(ref);
    }

    public boolean isTotal(CellRef ref) {
        return totals.contains(ref);
    }

    public Slack slackOf(CellRef ref) {
        return slacks.getOrDefault(ref, new Slack(0, 0));
    }

    public Optional<Object> signGroupOf(CellRef ref) {
        return Optional.ofNullable(signGroups.get(ref));
    }
}
