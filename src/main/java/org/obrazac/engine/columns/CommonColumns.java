package org.obrazac.engine.columns;

import static org.obrazac.table.Column.input;
import static org.obrazac.table.Column.output;

import java.util.Set;
import org.obrazac.table.Column;
import org.obrazac.table.Qualifier;
import org.obrazac.table.Quantity;
import org.obrazac.table.Term;
import org.obrazac.table.Unit;
import org.obrazac.table.read.Row;

/** The columns that several forms share. A form adds its own hint, and says where it computes one. */
public final class CommonColumns {
    public static final Column POINT = input("point", Quantity.NAME);
    public static final Column FROM = input("from", Quantity.NAME);
    public static final Column TO = input("to", Quantity.NAME);
    public static final Column STATION = input("station", Quantity.NAME).startsGroup();
    public static final Column TARGET = input("target", Quantity.NAME);
    public static final Column DIRECTION = input("direction", Quantity.ANGLE);
    public static final Column SET = input("set", Quantity.TEXT);
    public static final Column OFF = input("off", Quantity.KEYWORD);
    public static final Column APPROXIMATE_Y = input("approximateY", Quantity.COORDINATE);
    public static final Column APPROXIMATE_X = input("approximateX", Quantity.COORDINATE);
    public static final Column CODE = input("code", Quantity.TEXT).onlyPrinted();
    public static final Column REMARK = input("remark", Quantity.TEXT).onlyPrinted();

    public static final Column Y = input("y", Quantity.COORDINATE);
    public static final Column X = input("x", Quantity.COORDINATE);
    public static final Column HEIGHT =
            input("h", Quantity.LENGTH).in(Quantity.LENGTH, Unit.M).usually(-50, 3000);
    public static final Column DY = output("dy", Quantity.LENGTH);
    public static final Column DX = output("dx", Quantity.LENGTH);

    public static final Column BEARING = input("bearing", Quantity.ANGLE);
    public static final Column LENGTH = input("length", Quantity.LENGTH)
            .positive()
            .usually(0, 20_000)
            .orHeadedAs(output("joinLength", Quantity.LENGTH));
    public static final Column SLOPE_LENGTH =
            input("slopeLength", Quantity.LENGTH).positive().usually(0, 5000);
    public static final Column HEIGHT_DIFFERENCE =
            input("heightDifference", Quantity.LENGTH).usually(-900, 900);
    public static final Column VERTICAL_ANGLE =
            input("verticalAngle", Quantity.ANGLE).accepting(Qualifier.ZENITH);

    public static final Column WEIGHT = input("weight", Quantity.NUMBER).positive();
    public static final Column SIGMA = input("sigma", Quantity.NUMBER).positive();

    /** The results that one form may take from another. */
    public static final Set<Column> OF_POINTS = Set.of(Y, X, HEIGHT);

    private CommonColumns() {}

    /** Whether a row has any mark in a column of keywords, but for a plain no. */
    public static boolean isMarked(Row row, Column column) {
        return row.has(column) && !row.field(column).is(Term.named("no"));
    }
}
