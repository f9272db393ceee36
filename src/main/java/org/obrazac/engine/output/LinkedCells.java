package org.obrazac.engine.output;

import java.util.ArrayList;
import java.util.Optional;
import java.util.function.IntFunction;
import org.obrazac.result.ResultCell;
import org.obrazac.sheet.Content;

/** The cells of a generated sheet's line, which still know the results that they show. */
@SuppressWarnings("serial") // It is never serialised.
public final class LinkedCells extends ArrayList<Content> {
    private final IntFunction<Optional<ResultCell>> results;

    LinkedCells(int size, IntFunction<Optional<ResultCell>> results) {
        super(size);
        this.results = results;
    }

    public Optional<ResultCell> resultAt(int column) {
        return results.apply(column);
    }
}
