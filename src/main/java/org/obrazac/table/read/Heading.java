package org.obrazac.table.read;

import java.util.List;
import java.util.Optional;
import org.obrazac.table.Column;
import org.obrazac.table.recognition.ParsedLabel;
import org.obrazac.table.recognition.Vocabulary;

/**
 * The heading of one table, in up to three rows.
 *
 * @param row −1 where a layout's table begins in the sheet's first row
 */
public record Heading(int row, int lastRow, List<Caption> captions) {
    /** All that stands over one column, or over several that are merged. */
    public static final class Caption {
        private final int first;
        private final int width;
        private final ParsedLabel wording;

        public Caption(int first, int width, ParsedLabel wording) {
            this.first = first;
            this.width = width;
            this.wording = wording;
        }

        public int first() {
            return first;
        }

        public int width() {
            return width;
        }

        public int last() {
            return first + width - 1;
        }

        public ParsedLabel wording() {
            return wording;
        }

        public String text() {
            return wording.text();
        }

        /** Whether it is understood as the heading of this column, whichever form the table turns out to be. */
        public boolean is(Column column) {
            return wording.is(column.term());
        }

        /** Whether it has one of the column's words, whatever else it says. */
        public boolean holdsWordOf(Column column) {
            return wording.meanings().containsKey(column.term())
                    || Vocabulary.wordsOf(text()).stream().anyMatch(column.term()::matches);
        }

        /** Whether it is a whole word for some form's column or setting, and no mere symbol. */
        public boolean isKnownWord() {
            return wording.strength() > 0 && text().length() > 3;
        }
    }

    public int firstColumn() {
        return captions.get(0).first();
    }

    public int lastColumn() {
        return captions.get(captions.size() - 1).last();
    }

    /** Whether any column is headed so, though the table's type may not have it. */
    public boolean has(Column column) {
        return captions.stream().anyMatch(caption -> caption.is(column));
    }

    public List<String> texts() {
        return captions.stream().map(Caption::text).toList();
    }

    public boolean overlaps(Heading other) {
        return firstColumn() <= other.lastColumn() && other.firstColumn() <= lastColumn();
    }

    public boolean spans(int column) {
        return firstColumn() <= column && column <= lastColumn();
    }

    public Heading part(int from, int to) {
        return new Heading(row, lastRow, captions.subList(from, to));
    }

    public Optional<Caption> over(int column) {
        return captions.stream()
                .filter(caption -> caption.first() <= column && column <= caption.last())
                .findFirst();
    }
}
