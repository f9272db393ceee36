package org.obrazac.sheet;

import java.util.List;

/** All that a run adds to a workbook. */
public record Edits(List<ComputedCell> cells, List<NewSheet> sheets, boolean passed, Watch watch) {
    public Edits(List<ComputedCell> cells, List<NewSheet> sheets, boolean passed) {
        this(cells, sheets, passed, Watch.NOTHING);
    }
}
