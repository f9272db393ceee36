package org.obrazac.forms.network.read;

import java.util.List;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.table.Term;
import org.obrazac.table.read.Decider;
import org.obrazac.table.read.Heading;
import org.obrazac.table.read.Table;
import org.obrazac.table.recognition.SheetTable;
import org.obrazac.text.messages.ObservedMessages;

/** The reading step of a network's directions, angles and azimuths: finds lengths beside them, which are not adjusted. */
final class NetworkReading {
    private NetworkReading() {}

    static void decide(List<Table> tables, Decider decider) {
        tables.forEach(table -> decider.remark(table, () -> reportUnusedLengths(decider.onSheet(table), decider)));
    }

    /** Angles alone do not tell a chain from its mirror image, which matters only where given points place it. */
    static void decideTriangles(List<Table> tables, Decider decider) {
        for (Table table : tables.stream().limit(1).toList()) {
            SheetTable sheet = decider.onSheet(table);
            if (sheet.isHeadedElsewhere(CommonColumns.Y, CommonColumns.X)
                    && !sheet.titles().mention(Term.named("title.clockwise"))) {
                decider.remark(
                        table, () -> decider.doubts().meaning(table.ref(), ObservedMessages.TRIANGLES_SENSE_UNKNOWN));
            }
        }
    }

    private static void reportUnusedLengths(SheetTable table, Decider decider) {
        for (Heading.Caption caption : table.heading().captions()) {
            if ((caption.is(CommonColumns.LENGTH) || caption.is(CommonColumns.SLOPE_LENGTH))
                    && table.rows().stream()
                            .anyMatch(row -> !table.grid()
                                    .at(row.index(), caption.first())
                                    .isEmpty())) {
                decider.findings().warn(table.ref(), ObservedMessages.LENGTHS_BESIDE_DIRECTIONS);
                decider.doubts().skipped(table.headingRef(caption.first()), NetworkTables.LENGTHS);
            }
        }
    }
}
