package org.obrazac.forms.book;

import static org.obrazac.result.Expression.constant;
import static org.obrazac.result.Expression.hypotenuse;
import static org.obrazac.result.Expression.solved;
import static org.obrazac.result.ResultColumn.named;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.obrazac.core.Angles;
import org.obrazac.core.Decimals;
import org.obrazac.core.book.Position;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.engine.points.Plausibility;
import org.obrazac.engine.rows.FormRow;
import org.obrazac.engine.rows.RowForm;
import org.obrazac.result.Expression;
import org.obrazac.result.ResultCell;
import org.obrazac.result.ResultColumn;
import org.obrazac.table.Column;
import org.obrazac.table.Quantity;
import org.obrazac.table.SettingType;
import org.obrazac.table.TableType;
import org.obrazac.text.messages.BookMessages;
import org.obrazac.text.messages.DetailMessages;
import org.obrazac.text.messages.JobMessages;

/** A setting-out list: the direction and the length from a station to each named point. */
public final class SettingOut extends RowForm {
    private static final Column STATION = CommonColumns.STATION.hint(BookMessages.HINT_STAKE_STATION);
    private static final Column BACKSIGHT =
            Column.input("backsight", Quantity.NAME).startsGroup().hint(BookMessages.HINT_BACKSIGHT);
    private static final Column POINT = CommonColumns.POINT.hint(DetailMessages.HINT_KNOWN_POINT);
    private static final Column DIRECTION = CommonColumns.DIRECTION.computed().hint(JobMessages.HINT_COMPUTED);
    private static final Column BEARING = CommonColumns.BEARING.computed().hint(JobMessages.HINT_COMPUTED);
    private static final Column LENGTH = CommonColumns.LENGTH.computed().hint(JobMessages.HINT_COMPUTED);

    private static final ResultColumn FACTOR = named("factor", BookMessages.STAKE_FACTOR);

    public SettingOut() {
        super(
                TableType.named("setting-out")
                        .required(STATION, BACKSIGHT, POINT)
                        .optional(DIRECTION, LENGTH, BEARING)
                        .settings(SettingType.ANGLE_UNIT)
                        .settingsOnlyWithTable(BookTable.REDUCTION, BookTable.MEAN_HEIGHT, BookTable.SCALE),
                new Wording(
                        "settingOut",
                        BookMessages.STAKE_TITLE,
                        BookMessages.STAKE_FORMULAS,
                        BookMessages.STAKE_CONTROL));
    }

    @Override
    protected List<Column> knownPoints() {
        return List.of(STATION, BACKSIGHT, POINT);
    }

    @Override
    protected List<ResultColumn> workings() {
        return List.of(FACTOR);
    }

    @Override
    protected void compute(FormRow row) {
        Position station = Position.of(row.point(STATION).positionInMetres());
        Position backsight = Position.of(row.point(BACKSIGHT).positionInMetres());
        Position point = Position.of(row.point(POINT).positionInMetres());
        Plausibility.checkPoints(knownPoints().stream().map(row::point).toList());
        if (station.equals(backsight) || station.equals(point)) {
            Column same = station.equals(point) ? POINT : BACKSIGHT;
            row.findings()
                    .refuse(row.source().ref(same), DetailMessages.ENDS_COINCIDE, row.name(STATION), row.name(same));
            return;
        }
        FormContext context = row.context();
        List<Double> heights = Stream.of(STATION, POINT)
                .flatMap(column -> context.points().heights().get(row.name(column)).stream())
                .map(height -> height.value().doubleValue())
                .toList();
        BookSettings settings = BookSettings.read(context);
        double factor = Reduction.of(settings, context)
                .flatMap(reduction -> reduction.along(List.of(station, point), heights, row.findings()))
                .map(Reduction.Factor::whole)
                .orElse(settings.scale());
        Expression dy = solved(point.y()).minus(solved(station.y()));
        Expression dx = solved(point.x()).minus(solved(station.x()));
        Expression bearing = Expression.bearing(dy, dx);
        double toBacksight = station.bearingTo(backsight);
        ResultCell direction = row.put(
                DIRECTION,
                Angles.positive(station.bearingTo(point) - toBacksight),
                bearing.minus(solved(toBacksight)).withinTurn());
        BigDecimal length = row.put(
                        LENGTH,
                        station.distanceTo(point) / factor,
                        hypotenuse(dy, dx).over(constant(factor)))
                .number();
        row.put(BEARING, station.bearingTo(point), bearing);
        row.show(FACTOR, Decimals.round(factor, 7));
        Position reached =
                station.toward(toBacksight + direction.number().doubleValue(), length.doubleValue() * factor);
        double rounding = length.ulp().doubleValue()
                + length.doubleValue() * row.format(DIRECTION).step().doubleValue() / Angles.RHO;
        row.check(reached.distanceTo(point) <= rounding);
    }
}
