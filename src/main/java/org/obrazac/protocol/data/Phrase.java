package org.obrazac.protocol.data;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A text that a template may print, with what it is made of: one value, or a message's fixed words and its arguments.
 *
 * @param mark null for a text of parts, and for one that is no data
 * @param parts together they are the text; none where it is one piece
 */
record Phrase(String text, @Nullable Mark mark, List<Phrase> parts) {
    static Phrase of(String text, @Nullable Mark mark) {
        return new Phrase(text, mark, List.of());
    }

    static Phrase of(List<Phrase> parts) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        StringBuilder text = new StringBuilder();
        parts.forEach(part -> text.append(part.text));
        return new Phrase(text.toString(), null, parts);
    }
}
