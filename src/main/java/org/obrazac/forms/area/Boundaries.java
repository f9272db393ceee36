package org.obrazac.forms.area;

import static org.obrazac.result.ResultColumn.named;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_ARC;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_NEW_CORNER;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_REMARK;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_TO;
import static org.obrazac.text.messages.StateMessages.STATE_FRONT;
import static org.obrazac.text.messages.StateMessages.STATE_PARCEL_WITH_AREA;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.obrazac.core.Decimals;
import org.obrazac.core.Point;
import org.obrazac.core.area.LengthUnit;
import org.obrazac.core.area.Ring;
import org.obrazac.engine.columns.Precision;
import org.obrazac.engine.output.CommonResults;
import org.obrazac.forms.area.read.AreaTables;
import org.obrazac.report.Listing;
import org.obrazac.result.Expression;
import org.obrazac.result.ResultColumn;
import org.obrazac.result.ResultRow;
import org.obrazac.result.ResultTable;
import org.obrazac.text.Message;
import org.obrazac.text.Records;
import org.obrazac.text.Text;

/** A parcel's corners, each with the length of the side that leaves it. */
final class Boundaries {
    private static final ResultColumn FINAL_AREA = named("finalArea");
    private static final ResultColumn FINAL_UNITS = named("finalUnits");
    private static final ResultColumn CORNERS = named("corners");
    private static final ResultColumn LENGTH = named("length").decimals(2);
    private static final ResultColumn REMARK = named("remark", DIVISION_REMARK);

    private Boundaries() {}

    static ResultRow of(Lot lot, Predicate<Point> isNew) {
        return of(lot, lot.row().get(AreaResults.AREA), isNew);
    }

    static ResultRow of(Lot lot, Expression area, Predicate<Point> isNew) {
        List<ResultRow> corners = new ArrayList<>();
        for (Ring ring : lot.shape().boundary()) {
            List<Point> points = ring.points();
            for (int i = 0; i < points.size(); i++) {
                Point corner = points.get(i);
                List<Text> remarks = new ArrayList<>();
                if (ring.kind() == Ring.Kind.HOLE) {
                    remarks.add(AreaTables.HOLE);
                }
                if (isNew.test(corner)) {
                    remarks.add(Message.of(DIVISION_NEW_CORNER));
                }
                ring.arcOver(i)
                        .ifPresent(arc -> remarks.add(
                                Message.of(DIVISION_ARC, Decimals.padded(BigDecimal.valueOf(arc.radius()), 2))));
                corners.add(new ResultRow()
                        .with(CommonResults.POINT, lot.nameOf(corner))
                        .with(CommonResults.Y, shown(corner.y()))
                        .with(CommonResults.X, shown(corner.x()))
                        .with(CommonResults.TO, lot.nameOf(points.get((i + 1) % points.size())))
                        .with(LENGTH, ring.sideLength(i))
                        .with(REMARK, (Text) language -> Text.of(remarks, language)));
            }
        }
        return new ResultRow()
                .with(Balancing.PARCEL, lot.name())
                .with(AreaResults.UNIT, lot.unit())
                .with(AreaResults.AREA, area)
                .with(AreaResults.OTHER_UNITS, lot.row().get(AreaResults.OTHER_UNITS))
                .with(FINAL_AREA.cited(), lot.finalArea())
                .with(FINAL_UNITS, lot.finalUnits())
                .with(CORNERS, corners);
    }

    /** A corner that was converted from the other unit has more decimals than form 25 prints. */
    private static BigDecimal shown(BigDecimal coordinate) {
        return coordinate.scale() < Precision.FULL ? coordinate : Decimals.round(coordinate, 3);
    }

    /** For a sheet, from what {@link #of} gave. */
    static Listing listing(ResultRow parcel) {
        Text title = Message.of(
                STATE_PARCEL_WITH_AREA,
                parcel.get(Balancing.PARCEL).value(),
                parcel.number(FINAL_AREA),
                parcel.get(FINAL_UNITS).value());
        Text unit = Message.named("unit."
                + Records.nameOf((LengthUnit) parcel.get(AreaResults.UNIT).value()));
        ResultTable table = new ResultTable(
                "",
                title,
                CommonResults.POINT,
                CommonResults.Y,
                CommonResults.X,
                CommonResults.TO.headed(DIVISION_TO),
                LENGTH.headed(Message.of(STATE_FRONT, unit)),
                REMARK);
        ((List<?>) parcel.get(CORNERS).value()).forEach(corner -> table.append((ResultRow) corner));
        return table.listing();
    }
}
