package org.obrazac.engine.audit;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.text.Message;
import org.obrazac.text.Text;
import org.obrazac.text.messages.AuditMessages;

/**
 * A change of the inputs after which more of the typed figures are right.
 *
 * @param right what the input should be; null where its whole row was left out of the person's work
 * @param cells the workbook's cells with that change
 * @param mended the slips that it does away with
 * @param left how many of the figures that it bears on are wrong even so
 * @param saved what the slips that it mends cost, less those that it makes
 * @param misfit how far those figures then are from what they should be, in units of their last places
 */
record Suspicion(
        TypedInput input,
        @Nullable BigDecimal right,
        Slip slip,
        Map<CellRef, Cell> cells,
        Set<CellRef> mended,
        int left,
        double saved,
        double misfit) {
    /** The likeliest first. */
    static final Comparator<Suspicion> ORDER = Comparator.<Suspicion>comparingLong(
                    suspicion -> -Math.round(100 * suspicion.gain()))
            .thenComparingDouble(Suspicion::misfit);

    /** One that gains only this much less than the best is named as its rival. */
    static final double RIVAL = 0.55;

    /** A little more than the same slip in a computed figure, which is the simpler thing to believe. */
    double cost() {
        return slip.cost() + (slip == Slip.UNKNOWN ? 0.2 : 0.1) - (isUsualValue() ? 0.25 : 0);
    }

    Suspicion with(BigDecimal other) {
        return new Suspicion(input, other, input.slipFrom(other), cells, mended, left, saved, misfit);
    }

    double gain() {
        return saved - cost();
    }

    boolean isUsualValue() {
        return right != null && input.wouldBeUsual(right);
    }

    /** Whether a usual slip explains all that the input bears on, which is several figures. */
    boolean isWhole() {
        return slip != Slip.UNKNOWN && left == 0 && mended.size() > 1;
    }

    boolean isRivalOf(Suspicion best) {
        return !input.equals(best.input) && gain() >= best.gain() - RIVAL && mended.equals(best.mended);
    }

    Text words() {
        if (right == null) {
            return Message.of(AuditMessages.AUDIT_ROW_SKIPPED, input.ref().row() + 1);
        }
        return Message.of(
                AuditMessages.AUDIT_INPUT,
                input.notation().text(input.value()),
                input.notation().text(right),
                slip.words());
    }
}
