package org.obrazac.engine.output;

import java.math.BigDecimal;
import java.util.function.Predicate;
import org.obrazac.result.ResultCell;
import org.obrazac.table.Unit;
import org.obrazac.table.read.Table;

/**
 * A result for which a label near a table may wait, as Površina: or fβ = does.
 *
 * @param unit that of the number; the label, or a cell after its value, may ask for another
 * @param compared whether an audit compares what is typed after the label
 * @param anywhere whether its label may stand far from the table
 */
record Answer(Table table, Predicate<String> label, ResultCell result, Unit unit, boolean compared, boolean anywhere) {
    BigDecimal number() {
        return result.number();
    }
}
