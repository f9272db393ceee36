package org.obrazac.engine.formulas;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.result.Apportionment;
import org.obrazac.result.Expression;
import org.obrazac.text.messages.FillingMessages;

/**
 * The formulas by which a misclosure is shared out in whole steps. Each share is rounded down, and the steps that are left go to the largest
 * remainders, and among equal ones to the earlier. All of that is worked in whole numbers, which a spreadsheet has exactly.
 */
final class ShareFormulas {
    /** The weights are lengths or areas, and are counted in units of this decimal. */
    private static final int WEIGHT_DECIMALS = 4;

    private final Apportionment shared;
    private final BiFunction<Expression, Slot, Term> terms;
    private final Slot units;
    private final List<Slot> remainders = new ArrayList<>();
    private @Nullable Slot threshold;

    ShareFormulas(Apportionment shared, Slots slots, BiFunction<Expression, Slot, Term> terms) {
        this.shared = shared;
        this.terms = terms;
        BigDecimal steps = shared.total().number().divide(shared.step(), 0, RoundingMode.HALF_UP);
        units = slots.addWorking(
                FillingMessages.WORKINGS_UNITS,
                null,
                steps,
                1,
                slot -> terms.apply(shared.total(), slot)
                        .in(shared.step().doubleValue())
                        .rounded(0)
                        .text());
        if (!(shared.whole() instanceof Expression.Constant)) {
            addRemainders(steps.abs(), slots);
        }
    }

    /** A fraction that falls from row to row is added to each remainder, so that no two are equal. */
    private void addRemainders(BigDecimal steps, Slots slots) {
        int count = shared.weights().size();
        int places = Integer.toString(count).length();
        BigDecimal whole = counted(shared.whole());
        List<BigDecimal> values = new ArrayList<>();
        for (Expression weight : shared.weights()) {
            BigDecimal fraction = BigDecimal.valueOf((long) count - values.size(), places);
            values.add(steps.multiply(counted(weight)).remainder(whole).add(fraction));
            remainders.add(slots.addWorking(
                    FillingMessages.WORKINGS_REMAINDER,
                    null,
                    values.get(values.size() - 1),
                    1,
                    slot -> "MOD(" + product(weight, slot) + "," + counted(shared.whole(), slot) + ")+"
                            + fraction.toPlainString()));
        }
        int left = Decimals.sum(values, value -> value.setScale(0, RoundingMode.DOWN))
                .divide(whole, 0, RoundingMode.HALF_UP)
                .intValue();
        BigDecimal least = left == 0
                ? whole
                : values.stream().sorted(Comparator.reverseOrder()).toList().get(left - 1);
        threshold = slots.addWorking(FillingMessages.WORKINGS_THRESHOLD, null, least, 1, slot -> {
            remainders.forEach(remainder -> remainder.readBy(slot));
            String all = remainders.get(0).ref().a1() + ":"
                    + remainders.get(count - 1).ref().a1();
            return "IF(MAX(%1$s)<1,%2$s,LARGE(%1$s,ROUND(SUMPRODUCT(INT(%1$s))/%2$s,0)))"
                    .formatted(all, counted(shared.whole(), slot));
        });
    }

    private static BigDecimal counted(Expression weight) {
        return Decimals.round(weight.number().movePointRight(WEIGHT_DECIMALS), 0);
    }

    private String counted(Expression weight, Slot reader) {
        return terms.apply(weight, reader)
                .in(Math.pow(10, -WEIGHT_DECIMALS))
                .rounded(0)
                .text();
    }

    private String product(Expression weight, Slot reader) {
        return "ABS(" + units.readBy(reader) + ")*" + counted(weight, reader);
    }

    Term share(int index, Slot reader) {
        String all = units.readBy(reader);
        int count = shared.weights().size();
        String size = threshold == null
                ? "INT((ABS(" + all + ")+" + (count - 1 - index) + ")/" + count + ")"
                : "(INT(" + product(shared.weights().get(index), reader) + "/" + counted(shared.whole(), reader) + ")+("
                        + remainders.get(index).readBy(reader) + ">=" + threshold.readBy(reader) + "))";
        return new Term("SIGN(" + all + ")*" + size, Term.PRODUCT, shared.step().doubleValue());
    }
}
