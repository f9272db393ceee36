package org.obrazac.protocol.data;

import java.util.Arrays;
import java.io.Writer;

/** Collects what the templates write. Java's own such writers take a lock for each of the million small pieces. */
final class MarkupBuffer extends Writer {
    private char[] text = new char[1 << 14];
    private int length;

    private void makeRoom(int more) {
        if (length + more > text.length) {
            text = Arrays.copyOf(text, Math.max(length + more, 2 * text.length));
        }
    }

    @Override
    public void write(int sign) {
        makeRoom(1);
        text[length++] = (char) sign;
    }

    @Override
    public void write(char[] signs, int from, int count) {
        makeRoom(count);
        System.arraycopy(signs, from, text, length, count);
        length += count;
    }

    @Override
    public void write(String signs, int from, int count) {
        makeRoom(count);
        signs.getChars(from, from + count, text, length);
        length += count;
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}

    /** Without the white space around it. */
    @Override
    public String toString() {
        int from = 0;
        int to = length;
        while (from < to && Character.isWhitespace(text[from])) {
            from++;
        }
        while (from < to && Character.isWhitespace(text[to - 1])) {
            to--;
        }
        return new String(text, from, to - from);
    }
}
