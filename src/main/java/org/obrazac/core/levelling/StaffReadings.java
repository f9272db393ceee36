package org.obrazac.core.levelling;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.obrazac.core.Decimals;

/**
 * The staff readings of one set-up of the level, in metres.
 *
 * @param backs one reading, or two: on two scales, or the first and the last of back, fore, fore, back
 * @param fores as many
 */
public record StaffReadings(List<BigDecimal> backs, List<BigDecimal> fores) {
    /** Back less fore; of two such differences their mean, in which the constant of a second scale cancels. */
    public BigDecimal rise() {
        return backs.size() == 1 ? difference(0) : Decimals.half(difference(0).add(difference(1)));
    }

    /** The first difference less the second; empty where each staff was read once. */
    public Optional<BigDecimal> discrepancy() {
        return backs.size() == 1 ? Optional.empty() : Optional.of(difference(0).subtract(difference(1)));
    }

    private BigDecimal difference(int reading) {
        return backs.get(reading).subtract(fores.get(reading));
    }

    /** Σ back − Σ fore, by the columns of the book, which the sum of the set-ups' differences must equal. */
    public static BigDecimal riseBySums(List<StaffReadings> setUps) {
        BigDecimal first = Decimals.sum(setUps, setUp -> setUp.backs.get(0))
                .subtract(Decimals.sum(setUps, setUp -> setUp.fores.get(0)));
        BigDecimal last = Decimals.sum(setUps, setUp -> setUp.backs.get(setUp.backs.size() - 1))
                .subtract(Decimals.sum(setUps, setUp -> setUp.fores.get(setUp.fores.size() - 1)));
        return Decimals.half(first.add(last));
    }
}
