package org.obrazac.sheet;

import java.util.BitSet;
import java.util.Map;
import java.util.Set;

/**
 * What a filled workbook must watch to know that its results are out of date.
 *
 * @param readColumns by the sheets that hold a table or a setting, the columns of inputs, even if they are empty
 * @param headings the first cell of each row of a table's heading
 * @param followed the inputs that our formulas read
 * @param following the cells whose formulas rest on those inputs alone. Generated sheets have the names that the run gave them
 */
public record Watch(
        Map<String, BitSet> readColumns, Set<CellRef> headings, Set<CellRef> followed, Set<CellRef> following) {
    /** The name of a cell that is 1 once anything that the job read has changed, and else 0. */
    public static final String CHANGED = "_obrazac_changed";

    /** The same for a change that formulas cannot follow, such as an inserted row or another point's name. */
    public static final String RESHAPED = "_obrazac_reshaped";

    public static final Watch NOTHING = new Watch(Map.of(), Set.of(), Set.of(), Set.of());

    public Watch with(Set<CellRef> inputs, Set<CellRef> formulas) {
        return new Watch(readColumns, headings, inputs, formulas);
    }
}
