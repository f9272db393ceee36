package org.obrazac.engine.run;

import org.obrazac.engine.Computation;
import org.obrazac.engine.formulas.LiveFormulas;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Edits;
import org.obrazac.workbook.WorkbookFile;
import org.obrazac.workbook.fill.EditList;
import org.obrazac.workbook.fill.Filling;

/**
 * A computation with the workbook that it is of.
 *
 * @param book the workbook's values, with what the user pasted or typed told from what was computed
 * @param values the same, with the new results of the formulas that read computed cells
 */
public record WorkbookRun(WorkbookFile file, Book book, Book values, Computation computation) {
    /**
     * The filled copy, in the workbook's own format. Call it once.
     *
     * @param formulas whether results are written as formulas
     */
    public byte[] filledCopy(boolean formulas) {
        return file.fill(filling(formulas));
    }

    /** What an add-in must do to fill the open workbook. */
    public EditList editList(boolean formulas) {
        return file.editList(filling(formulas));
    }

    private Filling filling(boolean formulas) {
        Edits edits =
                GuardedEdits.of(formulas ? LiveFormulas.of(computation, values) : computation.edits(), computation);
        return new Filling(
                book,
                edits,
                new TablePlaces(book, computation.tables(), edits.cells()),
                file.recalculate(book, () -> edits, true));
    }
}
