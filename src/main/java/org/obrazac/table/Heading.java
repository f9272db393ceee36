package org.obrazac.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The heading of one table, in one row or two. */
public record Heading(int row, int lastRow, List<Caption> captions) {
    /**
     * One column's heading.
     *
     * @param words those of its words that named the terms
     * @param terms what it may stand for; none where it is not a word of ours
     */
    public record Caption(Column column, String words, List<Term> terms) {
        int end() {
            return column.index() + column.width();
        }
    }

    public int firstColumn() {
        return captions.get(0).column().index();
    }

    public int lastColumn() {
        return captions.get(captions.size() - 1).end() - 1;
    }

    boolean overlaps(Heading other) {
        return firstColumn() <= other.lastColumn() && other.firstColumn() <= lastColumn();
    }

    Heading part(int from, int to) {
        return new Heading(row, lastRow, captions.subList(from, to));
    }

    /** The captions that could stand for a term, without weak ones where there is a better. */
    List<Caption> candidates(Term term) {
        List<Caption> all =
                captions.stream().filter(c -> c.terms().contains(term)).toList();
        List<Caption> strong =
                all.stream().filter(c -> !term.isWeak(Folding.key(c.words()))).toList();
        return strong.isEmpty() ? all : strong;
    }

    /** An unknown heading that may be this term, misspelt. */
    Optional<Column> resembling(Term term) {
        return captions.stream()
                .filter(caption -> caption.terms().isEmpty())
                .map(Caption::column)
                .filter(column -> term.resembles(column.heading()))
                .findFirst();
    }

    /** Whether any caption stands over this column. */
    boolean covers(int column) {
        return captions.stream().anyMatch(caption -> caption.column().covers(column));
    }

    /** The columns that a layout finds here. No column serves two terms. */
    Map<Term, Column> columnsOf(TableType layout) {
        Map<Term, Column> columns = new LinkedHashMap<>();
        for (Term term : layout.columns()) {
            candidates(term).stream()
                    .map(Caption::column)
                    .filter(column -> !columns.containsValue(column))
                    .findFirst()
                    .ifPresent(column -> columns.put(term, column));
        }
        return columns;
    }

    boolean satisfies(TableType layout) {
        return columnsOf(layout).keySet().containsAll(layout.required());
    }
}
