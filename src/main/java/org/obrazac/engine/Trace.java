package org.obrazac.engine;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.CellRef;
import org.obrazac.table.Binding;
import org.obrazac.table.Column;
import org.obrazac.table.Row;
import org.obrazac.table.TypedAngle;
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
            double step) {}

    /**
     * The cells of a value in one of the user's own columns.
     *
     * @param typed the unit of the number in them, or of its first part
     * @param own the unit of the computed value
     */
    public record Placement(Binding binding, Unit typed, Unit own) {}

    /** By how much the person's earlier values are off: typed minus computed. */
    public interface Deviations {
        double of(Row row, Column column);
    }

    /**
     * By how much a value is off if it was worked correctly from the person's earlier ones.
     *
     * @param exact whether it is a plain sum, in which nothing is rounded
     */
    public record Rule(ToDoubleFunction<Deviations> deviation, boolean exact) {}

    /** So many units of the last typed place, and so much besides, are no error. */
    public record Slack(double units, double absolute) {}

    private record Place(Row row, Column column) {}

    private final boolean on;
    private final Map<CellRef, Value> values = new LinkedHashMap<>();
    private final Map<Place, CellRef> refs = new HashMap<>();
    private final Map<CellRef, Rule> rules = new HashMap<>();
    private final Map<CellRef, Slack> slacks = new HashMap<>();
    private final Map<CellRef, Object> signGroups = new HashMap<>();

    private final Map<CellRef, TypedAngle> angles = new HashMap<>();

    Trace(boolean on) {
        this.on = on;
    }

    public boolean isOn() {
        return on;
    }

    void add(Row row, Column column, Value value) {
        values.put(value.ref(), value);
        refs.put(new Place(row, column), value.ref());
    }

    void add(CellRef ref, BigDecimal value) {
        values.put(ref, new Value(ref, value, null, null, Math.pow(10, -value.scale())));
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

    /** Says how a rounded value follows from earlier ones. Without a value in that cell there is nothing to say. */
    public void follows(Row row, Column column, ToDoubleFunction<Deviations> deviation) {
        refOf(row, column).ifPresent(ref -> rules.put(ref, new Rule(deviation, false)));
    }

    /** The same for a plain sum, in which nothing is rounded. */
    public void sums(Row row, Column column, ToDoubleFunction<Deviations> deviation) {
        refOf(row, column).ifPresent(ref -> rules.put(ref, new Rule(deviation, true)));
    }

    /** Allows a careful person so many units of the last place, and so much besides. */
    public void allow(Row row, Column column, double units, double absolute) {
        refOf(row, column).ifPresent(ref -> slacks.put(ref, new Slack(units, absolute)));
    }

    /** The values of one group may all have the other sign, which is a convention and no slip. */
    public void eitherSign(Row row, Column column, Object group) {
        refOf(row, column).ifPresent(ref -> signGroups.put(ref, group));
    }

    public Optional<CellRef> refOf(Row row, Column column) {
        return on ? Optional.ofNullable(refs.get(new Place(row, column))) : Optional.empty();
    }

    public Map<CellRef, Value> values() {
        return Collections.unmodifiableMap(values);
    }

    public Optional<Rule> ruleOf(CellRef ref) {
        return Optional.ofNullable(rules.get(ref));
    }

    public Slack slackOf(CellRef ref) {
        return slacks.getOrDefault(ref, new Slack(0, 0));
    }

    public Optional<Object> signGroupOf(CellRef ref) {
        return Optional.ofNullable(signGroups.get(ref));
    }
}
