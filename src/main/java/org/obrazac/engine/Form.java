package org.obrazac.engine;

import java.util.List;
import org.obrazac.table.TableType;
import org.obrazac.workbook.Blank;

/** One kind of form. It finds its tables, calls the core, and says which value belongs in which cell. */
public abstract class Form {
    private final List<TableType> layouts;
    private final List<Blank> blanks;

    /**
     * @param layouts the tables that it reads
     * @param blanks the empty sheets that it offers
     */
    protected Form(List<TableType> layouts, List<Blank> blanks) {
        this.layouts = layouts;
        this.blanks = blanks;
    }

    public final List<TableType> layouts() {
        return layouts;
    }

    public final List<Blank> blanks() {
        return blanks;
    }

    /**
     * Reads its tables, refuses every cell that it cannot use, and plans its steps. It computes nothing yet: the points
     * that it needs may come from a form that is still to be read.
     */
    public abstract void read(FormContext context);
}
