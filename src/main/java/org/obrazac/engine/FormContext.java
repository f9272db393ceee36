package org.obrazac.engine;

import org.obrazac.sheet.Findings;
import org.obrazac.table.read.AngleReader;
import org.obrazac.table.read.Contents;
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
        Offer<Measurements> fieldBook) {
    public Language language() {
        return results.language();
    }
}
