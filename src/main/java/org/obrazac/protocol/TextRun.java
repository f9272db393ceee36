package org.obrazac.protocol;

import org.jspecify.annotations.Nullable;
import org.obrazac.protocol.data.Mark;

/**
 * Text in one look.
 *
 * @param mark null for what a template has written itself
 */
record TextRun(String text, Style look, @Nullable Mark mark, float width) {
    static final String BREAK = "\n";

    /** These stand for the page's number and the number of pages until both are known. */
    static final String PAGE = "\u0001";

    static final String PAGES = "\u0002";

    static TextRun of(String text, Style look, @Nullable Mark mark) {
        return new TextRun(text, look, mark, look.width(text));
    }

    TextRun withText(String other) {
        return of(other, look, mark);
    }
}
