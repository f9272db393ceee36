package org.obrazac.forms.book;

import java.math.BigDecimal;
import java.util.Objects;
import org.obrazac.core.Angles;
import org.obrazac.core.Decimals;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.VerticalAngle;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.sheet.Cell;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Setting;
import org.obrazac.table.read.Table;
import org.obrazac.table.values.Field;
import org.obrazac.table.values.TypedAngle;
import org.obrazac.text.messages.BookMessages;

/** Turns the readings of a vertical staff at three hairs into a sight's slope length and its target's height. */
final class StadiaReadings {
    static final BigDecimal CONSTANT = BigDecimal.valueOf(100);

    /** In metres: the middle reading is the mean of the others but for the errors of reading. */
    private static final double MOST_OFF_MIDDLE = 0.01;

    private static final int DECIMALS = 4;

    private StadiaReadings() {}

    /** The same row with s = K·l·sin z, where l is the length of staff between the outer hairs. A row without those is as it was. */
    static Row reduced(Row row, FormContext context) {
        boolean hairs = row.has(BookTable.UPPER_HAIR) || row.has(BookTable.LOWER_HAIR);
        if (!(hairs || row.has(BookTable.STADIA_LENGTH)) || row.has(BookTable.SLOPE)) {
            return row;
        }
        Row sight = hairs ? fromHairs(row) : row;
        BigDecimal length = sight.number(BookTable.STADIA_LENGTH);
        boolean fromHorizon = row.has(CommonColumns.VERTICAL_ANGLE) && !row.has(BookTable.ZENITH);
        TypedAngle angle = fromHorizon
                ? VerticalAngle.read(row, context)
                : context.angles().required(row, BookTable.ZENITH);
        if (length == null || angle == null) {
            return row;
        }
        double radians = angle.seconds().doubleValue() / Angles.RHO;
        double slope = length.doubleValue() * Math.abs(fromHorizon ? StrictMath.cos(radians) : StrictMath.sin(radians));
        sight = sight.with(
                BookTable.SLOPE,
                sight.field(BookTable.STADIA_LENGTH).holding(Cell.of(Decimals.round(slope, DECIMALS))));
        return row.has(BookTable.TARGET_HEIGHT)
                ? sight
                : sight.with(BookTable.TARGET_HEIGHT, sight.field(BookTable.MIDDLE_HAIR));
    }

    /** Whether a setting over a book of such readings only states the constant that is used anyway, perhaps with an additive one of 0. */
    static boolean isUsual(Setting constant, Table book) {
        return (book.has(BookTable.UPPER_HAIR) || book.has(BookTable.STADIA_LENGTH))
                && constant.text().matches(CONSTANT + "([.,]0+)?(, \\D+ 0)?");
    }

    /** The same row with K·l, and with the mean of the outer hairs where the middle one was not read. */
    private static Row fromHairs(Row row) {
        BigDecimal upper = row.requiredNumber(BookTable.UPPER_HAIR);
        BigDecimal lower = row.requiredNumber(BookTable.LOWER_HAIR);
        if (upper == null || lower == null) {
            return row;
        }
        BigDecimal mean = Decimals.half(upper.add(lower));
        BigDecimal middle = Objects.requireNonNullElse(row.number(BookTable.MIDDLE_HAIR), mean);
        if (middle.subtract(mean).abs().doubleValue() > MOST_OFF_MIDDLE) {
            row.table().doubts().value(row.ref(BookTable.MIDDLE_HAIR), BookMessages.MIDDLE_HAIR_OFF, middle, mean);
        }
        Field hair = row.field(BookTable.UPPER_HAIR);
        Row sight = row.with(
                BookTable.STADIA_LENGTH,
                hair.holding(Cell.of(CONSTANT.multiply(upper.subtract(lower).abs()))));
        return row.has(BookTable.MIDDLE_HAIR) ? sight : sight.with(BookTable.MIDDLE_HAIR, hair.holding(Cell.of(mean)));
    }
}
