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
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.engine.output.Results;
import org.obrazac.result.Expression;
import org.obrazac.result.Expression.Source;
import org.obrazac.result.HandWork;
import org.obrazac.result.ResultCell;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Findings;
import org.obrazac.sheet.Grid;
import org.obrazac.table.Column;
import org.obrazac.table.Unit;
import org.obrazac.table.read.Binding;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Table;
import org.obrazac.table.values.Field;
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
        /** Every cell in which a part of it may stand. */
        public List<CellRef> allCells() {
            return cells == null
                    ? List.of(ref)
                    : cells.binding().spans().stream()
                            .flatMap(span -> IntStream.rangeClosed(span.first(), span.last())
                                    .mapToObj(column -> new CellRef(ref.sheet(), ref.row(), column)))
                            .toList();
        }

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
    record Place(CellRef ref, double unit) {}

    private final boolean on;
    private final Book typed;
    private final Map<CellRef, Value> values = new LinkedHashMap<>();
    private final IdentityHashMap<ResultCell, Place> places = new IdentityHashMap<>();
    private final IdentityHashMap<ResultCell, Rule<Source>> ownRules = new IdentityHashMap<>();
    private final IdentityHashMap<ResultCell, Rule<Source>> ownOtherRules = new IdentityHashMap<>();
    private final IdentityHashMap<Value, Optional<TypedValue>> read = new IdentityHashMap<>();

    /** By a row's first cell and a column, the coordinates and heights that are computed there, which other forms may read. */
    private final Map<List<Object>, CellRef> filled = new HashMap<>();

    private final Map<CellRef, TypedAngle> angles = new HashMap<>();
    private final OwnControls ownControls = new OwnControls();
    private List<ResultCell> stated = List.of();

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
        Row row = result.sheetRow();
        Column column = result.column().filled();
        if (row != null && column != null && CommonColumns.OF_POINTS.contains(column)) {
            filled.put(List.of(row.ref(), column), value.ref());
        }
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
    public void follows(ResultCell result, Rule<Source> rule) {
        ownRules.put(result, rule);
    }

    /** The same for {@linkplain HandWork#otherWay another honest way} to it. */
    public void orFollows(ResultCell result, Rule<Source> rule) {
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

    /** Says that the forms have stated these results, and where the person wrote them. */
    public void follow(List<ResultCell> results) {
        stated = results;
    }

    /** Which figure follows from which. It is worked out anew with each call. */
    public Dependencies dependencies() {
        return new Dependencies(this, stated);
    }

    Optional<Place> placeOf(ResultCell result) {
        return Optional.ofNullable(places.get(result));
    }

    /** Empty for a result that the core solved. */
    Optional<Rule<Source>> ruleOf(ResultCell result) {
        return Optional.ofNullable(ownRules.get(result))
                .or(() -> Optional.ofNullable(result.expression()).map(how -> how::deviation));
    }

    Optional<Rule<Source>> otherRuleOf(ResultCell result) {
        return Optional.ofNullable(ownOtherRules.get(result))
                .or(() -> Optional.ofNullable(result.byHand().otherWay()).map(how -> how::deviation));
    }

    /** A result that only repeats another number, and has no cells of its own, is that other one. */
    Source original(Source source) {
        return source instanceof ResultCell result
                        && !places.containsKey(result)
                        && !ownRules.containsKey(result)
                        && result.expression() instanceof Source repeated
                ? original(repeated)
                : source;
    }

    /** The cell of an input or of another form's result. Empty where it is not what that cell holds, as a mean is not. */
    Optional<Place> placeOfInput(Source input) {
        return cellOf(input).flatMap(ref -> {
            Value computed = values.get(ref);
            TypedAngle angle = angles.get(ref);
            if (angle != null || (computed != null && computed.unit() != null)) {
                return Factors.ofAngle(
                                input.number(),
                                computed != null
                                        ? computed.value()
                                        : Objects.requireNonNull(angle).seconds())
                        .map(factor -> new Place(ref, factor));
            }
            return (computed != null
                            ? Optional.of(computed.value())
                            : Field.alone(typed.stored(ref), ref, new Findings())
                                    .peek())
                    .flatMap(standing -> Factors.ofLength(input.number(), standing))
                    .map(factor -> new Place(ref, factor));
        });
    }

    private Optional<CellRef> cellOf(Source source) {
        if (source instanceof Expression.CellValue value) {
            return Optional.of(value.cell());
        }
        if (!(source instanceof Expression.Input input)) {
            return Optional.empty();
        }
        return input.row().has(input.column())
                ? Optional.of(input.row().ref(input.column()))
                : Optional.ofNullable(filled.get(List.of(input.row().ref(), input.column())));
    }

    /** Where a result begins in the sheet, also if it is typed there as an input; empty where it stands nowhere. */
    public Optional<CellRef> refOf(ResultCell result) {
        Source original = original(result);
        return original instanceof ResultCell computed ? cellsOf(computed).map(Value::ref) : cellOf(original);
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
}
