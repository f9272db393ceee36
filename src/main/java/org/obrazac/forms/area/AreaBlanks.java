package org.obrazac.forms.area;

import java.util.List;
import org.obrazac.engine.CommonColumns;
import org.obrazac.text.Message;
import org.obrazac.text.messages.AreaMessages;
import org.obrazac.workbook.Blank;
import org.obrazac.workbook.Blank.Slot;

/** The empty sheets for figures, control groups and the recapitulation. */
final class AreaBlanks {
    private AreaBlanks() {}

    static List<Blank> all() {
        Slot unit = Slot.choice(AreaTables.UNIT, AreaMessages.HINT_LENGTH_UNIT, AreaTables.METRE, AreaTables.HVAT);
        Slot group = Slot.text(AreaTables.GROUP, AreaMessages.HINT_GROUP);
        Slot point = Slot.text(CommonColumns.POINT, AreaMessages.HINT_POINT);
        Slot y = Slot.number(CommonColumns.Y, AreaMessages.HINT_Y_OR_LISTED);
        Slot x = Slot.number(CommonColumns.X, AreaMessages.HINT_X_OR_LISTED);
        return List.of(
                new Blank(
                        "areas",
                        AreaTables.PARCELS.name(),
                        List.of(unit),
                        List.of(
                                Slot.text(AreaTables.PARCEL, AreaMessages.HINT_FIGURE),
                                Slot.choice(
                                        AreaTables.PART,
                                        AreaMessages.HINT_PART,
                                        AreaTables.HOLE,
                                        AreaTables.ADDITION,
                                        AreaTables.DEDUCTION),
                                point,
                                y,
                                x,
                                Slot.number(AreaTables.RADIUS, AreaMessages.HINT_RADIUS))),
                new Blank(
                        "control-group",
                        Message.of(AreaMessages.BLANK_CONTROL_GROUP_TITLE),
                        List.of(
                                group,
                                Slot.text(AreaTables.MEMBERS, AreaMessages.HINT_MEMBERS),
                                Slot.count(AreaTables.PAGE_SIZE, AreaMessages.HINT_PAGE_SIZE),
                                unit),
                        List.of(point, y, x)),
                new Blank(
                        "recapitulation",
                        AreaTables.RECAPITULATION.name(),
                        List.of(group),
                        List.of(
                                Slot.text(AreaTables.PAGE, AreaMessages.HINT_PAGE),
                                Slot.text(AreaTables.ON_Y, AreaMessages.HINT_PAGE_SUM),
                                Slot.text(AreaTables.ON_X, AreaMessages.HINT_PAGE_SUM),
                                Slot.text(AreaTables.SUBGROUP, AreaMessages.HINT_PAGE_SUM))));
    }
}
