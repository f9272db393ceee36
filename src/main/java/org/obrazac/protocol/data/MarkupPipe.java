package org.obrazac.protocol.data;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.Reader;
import java.io.Writer;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Takes what the templates write on one thread, while another reads it and sets the pages. Java's own pipes would take a lock for
 * each of a million small pieces.
 */
public final class MarkupPipe extends Writer {
    private static final int PART = 1 << 13;

    /** The writer waits when it is so far ahead, so that a very long protocol is never in memory as a whole. */
    private static final int MOST_PARTS = 512;

    /** An empty one is the last. */
    private final BlockingQueue<String> parts = new LinkedBlockingQueue<>(MOST_PARTS);

    private final Consumer<String> onlooker;
    private final Runnable whenAhead;
    private final char[] pending = new char[PART];
    private int length;
    private boolean begun;

    /** The part that is being read, and how much of it has been; null before the first. */
    private @Nullable String reading;

    private int read;

    /**
     * Both of these are called on the writer's thread.
     *
     * @param onlooker sees all that is written, in parts
     * @param whenAhead is run whenever the writer has to wait for the reader
     */
    public MarkupPipe(Consumer<String> onlooker, Runnable whenAhead) {
        this.onlooker = onlooker;
        this.whenAhead = whenAhead;
    }

    @Override
    public void write(char[] signs, int from, int count) throws IOException {
        for (int done = 0; done < count; ) {
            int taken = Math.min(count - done, PART - length);
            System.arraycopy(signs, from + done, pending, length, taken);
            done += taken;
            advance(taken);
        }
    }

    @Override
    public void write(String signs, int from, int count) throws IOException {
        for (int done = 0; done < count; ) {
            int taken = Math.min(count - done, PART - length);
            signs.getChars(from + done, from + done + taken, pending, length);
            done += taken;
            advance(taken);
        }
    }

    private void advance(int count) throws IOException {
        length += count;
        if (length == PART) {
            flush();
        }
    }

    /** White space before the markup is dropped, since XML allows none before its declaration. */
    @Override
    public void flush() throws IOException {
        String written = new String(pending, 0, length);
        String part = begun ? written : written.stripLeading();
        length = 0;
        if (!part.isEmpty()) {
            begun = true;
            onlooker.accept(part);
            hand(part);
        }
    }

    @Override
    public void close() throws IOException {
        try {
            flush();
        } finally {
            hand("");
        }
    }

    private void hand(String part) throws InterruptedIOException {
        try {
            if (!parts.offer(part)) {
                whenAhead.run();
                parts.put(part);
            }
        } catch (InterruptedException e) {
            throw interrupted();
        }
    }

    private static InterruptedIOException interrupted() {
        Thread.currentThread().interrupt();
        return new InterruptedIOException();
    }

    /** Its one reader, which waits where the writer has not yet come so far. It must read to the end, or the writer may wait for ever. */
    public Reader reader() {
        return new Reader() {
            @Override
            public int read(char[] into, int from, int most) throws IOException {
                String part = unreadPart();
                if (part.isEmpty()) {
                    return -1;
                }
                int count = Math.min(most, part.length() - read);
                part.getChars(read, read + count, into, from);
                read += count;
                return count;
            }

            @Override
            public void close() {}
        };
    }

    private String unreadPart() throws InterruptedIOException {
        try {
            if (reading == null || (!reading.isEmpty() && read == reading.length())) {
                reading = parts.take();
                read = 0;
            }
            return reading;
        } catch (InterruptedException e) {
            throw interrupted();
        }
    }
}
