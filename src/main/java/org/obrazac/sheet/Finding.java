package org.obrazac.sheet;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.obrazac.text.Message;
import org.obrazac.text.Records;

/**
 * Something that the user must be told. Its code is its message's key.
 *
 * @param cell null where it concerns no one cell
 */
public record Finding(
        Severity severity,
        Message message,
        @Nullable CellRef cell,
        @Nullable Amendment amendment) {
    public Finding(Severity severity, Message message, @Nullable CellRef cell) {
        this(severity, message, cell, null);
    }

    /**
     * In an audit, what stands in the cell and what should.
     *
     * @param typed null where the cell is empty
     * @param kind what is wrong with the cell's formula, and {@code formula} what that should be; null for a typed value
     */
    public record Amendment(
            @Nullable BigDecimal typed,
            BigDecimal suggested,
            @Nullable String kind,
            @Nullable String formula) {
        public Amendment(@Nullable BigDecimal typed, BigDecimal suggested) {
            this(typed, suggested, null, null);
        }
    }

    /** From the gravest to the least. */
    public enum Severity {
        /** The input cannot be used, and nothing is written. */
        REFUSAL,
        /** A control or a limit fails. */
        ERROR,
        WARNING,
        NOTE;

        /** The name that users see: a refusal is an error to them. */
        public String label() {
            return Records.nameOf(this == REFUSAL ? ERROR : this);
        }
    }
}
