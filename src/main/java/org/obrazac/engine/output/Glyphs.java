package org.obrazac.engine.output;

import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Findings;
import org.obrazac.table.read.Contents;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Setting;
import org.obrazac.table.read.Span;
import org.obrazac.table.read.Table;
import org.obrazac.text.messages.JobMessages;

/** Reports the user's characters that the protocol cannot print. */
public final class Glyphs {
    private Glyphs() {}

    public static void warn(Contents contents, IntPredicate printable, Findings findings) {
        Stream.concat(
                        contents.settings().all().stream().map(Setting::value),
                        contents.cover().stream().map(Contents.CoverLine::value))
                .forEach(field -> warn(field.cell().text(), field.ref(), printable, findings));
        contents.tables().forEach(table -> warnOfRows(table, printable, findings));
        contents.cover().forEach(line -> warn(line.label(), line.value().ref().right(-1), printable, findings));
        contents.tables().forEach(table -> warn(table.sheet(), table.ref(), printable, findings));
    }

    private static void warnOfRows(Table table, IntPredicate printable, Findings findings) {
        int[] columns = table.bindings().keySet().stream()
                .flatMap(column -> table.span(column).stream())
                .mapToInt(Span::first)
                .toArray();
        for (Row row : table.rows()) {
            for (int column : columns) {
                Cell cell = row.typedAt(column);
                if (cell.isText()) {
                    warn(cell.text(), table.ref(row.index(), column), printable, findings);
                }
            }
        }
    }

    private static void warn(String text, CellRef cell, IntPredicate printable, Findings findings) {
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            int c = text.codePointAt(at);
            if (!printable.test(c)) {
                findings.warn(cell, JobMessages.CHARACTER_UNPRINTABLE, String.format(Locale.ROOT, "U+%04X", c));
            }
        }
    }
}
