package org.obrazac.forms.network.read;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import org.obrazac.core.Point;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.sheet.CellRef;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Table;
import org.obrazac.text.messages.ObservedMessages;

/** Reads the approximate coordinates, and which points make a free network's datum. */
public final class ApproximateReader {
    public record Approximate(Point position, boolean datum, CellRef ref) {}

    private ApproximateReader() {}

    /** By the points' names, in the order of their rows. */
    static Map<String, Approximate> read(FormContext context) {
        Map<String, Approximate> all = new LinkedHashMap<>();
        for (Table table : context.contents().tables(NetworkTables.APPROXIMATE)) {
            for (Row row : table.rows()) {
                String name = row.requiredName(CommonColumns.POINT);
                BigDecimal y = row.requiredNumber(NetworkTables.APPROXIMATE_Y);
                BigDecimal x = row.requiredNumber(NetworkTables.APPROXIMATE_X);
                if (name == null || y == null || x == null) {
                    continue;
                }
                CellRef ref = row.ref(CommonColumns.POINT);
                Approximate first = all.putIfAbsent(
                        name, new Approximate(new Point(y, x), NetworkTables.isMarked(row, NetworkTables.DATUM), ref));
                if (first != null) {
                    context.findings().refuse(ref, ObservedMessages.APPROXIMATE_REPEATED, name, first.ref());
                }
            }
        }
        return all;
    }
}
