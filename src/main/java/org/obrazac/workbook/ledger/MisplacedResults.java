package org.obrazac.workbook.ledger;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.CellRef;

/**
 * Finds the cells that look computed, by their background and value, but stand where the last run did not write that value.
 * The user pasted or typed them, so they are the user's.
 *
 * <p>A column is known by its {@linkplain Places place}. A row has no name that lasts, since any of its inputs may be edited,
 * so it is known as the row of the ledger with which it shares the most cells. Sorting moves values and never multiplies
 * them, which tells a column that was sorted apart from its neighbours from one that was typed into.
 */
public final class MisplacedResults {
    /** A value that very many rows share, such as 0, tells nothing about which row this is. */
    private static final int MOST_ROWS_FOR_VALUE = 50;

    private final List<long[]> written;
    private final Counts valuesWritten;
    private final Counts valuesFound;
    private final Counts entriesWritten;
    private final Counts entriesFound;
    private final Set<Long> writtenGroups = new HashSet<>();
    private final Map<Long, List<long[]>> rowsByValue = new HashMap<>();

    /** How often each key occurs among the computed entries of some rows. */
    private static final class Counts {
        private final LongUnaryOperator key;
        private final List<long[]> rows;
        private long @Nullable [] keys;

        Counts(List<long[]> rows, LongUnaryOperator key) {
            this.key = key;
            this.rows = rows;
        }

        long[] sorted() {
            if (keys == null) {
                keys = rows.stream()
                        .flatMapToLong(MisplacedResults::computed)
                        .map(key)
                        .sorted()
                        .toArray();
            }
            return keys;
        }

        int of(long entry) {
            return firstAbove(key.applyAsLong(entry)) - firstAbove(key.applyAsLong(entry) - 1);
        }

        private int firstAbove(long limit) {
            long[] sorted = sorted();
            int low = 0;
            for (int high = sorted.length; low < high; ) {
                int middle = (low + high) >>> 1;
                if (sorted[middle] > limit) {
                    high = middle;
                } else {
                    low = middle + 1;
                }
            }
            return low;
        }
    }

    private MisplacedResults(List<long[]> written, List<long[]> found) {
        this.written = written;
        valuesWritten = new Counts(written, Ledger::valueOf);
        valuesFound = new Counts(found, Ledger::valueOf);
        entriesWritten = new Counts(written, Ledger::valueAndPlaceOf);
        entriesFound = new Counts(found, Ledger::valueAndPlaceOf);
        written.forEach(row -> writtenGroups.add(groupOf(row)));
    }

    /** Looks for them among the rows of all the workbook's sheets. */
    public static List<CellRef> find(Book book, List<LedgerRow> rows, Ledger ledger, Places places) {
        MisplacedResults search = new MisplacedResults(
                ledger.rows(), rows.stream().map(LedgerRow::entries).toList());
        boolean onlyMoved = Arrays.equals(search.entriesFound.sorted(), search.entriesWritten.sorted());
        List<CellRef> misplaced = new ArrayList<>();
        for (LedgerRow row : rows) {
            boolean generated = book.generated().contains(row.grid());
            boolean together = search.writtenGroups.contains(groupOf(row.entries()));
            for (int i = 0; i < row.entries().length && !(together && onlyMoved); i++) {
                long entry = row.entries()[i];
                CellRef cell = row.grid().ref(row.row(), row.columns()[i]);
                // A formula of ours is computed again wherever it was copied to.
                if (!Ledger.isComputed(entry)
                        || row.grid().stored(cell.row(), cell.column()).formulaShape() != null) {
                    continue;
                }
                boolean typed;
                if (search.entriesWritten.of(entry) > 0) {
                    typed = search.isInAnotherRow(entry, row.entries(), together);
                } else if (generated) {
                    typed = search.isCopy(entry);
                } else {
                    typed = !places.of(cell).isEmpty() || !search.hasOnlyLostItsHeading(entry, row.entries());
                }
                if (typed) {
                    misplaced.add(cell);
                }
            }
        }
        return misplaced;
    }

    private static LongStream computed(long[] row) {
        return Arrays.stream(row).filter(Ledger::isComputed);
    }

    /** One fingerprint for all the computed cells of a row, in any order. */
    private static long groupOf(long[] row) {
        return computed(row)
                .map(Ledger::valueAndPlaceOf)
                .map(entry -> entry * Long.rotateLeft(entry, Integer.SIZE))
                .sum();
    }

    private boolean isCopy(long entry) {
        return valuesFound.of(entry) > valuesWritten.of(entry);
    }

    /** A table that is no longer recognised still has its results beside their inputs. They are to be cleared, not kept. */
    private boolean hasOnlyLostItsHeading(long entry, long[] row) {
        return !isCopy(entry)
                && rowsWith(entry).stream().anyMatch(old -> shared(row, old, Ledger::valueOf) > old.length / 2);
    }

    /**
     * Whether a value that was written in this column was written for another row.
     *
     * @param together whether the row's computed cells were all written in one row
     */
    private boolean isInAnotherRow(long entry, long[] row, boolean together) {
        boolean multiplied = entriesFound.of(entry) > entriesWritten.of(entry);
        if (together && !multiplied) {
            return false;
        }
        long bestWithIt = 0;
        long bestWithoutIt = 0;
        for (long cell : row) {
            for (long[] old : rowsWith(cell)) {
                long score = shared(row, old, Ledger::valueAndPlaceOf);
                if (computed(old).anyMatch(its -> Ledger.valueAndPlaceOf(its) == Ledger.valueAndPlaceOf(entry))) {
                    bestWithIt = Math.max(bestWithIt, score);
                } else {
                    bestWithoutIt = Math.max(bestWithoutIt, score);
                    // Short rows, such as those of sums, differ in this value alone. Copying one makes no value vanish.
                    if (multiplied && score == row.length - 1 && hasLostItsValue(old, entry)) {
                        return true;
                    }
                }
            }
        }
        boolean restIsUntouched = bestWithoutIt == row.length - 1;
        return bestWithoutIt > bestWithIt && (multiplied || restIsUntouched);
    }

    /** Whether what an old row had in this entry's place is no longer found. */
    private boolean hasLostItsValue(long[] old, long entry) {
        return computed(old)
                .anyMatch(its ->
                        Ledger.placeOf(its) == Ledger.placeOf(entry) && entriesFound.of(its) < entriesWritten.of(its));
    }

    static long shared(long[] row, long[] old, LongUnaryOperator key) {
        int count = 0;
        for (long entry : row) {
            for (long its : old) {
                if (key.applyAsLong(its) == key.applyAsLong(entry)) {
                    count++;
                    break;
                }
            }
        }
        return count;
    }

    private List<long[]> rowsWith(long entry) {
        if (rowsByValue.isEmpty()) {
            for (long[] row : written) {
                for (long its : row) {
                    List<long[]> rows = rowsByValue.computeIfAbsent(Ledger.valueOf(its), any -> new ArrayList<>(1));
                    if (rows.size() < MOST_ROWS_FOR_VALUE) {
                        rows.add(row);
                    }
                }
            }
        }
        return rowsByValue.getOrDefault(Ledger.valueOf(entry), List.of());
    }
}
