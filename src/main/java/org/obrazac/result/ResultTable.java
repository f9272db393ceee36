package org.obrazac.result;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.report.Listing;
import org.obrazac.text.Text;

/**
 * Rows of results, with the columns under which the protocol and the generated sheets list them. A table that is only printed
 * may name its columns as it goes, and take its rows whole:
 *
 * <pre>{@code
 * ResultTable ways = new ResultTable("sideWays", title).column("way", WEIGHTS_WAY).column("inverseWeight", "1/P");
 * ways.add(WEIGHTS_WAY_SQUARES, transfer.bySquares());
 * }</pre>
 */
public final class ResultTable {
    private final String id;
    private final Text title;
    private final List<ResultColumn> columns = new ArrayList<>();
    private final BitSet leftOut = new BitSet();
    private final List<ResultRow> rows = new ArrayList<>();
    private boolean aligned;

    /**
     * Begins a table.
     *
     * @param id by which an office's templates change its columns; empty for one that only a sheet shows
     * @param title a text or a message's key
     */
    public ResultTable(String id, Object title, ResultColumn... listed) {
        this.id = id;
        this.title = (Text) ResultColumn.worded(title);
        Collections.addAll(columns, listed);
    }

    public ResultTable column(ResultColumn column) {
        columns.add(column);
        return this;
    }

    /** A heading that is a list stands for as many numbered columns, whose values are a list too. */
    public ResultTable column(String columnId, Object heading) {
        return column(ResultColumn.named(columnId, heading));
    }

    /** The same, for numbers that are printed with so many decimals. */
    public ResultTable column(String columnId, Object heading, int decimals) {
        return column(ResultColumn.named(columnId, heading).decimals(decimals));
    }

    /** The column that was named last is listed only if this holds. {@link #add} takes a value for it all the same. */
    public ResultTable onlyIf(boolean listed) {
        leftOut.set(columns.size() - 1, !listed);
        return this;
    }

    /** Leaves out each column in which none of the rows so far has a result. */
    public ResultTable withoutEmptyColumns() {
        for (int c = 0; c < columns.size(); c++) {
            ResultColumn column = columns.get(c);
            leftOut.set(c, rows.stream().noneMatch(row -> row.has(column)));
        }
        return this;
    }

    /** Each column's numbers get the same decimals, so that their units stand under each other. */
    public ResultTable aligned() {
        aligned = true;
        return this;
    }

    public ResultRow append(ResultRow row) {
        rows.add(row);
        return row;
    }

    /** Adds a row with a value for each column in turn, as {@link ResultRow#put} takes them. Empty ones at its end may be left off. */
    public ResultRow add(@Nullable Object... values) {
        ResultRow row = new ResultRow();
        for (int c = 0; c < values.length; c++) {
            row.put(columns.get(c), values[c]);
        }
        return append(row);
    }

    public ResultRow total(@Nullable Object... values) {
        return add(values).asTotal();
    }

    public Text title() {
        return title;
    }

    public List<ResultRow> rows() {
        return Collections.unmodifiableList(rows);
    }

    public boolean isEmpty() {
        return rows.isEmpty();
    }

    /** As the protocol and the generated sheets show it. */
    public Listing listing() {
        return listingWithLast();
    }

    /** The same, with these columns after the others. */
    public Listing listingWithLast(ResultColumn... last) {
        List<ResultColumn> listed = IntStream.range(0, columns.size())
                .filter(c -> !leftOut.get(c))
                .mapToObj(columns::get)
                .sorted(Comparator.comparing(column -> Stream.of(last).anyMatch(column::isSame)))
                .toList();
        List<Object> headings = new ArrayList<>();
        List<String> ids = new ArrayList<>();
        for (ResultColumn column : listed) {
            if (column.heading() instanceof List<?> series) {
                headings.addAll(series);
                IntStream.rangeClosed(1, series.size()).forEach(number -> ids.add(column.id() + number));
            } else {
                headings.add(column.heading());
                ids.add(column.id());
            }
        }
        List<Listing.Entry> entries = new ArrayList<>(rows.size());
        rows.forEach(row -> entries.add(new Listing.Entry(row.kind(), cellsOf(row, listed, headings.size()))));
        if (aligned) {
            IntStream.range(0, headings.size()).forEach(column -> align(entries, column));
        }
        return new Listing(title, headings, entries, id, id.isEmpty() ? List.of() : ids);
    }

    private static List<Object> cellsOf(ResultRow row, List<ResultColumn> listed, int width) {
        List<Object> cells = new PrintedRow(row, listed, width);
        for (ResultColumn column : listed) {
            Object printed = row.printed(column);
            if (column.heading() instanceof List<?> series) {
                cells.addAll(printed instanceof List<?> values ? values : Collections.nCopies(series.size(), ""));
            } else {
                cells.add(printed);
            }
        }
        return cells;
    }

    /** A total may have more decimals than its terms, and sets no measure for them. */
    private static void align(List<Listing.Entry> entries, int column) {
        int decimals = entries.stream()
                .filter(entry -> entry.kind() != Listing.Kind.TOTAL)
                .mapToInt(entry -> entry.cells().get(column) instanceof BigDecimal number ? number.scale() : 0)
                .max()
                .orElse(0);
        for (Listing.Entry entry : entries) {
            if (entry.cells().get(column) instanceof BigDecimal number) {
                entry.cells().set(column, Decimals.padded(number, Math.max(0, decimals)));
            }
        }
    }
}
