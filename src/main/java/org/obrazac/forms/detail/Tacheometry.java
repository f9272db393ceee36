package org.obrazac.forms.detail;

import static org.obrazac.result.Expression.hypotenuse;
import static org.obrazac.result.ResultColumn.named;

import java.math.BigDecimal;
import java.util.List;
import org.obrazac.core.detail.StadiaSight;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.engine.rows.FormRow;
import org.obrazac.engine.rows.RowForm;
import org.obrazac.result.Expression;
import org.obrazac.result.ResultCell;
import org.obrazac.result.ResultColumn;
import org.obrazac.table.Column;
import org.obrazac.table.Quantity;
import org.obrazac.table.SettingType;
import org.obrazac.table.TableType;
import org.obrazac.text.messages.AreaMessages;
import org.obrazac.text.messages.DetailMessages;
import org.obrazac.text.messages.JobMessages;

/** Horizontal lengths and height differences from staff intercepts and vertical angles. They are printed to centimetres. */
public final class Tacheometry extends RowForm {
    private static final Column STATION = CommonColumns.STATION.hint(DetailMessages.HINT_STADIA_STATION);
    private static final Column POINT = CommonColumns.POINT.hint(AreaMessages.HINT_POINT);
    private static final Column INTERCEPT =
            Column.input("intercept", Quantity.LENGTH).positive().hint(DetailMessages.HINT_INTERCEPT);
    private static final Column ANGLE = CommonColumns.VERTICAL_ANGLE.hint(DetailMessages.HINT_VERTICAL_ANGLE);
    private static final Column LENGTH = CommonColumns.LENGTH.computed().hint(JobMessages.HINT_COMPUTED);
    private static final Column HEIGHT =
            CommonColumns.HEIGHT_DIFFERENCE.computed().id("height").hint(JobMessages.HINT_COMPUTED);
    private static final SettingType CONSTANT =
            SettingType.of("constant", Quantity.NUMBER, DetailMessages.HINT_STADIA_CONSTANT);

    private static final BigDecimal USUAL_CONSTANT = BigDecimal.valueOf(100);

    /** No staff is longer, in metres. */
    private static final int LONGEST_STAFF = 7;

    private static final ResultColumn USED_CONSTANT = named("constant", "K");
    private static final ResultColumn SLOPE = named("slopeLength", "K·l·cos α");

    public Tacheometry() {
        super(
                TableType.named("tacheometry")
                        .required(STATION, POINT, INTERCEPT, ANGLE)
                        .optional(LENGTH, HEIGHT)
                        .settings(CONSTANT, SettingType.ANGLE_UNIT),
                new Wording(
                        "sights",
                        DetailMessages.SIGHT_TITLE,
                        DetailMessages.SIGHT_FORMULAS,
                        DetailMessages.SIGHT_CONTROL));
    }

    @Override
    protected List<ResultColumn> workings() {
        return List.of(USED_CONSTANT, SLOPE);
    }

    @Override
    protected void compute(FormRow row) {
        if (row.get(INTERCEPT) > LONGEST_STAFF) {
            row.source()
                    .table()
                    .doubts()
                    .value(row.source().ref(INTERCEPT), DetailMessages.INTERCEPT_LONG, row.typed(INTERCEPT));
        }
        BigDecimal constant = row.setting(CONSTANT, USUAL_CONSTANT);
        StadiaSight sight =
                new StadiaSight(constant.multiply(row.typed(INTERCEPT)).doubleValue(), row.get(ANGLE));
        Expression slope = row.source()
                .table()
                .setting(CONSTANT)
                .map(typed -> Expression.input(typed.value().ref(), constant))
                .orElse(Expression.constant(constant))
                .times(row.input(INTERCEPT))
                .times(row.input(ANGLE).cos());
        ResultCell length =
                row.put(LENGTH, sight.length(), slope.times(row.input(ANGLE).cos()));
        ResultCell height =
                row.put(HEIGHT, sight.height(), slope.times(row.input(ANGLE).sin()));
        row.checkInFormulas(hypotenuse(length, height).minus(slope), length);
        row.show(USED_CONSTANT, constant);
        row.show(SLOPE, sight.slope(), LENGTH);
        row.check(sight.confirms(length.number(), height.number()));
    }
}
