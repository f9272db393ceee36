package org.obrazac.report;

import java.util.List;
import org.obrazac.text.Text;

/**
 * A plain ruled table, which the protocol and a generated sheet can both show. A cell is a decimal, an integer, a
 * {@link Cited}, a text or a string; an empty string leaves it empty.
 *
 * @param id by which an office's templates change its columns; empty for one that only a sheet shows
 * @param columns the ids of its columns. Like its own, they never change once they are released
 */
public record Listing(Text title, List<Object> headings, List<Entry> rows, String id, List<String> columns) {
    public Listing(Text title, List<Object> headings, List<Entry> rows) {
        this(title, headings, rows, "", List.of());
    }

    public enum Kind {
        BODY,
        TOTAL,
        FAILED
    }

    /** One row. */
    public record Entry(Kind kind, List<Object> cells) {
        public static Entry of(Object... cells) {
            return new Entry(Kind.BODY, List.of(cells));
        }

        public static Entry total(Object... cells) {
            return new Entry(Kind.TOTAL, List.of(cells));
        }

        public Entry failedIf(boolean failed) {
            return failed ? new Entry(Kind.FAILED, cells) : this;
        }
    }
}
