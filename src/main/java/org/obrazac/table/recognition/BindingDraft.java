package org.obrazac.table.recognition;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.Grid;
import org.obrazac.table.Column;
import org.obrazac.table.TableType;
import org.obrazac.table.read.Binding;
import org.obrazac.table.read.Heading;
import org.obrazac.table.read.Span;

/** The columns of one type of table that have been found under a heading so far, and the captions that they have used up. */
final class BindingDraft {
    /** So many rows under a heading tell what its columns hold. */
    private static final int SAMPLE_ROWS = 30;

    private final Grid grid;
    private final Heading heading;
    private final TableType type;
    private final Map<Column, Binding> bindings = new LinkedHashMap<>();
    private final List<ColumnBinder.Objection> objections = new ArrayList<>();
    private final Set<Heading.Caption> used = new HashSet<>();
    private @Nullable ColumnValues values;

    BindingDraft(Grid grid, Heading heading, TableType type) {
        this.grid = grid;
        this.heading = heading;
        this.type = type;
    }

    Heading heading() {
        return heading;
    }

    TableType type() {
        return type;
    }

    Map<Column, Binding> bindings() {
        return bindings;
    }

    List<ColumnBinder.Objection> objections() {
        return objections;
    }

    Set<Heading.Caption> used() {
        return used;
    }

    ColumnValues valuesUnder(Heading.Caption caption) {
        if (values == null) {
            values = ColumnValues.under(grid, heading, caption.first());
        }
        return values.at(caption.first());
    }

    static ParsedLabel.Meaning meaning(Heading.Caption caption, Column column) {
        return caption.wording().as(column.term()).orElseThrow();
    }

    /** A caption's words apart from those that name the column, if any do. */
    static ParsedLabel.Extras extras(Heading.Caption caption, Column column) {
        return caption.is(column)
                ? meaning(caption, column).extras()
                : caption.wording().extras().withoutPrepositions();
    }

    Stream<Cell> sample(int column) {
        return IntStream.rangeClosed(heading.lastRow() + 1, heading.lastRow() + SAMPLE_ROWS)
                .mapToObj(row -> grid.at(row, column))
                .filter(cell -> !cell.isEmpty());
    }

    static Span plainSpan(Heading.Caption caption) {
        return new Span(caption.first(), caption.width(), List.of(), Set.of(), Span.NO_SIGN, caption.text());
    }
}
