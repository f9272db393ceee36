package org.obrazac.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The cells of a listing's row, which still know the results that they show. A generated sheet can so have formulas for them. */
@SuppressWarnings("serial") // It is never serialised.
public final class PrintedRow extends ArrayList<Object> {
    private final ResultRow row;
    private final List<ResultColumn> columns;

    PrintedRow(ResultRow row, List<ResultColumn> columns, int width) {
        super(width);
        this.row = row;
        this.columns = columns;
    }

    /** Empty where the row has no such result, or where a series of columns shares one. */
    public Optional<ResultCell> resultAt(int index) {
        return columns.size() == size() ? row.find(columns.get(index)) : Optional.empty();
    }
}
