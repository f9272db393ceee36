package org.obrazac.engine;

import java.util.List;
import java.util.stream.IntStream;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.Findings;
import org.obrazac.table.Contents;
import org.obrazac.table.Row;
import org.obrazac.table.Span;
import org.obrazac.table.Table;
import org.obrazac.table.Term;
import org.obrazac.text.messages.TableMessages;

/** Warns of a row that counts, although a remark in it says that it does not. */
final class CancelledRows {
    private static final Term CANCELLED = Term.named("cancelled");

    private CancelledRows() {}

    static void warn(Contents contents, Findings findings) {
        for (Table table : contents.tables()) {
            int own = table.span(CommonColumns.REMARK).map(Span::first).orElse(-1);
            // A remark may also stand just beyond the headings.
            List<Integer> remarks = IntStream.rangeClosed(
                            table.heading().firstColumn(), table.heading().lastColumn() + 1)
                    .boxed()
                    .filter(column -> column == own || !table.reads(column))
                    .toList();
            for (Row row : table.rows()) {
                for (int column : remarks) {
                    Cell cell = table.grid().at(row.index(), column);
                    if (cell.isText() && CANCELLED.matches(cell.text()) && !row.has(CommonColumns.OFF)) {
                        findings.warn(
                                table.grid().ref(row.index(), column), TableMessages.ROW_CALLED_CANCELLED, cell.text());
                    }
                }
            }
        }
    }
}
