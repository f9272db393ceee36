package org.obrazac.engine.formulas;

import java.math.BigDecimal;
import java.util.IdentityHashMap;
import java.util.IntSummaryStatistics;
import java.util.Optional;
import org.obrazac.core.Decimals;
import org.obrazac.result.Expression;
import org.obrazac.result.Operation;
import org.obrazac.result.ResultCell;

/** To how many decimals a formula is rounded. An exact result has as many as its inputs can give, though its value today may need fewer. */
final class ExactDecimals {
    private static final int INEXACT = Integer.MIN_VALUE / 4;
    private static final int OF_INPUTS = 2;
    private static final int MOST = 9;

    private final IdentityHashMap<ResultCell, Integer> known = new IdentityHashMap<>();

    /** Call it for the results in the order of computing. */
    int of(ResultCell result) {
        Integer decimals = known.get(result);
        if (decimals == null) {
            Expression how = result.inFormulas();
            int own = Math.max(0, result.number().scale());
            // Until it is known, so that an expression which leads back to it ends.
            known.put(result, own);
            decimals = how == null || result.isRounded() || !Decimals.same(how.number(), result.number())
                    ? own
                    : Math.max(own, of(how).orElse(own));
            known.put(result, decimals);
        }
        return decimals;
    }

    /** Empty where it does not end. */
    Optional<Integer> of(Expression expression) {
        int decimals = count(expression);
        return decimals <= INEXACT / 2 || decimals > MOST ? Optional.empty() : Optional.of(Math.max(0, decimals));
    }

    private int count(Expression expression) {
        if (expression instanceof ResultCell result) {
            return result.angle() == null ? of(result) : INEXACT;
        } else if (expression instanceof Expression.Constant constant) {
            return Math.max(0, constant.number().stripTrailingZeros().scale());
        } else if (expression instanceof Expression.Source source) {
            return Math.max(OF_INPUTS, source.number().scale());
        } else if (expression instanceof Expression.Rounded rounded) {
            return rounded.decimals();
        } else if (expression instanceof Expression.Share share) {
            return share.of().step().scale();
        } else if (expression instanceof Expression.Shifted shifted) {
            return count(shifted.of()) - shifted.places();
        } else if (expression instanceof Expression.Product product) {
            return Math.max(INEXACT, count(product.one()) + count(product.other()));
        } else if (expression instanceof Expression.Quotient half) {
            return half.divisor().equals(Expression.constant(BigDecimal.valueOf(2)))
                    ? count(half.dividend()) + 1
                    : INEXACT;
        }
        boolean keepsDigits = expression instanceof Expression.Sum
                || expression instanceof Expression.Difference
                || (expression instanceof Expression.Call call && call.operation() == Operation.ABS);
        IntSummaryStatistics ofParts =
                expression.parts().stream().mapToInt(this::count).summaryStatistics();
        return !keepsDigits || ofParts.getMin() <= INEXACT / 2 ? INEXACT : Math.max(0, ofParts.getMax());
    }
}
