package org.obrazac.forms.area;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.obrazac.engine.FormContext;
import org.obrazac.forms.area.read.AreaTables;
import org.obrazac.result.Expression;
import org.obrazac.result.ResultRow;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Table;
import org.obrazac.text.messages.AreaMessages;

/** Fills the office's own summary, in which the parcels' numbers stand beside an empty column of areas. */
final class ListedAreas {
    private ListedAreas() {}

    /** A parcel that the job has twice, or not at all, keeps its empty cell, and is told of. */
    static void fill(List<Lot> lots, FormContext context) {
        Map<String, List<Lot>> byName = lots.stream().collect(Collectors.groupingBy(Lot::name));
        for (Table table : context.contents().tables(AreaTables.LISTED)) {
            List<ResultRow> rows = new ArrayList<>();
            for (Row row : table.rows()) {
                String name = row.field(AreaTables.PARCEL).cell().shown();
                List<Lot> named = byName.getOrDefault(name, List.of());
                if (named.size() == 1) {
                    rows.add(context.results()
                            .row(row)
                            .with(AreaResults.AREA, named.get(0).row().get(AreaResults.AREA)));
                } else {
                    context.findings().warn(row.ref(AreaTables.PARCEL), AreaMessages.LISTED_PARCEL_UNKNOWN, name);
                }
            }
            table.totals().stream()
                    .filter(any -> rows.size() == table.rows().size())
                    .limit(1)
                    .forEach(total -> context.results()
                            .row(total)
                            .put(AreaResults.AREA, Expression.sum(AreaResults.AREA, rows))
                            .asTotal());
        }
    }
}
