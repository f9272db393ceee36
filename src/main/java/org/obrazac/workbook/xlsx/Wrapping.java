package org.obrazac.workbook.xlsx;

import java.util.stream.Stream;

/** How a text breaks in a cell, counted in characters. */
public final class Wrapping {
    private Wrapping() {}

    public static int longestWord(String text) {
        return Stream.of(text.split(" ")).mapToInt(String::length).max().orElse(0);
    }

    /** The lines that it takes where so many characters fit into one. */
    public static int lines(String text, int width) {
        if (text.length() <= width) {
            return 1;
        }
        int lines = 1;
        int used = -1;
        for (String word : text.split(" ", -1)) {
            if (used >= 0 && used + 1 + word.length() > width) {
                lines++;
                used = -1;
            }
            for (used += 1 + word.length(); used > width; used -= width) {
                lines++;
            }
        }
        return lines;
    }
}
