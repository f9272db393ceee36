package org.obrazac.table.recognition;

import java.util.stream.IntStream;
import org.obrazac.sheet.Cell;
import org.obrazac.table.Column;
import org.obrazac.table.Quantity;
import org.obrazac.table.Term;
import org.obrazac.table.read.Span;
import org.obrazac.text.messages.TableMessages;

/** Warns of a row that counts, although a remark in it says that it does not. */
public final class CancelledRows {
    private static final Term CANCELLED = Term.named("cancelled");
    private static final Column REMARK = Column.input("remark", Quantity.TEXT);
    private static final Column OFF = Column.input("off", Quantity.KEYWORD);

    private CancelledRows() {}

    public static void warn(SheetTable table) {
        int own = table.span(REMARK).map(Span::first).orElse(-1);
        // A remark may also stand just beyond the headings.
        int[] remarks = IntStream.rangeClosed(
                        table.heading().firstColumn(), table.heading().lastColumn() + 1)
                .filter(column -> column == own || !table.reads(column))
                .toArray();
        for (SheetRow row : table.rows()) {
            for (int column : remarks) {
                Cell cell = table.grid().at(row.index(), column);
                if (cell.isText() && CANCELLED.matches(cell.text()) && !row.has(OFF)) {
                    table.findings()
                            .warn(table.ref(row.index(), column), TableMessages.ROW_CALLED_CANCELLED, cell.text());
                }
            }
        }
    }
}
