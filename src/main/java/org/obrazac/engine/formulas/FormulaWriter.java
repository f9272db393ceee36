package org.obrazac.engine.formulas;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Angles;
import org.obrazac.core.Decimals;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.engine.columns.Precision;
import org.obrazac.result.Apportionment;
import org.obrazac.result.Expression;
import org.obrazac.result.Operation;
import org.obrazac.result.ResultCell;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.table.Column;
import org.obrazac.table.read.Row;
import org.obrazac.text.AngleFormat;
import org.obrazac.text.Text;
import org.obrazac.text.messages.FillingMessages;

/** Turns expressions into formulas. It knows the cell in which each result stands, and gives one to a result that many formulas need. */
final class FormulaWriter {
    /** A result without a cell is written out in each formula that needs it, unless it is longer than this. */
    private static final int LONGEST_INLINE = 70;

    /** The difference of two coordinates of this size has noise where a product would show it. */
    private static final double LARGE = 1e5;

    private static final double DEGREE = 3600;
    private static final int LONGEST_SUM = 150;

    private final Slots slots;
    private final InputCells inputs;
    private final Predicate<CellRef> isEmpty;
    private final ExactDecimals exact = new ExactDecimals();
    private final IdentityHashMap<ResultCell, Slot> homes = new IdentityHashMap<>();
    private final IdentityHashMap<ResultCell, Slot> unrounded = new IdentityHashMap<>();
    private final IdentityHashMap<List<? extends Expression>, List<Slot>> partSums = new IdentityHashMap<>();
    private final IdentityHashMap<Apportionment, ShareFormulas> shares = new IdentityHashMap<>();

    /** By a row's first cell and a column, and by their own cells, the results that another form may take as its inputs. */
    private final Map<Object, ResultCell> filled = new HashMap<>();

    FormulaWriter(Slots slots, InputCells inputs, Predicate<CellRef> isEmpty) {
        this.slots = slots;
        this.inputs = inputs;
        this.isEmpty = isEmpty;
    }

    ExactDecimals decimals() {
        return exact;
    }

    boolean hasHome(ResultCell result) {
        return homes.containsKey(result);
    }

    /** The formulas that need this result will read it here. */
    void setHome(ResultCell result, Slot slot) {
        homes.putIfAbsent(result, slot);
    }

    /** Tells of a result in the user's sheet. */
    void addFilled(ResultCell result, CellRef cell) {
        Row row = result.sheetRow();
        Column column = result.column().filled();
        if (row != null && column != null && CommonColumns.OF_POINTS.contains(column)) {
            filled.put(List.of(row.ref(), column), result);
            filled.put(cell, result);
        }
    }

    /** Null where the core solved it, or where its expression would not give the very figure that is printed. */
    @Nullable
    Function<Slot, String> formulaOf(ResultCell result) {
        Expression how = result.inFormulas();
        return how == null || how instanceof Expression.Solved || !givesPrintedDigits(how, result)
                ? null
                : slot -> how instanceof Expression.Source source
                                && !result.isRounded()
                                && result.angle() == null
                                && Decimals.same(how.number(), result.number())
                        ? copy(source, slot)
                        : whole(how, isDirection(result), slot);
    }

    /** A figure that is only repeated needs no rounding. */
    String copy(Expression.Source source, Slot slot) {
        Term term = of(source, slot).in(slot.unit());
        return term.cell() != null ? term.text() : whole(source, false, slot);
    }

    private static boolean givesPrintedDigits(Expression how, ResultCell result) {
        return Decimals.same(how.number(), result.number()) || (result.isGivenBy(how) && !roundsAway(how, result));
    }

    /** At a half, the core's last binary digit may have rounded the other way than a spreadsheet will. */
    private static boolean roundsAway(Expression how, ResultCell result) {
        BigDecimal printed = result.number();
        return result.angle() == null
                && printed.scale() <= 2 * Precision.FULL
                && !Decimals.same(
                        Decimals.round(how.number().round(Cell.PRECISION), printed.scale()),
                        printed.round(Cell.PRECISION))
                && printed.precision() < Cell.PRECISION.getPrecision();
    }

    private static boolean isDirection(ResultCell result) {
        ResultCell.Angle angle = result.angle();
        return angle != null
                && (angle.kind() == ResultCell.AngleKind.DIRECTION
                        || (result.inFormulas() instanceof Expression.Call call
                                && (call.operation() == Operation.WITHIN_TURN
                                        || call.operation() == Operation.BEARING)));
    }

    /** The formula of a cell, in that cell's unit and rounded to its decimals. */
    String whole(Expression how, boolean direction, Slot slot) {
        Term term = of(
                        how instanceof Expression.Rounded outer
                                        && slot.unit() == 1
                                        && outer.decimals() == slot.decimals()
                                ? outer.of()
                                : how,
                        direction,
                        true,
                        slot)
                .in(slot.unit());
        String rounded = slot.decimals() == Slot.UNROUNDED
                ? term.text()
                : term.rounded(slot.decimals()).text();
        return direction ? "MOD(" + rounded + "," + Term.digits(Angles.TURN / slot.unit()) + ")" : rounded;
    }

