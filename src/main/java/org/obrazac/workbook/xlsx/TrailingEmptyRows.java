package org.obrazac.workbook.xlsx;

import java.nio.ByteBuffer;

/**
 * The rows at the end of a worksheet part that are only formatted. There may be a million of them, so they are copied and
 * not parsed.
 *
 * @param from where they begin in the part, and {@code to} where they end
 */
@SuppressWarnings("ArrayRecordComponent") // The part is shared on purpose, and tails are never compared.
record TrailingEmptyRows(byte[] part, int from, int to) {
    /** Room for the totals and controls that forms put under a table. */
    private static final int SPARED_ROWS = 200;

    /** @param end where the end tag of the part's rows begins; negative if it has none */
    static TrailingEmptyRows of(byte[] part, int end) {
        int first = Math.max(0, end);
        for (int at = first - 1; at >= 0; at--) {
            if (part[at] == '<') {
                int name = part[at + 1] == '/' ? at + 2 : at + 1;
                if (!isNamed(part, name, "c") && !isNamed(part, name, "row")) {
                    break;
                }
                first = at;
            }
        }
        int rows = 0;
        for (int at = first; at < end; at++) {
            if (part[at] == '<' && isNamed(part, at + 1, "row") && ++rows > SPARED_ROWS) {
                return new TrailingEmptyRows(part, at, end);
            }
        }
        return none(part);
    }

    static TrailingEmptyRows none(byte[] part) {
        return new TrailingEmptyRows(part, 0, 0);
    }

    private static boolean isNamed(byte[] part, int at, String name) {
        for (int i = 0; i < name.length(); i++) {
            if (part[at + i] != name.charAt(i)) {
                return false;
            }
        }
        byte next = part[at + name.length()];
        return next == ' ' || next == '>' || next == '/';
    }

    /** The part without these rows. */
    byte[] rest() {
        return from == to
                ? part
                : ByteBuffer.allocate(part.length - (to - from))
                        .put(part, 0, from)
                        .put(part, to, part.length - to)
                        .array();
    }

    ByteBuffer rows() {
        return ByteBuffer.wrap(part, from, to - from);
    }
}
