package org.obrazac.sheet;

import java.util.List;
import java.util.Map;

/** All that a run adds to a workbook. */
public record Edits(List<ComputedCell> cells, List<NewSheet> sheets, boolean passed, Printing printing, Watch watch) {
    /**
     * What each printed page needs in order to stand by itself.
     *
     * @param job its name; empty where it has none
     * @param lastNameColumns by the names of the user's sheets: the last column that names a row
     */
    public record Printing(String job, Map<String, Integer> lastNameColumns) {}

    public Edits(List<ComputedCell> cells, List<NewSheet> sheets, boolean passed) {
        this(cells, sheets, passed, new Printing("", Map.of()), Watch.NOTHING);
    }

    public Edits with(List<ComputedCell> otherCells, List<NewSheet> otherSheets, Watch watched) {
        return new Edits(otherCells, otherSheets, passed, printing, watched);
    }
}
