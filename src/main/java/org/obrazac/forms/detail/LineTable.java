package org.obrazac.forms.detail;

import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.engine.limits.LinearLimit;
import org.obrazac.table.Column;
import org.obrazac.table.Qualifier;
import org.obrazac.table.Quantity;
import org.obrazac.table.SettingType;
import org.obrazac.table.TableType;
import org.obrazac.table.Term;
import org.obrazac.text.messages.AreaMessages;
import org.obrazac.text.messages.DetailMessages;

/** The columns and settings of form 22. */
final class LineTable {
    static final Column DISTANCE = Column.input("chainage", Quantity.LENGTH).hint(DetailMessages.HINT_LINE_DISTANCE);
    static final Column OFFSET = Column.input("offset", Quantity.LENGTH)
            .accepting(Qualifier.LEFT, Qualifier.RIGHT)
            .hint(DetailMessages.HINT_LINE_OFFSET);

    /** For offsets that are typed without a sign. */
    static final Column SIDE =
            Column.input("side", Quantity.KEYWORD).choices(Qualifier.LEFT.term(), Qualifier.RIGHT.term());

    static final SettingType LINE = SettingType.of("line", Quantity.NAME, DetailMessages.HINT_LINE);

    /** The ends and the taped length of a line whose rows are its new points alone. */
    static final SettingType START = SettingType.of("lineStart", Quantity.NAME, null);

    static final SettingType END = SettingType.of("lineEnd", Quantity.NAME, null);
    static final SettingType TAPED =
            SettingType.captionOf(Column.input("tapedLength", Quantity.LENGTH).usually(1, 900));

    static final TableType TYPE = TableType.named("lines")
            .numbered(22)
            .required(CommonColumns.POINT.hint(AreaMessages.HINT_POINT), DISTANCE, OFFSET)
            .optional(
                    SIDE,
                    CommonColumns.DY,
                    CommonColumns.DX,
                    CommonColumns.Y.orComputed().hint(DetailMessages.HINT_LINE_COORDINATE),
                    CommonColumns.X.orComputed().hint(DetailMessages.HINT_LINE_COORDINATE))
            .settings(LINE, LinearLimit.SETTING)
            .captions(START, END, TAPED)
            // Apscisa and Ordinata alone, under no line's name, are the coordinates of form 25.
            .recognisedIf(table -> table.has(CommonColumns.Y)
                    || table.own().get(LINE).isPresent()
                    || !(table.heading().has(CommonColumns.X) && table.heading().has(CommonColumns.Y)));

    /** Where all points lie on the line itself, an office leaves out the offsets. Only its title tells that from a list with chainages. */
    static final TableType WITHOUT_OFFSETS = TableType.named("line-points")
            .required(CommonColumns.POINT, DISTANCE, CommonColumns.Y.orComputed(), CommonColumns.X.orComputed())
            .settings(LINE, LinearLimit.SETTING)
            .captions(START, END, TAPED)
            .recognisedIf(
                    table -> !table.heading().has(OFFSET) && table.titles().mention(Term.named("title.onLine")));

    private LineTable() {}
}
