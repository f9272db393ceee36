package org.obrazac.forms.book;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.sheet.Findings;
import org.obrazac.sheet.Grid;
import org.obrazac.table.Term;
import org.obrazac.table.read.ConfirmableFindings;
import org.obrazac.table.read.Decider;
import org.obrazac.table.read.Decision;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Table;
import org.obrazac.text.messages.BookMessages;

/** The reading step of the field book: looks at what stands above and between its rows, and at its heading of lengths. */
final class BookReading {
    /** The lengths are headed by the bare word, which does not say that they are horizontal. */
    static final Decision LENGTHS_UNQUALIFIED = new Decision("lengthsUnqualified");

    /** So many rows above the headings may be the book's head. */
    private static final int HEAD_ROWS = 15;

    private static final Term LENGTH_CORRECTION = Term.named("lengthCorrection");
    private static final Pattern AFTER_LABEL = Pattern.compile(" ?[:=\\[(\\d+−-].*");

    private BookReading() {}

    static void decide(List<Table> tables, Decider decider) {
        for (int i = 0; i < tables.size(); i++) {
            Table table = tables.get(i);
            Grid grid = decider.onSheet(table).grid();
            decider.remark(table, () -> checkRowsBetween(table, grid, decider));
            if (i == 0 || !table.continues(tables.get(i - 1))) {
                decider.remark(table, () -> checkHead(table, grid, decider.findings()));
            }
            table.span(BookTable.LENGTH)
                    .filter(span ->
                            BookTable.LENGTH.term().matches(span.heading().replaceFirst("[\\[(].*", "")))
                    .ifPresent(span -> decider.decide(table, LENGTHS_UNQUALIFIED));
        }
    }

    /** A note or an empty row among the sights may be meant to begin a set-up, or to change a height. */
    private static void checkRowsBetween(Table table, Grid grid, Decider decider) {
        List<Row> rows = table.rows();
        Map<Integer, Row> notes = table.notes().stream().collect(Collectors.toMap(Row::index, note -> note));
        for (int i = 1; i < rows.size(); i++) {
            Row row = rows.get(i);
            List<Integer> between = IntStream.range(rows.get(i - 1).index() + 1, row.index())
                    .boxed()
                    .toList();
            between.stream()
                    .filter(notes::containsKey)
                    .forEach(index -> checkNote(table, index, grid, decider.doubts()));
            boolean newSet = row.has(BookTable.SET);
            if (!between.isEmpty()
                    && !row.has(BookTable.STATION)
                    && !newSet
                    && between.stream().allMatch(index -> grid.width(index) == 0)) {
                decider.findings().warn(row.ref(BookTable.STATION), BookMessages.SIGHTS_AFTER_GAP);
            }
        }
    }

    /**
     * A book's head may record a prism constant or a correction for the weather, which the instrument has usually
     * applied, or heights that are read only from columns.
     */
    private static void checkHead(Table table, Grid grid, Findings findings) {
        for (int row = Math.max(0, table.heading().row() - HEAD_ROWS);
                row < table.heading().row();
                row++) {
            for (int column = 0; column < grid.width(row); column++) {
                String label = AFTER_LABEL.matcher(grid.at(row, column).text()).replaceFirst("");
                if (LENGTH_CORRECTION.matches(label)) {
                    findings.warn(grid.ref(row, column), BookMessages.CORRECTION_NOT_APPLIED, label);
                } else if (Stream.of(BookTable.INSTRUMENT_HEIGHT, BookTable.TARGET_HEIGHT)
                        .anyMatch(height -> !table.has(height) && height.term().matches(label))) {
                    findings.warn(grid.ref(row, column), BookMessages.HEIGHT_IN_HEAD, label);
                }
            }
        }
    }

    private static void checkNote(Table table, int index, Grid grid, ConfirmableFindings doubts) {
        for (int column = table.heading().firstColumn();
                column <= table.heading().lastColumn();
                column++) {
            String text = grid.at(index, column).text();
            boolean telling = text.contains("=")
                    || Pattern.compile("\\p{L}{3,}")
                            .matcher(text)
                            .results()
                            .anyMatch(word -> Stream.of(BookTable.STATION, BookTable.H, BookTable.ORIENTATION)
                                    .anyMatch(named -> named.term().matches(word.group())));
            if (telling) {
                doubts.meaning(table.ref(index, column), BookMessages.NOTE_AMONG_SIGHTS, text);
            }
        }
    }
}
