package org.obrazac.workbook.ledger;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.LongStream;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.Grid;
import org.obrazac.text.Problem;
import org.obrazac.text.messages.SheetMessages;

/**
 * What the last run wrote, kept on a hidden sheet. It has an entry for each cell of the filled tables and generated sheets,
 * row by row: fingerprints of the cell's value and of its {@linkplain Places place}, and whether it was computed. It has no
 * addresses. docs/stored-formats.md describes the stored format, and the first one, which has values alone.
 */
public final class Ledger {
    public static final String SHEET = "_obrazac";
    public static final Ledger NONE = new Ledger(new long[0], true, true);

    private static final String FIRST_FORMAT = "Obrazac ledger 1";
    private static final String FORMAT = "Obrazac ledger 2";
    private static final int ENTRY_BYTES = 6;
    private static final int ENTRIES_IN_CELL = 4000;
    private static final int VALUE_SHIFT = 16;
    private static final int PLACE_BITS = 0xFFFC;
    private static final int COMPUTED = 2;
    private static final int STARTS_ROW = 1;

    private final long[] entries;
    private final boolean knowsPlaces;
    private final boolean vouchesForFormulas;

    /** The fingerprints of the computed values, in order. */
    private final long[] computed;

    private Ledger(long[] entries, boolean knowsPlaces, boolean vouchesForFormulas) {
        this.entries = entries;
        this.knowsPlaces = knowsPlaces;
        this.vouchesForFormulas = vouchesForFormulas;
        this.computed = (knowsPlaces
                        ? LongStream.of(entries).filter(Ledger::isComputed).map(Ledger::valueOf)
                        : LongStream.of(entries))
                .sorted()
                .toArray();
    }

    /** The entry for a value in a place. */
    public static long entry(String text, String place, boolean computed) {
        return (folded(text) << VALUE_SHIFT) | (folded(place) & PLACE_BITS) | (computed ? COMPUTED : 0);
    }

    static boolean isComputed(long entry) {
        return (entry & COMPUTED) != 0;
    }

    static long valueOf(long entry) {
        return entry >>> VALUE_SHIFT;
    }

    static long placeOf(long entry) {
        return entry & PLACE_BITS;
    }

    /** The value and the place together, whoever wrote it. */
    static long valueAndPlaceOf(long entry) {
        return entry & ~(COMPUTED | STARTS_ROW);
    }

    /** 64-bit FNV-1a over a text's UTF-16 units. */
    private static long hash(String text) {
        long hash = 0xcbf29ce484222325L;
        for (int i = 0; i < text.length(); i++) {
            hash = (hash ^ text.charAt(i)) * 0x100000001b3L;
        }
        return hash;
    }

    private static long folded(String text) {
        return Integer.toUnsignedLong(Long.hashCode(hash(text)));
    }

    /** Whether the last run wrote this value anywhere. */
    public boolean holds(Cell cell) {
        return Arrays.binarySearch(computed, knowsPlaces ? folded(cell.inLedger()) : hash(cell.text())) >= 0;
    }

    public boolean knowsPlaces() {
        return knowsPlaces;
    }

    /** False where the formulas' saved results may be older than the computed cells that they read. */
    public boolean vouchesForFormulas() {
        return vouchesForFormulas;
    }

    /** The entries of each row. */
    List<long[]> rows() {
        List<long[]> rows = new ArrayList<>();
        int start = 0;
        for (int end = 1; knowsPlaces && end <= entries.length; end++) {
            if (end == entries.length || (entries[end] & STARTS_ROW) != 0) {
                rows.add(Arrays.copyOfRange(entries, start, end));
                start = end;
            }
        }
        return rows;
    }

    /**
     * Reads either format.
     *
     * @param recalculated whether a spreadsheet has saved the file since it was filled. Filling with the first format left
     *     the formulas' saved results as they were.
     */
    public static Ledger read(Grid grid, boolean recalculated) throws Problem {
        String format = grid.stored(0, 0).text();
        boolean present = format.equals(FORMAT);
        if (!present && !format.equals(FIRST_FORMAT)) {
            throw new Problem(SheetMessages.LEDGER_UNREADABLE, SHEET);
        }
        LongStream.Builder entries = LongStream.builder();
        for (int row = 1; !grid.stored(row, 0).isEmpty(); row++) {
            try {
                ByteBuffer bytes = ByteBuffer.wrap(
                        Base64.getDecoder().decode(grid.stored(row, 0).text()));
                while (bytes.remaining() >= (present ? ENTRY_BYTES : Long.BYTES)) {
                    entries.add(
                            present
                                    ? (Integer.toUnsignedLong(bytes.getInt()) << VALUE_SHIFT) | bytes.getChar()
                                    : bytes.getLong());
                }
            } catch (IllegalArgumentException e) {
                throw new Problem(e, SheetMessages.LEDGER_UNREADABLE, SHEET);
            }
        }
        return new Ledger(entries.build().toArray(), present, present || recalculated);
    }

    /** The lines of the hidden sheet that holds these rows of entries. */
    public static List<String> lines(List<long[]> rows) {
        List<String> lines = new ArrayList<>(List.of(FORMAT));
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        ByteBuffer entry = ByteBuffer.allocate(Long.BYTES);
        for (long[] row : rows) {
            for (int i = 0; i < row.length; i++) {
                if (line.size() == ENTRIES_IN_CELL * ENTRY_BYTES) {
                    lines.add(Base64.getEncoder().encodeToString(line.toByteArray()));
                    line.reset();
                }
                entry.putLong(0, row[i] | (i == 0 ? STARTS_ROW : 0));
                line.write(entry.array(), Long.BYTES - ENTRY_BYTES, ENTRY_BYTES);
            }
        }
        lines.add(Base64.getEncoder().encodeToString(line.toByteArray()));
        return lines;
    }
}
