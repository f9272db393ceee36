package org.obrazac.protocol.data;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The marks of one document, and how they pass through its markup. There a marked piece stands between signs that are no
 * characters, after the number of its mark. Unlike an element, that does no harm where a template prints a value into an attribute.
 */
public final class Marks {
    private static final char OPEN = '\ufdd0';
    private static final char TEXT = '\ufdd1';
    private static final char CLOSE = '\ufdd2';

    private final List<Mark> marks = new ArrayList<>();
    private final boolean kept;

    /** @param kept false for stored format 1, which marks only the figures of the result */
    Marks(boolean kept) {
        this.kept = kept;
    }

    /** For what the pages print by themselves; null where marks are not kept. */
    public @Nullable Mark of(Place place) {
        return kept ? Mark.of(place) : null;
    }

    /** What stands before a marked piece. */
    String opening(Mark mark) {
        if (!kept) {
            return "";
        }
        marks.add(mark);
        return OPEN + Integer.toString(marks.size() - 1) + TEXT;
    }

    String closing() {
        return kept ? String.valueOf(CLOSE) : "";
    }

    /** Hands over the pieces of a text of the markup, each with its mark or with null. */
    public void split(String text, BiConsumer<String, @Nullable Mark> pieces) {
        int from = 0;
        for (int open = text.indexOf(OPEN); open >= 0; open = text.indexOf(OPEN, from)) {
            int start = text.indexOf(TEXT, open) + 1;
            int end = text.indexOf(CLOSE, start);
            if (start == 0 || end < 0) {
                throw new IllegalArgumentException("a marked value was cut apart");
            }
            if (open > from) {
                pieces.accept(text.substring(from, open), null);
            }
            pieces.accept(text.substring(start, end), markAt(text, open));
            from = end + 1;
        }
        if (from < text.length()) {
            pieces.accept(text.substring(from), null);
        }
    }

    private Mark markAt(String text, int open) {
        int number = Integer.parseInt(text, open + 1, text.indexOf(TEXT, open), 10);
        if (number < 0 || number >= marks.size()) {
            throw new IllegalArgumentException("no mark has the number " + number);
        }
        return marks.get(number);
    }

    /** A text of the markup without its marks. */
    public String plain(String text) {
        if (text.indexOf(OPEN) < 0) {
            return text;
        }
        StringBuilder plain = new StringBuilder();
        split(text, (piece, mark) -> plain.append(piece));
        return plain.toString();
    }

    /** Whether this document's markup and another's have the same text with the same marks, whatever their numbers. */
    public boolean agree(String markup, Marks others, String other) {
        int here = 0;
        int there = 0;
        while (here < markup.length() && there < other.length() && markup.charAt(here) == other.charAt(there)) {
            if (markup.charAt(here) == OPEN) {
                if (!markAt(markup, here).equals(others.markAt(other, there))) {
                    return false;
                }
                here = markup.indexOf(TEXT, here);
                there = other.indexOf(TEXT, there);
            }
            here++;
            there++;
        }
        return here == markup.length() && there == other.length();
    }
}
