package org.obrazac.forms.list;

import java.util.List;
import org.obrazac.engine.CommonColumns;
import org.obrazac.engine.Form;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.KnownPoint;
import org.obrazac.engine.PointEntry;
import org.obrazac.table.Row;
import org.obrazac.table.Table;
import org.obrazac.table.TableType;
import org.obrazac.table.Term;
import org.obrazac.text.Message;
import org.obrazac.text.messages.AreaMessages;
import org.obrazac.workbook.Blank;
import org.obrazac.workbook.Blank.Slot;

/** Form 25: the given points, which every other form may name without typing their coordinates. */
public final class CoordinateList extends Form {
    static final Term HEIGHT = Term.of("H|Visina|Višina|Kota|Nadmorska visina|~Z", "H|Height|Elevation");
    private static final Term NAME = Term.of(
            "Списак координата|Obrazac 25|Obrazac br. 25|Trigonometrijski obrazac br. 25|Popis koordinata|Seznam koordinat|Koordinate",
            "Coordinate list|Form 25|Coordinates");
    private static final TableType LAYOUT = new TableType(
            NAME,
            List.of(CommonColumns.POINT, CommonColumns.Y, CommonColumns.X),
            List.of(HEIGHT, CommonColumns.REMARK),
            List.of());

    public CoordinateList() {
        super(List.of(LAYOUT), List.of(blank()));
    }

    private static Blank blank() {
        return new Blank(
                "coordinates",
                NAME,
                List.of(),
                List.of(
                        Slot.text(CommonColumns.POINT, AreaMessages.HINT_POINT),
                        Slot.number(CommonColumns.Y, AreaMessages.HINT_Y),
                        Slot.number(CommonColumns.X, AreaMessages.HINT_X),
                        Slot.number(HEIGHT, AreaMessages.HINT_HEIGHT),
                        Slot.text(CommonColumns.REMARK, AreaMessages.HINT_REMARK)));
    }

    @Override
    public void read(FormContext context) {
        for (Table table : context.contents().tables(LAYOUT)) {
            for (Row row : table.rows()) {
                PointEntry entry = PointEntry.readGiven(row);
                row.number(HEIGHT);
                context.points()
                        .add(new KnownPoint(
                                entry.name(),
                                entry.position(context.points()),
                                row,
                                Message.of(AreaMessages.LIST_GIVEN),
                                false));
            }
        }
        context.schedule().finish(() -> ListReport.write(context));
    }
}
