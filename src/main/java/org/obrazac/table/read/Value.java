package org.obrazac.table.read;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.Finding;
import org.obrazac.table.values.TypedAngle;

/**
 * What a row's cells in one column were read as, where that is more than the content of the first of them.
 *
 * @param cell the value; a number is in the unit in which the form wants it, and has its sign
 * @param column the sheet's column at which it is reported
 * @param number what a text was taken for, in a column of numbers
 * @param findings are reported when a form takes the value, and not if it never does
 * @param angleFindings are reported when a form takes it as an angle
 */
public record Value(
        Cell cell,
        int column,
        @Nullable BigDecimal number,
        @Nullable TypedAngle angle,
        List<Finding> findings,
        List<Finding> angleFindings) {}
