package org.obrazac.engine;

import org.obrazac.engine.limits.Limits;
import org.obrazac.engine.output.Cells;
import org.obrazac.engine.output.Results;
import org.obrazac.engine.points.GridFiles;
import org.obrazac.engine.points.Points;
import org.obrazac.engine.schedule.Schedule;
import org.obrazac.sheet.Findings;
import org.obrazac.table.read.AngleReader;
import org.obrazac.table.read.Contents;
import org.obrazac.table.read.Table;
import org.obrazac.text.Language;

/** What a form works with during one run. */
public record FormContext(
        Contents contents,
        Findings findings,
        Points points,
        Schedule schedule,
        AngleReader angles,
        Cells cells,
        Results results,
        Limits limits,
        GridFiles grids,
        FieldBookHandover fieldBook) {
    /** Whether typed results are figures for an audit to compare, and so are not taken as given. */
    public boolean isAudit() {
        return cells.trace().isOn();
    }

    /** Whether a row of results can be added under a table. That decides where they are filled in, and never what they are. */
    public boolean hasRoom(Table table, int row) {
        return cells.isFree(table, row);
    }

    public Language language() {
        return results.language();
    }
}
