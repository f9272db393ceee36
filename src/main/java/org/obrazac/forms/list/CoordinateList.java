package org.obrazac.forms.list;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.obrazac.core.Point;
import org.obrazac.engine.Form;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.engine.points.KnownPoint;
import org.obrazac.engine.points.Plausibility;
import org.obrazac.engine.points.PointEntry;
import org.obrazac.result.ResultColumn;
import org.obrazac.result.ResultRow;
import org.obrazac.table.Column;
import org.obrazac.table.TableType;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Table;
import org.obrazac.text.Message;
import org.obrazac.text.messages.AreaMessages;

/** Form 25: the given points, which every other form may name without typing their coordinates. */
public final class CoordinateList extends Form {
    static final Column HEIGHT = CommonColumns.HEIGHT.onlyPrinted().hint(AreaMessages.HINT_HEIGHT);

    private static final TableType TYPE = TableType.named("coordinates")
            .numbered(25)
            .required(
                    CommonColumns.POINT.hint(AreaMessages.HINT_POINT),
                    CommonColumns.Y.hint(AreaMessages.HINT_Y),
                    CommonColumns.X.hint(AreaMessages.HINT_X))
            .optional(HEIGHT, CommonColumns.CODE.incidental(), CommonColumns.REMARK.hint(AreaMessages.HINT_REMARK))
            .statedInRows(CommonColumns.POINT, CommonColumns.Y, CommonColumns.X, HEIGHT)
            .pinnedBy(ListReading::pins)
            .readBy(ListReading::decide)
            .onlyListing()
            .keepingHvats();

    public CoordinateList() {
        super(TYPE);
    }

    @Override
    public void read(FormContext context) {
        for (Table table : context.contents().tables(TYPE)) {
            List<KnownPoint> listed = new ArrayList<>();
            for (Row row : table.rows()) {
                if (row.is(ListReading.WAITING)) {
                    context.schedule().finish(() -> fill(row, context));
                    continue;
                }
                if (row.is(ListReading.APPROXIMATE)) {
                    context.findings()
                            .note(
                                    row.ref(CommonColumns.POINT),
                                    AreaMessages.POINT_ONLY_APPROXIMATE,
                                    row.field(CommonColumns.POINT).cell().shown());
                    continue;
                }
                BigDecimal height = row.number(HEIGHT);
                String name = row.name(CommonColumns.POINT);
                if (height != null && name != null) {
                    context.points().heights().addGiven(name, height, row.ref(HEIGHT), context.findings());
                    // A benchmark needs no position.
                    if (!row.has(CommonColumns.Y) && !row.has(CommonColumns.X)) {
                        continue;
                    }
                }
                PointEntry entry = PointEntry.readGiven(row);
                listed.add(new KnownPoint(
                        entry.name(),
                        entry.position(context.points()),
                        row,
                        Message.of(AreaMessages.LIST_GIVEN),
                        false));
            }
            listed.forEach(context.points()::add);
            if (!context.findings().refused()) {
                Plausibility.checkList(listed);
            }
        }
        context.schedule().finish(() -> ListResults.write(context));
    }

    /** A point that nothing has determined lacks its coordinates after all. */
    private static void fill(Row row, FormContext context) {
        String name = row.field(CommonColumns.POINT).cell().shown();
        if (!context.points().isListed(name)) {
            PointEntry.readGiven(row);
            return;
        }
        Point position = context.points().get(name).asReadBy(row.table()).position();
        ResultRow result = context.results().row(row);
        result.put(
                ResultColumn.filling(CommonColumns.Y),
                context.results().coordinate(name, CommonColumns.Y, position.y()));
        result.put(
                ResultColumn.filling(CommonColumns.X),
                context.results().coordinate(name, CommonColumns.X, position.x()));
    }
}
