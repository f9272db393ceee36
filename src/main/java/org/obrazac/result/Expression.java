package org.obrazac.result;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.obrazac.core.Decimals;
import org.obrazac.sheet.CellRef;
import org.obrazac.table.Column;
import org.obrazac.table.read.Row;

/**
 * How a figure follows from others, as a clerk would work it on paper: {@code next.get(X).minus(previous.get(X))}. Sums,
 * differences and products are exact. Angles are in arc seconds.
 *
 * <p>An audit asks an expression how far its figure is off if it was worked correctly from figures that are themselves off. That
 * tells a slip from its consequences, with no rule written for the form.
 */
public sealed interface Expression {

    /** Works it out. A cell of a result table counts as it is printed. */
    BigDecimal number();

    /**
     * By how much it changes.
     *
     * @param deviations by how much each of its sources is off; every one of them is asked for
     */
    double deviation(ToDoubleFunction<Source> deviations);

    /** The expressions that it is made of. */
    default List<? extends Expression> parts() {
        return List.of();
    }

    /** A number that no input of the job changes, such as a factor. */
    static Expression constant(BigDecimal number) {
        return new Constant(number);
    }

    static Expression constant(double number) {
        return new Constant(BigDecimal.valueOf(number));
    }

    /** What the core worked out from inputs that are not named here. */
    static Expression solved(BigDecimal number) {
        return new Solved(number);
    }

    static Expression solved(double number) {
        return new Solved(BigDecimal.valueOf(number));
    }

    /** What is typed in one cell, or in an angle's cells from this one on, in the unit in which the form gets it. */
    static Expression input(CellRef cell, BigDecimal number) {
        return new CellValue(cell, number);
    }

    /** What is typed or computed in a column of the user's sheet, in the unit in which the form gets it. */
    static Expression input(Row row, Column column, BigDecimal number) {
        return new Input(row, column, number);
    }

    static Expression sum(List<? extends Expression> terms) {
        return new Sum(terms);
    }

    /** The sum of a column over those of the rows that have it. */
    static Expression sum(ResultColumn column, List<ResultRow> rows) {
        List<ResultCell> terms = new ArrayList<>(rows.size());
        rows.forEach(row -> row.find(column).ifPresent(terms::add));
        return new Sum(terms);
    }

    /** Clockwise from +X toward +Y. */
    static Expression bearing(Expression dy, Expression dx) {
        return new Call(Operation.BEARING, List.of(dy, dx));
    }

    static Expression hypotenuse(Expression one, Expression other) {
        return new Call(Operation.HYPOTENUSE, List.of(one, other));
    }

    default Expression plus(Expression other) {
        return new Sum(List.of(this, other));
    }

    default Expression minus(Expression other) {
        return new Difference(this, other);
    }

    default Expression negated() {
        return new Difference(constant(BigDecimal.ZERO), this);
    }

    default Expression times(Expression other) {
        return new Product(this, other);
    }

    default Expression over(Expression divisor) {
        return new Quotient(this, divisor);
    }

    default Expression half() {
        return over(constant(BigDecimal.valueOf(2)));
    }

    /** The same digits in another unit: 3 turns metres into millimetres, and −3 turns them back. */
    default Expression shifted(int places) {
        return new Shifted(this, places);
    }

    /** Half up. */
    default Expression rounded(int decimals) {
        return new Rounded(this, decimals);
    }

    default Expression abs() {
        return new Call(Operation.ABS, List.of(this));
    }

    default Expression sqrt() {
        return new Call(Operation.SQUARE_ROOT, List.of(this));
    }

    default Expression sin() {
        return new Call(Operation.SINE, List.of(this));
    }

    default Expression cos() {
        return new Call(Operation.COSINE, List.of(this));
    }

    /** The same direction, from 0° up to 360°. */
    default Expression withinTurn() {
        return new Call(Operation.WITHIN_TURN, List.of(this));
    }

    /** The same difference of directions, from −180° to +180°. */
    default Expression withinHalfTurn() {
        return new Call(Operation.WITHIN_HALF_TURN, List.of(this));
    }

    record Constant(BigDecimal number) implements Expression {
        @Override
        public double deviation(ToDoubleFunction<Source> deviations) {
            return 0;
        }
    }

    /** A number that an expression takes from elsewhere. */
    sealed interface Source extends Expression permits ResultCell, Input, CellValue, Solved {
        @Override
        default double deviation(ToDoubleFunction<Source> deviations) {
            return deviations.applyAsDouble(this);
        }
    }

    record Input(Row row, Column column, BigDecimal number) implements Source {}

    record CellValue(CellRef cell, BigDecimal number) implements Source {}

    record Solved(BigDecimal number) implements Source {}

