package org.obrazac.engine.output;

import static org.obrazac.result.ResultColumn.filling;
import static org.obrazac.result.ResultColumn.like;
import static org.obrazac.result.ResultColumn.named;

import java.math.BigDecimal;
import org.obrazac.core.Point;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.engine.points.PointEntry;
import org.obrazac.result.ResultColumn;
import org.obrazac.result.ResultRow;
import org.obrazac.text.AngleFormat;
import org.obrazac.text.AngleUnit;

/** The columns of results that several forms share. */
public final class CommonResults {
    public static final ResultColumn POINT = like(CommonColumns.POINT);
    public static final ResultColumn FROM = like(CommonColumns.FROM).inJson();
    public static final ResultColumn TO = like(CommonColumns.TO).inJson();
    public static final ResultColumn NAME = named("name").inJson();
    public static final ResultColumn Y = filling(CommonColumns.Y);
    public static final ResultColumn X = filling(CommonColumns.X);

    private static final AngleFormat JSON_DEGREES = new AngleFormat(AngleUnit.DEG, 4);

    private CommonResults() {}

    /** States where a row's point lies. Coordinates that were looked up are filled in, and typed ones stay as they are. */
    public static ResultRow withPosition(ResultRow row, PointEntry entry, Point position, Results results) {
        row.put(Y, results.coordinate(entry, CommonColumns.Y, position.y())).filledIf(entry.typed() == null);
        row.put(X, results.coordinate(entry, CommonColumns.X, position.x())).filledIf(entry.typed() == null);
        return row;
    }

    /** A direction in arc seconds as the JSON result has it: in degrees, with eight decimals. */
    public static BigDecimal degrees(BigDecimal seconds) {
        return JSON_DEGREES.number(JSON_DEGREES.bearing(seconds));
    }
}
