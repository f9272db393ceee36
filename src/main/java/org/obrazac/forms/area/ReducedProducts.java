package org.obrazac.forms.area;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Stream;
import org.obrazac.core.Decimals;
import org.obrazac.engine.trace.TypedValue;

/**
 * Finds the number that a person took off a ring's coordinates before multiplying, without writing it down. The sum of a
 * closed ring's products is the same for any such number.
 */
final class ReducedProducts {
    /** The reduction is tried as each of so many products gives it. */
    private static final int MOST_TRIED = 8;

    /**
     * One typed product.
     *
     * @param differences ours, and the person's own where it is typed
     */
    record Product(BigDecimal coordinate, List<BigDecimal> differences, TypedValue typed) {
        /** Either sign will do here: the signs are judged with the whole sheet. */
        boolean fits(BigDecimal reduction) {
            return differences.stream()
                    .anyMatch(difference -> difference.signum() != 0
                            && coordinate
                                            .subtract(reduction)
                                            .multiply(difference)
                                            .abs()
                                            .subtract(typed.value().abs())
                                            .abs()
                                            .doubleValue()
                                    <= 0.51 * typed.step());
        }

        Stream<BigDecimal> reductions() {
            return differences.stream()
                    .filter(difference -> difference.signum() != 0)
                    .map(difference -> typed.value().divide(difference, MathContext.DECIMAL64))
                    .flatMap(factor -> Stream.of(coordinate.subtract(factor), coordinate.add(factor)))
                    .flatMap(reduction -> Stream.of(
                            Decimals.round(reduction, 0), Decimals.round(reduction, Math.max(2, coordinate.scale()))));
        }
    }

    private ReducedProducts() {}

    /** The number that most products agree on. It takes two different coordinates, since any one fits some number. */
    static BigDecimal reductionOf(List<Product> products) {
        BigDecimal best = BigDecimal.ZERO;
        long most = fitting(products, best).size();
        if (2 * most >= products.size()) {
            return best;
        }
        for (BigDecimal reduction : products.stream()
                .limit(MOST_TRIED)
                .flatMap(Product::reductions)
                .distinct()
                .toList()) {
            List<Product> fitting = fitting(products, reduction);
            if (fitting.size() > most
                    && fitting.stream()
                                    .map(product -> product.coordinate.stripTrailingZeros())
                                    .distinct()
                                    .count()
                            > 1) {
                best = reduction;
                most = fitting.size();
            }
        }
        return best;
    }

    private static List<Product> fitting(List<Product> products, BigDecimal reduction) {
        return products.stream().filter(product -> product.fits(reduction)).toList();
    }
}