    /** By hand the odd steps may go elsewhere, so it changes as the exact share does. */
    record Share(Apportionment of, int index) implements Expression {
        @Override
        public BigDecimal number() {
            return of.number(index);
        }

        @Override
        public double deviation(ToDoubleFunction<Source> deviations) {
            return of.exactShare(index).deviation(deviations);
        }
    }

    record Unrounded(ResultCell of) implements Expression {
        @Override
        public BigDecimal number() {
            return ResultColumn.exact((Number) of.value());
        }

        @Override
        public double deviation(ToDoubleFunction<Source> deviations) {
            return of.deviation(deviations);
        }

        @Override
        public List<? extends Expression> parts() {
            return List.of(of);
        }
    }

    record Sum(List<? extends Expression> terms) implements Expression {
        @Override
        public List<? extends Expression> parts() {
            return terms;
        }

        @Override
        public BigDecimal number() {
            return Decimals.sum(terms, Expression::number);
        }

        @Override
        public double deviation(ToDoubleFunction<Source> deviations) {
            double sum = 0;
            for (Expression term : terms) {
                sum += term.deviation(deviations);
            }
            return sum;
        }
    }

    record Difference(Expression from, Expression taken) implements Expression {
        @Override
        public List<? extends Expression> parts() {
            return List.of(from, taken);
        }

        @Override
        public BigDecimal number() {
            return from.number().subtract(taken.number());
        }

        @Override
        public double deviation(ToDoubleFunction<Source> deviations) {
            return from.deviation(deviations) - taken.deviation(deviations);
        }
    }

    record Product(Expression one, Expression other) implements Expression {
        @Override
        public List<? extends Expression> parts() {
            return List.of(one, other);
        }

        @Override
        public BigDecimal number() {
            return one.number().multiply(other.number());
        }

        /** Term by term, since the difference of two products of state coordinates would lose its last digits. */
        @Override
        public double deviation(ToDoubleFunction<Source> deviations) {
            double ofOne = one.deviation(deviations);
            double ofOther = other.deviation(deviations);
            return ofOne == 0 && ofOther == 0
                    ? 0
                    : one.number().doubleValue() * ofOther + other.number().doubleValue() * ofOne + ofOne * ofOther;
        }
    }

    /** Exact where the quotient ends within 34 digits, as a half does. */
    record Quotient(Expression dividend, Expression divisor) implements Expression {
        /** Stands in for a divisor that a slip has made zero. */
        private static final double LEAST_DIVISOR = 1e-9;

        @Override
        public List<? extends Expression> parts() {
            return List.of(dividend, divisor);
        }

        @Override
        public BigDecimal number() {
            return dividend.number().divide(divisor.number(), MathContext.DECIMAL128);
        }

        @Override
        public double deviation(ToDoubleFunction<Source> deviations) {
            double above = dividend.deviation(deviations);
            double below = divisor.deviation(deviations);
            if (above == 0 && below == 0) {
                return 0;
            }
            double changed = divisor.number().doubleValue() + below;
            return (above - (below == 0 ? 0 : number().doubleValue() * below))
                    / (Math.abs(changed) < LEAST_DIVISOR ? LEAST_DIVISOR : changed);
        }
    }

    record Shifted(Expression of, int places) implements Expression {
        @Override
        public List<? extends Expression> parts() {
            return List.of(of);
        }

        @Override
        public BigDecimal number() {
            return of.number().movePointRight(places);
        }

        @Override
        public double deviation(ToDoubleFunction<Source> deviations) {
            return of.deviation(deviations) * Math.pow(10, places);
        }
    }

    record Rounded(Expression of, int decimals) implements Expression {
        @Override
        public List<? extends Expression> parts() {
            return List.of(of);
        }

        @Override
        public BigDecimal number() {
            return Decimals.round(of.number(), decimals);
        }

        @Override
        public double deviation(ToDoubleFunction<Source> deviations) {
            double inner = of.deviation(deviations);
            return inner == 0
                    ? 0
                    : Decimals.round(of.number().doubleValue() + inner, decimals)
                            .subtract(number())
                            .doubleValue();
        }
    }

    record Call(Operation operation, List<Expression> arguments) implements Expression {
        @Override
        public List<? extends Expression> parts() {
            return arguments;
        }

        @Override
        public BigDecimal number() {
            return operation.exactly(arguments.stream().map(Expression::number).toList());
        }

        @Override
        public double deviation(ToDoubleFunction<Source> deviations) {
            double[] changes = arguments.stream()
                    .mapToDouble(argument -> argument.deviation(deviations))
                    .toArray();
            return Arrays.stream(changes).allMatch(change -> change == 0)
                    ? 0
                    : operation.change(
                            arguments.stream()
                                    .mapToDouble(argument -> argument.number().doubleValue())
                                    .toArray(),
                            changes);
        }
    }
}
