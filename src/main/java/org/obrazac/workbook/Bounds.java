package org.obrazac.workbook;

import java.io.IOException;
import java.io.InputStream;
import org.obrazac.text.Problem;
import org.obrazac.text.messages.NetworkMessages;
import org.obrazac.text.messages.SheetMessages;

/** The limits of an input. Each is checked before the memory that it guards is taken. */
public final class Bounds {
    public static final int FILE_BYTES = 64 << 20;
    public static final int UNPACKED_BYTES = 512 << 20;
    public static final int ROWS = 500_000;
    public static final int COLUMNS = 16_384;
    public static final int CELL_CHARACTERS = 32_767;

    /** No part below this can hold {@link #ROWS} rows with values. */
    public static final int SMALL_PART = 8 << 20;

    public static final int NETWORK_POINTS = 10_000;

    private Bounds() {}

    /** For a file that names its observed points before any form has read them. */
    public static void checkNetwork(int points) throws Problem {
        if (points > NETWORK_POINTS) {
            throw new Problem(NetworkMessages.NETWORK_TOO_LARGE, NETWORK_POINTS);
        }
    }

    public static void checkFile(long bytes) throws Problem {
        if (bytes > FILE_BYTES) {
            throw new Problem(SheetMessages.FILE_TOO_LARGE, FILE_BYTES >> 20);
        }
    }

    public static void checkUnpacked(long bytes) throws Problem {
        if (bytes > UNPACKED_BYTES) {
            throw new Problem(SheetMessages.FILE_UNPACKS_TOO_LARGE, UNPACKED_BYTES >> 20);
        }
    }

    /** A line may end in either character, or in both. */
    public static void checkLines(byte[] text) throws Problem {
        int feeds = 0;
        int returns = 0;
        for (byte b : text) {
            feeds += b == '\n' ? 1 : 0;
            returns += b == '\r' ? 1 : 0;
        }
        checkRows(Math.max(feeds, returns));
    }

    private static void checkRows(long rows) throws Problem {
        if (rows > ROWS) {
            throw new Problem(SheetMessages.TOO_MANY_ROWS, ROWS);
        }
    }

    /** Counts a worksheet's rows that hold a value, by the ends of their tags. Rows that are only formatted are free. */
    public static void checkRows(InputStream xml, long size) throws IOException, Problem {
        int rowEnd = 'r' << 24 | 'o' << 16 | 'w' << 8 | '>';
        int last = 0;
        int rows = 0;
        boolean valued = false;
        byte[] buffer = new byte[1 << 16];
        long left = size;
        for (int count = xml.read(buffer); count > 0 && left > 0; count = xml.read(buffer)) {
            for (int i = 0; i < count; i++) {
                last = last << 8 | (buffer[i] & 0xff);
                if (buffer[i] == '>') {
                    rows += valued && last == rowEnd ? 1 : 0;
                    int letter = last >> 8 & 0xff;
                    valued = last != rowEnd && (valued || letter == 'v' || letter == 't');
                }
            }
            left -= count;
            checkRows(rows);
        }
    }
}
