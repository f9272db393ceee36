package org.obrazac.protocol.data;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.Reader;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Takes what the templates write on one thread, while another reads it and sets the pages. The writer never waits. Java's own
 * pipes would take a lock for each of a million small pieces, and forget what was read.
 */
public final class MarkupPipe extends Writer {
    private static final int PART = 1 << 13;

    /** What has been handed to readers. It guards itself and {@link #closed}. */
    private final List<String> parts = new ArrayList<>();

    private boolean closed;
    private final char[] pending = new char[PART];
    private int length;

    @Override
    public void write(char[] signs, int from, int count) {
        for (int done = 0; done < count; ) {
            int taken = Math.min(count - done, PART - length);
            System.arraycopy(signs, from + done, pending, length, taken);
            done += taken;
            advance(taken);
        }
    }

    @Override
    public void write(String signs, int from, int count) {
        for (int done = 0; done < count; ) {
            int taken = Math.min(count - done, PART - length);
            signs.getChars(from + done, from + done + taken, pending, length);
            done += taken;
            advance(taken);
        }
    }

    private void advance(int count) {
        length += count;
        if (length == PART) {
            flush();
        }
    }

    /** White space before the markup is dropped, since XML allows none before its declaration. */
    @Override
    public void flush() {
        String part = new String(pending, 0, length);
        length = 0;
        synchronized (parts) {
            String kept = parts.isEmpty() ? part.stripLeading() : part;
            if (!kept.isEmpty()) {
                parts.add(kept);
                parts.notifyAll();
            }
        }
    }

    @Override
    public void close() {
        flush();
        synchronized (parts) {
            closed = true;
            parts.notifyAll();
        }
    }

    /** Waits for a part; null after the last. */
    private @Nullable String part(int index) throws InterruptedIOException {
        synchronized (parts) {
            try {
                while (index >= parts.size() && !closed) {
                    parts.wait();
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new InterruptedIOException();
            }
            return index < parts.size() ? parts.get(index) : null;
        }
    }

    /** Reads from the beginning, and waits where the writer has not yet come so far. */
    public Reader reader() {
        return new Reader() {
            private int index;
            private int at;

            @Override
            public int read(char[] into, int from, int most) throws IOException {
                String part = part(index);
                if (part == null) {
                    return -1;
                }
                int count = Math.min(most, part.length() - at);
                part.getChars(at, at + count, into, from);
                at = (at + count) % part.length();
                index += at == 0 && count > 0 ? 1 : 0;
                return count;
            }

            @Override
            public void close() {}
        };
    }

    /** All that was written before it was closed. */
    public String text() {
        synchronized (parts) {
            return String.join("", parts);
        }
    }
}
