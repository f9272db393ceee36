package org.obrazac.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.obrazac.result.Expression.constant;
import static org.obrazac.result.ResultColumn.named;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ExpressionTest {
    private static final ResultColumn ANY = named("any");

    private static ResultCell cell(String number) {
        return new ResultRow().put(ANY, new BigDecimal(number));
    }

    @Test
    void productsOfStateCoordinatesAreExact() {
        // In doubles this ends in .1054.
        assertThat(cell("7456010.71")
                        .times(cell("4958120.37").minus(cell("4958020.36")))
                        .number())
                .isEqualTo("745675631.1071");
    }

    @Test
    void aHalfHasAFurtherDecimalOnlyWhereItNeedsOne() {
        assertThat(Stream.of("1.222", "1.223")
                        .map(number -> cell(number).half().number().toPlainString()))
                .containsExactly("0.611", "0.6115");
    }

    @Test
    void anotherUnitKeepsTheLastDigit() {
        assertThat(cell("0.0012").shifted(3).number()).isEqualTo("1.2");
    }

    @Test
    void aCellCountsAsItIsPrinted() {
        assertThat(new ResultRow().put(ANY, 1.2349).decimals(2).plus(cell("1")).number())
                .isEqualTo("2.23");
    }

    @Test
    void directionsStayWithinATurn() {
        assertThat(cell("-10.5").withinTurn().number()).isEqualTo("1295989.5");
        assertThat(cell("1295989.5").withinHalfTurn().number()).isEqualTo("-10.5");
        // From just left of north to just right of it is a small turn.
        ResultCell dy = cell("-0.001");
        assertThat(Expression.bearing(dy, cell("100")).deviation(source -> source.equals(dy) ? 0.002 : 0))
                .isCloseTo(4.125, within(0.001));
    }

    /** Against the same expression, worked again from the changed numbers. */
    @Test
    void aDeviationIsWhatWorkingAgainWouldChange() {
        List<BinaryOperator<Expression>> kinds = List.of(
                Expression::plus,
                Expression::minus,
                Expression::times,
                Expression::over,
                Expression::hypotenuse,
                Expression::bearing,
                (a, b) -> a.minus(b).abs().sqrt(),
                (a, b) -> a.times(b.shifted(3).sin()).rounded(2),
                (a, b) -> a.negated().half().times(b.shifted(3).cos()));
        Random random = new Random(22);
        for (int round = 0; round < 50; round++) {
            BigDecimal[] numbers = Stream.generate(() -> BigDecimal.valueOf(10_000 + random.nextInt(90_000), 2))
                    .limit(4)
                    .toArray(BigDecimal[]::new);
            ResultCell a = cell(numbers[0].toPlainString());
            ResultCell b = cell(numbers[1].toPlainString());
            for (BinaryOperator<Expression> kind : kinds) {
                Expression expression = kind.apply(a, b);
                BigDecimal changed =
                        kind.apply(constant(numbers[2]), constant(numbers[3])).number();
                double deviation = expression.deviation(source -> (source.equals(a) ? numbers[2] : numbers[3])
                        .subtract(source.number())
                        .doubleValue());
                assertThat(deviation)
                        .isCloseTo(changed.subtract(expression.number()).doubleValue(), within(1e-6));
                assertThat(expression.deviation(source -> 0)).isZero();
            }
        }
    }
}
