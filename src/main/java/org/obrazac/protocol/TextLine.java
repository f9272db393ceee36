package org.obrazac.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * One line of a box's text.
 *
 * @param squeeze below 1 where a word had to be set smaller to fit; a number is never broken
 */
record TextLine(List<TextRun> runs, float squeeze) {
    private static final float LEADING = 1.22f;
    private static final float TIGHTEST = 0.6f;
    private static final Pattern AFTER_SPACE = Pattern.compile("(?<= )");
    private static final Pattern NUMBER = Pattern.compile("[+−×]?[\\d\\u00a0.,]+ ?");

    float width() {
        float width = 0;
        for (TextRun run : runs) {
            width += run.width();
        }
        return width * squeeze;
    }

    float size() {
        float size = 0;
        for (TextRun run : runs) {
            size = Math.max(size, run.look().size());
        }
        return size;
    }

    float height() {
        return size() * LEADING;
    }

    static List<TextLine> wrap(List<TextRun> runs, float width) {
        TextLine whole = new TextLine(runs, 1);
        if (runs.isEmpty() || (whole.width() <= width + 0.01f && !hasBreak(runs))) {
            return runs.isEmpty() ? List.of() : List.of(whole);
        }
        List<TextLine> lines = new ArrayList<>();
        List<TextRun> line = new ArrayList<>();
        float used = 0;
        for (TextLine word : words(runs).stream()
                .flatMap(word -> word.pieces(width).stream())
                .toList()) {
            boolean forced = word.runs.get(0).text().equals(TextRun.BREAK);
            if (forced || (!line.isEmpty() && used + word.trimmed().width() > width)) {
                lines.add(
                        new TextLine(line.isEmpty() ? List.of(word.runs.get(0).withText("")) : line, 1).fitted(width));
                line = new ArrayList<>();
                used = 0;
            }
            if (!forced && !(line.isEmpty() && word.runs.get(0).text().isBlank())) {
                line.addAll(word.runs);
                used += word.width();
            }
        }
        if (!line.isEmpty()) {
            lines.add(new TextLine(line, 1).fitted(width));
        }
        return lines;
    }

    private static boolean hasBreak(List<TextRun> runs) {
        for (TextRun run : runs) {
            if (run.text().equals(TextRun.BREAK)) {
                return true;
            }
        }
        return false;
    }

    /** Each word with its trailing space. A word may pass through several runs, as Y with its index does. */
    static List<TextLine> words(List<TextRun> runs) {
        List<TextLine> words = new ArrayList<>();
        boolean open = false;
        for (TextRun run : runs) {
            for (String part :
                    run.text().indexOf(' ') < 0 ? new String[] {run.text()} : AFTER_SPACE.split(run.text(), 0)) {
                if (!open || part.equals(TextRun.BREAK)) {
                    words.add(new TextLine(new ArrayList<>(), 1));
                }
                words.get(words.size() - 1).runs.add(part.length() == run.text().length() ? run : run.withText(part));
                open = !part.endsWith(" ") && !part.equals(TextRun.BREAK);
            }
        }
        return words;
    }

    /** A word that would be too small to read if it were squeezed is cut into its letters. */
    private List<TextLine> pieces(float width) {
        if (width() * TIGHTEST <= width
                || runs.stream().anyMatch(run -> NUMBER.matcher(run.text()).matches())) {
            return List.of(this);
        }
        return runs.stream()
                .flatMap(run -> run.text()
                        .codePoints()
                        .mapToObj(c -> new TextLine(List.of(run.withText(Character.toString(c))), 1)))
                .toList();
    }

    private TextLine trimmed() {
        TextRun last = runs.get(runs.size() - 1);
        List<TextRun> trimmed = new ArrayList<>(runs);
        trimmed.set(runs.size() - 1, last.withText(last.text().stripTrailing()));
        return new TextLine(trimmed, 1);
    }

    private TextLine fitted(float width) {
        TextLine line = trimmed();
        return line.width() <= width ? line : new TextLine(line.runs, width / line.width());
    }
}
