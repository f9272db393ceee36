package org.obrazac.workbook.ledger;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.obrazac.sheet.CellRef;

/** Finds the results of the last run whose background was cleared. They look typed, and would be taken for given values. */
public final class UntintedResults {
    private UntintedResults() {}

    /** A cell is one if it holds what the last run wrote in its column, in the row with which its own still has most in common. */
    public static List<CellRef> find(List<LedgerRow> rows, Ledger ledger) {
        Map<Long, Integer> lacking = new HashMap<>();
        List<long[]> written = ledger.rows();
        written.forEach(row -> Arrays.stream(row)
                .filter(Ledger::isComputed)
                .forEach(entry -> lacking.merge(Ledger.valueAndPlaceOf(entry), 1, Integer::sum)));
        rows.forEach(row -> Arrays.stream(row.entries())
                .filter(Ledger::isComputed)
                .forEach(entry -> lacking.computeIfPresent(
                        Ledger.valueAndPlaceOf(entry), (key, count) -> count > 1 ? count - 1 : null)));
        Map<Long, List<long[]>> rowsWith = new HashMap<>();
        for (long[] old : lacking.isEmpty() ? List.<long[]>of() : written) {
            Arrays.stream(old)
                    .filter(Ledger::isComputed)
                    .map(Ledger::valueAndPlaceOf)
                    .filter(lacking::containsKey)
                    .forEach(key -> rowsWith.computeIfAbsent(key, any -> new ArrayList<>())
                            .add(old));
        }
        List<CellRef> found = new ArrayList<>();
        for (LedgerRow row : rowsWith.isEmpty() ? List.<LedgerRow>of() : rows) {
            for (int i = 0; i < row.entries().length; i++) {
                long entry = row.entries()[i];
                if (!Ledger.isComputed(entry)
                        && rowsWith.getOrDefault(Ledger.valueAndPlaceOf(entry), List.of()).stream()
                                .anyMatch(
                                        old -> 2 * MisplacedResults.shared(row.entries(), old, Ledger::valueAndPlaceOf)
                                                > old.length)) {
                    found.add(row.grid().ref(row.row(), row.columns()[i]));
                }
            }
        }
        return found;
    }
}