    private Term of(Expression expression, Slot reader) {
        return of(expression, false, false, reader);
    }

    /**
     * @param anyTurn whether whole turns more or fewer make no difference to what reads it
     * @param outermost whether its cell rounds it
     */
    private Term of(Expression expression, boolean anyTurn, boolean outermost, Slot reader) {
        if (expression instanceof ResultCell result) {
            return ofResult(result, reader);
        } else if (expression instanceof Expression.Source source) {
            return ofInput(source, reader);
        } else if (expression instanceof Expression.Unrounded whole) {
            return ofUnrounded(whole.of(), anyTurn, reader);
        } else if (expression instanceof Expression.Sum sum) {
            return ofSum(sum.terms(), anyTurn, reader);
        } else if (expression instanceof Expression.Difference difference) {
            Term term =
                    of(difference.from(), anyTurn, false, reader).minus(of(difference.taken(), anyTurn, false, reader));
            boolean noisy = !outermost
                    && term.unit() == 1
                    && difference.from().number().abs().doubleValue() > LARGE;
            return exact.of(difference).filter(any -> noisy).map(term::rounded).orElse(term);
        } else if (expression instanceof Expression.Product product) {
            return of(product.one(), reader).times(of(product.other(), reader));
        } else if (expression instanceof Expression.Quotient quotient) {
            return of(quotient.dividend(), reader).over(of(quotient.divisor(), reader));
        } else if (expression instanceof Expression.Shifted shifted) {
            return of(shifted.of(), reader).scaled(Math.pow(10, shifted.places()));
        } else if (expression instanceof Expression.Rounded rounded) {
            return of(rounded.of(), false, true, reader).in(1).rounded(rounded.decimals());
        } else if (expression instanceof Expression.Share share) {
            return shares.computeIfAbsent(share.of(), shared -> new ShareFormulas(shared, slots, this::of))
                    .share(share.index(), reader);
        } else if (expression instanceof Expression.Call call) {
            return ofCall(call, anyTurn, reader);
        }
        return Term.of(expression.number().doubleValue());
    }

    /** Terms that no range can hold are added up in parts, among the workings. */
    private Term ofSum(List<? extends Expression> all, boolean anyTurn, Slot reader) {
        List<Expression> terms = all.stream()
                .<Expression>flatMap(term -> term instanceof Expression.Sum inner && all.size() > 2
                        ? inner.terms().stream()
                        : Stream.of(term))
                .toList();
        Term sum = Sums.of(
                terms.stream().map(term -> of(term, anyTurn, false, reader)).toList(), isEmpty);
        if (sum.text().length() <= LONGEST_SUM || terms.size() <= 2) {
            return sum;
        }
        int size = Math.max(
                1,
                Math.min(
                        terms.size() / 2,
                        LONGEST_SUM * terms.size() / sum.text().length()));
        List<Slot> parts = partSums.computeIfAbsent(
                all,
                any -> IntStream.iterate(0, from -> from < terms.size(), from -> from + size)
                        .mapToObj(from -> terms.subList(from, Math.min(terms.size(), from + size)))
                        .map(part -> slots.addWorking(
                                FillingMessages.WORKINGS_PART_SUM,
                                null,
                                Expression.sum(part).number().round(Cell.PRECISION),
                                1,
                                slot -> ofSum(part, false, slot).in(1).text()))
                        .toList());
        return Sums.of(parts.stream().map(part -> reference(part, reader)).toList(), isEmpty);
    }

    private Term ofCall(Expression.Call call, boolean anyTurn, Slot reader) {
        Operation operation = call.operation();
        boolean ofAngle = EnumSet.of(
                        Operation.SINE, Operation.COSINE, Operation.WITHIN_TURN, Operation.WITHIN_HALF_TURN)
                .contains(operation);
        Term first = of(call.arguments().get(0), ofAngle, false, reader);
        Supplier<Term> second = () -> of(call.arguments().get(1), reader);
        return switch (operation) {
            case ABS -> Term.call("ABS", Math.abs(first.unit()), first.text());
            case SQUARE_ROOT -> Term.call("SQRT", 1, first.in(1).text());
            case SINE, COSINE ->
                Term.call(
                        operation == Operation.SINE ? "SIN" : "COS",
                        1,
                        "RADIANS(" + first.in(DEGREE).text() + ")");
            case HYPOTENUSE ->
                Term.call(
                        "SQRT",
                        1,
                        first.in(1).within(Term.WHOLE) + "^2+"
                                + second.get().in(1).within(Term.WHOLE) + "^2");
            case BEARING ->
                withinTurn(
                        Term.call(
                                "DEGREES",
                                DEGREE,
                                "ATAN2(" + second.get().in(1).text() + ","
                                        + first.in(1).text() + ")"),
                        anyTurn);
            case WITHIN_TURN -> withinTurn(first, anyTurn);
            case WITHIN_HALF_TURN ->
                withinTurn(first.plus(Term.of(Angles.HALF_TURN)), false).minus(Term.of(Angles.HALF_TURN));
        };
    }

