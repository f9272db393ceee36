package org.obrazac.engine.output;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Predicate;
import org.obrazac.result.ResultCell;
import org.obrazac.table.Unit;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Table;

/**
 * A result for which a label near a table may wait, as Površina: or fβ = does.
 *
 * @param unit that of the number; the label, or a cell after its value, may ask for another
 * @param compared whether an audit compares what is typed after the label
 * @param anywhere whether its label may stand far from the table
 * @param lastRows in a table of several figures, the last row of the first figure and that of its own; otherwise none
 */
record Answer(
        Table table,
        Predicate<String> label,
        ResultCell result,
        Unit unit,
        boolean compared,
        boolean anywhere,
        List<Row> lastRows) {
    Answer(Table table, Predicate<String> label, ResultCell result, Unit unit, boolean compared, boolean anywhere) {
        this(table, label, result, unit, compared, anywhere, List.of());
    }

    BigDecimal number() {
        return result.number();
    }
}
