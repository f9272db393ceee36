package org.obrazac.forms.detail;

import static org.obrazac.result.Expression.hypotenuse;
import static org.obrazac.result.ResultColumn.named;

import java.util.List;
import org.obrazac.core.detail.Slope;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.engine.rows.FormRow;
import org.obrazac.engine.rows.RowForm;
import org.obrazac.result.Expression;
import org.obrazac.result.ResultCell;
import org.obrazac.result.ResultColumn;
import org.obrazac.table.Column;
import org.obrazac.table.SettingType;
import org.obrazac.table.TableType;
import org.obrazac.text.messages.AreaMessages;
import org.obrazac.text.messages.DetailMessages;
import org.obrazac.text.messages.JobMessages;

/** Slope lengths, reduced to the horizontal by their height difference or their vertical angle. */
public final class Slopes extends RowForm {
    private static final Column FROM = CommonColumns.FROM.hint(AreaMessages.HINT_POINT);
    private static final Column TO = CommonColumns.TO.hint(AreaMessages.HINT_POINT);
    private static final Column SLOPE = CommonColumns.SLOPE_LENGTH.hint(DetailMessages.HINT_SLOPE_LENGTH);
    private static final Column RISE = CommonColumns.HEIGHT_DIFFERENCE.hint(DetailMessages.HINT_SLOPE_HEIGHT);
    private static final Column ANGLE = CommonColumns.VERTICAL_ANGLE.hint(DetailMessages.HINT_VERTICAL_ANGLE);
    private static final Column LENGTH = CommonColumns.LENGTH.computed().hint(JobMessages.HINT_COMPUTED);

    private static final ResultColumn REDUCTION = named("reduction", DetailMessages.SLOPE_REDUCTION);

    public Slopes() {
        super(
                TableType.named("slopes")
                        .required(FROM, TO, SLOPE)
                        .oneOf(RISE, ANGLE)
                        .optional(LENGTH)
                        .settings(SettingType.ANGLE_UNIT),
                new Wording(
                        "slopes",
                        DetailMessages.SLOPE_TITLE,
                        DetailMessages.SLOPE_FORMULAS,
                        DetailMessages.SLOPE_CONTROL));
    }

    @Override
    protected List<ResultColumn> workings() {
        return List.of(REDUCTION);
    }

    @Override
    protected void compute(FormRow row) {
        if (row.has(RISE) && Math.abs(row.get(RISE)) >= row.get(SLOPE)) {
            row.findings()
                    .refuse(row.source().ref(RISE), DetailMessages.SLOPE_TOO_STEEP, row.typed(RISE), row.typed(SLOPE));
            return;
        }
        Slope slope = row.has(RISE)
                ? Slope.byHeight(row.get(SLOPE), row.get(RISE))
                : Slope.byAngle(row.get(SLOPE), row.get(ANGLE));
        Expression measured = row.input(SLOPE);
        Expression horizontal = row.has(RISE)
                ? measured.minus(row.input(RISE))
                        .times(measured.plus(row.input(RISE)))
                        .sqrt()
                : measured.times(row.input(ANGLE).cos());
        row.keepDecimalsOf(SLOPE);
        ResultCell length = row.put(LENGTH, slope.length(), horizontal);
        row.checkInFormulas(
                hypotenuse(
                                length,
                                row.has(RISE)
                                        ? row.input(RISE)
                                        : measured.times(row.input(ANGLE).sin()))
                        .minus(measured),
                length);
        row.show(REDUCTION, slope.reduction(), LENGTH);
        row.check(slope.confirms(length.number()));
    }
}