    private static Term withinTurn(Term angle, boolean anyTurn) {
        return anyTurn ? angle : Term.call("MOD", angle.unit(), angle.text(), Term.digits(Angles.TURN / angle.unit()));
    }

    private static Term reference(Slot slot, Slot reader) {
        return new Term(slot.readBy(reader), Term.WHOLE, slot.unit(), Double.NaN, slot.ref());
    }

    private static Term solved(BigDecimal number, Slot reader) {
        reader.restsOnSolved();
        return Term.of(number.doubleValue());
    }

    private Term ofInput(Expression.Source input, Slot reader) {
        Optional<CellRef> cell = Optional.empty();
        ResultCell computed = null;
        if (input instanceof Expression.CellValue value) {
            cell = Optional.of(value.cell());
            computed = filled.get(value.cell());
        } else if (input instanceof Expression.Input typed) {
            cell = typed.row().has(typed.column()) ? Optional.of(typed.row().ref(typed.column())) : cell;
            computed = cell.isPresent() ? null : filled.get(List.of(typed.row().ref(), typed.column()));
        }
        if (computed != null && !reader.equals(homes.get(computed)) && computed.isGivenBy(input)) {
            // The field book works on with all the digits of its own points.
            return Decimals.same(computed.number(), input.number())
                    ? ofResult(computed, reader)
                    : ofUnrounded(computed, false, reader);
        }
        return cell.flatMap(ref -> inputs.of(ref, input.number(), reader))
                .orElseGet(() -> solved(input.number(), reader));
    }

    private Term ofResult(ResultCell result, Slot reader) {
        if (!homes.containsKey(result)) {
            Expression how = result.inFormulas();
            if (how == null || !result.isGivenBy(how)) {
                return solved(result.number(), reader);
            }
            boolean rounds = result.isRounded() || !Decimals.same(how.number(), result.number());
            if (how instanceof Expression.Source && Decimals.same(how.number(), result.number())) {
                return of(how, reader);
            }
            if (result.angle() == null && result.column().heading().equals("")) {
                Term inline = rounds ? of(how, false, true, reader).in(1).rounded(exact.of(result)) : of(how, reader);
                if (inline.text().length() <= LONGEST_INLINE) {
                    return inline;
                }
            }
            homes.put(result, addWorking(result));
        }
        return reference(Objects.requireNonNull(homes.get(result)), reader);
    }

    /** Gives a result a row among the workings. An angle stands there in seconds, or in its decimal unit. */
    Slot addWorking(ResultCell result) {
        ResultCell.Angle angle = result.angle();
        AngleFormat format = angle == null ? null : angle.format();
        boolean decimal = format != null && format.unit().isDecimal();
        BigDecimal value = format == null
                ? Decimals.padded(result.number(), exact.of(result))
                : decimal ? format.number(result.number()) : format.small(result.number());
        if (format == null && result.number().scale() > 2 * Precision.FULL) {
            return unroundedSlot(result);
        }
        return slots.addWorking(
                wordsFor(result, format == null || decimal ? "" : " [″]"),
                placeOf(result),
                value,
                decimal && format != null ? 10_000 * format.unit().small().doubleValue() : 1,
                formulaOf(result));
    }

    private Term ofUnrounded(ResultCell result, boolean anyTurn, Slot reader) {
        Expression how = result.inFormulas();
        boolean named = !homes.containsKey(result) && !result.column().heading().equals("");
        Term inline = unrounded.containsKey(result) || how == null || named ? null : of(how, anyTurn, false, reader);
        return inline != null && inline.text().length() <= LONGEST_INLINE
                ? inline
                : reference(unroundedSlot(result), reader);
    }

    private Slot unroundedSlot(ResultCell result) {
        Slot known = unrounded.get(result);
        if (known == null) {
            Expression how = result.inFormulas();
            BigDecimal value = (how == null ? result.unrounded() : how).number().round(Cell.PRECISION);
            known = slots.addWorking(
                    wordsFor(result, ""),
                    placeOf(result),
                    value,
                    1,
                    how == null
                            ? null
                            : slot -> of(how, false, true, slot).in(1).text());
            unrounded.put(result, known);
        }
        return known;
    }

    private static Text wordsFor(ResultCell result, String unit) {
        Object heading = result.column().heading().equals("")
                ? result.column().id()
                : result.column().heading();
        return language -> Text.of(heading, language).replaceFirst(unit.isEmpty() ? "$^" : " \\[.*", "") + unit;
    }

    private static @Nullable CellRef placeOf(ResultCell result) {
        return result.sheetCell() != null
                ? result.sheetCell()
                : Optional.ofNullable(result.sheetRow()).map(Row::ref).orElse(null);
    }
}
