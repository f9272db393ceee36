package org.obrazac.engine.audit;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Book;
import org.obrazac.text.Message;
import org.obrazac.text.Text;
import org.obrazac.text.messages.AuditMessages;

/**
 * A change of the inputs after which more of the typed figures are right.
 *
 * @param right what the input should be; null where its whole row was left out of the person's work
 * @param book the workbook with that change
 */
record Explanation(Input input, @Nullable BigDecimal right, Slip slip, Book book, Comparison after) {
    /** A little more than the same slip in a computed figure, which is the simpler thing to believe. */
    double cost() {
        return after.cost()
                + (slip == Slip.UNKNOWN ? 1.8 : 1.1)
                - (right != null && input.wouldBeUsual(right) ? 0.25 : 0);
    }

    /** Whether a usual slip leaves nothing at all to be explained. */
    boolean isWhole() {
        return slip != Slip.UNKNOWN && after.cost() == 0;
    }

    /** Whether it is a usual slip, and so is whatever remains. */
    boolean leavesOnlyUsualSlips() {
        return slip != Slip.UNKNOWN && after.hasOnlyUsualSlips();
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
