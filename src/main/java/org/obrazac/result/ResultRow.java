package org.obrazac.result;

import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.obrazac.report.Listing;
import org.obrazac.table.read.Row;

/**
 * The results of one thing: a corner, a side, a parcel, a whole network. The same row is an object of the JSON result, a line
 * of a listing, the data of a template, and the computed cells of one row of the user's sheet.
 */
public final class ResultRow {
    private final @Nullable Consumer<ResultCell> filling;
    private final @Nullable Row source;
    private final List<ResultCell> cells = new ArrayList<>();
    private Listing.Kind kind = Listing.Kind.BODY;

    /** The row whose JSON object holds this one; null at the top. */
    private @Nullable ResultRow parent;

    /** From there, as in {@code /pages/2}; null while it is no part of the JSON result. */
    private @Nullable String path;

    /** A row that fills nothing in the user's sheet. */
    public ResultRow() {
        this.filling = null;
        this.source = null;
    }

    /**
     * A row that fills the user's sheet, and that an audit follows. Forms get it from the engine's results.
     *
     * @param filling is given each of its cells, in the order of computing
     */
    public ResultRow(Consumer<ResultCell> filling, @Nullable Row source) {
        this.filling = filling;
        this.source = source;
    }

    /**
     * States a result. An expression is worked out, and a cell of another row is repeated. Any other value stands as it is: it is
     * given, or the core solved it. A row or a list of rows is nested. Null states nothing.
     */
    public ResultCell put(ResultColumn column, @Nullable Object value) {
        if (value instanceof ResultCell original) {
            return add(ResultCell.repeating(this, column, original));
        }
        if (value instanceof Expression expression) {
            return put(column, expression.number(), expression);
        }
        if (value == null) {
            return new ResultCell(this, column, null, null);
        }
        if (column.jsonKey() != null) {
            adopt(value, "/" + column.jsonKey());
        }
        return add(new ResultCell(this, column, ResultColumn.worded(value), null));
    }

    /** States a figure that the core computed, with how it follows from others on paper. The tests hold the two against each other. */
    public ResultCell put(ResultColumn column, Number value, Expression how) {
        return add(new ResultCell(this, column, value, how));
    }

    /** Like {@link #put}, for a row whose results need nothing more said of them. */
    public ResultRow with(ResultColumn column, @Nullable Object value) {
        put(column, value);
        return this;
    }

    private ResultCell add(ResultCell cell) {
        cells.add(cell);
        if (filling != null) {
            filling.accept(cell);
        }
        return cell;
    }

    private void adopt(Object value, String at) {
        if (value instanceof ResultRow child) {
            child.parent = this;
            child.path = at;
        } else if (value instanceof List<?> items && !items.isEmpty() && items.get(0) instanceof ResultRow) {
            for (int i = 0; i < items.size(); i++) {
                adopt(items.get(i), at + "/" + i);
            }
        }
    }

    public Optional<ResultCell> find(ResultColumn column) {
        for (ResultCell cell : cells) {
            if (cell.column().isSame(column)) {
                return Optional.of(cell);
            }
        }
        return Optional.empty();
    }

    /** A result that has been put. */
    public ResultCell get(ResultColumn column) {
        return find(column).orElseThrow(() -> new IllegalStateException("No result for " + column));
    }

    public boolean has(ResultColumn column) {
        return find(column).isPresent();
    }

    public BigDecimal number(ResultColumn column) {
        return get(column).number();
    }

    /** As a listing shows it under this column; an empty string where the row has no such result. */
    public Object printed(ResultColumn column) {
        return find(column).map(cell -> cell.printedIn(column)).orElse("");
    }

    /** Its row of the user's sheet; null where it has none. */
    public @Nullable Row source() {
        return source;
    }

    public Listing.Kind kind() {
        return kind;
    }

    public ResultRow asTotal() {
        kind = Listing.Kind.TOTAL;
        return this;
    }

    /** A {@link Check} marks the rows at which it fails. This is for a row that only shows what another check found. */
    public ResultRow failedIf(boolean failed) {
        kind = failed ? Listing.Kind.FAILED : kind;
        return this;
    }

    /** The engine says where it has put the row into the JSON result. */
    public void publishAt(String pointer) {
        parent = null;
        path = pointer;
    }

    @Nullable
    String pointer() {
        String ofParent = parent == null ? "" : parent.pointer();
        return path == null || ofParent == null ? null : ofParent + path;
    }

    /** Its object in the JSON result. */
    public Map<String, Object> json() {
        Map<String, Object> members = new LinkedHashMap<>();
        for (ResultCell cell : cells) {
            String key = cell.column().jsonKey();
            if (key != null) {
                members.put(key, cell.json());
            }
        }
        return members;
    }

    /** As a template sees it: each result as it is printed, under its column's id, and the row's {@code kind}. */
    public Map<String, Object> view() {
        Map<String, Object> members = new LinkedHashMap<>();
        members.put("kind", kind);
        cells.forEach(cell -> members.put(cell.column().id(), cell.printed()));
        return members;
    }

    /** The {@linkplain #view views} of these rows. Each is made when it is looked at. */
    public static List<Object> views(List<ResultRow> rows) {
        return new MappedList(rows, ResultRow::forTemplates);
    }

    static Object forJson(Object value) {
        if (value instanceof ResultRow row) {
            return row.json();
        }
        return value instanceof List<?> items ? new MappedList(items, ResultRow::forJson) : value;
    }

    static Object forTemplates(Object value) {
        if (value instanceof ResultRow row) {
            return row.view();
        }
        if (value instanceof ResultTable table) {
            return table.listing();
        }
        if (value instanceof Supplier<?> costly) {
            return (Supplier<Object>) () -> forTemplates(costly.get());
        }
        return value instanceof List<?> items ? new MappedList(items, ResultRow::forTemplates) : value;
    }

    /** Each item is converted when it is looked at, so that a long table is never held twice. */
    private static final class MappedList extends AbstractList<Object> {
        private final List<?> items;
        private final UnaryOperator<Object> conversion;

        MappedList(List<?> items, UnaryOperator<Object> conversion) {
            this.items = items;
            this.conversion = conversion;
        }

        @Override
        public Object get(int index) {
            return conversion.apply(items.get(index));
        }

        @Override
        public int size() {
            return items.size();
        }
    }
}
