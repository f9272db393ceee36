package org.obrazac.table;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.obrazac.text.MessageKey;
import org.obrazac.text.messages.AreaMessages;
import org.obrazac.text.messages.SheetMessages;
import org.obrazac.text.messages.TableMessages;

/**
 * A setting of a form: a label with its value beside it.
 *
 * @param id in layouts, and its key in the files of words
 * @param hint shows in the blank form while its cell is selected; null for one that the blank form lacks
 * @param cells how many cells its value may take
 * @param usual settles a text such as 1.550; null where its size tells nothing
 */
public record SettingType(
        String id,
        Quantity quantity,
        Scope scope,
        @Nullable MessageKey hint,
        List<Term> choices,
        int cells,
        @Nullable UsualRange usual)
        implements Worded {
    public static final SettingType ANGLE_UNIT =
            choice("angleUnit", SheetMessages.HINT_ANGLE_UNIT, Unit.DMMSS.term(), Unit.DEG.term(), Unit.GON.term());
    public static final SettingType LENGTH_UNIT =
            choice("lengthUnit", AreaMessages.HINT_LENGTH_UNIT, Unit.M.term(), Unit.HVAT.term());

    /** Lists the values that stopped a job, and that the office has checked. */
    public static final SettingType CONFIRMED = of("confirmed", Quantity.TEXT, TableMessages.HINT_CONFIRMED)
            .forWorkbook()
            .list();

    /** Which tables a setting is for. */
    public enum Scope {
        /** The table under it alone, which it names or numbers. */
        TABLE,
        /** The tables under it on its sheet; from a cover sheet, all. */
        BELOW,
        /** The whole job, wherever it stands. */
        WORKBOOK
    }

    public static SettingType of(String id, Quantity quantity, @Nullable MessageKey hint) {
        return new SettingType(
                id, quantity, quantity == Quantity.NAME ? Scope.TABLE : Scope.BELOW, hint, List.of(), 1, null);
    }

    public static SettingType choice(String id, MessageKey hint, Term... choices) {
        return new SettingType(id, Quantity.KEYWORD, Scope.BELOW, hint, List.of(choices), 1, null);
    }

    /** The value of a column where it is stated once for all rows, as in Stanica: P10 over a field book. */
    public static SettingType captionOf(Column column) {
        return new SettingType(
                column.term().key(),
                column.quantity(),
                Scope.TABLE,
                null,
                List.of(),
                1,
                column.usualRange().orElse(null));
    }

    /** A labelled number of this size that nothing has read stops the job, since it is probably meant as this setting. */
    public SettingType usually(double least, double most) {
        return new SettingType(id, quantity, scope, hint, choices, cells, new UsualRange(least, most));
    }

    public SettingType forTable() {
        return new SettingType(id, quantity, Scope.TABLE, hint, choices, cells, usual);
    }

    public SettingType forWorkbook() {
        return new SettingType(id, quantity, Scope.WORKBOOK, hint, choices, cells, usual);
    }

    public SettingType cells(int count) {
        return new SettingType(id, quantity, scope, hint, choices, count, usual);
    }

    /** With any number of values. */
    public SettingType list() {
        return cells(Integer.MAX_VALUE);
    }

    public SettingType hint(MessageKey other) {
        return new SettingType(id, quantity, scope, other, choices, cells, usual);
    }

    @Override
    public Term term() {
        return Term.named(id);
    }

    /** Whether overlooking it could change a result, and not only a name or the cover. */
    public boolean bearsOnResult() {
        return scope != Scope.TABLE && quantity != Quantity.TEXT;
    }

    /** The unit in which forms get its numbers. A number without a unit counts as metres. */
    public Unit wantedUnit() {
        return quantity.units().isEmpty() ? Unit.M : quantity.units().get(0);
    }
}
