package org.obrazac.workbook.blank;

import java.util.List;
import java.util.Objects;
import org.obrazac.sheet.Content;
import org.obrazac.table.Column;
import org.obrazac.table.Quantity;
import org.obrazac.table.SettingType;
import org.obrazac.table.Term;
import org.obrazac.text.Language;
import org.obrazac.text.Message;
import org.obrazac.text.MessageKey;
import org.obrazac.text.messages.JobMessages;

/**
 * What may be typed into a cell of a form.
 *
 * @param choices the words offered where the kind is {@link Kind#CHOICE}
 * @param hint shows while the cell is selected
 */
record AllowedEntry(Kind kind, List<String> choices, String hint) {
    enum Kind {
        /** Anything; the cell is formatted as text, so that 1/2 does not become a date. */
        TEXT,
        NUMBER,
        POSITIVE,
        COUNT,
        CHOICE
    }

    /** An angle is typed as text, and so is a sum of products, which may be a complement that begins with x. */
    static AllowedEntry of(Column column, MessageKey hint, Language language) {
        Quantity quantity = column.quantity();
        boolean text =
                !quantity.isNumeric() || (column.isRead() && (quantity == Quantity.ANGLE || quantity == Quantity.AREA));
        Kind kind = text ? Kind.TEXT : column.isPositive() && column.isRead() ? Kind.POSITIVE : Kind.NUMBER;
        return of(kind, column.choices(), hint, language);
    }

    static AllowedEntry of(SettingType setting, Language language) {
        Quantity quantity = setting.quantity();
        Kind kind = quantity == Quantity.COUNT
                ? Kind.COUNT
                : !quantity.isNumeric() ? Kind.TEXT : setting.cells() > 1 ? Kind.NUMBER : Kind.POSITIVE;
        return of(
                kind, setting.choices(), Objects.requireNonNullElse(setting.hint(), JobMessages.HINT_COVER), language);
    }

    private static AllowedEntry of(Kind kind, List<Term> choices, MessageKey hint, Language language) {
        return new AllowedEntry(
                choices.isEmpty() ? kind : Kind.CHOICE,
                choices.stream().map(choice -> choice.in(language)).toList(),
                Message.of(hint).in(language));
    }

    /** An empty cell in the format that keeps what is typed. */
    Content empty() {
        return new Content(null, "", kind == Kind.TEXT ? Content.TEXT : Content.GENERAL);
    }
}
