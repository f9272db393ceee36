package org.obrazac.protocol;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table's cell, or a paragraph.
 *
 * @param picture drawn under the text, if there is one
 */
record Box(
        Style look, int span, List<TextRun> runs, @Nullable Picture picture) {
    Box scaled(float factor) {
        return new Box(
                look.scaled(factor),
                span,
                runs.stream()
                        .map(run ->
                                new TextRun(run.text(), run.look().scaled(factor), run.mark(), run.width() * factor))
                        .toList(),
                picture);
    }

    boolean isBlank() {
        for (TextRun run : runs) {
            if (!run.text().replace('\u00a0', ' ').isBlank()) {
                return false;
            }
        }
        return picture == null;
    }

    /** The side padding is wider than that above and below. */
    float inset() {
        return look.padding() * 2;
    }

    /** The width that it takes when it is not wrapped. */
    float naturalWidth() {
        float widest = 0;
        float line = 0;
        for (TextRun run : runs) {
            line = run.text().equals(TextRun.BREAK) ? 0 : line + run.width();
            widest = Math.max(widest, line);
        }
        return widest + 2 * inset();
    }

    /** The width of its longest word. */
    float leastWidth() {
        float widest = 0;
        for (TextLine word : TextLine.words(runs)) {
            widest = Math.max(widest, word.width());
        }
        return widest + 2 * inset();
    }
}
