package org.obrazac.result;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Shares;

/** A misclosure that is shared out in whole steps, as {@link Shares} does it. Each is equal only to itself. */
public final class Apportionment {
    private final Expression total;
    private final List<? extends Expression> weights;
    private final Expression whole;
    private final BigDecimal step;
    private @Nullable List<BigDecimal> shares;

    /**
     * Shares in proportion.
     *
     * @param whole the sum of the weights, as a result of its own
     */
    public Apportionment(Expression total, List<? extends Expression> weights, Expression whole, BigDecimal step) {
        this.total = total;
        this.weights = weights;
        this.whole = whole;
        this.step = step;
    }

    public static Apportionment equally(Expression total, int count, BigDecimal step) {
        return new Apportionment(
                total,
                Collections.nCopies(count, Expression.constant(BigDecimal.ONE)),
                Expression.constant(BigDecimal.valueOf(count)),
                step);
    }

    public Expression share(int index) {
        return new Expression.Share(this, index);
    }

    public Expression total() {
        return total;
    }

    public List<? extends Expression> weights() {
        return weights;
    }

    public Expression whole() {
        return whole;
    }

    public BigDecimal step() {
        return step;
    }

    /** Before it is brought to a whole number of steps. */
    Expression exactShare(int index) {
        return total.times(weights.get(index)).over(whole);
    }

    BigDecimal number(int index) {
        if (shares == null) {
            shares = Shares.of(
                    total.number().divide(step, 0, RoundingMode.HALF_UP).multiply(step),
                    weights.stream().map(Expression::number).toList(),
                    step);
        }
        return shares.get(index);
    }
}
