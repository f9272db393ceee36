package org.obrazac.workbook.xlsx;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.poi.ss.usermodel.CellStyle;
import org.obrazac.workbook.xlsx.Store.Change;

/**
 * The cells of a sheet that no file has held yet. They are kept as they are until the workbook is saved, so that filling
 * them needs no writing and reading in between.
 *
 * @param cells by rows, and in a row by columns
 * @param restyled whether they were changed later, so that writing them may add styles to the workbook
 */
record NewRows(List<Change> cells, Map<Integer, Float> heights, boolean restyled) {

    /** These with later changes made to them. */
    NewRows then(NewRows later) {
        List<Change> all = new ArrayList<>(cells.size() + later.cells.size());
        Map<List<UnaryOperator<CellStyle>>, UnaryOperator<CellStyle>> restyles = new HashMap<>();
        int next = 0;
        for (Change change : later.cells) {
            while (next < cells.size() && Change.BY_PLACE.compare(cells.get(next), change) < 0) {
                all.add(cells.get(next++));
            }
            if (next < cells.size() && Change.BY_PLACE.compare(cells.get(next), change) == 0) {
                Change old = cells.get(next++);
                UnaryOperator<CellStyle> both = restyles.computeIfAbsent(
                        List.of(old.restyle(), change.restyle()),
                        pair -> base -> pair.get(1).apply(pair.get(0).apply(base)));
                all.add(new Change(
                        old.row(),
                        old.column(),
                        change.content() == null ? old.content() : change.content(),
                        both,
                        false));
            } else {
                all.add(change);
            }
        }
        all.addAll(cells.subList(next, cells.size()));
        Map<Integer, Float> allHeights = new HashMap<>(heights);
        allHeights.putAll(later.heights);
        return new NewRows(all, allHeights, true);
    }
}
