package org.obrazac.table.read;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.obrazac.table.account.Account;

/** What a row under a heading was taken for. The names are stored in protocols, and never change. */
public enum RowRole {
    /** Values from which the form computes, the name of a group in a band, or one of the form's own labelled rows. */
    DATA(null),
    /** A row labelled Σ, Ukupno or the like, in a form that fills such rows. */
    TOTAL(null),
    /** It fills only columns that are not read. */
    UNREAD(Account.Reason.UNREAD),
    NOTE(Account.Reason.NOTE),
    /** A sum that the form does not define, or one carried to the next page. */
    OTHER_TOTAL(Account.Reason.TOTAL),
    STRUCK(Account.Reason.STRUCK),
    COLUMN_NUMBERS(Account.Reason.COLUMN_NUMBERS),
    /** It stands under a note or a small table that ended the table. */
    BELOW(Account.Reason.BELOW),
    /** It is no row of the table: an empty one, or one beyond it. */
    NONE(null);

    private final Account.@Nullable Reason reason;

    RowRole(Account.@Nullable Reason reason) {
        this.reason = reason;
    }

    /** Why such a row is left out; empty where it is not. */
    public Optional<Account.Reason> reason() {
        return Optional.ofNullable(reason);
    }
}
