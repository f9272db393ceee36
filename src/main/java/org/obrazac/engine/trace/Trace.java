package org.obrazac.engine.trace;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.obrazac.engine.output.Results;
import org.obrazac.result.Expression;
import org.obrazac.result.HandWork;
import org.obrazac.result.ResultCell;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Grid;
import org.obrazac.table.Column;
import org.obrazac.table.Unit;
import org.obrazac.table.read.Binding;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Table;
import org.obrazac.table.values.TypedAngle;
import org.obrazac.text.AngleUnit;

/**
 * The results as an audit sees them: in which cells each stands, and by how much it is off if the earlier ones are. That follows
 * from their expressions. Where people have ways of their own, a form amends it {@linkplain Results#whenAudited from the typed
 * figures}. It records nothing unless the run is an audit's.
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
    }

    /**
     * The cells of a value in one of the user's own columns.
     *
     * @param typed the unit of the number in them, or of its first part
     * @param own the unit of the computed value
     */
    public record Placement(Binding binding, Unit typed, Unit own) {}

    /** By how much a value is off if it was worked correctly from the person's earlier ones, which are so much off. */
    public interface Rule<T> {
        double deviation(ToDoubleFunction<T> earlier);
    }

    /**
     * Where a result stands.
     *
     * @param unit how many of the result's units make one of its cell's: the arc seconds in a cc, or else 1
     */
    private record Place(CellRef ref, double unit) {}

    private final boolean on;
    private final Book typed;
    private final Map<CellRef, Value> values = new LinkedHashMap<>();
    private final IdentityHashMap<ResultCell, Place> places = new IdentityHashMap<>();
    private final IdentityHashMap<ResultCell, Rule<ResultCell>> ownRules = new IdentityHashMap<>();
    private final IdentityHashMap<ResultCell, Rule<ResultCell>> ownOtherRules = new IdentityHashMap<>();
    private final IdentityHashMap<Value, Optional<TypedValue>> read = new IdentityHashMap<>();
    private final Map<CellRef, Rule<CellRef>> rules = new LinkedHashMap<>();
    private final Map<CellRef, Rule<CellRef>> otherRules = new HashMap<>();
    private final Map<CellRef, HandWork> byHand = new HashMap<>();
    private final Map<CellRef, TypedAngle> angles = new HashMap<>();
    private final OwnControls ownControls = new OwnControls();
    private int unwritten;

    /** @param typed the workbook, with the figures that the person typed */
    public Trace(boolean on, Book typed) {
        this.on = on;
        this.typed = typed;
    }

    public boolean isOn() {
        return on;
    }

    /** A table's sheet, with the figures that the person typed. */
    public Grid gridOf(Table table) {
        return typed.grid(table.sheet());
    }

    public void place(ResultCell result, Value value, double unit) {
        values.put(value.ref(), value);
        places.put(result, new Place(value.ref(), unit));
    }

    /** The person writes this result in these cells, where we write none or another. */
    public void writtenAt(ResultCell result, Value cells) {
        place(result, cells.holding(result.number()), 1);
    }

    /** The person does not write this result where we do. */
    public void notWritten(ResultCell result) {
        places.remove(result);
    }

    /** Whatever stands in this result's cells is not compared. */
    public void ignore(ResultCell result) {
        cellsOf(result).ifPresent(cells -> values.remove(cells.ref()));
    }

    /** The person works this result in another way, which gives another number. */
    public void workedAs(ResultCell result, Expression other) {
        result.follows(other);
        cellsOf(result).ifPresent(cells -> values.put(cells.ref(), cells.holding(other.number())));
    }

    /** In the person's way of working, this result is so much larger than the figures that it follows from make it in ours. */
    public void comesOutLarger(ResultCell result, double by) {
        Expression expression = Objects.requireNonNull(result.expression());
        follows(result, earlier -> expression.deviation(earlier) + by);
    }

    /** Replaces a result's expression by a rule that no expression can state, such as the person's own way of sharing. */
    public void follows(ResultCell result, Rule<ResultCell> rule) {
        ownRules.put(result, rule);
    }

    /** The same for {@linkplain HandWork#otherWay another honest way} to it. */
    public void orFollows(ResultCell result, Rule<ResultCell> rule) {
        ownOtherRules.put(result, rule);
    }

    /** Empty for a result that stands nowhere in the sheet. */
    public Optional<Value> cellsOf(ResultCell result) {
        return Optional.ofNullable(places.get(result)).map(place -> values.get(place.ref()));
    }

    /** What the person wrote for a result, in the unit of its cells; empty where that is nothing, or no value. */
    public Optional<TypedValue> typed(ResultCell result) {
        return cellsOf(result).flatMap(this::typed);
    }

    public Optional<TypedValue> typed(Value cells) {
        return read.computeIfAbsent(cells, any -> TypedValue.of(cells, typed::stored));
    }

    /** How many of a result's units make one of its cell's. */
    public double unitOf(ResultCell result) {
        return Optional.ofNullable(places.get(result)).map(Place::unit).orElse(1.0);
    }

    /** Gives each result its rule, once the forms have said where the person wrote it. */
    public void follow(List<ResultCell> results) {
        for (ResultCell result : results) {
            if (original(result).equals(result) && !isGiven(result)) {
                CellRef ref = placeOf(result).ref();
                ruleOf(result, ownRules, result.expression()).ifPresent(rule -> rules.put(ref, rule));
                ruleOf(result, ownOtherRules, result.byHand().otherWay()).ifPresent(rule -> otherRules.put(ref, rule));
                byHand.put(ref, result.byHand());
            }
        }
    }

    private Optional<Rule<CellRef>> ruleOf(
            ResultCell result, Map<ResultCell, Rule<ResultCell>> own, @Nullable Expression expression) {
        Rule<ResultCell> rule = own.containsKey(result) || expression == null ? own.get(result) : expression::deviation;
        double unit = unitOf(result);
        return rule == null
                ? Optional.empty()
                : Optional.of(earlier -> rule.deviation(source -> deviation(original(source), earlier)) / unit);
    }

    private double deviation(ResultCell source, ToDoubleFunction<CellRef> earlier) {
        if (isGiven(source)) {
            return 0;
        }
        Place place = placeOf(source);
        return earlier.applyAsDouble(place.ref()) * place.unit();
    }

    /** A result that only repeats another, and has no cells of its own, is that other one. */
    private ResultCell original(ResultCell result) {
        return !places.containsKey(result) && result.expression() instanceof ResultCell repeated
                ? original(repeated)
                : result;
    }

    /** Whether nobody works it out or copies it, so that it is never off. */
    private boolean isGiven(ResultCell result) {
        Expression expression = result.expression();
        return !places.containsKey(result)
                && !ownRules.containsKey(result)
                && (expression == null
                        || expression instanceof Expression.Input
                        || expression instanceof Expression.Constant);
    }

    /** A result that the person works with and does not write down gets a stand-in, which is no cell of any sheet. */
    private Place placeOf(ResultCell result) {
        return places.computeIfAbsent(result, any -> new Place(new CellRef("", -1, unwritten++), 1));
    }

    /** Where a result begins in the sheet, also if it is typed there as an input; empty where it stands nowhere. */
    public Optional<CellRef> refOf(ResultCell result) {
        ResultCell original = original(result);
        Row row = original.sheetRow();
        Column column = original.column().filled();
        return cellsOf(original)
                .map(Value::ref)
                .or(() -> isGiven(original)
                                && row != null
                                && column != null
                                && row.table().has(column)
                        ? Optional.of(row.ref(column))
                        : Optional.empty());
    }

    public void read(TypedAngle angle) {
        if (isOn()) {
            angles.put(angle.ref(), angle);
        }
    }

    /** The angles that were read, by their first cells. */
    public Map<CellRef, TypedAngle> angles() {
        return Collections.unmodifiableMap(angles);
    }

    public OwnControls ownControls() {
        return ownControls;
    }

    /** By their first cells, in the order of computing. */
    public Map<CellRef, Value> values() {
        return Collections.unmodifiableMap(values);
    }

    /** In the order of computing. */
    public Map<CellRef, Rule<CellRef>> rules() {
        return Collections.unmodifiableMap(rules);
    }

    public Optional<Rule<CellRef>> otherRuleOf(CellRef ref) {
        return Optional.ofNullable(otherRules.get(ref));
    }

    public HandWork byHand(CellRef ref) {
        return byHand.getOrDefault(ref, HandWork.EXACT);
    }
}
